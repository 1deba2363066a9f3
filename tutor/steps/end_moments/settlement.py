"""The sketch of a beam whose supports have settled, which shows the sign of each span's δ."""

from tutor.model.structure import Member
from tutor.notation.markup import Markup
from tutor.notation.names import maths
from tutor.sketch.movement import settled_beam
from tutor.steps.end_moments.sway import Sways
from tutor.working.recorder import Working


def record_settled_beam(work: Working, sways: Sways) -> None:
    skeleton, imposed = sways.skeleton, sways.imposed
    if not skeleton.is_level_beam or sways.modes or not imposed.rotations:
        return
    labels: dict[Member, Markup] = {}
    for span in imposed.rotations:
        if sign := work.ordering.known_sign(imposed.offset(span)):
            labels[span] = maths(f"δ_{{{span.name}}} {'>' if sign > 0 else '<'} 0")
    movements = {end: imposed.at_end(end) for span in skeleton.spans for end in span.ends}
    caption = "The settlement, exaggerated. $δ$ is positive if the span turns clockwise"
    work.figure(caption, lambda: settled_beam(skeleton.core, work.units, movements, labels))
