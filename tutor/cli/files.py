"""The PROBLEM argument, and where output goes."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

import tutor
from tutor.errors import ProblemError
from tutor.render.formats import FORMATS, format_for
from tutor.saving import write_whole

if TYPE_CHECKING:
    from tutor.model.problem import Problem


def problem_named(argument: str) -> "Problem[Any]":
    if argument != "-":
        return tutor.load(argument)
    from tutor.reading.decoding import MOST_BYTES, decode

    return tutor.loads(decode(sys.stdin.buffer.read(MOST_BYTES + 1)))


def output_options(command: Callable[..., None]) -> Callable[..., None]:
    formats = click.Choice(list(FORMATS), case_sensitive=False)
    to_file = click.option(
        "--output", "-o", type=click.Path(path_type=Path), metavar="FILE", help="Write to this file."
    )
    in_format = click.option("--format", "-f", type=formats, help="By default it follows FILE's ending, or is text.")
    return in_format(to_file(command))


def send(render: Callable[[str], str | bytes], format: str | None, output: Path | None) -> None:
    if format == "pdf" and output is None and sys.stdout.isatty():
        raise ProblemError("A PDF cannot be shown in the terminal.", "Give a file, as in -o solution.pdf.")
    rendered = render(format or (format_for(output.suffix) if output else "text"))
    if output is None:
        click.echo(rendered, nl=False)
    else:
        write_whole(output, rendered)
        click.echo(f"Wrote {output}", err=True)
