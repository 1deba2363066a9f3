"""The indeterminacy and stability of a space truss."""

from collections.abc import Collection
from functools import cache, partial

from sympy import Expr

from tutor.algebra.linear import null_space
from tutor.mechanics.space_truss import Freedom, SpaceAssembly, describe_space_motion
from tutor.model.quantities import Quantity
from tutor.model.space_truss import SpaceTruss
from tutor.sketch.shapes import Sketch
from tutor.sketch.space_trusses import SpaceDrawing
from tutor.steps.counting.counts import KINEMATIC, confirm_counts, joints_and_reactions, record_truss_counts
from tutor.steps.counting.verdict import MOST_DRAWN, record_verdict
from tutor.working.recorder import Working


def record_space_counts(work: Working, truss: SpaceTruss, names: Collection[str]) -> None:
    """Those of the counts that are named, and any that they rest on."""
    reactions = {joint: len(axes) for joint, axes in truss.supports}
    if any(name not in KINEMATIC for name in names):
        record_truss_counts(work, reactions, len(truss.bars), len(truss.joints), 3)
    motions = mechanisms_of(truss)
    if any(name in KINEMATIC for name in names):
        work.step("Kinematic indeterminacy", "Each of the $j$ joints can move along 3 axes, and $r$ of these are held.")
        j, r = joints_and_reactions(work, len(truss.joints), sum(reactions.values()))
        freedoms = work.let(Quantity("Dk"), 3 * j - r)
        if "Dk_rigid" in names:
            why = "Independent conditions, if no member changes length"
            count = work.let(
                "constraints", 3 * len(truss.joints) - sum(reactions.values()) - len(motions), label="n", reason=why
            )
            work.let(Quantity("Dk_rigid"), freedoms - count)
    if "stable" in names:
        record_verdict(work, 3 * len(truss.joints), len(motions), "truss")
        if sum(reactions.values()) < 6:
            work.say("There are fewer than 6 reactions, the least that can hold a body in space.")
        for motion in motions[:MOST_DRAWN]:
            work.say(f"As a mechanism, {describe_space_motion(truss, motion)}.")
            work.figure("The mechanism", partial(_drawn, work, truss, motion))
    counts = cache(SpaceAssembly(truss).counts)
    confirm_counts(work, lambda name: counts()[name])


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
