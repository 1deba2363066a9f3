"""Where the lines of two forces meet."""

from tutor.algebra.exact import is_zero
from tutor.model.geometry import Vector


def crossing(first: Vector, one: Vector, second: Vector, other: Vector) -> Vector:
    """The lines pass through `first` along `one`, and through `second` along `other`. They must not be parallel."""
    return first + one * ((second - first).turning(other) / one.turning(other))


def parallel(one: Vector, other: Vector) -> bool:
    return is_zero(one.turning(other))
