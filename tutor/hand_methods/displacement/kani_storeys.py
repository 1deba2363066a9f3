"""Sway in Kani's method: displacement factors and storey moments."""

from collections.abc import Mapping
from functools import cached_property

from sympy import Expr, Rational

from tutor.algebra.exact import ONE, tidy
from tutor.errors import listed
from tutor.hand_methods.displacement.kani_table import Contribution, Station
from tutor.hand_methods.displacement.sway_balance import balance_reason, is_cut_by_shears, out_of_balance
from tutor.model.geometry import RIGHT
from tutor.model.structure import End, Member
from tutor.model.units import FORCE, LENGTH, MOMENT
from tutor.steps.applied import Applied
from tutor.steps.end_moments.sway import Shift, Sways
from tutor.working.records import TableRow, Worked
from tutor.working.terms import Term, add_up, named, plain, term

_PINNED_HEIGHT = Rational(3, 2)
_PINNED_WEIGHT = Rational(3, 4)


class Storey:
    """One independent sway, and the members that resist it."""

    def __init__(self, applied: Applied, sways: Sways, mode: Shift) -> None:
        self.applied, self.work, self.sways, self.skeleton, self.mode = (
            applied,
            applied.work,
            sways,
            sways.skeleton,
            mode,
        )
        self.number, self.several = sways.modes.index(mode) + 1, len(sways.modes) > 1
        self.members = [member for member in mode.rotations if not all(map(self.skeleton.is_pinned, member.ends))]
        upright = mode.direction == RIGHT and is_cut_by_shears(mode)
        self.title = ("Storey" if upright else "Sway") + f" {self.number}" * self.several

    def is_propped(self, member: Member) -> bool:
        return any(map(self.skeleton.is_pinned, member.ends))

    def contribution(self, member: Member) -> Contribution:
        shared = sum(member in mode.rotations for mode in self.sways.modes) > 1
        return Contribution(member.ends[0], self.number, shared)

    def height(self, member: Member) -> Expr:
        """The sway per unit rotation of its chord: for a column, its height."""
        return tidy(1 / self.mode.rotations[member])

    @cached_property
    def reference_height(self) -> Expr:
        ordering = self.work.ordering
        sizes = {member: ordering.magnitude(self.height(member)) for member in self.members}
        return sizes[max(self.members, key=lambda m: (not self.is_propped(m), ordering.sample(sizes[m])))]

    def record(self, stiffness: Mapping[Member, Term], fixed: Mapping[End, Term], others: list["Storey"]) -> Station:
        work, tag = self.work, f"_{self.number}" * self.several
        if self.several:
            work.heading(self.title)
        work.say("Take {} as the reference height $h_r$.", (self.reference_height, LENGTH))
        formulas, ratios, weights, rows = {}, {}, {}, []
        for member in self.members:
            height = term(self.height(member))
            formulas[member] = term(self.reference_height) / (
                term(_PINNED_HEIGHT) * height if self.is_propped(member) else height
            )
            ratios[member] = work.keep(f"height_ratio_{self.contribution(member).subscript}", formulas[member])
            weights[member] = _PINNED_WEIGHT if self.is_propped(member) else ONE
        terms = {m: plain(ratios[m] ** 2 * stiffness[m] * weights[m]) for m in self.members}
        whole = work.keep(f"storey_stiffness{tag}", add_up(terms.values()))
        factors = {}
        for index, member in enumerate(self.members):
            key = self.contribution(member)
            factors[key] = work.keep(
                f"displacement_factor_{key.subscript}", -3 * ratios[member] * stiffness[member] / (2 * whole)
            )
            cells = [stiffness[member], Worked(formulas[member], ratios[member]), weights[member], terms[member]]
            rows.append(TableRow([member.name, *cells, None if index else whole, Worked(plain(factors[key]))]))
        work.table(["Member", "$K$", "$c$", "$m$", "$mc²K$", "Sum", "Displacement factor $ν$"], rows)
        gathered: dict[Contribution, Expr] = {}
        for member, ratio in ratios.items():
            turning = (end for end in member.ends if end.near in self.skeleton.turning)
            gathered |= {Contribution(end): ratio.value for end in turning if not self.skeleton.is_pinned(end)}
            for other in (other for other in others if other is not self and member in other.members):
                gathered[other.contribution(member)] = tidy(2 * weights[member] * ratio.value / 3)
        shear = self._record_shear(fixed, tag)
        formula = shear * named("h_r", self.reference_height) / 3
        moment = work.let(f"storey_moment{tag}", formula, MOMENT, label=f"M_r{self.number if self.several else ''}")
        return Station(self.title, moment, gathered, factors)

    def _record_shear(self, fixed: Mapping[End, Term], tag: str) -> Term:
        work, applied, mode = self.work, self.applied, self.mode
        bare = not any(applied.across(m) or any(fixed[end].value != 0 for end in m.ends) for m in mode.rotations)
        if bare and mode.direction is not None and is_cut_by_shears(mode):
            carried = [m for m in applied.structure.members if any(mode.at_end(end) for end in m.ends)]
            formula = applied.force(mode.direction, carried, mode.moving_joints)
            way = "to the right" if mode.direction == RIGHT else "downward"
            reason = f"Load {way}, carried by {listed(m.name for m in mode.rotations)}"
        else:
            work.say("Keep the joints clamped, with the fixed-end moments acting. {}", balance_reason(mode))
            formula, reason = out_of_balance(applied, mode, fixed, [], loaded=True), ""
        return work.let(f"storey_shear{tag}", formula, FORCE, label=f"Q{tag}", reason=reason)
