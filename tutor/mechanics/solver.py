"""The reference solver: equilibrium and compatibility of a whole structure, solved together and exactly.

Keeping the member forces as unknowns beside the movements makes an inextensible or rigid member a plain zero
flexibility, and keeps a truss's surds out of its equilibrium.
"""

from typing import Any

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, is_zero, tidy, total
from tutor.algebra.linear import solve_linear
from tutor.errors import ProblemError, listed
from tutor.mechanics.assembly import Action, Assembly, Freedom
from tutor.mechanics.response import Response
from tutor.mechanics.stability import require_stable
from tutor.mechanics.thin_ends import cannot_carry_a_couple, is_thin_at
from tutor.model.structure import Structure

Key = Action | Freedom
Law = tuple[dict[Action, Expr], Expr]  # A deformation as (flexibilities, the part that needs no force).


def analyse(structure: Structure) -> Response:
    assembly = Assembly(structure)
    laws = laws_of(assembly)
    equations: list[tuple[dict[Any, Expr], Expr]] = [
        (column, assembly.loads[freedom]) for freedom, column in assembly.equilibrium.items()
    ]
    for action, movements in assembly.deformations.items():
        flexibilities, given = laws[action]
        equations.append((movements | {other: -value for other, value in flexibilities.items()}, given))
    unknowns: list[Key] = [*assembly.deformations, *assembly.freedoms]
    solution = solve_linear(equations, unknowns)
    if any(isinstance(key, Freedom) for vector in solution.free.values() for key in vector):
        require_stable(assembly)
    locked = [{k: v for k, v in vector.items() if isinstance(k, Action)} for vector in solution.free.values()]
    locked = [stresses for stresses in locked if stresses]
    if not solution.consistent:
        raise _cannot_fit(locked, laws)
    forces = {action: solution.values[action] for action in assembly.deformations}
    for EI, AE in ((ONE, None), (None, ONE)):
        forces, locked = _least_energy(assembly, forces, locked, EI, AE)
    response = Response(assembly, forces, {freedom: solution.values[freedom] for freedom in assembly.freedoms})
    _require_no_moment_at_thin_ends(response)
    return response


def _require_no_moment_at_thin_ends(response: Response) -> None:
    for member in cannot_carry_a_couple(response.structure):
        for end, place in zip(member.ends, (ZERO, member.length), strict=True):
            if is_thin_at(member, place) and not is_zero(response.end_moment(end)):
                raise ProblemError(
                    f"EI falls to zero at {end.near}, so {member.name} cannot carry the moment that acts there.",
                    "Give that end some rigidity, or let it turn freely with no couple on it.",
                )


def laws_of(assembly: Assembly) -> dict[Action, Law]:
    structure = assembly.structure
    laws: dict[Action, Law] = {}
    for member in structure.members:
        free = assembly.elements[member.name].free_deformations
        for action, (row, loaded) in _member_laws(assembly, member.name, member.EI, member.AE).items():
            laws[action] = row, loaded + free[action.number]
    for support in structure.supports:
        for number, held in enumerate(support.holds):
            action = Action("support", support.joint, number)
            laws[action] = _spring(action, support.k), -held.dot(structure.settlement_at(support.joint))
        action = Action("support", support.joint, 2)
        laws[action] = _spring(action, support.rotational_k), -structure.rotation_at(support.joint)
    return laws


def _spring(action: Action, stiffness: Expr | None) -> dict[Action, Expr]:
    return {} if stiffness is None else {action: 1 / stiffness}


def _member_laws(assembly: Assembly, name: str, EI: Expr | None, AE: Expr | None) -> dict[Action, Law]:
    is_bar = assembly.structure.member(name).is_bar
    matrix, loaded = assembly.elements[name].flexibility(None if is_bar else EI, AE)
    actions = [Action("member", name, number) for number in range(1 if is_bar else 3)]
    return {a: ({b: matrix[a.number][b.number] for b in actions}, loaded[a.number]) for a in actions}


def _least_energy(
    assembly: Assembly, forces: dict[Action, Expr], locked: list[dict[Action, Expr]], EI: Expr | None, AE: Expr | None
) -> tuple[dict[Action, Expr], list[dict[Action, Expr]]]:
    """Settle the forces that undeformable members leave open, as the limit of an equal, large rigidity."""
    if not locked:
        return forces, locked
    laws: dict[Action, Law] = {}
    for name in dict.fromkeys(a.place for stresses in locked for a in stresses if a.kind == "member"):
        laws |= _member_laws(assembly, name, EI if assembly.structure.member(name).EI is None else None, AE)

    def work(virtual: dict[Action, Expr], real: dict[Action, Expr]) -> Expr:
        return total(v * f * real.get(b, ZERO) for a, v in virtual.items() if a in laws for b, f in laws[a][0].items())

    equations = [
        (
            {index: work(stresses, other) for index, other in enumerate(locked)},
            -work(stresses, forces) - total(value * laws[a][1] for a, value in stresses.items() if a in laws),
        )
        for stresses in locked
    ]
    solution = solve_linear(equations, range(len(locked)))

    def mixed(amounts: dict[int, Expr], start: dict[Action, Expr]) -> dict[Action, Expr]:
        result = dict(start)
        for index, amount in amounts.items():
            for action, value in locked[index].items():
                result[action] = tidy(result.get(action, ZERO) + amount * value)
        return result

    return mixed(solution.values, forces), [mixed(amounts, {}) for amounts in solution.free.values()]


def _cannot_fit(locked: list[dict[Action, Expr]], laws: dict[Action, Law]) -> ProblemError:
    strained = (stresses for stresses in locked if total(v * laws[a][1] for a, v in stresses.items()) != 0)
    names = dict.fromkeys(action.place for action in next(strained, {}) if action.kind == "member")
    return ProblemError(
        f"The supports leave no room for the imposed movement or strain: {listed(names)} would have to change "
        "length or shape, but cannot, so the force would be infinite.",
        "Give AE (or E and A), and a finite EI; or free a support.",
    )
