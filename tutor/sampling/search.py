"""The peaks and the zeros of a smooth function, from its values alone."""

from collections.abc import Callable
from itertools import pairwise
from math import inf, sqrt
from typing import NamedTuple

from tutor.readonly import readonly

Smooth = Callable[[float], float]
_GOLDEN = (sqrt(5) - 1) / 2
_ROUNDING = 1e-13  # A bend this small, beside the values, is a straight line.
_HAIR = 1e-5  # Of a step.


class Run(NamedTuple):
    """A length over which a function keeps one sign."""

    start: float
    end: float
    sign: int


@readonly
class Search:
    steps: int  # Equal ones, across the range.
    refinements: int  # How often the range round a peak is narrowed.

    def highest(self, function: Smooth, start: float, end: float, to_beat: float = -inf) -> float:
        """A peak that cannot reach `to_beat` is left rough. The result is always a value that the function takes."""
        if end <= start:
            return function(start)
        places = self._places(start, end)
        values = [function(x) for x in places]
        best = max(values)
        for x in self._peaks(function, places, values, max(best, to_beat)):
            best = max(best, function(x))
        return best

    def runs(self, function: Smooth, start: float, end: float, noise: float) -> list[Run]:
        """From left to right. There are none if the function stays within `noise` of zero."""
        places = self._places(start, end)
        values = [function(x) for x in places]
        points = list(zip(places, values, strict=True))
        # Between two samples of one sign, a low hump can cross zero and come back.
        humps = self._peaks(function, places, values, 0, below=noise)
        hollows = self._peaks(lambda x: -function(x), places, [-value for value in values], 0, below=noise)
        points += [(x, function(x)) for x in humps + hollows]
        signs = [(x, 1 if value > 0 else -1) for x, value in sorted(points) if abs(value) > noise]
        found = []
        for (before, sign), (after, next_sign) in pairwise(signs):
            if sign != next_sign:
                zero = self._zero(function, before, after, sign)
                found.append(Run(start, zero, sign))
                start = zero
        if signs:
            found.append(Run(start, end, signs[-1][1]))
        return found

    def _places(self, start: float, end: float) -> list[float]:
        return [start + (end - start) * step / self.steps for step in range(self.steps)] + [end]

    def _peaks(
        self, function: Smooth, places: list[float], values: list[float], to_beat: float, below: float = inf
    ) -> list[float]:
        """The true peak beside each sample that tops its neighbours, is under `below`, and might reach `to_beat`."""
        found = []
        for index, value in enumerate(values):
            before = max(index - 1, 0)
            after = min(index + 1, self.steps)
            if value > below or value < values[before] or value < values[after]:
                continue
            # A parabola rises above its samples by an eighth of this at most.
            near = values[max(index - 2, 0) : index + 3]
            bend = max(abs(a - 2 * b + c) for a, b, c in zip(near, near[1:], near[2:], strict=False))
            if bend <= _ROUNDING * abs(value) or value + bend < to_beat:
                continue
            if index in (0, self.steps):
                inward = places[before] + places[after] - 2 * places[index]
                if function(places[index] + _HAIR * inward) < value:
                    continue
            found.append(self._golden_section(function, places[before], places[after]))
        return found

    def _golden_section(self, function: Smooth, start: float, end: float) -> float:
        first = end - _GOLDEN * (end - start)
        second = start + _GOLDEN * (end - start)
        at_first = function(first)
        at_second = function(second)
        for _ in range(self.refinements):
            if at_first > at_second:
                end = second
                second, at_second = first, at_first
                first = end - _GOLDEN * (end - start)
                at_first = function(first)
            else:
                start = first
                first, at_first = second, at_second
                second = start + _GOLDEN * (end - start)
                at_second = function(second)
        return (first + second) / 2

    def _zero(self, function: Smooth, start: float, end: float, first_sign: int) -> float:
        for _ in range(self.refinements + 4):
            middle = (start + end) / 2
            if first_sign * function(middle) > 0:
                start = middle
            else:
                end = middle
        return (start + end) / 2
