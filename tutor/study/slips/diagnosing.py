"""Finding the slip that gives a student's wrong value."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from sympy import Expr, Rational

from tutor.errors import ProblemError
from tutor.exercises.slip import Rework, Slip, Swap
from tutor.hand_methods.registry import method_named
from tutor.hand_methods.solving import work_out
from tutor.kinds.problem_files import asking
from tutor.study.marking.comparing import distance, is_within
from tutor.study.marking.targets import Targets
from tutor.study.slips.catalogue import slips_for
from tutor.working.solution import WorkedSolution

_MATCH = Rational(6, 1000)  # Just wide enough for any rounding to three figures.
_EXACT = Rational(1, 2000)


@dataclass(frozen=True)
class Outcome:
    """What one slip makes of a value."""

    slip: Slip
    attempt: Rework | Swap
    value: Expr


@dataclass(frozen=True)
class Diagnosis:
    slip: str
    explanation: str
    step: str


class Diagnoser:
    def __init__(self, targets: Targets) -> None:
        self.targets = targets
        self.solution = targets.solution
        self._outcomes: dict[str, list[Outcome]] = {}
        self._reworked: dict[object, WorkedSolution | None] = {}

    def diagnose(self, name: str, given: Sequence[Expr]) -> Diagnosis | None:
        """The slip that comes nearest, if any reproduces the value. Of equals, the more particular."""
        gaps = [(min(distance(value, outcome.value) for value in given), outcome) for outcome in self.outcomes(name)]
        near = [(max(gap, _EXACT), outcome) for gap, outcome in gaps if gap <= _MATCH]
        if not near:
            return self._in_moment_distribution(name, given)
        found = min(near, key=lambda pair: pair[0])[1]
        step = self.targets.step_of(self._first_wrong(found.attempt)) or self.targets.step_of(name)
        return Diagnosis(found.slip.name, found.slip.explanation, step)

    def _in_moment_distribution(self, name: str, given: Sequence[Expr]) -> Diagnosis | None:
        """Where the tutor chose a shorter method, the student may still have used this one."""
        if self.solution.choice and self.solution.method in ("standard-results", "slope-deflection"):
            with suppress(ProblemError):
                targets = Targets(self.targets.problem, [name], "moment-distribution")
                if found := Diagnoser(targets).diagnose(name, given):
                    return replace(found, step=self.targets.step_of(name))
        return None

    def outcomes(self, name: str, harmless_too: bool = False) -> list[Outcome]:
        """One that leaves the value right is left out, unless asked for."""
        right = self.targets.value(name)
        if name not in self._outcomes:
            self._outcomes[name] = list(self._try_every_slip(name))
        return [found for found in self._outcomes[name] if harmless_too or not is_within(found.value, right.value)]

    def _try_every_slip(self, name: str) -> Iterator[Outcome]:
        for slip in slips_for(self.solution.problem.kind):
            for attempt in slip.attempts(self.solution, self.targets.value(name)):
                if (value := self._value(name, attempt)) is not None:
                    yield Outcome(slip, attempt, value)

    def _value(self, name: str, attempt: Rework | Swap) -> Expr | None:
        if isinstance(attempt, Swap):
            return attempt.value
        if attempt.instead:
            other = self._solved(Rework(asking(self.targets.problem, [attempt.instead])))
            return other.answers[0].value.value if other else None
        key = self.targets.key(name)
        quantity = next((answer.quantity for answer in self.solution.answers if answer.value.name == key), None)
        if attempt.problem and quantity and not attempt.overrides and not attempt.problem.such_that:
            try:  # The reference gives an answer several times sooner than the working does.
                method = method_named(attempt.method or self.solution.method)
                value = method.reference(attempt.problem).measure(quantity)
            except (ProblemError, ArithmeticError):
                return None
            if value is not None:
                return value
        again = self._solved(attempt)
        return again.values[key].value if again and key in again.values else None

    def _first_wrong(self, attempt: Rework | Swap) -> str:
        if attempt.at or isinstance(attempt, Swap):
            return attempt.at
        again = self._solved(attempt)
        if again is None:
            return ""
        for key, right in self.solution.values.items():
            if key in again.values and right.places is None and again.values[key].value != right.value:
                return key
        return ""

    def followed(self, name: str, mistakes: Mapping[str, Expr]) -> Expr | None:
        """What a value comes to, given the student's own earlier ones."""
        return self._value(name, Rework(overrides=self._with_companions(mistakes)))

    def _with_companions(self, mistakes: Mapping[str, Expr]) -> dict[str, Expr]:
        """A student who has one of a joint's two distribution factors wrong takes the other as what is left."""
        values = self.solution.values
        found: dict[str, Expr] = {}
        for key, given in mistakes.items():
            if key.startswith("DF_") and values[key].sources:
                others = [
                    k
                    for k, v in values.items()
                    if k != key and k.startswith("DF_") and v.sources[1:] == values[key].sources[1:]
                ]
                if len(others) == 1:
                    found[others[0]] = 1 - given
        return found | dict(mistakes)

    def _solved(self, rework: Rework) -> WorkedSolution | None:
        problem = rework.problem or self.targets.problem
        method = rework.method or self.solution.method
        key = problem, method, tuple(rework.overrides.items())
        if key not in self._reworked:
            try:
                self._reworked[key] = work_out(problem, method, rework.overrides, checked=False)
            except (ProblemError, ArithmeticError):  # The slip leads nowhere: to a mechanism, say.
                self._reworked[key] = None
        return self._reworked[key]
