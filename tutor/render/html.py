"""One HTML page that holds its own font and figures, and needs no script."""

from base64 import b64encode
from functools import cache

from markupsafe import Markup as Html
from markupsafe import escape

from tutor.notation.markup import EQUALS, Markup, row
from tutor.notation.mathml import to_mathml
from tutor.render.breaking import chunks
from tutor.render.document import Document, Picture, Table
from tutor.render.figures.output import picture_sources
from tutor.render.tables import column_widths, is_numeric, split_to_fit
from tutor.render.templating import environment
from tutor.resources import data_folder
from tutor.working.prose import Prose

_PRINTED_WIDTH = 104  # Characters of a table that fit across A4.


def render(document: Document) -> str:
    filters = {
        "prose": prose_html,
        "maths": maths_html,
        "equals": equals_html,
        "pages": pages,
        "numeric": is_numeric,
        "images": images,
    }
    return environment("html", filters).get_template("solution.html").render(document=document, font=_font())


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
    style = ' displaystyle="true"' * display
    return Html("<wbr>".join(f"<math{style}>{to_mathml(chunk)}</math>" for chunk in chunks(markup)))


def equals_html(markup: Markup) -> Html:
    return maths_html(row(EQUALS, markup))


def pages(table: Table) -> list[Table]:
    widths = column_widths(table, lambda entry: min(len(str(entry.text)), 24))
    return split_to_fit(table, [width + 2 for width in widths], _PRINTED_WIDTH)


def images(picture: Picture) -> list[tuple[str, int, int]]:
    return picture_sources(picture.figure)


@cache
def _font() -> str:
    return b64encode((data_folder("templates") / "html" / "fonts" / "stix-two-math.woff2").read_bytes()).decode()
