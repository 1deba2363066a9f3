"""Labels as runs of upright, italic, raised and lowered letters, with their sizes in points."""

from dataclasses import dataclass, replace

from tutor.notation.markup import Fenced, Fraction, Markup, Name, Operator, Row, Script, Word, is_sum, items_of
from tutor.notation.unicode import to_unicode
from tutor.render.figures.letter_widths import width_of
from tutor.sketch.shapes import Text

SIZE = 11.5


@dataclass(frozen=True)
class Run:
    text: str
    italic: bool = False
    size: float = SIZE
    rise: float = 0

    @property
    def width(self) -> float:
        return self.size * sum(width_of(letter, self.italic) for letter in self.text)


def runs_of(text: Text) -> list[Run]:
    return [Run(text)] if isinstance(text, str) else _runs(text)


def _runs(markup: Markup) -> list[Run]:
    match markup:
        case Name(text):
            return [Run(text, italic=text not in "ΔΣ")]
        case Row(items):
            return [run for item in items for run in _runs(item)]
        case Script(base, below, above):
            scripts = [(part, rise) for part, rise in ((below, -2.5), (above, 4)) if part is not None]
            return _runs(base) + [
                replace(r, size=SIZE * 0.72, rise=rise) for part, rise in scripts for r in _runs(part)
            ]
        case Fraction(top, bottom):
            over = Fenced(top) if is_sum(top) else top
            return [*_runs(over), Run("/"), *_runs(Fenced(bottom) if len(items_of(bottom)) > 1 else bottom)]
        case Fenced(body, fences):
            return [Run(fences[0]), *_runs(body), Run(fences[1])]
        case Operator(text, spaced):
            return [Run(f" {text} " if spaced else text)]
        case Word(text):
            return [Run(text)]
    return [Run(to_unicode(markup))]
