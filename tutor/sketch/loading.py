"""The loads on a structure, and the figure of a question."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.model.loads import (
    Couple,
    JointCouple,
    JointForce,
    LackOfFit,
    Load,
    PointLoad,
    Settlement,
    SpreadLoad,
    SupportRotation,
    Temperature,
)
from tutor.model.structure import Structure
from tutor.model.units import DEFLECTION, INTENSITY, ROTATION, TEMPERATURE, Units
from tutor.notation.markup import Word, row
from tutor.sketch.canvas import dot, opposite
from tutor.sketch.shapes import Arrow, Label, Shape, Sketch, Spread, Text, Turn
from tutor.sketch.structures import StructureDrawing

_ARC_PIECES = 7


def loaded_structure(structure: Structure, units: Units) -> Sketch:
    drawing = StructureDrawing(structure, units)
    frame = [*drawing.members(), *drawing.supports(stiffnesses=True), *drawing.hinges(), *drawing.names()]
    return drawing.sketch([*frame, *load_shapes(drawing), *drawing.rigidities(), *drawing.dimensions()])


def load_shapes(drawing: StructureDrawing, loads: Sequence[Load] | None = None) -> list[Shape]:
    loads = drawing.structure.loads if loads is None else loads
    spreads = _spreads(drawing, [load for load in loads if isinstance(load, SpreadLoad)])
    reach = 32 + 16 * max((spread.level + 1 for spread in spreads), default=0) * 0.8
    shapes = [_shape(drawing, load) for load in loads if not isinstance(load, SpreadLoad)]
    heated = [load for load in loads if isinstance(load, Temperature)]
    if len(heated) > 3 and len(heated) == len(drawing.structure.members):
        shapes = [shape for shape in shapes if not isinstance(shape, Label)]  # The statement says it once.
    # A force is drawn long enough to stand clear of the spread loads.
    return [*spreads, *(replace(s, length=reach) if isinstance(s, Arrow) and s.ink == "load" else s for s in shapes)]


def _shape(drawing: StructureDrawing, load: Load) -> Shape:
    canvas, structure = drawing.canvas, drawing.structure
    if isinstance(load, JointForce):
        arrow = canvas.force(drawing.places[load.joint], load.direction, load.size)
        members = drawing.directions_at(load.joint)
        behind, ahead = (max(dot(way, m) for m in members) for way in (opposite(arrow.direction), arrow.direction))
        return replace(arrow, outward=behind > 0.75 and ahead < behind)
    if isinstance(load, JointCouple):
        return canvas.couple(drawing.places[load.joint], load.size, facing=drawing.outward(load.joint))
    if isinstance(load, Settlement):
        way = canvas.point(load.direction if canvas.size(load.size) > 0 else -load.direction)
        return Arrow(drawing.places[load.joint], way, canvas.magnitude(load.size, DEFLECTION), "shape", True, 16, 26)
    if isinstance(load, SupportRotation):
        at, text = drawing.places[load.joint], canvas.magnitude(load.size, ROTATION)
        return Turn(at, canvas.size(load.size) > 0, text, "shape", drawing.ground(structure.support_at[load.joint]))
    member = structure.member(load.member)
    if isinstance(load, PointLoad):
        return canvas.force(drawing.on(member, canvas.size(load.at)), load.direction, load.size)
    if isinstance(load, Couple):
        return canvas.couple(drawing.on(member, canvas.size(load.at)), load.size, facing=canvas.point(-member.across))
    middle = drawing.on(member, canvas.size(member.length) * 0.4)
    return Label(middle, _strain(drawing, load), canvas.point(-member.across), "load")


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
    spreads: list[Spread] = []
    for index, load in enumerate(loads):
        member = drawing.structure.member(load.member)
        start, end = (drawing.on(member, canvas.size(x)) for x in (load.start, load.end))
        first, last = canvas.size(load.first), canvas.size(load.last)
        sign = -1 if first + last < 0 else 1
        per = Word(" on plan" if load.per_horizontal and member.chord.y != 0 else "")
        texts = [row(canvas.text(sign * size, INTENSITY), per) if size != 0 else "" for size in (load.first, load.last)]
        labels: tuple[Text, Text, Text]
        if load.first == load.last:
            labels, heights = ("", texts[0], ""), (0.6 + 0.4 * abs(first) / largest,) * 2
        else:
            labels, heights = (texts[0], "", texts[1]), (1.4 * sign * first / largest, 1.4 * sign * last / largest)
        way = canvas.point(load.direction * sign)
        under = [
            spread.level + 1 + (max(spread.heights) > 1)
            for spread, other in zip(spreads, loads[:index], strict=True)
            if other.member == load.member
            and spread.direction == way
            and canvas.size(other.start) < canvas.size(load.end)
            and canvas.size(load.start) < canvas.size(other.end)
        ]
        spreads.append(Spread(start, end, way, (heights[0], heights[1]), labels, max(under, default=0)))
    pairs = [(spread, load, drawing.structure.member(load.member)) for spread, load in zip(spreads, loads, strict=True)]
    on_arcs = [part for spread, load, member in pairs if member.arc for part in _over_arc(drawing, spread, load)]
    return _run_together([spread for spread, _, member in pairs if not member.arc]) + on_arcs


def _over_arc(drawing: StructureDrawing, spread: Spread, load: SpreadLoad) -> list[Spread]:
    """A load on plan is drawn level, over the top of the arc; any other follows it in short pieces."""
    member, start, end = drawing.structure.member(load.member), *map(drawing.canvas.size, (load.start, load.end))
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
