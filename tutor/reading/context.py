"""What is known while one file is being read: its units, its symbols and how they compare, and what to remark on."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

from sympy import Expr, pi

from tutor.algebra.exact import symbol, tidy
from tutor.algebra.ordering import Ordering
from tutor.errors import ProblemError
from tutor.model.problem import Conversion
from tutor.model.quantities import Quantity
from tutor.model.units import (
    ANGLE,
    AREA,
    DEFLECTION,
    EXPANSION,
    FORCE,
    INTENSITY,
    LENGTH,
    MASS,
    MOMENT,
    RATIO,
    ROTATION,
    SECOND_MOMENT,
    SPEED,
    STRAIN,
    TEMPERATURE,
    Dimension,
    Units,
)
from tutor.notation.expressions import working_form
from tutor.notation.unicode import to_unicode
from tutor.reading.expressions import MOST_CHARACTERS, names_in, parse_expression
from tutor.reading.givens import Givens
from tutor.reading.nodes import Node
from tutor.reading.spelling import Mender, plain_spelling
from tutor.reading.symbol_units import symbol_dimensions
from tutor.reading.units import Unit, conversion_factor, is_short_ton, parse_unit, split_unit
from tutor.reading.unlikely_sizes import UnlikelySizes
from tutor.reading.varying import Coordinates, coordinates_for, refuse_if_varying
from tutor.reading.vocabulary import Vocabulary

_STIFFNESSES = ("E", "I", "A", "k")
_ALSO_UNITS = {"m": MASS, "N": SPEED}  # Symbols only in a value of this dimension.


class Context:
    def __init__(
        self,
        units: Units,
        ordering: Ordering | None = None,
        vocabulary: Vocabulary | None = None,
        running: Coordinates = Coordinates.ALONG_A_LINE,
    ) -> None:
        self.units = units
        self.running = running
        self.ordering = ordering or Ordering()
        self.vocabulary = vocabulary or Vocabulary()
        self.givens = Givens(self.parse, units, self.vocabulary.symbols)
        self.unknowns: frozenset[str] = frozenset()  # Symbols that will be solved for.
        self.conversions: list[Conversion] = []
        self.conversions_in_conditions: list[Conversion] = []
        self.symbolic: list[tuple[Expr, Dimension]] = []  # Every value read that holds a symbol.
        self.dimensions: dict[str, Dimension] = {}  # Of the symbols, once the whole file is read.
        self.values_read: dict[tuple[str, str], tuple[Expr, Dimension]] = {}  # By their key and their text.
        self.sizes = UnlikelySizes(units)
        self.remarks: list[str] = []
        self.spans_used: dict[str, Expr] = {}  # L or l, once it has been taken for a length.
        self.read_quantity: Callable[[str], Quantity] | None = None  # Once the subject is read.
        self._span: tuple[Expr, str] | None = None  # What L stands for, and that in words.

    def remark(self, text: str) -> None:
        if text not in self.remarks:
            self.remarks.append(text)

    def dimension_of(self, name: str) -> Dimension:
        """What a symbol measures, by the values read so far."""
        return self.dimensions.get(name) or symbol_dimensions(self.symbolic, [name])[name]

    def value(self, node: Node, dimension: Dimension, special: Mapping[str, Expr] | None = None) -> Expr:
        """The node's value in the problem's units."""
        with node.blamed():
            return self.parse(node.text(), dimension, node.key, special)

    def parse(self, text: str, dimension: Dimension, key: str = "", special: Mapping[str, Expr] | None = None) -> Expr:
        """`key` is what the text stands under. `special` gives names a meaning in this value alone."""
        value = self._parsed(text, dimension, key, special or {})
        self.values_read.setdefault((key, text), (value, dimension))
        return value

    def _parsed(self, text: str, dimension: Dimension, key: str, special: Mapping[str, Expr]) -> Expr:
        if text in self.givens.lets and text not in special:
            return self.givens.whole(text, dimension, key, special)
        expression, unit = split_unit(text, dimension, self.vocabulary.symbols)
        unit = unit or self._unit_left_out(text, dimension)
        expression = self._mended(expression, dimension)
        names = names_in(expression) - set(special)
        meanings = {letter: symbol(letter) for letter in names if _ALSO_UNITS.get(letter) == dimension}
        meanings |= self._span_in(names) | self.givens.meanings(names, dimension, unit) | dict(special)
        typed = parse_expression(expression, meanings, self.vocabulary.symbols)
        if not typed.is_number:
            coordinates = coordinates_for(self.running, key, dimension, self.vocabulary, self.unknowns)
            refuse_if_varying(text, typed, key, coordinates, takes_x="x" in special)
        if dimension == ANGLE and unit is None and typed.is_number and typed.has(pi):
            self.remark(f"'{text}' has pi in it, so it is read as an angle in radians.")
            return tidy(typed * 180 / pi)
        value = self._converted(text, typed, unit, dimension, key) if unit else typed
        if value.is_number:
            self.sizes.note(key, value, dimension, typed, unit.text if unit else "")
        elif key != "let":
            # In kL, it is the L that makes a length, even where L is a number.
            as_written = (
                typed if meanings == special or dimension in (MASS, SPEED) else self._as_written(expression, special)
            )
            self.symbolic.append((as_written, dimension))
        return value

    def _as_written(self, expression: str, special: Mapping[str, Expr]) -> Expr:
        self.symbolic += [(symbol(letter), LENGTH) for letter in self.spans_used]
        return parse_expression(expression, special, {*self.vocabulary.symbols, *self.spans_used})

    def _unit_left_out(self, text: str, dimension: Dimension) -> Unit | None:
        """A temperature and its coefficient are in the same degrees, if only one of them says which."""
        if not self.vocabulary.in_fahrenheit or dimension not in (TEMPERATURE, EXPANSION) or text[-1] in "CK":
            return None
        self.remark(f"'{text}' is read in °F, like the rest of the file.")
        return parse_unit("°F" if dimension == TEMPERATURE else "/°F")

    def spelt_out(self, text: str) -> str:
        """What `let` gives for it, if the text is one of its symbols."""
        return self.givens.text_of(text)

    def _mended(self, text: str, dimension: Dimension) -> str:
        if len(text) > MOST_CHARACTERS or re.search("[0-9][½¼¾⅓⅔]", text) or re.fullmatch("-?[0-9.]+", text):
            return text
        mender = Mender(self.vocabulary.symbols | {"L"} if self.has_span else self.vocabulary.symbols)
        mended = plain = plain_spelling(text)
        if dimension in (EXPANSION, SECOND_MOMENT, AREA, ROTATION, RATIO, STRAIN):
            mended = mender.lone_power(mended)
        if dimension == INTENSITY and (ends := re.fullmatch(r"([0-9.]+) *- *([0-9.]+)", mended)):
            raise ProblemError(
                f"'{text}' could be a range or a subtraction.", f"For a varying load, write uvl: [{ends[1]}, {ends[2]}]"
            )
        if dimension == INTENSITY and (product := re.fullmatch(r"([0-9.]+)x([23])", mended)):
            self.remark(f"'{text}' is read as {product[1]} × {product[2]}, not as a power of x.")
        mended = mender.mend(mended)
        # A load may be spread over 2L, but nothing with a length in it is divided by one.
        lengths_divide = dimension not in (LENGTH, DEFLECTION, FORCE, MOMENT)
        mended = mender.tight_fractions(mended, (*_STIFFNESSES, *"Llabh") if lengths_divide else _STIFFNESSES)
        for remark in mender.remarks:
            self.remark(remark)
        return text if mended == plain else mended

    def _converted(self, text: str, typed: Expr, unit: Unit, dimension: Dimension, key: str) -> Expr:
        self._remark_on_unit(text, unit)
        factor = conversion_factor(unit, self.units, dimension)
        if factor == 1:
            return typed
        # An unknown is found in the problem's own units, whatever unit was put after it.
        if unknowns := [each for each in typed.free_symbols if each.name in self.unknowns]:
            return tidy(typed.xreplace({each: each / factor for each in unknowns}) * factor)
        conversion = Conversion(key, typed, unit.text, tidy(typed * factor), dimension)
        conversions = self.conversions_in_conditions if key == "such_that" else self.conversions
        if key and key != "let" and conversion not in conversions:
            conversions.append(conversion)
        return conversion.value

    def _remark_on_unit(self, text: str, unit: Unit) -> None:
        if unit.text.startswith("ton"):
            self.remark(f"A ton is taken as {'2000 lb' if is_short_ton(unit, self.units) else '1000 kg'}.")
        elif text[-1] in "kK" and unit.text == "kip" and self.units.force not in ("lb", "kip"):
            self.remark(f"In '{text}', {text[-1]} is read as kips (1000 lb). For kilonewtons, write kN.")
        elif text[-1] == "T" and unit.text == "t" and self.units.force != "t":
            self.remark(f"In '{text}', T is read as tonnes. For a symbol, leave out the space.")

    def take_span(self, length: Expr) -> None:
        """From now on L stands for this length, if it is a number and the file gives L no other meaning."""
        if length.is_number:
            self._span = length, "the span"
            assumed = {each.name for fact in self.ordering.facts for each in fact.free_symbols}
            values = {symbol(letter): value for letter, value in self._span_in(assumed).items()}
            if values:
                self.ordering = Ordering().assuming(*(fact.xreplace(values) for fact in self.ordering.facts))

    @contextmanager
    def along(self, length: Expr, member: object) -> Iterator[None]:
        """Where there is no one span, L is the length of the member that is named."""
        before = self._span
        if before is None and length.is_number:
            self._span = length, f"the length of {member}"
        try:
            yield
        finally:
            self._span = before

    def span_letters(self, text: str) -> list[str]:
        """Those of L and l in the text that the file leaves free to mean a span."""
        names = names_in(text)
        return [name for name in "Ll" if name in names and self.vocabulary.may_be_the_span(name)]

    @property
    def has_span(self) -> bool:
        return self._span is not None

    def _span_in(self, names: set[str]) -> dict[str, Expr]:
        if self._span is None:
            return {}
        length, words = self._span
        letters = self.span_letters(" ".join(names))
        for letter in letters:
            self.spans_used[letter] = length
            self.remark(f"{letter} is taken as {words}, {self.shown(length)}.")
        return dict.fromkeys(letters, length)

    def positive(self, node: Node, dimension: Dimension, special: Mapping[str, Expr] | None = None) -> Expr:
        value = self.value(node, dimension, special)
        if not self.require(value):
            raise node.error(f"'{node.key}' must be greater than zero, but it is {node.text()}.")
        return value

    def require(self, value: Expr, or_zero: bool = False) -> bool:
        """Whether the value can be positive. If that depends on symbols, it is from now on taken to be so."""
        sign = self.ordering.known_sign(value)
        if sign is None:
            self.ordering = self.ordering.assuming(value)
        return sign is None or sign > 0 or (or_zero and sign == 0)

    def within(self, place: Expr, start: Expr, end: Expr, what: str) -> Expr:
        """The place, which must lie from start to end."""
        if not (self.require(place - start, or_zero=True) and self.require(end - place, or_zero=True)):
            here, first, last = (self.shown(value) for value in (place, start, end))
            raise ProblemError(f"The position {here} is off {what}, which runs from {first} to {last}.")
        return place

    def shown(self, length: Expr) -> str:
        return to_unicode(working_form(length)) + (f" {self.units.length}" if length.is_number and length != 0 else "")

    def assume(self, node: Node) -> None:
        """One entry of `assume`, such as a < b < L/2."""
        parts = re.split(r"(<=?|>=?|[≤≥])", node.text())
        if len(parts) < 3:
            fix = "For equal values, use 'let'." if "=" in node.text() else "Write it like 'assume: [a < L/2]'."
            raise node.error(f"'{node.text()}' is not a comparison.", fix)
        read_so_far = len(self.symbolic)
        has_a_moment = any(use.name == "M" and use.top != "assume" for use in self.vocabulary.uses)
        used_as = RATIO if has_a_moment and "M" in node.text() else LENGTH  # Or 45 M would be 45 metres.
        sides = [self.givens.of_any_dimension(replace(node, content=part, key=""), used_as) for part in parts[::2]]
        del self.symbolic[read_so_far:]  # A comparison does not say what its symbols measure.
        for left, mark, right in zip(sides, parts[1::2], sides[1:], strict=False):
            if not self.require(right - left if mark[0] in "<≤" else left - right):
                raise node.error(f"'{node.text()}' cannot hold, given that symbols are positive and the rest.")
