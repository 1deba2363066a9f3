"""The command `check`."""

import re
import sys

import click

import tutor
from tutor.cli.files import problem_named
from tutor.cli.time_limit import limited_to, time_limit_option
from tutor.errors import ProblemError

WRONG_ANSWER = 1


# Unknown options are let through so that an answer may start with a minus sign.
@click.command(context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]})
@click.argument("problem")
@click.argument("answers", nargs=-1, required=True, metavar="ANSWER | NAME=VALUE ...")
@click.option("--method", metavar="METHOD", help="The method whose working the names belong to.")
@click.option("--format", type=click.Choice(["text", "json"], case_sensitive=False), default="text")
@time_limit_option
def check(problem: str, answers: tuple[str, ...], method: str | None, format: str, time_limit: float) -> None:
    """Mark an answer, or named values of the working, and name the slip behind a wrong one."""
    posed = problem_named(problem)
    with limited_to(time_limit):
        marking = tutor.check(posed, _gathered(answers), method)
    click.echo(marking.render(format), nl=False)
    sys.exit(0 if marking.correct else WRONG_ANSWER)


def _gathered(words: tuple[str, ...]) -> dict[str, str] | str:
    """Words typed without quotes belong to the answer before them."""
    text = " ".join(words)
    if "=" not in text:
        return text
    unnamed, *pieces = re.split(r"(?:^|\s+)([^\s=]+)\s*=\s*", text)
    names = pieces[::2]
    values = [value.rstrip(",;") for value in pieces[1::2]]
    if unnamed.strip() or not names:
        raise ProblemError(
            f"Cannot tell which quantity '{unnamed.strip() or text}' is.", "Name each one, as in M_BA=2.74."
        )
    if repeated := next((name for name in names if names.count(name) > 1), None):
        raise ProblemError(f"{repeated} is given twice.")
    return dict(zip(names, values, strict=True))
