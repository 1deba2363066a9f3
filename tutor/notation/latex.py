"""Markup as LaTeX mathematics, in the subset that MathJax and KaTeX also read."""

import re

from tutor.notation.markup import Digits, Fenced, Fraction, Grid, Markup, Name, Operator, Root, Row, Script, Word
from tutor.notation.names import GREEK

_COMMANDS = {letter: f"\\{name} " for name, letter in GREEK.items()} | {
    "π": r"\pi ", "Σ": r"\Sigma ", "×": r"\times ", "−": "-", "·": r"\cdot ", "∫": r"\int ", "∂": r"\partial ",
    "≤": r"\le ", "≥": r"\ge ", "≈": r"\approx ", "≠": r"\ne ", "→": r"\rightarrow ", "←": r"\leftarrow ",
    "↑": r"\uparrow ", "↓": r"\downarrow ", "±": r"\pm ", "°": r"{}^\circ ", "′": "'", "″": "''", "∞": r"\infty ",
    "⟨": r"\langle ", "⟩": r"\rangle ", "…": r"\dots ", "√": r"\surd ", "½": r"\tfrac12 ", "¾": r"\tfrac34 ",
    "²": "{}^2", "³": "{}^3", "⁴": "{}^4", "⁻": "{}^-", "¹": "{}^1", "Π": r"\Pi ",
    "\\": r"\backslash ", "^": r"\hat{}", "~": r"\sim ", "<": r"\lt ", ">": r"\gt ", "|": r"\vert ",
} | {special: f"\\{special}" for special in "#$%&_{}"}  # fmt: skip
_SPECIAL = re.compile(f"([{re.escape(''.join(_COMMANDS))}])")


def _escaped(text: str) -> str:
    return "".join(_COMMANDS.get(character, character) for character in text)


def to_latex(markup: Markup) -> str:
    match markup:
        case Digits(text) | Name(text):
            return _escaped(text)
        case Word(text):
            return "".join(_COMMANDS.get(part) or f"\\text{{{part}}}" for part in _SPECIAL.split(text) if part)
        case Operator(text, spaced):
            return f" {_escaped(text)} " if spaced else _escaped(text)
        case Row(items):
            return "".join(map(to_latex, items))
        case Fraction(top, bottom):
            return f"\\frac{{{to_latex(top)}}}{{{to_latex(bottom)}}}"
        case Script(base, below, above):
            scripts = (f"{mark}{{{to_latex(part)}}}" for mark, part in (("_", below), ("^", above)) if part)
            return to_latex(base) + "".join(scripts)
        case Root(body):
            return f"\\sqrt{{{to_latex(body)}}}"
        case Fenced(body, fences):
            return f"\\left{_escaped(fences[0])}{to_latex(body)}\\right{_escaped(fences[1])}"
        case Grid(rows):
            cells = r" \\ ".join(" & ".join(map(to_latex, line)) for line in rows)
            return f"\\begin{{bmatrix}}{cells}\\end{{bmatrix}}"
