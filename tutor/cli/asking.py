"""The command `ask`."""

import sys
from itertools import zip_longest
from pathlib import Path
from textwrap import wrap
from typing import Any

import click

import tutor
from tutor.cli.files import send
from tutor.cli.solving import solving_options
from tutor.cli.time_limit import limited_to

_COLUMN = 46


@click.command()
@click.argument("text")
@click.option("--problem", "as_a_file", is_flag=True, help="Print the problem file, and do not solve it.")
@solving_options
def ask(
    text: str,
    as_a_file: bool,
    method: str | None,
    detail: str | None,
    layout: str | None,
    format: str | None,
    output: Path | None,
    time_limit: float,
) -> None:
    """Read a question in words, and solve it. TEXT is the question in quotes, or - for standard input."""
    from tutor.reading.decoding import MOST_BYTES, decode  # `tutor --help` need not load the solver.
    from tutor.words.reader import read_words

    reading = read_words(decode(sys.stdin.buffer.read(MOST_BYTES + 1)) if text == "-" else text)
    if as_a_file:
        send(lambda _: reading.file, "text", output)
        return

    def written(chosen: str) -> Any:
        with limited_to(time_limit):
            return tutor.solve(tutor.loads(reading.file), method, layout).render(chosen, detail)

    # JSON and the like must be all that standard output holds.
    click.echo(_side_by_side(reading.phrases), err=output is None and format not in (None, "text"))
    send(written, format, output)


def _side_by_side(phrases: list[tuple[str, str]]) -> str:
    lines = ["How the question was read", ""]
    for phrase, meaning in phrases:
        rows = zip_longest(wrap(phrase, _COLUMN), wrap(meaning, _COLUMN), fillvalue="")
        for index, (left, right) in enumerate(rows):
            lines.append(f"  {left:<{_COLUMN}}  {' ' if index else '→'}  {right}".rstrip())
    return "\n".join([*lines, ""])
