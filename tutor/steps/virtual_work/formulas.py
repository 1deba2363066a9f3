"""A formula on a line of its own."""

from tutor.algebra.exact import ZERO
from tutor.notation.markup import Markup
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.records import Equation
from tutor.working.terms import Value


def record_formula(work: Working, reason: str | Prose, left: Markup, right: Markup) -> None:
    """Its sides are written just as they are given."""
    work.add(Equation(Value(left, ZERO), Value(right, ZERO), prose(reason), numbers=False))
