"""A flexibility matrix, by a unit load at each coordinate.

    f_ij = ∫m_i m_j dx/EI + Σk_i k_j L/AE        [F] = [F_aa] − [F_ab][F_bb]⁻¹[F_ba]

f_ij is the displacement at i due to a unit load at j. A uniform cantilever or simply supported beam quotes standard
results. With a few redundant reactions, those become more coordinates, b, whose displacements must be zero.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.errors import listed
from tutor.hand_methods.matrix.condensation import record_reduction
from tutor.hand_methods.matrix.coordinates import draw_coordinates, in_a_sentence, words_for
from tutor.mechanics.assembly import Assembly
from tutor.mechanics.coordinates import freed
from tutor.model.coordinates import Coordinate, entry_subscript
from tutor.model.geometry import DOWN, RIGHT
from tutor.model.loads import JointCouple, JointForce, Load
from tutor.model.structure import End, Structure
from tutor.model.units import RATIO
from tutor.sketch.coordinates import unit_load
from tutor.steps.applied import Applied
from tutor.steps.matrices import MOST_SHOWN, Terms, sources_of, values_of, written
from tutor.steps.redundants.choice import choose_primary
from tutor.steps.redundants.redundants import record_sum
from tutor.steps.standard_cases import CANTILEVER, SIMPLE, Letters, Moment, Point, Span
from tutor.steps.statics.free_parts import redundancy
from tutor.steps.sums import times
from tutor.steps.virtual_work.figures import record_force_diagrams
from tutor.steps.virtual_work.load_cases import is_cantilever
from tutor.steps.virtual_work.origins import common_segments
from tutor.steps.virtual_work.tables import record_segment_table
from tutor.steps.virtual_work.unit_case import UnitCase
from tutor.steps.virtual_work.virtual_work import shares
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Number, Term, named

_MOST_REDUNDANTS = 2
_MOST_DRAWN = 4
_MOVEMENT_OF = {"V": "dv", "H": "dh", "M": "theta"}
Entry = Callable[[str, int, int], Term]  # Writes the line of a named entry, from its row and column.


@dataclass(frozen=True)
class UnitLoads:
    structure: Structure  # Determinate, and unloaded.
    wanted: Sequence[Coordinate]
    redundants: Sequence[Coordinate] = ()

    @property
    def coordinates(self) -> list[Coordinate]:
        return [*self.wanted, *self.redundants]


def plan_unit_loads(structure: Structure, wanted: Sequence[Coordinate], may_release: bool) -> UnitLoads | None:
    """None if statics cannot find the forces from each unit load, even with a few supports released."""
    bare = structure.under()
    at_joints = all(not isinstance(each.place, End) for each in wanted)
    if not at_joints or len(wanted) > MOST_SHOWN or freed(bare, wanted) != bare or Assembly(bare).mechanisms:
        return None
    if any(each.movement == "theta" and not bare.rigid_ends_at(each.joint) for each in wanted):
        return None
    if not redundancy(bare):
        return UnitLoads(bare, wanted)
    if not may_release:
        return None
    primary = choose_primary(bare.under(*map(_unit_load, wanted)))
    forces = primary.redundants
    are_reactions = all(force.joint and primary.stiffness_of(force) is None for force in forces)
    is_level = all(held.x * held.y == 0 for support in bare.supports for held in support.holds)
    if not (are_reactions and is_level and 0 < len(forces) <= _MOST_REDUNDANTS):
        return None
    if primary.idle and (bare.kind != "beam" or any(each.movement == "dh" for each in wanted)):
        return None
    if any(each.joint not in primary.released.places for each in wanted):
        return None
    redundants = [Coordinate(_MOVEMENT_OF[force.name], str(force.joint)) for force in forces]
    return UnitLoads(primary.released.under(), wanted, redundants)


def _unit_load(coordinate: Coordinate) -> Load:
    if coordinate.movement == "theta":
        return JointCouple(coordinate.joint, coordinate.sign * ONE)
    direction = DOWN if coordinate.movement == "dv" else RIGHT
    return JointForce(coordinate.joint, ONE, direction * coordinate.sign)


def record_by_unit_loads(work: Working, plan: UnitLoads, are_listed: bool) -> Terms:
    """`are_listed` if the wanted coordinates are already on the page."""
    if plan.redundants or not are_listed:
        _record_coordinates(work, plan)
    work.step("Flexibility matrix")
    work.explain("$f_ij$ is the displacement at coordinate $i$ due to a unit load at coordinate $j$ only.")
    quoted = _standard_entries(work, plan)
    entry = quoted or _entries_by_virtual_work(work, plan)
    count = len(plan.coordinates)
    found: dict[tuple[int, int], Term] = {}
    for column in range(count):
        with work.together():
            if quoted:
                work.say(f"Apply a unit load at coordinate {column + 1} only.")
            for row in range(count):
                name = f"f_{entry_subscript(row + 1, column + 1)}"
                if row >= column:
                    found[row, column] = entry(name, row, column)
                else:
                    found[row, column] = work.let(name, found[column, row])
    if count > 1:
        work.say("By the reciprocal theorem, $f_ij = f_ji$.")
    entries = [[found[row, column] for column in range(count)] for row in range(count)]
    return _without_redundants(work, plan, entries) if plan.redundants else entries


def _record_coordinates(work: Working, plan: UnitLoads) -> None:
    work.step("Coordinates", in_a_sentence(plan.wanted))
    work.idea(f"$f_ij$ is the displacement at $i$ for a unit load at $j$. {in_a_sentence(plan.coordinates)}")
    if plan.redundants:
        numbered = enumerate(plan.redundants, start=len(plan.wanted) + 1)
        added = listed(f"the {words_for(each, capital=False)} as coordinate {number}" for number, each in numbered)
        work.say(f"The {plan.structure.kind} is indeterminate. Release the redundant reactions, and take {added}.")
    draw_coordinates(work, plan.structure, plan.coordinates)


def _without_redundants(work: Working, plan: UnitLoads, entries: Terms) -> Terms:
    work.matrices("[F_0] =", *written(values_of(entries)))
    work.step(
        "Compatibility",
        "Partition $[F_0]$ into the required coordinates $a$ and the supports $b$. The supports do not move, so "
        "$[F] = [F_aa] − [F_ab][F_bb]^{−1} [F_ba]$.",
    )
    sources = sources_of(*entries)
    reduced = record_reduction(work, "F", values_of(entries), len(plan.wanted))
    return [[Number(value, sources) for value in row] for row in reduced]


def _entries_by_virtual_work(work: Working, plan: UnitLoads) -> Entry:
    structure = plan.structure
    letter = "k" if structure.kind == "truss" else "m"
    caused = "member forces" if structure.kind == "truss" else "moment"
    needs_reactions = not is_cantilever(structure)
    work.say(f"Apply a unit load at each coordinate in turn. The one at $j$ causes the {caused} ${letter}_j$.")
    cases = []
    for number, coordinate in enumerate(plan.coordinates, start=1):
        if needs_reactions:
            work.heading(f"Unit load at coordinate {number}")
        applied = Applied(work.case(f"unit_at{number}"), structure.under(_unit_load(coordinate)))
        cases.append(UnitCase(applied, number))
    segments = common_segments(cases)
    record_segment_table(work, segments, cases)
    if bars := [member for member in structure.members if member.is_bar]:
        rows = [[bar.name, bar.length, *(case.bar(bar) for case in cases)] for bar in bars]
        work.table(["Member", "$L$", *(case.letters.bar for case in cases)], rows, "Member forces, tension positive")
    record_force_diagrams(work, segments, cases)
    if needs_reactions:
        work.heading("Flexibility coefficients")

    def entry(name: str, row: int, column: int) -> Term:
        found = shares(cases[column], cases[row], segments)
        return record_sum(work, name, ("f", entry_subscript(row + 1, column + 1)), found, RATIO)

    return entry


def _standard_entries(work: Working, plan: UnitLoads) -> Entry | None:
    """None unless it is one uniform span, with every coordinate across it."""
    structure = plan.structure
    first, last = structure.members[0].start, structure.members[-1].end
    EI = structure.members[0].EI
    is_uniform = EI is not None and all(member.EI == EI and not member.is_tapered for member in structure.members)
    is_elastic = any(support.k is not None or support.rotational_k is not None for support in structure.supports)
    if structure.kind != "beam" or not is_uniform or is_elastic or structure.hinges or structure.releases:
        return None
    if any(coordinate.movement == "dh" for coordinate in plan.coordinates):
        return None
    held = {support.joint: support for support in structure.supports if any(way.y != 0 for way in support.holds)}
    if any(way.x * way.y != 0 for support in held.values() for way in support.holds):
        return None
    if held.keys() == {first.name, last.name}:
        ends, origin = SIMPLE, first
    elif len(structure.supports) == 1 and held.keys() <= {first.name, last.name}:
        ends, origin = CANTILEVER, first if first.name in held else last
    else:
        return None
    way = 1 if origin == first else -1  # Seen from behind, a clockwise rotation is anticlockwise.
    places = [tidy(way * (structure.places[each.joint].x - origin.place.x)) for each in plan.coordinates]
    signs = [each.sign * (way if each.movement == "theta" else 1) for each in plan.coordinates]
    letters = Letters(work.problem.symbols if work.problem else ())
    if ends == SIMPLE:
        work.say("Use the standard results for a simply supported beam.")
    elif len(set(places)) == 1:
        work.say("Use the standard results for a cantilever.")
    else:
        work.say("Use the standard results for a cantilever. The part beyond the load stays straight.")
    if len(places) <= _MOST_DRAWN:
        work.figure(
            "A unit load at each coordinate",
            lambda: [
                unit_load(structure.under(_unit_load(each)), work.units, each, number)
                for number, each in enumerate(plan.coordinates, start=1)
            ],
        )

    def entry(name: str, row: int, column: int) -> Term:
        whole = tidy(last.place.x - first.place.x)
        is_couple, is_slope = (plan.coordinates[index].movement == "theta" for index in (column, row))
        load = (Moment if is_couple else Point)(named("M" if is_couple else "W", ONE), places[column])
        beyond = tidy(places[row] - load.at)
        if ends == CANTILEVER and load.at != whole and not structure.ordering.less(beyond, ZERO):
            span = Span(ends, letters("a", load.at), EI, structure.ordering, letters)  # The rest stays straight.
            formula = span.slope(load, load.at)
            if not is_slope:
                formula = span.deflection(load, load.at) + (formula * letters("b", beyond) if beyond != 0 else NOTHING)
        else:
            span = Span(ends, whole, EI, structure.ordering, letters)
            formula = (span.slope if is_slope else span.deflection)(load, places[row])
        return work.let(name, times(formula, signs[row] * signs[column] * ONE))

    return entry
