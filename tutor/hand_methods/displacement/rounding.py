"""The rounded numbers of an iteration table. Entries are whole units of the last place, so they add up as printed."""

from collections.abc import Iterable, Mapping
from math import floor, log10

from sympy import Expr

from tutor.algebra.arithmetic import fraction
from tutor.model.structure import End
from tutor.notation.expressions import exact
from tutor.notation.numbers import as_decimal, fixed, rounded
from tutor.working.detail import Detail
from tutor.working.prose import Prose, prose, series
from tutor.working.recorder import Working
from tutor.working.records import Cell, Fixed

_FACTOR_PLACES = 4
_LARGEST_DENOMINATOR = 12


class ShownFactors:
    """One form for all the factors of a table: short decimals, or else simple fractions, or else four places."""

    def __init__(self, factors: Iterable[Expr], fractions: bool = True, extra_places: int = 0) -> None:
        sizes = [factor for factor in factors if factor != 0]
        smallest = min((abs(float(factor)) for factor in sizes), default=1)
        most = _FACTOR_PLACES if smallest >= 0.01 else 3 - floor(log10(smallest))
        most += extra_places
        ending = (n for n in range(1, most) if all((factor * 10**n).is_Integer for factor in sizes))
        self.places = next(ending, most)
        simple = all(factor.is_Rational and factor.q <= _LARGEST_DENOMINATOR for factor in sizes)
        self.as_fractions = fractions and simple and self.places == most
        self.error = 10.0**-most  # At most, in any factor.

    def cell(self, factor: Expr) -> Cell:
        return str(factor).replace("-", "−") if self.as_fractions else Fixed(factor, self.places)

    def amount(self, factor: Expr) -> float:
        return float(factor if self.as_fractions else rounded(as_decimal(factor), self.places))


def table_caption(work: Working, caption: str, part: Expr) -> Prose:
    """For the table of one group of symbols, or of plain numbers."""
    if part == 1:
        return Prose((f"{caption} ({work.units.force}·{work.units.length})",))
    return Prose((f"{caption}: multiples of ", exact(part)))


def places_for(moments: Iterable[Expr]) -> int:
    """Enough decimal places to show the largest to about four figures; and two, as in the lines, below a thousand."""
    largest = max(abs(float(moment)) for moment in moments)
    return max(3 - floor(log10(largest / 2)), 2 if largest < 1000 else 0)


def in_units(moment: Expr, places: int) -> int:
    """Of the last decimal place shown."""
    return int(rounded(as_decimal(moment), places).scaleb(places))


def from_units(units: int, places: int) -> Expr:
    return fraction(units, 10**places)


def say_last_digits(work: Working, found: Mapping[End, int], exact: Mapping[End, int], places: int) -> None:
    """Where a table could not be brought to the exact moments."""
    wrong = [
        prose(f"{{}} at {end}", fixed(from_units(units, places), places, True))
        for end, units in exact.items()
        if found[end] != units
    ]
    if wrong:
        with work.only(*Detail):
            work.say("Rounding has changed the last digit. With more decimal places, we get {}.", series(wrong))
