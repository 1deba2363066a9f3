"""The commands `solve` and `methods`."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

import tutor
from tutor.cli.files import output_options, problem_named, send
from tutor.cli.time_limit import limited_to, time_limit_option
from tutor.errors import ProblemError

if TYPE_CHECKING:
    from tutor.model.problem import Problem

_WIDTH, _NAME_WIDTH = 100, 34


def solving_options(command: Callable[..., None]) -> Callable[..., None]:
    method = click.option(
        "--method", "-m", metavar="METHOD", help="The hand method; `tutor methods` lists those that apply."
    )
    detail = click.option(
        "--detail",
        "-d",
        type=click.Choice(["brief", "exam", "full"], case_sensitive=False),
        help="brief: a few lines. exam (the default): what earns full marks. full: every step explained.",
    )
    layout = click.option(
        "--layout", type=click.Choice(["coordinates", "transformation"]), help="For the matrix methods."
    )
    return method(detail(output_options(layout(time_limit_option(command)))))


@click.command()
@click.argument("problem")
@solving_options
def solve(
    problem: str,
    method: str | None,
    detail: str | None,
    layout: str | None,
    format: str | None,
    output: Path | None,
    time_limit: float,
) -> None:
    """Print the worked solution of PROBLEM."""
    if output and output.exists() and Path(problem).exists() and output.samefile(problem):
        raise ProblemError(f"'{output}' is the problem file itself.", "Choose another name for the solution.")

    def written(chosen: str) -> Any:
        posed = problem_named(problem)  # Typing on standard input takes as long as it takes.
        with limited_to(time_limit):
            return tutor.solve(posed, method, layout).render(chosen, detail)

    send(written, format, output)


@click.command()
@click.argument("problem")
@click.option("--why", is_flag=True, help="Say why each method does or does not apply, and which is the default.")
def methods(problem: str, why: bool) -> None:
    """List the methods that apply to PROBLEM."""
    posed = problem_named(problem)
    if why:
        _say_why(posed)
        return
    names = tutor.methods(posed)
    for name in names:
        click.echo(name)
    if not names:
        try:
            tutor.solve(posed)
        except ProblemError as error:
            click.echo(f"No method applies. {error}", err=True)


def _say_why(problem: "Problem[Any]") -> None:
    from tutor.hand_methods.verdicts import verdicts  # `tutor --help` need not load the solver.

    found = verdicts(problem)
    page = click.HelpFormatter(width=_WIDTH)
    for title, applies in (("Methods that apply", True), ("Methods that do not apply", False)):
        rows = [
            (f"{each.method} (default)" if each.is_default else each.method, each.reason)
            for each in found
            if each.applies == applies
        ]
        if rows:
            with page.section(title):
                page.write_dl(rows, col_max=_NAME_WIDTH)
    click.echo(page.getvalue(), nl=False)
