"""A circular shaft. Torques and twists are clockwise positive, seen from its right end."""

from dataclasses import dataclass

from sympy import Expr

from tutor.model.structure import End


@dataclass(frozen=True)
class Segment:
    """The length between two neighbouring joints. A size is None if the file leaves it out."""

    start: str
    end: str
    length: Expr | None
    outer: Expr | None
    inner: Expr | None
    J: Expr | None  # Where it is given in place of a section.
    G: Expr | None

    @property
    def name(self) -> str:
        return str(End(self.start, self.end))

    @property
    def section(self) -> tuple[Expr | None, ...]:
        return self.outer, self.inner, self.J


@dataclass(frozen=True)
class Torque:
    joint: str
    size: Expr  # A power, if there is a speed.
    speed: Expr | None = None  # In rpm.


@dataclass(frozen=True)
class Shaft:
    segments: tuple[Segment, ...]  # From left to right.
    fixed: tuple[str, ...]  # None, one joint, or both ends.
    loads: tuple[Torque, ...]
    peak_factor: Expr | None = None  # The maximum torque over the mean one that a power gives.
    moment: Expr | None = None  # A bending moment, in a shaft of one segment.

    @property
    def joints(self) -> list[str]:
        return [self.segments[0].start, *(segment.end for segment in self.segments)]

    @property
    def datum(self) -> str:
        """The joint that twists are measured from."""
        return self.fixed[0] if self.fixed else self.joints[0]

    @property
    def has_one_section(self) -> bool:
        return len({segment.section for segment in self.segments}) == 1

    @property
    def has_one_material(self) -> bool:
        return len({segment.G for segment in self.segments}) == 1

    def between(self, first: str, second: str) -> tuple[Segment, ...]:
        start, end = sorted(map(self.joints.index, (first, second)))
        return self.segments[start:end]

    def is_right_of(self, joint: str, segment: Segment) -> bool:
        return self.joints.index(joint) > self.segments.index(segment)
