"""The `bank` commands."""

import json
import sys
from collections import Counter
from pathlib import Path
from textwrap import shorten
from typing import TYPE_CHECKING

import click

from tutor.cli.files import output_options, send
from tutor.errors import printable

if TYPE_CHECKING:
    from tutor.study.bank.verifying import Difference, Report

text_or_json = click.option("--format", "-f", type=click.Choice(["text", "json"], case_sensitive=False), default="text")


@click.group()
def bank() -> None:
    """The numbered problems and concept questions."""


@bank.command("list")
@click.argument("words", nargs=-1)
@click.option("--topic", default="", help="Such as trusses or plastic.")
@click.option("--source", default="", help="Such as workbook or psc.")
@click.option("--exam", default="", help="GATE, ESE, PSC, university or diploma.")
@text_or_json
def list_entries(words: tuple[str, ...], topic: str, source: str, exam: str, format: str) -> None:
    """List the entries, or those that hold all of the WORDS."""
    from tutor.study.bank.catalogue import entries

    found = entries(topic, source, exam, words)
    if format == "json":
        keys = ("id", "topic", "type", "source", "number", "exams", "level", "reconstructed", "text")
        click.echo(json.dumps([{key: getattr(e, key) for key in keys} for e in found], indent=2, ensure_ascii=False))
        return
    for entry in found:
        lead = printable(f"{entry.id:<22} {entry.topic:<20} {entry.type:<16}")
        click.echo(lead + shorten(entry.text.replace("$", ""), max(100 - len(lead), 10), placeholder="…"))
    click.echo(f"{len(found)} found.", err=True)


@bank.command()
@click.argument("identifier", metavar="ID")
@output_options
def show(identifier: str, format: str | None, output: Path | None) -> None:
    """Show a question without its answer."""
    from tutor.render.formats import render
    from tutor.study.bank.catalogue import find_entry, not_found
    from tutor.study.bank.loading import problem_of
    from tutor.study.solving import solution_of

    entry = find_entry(identifier)
    if entry is None:
        raise not_found(identifier)
    send(lambda chosen: render(solution_of(problem_of(entry)), chosen, question_only=True), format, output)


def _reports(paths: dict[str, Path], label: str) -> list["Report"]:
    from tutor.study.bank.verifying import verify_file
    from tutor.workers import on_every_core

    reports = on_every_core(verify_file, list(paths.items()))
    with click.progressbar(reports, len(paths), label, file=sys.stderr, hidden=not sys.stderr.isatty()) as bar:
        return list(bar)


def _in_words(difference: "Difference") -> str:
    if not difference.printed:
        return difference.note
    values = f"{difference.quantity} is printed as {difference.printed} but comes to {difference.right}."
    return f"{values} {difference.note}"


@bank.command()
@click.argument("prefixes", nargs=-1, metavar="[ID]...")
def verify(prefixes: tuple[str, ...]) -> None:
    """Solve every entry, or those whose ids start so, and compare with the printed answers."""
    from tutor.study.bank.catalogue import entry_files, not_found
    from tutor.study.bank.verifying import UNEXPLAINED, VERDICTS

    paths = {name: path for name, path in entry_files().items() if name.startswith(prefixes or "")}
    if not paths:
        raise not_found(prefixes[0])
    reports = _reports(paths, "Solving")
    for report in reports:
        for difference in report.differences:
            if difference.verdict == UNEXPLAINED:
                click.echo(printable(f"{report.id}: {_in_words(difference)}"))
    counts = Counter(report.verdict for report in reports)
    click.echo(f"{len(reports)} entries. " + "; ".join(f"{v.capitalize()}: {counts[v]}" for v in VERDICTS) + ".")
    sys.exit(1 if counts[UNEXPLAINED] else 0)


@bank.command()
def errata() -> None:
    """What the sources print wrongly: the printed value, the right one, and the slip."""
    from tutor.render.text import wrap
    from tutor.study.bank.catalogue import entries, entry_files
    from tutor.study.bank.verifying import ERRATUM
    from tutor.working.prose import written

    paths = entry_files()
    for report in _reports({entry.id: paths[entry.id] for entry in entries() if entry.errata}, "Solving"):
        click.echo(printable(report.id))
        wrong = [difference for difference in report.differences if difference.verdict == ERRATUM]
        for note in dict.fromkeys(misprint.note for misprint in wrong):
            for misprint in wrong:
                if misprint.note == note and misprint.printed:
                    values = f"{misprint.quantity}: printed {misprint.printed}, should be {misprint.right}"
                    click.echo(wrap(written(values), "  "))
            click.echo(wrap(written(note), "    "))


@bank.command()
def missing() -> None:
    """The sources' numbered problems that are not in the bank, and why."""
    from tutor.render.text import wrap
    from tutor.study.bank.catalogue import not_recovered

    for identifier, reason in not_recovered().items():
        click.echo(wrap(f"{identifier}: {reason}"))


@bank.command()
@click.argument("folder", type=click.Path(path_type=Path))
def add(folder: Path) -> None:
    """Add a FOLDER of your own problems. Their ids are FOLDER/FILE."""
    from tutor.study.bank.catalogue import add_folder

    click.echo(printable(f"Added {add_folder(folder)} problems, as {folder.resolve().name}/..."))


@bank.command()
@click.argument("name")
def remove(name: str) -> None:
    """Forget a folder that was added. Its files are left alone."""
    from tutor.study.bank.catalogue import remove_folder

    remove_folder(name)
