"""The command `progress`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from tutor.cli.studying import open_progress
from tutor.errors import ProblemError, printable
from tutor.saving import write_whole

if TYPE_CHECKING:
    from tutor.study.practice.records import Attempt, Mock

_BAR = 20
_MOST_BYTES = 50_000_000


@click.group(invoke_without_command=True)
@click.pass_context
def progress(context: click.Context) -> None:
    """Show mastery by topic, your most frequent slips, and what is due."""
    if context.invoked_subcommand:
        return
    record = open_progress()
    attempts = record.attempts()
    if not attempts:
        click.echo("Nothing answered yet. Start with `tutor practice`.")
        return
    _show_mastery(attempts)
    _show_slips(attempts)
    _show_reviews(attempts)
    if tests := record.mocks():
        _show_mocks(tests)


def _show_mastery(attempts: list["Attempt"]) -> None:
    from tutor.study.practice.reviewing import mastery

    click.secho("Mastery", bold=True)
    for topic in mastery(attempts):
        bar = "█" * round(topic.level * _BAR)
        score = f"{topic.right} right of {topic.attempts}"
        click.echo(printable(f"  {topic.title:<40}{bar:░<{_BAR}} {topic.level:4.0%}   {score}"))


def _show_slips(attempts: list["Attempt"]) -> None:
    from tutor.render.text import wrap
    from tutor.study.practice.reviewing import frequent_slips
    from tutor.study.slips.catalogue import explanation_of

    if slips := frequent_slips(attempts):
        click.secho("\nYour most frequent slips", bold=True)
        for name, count in slips:
            click.echo(wrap(printable(f"{count} × {explanation_of(name)}"), "  "))


def _show_reviews(attempts: list["Attempt"]) -> None:
    from tutor.render.text import wrap
    from tutor.study.practice.reviewing import due_dates, due_now

    click.secho("\nReviews", bold=True)
    if due := due_now(attempts):
        names = [*due[:12], "..."] if len(due) > 12 else due
        text = printable(f"{len(due)} due now: {', '.join(names)}. `tutor practice` starts with them.")
    else:
        soonest = min(due_dates(attempts).values())
        text = f"None is due. The next is on {soonest.astimezone():%d %b at %H:%M}."
    click.echo(wrap(text, "  "))


def _show_mocks(tests: list["Mock"]) -> None:
    from tutor.cli.mock_session import marks_text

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
