"""The column analogy, for one chain of members between two supports, or one closed ring.

    M = M_s − M_i        M_i = P/A + c_x x + c_y y

M_s is the free moment, in a determinate form of the structure. M_i is the stress in a short column whose section has
the shape of the structure and a width of EI₀/EI, pressed on by the M_s diagram. About principal axes through the
centroid, c_x = M_y/I_yy and c_y = M_x/I_xx.

Signs: M is positive with tension below a beam, or inside a frame. End moments are then given clockwise.

Steps: find the free moments; find the column's area, centroid and second moments; find its load P and that load's
moments; find the stress at each joint; subtract it from the free moment.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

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
from tutor.steps.applied import Applied
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.exact_reference import reference_solution
from tutor.steps.redundants.choice import choose_primary
from tutor.steps.redundants.figures import PrimaryDrawing
from tutor.steps.redundants.final_forces import moment_at
from tutor.steps.redundants.releases import record_supposed_order, release_words
from tutor.steps.redundants.self_stress import SelfStress
from tutor.steps.span_by_span import solve_by_spans
from tutor.steps.sums import times
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.origins import common_segments
from tutor.working.method import Method
from tutor.working.recorder import Working
from tutor.working.records import Cell
from tutor.working.terms import Term, Value, add_up, named, plain


@dataclass(frozen=True)
class _StressLaw:
    mean: Value | None  # P/A. A hinge is an infinite area, and leaves none.
    rates: dict[str, Value]  # How fast the stress rises along each axis.

    def terms(self, distances: dict[str, Term]) -> list[Term]:
        rising = [rate * distances[letter] for letter, rate in self.rates.items()]
        return [self.mean, *rising] if self.mean else rising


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
    segments = common_segments([free])
    section = ColumnSection(work, loop)
    load = ColumnLoad(section, free, segments)
    load.record_free_moments()
    section.record()
    work.figure("Section of the analogous column", lambda: column_sketch(section))
    law = _record_stress_law(section, *load.record())
    _record_final_moments(section, law, partial(moment_at, free, segments))


def _stress_titles(loop: Loop) -> list[str]:
    rising = [f"c_{letter} {letter}" for letter in loop.axes]
    return rising if loop.hinges else ["P/A", *rising]


def _record_stress_law(section: ColumnSection, total: Value, moments: dict[str, Value]) -> _StressLaw:
    work, inertias = section.work, section.inertias
    is_skew = "xy" in inertias and inertias["xy"].value != 0
    law = " + ".join(_stress_titles(section.loop))
    why = f"As in any short column under an eccentric load, it varies in a straight line: $M_i = {law}$."
    if is_skew:
        why += " As $I_xy$ is not zero, $x$ and $y$ are not principal axes, so each rate involves both moments."
    work.step("Stress in the column", why)
    mean = None if section.loop.hinges else work.let("mean_stress", total / work["A"], MOMENT, label="P/A")
    if is_skew:
        M_y, M_x = moments["x"], moments["y"]
        I_yy, I_xx, I_xy = inertias["xx"], inertias["yy"], inertias["xy"]
        determinant = I_xx * I_yy - I_xy**2
        rates = {"x": (M_y * I_xx - M_x * I_xy) / determinant, "y": (M_x * I_yy - M_y * I_xy) / determinant}
    else:
        rates = {letter: moment / inertias[letter + letter] for letter, moment in moments.items()}
    return _StressLaw(mean, {letter: work.let(f"c_{letter}", rate, FORCE) for letter, rate in rates.items()})


def _record_final_moments(section: ColumnSection, law: _StressLaw, free: Callable[[End], Term]) -> None:
    work, loop = section.work, section.loop
    work.step("Final moments")
    moments = _record_moment_table(section, law, free)
    way = "Going clockwise" if loop.is_closed else f"Going from {loop.feet[0]} to {loop.feet[1]}"
    work.say(f"{way}, a member's clockwise end moment is $M$ where it starts, and $−M$ where it stops.")
    for end in loop.ends:
        work.let(of_end("M", end), times(plain(moments[end]), _clockwise(loop, end)))
    if hanging := [end for member in loop.structure.members if member not in loop.members for end in member.ends]:
        work.say("An overhang is no part of the column, and keeps its free moments.")
        for end in hanging:
            work.let(of_end("M", end), free(end))


def _record_moment_table(section: ColumnSection, law: _StressLaw, free: Callable[[End], Term]) -> dict[End, Value]:
    """M = M_s − M_i at every end. Two ends share a row, unless the moment jumps between them."""
    work, loop = section.work, section.loop
    titles = [f"${title}$" for title in _stress_titles(loop)]
    shows_terms = len(titles) > 1
    moments = {}
    rows: dict[tuple[str, Expr], list[Cell]] = {}
    for end in loop.ends:
        joint = end.near
        distances = {letter: section.distance(letter, loop.structure.places[joint]) for letter in section.axes}
        terms = law.terms(distances)
        static = work.keep(f"Ms_{end}", times(free(end), _clockwise(loop, end)), MOMENT, "M_s")
        redundant = work.keep(f"Mi_{end}", add_up(terms), MOMENT, "M_i")
        moments[end] = named("M", static - redundant)
        is_alone = [other.near for other in loop.ends].count(joint) == 1
        point = joint if is_alone or (joint, static.value) in rows else f"{joint} in {loop.structure.member(end).name}"
        shown = terms if shows_terms else []
        rows[joint, static.value] = [point, *distances.values(), static, *shown, redundant, moments[end]]
    head = ["Point", *(f"${letter}$" for letter in section.axes), "$M_s$"]
    if shows_terms:
        head += titles
    work.table([*head, "$M_i$", "$M = M_s − M_i$"], rows.values())
    return moments


def _clockwise(loop: Loop, end: End) -> int:
    """The sign between the loop's moment and the clockwise moment on this end."""
    return 1 if end in loop.path else -1


def _objection_to_members(structure: Structure) -> str | None:
    members = structure.members
    stretchy = [] if Skeleton(structure).is_level_beam else [member for member in members if member.AE is not None]
    faults: list[tuple[list[Member], str]] = [
        ([member for member in members if member.is_bar], "it counts bending alone, but {} pin-ended"),
        ([member for member in members if member.arc], "its strips are straight, but {} curved"),
        (stretchy, "it counts bending alone, but {} given an AE"),
        (cannot_carry_a_couple(structure), "it needs a column of finite area, but {} tapered to nothing"),
    ]
    for culprits, text in faults:
        if culprits:
            names = listed(member.name for member in culprits[:4])
            return text.format(f"{names} {'are' if len(culprits) > 1 else 'is'}")
    return None


def objection(problem: Problem[Structure]) -> str | None:
    structure = problem.subject
    if fault := _objection_to_members(structure):
        return fault
    if any(support.k or support.rotational_k for support in structure.supports):
        return "it needs supports that do not give, and there is a spring"
    loop = find_loop(structure)
    stress = SelfStress(structure)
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
