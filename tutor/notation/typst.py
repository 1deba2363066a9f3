"""Markup as Typst mathematics."""

from collections.abc import Sequence

from tutor.notation.markup import Digits, Fenced, Fraction, Grid, Markup, Name, Operator, Root, Row, Script, Word
from tutor.notation.names import BAR, letters_of

_SYNTAX = "√∛∜⟨⟩"  # Left bare, each would take in what follows it, even a closing bracket.


def quoted(text: str) -> str:
    """A Typst string, inside which nothing is markup or code."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def _symbol(character: str) -> str:
    is_syntax = character in _SYNTAX or (character.isascii() and not character.isalnum())
    return f"\\{character}" if is_syntax else character


def _letter(letter: str) -> str:
    if letter.endswith(BAR):
        return f"macron({_symbol(letter[0])})"
    if letter == "ẍ":
        return "dot.double(x)"
    return "′" if letter == "'" else _symbol(letter)


def _with_roots(items: Sequence[Markup]) -> list[Markup]:
    """A root sign that was typed in a sentence is drawn over what follows it."""
    joined: list[Markup] = []
    for item in items:
        if joined and isinstance(joined[-1], Operator) and joined[-1].text == "√":
            joined[-1] = Root(item.body if isinstance(item, Fenced) else item)
        else:
            joined.append(item)
    return joined


def to_typst(markup: Markup) -> str:
    match markup:
        case Digits(text):
            return text
        case Name(text):
            return " ".join(map(_letter, letters_of(text)))
        case Word(text):
            return quoted(text)
        case Operator(text, spaced):
            written = " ".join(map(_symbol, text))
            return written if spaced or text in "∫," else f'class("normal", {written})'
        case Row(items):
            # Typst prints a space that stands beside a string, and ignores any other.
            parts = [to_typst(item) for item in _with_roots(items)]
            gaps = ["" if a.endswith('"') or b.startswith('"') else " " for a, b in zip(parts, parts[1:], strict=False)]
            return "".join(part + gap for part, gap in zip(parts, [*gaps, ""], strict=False)) or '""'
        case Fraction(top, bottom):
            return f"frac({to_typst(top)}, {to_typst(bottom)})"
        case Script(base, below, above):
            scripts = "".join(f", {place}: {to_typst(part)}" for place, part in (("br", below), ("tr", above)) if part)
            return f"attach({to_typst(base)}{scripts})"
        case Root(body):
            return f"sqrt({to_typst(body)})"
        case Fenced(body, fences):
            return f"lr({_symbol(fences[0])}{to_typst(body)} {_symbol(fences[1])})"
        case Grid(rows, numbers) if numbers:  # The function is in book.typ.
            entries = ", ".join(f"$display({to_typst(cell)})$" for cells in rows for cell in cells)
            return f"#numbered({numbers}, {entries})"
        case Grid(rows):
            return 'mat(delim: "[", ' + "; ".join(", ".join(map(to_typst, cells)) for cells in rows) + ")"
