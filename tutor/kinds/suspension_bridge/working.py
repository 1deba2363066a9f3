"""A suspension bridge with three-hinged or two-hinged stiffening girders, under fixed loads."""

from tutor.kinds.cable.tensions import GREATEST_TENSION, PULL
from tutor.kinds.suspension_bridge.cable import HANGER_PULL
from tutor.kinds.suspension_bridge.girder import Girder
from tutor.kinds.suspension_bridge.model import SuspensionBridge
from tutor.kinds.suspension_bridge.quantities import QUANTITIES
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import MOMENT
from tutor.steps.span_extremes import record_diagram, usual_extremes
from tutor.working.recorder import Working


def _usual_quantities(girder: Girder) -> list[Quantity]:
    found = [PULL, HANGER_PULL]
    if girder.work.ordering.known_sign(girder.H.value) == 1:
        found += [GREATEST_TENSION, *girder.cable.fittings()]
    return found + usual_extremes(Quantity("BM", MOMENT), lambda: girder.curve("BM"))


def solve(problem: Problem[SuspensionBridge], work: Working) -> None:
    girder = Girder(work, problem.subject)
    for quantity in problem.find or _usual_quantities(girder):
        work.answer(quantity, girder.value_of(quantity), *QUANTITIES.meaning(quantity))
    with work.if_decidable():
        moments = girder.curve("BM")
        work.step("Diagrams for the girder")
        if moments.vanishes:
            work.say("The cable carries all the load, so the girder has no shear or moment anywhere.")
        record_diagram(work, "Shear force in the girder", girder.curve("SF"))
        record_diagram(work, "Bending moment in the girder, sagging positive", moments)
