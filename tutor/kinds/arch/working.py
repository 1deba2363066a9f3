"""Three-hinged, two-hinged and fixed arches under loads that stand still.

    M = M_A + V_A x − (the moment of the loads to the left) − Hy
    N = V sin θ + H cos θ        Q = V cos θ − H sin θ

x runs across from A and y up from A. H is positive inward, M when sagging and N in compression. V is the upward sum of
the forces to the left, and θ is positive where the arch rises to the right.

1. Write the equation of the rib (rib.py).
2. Find the reactions (reactions.py). With three hinges, M = 0 at the third. With two, H = ∫M₀y ds / ∫y² ds
   (least_work.py). With none, A neither turns nor moves, which gives three equations. On a roller, H = 0 at B.
   A horizontal load makes the thrust differ at the two ends (side_loads.py).
3. Cut the arch at each section that is asked, and use the side with fewer loads (sections.py, moments.py).
4. Find the maximum moments, and draw the bending moment diagram.
"""

from contextlib import nullcontext
from functools import partial

from tutor.kinds.arch.model import Arch
from tutor.kinds.arch.moments import ArchMoments
from tutor.kinds.arch.quantities import EXTREME_WORDS, QUANTITIES, thrust_sense
from tutor.kinds.arch.question import points_of
from tutor.kinds.arch.reactions import FIXING_A, FIXING_B, LEFT, RIGHT, THRUST, THRUST_A, THRUST_B, Reactions
from tutor.kinds.arch.rib import Rib
from tutor.kinds.arch.sections import RibForces
from tutor.kinds.arch.side_loads import ArchLoads
from tutor.kinds.arch.standard_thrusts import standard_thrust
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, FORCE, MOMENT
from tutor.steps.span_extremes import in_working_order, moment_extremes_in, record_diagram, usual_extremes
from tutor.steps.span_moments import MOMENT_WORDS
from tutor.steps.span_points import answer_on_span
from tutor.working.detail import EXAM, FULL
from tutor.working.recorder import Working


def _has_unwieldy_extremes(arch: Arch) -> bool:
    """With symbols in its proportions, those of a circular arch are pages of roots."""
    return arch.circular and not all((at / arch.span).is_number for at in (arch.rise, *arch.load_places))


def _usual_quantities(moments: ArchMoments) -> list[Quantity]:
    arch = moments.arch
    found = [THRUST_A, THRUST_B, LEFT, RIGHT] if arch.slanting else [THRUST, LEFT, RIGHT]
    if arch.hinges == 0:
        found += [FIXING_A, FIXING_B]
    if arch.hinges == 3 and arch.is_strained and not (arch.slanting or arch.settles):
        found += [Quantity("rise_change", DEFLECTION), Quantity("H_change", FORCE)]
    if _has_unwieldy_extremes(arch):
        return found
    return found + usual_extremes(Quantity("BM", MOMENT), moments.curve)


def solve(problem: Problem[Arch], work: Working) -> None:
    arch = problem.subject
    points = points_of(problem)
    is_only_quoted = problem.asked == {"H"} and arch.hinges == 2 and standard_thrust(arch)
    with work.only(EXAM, FULL) if is_only_quoted else nullcontext():  # A standard result needs no equation of the rib.
        rib = Rib(work, arch, points)
    reactions = Reactions(rib, ArchLoads(rib), is_main=True)
    reactions.record()
    moments = ArchMoments(reactions)
    asked = problem.find or _usual_quantities(moments)
    forces = RibForces(reactions, moments, asked)
    values = {quantity: forces.value_of(quantity) for quantity in in_working_order(asked)}
    for quantity in asked:
        sense = thrust_sense(arch) if quantity == THRUST else None
        answer_on_span(work, quantity, values[quantity], QUANTITIES, points, MOMENT_WORDS | EXTREME_WORDS, sense)
    if _has_unwieldy_extremes(arch):
        return
    has_peaks = bool(moment_extremes_in(asked))
    if has_peaks or not problem.find:
        _record_moment_diagram(moments, has_peaks)
    else:
        work.follow_up(partial(_record_moment_diagram, moments, has_peaks))


def _record_moment_diagram(moments: ArchMoments, has_peaks: bool) -> None:
    work = moments.work
    with work.if_decidable():
        curve = moments.curve()
        if not curve.vanishes:
            moments.record_peaks({"max", "min"})
            work.step("Bending moment diagram")
            caption = "Bending moment along the span, sagging positive"
            letters = moments.points.letters if moments.arch.hinges == 3 else moments.points.sections
            record_diagram(work, caption, curve, MOMENT, letters, moments.worked)
        elif moments.arch.loads and not has_peaks:
            moments.record_no_moment()
