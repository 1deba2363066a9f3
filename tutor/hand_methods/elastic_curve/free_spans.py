"""The spans of a continuous beam, each taken as simply supported."""

from collections.abc import Collection, Sequence
from functools import partial

from tutor.hand_methods.elastic_curve.area_figures import area_sketch
from tutor.hand_methods.elastic_curve.area_shapes import about_curved_shapes
from tutor.hand_methods.elastic_curve.areas import Areas, moment_about
from tutor.hand_methods.elastic_curve.loading import Loading
from tutor.model.structure import End, Member
from tutor.model.units import FORCE
from tutor.steps.end_shears import shear_formula
from tutor.steps.load_shapes import LoadShape
from tutor.steps.whole_beam.beam import SCALED, Beam
from tutor.working.terms import NOTHING, Term


class FreeSpans:
    def __init__(self, beam: Beam, spans: Sequence[Member]) -> None:
        self.beam = beam
        self.work = beam.work
        self.spans = spans

    def record(self, wanted: Collection[End]) -> None:
        """`wanted` are the ends at which an equation will be written."""
        work, beam = self.work, self.beam
        loaded = [span for span in self.spans if beam.loads_on(span) or beam.heat(span) is not NOTHING]
        if not loaded:
            return
        work.step(
            "Free moment diagrams",
            "Take each span as simply supported, and split its moment diagram into standard shapes. The theorem needs "
            "$6Ax/L$, where $Ax$ is the moment of the diagram's area about one end of the span."
            + about_curved_shapes([shape for span in loaded for shape in beam.loads_on(span)]),
        )
        areas = Areas(beam, [self.loading(span) for span in loaded], (), over_rigidity=False)
        whole = areas.between(beam.start, beam.end)
        work.figure("Free moment diagrams", partial(area_sketch, beam, whole, beam.joint_at, {}))
        for span in loaded:
            own = areas.between(span.start.place.x, span.end.place.x)
            for end in (end for end in span.ends if end in wanted):
                formula = 6 * moment_about(own, beam.places[end.far], beam.beside(end).side)
                work.let(
                    f"load_term_{end}",
                    formula / span.length,
                    SCALED["theta"],
                    label=f"(6Ax/L)_{end}",
                    reason=f"{span.name}, about {end.far}",
                )

    def loading(self, span: Member) -> Loading:
        first, last = (self._free_reaction(span, end) for end in span.ends)
        shapes = [first, *self.beam.loads_on(span), last]
        return Loading(shapes, first.start, last.start, self.beam.ordering, f"free_{span.name}", span.name)

    def _free_reaction(self, span: Member, end: End) -> LoadShape:
        formula = shear_formula(self.beam.applied, end, dict.fromkeys(span.ends, NOTHING))
        reason = f"{span.name}, $ΣM_{end.far} = 0$"
        size = self.work.let(f"free_R_{end}", formula, FORCE, label=f"R_{end}", reason=reason, when_used=True)
        x = self.beam.places[end.near]
        return LoadShape("point", size, -1, x, x)

    def reaction(self, end: End) -> Term:
        return self.work.get(f"free_R_{end}") or NOTHING

    def load_term(self, end: End) -> Term:
        """6Ax/L, for the equation at this end: x is measured from the other."""
        return self.work.get(f"load_term_{end}") or NOTHING
