"""The key `such_that`: a condition whose two sides may each be a value, a quantity or an expression in quantities."""

import re
from collections.abc import Callable, Collection

from sympy import Add, Expr

from tutor.algebra.exact import split_number, tidy
from tutor.errors import ProblemError
from tutor.model.quantities import Quantity, combination, stand_in
from tutor.model.units import RATIO, Dimension
from tutor.reading.context import Context
from tutor.reading.expressions import names_in
from tutor.reading.nodes import Node
from tutor.reading.spelling import plain_spelling
from tutor.reading.symbol_units import dimension_with
from tutor.reading.units import parse_unit, split_unit
from tutor.reading.words import split_direction

_PLACE = r"(?: *@ *(?P<place>[\w.]+'*|\([^()]*\)))"
_PIECE = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    r"|(?:(?i:argmax|argmin|max|min)|IL) *\((?:[^()]|\([^()]*\))*\)" + _PLACE.replace("?P<place>", "?:") + "?"
    r"|(?:support |bending )?moment at \w+'*"
    r"|[^\W\d_]\w*(?:(?<=\d)-[A-Za-z]+\d+(?!\w))?'*" + _PLACE + "?"
)
_WAYS = {
    name: ways  # What a positive value means, and a negative one.
    for names, ways in (
        ("V", ("up", "down")), ("dv", ("down", "up")), ("H dh", ("right", "left")), ("BM", ("sagging", "hogging")),
        ("M theta", ("clockwise", "anticlockwise")), ("F AF", ("tension", "compression")),
    )
    for name in names.split()
}  # fmt: skip
_MATRICES = ("K", "flexibility")  # Spelt K and F, which in a sum are far likelier symbols.


class ConditionReader:
    def __init__(self, read_quantity: Callable[[str], Quantity], symbols: Collection[str], context: Context) -> None:
        """`symbols` are the problem's own. One of them is never taken for the quantity that is spelt like it."""
        self.read_quantity = read_quantity
        self.symbols = symbols
        self.context = context

    def read(self, pair: tuple[Node, Node]) -> tuple[Quantity, Quantity | Expr]:
        with pair[0].blamed():
            left_text, right_text = pair[0].text(), pair[1].text()
            in_unit = re.fullmatch(r"(.+?) in (.+)", left_text)
            if in_unit and parse_unit(plain_spelling(in_unit[2])):
                left_text = in_unit[1]
                if not names_in(right_text):  # L/360 is a length already.
                    right_text = f"{right_text} {in_unit[2]}"
            left = self._left(left_text)
        with pair[1].blamed():
            size, word = split_direction(right_text)
            if word is None:
                return left, self._in_quantities(size) or self.context.parse(size, left.dimension, "such_that")
            ways = list(_WAYS.get((left.of or left).name, ()))
            if word not in ways:
                raise ProblemError(f"The direction in '{right_text}' does not fit {left}.", "Use a sign.")
            value = self.context.parse(size.lstrip("-−"), left.dimension, "such_that")
            return left, value if word == ways[0] else -value

    def _left(self, text: str) -> Quantity:
        try:
            return self.read_quantity(text)
        except ProblemError:
            is_one_name = _PIECE.fullmatch(text) or re.fullmatch(r"\w+@[^@]+", text)
            if is_one_name or (found := self._in_quantities(text)) is None:
                raise
            return found

    def _in_quantities(self, text: str) -> Quantity | None:
        """None if the text names no quantity."""
        if re.fullmatch(r"[^\W\d]\w*@[^@()]+", text):
            return self.read_quantity(text)
        parts: list[Quantity] = []

        def replaced(found: re.Match[str]) -> str:
            quantity = None if found["number"] else self._quantity(found, text)
            if quantity is None:
                return found.group()
            if quantity not in parts:
                parts.append(quantity)
            return f" Q_{parts.index(quantity)} "

        rest = _PIECE.sub(replaced, plain_spelling(text)).strip()
        if not parts:
            return None
        formula = self._formula(rest, parts, text)
        if formula == stand_in(0):
            return parts[0]
        return combination(formula, tuple(parts), _dimension_of(formula, parts), text)

    def _quantity(self, found: re.Match[str], whole: str) -> Quantity | None:
        text = found.group()
        if text in self.symbols or text in self.context.givens:
            return None
        if found["place"] and found["place"][0] != "(" and re.match(r" */ *[0-9]", found.string[found.end() :]):
            raise ProblemError(
                f"In '{whole}', it is not clear whether the place or the value is divided.",
                "Use brackets, as in BM@(L/2) or (BM@3)/2.",
            )
        try:
            quantity = self.read_quantity(text)
        except ProblemError:
            is_the_unknown = text in self.context.vocabulary.asked
            if re.search("[_@(]", text) and not is_the_unknown:
                raise
            return None
        return None if quantity.name in _MATRICES and quantity.index is None else quantity

    def _formula(self, text: str, parts: list[Quantity], typed: str) -> Expr:
        """A unit at the end belongs to the plain number in the sum, as in `V_B + 500 N`."""
        special = {f"Q_{index}": stand_in(index) for index in range(len(parts))}
        expression, unit = split_unit(text, None, self.symbols)
        try:
            formula = self.context.parse(expression, RATIO, "let", special)
        except ProblemError:
            raise ProblemError(f"Cannot read '{typed}'.", "Write a condition like {V_A: 2V_B}.") from None
        if unit is None:
            return formula
        number, rest = formula.as_coeff_Add()
        if number == 0:
            raise ProblemError(f"In '{typed}', the quantity has its own unit.", f"Leave out the {unit.text}.")
        return tidy(rest + number * self.context.parse("1" + text.removeprefix(expression), parts[0].dimension))


def _dimension_of(formula: Expr, parts: list[Quantity]) -> Dimension:
    """That of its first term with a quantity in it."""
    term = next(term for term in Add.make_args(formula) if not term.is_number) if formula.free_symbols else formula
    powers = [0, 0, 0]
    for base, power in split_number(term)[1].as_powers_dict().items():
        inner = [part for index, part in enumerate(parts) if base.has(stand_in(index))]
        if not inner:
            continue
        own = inner[0].dimension if base.is_Symbol else _dimension_of(Add(*base.args[:1]), parts)
        powers = [total + power * each for total, each in zip(powers, own.powers, strict=True)]
    if tuple(powers) == parts[0].dimension.powers:
        return parts[0].dimension
    return dimension_with([int(each) for each in powers])
