"""The equations that give the reactions of any plane structure, in the order that a person would try them.

1. Resolve the forces on the whole.
2. At each hinge or release, balance the part on one side.
3. Take moments on the whole: about each support, and then about any point where two unknowns meet.

`solve_in_turn` takes the earliest equation that holds just one unknown, and writes only those that it takes.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations

from sympy import Expr

from tutor.algebra.exact import linear_parts
from tutor.algebra.linear import LinearSolution, solve_linear
from tutor.model.geometry import Vector
from tutor.model.structure import Structure
from tutor.steps.free_body import BOTH_AXES, FreeBody
from tutor.steps.statics.crossing import crossing, parallel
from tutor.working.equations import Condition
from tutor.working.recorder import Unknown


def reaction_equations(
    structure: Structure,
    wholes: Sequence[FreeBody],
    of_parts: Iterable[Condition] = (),
    axes: Sequence[Vector] = BOTH_AXES,
) -> list[Condition]:
    """`wholes` is one body, unless taking out ties has parted the structure. `of_parts` are the equations of step 2."""
    forces = [whole.resolving(axis) for whole in wholes for axis in axes]
    moments = [equation for whole in wholes for equation in _moments_on(whole, structure.places)]
    if structure.kind == "truss":  # Its hinged parts are harder to see, so they are the last resort.
        return [*forces, *moments, *of_parts]
    return [*forces, *of_parts, *moments]


def _moments_on(whole: FreeBody, places: Mapping[str, Vector]) -> Iterator[Condition]:
    centres = [places[hold.joint] for hold in whole.holds]
    lines = [(places[joint], line) for joint, line in whole.holds if line is not None]
    if len(lines) == len(dict(lines)) == 3:  # Three rollers: no support has two of the unknowns passing through it.
        centres += [crossing(*one, *other) for one, other in combinations(lines, 2) if not parallel(one[1], other[1])]
    joint_at = {place: joint for joint, place in places.items()}
    joint_at |= {places[hold.joint]: hold.joint for hold in whole.holds}  # Two joints may share a place.
    for centre in dict.fromkeys(centres):
        yield whole.taking_moments(centre, joint_at.get(centre), ", where two unknowns meet")


def solve_unwritten(equations: Iterable[Condition], unknowns: Iterable[Unknown]) -> LinearSolution[Expr]:
    """With nothing put on the page. The unknowns that it leaves free, the redundants, are the last that can be."""
    symbols = [size.value for size in unknowns]
    rows = [linear_parts(equation.balance.value, symbols) for equation in equations]
    return solve_linear([(row, -constant) for row, constant in rows], symbols, in_order=True)
