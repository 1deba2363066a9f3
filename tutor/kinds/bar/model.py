"""A straight bar under axial load, divided into elements."""

from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import total
from tutor.model.sections import Section


@dataclass(frozen=True)
class Element:
    length: Expr
    A: Expr
    E: Expr
    unit_weight: Expr
    section: Section | None = None  # If the area comes from one.


@dataclass(frozen=True)
class NodalLoad:
    node: int
    size: Expr


@dataclass(frozen=True)
class Bar:
    """Element n runs from node n to node n + 1. Loads and weight are positive that way."""

    elements: tuple[Element, ...]
    fixed: tuple[int, ...]  # In rising order.
    loads: tuple[NodalLoad, ...] = ()

    @property
    def nodes(self) -> range:
        return range(1, len(self.elements) + 2)

    @property
    def has_weight(self) -> bool:
        return any(element.unit_weight != 0 for element in self.elements)

    def load_at(self, node: int) -> Expr:
        return total(load.size for load in self.loads if load.node == node)
