"""The statement of a problem on rigid bars, and its figures."""

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.errors import listed
from tutor.kinds.rigid_bar.model import RigidBars
from tutor.model.problem import Problem
from tutor.model.units import LENGTH, ROTATIONAL_STIFFNESS, STIFFNESS
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Arrow, Dot, Label, Point, Shape, Sketch, Stroke, SupportMark
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question


def pose(problem: Problem[RigidBars]) -> Question:
    bars, units = problem.subject, problem.units
    (foot, level), *above = bars.joints
    names = listed(map(str, bars.bars))
    what = f"The rigid bar {names} stands upright"
    if bars.hinges:
        what = f"The rigid bars {names} stand upright, hinged together at {listed(dict(bars.hinges))}"
    heights = [prose(f"{joint} is {{}}", (tidy(height - level), LENGTH), units=units) for joint, height in above]
    text = prose(f"{what}. {{}} above {foot}.", series(heights))
    coils = [(support.joint, support.rotational_k) for support in bars.supports]
    for support in bars.supports:
        if support.k is not None:
            spring = (support.k, STIFFNESS)
            text += prose(f" A horizontal spring of stiffness {{}} holds {support.joint}.", spring, units=units)
        else:
            text += f" {foot} is pinned." if support.joint == foot else f" {support.joint} cannot move sideways."
    for joint, k in (*coils, *bars.hinges):
        if k:
            where = "joins the bars at" if joint in dict(bars.hinges) else "acts at"
            coil = (k, ROTATIONAL_STIFFNESS)
            text += prose(f" A rotational spring of stiffness {{}} {where} {joint}.", coil, units=units)
    text += f" A vertical load $P$ acts down at {above[-1][0]}."
    return Question(text, Prose(), Figure(prose("The load and the springs"), lambda: _upright(problem)))


def _upright(problem: Problem[RigidBars]) -> Sketch:
    bars, canvas = problem.subject, Canvas(problem.units, problem.ordering)
    places = {joint: (0.0, canvas.size(height)) for joint, height in bars.joints}
    foot = bars.joints[0][0]
    shapes = _bars(bars, places)
    if foot not in bars.pinned:
        shapes.append(SupportMark(places[foot], "roller"))
    for support in bars.supports:
        at = places[support.joint]
        if support.k is not None:
            shapes += [SupportMark(at, "spring", (1, 0)), Label(at, canvas.text(support.k, STIFFNESS), (1, 0.7))]
        else:
            shapes.append(SupportMark(at, "pin") if support.joint == foot else SupportMark(at, "roller", (1, 0)))
    for joint, k in (*((each.joint, each.rotational_k) for each in bars.supports), *bars.hinges):
        if k:
            at = places[joint]
            shapes += [SupportMark(at, "coil"), Label(at, canvas.text(k, ROTATIONAL_STIFFNESS), (1, -0.3))]
    return Sketch([*shapes, *canvas.chain(bars.heights.values(), "left")], 140, 130)


def displaced(bars: RigidBars, canvas: Canvas, sways: dict[str, Expr]) -> Sketch:
    levels = [canvas.size(height) for _, height in bars.joints]
    scale = 0.3 * (levels[-1] - levels[0]) / max(abs(canvas.size(sway)) for sway in sways.values())
    places = {joint: (scale * canvas.size(sways[joint]), canvas.size(height)) for joint, height in bars.joints}
    shapes: list[Shape] = [Stroke([(0, levels[0]), (0, levels[-1])], "dashed"), *_bars(bars, places)]
    for support in bars.supports:
        x, y = places[support.joint]
        if support.k is not None and x:
            shapes.append(Arrow((x, y), (-x / abs(x), 0), maths(f"F_{{{support.joint}}}"), "reaction", length=24))
    if bars.pivot:
        x, y = max(places.values(), key=lambda place: abs(place[0]))
        shapes.append(Label((0.2 * x, 0.4 * y + 0.6 * places[bars.pivot][1]), maths("θ"), (0, 0)))
    return Sketch(shapes, 140, 120)


def _bars(bars: RigidBars, places: dict[str, Point]) -> list[Shape]:
    points = list(places.values())
    shapes: list[Shape] = [Stroke(points), Arrow(points[-1], (0, -1), maths("P"))]
    shapes += [Dot(places[joint], "hinge") for joint, _ in bars.hinges]
    return shapes + [Label(place, joint, (-1, 0)) for joint, place in places.items()]
