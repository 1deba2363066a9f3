"""Stiffnesses and distribution factors."""

from functools import cached_property, partial

from sympy import Expr, Rational

from tutor.algebra.exact import HALF, ONE, ZERO, components, symbol, tidy, total
from tutor.errors import ProblemError
from tutor.hand_methods.displacement.sway_balance import is_cut_by_shears
from tutor.mechanics.restrained import end_stiffness
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import End
from tutor.steps.applied import Applied
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.end_moments.sway import Shift, Sways
from tutor.working.recorder import Working
from tutor.working.records import TableRow, Worked
from tutor.working.terms import Term, Value, add_up, plain, term

_RELATIVE = {"fixed": ONE, "pinned": Rational(3, 4), "guided": Rational(1, 4)}
_CARRY_OVER = {"fixed": HALF, "pinned": ZERO, "guided": -ONE}


class Distribution:
    """How a moment at a joint is shared out and carried over."""

    def __init__(self, sways: Sways) -> None:
        self.sways = sways
        self.skeleton = sways.skeleton
        self.structure = sways.skeleton.structure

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
        return "pinned" if self.skeleton.is_pinned(end.opposite) else "fixed"

    def carry_over(self, end: End) -> Expr:
        """From this end to the other."""
        return _CARRY_OVER[self.far_end(end)]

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
        relative = term(tidy(member.rigidity / self.reference_rigidity)) / member.length
        far = self.far_end(end)
        return relative if far == "fixed" else term(_RELATIVE[far].p) / _RELATIVE[far].q * relative

    def record(self, work: Working) -> dict[End, Value]:
        skeleton = self.skeleton
        work.step("Distribution factors")
        if not skeleton.turning:
            work.say("No joint has two spans to share a moment, so there is nothing to distribute.")
        else:
            self._explain(work)
            self._record_table(work)
        for end in (end for member in self.structure.members for end in member.ends):
            if of_end("DF", end) not in work:
                takes_all = self.structure.member(end) in skeleton.spans and skeleton.is_pinned(end)
                why = "A pinned end takes all of its own moment" if takes_all else "It takes no share"
                work.let(of_end("DF", end), int(takes_all), reason=why, when_used=True)
            work.confirm(work[of_end("DF", end)], partial(self._by_flexibility, end))
        return {end: work[of_end("DF", end)] for joint in skeleton.turning for end in self.sharing(joint)}

    def _explain(self, work: Working) -> None:
        skeleton = self.skeleton
        kinds = {self.far_end(end) for joint in skeleton.turning for end in self.sharing(joint)}
        ratio = "EI/L" if self.reference_rigidity == 1 else "I/L"
        rule = f"A joint shares a moment among its members in proportion to their stiffness, ${ratio}$."
        if "pinned" in kinds:
            rule += " A member whose far end is pinned counts three quarters of that."
        if "guided" in kinds:
            rule += " One whose far end is guided counts a quarter, and carries over −1."
        if any(end.near in skeleton.turning for end in skeleton.overhangs):
            rule += " An overhang takes no share."
        work.say(rule)
        rigidities = {member.rigidity for member in skeleton.spans}
        if len(rigidities) > 1 and all(rigidity.is_number for rigidity in rigidities):
            work.say("Only ratios matter, so the least $EI$ is written as $I$, and the others in proportion.")

    def _record_table(self, work: Working) -> None:
        rows = []
        for joint in self.skeleton.turning:
            formulas = {end: self.stiffness(end) for end in self.sharing(joint)}
            stiffness = {end: work.keep(f"relative_stiffness_{end}", formula) for end, formula in formulas.items()}
            whole = work.keep(f"relative_stiffness_{joint}", add_up(stiffness.values()))
            factors = {end: work.keep(of_end("DF", end), stiffness[end] / whole) for end in formulas}
            rows += joint_rows(joint, formulas, stiffness, whole, factors)
        work.table(["Joint", "Member", "Relative stiffness", "Sum", "Distribution factor"], rows)

    def _by_flexibility(self, end: End) -> Expr:
        """The same factor, from the members' flexibilities."""
        if self.structure.member(end) not in self.skeleton.spans:
            return ZERO
        released = self.structure.is_released(end)
        if self.skeleton.is_held(end.near) and not released:
            return ZERO
        sharing = [end] if released else self.sharing(end.near)
        stiffness = {other: end_stiffness(self.structure, other, self.far_end(other)) for other in sharing}
        return tidy(stiffness[end] / total(stiffness.values()))


def joint_rows(
    joint: str, formulas: dict[End, Term], stiffness: dict[End, Value], whole: Value, factors: dict[End, Value]
) -> list[TableRow]:
    """One joint's part of a table of factors. Its name and its sum stand in the first row only."""
    rows: list[TableRow] = []
    for end, formula in formulas.items():
        worked = Worked(formula, stiffness[end])
        factor = Worked(plain(factors[end]))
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
    Distribution(Sways(skeleton)).record(applied.work)
