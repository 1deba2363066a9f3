"""The column analogy: the redundant moments are the stresses in a short column, loaded by the free moments."""

from collections.abc import Callable, Sequence

from sympy import Expr

from tutor.errors import listed
from tutor.hand_methods.analogy.column_load import ColumnLoad
from tutor.hand_methods.analogy.column_section import ColumnSection
from tutor.hand_methods.analogy.figure import column_sketch
from tutor.hand_methods.analogy.loop import Loop, find_loop
from tutor.mechanics.thin_ends import cannot_carry_a_couple
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import End, Member, Structure
from tutor.model.units import FORCE, MOMENT
from tutor.steps.applied import Applied, times
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.exact_reference import reference_solution
from tutor.steps.redundants.choice import choose_primary
from tutor.steps.redundants.figures import PrimaryDrawing
from tutor.steps.redundants.final_forces import moment_at
from tutor.steps.redundants.releases import record_supposed_order, release_words
from tutor.steps.redundants.self_stress import SelfStress
from tutor.steps.span_by_span import solve_by_spans
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.origins import common_segments
from tutor.working.method import Method
from tutor.working.recorder import Working
from tutor.working.records import Cell
from tutor.working.terms import Term, Value, add_up, named, plain


def record_column_analogy(applied: Applied, wanted: Sequence[Quantity]) -> None:
    work, structure = applied.work, applied.structure
    loop = find_loop(structure)
    assert loop is not None
    primary = choose_primary(structure, wanted, moments_first=not loop.is_closed)
    releases = dict.fromkeys(release_words(primary, force) for force in primary.redundants)
    work.step(
        "The free moments",
        f"Make the {structure.kind} determinate: {listed(releases)}. The moment is then $M_s$, and the real moment is "
        "$M = M_s − M_i$, where $M_i$ is the stress in the analogous column.",
    )
    record_supposed_order(work, primary)
    work.figure("The released structure", lambda: PrimaryDrawing(primary, work.units).sketch({}, loaded=True))
    free = LoadCase(Applied(work.case("free"), primary.released))
    segments, section = common_segments([free]), ColumnSection(work, loop)
    load = ColumnLoad(section, free, segments)
    load.record_free_moments()
    section.record()
    work.figure("Section of the analogous column", lambda: column_sketch(section))
    stresses = _record_stress_law(section, *load.record())
    _record_final_moments(section, stresses, lambda end: moment_at(free, segments, end))


def _record_stress_law(section: ColumnSection, total: Value, moments: dict[str, Value]) -> dict[str, Value]:
    """The mean stress, under "", and the rate at which the stress rises along each axis."""
    work, inertias = section.work, section.inertias
    skew = "xy" in inertias and inertias["xy"].value != 0
    terms = ["P/A"] * (not section.loop.hinges) + [f"c_{letter} {letter}" for letter in moments]
    work.step(
        "Stress in the column",
        f"As in any short column under an eccentric load, it varies in a straight line: $M_i = {' + '.join(terms)}$."
        + " As $I_xy$ is not zero, $x$ and $y$ are not principal axes, so each rate involves both moments." * skew,
    )
    found = {} if section.loop.hinges else {"": work.let("mean_stress", total / work["A"], MOMENT, label="P/A")}
    for letter, moment in moments.items():
        formula = moment / inertias[letter * 2]
        if skew:
            other, cross = "xy".replace(letter, ""), inertias["xy"]
            formula = (moment * inertias[other * 2] - moments[other] * cross) / (
                inertias["yy"] * inertias["xx"] - cross**2
            )
        found[letter] = work.let(f"c_{letter}", formula, FORCE)
    return found


def _record_final_moments(section: ColumnSection, stresses: dict[str, Value], free: Callable[[End], Term]) -> None:
    work, loop, structure = section.work, section.loop, section.loop.structure
    work.step("Final moments")
    ends, moments = loop.ends, {}
    rows: dict[tuple[str, Expr], list[Cell]] = {}  # Two ends share a row, unless the moment jumps between them.
    for end in ends:
        places = {letter: section.distance(letter, structure.places[end.near]) for letter in section.axes}
        parts = [stress * places[letter] if letter else stress for letter, stress in stresses.items()]
        static = work.keep(f"Ms_{end}", times(free(end), _clockwise(loop, end)), MOMENT, "M_s")
        redundant = work.keep(f"Mi_{end}", add_up(parts), MOMENT, "M_i")
        moments[end] = named("M", static - redundant)
        is_plain = (end.near, static.value) in rows or sum(other.near == end.near for other in ends) == 1
        point = end.near if is_plain else f"{end.near} in {structure.member(end).name}"
        cells: list[Cell] = [point, *places.values(), static, *(parts if parts[1:] else ())]
        rows[end.near, static.value] = [*cells, redundant, moments[end]]
    titles = [f"$c_{letter} {letter}$" if letter else "$P/A$" for letter in stresses]
    head = ["Point", *(f"${letter}$" for letter in section.axes), "$M_s$", *(titles if titles[1:] else ())]
    work.table([*head, "$M_i$", "$M = M_s − M_i$"], rows.values())
    way = "Going clockwise" if loop.is_closed else f"Going from {loop.feet[0]} to {loop.feet[1]}"
    work.say(f"{way}, a member's clockwise end moment is $M$ where it starts, and $−M$ where it stops.")
    for end in ends:
        work.let(of_end("M", end), times(plain(moments[end]), _clockwise(loop, end)))
    if hanging := [member for member in structure.members if member not in loop.members]:
        work.say("An overhang is no part of the column, and keeps its free moments.")
        for end in (end for member in hanging for end in member.ends):
            work.let(of_end("M", end), free(end))


def _clockwise(loop: Loop, end: End) -> int:
    """The sign between the loop's moment and the clockwise moment on this end."""
    return 1 if end in loop.path else -1


def objection(problem: Problem[Structure]) -> str | None:
    structure = problem.subject
    stretchy = [] if Skeleton(structure).is_level_beam else [m for m in structure.members if m.AE is not None]
    faults: list[tuple[list[Member], str]] = [
        ([m for m in structure.members if m.is_bar], "it counts bending alone, but {} pin-ended"),
        ([m for m in structure.members if m.arc], "its strips are straight, but {} curved"),
        (stretchy, "it counts bending alone, but {} given an AE"),
        (cannot_carry_a_couple(structure), "it needs a column of finite area, but {} tapered to nothing"),
    ]
    for culprits, text in faults:
        if culprits:
            return text.format(f"{listed(m.name for m in culprits[:4])} {'are' if culprits[1:] else 'is'}")
    if any(support.k or support.rotational_k for support in structure.supports):
        return "it needs supports that do not give, and there is a spring"
    loop, stress = find_loop(structure), SelfStress(structure)
    if stress.degree == 0:
        return f"the {structure.kind} has no redundant moments"
    if fault := stress.objection():
        return fault
    if loop is None or loop.degree != stress.degree:
        return "it needs one chain of members between two supports, or one closed ring on determinate supports"
    return None


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_spans(problem, work, lambda applied: record_column_analogy(applied, problem.options.redundants))


METHOD = Method("Column analogy", objection, solve, reference_solution)
