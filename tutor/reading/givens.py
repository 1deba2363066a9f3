"""Symbols that the file gives a value: in `let`, or as a property of all its members, such as `I: 8e7 mm4`."""

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

from sympy import Expr, pi

from tutor.algebra.exact import symbol, tidy
from tutor.errors import ProblemError
from tutor.model.units import (
    ANGLE,
    AREA,
    EXPANSION,
    FORCE,
    LENGTH,
    MOMENT,
    RATIO,
    RIGIDITY,
    ROTATION,
    SECOND_MOMENT,
    STRESS,
    Dimension,
    Units,
)
from tutor.reading.expressions import names_in, parse_expression
from tutor.reading.nodes import Fields, Node
from tutor.reading.spelling import Mender
from tutor.reading.symbol_units import dimension_with
from tutor.reading.units import Unit, conversion_factor, split_unit
from tutor.reading.words import split_direction

PROPERTIES = {"EI": RIGIDITY, "AE": FORCE, "E": STRESS, "I": SECOND_MOMENT, "A": AREA, "Mp": MOMENT,
              "alpha": EXPANSION, "fy": STRESS}  # fmt: skip
RIGID = ("rigid", "infinite", "infinity", "inf", "∞")
_FACTORS = {"EI": "I", "AE": "A"}  # Each is E times this.
_ANY = Dimension("value")
_EXAMPLE = "let: {L: 6, w: 10 kN/m}"
Parse = Callable[[str, Dimension, str, Mapping[str, Expr] | None], Expr]


class Givens:
    """Each value is read when it is first needed, so they may come in any order and use one another."""

    def __init__(self, parse: Parse, units: Units, symbols: Collection[str]) -> None:
        self.parse = parse
        self.symbols = symbols
        self.units = units
        self.lets: dict[str, Node] = {}
        self.properties: dict[str, Node] = {}
        self.settled: dict[str, Expr] = {}  # Values that are already worked out.
        self.keys: Collection[str] = ()  # At the top of the file.
        self.used: set[str] = set()
        self._reading: list[str] = []

    def __contains__(self, name: str) -> bool:
        return name in self.lets or name in self.properties or name in self.settled

    def read(self, fields: Fields) -> None:
        for symbol_node, node in fields["let"].pairs(_EXAMPLE) if "let" in fields else ():
            self.lets[_symbol_named(symbol_node)] = replace(node, key="let")
        self.keys = list(fields)
        for key, node in fields.items():
            name = "AE" if key == "EA" else key
            if name in PROPERTIES and node.is_text and not node.is_empty and _gives_a_value(name, node.text()):
                if name in self.lets:
                    raise node.error(f"{name} is given twice: here, and in 'let'.", "Keep one.")
                self.properties[name] = node

    def as_keys(self, keys: Collection[str], used: Collection[str]) -> dict[str, Node]:
        """A property that stands only in `let` is meant for all members, as if it stood at the top of the file."""
        taken = {*self.keys, *(_FACTORS[key] for key in _FACTORS if key in self.keys)}
        taken |= {whole for whole, part in _FACTORS.items() if part in self.keys or "section" in self.keys}
        names = [name for name in self.lets if name in PROPERTIES and name in keys and name not in (*taken, *used)]
        return {name: Node(name, self.lets[name].line, name) for name in names}

    def is_plain_value(self, name: str) -> bool:
        """Whether `let` gives it an amount, and no word such as `rigid` or `up`."""
        text = self.lets[name].text()
        return text.lower() not in RIGID and split_direction(text)[1] is None

    def text_of(self, text: str) -> str:
        """The text that `let` gives for a symbol; any other text as it is."""
        if text not in self.lets:
            return text
        self.used.add(text)
        return self.lets[text].text()

    def whole(self, name: str, dimension: Dimension, key: str, special: Mapping[str, Expr]) -> Expr:
        """A value that is just one symbol of `let`. Its unit must suit the place where it is used."""
        with self._reading_of(name):
            return self.parse(self.text_of(name), dimension, key, special)

    def meanings(self, names: Collection[str], dimension: Dimension, unit: Unit | None) -> dict[str, Expr]:
        """The values of those names that have one, for an expression with this dimension and this unit after it."""
        # In a place, a lone E or A is far likelier a joint.
        wanted = [name for name in names if dimension != LENGTH or name not in PROPERTIES or name in self.lets]
        twice = [name for name in wanted if unit and self._unit_of(name)]
        if unit and twice and conversion_factor(unit, self.units, dimension) != 1:
            raise ProblemError(f"{twice[0]} has its own unit already.", f"Leave out the {unit.text} after it.")
        found = {name: self.value(name, dimension) for name in wanted}
        return {name: value for name, value in found.items() if value is not None}

    def value(self, name: str, used_as: Dimension = RATIO) -> Expr | None:
        """In the problem's units. None for a symbol that has no value."""
        if name in self.lets:
            self.used.add(name)
            with self._reading_of(name):
                return self.of_any_dimension(self.lets[name], used_as)
        if name in self.properties:
            node = self.properties[name]
            with self._reading_of(name), node.blamed():
                return self.parse(node.text(), PROPERTIES[name], node.key, None)
        if name in self.settled:
            return self.settled[name]
        part = _FACTORS.get(name)
        if part is None or {"E", part} & set(self._reading):
            return None
        if part in self or ("E" in self and name not in self.keys):
            return tidy((self.value("E") or symbol("E")) * (self.value(part) or symbol(part)))
        return None

    def of_any_dimension(self, node: Node, used_as: Dimension = RATIO) -> Expr:
        """Only its unit says what it measures. Angles are in degrees, as sin(30) is, unless used as a rotation."""
        with node.blamed():
            text = node.text()
            unit = self._unit_in(text)
            if unit is None:
                return self.parse(text, LENGTH if used_as == LENGTH else _ANY, node.key, None)
            if any(unit.powers):
                return self.parse(text, dimension_with(unit.powers), node.key, None)
            value = self.parse(text, ROTATION if used_as == ROTATION else ANGLE, node.key, None)
            # With pi in it, a sine would take the degrees for radians.
            return value.xreplace({pi: pi.evalf(60)}) if used_as != ROTATION else value

    def _unit_of(self, name: str) -> Unit | None:
        node = self.lets.get(name) or self.properties.get(name)
        return self._unit_in(node.text()) if node else None

    def _unit_in(self, text: str) -> Unit | None:
        return split_unit(text, None, self.symbols)[1]

    @contextmanager
    def _reading_of(self, name: str) -> Iterator[None]:
        node = self.lets.get(name) or self.properties[name]
        if name in self._reading:
            raise node.error(f"The value of {name} depends on {name} itself.", "Give it a number.")
        self._reading.append(name)
        try:
            with node.blamed():
                yield
        finally:
            self._reading.pop()


def _symbol_named(key: Node) -> str:
    try:
        value = parse_expression(key.text())
    except ProblemError:
        value = None
    if value is None or not value.is_Symbol:
        raise key.error(f"'{key.text()}' is not one symbol.", f"Use a letter, with or without a subscript: {_EXAMPLE}")
    return str(value.name)


def _gives_a_value(name: str, text: str) -> bool:
    """`EI: 2EI` and `I: I` only scale a symbol, which goes on meaning itself."""
    names = names_in(Mender(()).mend(split_unit(text, None)[0]))
    own = {name, *(whole for whole, part in _FACTORS.items() if name in ("E", part))}
    if name in _FACTORS:
        own |= {"E", _FACTORS[name]}
    is_tapered = "x" in names
    return text.lower() not in RIGID and not is_tapered and not own & names
