"""Markup as LaTeX mathematics, in the subset that MathJax and KaTeX also read."""

import re

from tutor.notation.markup import Digits, Fenced, Fraction, Grid, Markup, Name, Operator, Root, Row, Script, Word
from tutor.notation.names import BAR, GREEK, letters_of

_COMMANDS = {letter: f"\\{name} " for name, letter in GREEK.items()} | {
    "π": r"\pi ", "Σ": r"\Sigma ", "×": r"\times ", "−": "-", "·": r"{\cdot}", "∫": r"\int ", "∂": r"\partial ",
    "≤": r"\le ", "≥": r"\ge ", "≈": r"\approx ", "≠": r"\ne ", "→": r"\rightarrow ", "←": r"\leftarrow ",
    "↑": r"\uparrow ", "↓": r"\downarrow ", "±": r"\pm ", "°": r"{}^\circ ", "′": "'", "″": "''", "∞": r"\infty ",
    "⟨": r"\langle ", "⟩": r"\rangle ", "…": r"\dots ", "√": r"\surd ", "½": r"\tfrac12 ", "¾": r"\tfrac34 ",
    "⁻": "{}^-", "Π": r"\Pi ", "∴": r"\therefore ", "ℓ": r"\ell ", "⇒": r"\Rightarrow ", "∝": r"\propto ",
    "\\": r"\backslash ", "^": r"\hat{}", "~": r"\sim ", "<": "<", ">": ">", "|": r"\vert ",
} | {special: f"\\{special}" for special in "#$%&_{}"}  # fmt: skip
_COMMANDS |= {raised: f"{{}}^{digit}" for digit, raised in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")}
_COMMANDS |= {lowered: f"{{}}_{digit}" for digit, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")}
_IN_TEXT = {"\\": r"\textbackslash{}", "^": r"\^{}", "~": r"\~{}", "–": "--", "—": "---", "‘": "`", "’": "'", "“": "``",
            "”": "''"} | {special: f"\\{special}" for special in "#$%&_{}"}  # fmt: skip
_SPECIAL = re.compile(f"([{re.escape(''.join(_COMMANDS))}])")


def _escaped(text: str) -> str:
    return "".join(map(_letter, letters_of(text)))


def _letter(letter: str) -> str:
    written = _COMMANDS.get(letter[0], letter[0])
    return f"\\bar{{{written}}}" if letter.endswith(BAR) else written


def latex_text(text: str) -> str:
    """Running text, in which nothing is a command."""

    def written(character: str) -> str:
        if character in _IN_TEXT or character not in _COMMANDS:
            return _IN_TEXT.get(character, character if ord(character) < 256 else f"\\rare{{{character}}}")
        return f"${_COMMANDS[character]}$"

    return "".join(map(written, text))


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
        case Grid(rows, numbers) if numbers:
            return _numbered([[to_latex(cell) for cell in cells] for cells in rows], numbers)
        case Grid(rows):
            cells = r" \\ ".join(" & ".join(map(to_latex, line)) for line in rows)
            return f"\\begin{{bmatrix}}{cells}\\end{{bmatrix}}"


def _numbered(rows: list[list[str]], numbers: tuple[int, ...]) -> str:
    """Each top number rides on the first entry of its column, and takes no room inside the brackets."""
    heights = [f"\\vphantom{{{max(cells, key=lambda cell: cell.count('frac'))}}}" for cells in rows]
    first = [
        f"{heights[0]}\\smash{{\\overset{{{number}}}{{\\vphantom{{\\bigg|}}{{{cell}}}}}}}"
        for number, cell in zip(numbers, rows[0], strict=True)
    ]
    body = r" \\ ".join(" & ".join(cells) for cells in [first, *rows[1:]])
    side = r" \\ ".join(f"{height}\\scriptstyle {number}" for height, number in zip(heights, numbers, strict=True))
    matrix = f"\\overset{{\\vphantom{{\\Big|}}}}{{\\begin{{bmatrix}}{body}\\end{{bmatrix}}}}"
    return f"{matrix}\\begin{{matrix}}{side}\\end{{matrix}}"
