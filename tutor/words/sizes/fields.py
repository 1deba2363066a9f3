"""Filling in a kind's keys and quantities from the table in data/kinds.txt."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache

from tutor.words.labels import head_of, value_of, words_of
from tutor.words.lines.stiffness import modulus
from tutor.words.naming import as_a_condition, given_as, to_find
from tutor.words.phrases import Phrase
from tutor.words.sheet import Sheet, unclear
from tutor.words.vocabulary import entries

Ways = list[tuple[set[str], str]]  # The words, and the key or quantities that they mean.


@dataclass
class Table:
    keys: Ways = field(default_factory=list)
    quantities: Ways = field(default_factory=list)
    symbols: dict[str, str] = field(default_factory=dict)  # For a key that is to be found.
    spare: set[str] = field(default_factory=lambda: {"metal", "same", "total", "limit", "working"})

    def key_of(self, phrase: Phrase) -> str:
        return self._match(self.keys, phrase)

    def quantities_of(self, phrase: Phrase) -> list[str]:
        meaning = self._match(self.quantities, phrase)
        return meaning.split(" & ") if meaning else []

    def _match(self, ways: Ways, phrase: Phrase) -> str:
        """The first of the ways that use most of the phrase's words, if those it leaves do not matter."""
        words = words_of(phrase)
        needed = words - self.spare - set(phrase.tags("value"))
        if head := head_of(phrase):
            needed.add(head)
        fitting = [(way, meaning) for way, meaning in ways if needed <= way <= words]
        if not fitting:
            return ""
        _, meaning = max(fitting, key=lambda pair: len(pair[0]))
        return meaning


@cache
def table_of(kind: str) -> Table:
    table = Table()
    for section, left, right in entries("kinds"):
        if section != kind:
            continue
        if left == "spare":
            table.spare |= set(right.split())
            continue
        ways = [set(way.split()) for way in right.split(", ")]
        if left.startswith("find "):
            table.quantities += [(way, left.removeprefix("find ")) for way in ways]
        else:
            key, _, symbol = left.partition(" = ")
            table.keys += [(way, key) for way in ways]
            if symbol:
                table.symbols[key] = symbol
    return table


@dataclass
class Filled:
    find: list[str] = field(default_factory=list)
    conditions: list[tuple[str, str]] = field(default_factory=list)
    unknowns: list[str] = field(default_factory=list)

    @property
    def limited(self) -> list[str]:
        """The quantities that the conditions are on."""
        return [name for name, _ in self.conditions]

    def do_not_find(self, *names: str) -> None:
        self.find = [name for name in self.find if name not in names]

    def find_instead(self, old: str, new: str) -> None:
        self.find = [new if name == old else name for name in self.find]


Fill = Callable[[], Filled]  # A kind's reader calls this once it has taken the phrases that its table cannot read.


def fill(sheet: Sheet, table: Table) -> Filled:
    """A quantity that is given a value is a condition. A key that is named with none is then an unknown."""
    filled = Filled()
    for phrase in sheet.unused("given"):
        _read_given(sheet, table, phrase, filled)
    for phrase in sheet.unused("noun"):
        _read_noun(sheet, table, phrase, filled)
    filled.find = list(dict.fromkeys(filled.find))
    filled.do_not_find(*filled.limited)
    return filled


def _read_given(sheet: Sheet, table: Table, phrase: Phrase, filled: Filled) -> None:
    data = sheet.data
    key, quantities = table.key_of(phrase), table.quantities_of(phrase)
    if not key and not quantities:
        return
    value = value_of(sheet, phrase)
    if quantities and (not key or "limit" in words_of(phrase)):
        filled.conditions.append((quantities[0], value.text))
        sheet.use(phrase, as_a_condition(data["kind"], quantities[0], value.text))
        return
    if key in ("E", "G", "K"):
        value = modulus(sheet, value)
    if data.setdefault(key, value.text) != value.text:
        raise unclear([phrase], f"the {key.replace('_', ' ')} is already given as {data[key]}.")
    sheet.use(phrase, given_as(data["kind"], key, value.text))


def _read_noun(sheet: Sheet, table: Table, phrase: Phrase, filled: Filled) -> None:
    """A name with no value is an unknown, or is to be found, or only mentions something."""
    data = sheet.data
    key, quantities = table.key_of(phrase), table.quantities_of(phrase)
    is_given = key in data
    is_asked = _is_asked(sheet, phrase)
    needs_an_unknown = len(filled.unknowns) < len(filled.conditions)
    may_be_a_mention = bool(key) or head_of(phrase) in ("stress", "normal_stress", "load")
    if needs_an_unknown and key in table.symbols and not is_given:
        data[key] = table.symbols[key]
        filled.unknowns.append(data[key])
        sheet.use(phrase, given_as(data["kind"], key, f"{data[key]}, to be found"))
    elif quantities and (is_asked or not is_given):
        filled.find += quantities
        sheet.use(phrase, to_find(data["kind"], quantities))
    elif is_given or (may_be_a_mention and not is_asked):
        sheet.use(phrase)


def _is_asked(sheet: Sheet, phrase: Phrase) -> bool:
    """A word such as `find` comes before it in its sentence."""
    requests = [each for each in sheet.terms if each.tag == "ask"]
    return any(each.sentence == phrase.sentence and each.start < phrase.start for each in requests)
