"""PDF, typeset by Typst: no TeX and no network."""

from collections.abc import Sequence

from tutor.notation.markup import EQUALS, Markup, Operator, items_of, row
from tutor.notation.typst import quoted, to_typst
from tutor.render.breaking import chunks
from tutor.render.document import Document
from tutor.render.page_layout import figure_rows, runs_of
from tutor.render.pdf_fonts import font_book, fonts_for, typst_package
from tutor.render.tables import is_numeric, printed_pages
from tutor.render.templating import environment
from tutor.working.prose import Prose

_DOCUMENTS_REMEMBERED = 10
_JOINERS = "\u200c\u200d"


def render(document: Document) -> bytes:
    return _compiled([sheet([document])], document.title)


def sheet(documents: Sequence[Document], heading: str = "", lead: str = "") -> str:
    """Some pages' worth of source. Sheets are made apart, perhaps in other processes, and then bound."""
    return _template("sheet.typ", documents=documents, heading=heading, lead=lead)


def bound(sheets: Sequence[str], title: str) -> bytes:
    """A booklet, which may be one of many."""
    pdf = _compiled(sheets, title)
    # Typst keeps the layouts of its last ten documents, some 70 MB for a booklet. Empty ones push them out.
    for _ in range(_DOCUMENTS_REMEMBERED + 1):
        typst_package().compile(b"", format="pdf", font_paths=font_book(False))
    return pdf


def _compiled(sheets: Sequence[str], title: str) -> bytes:
    book = _template("book.typ", sheets=sheets, title=title)
    rules = [_font_rule(letters, family) for letters, family in fonts_for(book).items()]
    source = "\n".join([*rules, book])
    pdf: bytes = typst_package().compile(source.encode(), format="pdf", font_paths=font_book(bool(rules)))
    return pdf


def _font_rule(letters: str, family: str) -> str:
    """A whole word goes in one font, or its letters could not be joined."""
    word = f"[{letters}][{letters}{_JOINERS}]*"
    return f"#show regex({quoted(word)}): set text(font: {quoted(family)})"


def _template(name: str, **context: object) -> str:
    filters = {
        "prose": _prose,
        "maths": _maths,
        "equals": lambda form: _maths(row(EQUALS, form)),
        "quoted": quoted,
        "pages": printed_pages,
        "numeric": is_numeric,
        "runs": runs_of,
        "figure_rows": figure_rows,
    }
    return environment("typst", filters).get_template(name).render(context)


def _prose(text: Prose | str) -> str:
    parts = text.parts if isinstance(text, Prose) else (text,)
    return "".join(f"#{quoted(part)};" if isinstance(part, str) else _maths(part, display=False) for part in parts)


def _maths(markup: Markup, display: bool = True) -> str:
    """A line may break between chunks. One that cannot fit a line is scaled down."""
    pieces = []
    for chunk in chunks(markup):
        first, *rest = items_of(chunk)
        written = to_typst(chunk)
        if isinstance(first, Operator) and first.spaced:
            sign = to_typst(Operator(first.text, spaced=False))
            written = f"med {sign} med {to_typst(row(*rest)) if rest else ''}"
        piece = f"$display({written})$" if display else f"${written}$"
        pieces.append(f"#fit({piece});" if len(written) > 150 else f"#box({piece});")
    return "#h(0pt, weak: true)#sym.zws;".join(pieces)
