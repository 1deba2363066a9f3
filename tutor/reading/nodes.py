"""A YAML document as text values, lists and mappings that remember their lines."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from difflib import get_close_matches
from typing import TypeVar

from tutor.errors import ProblemError, SeveralErrors, listed
from tutor.readonly import readonly

Item = TypeVar("Item")
Result = TypeVar("Result")


@readonly
class Node:
    content: str | list[Node] | list[tuple[Node, Node]]
    line: int
    key: str = ""  # What it stands under, for messages.
    is_mapping: bool = False

    @property
    def is_text(self) -> bool:
        return isinstance(self.content, str)

    @property
    def is_empty(self) -> bool:
        return not self.content or self.content in ("null", "~")

    def error(self, cause: str, fix: str = "") -> ProblemError:
        return ProblemError(cause, fix, self.line)

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Give this node's line to errors that have none."""
        try:
            yield
        except SeveralErrors:
            raise
        except ProblemError as error:
            error.line = error.line or self.line
            raise

    def text(self) -> str:
        if not isinstance(self.content, str):
            raise self.error(f"'{self.key}' takes a single value, not a {'mapping' if self.is_mapping else 'list'}.")
        if not self.content.strip():
            raise self.error(f"'{self.key}' has no value.")
        return self.content.strip()

    def items(self) -> list[Node]:
        """A list; a single entry counts as a list of one."""
        if self.is_empty:
            return []
        if isinstance(self.content, str) or self.is_mapping:
            return [self]
        return [item for item in self.content if isinstance(item, Node)]

    def pairs(self, example: str = "") -> list[tuple[Node, Node]]:
        """A mapping with keys of the user's own, such as joint names."""
        if self.is_empty:
            return []
        if not self.is_mapping:
            raise self.error(f"'{self.key}' takes 'name: value' pairs.", f"For example: {example}" if example else "")
        pairs = [pair for pair in self.content if isinstance(pair, tuple)]
        lines: dict[str, int] = {}
        for key, value in pairs:
            if key.text()[0].isdigit() and value.is_empty:
                raise key.error(
                    f"A comma has cut '{key.text()}' off from the number before it.",
                    "Write decimals with a point (12.5) and thousands with no comma (1000).",
                )
            if key.text() in lines:
                raise key.error(f"'{key.text()}' is given twice (first on line {lines[key.text()]}).", "Keep one.")
            lines[key.text()] = key.line
        return pairs

    def fields(self, known: Collection[str], example: str = "") -> Fields:
        """A mapping with a fixed set of keys, in any letter case."""
        found: dict[str, Node] = {}

        def take(pair: tuple[Node, Node]) -> None:
            key, value = pair
            name = _match(key.text(), known)
            if name is None:
                raise key.error(f"Unknown key '{key.text()}'.", suggestion(key.text(), known))
            if name in found:
                raise key.error(f"'{name}' is given twice (first on line {found[name].line}).", "Keep one.")
            found[name] = value

        each(self.pairs(example), take)
        return Fields(found, self)

    def choice(self, options: Collection[str], synonyms: Mapping[str, str] | None = None) -> str:
        synonyms = synonyms or {}
        name = _match(self.text(), [*options, *synonyms])
        if name is None:
            raise self.error(f"'{self.text()}' is not known for '{self.key}'.", suggestion(self.text(), options))
        return synonyms.get(name, name)

    def flag(self) -> bool:
        return self.choice(("true", "false"), {"yes": "true", "no": "false"}) == "true"


class Fields(dict[str, Node]):
    def __init__(self, found: Mapping[str, Node], owner: Node) -> None:
        super().__init__(found)
        self.owner = owner

    def need(self, key: str, example: str = "") -> Node:
        if key not in self:
            raise self.owner.error(f"'{key}' is missing.", f"For example: {example}" if example else "")
        return self[key]

    def entries(self, key: str) -> list[Node]:
        return self[key].items() if key in self else []

    def allow_only(self, keys: Collection[str], what: str) -> None:
        for key, node in self.items():
            if key not in keys:
                raise node.error(f"'{key}' does not go with {what}.", f"It takes {listed(keys)}.")


def each(items: Iterable[Item], read: Callable[[Item], Result]) -> list[Result]:
    """Read every item, so that one run reports all of their faults."""
    results, errors = [], []
    for item in items:
        try:
            results.append(read(item))
        except SeveralErrors as several:
            errors += several.errors
        except ProblemError as error:
            errors.append(error)
    if errors:
        raise errors[0] if len(errors) == 1 else SeveralErrors(errors)
    return results


def _loose(word: str) -> str:
    return re.sub(r"[\s_-]+", "-", word.strip().lower())


def _match(word: str, options: Collection[str]) -> str | None:
    return word if word in options else next((option for option in options if _loose(option) == _loose(word)), None)


def suggestion(word: str, options: Collection[str]) -> str:
    by_loose = {_loose(option): option for option in options}
    near = get_close_matches(_loose(word), by_loose, n=1, cutoff=0.65)
    return f"Did you mean '{by_loose[near[0]]}'?" if near else f"Choose from {listed(options, 'or')}."
