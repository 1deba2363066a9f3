"""The greatest value anywhere, under a uniform load that may cover any parts."""

from collections.abc import Iterator
from dataclasses import dataclass

from sympy import Expr, Rational

from tutor.algebra.curves import Piece
from tutor.algebra.exact import approximate, is_approximate, tidy
from tutor.hand_methods.influence.deck import DeckSection
from tutor.hand_methods.influence.diagrams import Diagrams
from tutor.hand_methods.influence.governing import governing
from tutor.hand_methods.influence.lines import Placed, effect
from tutor.hand_methods.influence.stationary import no_formula
from tutor.hand_methods.influence.trials import pattern

_STARTS = (Rational(1, 2), Rational(1, 4), Rational(3, 4))
_MOST_STEPS = 40
_PLAIN_STEPS = 2  # Before the secant rule starts.
_NEAR = 0.02  # A climb that comes this close to a known peak would end on it.
_CLOSE_BY = 0.125
_SETTLED = 1e-24
_ONE_STEP_FROM_SETTLED = 1e-16  # The secant rule raises the error to the power 1.6.


@dataclass(frozen=True)
class Cover:
    section: DeckSection
    loads: tuple[Placed, ...]
    value: Expr


class Covers:
    """Each section has its own worst cover, and each cover its own worst section. A peak is where the two agree."""

    def __init__(self, diagrams: Diagrams, size: Expr, sign: int) -> None:
        self.diagrams = diagrams
        self.size = size
        self.sign = sign
        self.ordering = diagrams.ordering
        self.dead = diagrams.under(())
        self._tried: dict[Expr, tuple[Placed, ...]] = {}

    def highest(self) -> Cover:
        found = [cover for piece in self.dead.pieces for cover in self._within(piece)]
        return governing(found, self.sign, self.ordering)

    def at(self, x: Expr, left: bool = False) -> Cover:
        section = DeckSection(self.diagrams.name, x, left)
        curve = self.diagrams.deck.section_curve(section)
        loads = pattern(curve, self.size, self.sign)
        return Cover(section, loads, tidy(effect(curve, loads) + self.dead.at(x, left)))

    def _loads_for(self, x: Expr) -> tuple[Placed, ...]:
        """The cover alone, for a search that has no use for its value."""
        if x not in self._tried:
            curve = self.diagrams.deck.section_curve(DeckSection(self.diagrams.name, x, False))
            self._tried[x] = pattern(curve, self.size, self.sign)
        return self._tried[x]

    def _within(self, piece: Piece) -> Iterator[Cover]:
        yield self.at(piece.start)
        peaks: list[Expr] = []
        for share in _STARTS:
            if (peak := self._climb(piece, _start_near(share, piece, peaks), peaks)) is not None:
                peaks.append(peak)
        yield from map(self.at, self.ordering.sorted(peaks))
        yield self.at(piece.end, left=True)

    def _climb(self, piece: Piece, share: Expr, known: list[Expr]) -> Expr | None:
        """Exact if the cover stays the same near the peak. Otherwise the secant rule closes in on it."""
        length = tidy(piece.end - piece.start)
        x = tidy(piece.start + share * length)
        before = None
        for step in range(_MOST_STEPS):
            loads = self._loads_for(x)
            peak = self._peak_near(piece, x, loads)
            if peak is None or any(abs(self.ordering.sample((peak - other) / length)) < _NEAR for other in known):
                return None
            here, gap = (tidy(value / length) for value in (x - piece.start, peak - x))
            if is_approximate(x) and gap.is_number and abs(gap) < _SETTLED:
                break
            if step < _PLAIN_STEPS and self._loads_for(peak) == loads:
                return peak
            if not (here.is_number and gap.is_number):
                raise no_formula(sorted(here.free_symbols | gap.free_symbols, key=str))
            share = here + gap
            if before is not None and step >= _PLAIN_STEPS and gap != before[1]:
                secant = here - gap * (here - before[0]) / (gap - before[1])
                share = secant if 0 < secant < 1 else share
            x = tidy(piece.start + approximate(share) * length)
            before = (approximate(here), approximate(gap))
            if step > _PLAIN_STEPS and abs(gap) < _ONE_STEP_FROM_SETTLED:
                break
        return x

    def _peak_near(self, piece: Piece, x: Expr, loads: tuple[Placed, ...]) -> Expr | None:
        curve = self.diagrams.under(loads)
        less = self.ordering.less
        sample = self.ordering.sample

        def away(place: Expr) -> float:
            return abs(sample(place - x))

        def least_way_to(part: Piece) -> float:
            return max(sample(part.start - x), sample(x - part.end), 0.0)

        parts = [part for part in curve.pieces if not (less(part.start, piece.start) or less(piece.end, part.end))]
        peaks: list[Expr] = []
        for part in sorted(parts, key=least_way_to):
            if any(away(peak) < least_way_to(part) for peak in peaks):
                break  # No further part can hold a nearer peak.
            for place in curve.turning_points(part):
                if self.ordering.known_sign(part.function.derivative().derivative()(place)) == -self.sign:
                    peaks.append(place)
        return min(peaks, key=away, default=None)


def _start_near(share: Expr, piece: Piece, peaks: list[Expr]) -> Expr:
    """The mirror image of a known peak, if that is close by. In a symmetric span it leaves nothing to climb."""
    images = (tidy((piece.end - peak) / (piece.end - piece.start)) for peak in peaks if is_approximate(peak))
    return next((image for image in images if image.is_number and abs(image - share) < _CLOSE_BY), share)
