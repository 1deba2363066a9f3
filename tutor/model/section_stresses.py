"""A section's stresses for a unit moment or a unit shear force, from its boundary alone."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, square_root, tidy, total
from tutor.algebra.interpolation import fitted
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import roots_between
from tutor.model.outlines import Outline, edges
from tutor.model.sections import Piece


@dataclass(frozen=True)
class UnitStresses:
    outline: Outline

    def _ratio(self, number: int) -> Expr:
        return self.outline.ratios[number] if self.outline.ratios else ONE

    def _own_width(self, piece: Piece, y: Expr, side: int) -> Expr:
        """Just above the level (side −1), or just below it (1)."""
        compare = self.outline.ordering.compare

        def spans(first: Expr, second: Expr) -> bool:
            return (compare(y, first) or side) != (compare(y, second) or side)

        widths = []
        for a, b in (edge for ring in piece.section.rings for edge in edges(ring) if spans(edge[0].y, edge[1].y)):
            widths.append(compare(b.y, a.y) * (a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y)))
        for diameter, is_bore in piece.circles:
            if spans(piece.centre.y - diameter / 2, piece.centre.y + diameter / 2):
                chord = square_root(tidy(diameter**2 - 4 * (y - piece.centre.y) ** 2))
                widths.append(-chord if is_bore else chord)
        return tidy(-total(widths)) if piece.is_hole else total(widths)

    def _across(self, y: Expr, side: int) -> tuple[Expr, Expr]:
        """The transformed width, and the modular ratio of the stiffest material there."""
        widths = [self._own_width(piece, y, side) for piece in self.outline.section.as_pieces]
        ratios = [self._ratio(number) for number, width in enumerate(widths) if width != 0] or [ZERO]
        transformed = total(self._ratio(number) * width for number, width in enumerate(widths))
        return transformed, self.outline.ordering.sorted(ratios)[-1]

    def bending(self, y: Expr, piece: int | None = None) -> Expr:
        """Under a sagging moment. Unless a piece is named, it is in the stiffest material at that depth."""
        outline = self.outline
        if piece is None and outline.ratios:
            faces = zip(outline.ratios, map(self.faces, outline.section.pieces), strict=True)
            compare = outline.ordering.compare
            there = [ratio for ratio, (top, bottom) in faces if compare(top, y) <= 0 <= compare(bottom, y)]
            ratio = outline.ordering.sorted(there or outline.ratios[:1])[-1]
        else:
            ratio = self._ratio(piece or 0)
        return tidy(ratio * (y - outline.centroid.y) / outline.inertias[0])

    def faces(self, piece: Piece) -> tuple[Expr, Expr]:
        levels = self.outline.ordering.sorted(corner.y for corner in piece.corners)
        return levels[0], levels[-1]

    def at_faces(self, piece: int | None = None) -> list[Expr]:
        """The bending stress at the top and the bottom of one piece, or of every solid piece."""
        pieces = enumerate(self.outline.section.as_pieces)
        chosen = [(number, each) for number, each in pieces if piece in (None, number) and not each.is_hole]
        return [self.bending(y, number) for number, each in chosen for y in self.faces(each)]

    def shear_flow(self, y: Expr) -> Expr:
        outline = self.outline
        return tidy(-outline.moment(0, 1, outline.centroid.y, bottom=y) / outline.inertias[0])

    def shear(self, y: Expr) -> Expr:
        """At a change of width, the larger."""
        sides = [self._across(y, side) for side in (-1, 1)]
        stresses = [self.shear_flow(y) * ratio / width for width, ratio in sides if width != 0]
        return self.outline.ordering.sorted(stresses or [ZERO])[-1]

    @cached_property
    def worst_level(self) -> Expr:
        """Where the shear stress is a maximum; of equals, the highest. Any circle must be centred on the axis."""
        outline = self.outline
        levels = [*outline.levels[1:-1], outline.centroid.y]
        for top, bottom in pairwise(outline.levels) if not outline.section.has_circles else ():
            upper, lower = self._across(top, 1)[0], self._across(bottom, -1)[0]
            if upper != lower:
                slope = tidy((lower - upper) / (bottom - top))
                flow = fitted(self.shear_flow, top, bottom, 3).scaled(outline.inertias[0])
                change = flow.derivative() * Polynomial.of(tidy(upper - slope * top), slope) + flow.scaled(-slope)
                levels += roots_between(change, top, bottom, outline.ordering)
        levels = sorted(levels, key=outline.ordering.sample)
        return levels[outline.ordering.greatest([self.shear(level) for level in levels])]


@dataclass(frozen=True)
class ThinWalls:
    """A web between two equal flanges, by its centre lines."""

    height: Expr
    flange: Expr  # Its thickness.
    web: Expr
    web_at: Expr  # The x of its centre line.
    left: Expr  # The x of each end of a flange.
    right: Expr

    @property
    def outstands(self) -> tuple[Expr, Expr]:
        """To the left and to the right. A flange that stops at the web's face ends on its centre line."""
        left, right = tidy(self.web_at - self.left), tidy(self.right - self.web_at)
        return ZERO if tidy(2 * left - self.web) == 0 else left, ZERO if tidy(2 * right - self.web) == 0 else right


def thin_walls(outline: Outline) -> ThinWalls | None:
    """Of a channel or an I-section, however it was typed."""
    section, levels = outline.section, outline.levels
    sides = [edge for piece in section.as_pieces for ring in piece.section.rings for edge in edges(ring)]
    is_plain = not (section.has_circles or outline.ratios or any(piece.is_hole for piece in section.pieces))
    if len(levels) != 4 or not is_plain or any(a.x != b.x and a.y != b.y for a, b in sides):
        return None
    spans = []
    for top, bottom in pairwise(levels):
        index = levels.index(top)
        xs = outline.ordering.sorted(
            a.x for a, b in sides if (levels.index(a.y) > index) != (levels.index(b.y) > index)
        )
        if not xs or outline.moment(0, 0, top=top, bottom=bottom) != tidy((xs[-1] - xs[0]) * (bottom - top)):
            return None
        spans.append((xs[0], xs[-1], tidy(bottom - top)))
    flange, (start, end, _), other = spans
    if flange != other or outline.ordering.less(start, flange[0]) or outline.ordering.less(flange[1], end):
        return None
    left, right, thickness = flange
    return ThinWalls(tidy(levels[-1] - thickness), thickness, tidy(end - start), tidy((start + end) / 2), left, right)
