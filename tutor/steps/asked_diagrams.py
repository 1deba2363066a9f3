"""The SFD and the BMD, where the question asks for them.

After the reactions come the shear forces from left to right, then the moments of each span in turn, then the diagrams.
Every number on a diagram has its working above it.
"""

from collections.abc import Collection, Iterator

from sympy import Expr

from tutor.algebra.exact import X
from tutor.model.quantities import Quantity
from tutor.model.structure import Member
from tutor.model.units import FORCE, LENGTH
from tutor.steps.contraflexure import record_contraflexure_table
from tutor.steps.end_shears import SHEARS_STEP, record_span_free_bodies, shear_name
from tutor.steps.free_moments import record_free_moments
from tutor.steps.internal_forces import InternalForces, moment_at_end
from tutor.steps.joint_forces import DIAGRAMS_STEP, reactions_of, record_balance_check
from tutor.steps.key_ordinates import Ordinates, members_to_work
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.prose import Prose, prose, series
from tutor.working.recorder import Working
from tutor.working.records import Heading, Table, TableRow
from tutor.working.terms import Term, add_up, distance, terms_of
from tutor.working.writing import Stage, write

DRAWN_STEP = "diagrams asked for"


def diagrams_asked(work: Working) -> list[str]:
    """SF, BM, both or neither."""
    if work.problem is None or work.is_a_case:
        return []
    return [name for name in ("SF", "BM") if name in work.problem.diagrams]


def is_read_off(work: Working, quantity: Quantity) -> bool:
    """Whether it is the maximum or minimum of a diagram that is asked for."""
    return quantity.name in ("max", "min") and quantity.of is not None and quantity.of.key in diagrams_asked(work)


def start_drawing(work: Working) -> None:
    titles = {"SF": "shear force", "BM": "bending moment"}
    words = [titles[name] for name in diagrams_asked(work)]
    work.step(f"{' and '.join(words)} diagram{'s' if words[1:] else ''}".capitalize(), key=DRAWN_STEP)


def record_asked_diagrams(forces: InternalForces, with_single_loads: bool = True) -> None:
    """Without `with_single_loads`, the method has worked the free moment of each single standard load."""
    work, structure = forces.work, forces.structure
    names = diagrams_asked(work)
    needs_shears = _needs_shears(forces)
    reactions = [each for each in reactions_of(structure) if each.name != "M" and each in work]
    on_the_page = [work[each].name for each in reactions if needs_shears]
    work.reveal(on_the_page)
    if needs_shears and any(step.key == SHEARS_STEP for step in work.steps):  # Or a reaction came from that sum.
        with work.only(EXAM):
            if not work.is_in_step(SHEARS_STEP):
                work.step("Check on the reactions")
            record_balance_check(forces.applied)
            record_span_free_bodies(forces.applied)
    if "SF" in names:
        on_the_page += [name for name in forces.shears_of_loaded_members() if not work.is_waiting(name)]
        with work.if_decidable(), work.only(*((FULL,) if _end_shears_say_all(forces) else EVERY_LEVEL)):
            _record_shear_forces(forces)
    zeros = {}
    if "BM" in names:
        on_the_page += _record_moments(forces, with_single_loads)
        if not forces.is_a_short_beam:
            work.step("Points of contraflexure", key=DIAGRAMS_STEP)
        zeros = record_contraflexure_table(forces, from_shears=needs_shears)
    else:
        on_the_page += _record_zero_shears(forces)
    start_drawing(work)
    with work.only(*EVERY_LEVEL), work.if_decidable():
        forces.record_at_full_width(names, zeros, on_the_page)


def _needs_shears(forces: InternalForces) -> bool:
    """Not where a beam's BMD is only straight lines between its end moments, and no other force is asked."""
    work = forces.work
    asks_for_forces = work.problem is None or any((q.of or q).name in ("V", "SF") for q in work.problem.find)
    return asks_for_forces or forces.structure.kind != "beam" or any(map(forces.applied.across, forces.bending))


def _end_shears_say_all(forces: InternalForces) -> bool:
    """Whether the SFD of a two-span beam has no values but the end shears, each of which has a line already."""
    if not forces.is_a_short_beam or not all(map(forces.applied.across, forces.bending)):
        return False
    for member in forces.bending:
        ends = [forces.shear_at_end(end) for end in member.ends]
        if any(forces.work.is_waiting(name) for shear in ends for name in shear.inputs):
            return False
        if not {shear.value for _, shear in _shears_along(forces, member)} <= {shear.value for shear in ends}:
            return False
    return True


def _record_shear_forces(forces: InternalForces) -> None:
    work = forces.work
    is_beam = forces.structure.kind == "beam"
    rows: list[TableRow] = []
    uses: list[str] = []
    for member in forces.bending:
        for number, (where, shear) in enumerate(_shears_along(forces, member)):
            rows.append(TableRow([member.name if number == 0 else "", where, _worked(shear), shear.value]))
            uses += shear.inputs
    if is_beam:
        work.step("Shear forces", "In each span, start from the shear at its left end, and take off the loads in turn.")
    else:
        work.step("Shear forces", "Go along each member from its first joint, and take off the loads in turn.")
    in_numbers = all(work[shear_name(forces.structure, each.ends[0])].value.is_number for each in forces.bending)
    unit = f" ({work.units.text(FORCE)})" if in_numbers and work.units.text(FORCE) else ""
    _name_new_points(forces)
    work.add(Table([["Span" if is_beam else "Member", "Section", "Working", f"SF{unit}"]], rows), uses)


def _worked(shear: Term) -> Prose:
    """An end shear is given by its symbol, and a sum by its numbers."""
    if not terms_of(shear):
        return prose("No force")
    return prose("{}", write(shear, Stage.NUMBERS if len(terms_of(shear)) > 1 else Stage.SYMBOLS))


def _name_new_points(forces: InternalForces) -> None:
    work, structure = forces.work, forces.structure
    posed = work.problem.subject.places if work.problem else {}
    places = [
        work.prose(f"{letter} at {{}} from {structure.member(name).start.name}", (place, LENGTH))
        for (name, place), letter in forces.points.items()
        if letter not in posed
    ]
    if places:
        work.say("Mark {}.", series(places))


def _shears_along(forces: InternalForces, member: Member) -> Iterator[tuple[Prose, Term]]:
    """One value for a portion where it is constant, and else one at each end."""
    work, profile = forces.work, forces.profile("SF", member)
    after, before = ("Just right of", "Just left of") if forces.structure.kind == "beam" else ("At", "At")

    def shear_at(place: Expr, left: bool) -> Term:
        return add_up(part for part in terms_of(profile.direct_formula(distance(place), left)) if part.value != 0)

    def section(place: Expr, side: str) -> Prose:
        if place not in (0, member.length):
            if profile.curve.at(place, left=True) == profile.curve.at(place):
                side = "At"
            elif side == "At":
                side = "Just before" if place == stretch.end else "Just after"
        return work.prose(f"{side} {{}}", _point(forces, member, place))

    for stretch in profile.stretches:
        start, end = stretch.start, stretch.end
        if X not in stretch.equation.value.free_symbols:
            is_named = start == 0 or (member.name, start) in forces.points
            first = _point(forces, member, start) if is_named else prose("there")
            yield work.prose("From {} to {}", first, _point(forces, member, end)), shear_at(start, False)
            continue
        if start == 0 or profile.curve.at(start, left=True) != profile.curve.at(start):
            yield section(start, after), shear_at(start, False)
        yield section(end, before), shear_at(end, True)


def _point(forces: InternalForces, member: Member, place: Expr) -> Prose:
    work = forces.work
    if place in (0, member.length):
        return work.prose(member.start.name if place == 0 else member.end.name)
    if letter := forces.points.get((member.name, place)):
        return work.prose(letter)
    return work.prose(f"{{}} from {member.start.name}", (place, LENGTH))


def _record_moments(forces: InternalForces, with_single_loads: bool) -> Collection[str]:
    """Returns the names of the values that stand on the BMD."""
    work = forces.work
    at_ends = _end_moments(forces)
    work.reveal(at_ends)
    before = set(work.values)
    work.step("Bending moments", key=DIAGRAMS_STEP)
    for member in members_to_work(forces):
        with work.only(*((FULL,) if forces.is_a_short_beam else (EXAM, FULL))):
            work.heading(f"{'Span' if forces.structure.kind == 'beam' else 'Member'} {member.name}")
        if forces.is_drawn_superposed:
            record_free_moments(forces, with_single_loads, only=member)
        with work.if_decidable():
            Ordinates(forces, member).record(with_shears=False)
        if isinstance(work.steps[-1].blocks[-1], Heading):  # Its end moments are all that it has.
            work.steps[-1].blocks.pop()
    return [*at_ends, *_new_lines(work, before)]


def _end_moments(forces: InternalForces) -> list[str]:
    """One for each value at a joint, and if possible one that has a line already."""
    found = [(end.near, moment_at_end(forces.applied, end)) for member in forces.bending for end in member.ends]
    found.sort(key=lambda each: not any(map(forces.work.is_waiting, each[1].inputs)))
    chosen = {(joint, moment.value): moment for joint, moment in found if moment.value != 0}
    return [name for moment in chosen.values() for name in moment.inputs]


def _record_zero_shears(forces: InternalForces) -> list[str]:
    """An SFD shows where it crosses its base line."""
    work = forces.work
    before = set(work.values)
    for member in forces.bending:
        if member.arc is None and forces.applied.across(member):
            with work.if_decidable():
                Ordinates(forces, member).record_zero_shears()
    return _new_lines(work, before)


def _new_lines(work: Working, before: set[str]) -> list[str]:
    return [name for name in work.values if name not in before and not work.is_waiting(name)]
