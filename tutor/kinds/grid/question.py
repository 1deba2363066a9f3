"""The statement of a grid, and its figure."""

from tutor.errors import listed
from tutor.kinds.grid.model import Grid
from tutor.model.problem import Problem
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas, extent, unit
from tutor.sketch.shapes import Arrow, Dot, Label, Shape, Sketch, Stroke, SupportMark
from tutor.working.prose import Prose, prose
from tutor.working.records import Figure, Question

_DEPTHWAYS = 0.6, 0.7  # How one unit of y is drawn.


def pose(problem: Problem[Grid]) -> Question:
    plan = problem.subject.plan
    members = listed(member.name for member in plan.members)
    text = f"A horizontal grid has the members {members}, rigidly joined. It carries vertical loads."
    for words, is_fixed in (("fixed", True), ("simply supported", False)):
        if joints := [support.joint for support in plan.supports if support.holds_rotation == is_fixed]:
            text += f" It is {words} at {listed(joints)}."
    if not problem.subject.has_torsion:
        text += " Neglect torsion."
    return Question(
        prose(text), Prose(), Figure(prose("The grid, seen from above and in front"), lambda: _view(problem))
    )


def _view(problem: Problem[Grid]) -> Sketch:
    plan, canvas = problem.subject.plan, Canvas(problem.units, problem.ordering)
    in_plan = {joint: canvas.point(place) for joint, place in plan.places.items()}
    places = {joint: (x + _DEPTHWAYS[0] * y, _DEPTHWAYS[1] * y) for joint, (x, y) in in_plan.items()}
    shapes: list[Shape] = [Stroke([places[joint] for joint in member.ends[0]]) for member in plan.members]
    for support in plan.supports:
        at = places[support.joint]
        if support.holds_rotation:
            inner = places[plan.ends_at[support.joint][0].far]
            shapes.append(SupportMark(at, "fixed", unit((at[0] - inner[0], at[1] - inner[1]))))
        else:
            shapes.append(SupportMark(at, "pin"))
    for joint, at in places.items():
        shapes += [Dot(at), Label(at, joint, (-0.6, 1))]
    xs, ys = zip(*places.values(), strict=True)
    origin = min(xs) - 0.3 * extent(places.values()), min(ys)
    for axis, way in (("x", (1, 0)), ("y", unit(_DEPTHWAYS))):
        shapes.append(Arrow(origin, way, maths(axis), "thin", outward=True, length=22, gap=0))
    return Sketch(shapes, 360, 150)
