"""Loads and reactions that balance on a beam: the real ones, or one part of them."""

from collections.abc import Mapping, Sequence

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy, total
from tutor.algebra.ordering import Ordering
from tutor.model.quantities import Quantity
from tutor.steps.load_shapes import LoadShape
from tutor.steps.loaded_line import CutSide, LoadedLine
from tutor.steps.whole_beam.beam import Beam
from tutor.working.terms import Term, Value


class Loading(LoadedLine):
    """`tag` names a part of the real loading, such as one span or one redundant, and `title` says so in words.

    `letter` is the symbol of its moments.
    """

    shows_subtraction = False

    def __init__(
        self,
        shapes: Sequence[LoadShape],
        start: Expr,
        end: Expr,
        ordering: Ordering,
        tag: str = "",
        title: str = "",
        heated: bool = True,
        letter: str = "M",
    ) -> None:
        super().__init__(shapes, start, end, ordering)
        self.tag = tag
        self.title = title
        self.heated = heated  # Whether any temperature gradient counts with this part.
        self.letter = letter
        self.row = 0  # 1 or −1 if its diagram has a base line of its own, above or below the beam.
        self.supported: list[Expr] = []  # Where it has a reaction that takes some working.

    def mirrored(self) -> "Loading":
        """Measured from the right-hand end."""
        shapes = [shape.mirrored(self.end) for shape in reversed(self.shapes)]
        return Loading(shapes, ZERO, tidy(self.end - self.start), self.ordering)

    def right_of(self, place: Expr, left: bool = False) -> CutSide:
        """With each lever arm as one distance from the section."""
        return self.mirrored().left_of(tidy(self.end - place), not left)

    def moment_at(self, place: Expr, left: bool) -> tuple[Term, str]:
        """From a free end if there is one, so that no reaction is needed."""
        sides = {self.ordering.compare(x, place) or (1 if left else -1) for x in self.supported}
        if sides == {-1}:
            return self.right_of(place, left).sagging, ", from the right"
        if sides == {1}:
            return self.left_of(place, left).sagging, ""
        return super().moment_at(place, left)

    def intensities(self, start: Expr, end: Expr) -> tuple[Expr, Expr]:
        """The downward load per length at the two ends of a portion that has no break in it."""
        less = self.ordering.less
        over = [shape for shape in self.shapes if less(shape.start, end) and less(start, shape.end)]
        first, last = (total(_intensity(shape, x) for shape in over) for x in (start, end))
        return first, last


def _intensity(shape: LoadShape, x: Expr) -> Expr:
    reach = {"rising": x - shape.start, "falling": shape.end - x}.get(shape.kind, shape.length)
    return shape.signed(shape.size).value * reach / shape.length


def cantilever_parts(beam: Beam, letter: str) -> list[Loading]:
    """The concentrated loads and the distributed loads, which give simpler shapes apart than together.

    Empty unless there are both, and the beam is fixed at one end only.
    """
    fixed = [beam.places[support.joint] for support in beam.structure.supports if support.resists_rotation]
    if fixed not in ([beam.start], [beam.end]) or beam.releases:
        return []
    concentrated = [shape for shape in beam.loads if shape.is_concentrated and shape.start not in fixed]
    distributed = [shape for shape in beam.loads if not shape.is_concentrated]
    if not concentrated or not distributed:
        return []
    kinds = {shape.kind for shape in beam.loads}
    groups = {
        "Concentrated load" if "couple" in kinds else "Point load": concentrated,
        "Distributed load" if kinds & {"rising", "falling"} else "UDL": distributed,
    }
    parts = []
    for n, (title, shapes) in enumerate(groups.items()):
        parts.append(
            Loading(shapes, beam.start, beam.end, beam.ordering, f"loads{n + 1}", title, n == 0, letter + "′" * n)
        )
        parts[-1].supported = fixed
        parts[-1].row = -n
    return parts


def loading_of(
    beam: Beam,
    reactions: Mapping[Quantity, Term],
    loaded: bool = True,
    tag: str = "",
    title: str = "",
    letter: str = "M",
) -> Loading:
    shapes = []
    for quantity, size in reactions.items():
        x = beam.places[str(quantity.joint)]
        if size.value == 0 and not isinstance(size, Value):
            continue
        if quantity.name == "V":
            shapes.append(LoadShape("point", size, -1, x, x))
        else:
            shapes.append(LoadShape("couple", size, 1, x, x))
    if loaded:
        shapes += beam.loads
    shapes.sort(key=lambda shape: beam.ordering.sample(shape.start))
    loading = Loading(shapes, beam.start, beam.end, beam.ordering, tag, title, loaded, letter)
    loading.supported = [beam.places[str(quantity.joint)] for quantity, size in reactions.items() if size.inputs]
    return loading
