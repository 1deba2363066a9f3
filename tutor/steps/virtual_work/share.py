"""One term of a sum of work or energy."""

from dataclasses import dataclass

from tutor.steps.virtual_work.segments import Segment
from tutor.steps.virtual_work.tables import limits_of
from tutor.working.prose import Prose, prose
from tutor.working.terms import Integral, Negative, Product, Quotient, Sum, Term


@dataclass(frozen=True)
class Share:
    key: str
    reason: str | Prose
    formula: Term

    @property
    def is_idle(self) -> bool:
        """Whether a factor is zero throughout. Parts that merely cancel still have to be worked out."""
        return _is_idle(self.formula)


def _is_idle(formula: Term) -> bool:
    if isinstance(formula, Sum):
        return all(map(_is_idle, formula.parts))
    if isinstance(formula, Product):
        return any(map(_is_idle, formula.parts))
    if isinstance(formula, Negative | Quotient | Integral):
        return _is_idle(formula.parts[0])
    return bool(formula.value == 0)


def share_on(segment: Segment, formula: Term, cause: str = "") -> Share:
    """`cause` is a word for any cause but bending."""
    where = prose(f"{segment.member.name}, {cause}" if cause else segment.member.name)
    if segment.number:
        where += prose(f", {{}} from {segment.origin.near}", limits_of(segment))
    return Share(f"{cause}_{segment.name}" if cause else segment.name, where, formula)
