"""Rounding the entries of an iteration table so that it ends on the exact moments.

If every entry goes to the nearest digit, the errors add up, and the last row can be a digit or two out. So a few
entries are rounded the other way: a half first, and then those that are nearest to a half. Every entry is still its
own product, rounded up or down, and every column still adds up as printed.
"""

from collections.abc import Callable, Hashable
from heapq import heappop, heappush
from math import floor

_TRIED_ENTRIES = 4000  # The columns of a table, times the tables that are tried.


class Rounder:
    """Rounds to whole units of the last place. A half goes away from zero, as it does by hand."""

    def __init__(self, other_way: frozenset[Hashable] = frozenset()) -> None:
        self.other_way = other_way
        self.errors: dict[Hashable, float] = {}  # Of each entry that was rounded, if it went the other way.

    def round(self, entry: Hashable, units: float) -> int:
        size = round(abs(units), 6)
        whole = floor(size + 0.5)
        if whole != size:
            self.errors[entry] = 1 - abs(size - whole)
            if entry in self.other_way:
                whole += 1 if whole < size else -1
        return whole if units > 0 else -whole


def best_rounding(miss_with: Callable[[Rounder], int], columns: int, unavoidable: int = 0) -> tuple[Rounder, int]:
    """`miss_with` works a table, and gives the units by which it ends wrong. Returns the best found, with its miss."""
    plain = Rounder()
    best, least = plain, miss_with(plain)
    waiting = [(least, 0, plain)]
    tried = {plain.other_way}
    while waiting and least > unavoidable:
        _, _, before = heappop(waiting)
        for entry in sorted(before.errors, key=before.errors.__getitem__):
            rounder = Rounder(before.other_way | {entry})
            if rounder.other_way in tried:
                continue
            if len(tried) * columns > _TRIED_ENTRIES:
                return best, least
            tried.add(rounder.other_way)
            miss = miss_with(rounder)
            heappush(waiting, (miss, len(tried), rounder))
            if miss < least:
                best, least = rounder, miss
                break
    return best, least
