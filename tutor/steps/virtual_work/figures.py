"""The figures of virtual work: the loads with each origin of x, and the M and m diagrams."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from math import radians

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import X, substitute
from tutor.algebra.functions import function_of
from tutor.model.structure import End, Member, Structure
from tutor.model.units import Units
from tutor.notation.markup import Markup
from tutor.notation.names import maths
from tutor.sketch.canvas import moved, opposite, unit
from tutor.sketch.diagrams import marked, member_diagram
from tutor.sketch.free_bodies import with_reactions
from tutor.sketch.loading import loaded_structure
from tutor.sketch.shapes import Arrow, Dimension, Dot, Label, Shape, Sketch, Stroke
from tutor.sketch.structures import StructureDrawing
from tutor.sketch.trusses import forces_in_truss
from tutor.steps.joint_forces import reactions_of
from tutor.steps.virtual_work.forces import Forces
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.segments import Segment
from tutor.working.prose import Prose, prose, series
from tutor.working.recorder import Working
from tutor.working.records import Figure

_MOST_DIAGRAMS = 3
_SECTION_ANGLE = radians(40)  # Where the section of an arc is drawn.
_HALF_PAGE, _THIRD_OF_A_PAGE = 170, 140


def load_sketch(case: LoadCase, title: str | Markup = "") -> Callable[[], Sketch]:
    """The loads, with the reactions if they have been found by now."""
    work, structure = case.work, case.structure
    reactions = {force.key: work[force].value for force in reactions_of(structure) if force in work}
    is_balanced = case.is_balanced

    def draw() -> Sketch:
        if is_balanced:
            return replace(with_reactions(structure, case.units, reactions), title=title)
        sketch = loaded_structure(structure, case.units)
        shapes = [shape for shape in sketch.shapes if not isinstance(shape, Dimension)]
        return replace(sketch, shapes=shapes, title=title)

    return draw


def record_load_figure(case: LoadCase, caption: Prose, segments: Sequence[Segment] = ()) -> None:
    """With `segments`, an arrow shows where each x is measured from."""
    draw = load_sketch(case)
    figure = Figure(caption, lambda: with_origins(draw(), case.structure, segments))
    case.work.add(figure, drawn_reactions([case]))


def drawn_reactions(cases: Sequence[LoadCase]) -> list[str]:
    """The names of those that a figure of these cases rests on. Wherever it is shown, so is their working."""
    bending = [case for case in cases if case.structure.kind != "truss" and case.is_balanced]
    return [case.work[force.target].name for case in bending for force in case.parts.reactions]


def side_by_side(structure: Structure, sketches: list[Sketch]) -> list[Sketch]:
    """Beams stand one under another. Small frames and trusses are drawn in a row, and so are three short beams."""
    if len(sketches) == 1 or len(structure.joints) > 6:
        return sketches
    if structure.kind == "beam":
        is_short = len(sketches) == 3 and len(structure.joints) <= 3
        return [replace(sketch, width=_THIRD_OF_A_PAGE, height=60) for sketch in sketches] if is_short else sketches
    return [replace(sketch, width=_HALF_PAGE, height=min(sketch.height, 120)) for sketch in sketches]


def with_origins(sketch: Sketch, structure: Structure, segments: Sequence[Segment]) -> Sketch:
    drawing = StructureDrawing(structure, Units())
    shapes = list(sketch.shapes)
    for member, origin in dict.fromkeys((segment.member, segment.origin) for segment in segments):
        shapes += _angle_mark(drawing, member, origin) if member.arc else _distance_mark(drawing, member, origin)
    points = {
        (segment.member.name, place): name
        for segment in segments
        for place, name in zip(segment.places, segment.points, strict=False)
        if name not in structure.places
    }
    return replace(sketch, shapes=[*shapes, *marked(drawing, points)])


def _distance_mark(drawing: StructureDrawing, member: Member, origin: End) -> list[Shape]:
    """Beside the member, on the side away from the usual loads."""
    way = drawing.canvas.point(member.toward(origin))
    side = drawing.canvas.point(member.across)
    if side[1] > 0:
        side = opposite(side)
    gap = drawing.extent * (0.03 if drawing.structure.kind == "beam" else 0.06)
    start = moved(moved(drawing.places[origin.near], side, gap), way, gap)
    return [Arrow(start, way, maths("x"), "thin", outward=True, length=20, gap=0)]


def _angle_mark(drawing: StructureDrawing, member: Member, origin: End) -> list[Shape]:
    """The centre, the radii to the origin and to a section, and the angle between them."""
    assert member.arc is not None
    canvas = drawing.canvas
    centre = canvas.point(member.arc.centre)
    length = canvas.size(member.length)
    reach = min(_SECTION_ANGLE * canvas.size(member.arc.radius), 0.6 * length)
    distances = [reach * step / 8 for step in range(9)]
    if origin != member.ends[0]:
        distances = [length - distance for distance in distances]
    spokes = [moved(drawing.on(member, distance), centre, -1) for distance in distances]
    beside = unit(moved(spokes[-1], spokes[-2], -1))
    return [
        Stroke([moved(centre, spokes[0], 1), centre, moved(centre, spokes[-1], 1)], "dashed"),
        Stroke([moved(centre, spoke, 0.25) for spoke in spokes], "thin"),
        Dot(centre),
        Label(moved(centre, spokes[4], 0.25), maths("θ"), unit(spokes[4]), "thin"),
        Label(moved(centre, spokes[-1], 0.6), maths("R"), beside, "thin"),
    ]


def record_force_diagrams(work: Working, segments: Sequence[Segment], cases: Sequence[Forces]) -> None:
    """The M and m diagrams of a beam or frame; or the P and k of a truss, written on its bars."""
    structure = cases[0].structure
    if len(cases) > _MOST_DIAGRAMS or any(segment.member.arc for segment in segments):
        return
    if structure.kind == "truss":
        _record_bar_diagrams(work, cases)
        return
    drawn = [(case, curves) for case in cases if (curves := _moment_curves(case, segments))]
    if not drawn:
        return

    def draw() -> list[Sketch]:
        sketches = []
        for case, curves in drawn:
            sketch = member_diagram(case.structure, work.units, curves, moments=True)
            sketches.append(replace(sketch, title=case.letters.moment))
        return side_by_side(structure, sketches)

    letters = series([prose("{}", case.letters.moment) for case, _ in drawn])
    side = "sagging positive" if structure.kind == "beam" else "drawn on the tension side"
    work.figure(prose(f"Bending moments {{}}, {side}", letters), draw)


def _moment_curves(case: Forces, segments: Sequence[Segment]) -> dict[str, Curve]:
    """By member, with x from its first joint. Empty if there is no moment anywhere."""
    if all(case.moment(segment).value == 0 for segment in segments):
        return {}
    pieces: dict[str, list[Piece]] = {}
    for segment in segments:
        moment = substitute(case.moment(segment).value, {X: segment.from_origin(X)})
        pieces.setdefault(segment.member.name, []).append(Piece(*segment.places, function_of(moment)))
    return {name: Curve(tuple(own), case.structure.ordering) for name, own in pieces.items()}


def _record_bar_diagrams(work: Working, cases: Sequence[Forces]) -> None:
    tensions = [(case, {bar.name: case.bar(bar).value for bar in case.structure.members}) for case in cases]
    drawn = [(case, forces) for case, forces in tensions if any(force != 0 for force in forces.values())]
    if not drawn:
        return

    def draw() -> list[Sketch]:
        sketches = [
            replace(forces_in_truss(case.structure, work.units, forces), title=case.letters.bar)
            for case, forces in drawn
        ]
        return side_by_side(cases[0].structure, sketches)

    letters = series([prose("{}", case.letters.bar) for case, _ in drawn])
    work.figure(prose("Member forces {}: T is tension, and C compression", letters), draw)
