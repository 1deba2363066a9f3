"""The `parts` key: a section built up from shapes, each placed by its own centroid."""

from dataclasses import replace
from itertools import pairwise
from math import dist

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.model.geometry import Vector
from tutor.model.outlines import Outline, encloses
from tutor.model.sections import Piece, Section
from tutor.model.units import DEFLECTION, STRESS
from tutor.reading.context import Context
from tutor.reading.nodes import Node, each
from tutor.reading.section_shapes import SHAPE_KEYS, read_section

MOST_PARTS = 12
EXAMPLE = "[{shape: rectangle, b: 100, d: 200, at: [0, 0]}, {shape: circle, d: 50, at: [0, 40], hole: true}]"
_OWN_KEYS = ("at", "hole", "E")
_SHARES = 0.031, 0.27, 0.507, 0.74, 0.968  # Of the way from one edge to the next. None falls on a round number.


def read_parts(node: Node, common_modulus: Expr | None, context: Context) -> tuple[Section, tuple[Expr, ...]]:
    """The section; and each piece's modulus, if any gives its own."""
    items = node.items()
    if not 0 < len(items) <= MOST_PARTS:
        raise node.error(f"'parts' takes a list of shapes, and the limit is {MOST_PARTS}.", f"parts: {EXAMPLE}")
    pieces, moduli = zip(*each(items, lambda item: _piece(item, context)), strict=True)
    solid = [corner for piece in pieces if not piece.is_hole for corner in piece.corners]
    if not solid:
        raise node.error("Every part is a hole.")
    with node.blamed():
        top = solid[context.ordering.greatest([-corner.y for corner in solid])].y
        for item, piece in zip(items, pieces, strict=True):
            if piece.is_hole:
                _require_inside(piece, solid, item, context)
        section = Section("parts", (), pieces=tuple(_moved(piece, Vector(ZERO, -top)) for piece in pieces))
        _check_fit(section, node, context)
    if all(modulus is None for modulus in moduli):
        return section, ()
    given = [modulus or common_modulus for modulus in moduli]
    found = []
    for item, piece, modulus in zip(items, section.pieces, given, strict=True):
        if piece.is_hole:  # It takes away the material that it is in.
            modulus = given[_host_of(piece, section, context)]
        if modulus is None:
            raise item.error("Some parts have a modulus E, but this one has none.", "Give each solid part its own E.")
        found.append(modulus)
    return section, tuple(found)


def _piece(node: Node, context: Context) -> tuple[Piece, Expr | None]:
    fields = node.fields((*SHAPE_KEYS, *_OWN_KEYS), f"parts: {EXAMPLE}")
    shape = read_section(node, context, also=_OWN_KEYS)
    place = [context.value(item, DEFLECTION) for item in fields["at"].items()] if "at" in fields else [ZERO, ZERO]
    if len(place) != 2:
        raise fields["at"].error("'at' takes the x and y of the part's centroid.", "For example: at: [0, 135]")
    is_hole = "hole" in fields and fields["hole"].flag()
    if is_hole and shape.shape in ("tube", "box"):
        raise fields["hole"].error(f"A {shape.shape} cannot be a hole, as it would leave a loose core.")
    centroid = Outline(shape, context.ordering).centroid
    piece = _moved(Piece(shape, centroid, is_hole), Vector(place[0], tidy(-place[1])) - centroid)
    return piece, context.positive(fields["E"], STRESS) if "E" in fields else None


def _moved(piece: Piece, shift: Vector) -> Piece:
    rings = tuple(tuple(corner + shift for corner in ring) for ring in piece.section.rings)
    return Piece(replace(piece.section, rings=rings), piece.centre + shift, piece.is_hole)


def _require_inside(hole: Piece, solid: list[Vector], node: Node, context: Context) -> None:
    """Within the overall width and depth. This also tells how the hole's symbols compare with the others."""
    for way in (Vector(tidy(x), tidy(y)) for x, y in ((1, 0), (-1, 0), (0, 1), (0, -1))):
        edge, reach = ([way.dot(corner) for corner in corners] for corners in (solid, hole.corners))
        room = edge[context.ordering.greatest(edge)] - reach[context.ordering.greatest(reach)]
        if not context.require(tidy(room), or_zero=True):
            raise node.error("This hole is not all inside the section.", "'at' is the place of its centre.")


class _Sampled:
    """A piece in floats."""

    def __init__(self, piece: Piece, context: Context) -> None:
        size = context.ordering.sample
        self.sign = -1 if piece.is_hole else 1
        self.centre = size(piece.centre.x), size(piece.centre.y)
        self.rings = [[(size(corner.x), size(corner.y)) for corner in ring] for ring in piece.section.rings]
        self.radii = [size(diameter) / 2 for diameter, _ in piece.circles]

    def covers(self, point: tuple[float, float]) -> bool:
        within = [encloses(ring, point) for ring in self.rings] + [dist(self.centre, point) < r for r in self.radii]
        return sum(within) % 2 == 1


def _host_of(hole: Piece, section: Section, context: Context) -> int:
    centre = _Sampled(hole, context).centre
    solids = [(number, piece) for number, piece in enumerate(section.pieces) if not piece.is_hole]
    return next((number for number, piece in solids if _Sampled(piece, context).covers(centre)), solids[0][0])


def _check_fit(section: Section, node: Node, context: Context) -> None:
    """No area may count twice, or be taken away where there is none."""
    depth = Outline(section, context.ordering).levels[-1]
    if not {ZERO, depth} <= {corner.y for corner in section.corners}:
        raise node.error("A hole takes away the whole of the top or the bottom.", "Make the solid part less deep.")
    corners = [corner for piece in section.pieces for corner in piece.corners]
    if not all(tidy(size / depth).is_number for corner in corners for size in (corner.x, corner.y)):
        return  # The shape itself depends on the symbols.
    pieces = [_Sampled(piece, context) for piece in section.pieces]
    xs = _between([context.ordering.sample(corner.x) for corner in corners])
    for y in _between([context.ordering.sample(corner.y) for corner in corners]):
        covers = [sum(piece.sign for piece in pieces if piece.covers((x, y))) for x in xs]
        if max(covers) > 1:
            fix = (
                "Check each 'at', which is the part's own centroid. To set one part inside another, add a hole for it."
            )
            raise node.error("Two of the parts overlap.", fix)
        if min(covers) < 0:
            raise node.error("A hole lies partly outside the solid parts, or overlaps another hole.")


def _between(edges: list[float]) -> list[float]:
    return [low + share * (high - low) for low, high in pairwise(sorted(set(edges))) for share in _SHARES]
