"""The trial positions of a train of wheels: one load after another at a peak of the influence line."""

from itertools import combinations

from sympy import Expr

from tutor.algebra.curves import Piece
from tutor.algebra.exact import ZERO, X, same, tidy
from tutor.errors import listed
from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.influence.lines import Line, edges, is_straight, spanning
from tutor.hand_methods.influence.trials import TrialPosition, triangle_of
from tutor.hand_methods.influence.words import wheel_name, wheels_off
from tutor.mechanics.span_loads import Force
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Cell, Worked
from tutor.working.terms import NOTHING, Number, Term, add_up, distance, term
from tutor.working.writing import Stage, write

_AS_BELOW = "Find the ordinates for each trial in the way that is shown below for the one that governs."


def at_a_peak(line: Line, trials: list[TrialPosition], best: TrialPosition, sign: int) -> TrialPosition:
    """Two wheels may be on corners at once. The position is then known by the one that is at a peak."""
    alike = (trial for trial in trials if _is_same_position(trial, best) and same(trial.value, best.value))
    return next((trial for trial in alike if _is_worth_trying(line, trial, sign)), best)


class WheelTrials:
    """The positions that a person would try, in the order in which they would be tried."""

    def __init__(self, deck: Deck, line: Line, trials: list[TrialPosition], best: TrialPosition, sign: int) -> None:
        self.deck = deck
        self.line = line
        self.best = best
        self.tried = [best]
        if best.train.has_several_wheels:
            self.tried = sorted([best, *_rivals(line, trials, best, sign)], key=self._turn_of)
        self.spans = _spans_of(deck, line)

    @property
    def are_needed(self) -> bool:
        return len(self.tried) > 1

    @property
    def show_their_ordinates(self) -> bool:
        """Whether each ordinate is a distance over a span, so that the table is the whole working."""
        return self.are_needed and bool(self.spans)

    @property
    def are_in_brief(self) -> bool:
        """The brief working for a beam passes over the others, if the first trial governs."""
        return self.deck.problem.kind == "truss" or self.tried[0] is not self.best

    def record(self) -> None:
        deck, work = self.deck, self.deck.work
        if self.spans:
            with work.only(*EVERY_LEVEL):
                self._say_ordinates()
        elif deck.is_first_time(_AS_BELOW):
            work.say(_AS_BELOW)
        rows: list[list[Cell]] = []
        for number, trial in enumerate(self.tried, start=1):
            where = described(deck, self.line, trial)
            if trial.train.turned:
                where += ", train turned round"
            if off := wheels_off(deck, trial.train, trial.loads, in_table=True):
                where += prose("; {}", off)
            rows.append([prose(f"Trial {number}: {{}}", where), Worked(self.sum_for(trial))])
        with work.only(*EVERY_LEVEL) if self.are_in_brief else work.only(EXAM, FULL):
            work.table(["Position", "Σ load × ordinate"], rows)
            verdict = f"Trial {self.tried.index(self.best) + 1} governs."
            equals = [number for number, trial in enumerate(self.tried, start=1) if same(trial.value, self.best.value)]
            work.say(f"Trials {listed(equals)} give the same maximum." if len(equals) > 1 else verdict)

    def sum_for(self, trial: TrialPosition) -> Term:
        wheels = [(placed.load, placed.left) for placed in trial.loads if isinstance(placed.load, Force)]
        return add_up(term(wheel.size) * self._ordinate(wheel.at, left) for wheel, left in wheels)

    def _ordinate(self, x: Expr, left: bool) -> Term:
        height = self.line.curve.at(x, left)
        if height == 0:
            return NOTHING
        piece = spanning(self.line.curve).piece_at(x, left)
        if piece not in self.spans or height in (1, -1):
            return distance(height)
        sign = 1 if self.deck.ordering.sample(height) > 0 else -1
        size = distance(sign * height * self.spans[piece]) / distance(self.spans[piece])
        return size if sign > 0 else -size

    def _say_ordinates(self) -> None:
        deck = self.deck
        parts = []
        for piece, span in self.spans.items():
            zero = self.line.zero_on(piece)
            assert zero is not None
            is_zero_ahead = deck.ordering.sample(2 * zero - piece.start - piece.end) > 0
            gap = term(zero) - Number(X) if is_zero_ahead else Number(X) - term(zero)
            ordinate = gap / distance(span)
            if not same(ordinate.value, piece.function.expression):
                ordinate = -ordinate
            ends = deck.place_name(piece.start), deck.place_name(piece.end)
            parts.append(prose("{} from {} to {}", write(ordinate, Stage.NUMBERS), *ends))
        sentence = prose("For a load at {}, the ordinate is {}.", deck.where_x_is(), series(parts, last=", and "))
        if deck.is_first_time(str(sentence)):
            deck.work.say(sentence)

    def _turn_of(self, trial: TrialPosition) -> tuple[bool, float, int]:
        """At each peak, the first trial has all the other loads on the side where they add to the effect."""
        sample = self.deck.ordering.sample
        if trial.corner is None:
            return trial.train.turned, sample(trial.position), 0
        wheel = _wheel_on_corner(trial)
        is_from_the_right = trial.left or trial.corner == self.line.curve.end
        return trial.train.turned, sample(trial.corner), -wheel if is_from_the_right else wheel


def _spans_of(deck: Deck, line: Line) -> dict[Piece, Expr]:
    """For a shear force or a reaction in a beam: the span over which each part of the line rises by 1."""
    if deck.problem.kind != "beam" or line.quantity.name not in ("SF", "V"):
        return {}
    lengths = [tidy(far - near) for near, far in combinations(deck.stations, 2)]
    spans = {}
    for piece in (piece for piece in spanning(line.curve).pieces if piece.function.expression != 0):
        if not is_straight(piece) or line.zero_on(piece) is None:
            return {}
        slope = piece.function.derivative()(ZERO)
        span = next((length for length in lengths if tidy(slope * length) in (1, -1)), None)
        if span is None:
            return {}
        spans[piece] = span
    return spans


def _rivals(line: Line, trials: list[TrialPosition], best: TrialPosition, sign: int) -> list[TrialPosition]:
    """On a triangle, the average loads have already ruled out the neighbours of the best."""
    sample = line.curve.ordering.sample
    worthy = [trial for trial in trials if _is_worth_trying(line, trial, sign)]
    is_triangle = triangle_of(line.curve) is not None
    rivals = [
        trial
        for trial in worthy
        if _beats_its_neighbours(trial, worthy, sign) or (not is_triangle and _leads_to(line, trial, best))
    ]
    rivals.sort(key=lambda trial: sign * sample(trial.value))  # So that the better side of a jump is kept.
    distinct = {(trial.train.turned, trial.position): trial for trial in rivals}.values()
    others = [trial for trial in distinct if not _is_same_position(trial, best)]
    return [trial for trial in others if not (is_triangle and same(trial.value, best.value))]


def _is_same_position(first: TrialPosition, second: TrialPosition) -> bool:
    return (first.train, first.position) == (second.train, second.position)


def _is_worth_trying(line: Line, trial: TrialPosition, sign: int) -> bool:
    """A wheel on a corner that stands out the right way, or a stationary position."""
    curve = line.curve
    known_sign = curve.ordering.known_sign
    if trial.corner is None:
        return trial.stage is not None and known_sign(trial.value) == sign
    corner = trial.corner
    on_corner = any(edges(placed.load)[0] == corner for placed in trial.loads)
    if not on_corner or known_sign(curve.at(corner, trial.left)) != sign:
        return False
    if _jumps_at(line, corner):
        return True
    slope = curve.derivative()
    return known_sign(slope.at(corner, left=True) - slope.at(corner)) == sign


def _jumps_at(line: Line, corner: Expr) -> bool:
    curve = line.curve
    return corner in (curve.start, curve.end) or curve.at(corner) != curve.at(corner, left=True)


def _wheel_on_corner(trial: TrialPosition) -> int:
    assert trial.corner is not None
    return trial.train.offsets.index(tidy(trial.corner - trial.position))


def _wheels_apart(first: TrialPosition, second: TrialPosition) -> int | None:
    """How many wheels further along the train the first is. None unless both are on the same corner."""
    if first.corner is None or (first.train, first.corner) != (second.train, second.corner):
        return None
    return _wheel_on_corner(first) - _wheel_on_corner(second)


def _leads_to(line: Line, trial: TrialPosition, best: TrialPosition) -> bool:
    """Whether it is next to the best. At a jump, the trials run from the end wheel to one past the best."""
    apart = _wheels_apart(trial, best)
    if apart is None or best.corner is None:
        return False
    if not _jumps_at(line, best.corner):
        return abs(apart) == 1
    return apart >= -1 if best.left or best.corner == line.curve.end else apart <= 1


def _beats_its_neighbours(trial: TrialPosition, rivals: list[TrialPosition], sign: int) -> bool:
    neighbours = (other for other in rivals if _wheels_apart(trial, other) in (1, -1))
    return all(trial.train.ordering.known_sign(other.value - trial.value) != sign for other in neighbours)


def described(deck: Deck, line: Line, trial: TrialPosition) -> Prose:
    if trial.corner is None:
        return prose("the left end at $x$ = {}", trial.position)
    corner = trial.corner
    side = "just left of" if trial.left else "just right of"
    if trial.train.is_couple:
        return prose(f"the couple {side} {{}}", deck.place_name(corner))
    matters = line.curve.at(corner) != line.curve.at(corner, left=True) or not trial.closed
    wheel = wheel_name(deck, trial.train.loads[_wheel_on_corner(trial)])
    return prose(f"{{}} {side if matters else 'at'} {{}}", wheel, deck.place_name(corner))
