"""The indeterminacy and stability of a space truss."""

from collections.abc import Collection
from functools import cache, partial

from sympy import Expr

from tutor.algebra.linear import null_space
from tutor.mechanics.space_truss import Freedom, SpaceAssembly, describe_space_motion
from tutor.model.quantities import Quantity
from tutor.model.space_truss import AXES, SpaceTruss
from tutor.sketch.shapes import Sketch
from tutor.sketch.space_trusses import SpaceDrawing
from tutor.steps.counting.counts import KINEMATIC, confirm_counts, joint_count, reactions_counted, record_truss_counts
from tutor.steps.counting.verdict import MOST_DRAWN, record_verdict, say_always
from tutor.working.recorder import Working


def record_space_counts(work: Working, truss: SpaceTruss, names: Collection[str]) -> None:
    """Those of the counts that are named, and any that they rest on."""
    reactions = {joint: len(axes) for joint, axes in truss.supports}
    if "Ds" not in work and any(name not in KINEMATIC for name in names):
        record_truss_counts(work, reactions, len(truss.bars), len(truss.joints), 3, names)
    motions = mechanisms_of(truss)
    if any(name in KINEMATIC for name in names):
        work.step("Kinematic indeterminacy", "Each joint has 3 degrees of freedom. Each reaction removes one.")
        freedoms = work.let(
            Quantity("Dk"), 3 * joint_count(work, len(truss.joints)) - reactions_counted(work, reactions)
        )
        if "Dk_rigid" in names:
            why = "Independent conditions, if no member changes length"
            count = work.let(
                "constraints", 3 * len(truss.joints) - sum(reactions.values()) - len(motions), label="n", reason=why
            )
            work.let(Quantity("Dk_rigid"), freedoms - count)
    if "stable" in names:
        record_verdict(work, not motions, _reasons(truss, sum(reactions.values())), "truss")
        for motion in motions[:MOST_DRAWN]:
            say_always(work, f"As a mechanism, {describe_space_motion(truss, motion)}.")
            work.figure("The mechanism", partial(_drawn, work, truss, motion))
    counts = cache(SpaceAssembly(truss).counts)
    confirm_counts(work, lambda name: counts()[name])


def _reasons(truss: SpaceTruss, reactions: int) -> list[str]:
    if reactions < 6:
        return ["There are fewer than 6 reactions, and a body in space needs at least 6."]
    held: set[str] = set()
    while joint := next((each for each in truss.places if each not in held and _is_tied(truss, each, held)), None):
        held.add(joint)
    if len(held) < len(truss.places):
        return []
    return ["Taken in turn from the supports, each joint is held in three directions that are not in one plane."]


def _is_tied(truss: SpaceTruss, joint: str, held: set[str]) -> bool:
    ties = [truss.chord(bar.end) for bar in truss.bars if joint in bar.end and held & set(bar.end)]
    ties += [AXES[axis] for axis in truss.holds.get(joint, ())]
    return not null_space([dict(enumerate(tie)) for tie in ties], [0, 1, 2])


def mechanisms_of(truss: SpaceTruss) -> list[dict[Freedom, Expr]]:
    """Movements, along the axes that are not held, in which both ends of every bar go equally far along it."""
    free = [(joint, axis) for joint in truss.places for axis in range(3) if axis not in truss.holds.get(joint, ())]
    rows = [
        {
            (end.near, axis): part
            for end in (bar.end, bar.end.opposite)
            for axis, part in enumerate(truss.chord(end))
            if axis not in truss.holds.get(end.near, ())
        }
        for bar in truss.bars
    ]
    return null_space(rows, free)


def _drawn(work: Working, truss: SpaceTruss, motion: dict[Freedom, Expr]) -> Sketch:
    return SpaceDrawing(truss, work.units).mechanism(motion)
