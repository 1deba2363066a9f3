"""Three-hinged, two-hinged and fixed arches under loads that stand still.

    M = M_A + V_A x − Hy − (the moment of the loads to the left)
    N = V sin θ + H cos θ        SF = V cos θ − H sin θ

x runs across from A and y up from A. H is positive inward, M when sagging and N in compression. V is the upward sum of
the forces to the left, and θ is positive where the arch rises to the right.

1. Write the equation of the rib (rib.py).
2. Find the reactions (reactions.py). With three hinges, M = 0 at the third. With two, H = ∫M₀y ds / ∫y² ds. With
   none, A neither turns nor moves, which gives three equations.
3. Cut the arch for the forces at each section that is asked, and for their extremes (sections.py).
4. Draw the bending moment diagram.
"""

from tutor.algebra.curves import Curve
from tutor.kinds.arch.model import Arch
from tutor.kinds.arch.quantities import QUANTITIES, thrust_sense
from tutor.kinds.arch.reactions import FIXING_A, FIXING_B, LEFT, RIGHT, THRUST, Reactions
from tutor.kinds.arch.rib import Rib
from tutor.kinds.arch.sections import RibForces
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, FORCE, MOMENT
from tutor.steps.simple_span import SimpleSpan
from tutor.steps.span_extremes import record_diagram, usual_extremes
from tutor.working.recorder import Working


def _has_unwieldy_extremes(arch: Arch) -> bool:
    """With symbols in its proportions, those of a circular arch are pages of roots."""
    return arch.circular and not all((at / arch.span).is_number for at in (arch.rise, *arch.load_places))


def _usual_quantities(forces: RibForces) -> list[Quantity]:
    arch = forces.arch
    found = [THRUST, LEFT, RIGHT]
    if arch.hinges == 0:
        found += [FIXING_A, FIXING_B]
    if arch.hinges == 3 and arch.is_strained:
        found += [Quantity("rise_change", DEFLECTION), Quantity("H_change", FORCE)]
    if _has_unwieldy_extremes(arch):
        return found
    return found + usual_extremes(Quantity("BM", MOMENT), lambda: forces.curve("BM"))


def solve(problem: Problem[Arch], work: Working) -> None:
    arch = problem.subject
    reactions = Reactions(Rib(work, arch), SimpleSpan(work, arch))
    reactions.record()
    forces = RibForces(reactions)
    for quantity in problem.find or _usual_quantities(forces):
        words, sense = QUANTITIES.meaning(quantity)
        if quantity == THRUST:
            sense = thrust_sense(arch)
        work.answer(quantity, forces.value_of(quantity), words, sense)
    if not _has_unwieldy_extremes(arch):
        with work.if_decidable():
            _record_moment_diagram(work, forces.curve("BM"))


def _record_moment_diagram(work: Working, moments: Curve) -> None:
    work.step("Bending moment diagram")
    if moments.vanishes:
        work.say("The moment is zero at every section: the line of thrust follows the arch.")
    record_diagram(work, "Bending moment along the span, sagging positive", moments)
