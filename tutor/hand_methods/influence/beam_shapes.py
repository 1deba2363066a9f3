"""Deflected shapes of a beam, which by the reciprocal theorem are influence lines."""

from collections.abc import Mapping, Sequence
from functools import cached_property

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ONE, ZERO, X, tidy
from tutor.algebra.functions import function_of, multiply
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.influence.beam_statics import Restraint, determinate_lines, equilibrium
from tutor.hand_methods.influence.lines import moved
from tutor.mechanics.span_loads import Force, LocalLoad, Turn, moment_from_left
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure


def actions_of(reactions: Mapping[Restraint, Expr]) -> list[Force | Turn]:
    return [Turn(held.x, size) if held.turns else Force(held.x, -size) for held, size in reactions.items()]


class Released:
    """The beam with just enough restraints to stand. Deflections are upward, and multiplied by `EI`."""

    def __init__(self, beam: Structure, restraints: Sequence[Restraint], asked: Quantity | None = None) -> None:
        """The reaction that is `asked` for is released, if the beam can stand without it."""
        self.beam = beam
        # A cantilever if there is a fixed support, and otherwise one span between the outermost supports.
        fixed = [restraint.index for restraint in restraints if restraint.turns][:1]
        outer = restraints[0].index, restraints[-1].index
        ranked = sorted(
            restraints, key=lambda r: (r.quantity == asked, r.index not in fixed, r.turns, r.index not in outer)
        )
        spare = equilibrium(beam, ranked, beam.members[0]).free
        self.redundants = [restraint for restraint in restraints if restraint.unknown().value in spare]
        self.kept = [restraint for restraint in restraints if restraint not in self.redundants]
        self.EI = next((member.end_rigidity for member in beam.members if member.EI is not None), ONE)

    @cached_property
    def modes(self) -> dict[Restraint, Curve]:
        return determinate_lines(self.beam, self.kept)

    def reactions_to(self, redundant: Restraint) -> dict[Restraint, Expr]:
        return {restraint: tidy(-redundant.movement(mode)) for restraint, mode in self.modes.items()}

    def moment(self, reactions: Mapping[Restraint, Expr], *loads: LocalLoad) -> Curve:
        start, end = self.beam.joints[0].place.x, self.beam.joints[-1].place.x
        acting = [*loads, *actions_of(reactions)]
        shifted = [moved(load, -start) for load in acting]
        return moment_from_left(shifted, tidy(end - start), self.beam.ordering).shifted(start)

    def shape(self, moment: Curve, reactions: Mapping[Restraint, Expr]) -> Curve:
        """The curvature integrated twice, then moved without bending until it meets the supports."""
        shape = moment.combined(self._softness, multiply).running_integral().running_integral()
        misfits = {r: r.movement(shape) + reactions[r] * self.give(r) for r in self.kept}
        for restraint, misfit in misfits.items():
            shape = shape.combined(self.modes[restraint].scaled(-misfit))
        return shape

    def give(self, restraint: Restraint) -> Expr:
        """How far it yields to a unit reaction."""
        return ZERO if restraint.stiffness is None else tidy(self.EI / restraint.stiffness)

    @cached_property
    def _softness(self) -> Curve:
        pieces = []
        for member in self.beam.members:
            start = member.start.place.x
            ratio = Polynomial() if member.EI is None else function_of(self.EI / member.EI.xreplace({X: X - start}))
            pieces.append(Piece(start, member.end.place.x, ratio))
        return Curve(tuple(pieces), self.beam.ordering)
