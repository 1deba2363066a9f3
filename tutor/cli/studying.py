"""The commands `generate`, `practice`, `mock` and `worksheet`."""

import sys
from collections.abc import Callable
from pathlib import Path
from random import Random
from typing import TYPE_CHECKING

import click

from tutor.errors import ProblemError, printable
from tutor.saving import write_whole
from tutor.study.topics import EXAMS, TOPICS

if TYPE_CHECKING:
    from tutor.study.practice.progress import Progress

_FORMS = ("numerical", "mcq", "multiple-select", "conventional")


def open_progress() -> "Progress":
    from tutor.study.practice.progress import Progress

    progress = Progress()
    if progress.notice:
        click.echo(progress.notice, err=True)
    return progress


def _filters(command: Callable[..., None]) -> Callable[..., None]:
    for option in (
        click.option("--seed", type=click.IntRange(0), help="The same seed gives the same questions."),
        click.option("--form", type=click.Choice(_FORMS, case_sensitive=False)),
        click.option("--level", type=click.IntRange(1, 3), help="1 is the easiest."),
        click.option("--exam", type=click.Choice(EXAMS, case_sensitive=False)),
        click.option(
            "--topic", type=click.Choice(list(TOPICS), case_sensitive=False), metavar="TOPIC", help=", ".join(TOPICS)
        ),
    ):
        command = option(command)
    return command


@click.command()
@click.argument("family", required=False)
@click.option("--seed", type=click.IntRange(0, 10**18), help="The same seed always gives the same problem.")
@click.option("--level", type=click.IntRange(1, 3), default=2, show_default=True)
@click.option("--list", "list_them", is_flag=True, help="Name the families, one a line.")
def generate(family: str | None, seed: int | None, level: int, list_them: bool) -> None:
    """Print a fresh problem file from a FAMILY."""
    from tutor.study.families.catalogue import FAMILIES, family_named

    if list_them:
        click.echo("\n".join(FAMILIES))
        return
    if family is None:
        raise ProblemError("Name a family.", "`tutor generate --list` shows them.")
    from tutor.study.practice.questions import generate as fresh

    question = fresh(family_named(family), level, Random().randrange(10**6) if seed is None else seed)
    click.echo(f"# {question.id}\n{question.file}", nl=False)


@click.command()
@click.argument("start", required=False, metavar="[ID | FAMILY]")
@_filters
@click.option("--from", "source", type=click.Choice(["bank", "fresh"]), help="Only the bank, or only fresh questions.")
@click.option("--count", "-n", type=click.IntRange(1), help="Stop after this many.")
@click.option("--guided", is_flag=True, help="Ask for each value of the working in turn.")
def practice(
    start: str | None,
    topic: str | None,
    exam: str | None,
    level: int | None,
    form: str | None,
    seed: int | None,
    source: str | None,
    count: int | None,
    guided: bool,
) -> None:
    """Practise, with hints and marking. Reviews that are due come first."""
    from tutor.cli.practice_session import practise
    from tutor.study.practice.choosing import Pool

    first = None
    if start and ("/" in start or ":" in start):  # One question, by its id.
        first = start
        count = count or 1
    elif start:  # A family.
        source = start
    pool = Pool(topic or "", exam or "", level or 0, source or "", form or "")
    practise(open_progress(), pool, first, count, seed, guided)


@click.command()
@click.argument("pattern", required=False)
@click.option("--questions", type=click.IntRange(1, 200), help="In place of the pattern's own number.")
@click.option("--minutes", type=click.IntRange(1, 600))
@click.option("--penalty", metavar="SHARE", help="Of its marks that a wrong MCQ loses, such as 1/3.")
@click.option("--topic", type=click.Choice(list(TOPICS), case_sensitive=False), metavar="TOPIC")
@click.option("--seed", type=click.IntRange(0))
@click.option("--resume", is_flag=True, help="Go on with the last unfinished test.")
@click.option("--review", "review_it", is_flag=True, help="Show the last finished test again.")
def mock(
    pattern: str | None,
    questions: int | None,
    minutes: int | None,
    penalty: str | None,
    topic: str | None,
    seed: int | None,
    resume: bool,
    review_it: bool,
) -> None:
    """Sit a timed test. PATTERN is gate, ese, psc, test, or a pattern file of your own."""
    from tutor.cli.mock_session import review, sit
    from tutor.study.practice.mocks import Mocks, set_paper
    from tutor.study.practice.patterns import pattern_files, pattern_named, read_pattern

    if not (pattern or resume or review_it):
        raise ProblemError(f"Name a pattern: {', '.join(pattern_files())}.", "Or use --resume or --review.")
    mocks = Mocks(open_progress())
    if pattern:
        chosen = read_pattern(Path(pattern)) if Path(pattern).is_file() else pattern_named(pattern)
        paper = set_paper(chosen.adjusted(questions, minutes, penalty, topic or ""), Random(seed))
        mocks.add(paper)
        return sit(mocks, paper.id)
    earlier = [test for test in mocks.all() if test.finished == review_it]
    if not earlier:
        raise ProblemError(f"There is no {'finished' if review_it else 'unfinished'} test.")
    return review(earlier[-1]) if review_it else sit(mocks, earlier[-1].id)


@click.command()
@click.argument("names", nargs=-1, metavar="[FAMILY | ID]...")
@_filters
@click.option("--questions", "-n", type=click.IntRange(1, 50), default=5, show_default=True, help="If none are named.")
@click.option("--students", metavar="N | FILE", help="A different variant for each: a number, or a file of names.")
@click.option("--title", default="Structural analysis worksheet")
@click.option("--format", "-f", type=click.Choice(["pdf", "html", "moodle"]), default="pdf", show_default=True)
@click.option(
    "--output", "-o", type=click.Path(path_type=Path), default="worksheet", metavar="FOLDER", show_default=True
)
@click.option("--overwrite", is_flag=True, help="Replace a worksheet that is already in the folder.")
def worksheet(
    names: tuple[str, ...],
    topic: str | None,
    exam: str | None,
    level: int | None,
    form: str | None,
    seed: int | None,
    questions: int,
    students: str | None,
    title: str,
    format: str,
    output: Path,
    overwrite: bool,
) -> None:
    """Write a question paper, an answer key and worked solutions."""
    from tutor.study.practice.choosing import Pool
    from tutor.study.practice.worksheets import plan_papers, print_papers, worksheet_files

    if not overwrite and (output / ("moodle.xml" if format == "moodle" else f"answers.{format}")).exists():
        raise ProblemError(
            f"'{output}' already holds a worksheet.", "Choose another folder with -o, or add --overwrite."
        )
    seed = Random().randrange(10**6) if seed is None else seed
    pool = Pool(topic or "", exam or "", level or 0, "fresh", form or "")
    papers = plan_papers(" ".join(printable(title).split()), names, pool, questions, _students(students), seed, format)
    hidden = not sys.stderr.isatty()
    with click.progressbar(print_papers(papers), len(papers), "Writing", file=sys.stderr, hidden=hidden) as printed:
        for name, content in worksheet_files(papers, printed):
            write_whole(output / name, content, make_folder=True)
    written = "1 paper" if len(papers) == 1 else f"{len(papers)} papers"
    click.echo(f"Wrote {written} to {output}. --seed {seed} makes the same again.", err=True)


def _students(text: str | None) -> list[str]:
    from tutor.reading.decoding import read_file

    if text is None or text.isdecimal():
        return [f"Student {number + 1}" for number in range(min(int((text or "0")[:6]), 1000))]
    return [" ".join(printable(line).split()) for line in read_file(Path(text)).splitlines() if line.strip()]
