"""Inverse problems: work with each unknown as a symbol, and find the values that meet the conditions."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any

from sympy import Expr, Symbol

from tutor.algebra.exact import same, substitute, symbol
from tutor.algebra.ordering import Ordering
from tutor.algebra.roots import without_nested_roots
from tutor.errors import ProblemError, SelfCheckError, Undecidable, listed
from tutor.hand_methods.direct_problem import direct_problem, unknowns_of
from tutor.hand_methods.eliminating import NotSettled, Sides, Stage, solutions, values_of
from tutor.hand_methods.shared_load import share_the_load
from tutor.hand_methods.trial_sizes import at_any_sizes, at_sizes_below, is_allowed
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.model.units import LENGTH
from tutor.readonly import readonly
from tutor.working.recorder import Working
from tutor.working.records import Answer, Equation
from tutor.working.solution import WorkedSolution


def with_roots(problem: Problem[Any], roots: Mapping[Symbol, Expr]) -> Problem[Any]:
    plain = {unknown: without_nested_roots(root) if root.is_number else root for unknown, root in roots.items()}
    return problem.with_symbols(plain)


@readonly
class _ToScale(Ordering):
    """It draws each unknown length at the size that was found for it."""

    lengths: tuple[tuple[Symbol, Expr], ...] = ()

    def sample(self, value: Expr) -> float:
        return super().sample(value.xreplace(dict(self.lengths)))


@dataclass(frozen=True)
class Found:
    posed: Problem[Any]  # It asks for the conditions' quantities, as it was worked.
    work: Working
    stages: tuple[Stage, ...]
    others: list[dict[Symbol, Expr]]  # Further values that meet the conditions.
    trial: WorkedSolution  # The direct problem, solved afresh with the roots in place.
    balance: Equation | None = None  # What was solved in place of the condition, if the working used that first.

    @property
    def roots(self) -> dict[Symbol, Expr]:
        return values_of(self.stages)


@dataclass(frozen=True)
class Search:
    problem: Problem[Any]
    direct: Callable[[Problem[Any]], Working]  # Works an ordinary problem, unchecked.
    checked: Callable[[Problem[Any]], WorkedSolution]

    @property
    def unknowns(self) -> list[Symbol]:
        return [symbol(quantity.key) for quantity in unknowns_of(self.problem)]

    @property
    def general(self) -> Problem[Any]:
        return replace(direct_problem(self.problem), find=tuple(dict.fromkeys(self.problem.in_conditions)))

    def smallest_roots(self) -> Found:
        found = self._any_roots()
        root = found.stages[0].root
        if found.posed.ordering.witness and not found.stages[1:] and root.is_number and root > 0:
            found = self._smaller_root(found) or found
        return self._drawn_to_scale(found)

    def _drawn_to_scale(self, found: Found) -> Found:
        """The same working again, so that its figures have the solved proportions. They keep their letters."""
        unknowns = [symbol(each.key) for each in unknowns_of(self.problem) if each.dimension == LENGTH]
        if not unknowns or not isinstance(self.problem.subject, Structure):
            return found
        known = found.posed.ordering
        ordering = _ToScale(known.facts, known.witness, tuple((each, found.roots[each]) for each in unknowns))
        with suppress(ProblemError, TypeError):  # A root in other symbols may not be real at their typical sizes.
            if all(ordering.sample(size) > 0 for size in (*known.facts, *unknowns)):
                work = self.direct(found.posed.knowing(ordering))
                share_the_load(self.problem, work)
                if [each.value.value for each in work.answers] == [each.value.value for each in found.work.answers]:
                    return replace(found, work=work)
        return found

    def _any_roots(self) -> Found:
        """Where the working depends on the unknowns' sizes, try sizes until some lead to roots that hold."""
        general = self.general
        failure: ProblemError | None = None
        for posed in chain([general], at_any_sizes(general, self.unknowns)):
            try:
                if found := self._roots_of(posed):
                    return found
            except Undecidable as error:
                failure = failure or error
                continue
            failure = None
            if posed is general:
                break
        names = listed(self.unknowns)
        if self.unknowns[1:]:
            raise failure or ProblemError(f"No positive values of {names} that fit the problem meet the conditions.")
        kind = "value" if names in self.problem.signed else "positive value"
        cause = f"No {kind} of {names} that fits the problem gives the required {self._said(0)}."
        raise failure or ProblemError(cause, "Check the size and the sign of the given value.")

    def _smaller_root(self, found: Found) -> Found | None:
        """The working holds only near its own root, so a smaller one may lie where other working holds."""
        (stage,) = found.stages
        for posed in at_sizes_below(self.general, stage.unknown, stage.root):
            with suppress(ProblemError):
                if smaller := self._roots_of(posed, below=stage.root):
                    return replace(smaller, others=[*smaller.others, found.roots, *found.others])
        return None

    def _roots_of(self, posed: Problem[Any], below: Expr | None = None) -> Found | None:
        work = self.direct(posed)
        conditions = dict(enumerate(sides_in(self.problem, dict(zip(posed.find, work.answers, strict=True)))))
        if balance := share_the_load(self.problem, work):
            conditions = {0: (balance.left.value, balance.right.value)}
        fitting, is_belied = [], False
        for stages in self._solutions(conditions, posed):
            roots, first = values_of(stages), stages[0].root
            if below is not None and not (first.is_number and 0 < float(first) < float(below) * (1 - 1e-9)):
                continue
            if (trial := self._put_back(posed, roots)) is None:
                continue
            if work.overrides or all(same(*sides) for sides in sides_at(self.problem, trial, roots)):
                fitting.append((stages, trial))
            else:  # The working took every symbol as positive, so it need not hold at a negative root.
                is_belied |= all(posed.ordering.known_sign(root) == 1 for root in roots.values())
        if fitting:
            others = [values_of(stages) for stages, _ in fitting[1:]]
            return Found(posed, work, fitting[0][0], others, fitting[0][1], balance)
        if is_belied and not posed.ordering.witness:
            names = listed(self.unknowns)
            raise SelfCheckError(f"Putting the value of {names} back does not give the required {self._said(0)}.")
        return None

    def _solutions(self, conditions: dict[int, Sides], posed: Problem[Any]) -> Iterator[tuple[Stage, ...]]:
        try:
            for stages in solutions(conditions, self.unknowns, posed.ordering, self.problem.signed):
                if is_allowed(self.problem, values_of(stages)):
                    yield stages
        except NotSettled as idle:
            if not posed.ordering.witness:
                cause = f"'{self._said(idle.index)}' does not depend on {listed(idle.unknowns, 'or')}"
                if len(idle.unknowns) < len(conditions):
                    cause += " once the other conditions are met"
                raise ProblemError(f"{cause}, so it cannot settle its value.") from None

    def _put_back(self, posed: Problem[Any], roots: Mapping[Symbol, Expr]) -> WorkedSolution | None:
        """Solved afresh with the roots in place, by the method and its own check."""
        with suppress(ProblemError, ZeroDivisionError):
            known = with_roots(direct_problem(self.problem), roots)
            if not isinstance(known.subject, Structure) or all(each.length != 0 for each in known.subject.members):
                return self.checked(known)
        return None

    def _said(self, index: int) -> str:
        return " = ".join(str(side) for side in self.problem.such_that[index] if isinstance(side, Quantity))


def answers_in(problem: Problem[Any], trial: WorkedSolution) -> dict[Quantity, Answer]:
    """By the quantities as the inverse problem has them, whose places may hold an unknown."""
    return dict(zip(direct_problem(problem).find, trial.answers, strict=True))


def sides_in(problem: Problem[Any], answers: Mapping[Quantity, Answer]) -> list[Sides]:
    """The two sides of each condition, as these answers give them."""

    def value(side: Quantity | Expr) -> Expr:
        return answers[side].value.value if isinstance(side, Quantity) else side

    return [(value(left), value(right)) for left, right in problem.such_that]


def sides_at(problem: Problem[Any], trial: WorkedSolution, roots: Mapping[Symbol, Expr]) -> list[Sides]:
    return [(left, substitute(right, roots)) for left, right in sides_in(problem, answers_in(problem, trial))]
