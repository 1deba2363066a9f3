"""Finding the slip that gives a student's wrong value."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from sympy import Expr, Rational

from tutor.errors import ProblemError
from tutor.hand_methods.solving import work_out
from tutor.study.marking.comparing import distance, is_within
from tutor.study.marking.targets import Targets
from tutor.study.slips.catalogue import SLIPS
from tutor.study.slips.slip import Rework, Slip, Swap
from tutor.working.solution import WorkedSolution

_MATCH = Rational(6, 1000)  # Just wide enough for any rounding to three figures.
_EXACT = Rational(1, 2000)


@dataclass(frozen=True)
class Diagnosis:
    slip: str
    explanation: str
    step: str
    value: Expr


class Diagnoser:
    def __init__(self, targets: Targets) -> None:
        self.targets, self.solution = targets, targets.solution
        self._reworked: dict[object, WorkedSolution | None] = {}

    def diagnose(self, name: str, given: Sequence[Expr]) -> Diagnosis | None:
        """The slip that comes nearest, if any reproduces the value."""
        best: tuple[Expr, Diagnosis] | None = None
        for outcome in self.outcomes(name):
            gap = min(distance(value, outcome.value) for value in given)
            if gap <= _EXACT:
                return outcome
            if gap <= _MATCH and (best is None or gap < best[0]):
                best = gap, outcome
        return best[1] if best else None

    def outcomes(self, name: str, harmless_too: bool = False) -> Iterator[Diagnosis]:
        """What each slip makes of a value, the particular ones first. One that leaves it right is left out."""
        right = self.targets.value(name)
        for each in SLIPS:
            for attempt in each.attempts(self.solution, right):
                value, at = self._outcome(name, attempt)
                if value is not None and (harmless_too or not is_within(value, right.value)):
                    yield self._diagnosis(each, value, at, name)

    def _diagnosis(self, slip: Slip, value: Expr, at: str, name: str) -> Diagnosis:
        return Diagnosis(slip.name, slip.explanation, self.targets.step_of(at) or self.targets.step_of(name), value)

    def _outcome(self, name: str, attempt: Rework | Swap) -> tuple[Expr | None, str]:
        if isinstance(attempt, Swap):
            return attempt.value, attempt.at
        again = self._solved(attempt)
        if again is None or self.targets.key(name) not in again.values:
            return None, ""
        changed = (
            key
            for key, value in self.solution.values.items()
            if key in again.values and again.values[key].value != value.value
        )
        return again.values[self.targets.key(name)].value, attempt.at or next(changed, "")

    def followed(self, name: str, mistakes: Mapping[str, Expr]) -> Expr | None:
        """What a value comes to, given the student's own earlier ones."""
        return self._outcome(name, Rework(overrides=self._with_companions(mistakes)))[0]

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
                found |= {others[0]: 1 - given} if len(others) == 1 else {}
        return found | dict(mistakes)

    def _solved(self, rework: Rework) -> WorkedSolution | None:
        problem, method = rework.problem or self.targets.problem, rework.method or self.solution.method
        key = problem, method, tuple(rework.overrides.items())
        if key not in self._reworked:
            try:
                self._reworked[key] = work_out(problem, method, rework.overrides, checked=False)
            except (ProblemError, ArithmeticError):  # The slip leads nowhere: to a mechanism, say.
                self._reworked[key] = None
        return self._reworked[key]
