"""An expression in quantities, such as `V_A/V_B` or `100(a - b)/b`. It is parsed, never evaluated as code.

Unlike a value, it keeps the shape that it was typed in, since the working prints it.
"""

import re
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass

from sympy import Expr, Rational, pi

from tutor.errors import ProblemError
from tutor.model.quantities import Formula, Given, Operand, Quantity
from tutor.model.units import ROTATION
from tutor.reading.context import Context
from tutor.reading.expressions import MOST_CHARACTERS, MOST_DEGREE, first_name_in, names_in, parse_expression
from tutor.reading.spelling import plain_spelling, with_stars
from tutor.reading.symbol_units import dimension_with
from tutor.reading.units import parse_unit

Lookup = Callable[[str], Quantity | Given]  # Raises for a name that it does not know.

_NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_UNIT = re.compile(r" *([A-Za-z°]+(?:[ /.-][A-Za-z]+)?(?:\^?[2-4])?)(?![\w@(.])")
_BRACKETS = r"\((?:[^()]|\([^()]*\))*\)"
_PLACE = rf"(?: *@ *(?:-?[\w.]+'*|{_BRACKETS}))?"
_CASE = r"(?:[^\W\d]\w*\.(?=[^\W\d]))?"
NAME = re.compile(rf"{_CASE}(?:(?:(?i:argmax|argmin|max|min)|IL) *{_BRACKETS}|[^\W\d_]\w*'*){_PLACE}")
_PHRASE = re.compile(rf"[^\W\d_][\w'.@]*(?:(?: += +| +|-)[\w'.=]+)+(?: *{_BRACKETS})?")
_FUNCTION = re.compile(r"(sqrt|abs|min|max|sin|cos|tan|atan|arctan)(?= *\()|√", re.IGNORECASE)
_OTHER_NAMES = {"√": "sqrt", "arctan": "atan"}
_MOST_WORDS = 12


@dataclass(frozen=True)
class _Token:
    text: str
    operand: Operand | None = None
    fault: ProblemError | None = None  # Why it cannot be read.


class FormulaReader:
    def __init__(self, text: str, lookup: Lookup, symbols: Collection[str], context: Context) -> None:
        """`symbols` are the problem's own. A run of them, such as `Pa`, is a product and never a name or a unit."""
        if len(text) > MOST_CHARACTERS:
            raise ProblemError(f"An expression is longer than the limit of {MOST_CHARACTERS} characters.")
        self.typed, self.lookup, self.symbols, self.context = text, lookup, symbols, context
        self.text = re.sub(r"\|([^|]+)\|", r"abs(\1)", with_stars(plain_spelling(text)))
        if "x" not in symbols:
            self.text = self.text.replace(" x ", " * ")
        self.tokens = list(self._tokens())
        self.position = 0

    @property
    def named(self) -> list[Quantity | Given]:
        """What was recognised, even if the whole cannot be read."""
        operands = (token.operand for token in self.tokens)
        return [each for each in operands if isinstance(each, Quantity) or (isinstance(each, Given) and each.name)]

    @property
    def is_readable(self) -> bool:
        return not any(token.fault for token in self.tokens)

    def read(self) -> Operand:
        if faults := [token.fault for token in self.tokens if token.fault]:
            raise faults[0]
        formula = self._sum()
        if self._next:
            raise self._error(f"'{self._next}' is out of place")
        if _degree(formula) > MOST_DEGREE:
            raise self._error(f"it has more factors or higher powers than the limit of {MOST_DEGREE}")
        return formula

    def _error(self, reason: str) -> ProblemError:
        return ProblemError(f"Cannot read '{self.typed}': {reason}.", "Write expressions like V_A/V_B or 2V_A - V_B.")

    def _tokens(self) -> Iterator[_Token]:
        rest = self.text
        while rest := rest.lstrip():
            if number := _NUMBER.match(rest):
                token = self._number(number.group(), rest[number.end() :])
            elif rest[0] in "+-*/^(),":
                token = _Token(rest[0])
            else:
                token = self._name(rest)
            yield token
            rest = rest[len(token.text) :]

    def _number(self, digits: str, after: str) -> _Token:
        """It may have a unit, as in `V_B + 500 N`."""
        longest = _UNIT.match(after)
        shortest = _UNIT.match(re.sub(r"(?<=[A-Za-z])[ /-].*", "", after))
        for found in filter(None, (longest, shortest)):
            unit = parse_unit(found[1])
            is_a_letter = len(found[1]) == 1 and found[1] not in "mN°"
            if unit and not is_a_letter and not self._is_a_product(found[1]):
                dimension = dimension_with(unit.powers) if any(unit.powers) else ROTATION
                text = digits + found.group()
                return _Token(text, Given("", self.context.parse(text, dimension), dimension))
        return _Token(digits, parse_expression(digits))

    def _is_a_product(self, text: str) -> bool:
        return text.isalpha() and bool(names_in(text)) and names_in(text) <= set(self.symbols)

    def _name(self, rest: str) -> _Token:
        """The longest that is known: a phrase, then one name, then its first symbol alone."""
        name, function = NAME.match(rest), _FUNCTION.match(rest)
        if function and (name is None or "(" not in name.group() or "," in name.group()):
            return _Token(function.group())
        if name is None:
            return _Token(rest[0], fault=self._error(f"the character {rest[0]} has no meaning here"))
        faults = []
        for text in (*_phrases(rest, longer_than=name.end()), name.group()):
            try:
                return self._known(text, rest[len(text) :])
            except ProblemError as error:
                faults.append(error)
        first = first_name_in(rest)
        if first in ("pi", "π"):
            return _Token(first, pi)
        if first and first != name.group() and (self._is_a_product(first) or first in self.symbols):
            with suppress(ProblemError):
                return _Token(first, self.lookup(first))
        return _Token(name.group(), fault=faults[-1 if re.search("[_@(.]", name.group()) else 0])

    def _known(self, text: str, after: str) -> _Token:
        found = self.lookup(text)
        inner = found.of if isinstance(found, Quantity) and found.name == "case" else found
        has_a_place = isinstance(inner, Quantity) and inner.at is not None
        if has_a_place and re.search(r"[@ ](?:[0-9.]+|[0-9.]*[La-z])$", text) and re.match(" */ *[0-9]", after):
            cause = f"In '{self.typed}', it is not clear whether the place or the value is divided."
            return _Token(text, found, ProblemError(cause, "Use brackets, as in BM@(L/2) or (BM@3)/2."))
        return _Token(text, found)

    @property
    def _next(self) -> str:
        return self.tokens[self.position].text if self.position < len(self.tokens) else ""

    def _take(self, *marks: str) -> str:
        if self._next not in marks:
            return ""
        self.position += 1
        return self.tokens[self.position - 1].text

    def _sum(self) -> Operand:
        terms = [self._signed(self._term)]
        while self._next in ("+", "-"):
            terms.append(self._signed(self._term))
        return Formula("+", tuple(terms)) if terms[1:] else terms[0]

    def _signed(self, read: Callable[[], Operand]) -> Operand:
        return Formula("-", (read(),)) if self._take("+", "-") == "-" else read()

    def _term(self) -> Operand:
        """As in a value, factors side by side bind tighter than / does; but 1/2 wL is half of wL."""
        first = [token.operand for token in self.tokens[self.position : self.position + 3]]
        marks = [token.text for token in self.tokens[self.position + 1 : self.position + 3]]
        if marks[1:] and marks[0] == "/" and isinstance(first[0], Rational) and isinstance(first[2], Rational):
            formula = self._run(Formula("/", (self._atom(), self._after("/"))))
        else:
            formula = self._run(self._power())
        while mark := self._take("*", "/"):
            formula = Formula(mark, (formula, self._signed(lambda: self._run(self._power()))))
        return formula

    def _after(self, mark: str) -> Operand:
        self._take(mark)
        return self._power()

    def _run(self, formula: Operand) -> Operand:
        while self._next not in ("", "+", "-", "*", "/", "^", ")", ","):
            if _NUMBER.match(self._next):
                raise self._error(f"an operator is missing before {self._next}")
            formula = Formula("*", (formula, self._power()))
        return formula

    def _power(self) -> Operand:
        base = self._atom()
        if not self._take("^"):
            return base
        start = self.position
        self._signed(self._atom)
        tokens = self.tokens[start : self.position]
        if any(isinstance(token.operand, Quantity | Given) for token in tokens):
            raise self._error("a power must be a plain number")
        power = parse_expression("".join(token.text for token in tokens))
        if not power.is_Rational or power.q > MOST_DEGREE:
            raise self._error("a power must be a whole number or a simple fraction")
        return Formula("^", (base, power))

    def _atom(self) -> Operand:
        if not self._next:
            raise self._error("it stops too soon")
        token = self.tokens[self.position]
        self.position += 1
        if token.operand is not None:
            return token.operand
        if token.text in "+-*/^),":
            raise self._error(f"'{token.text}' is out of place")
        if token.text == "(":
            return self._bracketed(most=1)[0]
        function = _OTHER_NAMES.get(token.text.lower(), token.text.lower())
        if not self._take("("):
            return Formula(function, (self._atom(),))
        return Formula(function, self._bracketed(most=MOST_DEGREE if function in ("min", "max") else 1))

    def _bracketed(self, most: int) -> tuple[Operand, ...]:
        before = [token.text for token in self.tokens[: self.position]]
        if before.count("(") - before.count(")") > MOST_DEGREE:
            raise self._error(f"brackets are nested beyond the limit of {MOST_DEGREE}")
        operands = [self._sum()]
        while len(operands) < most and self._take(","):
            operands.append(self._sum())
        if not self._take(")"):
            raise self._error(f"'{self._next}' is out of place" if self._next else "a bracket is not closed")
        return tuple(operands)


def _phrases(text: str, longer_than: int) -> list[str]:
    """The runs of words that the text starts with, the longest first. In `BM@3-V_A` the hyphen is a minus sign."""
    found = _PHRASE.match(text)
    if found is None:
        return []
    ends = [gap.start() for gap in re.finditer(r" +|-|$", found.group())][:_MOST_WORDS]
    phrases = [text[:end] for end in reversed(ends) if end > longer_than]
    return [phrase for phrase in phrases if not re.search(r"@.*-| [0-9.]+-", phrase)]


def _degree(operand: Operand) -> Expr:
    """A bound on how large it can grow. A plain number counts for little."""
    if not isinstance(operand, Formula):
        return Rational(1, 5) if isinstance(operand, Expr) else Rational(1)
    if operand.operator == "^":
        return _degree(operand.operands[0]) * max(1, abs(Rational(operand.operands[1])))
    degrees = [_degree(each) for each in operand.operands]
    return sum(degrees) if operand.operator in "*/" else max(degrees)
