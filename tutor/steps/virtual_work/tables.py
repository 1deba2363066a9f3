"""The table that the integrals are read from."""

from collections.abc import Sequence

from sympy import Expr

from tutor.notation.expressions import exact, working_form
from tutor.notation.markup import Markup, Operator, row
from tutor.steps.virtual_work.forces import Forces
from tutor.steps.virtual_work.segments import Segment, in_reading_order
from tutor.working.recorder import Working
from tutor.working.records import Cell
from tutor.working.terms import Value

_AT_MOST = Operator("≤")


def limits_of(segment: Segment, variable: Expr | None = None) -> Markup:
    letter = exact(segment.variable if variable is None else variable)
    return row(working_form(segment.start), _AT_MOST, letter, _AT_MOST, working_form(segment.end))


def record_segment_table(
    work: Working, segments: Sequence[Segment], cases: Sequence[Forces], note: Markup | None = None
) -> None:
    """The moments; then the axial forces, where a member changes length. A `note` is added to the last case's title."""
    structure = cases[0].structure
    if any(segment.member.arc for segment in segments):
        work.say("On an arc, $θ$ is the angle at the centre from the origin, in radians, and $ds = R dθ$.")
    segments = list(in_reading_order(segments))
    caption = "Moments, sagging positive"
    if structure.kind != "beam":
        caption += ", each member seen with its first-named joint on the left"
    rows = [_row(segment, [case.moment(segment) for case in cases], segment.EI) for segment in segments]
    work.table(_head([case.letters.moment for case in cases], note, "$EI$"), rows, caption)

    stretching = [segment for segment in segments if _stretches(segment, cases)]
    rows = [_row(segment, [case.axial(segment) for case in cases], segment.member.AE) for segment in stretching]
    work.table(_head([case.letters.axial for case in cases], note, "$AE$"), rows, "Axial forces, tension positive")


def _stretches(segment: Segment, cases: Sequence[Forces]) -> bool:
    can_stretch = segment.member.AE is not None or cases[0].structure.free_stretch(segment.member) != 0
    return can_stretch and any(case.axial(segment).value != 0 for case in cases)


def _head(titles: list[Markup], note: Markup | None, rigidity: str) -> list[Cell]:
    last = row(titles[-1], note) if note else titles[-1]
    return ["Member", "Origin", "Limits", *titles[:-1], last, rigidity]


def _row(segment: Segment, forces: list[Value], rigidity: Expr | None) -> list[Cell]:
    place: list[Cell] = [segment.member.name, segment.origin.near, limits_of(segment)]
    return [*place, *forces, "rigid" if rigidity is None else rigidity]
