"""Parts of a page, from the same templates as a saved solution."""

from tutor.render.document import Document, WrittenStep
from tutor.render.figures.page import Page
from tutor.render.figures.screen import drawing_of
from tutor.render.html import FILTERS, sheet
from tutor.render.parts import Picture
from tutor.render.templating import environment
from tutor.working.records import Figure


def _macro(name: str, *arguments: object) -> str:
    return str(getattr(environment("html", FILTERS).get_template("parts.html").module, name)(*arguments))


def figure_html(figure: Figure | None) -> str:
    return _macro("figure", Picture(figure)) if figure else ""


def page_svg(page: Page) -> str:
    return _macro("drawing", drawing_of(page))


def step_html(step: WrittenStep) -> str:
    return _macro("section", step)


def document_html(document: Document) -> str:
    return sheet([document])
