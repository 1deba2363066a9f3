"""The statement of a dam problem."""

from collections.abc import Collection
from functools import partial

from tutor.kinds.dam.figures import dam_sketch
from tutor.kinds.dam.model import Dam, DamToDesign, Soil, wanted_of
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import ANGLE, LENGTH, PRESSURE, UNIT_WEIGHT
from tutor.questions.single_spans import Say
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
    name = "masonry retaining wall" if dam.soil else "masonry dam"
    if dam.top_width == 0:
        text = say(f"A triangular {name} is {{}} high and {{}} wide at the base.", height, base)
    elif dam.top_width == dam.base_width:
        text = say(f"A rectangular {name} is {{}} high and {{}} wide.", height, base)
    elif isinstance(dam, DamToDesign):
        text = say(f"A trapezoidal {name} is {{}} high and {{}} wide at the top.", height, top)
    else:
        text = say(
            f"A trapezoidal {name} is {{}} high, {{}} wide at the top and {{}} wide at the base.", height, top, base
        )
    face = "earth face" if dam.soil else "water face"
    if dam.heel_batter == 0:
        text += f" Its {face} is vertical."
    else:
        text += say(f" Its {face} has a batter of {{}} over the full height.", (dam.heel_batter, LENGTH))
    text += _soil(dam, dam.soil, say) if dam.soil else _water(dam, say)
    if dam.friction is not None:
        text += say(" The coefficient of friction at the base is {}.", dam.friction)
    if "least_base_width" in wanted_of(problem):
        text += " The minimum base width is that for no tension"
        text += "." if dam.friction is None else " and no sliding (a factor of safety of 1)."
    return Question(
        text,
        Prose(),
        Figure(say(f"The {dam.noun}"), lambda: dam_sketch(dam, Canvas(problem.units, problem.ordering))),
        signs_for=_signs_for,
        title="Stability of a retaining wall" if dam.soil else "",
    )


def _water(dam: Dam, say: Say) -> Prose:
    text = say(" It retains water to a depth of {}.", (dam.water_depth, LENGTH))
    if dam.tail_water != 0:
        text += say(" The tail water is {} deep.", (dam.tail_water, LENGTH))
    if dam.uplift != 0:
        share = Prose() if dam.uplift == 1 else say("{} times ", dam.uplift)
        at_toe = "zero" if dam.tail_water == 0 else "the pressure of the tail water"
        text += say(f" The uplift varies from {{}}the full water pressure at the heel to {at_toe} at the toe.", share)
    elif dam.tail_water != 0:
        text += " Neglect uplift."
    weights = (dam.unit_weight, UNIT_WEIGHT), (dam.water_unit_weight, UNIT_WEIGHT)
    return text + say(" The unit weight of masonry is {}, and that of water is {}.", *weights)


def _soil(dam: Dam, soil: Soil, say: Say) -> Prose:
    text = say(" It retains soil level with its top.")
    if soil.height != dam.height:
        text = say(" It retains level soil to a height of {}.", (soil.height, LENGTH))
    if soil.surcharge != 0:
        text += say(" The soil carries a surcharge of {}.", (soil.surcharge, PRESSURE))
    weights = (dam.unit_weight, UNIT_WEIGHT), (soil.unit_weight, UNIT_WEIGHT)
    text += say(" The unit weight of masonry is {}, and that of the soil is {}.", *weights)
    if soil.phi is None:
        return text + say(" The coefficient of active earth pressure is {}.", soil.Ka)
    return text + say(" The angle of repose of the soil is {}.", (soil.phi, ANGLE))
