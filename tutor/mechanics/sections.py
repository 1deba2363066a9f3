"""Reference values for a cross-section, by integration round its boundary."""

from collections.abc import Callable

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO
from tutor.algebra.linear import solve_linear
from tutor.algebra.ordering import Ordering
from tutor.model.outlines import Outline
from tutor.model.sections import Section

Table = dict[str, Callable[[], Expr]]


def stress_gradients(outline: Outline, ex: Expr, ey: Expr) -> tuple[Expr, Expr]:
    """The slopes of the plane of stress whose moments balance a unit load at (ex, ey)."""
    xx, yy, xy = outline.inertias
    slopes = solve_linear([({"x": yy, "y": xy}, ex), ({"x": xy, "y": xx}, ey)], ["x", "y"]).values
    return slopes["x"], slopes["y"]


def section_values(section: Section, ordering: Ordering, ratios: tuple[Expr, ...] = ()) -> Table:
    outline = Outline(section, ordering, ratios)
    return {
        "A": lambda: outline.area,
        "y_c": lambda: outline.centroid.y,
        "y_p": lambda: outline.equal_area_level,
        "Ixx": lambda: outline.inertias[0],
        "Iyy": lambda: outline.inertias[1],
        "x_c": lambda: -outline.extremes(ONE, ZERO)[1],
        "Ixy": lambda: outline.inertias[2],
        "I_min": lambda: outline.least_inertia,
        "I_max": lambda: outline.inertias[0] + outline.inertias[1] - outline.least_inertia,
        "Z": lambda: outline.modulus,
        "Zp": lambda: outline.plastic_modulus,
        "shape_factor": lambda: outline.plastic_modulus / outline.modulus,
        "core_x": lambda: 1 / (outline.area * outline.furthest(*stress_gradients(outline, ONE, ZERO))),
        "core_y": lambda: 1 / (outline.area * outline.furthest(*stress_gradients(outline, ZERO, ONE))),
    }
