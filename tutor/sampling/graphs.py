"""A diagram or an influence line in floats: smooth stretches, with a kink or a jump where two meet."""

from functools import cached_property
from typing import NamedTuple

from tutor.readonly import readonly
from tutor.sampling.search import Run, Search, Smooth

TOLERANCE = 1e-7  # Of the largest value in sight. A search may fall this far short of a peak.
EXCESS = 1e-10  # Of the same. Any value found is one that is really taken, so it may pass an extreme by far less.
NOTHING = 1e-24  # What is left of zero after working to 50 digits.
_SAME_PLACE = 1e-11  # Of the whole length.
_SIGN_NOISE = 1e-12  # Of the largest value.


class Stretch(NamedTuple):
    start: float
    end: float
    function: Smooth


@readonly
class Graph:
    stretches: tuple[Stretch, ...]  # From left to right. One at either end may have no length.

    @cached_property
    def start(self) -> float:
        return self.stretches[0].start

    @cached_property
    def end(self) -> float:
        return self.stretches[-1].end

    @cached_property
    def breaks(self) -> list[float]:
        return [self.start, *(stretch.end for stretch in self.stretches)]

    @cached_property
    def hair(self) -> float:
        """Places closer than this are one place."""
        return _SAME_PLACE * max(abs(self.start), abs(self.end))

    @cached_property
    def size(self) -> float:
        """About the largest value, whatever its sign."""
        shares = (0, 0.21, 0.5, 0.83, 1)
        return max(abs(f(start + share * (end - start))) for start, end, f in self.stretches for share in shares)

    def holds(self, x: float) -> bool:
        return self.start - self.hair <= x <= self.end + self.hair

    def function_at(self, x: float, left: bool = False) -> Smooth:
        """At a break, that of the stretch to its right unless `left`."""
        nudged = x - self.hair if left else x + self.hair
        for stretch in self.stretches:
            if nudged < stretch.end:
                return stretch.function
        return self.stretches[-1].function

    def at(self, x: float, left: bool = False) -> float:
        return self.function_at(x, left)(x)

    def scaled(self, factor: float, plus: float = 0) -> "Graph":
        def changed(function: Smooth) -> Smooth:
            return lambda x: factor * function(x) + plus

        return Graph(tuple(Stretch(start, end, changed(function)) for start, end, function in self.stretches))

    def highest(self, search: Search) -> float:
        return max(search.highest(function, start, end) for start, end, function in self.stretches)

    def runs(self, search: Search) -> list[Run]:
        """Each unbroken length of one sign. A length where the graph is zero is in none."""
        found: list[Run] = []
        noise = _SIGN_NOISE * self.size + NOTHING
        for start, end, function in self.stretches:
            for run in search.runs(function, start, end, noise):
                if found and found[-1].sign == run.sign and run.start - found[-1].end <= self.hair:
                    run = run._replace(start=found.pop().start)
                found.append(run)
        return found
