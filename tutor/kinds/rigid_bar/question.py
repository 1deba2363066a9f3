"""The statement of a problem on rigid bars, and its figures."""

from itertools import pairwise
from math import atan2, cos, dist, sin

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.errors import listed
from tutor.kinds.rigid_bar.model import RigidBars
from tutor.model.problem import Problem
from tutor.model.structure import End
from tutor.model.units import LENGTH, ROTATIONAL_STIFFNESS, STIFFNESS
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas, moved
from tutor.sketch.shapes import Arrow, Dot, Label, Point, Shape, Sketch, Stroke, SupportMark
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure, Question


def pose(problem: Problem[RigidBars]) -> Question:
    bars, units = problem.subject, problem.units
    foot, *_, top = bars.heights
    names = listed(map(str, bars.bars))
    what = f"The rigid bar {names} stands upright, with {foot} at the bottom"
    if bars.hinges:
        what = f"The rigid bars {names} stand upright, hinged together at {listed(dict(bars.hinges))}"
    lengths: dict[Expr, list[str]] = {}
    for (below, low), (above, high) in pairwise(bars.joints):
        lengths.setdefault(tidy(high - low), []).append(str(End(below, above)))
    sizes = [prose(" = ".join([*parts, "{}"]), (size, LENGTH), units=units) for size, parts in lengths.items()]
    text = prose(f"{what}. {{}}.", series(sizes))
    coils = [(support.joint, support.rotational_k) for support in bars.supports]
    springs: dict[Expr, list[str]] = {}
    for support in bars.supports:
        if support.k is not None:
            springs.setdefault(support.k, []).append(support.joint)
        else:
            text += f" {foot} is pinned." if support.joint == foot else f" {support.joint} cannot move sideways."
    for k, joints in springs.items():
        held = f"each of {listed(joints)}" if joints[1:] else joints[0]
        text += prose(f" A horizontal spring of stiffness {{}} holds {held}.", (k, STIFFNESS), units=units)
    for joint, k in (*coils, *bars.hinges):
        if k:
            where = "joins the bars at" if joint in dict(bars.hinges) else "acts at"
            coil = (k, ROTATIONAL_STIFFNESS)
            text += prose(f" A rotational spring of stiffness {{}} {where} {joint}.", coil, units=units)
    text += f" A vertical load $P$ acts down at {top}."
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


def _swayed(bars: RigidBars, canvas: Canvas, sways: dict[str, Expr]) -> tuple[dict[str, Point], list[Shape]]:
    levels = [canvas.size(height) for _, height in bars.joints]
    scale = 0.3 * (levels[-1] - levels[0]) / max(abs(canvas.size(sway)) for sway in sways.values())
    places = {joint: (scale * canvas.size(sways[joint]), canvas.size(height)) for joint, height in bars.joints}
    return places, [Stroke([(0, levels[0]), (0, levels[-1])], "dashed"), *_bars(bars, places)]


def buckled(bars: RigidBars, canvas: Canvas, sways: dict[str, Expr]) -> Sketch:
    return Sketch(_swayed(bars, canvas, sways)[1], 110, 80)


def displaced(bars: RigidBars, canvas: Canvas, sways: dict[str, Expr]) -> Sketch:
    """One bar on a pin has the forces of its springs. Any other system has its sways and rotations."""
    places, shapes = _swayed(bars, canvas, sways)
    on_springs = [each.joint for each in bars.supports if each.k is not None and places[each.joint][0]]
    if bars.pivot:
        for joint in on_springs:
            x, y = places[joint]
            shapes.append(Arrow((x, y), (-x / abs(x), 0), maths(f"F_{{{joint}}}"), "reaction", length=24))
        x, y = max(places.values(), key=lambda place: abs(place[0]))
        shapes.append(Label((0.2 * x, 0.4 * y + 0.6 * places[bars.pivot][1]), maths("θ"), (0, 0)))
        return Sketch(shapes, 140, 120)
    for joint in on_springs:
        x, y = places[joint]
        shapes += [Stroke([(0, y), (x, y)], "thin"), Label((0, y), maths(f"δ_{{{joint}}}"), (-x / abs(x), 0), "shape")]
        shapes.append(SupportMark((x, y), "spring", (x / abs(x), 0)))
    for bar in bars.bars:
        shapes += _rotation(places[bar.near], places[bar.far], f"θ_{{{bar}}}")
    return Sketch(shapes, 170, 160)


def _rotation(foot: Point, top: Point, name: str) -> list[Shape]:
    """The angle from the vertical to a bar, at its lower end."""
    if foot[0] == top[0]:
        return []
    reach = 0.5 * dist(foot, top)
    lean = atan2(top[0] - foot[0], top[1] - foot[1])
    arc = [moved(foot, (sin(lean * step / 6), cos(lean * step / 6)), reach) for step in range(7)]
    label = Label(arc[-1], maths(name), (1 if lean > 0 else -1, 0), "shape")
    return [Stroke([foot, moved(foot, (0, 1), 1.2 * reach)], "dashed"), Stroke(arc, "thin"), label]


def _bars(bars: RigidBars, places: dict[str, Point]) -> list[Shape]:
    points = list(places.values())
    shapes: list[Shape] = [Stroke(points), Arrow(points[-1], (0, -1), maths("P"))]
    shapes += [Dot(places[joint], "hinge") for joint, _ in bars.hinges]
    return shapes + [Label((x, y), joint, (1 if x > 0 else -1, 0.3)) for joint, (x, y) in places.items()]
