"""The commands `solve` and `methods`."""

from pathlib import Path

import click

import tutor
from tutor.cli.files import output_options, problem_named, send
from tutor.errors import ProblemError


@click.command()
@click.argument("problem")
@click.option("--method", "-m", metavar="METHOD", help="The hand method; `tutor methods` lists those that apply.")
@output_options
@click.option("--layout", type=click.Choice(["coordinates", "transformation"]), help="For the matrix methods.")
def solve(problem: str, method: str | None, layout: str | None, format: str | None, output: Path | None) -> None:
    """Print the worked solution of PROBLEM."""
    if output and output.exists() and Path(problem).exists() and output.samefile(problem):
        raise ProblemError(f"'{output}' is the problem file itself.", "Choose another name for the solution.")
    send(lambda chosen: tutor.solve(problem_named(problem), method, layout).render(chosen), format, output)


@click.command()
@click.argument("problem")
def methods(problem: str) -> None:
    """List the methods that apply to PROBLEM."""
    for name in tutor.methods(problem_named(problem)):
        click.echo(name)
