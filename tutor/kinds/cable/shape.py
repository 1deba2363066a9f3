"""Hanging a cable: its reactions, from whichever fact fixes its shape."""

from tutor.algebra.exact import same
from tutor.kinds.cable.catenary import Catenary
from tutor.kinds.cable.loaded_cable import LoadedCable
from tutor.kinds.cable.model import Cable
from tutor.kinds.cable.tensions import CABLE_LENGTH, DIP, GREATEST_DIP, Tensions
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH
from tutor.steps.extremes import extremes_of
from tutor.steps.span_points import Points
from tutor.working.detail import FULL
from tutor.working.recorder import Working


def record_hanging(work: Working, cable: Cable, points: Points, has_figure: bool = True) -> Tensions:
    if cable.self_weight is None:
        return LoadedCable(work, cable, points, has_figure)
    return Catenary(work, cable, points)


def check_given_fact(hanging: Tensions, cable: Cable) -> None:
    """A shape that was found by trial is worked forward again, as far as the fact that was given."""
    work = hanging.work
    setting = cable.setting
    if setting.kind == "length" or (cable.self_weight is not None and setting.kind != "H"):
        dip = GREATEST_DIP if setting.at is None else Quantity("dip", LENGTH, at=setting.at)
        fact = {"length": CABLE_LENGTH, "dip": dip, "lowest_at": extremes_of(DIP, "max")[1]}[setting.kind]
        with work.only(FULL):
            found = hanging.value_of(fact)
            work.say("Check: {} is {}, as it should be.", found.label, found)
        work.insist(f"the cable has the given {setting.kind}", same(found.value, setting.value))
