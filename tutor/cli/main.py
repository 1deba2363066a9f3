"""The `tutor` command."""

import gc
import io
import sys
from typing import Any, NoReturn

import click

from tutor.cli.asking import ask
from tutor.cli.bank import bank
from tutor.cli.checking import check
from tutor.cli.progress import progress
from tutor.cli.serving import serve
from tutor.cli.solving import methods, solve
from tutor.cli.studying import generate, mock, practice, worksheet
from tutor.errors import ProblemError, SelfCheckError
from tutor.faults import explain_fault

UNUSABLE_INPUT = 2
OUR_FAULT = 3
_LEFT_TO_CLICK = (
    click.ClickException,
    click.Abort,
    click.exceptions.Exit,
    BrokenPipeError,
    KeyboardInterrupt,
    SystemExit,
)


class _Commands(click.Group):
    def invoke(self, context: click.Context) -> Any:
        try:
            return super().invoke(context)
        except _LEFT_TO_CLICK:
            raise
        except ProblemError as error:
            _fail(str(error), UNUSABLE_INPUT)
        except SelfCheckError as error:
            _fail(str(error), OUR_FAULT)
        except OSError as error:
            _fail(explain_fault(error), UNUSABLE_INPUT)
        except BaseException as error:  # A panic in a compiled library is not an Exception.
            _fail(explain_fault(error), OUR_FAULT)


def _fail(message: str, status: int) -> NoReturn:
    click.echo(f"Error: {message}", err=True)
    sys.exit(status)


@click.group(
    cls=_Commands,
    commands=[serve, ask, solve, methods, check, bank, generate, practice, mock, progress, worksheet],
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
        main(prog_name="tutor", windows_expand_args=False)  # In an answer, * and [ ] are not file patterns.
    finally:
        gc.freeze()  # Spares a last, useless collection at exit.
