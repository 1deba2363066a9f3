"""What the page calls the nodes and elements of a bar."""

from dataclasses import dataclass
from string import ascii_uppercase

from tutor.errors import listed
from tutor.kinds.bar.model import Bar


@dataclass(frozen=True)
class Names:
    """Strength of materials has the parts AB and BC. Finite elements have numbered nodes and elements."""

    bar: Bar
    for_finite_elements: bool

    @property
    def has_letters(self) -> bool:
        return not self.for_finite_elements and len(self.bar.nodes) <= len(ascii_uppercase)

    def mark(self, node: int) -> str:
        return ascii_uppercase[node - 1] if self.has_letters else str(node)

    def point(self, *nodes: int) -> str:
        marks = listed(map(self.mark, nodes))
        if self.has_letters:
            return marks
        return f"nodes {marks}" if len(nodes) > 1 else f"node {marks}"

    def part(self, number: int) -> str:
        if not self.has_letters:
            return f"element {number}"
        if self.bar.is_composite:
            return f"bar {number}"
        return self.mark(number) + self.mark(number + 1)

    def title(self, number: int) -> str:
        """To open a sentence or a line."""
        part = self.part(number)
        return f"Part {part}" if part.isupper() else part.capitalize()
