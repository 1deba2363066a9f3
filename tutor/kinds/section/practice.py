"""Fresh questions, and the usual slips."""

from collections.abc import Iterator

from tutor.exercises.family import Data, Draw, family
from tutor.exercises.shapes import simple_section
from tutor.exercises.slip import Rework, overriding, slip
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@family("plastic")
def shape_factor(draw: Draw) -> Data:
    """Plastic properties of a section."""
    section = simple_section(draw)
    find = ["Zp", "shape_factor", "Z"] if draw.level == 1 else [*draw.shuffled(["shape_factor", "Zp"]), "Z"]
    return {"kind": "section", "units": "N mm", "section": section, "find": find}


@slip("This is the elastic value. A fully plastic section uses Zp, taken about the equal-area axis.")
def elastic_for_plastic(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if other := {"Zp": "Z", "Mp": "My", "y_p": "y_c"}.get(value.name):
        yield Rework(instead=other, at=value.name)


@slip("Moments have been taken about the centroid. When fully plastic, the axis divides the area into equal halves.")
def centroid_as_plastic_axis(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if "y_c" in solution.values:
        yield from overriding(solution, "y_p", solution.values["y_c"].value)
