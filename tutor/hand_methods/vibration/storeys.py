"""A frame of two storeys with rigid floors. Each storey is a spring, with k = Σ12EI/h³, and the two are in series."""

from dataclasses import dataclass
from math import copysign

from sympy import Expr

from tutor.algebra.exact import ONE
from tutor.model.masses import LumpedMass
from tutor.model.structure import Member, Structure
from tutor.model.units import STIFFNESS
from tutor.notation.numbers import decimal
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Dot, Label, Shape, Sketch, Stroke, SupportMark
from tutor.working.detail import EVERY_LEVEL
from tutor.working.recorder import Working
from tutor.working.terms import Bracket, Term, add_up, named


@dataclass(frozen=True)
class Storey:
    columns: list[Member]
    floor: set[str]  # The joints at its top.


def only_bends(frame: Structure) -> bool:
    """Whether its joints are rigid, and its members are straight, uniform and deform only by bending."""
    if frame.hinges or frame.releases:
        return False
    return not any(each.is_bar or each.arc or each.is_tapered or each.AE or each.shearing for each in frame.members)


def storeys_under(frame: Structure, masses: list[LumpedMass]) -> list[Storey]:
    """The lower one first. Empty unless it is such a frame, with one of the masses swaying with each floor."""
    heights = sorted({place.y for place in frame.places.values()}, key=frame.ordering.sample)
    if len(heights) != 3 or not only_bends(frame) or any(mass.movement != "dh" for mass in masses):
        return []
    ground, *floors = ({joint for joint, place in frame.places.items() if place.y == y} for y in heights)
    if set(frame.support_at) != ground or any(each.kind not in ("fixed", "pin") for each in frame.supports):
        return []
    storeys, counted = [], 0
    for below, floor in zip((ground, floors[0]), floors, strict=True):
        beams = [each for each in frame.members if set(each.ends[0]) <= floor and each.EI is None]
        upright = [each for each in frame.members if each.along.x == 0 and each.EI is not None]
        columns = [each for each in upright if floor.intersection(each.ends[0]) and below.intersection(each.ends[0])]
        if len(beams) != len(floor) - 1 or len(columns) < 2 or sum(mass.joint in floor for mass in masses) != 1:
            return []
        storeys.append(Storey(columns, floor))
        counted += len(beams) + len(columns)
    return storeys if counted == len(frame.members) else []


def record_storeys(work: Working, frame: Structure, storeys: list[Storey]) -> list[Term]:
    """Returns their stiffnesses."""
    work.step("Storey stiffnesses")
    with work.only(*EVERY_LEVEL):
        work.say("The floors are rigid, so this is a shear building. The columns of a storey act as one spring.")
    stiffnesses: list[Term] = []
    for number, (storey, which) in enumerate(zip(storeys, ("Lower", "Upper"), strict=True), 1):
        columns = {column.name: _column(frame, storey, column, number) for column in storey.columns}
        (first, ends), *others = columns.values()
        reason = f"{which} storey"
        if all(each.value == first.value and held == ends for each, held in others):
            formula = len(columns) * Bracket((first,))
            reason += f", {len(columns)} columns with {ends}"
        else:
            formula = add_up(
                work.let(f"k_{name}", each, STIFFNESS, label=f"k_{{{name}}}", reason=f"Column {name}, {held}")
                for name, (each, held) in columns.items()
            )
        stiffnesses.append(work.let(f"k_{number}", formula, STIFFNESS, label=f"k_{number}", reason=reason))
    return stiffnesses


def _column(frame: Structure, storey: Storey, column: Member, number: int) -> tuple[Term, str]:
    """Its stiffness, and how its ends are held."""
    letters = "EI"
    if len({each.EI for each in storey.columns}) > 1:
        letters = f"EI_{{{column.name}}}"
    elif len({each.EI for each in frame.members} - {None}) > 1:
        letters = f"EI_{number}"
    EI, h = named(letters, column.rigidity), named(f"h_{number}", column.length)
    if any(map(frame.turns_freely_at, column.ends[0])):
        return 3 * EI / h**3, "one end hinged"
    return 12 * EI / h**3, "both ends fixed"


def mode_sketch(number: int, ratio: Expr, storeys: list[Storey], canvas: Canvas) -> Sketch:
    """The building as one column, with the lower floor displaced by 1."""
    lower, upper = (canvas.size(storey.columns[0].length) for storey in storeys)
    unit = 0.3 * (lower + upper) / max(1, abs(canvas.size(ratio)))
    floors = [(unit, lower), (unit * canvas.size(ratio), lower + upper)]
    shapes: list[Shape] = [SupportMark((0, 0), "fixed"), Stroke([(0, 0), (0, lower + upper)], "dashed")]
    shapes.append(Stroke([(0, 0), *floors], "shape"))
    for (x, y), amplitude in zip(floors, (ONE, ratio), strict=True):
        shapes += [
            Stroke([(0, y), (x, y)], "thin"),
            Dot((x, y)),
            Label((x, y), decimal(amplitude), (copysign(1, x), 0)),
        ]
    return Sketch(shapes, 110, 100, f"Mode {number}")
