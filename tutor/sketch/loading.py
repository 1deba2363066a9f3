"""The loads on a structure, and the figure of a question."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import dist, isclose

from sympy import Expr

from tutor.model.decks import PanelLoad, without_deck_loads
from tutor.model.loads import (
    Couple,
    JointCouple,
    JointForce,
    LackOfFit,
    Load,
    PointLoad,
    Settlement,
    SpreadCouple,
    SpreadLoad,
    SupportRotation,
    Temperature,
)
from tutor.model.structure import Structure
from tutor.model.units import DEFLECTION, INTENSITY, MOMENT_PER_LENGTH, ROTATION, TEMPERATURE, Units
from tutor.notation.markup import Markup, Word, row
from tutor.sketch.canvas import Canvas, dot, opposite, unit
from tutor.sketch.decks import deck_load_shapes, floor_shapes
from tutor.sketch.shapes import Area, Arrow, Label, Point, Shape, Sketch, Spread, Stroke, Text, Turn
from tutor.sketch.structures import StructureDrawing

_ARC_PIECES = 7


def loaded_structure(structure: Structure, units: Units, rigidities: Mapping[str, Markup] | None = None) -> Sketch:
    drawing = StructureDrawing(structure, units)
    frame = [*drawing.members(), *drawing.supports(stiffnesses=True), *drawing.hinges(), *names_clear_of_loads(drawing)]
    on_deck = deck_load_shapes(drawing, [load.joint for load in structure.loads_of(PanelLoad)])
    loads = [*floor_shapes(drawing), *on_deck, *load_shapes(drawing, without_deck_loads(structure).loads)]
    return drawing.sketch([*_water(drawing), *frame, *loads, *drawing.rigidities(rigidities), *drawing.dimensions()])


def load_shapes(drawing: StructureDrawing, loads: Sequence[Load] | None = None) -> list[Shape]:
    loads = drawing.structure.loads if loads is None else loads
    spreads = _spreads(drawing, [load for load in loads if isinstance(load, SpreadLoad)])
    reach = 32 + 16 * max((spread.level + 1 for spread in spreads), default=0) * 0.8
    shapes = [_shape(drawing, load) for load in loads if not isinstance(load, SpreadLoad | SpreadCouple)]
    shapes += [turn for load in loads if isinstance(load, SpreadCouple) for turn in _row_of_turns(drawing, load)]
    if _many_and_all_heated(drawing.structure, loads):
        shapes = [shape for shape in shapes if not isinstance(shape, Label)]  # The statement says it once.
    # A force is drawn long enough to stand clear of the spread loads.
    return [*spreads, *(_lifted(_lengthened(shape, reach), spreads) for shape in shapes)]


def names_clear_of_loads(drawing: StructureDrawing) -> list[Shape]:
    """A joint under a distributed load is named on the other side of the member, beside any support."""
    spreads = _spreads(drawing, list(drawing.structure.loads_of(SpreadLoad)))
    names: list[Shape] = []
    for joint, place in drawing.places.items():
        toward = drawing.outward(joint)
        if drawing.structure.floor_beams and len(drawing.structure.ends_at[joint]) == 2:
            toward = (1.5, -1) if joint in drawing.structure.support_at else (0, -1)
        elif len(drawing.structure.ends_at[joint]) == 2 and (over := _over(place, toward, spreads, 0.9)):
            x, y = unit(over[0].direction)
            toward = (x - 1.5 * y, y + 1.5 * x) if joint in drawing.structure.support_at else (x, y)
        names.append(Label(place, joint, toward))
    return names


def _over(place: Point, side: Point, spreads: Sequence[Spread], squarely: float) -> list[Spread]:
    """The loads that cover a place on that side. `squarely` is the least cosine between the side and their arrows."""
    return [
        spread
        for spread in spreads
        if isclose(dist(spread.start, place) + dist(place, spread.end), dist(spread.start, spread.end))
        and dot(unit(side), opposite(unit(spread.direction))) > squarely
    ]


def _lifted(shape: Shape, spreads: Sequence[Spread]) -> Shape:
    """A couple would be lost among the arrows of a distributed load, so it stands above them."""
    if not isinstance(shape, Turn) or not (over := _over(shape.at, shape.facing, spreads, 0.3)):
        return shape
    top = max(16 * (spread.level + max(spread.heights)) for spread in over)
    return replace(shape, facing=opposite(over[0].direction), lift=top + 6)


def _many_and_all_heated(structure: Structure, loads: Sequence[Load]) -> bool:
    heated = [load for load in loads if isinstance(load, Temperature)]
    return len(heated) > 3 and len(heated) == len(structure.members)


def _lengthened(shape: Shape, reach: float) -> Shape:
    return replace(shape, length=reach) if isinstance(shape, Arrow) and shape.ink == "load" else shape


def _shape(drawing: StructureDrawing, load: Load) -> Shape:
    canvas = drawing.canvas
    structure = drawing.structure
    if isinstance(load, JointForce):
        arrow = canvas.force(drawing.places[load.joint], load.direction, load.size)
        members = drawing.directions_at(load.joint)
        behind, ahead = (max(dot(way, m) for m in members) for way in (opposite(arrow.direction), arrow.direction))
        return replace(arrow, outward=behind > 0.75 and ahead < behind)
    if isinstance(load, JointCouple):
        is_within_a_beam = structure.kind == "beam" and len(structure.ends_at[load.joint]) == 2
        facing = (0.0, 1.0) if is_within_a_beam else drawing.outward(load.joint)
        return canvas.couple(drawing.places[load.joint], load.size, facing=facing)
    if isinstance(load, Settlement):
        way = canvas.point(load.direction if canvas.size(load.size) > 0 else -load.direction)
        return Arrow(drawing.places[load.joint], way, canvas.magnitude(load.size, DEFLECTION), "shape", True, 16, 26)
    if isinstance(load, SupportRotation):
        at = drawing.places[load.joint]
        text = canvas.magnitude(load.size, ROTATION)
        return Turn(at, canvas.size(load.size) > 0, text, "shape", drawing.ground(structure.support_at[load.joint]))
    member = structure.member(load.member)
    if isinstance(load, PointLoad):
        return canvas.force(drawing.on(member, canvas.size(load.at)), load.direction, load.size)
    if isinstance(load, Couple):
        return canvas.couple(drawing.on(member, canvas.size(load.at)), load.size, facing=canvas.point(-member.across))
    middle = drawing.on(member, canvas.size(member.length) * 0.4)
    return Label(middle, _strain(drawing, load), canvas.point(-member.across), "load")


def _row_of_turns(drawing: StructureDrawing, load: SpreadCouple) -> list[Turn]:
    canvas, beam = drawing.canvas, drawing.structure
    start, end = canvas.size(load.start), canvas.size(load.end)
    count = max(2, round(7 * (end - start) / canvas.size(beam.joints[-1].place.x - beam.joints[0].place.x)))
    places = [drawing.on(beam.member(load.member), start + (end - start) * (n + 0.5) / count) for n in range(count)]
    turns = [Turn(place, canvas.size(load.size) > 0) for place in places]
    turns[count // 2] = replace(turns[count // 2], label=canvas.magnitude(load.size, MOMENT_PER_LENGTH))
    return turns


def _water(drawing: StructureDrawing) -> list[Shape]:
    """A floating beam is a solid bar, half under the water level."""
    if not drawing.structure.floats:
        return []
    (left, _), *_, (right, _) = drawing.places.values()
    depth = (right - left) / 22
    level, reach = -depth / 2, 3 * depth
    mark = right + 0.6 * reach
    shapes: list[Shape] = [
        Area([(left, 0), (right, 0), (right, -depth), (left, -depth)]),
        Stroke([(left, 0), (left, -depth), (right, -depth), (right, 0)]),
        Stroke([(left - reach, level), (left, level)], "water"),
        Stroke([(right, level), (right + reach, level)], "water"),
        Area([(mark, level), (mark - depth / 3, 0), (mark + depth / 3, 0)], "water"),
        Label((mark, -depth), "water", (0, -1), "water"),
    ]
    for ripple in range(8):
        start, y = left - reach + ripple * 3.2 * depth, -depth * (1.4 + 0.4 * (ripple % 2))
        shapes.append(Stroke([(start, y), (start + 1.6 * depth, y)], "water"))
    return shapes


def _strain(drawing: StructureDrawing, load: Load) -> Text:
    canvas = drawing.canvas
    if isinstance(load, LackOfFit):
        return row(canvas.magnitude(load.size, DEFLECTION), Word(" long" if canvas.size(load.size) > 0 else " short"))
    assert isinstance(load, Temperature)
    top, bottom = (canvas.text(face, TEMPERATURE) for face in (load.top, load.bottom))
    return row(Word("rise "), top) if top == bottom else row(Word("top "), top, Word(", bottom "), bottom)


def _spreads(drawing: StructureDrawing, loads: list[SpreadLoad]) -> list[Spread]:
    canvas = drawing.canvas
    largest = max((abs(canvas.size(size)) for load in loads for size in (load.first, load.last)), default=0) or 1
    drawn: list[tuple[SpreadLoad, Spread]] = []
    for load in loads:
        spread = _spread(drawing, load, largest)
        drawn.append((load, replace(spread, level=_clear_level(canvas, load, spread.direction, drawn))))
    straight = []
    on_arcs = []
    for load, spread in drawn:
        if drawing.structure.member(load.member).arc:
            on_arcs += _over_arc(drawing, spread, load)
        else:
            straight.append(spread)
    return _run_together(straight) + on_arcs


def _spread(drawing: StructureDrawing, load: SpreadLoad, largest: float) -> Spread:
    """Its height shows its size against the largest."""
    canvas = drawing.canvas
    member = drawing.structure.member(load.member)
    start, end = (drawing.on(member, canvas.size(x)) for x in (load.start, load.end))
    first, last = canvas.size(load.first), canvas.size(load.last)
    sign = -1 if first + last < 0 else 1
    way = canvas.point(load.direction * sign)
    per = Word(" on plan" if load.per_horizontal and member.chord.y != 0 else "")

    def label(size: Expr) -> Text:
        return row(canvas.text(sign * size, INTENSITY), per) if size != 0 else ""

    if load.first == load.last:
        height = 0.6 + 0.4 * abs(first) / largest
        return Spread(start, end, way, (height, height), ("", label(load.first), ""))
    heights = 1.4 * sign * first / largest, 1.4 * sign * last / largest
    return Spread(start, end, way, heights, (label(load.first), "", label(load.last)))


def _clear_level(canvas: Canvas, load: SpreadLoad, way: Point, drawn: list[tuple[SpreadLoad, Spread]]) -> int:
    """Above the loads already drawn on the same side of the same stretch."""
    level = 0
    for other, spread in drawn:
        same_side = other.member == load.member and spread.direction == way
        overlaps = canvas.size(other.start) < canvas.size(load.end) and canvas.size(load.start) < canvas.size(other.end)
        if same_side and overlaps:
            levels_filled = 2 if max(spread.heights) > 1 else 1
            level = max(level, spread.level + levels_filled)
    return level


def _over_arc(drawing: StructureDrawing, spread: Spread, load: SpreadLoad) -> list[Spread]:
    """A load on plan is drawn level, over the top of the arc; any other follows it in short pieces."""
    member = drawing.structure.member(load.member)
    start, end = map(drawing.canvas.size, (load.start, load.end))
    points = [drawing.on(member, start + (end - start) * index / _ARC_PIECES) for index in range(_ARC_PIECES + 1)]
    if load.per_horizontal:
        top = max(y for _, y in drawing.path(member))
        return [replace(spread, start=(spread.start[0], top), end=(spread.end[0], top))]
    return [
        replace(spread, start=a, end=b, labels=spread.labels if index == _ARC_PIECES // 2 else ("", "", ""))
        for index, (a, b) in enumerate(zip(points, points[1:], strict=False))
    ]


def _run_together(spreads: list[Spread]) -> list[Spread]:
    """One load that passes over several members is drawn, and labelled, once."""
    merged: list[Spread] = []
    for spread in spreads:
        last = merged[-1] if merged else None
        level = last and last.start[1] == spread.end[1] == spread.start[1]
        if last and level and spread.labels[1] and replace(last, start=last.end, end=spread.end) == spread:
            merged[-1] = replace(last, end=spread.end)
        else:
            merged.append(spread)
    return merged
