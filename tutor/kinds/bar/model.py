"""Bars and springs under axial load, joined at nodes on one line."""

from dataclasses import dataclass, replace

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy, total
from tutor.model.sections import Section

SIZES_IN_WORDS = {  # Of the sections that a bar may have.
    "circle": {"d": "diameter"},
    "tube": {"d": "outer diameter", "inner": "inner diameter"},
    "rectangle": {"b": "width", "d": "depth"},
    "square": {"b": "side"},
}


@dataclass(frozen=True)
class Element:
    """A spring has only its ends and `k`."""

    start: int
    end: int  # The higher node.
    length: Expr = ZERO
    A: Expr = ZERO
    E: Expr = ZERO
    unit_weight: Expr = ZERO
    section: Section | None = None  # If the area comes from one.
    alpha: Expr = ZERO
    temperature: Expr = ZERO  # Its rise.
    k: Expr | None = None

    @property
    def is_spring(self) -> bool:
        return self.k is not None


@dataclass(frozen=True)
class AtNode:
    """A load, a given displacement, or the size of a gap."""

    node: int
    size: Expr


@dataclass(frozen=True)
class Bar:
    """Loads, displacements and weight are positive towards the higher nodes."""

    elements: tuple[Element, ...]
    fixed: tuple[int, ...]  # In rising order, with those whose displacement is given.
    loads: tuple[AtNode, ...] = ()
    moved: tuple[AtNode, ...] = ()
    gap: AtNode | None = None  # A rigid stop stands this far beyond the node.
    is_free: bool = False  # The loads balance, and node 1 counts as fixed only to measure from.

    @property
    def nodes(self) -> range:
        return range(1, max(element.end for element in self.elements) + 1)

    @property
    def numbers(self) -> range:
        """Of the elements."""
        return range(1, len(self.elements) + 1)

    @property
    def is_in_series(self) -> bool:
        """Element n runs from node n to node n + 1."""
        return all((each.start, each.end) == (n, n + 1) for n, each in enumerate(self.elements, start=1))

    @property
    def is_composite(self) -> bool:
        return len(self.nodes) == 2 and len(self.elements) > 1

    @property
    def has_weight(self) -> bool:
        return any(element.unit_weight != 0 for element in self.elements)

    @property
    def is_heated(self) -> bool:
        return any(element.temperature != 0 for element in self.elements)

    @property
    def supports(self) -> list[int]:
        """The nodes that may have a reaction."""
        if self.is_free:
            return []
        return sorted([*self.fixed, self.gap.node]) if self.gap else list(self.fixed)

    @property
    def towards_the_stop(self) -> int:
        """A stop beyond node 1 is on its left."""
        return -1 if self.gap and self.gap.node == 1 else 1

    def load_at(self, node: int) -> Expr:
        return total(load.size for load in self.loads if load.node == node)

    def displacement_of(self, node: int) -> Expr:
        """Of a fixed node."""
        return total(each.size for each in self.moved if each.node == node)

    def against_the_stop(self) -> "Bar":
        """Once the gap has closed, its node is fixed there."""
        assert self.gap is not None
        closed = AtNode(self.gap.node, tidy(self.towards_the_stop * self.gap.size))
        return replace(self, fixed=tuple(self.supports), moved=(*self.moved, closed))
