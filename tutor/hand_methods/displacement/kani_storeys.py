"""Sway in Kani's method: displacement factors and storey moments."""

from collections.abc import Mapping
from functools import cached_property

from sympy import Expr, Rational

from tutor.algebra.exact import ONE, tidy
from tutor.errors import listed
from tutor.hand_methods.displacement.kani_table import Contribution, Station
from tutor.hand_methods.displacement.sway_balance import balance_reason, is_cut_by_shears, out_of_balance
from tutor.hand_methods.displacement.sway_geometry import numbering
from tutor.model.geometry import RIGHT
from tutor.model.structure import End, Member
from tutor.model.units import FORCE, LENGTH, MOMENT
from tutor.notation.expressions import exact
from tutor.notation.markup import row
from tutor.notation.names import maths
from tutor.steps.applied import Applied
from tutor.steps.end_moments.sway import Shift, Sways
from tutor.working.records import Cell, TableRow, Worked
from tutor.working.terms import Decimals, Term, Value, add_up, as_a_decimal, named, plain, term
from tutor.working.writing import Stage, write

_PINNED_HEIGHT = Rational(3, 2)
_PINNED_WEIGHT = Rational(3, 4)
_LARGEST_DENOMINATOR = 24  # Of a sum of stiffnesses that is left as a fraction.


class Storey:
    """One independent sway, and the members that resist it."""

    def __init__(self, applied: Applied, sways: Sways, mode: Shift) -> None:
        self.applied = applied
        self.work = applied.work
        self.sways = sways
        self.skeleton = sways.skeleton
        self.mode = mode
        self.number = sways.modes.index(mode) + 1
        self.members = [member for member in mode.rotations if not all(map(self.skeleton.is_pinned, member.ends))]
        upright = mode.direction == RIGHT and is_cut_by_shears(mode)
        self.title = ("Storey" if upright else "Sway") + self._numbering(" ")

    def _numbering(self, separator: str) -> str:
        return numbering(separator, self.number - 1, len(self.sways.modes))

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

    @cached_property
    def is_plain(self) -> bool:
        """Equal columns with no pinned end need neither c nor m."""
        return all(self.height(m) == self.reference_height and not self.is_propped(m) for m in self.members)

    def record(self, stiffness: Mapping[Member, Term], fixed: Mapping[End, Term], others: list["Storey"]) -> Station:
        work = self.work
        if len(self.sways.modes) > 1:
            work.heading(self.title)
        if not self.is_plain:
            work.say("Take {} as the reference height $h_r$.", (self.reference_height, LENGTH))
        ratios = {
            member: work.keep(f"height_ratio_{self.contribution(member).subscript}", self._height_ratio(member))
            for member in self.members
        }
        factors = self._record_factors(stiffness, ratios)
        shear = self._record_shear(fixed, self._numbering("_"))
        formula = shear * named("h" if self.is_plain else "h_r", self.reference_height) / 3
        moment = work.let(
            f"storey_moment{self._numbering('_')}",
            formula,
            MOMENT,
            label=f"M_r{self._numbering('')}",
            reason="Storey moment",
        )
        return Station(self.title, moment, self._gathered(ratios, others), factors)

    def _height_ratio(self, member: Member) -> Term:
        """c, in the displacement factor."""
        height = term(self.height(member))
        if self.is_propped(member):
            height = term(_PINNED_HEIGHT) * height
        return term(self.reference_height) / height

    def _weight(self, member: Member) -> Expr:
        """m, in the displacement factor."""
        return _PINNED_WEIGHT if self.is_propped(member) else ONE

    def _record_factors(
        self, stiffness: Mapping[Member, Term], ratios: Mapping[Member, Value]
    ) -> dict[Contribution, Value]:
        work = self.work
        terms = {member: plain(c**2 * stiffness[member] * self._weight(member)) for member, c in ratios.items()}
        whole = work.keep(f"storey_stiffness{self._numbering('_')}", add_up(terms.values()))
        has_pins = any(map(self.is_propped, self.members))
        number, unit = whole.value.as_coeff_Mul()  # The unit, such as I, cancels from each factor.
        in_decimals = number.is_Rational and number.q > _LARGEST_DENOMINATOR and (unit.is_Symbol or unit == 1)

        def shown(size: Term) -> Cell:
            return _in_decimals(size, unit) if in_decimals else size

        factors = {}
        rows: list[TableRow] = []
        for member, c in ratios.items():
            key = self.contribution(member)
            factors[key] = work.keep(f"displacement_factor_{key.subscript}", -3 * c * stiffness[member] / (2 * whole))
            factor: Cell = factors[key]
            if in_decimals:
                top = Decimals(Rational(3, 2)) * Decimals(c.value) * Decimals(tidy(stiffness[member].value / unit))
                factor = Worked(-top / Decimals(number), as_a_decimal(factors[key]))
            cells = [shown(stiffness[member])]
            if has_pins:
                cells += [Worked(self._height_ratio(member), c), self._weight(member), shown(terms[member])]
            elif not self.is_plain:
                cells += [Worked(self._height_ratio(member), c), shown(terms[member])]
            rows.append(TableRow([member.name, *cells, None if rows else shown(whole), factor]))
        titles = ["$ΣK$"] if self.is_plain else ["$c$", "$c²K$", "$Σc²K$"]
        if has_pins:
            titles = ["$c$", "$m$", "$mc²K$", "$Σmc²K$"]
        work.table(["Member", "$K$", *titles, "Displacement factor $ν$"], rows)
        return factors

    def _gathered(self, ratios: Mapping[Member, Value], storeys: list["Storey"]) -> dict[Contribution, Expr]:
        """What this storey's sum takes in: the rotations at its members' ends, and any other sways that they share."""
        gathered: dict[Contribution, Expr] = {}
        for member, ratio in ratios.items():
            for end in member.ends:
                if end.near in self.skeleton.turning and not self.skeleton.is_pinned(end):
                    gathered[Contribution(end)] = ratio.value
            for other in storeys:
                if other is not self and member in other.members:
                    gathered[other.contribution(member)] = tidy(2 * self._weight(member) * ratio.value / 3)
        return gathered

    def _record_shear(self, fixed: Mapping[End, Term], tag: str) -> Term:
        work = self.work
        applied = self.applied
        mode = self.mode
        bare = not any(applied.across(m) or any(fixed[end].value != 0 for end in m.ends) for m in mode.rotations)
        if bare and mode.direction is not None and is_cut_by_shears(mode):
            carried = [m for m in applied.structure.members if any(mode.at_end(end) for end in m.ends)]
            formula = applied.force(mode.direction, carried, mode.moving_joints)
            reason = f"Storey shear, carried by {listed(m.name for m in mode.rotations)}"
        else:
            work.say("The storey shear $Q$ is found with the joints fixed. {}", balance_reason(mode))
            formula = out_of_balance(
                applied, mode, fixed, [], True, lambda letter, below: maths(f"{letter}_{{F{below}}}")
            )
            reason = "Storey shear"
        return work.let(f"storey_shear{tag}", formula, FORCE, label=f"Q{tag}", reason=reason)


def _in_decimals(stiffness: Term, unit: Expr) -> Cell:
    """0.9676I is easier to divide by than 209I/216."""
    digits = write(Decimals(tidy(stiffness.value / unit)), Stage.NUMBERS)
    return digits if unit == 1 else row(digits, exact(unit))
