"""The `section` key: a shape and its sizes."""

from collections.abc import Callable
from itertools import accumulate, combinations

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.errors import ProblemError
from tutor.model.geometry import Vector
from tutor.model.outlines import edges, signed_area
from tutor.model.sections import Ring, Section
from tutor.model.units import DEFLECTION
from tutor.reading.context import Context
from tutor.reading.expressions import names_in
from tutor.reading.nodes import Fields, Node

MOST_CORNERS = 40
_FLANGED = ("b", "d", "tf", "tw")
_SIZES = {"rectangle": ("b", "d"), "square": ("b",), "circle": ("d",), "tube": ("d", "inner"), "triangle": ("b", "d"),
          "diamond": ("b", "d"), "stack": ("rectangles",), "I": _FLANGED, "T": _FLANGED, "channel": _FLANGED,
          "angle": _FLANGED, "box": _FLANGED, "polygon": ("points",)}  # fmt: skip
_SYNONYMS = {"rectangular": "rectangle", "circular": "circle", "pipe": "tube", "tee": "T", "rhombus": "diamond"}
SHAPE_KEYS = ("shape", "b", "d", "inner", "t", "tf", "tw", "rectangles", "points")
Corners = list[tuple[Expr, Expr]]


def read_section(node: Node, context: Context, also: tuple[str, ...] = ()) -> Section:
    """`also` are keys beside the shape's own, which the caller reads."""
    example = "section: {shape: rectangle, b: 100 mm, d: 200 mm}"
    fields = node.fields((*SHAPE_KEYS, *also), example)
    shape = fields.need("shape", example).choice(_SIZES, _SYNONYMS)
    names = _SIZES[shape]
    one_thickness = ("t",) if names == _FLANGED else ()
    fields.allow_only(("shape", *names, *one_thickness, *also), f"the shape {shape}")
    with node.blamed():
        if shape in ("stack", "polygon"):
            return (
                _stack(fields.need("rectangles", "[[100, 20], [20, 100]]"), context)
                if shape == "stack"
                else _polygon(fields, context)
            )
        thickness = {name: fields["t"] for name in ("tf", "tw") if "t" in fields}
        nodes = Fields(thickness | fields, node)
        beside = _sizes_given(nodes, context)
        sizes = {name: context.positive(nodes.need(name), DEFLECTION, beside) for name in names}
        _check_proportions(shape, sizes, context)
        rings = _RINGS[shape](*sizes.values()) if shape in _RINGS else []
        return Section(shape, tuple(sizes.items()), tuple(_ring(corners) for corners in rings))


def read_sole_section(node: Node, context: Context) -> Section:
    """For a problem about one section, in whose other values b and d are its sizes, as in `ex: b/6`."""
    section = read_section(node, context)
    for name, size in section.sizes:
        if size.is_number and name not in context.unknowns:
            context.givens.settled[name] = size
    return section


def _sizes_given(fields: Fields, context: Context) -> dict[str, Expr]:
    """In `b: 100, d: 2b`, the b of 2b is the 100."""
    nodes = {name: fields[name] for name in ("b", "d", "t") if name in fields and name not in context.givens}
    used = {name for node in fields.values() if node.is_text for name in names_in(node.text())}
    known: dict[str, Expr] = {}
    for name in [*nodes] * 2:  # Twice, as one may rest on a later one.
        if name in used and (value := context.value(nodes[name], DEFLECTION, known)).is_number:
            known[name] = value
    return known


def _check_proportions(shape: str, sizes: dict[str, Expr], context: Context) -> None:
    if shape == "tube" and not context.require(sizes["d"] - sizes["inner"]):
        raise ProblemError("The tube's inner diameter must be less than its outer one, d.")
    if "tf" in sizes:
        flanges, webs = 1 if shape in ("T", "angle") else 2, 2 if shape == "box" else 1
        if not (
            context.require(sizes["d"] - flanges * sizes["tf"]) and context.require(sizes["b"] - webs * sizes["tw"])
        ):
            raise ProblemError(f"The walls of this {shape} section are too thick for its width b and depth d.")


def _ring(corners: Corners) -> Ring:
    return tuple(dict.fromkeys(Vector(tidy(x), tidy(y)) for x, y in corners))


def _centred(*blocks: tuple[Expr, Expr], top: Expr = ZERO) -> Corners:
    """Rectangles one under another: down the right side and back up the left."""
    levels = list(accumulate((depth for _, depth in blocks), initial=top))
    right = [(width / 2, levels[index + side]) for index, (width, _) in enumerate(blocks) for side in (0, 1)]
    return right + [(-x, y) for x, y in reversed(right)]


_RINGS: dict[str, Callable[..., list[Corners]]] = {
    "rectangle": lambda b, d: [_centred((b, d))],
    "square": lambda b: [_centred((b, b))],
    "triangle": lambda b, d: [[(ZERO, ZERO), (b / 2, d), (-b / 2, d)]],
    "diamond": lambda b, d: [[(ZERO, ZERO), (b / 2, d / 2), (ZERO, d), (-b / 2, d / 2)]],
    "I": lambda b, d, tf, tw: [_centred((b, tf), (tw, d - 2 * tf), (b, tf))],
    "T": lambda b, d, tf, tw: [_centred((b, tf), (tw, d - tf))],
    "box": lambda b, d, tf, tw: [_centred((b, d)), _centred((b - 2 * tw, d - 2 * tf), top=tf)[::-1]],
    "channel": lambda b, d, tf, tw: [
        [(ZERO, ZERO), (b, ZERO), (b, tf), (tw, tf), (tw, d - tf), (b, d - tf), (b, d), (ZERO, d)]
    ],
    "angle": lambda b, d, tf, tw: [[(ZERO, ZERO), (tw, ZERO), (tw, d - tf), (b, d - tf), (b, d), (ZERO, d)]],
}


def _pairs(node: Node, what: str, read: Callable[[Node], Expr]) -> Corners:
    pairs = [item.items() for item in node.items()]
    if not 0 < len(pairs) <= MOST_CORNERS or any(len(pair) != 2 for pair in pairs):
        raise node.error(f"'{node.key}' takes a list of {what}, and the limit is {MOST_CORNERS}.")
    return [(read(first), read(second)) for first, second in pairs]


def _stack(node: Node, context: Context) -> Section:
    blocks = _pairs(node, "[width, depth] pairs", lambda size: context.positive(size, DEFLECTION))
    sizes = tuple(
        (f"{name}_{n}", size) for n, block in enumerate(blocks, 1) for name, size in zip("bd", block, strict=True)
    )
    return Section("stack", sizes, (_ring(_centred(*blocks)),))


def _polygon(fields: Fields, context: Context) -> Section:
    node = fields.need("points", "[[0, 0], [100, 0], [0, 50]]")
    points = _pairs(node, "[x, y] corners", lambda size: context.value(size, DEFLECTION))
    top = points[context.ordering.greatest([y for _, y in points])][1]
    ring = _ring([(x, top - y) for x, y in points])

    def straddles(edge: tuple[Vector, Vector], other: tuple[Vector, Vector]) -> bool:
        sides = [context.ordering.sample((edge[1] - edge[0]).turning(corner - edge[0])) for corner in other]
        return sides[0] * sides[1] < 0

    if signed_area(ring) == 0 or any(straddles(a, b) and straddles(b, a) for a, b in combinations(edges(ring), 2)):
        raise node.error("The polygon's sides cross, or enclose nothing.", "List the corners in order round it.")
    return Section("polygon", (), (ring if context.ordering.sign(signed_area(ring)) > 0 else ring[::-1],))
