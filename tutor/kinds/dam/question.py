"""The statement of a dam problem."""

from collections.abc import Collection
from functools import partial

from tutor.kinds.dam.figures import dam_sketch
from tutor.kinds.dam.model import Dam, DamToDesign, wanted_of
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH, UNIT_WEIGHT
from tutor.sketch.canvas import Canvas
from tutor.working.prose import Prose, prose
from tutor.working.records import Figure, Question


def _signs_for(shown: Collection[Quantity]) -> Prose:
    names = {quantity.name for quantity in shown}
    sentences = []
    if names & {"e", "e_empty"}:
        sentences.append("Eccentricity is positive towards the toe.")
    if any(name.startswith("stress") for name in names):
        sentences.append("Compressive stress is positive.")
    return prose(" ".join(sentences))


def pose(problem: Problem[Dam]) -> Question:
    dam = problem.subject
    say = partial(prose, units=problem.units)
    height, top, base = ((size, LENGTH) for size in (dam.height, dam.top_width, dam.base_width))
    if dam.top_width == 0:
        text = say("A triangular masonry dam is {} high and {} wide at the base.", height, base)
    elif dam.top_width == dam.base_width:
        text = say("A rectangular masonry dam is {} high and {} wide.", height, base)
    elif isinstance(dam, DamToDesign):
        text = say("A trapezoidal masonry dam is {} high and {} wide at the top.", height, top)
    else:
        text = say(
            "A trapezoidal masonry dam is {} high, {} wide at the top and {} wide at the base.", height, top, base
        )
    if dam.heel_batter == 0:
        text += " Its water face is vertical."
    else:
        text += say(" Its water face has a batter of {} over the full height.", (dam.heel_batter, LENGTH))
    text += say(
        " It retains water to a depth of {}. The unit weight of masonry is {}, and that of water is {}.",
        (dam.water_depth, LENGTH),
        (dam.unit_weight, UNIT_WEIGHT),
        (dam.water_unit_weight, UNIT_WEIGHT),
    )
    if dam.friction is not None:
        text += say(" The coefficient of friction at the base is {}.", dam.friction)
    if "least_base_width" in wanted_of(problem):
        text += " The minimum base width is that for no tension"
        text += "." if dam.friction is None else " and no sliding (a factor of safety of 1)."
    return Question(
        text,
        Prose(),
        Figure(say("The dam"), lambda: dam_sketch(dam, Canvas(problem.units, problem.ordering))),
        signs_for=_signs_for,
    )
