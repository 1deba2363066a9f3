"""The command `progress`."""

from pathlib import Path

import click

from tutor.cli.studying import open_progress
from tutor.errors import ProblemError, printable
from tutor.saving import write_whole

_BAR = 20
_MOST_BYTES = 50_000_000


@click.group(invoke_without_command=True)
@click.pass_context
def progress(context: click.Context) -> None:
    """Show mastery by topic, your most frequent slips, and what is due."""
    if context.invoked_subcommand:
        return
    from tutor.cli.mock_session import marks_text
    from tutor.render.text import wrap
    from tutor.study.practice.mocks import Mocks
    from tutor.study.practice.reviewing import due_dates, due_now, frequent_slips, mastery
    from tutor.study.slips.catalogue import explanation_of

    record = open_progress()
    attempts = record.attempts()
    if not attempts:
        click.echo("Nothing answered yet. Start with `tutor practice`.")
        return
    click.secho("Mastery", bold=True)
    for each in mastery(attempts):
        bar = "█" * round(each.level * _BAR)
        click.echo(
            printable(f"  {each.title:<40}{bar:░<{_BAR}} {each.level:4.0%}   {each.right} right of {each.attempts}")
        )
    if slips := frequent_slips(attempts):
        click.secho("\nYour most frequent slips", bold=True)
        for name, count in slips:
            click.echo(wrap(printable(f"{count} × {explanation_of(name)}"), "  "))
    click.secho("\nReviews", bold=True)
    due, soonest = due_now(attempts), next(iter(due_dates(attempts).values()))
    listing = (
        f"{len(due)} due now: {', '.join(due[:12])}{', ...' * (len(due) > 12)}. `tutor practice` starts with them."
    )
    click.echo(
        wrap(printable(listing) if due else f"None is due. The next is on {soonest.astimezone():%d %b at %H:%M}.", "  ")
    )
    if tests := Mocks(record).all():
        click.secho("\nMock tests", bold=True)
        for test in tests[-10:]:
            score = f"{marks_text(test.score)} out of {marks_text(test.full_marks)}" if test.finished else "unfinished"
            click.echo(printable(f"  {test.started[:10]}  {test.title}: {score}"))


@progress.command("export")
@click.argument("file", type=click.Path(path_type=Path))
def export_it(file: Path) -> None:
    """Write everything to a JSON FILE."""
    record = open_progress()
    if file.exists() and file.samefile(record.path):
        raise ProblemError("That is the progress file itself.", "Choose another name.")
    write_whole(file, record.exported())


@progress.command("import")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
def import_it(file: Path) -> None:
    """Add what is in an exported FILE, and bring unfinished mock tests up to date."""
    from tutor.study.practice.transfer import import_progress

    with file.open("rb") as stream:
        click.echo(f"Added {import_progress(open_progress(), stream.read(_MOST_BYTES))} records.")
