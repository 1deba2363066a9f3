"""Cross-sections. In all of them x runs right, and y runs down from the top of the section."""

from __future__ import annotations

from functools import cached_property

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.model.geometry import Vector
from tutor.readonly import readonly

Ring = tuple[Vector, ...]


@readonly
class Section:
    """A straight-sided shape has rings, a built-up one has pieces, and a round one has neither."""

    shape: str
    sizes: tuple[tuple[str, Expr], ...]  # As given: b, d, tf and so on.
    rings: tuple[Ring, ...] = ()  # The outline, then any holes.
    pieces: tuple[Piece, ...] = ()

    @property
    def is_round(self) -> bool:
        return not self.rings and not self.pieces

    def size(self, name: str) -> Expr:
        return dict(self.sizes)[name]

    @cached_property
    def as_pieces(self) -> tuple[Piece, ...]:
        """A plain section is its own one piece."""
        if self.is_round:
            return (Piece(self, Vector(ZERO, tidy(self.size("d") / 2))),)
        return self.pieces or (Piece(self),)

    @property
    def has_circles(self) -> bool:
        return any(piece.section.is_round for piece in self.as_pieces)

    @cached_property
    def corners(self) -> tuple[Vector, ...]:
        """The extreme fibres are among these. A notch takes away the corners that it covers, and makes new ones."""
        solid = [corner for piece in self.as_pieces if not piece.is_hole for corner in piece.corners]
        cut = [corner for piece in self.pieces if piece.is_hole for ring in piece.section.rings for corner in ring]
        return tuple(corner for corner in solid + cut if (corner in solid) != (corner in cut))


@readonly
class Piece:
    """A shape in a built-up section. Its rings have been moved into place."""

    section: Section
    centre: Vector = Vector(ZERO, ZERO)  # It places a round one.
    is_hole: bool = False

    @property
    def circles(self) -> list[tuple[Expr, bool]]:
        """Each diameter, and whether it is a bore."""
        if not self.section.is_round:
            return []
        return [(size, name == "inner") for name, size in self.section.sizes]

    @property
    def corners(self) -> list[Vector]:
        round_ones = [corner for diameter, _ in self.circles for corner in quarter_points(self.centre, diameter)]
        return [corner for ring in self.section.rings for corner in ring] + round_ones


def quarter_points(centre: Vector, diameter: Expr) -> Ring:
    """The top, right, bottom and left of a circle."""
    return tuple(centre + Vector(x * diameter / 2, y * diameter / 2) for x, y in ((0, -1), (1, 0), (0, 1), (-1, 0)))


def names_of_walls(section: Section) -> tuple[str, ...]:
    """Of its rectangles, from the top down; or none, if they have no usual names."""
    if section.shape != "stack":
        return _WALLS.get(section.shape, ())
    widths = [size for _, size in section.sizes[::2]]
    steps = [tidy(lower / upper) for upper, lower in zip(widths, widths[1:], strict=False)]
    if not all(step.is_number and step != 1 for step in steps):
        return ()
    widens = tuple(bool(step > 1) for step in steps)
    return {(False, True): _WALLS["I"], (False,): _WALLS["T"], (True,): _WALLS["T"][::-1]}.get(widens, ())


_WALLS: dict[str, tuple[str, ...]] = {
    "I": ("top flange", "web", "bottom flange"),
    "channel": ("top flange", "web", "bottom flange"),
    "T": ("flange", "web"),
    "box": ("top flange", "left web", "right web", "bottom flange"),
    "angle": ("vertical leg", "horizontal leg"),
}
