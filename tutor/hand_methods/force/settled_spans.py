"""A row of simple spans whose supports settle. Each span tilts without bending, so standard results still serve."""

from copy import copy
from dataclasses import replace

from tutor.algebra.exact import tidy
from tutor.model.loads import Settlement
from tutor.model.structure import End
from tutor.model.units import ROTATION
from tutor.steps.redundants.bays import Bay
from tutor.steps.redundants.quoted import QuotedBeam
from tutor.steps.redundants.redundants import Redundants, record_sum
from tutor.steps.redundants.unit_cases import UnitCases
from tutor.steps.standard_cases import SIMPLE
from tutor.steps.sums import times
from tutor.steps.virtual_work.share import Share
from tutor.working.detail import EVERY_LEVEL
from tutor.working.naming import CLOCKWISE
from tutor.working.terms import NOTHING, Term, Value, add_up, distance, named


def has_settled_spans(redundants: Redundants) -> bool:
    if not any(isinstance(load, Settlement) for load in redundants.primary.released.loads):
        return False
    beam = QuotedBeam.of(_without_settlement(redundants))
    are_moments = all(force.name == "M" for force in redundants.forces.values())
    return beam is not None and are_moments and beam.bays[0].span.ends == SIMPLE


def _without_settlement(redundants: Redundants) -> Redundants:
    """The same unknowns, on the same page."""
    whole, level = redundants.primary.whole, copy(redundants)
    loads = [load for load in whole.loads if not isinstance(load, Settlement)]
    level.primary = replace(redundants.primary, whole=whole.under(*loads))
    return level


class SettledSpans(UnitCases):
    def __init__(self, redundants: Redundants) -> None:
        super().__init__(_without_settlement(redundants))
        self.settled = redundants.primary.whole

    def record_gap(self, number: int) -> Value:
        work, beam = self.work, self.quoted
        assert beam is not None
        if number == 1:
            with work.only(*EVERY_LEVEL):
                work.say("Settlement tilts a span by $ψ$, clockwise positive. Here $s$ is how far a support sinks.")
        unit = self.primary.loads_for(self.redundants.forces[number])
        tilts = [times(self._tilt(bay), each.size) for bay in beam.bays for each in bay.loadings(beam.released, unit)]
        found = self.shares(0, number)
        if (tilt := add_up(tilts)) is not NOTHING:
            total = add_up([*(share.formula for share in found), tilt])
            reason = beam.meaning(number, 0) + " and settlement"
            found = [Share("settlement", reason, total)]
        return record_sum(work, f"Delta_{number}L", ("Δ", self._gap_subscript(number)), found, ROTATION)

    def _tilt(self, bay: Bay) -> Term:
        work, span = self.work, End(*bay.joints)
        left, right = (named(f"s_{{{joint}}}", tidy(-self.settled.settlement_at(joint).y)) for joint in bay.joints)
        if left.value == right.value:
            return NOTHING
        name = f"tilt_{span}"
        if name not in work:
            formula = (right - left) / named(f"L_{{{span}}}", distance(bay.length))
            work.let(name, formula, ROTATION, label=f"ψ_{{{span}}}", sense=CLOCKWISE)
        return work[name]
