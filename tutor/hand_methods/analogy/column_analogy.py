"""The column analogy, for one chain of members between two supports, or one closed ring.

    M = M_s − M_i        M_i = P/A + M_y x/I_yy + M_x y/I_xx

M_s is the free moment, in a determinate form of the structure. M_i is the stress in a short column whose section has
the shape of the structure and a width of EI₀/EI, loaded with the M_s diagram. x and y are
measured from its centroid.

Signs: M is positive with tension below a beam, or inside a frame. End moments are then given clockwise.

Steps: find the free moments; find the column's area, centroid and second moments; find its load P and that load's
moments; find the stress at each joint; subtract it from the free moment.
"""

from collections.abc import Sequence
from functools import partial

from tutor.errors import listed
from tutor.hand_methods.analogy.column_load import ColumnLoad
from tutor.hand_methods.analogy.column_section import ColumnSection
from tutor.hand_methods.analogy.figure import (
    column_sketch,
    loaded_column_sketch,
    separate_load_sketches,
    static_moment_sketch,
)
from tutor.hand_methods.analogy.loop import find_loop
from tutor.hand_methods.analogy.member_constants import lone_member, record_constants
from tutor.hand_methods.analogy.static_moments import StaticMoments
from tutor.hand_methods.analogy.stresses import record_final_moments
from tutor.mechanics.thin_ends import cannot_carry_a_couple
from tutor.model.loads import JointCouple
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import Member, Structure
from tutor.model.units import MOMENT
from tutor.steps.applied import Applied
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.exact_reference import reference_solution
from tutor.steps.from_end_moments import usual_quantities
from tutor.steps.redundants.choice import choose_primary
from tutor.steps.redundants.figures import PrimaryDrawing
from tutor.steps.redundants.primary import Primary
from tutor.steps.redundants.releases import record_supposed_order, release_words
from tutor.steps.redundants.self_stress import SelfStress
from tutor.steps.span_by_span import solve_by_spans
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.working.detail import EXAM, FULL
from tutor.working.method import Method
from tutor.working.recorder import Working


def record_column_analogy(applied: Applied, wanted: Sequence[Quantity]) -> None:
    work, structure = applied.work, applied.structure
    loop = find_loop(structure)
    assert loop is not None
    primary = choose_primary(structure, wanted, moments_first=not loop.is_closed)
    work.step("Method")
    work.idea("The moment is $M_s − M_i$, where $M_i$ is the stress in the analogous column under the $M_s$ diagram.")
    work.step("The static moments", f"{_making_determinate(primary)} Its bending moment is the static moment $M_s$.")
    record_supposed_order(work, primary)
    with work.only(FULL) if structure.kind == "beam" else work.only(EXAM, FULL):
        work.figure("The released structure", lambda: PrimaryDrawing(primary, work.units).sketch({}, loaded=True))
    with work.if_needed():
        work.say("A prime marks a reaction of this released structure.")
        free = LoadCase(Applied(work.case("free"), primary.released))
    section = ColumnSection(work, loop)
    static = StaticMoments(applied, loop, free)
    static.record()
    if static.separate:
        work.figure("The diagram of each load alone", partial(separate_load_sketches, section, static))
    if static.parts:
        work.figure("The static moment diagram, $M_s$", partial(static_moment_sketch, section, static))
    section.record(partial(column_sketch, section))
    load = ColumnLoad(section, static)
    total, moments = load.record()
    caption = "The load $tM_s$, and the section of the column with the total load $P$"
    work.figure(caption, lambda: loaded_column_sketch(load, total, moments))
    record_final_moments(section, total, moments, static.at_end)


def _making_determinate(primary: Primary) -> str:
    structure, supports = primary.released, primary.released.supports
    is_simple = len(supports) == 2 and not any(support.holds_rotation for support in supports)
    if structure.kind == "beam" and is_simple and not structure.releases and not structure.hinges:
        return "Take the beam as simply supported."
    releases = dict.fromkeys(release_words(primary, force) for force in primary.redundants)
    return f"Make the {structure.kind} determinate: {listed(releases)}."


def _usual_quantities(work: Working, structure: Structure) -> list[Quantity]:
    """At a step in a beam's section, the bending moment is wanted, and not the two end moments."""
    found = usual_quantities(structure)
    for joint in _steps_in(structure):
        work.unboxed.update(of_end("M", end) for end in structure.ends_at[joint])
        found.append(Quantity("BM", MOMENT, at=structure.places[joint].x, text=f"bending moment at {joint}"))
    return found


def _steps_in(structure: Structure) -> list[str]:
    if structure.kind != "beam" or structure.releases or structure.hinges:
        return []
    inner = [joint for joint, ends in structure.ends_at.items() if len(ends) == 2 and joint not in structure.support_at]
    return [joint for joint in inner if not structure.loads_of(JointCouple, joint)]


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
    record_constants(work, {quantity: loop for quantity, loop in members.items() if loop}, is_alone)
    if is_alone:
        for quantity in problem.find:
            work.answer(quantity)
    else:
        record = partial(record_column_analogy, wanted=problem.options.redundants)
        solve_by_spans(problem, work, record, partial(_usual_quantities, work))


METHOD = Method("Column analogy", objection, solve, reference_solution)
