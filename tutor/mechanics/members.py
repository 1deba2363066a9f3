"""Reference values for sections, columns, eccentric loads and dams."""

from collections.abc import Callable

from sympy import Expr, Symbol, pi, sqrt

from tutor.algebra.exact import ONE, ZERO, X, square_root, tidy
from tutor.algebra.functions import Polynomial
from tutor.algebra.integration import integral
from tutor.algebra.linear import solve_linear
from tutor.algebra.ordering import Ordering
from tutor.algebra.roots import real_roots
from tutor.model.geometry import Vector
from tutor.model.outlines import Outline
from tutor.model.sections import Column, Dam, EccentricLoad, Section, SectionProblem

Table = dict[str, Callable[[], Expr]]
# kL at buckling, where k² = P/EI. The last is the textbooks' rounding of the root of tan kL = kL.
_WAVE_NUMBERS = {"pinned-pinned": pi, "fixed-free": pi / 2, "fixed-fixed": 2 * pi, "fixed-pinned": sqrt(2) * pi}


def _gradients(outline: Outline, ex: Expr, ey: Expr) -> tuple[Expr, Expr]:
    """The slopes of the plane of stress whose moments balance a unit load at (ex, ey)."""
    xx, yy, xy = outline.inertias
    slopes = solve_linear([({"x": yy, "y": xy}, ex), ({"x": xy, "y": xx}, ey)], ["x", "y"]).values
    return slopes["x"], slopes["y"]


def section_values(section: Section, ordering: Ordering) -> Table:
    outline = Outline(section, ordering)
    return {
        "A": lambda: outline.area,
        "y_c": lambda: outline.centroid.y,
        "y_p": lambda: outline.equal_area_level,
        "Ixx": lambda: outline.inertias[0],
        "Iyy": lambda: outline.inertias[1],
        "Z": lambda: outline.modulus,
        "Zp": lambda: outline.plastic_modulus,
        "shape_factor": lambda: outline.plastic_modulus / outline.modulus,
        "core_x": lambda: 1 / (outline.area * outline.furthest(*_gradients(outline, ONE, ZERO))),
        "core_y": lambda: 1 / (outline.area * outline.furthest(*_gradients(outline, ZERO, ONE))),
    }


def strength_values(subject: SectionProblem, ordering: Ordering) -> Table:
    outline = Outline(subject.section, ordering)
    return section_values(subject.section, ordering) | {
        "My": lambda: subject.fy * outline.modulus,
        "Mp": lambda: subject.fy * outline.plastic_modulus,
        "M_ep": lambda: subject.fy * outline.partly_plastic_modulus(subject.elastic_depth),
    }


def column_values(column: Column, ordering: Ordering) -> Table:
    outline = Outline(column.section, ordering) if column.section else None
    inertia: Expr
    area: Expr
    inertia, area = (outline.least_inertia, outline.area) if outline else (column.least_inertia, column.area)
    k = _WAVE_NUMBERS[column.ends] / column.length
    euler = k**2 * column.E * inertia

    def rankine() -> Expr:
        stress: Expr = column.crushing_stress
        crushing, a = stress * area, column.rankine_constant
        return 1 / (1 / crushing + (1 / euler if a is None else a * (pi / k) ** 2 / (stress * inertia)))

    return (section_values(column.section, ordering) if column.section else {}) | {
        "Le": lambda: pi / k,
        "r": lambda: square_root(inertia / area),
        "slenderness": lambda: pi / k * square_root(area / inertia),
        "P_euler": lambda: euler,
        "stress_euler": lambda: euler / area,
        "P_rankine": rankine,
        "P_safe": lambda: (rankine() if column.crushing_stress and area else euler) / column.safety_factor,
    }


def eccentric_values(load: EccentricLoad, ordering: Ordering) -> Table:
    outline = Outline(load.section, ordering)

    def stress(index: int) -> Expr:
        return (
            load.load / outline.area
            + outline.extremes(*_gradients(outline, load.load * load.ex, load.load * load.ey))[index]
        )

    return section_values(load.section, ordering) | {
        "stress_mean": lambda: load.load / outline.area,
        "stress_max": lambda: stress(0),
        "stress_min": lambda: stress(1),
    }


def _dam_loads(dam: Dam, base: Expr, depth: Expr) -> tuple[Expr, Expr, Expr, Expr, Expr]:
    """The thrust, the masonry's weight, all vertical load, and the moments about the heel of the last and the first."""
    corners = [(dam.heel_batter, ZERO), (dam.heel_batter + dam.top_width, ZERO), (base, dam.height), (ZERO, dam.height)]
    wall = Outline(Section("polygon", (), (tuple(Vector(*corner) for corner in corners),)), dam.ordering)
    pressure, lean = dam.water_unit_weight * (depth - X), dam.heel_batter / dam.height
    thrust, tipping = (integral(pressure * X**power, X, ZERO, depth) for power in (0, 1))
    weight = dam.unit_weight * wall.area
    return thrust, weight, weight + lean * thrust, dam.unit_weight * wall.moment(1, 0) + lean**2 * tipping, tipping


def dam_values(dam: Dam) -> Table:
    base = dam.base_width
    thrust, weight, vertical, holding, tipping = _dam_loads(dam, base, dam.water_depth)
    table: Table = {
        "P": lambda: thrust,
        "W": lambda: weight,
        "R": lambda: square_root(thrust**2 + vertical**2),
        "fos_sliding": lambda: dam.friction * vertical / thrust,
        "fos_overturning": lambda: (vertical * base - holding) / tipping,
        "least_base_width": lambda: least_base(dam),
    }
    return table | _base_stresses(dam, dam.water_depth, "") | _base_stresses(dam, ZERO, "_empty")


def _base_stresses(dam: Dam, depth: Expr, suffix: str) -> Table:
    base = dam.base_width
    _, _, vertical, holding, tipping = _dam_loads(dam, base, depth)
    rows = [
        ({"heel": base / 2, "toe": base / 2}, vertical),
        ({"heel": base**2 / 6, "toe": base**2 / 3}, holding + tipping),
    ]
    ends = list(solve_linear(rows, ["heel", "toe"]).values.values())
    return {
        f"e{suffix}": lambda: (holding + tipping) / vertical - base / 2,
        f"stress_max{suffix}": lambda: ends[dam.ordering.greatest(ends)],
        f"stress_min{suffix}": lambda: ends[1 - dam.ordering.greatest(ends)],
    }


def least_base(dam: Dam) -> Expr:
    width = Symbol("base", positive=True)
    thrust, _, vertical, holding, tipping = _dam_loads(dam, width, dam.water_depth)
    limits = [holding + tipping - 2 * vertical * width / 3] + (
        [dam.friction * vertical - thrust] if dam.friction else []
    )
    roots = [root for limit in limits for root in real_roots(Polynomial.read(tidy(limit), width), dam.ordering)]
    widths = [dam.top_width + dam.heel_batter, *roots]
    return widths[dam.ordering.greatest(widths)]
