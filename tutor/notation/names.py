"""Symbols as they are printed, and the shorthand for small pieces of mathematics in sentences."""

import re
from functools import lru_cache

from tutor.notation.markup import Digits, Fenced, Markup, Name, Operator, Script, Word, row

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η", "theta": "θ",
    "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ",
    "psi": "ψ", "omega": "ω", "Delta": "Δ", "Theta": "Θ", "Phi": "Φ", "Omega": "Ω",
}  # fmt: skip
BAR = "\u0304"  # Over the letter before it, as in x̄.
_TOKEN = re.compile(
    r"""(?P<word>"[^"]*"|(?:sin|cos|tan|sec|log|max|min)(?![a-z])) | (?P<digits>\d+(?:\.\d+)?)
      | (?P<name>[^\W\d_²³⁴]+\u0304?['′]*) | (?P<script>[²³⁴] | \^(?:\d+(?:\.\d+)?|\*) | [_^]\{[^{}]*\}
      | _[^\W_²³⁴]+(?=[^\W\d_]_)  # In M_AL_1, the L belongs with the 1.
      | [_^][^\W_²³⁴]+['′]*) | (?P<other>\S)""",
    re.VERBOSE,
)
_CLOSING = {"(": ")", "[": "]", "⟨": "⟩"}


@lru_cache(maxsize=4096)
def symbol_markup(name: str) -> Markup:
    """theta_B as θ with B below it, h1 as h₁, Mp as M with p below it."""
    if name in ("Mp", "My", "fy", "Zp"):
        return Script(Name(name[0]), Name(name[1]))
    base, below = re.fullmatch(r"([^\d_]*)_?(.*)", name, re.DOTALL).groups()  # type: ignore[union-attr]
    letter = Name(GREEK.get(base, base))
    return Script(letter, Digits(below) if below.isdigit() else Word(below)) if below else letter


@lru_cache(maxsize=4096)
def maths(shorthand: str) -> Markup:
    """Markup for text such as `3EI/L`, `ΣM_B = 0`, `M_{L1-U2}`, `wL^2/8` or `A "of the web"`."""
    rows: list[list[Markup]] = [[]]
    opened: list[str] = []
    for token in _TOKEN.finditer(shorthand):
        text, items = token.group(), rows[-1]
        if text in _CLOSING:
            opened.append(text)
            rows.append([])
        elif opened and text == _CLOSING[opened[-1]]:
            inside = rows.pop()
            rows[-1].append(Fenced(row(*inside), opened.pop() + text))
        elif token.lastgroup == "script" and items:
            items.append(_scripted(items.pop(), text))
        elif token.lastgroup == "word":
            items.append(Word(text.strip('"')))
        elif token.lastgroup == "digits":
            items.append(Digits(text))
        elif token.lastgroup == "name":
            items += _letters(GREEK.get(text, text))
        else:
            unary = not items or (isinstance(items[-1], Operator) and items[-1].spaced)
            items.append(Operator(text.replace("-", "−"), spaced=text in "=+-−±×<>≤≥≈≠→" and not unary))
    return row(*(item for items in rows for item in items))


def letters_of(text: str) -> list[str]:
    """A letter and its bar count as one."""
    return re.findall(f".{BAR}?", text, re.DOTALL)


def _letters(text: str) -> list[Markup]:
    if text.startswith("Σ"):
        return [Operator("Σ", spaced=False), *_letters(text[1:])]
    return [Name(text)] if text else []


def _scripted(base: Markup, script: str) -> Markup:
    inner = base if isinstance(base, Script) else Script(base)
    if script in "²³⁴":
        return Script(inner.base, inner.below, Digits(str("²³⁴".index(script) + 2)))
    text = script[1:].strip("{}")
    if script[0] == "^":
        return Script(inner.base, inner.below, maths(text))
    return Script(inner.base, Digits(text) if text.isdigit() else Word(text), inner.above)
