"""The statement of a problem on elastic constants, and its figures."""

from tutor.kinds.elasticity import data_sentence
from tutor.kinds.material.model import Material, TensionTest
from tutor.model.problem import Problem
from tutor.model.units import AREA, DEFLECTION, FORCE, RATIO, STRESS, Units
from tutor.notation.markup import EQUALS, row
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Area, Arrow, Dimension, Label, Shape, Sketch, Stroke
from tutor.working.prose import Prose, prose
from tutor.working.records import Figure, Question


def pose(problem: Problem[Material]) -> Question:
    material, units, test = problem.subject, problem.units, problem.subject.test
    constants = [("E", material.E, STRESS), ("G", material.G, STRESS), ("K", material.K, STRESS)]
    data = data_sentence([*constants, ("ν", material.nu, RATIO), ("f_y", material.fy, STRESS)], units)
    if test is None:
        return Question(prose("A material is elastic and isotropic.") + data, Prose())
    canvas = Canvas(units, problem.ordering)
    figure = Figure(prose("The bar, before and after loading (not to scale)"), lambda: _bar(test, canvas))
    return Question(_test_in_words(test, units) + data, Prose(), figure)


def _test_in_words(test: TensionTest, units: Units) -> Prose:
    phrases = (
        (" of diameter {}", test.d, DEFLECTION),
        (" of area {}", test.area, AREA),
        (" is tested in tension.", None, None),
        (" The load is {}.", test.load, FORCE),
        (" The gauge length is {}.", test.length, DEFLECTION),
        (" The extension is {}.", test.extension, DEFLECTION),
        (" The diameter decreases by {}.", test.contraction, DEFLECTION),
    )
    text = prose("A bar")
    for words, value, dimension in phrases:
        if dimension is None:
            text += words
        elif value is not None:
            text += prose(words, (value, dimension), units=units)
    return text


def _bar(test: TensionTest, canvas: Canvas) -> Sketch:
    load = maths("P") if test.load is None else canvas.text(test.load, FORCE)
    shapes: list[Shape] = [Area([(0, -0.6), (8, -0.6), (8, 0.6), (0, 0.6)])]
    shapes.append(Stroke([(0, -0.42), (9, -0.42), (9, 0.42), (0, 0.42), (0, -0.42)], "dashed"))
    shapes += [Arrow((0, 0), (-1, 0), load, outward=True), Arrow((9, 0), (1, 0), load, outward=True)]
    length = maths("L") if test.length is None else canvas.text(test.length, DEFLECTION)
    shapes += [Dimension(0, 8, length), Dimension(8, 9, maths("δL"))]
    if test.contraction is not None:
        shapes.append(Label((4, 0), maths("d − |δd|"), (0, 0), "thin"))
        shapes.append(Stroke([(2.4, -0.42), (2.4, 0.42)], "thin"))
    if test.d is not None:
        shapes.append(Label((4, 0.6), row(maths("d"), EQUALS, canvas.text(test.d, DEFLECTION))))
    return Sketch(shapes, 200, 60)


def resilience_sketch() -> Sketch:
    shapes: list[Shape] = [Area([(0, 0), (1, 0), (1, 1)], "positive"), Stroke([(0, 0), (1, 1), (1.6, 1)], "shape")]
    shapes += [Stroke([(0, 1.2), (0, 0), (1.7, 0)], "thin"), Stroke([(0, 1), (1, 1)], "dashed")]
    shapes += [Label((0, 1.2), "stress", (0, 1), "thin"), Label((1.7, 0), "strain", (1, 0), "thin")]
    shapes += [Label((0, 1), maths("f_y"), (-1, 0)), Label((1, 0), maths("f_y/E"), (0, -1))]
    return Sketch([*shapes, Label((0.68, 0.3), maths("u_r"), (0, 0))], 130, 85)
