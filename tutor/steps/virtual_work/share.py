"""One term of a sum of work or energy."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from tutor.errors import listed
from tutor.steps.virtual_work.segments import Segment
from tutor.working.prose import Prose
from tutor.working.terms import Integral, Negative, Product, Quotient, Sum, Term


@dataclass(frozen=True)
class Share:
    key: str
    reason: str | Prose
    formula: Term
    needs_symbols: bool = True  # An integral does not: its formula has been stated, and its table is beside it.

    @property
    def is_idle(self) -> bool:
        """Whether a factor is zero throughout. Parts that merely cancel still have to be worked out."""
        return _is_idle(self.formula)

    def worked_by(self, steps: Literal["antiderivative", "none"]) -> "Share":
        """With fewer steps in each integral."""

        def shortened(formula: Term) -> Term:
            if isinstance(formula, Integral):
                return replace(formula, steps=steps)
            if not formula.parts:
                return formula
            return replace(formula, parts=tuple(map(shortened, formula.parts)))  # type: ignore[type-var]

        return replace(self, formula=shortened(self.formula))


def _is_idle(formula: Term) -> bool:
    if isinstance(formula, Sum):
        return all(map(_is_idle, formula.parts))
    if isinstance(formula, Product):
        return any(map(_is_idle, formula.parts))
    if isinstance(formula, Negative | Quotient | Integral):
        return _is_idle(formula.parts[0])
    return bool(formula.value == 0)


def share_on(segments: Sequence[Segment], formula: Term, cause: str = "") -> Share:
    """Of one portion, or of several whose integrals are the same. `cause` is a word for any cause but bending."""
    where = listed(dict.fromkeys(map(_portion, segments)))
    key = "_and_".join(segment.name for segment in segments)
    if len(segments) > 1:
        where += " (equal integrals)"
    if cause:
        return Share(f"{cause}_{key}", f"{where}, {cause}", formula)
    return Share(key, where, formula, needs_symbols=False)


def _portion(segment: Segment) -> str:
    if segment.number and not segment.points:
        return f"{segment.member.name} from {segment.origin.near}"
    return segment.title
