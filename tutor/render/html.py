"""One HTML page that holds its own font and figures, and needs no script."""

from base64 import b64encode
from collections.abc import Sequence
from functools import cache

from markupsafe import Markup as Html
from markupsafe import escape

from tutor.notation.markup import EQUALS, Markup, row
from tutor.notation.mathml import to_mathml
from tutor.render.breaking import chunks
from tutor.render.document import Document
from tutor.render.figures.layout import pages_of
from tutor.render.figures.screen import Drawing, drawing_of
from tutor.render.parts import Picture
from tutor.render.tables import is_numeric, printed_pages
from tutor.render.templating import environment
from tutor.resources import data_folder
from tutor.working.prose import Prose


def render(document: Document) -> str:
    return bound([sheet([document])], document.title)


def sheet(documents: Sequence[Document], heading: str = "", lead: str = "") -> str:
    """Some pages' worth of HTML. Sheets are made apart, perhaps in other processes, and then bound."""
    return (
        environment("html", FILTERS).get_template("sheet.html").render(documents=documents, heading=heading, lead=lead)
    )


def bound(sheets: Sequence[str], title: str) -> str:
    return (
        environment("html", FILTERS)
        .get_template("book.html")
        .render(sheets=map(Html, sheets), title=title, font=_font())
    )


def prose_html(text: Prose) -> Html:
    pieces: list[Html] = []
    for before, part in zip(("", *text.parts), text.parts, strict=False):
        if not isinstance(part, str):
            pieces.append(maths_html(part, display=False))
        elif not isinstance(before, str) and part[:1] in tuple(",.;:)"):
            # Punctuation stays on the line of the formula before it.
            head, mark, last = pieces.pop().rpartition(Html("<wbr>"))
            pieces.append(Html('{}{}<span class="whole">{}{}</span>{}').format(head, mark, last, part[0], part[1:]))
        else:
            pieces.append(escape(part))
    return Html("").join(pieces)


def maths_html(markup: Markup, display: bool = True) -> Html:
    """Browsers do not break MathML, so each place where a line may break starts a new element."""
    # Without the empty identifier, "= yes" would be taken for one operator, and lose its spacing.
    style = ' displaystyle="true"' if display else ""
    return Html("<wbr>".join(f"<math{style}>{to_mathml(chunk)}<mi></mi></math>" for chunk in chunks(markup)))


def equals_html(markup: Markup) -> Html:
    return maths_html(row(EQUALS, markup))


def drawings(picture: Picture) -> list[Drawing]:
    return [drawing_of(page) for page in pages_of(picture.figure)]


@cache
def _font() -> str:
    return b64encode((data_folder("templates") / "html" / "fonts" / "stix-two-math.woff2").read_bytes()).decode()


FILTERS = {"prose": prose_html, "maths": maths_html, "equals": equals_html, "pages": printed_pages,
           "numeric": is_numeric, "drawings": drawings}  # fmt: skip
