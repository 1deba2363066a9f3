"""The stability of a unit length of a gravity dam, full and empty.

    P = wh²/2, at h/3 above the base        x_R = x_W + (P/W)(h/3), from the heel
    e = x_R − b/2                           σ = (W/b)(1 ± 6e/b)

Compression is positive, and so is eccentricity towards the toe.

1. Find the water thrust, and the weight with its distance from the heel (forces.py).
2. Find where the resultant cuts the base, and so the stresses there (stability.py).
3. Find the factors of safety against sliding and overturning.

With uplift or tail water, or with soil, whose thrust is P = Kₐwh²/2, the forces are tabulated instead (force_table.py).
Then x_R = (M_R − M_O)/ΣV is measured from the toe.

The minimum base width is in least_width.py.
"""

from dataclasses import replace
from functools import partial

from tutor.kinds.dam.least_width import record_least_base
from tutor.kinds.dam.model import DESIGN_FACTOR, Dam, is_at_least_width, wanted_of
from tutor.kinds.dam.quantities import words_for
from tutor.kinds.dam.stability import ByTable, UnderOneThrust
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.working.prose import Prose
from tutor.working.recorder import Working

_USUAL = ("P", "W", "U", "e", "stress_max", "stress_min", "fos_sliding", "fos_overturning", "least_base_width")


def _record_stability(work: Working, dam: Dam, wanted: set[str], follows_design: bool = False) -> None:
    layout = UnderOneThrust if dam.has_reservoir_only else ByTable
    stability = layout(work, dam, follows_design)
    when_full = bool(wanted & {"stress_max", "stress_min"})
    when_empty = bool(wanted & {"stress_max_empty", "stress_min_empty"})
    if not wanted or when_full or wanted & {"e", "R"}:
        stability.record_full(when_full, stresses_wanted=not wanted or when_full)
    if when_empty or "e_empty" in wanted:
        stability.record_empty(when_empty)
    elif not wanted and dam.water_depth != 0:
        work.follow_up(partial(stability.record_empty, stresses_asked=False))
    if dam.depth != 0 and (not wanted or wanted & {"fos_sliding", "fos_overturning"}):
        stability.record_safety(wanted or set(_USUAL))


def solve(problem: Problem[Dam], work: Working) -> None:
    dam = problem.subject
    wanted = wanted_of(problem)
    if wanted == {"least_base_width"}:
        record_least_base(work, dam)
    elif is_at_least_width(problem):
        least = record_least_base(work, dam)
        _record_stability(work, replace(dam, base_width=least.value), wanted, follows_design=True)
    else:
        _record_stability(work, dam, wanted)
        if "least_base_width" in wanted:
            record_least_base(work, dam, has_figure=False)
    for quantity in problem.find or [work.quantities[name] for name in _USUAL if name in work]:
        work.answer(quantity, words=words_for(quantity.name, dam))
        if note := _conclusion(work, quantity):
            work.locate_answer(note)


def _conclusion(work: Working, quantity: Quantity) -> Prose:
    """What an answer means for the dam, to stand beside it in the box."""
    value = work[quantity].value
    if not value.is_number:
        return Prose()
    if quantity.name in ("P", "W", "U", "R"):
        return work.prose(f"per {work.units.length} length")
    if quantity.name == "stress_min" and value >= 0:
        return work.prose("so no tension")
    if quantity.name.startswith("fos") and value >= DESIGN_FACTOR:
        return work.prose("safe")
    if quantity.name.startswith("fos"):
        return work.prose("fails" if value < 1 else "below the usual 1.5")
    if quantity.name == "least_base_width" and "b_design" in work and work["b_design"].value != value:
        return work.prose("{} for a factor of safety of 1.5 against sliding", work["b_design"])
    return Prose()
