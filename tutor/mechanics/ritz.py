"""The Ritz approximation of a beam, as the blend of trial functions nearest in energy to the exact shape.

The loads are never read: their work on a trial function equals the exact solution's internal work on it.
Each support is a condition with a Lagrange multiplier, so the functions need not fit the supports one by one.
"""

from collections.abc import Sequence

from sympy import Add, Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ZERO, X, tidy, total
from tutor.algebra.functions import function_of
from tutor.algebra.linear import solve_linear
from tutor.algebra.waves import value_at, wave_integral
from tutor.errors import ProblemError
from tutor.mechanics.measuring import section_of
from tutor.mechanics.response import Response
from tutor.model.quantities import Quantity
from tutor.model.structure import Member, Structure
from tutor.reading.trial_functions import held_in_beam


def rigidity_along(member: Member) -> Expr:
    """EI in terms of the beam's x."""
    return member.rigidity.xreplace({X: X - member.start.place.x})


class Approximation:
    def __init__(self, response: Response, trials: Sequence[Expr]) -> None:
        self.response, self.structure = response, response.structure
        indices = range(len(trials))
        pairs = {(i, j): _stiffness(self.structure, trials[i], trials[j]) for i in indices for j in indices[i:]}
        self.works = [self._work_on(trial) for trial in trials]
        held = held_in_beam(self.structure)
        misfits = {-1 - n: [value_at(each.diff(X, order), x) for each in trials] for n, (x, order) in enumerate(held)}
        rows = [(dict(enumerate(misfit)), ZERO) for misfit in misfits.values()]
        for i in indices:
            stiffnesses = {j: pairs[min(i, j), max(i, j)] for j in indices}
            rows.append((stiffnesses | {key: misfit[i] for key, misfit in misfits.items()}, self.works[i]))
        solution = solve_linear(rows, [*indices, *misfits])
        if not solution.consistent or any(index in change for change in solution.free.values() for index in indices):
            raise ProblemError("One trial function is a blend of the others.", "Leave it out.")
        self.coefficients = [solution.values[index] for index in indices]
        self.shape = Add(*(size * trial for size, trial in zip(self.coefficients, trials, strict=True)))

    def _work_on(self, trial: Expr) -> Expr:
        response, structure, parts = self.response, self.structure, []
        for member in structure.members:
            heat = rigidity_along(member) * structure.free_curvature(member)
            for piece in response.curve("BM", member).shifted(member.start.place.x).pieces:
                parts.append(
                    wave_integral(-(piece.function.expression + heat) * trial.diff(X, 2), piece.start, piece.end)
                )
        for joint, order, stiffness in springs_of(structure):
            movement = response.rotation(joint) if order else -response.movement(joint).y
            parts.append(stiffness * movement * value_at(trial.diff(X, order), structure.places[joint].x))
        return total(parts)

    def along(self, name: str, member: Member) -> Expr:
        if name in ("dv", "theta"):
            return self.shape.diff(X, int(name == "theta"))
        moment = -rigidity_along(member) * (self.shape.diff(X, 2) + self.structure.free_curvature(member))
        return moment if name == "BM" else moment.diff(X)

    def measure(self, quantity: Quantity) -> Expr:
        structure, inner = self.structure, quantity.of
        if quantity.name == "U":
            return tidy(total(size * work for size, work in zip(self.coefficients, self.works, strict=True)) / 2)
        if inner is None:
            member, x = place_of(structure, quantity)
            return value_at(self.along(quantity.name, member), x)
        curve = self.curve(inner)
        spot = curve.extreme(quantity.name.endswith("max"))
        return tidy(spot.x - (curve.start if inner.end else ZERO)) if quantity.name.startswith("arg") else spot.value

    def curve(self, inner: Quantity) -> Curve:
        """Over the beam's own x; but turned end for end, if a member is named from its right."""
        structure = self.structure
        members = [structure.member(inner.end)] if inner.end else structure.members
        pieces = (Piece(m.start.place.x, m.end.place.x, function_of(self.along(inner.name, m))) for m in members)
        curve = Curve(tuple(pieces), structure.ordering)
        backward = inner.end is not None and inner.end != members[0].ends[0]
        return curve.mirrored() if backward else curve


def place_of(structure: Structure, quantity: Quantity) -> tuple[Member, Expr]:
    """The member that a quantity is read on, and the beam's x there."""
    if quantity.at is None:
        end = quantity.end or structure.ends_at[str(quantity.joint)][0]
        return structure.member(end), structure.places[end.near].x
    member, distance, _ = section_of(structure, quantity)
    return member, tidy(member.start.place.x + distance)


def springs_of(structure: Structure) -> list[tuple[str, int, Expr]]:
    """The joint, the order of derivative that each resists, and its stiffness."""
    stiffnesses = ((s.joint, order, k) for s in structure.supports for order, k in enumerate((s.k, s.rotational_k)))
    return [(joint, order, k) for joint, order, k in stiffnesses if k is not None]


def _stiffness(structure: Structure, first: Expr, second: Expr) -> Expr:
    """By parts, twice: the work of the loads that would hold the first shape, through the second."""
    parts = []
    for member in structure.members:
        moment, start, end = rigidity_along(member) * first.diff(X, 2), member.start.place.x, member.end.place.x
        at_ends = moment * second.diff(X) - moment.diff(X) * second
        parts += [
            value_at(at_ends, end),
            -value_at(at_ends, start),
            wave_integral(moment.diff(X, 2) * second, start, end),
        ]
    for joint, order, stiffness in springs_of(structure):
        parts.append(stiffness * value_at(first.diff(X, order) * second.diff(X, order), structure.places[joint].x))
    return total(parts)
