"""The methods that will really solve a problem.

Most refusals can be seen without working. But whether a condition has a root, or a place has a formula in the
problem's symbols, shows only on trying.
"""

from functools import partial
from typing import Any

from tutor.errors import ProblemError, SelfCheckError, Undecidable
from tutor.faults import explain_fault
from tutor.hand_methods.advising import with_sound_advice
from tutor.hand_methods.choice import alternatives, applicable
from tutor.hand_methods.preferences import ON_REQUEST
from tutor.hand_methods.solving import work_to_the_answer
from tutor.model.cases import CASES
from tutor.model.problem import Problem


def solvable(problem: Problem[Any]) -> list[str]:
    """The elastic methods all meet the same roots, so if the usual one solves it, the others are not tried."""
    names = applicable(problem)
    if not problem.such_that and not problem.has_own_symbols and problem.kind != CASES:
        return names
    usual = [name for name in alternatives(problem, "") if name in names][:1]
    if usual and _solves(problem, usual[0]):
        return [name for name in names if name not in ON_REQUEST or _solves(problem, name)]
    return [name for name in names if name not in usual and _solves(problem, name)]


def _solves(problem: Problem[Any], name: str) -> bool:
    return refusal_on_trying(problem, name) is None


def refusal_on_trying(problem: Problem[Any], name: str) -> ProblemError | None:
    try:
        with_sound_advice(partial(work_to_the_answer, method_name=name, checked=False), problem)
    except ProblemError as error:
        return None if isinstance(error, Undecidable) and error.says_what_to_assume else error
    except SelfCheckError:  # Solving it will report the fault.
        return None
    except Exception as error:
        raise SelfCheckError(f"The method {name} could not be tried. {explain_fault(error)}") from error
    return None
