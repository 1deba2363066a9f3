"""The column analogy, for one chain of members between two supports, or one closed ring.

    M = M_s − M_i        M_i = P/A + M_y x/I_yy + M_x y/I_xx

M_s is the free moment, in a determinate form of the structure. M_i is the stress in a short column whose section has
the shape of the structure and a width of EI₀/EI, loaded with the M_s diagram. x and y are
measured from its centroid.

Signs: M is positive with tension below a beam, or inside a frame. End moments are then given clockwise.

Steps: find the free moments; find the column's area, centroid and second moments; find its load P and that load's
moments; find the stress at each joint; subtract it from the free moment.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from tutor.errors import listed
from tutor.hand_methods.analogy.column_load import ColumnLoad
from tutor.hand_methods.analogy.column_section import ColumnSection
from tutor.hand_methods.analogy.figure import loaded_column_sketch
from tutor.hand_methods.analogy.loop import Loop, find_loop
from tutor.hand_methods.analogy.member_constants import lone_member, record_constant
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
from tutor.working.detail import EXAM, FULL
from tutor.working.method import Method
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Term, Value, add_up, named


@dataclass(frozen=True)
class _StressLaw:
    mean: Term  # P/A. A hinge is an infinite area, and leaves none.
    rates: dict[str, tuple[Value, Value | None]]  # For each axis: a moment and an inertia, or else their ratio.

    def at(self, distances: dict[str, Term]) -> Term:
        terms = [self.mean]
        for letter, (rate, inertia) in self.rates.items():
            if rate.value == 0:
                continue
            rising = rate * named(letter, distances[letter])
            terms.append(rising if inertia is None else rising / inertia)
        return add_up(terms)


def record_column_analogy(applied: Applied, wanted: Sequence[Quantity]) -> None:
    work, structure = applied.work, applied.structure
    loop = find_loop(structure)
    assert loop is not None
    primary = choose_primary(structure, wanted, moments_first=not loop.is_closed)
    releases = dict.fromkeys(release_words(primary, force) for force in primary.redundants)
    work.step("Method")
    work.idea("The moment is $M_s − M_i$, where $M_i$ is the stress in the analogous column under the $M_s$ diagram.")
    work.step(
        "The static moments",
        f"Make the {structure.kind} determinate: {listed(releases)}. Its bending moment is $M_s$.",
    )
    record_supposed_order(work, primary)
    with work.only(FULL) if structure.kind == "beam" else work.only(EXAM, FULL):
        work.figure("The released structure", lambda: PrimaryDrawing(primary, work.units).sketch({}, loaded=True))
    with work.if_needed():
        work.say("A prime marks a reaction of this released structure.")
        free = LoadCase(Applied(work.case("free"), primary.released))
    segments = common_segments([free])
    section = ColumnSection(work, loop)
    load = ColumnLoad(section, free, segments)
    load.record_free_moments()
    section.record()
    work.figure(
        "The analogous column, loaded with the $M_s$ diagram", lambda: loaded_column_sketch(section, load.free_curves())
    )
    law = _record_stress_law(section, *load.record())
    _record_final_moments(section, law, partial(moment_at, free, segments))


def _record_stress_law(section: ColumnSection, total: Value, moments: dict[str, Value]) -> _StressLaw:
    work, inertias = section.work, section.inertias
    mean = NOTHING if section.loop.hinges else total / work["A"]
    if "xy" not in inertias or inertias["xy"].value == 0:
        law = (
            "P/A ± M_y x/I_yy ± M_x y/I_xx"
            if len(moments) > 1
            else "".join(["P/A", *(f" ± M_G {x}/I" for x in moments)])
        )
        if section.loop.hinges:
            law = law.removeprefix("P/A ± ")
        work.step("Stress in the column", f"As in a short column under an eccentric load, $M_i = {law}$.")
        return _StressLaw(mean, {letter: (moment, inertias[letter + letter]) for letter, moment in moments.items()})
    work.step(
        "Stress in the column",
        "$I_xy$ is not zero, so $x$ and $y$ are not principal axes. Then $M_i = P/A + c_x x + c_y y$.",
    )
    M_y, M_x = moments["x"], moments["y"]
    I_yy, I_xx, I_xy = inertias["xx"], inertias["yy"], inertias["xy"]
    determinant = I_xx * I_yy - I_xy**2
    rates = {"x": (M_y * I_xx - M_x * I_xy) / determinant, "y": (M_x * I_yy - M_y * I_xy) / determinant}
    return _StressLaw(mean, {letter: (work.let(f"c_{letter}", rate, FORCE), None) for letter, rate in rates.items()})


def _record_final_moments(section: ColumnSection, law: _StressLaw, free: Callable[[End], Term]) -> None:
    work, loop = section.work, section.loop
    stresses: dict[str, Value] = {}
    with work.if_needed():
        for end in loop.ends:
            joint = end.near
            if joint in stresses:
                work.keep(f"Mi_{end}", stresses[joint], MOMENT, stresses[joint].label)
                continue
            distances = {letter: section.distance(letter, loop.structure.places[joint]) for letter in section.axes}
            label = f"M_{{i,{joint}}}"
            stresses[joint] = work.let(f"Mi_{end}", law.at(distances), MOMENT, label=label, reason=f"At {joint}")
    work.step("Final moments")
    way = "Going clockwise" if loop.is_closed else f"Going from {loop.feet[0]} to {loop.feet[1]}"
    with work.if_needed():
        work.say(
            f"The bending moment is $M_s − M_i$. {way}, this is the clockwise end moment at the start of each member. "
            "At its other end, change the sign."
        )
        for end in loop.ends:
            own = times(free(end), _clockwise(loop, end))
            static = work.keep(f"Ms_{end}", NOTHING if own.value == 0 else own, MOMENT, f"M_{{s,{end}}}")
            stress, reason = work[f"Mi_{end}"], ""
            free_part: Term = static
            if static.value == 0:
                free_part, reason = NOTHING, f"$M_s = 0$ at {end.near}"
            work.let(of_end("M", end), free_part - stress if end in loop.path else stress - free_part, reason=reason)
        for member in loop.structure.members:
            if member not in loop.members:
                for end in member.ends:
                    work.let(of_end("M", end), free(end), reason="Overhang")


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


def _asks_only_for_constants(problem: Problem[Structure]) -> bool:
    return bool(problem.find) and all(lone_member(problem.subject, quantity) for quantity in problem.find)


def objection(problem: Problem[Structure]) -> str | None:
    structure = problem.subject
    if _asks_only_for_constants(problem):
        return None
    if fault := _objection_to_members(structure):
        return fault
    if any(support.k or support.rotational_k for support in structure.supports):
        return "it needs rigid supports, and there is a spring"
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
    members = {quantity: lone_member(problem.subject, quantity) for quantity in problem.find}
    is_alone = _asks_only_for_constants(problem)
    is_marked = not is_alone or len({quantity.index for quantity in problem.find}) > 1
    for quantity, member in members.items():
        if member:
            record_constant(work, member, quantity, is_marked)
    if is_alone:
        for quantity in problem.find:
            work.answer(quantity)
    else:
        solve_by_spans(problem, work, lambda applied: record_column_analogy(applied, problem.options.redundants))


METHOD = Method("Column analogy", objection, solve, reference_solution)
