"""Cross-sections."""

from dataclasses import dataclass

from sympy import Expr

from tutor.model.geometry import Vector

Ring = tuple[Vector, ...]


@dataclass(frozen=True)
class Section:
    """In a ring, x runs right and y runs down from the top of the section. A round section has no rings."""

    shape: str
    sizes: tuple[tuple[str, Expr], ...]  # As given: b, d, tf and so on.
    rings: tuple[Ring, ...] = ()  # The outline, then any holes.

    @property
    def is_round(self) -> bool:
        return not self.rings

    def size(self, name: str) -> Expr:
        return dict(self.sizes)[name]
