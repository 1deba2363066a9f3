"""Stiffnesses and distribution factors."""

from functools import cached_property, partial
from typing import NamedTuple

from sympy import Expr, Rational

from tutor.algebra.arithmetic import quotient
from tutor.algebra.exact import HALF, ONE, ZERO, components, symbol, tidy, total
from tutor.errors import ProblemError, listed
from tutor.hand_methods.displacement.half_structure import Half
from tutor.hand_methods.displacement.sway_balance import is_cut_by_shears
from tutor.mechanics.restrained import end_stiffness
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import End
from tutor.notation.markup import Script, Word
from tutor.steps.applied import Applied
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.end_moments.sway import Shift, Sways
from tutor.working.detail import BRIEF, EXAM, FULL, Detail
from tutor.working.naming import label_of
from tutor.working.recorder import Working
from tutor.working.records import TableRow, Worked
from tutor.working.terms import Term, Value, add_up, distance, term


class FarEnd(NamedTuple):
    stiffness: Expr  # As a share of I/L.
    carry_over: Expr
    rule: str


_FAR_ENDS = {
    "fixed": FarEnd(ONE, HALF, ""),
    "pinned": FarEnd(Rational(3, 4), ZERO, "Take ¾ of it if the far end is pinned."),
    "guided": FarEnd(Rational(1, 4), -ONE, "Take ¼ of it if the far end is guided; the carry-over factor is then −1."),
    "symmetric": FarEnd(HALF, ZERO, "half"),
    "antisymmetric": FarEnd(Rational(3, 2), ZERO, "3/2 times"),
}


class Distribution:
    """How a moment at a joint is shared out and carried over: in the whole structure, or in a `half` of it."""

    def __init__(self, sways: Sways, half: Half | None = None) -> None:
        self.sways = sways
        self.half = half
        self.skeleton = sways.skeleton
        self.structure = sways.skeleton.structure
        self.joints = [joint for joint in self.skeleton.turning if half is None or half.is_left(joint)]
        order = list(self.structure.places)
        ends = (
            end for joint in order for end in sorted(self.structure.ends_at[joint], key=lambda e: order.index(e.far))
        )
        self.ends = [end for end in ends if half is None or half.has(end)]

    @cached_property
    def guided(self) -> dict[End, Shift]:
        """Ends that slide across their member without turning, each with its sway. They need no sway correction."""
        found = {}
        for mode in self.sways.modes:
            if len(mode.rotations) == 1 and is_cut_by_shears(mode) and not self.sways.twins:
                (member,) = mode.rotations
                end = member.ends[0] if mode.at_end(member.ends[0]) else member.ends[1]
                alone = {self.skeleton.root_of(joint) for joint in mode.moving_joints} == {end.near}
                shared = any(member in other.rotations for other in self.sways.modes if other is not mode)
                pinned = any(map(self.skeleton.is_pinned, member.ends))
                if alone and self.skeleton.is_held(end.near) and not (shared or pinned):
                    found[end] = mode
        return found

    def far_end(self, end: End) -> str:
        if end.opposite in self.guided:
            return "guided"
        if self.skeleton.is_pinned(end.opposite):
            return "pinned"
        return self.half.kind if self.half and self.half.crosses(end) else "fixed"

    def carry_over(self, end: End) -> Expr:
        """From this end to the other."""
        return _FAR_ENDS[self.far_end(end)].carry_over

    def sharing(self, joint: str) -> list[End]:
        return self.skeleton.core.rigid_ends_at(joint)

    @cached_property
    def reference_rigidity(self) -> Expr:
        """What is left out of every EI to give the relative stiffness I/L."""
        rigidities = [member.rigidity for member in self.skeleton.spans]
        if all(rigidity.is_number for rigidity in rigidities):
            return min(rigidities, default=ONE) / symbol("I")
        return symbol("EI") / symbol("I") if all(symbol("EI") in components(r) for r in rigidities) else ONE

    def stiffness(self, end: End) -> Term:
        member = self.structure.member(end)
        relative = term(tidy(quotient(member.rigidity, self.reference_rigidity))) / distance(member.length)
        share = _FAR_ENDS[self.far_end(end)].stiffness
        return relative if share == 1 else term(share.p) / share.q * relative

    def record(self, work: Working) -> dict[End, Value]:
        """The factors of a half have names of their own, as DF always means that of the whole structure."""
        if self.half:
            with work.only(*Detail):
                work.say(self.symmetry_in_words())
        if not self.joints:
            return {}
        self._explain(work)
        rows = []
        factors: dict[End, Value] = {}
        for joint in self.joints:
            formulas = {end: self.stiffness(end) for end in self.sharing(joint)}
            stiffness = {end: self._named_stiffness(work, end) for end in formulas}
            whole = work.keep(self._name(f"relative_stiffness_{joint}"), add_up(stiffness.values()))
            shares = {end: self._record_factor(work, end, stiffness, whole, formulas) for end in formulas}
            rows += joint_rows(joint, formulas, stiffness, whole, shares)
            factors |= shares
        with work.only(EXAM, FULL):
            work.table(["Joint", "Member", "Relative stiffness $K$", "$ΣK$", "DF = $K/ΣK$"], rows)
        return factors

    def symmetry_in_words(self) -> str:
        half = self.half
        assert half is not None
        words = f"The {self.structure.kind} and its loads are symmetric, so work on the left half."
        if not half.is_symmetric:
            words = (
                f"The {self.structure.kind} is symmetric and these moments are antisymmetric, so work on the left half."
            )
        if still := [joint for joint in self.skeleton.turning if half.is_on_axis(joint)]:
            words += f" There is no rotation at {listed(still)}, as at a fixed end."
        if cut := [str(end) for joint in self.joints for end in self.sharing(joint) if half.crosses(end)]:
            crosses, its = ("cross", "their") if cut[1:] else ("crosses", "its")
            words += f" {listed(cut)} {crosses} the axis of symmetry."
            words += f" So take {_FAR_ENDS[half.kind].rule} {its} stiffness"
            words += f" (${2 if half.is_symmetric else 6}EI/L$ in place of $4EI/L$)."
        return words

    def _name(self, name: str) -> str:
        return f"{self.half.kind}_{name}" if self.half else name

    def _named_stiffness(self, work: Working, end: End) -> Value:
        name = f"relative_stiffness_{end}"
        usual = work.get(name) or work.keep(name, Distribution(self.sways).stiffness(end))
        if self.half and self.half.crosses(end):
            return work.keep(self._name(name), usual * _FAR_ENDS[self.half.kind].stiffness)
        return usual

    def _record_factor(
        self, work: Working, end: End, stiffness: dict[End, Value], whole: Value, formulas: dict[End, Term]
    ) -> Value:
        """The brief working has a line for each factor that it needs, in place of the table."""
        label = label_of(of_end("DF", end))
        if self.half:
            label = Script(Word("DF′" if self.half.is_symmetric else "DF′′"), Word(str(end)))
        with work.if_needed():
            name = self._name(f"DF_{end}") if self.half else of_end("DF", end)
            factor = work.keep(name, stiffness[end] / whole, label=label)
            with work.only(BRIEF):
                work.show(label, formulas[end] / add_up(formulas.values()))
        return factor

    def name_all_factors(self, work: Working) -> None:
        """Those that no table holds get a line if they are asked for."""
        for end in (end for member in self.structure.members for end in member.ends):
            quantity = of_end("DF", end)
            if quantity not in work:
                formula, reason = self._untabled_factor(work, end)
                work.let(quantity, formula, reason=reason, when_used=True)
            work.confirm(work[quantity], partial(self._by_flexibility, end))

    def _untabled_factor(self, work: Working, end: End) -> tuple[Term, str]:
        skeleton = self.skeleton
        if end.near in skeleton.turning and end in (ends := self.sharing(end.near)):
            stiffness = {other: work.get(f"relative_stiffness_{other}") or self.stiffness(other) for other in ends}
            return stiffness[end] / add_up(stiffness.values()), ""
        if self.structure.member(end) in skeleton.spans and skeleton.is_pinned(end):
            return term(1), "A pinned end takes all of its own moment"
        return term(0), "A fixed end or an overhang takes no share"

    def _explain(self, work: Working) -> None:
        skeleton = self.skeleton
        kinds = {self.far_end(end) for joint in self.joints for end in self.sharing(joint)}
        ratio = "EI/L" if self.reference_rigidity == 1 else "I/L"
        rules = [f"The relative stiffness is $K = {ratio}$."]
        rules += [_FAR_ENDS[kind].rule for kind in ("pinned", "guided") if kind in kinds]
        if self.half and self.half.kind in kinds:
            rules.append("Nothing is carried over across the axis.")
        if any(end.near in self.joints for end in skeleton.overhangs):
            rules.append("An overhang has no stiffness.")
        rigidities = {member.rigidity for member in skeleton.spans}
        if len(rigidities) > 1 and all(rigidity.is_number for rigidity in rigidities):
            rules.append("Only ratios matter, so the smallest $EI$ is written as $I$.")
        work.explain("A joint shares a moment among its members in proportion to their stiffness.")
        work.say(" ".join(rules))

    def _by_flexibility(self, end: End) -> Expr:
        """The same factor, from the members' flexibilities."""
        if self.structure.member(end) not in self.skeleton.spans:
            return ZERO
        released = self.structure.is_released(end)
        if self.skeleton.is_held(end.near) and not released:
            return ZERO
        sharing = [end] if released else self.sharing(end.near)
        stiffness = {other: end_stiffness(self.structure, other, self.far_end(other)) for other in sharing}
        return tidy(quotient(stiffness[end], total(stiffness.values())))


def joint_rows(
    joint: str, formulas: dict[End, Term], stiffness: dict[End, Value], whole: Value, factors: dict[End, Value]
) -> list[TableRow]:
    """One joint's part of a table of factors. Its name and its sum stand in the first row only."""
    rows: list[TableRow] = []
    for end, formula in formulas.items():
        worked = Worked(formula, stiffness[end])
        factor = factors[end]
        if rows:
            rows.append(TableRow([None, str(end), worked, None, factor]))
        else:
            rows.append(TableRow([joint, str(end), worked, whole, factor], "ruled"))
    return rows


def objection_to_factors(skeleton: Skeleton) -> str | None:
    if any(support.k is not None or support.rotational_k is not None for support in skeleton.structure.supports):
        return "it has no place for elastic supports"
    return skeleton.objection()


def provide(applied: Applied, quantity: Quantity) -> None:
    skeleton = Skeleton(applied.structure)
    if objection := objection_to_factors(skeleton):
        raise ProblemError(f"'{quantity}' belongs to moment distribution, which does not apply here: {objection}.")
    distribution = Distribution(Sways(skeleton))
    applied.work.step("Distribution factors")
    applied.work.idea(
        "A joint shares a moment in the ratio of the stiffnesses: $I/L$, or ¾ of it for a pinned far end."
    )
    distribution.record(applied.work)
    distribution.name_all_factors(applied.work)
