"""The check of both methods: the equilibrium of every joint and the method's assumptions, solved all at once.

It takes no storey shear, centroid or order of joints from the working.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ONE, ZERO
from tutor.algebra.linear import solve_linear
from tutor.errors import ProblemError
from tutor.mechanics.assembly import Action, Assembly
from tutor.mechanics.audits.balance import fault_in_balance
from tutor.mechanics.measuring import curves_of, measure
from tutor.mechanics.response import Response
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Member, Structure
from tutor.working.checking import Reference

_ROUTE = "the equilibrium of every joint, solved together with the same assumptions"
Row = dict[Any, Expr]  # The coefficients of a sum that is zero.


def portal_reference(problem: Problem[Structure]) -> Reference:
    return _reference(problem.subject, _shared_by_bays)


def cantilever_reference(problem: Problem[Structure]) -> Reference:
    return _reference(problem.subject, _plane_sections)


def _shared_by_bays(structure: Structure, column: Member, top: str) -> Row:
    """A column takes one share of its storey's shear for each beam that it carries."""
    beams = sum(structure.member(end).chord.y == 0 for end in structure.ends_at[top])
    _, near, far = _actions(column)
    return {near: ONE, far: ONE, ("share", structure.places[top].y): -beams * ONE}


def _plane_sections(structure: Structure, column: Member, top: str) -> Row:
    """Across a storey, the axial stress is a + bx."""
    place = structure.places[top]
    area = dict(column.parts).get("A") or column.AE or ONE
    return {_actions(column)[0]: 1 / area, ("a", place.y): -ONE, ("b", place.y): -place.x}


def _actions(member: Member) -> list[Action]:
    """Its tension, and the moments at its two ends."""
    return [Action("member", member.name, number) for number in range(3)]


def _assumptions(structure: Structure, of_column: Callable[[Structure, Member, str], Row]) -> Iterator[Row]:
    for member in structure.members:
        _, near, far = _actions(member)
        if not any(structure.turns_freely_at(end.near) for end in member.ends):
            yield {near: ONE, far: -ONE}  # No moment at the middle.
        if member.chord.x == 0:
            top = member.end if structure.ordering.sample(member.chord.y) > 0 else member.start
            yield of_column(structure, member, top.name)


def _reference(structure: Structure, of_column: Callable[[Structure, Member, str], Row]) -> Reference:
    assembly = Assembly(structure)
    equations: list[tuple[Row, Expr]] = [(row, ZERO) for row in _assumptions(structure, of_column)]
    equations += [(row, assembly.loads[freedom]) for freedom, row in assembly.equilibrium.items()]
    solution = solve_linear(equations, list(dict.fromkeys(key for row, _ in equations for key in row)))
    assert solution.unique, "The assumptions make the frame determinate."
    response = Response(assembly, {action: solution.values[action] for action in assembly.deformations}, {})
    audit = partial(fault_in_balance, structure, response)
    return Reference(_ROUTE, partial(measure, response), diagrams=partial(_diagrams, response), audit=audit)


def _diagrams(response: Response, quantity: Quantity) -> list[Curve]:
    if quantity.name not in ("BM", "SF", "AF"):
        raise ProblemError("The portal and cantilever methods give forces, not displacements.", "Use another method.")
    return curves_of(response, quantity)
