"""A dam or a wall, with what it retains and the forces on it."""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.kinds.dam.model import Dam
from tutor.model.units import PRESSURE
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas, unit
from tutor.sketch.diagrams import shaded
from tutor.sketch.shapes import Area, Arrow, Dimension, Dot, Ink, Label, Point, Shape, Sketch, Spread, Stroke

_REACH = 0.45  # Of the water or soil that is drawn, as a share of the height.


def _wall(dam: Dam, canvas: Canvas) -> list[Shape]:
    height, top, base, batter = map(canvas.size, (dam.height, dam.top_width, dam.base_width, dam.heel_batter))
    return [
        Area([(0, 0), (base, 0), (batter + top, height), (batter, height)]),
        Stroke([(-_REACH * height, 0), (_right_edge(dam, canvas), 0)], "bar"),
        Label((0, 0), "heel", (-1, -1), "thin"),
        Label((base, 0), "toe", (1, -1), "thin"),
    ]


def _right_edge(dam: Dam, canvas: Canvas) -> float:
    return canvas.size(dam.base_width) + canvas.size(dam.height) * (0.15 if dam.tail_water == 0 else 0.3)


def _retained_ink(dam: Dam) -> Ink:
    return "ghost" if dam.soil else "water"


def _tail_water_edge(dam: Dam, canvas: Canvas) -> Point:
    """Where its surface meets the dam."""
    base, back = canvas.size(dam.base_width), canvas.size(dam.base_width - dam.top_width - dam.heel_batter)
    return base - back * canvas.size(dam.tail_water / dam.height), canvas.size(dam.tail_water)


def dam_sketch(dam: Dam, canvas: Canvas) -> Sketch:
    height, depth, top, base, batter = map(
        canvas.size, (dam.height, dam.depth, dam.top_width, dam.base_width, dam.heel_batter)
    )
    left, right = -_REACH * height, _right_edge(dam, canvas)
    surface = (left, depth), (batter * depth / height, depth)
    shapes = _wall(dam, canvas)
    if depth > 0:
        shapes.append(Area([*surface, (0, 0), (left, 0)], _retained_ink(dam)))
    if dam.soil:
        shapes.append(Label((left / 2, depth / 2), "soil", (0, 0), "thin"))
    if dam.surcharge != 0:
        shapes.append(Spread(*surface, (0, -1), labels=("", canvas.text(dam.surcharge, PRESSURE), "")))
    if dam.tail_water != 0:
        edge = _tail_water_edge(dam, canvas)
        shapes.append(Area([(base, 0), (right, 0), (right, edge[1]), edge], "water"))
    shapes.append(Stroke([(batter + top, height), (right, height)], "ghost"))
    shapes += [Stroke([(x, y), (x, -0.12 * height)], "ghost") for x, y in {0: 0, base: 0, batter: height}.items()]
    sizes = canvas.chain([ZERO, dam.heel_batter])
    sizes += canvas.chain([ZERO, dam.base_width], level=2 if sizes else 0)
    sizes += canvas.chain([ZERO, dam.tail_water], "right")
    sizes += canvas.chain([ZERO, dam.height], "right", level=0 if dam.tail_water == 0 else 1)
    sizes += canvas.chain([dam.heel_batter, dam.heel_batter + dam.top_width], "above")
    if dam.depth != dam.height:
        sizes += canvas.chain([ZERO, dam.depth], "left")
    return Sketch([*shapes, *sizes], 260, 125)


def dam_forces(
    dam: Dam,
    canvas: Canvas,
    weights: Sequence[tuple[str, Expr]],
    resultant: tuple[Expr, Expr] | None,
    is_at_limit: bool = False,
) -> Sketch:
    """Each weight has its label and its distance from the heel.

    The `resultant` has the place where it cuts the base, and the ratio of its horizontal to its vertical component.
    With `is_at_limit`, it is at the end of the middle third.
    """
    height, depth, base, batter = map(canvas.size, (dam.height, dam.depth, dam.base_width, dam.heel_batter))
    shapes = _wall(dam, canvas)
    if depth > 0:
        shapes += _pressure_behind(dam, depth, batter * depth / height, height)
    if batter > 0 or not dam.has_reservoir_only:
        corners = (batter, batter + canvas.size(dam.top_width))
        shapes += [Stroke([(x, 0), (x, height)], "dashed") for x in corners if 0 < x < base]
    if batter > 0 and depth > 0:
        shapes.append(Area([(0, 0), (batter * depth / height, depth), (0, depth)], _retained_ink(dam)))
    if dam.tail_water != 0:
        edge = _tail_water_edge(dam, canvas)
        shapes.append(Area([(base, 0), (base, edge[1]), edge], "water"))
        shapes.append(Arrow((base, edge[1] / 3), (-1, 0), maths("P_t")))
    for label, arm in weights:
        x = canvas.size(arm)
        tips = {"W_w": 0.93 * depth, "W_s": 0.7 * depth, "W_q": depth, "W_t": canvas.size(dam.tail_water)}
        if label in tips:
            shapes.append(Arrow((x, tips[label]), (0, -1), maths(label), length=30, gap=0))
        else:
            level = 0.25 * height if x < batter else 0.8 * min(height, _height_at(dam, canvas, x))
            shapes.append(Arrow((x, level), (0, -1), maths(label), outward=True, length=22))
    if dam.uplift != 0:
        shapes += _uplift(dam, canvas)
    if resultant is not None:
        reach, lean = map(canvas.size, resultant)
        shapes += _resultant(dam, canvas, reach, lean, is_at_limit)
    if is_at_limit and dam.has_reservoir_only and batter == 0:
        arm = canvas.size(weights[0][1])
        shapes += [Stroke([(arm, 0.6 * height), (arm, height)], "ghost"), Dimension(0, arm, maths("x_W"), "above")]
    if batter > 0 and depth > 0:  # The narrow parts at the heel need room for their labels.
        return Sketch(shapes, 420, 290)
    is_slender = base < 0.6 * height and not dam.has_reservoir_only  # So do the weights of a narrow wall.
    return Sketch(shapes, 340, 230 if dam.uplift != 0 or is_slender else 180)


def _height_at(dam: Dam, canvas: Canvas, x: float) -> float:
    height, top, base, batter = map(canvas.size, (dam.height, dam.top_width, dam.base_width, dam.heel_batter))
    if x < batter:
        return height * x / batter
    return height if x <= batter + top else height * (base - x) / (base - batter - top)


def _pressure_behind(dam: Dam, depth: float, wet_batter: float, height: float) -> list[Shape]:
    """The triangle stands clear of the face."""
    edge = -0.16 * height
    reach = edge - 0.35 * height
    shapes: list[Shape] = [
        Area([(edge, depth), (edge, 0), (reach, 0)], _retained_ink(dam)),
        Stroke([(reach, depth), (wet_batter, depth)], "dashed"),
        Stroke([(reach, depth / 3), (edge, depth / 3)], "ghost"),
        Label(((reach + edge) / 2, 0), maths("K_a wh" if dam.soil else "wh"), (0, -1), "thin"),
        Arrow((wet_batter / 3, depth / 3), (1, 0), maths("P" if dam.surcharge == 0 else "P_s"), length=76),
        Dimension(0, depth / 3, maths("h/3"), "left"),
        Dimension(0, depth, maths("h"), "left", 1 if dam.surcharge == 0 else 2),
    ]
    if dam.surcharge != 0:
        shapes.append(Area([(edge, 0), (edge / 3, 0), (edge / 3, depth), (edge, depth)], "ghost"))
        shapes.append(Label((2 * edge / 3, depth), maths("K_a q"), (-1, 1), "thin"))
        shapes.append(Arrow((wet_batter / 2, depth / 2), (1, 0), maths("P_q"), length=60))
        shapes.append(Dimension(0, depth / 2, maths("h/2"), "left", 1))
    return shapes


def _uplift(dam: Dam, canvas: Canvas) -> list[Shape]:
    """Its pressure diagram, below the base."""
    height, base = canvas.size(dam.height), canvas.size(dam.base_width)
    heads = canvas.size(dam.uplift * dam.water_depth), canvas.size(dam.tail_water)
    top = -0.14 * height
    at_heel, at_toe = (top - 0.22 * height * head / max(heads) for head in heads)
    shapes: list[Shape] = [Area([(0, top), (base, top), (base, at_toe), (0, at_heel)], "water")]
    shapes.append(Label((0, (top + at_heel) / 2), maths("p_1"), (-1, 0), "thin"))
    if dam.tail_water == 0:
        return [*shapes, Arrow((base / 3, top), (0, 1), maths("U"))]
    return [
        *shapes,
        Stroke([(0, at_toe), (base, at_toe)], "dashed"),
        Label((base, (top + at_toe) / 2), maths("p_2"), (1, 0), "thin"),
        Arrow((base / 2, top), (0, 1), maths("U_1"), length=24),
        Arrow((base / 3, at_toe), (0, 1), maths("U_2"), length=24),
    ]


def _resultant(dam: Dam, canvas: Canvas, reach: float, lean: float, is_at_limit: bool) -> list[Shape]:
    base = canvas.size(dam.base_width)
    datum = 0 if dam.has_reservoir_only else base  # Moments are taken about it.
    limit = "2b/3" if dam.has_reservoir_only else "b/3"
    foot = -canvas.size(dam.height) * (0.1 if dam.uplift == 0 else 0.45)
    return [
        Arrow((reach, 0), unit((lean, -1)), maths("R"), "reaction", length=40, gap=0),
        Stroke([(base / 3, 0), (2 * base / 3, 0)], "tension"),
        *(Dot((x, 0)) for x in (base / 3, 2 * base / 3)),
        Label((base / 2, 0), "middle third", (0, -1), "tension"),
        *(Stroke([(x, 0), (x, foot)], "ghost") for x in (datum, reach)),
        Dimension(min(base / 2, reach), max(base / 2, reach), maths("b/6" if is_at_limit else "e")),
        Dimension(min(datum, reach), max(datum, reach), maths(limit if is_at_limit else "x_R"), level=1),
    ]


def base_pressure(canvas: Canvas, at_heel: Expr, at_toe: Expr) -> Sketch:
    stresses = {"heel": at_heel, "toe": at_toe}
    points = [(float(x), canvas.size(stress)) for x, stress in enumerate(stresses.values())]
    scale = -0.35 / max(abs(stress) for _, stress in points)
    shapes = shaded(points, lambda x, stress: (x, stress * scale))
    for (x, height), (name, stress) in zip(points, stresses.items(), strict=True):
        away = -1 if height >= 0 else 1
        shapes.append(Label((x, height * scale), canvas.text(stress, PRESSURE), (0, away), "positive"))
        shapes.append(Label((x, 0), name, (0, -away), "thin"))
    return Sketch([*shapes, Stroke([(0, 0), (1, 0)], "bar")], 170, 80)
