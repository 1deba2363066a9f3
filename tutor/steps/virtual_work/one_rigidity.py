"""Adding the portions as numbers over EI, so that the value of EI is put in only once."""

from collections.abc import Sequence

from sympy import Expr, Rational, gcd

from tutor.algebra.exact import symbol, tidy
from tutor.errors import listed
from tutor.model.units import RIGIDITY
from tutor.steps.virtual_work.segments import Segment
from tutor.working.prose import series
from tutor.working.recorder import Working

EI = symbol("EI")
_LARGEST_MULTIPLE = 12


def reference_rigidity(rigidities: Sequence[Expr | None]) -> Expr | None:
    """The number of which each is a small multiple, if there is one."""
    values = [each for each in rigidities if each is not None]
    if not values or not all(isinstance(each, Rational) for each in values):
        return None
    smallest = min(values)
    for reference in (smallest, gcd(values)):
        multiples = [each / reference for each in values]
        if all((2 * each).is_Integer and each <= _LARGEST_MULTIPLE for each in multiples):
            return reference
    return None


def say_the_multiples(work: Working, segments: Sequence[Segment], reference: Expr) -> None:
    """Nothing, if every member has the same EI."""
    members: dict[Expr, list[str]] = {}
    for member in dict.fromkeys(segment.member for segment in segments):
        if member.EI is not None and reference != member.EI:
            members.setdefault(tidy(member.EI / reference * EI), []).append(member.name)
    if members:
        multiples = series([work.prose(f"{{}} for {listed(names)}", each) for each, names in members.items()])
        text = work.prose("Take $EI$ = {}. The rigidity is then {}.", (reference, RIGIDITY), multiples)
        work.say(text)
        work.idea(text)
