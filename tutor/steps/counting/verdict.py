"""Whether a structure is stable, decided by the rank of its equations and never by count alone."""

from functools import partial

from sympy import S

from tutor.mechanics.assembly import Assembly, Motion
from tutor.mechanics.stability import describe_motion, rolls_freely
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.notation.markup import Word
from tutor.sketch.movement import linkage
from tutor.sketch.shapes import Sketch
from tutor.steps.counting.causes import fault_of_members, fault_of_supports
from tutor.working.recorder import Working
from tutor.working.terms import Value

MOST_DRAWN = 3


def record_verdict(work: Working, equations: int, mechanisms: int, what: str) -> None:
    """Needs Ds. `equations` is how many equations of equilibrium the joints have in all."""
    work.step(
        "Stability",
        "A count cannot prove stability, because supports and members may be badly placed. Taken free of its "
        f"supports, the {what} has {equations} joint movements, each with an equation of equilibrium. It can carry "
        "every load only if these equations are independent.",
    )
    degree = work["Ds"]
    work.keep(Quantity("stable"), Value(Word("stable"), S.false if mechanisms else S.true), label=Word("stable"))
    if not mechanisms:
        state = "determinate" if degree.value == 0 else "indeterminate to degree {}"
        work.say(f"They are: their rank is {equations}. The {what} is stable, and statically {state}.", degree)
        return
    ways = "one way" if mechanisms == 1 else f"{mechanisms} independent ways"
    work.say(
        f"Their rank is only {equations - mechanisms}. The {what} is unstable: it has {ways} to move "
        "with no member deforming."
    )
    if degree.value.is_negative:
        work.say("The count already shows it: $D_s$ is negative, so there are too few restraints.")
    else:
        work.say("The count misleads here: there are enough restraints, but some only repeat what others do.")


def record_stability(work: Working, structure: Structure) -> None:
    assembly = Assembly(structure)
    motions = assembly.mechanisms
    # A fixed support of a truss has an equation of moments with no member in it, which nobody counts.
    idle = 0
    if structure.kind == "truss":
        idle = sum(support.resists_rotation for support in structure.supports)
    record_verdict(work, len(assembly.freedoms) - idle, len(motions), structure.kind)
    if not motions:
        return
    causes = [fault_of_supports(structure), *(fault_of_members(assembly, motion) for motion in motions[:MOST_DRAWN])]
    for cause in dict.fromkeys(filter(None, causes)):
        work.say(cause)
    if len(motions) == 1 and rolls_freely(structure):
        work.say("It can still carry loads that are exactly vertical, and textbooks often solve it for those.")
    for motion in motions[:MOST_DRAWN]:
        work.say(f"As a mechanism, {describe_motion(assembly, motion)}.")
        work.figure("The mechanism", partial(_drawn, work, assembly, motion))


def _drawn(work: Working, assembly: Assembly, motion: Motion) -> Sketch:
    ends = [end for member in assembly.structure.members for end in member.ends]
    return linkage(assembly.structure, work.units, {end: assembly.end_movement(end, motion) for end in ends})
