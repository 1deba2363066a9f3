"""The self-check: a solution is given out only if it agrees with an independent route."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import cache, partial

from sympy import Expr, MatrixBase

from tutor.algebra.curves import Curve
from tutor.algebra.exact import X, same, tidy
from tutor.algebra.ordering import Ordering
from tutor.errors import SelfCheckError, Undecidable
from tutor.model.quantities import Quantity
from tutor.readonly import readonly
from tutor.sampling.sampler import CarefulSampler, Sampler
from tutor.working.recorder import Comparison, Survey, Working

_NO_ANSWER = "This is a fault in the tutor, so no answer is shown. Please report it with the problem file."

# Given a quantity and its value, what sampling finds that belies it; or None.
Surveyor = Callable[[Quantity, Expr, Sampler], str | None]
# The diagrams of a quantity such as BM or SF_AB, with x measured as its argmax is. A frame has one for each member.
Diagrams = Callable[[Quantity], Sequence[Curve]]
# What is wrong with the parts of a reference that the working borrows; or None.
Audit = Callable[[Sampler], str | None]


@readonly
class Reference:
    """An independent way to find quantities. `measure` gives None for those that it does not cover.

    It finds an extreme with the same root finder as the working does, so `surveyor` tests each by sampling too.
    """

    route: str  # Completes "checked against ...".
    measure: Callable[[Quantity], Expr | None]
    surveyor: Surveyor | None = None
    diagrams: Diagrams | None = None
    audit: Audit | None = None


def from_table(route: str, table: Mapping[str, Callable[[], Expr]]) -> Reference:
    """A reference whose quantities are single values, each worked out only if it is wanted."""

    def measure(quantity: Quantity) -> Expr | None:
        return tidy(table[quantity.name]()) if quantity.name in table else None

    return Reference(route, measure)


def self_check(work: Working, reference: Reference) -> int:
    """Check every value that can be checked, and return how many were. Each answer must be among them."""
    false_claims = work.broken_claims + [claim.text for claim in work.claims if not claim.holds()]
    if false_claims:
        raise SelfCheckError(f"The working rests on a claim that is false: '{false_claims[0]}'. {_NO_ANSWER}")
    comparisons = list(work.comparisons)
    surveys = list(work.surveys)
    for name, quantity in work.quantities.items():
        if (expected := reference.measure(quantity)) is not None:
            worked = work[name].value
            comparisons.append(Comparison(name, worked, partial(_itself, expected)))
            if reference.surveyor:
                surveys.append(Survey(name, worked, partial(reference.surveyor, quantity, worked)))
    for comparison in comparisons:
        _compare(comparison)
    checked = {each.name for each in comparisons} | {claim.name for claim in work.claims}
    checked |= {survey.name for survey in surveys if carry_out(survey, work.ordering)}
    if reference.audit:
        _audit(reference.audit, work.ordering)
    covered = checked | {survey.name for survey in work.surveys}
    if unchecked := [
        str(answer.quantity) for answer in work.answers if covered.isdisjoint((answer.quantity.key, answer.value.name))
    ]:
        raise SelfCheckError(f"Nothing independent was found to check {', '.join(unchecked)} against.")
    if not checked:
        raise SelfCheckError("The working holds nothing that could be checked.")
    return len(checked)


def carry_out(survey: Survey, ordering: Ordering) -> bool:
    """Raises if sampling finds a fault. Returns False if the symbols could not be given sample sizes."""
    try:
        fault = _fault_found(survey.fault, ordering)
    except Undecidable:
        return False
    if fault is not None:
        sizes = " at sample sizes" if survey.worked.free_symbols else ""
        raise SelfCheckError(
            f"The working gives {survey.name} = {_brief(survey.worked)}, but a search in numbers{sizes} finds "
            f"{fault}. {_NO_ANSWER}"
        )
    return True


def _audit(test: Audit, ordering: Ordering) -> None:
    with suppress(Undecidable):
        if fault := _fault_found(test, ordering):
            raise SelfCheckError(f"A test of the independent solution, in numbers, finds {fault}. {_NO_ANSWER}")


def _fault_found(test: Callable[[Sampler], str | None], ordering: Ordering) -> str | None:
    """Quickly in floats; and with care, only if that leaves a doubt."""
    if ordering.witness:
        raise Undecidable("The working holds only near an inverse problem's answer, where it is solved afresh.")
    size_of = cache(ordering.sample)
    with suppress(ArithmeticError, ValueError):
        if test(Sampler(size_of, X)) is None:
            return None
    careful = CarefulSampler(size_of, X)
    if any(careful.number(fact) < 0 for fact in ordering.facts):
        raise Undecidable("No sizes were found that fit what is known of the symbols.")
    return test(careful)


def _itself(value: Expr) -> Expr:
    return value


def _compare(comparison: Comparison) -> None:
    expected = comparison.expected()
    if not _agrees(comparison.worked, expected, comparison.tolerance):
        raise SelfCheckError(
            f"The working gives {comparison.name} = {_brief(comparison.worked)}, but the independent check gives "
            f"{_brief(expected)}. {_NO_ANSWER}"
        )


def _agrees(worked: Expr, expected: Expr, tolerance: Expr) -> bool:
    if isinstance(worked, MatrixBase):
        return worked.shape == expected.shape and all(map(same, worked, expected))
    if not isinstance(worked, Expr) or not isinstance(expected, Expr):
        return bool(worked == expected)
    return bool(abs(worked - expected) <= tolerance) if tolerance else same(worked, expected)


def _brief(value: Expr) -> str:
    return str(value.evalf(8) if isinstance(value, Expr) and value.is_number else value)
