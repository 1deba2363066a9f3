"""The areas of the elements that are given by their sections."""

from sympy import pi

from tutor.kinds.bar.model import Bar
from tutor.model.sections import Section
from tutor.model.units import AREA
from tutor.working.recorder import Working
from tutor.working.terms import Term, named

SIZES_IN_WORDS = {
    "circle": {"d": "diameter"},
    "tube": {"d": "outer diameter", "inner": "inner diameter"},
    "rectangle": {"b": "width", "d": "depth"},
    "square": {"b": "side"},
}


def area_of(section: Section, mark: str = "") -> Term:
    """`mark` is the subscript of its sizes."""
    letters = {"d": "D", "inner": "d"} if section.shape == "tube" else {"b": "b", "d": "d"}
    sizes = [named(letters[name] + mark, size) for name, size in section.sizes]
    match section.shape:
        case "circle":
            return pi * sizes[0] ** 2 / 4
        case "tube":
            return pi * (sizes[0] ** 2 - sizes[1] ** 2) / 4
        case "square":
            return sizes[0] ** 2
    return sizes[0] * sizes[1]


def record_areas(work: Working, bar: Bar) -> None:
    sections = [element.section for element in bar.elements]
    if not any(sections):
        return
    work.step("Areas")
    if len(set(sections)) == 1 and sections[0]:
        work.show("A", area_of(sections[0]), AREA)
        return
    for number, section in enumerate(sections, start=1):
        if section:
            work.show(f"A_{number}", area_of(section, f"_{number}"), AREA)
