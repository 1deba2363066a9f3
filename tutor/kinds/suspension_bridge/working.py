"""A suspension bridge with three-hinged or two-hinged stiffening girders, under loads that stand still.

    y = 4dx(L − x)/L²        w_e = 8Hd/L²        M = M₀ − Hy        Q = V₀ − H tan θ

M₀ and V₀ are those of a simple beam. x runs from A, and the dip y downward. M is positive when sagging, and shear when
the forces to the left add up upward. All values are for one girder and its cable.

1. Find H (pull.py). With three hinges, M = 0 at the middle one. With two, the girder spreads its whole load evenly
   over the cable; or, by the elastic theory, H = ∫M₀y dx / ∫y² dx.
2. Find the pull of the suspenders.
3. Find what is asked of the girder (girder.py), and of the cable (cable.py).
4. Draw the girder's shear and moment diagrams (diagrams.py).
"""

from functools import partial

from tutor.kinds.cable.tensions import CABLE_LENGTH, GREATEST_TENSION, PULL, SERIES_LENGTH
from tutor.kinds.suspension_bridge.cable import HANGER_PULL
from tutor.kinds.suspension_bridge.diagrams import record_diagrams
from tutor.kinds.suspension_bridge.girder import Girder
from tutor.kinds.suspension_bridge.model import SuspensionBridge
from tutor.kinds.suspension_bridge.quantities import EXTREME_WORDS, QUANTITIES
from tutor.kinds.suspension_bridge.question import points_of
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import MOMENT
from tutor.steps.span_extremes import in_working_order, moment_extremes_in, usual_extremes
from tutor.steps.span_moments import MOMENT_WORDS
from tutor.steps.span_points import answer_on_span
from tutor.working.recorder import Working


def _usual_quantities(girder: Girder) -> list[Quantity]:
    found = [PULL, HANGER_PULL]
    if girder.work.ordering.known_sign(girder.H.value) == 1:
        found += [GREATEST_TENSION, *girder.cable.fittings()]
    return found + usual_extremes(Quantity("BM", MOMENT), girder.curve)


def solve(problem: Problem[SuspensionBridge], work: Working) -> None:
    points = points_of(problem)
    girder = Girder(work, problem.subject, points)
    asked = problem.find or _usual_quantities(girder)
    values = {quantity: girder.value_of(quantity, asked) for quantity in in_working_order(asked)}
    for quantity in asked:
        answer_on_span(work, quantity, values[quantity], QUANTITIES, points, MOMENT_WORDS | EXTREME_WORDS)
        if quantity == CABLE_LENGTH:
            work.also_answer(work[SERIES_LENGTH])
    has_peaks = bool(moment_extremes_in(asked))
    if has_peaks or not problem.find:
        record_diagrams(girder, has_peaks)
    else:
        work.follow_up(partial(record_diagrams, girder, has_peaks))
