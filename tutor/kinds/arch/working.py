"""Three-hinged, two-hinged and fixed arches under fixed loads."""

from tutor.kinds.arch.model import Arch
from tutor.kinds.arch.quantities import QUANTITIES, thrust_sense
from tutor.kinds.arch.reactions import FIXING_A, FIXING_B, LEFT, RIGHT, THRUST, Reactions
from tutor.kinds.arch.rib import Rib
from tutor.kinds.arch.sections import Sections
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, FORCE, MOMENT
from tutor.steps.simple_span import SimpleSpan
from tutor.steps.span_extremes import record_diagram, usual_extremes
from tutor.working.recorder import Working


def record_arch(rib: Rib) -> Sections:
    reactions = Reactions(rib, SimpleSpan(rib.work, rib.arch))
    reactions.record()
    return Sections(reactions)


def _has_unwieldy_extremes(arch: Arch) -> bool:
    """With symbols in its proportions, those of a circular arch are pages of roots."""
    return arch.circular and not all((at / arch.span).is_number for at in (arch.rise, *arch.load_places))


def _usual_quantities(sections: Sections) -> list[Quantity]:
    arch = sections.arch
    found = [THRUST, LEFT, RIGHT, *[FIXING_A, FIXING_B] * (arch.hinges == 0)]
    if arch.hinges == 3 and arch.is_strained:
        found += [Quantity("rise_change", DEFLECTION), Quantity("H_change", FORCE)]
    if _has_unwieldy_extremes(arch):
        return found
    return found + usual_extremes(Quantity("BM", MOMENT), lambda: sections.curve("BM"))


def solve(problem: Problem[Arch], work: Working) -> None:
    arch = problem.subject
    sections = record_arch(Rib(work, arch))
    for quantity in problem.find or _usual_quantities(sections):
        words, sense = QUANTITIES.meaning(quantity)
        work.answer(quantity, sections.value_of(quantity), words, thrust_sense(arch) if quantity == THRUST else sense)
    if _has_unwieldy_extremes(arch):
        return
    with work.if_decidable():
        moments = sections.curve("BM")
        work.step("Bending moment diagram")
        if moments.vanishes:
            work.say("The moment is zero at every section: the line of thrust follows the arch.")
        record_diagram(work, "Bending moment along the span, sagging positive", moments)
