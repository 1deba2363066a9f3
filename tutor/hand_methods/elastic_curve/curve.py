"""What the three ways of finding a beam's slope and deflection have in common."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import pairwise

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.functions import function_of
from tutor.hand_methods.elastic_curve.loading import Loading, loading_of
from tutor.hand_methods.elastic_curve.reactions import Reactions
from tutor.model.quantities import Quantity, of_joint
from tutor.model.structure import Support
from tutor.steps.sums import times
from tutor.steps.whole_beam.beam import SCALED, Beam, BeamSection, holds_up
from tutor.working.equations import Condition
from tutor.working.prose import Prose
from tutor.working.recorder import Unknown
from tutor.working.terms import NOTHING, Term, Value, named, plain, term

WORDS = {"theta": "slope", "dv": "deflection"}


class ElasticCurve(ABC):
    """`name` is always theta or dv, and a formula is for EI times it."""

    labels = {"theta": "EIθ", "dv": "EIδ"}
    advice = ""  # How the method reads a slope or a deflection off its working.

    def __init__(self, beam: Beam) -> None:
        self.beam = beam
        self.work = beam.work
        self.structure = beam.structure
        self.reactions: Reactions = {}
        self.unknowns: list[Unknown] = []
        self._scaled: dict[tuple[str, Expr, int], Value] = {}

    @abstractmethod
    def record(self, stations: Sequence[Expr]) -> None:
        """Go as far as every reaction and constant. Values will later be wanted at the `stations`."""

    @abstractmethod
    def formula(self, name: str, section: BeamSection) -> Term: ...

    @abstractmethod
    def slope_after(self, start: Expr) -> Term:
        """EIθ in terms of x, along the stretch that starts at a break."""

    def look_between_joints(self, stations: Sequence[Expr]) -> None:  # noqa: B027
        """Called after `record`, if a slope or deflection is wanted anywhere but at a joint."""

    def at(self, x: Expr) -> Prose:
        return self.beam.at(x)

    @property
    def found(self) -> dict[Expr, Term]:
        return {size.value: self.work[size.target] for size in self.unknowns if size.target in self.work}

    @property
    def loading(self) -> Loading:
        """The real one, once every reaction is known."""
        return loading_of(self.beam, {quantity: self.work[quantity] for quantity in self.reactions})

    def curvature_after(self, start: Expr) -> Term:
        """EI times the sagging curvature, in terms of x, along the stretch that starts at a break."""
        member = self.structure.locate(start)[0]
        moment = plain(self.loading.moment_in(start))
        return times(moment, self.beam.flexibility(member)) + self.beam.heat(member)

    def curvature(self) -> Curve:
        """EI times the sagging curvature, all along the beam."""
        stretches = pairwise(self.loading.breaks(self.beam.places.values()))
        pieces = [Piece(start, end, function_of(self.curvature_after(start).value)) for start, end in stretches]
        return Curve(tuple(pieces), self.beam.ordering)

    def imposed(self, name: str, support: Support | None) -> Term | None:
        """The slope or deflection that a support dictates; None where it leaves the beam free."""
        if support is None:
            return None
        joint = support.joint
        if name == "dv" and holds_up(support):
            give = NOTHING if support.k is None else self.reactions[of_joint("V", joint)] / named("k", support.k)
            return give + self.beam.settlement(support)
        if name == "theta" and support.resists_rotation:
            turn = term(self.structure.rotation_at(joint))
            if support.rotational_k is not None:
                turn -= self.reactions[of_joint("M", joint)] / named("k", support.rotational_k)
            return turn
        return None

    def support_conditions(self) -> Iterator[Condition]:
        for support in self.structure.supports:
            for name in WORDS:
                if (movement := self.imposed(name, support)) is not None:
                    formula = self.formula(name, BeamSection(self.beam.places[support.joint]))
                    reason = self.condition_reason(name, support.joint, movement is NOTHING)
                    yield Condition(formula, self.beam.rigidity * movement, reason)

    def condition_reason(self, name: str, joint: str, still: bool) -> str:
        return f"No {WORDS[name]} at {joint}" if still else f"The {WORDS[name]} at {joint} is the support's"

    def scaled(self, name: str, section: BeamSection, key: str) -> Value:
        """EI times a slope or deflection, whose line is written when it is first used."""
        jumps_passed = sum(release.jumps == name for release in self.beam.passed(section))
        place = (name, section.x, jumps_passed)
        if place not in self._scaled:
            formula = self.formula(name, section).where(self.found)
            if not (isinstance(formula, Value) and formula.name):
                label = self.labels[name]
                reason = self.at(section.x)
                formula = self.work.get(f"EI_{key}") or self.work.let(
                    f"EI_{key}", formula, SCALED[name], label=label, reason=reason, when_used=True
                )
            self._scaled[place] = formula
        return self._scaled[place]

    def find(self, quantity: Quantity, asked: bool = True) -> Value:
        work, beam = self.work, self.beam
        if quantity in work:
            return work[quantity]
        section = beam.section_for(quantity)
        joint = beam.joint_at.get(section.x, "")
        held = self.imposed(quantity.name, self.structure.support_at.get(joint))
        jumps = set(beam.passed(section)) ^ set(beam.passed(BeamSection(section.x)))
        if held is not None and all(release.jumps != quantity.name for release in jumps):
            return work.let(quantity, held.where(self.found), reason=f"The support at {joint}", when_used=not asked)
        formula = plain(self.scaled(quantity.name, section, quantity.key)) / beam.rigidity
        return work.let(quantity, formula if beam.rigidity.value.is_number else plain(formula))
