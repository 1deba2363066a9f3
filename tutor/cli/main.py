"""The `tutor` command."""

import gc
import io
import sys
from typing import Any

import click

from tutor.cli.bank import bank
from tutor.cli.checking import check
from tutor.cli.progress import progress
from tutor.cli.serving import serve
from tutor.cli.solving import methods, solve
from tutor.cli.studying import generate, mock, practice, worksheet
from tutor.errors import ProblemError, SelfCheckError

UNUSABLE_INPUT, FAILED_SELF_CHECK = 2, 3


class _Commands(click.Group):
    def invoke(self, context: click.Context) -> Any:
        try:
            return super().invoke(context)
        except (ProblemError, SelfCheckError) as error:
            click.echo(f"Error: {error}", err=True)
            context.exit(UNUSABLE_INPUT if isinstance(error, ProblemError) else FAILED_SELF_CHECK)


@click.group(
    cls=_Commands,
    commands=[serve, solve, methods, check, bank, generate, practice, mock, progress, worksheet],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(package_name="structural-tutor")
def main() -> None:
    """Exact, checked, step-by-step structural analysis.

    PROBLEM is a problem file, - for standard input, or a bank id such as workbook/6.C1.
    """


def run() -> None:
    # Importing SymPy makes a great many objects and almost no garbage, so collect rarely.
    gc.set_threshold(200_000)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # A Windows pipe would default to a code page.
    try:
        main(prog_name="tutor")
    finally:
        gc.freeze()  # Spares a last, useless collection at exit.
