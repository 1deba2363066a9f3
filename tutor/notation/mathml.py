"""Markup as MathML, which browsers set with no script."""

from html import escape

from tutor.notation.markup import Digits, Fenced, Fraction, Grid, Markup, Name, Operator, Root, Row, Script, Word
from tutor.notation.names import BAR, letters_of


def to_mathml(markup: Markup) -> str:
    match markup:
        case Digits(text):
            return f"<mn>{escape(text)}</mn>"
        case Name(text):
            # A browser sets an identifier in italics only when it is a single letter.
            return _group([_with_any_bar(letter) for letter in letters_of(text)])
        case Word(text):
            return f"<mtext>{escape(text).replace(' ', '&#160;')}</mtext>"
        case Operator(text, spaced):
            room = '"0.24em"' if spaced else '"0"'
            after = '"0.2em"' if text == "," else room
            return f'<mo lspace={room} rspace={after} stretchy="false">{escape(text)}</mo>'
        case Row(items):
            return _group([to_mathml(item) for item in items])
        case Fraction(top, bottom):
            return f"<mfrac>{to_mathml(top)}{to_mathml(bottom)}</mfrac>"
        case Script(base, below, above):
            tag = "msub" if below else "msup"
            if below and above:
                tag = "msubsup"
            return f"<{tag}>{''.join(to_mathml(part) for part in (base, below, above) if part)}</{tag}>"
        case Root(body):
            return f"<msqrt>{to_mathml(body)}</msqrt>"
        case Fenced(body, fences):
            inside = to_mathml(body)
            mark = "<mo>" if "<mfrac>" in inside else '<mo stretchy="false">'
            return f"<mrow>{mark}{escape(fences[0])}</mo>{inside}{mark}{escape(fences[1])}</mo></mrow>"
        case Grid(rows, numbers) if numbers:
            return _numbered(rows, numbers)
        case Grid(rows):
            cells = ("".join(f"<mtd>{to_mathml(cell)}</mtd>" for cell in cells) for cells in rows)
            return f"<mrow><mo>[</mo><mtable>{''.join(f'<mtr>{row}</mtr>' for row in cells)}</mtable><mo>]</mo></mrow>"


def _numbered(rows: tuple[tuple[Markup, ...], ...], numbers: tuple[int, ...]) -> str:
    """One table, so that the numbers line up. The style sheet draws its brackets."""
    marks = [f'<mtd class="freedom"><mn>{number}</mn></mtd>' for number in numbers]
    lines = ["<mtd></mtd>" + "".join(marks)]
    for cells, mark in zip(rows, marks, strict=True):
        entries = "".join(f"<mtd>{to_mathml(cell)}</mtd>" for cell in cells)
        lines.append(f'<mtd class="opens"></mtd>{entries}<mtd class="closes"></mtd>{mark}')
    return f'<mtable class="numbered">{"".join(f"<mtr>{line}</mtr>" for line in lines)}</mtable>'


def _with_any_bar(letter: str) -> str:
    written = _letter(letter[0])
    return f'<mover accent="true">{written}<mo>¯</mo></mover>' if letter.endswith(BAR) else written


def _letter(letter: str) -> str:
    if letter in "'′":
        return "<mtext>′</mtext>"
    return f'<mi mathvariant="normal">{letter}</mi>' if letter in "ΔΣΘΦΩΠ" else f"<mi>{escape(letter)}</mi>"


def _group(parts: list[str]) -> str:
    return parts[0] if len(parts) == 1 else f"<mrow>{''.join(parts)}</mrow>"
