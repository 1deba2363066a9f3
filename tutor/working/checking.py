"""The self-check: a solution is given out only if it agrees with an independent route."""

from collections.abc import Callable
from dataclasses import dataclass

from sympy import Expr, MatrixBase

from tutor.algebra.exact import ZERO, same
from tutor.errors import SelfCheckError
from tutor.model.quantities import Quantity
from tutor.working.recorder import Working

_NO_ANSWER = "This is a fault in the tutor, so no answer is shown. Please report it with the problem file."


@dataclass(frozen=True)
class Reference:
    """An independent way to find quantities. `measure` gives None for those that it does not cover."""

    route: str  # Completes "checked against ...".
    measure: Callable[[Quantity], Expr | None]


def self_check(work: Working, reference: Reference) -> int:
    """Compare every value that can be compared, and return how many were. Each answer must be among them."""
    if work.broken_claims:
        raise SelfCheckError(f"The working rests on a claim that is false: '{work.broken_claims[0]}'. {_NO_ANSWER}")
    comparisons = [(each.name, each.worked, each.expected(), each.tolerance) for each in work.comparisons]
    for name, quantity in work.quantities.items():
        if (expected := reference.measure(quantity)) is not None:
            comparisons.append((name, work[name].value, expected, ZERO))
    for name, worked, expected, tolerance in comparisons:
        if not _agrees(worked, expected, tolerance):
            raise SelfCheckError(
                f"The working gives {name} = {_brief(worked)}, but the independent check gives "
                f"{_brief(expected)}. {_NO_ANSWER}"
            )
    compared = {name for name, *_ in comparisons}
    if unchecked := [
        str(answer.quantity) for answer in work.answers if compared.isdisjoint((answer.quantity.key, answer.value.name))
    ]:
        raise SelfCheckError(f"Nothing independent was found to check {', '.join(unchecked)} against.")
    if not compared:
        raise SelfCheckError("The working holds nothing that could be checked.")
    return len(compared)


def _agrees(worked: Expr, expected: Expr, tolerance: Expr) -> bool:
    if isinstance(worked, MatrixBase):
        return worked.shape == expected.shape and all(map(same, worked, expected))
    if not isinstance(worked, Expr) or not isinstance(expected, Expr):
        return bool(worked == expected)
    return bool(abs(worked - expected) <= tolerance) if tolerance else same(worked, expected)


def _brief(value: Expr) -> str:
    return str(value.evalf(8) if isinstance(value, Expr) and value.is_number else value)
