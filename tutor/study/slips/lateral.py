"""Slips in the portal and cantilever methods."""

from collections.abc import Iterator

from sympy import Expr

from tutor.algebra.exact import tidy, total
from tutor.exercises.slip import Rework, slip
from tutor.hand_methods.lateral.building import Building, Storey
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


def _storeys(solution: WorkedSolution, method: str) -> list[tuple[Building, Storey]]:
    """There are none, unless it is by that method."""
    if solution.method != method or solution.cases or solution.problem.such_that:
        return []
    building = Building(solution.problem.subject)
    return [(building, storey) for storey in building.storeys]


def _reworked(solution: WorkedSolution, wrong: dict[str, Expr]) -> Iterator[Rework]:
    if overrides := {name: tidy(size) for name, size in wrong.items() if tidy(size) != solution.values[name].value}:
        yield Rework(overrides=overrides, at=next(iter(overrides)))


@slip("The storey shear has been shared equally. An interior column takes twice the shear of an exterior column.")
def columns_share_equally(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    wrong: dict[str, Expr] = {}
    for building, storey in _storeys(solution, "portal"):
        share = solution.values[f"S_{storey.number}"].value / len(storey.columns)
        wrong |= {f"Q_{building.name_of(column)}": share for column in storey.columns}
    return _reworked(solution, wrong)


@slip("Only one floor's load has been taken as the storey shear. A storey carries all the loads above it.")
def upper_loads_left_out(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    wrong: dict[str, Expr] = {}
    for building, storey in _storeys(solution, "portal"):
        wrong[f"S_{storey.number}"] = total(building.load_at(joint.name) for joint in storey.joints)
    return _reworked(solution, wrong)


@slip("A column's shear has been multiplied by its whole height. The hinge is at mid-height, so M = Qh/2.")
def whole_storey_height_used(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    wrong: dict[str, Expr] = {}
    for _, storey in _storeys(solution, "portal"):
        if not storey.is_pinned:
            names = [f"M_{end}" for column in storey.columns for end in (column, column.opposite)]
            wrong |= {name: 2 * solution.values[name].value for name in names}
    return _reworked(solution, wrong)


@slip("The moment of the loads has been taken about the foot of the storey. Take it about the hinges, at mid-height.")
def moments_about_the_feet(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    wrong: dict[str, Expr] = {}
    for building, storey in _storeys(solution, "cantilever-method"):
        foot = storey.level - storey.height
        wrong[f"overturning_{storey.number}"] = total(size * (y - foot) for size, y in building.loads_above(storey))
    return _reworked(solution, wrong)


@slip("Distances have been measured from the middle of the frame. Measure them from the centroid of the columns.")
def centroid_at_mid_width(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    wrong: dict[str, Expr] = {}
    for building, storey in _storeys(solution, "cantilever-method"):
        if (name := f"centroid_{storey.number}") in solution.values:
            wrong[name] = total(building.structure.member(beam).length for beam in storey.beams) / 2
    return _reworked(solution, wrong)


LATERAL = (columns_share_equally, upper_loads_left_out, whole_storey_height_used, moments_about_the_feet,
           centroid_at_mid_width)  # fmt: skip
