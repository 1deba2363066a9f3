"""Tidying a sum of forces or moments as a person would write it."""

from sympy import Expr

from tutor.working.terms import Negative, Term, add_up, terms_of


def times(formula: Term, factor: Expr) -> Term:
    """A product that leaves out a factor of one."""
    if factor == 1:
        return formula
    if factor == -1:
        return -formula
    return formula * factor


def positives_first(formula: Term) -> Term:
    return add_up(sorted(terms_of(formula), key=lambda part: isinstance(part, Negative)))


def opposite_of(formula: Term) -> Term:
    """A sum with the sign of each term changed."""
    return add_up(-part for part in terms_of(formula))
