"""Arithmetic as engineers write it: `wL^2/8`, `2√3`, `2 x 10^5`. It is parsed, never evaluated as code."""

import re
from collections.abc import Mapping
from typing import NamedTuple

import sympy
from sympy import Add, Expr, Rational, pi

from tutor.algebra.exact import ONE, is_zero, square_root, symbol, tidy
from tutor.errors import ProblemError
from tutor.model.geometry import trigonometric
from tutor.notation.names import GREEK

MOST_CHARACTERS = 200
MOST_DIGITS = 60
MOST_DEGREE = 12
MOST_TERMS = 200
_FUNCTIONS = ("sqrt", "sin", "cos", "tan", "log", "ln")
_WORDS = sorted((*_FUNCTIONS, *GREEK, "pi", "EI", "AE", "EA", "Mp", "fy"), key=len, reverse=True)
_TOKEN = re.compile(
    r"(?P<space>\s*)(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)"
    rf"|(?P<function>{'|'.join(_FUNCTIONS)}|√)"
    rf"|(?P<name>(?:{'|'.join(_WORDS)}|[A-Za-z{''.join(GREEK.values())}π])(?:_[A-Za-z0-9]+|[0-9]+(?![0-9.]))?)"
    r"|(?P<mark>[-+*/^()°])|(?P<other>\S))"
)
_PLAIN = str.maketrans("−–—×·⋅÷∕[]{}ℓ₀₁₂₃₄₅₆₇₈₉º", "---***//()()l0123456789°") | {
    ord(glyph): f"({ratio})" for glyph, ratio in {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅓": "1/3", "⅔": "2/3"}.items()
}
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_SPELLINGS = {letter: name for name, letter in GREEK.items()} | {"EA": "AE", "M_p": "Mp", "f_y": "fy", "π": "pi"}


class _Token(NamedTuple):
    kind: str
    text: str
    after_space: bool


def parse_expression(text: str, special: Mapping[str, Expr] | None = None) -> Expr:
    """`special` gives names a meaning of their own, such as the coordinate x."""
    if len(text) > MOST_CHARACTERS:
        raise ProblemError(f"A value is longer than the limit of {MOST_CHARACTERS} characters.")
    parser = _Parser(text, special or {})
    value = parser.sum()
    if parser.next.kind != "end":
        raise parser.error(f"'{parser.next.text}' is out of place")
    return tidy(value)


def plain_spelling(text: str) -> str:
    """Superscripts as powers, and typographic signs as the keyboard's."""
    text = re.sub(r"[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda run: f"^{run.group().translate(_RAISED)}", text)
    return text.translate(_PLAIN).replace("**", "^")


class _Parser:
    def __init__(self, text: str, special: Mapping[str, Expr]) -> None:
        self.text, self.special, self.position, self.depth = text, special, 0, 0
        plain = re.sub(r"(?<![A-Za-z_0-9.])([0-9.]+) *[xX] *(?=[0-9.])", r"\1*", plain_spelling(text))
        plain = re.sub(r"(?<=[0-9]) *[xX] *(?=[0-9.])", "*", plain) if "*" in plain else plain
        if "," in plain:
            raise self.error("it has a comma", "Write decimals with a point (12.5) and thousands with none (1000).")
        if re.search(r"[0-9][½¼¾⅓⅔]", text):
            raise self.error("a mixed fraction could be a sum or a product", "Write it as a decimal, such as 2.5.")
        self.tokens = [_Token(t.lastgroup or "", t.group().strip(), bool(t["space"])) for t in _TOKEN.finditer(plain)]
        self.tokens.append(_Token("end", "", False))
        for token in self.tokens:
            if token.kind == "other":
                raise self.error(f"the character {token.text} has no meaning in a value")
        letters = re.sub("|".join(_WORDS) + r"|_[A-Za-z0-9]+", " ", plain)
        if word := re.search(r"[A-Za-z]*(?:[a-z]{4}|([A-Za-z])\1)[A-Za-z]*", letters):
            raise self.error(f"'{word.group()}' is neither a unit nor a product of symbols")

    @property
    def next(self) -> _Token:
        return self.tokens[self.position]

    def take(self, *marks: str) -> str:
        if self.next.kind == "mark" and self.next.text in marks:
            self.position += 1
            return self.tokens[self.position - 1].text
        return ""

    def error(self, reason: str, fix: str = "Write values like 12, 10 mm, 2EI or wL^2/8.") -> ProblemError:
        return ProblemError(f"Cannot read '{self.text}': {reason}.", fix)

    def too_large(self) -> ProblemError:
        return self.error(
            "its size or power is too large",
            f"The limits are {MOST_DIGITS} digits and powers of {MOST_DEGREE} in symbols.",
        )

    def bounded(self, value: Expr) -> Expr:
        if value.has(sympy.zoo, sympy.nan, sympy.oo, sympy.I):
            raise self.error("it has no real value")
        degree, terms = _size(value)
        if degree > MOST_DEGREE or terms > MOST_TERMS:
            raise self.too_large()
        if any(max(abs(number.p), number.q) > 10**MOST_DIGITS for number in value.atoms(Rational)):
            raise self.too_large()
        return value

    def sum(self) -> Expr:
        terms = [self.term()]
        while mark := self.take("+", "-"):
            terms.append(self.term() * (-1 if mark == "-" else 1))
        return self.bounded(Add(*terms))

    def term(self) -> Expr:
        """Factors side by side bind tighter than / does, so PL^3/3EI divides by 3EI."""
        value = self.sign() * self.leading_fraction()
        while mark := self.take("*", "/"):
            operand = self.sign() * self.leading_fraction() if mark == "*" else self.sign() * self.run(ONE)
            value = self.bounded(value * operand if mark == "*" else self.divided(value, operand))
        return value

    def sign(self) -> int:
        return -1 if self.take("-", "+") == "-" else 1

    def leading_fraction(self) -> Expr:
        """1/2 wL is half of wL: a ratio of two bare numbers, set off by a space, stands alone."""
        ahead = self.tokens[self.position : self.position + 4]
        shape = [token.text if token.kind == "mark" else token.kind for token in ahead]
        if shape[:3] == ["number", "/", "number"] and shape[3] in ("name", "function", "(") and ahead[3].after_space:
            self.position += 3
            return self.run(self.divided(self.number(ahead[0].text), self.number(ahead[2].text)))
        return self.run(ONE)

    def run(self, value: Expr) -> Expr:
        value *= self.power()
        while self.next.kind in ("name", "function", "number") or self.next.text == "(":
            if self.next.kind == "number" and self.tokens[self.position - 1].text != ")":
                raise self.error(f"an operator is missing before {self.next.text}")
            value = self.bounded(value * self.power())
        return value

    def divided(self, top: Expr, bottom: Expr) -> Expr:
        if is_zero(bottom):
            raise self.error("it divides by zero")
        return top / bottom

    def power(self) -> Expr:
        base = self.atom()
        if not self.take("^"):
            return base
        exponent = self.sign() * self.power()
        if not exponent.is_Rational:
            raise self.error("a power must be a plain number")
        if abs(exponent.p) > MOST_DIGITS or exponent.q > MOST_DEGREE:
            raise self.too_large()
        if exponent.q > 1 and base.is_negative:
            raise self.error("it has no real value")
        return self.bounded(self.divided(ONE, base) ** -exponent if exponent < 0 else base**exponent)

    def atom(self) -> Expr:
        token = self.next
        if self.take("("):
            self.depth += 1
            if self.depth > MOST_DEGREE:
                raise self.error(f"brackets are nested beyond the limit of {MOST_DEGREE}")
            value = self.sum()
            if not self.take(")"):
                raise self.error("a bracket is not closed")
            self.depth -= 1
            return value
        if token.kind in ("end", "mark"):
            raise self.error("it stops too soon" if token.kind == "end" else f"'{token.text}' is out of place")
        self.position += 1
        if token.kind == "number":
            return self.number(token.text) * (pi / 180 if self.take("°") else 1)
        return self.name(token.text) if token.kind == "name" else self.function(token.text)

    def number(self, text: str) -> Expr:
        digits, _, exponent = text.lower().partition("e")
        if abs(int(exponent or 0)) > MOST_DIGITS:
            raise self.too_large()
        whole, _, decimals = digits.partition(".")
        return self.bounded(int(whole + decimals) * Rational(10) ** (int(exponent or 0) - len(decimals)))

    def name(self, text: str) -> Expr:
        text = _SPELLINGS.get(text) or _SPELLINGS.get(text[0], text[0]) + text[1:]
        if text in ("m", "N"):
            raise self.error(f"{text} is a unit, and a value takes one unit, at its end", "For example: 2.3 m.")
        return self.special[text] if text in self.special else pi if text == "pi" else symbol(text)

    def function(self, name: str) -> Expr:
        if self.next.kind == "function":
            raise self.error(f"{name} needs brackets")
        inside = tidy(self.atom())
        if name in ("sqrt", "√"):
            return self.bounded(square_root(inside))
        if name in ("log", "ln"):
            return self.bounded(sympy.log(inside))
        function = getattr(sympy, name)
        if not inside.is_number:
            return function(inside)
        # A bare number is an angle in degrees; one written with pi is in radians.
        return self.bounded(trigonometric(function, tidy(inside * 180 / pi) if inside.has(pi) else inside))


def _size(value: Expr) -> tuple[int, int]:
    """Upper bounds on the degree and the number of terms, were it multiplied out."""
    if value.is_Atom:
        return int(value.is_Symbol), 1
    sizes = [_size(part) for part in value.args]
    if value.is_Add:
        return max(degree for degree, _ in sizes), sum(terms for _, terms in sizes)
    if value.is_Pow:
        times = max(1, int(abs(value.exp)))
        return sizes[0][0] * times, int(sympy.binomial(sizes[0][1] + times - 1, times))
    return sum(degree for degree, _ in sizes), int(sympy.prod(terms for _, terms in sizes))
