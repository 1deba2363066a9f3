"""The stresses under an eccentric load, from the plane of stress that balances it."""

from collections.abc import Callable
from functools import partial

from sympy import Abs, Expr

from tutor.algebra.exact import ONE, ZERO, X, square_root, tidy
from tutor.algebra.integration import integral
from tutor.algebra.ordering import Ordering
from tutor.kinds.eccentric_load.model import EccentricLoad
from tutor.mechanics.sections import Table, section_values, stress_gradients
from tutor.model.outlines import Outline
from tutor.model.problem import Problem
from tutor.working.checking import Reference, from_table


def eccentric_values(load: EccentricLoad, ordering: Ordering) -> Table:
    outline = Outline(load.section, ordering)
    weight = wind = of_wind = ZERO
    if chimney := load.chimney:
        weight = integral((chimney.unit_weight or ZERO) * outline.area, X, ZERO, chimney.height)
        right, left = outline.extremes(ONE, ZERO)
        per_height = chimney.shape_coefficient * (chimney.wind_pressure or ZERO) * (right - left)
        wind, of_wind = (integral(per_height * arm, X, ZERO, chimney.height) for arm in (ONE, X))
    force = load.load + weight
    sense = -1 if load.pulls else 1
    across = load.load * load.ex + sense * load.moment_yy
    along = load.load * load.ey + sense * load.moment_xx + of_wind

    def stresses() -> list[Expr]:
        """The greatest, and the least."""
        gradients = stress_gradients(outline, across, along)
        return [force / outline.area + bending for bending in outline.extremes(*gradients)]

    return section_values(load.section, ordering) | {
        "stress_mean": lambda: force / outline.area,
        "stress_max": lambda: stresses()[0],
        "stress_min": lambda: stresses()[1],
        "e": lambda: square_root(tidy((across**2 + along**2) / force**2)),
        "W": lambda: weight,
        "P_wind": lambda: wind,
        "M_wind": lambda: of_wind,
    }


def reference(problem: Problem[EccentricLoad]) -> Reference:
    route = "the plane of stress that balances the load, by direct integration over the section"
    values = eccentric_values(problem.subject, problem.ordering)
    return from_table(
        route, {name: partial(_with_signs_known, each, problem.ordering) for name, each in values.items()}
    )


def _with_signs_known(find: Callable[[], Expr], ordering: Ordering) -> Expr:
    """For a tube in symbols, only the ordering knows that |D − d| is D − d."""
    value = find()
    return tidy(value.replace(Abs, ordering.magnitude)) if value.has(Abs) else value
