"""Seeded choices of sizes, in numbers or in symbols, and the problem file that they end up in."""

import re
from collections.abc import Mapping, Sequence
from random import Random
from typing import Any

import yaml
from sympy import Expr, Rational, S, Symbol

Data = dict[str, Any]


class Draw(Random):
    """The same seed gives the same problem again with `numbers` in place of those symbols."""

    def __init__(self, seed: str, symbolic: bool, numbers: Mapping[str, Expr] | None = None) -> None:
        super().__init__(seed)
        self.symbolic = symbolic
        self.numbers = numbers or {}
        self.load_symbols = self.choice(["W", "W", "w", "w", "Ww"])

    def chance(self, probability: float) -> bool:
        return self.random() < probability

    def some(self, options: Sequence[str], most: int = 3) -> list[str]:
        distinct = list(dict.fromkeys(options))
        return self.sample(distinct, self.randint(1, min(most, len(distinct))))

    def number(self, *options: float | str) -> Expr:
        return Rational(str(self.choice(options)))

    def symbol(self, name: str) -> Expr:
        return self.numbers.get(name, Symbol(name, positive=True))

    def size(self, name: str, *options: float | str) -> Expr:
        """The symbol, or in a numerical problem one of the options."""
        if self.symbolic:
            return self.symbol(name)
        return self.number(*options)

    def span(self) -> Expr:
        if self.symbolic:
            return self.number(1, 1, 1, 1, 2, 1.5) * self.symbol("L")
        return self.number(3, 4, 4, 5, 6, 6, 8, 10, 4.5, 7.2)

    def within(self, length: Expr) -> Expr:
        """A place inside a length, as a textbook would set it."""
        if self.symbolic or not length.is_Rational or length < 2:
            return length * self.number("1/2", "1/2", "1/3", "2/3", "1/4", "3/4")
        if self.chance(0.4):
            return length / 2
        return S(self.randint(1, int(length - S.Half)))

    def force(self) -> Expr:
        if not self.symbolic:
            return self.number(8, 10, 12, 20, 25, 30, 40, 50, 60, 100, 7.5)
        if "W" in self.load_symbols:
            return self.number(1, 1, 2, 3) * self.symbol("W")
        return self.number(1, 1, 2) * self.symbol("w") * self.symbol("L")

    def intensity(self) -> Expr:
        if not self.symbolic:
            return self.number(2, 5, 6, 10, 12, 15, 20, 24, 30, 2.5)
        if "w" in self.load_symbols:
            return self.number(1, 1, 2) * self.symbol("w")
        return self.number(1, 1, 2) * self.symbol("W") / self.symbol("L")

    def couple(self) -> Expr:
        return self.choice([1, 1, -1]) * self.force() * self.size("L", 1, 2)

    @property
    def has_one_scale(self) -> bool:
        """With two unrelated load symbols, a greatest deflection or a circular arch's moment has no formula."""
        return not self.symbolic or len(self.load_symbols) == 1


def typed(value: Expr | int) -> str:
    """As a student would type it: 2.5, 3L/4, w L^2."""
    value = S(value)
    if value.is_Rational and 10**9 % value.q == 0:
        return f"{float(value):.15g}"
    text = str(value).replace("**", "^")
    return re.sub(r"(?<![\^\w])(\d+)\*(?=[A-Za-z])", r"\1", text).replace("*", " ")


def at(name: str, place: Expr) -> str:
    return f"{name}@{typed(place)}"


def file_text(data: Data) -> str:
    kept = {key: _plain(value) for key, value in data.items() if value not in ([], {}, None)}
    return yaml.safe_dump(kept, sort_keys=False, default_flow_style=None, width=120).replace("'", "")


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(each) for key, each in value.items()}
    if isinstance(value, list):
        return [_plain(each) for each in value]
    if isinstance(value, Expr):
        return typed(value)
    return value
