"""Putting a question in the terminal."""

import webbrowser
from pathlib import Path
from tempfile import mkdtemp

import click

from tutor.render.document import WrittenStep, document_of
from tutor.render.formats import render
from tutor.render.text import render as as_text
from tutor.render.text import section_text, wrap
from tutor.study.marking.results import Result, result_text
from tutor.study.practice.questions import Question


def ask(prompt: str) -> str:
    """The end of input, or Ctrl-C, counts as q."""
    try:
        return str(click.prompt(prompt, default="", show_default=False, prompt_suffix=" > ")).strip()
    except click.Abort:
        click.echo()
        return "q"


def show_question(question: Question, title: str) -> None:
    document = document_of(question.solution, question_only=True)
    click.echo("\n" + as_text(document.titled(title)))


def show_hint(hint: WrittenStep) -> None:
    click.echo(section_text(hint))


def show_result(result: Result) -> None:
    first, _, rest = result_text(result).partition("\n")
    if_wrong = "yellow" if result.follow_through else "red"
    click.secho(first, fg="green" if result.correct else if_wrong)
    if rest:
        click.echo(rest)


def open_page(question: Question, with_solution: bool = False) -> None:
    """The terminal cannot show a figure, so the browser does."""
    path = Path(mkdtemp(prefix="tutor-")) / "question.html"
    path.write_text(render(question.solution, "html", question_only=not with_solution), encoding="utf-8")
    opened = webbrowser.open(path.as_uri())
    click.echo(wrap(f"{'Opened' if opened else 'Open this file in a browser:'} {path}"))
