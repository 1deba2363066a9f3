"""The possible hinges, their names, and the independent mechanisms."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

from tutor.algebra.exact import tidy
from tutor.errors import listed
from tutor.hand_methods.plastic.question import PlasticQuestion
from tutor.hand_methods.plastic.redundancy import record_redundancy
from tutor.hand_methods.plastic.trials import Trial, at_its_worst
from tutor.mechanics.limit.kinematics import Coordinate, HingeKinematics, Mechanism
from tutor.mechanics.limit.sections import CriticalSection, area_of
from tutor.model.structure import Member, Structure
from tutor.model.units import FORCE, LENGTH, MOMENT
from tutor.sketch.mechanisms import possible_hinges
from tutor.working.detail import EXAM, FULL
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working
from tutor.working.terms import given

_LETTERS = "ABCDEFGHJKNQRSTUYZ"  # Without those that stand for loads, lengths and forces.


@dataclass(frozen=True)
class Hinges:
    names: dict[CriticalSection, str]  # In order along each member.
    independent: dict[Coordinate, Trial]
    keys: list[Coordinate]  # Of every independent mechanism, shown or not.

    @property
    def bends(self) -> list[CriticalSection]:
        """Those that are plastic hinges, and not bars that yield."""
        return [section for section in self.names if section.kind != "bar"]


def hinges_of(question: PlasticQuestion) -> Hinges:
    states = question.collapse.states
    kinematics = HingeKinematics(states.assembly, {section: section.middle for section in states.limited})
    basis = kinematics.independent([section for section in states.limited if states.is_determinate(section)])
    trials = {
        key: at_its_worst(mechanism, states.sought, [other for other in basis if other != key])
        for key, mechanism in basis.items()
    }
    left_out = _needless(question, trials)
    sections = [section for section in states.limited if section not in left_out]
    place = {section: index for index, section in enumerate(sections)}

    def textbook_order(key: Coordinate) -> tuple[int, int]:
        """Beams, then sways, then joints."""
        if isinstance(key, CriticalSection):
            return 0, place[key]
        first_hinge = min(place[section] for section in basis[key].hinges)
        return (2 if key.kind == "turn" else 1), first_hinge

    shown = sorted((key for key in trials if key not in left_out), key=textbook_order)
    shown.sort(key=lambda key: trials[key].value is None)  # Those that matter only in combination come last.
    return Hinges(_names(question, sections), {key: trials[key] for key in shown}, list(basis))


def _needless(question: PlasticQuestion, trials: dict[Coordinate, Trial]) -> set[CriticalSection]:
    """Under a UDL, a section counts only if the moment can peak there. Each loaded span keeps at least one."""
    structure = question.structure
    needless = set()
    for member in structure.members:
        inner = [key for key in trials if isinstance(key, CriticalSection) and key.is_inner and key.member is member]
        spare = [
            section
            for section in inner
            if section.kind in ("edge", "peak") and not trials[section].free and section not in question.collapse.places
        ]
        overhangs = any(_is_tip(structure, end.near) for end in member.ends)
        if spare and spare == inner and not overhangs:
            spare.remove(min(spare, key=lambda section: trials[section].rank))
        needless.update(spare)
    return needless


def _is_tip(structure: Structure, joint: str) -> bool:
    return len(structure.ends_at[joint]) == 1 and joint not in structure.support_at


def _names(question: PlasticQuestion, sections: list[CriticalSection]) -> dict[CriticalSection, str]:
    """A joint's name where that is enough; CB for the end C of member CB where it is not; else a fresh letter."""
    joints = question.problem.subject.places
    taken = {*joints, *(name[0] for name in joints), *(symbol.name for symbol in question.problem.symbols)}
    fresh: Iterator[str] = (name for n in count() for letter in _LETTERS if (name := f"{letter}{n or ''}") not in taken)
    at_joints = [section.member_end.near for section in sections if section.kind == "end"]
    names = {}
    points = {place: name for name, place in joints.items()}
    for section in sections:
        if section.kind == "bar":
            names[section] = section.member.name
        elif section.kind == "end":
            end = section.member_end
            names[section] = end.near if at_joints.count(end.near) == 1 else str(end)
        elif section.kind == "peak":
            names[section] = next(fresh)
        else:
            point = section.member.point(section.start)
            if point not in points:
                points[point] = next(fresh)
            names[section] = points[point]
            if section.kind == "couple":
                names[section] += "′" if section.left else "″"
    return names


def title_of(key: Coordinate, mechanism: Mechanism, names: dict[CriticalSection, str]) -> str:
    structure = mechanism.assembly.structure
    if isinstance(key, CriticalSection) and key.kind == "bar":
        bars = [section.member.name for section in mechanism.hinges if section.kind == "bar"]
        return f"{bars[0]} yields" if len(bars) == 1 else f"{listed(bars)} yield"
    if isinstance(key, CriticalSection) and key.is_inner:
        return f"beam {key.member.name}"
    if isinstance(key, CriticalSection):
        return f"one hinge, at {names.get(key, key.member_end.near)}"
    if key.kind == "turn":
        return f"joint {key.place}"
    turning = [m for m in structure.members if not m.is_bar and mechanism.parts[m.name][0].turn != 0]
    if all(mechanism.movement(joint).x == 0 for joint in structure.places):
        return f"beam {listed(member.name for member in turning)}"
    rafters = [end.near for m in turning if m.chord.x != 0 and m.chord.y != 0 for end in m.ends]
    return "gable" if len(set(rafters)) < len(rafters) else "sway"


def record_hinges(work: Working, question: PlasticQuestion, hinges: Hinges) -> None:
    structure = question.structure
    states = question.collapse.states
    bars = [section.member for section in hinges.names if section.kind == "bar"]
    work.step("Plastic hinges" if hinges.bends else "Yield forces")
    if hinges.bends:
        _list_possible_hinges(work, question, hinges)
    if bars:
        _record_squash_loads(work, bars)
    yielding = {section.member.name for section in states.limited}
    if strong := [m.name for m in structure.members if m.name not in yielding and (m.EI is None or m.is_bar)]:
        subject = "they are" if len(strong) > 1 else "it is"
        work.say(f"No strength is given for {listed(strong)}, so {subject} taken not to yield.")
    what = "Hinges"
    if bars:
        what = "Hinges or yielded bars" if hinges.bends else "Yielded bars"
    with work.only(EXAM, FULL):
        D = record_redundancy(work, states)
        work.let("hinges_needed", D + 1, label="n", reason=f"{what} for complete collapse")
    with work.only(EXAM, FULL) if len(hinges.independent) > 1 else work.only(FULL):
        places = "Places that can yield" if bars else "Possible hinges"
        N = work.let("possible_hinges", len(hinges.names), label="N", reason=places)
        found = work.let("independent_mechanisms", N - D, label="i", reason="Independent mechanisms")
    work.confirm(found, lambda: tidy(len(hinges.independent)))


def _list_possible_hinges(work: Working, question: PlasticQuestion, hinges: Hinges) -> None:
    sections, names = hinges.bends, hinges.names
    work.explain(
        "A plastic hinge forms where the bending moment is a maximum: at a fixed end, a rigid joint or a point load, "
        "or where the shear force is zero under a distributed load."
    )
    if len({section.strength for section in sections}) == 1:
        places = [_named_place(work, question, section, names[section]) for section in sections]
        work.say("Plastic hinges can form at {}." if len(places) > 1 else "A hinge can form at {}.", series(places))
    else:
        work.say("Where two members meet, the hinge forms in the weaker one.")
        strength = "Plastic moment"
        if all(section.capacity.is_number for section in sections):
            strength += f" ({work.units.text(MOMENT)})"
        rows = [[names[section], _where(work, section), section.strength] for section in sections]
        with work.only(EXAM, FULL):
            work.table(["Hinge", "Position", strength], rows)
    with work.only(FULL):
        work.figure("Possible plastic hinges", lambda: possible_hinges(question.structure, work.units, names))


def _named_place(work: Working, question: PlasticQuestion, section: CriticalSection, name: str) -> Prose:
    if name in question.problem.subject.places:
        return Prose((name,))
    return work.prose(f"{name} ({{}})", _where(work, section))


def _record_squash_loads(work: Working, bars: list[Member]) -> None:
    work.say("A bar yields in tension or compression at the force $f_y A$, and then carries no more.")
    for bar in bars:
        f_y, A = given(f_y=bar.fy, A=area_of(bar))
        work.let(f"Ny_{bar.name}", f_y * A, FORCE, label=f"N_{{y,{bar.name}}}")


def _where(work: Working, section: CriticalSection) -> Prose:
    member = section.member
    if section.kind == "end":
        return work.prose(f"end {section.member_end.near} of {member.name}")
    if section.kind == "peak":
        if section.start == 0 and section.end == member.length:
            return work.prose(f"in {member.name}, at zero shear")
        text = f"in {member.name}, at zero shear between {{}} and {{}} from {member.start.name}"
        return work.prose(text, (section.start, LENGTH), (section.end, LENGTH))
    text = f"in {member.name}, {{}} from {member.start.name}"
    if section.kind == "couple":
        text += ", just before the couple" if section.left else ", just after the couple"
    return work.prose(text, (section.start, LENGTH))
