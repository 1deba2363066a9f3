"""Loads and reactions that balance, and the bending moment that they give."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import X, tidy, total
from tutor.algebra.ordering import Ordering
from tutor.model.quantities import Quantity
from tutor.steps.load_shapes import LoadShape
from tutor.steps.whole_beam.beam import Beam
from tutor.working.terms import Term, add_up, term


@dataclass(frozen=True)
class Loading:
    shapes: Sequence[LoadShape]
    start: Expr
    end: Expr
    ordering: Ordering
    tag: str = ""  # Names one part of the real loading: a span on its own, or one redundant.
    title: str = ""
    heated: bool = True  # Whether any temperature gradient counts with this part.

    def breaks(self, others: Iterable[Expr] = ()) -> list[Expr]:
        edges = (x for shape in self.shapes for x in (shape.start, shape.end))
        return self.ordering.sorted([self.start, *edges, *others, self.end])

    def jumps_at(self, x: Expr) -> bool:
        return x not in (self.start, self.end) and any(s.kind == "couple" and s.start == x for s in self.shapes)

    def moment_from_left(self, x: Expr, left: bool) -> list[Term]:
        """Each action's share of the sagging moment at x; with `left`, just short of any couple there."""
        acting = (
            shape
            for shape in self.shapes
            if self.ordering.less(shape.start, x) or (shape.start == x and shape.kind == "couple" and not left)
        )
        return [shape.moment_at_x(x, self.ordering).where({X: term(x)}) for shape in acting]

    def moment_from_right(self, x: Expr, left: bool) -> list[Term]:
        shapes = [shape.mirrored(self.end) for shape in reversed(self.shapes)]
        mirrored = Loading(shapes, tidy(0), tidy(self.end - self.start), self.ordering)
        return mirrored.moment_from_left(tidy(self.end - x), not left)

    def moment(self, x: Expr, left: bool) -> tuple[Term, str]:
        """From the side that has less on it, and the words for that side."""
        near, far = self.moment_from_left(x, left), self.moment_from_right(x, left)
        return (add_up(near), "") if len(near) <= len(far) else (add_up(far), ", from the right")

    def moment_after(self, start: Expr) -> Term:
        """In terms of x, along the stretch that starts at a break."""
        return add_up(shape.moment_at_x(start, self.ordering) for shape in self.shapes)

    def intensities(self, start: Expr, end: Expr) -> tuple[Expr, Expr]:
        """The downward load per length at the two ends of a stretch that has no break in it."""
        over = [s for s in self.shapes if self.ordering.less(s.start, end) and self.ordering.less(start, s.end)]
        first, last = (total(_intensity(shape, x) for shape in over) for x in (start, end))
        return first, last


def _intensity(shape: LoadShape, x: Expr) -> Expr:
    reach = {"rising": x - shape.start, "falling": shape.end - x}.get(shape.kind, shape.length)
    return shape.signed(shape.size).value * reach / shape.length


def loading_of(
    beam: Beam, reactions: Mapping[Quantity, Term], loaded: bool = True, tag: str = "", title: str = ""
) -> Loading:
    shapes = []
    for quantity, size in reactions.items():
        x = beam.places[str(quantity.joint)]
        if size.value != 0:
            shapes.append(
                LoadShape("point", size, -1, x, x) if quantity.name == "V" else LoadShape("couple", size, 1, x, x)
            )
    shapes = sorted([*shapes, *beam.loads * loaded], key=lambda shape: beam.ordering.sample(shape.start))
    return Loading(shapes, beam.start, beam.end, beam.ordering, tag, title, loaded)
