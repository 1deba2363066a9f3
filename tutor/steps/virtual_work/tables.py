"""The table that the integrals are read from: each portion's origin, limits and moments."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from sympy import Expr

from tutor.errors import listed
from tutor.model.structure import Member, Structure
from tutor.model.units import FORCE, LENGTH, RIGIDITY, Dimension
from tutor.notation.expressions import exact, working_form
from tutor.notation.markup import EQUALS, Markup, Operator, row
from tutor.notation.unicode import to_unicode
from tutor.steps.virtual_work.forces import Forces
from tutor.steps.virtual_work.formulas import record_formula
from tutor.steps.virtual_work.fractions import in_fractions
from tutor.steps.virtual_work.segments import Segment, in_reading_order
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.prose import Prose, prose, series
from tutor.working.recorder import Working
from tutor.working.records import Cell, Definition, Paragraph, Worked
from tutor.working.terms import Value
from tutor.working.writing import Stage, write

_AT_MOST = Operator("≤")
_WIDEST = 66  # Characters, in all the columns of forces. Longer arithmetic is written before the table.
_WIDEST_COLUMN = 45
_RIGIDITY_WIDTH = 10
Reader = Callable[[Forces, Segment], Value]


class _Rigidity(NamedTuple):
    symbol: str
    dimension: Dimension


def limits_of(segment: Segment, variable: Expr | None = None) -> Markup:
    letter = exact(segment.variable if variable is None else variable)
    return row(working_form(segment.start), _AT_MOST, letter, _AT_MOST, working_form(segment.end))


def record_segment_table(
    work: Working, segments: Sequence[Segment], cases: Sequence[Forces], note: Markup | None = None
) -> None:
    """The moments; then the axial forces, where a member changes length. A `note` is added to the last case's title."""
    if not segments:
        return
    if any(segment.member.arc for segment in segments):
        work.say("On an arc, $θ$ is the angle at the centre, measured from the origin, and $ds = R dθ$.")
    segments = list(in_reading_order(segments))
    caption = f"Bending moments, {_positive_moment(cases[0].structure)}"
    moments = _Table(cases, lambda case, segment: case.moment(segment), [case.letters.moment for case in cases], note)
    _name_new_points(work, segments)
    if cases[0].structure.kind != "beam":
        _say_once(work, prose(f"A moment is {_positive_moment(cases[0].structure)}."))
    _say_the_fractions(work, segments, cases)
    moments.record(work, {segment: segment.EI for segment in segments}, _Rigidity("EI", RIGIDITY), caption)
    stretching = {segment: segment.member.AE for segment in segments if _stretches(segment, cases)}
    forces = _Table(cases, lambda case, segment: case.axial(segment), [case.letters.axial for case in cases], note)
    forces.record(work, stretching, _Rigidity("AE", FORCE), "Axial forces, tension positive")
    if sliding := {segment: segment.shear_rigidity for segment in segments if segment.shear_rigidity}:
        with work.only(*EVERY_LEVEL):
            work.say("The shear force is the slope of the moment: {} = $dM/dx$.", cases[0].letters.shear)
        shears = _Table(cases, lambda case, segment: case.shear(segment), [case.letters.shear for case in cases], note)
        shears.record(work, dict(sliding), _Rigidity("GA_s", FORCE), "Shear forces")


def _name_new_points(work: Working, segments: Sequence[Segment]) -> None:
    """The brief working has no figure to show them."""
    if work.problem is None or not isinstance(work.problem.subject, Structure):
        return
    places = {
        name: work.prose(f"{name} at {{}} from {segment.member.start.name}", (place, LENGTH))
        for segment in segments
        for name, place in zip(segment.points, segment.places, strict=False)
        if name not in work.problem.subject.places
    }
    if places:
        _say_once(work, work.prose("Mark {}.", series(list(places.values()))))


def _say_once(work: Working, sentence: Prose) -> None:
    """In the brief working."""
    said = [block.text for step in work.steps for block in step.blocks if isinstance(block, Paragraph)]
    if sentence not in said:
        work.idea(sentence)


def _say_the_fractions(work: Working, segments: Sequence[Segment], cases: Sequence[Forces]) -> None:
    """Of the reactions that were found as decimals, and now stand in the moments as fractions."""
    moments = [case.moment(segment) for case in cases for segment in segments]
    names = dict.fromkeys(name for moment in moments if moment.in_fractions for name in moment.sources)
    forces = [in_fractions(work.values[name]) for name in names if name.rpartition(".")[2][0] in "VHM"]
    exactly = [prose("{} = {}", f.label, exact(f.value)) for f in forces if f.in_fractions and f.value.is_number]
    if exactly:
        with work.only(*EVERY_LEVEL):
            work.say("Use fractions, to keep the integrals exact: {}.", series(exactly))


def _result(force: Value) -> Markup:
    return write(force, Stage.NUMBERS)


def _with_arithmetic(case: Forces, force: Value) -> Markup:
    """As in V x − P(x − a) = Pa + V x − Px."""
    formula = case.formula_of(force)
    if formula is None or force.value == 0:
        return _result(force)
    forms = write(formula, Stage.NUMBERS), _result(force)
    pieces = [sorted(to_unicode(form).replace(" × ", "").replace(" ", "").lstrip("+")) for form in forms]
    return forms[1] if pieces[0] == pieces[1] else row(forms[0], EQUALS, forms[1])


class _Table:
    def __init__(self, cases: Sequence[Forces], read: Reader, titles: list[Markup], note: Markup | None) -> None:
        self.cases = cases
        self.read = read
        self.titles = [*titles[:-1], row(titles[-1], note)] if note else titles

    def record(self, work: Working, rigidities: dict[Segment, Expr | None], rigidity: _Rigidity, caption: str) -> None:
        """Portions that are alike in everything, as by symmetry, share a row."""
        alike: dict[object, list[Segment]] = {}
        for segment, stiffness in rigidities.items():
            values = tuple(self.read(case, segment).value for case in self.cases)
            alike.setdefault((segment.start, segment.end, segment.variable, stiffness, values), []).append(segment)
        groups = list(alike.values())
        if not groups:
            return
        head: list[Cell] = ["Portion", "Origin", "Limits", *self.titles]
        has_rigidities = len(set(rigidities.values())) > 1
        room = _WIDEST - _RIGIDITY_WIDTH if has_rigidities else _WIDEST
        firsts = [group[0] for group in groups]
        within: list[Segment] = []  # The portions whose arithmetic fits in the table.
        for segment in firsts:
            widths = self._widths(firsts, [*within, segment])
            if sum(widths) <= room and max(widths) <= _WIDEST_COLUMN:
                within.append(segment)
        rows = [self._row(group, group[0] in within) for group in groups]
        if has_rigidities:
            title = f"${rigidity.symbol}$"
            if all(each is None or each.is_number for each in rigidities.values()):
                title += f" ({work.units.text(rigidity.dimension)})"
            head.append(title)
            for cells, group in zip(rows, groups, strict=True):
                cells.append(rigidities[group[0]] or "rigid")
        with work.only(EXAM, FULL):
            for segment in firsts:
                if segment not in within:
                    self._record_arithmetic(work, segment)
            work.table(head, rows, caption)
        for group in groups:
            self._record_briefly(work, group)

    def _widths(self, segments: list[Segment], worked: list[Segment]) -> list[int]:
        """Of the columns of forces, if the `worked` portions show their arithmetic."""

        def width(case: Forces, segment: Segment) -> int:
            force = self.read(case, segment)
            formula = case.formula_of(force) if segment in worked else None
            arithmetic = f"{to_unicode(write(formula, Stage.NUMBERS))} = " if formula else ""
            return len(arithmetic + to_unicode(working_form(force.value)))

        columns = zip(self.cases, self.titles, strict=True)
        return [3 + max(len(to_unicode(title)), *(width(case, each) for each in segments)) for case, title in columns]

    def _row(self, group: list[Segment], with_arithmetic: bool) -> list[Cell]:
        names = ", ".join(dict.fromkeys(segment.title for segment in group))
        origins = ", ".join(dict.fromkeys(segment.origin.near for segment in group))
        cells: list[Cell] = [names, origins, limits_of(group[0])]
        for case in self.cases:
            force = self.read(case, group[0])
            formula = case.formula_of(force)
            if force.in_fractions:
                cells.append(_with_arithmetic(case, force) if with_arithmetic else _result(force))
            else:
                cells.append(Worked(formula, force) if formula and with_arithmetic else force)
        return cells

    def _record_arithmetic(self, work: Working, segment: Segment) -> None:
        """Of the first case, which is the one with the loads."""
        force = self.read(self.cases[0], segment)
        if formula := self.cases[0].formula_of(force):
            label = force.label
            reason = prose(f"In {segment.title}, with {{}} from {segment.origin.near}", segment.variable)
            if force.in_fractions:
                work.reveal(formula.inputs)
                record_formula(work, reason, label, _with_arithmetic(self.cases[0], force))
            else:
                work.add(Definition(replace(force, name=""), formula, reason, symbols=False), formula.inputs)

    def _record_briefly(self, work: Working, group: list[Segment]) -> None:
        """One sentence in place of a row, unless the portion adds nothing."""
        first = group[0]
        forces = [self.read(case, first) for case in self.cases]
        if all(force.value == 0 for force in forces[1:] or forces):
            return
        where = listed(f"{segment.title} from {segment.origin.near}" for segment in group)
        columns = zip(self.titles, self.cases, forces, strict=True)
        values = [prose("{} = {}", title, _with_arithmetic(case, force)) for title, case, force in columns]
        work.idea(f"{where}, {{}}: {{}}.", limits_of(first), series(values, last=", "))


def _stretches(segment: Segment, cases: Sequence[Forces]) -> bool:
    can_stretch = segment.member.AE is not None or cases[0].structure.free_stretch(segment.member) != 0
    return can_stretch and any(case.axial(segment).value != 0 for case in cases)


def _positive_moment(structure: Structure) -> str:
    """In a frame, "sagging" says nothing about a column, so name the face that is in tension."""
    bending = [member for member in structure.members if not member.is_bar]
    faces = {member.name: _tension_face(structure, member) for member in bending}
    if set(faces.values()) == {"below"} and not any(member.arc for member in bending):
        return "sagging positive"
    inside = {_faces_inward(structure, member) for member in bending}
    if len(inside) == 1 and None not in inside:
        return f"positive for tension on the {'inside' if True in inside else 'outside'}"
    return f"positive for tension {listed(f'{face} {name}' for name, face in faces.items())}"


def _tension_face(structure: Structure, member: Member) -> str:
    sample = structure.ordering.sample
    if member.chord.x != 0:
        return "below" if sample(member.chord.x) > 0 else "above"
    return "on the right of" if sample(member.chord.y) > 0 else "on the left of"


def _faces_inward(structure: Structure, member: Member) -> bool | None:
    """Whether a positive moment stretches the face towards the middle of the frame, or the centre of the arc."""
    sample = structure.ordering.sample
    if member.arc:
        return sample(member.arc.lead.dot(member.arc.spoke.clockwise)) > 0
    offsets = (place - member.start.place for place in structure.places.values())
    sides = {side > 0 for offset in offsets if abs(side := sample(offset.dot(member.across))) > 1e-9}
    return sides.pop() if len(sides) == 1 else None
