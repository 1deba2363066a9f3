"""The statement of a dam problem."""

from functools import partial

from tutor.kinds.dam.figures import dam_sketch
from tutor.kinds.dam.model import Dam
from tutor.model.problem import Problem
from tutor.model.units import LENGTH, UNIT_WEIGHT
from tutor.sketch.canvas import Canvas
from tutor.working.prose import prose
from tutor.working.records import Figure, Question

_SIGNS = (
    "Forces are for a unit length of the dam. Compressive stress is positive, and so is eccentricity towards the toe."
)


def pose(problem: Problem[Dam]) -> Question:
    dam = problem.subject
    say = partial(prose, units=problem.units)
    sizes = [(size, LENGTH) for size in (dam.height, dam.top_width, dam.base_width)]
    text = say("A gravity dam is {} high, {} wide at the top and {} wide at the base.", *sizes)
    if dam.heel_batter == 0:
        text += " Its water face is vertical."
    else:
        text += say(" Its water face leans back by {} over its height.", (dam.heel_batter, LENGTH))
    text += say(
        " The water is {} deep. The masonry weighs {} and the water {}.",
        (dam.water_depth, LENGTH),
        (dam.unit_weight, UNIT_WEIGHT),
        (dam.water_unit_weight, UNIT_WEIGHT),
    )
    if dam.friction is not None:
        text += say(" The coefficient of friction at the base is {}.", dam.friction)
    return Question(
        text, say(_SIGNS), Figure(say("The dam"), lambda: dam_sketch(dam, Canvas(problem.units, problem.ordering)))
    )
