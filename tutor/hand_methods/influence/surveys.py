"""The self-check on a rolling load: no other position does worse, and the reported one does as much.

The load is moved across in floats, over lines that are first tested against a direct solution under trial loads.
Nothing here uses the working's trains, trials, cells or roots.
"""

from collections.abc import Callable, Sequence
from functools import cache, cached_property
from itertools import accumulate, pairwise
from math import inf

from sympy import Expr, Integer, Rational

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ZERO, tidy
from tutor.hand_methods.influence.deck import Deck, DeckSection
from tutor.hand_methods.influence.lines import Placed
from tutor.mechanics.span_loads import Force, LocalLoad, Strip, Turn
from tutor.model.moving import Moving
from tutor.model.quantities import Quantity
from tutor.sampling import diagrams, envelopes, rolling
from tutor.sampling.envelopes import Bay, Reaction, Sweep, cells_of, coverings_of
from tutor.sampling.graphs import EXCESS, NOTHING, TOLERANCE, Graph
from tutor.sampling.rolling import COUPLE, UNIFORM, WHEELS, Point, Row, area_of_sign, greatest_effect
from tutor.sampling.sampler import Sampler

_TRIAL_SHARE = Rational(2, 5)  # Of each stretch: where its trial load stands, or ends.
_WRONG_LINE = "that its influence line does not agree with a direct solution"


class LineSurvey:
    """For the extremes on one influence line. `sign` is 1 for the greatest and −1 for the least."""

    def __init__(self, deck: Deck, moving: Moving, inner: Quantity) -> None:
        self.deck = deck
        self.moving = moving
        self.inner = inner
        self.line = deck.line(inner).curve

    @cached_property
    def _dead(self) -> Expr:
        return self.deck.measure(self.inner, None)

    @cached_property
    def _trace(self) -> Curve:
        return _trace(self.line, self.moving)

    @cached_property
    def _trials(self) -> list[Placed]:
        return _trial_loads(self.deck, self.moving, [self.line])

    @cached_property
    def _under_trials(self) -> Expr:
        return self.deck.measure(self.inner, self._trials)

    def of_value(self, sign: int, value: Expr, sampler: Sampler) -> str | None:
        moving = self.moving
        trace = sampler.graph(self._trace)
        row = _row_of(self._trials, sampler)
        direct = sampler.number(self._under_trials)
        if abs(row.effect_near(trace, 0)(0) - direct) > TOLERANCE * row.weight * trace.size + NOTHING:
            return _WRONG_LINE
        dead = sampler.number(self._dead)
        claimed = sign * (sampler.number(value) - dead)
        if moving.covers_any_parts:
            intensity = sign * sampler.number(moving.udl)
            side = 1 if intensity > 0 else -1
            found = intensity * area_of_sign(sampler.graph(self.line), trace, side, sampler.search(diagrams.STEPS))
        else:
            rows = _rows(moving, sampler)
            found = greatest_effect(trace.scaled(sign), rows, sampler.search(rolling.STEPS))
        if not -self._margin(trace, TOLERANCE, sampler) <= found - claimed <= self._margin(trace, EXCESS, sampler):
            return f"an extreme of {sign * found + dead:.8g}"
        return None

    def of_position(self, value: Expr, position: Expr, sampler: Sampler) -> str | None:
        trace = sampler.graph(self._trace)
        live = sampler.number(value) - sampler.number(self._dead)
        there = sampler.number(position)
        effects = [effect for row in _rows(self.moving, sampler) for effect in row.effects_at(trace, there)]
        margin = self._margin(trace, EXCESS, sampler)
        if all(abs(effect - live) > margin for effect in effects):
            return "that the load does not give the extreme there"
        return None

    def _margin(self, trace: Graph, share: float, sampler: Sampler) -> float:
        largest = _weight(self.moving, sampler) * trace.size + abs(sampler.number(self._dead))
        return share * largest + NOTHING


class AbsoluteSurvey:
    """For the extremes of BM, SF or N over every section; or over those of one member, or under one wheel."""

    def __init__(self, deck: Deck, moving: Moving, name: str, member_ends: Sequence[Expr]) -> None:
        """`member_ends` are the x of the named joint and of the other; there are none for the whole deck."""
        self.deck = deck
        self.moving = moving
        self.name = name
        self.member_ends = member_ends
        self._sweep = cache(self._make_sweep)

    def of_value(self, sign: int, wheel: str | None, value: Expr, sampler: Sampler) -> str | None:
        if not self._lines_agree(sampler):
            return _WRONG_LINE
        sweep = self._sweep(sampler, sign)
        search = sampler.search(envelopes.STEPS)
        claimed = sign * sampler.number(value)
        margin = self._margin(sweep, sampler)
        to_beat = claimed - margin
        if self.moving.covers_any_parts:
            coverings = coverings_of(sweep, sampler.number(self.moving.udl), search)
            along = sampler.search(rolling.STEPS)
            found = [along.highest(covering.value, covering.start, covering.end, to_beat) for covering in coverings]
        elif wheel is None:
            cells = (cell for row in _rows(self.moving, sampler) for cell in cells_of(sweep, row))
            found = [cell.highest(search, to_beat) for cell in cells]
        else:
            found = [cell.highest_on(edge, search, to_beat) for cell, edge in self._under(wheel, sweep, sampler)]
        if max(found) > claimed + margin:
            return f"an extreme of {sign * max(found):.8g}"
        return None

    def of_section(self, sign: int, value: Expr, place: Expr, sampler: Sampler) -> str | None:
        sweep = self._sweep(sampler, sign)
        search = sampler.search(rolling.STEPS)
        x = sampler.number(place)
        if self.member_ends:
            near, far = map(sampler.number, self.member_ends)
            x = near + x if near < far else near - x
        hair = sweep.dead.hair
        if self.moving.covers_any_parts:
            coverings = coverings_of(sweep, sampler.number(self.moving.udl), search)
            found = [covering.value(x) for covering in coverings if covering.start - hair <= x <= covering.end + hair]
        else:
            cells = (cell for row in _rows(self.moving, sampler) for cell in cells_of(sweep, row))
            found = [cell.highest_at(x, search) for cell in cells]
        if max(found, default=-inf) < sign * sampler.number(value) - self._margin(sweep, sampler):
            return "that no position of the load gives the extreme there"
        return None

    def _under(self, wheel: str, sweep: Sweep, sampler: Sampler) -> list[tuple[envelopes.Cell, envelopes.Edge]]:
        as_listed = int(wheel) - 1
        turned_round = len(self.moving.wheels) - int(wheel)
        found = []
        for row, point in zip(_rows(self.moving, sampler), (as_listed, turned_round), strict=False):
            for cell in cells_of(sweep, row):
                found += [(cell, edge) for edge in (cell.left, cell.right) if edge.point == point]
        return found

    @cached_property
    def _lines(self) -> dict[Quantity, Curve]:
        last = self.deck.balances(DeckSection(self.name, self.deck.end, left=True))[0]
        return {base: self.deck.lines[base].curve for base, _ in last.shares}

    @cached_property
    def _traces(self) -> list[Curve]:
        return [_trace(line, self.moving) for line in self._lines.values()]

    @cached_property
    def _dead(self) -> Curve:
        return self.deck.diagram(self.name, None)

    @cached_property
    def _trials(self) -> list[Placed]:
        return _trial_loads(self.deck, self.moving, list(self._lines.values()))

    @cached_property
    def _under_trials(self) -> Curve:
        return self.deck.diagram(self.name, self._trials)

    def _make_sweep(self, sampler: Sampler, sign: int) -> Sweep:
        deck = self.deck
        bases = list(self._lines)
        bays = []
        for start, end in pairwise(deck.stations):
            balance = deck.balances(DeckSection(self.name, tidy((start + end) / 2)))[0]
            factors = {bases.index(base): sampler.function(factor, start, end) for base, factor in balance.shares}
            shear = None if balance.shear is None else sampler.function(balance.shear, start, end)
            bays.append(Bay(sampler.number(start), sampler.number(end), factors, shear, float(balance.portion)))
        pairs = zip(self._lines.values(), self._traces, strict=True)
        reactions = [Reaction(sampler.graph(line), sampler.graph(trace)) for line, trace in pairs]
        first, last = sorted(map(sampler.number, self.member_ends or (deck.start, deck.end)))
        return Sweep(bays, reactions, sampler.graph(self._dead), first, last, sign)

    def _lines_agree(self, sampler: Sampler) -> bool:
        sweep = self._sweep(sampler, 1)
        row = _row_of(self._trials, sampler)
        direct = sampler.graph(self._under_trials)
        margin = TOLERANCE * row.weight * self._reach(sweep)
        sections = [start + 0.6 * (end - start) for start, end, _ in direct.stretches]
        return all(abs(sweep.live(row, x) - direct.at(x)) <= margin for x in sections)

    def _reach(self, sweep: Sweep) -> float:
        """About what a point of unit weight can give."""
        power = _power(self.moving) if self.name == "BM" else _power(self.moving) - 1
        return float((sweep.dead.end - sweep.dead.start) ** power)

    def _margin(self, sweep: Sweep, sampler: Sampler) -> float:
        return EXCESS * (_weight(self.moving, sampler) * self._reach(sweep) + sweep.dead.size) + NOTHING


def standing_at(deck: Deck, moving: Moving, loads: Sequence[Placed]) -> Callable[[Expr, Sampler], str | None]:
    """Tests that these are the loads on the deck, when the moving load's left end is at a position."""

    def fault(position: Expr, sampler: Sampler) -> str | None:
        start = sampler.number(deck.start)
        end = sampler.number(deck.end)
        placed = _row_of(loads, sampler)
        if any(row.is_placed_as(placed, sampler.number(position), start, end) for row in _rows(moving, sampler)):
            return None
        return "that the loads stand elsewhere"

    return fault


def _power(moving: Moving) -> int:
    if moving.wheels:
        return WHEELS
    return COUPLE if moving.udl is None else UNIFORM


def _trace(line: Curve, moving: Moving) -> Curve:
    """What the points of the load stand on."""
    if moving.wheels:
        return line
    return line.derivative() if moving.udl is None else line.running_integral()


def _weight(moving: Moving, sampler: Sampler) -> float:
    sizes = (*moving.wheels, moving.udl or ZERO, moving.couple or ZERO)
    return sum(abs(sampler.number(size)) for size in sizes)


def _rows(moving: Moving, sampler: Sampler) -> list[Row]:
    """As listed; and turned round, if it may be."""
    if moving.couple is not None:
        return [Row(COUPLE, (Point(0, sampler.number(moving.couple)),))]
    if moving.udl is not None:
        intensity = sampler.number(moving.udl)
        return [Row(UNIFORM, (Point(0, -intensity), Point(sampler.number(moving.length), intensity)))]
    offsets = list(accumulate(map(sampler.number, moving.gaps), initial=0.0))
    points = tuple(map(Point, offsets, map(sampler.number, moving.wheels)))
    rows = [Row(WHEELS, points)]
    if moving.reversible:
        rows.append(Row(WHEELS, tuple(Point(offsets[-1] - offset, weight) for offset, weight in reversed(points))))
    return rows


def _trial_loads(deck: Deck, moving: Moving, lines: Sequence[Curve]) -> list[Placed]:
    """One in every stretch, of the moving load's own kind. Their sizes differ, so that two errors cannot cancel."""
    breaks = deck.ordering.sorted([*deck.stations, *(piece.end for line in lines for piece in line.pieces)])
    found = []
    for number, (start, end) in enumerate(pairwise(breaks), start=1):
        place = tidy(start + _TRIAL_SHARE * (end - start))
        size = Integer(number * number + 1)
        loads: dict[int, LocalLoad] = {
            WHEELS: Force(place, size),
            COUPLE: Turn(place, size),
            UNIFORM: Strip(start, place, size, size),
        }
        found.append(Placed(loads[_power(moving)]))
    return found


def _row_of(loads: Sequence[Placed], sampler: Sampler) -> Row:
    """Loads of one kind, as a row whose left end is at x = 0."""
    power = WHEELS
    points = []
    for load in (placed.load for placed in loads):
        if isinstance(load, Strip):
            power = UNIFORM
            intensity = sampler.number(load.first)
            points += [Point(sampler.number(load.start), -intensity), Point(sampler.number(load.end), intensity)]
        else:
            power = WHEELS if isinstance(load, Force) else COUPLE
            points.append(Point(sampler.number(load.at), sampler.number(load.size)))
    return Row(power, tuple(points))
