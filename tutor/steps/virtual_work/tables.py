"""The table that the integrals are read from."""

from collections.abc import Sequence

from sympy import Expr

from tutor.notation.expressions import exact, working_form
from tutor.notation.markup import Markup, Operator, row
from tutor.steps.virtual_work.forces import Forces
from tutor.steps.virtual_work.segments import Segment, in_reading_order
from tutor.working.recorder import Working
from tutor.working.records import Cell

_AT_MOST = Operator("≤")


def limits_of(segment: Segment, variable: Expr | None = None) -> Markup:
    letter = exact(segment.variable if variable is None else variable)
    return row(working_form(segment.start), _AT_MOST, letter, _AT_MOST, working_form(segment.end))


def record_segment_table(
    work: Working, segments: Sequence[Segment], cases: Sequence[Forces], note: Markup | None = None
) -> None:
    """The moments; then the axial forces, where a member changes length. A `note` is added to the last case's title."""

    def record(rows: list[Segment], force: str, rigidity: str, caption: str) -> None:
        titles = [getattr(case.letters, force) for case in cases]
        if note:
            titles[-1] = row(titles[-1], note)
        body = []
        for segment in rows:
            stiffness = segment.EI if rigidity == "EI" else segment.member.AE
            place: list[Cell] = [segment.member.name, segment.origin.near, limits_of(segment)]
            forces = [getattr(case, force)(segment) for case in cases]
            body.append([*place, *forces, "rigid" if stiffness is None else stiffness])
        work.table(["Member", "Origin", "Limits", *titles, f"${rigidity}$"], body, caption)

    structure = cases[0].structure
    view = ", each member seen with its first-named joint on the left" * (structure.kind != "beam")
    if any(segment.member.arc for segment in segments):
        work.say("On an arc, $θ$ is the angle at the centre from the origin, in radians, and $ds = R dθ$.")
    segments = list(in_reading_order(segments))
    record(segments, "moment", "EI", f"Moments, sagging positive{view}")
    stretching = [
        segment
        for segment in segments
        if (segment.member.AE is not None or structure.free_stretch(segment.member) != 0)
        and any(case.axial(segment).value != 0 for case in cases)
    ]
    record(stretching, "axial", "AE", "Axial forces, tension positive")
