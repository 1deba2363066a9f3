"""Which symbols a file uses, and where. A doubtful value is read in the light of the rest of its file."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property

from tutor.errors import ProblemError
from tutor.model.units import EXPANSION, MASS, POWER, TEMPERATURE
from tutor.reading.expressions import MOST_CHARACTERS, names_in, sure_names_in
from tutor.reading.nodes import Node
from tutor.reading.units import split_unit
from tutor.reading.words import split_direction
from tutor.readonly import readonly

# Keys whose values are names or words, and so hold no symbols.
_WORDED = """kind title statement remarks units method dir per type shape ends member hinges releases redundants
    coordinates layout deck theory reversible when trial""".split()
_PLACES = ("at", "from", "to", "hinge_at", "lowest_at", "floor_beams")
_IN_DEGREES = {"alpha": EXPANSION, "temperature": TEMPERATURE, "top": TEMPERATURE, "bottom": TEMPERATURE}
_WITH_TIME = {"mass": MASS, "power": POWER}
_SIZES = ("point", "udl", "uvl", "moment", "loads", "load", "pull", "force", "settlement", "self_weight")


@readonly
class Use:
    name: str
    top: str  # The key at the top of the file that it stands under.
    key: str
    text: str


@readonly
class Vocabulary:
    uses: tuple[Use, ...] = ()
    asked: frozenset[str] = frozenset()  # The symbols that stand alone in `find`.
    has_condition: bool = False
    in_fahrenheit: bool = False

    @staticmethod
    def of_symbols(names: Iterable[str]) -> Vocabulary:
        """For a problem that is already read, whose symbols each have a meaning of their own."""
        return Vocabulary(tuple(Use(name, "assume", "", name) for name in names))

    @cached_property
    def symbols(self) -> frozenset[str]:
        return self.asked | {use.name for use in self.uses}

    def is_used_outside(self, name: str, key: str) -> bool:
        return name in self.asked or any(use.name == name and use.key != key for use in self.uses)

    def may_be_the_span(self, letter: str) -> bool:
        """Whether the file uses the letter only as books use L, for a span whose length is given."""
        uses = [use for use in self.uses if use.name == letter]
        may_be_the_unknown = self.has_condition and not self.asked and any(use.top != "such_that" for use in uses)
        return not (letter in self.asked or may_be_the_unknown or any(map(_has_its_own_meaning, uses)))


def _has_its_own_meaning(use: Use) -> bool:
    if use.top == "let" and use.key == use.name.lower() and use.text == use.name:
        return True
    if use.top == "assume":  # Comparing L with numbers alone makes sense only if it has no value.
        return names_in(use.text) == {use.name}
    if use.top == "joints":
        return not re.fullmatch(rf"[0-9]*{use.name} */ *[0-9]+|0?\.[0-9]+ *{use.name}", use.text)
    if use.key in _SIZES:
        return bool(re.fullmatch(rf"-?[0-9.]* *{use.name}", use.text))
    return use.text == use.name and (use.key not in _PLACES or use.name.islower())


def vocabulary_of(document: Node, find: list[str]) -> Vocabulary:
    tops = {key.text().lower(): value for key, value in _pairs(document)}
    texts = [found for top, node in tops.items() if top != "find" for found in _texts(top, top, node)]
    uses = [use for found in texts for use in _uses(*found)]
    for key, _ in _pairs(tops["let"]) if "let" in tops else ():
        uses += [Use(name, "let", name.lower(), name) for name in names_in(key.text())]
    find = [re.sub(r",? +in +.+| +\(.+\)", "", text) for text in find]  # Without any unit.
    alone = [names for text in find if re.fullmatch(r"\w+", text) and len(names := sure_names_in(text)) == 1]
    used = {use.name for use in uses}
    # Beside a symbol, a name such as V_A or H may be a quantity.
    asked = {
        name
        for names in alone
        for name in names
        if name in used or name.islower() or name in ("EI", "AE", "Mp", "I", "E")
    }
    in_fahrenheit = any(key in _IN_DEGREES and re.search("(F|℉|heit)$", text) for _, key, text in texts)
    return Vocabulary(tuple(uses), frozenset(asked), "such_that" in tops, in_fahrenheit)


def _pairs(node: Node) -> list[tuple[Node, Node]]:
    """With no complaint about a faulty layout: the reader itself does that."""
    if isinstance(node.content, str):
        return []
    return [pair for pair in node.content if isinstance(pair, tuple) and pair[0].is_text and not pair[0].is_empty]


def _texts(top: str, key: str, node: Node) -> Iterator[tuple[str, str, str]]:
    """Each value with a letter in it, after its key at the top of the file and its own key."""
    if key in _WORDED:
        return
    if node.is_mapping:
        for name, value in _pairs(node):
            yield from _texts(top, name.text().lower(), value)
    elif not isinstance(node.content, str):
        for item in node.items():
            yield from _texts(top, key, item)
    elif _may_hold_symbols(top, key, node.content.strip()):
        yield top, key, node.content.strip()[:MOST_CHARACTERS]


def _uses(top: str, key: str, text: str) -> list[Use]:
    text = split_direction(text)[0]
    with suppress(ProblemError):  # A unit of the wrong kind, which the reader will report.
        text = split_unit(text, _IN_DEGREES.get(key) or _WITH_TIME.get(key))[0]
    return [Use(name, top, key, text) for name in sure_names_in(text)]


def _may_hold_symbols(top: str, key: str, text: str) -> bool:
    names_a_joint = key in _PLACES and re.fullmatch("[A-KM-Z][0-9]*'*", text)
    names_a_support = top == "supports" and key not in ("k", "rotational_k", "angle", "supports")
    return key != "members" and not names_a_joint and not names_a_support and bool(re.search(r"[^\W\d_]", text))
