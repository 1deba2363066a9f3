"""Standard results and superposition: quote the known slopes, deflections and moments, and add them.

    δ = (movement of the part as a rigid body) + Σ (standard result for each load)

Deflections are downward, displacements to the right, and slopes and couples clockwise.

1. If members or springs simply share one load, divide it in proportion to their stiffnesses.
2. Otherwise see the structure as cantilevers and spans, removing one or two redundants if need be.
3. Find each redundant from its compatibility equation.
4. Find the other reactions by statics.
5. Pass the loads from the outermost parts to the supports, and then the displacements back again.
"""

from dataclasses import replace
from functools import partial

from tutor.algebra.exact import symbol, tidy
from tutor.hand_methods.standard.asked import Asked, title_of
from tutor.hand_methods.standard.brevity import why_it_is_shortest
from tutor.hand_methods.standard.cantilever_cases import cases_of
from tutor.hand_methods.standard.compatibility import record_redundants
from tutor.hand_methods.standard.displacements import EXTEND_THE_UDL
from tutor.hand_methods.standard.figures import record_cantilever_cases, record_cases, record_overhangs
from tutor.hand_methods.standard.forces import Forces
from tutor.hand_methods.standard.halves import half_of, record_half
from tutor.hand_methods.standard.layout import Layout
from tutor.hand_methods.standard.own_loads import Acting
from tutor.hand_methods.standard.page import Page
from tutor.hand_methods.standard.parts import Part
from tutor.hand_methods.standard.plan import DISPLACEMENTS, is_a_peak, is_quoted, layout_for, objection, table_for
from tutor.hand_methods.standard.sharing import record_sharing
from tutor.hand_methods.standard.springs import sharing_of
from tutor.hand_methods.standard.words import idea_in_words
from tutor.model.problem import Problem
from tutor.model.quantities import DIMENSIONS, Quantity, of_end, of_joint
from tutor.model.structure import End, Structure
from tutor.steps.applied import Applied
from tutor.steps.asked_diagrams import is_read_off
from tutor.steps.exact_reference import reference_solution
from tutor.steps.from_end_moments import FollowUp
from tutor.steps.joint_forces import reactions_of
from tutor.steps.merging import as_spans
from tutor.steps.span_by_span import solve_by_spans
from tutor.steps.standard_cases import GUIDED, Point, Udl
from tutor.working.detail import EVERY_LEVEL
from tutor.working.method import Method
from tutor.working.recorder import Working
from tutor.working.terms import Value


def solve(problem: Problem[Structure], work: Working) -> None:
    if sharing := sharing_of(problem):
        record_sharing(problem, work, sharing)
        return
    if half := half_of(problem):
        record_half(problem, work, half)
        return
    layout = layout_for(problem)
    assert layout is not None
    wanted = problem.find or tuple(_usual_quantities(layout))
    # A search for the place of an extreme finds its value too, so that value is not quoted as well.
    searched = [(each.name.removeprefix("arg"), each.of) for each in wanted if not is_quoted(layout, each) and each.of]
    quoted = [each for each in wanted if is_quoted(layout, each) and (each.name, each.of) not in searched]
    quoted = [each for each in quoted if not is_read_off(work, each)]
    peaks = [each for each in quoted if layout.redundants and is_a_peak(each)]
    quoted_here = [each for each in quoted if each not in peaks]
    page = Page(problem, work, layout)
    if len(quoted) < len(wanted):
        page.letters.reserve(symbol("x"))  # The diagrams use it for any section.
    asked = _begin(page, quoted_here)
    asked.find_all(quoted_here)
    if peaks:
        _record_peaks(page, peaks)
    if not layout.redundants:
        record_overhangs(asked.moves, quoted)
    if rest := tuple(quantity for quantity in wanted if quantity not in quoted):
        solve_by_spans(replace(problem, find=rest), work, partial(_record_end_moments, asked))
    else:
        work.follow_up(partial(_record_diagrams, asked))
    earlier = {answer.quantity: answer for answer in work.answers}
    work.answers.clear()
    for quantity in wanted:
        if quantity in earlier:
            work.answers.append(earlier[quantity])
        else:
            work.answer(quantity)


def _begin(page: Page, quoted: list[Quantity]) -> Asked:
    """Find any redundants, and open the step for what is asked."""
    work = page.work
    moves = any((quantity.of or quantity).name in DISPLACEMENTS for quantity in quoted)
    if page.layout.redundants:
        forces = Forces(page, record_redundants(page))
        work.step("Equilibrium")
        return Asked(forces)
    forces = Forces(page, {})
    has_only_moves = all((quantity.of or quantity).name in DISPLACEMENTS for quantity in quoted)
    is_one_step = page.layout.is_determinate or has_only_moves
    work.step("Slopes and deflections" if moves and is_one_step else "Standard results")
    with work.only(*EVERY_LEVEL):
        work.say(idea_in_words(page))
    if moves and (cases := cases_of(forces)):
        loads = [each.loading for each in forces.acting(cases[0].part, "dv")]
        if any(isinstance(load, Udl) and load.start != 0 for load in loads):
            page.say_once(EXTEND_THE_UDL)
        record_cantilever_cases(cases)
    elif len(page.layout.parts) == 1:
        _draw_one_span(forces, quoted)
    return Asked(forces)


def _record_peaks(page: Page, peaks: list[Quantity]) -> None:
    """Those of the beam as it stands, with nothing removed."""
    table = table_for(page.problem)
    assert table is not None
    whole = Page(page.problem, page.work, table)
    whole.letters = page.letters
    page.work.step("Maximum deflection", idea_in_words(whole))
    asked = Asked(Forces(whole, {}))
    for quantity in peaks:
        asked.find(quantity)


def _draw_one_span(forces: Forces, quoted: list[Quantity]) -> None:
    """Its forces are each one line, with a term for each case."""
    page, part = forces.page, forces.layout.parts[0]
    loads = [acting for acting in forces.acting(part, part.way) if _bends(part, acting)]
    has_forces = any((quantity.of or quantity).name not in DISPLACEMENTS for quantity in quoted)
    only_forces = all((quantity.of or quantity).name not in DISPLACEMENTS for quantity in quoted)
    if part.EI is None or not quoted or part.is_cantilever or (only_forces and len(loads) < 2):
        return
    record_cases(page.work, {page.number_of(part, acting): (part, acting) for acting in loads}, len(loads) > 1)
    if has_forces and len(loads) > 1:
        page.work.say("The terms of each quoted result are in the order of the cases.")


def _bends(part: Part, acting: Acting) -> bool:
    """A point load on a support does not."""
    held = (0,) if part.ends == GUIDED else (0, part.length)
    return not isinstance(acting.loading, Point) or acting.loading.at not in held


def _usual_quantities(layout: Layout) -> list[Quantity]:
    """The reactions, if statics cannot give them. Otherwise the displacements of the free ends, or of the span."""
    structure = layout.structure
    if not layout.is_determinate:
        return reactions_of(structure)
    tips = [joint for joint, ends in structure.ends_at.items() if len(ends) == 1 and joint not in structure.support_at]
    if tips:
        return [of_joint(way, tip) for tip in tips for way in DISPLACEMENTS if way != "dh" or not layout.is_flat]
    if hinges := [joint for joint in structure.hinges if joint not in structure.support_at]:
        return [of_joint("dv", joint) for joint in hinges]
    span = layout.parts[0]
    slopes = [of_joint("theta", joint) for joint in (span.first, span.last)]
    if structure.kind != "beam":
        rollers = [support.joint for support in structure.supports if (support.joint, "dh") not in layout.holds]
        return slopes if layout.is_flat else [of_joint("dh", joint) for joint in rollers]
    middle = tidy(structure.places[span.first].x + span.along.x * span.length / 2)
    return [*slopes, Quantity("dv", DIMENSIONS["dv"], at=middle)]


def _record_end_moments(asked: Asked, applied: Applied) -> None:
    """For the shared steps, whose spans may each be several of the problem's members."""
    work, posed = asked.work, asked.structure
    work.step("End moments")
    for member in applied.structure.members:
        for end in member.ends:
            if member.is_bar or of_end("M", end) in work:
                continue
            reaction = work.get(of_joint("M", end.near))
            if reaction and len(posed.ends_at[end.near]) == 1 and posed.couple_at(end.near) == 0:
                work.let(of_end("M", end), reaction)
            elif balancing := _balancing(work, applied.structure, end):
                work.let(of_end("M", end), -balancing, reason=f"Joint {end.near}")
            else:
                own = next(
                    each for each in posed.ends_at[end.near] if posed.member(each).toward(each) == member.toward(end)
                )
                asked.end_moment(title_of(of_end("M", end)), own)


def _balancing(work: Working, structure: Structure, end: End) -> Value | None:
    """The one other moment at its joint, if that is already found."""
    joint = end.near
    others = [each for each in structure.ends_at[joint] if each != end]
    is_plain = structure.turns_freely_at(joint) and structure.couple_at(joint) == 0 and joint not in structure.hinges
    return work.get(of_end("M", others[0])) if is_plain and len(others) == 1 else None


def _record_diagrams(asked: Asked) -> None:
    applied = Applied(asked.work, as_spans(asked.page.problem)[0])
    _record_end_moments(asked, applied)
    FollowUp(applied).forces.record_diagrams()


METHOD = Method("Standard results", objection, solve, reference_solution, shortest=why_it_is_shortest)
