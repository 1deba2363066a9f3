"""A phrase: a run of the question's text, with what it was recognised as."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from tutor.words.values import Value


@dataclass(eq=False)
class Phrase:
    tag: str  # A term, a sort of value, or what a rule of the grammar made.
    start: int
    end: int
    text: str
    sentence: int = 0
    value: Value | None = None
    slots: dict[str, list["Phrase"]] = field(default_factory=dict)  # The parts that its rule names.
    mark: str = ""  # Which sort of its tag it is, as in `spot.middle`.

    def all(self, slot: str) -> list["Phrase"]:
        return self.slots.get(slot, [])

    def one(self, slot: str) -> "Phrase | None":
        return next(iter(self.all(slot)), None)

    def values(self, slot: str) -> list[Value]:
        return [each.value for each in self.all(slot) if each.value]

    def tags(self, slot: str) -> list[str]:
        return [each.tag for each in self.all(slot)]

    def within(self) -> Iterator["Phrase"]:
        """Itself, and every part of it."""
        yield self
        for parts in self.slots.values():
            for part in parts:
                yield from part.within()

    @property
    def marked_tag(self) -> str:
        return f"{self.tag}.{self.mark}" if self.mark else self.tag

    def __repr__(self) -> str:
        return f"{self.marked_tag}[{self.text}]"


def cut_from(text: str, tag: str, start: int, end: int, value: Value | None = None) -> Phrase:
    return Phrase(tag, start, end, text[start:end], value=value)


def spanning(text: str, tag: str, parts: list[Phrase]) -> Phrase:
    """A new phrase that runs from the first of the parts to the last."""
    start, end = parts[0].start, parts[-1].end
    return Phrase(tag, start, end, text[start:end], parts[0].sentence)


def tag_at(phrases: list[Phrase], index: int) -> str:
    """Past either end there is a full stop."""
    return phrases[index].tag if 0 <= index < len(phrases) else "stop"
