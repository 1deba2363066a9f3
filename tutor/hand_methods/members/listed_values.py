"""What the methods of this family share: a set list of quantities, each with its symbol and words."""

from collections.abc import Iterable, Mapping
from typing import Any

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.hand_methods.arches.words import COMPRESSION
from tutor.mechanics.members import Table
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import Dimension
from tutor.reading import columns, dams, eccentric_loads, sections
from tutor.working.checking import Reference
from tutor.working.naming import Sense
from tutor.working.recorder import Working
from tutor.working.terms import Operand, Value

_NAMES = {
    "A": ("A", "area"), "y_c": ("y_c", "depth to the centroid"), "y_p": ("y_p", "depth to the equal-area axis"),
    "Ixx": ("I_xx", "second moment of area"), "Iyy": ("I_yy", "second moment of area"),
    "Z": ("Z", "elastic modulus of the section"), "Zp": ("Z_p", "plastic modulus"),
    "shape_factor": ("S", "shape factor"), "My": ("M_y", "yield moment"), "Mp": ("M_p", "plastic moment"),
    "M_ep": ("M_ep", "partly plastic moment"), "core_x": ("e_{x,max}", "sideways reach of the core"),
    "core_y": ("e_{y,max}", "vertical reach of the core"), "Le": ("L_e", "effective length"),
    "r": ("r", "least radius of gyration"), "slenderness": ("λ", "slenderness ratio"),
    "P_euler": ("P_E", "Euler load"), "stress_euler": ("σ_E", "Euler stress"),
    "P_rankine": ("P_R", "Rankine load"), "P_safe": ("P_safe", "safe load"),
    "stress_max": ("σ_max", "greatest stress"), "stress_min": ("σ_min", "least stress"),
    "stress_mean": ("σ_0", "direct stress"), "P": ("P", "thrust of the water"), "W": ("W", "weight of the dam"),
    "R": ("R", "resultant"), "e": ("e", "eccentricity"), "e_empty": ("e_empty", "eccentricity when empty"),
    "stress_max_empty": ("σ_{max,empty}", "greatest stress when empty"),
    "stress_min_empty": ("σ_{min,empty}", "least stress when empty"),
    "fos_sliding": ("F_sliding", "factor of safety against sliding"), "least_base_width": ("b_min", "least base width"),
    "fos_overturning": ("F_overturning", "factor of safety against overturning"),
}  # fmt: skip
_DIMENSIONS: Mapping[str, Dimension] = (
    dams.QUANTITIES | sections.QUANTITIES | columns.QUANTITIES | eccentric_loads.QUANTITIES
)


def state(
    work: Working,
    name: str,
    formula: Operand,
    dimension: Dimension | None = None,
    reason: str = "",
    stress: Sense = COMPRESSION,
) -> Value:
    """Write the line of a listed quantity, which the self-check will then look up."""
    quantity, sense = Quantity(name, dimension or _DIMENSIONS[name]), stress if "stress_m" in name else None
    return work.let(quantity, formula, label=_NAMES[name][0], sense=sense, reason=reason)


def asked(problem: Problem[Any]) -> set[str]:
    return {quantity.name for quantity in problem.find}


def answer(problem: Problem[Any], work: Working, usual: Iterable[str]) -> None:
    for quantity in problem.find or [work.quantities[name] for name in usual if name in work]:
        work.answer(quantity, words=_NAMES[quantity.name][1])


def reference_from(route: str, table: Table) -> Reference:
    def look_up(quantity: Quantity) -> Expr | None:
        return tidy(table[quantity.name]()) if quantity.name in table else None

    return Reference(route, look_up)


def always_applies(problem: Problem[Any]) -> None:
    return None
