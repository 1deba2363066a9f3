"""What the three ways of finding a beam's slope and deflection have in common."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import pairwise

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ONE
from tutor.algebra.functions import function_of
from tutor.hand_methods.elastic_curve.axis import Axis
from tutor.hand_methods.elastic_curve.loading import Loading, loading_of
from tutor.hand_methods.elastic_curve.reactions import Reactions
from tutor.model.quantities import Quantity, of_joint
from tutor.model.structure import Support
from tutor.steps.sums import opposite_of, times
from tutor.steps.whole_beam.beam import SCALED, Beam, BeamSection, holds_up
from tutor.steps.whole_beam.symmetry import middle_if_symmetrical
from tutor.working.equations import Condition
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Unknown
from tutor.working.terms import NOTHING, Negative, Sum, Term, Value, named, plain, term

WORDS = {"theta": "slope", "dv": "deflection"}
_LETTERS = {"theta": "θ", "dv": "δ"}


class ElasticCurve(ABC):
    """`name` is always theta or dv, and a formula is for EI times it."""

    labels = {"theta": "EIθ", "dv": "EIδ"}
    slope_label = "EIθ"  # Of its equation along a portion.
    draws_curve = True  # Whether the elastic curve ends a written answer.
    advice = ""  # How the method reads a slope or a deflection off its working.

    def __init__(self, beam: Beam, asked: Sequence[Quantity]) -> None:
        self.beam = beam
        self.work = beam.work
        self.structure = beam.structure
        self.reactions: Reactions = {}
        self.unknowns: list[Unknown] = []
        self.asked = asked
        self.axis = Axis()
        self.middle = middle_if_symmetrical(beam)
        self.marks: dict[tuple[str, Expr], Value] = {}  # The results to show on a figure, by name and place.
        self.roots: dict[Expr, Value] = {}  # By their place on the beam.
        self._results: dict[tuple[str, Expr, int], Value] = {}
        self._scaled: dict[tuple[str, Expr, int], Value] = {}

    @abstractmethod
    def record(self, stations: Sequence[Expr]) -> None:
        """Go as far as every reaction and constant. Values will later be wanted at the `stations`."""

    @abstractmethod
    def formula(self, name: str, section: BeamSection) -> Term: ...

    @abstractmethod
    def slope_along(self, start: Expr, end: Expr) -> Term:
        """What `slope_label` stands for, along the portion between two breaks."""

    def axis_along(self, start: Expr, end: Expr) -> Axis:
        """What the slope's equation is written in, along the portion between two breaks."""
        return self.axis

    def record_zero_slope(self, start: Expr, root: Value) -> None:  # noqa: B027
        """Called when the slope is found to be zero at `root`, along the axis of the portion from `start`."""

    def own_sign(self, name: str) -> Expr:
        """−1 where the method's own slope or deflection is measured the other way from θ or δ."""
        return ONE

    def look_between_joints(self, stations: Sequence[Expr]) -> None:  # noqa: B027
        """Called after `record`, if a slope or deflection is wanted anywhere but at a support."""

    def at(self, x: Expr) -> Prose:
        name = self.beam.name_of(x)
        if x in self.beam.joint_at or x in self.roots:
            return prose(f"At {name}")
        return prose(f"At {name}, $x$ = {{}}", x)

    def subscript(self, name: str, section: BeamSection) -> str:
        """A point's name; or a member's end, where the value jumps at that joint."""
        beam = self.beam
        if any(release.jumps == name and release.after.x == section.x for release in beam.releases):
            for end in self.structure.ends_at[beam.joint_at[section.x]]:
                if self._place(name, beam.beside(end)) == self._place(name, section):
                    return str(end)
        return beam.name_of(section.x)

    def _place(self, name: str, section: BeamSection) -> tuple[str, Expr, int]:
        """The same for two sections at which the value must be the same."""
        return name, section.x, sum(release.jumps == name for release in self.beam.passed(section))

    @property
    def found(self) -> dict[Expr, Term]:
        return {size.value: self.work[size.target] for size in self.unknowns if size.target in self.work}

    @property
    def loading(self) -> Loading:
        """The real one, once every reaction is known."""
        return loading_of(self.beam, {quantity: self.work[quantity] for quantity in self.reactions})

    def curvature_after(self, start: Expr) -> Term:
        """EI times the sagging curvature, in terms of x, along the portion that starts at a break."""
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
            yield from self.conditions_at(support)

    def conditions_at(self, support: Support) -> Iterator[Condition]:
        for name in WORDS:
            if (movement := self.imposed(name, support)) is not None:
                yield self.condition(name, self.beam.places[support.joint], movement)

    def condition(self, name: str, x: Expr, movement: Term) -> Condition:
        formula = self.formula(name, BeamSection(x))
        if all(isinstance(part, Negative) for part in (formula.parts if isinstance(formula, Sum) else [formula])):
            formula, movement = opposite_of(formula), -movement
        return Condition(formula, self.beam.rigidity * movement, self.condition_reason(name, x, movement is NOTHING))

    def condition_reason(self, name: str, x: Expr, still: bool) -> str | Prose:
        point = self.beam.name_of(x)
        return f"${_LETTERS[name]}_{{{point}}} = 0$" if still else f"The support at {point} moves"

    def scaled(self, name: str, section: BeamSection, key: str) -> Value:
        """EI times a slope or deflection, whose line is written when it is first used."""
        place = self._place(name, section)
        if place not in self._scaled:
            self._scaled[place] = self.work.get(f"EI_{key}") or self.record_scaled(name, section, key)
        return self._scaled[place]

    def record_scaled(self, name: str, section: BeamSection, key: str) -> Value:
        formula = self.formula(name, section).where(self.found)
        if isinstance(formula, Value) and formula in self.found.values():
            return formula
        label = f"{self.labels[name]}_{{{self.subscript(name, section)}}}"
        reason = self.at(section.x)
        return self.work.let(f"EI_{key}", formula, SCALED[name], label=label, reason=reason, when_used=True)

    def unscaled(self, name: str, scaled: Value) -> tuple[Term, str]:
        """The formula of a slope or deflection itself, and the reason for it."""
        return plain(scaled) / plain(self.beam.rigidity), ""

    def result_at(self, name: str, section: BeamSection) -> Value | None:
        return self._results.get(self._place(name, section))

    def record_result(self, quantity: Quantity, name: str, section: BeamSection, asked: bool = True) -> Value:
        """The slope or deflection at a section, as the value of a quantity."""
        work, beam = self.work, self.beam
        label = "" if asked else f"{_LETTERS[name]}_{{{self.subscript(name, section)}}}"
        joint = beam.joint_at.get(section.x, "")
        held = self.imposed(name, self.structure.support_at.get(joint))
        image = None if self.middle is None else self.result_at(name, BeamSection(beam.mirror(section.x)))
        formula: Term
        if earlier := self.result_at(name, section):
            formula, reason = earlier, ""
        elif held is not None and self._place(name, section) == self._place(name, BeamSection(section.x)):
            formula, reason = held.where(self.found), f"At the support {joint}"
        elif name == "theta" and section.x == self.middle:
            formula, reason = NOTHING, "By symmetry"
        elif image:
            formula, reason = (-image if name == "theta" else image), "By symmetry"
        else:
            key = Quantity(name, at=section.x).key if quantity.of else quantity.key
            if quantity.of and section.side < 0 and beam.releases:
                key = Quantity(name, at=section.x, left=True).key
            formula, reason = self.unscaled(name, self.scaled(name, section, key))
            if not beam.rigidity.value.is_number and not any(isinstance(leaf, Value) for leaf in formula.leaves()):
                formula = plain(formula)
        value = work.let(quantity, formula, label=label, reason=reason)
        self._results.setdefault(self._place(name, section), value)
        self.marks.setdefault((name, section.x), value)
        return value
