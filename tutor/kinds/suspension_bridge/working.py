"""A suspension bridge with three-hinged or two-hinged stiffening girders, under loads that stand still.

    y = 4dx(L − x)/L²        w_e = 8Hd/L²        M = M₀ − Hy        SF = V₀ − H tan θ

M₀ and V₀ are those of a simple beam. x runs from A, and the dip y downward. M is positive when sagging, and shear when
the forces to the left add up upward. All values are for one girder and its cable.

1. Find H (girder.py). With three hinges, M = 0 at the middle one. With two, the girder spreads its whole load evenly
   over the cable; or, by the elastic theory, H = ∫M₀y dx / ∫y² dx.
2. Find the pull of the hangers.
3. Find what is asked of the girder, and of the cable (cable.py).
4. Draw the girder's shear and moment diagrams.
"""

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
