"""The commands `solve` and `methods`."""

from pathlib import Path

import click

import tutor
from tutor.cli.files import problem_named, write_whole
from tutor.errors import ProblemError
from tutor.render.formats import FORMATS, format_for


@click.command()
@click.argument("problem")
@click.option("--method", "-m", metavar="METHOD", help="The hand method; `tutor methods` lists those that apply.")
@click.option(
    "--format",
    "-f",
    type=click.Choice(list(FORMATS), case_sensitive=False),
    help="By default it follows the output file's ending, or is text.",
)
@click.option("--output", "-o", type=click.Path(path_type=Path), metavar="FILE", help="Write to this file.")
@click.option("--layout", type=click.Choice(["coordinates", "transformation"]), help="For the matrix methods.")
def solve(problem: str, method: str | None, layout: str | None, format: str | None, output: Path | None) -> None:
    """Print the worked solution of PROBLEM."""
    if output and output.exists() and Path(problem).exists() and output.samefile(problem):
        raise ProblemError(f"'{output}' is the problem file itself.", "Choose another name for the solution.")
    format = format or (format_for(output.suffix) if output else "text")
    rendered = tutor.solve(problem_named(problem), method, layout).render(format)
    if output is None:
        click.echo(rendered, nl=False)
    else:
        write_whole(output, rendered)
        click.echo(f"Wrote {output}", err=True)


@click.command()
@click.argument("problem")
def methods(problem: str) -> None:
    """List the methods that apply to PROBLEM."""
    for name in tutor.methods(problem_named(problem)):
        click.echo(name)
