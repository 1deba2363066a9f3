"""The standard cases that are added up, each drawn with its load and its bent shape."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from tutor.algebra.exact import ZERO, tidy
from tutor.hand_methods.standard.cantilever_cases import Case
from tutor.hand_methods.standard.displacements import Displacements
from tutor.hand_methods.standard.own_loads import Acting
from tutor.hand_methods.standard.parts import AXES, Part
from tutor.mechanics.solver import analyse
from tutor.model.loads import Couple, JointCouple, JointForce, Load, PointLoad, Settlement, SpreadLoad, SupportRotation
from tutor.model.quantities import Quantity, of_joint
from tutor.model.structure import Joint, Member, Structure
from tutor.model.units import LENGTH, Units
from tutor.notation.markup import EQUALS, MINUS, Fenced, row
from tutor.sketch.bent_beams import BentBeam
from tutor.sketch.canvas import Canvas
from tutor.sketch.loading import load_shapes
from tutor.sketch.movement import deflected_shape
from tutor.sketch.shapes import Dimension, Label, Shape, Sketch, Text
from tutor.sketch.structures import StructureDrawing
from tutor.steps.standard_cases import Moment, Point, Sinking, Triangle, Turning, Udl
from tutor.steps.standard_cases.loadings import places_of
from tutor.working.recorder import Working
from tutor.working.terms import add_up, term
from tutor.working.writing import Stage, write

_SIZE = (150, 80)


def record_cases(work: Working, cases: Mapping[int, tuple[Part, Acting]], is_numbered: bool = True) -> None:
    def draw() -> list[Sketch]:
        sketches = {number: _sketch(part, [acting], work.units) for number, (part, acting) in sorted(cases.items())}
        return [replace(each, title=f"Case {number}") if is_numbered else each for number, each in sketches.items()]

    if cases:
        work.figure("The standard cases" if len(cases) > 1 else "The standard case", draw)


def record_overhangs(moves: Displacements, asked: Collection[Quantity]) -> None:
    """Where the deflection of a tip is asked: the part of it that comes from the slope at the support."""
    page, layout, structure = moves.page, moves.layout, moves.structure
    overhangs = [
        part
        for part in layout.parts
        if part.is_cantilever and layout.owners[part.first] is not part and of_joint("dv", part.last) in asked
    ]
    is_rigid = all(support.k is None and not structure.settlement_at(support.joint) for support in structure.supports)
    overhangs = [part for part in overhangs if part.first in structure.support_at and part.EI is not None]
    if structure.kind != "beam" or not is_rigid or not overhangs:
        return

    def draw() -> Sketch:
        bent = BentBeam(analyse(structure), page.work.units)
        shapes = bent.without_loads()
        for part in overhangs:
            root, tip = (structure.places[joint].x for joint in (part.first, part.last))
            shapes += bent.tangent(root, tip, _labels_at_the_tip(moves, part))
        return Sketch(shapes, 320, 110)

    page.work.figure("The deflected shape. The dashed line is the tangent at the support", draw)


def _labels_at_the_tip(moves: Displacements, part: Part) -> tuple[Text, Text, Text]:
    """The deflection from the slope at the support, that from the overhang's own bending, and their sum."""
    page = moves.page
    swing = row(page.label("θ", part.first), write(page.length(part), Stage.SYMBOLS))
    whole = page.label("δ", part.last)
    if not moves.forces.acting(part, part.way):
        return "", "", whole
    shares = moves.shares.get((part, part.length, "dv"))
    return swing, write(add_up(shares), Stage.SYMBOLS) if shares else "bending", whole


def record_cantilever_cases(cases: Sequence[Case]) -> None:
    def draw(case: Case) -> Sketch:
        sketch = _with_a_straight_end(case) if case.has_a_straight_end else _with_its_tip(case)
        return replace(sketch, title=f"Case {case.number}") if case.number else sketch

    caption = "The standard cases" if len(cases) > 1 else "The deflected shape"
    cases[0].forces.work.figure(caption, lambda: [draw(case) for case in cases])


def _with_a_straight_end(end: Case) -> Sketch:
    """It shows the two parts of the tip's deflection, and the lengths in their formulas."""
    part = end.part
    bent = BentBeam(analyse(_span(part, [end.acting])), end.forces.work.units)
    canvas = bent.drawing.canvas
    root = part.structure.places[part.first].x
    place, tip = (tidy(root + part.turn * distance) for distance in (end.reach, part.length))
    lengths = [end.length, end.forces.page.length(part)]
    a, L = (write(length, Stage.SYMBOLS) for length in lengths)
    labels = end.label("dv"), end.label("theta"), row(end.label("theta"), Fenced(row(L, MINUS, a)))
    shapes = [*bent.shapes(), *bent.straight_end(place, tip, labels)]
    if end.joint:
        shapes.append(Label((canvas.size(place), bent.level), end.joint, (part.turn, 1)))
    for level, (letter, length, x) in enumerate(zip((a, L), lengths, (place, tip), strict=True)):
        size = canvas.text(length.value, LENGTH)
        label = letter if letter == size else row(letter, EQUALS, size)
        left, right = sorted((canvas.size(root), canvas.size(x)))
        shapes.append(Dimension(left, right, label, level=level))
    return Sketch(shapes, *_SIZE)


def _with_its_tip(case: Case) -> Sketch:
    forces, part, acting, number = case.forces, case.part, case.acting, case.number
    bent = BentBeam(analyse(_span(part, [acting])), forces.work.units)
    canvas, places = bent.drawing.canvas, part.structure.places
    shapes = [*bent.shapes(), *bent.deflection(places[part.last].x, forces.page.label("δ", f"{part.last}{number}"))]
    left, right = sorted(canvas.size(places[joint].x) for joint in (part.first, part.last))
    letter, size = write(forces.page.length(part), Stage.SYMBOLS), canvas.text(part.length, LENGTH)
    return Sketch([*shapes, Dimension(left, right, letter if letter == size else row(letter, EQUALS, size))], *_SIZE)


def _sketch(part: Part, loads: list[Acting], units: Units) -> Sketch:
    span = _span(part, loads)
    drawing = StructureDrawing(span, units)
    shapes = [*deflected_shape(analyse(span), units).shapes, *load_shapes(drawing)]
    if part.structure.kind == "beam":
        shapes += _lengths(part, loads, drawing.canvas)
    return Sketch(shapes, *_SIZE)


def _lengths(part: Part, loads: list[Acting], canvas: Canvas) -> list[Shape]:
    """Between the ends and the loads, with the name of any joint at a load."""
    inner = [place for acting in loads for place in places_of(acting.loading) if place not in (0, part.length)]
    root = part.structure.places[part.first].x
    places = [ZERO, *inner, part.length]
    xs = [canvas.size(tidy(root + part.turn * place)) for place in places]
    shapes: list[Shape] = [
        Dimension(min(left, right), max(left, right), canvas.text(tidy(end - start), LENGTH))
        for (start, left), (end, right) in pairwise(zip(places, xs, strict=True))
    ]
    for place, x in zip(inner, xs[1:-1], strict=True):
        if joint := part.joint_at(place):
            shapes.append(Label((x, 0), joint, (1, 1)))
    return shapes


def _span(part: Part, loads: list[Acting]) -> Structure:
    places = part.structure.places
    first, last = (Joint(joint, places[joint]) for joint in (part.first, part.last))
    member = Member(first, last, part.EI, None, length=part.length)
    supports = part.ends.supports(part.first, part.last)
    drawn = tuple(_as_a_load(part, member.name, acting) for acting in loads)
    return Structure("frame", (first, last), (member,), supports, drawn, ordering=part.structure.ordering)


def _as_a_load(part: Part, member: str, acting: Acting) -> Load:
    loading, axis = acting.loading, AXES[part.way]
    size = term(loading.size).value * acting.sign
    if isinstance(loading, Udl):
        return SpreadLoad(member, loading.start, loading.end, size, size, axis)
    if isinstance(loading, Triangle):
        first, last = (ZERO, size) if loading.rising else (size, ZERO)
        return SpreadLoad(member, loading.start, loading.end, first, last, axis)
    joint = {0: part.first, part.length: part.last}.get(loading.at, "")
    match loading:
        case Point():
            return JointForce(joint, size, axis) if joint else PointLoad(member, loading.at, size, axis)
        case Moment():
            return JointCouple(joint, size * part.turn) if joint else Couple(member, loading.at, size * part.turn)
        case Sinking():
            return Settlement(joint, size)
        case Turning():
            return SupportRotation(joint, size * part.turn)
