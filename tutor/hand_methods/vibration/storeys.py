"""A frame of two storeys with rigid floors. Each storey is a spring, with k = Σ12EI/h³, and the two are in series."""

from dataclasses import dataclass

from tutor.model.masses import LumpedMass
from tutor.model.structure import Member, Structure
from tutor.model.units import STIFFNESS
from tutor.working.detail import EVERY_LEVEL
from tutor.working.recorder import Working
from tutor.working.terms import Term, add_up, named


@dataclass(frozen=True)
class Storey:
    columns: list[Member]
    floor: set[str]  # The joints at its top.


def storeys_under(frame: Structure, masses: list[LumpedMass]) -> list[Storey]:
    """The lower one first. Empty unless it is such a frame, with one of the masses swaying with each floor."""
    heights = sorted({place.y for place in frame.places.values()}, key=frame.ordering.sample)
    is_plain = not frame.hinges and not frame.releases
    is_plain &= not any(each.is_bar or each.arc or each.is_tapered or each.AE is not None for each in frame.members)
    if len(heights) != 3 or not is_plain or any(mass.movement != "dh" for mass in masses):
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


def record_storeys(work: Working, frame: Structure, storeys: list[Storey], masses: list[LumpedMass]) -> list[Term]:
    """Returns f₁₁, f₁₂ and f₂₂."""
    work.step("Storey stiffnesses")
    with work.only(*EVERY_LEVEL):
        work.say("The floors are rigid, so each storey acts as a spring. The two storeys are in series.")
    stiffnesses = []
    for number, (storey, which) in enumerate(zip(storeys, ("Lower", "Upper"), strict=True), 1):
        formula = add_up(_record_column(work, frame, column, number) for column in storey.columns)
        stiffnesses.append(work.let(f"k_{number}", formula, STIFFNESS, label=f"k_{number}", reason=f"{which} storey"))
    lower, upper = stiffnesses
    first, second = (1 / lower if mass.joint in storeys[0].floor else 1 / lower + 1 / upper for mass in masses)
    return [first, 1 / lower, second]


def _record_column(work: Working, frame: Structure, column: Member, storey: int) -> Term:
    is_hinged = any(map(frame.turns_freely_at, column.ends[0]))
    differ = len({each.EI for each in frame.members} - {None}) > 1
    EI, h = named(f"EI_{{{column.name}}}" if differ else "EI", column.rigidity), named(f"h_{storey}", column.length)
    reason = f"Column {column.name}, {'one end hinged' if is_hinged else 'both ends fixed'}"
    formula = (3 if is_hinged else 12) * EI / h**3
    return work.let(f"k_{column.name}", formula, STIFFNESS, label=f"k_{{{column.name}}}", reason=reason)
