"""Inverse problems: work with the unknown as a symbol, then solve the condition for it."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain
from typing import Any

from sympy import Expr, Symbol

from tutor.algebra.equations import positive_solutions
from tutor.algebra.exact import same, substitute, symbol, tidy
from tutor.algebra.roots import without_nested_roots
from tutor.errors import ProblemError, SelfCheckError, Undecidable, listed
from tutor.hand_methods.trial_sizes import at_any_size, at_sizes_below, is_allowed
from tutor.mechanics.solver import analyse
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, plain_quantities
from tutor.model.structure import Structure
from tutor.sketch.diagrams import member_diagram
from tutor.sketch.shapes import Sketch
from tutor.working.detail import EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.records import Answer, Equation, Figure
from tutor.working.root_finding import record_algebra
from tutor.working.terms import Number, giving

Direct = Callable[[Problem[Any]], Working]  # Solves an ordinary problem, unchecked.
Drawn = Callable[[Problem[Any]], list[Figure]]  # The diagrams that follow up an ordinary problem's solution.


def unknown_of(problem: Problem[Any]) -> Quantity:
    named = [quantity for quantity in problem.find if quantity.name == "symbol"]
    defaults = set(map(symbol, ("EI", "AE", "Mp", "fy")))
    candidates = (replace(problem, such_that=()).symbols - defaults) or (problem.symbols - defaults)
    if not named and len(candidates) == 1:
        (only,) = candidates
        named = [Quantity("symbol", dict(problem.dimensions)[only.name], index=only.name)]
    if len(named) != 1 or len(problem.such_that) != 1:
        raise ProblemError(
            "An inverse problem needs one condition in 'such_that', and its one unknown symbol in 'find'.",
            f"The symbols here are {listed(sorted(map(str, problem.symbols)))}."
            if problem.symbols
            else "Put a symbol, such as w, in place of the unknown value.",
        )
    return named[0]


def unknowns_of(problem: Problem[Any]) -> list[Quantity]:
    return [unknown_of(problem)]


def direct_problem(problem: Problem[Any]) -> Problem[Any]:
    """It asks for the condition's quantities and any others, with the unknown left as a symbol."""
    others = [quantity for quantity in problem.find if quantity.name != "symbol"]
    return replace(problem, find=tuple(dict.fromkeys([*problem.in_conditions, *others])), such_that=())


@dataclass(frozen=True)
class _Found:
    posed: Problem[Any]  # The direct problem, as it was worked.
    work: Working
    roots: list[Expr]  # In rising order.
    trial: Working  # Done afresh, with the first root in place.


def solve_inverse(
    problem: Problem[Any], direct: Direct, checked: Direct, drawn: Drawn, is_elastic: bool
) -> tuple[Problem[Any], Working]:
    """Returns the direct problem as it was worked, and the working with the condition applied."""
    wanted = unknown_of(problem)
    search = _Search(problem, symbol(str(wanted.index)), direct, checked)
    found = search.any_root()
    if found.posed.ordering.witness and found.roots[0].is_number:
        found = search.smaller_root(found) or found
    _record(found.work, problem, wanted, found.roots, found.trial)
    known = _with_root(found.posed, search.unknown, found.roots[0])
    if is_elastic and _is_on_a_maximum_moment(problem):
        _draw_moments(found.work, known)
    if found.work.drop_follow_ups():  # They would be in terms of the unknown, and drawn for any size of it.
        found.work.follow_up(partial(_record_diagrams, found.work, search.unknown, partial(drawn, known)))
    return found.posed, found.work


def _is_on_a_maximum_moment(problem: Problem[Any]) -> bool:
    extremes = [each for each in plain_quantities(problem.in_conditions) if each.name in ("max", "min")]
    on_moments = any(each.of and each.of.name == "BM" for each in extremes)
    return on_moments and problem.kind == "beam" and not problem.options.moving


def _draw_moments(work: Working, known: Problem[Structure]) -> None:
    """A condition on a maximum moment is seen at once on the diagram. Full detail has all the diagrams."""

    def draw() -> Sketch:
        beam = known.subject
        response = analyse(beam)
        curves = {member.name: response.curve("BM", member) for member in beam.members}
        return member_diagram(beam, work.units, curves, True)

    with work.only(EXAM):
        work.figure("Bending moment diagram with this value, sagging positive", draw)


def _record_diagrams(work: Working, unknown: Symbol, drawn: Callable[[], list[Figure]]) -> None:
    if figures := drawn():
        work.step("Diagrams", "These are drawn with the value found for {}.", unknown)
    for figure in figures:
        work.figure(figure.caption, figure.draw, figure.curve)


@dataclass(frozen=True)
class _Search:
    problem: Problem[Any]
    unknown: Symbol
    direct: Direct
    checked: Direct

    def any_root(self) -> _Found:
        """Where the working depends on the unknown's size, try sizes until one leads to a root that holds."""
        general = direct_problem(self.problem)
        failure: ProblemError | None = None
        for posed in chain([general], at_any_size(general, self.unknown)):
            try:
                if found := self._roots_of(posed):
                    return found
            except Undecidable as error:
                failure = failure or error
                continue
            failure = None
            if posed is general:
                break
        raise failure or ProblemError(
            f"No positive value of {self.unknown} that fits the problem gives the required {_in_words(self.problem)}."
        )

    def smaller_root(self, found: _Found) -> _Found | None:
        """The working holds only near its own root, so a smaller one may lie where other working holds."""
        for posed in at_sizes_below(direct_problem(self.problem), self.unknown, found.roots[0]):
            with suppress(ProblemError):
                if smaller := self._roots_of(posed, below=found.roots[0]):
                    return replace(smaller, roots=[*smaller.roots, *found.roots])
        return None

    def _roots_of(self, posed: Problem[Any], below: Expr | None = None) -> _Found | None:
        problem, unknown = self.problem, self.unknown
        holds_at_every_size = not posed.ordering.witness
        work = self.direct(posed)
        left, right = _sides(problem, work)
        gap = tidy(left - right)
        if unknown not in gap.free_symbols and holds_at_every_size:
            raise ProblemError(f"'{_in_words(problem)}' does not depend on {unknown}, so it cannot settle its value.")
        roots = [
            root for root in positive_solutions(gap, unknown, posed.ordering) if is_allowed(problem, unknown, root)
        ]
        if below is not None:
            roots = [root for root in roots if root.is_number and float(root) < float(below) * (1 - 1e-9)]
        trials = {root: trial for root in roots if (trial := _put_back(posed, unknown, root, self.checked))}
        fitting = [root for root, trial in trials.items() if same(*_sides(problem, trial, {unknown: root}))]
        if fitting:
            return _Found(posed, work, fitting, trials[fitting[0]])
        if trials and holds_at_every_size:
            raise SelfCheckError(
                f"Putting the value of {unknown} back does not give the required {_in_words(problem)}."
            )
        return None


def _in_words(problem: Problem[Any]) -> str:
    return " = ".join(map(str, problem.in_conditions))


def _sides(problem: Problem[Any], work: Working, root: dict[Symbol, Expr] | None = None) -> tuple[Expr, Expr]:
    """The two sides of the condition, as this working gives them. It was done with the `root` in place, if any."""
    asked = direct_problem(problem).find
    found = {quantity: answer.value.value for quantity, answer in zip(asked, work.answers, strict=True)}
    left, right = problem.such_that[0]
    return found[left], found[right] if isinstance(right, Quantity) else substitute(right, root or {})


def _with_root(posed: Problem[Any], unknown: Symbol, root: Expr) -> Problem[Any]:
    return posed.with_symbols({unknown: without_nested_roots(root) if root.is_number else root})


def _put_back(posed: Problem[Any], unknown: Symbol, root: Expr, checked: Direct) -> Working | None:
    """Solved afresh with the root in place, by the method and its own check."""
    known = _with_root(posed, unknown, root)
    if isinstance(known.subject, Structure) and any(member.length == 0 for member in known.subject.members):
        return None
    with suppress(ProblemError, ZeroDivisionError):
        return checked(known)
    return None


def _record(work: Working, problem: Problem[Any], wanted: Quantity, roots: list[Expr], trial: Working) -> None:
    (condition, required), unknown = problem.such_that[0], symbol(str(wanted.index))
    values = {answer.quantity: answer.value for answer in work.answers}
    left, right = _sides(problem, work)
    work.step("Apply the given condition")
    if work.ordering.witness:
        work.explain("The working above holds for values of {} near the answer.", unknown)
    if isinstance(required, Quantity):
        reason = work.prose("Given {} = {}", values[condition].label, values[required].label)
    else:
        reason = work.prose("Given {} = {}", values[condition].label, (required, condition.dimension))
    parts = plain_quantities(problem.in_conditions)
    sources = tuple(name for part in parts for name in work[part].inputs)
    work.add(Equation(Number(left), Number(right), reason), sources)
    root = giving(record_algebra(work, left, right, unknown, roots[0]), roots[0], sources)
    if wanted in work:  # The method has a value of its own by this name, such as a girder's total load W.
        found = work.let(f"{wanted.key}_required", root, wanted.dimension, label=wanted.key, symbols=False)
    else:
        found = work.let(wanted, root, symbols=False)
    if roots[1:]:
        work.say("Take the smallest root. The condition also holds at {}.", (roots[1], wanted.dimension))
    if isinstance(required, Quantity):
        with work.only(EXAM, FULL):
            for part in (part for part in parts if part not in problem.find):
                work.show(work[part].label, work[part].where({unknown: found}), part.dimension)
    given, needed = _sides(problem, trial, {unknown: roots[0]})
    work.confirm(found, lambda: roots[0] + given - needed)
    earlier = {answer.quantity: (answer, again) for answer, again in zip(work.answers, trial.answers, strict=True)}
    work.answers.clear()
    for quantity in problem.find if wanted in problem.find else (wanted, *problem.find):
        if quantity == wanted:
            work.answers.append(Answer(wanted, found, "required value", ""))
            continue
        answer, again = earlier[quantity]
        known = work.let(
            f"{quantity.key}_found", answer.value.where({unknown: found}), quantity.dimension, label=answer.value.label
        )
        work.confirm(known, partial(getattr, again.value, "value"))
        work.answers.append(Answer(quantity, known, answer.words, again.sense))
