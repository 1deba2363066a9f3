"""A calculator for printed text. It shares no code with the tutor."""

import math
import re

RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
FUNCTIONS = {
    "sinh⁻¹": math.asinh, "sin⁻¹": math.asin, "cos⁻¹": math.acos, "tan⁻¹": math.atan, "sinh": math.sinh,
    "cosh": math.cosh, "sin": math.sin, "cos": math.cos, "tan": math.tan, "ln": math.log,
    "sec": lambda angle: 1 / math.cos(angle),
}  # fmt: skip
NUMBER = re.compile(r"\d+(\.\d+)?")
POWER = re.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
SUBSCRIPT = re.compile(r"[_₀-₉′″̄]")
CLOSING = {"(": ")", "[": "]", "|": "|"}


class Unreadable(Exception):
    """Words, an integral, or a symbol with no known value."""


class Calculator:
    """After `value`, `scale` is the size of the largest term of its outermost sum."""

    def __init__(self, text, symbols):
        self.rest = text.strip()
        self.symbols = symbols
        self.names = sorted((name for name in symbols if name in text), key=len, reverse=True)
        self.scale = 0
        self.gives_angle = "⁻¹" in text and any(name in text for name in ("sin⁻¹", "cos⁻¹", "tan⁻¹"))

    def value(self):
        try:
            result = self.sum(outermost=True)
        except (ArithmeticError, ValueError) as error:
            raise Unreadable from error
        if self.rest:
            raise Unreadable
        return result

    def take(self, *marks):
        text = self.rest.lstrip()
        for mark in marks:
            if text.startswith(mark):
                self.rest = text[len(mark) :]
                return mark
        return None

    def sum(self, outermost=False, closing=None):
        terms = []
        sign = self.take("+", "−") or "+"
        while sign:
            terms.append(self.product(closing) * (1 if sign == "+" else -1))
            sign = self.take("+", "−")
        if outermost:
            self.scale = max(map(abs, terms))
        return math.fsum(terms)

    def product(self, closing):
        result = self.power()
        while self.rest.strip() and self.rest.lstrip()[0] not in ("+", "−", ")", "]", closing):
            if self.take("/"):
                result /= self.power()
            else:
                self.take("×")
                result *= self.power()
        return result

    def power(self):
        base = self.atom()
        if raised := POWER.match(self.rest):
            self.rest = self.rest[raised.end() :]
            return base ** int(raised[0].translate(RAISED))
        if self.rest.startswith("^"):
            self.take("^")
            return math.pow(base, self.atom())
        return base

    def atom(self):
        self.rest = self.rest.lstrip()
        if number := NUMBER.match(self.rest):
            self.rest = self.rest[number.end() :]
            return math.radians(float(number[0])) if self.take("°") else float(number[0])
        if opening := self.take(*CLOSING):
            inside = self.sum(closing=CLOSING[opening])
            if not self.take(CLOSING[opening]):
                raise Unreadable
            return abs(inside) if opening == "|" else inside
        if self.take("√"):
            return math.sqrt(self.atom())
        if self.take("π"):
            return math.pi
        if name := self.take(*FUNCTIONS):
            return FUNCTIONS[name](self.atom())
        return self.symbol()

    def symbol(self):
        for name in self.names:
            after = self.rest[len(name) :]
            runs_on = (
                SUBSCRIPT.match(after) or after.startswith("(x") or ("_" in name and re.match(r"[A-Za-z0-9,]", after))
            )
            if self.rest.startswith(name) and not runs_on:
                self.rest = after
                return self.symbols[name]
        raise Unreadable
