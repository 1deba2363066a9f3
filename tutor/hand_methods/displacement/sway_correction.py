"""The sway correction of moment distribution.

    M = M′ + kM′′        where  k = S_0/S_1

M′ is with the sway prevented by a prop, and the sway force S_0 is the reverse of the prop's reaction. M′′ is for an
assumed sway, and S_1 is the force that causes it. Both are positive the way that the sway is assumed. With several
sways, S_0 = Σ kS at each prop.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from math import gcd, lcm
from typing import NamedTuple

from sympy import Expr, Integer

from tutor.algebra.exact import is_zero, tidy
from tutor.errors import listed
from tutor.hand_methods.displacement.distribution_table import Start
from tutor.hand_methods.displacement.meeting_legs import meeting_legs
from tutor.hand_methods.displacement.rounding import in_units, places_for, table_caption
from tutor.hand_methods.displacement.sway_balance import balance_reason, column_feet, is_cut_by_shears, out_of_balance
from tutor.hand_methods.displacement.sway_geometry import (
    describe_sways,
    draw_sways,
    member_sway,
    numbering,
    sway_in_words,
    sway_size,
)
from tutor.model.geometry import DOWN
from tutor.model.quantities import of_end
from tutor.model.structure import End, Member
from tutor.model.units import FORCE, MOMENT
from tutor.notation.markup import Markup
from tutor.notation.names import maths, symbol_markup
from tutor.sketch.shapes import Sketch
from tutor.sketch.sway import column_free_bodies, propped_frame, with_sway_force
from tutor.steps.applied import Applied
from tutor.steps.end_moments.sway import Shift
from tutor.working.detail import BRIEF, EXAM, FULL, Detail
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.naming import DOWNWARD, RIGHTWARD
from tutor.working.prose import prose, series
from tutor.working.recorder import unknown
from tutor.working.records import Cell, Fixed, TableRow
from tutor.working.terms import NOTHING, Term, Value, add_up, distance, given, plain, term

Distribute = Callable[[Start, str, int], Mapping[End, Term]]  # Writes a case's table, and gives its end moments.
_ROUND = 100  # The largest assumed moment, unless that would make the others awkward.
_MOST_ACROSS = 12  # Ends, in a table of final moments that runs across the page.
_MOST_DRAWN = 4


def case_label(count: int, case: int, letter: str, below: str) -> Markup:
    """M′ and M′′; or, with several sways, the number of the case."""
    if count == 1:
        return maths(letter + "′" * (case + 1) + f"_{{{below}}}")
    return maths(f"{letter}_{{{below},{case}}}")


def prop_joint(mode: Shift) -> str | None:
    """The joint at which a horizontal prop would carry the sway force."""
    structure = mode.skeleton.structure
    joints = [joint for joint in mode.skeleton.joints if mode.at_joint(joint).x == 1]
    return max(joints, key=lambda joint: structure.ordering.sample(structure.places[joint].x), default=None)


class AssumedSway(NamedTuple):
    moments: dict[End, Value]
    forces: list[Value]  # Those that cause it, one at each prop.


class SwayCorrection:
    """Case 0 is the one with sway prevented. Case n is the nth assumed sway."""

    def __init__(self, applied: Applied, modes: Sequence[Shift], distribute: Distribute) -> None:
        self.applied = applied
        self.work = applied.work
        self.modes = modes
        self.count = len(modes)
        self.distribute = distribute
        self.skeleton = modes[0].skeleton
        self.ends = [end for member in self.skeleton.spans for end in member.ends]

    def record(self, distributed: Mapping[End, Term]) -> None:
        work = self.work
        held = self._name_moments(distributed, 0)
        work.step("Sway force")
        self.is_bent = any(moment.value != 0 for moment in held.values())
        if not self.is_bent:
            work.say("With the sway prevented, no member would bend. So only the sway analysis is needed.")
            work.idea("The loads cause no fixed-end moments. So assume a sway, and scale it to match the sway force.")
        else:
            work.say(f"Write {self._in_words(0)} for the non-sway moments.")
        mode = self.modes[0]
        is_simple = meeting_legs(mode) or (is_cut_by_shears(mode) and mode.moving_joints)
        self.is_described = self.count > 1 or not is_simple  # Otherwise it waits for the sway analysis.
        if self.is_described:
            describe_sways(work, self.modes, drawn=False)
        forces = [self._sway_force(index, held, 0) for index in range(self.count)]
        if all(is_zero(force.value) for force in forces):
            work.say("The sway force is zero, so there is no sway. These moments are final.")
            with work.if_needed():
                for end in self.ends:
                    work.let(of_end("M", end), held[end], symbols=False)
            return
        self._record_prop(forces[0])
        sways = [self._assume_sway(index) for index in range(self.count)]
        self._record_final_moments(held, sways, self._record_factors(forces, sways))

    def _tag(self, case: int) -> str:
        return "held" if case == 0 else f"sway{numbering('', case - 1, self.count)}"

    def _label(self, case: int, letter: str, below: str) -> Markup:
        return case_label(self.count, case, letter, below)

    def _in_words(self, case: int) -> str:
        if self.count == 1:
            return "$M" + "′" * (case + 1) + "$"
        return f"the subscript {case}"

    def _name_moments(self, moments: Mapping[End, Term], case: int) -> dict[End, Value]:
        return {
            end: self.work.keep(f"M_{self._tag(case)}_{end}", moments[end], MOMENT, self._label(case, "M", str(end)))
            for end in self.ends
        }

    def _sway_force(self, index: int, moments: Mapping[End, Term], case: int) -> Value:
        work, mode = self.work, self.modes[index]
        is_loaded = case == 0
        reason = "Sway force" + numbering(" ", index, self.count)
        sense = RIGHTWARD if prop_joint(mode) else None
        if is_loaded and not self.is_bent:
            moments = dict.fromkeys(moments, NOTHING)
        label = partial(self._label, case)
        if legs := meeting_legs(mode):
            if is_loaded:
                legs.describe(work, label)
                work.say("The sway force acts along the beam, and has the same moment about O. The prop resists it.")
            formula = legs.sway_force(self.applied, moments, is_loaded, label)
        else:
            if case == (0 if self.is_bent else 1):
                work.say("{}", balance_reason(mode))
            elif is_loaded and not is_cut_by_shears(mode):
                work.say("The sway force is the work done by the loads in a unit sway.")
            formula = out_of_balance(self.applied, mode, moments, [], is_loaded, label)
        if not is_loaded:
            formula = -formula
            reason = "Force that causes this sway"
            if self.count > 1:
                reason = f"Force needed at prop {index + 1}"
        return work.let(
            f"sway_force{numbering('_', index, self.count)}_{self._tag(case)}",
            formula,
            FORCE,
            label=symbol_markup(f"S_{case}" if self.count == 1 else f"S_{index + 1},{case}"),
            reason=reason,
            sense=DOWNWARD if mode.direction == DOWN else sense,
        )

    def _record_prop(self, force: Value) -> None:
        work, structure, mode = self.work, self.applied.structure, self.modes[0]
        joint = prop_joint(mode)
        if self.count > 1 or joint is None or not self.is_bent or meeting_legs(mode):
            return
        work.say("The reaction of the prop is equal and opposite to the sway force.")
        panels = [partial(propped_frame, structure, work.units, joint, force.value)]
        caption = "The reaction of the prop"
        if columns := column_feet(mode):
            panels.append(partial(column_free_bodies, structure, work.units, columns, partial(self._label, 0)))
            caption += "; and the free bodies of the columns (axial forces not shown)"
        work.figure(caption, lambda: [draw() for draw in panels])

    def _record_figure(self) -> None:
        work, structure = self.work, self.applied.structure
        joint = prop_joint(self.modes[0])

        def draw() -> list[Sketch]:
            swayed, *others = draw_sways(work, self.modes)
            if self.count == 1 and joint is not None:
                swayed = with_sway_force(swayed, structure, work.units, joint, maths("S_1"))
            return [swayed, *others]

        if self.count <= _MOST_DRAWN:
            work.figure("The assumed sway, before the joints rotate", draw)

    def _assume_sway(self, index: int) -> AssumedSway:
        work, case = self.work, index + 1
        size = sway_size(index, self.count)
        number = numbering(" ", index, self.count)
        work.step(f"Sway analysis{number}")
        mode = self.modes[index]
        movement = prose("Apply the sway {}", size.label)
        if not self.is_described and mode.direction is not None:
            movement = sway_in_words(mode, size)
        work.say(
            f"Remove the loads. {{}}, with no joint rotating. Write {self._in_words(case)} for the moments.", movement
        )
        if not self.is_described and mode.direction is None:
            describe_sways(work, self.modes, drawn=False)
        if index == 0:
            self._record_figure()
        fixed = {
            end: work.keep(f"FEM_{self._tag(case)}_{end}", term(moment), MOMENT)
            for end, moment in self._assumed_moments(self.modes[index], size, case).items()
        }
        sources = tuple(moment.name for moment in fixed.values())
        start = Start({end: moment.value for end, moment in fixed.items()}, sources=sources)
        caption = "Moments M′′ for the assumed sway" if self.count == 1 else f"Moments for the assumed sway{number}"
        moments = self._name_moments(self.distribute(start, caption, case), case)
        return AssumedSway(moments, [self._sway_force(other, moments, case) for other in range(self.count)])

    def _assumed_moments(self, mode: Shift, size: Value, case: int) -> dict[End, Expr]:
        """The fixed-end moments of a sway. Only their ratio matters, so they are given round values."""
        work, is_pinned = self.work, self.skeleton.is_pinned
        held = {member: [end for end in member.ends if not is_pinned(end)] for member in mode.rotations}
        moments: dict[Member, Expr] = {}
        alike: dict[tuple[object, ...], list[Member]] = {}
        for member in (member for member, ends in held.items() if ends):
            pin = member.name if len(held[member]) == 1 else ""
            alike.setdefault((member.EI, member.length, mode.offset(member), pin), []).append(member)
        for members in alike.values():
            member, ends = members[0], held[members[0]]
            EI, L = given(EI=member.EI, L=distance(member.length))
            multiple, reason = 6, f"{listed(each.name for each in members)}, at both ends"
            if len(ends) == 1:
                multiple, reason = 3, f"{member.name}, pinned at {ends[0].far}"
            formula = -multiple * EI * member_sway(mode, member, size) / L**2
            moment = work.show(self._label(case, "M", f"F{ends[0]}"), formula, MOMENT, reason)
            moments |= dict.fromkeys(members, moment.value)
        largest = max(moments.values(), key=lambda moment: abs(work.ordering.sample(moment)))
        unit = work.ordering.magnitude(largest / size.value) * size.value
        shares = {member: tidy(moment / unit) for member, moment in moments.items()}
        ratio = _whole_ratio(list(shares.values()))
        scale = _round_scale(list(shares.values()), ratio)
        chosen = series([work.prose(f"{{}} for {m.name}", (share * scale, MOMENT)) for m, share in shares.items()])
        with work.only(*Detail):
            if len(set(shares.values())) == 1:
                work.say(
                    "Any size will do. Assume {} at each of these ends.", (next(iter(shares.values())) * scale, MOMENT)
                )
            elif ratio:
                words = " : ".join(str(abs(part)) for part in ratio)
                work.say(f"Their sizes are in the ratio {words}. Assume {{}}.", chosen)
            else:
                work.say("Assume any values in proportion: {}.", chosen)
        return {end: tidy(share * scale) for member, share in shares.items() for end in held[member]}

    def _record_factors(self, held_forces: list[Value], sways: list[AssumedSway]) -> list[Value]:
        work = self.work
        if self.count == 1:
            why = "Scale the assumed sway by $k$, so that its force equals the sway force. Then $M = {}kM′′$."
            work.step("Final moments", why.format("M′ + " if self.is_bent else ""))
            formula = held_forces[0] / sways[0].forces[0]
            return [work.let("sway_factor", formula, label="k", reason="Correction factor")]
        work.step(
            "Final moments", "Scale each assumed sway by a factor $k$, so that together they give the sway forces."
        )
        factors = [unknown(f"sway_factor_{n}", symbol=f"k_{n}") for n in range(1, self.count + 1)]
        conditions = []
        for index, force in enumerate(held_forces):
            scaled = [k * sway.forces[index] for k, sway in zip(factors, sways, strict=True)]
            conditions.append(Condition(add_up(scaled), force))
        solve_in_turn(work, conditions, factors)
        return [work[k.target] for k in factors]

    def _record_final_moments(self, held: dict[End, Value], sways: list[AssumedSway], factors: list[Value]) -> None:
        work = self.work
        rows: list[tuple[Cell, Mapping[End, Term]]] = []
        for index, (k, sway) in enumerate(zip(factors, sways, strict=True)):
            number = numbering(" ", index, self.count)
            rows.append((f"Assumed sway{number}", sway.moments))
            title = prose("{} × sway" + number, k.label)
            rows.append((title, {end: plain(k * sway.moments[end]) for end in self.ends}))
        final = {}
        for end in self.ends:
            with work.if_needed():
                scaled = [k * sway.moments[end] for k, sway in zip(factors, sways, strict=True)]
                final[end] = work.keep(of_end("M", end), add_up([held[end], *scaled]))
                with work.only(BRIEF):
                    work.show(final[end].label, add_up([held[end] if self.is_bent else NOTHING, *scaled]), MOMENT)
        if self.is_bent:
            rows = [*rows, ("Non-sway", held), ("Final", final)]
        elif self.count == 1:
            rows = [("Assumed sway", sways[0].moments), ("Final = $k$ × sway", final)]
        else:
            rows.append(("Final", final))
        with work.only(EXAM, FULL):
            self._record_table(rows)

    def _record_table(self, rows: list[tuple[Cell, Mapping[End, Term]]]) -> None:
        work = self.work
        values = [moment.value for _, row in rows for moment in row.values()]
        if len(self.ends) > _MOST_ACROSS or not all(value.is_number for value in values) or not any(values):
            lines = [[str(end), *(row[end] for _, row in rows)] for end in self.ends]
            work.table(["End", *(title for title, _ in rows)], lines)
            return
        places = max(places_for(values), 2)
        body = [TableRow([title, *(Fixed(row[end], places, True) for end in self.ends)]) for title, row in rows]
        body[-1] = TableRow(body[-1].cells, "total")
        work.table(["End", *map(str, self.ends)], body, table_caption(work, "End moments", Integer(1)))
        added = [row for _, row in rows[1 : 2 * self.count : 2]]  # Each k × sway.
        if self.is_bent:
            added.append(rows[-2][1])
        for end, final in rows[-1][1].items():
            if sum(in_units(row[end].value, places) for row in added) != in_units(final.value, places):
                work.say("The rows are added before rounding, so the last digit of a sum may differ.")
                return


def _whole_ratio(shares: list[Expr]) -> list[int]:
    """The smallest whole numbers in this proportion; none, if they are not small."""
    if not all(share.is_Rational for share in shares):
        return []
    common = lcm(*(share.q for share in shares))
    wholes = [int(share * common) for share in shares]
    ratio = [whole // gcd(*wholes) for whole in wholes]
    return ratio if max(map(abs, ratio)) < 2 * _ROUND else []


def _round_scale(shares: list[Expr], ratio: list[int]) -> int:
    """The size of the largest assumed moment."""
    if not ratio or all((share * _ROUND).is_Integer for share in shares):
        return _ROUND
    largest = max(map(abs, ratio))
    return largest * 10 if largest < 20 else largest
