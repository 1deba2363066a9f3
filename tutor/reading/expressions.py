"""Arithmetic as engineers write it: `wL^2/8`, `2√3`, `2 x 10^5`. It is parsed, never evaluated as code."""

import re
from collections.abc import Collection, Mapping
from typing import NamedTuple

import sympy
from sympy import Add, Expr, Integer, Rational, pi

from tutor.algebra.exact import ONE, is_zero, square_root, symbol, tidy
from tutor.errors import ProblemError
from tutor.model.geometry import trigonometric
from tutor.notation.names import GREEK
from tutor.reading.spelling import plain_spelling, with_stars, without_doubts

MOST_CHARACTERS = 200
MOST_DIGITS = 60
MOST_DEGREE = 12
MOST_TERMS = 200
_FUNCTIONS = ("sqrt", "abs", "cosec", "sin", "cos", "tan", "cot", "sec", "csc", "log", "ln")
_RECIPROCALS = {"sec": "cos", "cosec": "sin", "csc": "sin"}
_WORDS = sorted((*_FUNCTIONS, *GREEK, "pi", "EI", "AE", "EA", "Mp", "fy"), key=len, reverse=True)
_TOKEN = re.compile(
    r"(?P<space>\s*)(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)"
    rf"|(?P<function>{'|'.join(_FUNCTIONS)}|√)"
    rf"|(?P<name>(?:{'|'.join(_WORDS)}|[A-Za-z{''.join(GREEK.values())}π])(?:_[A-Za-z0-9]+|[0-9]+(?![0-9.]))?)"
    r"|(?P<mark>[-+*/^()°])|(?P<other>\S))"
)
_SPELLINGS = {letter: name for name, letter in GREEK.items()} | {"EA": "AE", "M_p": "Mp", "f_y": "fy", "π": "pi"}
_SHORT_WORDS = "up Up UP dn cw CW at of on to by in is or no if".split()
_OTHER_FUNCTIONS = re.compile(r"(?<![A-Za-z])(?:(?:a|arc)(?:sin|cos|tan)|(?:sin|cos|tan)h|log[0-9]+)(?= *\()")


class _Token(NamedTuple):
    kind: str
    text: str
    after_space: bool


def parse_expression(text: str, special: Mapping[str, Expr] | None = None, symbols: Collection[str] = ()) -> Expr:
    """`special` gives names a meaning of their own, such as the coordinate x.

    `symbols` are those that the problem uses elsewhere. They tell a product, such as wab, from a word.
    """
    if len(text) > MOST_CHARACTERS:
        raise ProblemError(f"A value is longer than the limit of {MOST_CHARACTERS} characters.")
    if text.isascii() and text.isdigit() and len(text) <= MOST_DIGITS:  # Most values are whole numbers.
        return Integer(int(text))
    parser = _Parser(text, special or {})
    parser.refuse_words({*symbols, *parser.special})
    value = parser.sum()
    if parser.next.kind != "end":
        raise parser.error(f"'{parser.next.text}' is out of place")
    return tidy(value)


def names_in(text: str) -> set[str]:
    """The symbols that the parser would find, without reading the value."""
    tokens = _TOKEN.finditer(with_stars(plain_spelling(text[:MOST_CHARACTERS])))
    return {_spelt(token["name"]) for token in tokens if token["name"]} - {"pi"}


def first_name_in(text: str) -> str:
    """The symbol that the text starts with, as it is typed; or nothing."""
    token = _TOKEN.match(text)
    return token["name"] or "" if token else ""


def sure_names_in(text: str) -> set[str]:
    """The same, without the letters that might be a word, or part of a number."""
    plain = _OTHER_FUNCTIONS.sub(" ", without_doubts(plain_spelling(text[:MOST_CHARACTERS])))
    for run, _ in _wordlike(plain):
        plain = plain.replace(run, " ")
    return names_in(plain)


def _spelt(name: str) -> str:
    return _SPELLINGS.get(name) or _SPELLINGS.get(name[0], name[0]) + name[1:]


def _wordlike(text: str) -> list[tuple[str, str]]:
    """Runs of letters that could as well be a word as a product, each with the symbols that the product would need."""
    known = "|".join(_WORDS)
    found = []
    text = re.sub(rf"_[A-Za-z0-9]+|(?:{'|'.join(_FUNCTIONS)})(?![a-z])", "*", text)
    for run in re.findall(r"[A-Za-z]{2,}", text):
        pieces = re.split(known, run)
        if pieces[1:] and re.fullmatch("[a-z]+", run):  # Such as sink, which is not sin k.
            found += [(run, "".join(pieces))] if any(pieces) else []
            continue
        for piece in (piece for piece in pieces if piece[1:]):
            if len(piece) > 2 or piece[0] == piece[1] or piece in _SHORT_WORDS:
                found.append((piece, piece))
    return found


class _Parser:
    def __init__(self, text: str, special: Mapping[str, Expr]) -> None:
        self.text, self.special, self.position, self.depth = text, special, 0, 0
        self.plain = with_stars(plain_spelling(text))
        if "," in self.plain:
            raise self.error("it has a comma", "Write decimals with a point (12.5) and thousands with none (1000).")
        if re.search(r"[0-9][½¼¾⅓⅔]", text):
            raise self.error("a mixed fraction could be a sum or a product", "Write it as a decimal, such as 2.5.")
        found = _TOKEN.finditer(self.plain)
        self.tokens = [_Token(each.lastgroup or "", each.group().strip(), bool(each["space"])) for each in found]
        self.tokens.append(_Token("end", "", False))
        for token in self.tokens:
            if token.kind == "other":
                raise self.error(f"the character {token.text} has no meaning in a value")

    def refuse_words(self, symbols: Collection[str]) -> None:
        for found in _OTHER_FUNCTIONS.finditer(self.plain):
            is_product = found.group()[:-3] == "a" and "a" in symbols  # a cos(60), with no space.
            if not is_product:
                raise self.error(f"the function {found.group()} is not known", "Work it out, and give the number.")
        for run, letters in _wordlike(self.plain):
            strangers = [letter for letter in letters if letter not in symbols]
            # Wab may bring in the W. Small letters alone must all be known.
            allowed = 0 if re.search("[a-z]{3}", run) or len(run) == 2 else 1
            if len(strangers) > allowed or re.search(r"([A-Za-z])\1", letters):
                raise self.error(
                    f"'{run}' is neither a unit nor a product of this problem's symbols",
                    "Check the spelling. For a product of new symbols, put * between them.",
                )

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
        text = _spelt(text)
        if text in self.special:
            return self.special[text]
        if text in ("m", "N"):
            raise self.error(f"{text} is a unit, and a value takes one unit, at its end", "For example: 2.3 m.")
        return pi if text == "pi" else symbol(text)

    def function(self, name: str) -> Expr:
        if self.next.kind == "function":
            raise self.error(f"{name} needs brackets")
        is_bare_number = self.next.kind == "number"
        inside = tidy(self.atom())
        if name in ("sqrt", "√"):
            return self.bounded(square_root(inside))
        if name == "abs":
            return sympy.Abs(inside)
        if is_bare_number and self.next.kind == "name" and not self.next.after_space:
            raise self.error(f"it is not clear how much of it {name} applies to", f"Use brackets, as in {name}(2a).")
        if name in ("log", "ln"):
            return self.bounded(sympy.log(inside))
        if name == "cot":
            return self.divided(self.ratio("cos", inside), self.ratio("sin", inside))
        if name in _RECIPROCALS:
            return self.divided(ONE, self.ratio(_RECIPROCALS[name], inside))
        return self.ratio(name, inside)

    def ratio(self, name: str, angle: Expr) -> Expr:
        function = getattr(sympy, name)
        if not angle.is_number:
            return function(angle)
        # A bare number is an angle in degrees; one written with pi is in radians.
        return self.bounded(trigonometric(function, tidy(angle * 180 / pi) if angle.has(pi) else angle))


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
