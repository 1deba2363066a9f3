"""Whether a structure is stable. Its equations decide, never the count alone, and the page gives a reason in words."""

from collections.abc import Callable, Sequence
from functools import partial

from sympy import S

from tutor.mechanics.assembly import Assembly, Motion
from tutor.mechanics.stability import describe_motion, rolls_freely
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.notation.markup import Word
from tutor.sketch.movement import linkage
from tutor.sketch.shapes import Sketch
from tutor.steps.counting.causes import fault_of_members, fault_of_supports, spare_diagonal
from tutor.steps.counting.holding import why_it_stands
from tutor.steps.counting.zero_load import record_zero_load_test
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.prose import Slot
from tutor.working.recorder import Working
from tutor.working.terms import Value

MOST_DRAWN = 3
_BY_THE_EQUATIONS = (
    "No simple rule covers this arrangement. But its equations of equilibrium can be solved for any load, "
    "so no part can move without deforming a member."
)


def record_verdict(
    work: Working, is_stable: bool, reasons: Sequence[str], what: str, test: Callable[[], bool] | None = None
) -> None:
    """Needs Ds. The `reasons` say why it stands, or why it does not. With none, a `test` may write its own proof."""
    work.step("Stability")
    work.explain("A count cannot prove stability, because the supports or the members may be badly placed.")
    degree = work["Ds"]
    work.keep(Quantity("stable"), Value(Word("stable"), S.true if is_stable else S.false), label=Word("stable"))
    if is_stable:
        state = "determinate" if degree.value == 0 else "indeterminate to degree {}"
        if not reasons and not (test and test()):
            reasons = [_BY_THE_EQUATIONS]
        say_always(work, " ".join([*reasons, f"So the {what} is stable, and statically {state}."]), degree)
    elif degree.value.is_negative:
        say_always(work, " ".join([f"$D_s$ is negative, so the {what} is unstable.", *reasons]))
    else:
        say_always(work, " ".join([f"There are enough restraints, but the {what} is unstable.", *reasons]))


def say_always(work: Working, text: str, *slots: Slot) -> None:
    with work.only(*EVERY_LEVEL):
        work.say(text, *slots)


def record_stability(work: Working, structure: Structure) -> None:
    assembly = Assembly(structure)
    motions = assembly.mechanisms
    if not motions:
        record_verdict(
            work, True, why_it_stands(structure), structure.kind, partial(record_zero_load_test, work, structure)
        )
        return
    causes = [fault_of_supports(structure), *(fault_of_members(assembly, motion) for motion in motions[:MOST_DRAWN])]
    named = [cause for cause in dict.fromkeys(causes) if cause]
    spare = spare_diagonal(structure) if named and not work["Ds"].value.is_negative else []
    record_verdict(work, False, [*named, *spare], structure.kind)
    if len(motions) == 1 and rolls_freely(structure):
        work.say("It can still carry loads that are exactly vertical, and textbooks often solve it for those.")
    for motion in motions[:MOST_DRAWN]:
        with work.only(EXAM, FULL) if named else work.only(*EVERY_LEVEL):
            work.say(f"As a mechanism, {describe_motion(assembly, motion)}.")
        work.figure("The mechanism", partial(_drawn, work, assembly, motion))


def _drawn(work: Working, assembly: Assembly, motion: Motion) -> Sketch:
    ends = [end for member in assembly.structure.members for end in member.ends]
    return linkage(assembly.structure, work.units, {end: assembly.end_movement(end, motion) for end in ends})
