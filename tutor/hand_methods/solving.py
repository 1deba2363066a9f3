"""From a problem to a checked solution."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import DIGITS, is_approximate
from tutor.errors import ProblemError, SelfCheckError, Undecidable, listed
from tutor.faults import explain_fault
from tutor.hand_methods.box_notes import note_beam_answers
from tutor.hand_methods.choice import MOST_SUGGESTED, alternatives, as_a_method_sees_it, choose
from tutor.hand_methods.combinations import for_a_method, record_combinations, with_combinations
from tutor.hand_methods.drawing import record_diagrams_asked
from tutor.hand_methods.factored_loads import (
    as_working_values,
    factor_for,
    factored,
    record_factored_loads,
    with_factor_as_option,
)
from tutor.hand_methods.properties import record_property
from tutor.hand_methods.registry import method_for, method_named
from tutor.hand_methods.remarks import remarks_on, with_true_words
from tutor.hand_methods.settling import settled
from tutor.kinds.case_question import title_of
from tutor.kinds.posing import pose
from tutor.model.cases import CASES
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.steps.data import record_data
from tutor.steps.panel_loads import record_panel_loads
from tutor.working.checking import Reference, self_check
from tutor.working.recorder import Working
from tutor.working.records import Step
from tutor.working.solution import WorkedSolution


def work_out(
    problem: Problem[Any],
    method_name: str | None = None,
    overrides: Mapping[str, Expr] | None = None,
    checked: bool = True,
) -> WorkedSolution:
    """The whole working, with its follow-up. With `overrides`, it follows from those values and is left unchecked."""
    return work_to_the_answer(problem, method_name, overrides, checked).in_full()


def work_to_the_answer(
    problem: Problem[Any],
    method_name: str | None = None,
    overrides: Mapping[str, Expr] | None = None,
    checked: bool = True,
) -> WorkedSolution:
    """As `work_out`, but what nobody asked for waits until `in_full` is called."""
    problem = with_factor_as_option(problem)
    name, choice = choose(problem, method_name or problem.method)
    checked = checked and not overrides
    with _faults_explained(problem, name, checked):
        if (shorter := settled(problem, partial(_reference, name, problem))) is not problem:
            problem = shorter
            name, choice = choose(problem, method_name or problem.method)
        return _solution(problem, name, choice, overrides, checked)


@contextmanager
def _faults_explained(problem: Problem[Any], name: str, checked: bool) -> Iterator[None]:
    """Any fault of the tutor's own in a checked solution is raised as a SelfCheckError that names other methods."""
    try:
        yield
    except Exception as error:
        if isinstance(error, ProblemError) or not checked:
            raise
        if isinstance(error, SelfCheckError):
            raise SelfCheckError(f"{error}{_what_else_to_try(problem, name)}") from None
        message = f"The method {name} could not finish. {explain_fault(error)}"
        raise SelfCheckError(message + _what_else_to_try(problem, name)) from error


def _what_else_to_try(problem: Problem[Any], name: str) -> str:
    with suppress(Exception):  # The same fault may strike again here.
        if others := alternatives(problem, name)[:MOST_SUGGESTED]:
            return f" Try another method: {listed(others, 'or')}."
    return " Try numbers in place of the symbols." if problem.has_own_symbols else ""


def _solution(
    problem: Problem[Any], name: str, choice: str, overrides: Mapping[str, Expr] | None, checked: bool
) -> WorkedSolution:
    # The reference comes first, because it refuses an unstable structure before any working.
    if problem.such_that:
        from tutor.hand_methods.inverse import Search  # An ordinary problem need not load these.
        from tutor.hand_methods.inverse_steps import record_inverse

        with suppress(Undecidable):  # The search tries sizes for the unknown.
            _reference(name, problem)
        afresh = partial(_solution, name=name, choice=choice, overrides=None, checked=True)
        found = Search(problem, partial(_work, name, overrides), afresh).smallest_roots()
        work = record_inverse(problem, found, afresh, method_for(problem, name))
        reference = _reference(name, found.posed)
    else:
        reference = _reference(name, problem)
        work = _work(name, overrides, problem)
    compared = self_check(work, with_combinations(reference, work)) if checked else 0
    work.answers[:] = [with_true_words(problem, answer) for answer in work.answers]
    question = pose(replace(problem, method=name), work)
    rounded = any(
        isinstance(answer.value.value, Expr) and is_approximate(answer.value.value) for answer in work.answers
    )
    solution = WorkedSolution(
        problem,
        question,
        name,
        title_of(problem.subject) if problem.kind == CASES else method_named(name).title,
        choice,
        _written_steps(work),
        work.values,
        tuple(work.answers),
        reference.route,
        compared,
        f"Some values have no short exact form, so they were worked to {DIGITS} digits." if rounded else "",
        (*remarks_on(problem, name, not choice, work.answers, reference), *dict.fromkeys(work.remarks))
        if checked
        else (),
        work.quantities,
        work.cases,
        is_approximate=problem.kind != CASES and method_named(name).is_approximate,
    )
    if not work.has_follow_up:
        return solution
    return replace(solution, carry_on=_FollowUp(solution, work, reference))


@dataclass
class _FollowUp:
    """Carries a solution on to full detail, once."""

    solution: WorkedSolution
    work: Working
    reference: Reference
    done: WorkedSolution | None = None

    def __call__(self) -> WorkedSolution:
        solution, work = self.solution, self.work
        if self.done is None:
            with _faults_explained(solution.problem, solution.method, solution.verified):
                work.record_follow_ups()
                compared = self_check(work, with_combinations(self.reference, work)) if solution.verified else 0
            self.done = replace(solution, steps=_written_steps(work), compared=compared)
        return self.done


def _written_steps(work: Working) -> tuple[Step, ...]:
    return tuple(step for step in work.steps if step.blocks or step.names)


def diagrams_of(problem: Problem[Any], method_name: str, quantity: Quantity) -> Sequence[Curve]:
    """Those that the method's answers are checked against."""
    if problem.options.moving or problem.kind == "truss":
        raise ProblemError("There is no one diagram for this problem.", "Ask for an influence line, such as IL(V_A).")
    if method_named(method_name).is_elastic:  # All such have the same diagrams.
        method_name = "stiffness" if isinstance(problem.subject, Structure) else problem.kind
        problem = replace(problem, find=(Quantity("max", quantity.dimension, of=quantity),))
    diagrams = _reference(method_name, problem).diagrams
    if diagrams is None:
        raise ProblemError(f"A {problem.kind} has no diagrams.")
    return diagrams(quantity)


def _reference(name: str, problem: Problem[Any]) -> Reference:
    posed = as_a_method_sees_it(problem)
    factor = factor_for(posed, name)
    return method_for(problem, name).reference(posed if factor is None else factored(posed, factor))


def _work(name: str, overrides: Mapping[str, Expr] | None, problem: Problem[Any]) -> Working:
    work = Working(problem.units, problem.ordering, overrides)
    method = method_for(problem, name)
    posed = for_a_method(problem, method.finds_whole)
    record_data(work, posed, method)
    if isinstance(posed.subject, Structure) and name != "influence-line":  # That one reads a deck's load off its lines.
        posed = replace(posed, subject=record_panel_loads(work, posed.subject))
    factor = factor_for(posed, name)
    if factor is not None:
        record_factored_loads(work, posed, factor)
        posed = factored(posed, factor)
    work.problem = posed
    work.record_property = record_property
    work.unboxed.update(problem.unboxed)
    method.solve(replace(posed, method=name) if problem.kind == CASES else posed, work)
    if factor is not None:
        work.answers[:] = map(as_working_values, work.answers)
    if problem.diagrams and problem.kind != CASES:
        record_diagrams_asked(work, posed, method.is_elastic)
    if problem.kind == "beam":
        note_beam_answers(work, posed)
    with work.if_needed():
        record_combinations(work, problem.find)
    return work
