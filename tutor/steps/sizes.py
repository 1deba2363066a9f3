"""Data under the letters of a textbook formula."""

from sympy import Expr

from tutor.working.terms import Term, named, term


def sizes(**values: Expr) -> list[Term]:
    """As `given`. But where the depth is d/2, the formula cannot also call it d, so such a value is put straight in."""
    return [size(letter, value) for letter, value in values.items()]


def size(letter: str, value: Expr) -> Term:
    is_taken = any(each.name == letter and each != value for each in value.free_symbols)
    return term(value) if is_taken else named(letter, value)
