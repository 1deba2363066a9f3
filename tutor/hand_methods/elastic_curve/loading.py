"""Loads and reactions that balance on a beam: the real ones, or one part of them."""

from collections.abc import Mapping, Sequence

from sympy import Expr

from tutor.algebra.exact import total
from tutor.algebra.ordering import Ordering
from tutor.model.quantities import Quantity
from tutor.steps.load_shapes import LoadShape
from tutor.steps.loaded_line import LoadedLine
from tutor.steps.whole_beam.beam import Beam
from tutor.working.terms import Term


class Loading(LoadedLine):
    """`tag` names a part of the real loading, such as one span or one redundant, and `title` says so in words."""

    def __init__(
        self,
        shapes: Sequence[LoadShape],
        start: Expr,
        end: Expr,
        ordering: Ordering,
        tag: str = "",
        title: str = "",
        heated: bool = True,
    ) -> None:
        super().__init__(shapes, start, end, ordering)
        self.tag = tag
        self.title = title
        self.heated = heated  # Whether any temperature gradient counts with this part.

    def intensities(self, start: Expr, end: Expr) -> tuple[Expr, Expr]:
        """The downward load per length at the two ends of a stretch that has no break in it."""
        less = self.ordering.less
        over = [shape for shape in self.shapes if less(shape.start, end) and less(start, shape.end)]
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
        if size.value == 0:
            continue
        if quantity.name == "V":
            shapes.append(LoadShape("point", size, -1, x, x))
        else:
            shapes.append(LoadShape("couple", size, 1, x, x))
    if loaded:
        shapes += beam.loads
    shapes.sort(key=lambda shape: beam.ordering.sample(shape.start))
    return Loading(shapes, beam.start, beam.end, beam.ordering, tag, title, loaded)
