"""The standard cases that are added up, each drawn with its load and its bent shape."""

from collections.abc import Sequence

from tutor.algebra.exact import ZERO
from tutor.hand_methods.standard.forces import Forces
from tutor.hand_methods.standard.own_loads import Acting
from tutor.hand_methods.standard.parts import AXES, Part
from tutor.mechanics.solver import analyse
from tutor.model.loads import Couple, JointCouple, JointForce, Load, PointLoad, Settlement, SpreadLoad, SupportRotation
from tutor.model.structure import Joint, Member, Structure
from tutor.model.units import Units
from tutor.sketch.loading import load_shapes
from tutor.sketch.movement import deflected_shape
from tutor.sketch.shapes import Sketch
from tutor.sketch.structures import StructureDrawing
from tutor.steps.standard_cases import Moment, Point, Sinking, Triangle, Turning, Udl
from tutor.working.terms import term

_MOST_APART = 4  # Loads on a lone span that are each given a sketch.
_SIZE = (150, 80)


def record_cases(cases: Sequence[Forces], caption: str) -> None:
    loaded = [(part, forces.acting(part, part.way)) for forces in cases for part in forces.layout.parts]
    loaded = [(part, loads) for part, loads in loaded if loads and part.EI is not None]
    if len(cases) == len(cases[0].layout.parts) == 1 and loaded and len(loaded[0][1]) <= _MOST_APART:
        loaded = [(part, [acting]) for part, loads in loaded for acting in loads]
    work = cases[0].work
    if loaded:
        work.figure(caption, lambda: [_sketch(part, loads, work.units) for part, loads in loaded])


def _sketch(part: Part, loads: list[Acting], units: Units) -> Sketch:
    places = part.structure.places
    first, last = (Joint(joint, places[joint]) for joint in (part.first, part.last))
    member = Member(first, last, part.EI, None, length=part.length)
    supports = part.ends.supports(part.first, part.last)
    drawn = tuple(_as_a_load(part, member.name, acting) for acting in loads)
    span = Structure("frame", (first, last), (member,), supports, drawn, ordering=part.structure.ordering)
    shapes = [*deflected_shape(analyse(span), units).shapes, *load_shapes(StructureDrawing(span, units))]
    return Sketch(shapes, *_SIZE)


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
