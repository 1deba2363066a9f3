"""What is known of the line that carries the loads. A place on it is a distance from its left end."""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise

from sympy import Dummy, Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.algebra.ordering import Ordering
from tutor.words.phrases import Phrase
from tutor.words.sheet import Sheet, unclear
from tutor.words.values import written

Stretch = tuple[Expr, Expr]
Support = tuple[Expr, str]  # Its place and its type.


@dataclass
class Axis:
    sheet: Sheet
    length: Expr
    points: dict[str, Expr] = field(default_factory=dict)
    supports: list[Support] = field(default_factory=list)  # From left to right.
    hinges: list[Expr] = field(default_factory=list)
    crown: Expr | None = None
    point_loads: list[tuple[Expr, Expr]] = field(default_factory=list)  # Place and size, in the question's order.
    couples: list[Expr] = field(default_factory=list)
    corners: list[Expr] = field(default_factory=list)  # Of a frame, whose members are laid end to end.
    size: Callable[[Expr], float] = Ordering().sample  # A number by which to put places in order.
    last_end: Expr = ZERO  # For `the other end`.
    reached: Stretch | None = None  # The last extent, for `the next 2 m` and `the rest`.

    @property
    def is_settled(self) -> bool:
        """Not so while a beam's layout is being found."""
        return not self.length.has(Dummy)

    @property
    def ends(self) -> Stretch:
        return ZERO, self.length

    @property
    def held(self) -> list[Expr]:
        return [place for place, _ in self.supports]

    @property
    def held_but_not_fixed(self) -> list[Expr]:
        return [place for place, kind in self.supports if kind != "fixed"]

    @property
    def spans(self) -> list[Stretch]:
        return list(pairwise(self.held)) or [self.ends]

    @property
    def overhangs(self) -> list[Stretch]:
        both = [self.beyond_supports("left"), self.beyond_supports("right")]
        return [(start, end) for start, end in both if start != end]

    def beyond_supports(self, side: str) -> Stretch:
        return (ZERO, self.held[0]) if side == "left" else (self.held[-1], self.length)

    @property
    def is_overhanging(self) -> bool:
        """A plain cantilever is not."""
        return len(self.held) > 1 and bool(self.overhangs)

    @property
    def usual_stretch(self) -> Stretch:
        """What `the span` means with no more said."""
        if self.corners:
            return self.corners[0], self.corners[-1]
        is_propped = len(self.held) == 2 and self.sheet.says("cantilever")
        return self.spans[0] if len(self.spans) == 1 and not is_propped else self.ends

    @property
    def whole_beam(self) -> Stretch:
        """Of a frame, it leaves out the columns."""
        return self.usual_stretch if self.corners else self.ends

    def in_order(self, first: Expr, second: Expr) -> Stretch:
        start, end = sorted((tidy(first), tidy(second)), key=self.size)
        return start, end

    def inward(self, origin: Expr, phrase: Phrase, within: Stretch | None) -> int:
        """The way that a distance runs from its origin: 1 to the right, and -1 to the left."""
        if within and origin in within:
            return 1 if origin == within[0] else -1
        if origin in self.ends:
            return 1 if origin == ZERO else -1
        if origin in self.corners:
            return 1 if origin == self.corners[0] else -1
        if len(set(self.held)) > 1 and origin in (self.held[0], self.held[-1]):
            return 1 if origin == self.held[0] else -1
        raise unclear([phrase], "say on which side, or in which span.")

    def said(self, place: Expr) -> str:
        for name, there in self.points.items():
            if there == place:
                return name
        if not self.corners:
            return f"x = {shown(place)}"
        sizes = {name: self.size(there) for name, there in self.points.items()}
        before = [name for name in sizes if sizes[name] < self.size(place)]
        nearest = max(before, key=lambda name: sizes[name])
        return f"{shown(place - self.points[nearest])} from {nearest}"

    def called(self, stretch: Stretch) -> str:
        start, end = map(self.said, stretch)
        return start + end if len(start + end) == 2 else f"From {start} to {end}"


def shown(length: Expr) -> str:
    length = tidy(length)
    return f"{written(length)} m" if length.is_number else written(length)
