"""Question papers, answer keys and solution booklets for a class."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import cycle, islice
from random import Random
from typing import Protocol

from tutor.errors import ProblemError
from tutor.render.document import Document, WrittenStep, document_of
from tutor.render.parts import Line, Text
from tutor.render.pdf_fonts import fonts_for
from tutor.study.bank.catalogue import find_entry
from tutor.study.families.catalogue import family_named
from tutor.study.practice.choosing import Pool, fresh_id
from tutor.study.practice.moodle import moodle_question, moodle_quiz
from tutor.study.practice.questions import Question, question_named
from tutor.workers import on_every_core
from tutor.working.prose import Prose, prose, written

MOST_STUDENTS = 300
MOST_QUESTIONS = 50


@dataclass(frozen=True)
class Paper:
    title: str
    student: str  # Empty where the whole class has the same paper.
    questions: tuple[str, ...]
    format: str


@dataclass(frozen=True)
class Printed:
    """One student's share: sheets to be bound with the others', and a finished booklet."""

    paper: str
    key: str
    solutions: str | bytes


class _Printer(Protocol):
    """A format in which sheets are made apart, perhaps in other processes, and then bound."""

    def sheet(self, documents: Sequence[Document], heading: str = "", lead: str = "") -> str: ...

    def bound(self, sheets: Sequence[str], title: str) -> str | bytes: ...


def _printer(format: str) -> _Printer:
    """Imported on demand, as PDF loads matplotlib."""
    if format == "pdf":
        from tutor.render import pdf

        return pdf
    from tutor.render import html

    return html


def plan_papers(
    title: str, names: Sequence[str], pool: Pool, count: int, students: Sequence[str], seed: int, format: str
) -> list[Paper]:
    """`names` are families or bank ids; with none, `count` families are drawn from the pool, topic by topic."""
    random = Random(seed)
    names = names or _drawn_from(pool, count, random)
    if len(names) > MOST_QUESTIONS or len(students) > MOST_STUDENTS:
        raise ProblemError(f"The limits are {MOST_QUESTIONS} questions and {MOST_STUDENTS} students.")
    if format == "pdf":
        fonts_for(title + "".join(students))  # A name that cannot be printed is refused now, not half way through.
    sources = [entry.id if (entry := find_entry(name)) else family_named(name) for name in names]
    level = pool.level or 2
    form = pool.form or "conventional"
    papers = []
    for student in students or [""]:
        questions = [source if isinstance(source, str) else fresh_id(source, level, form, random) for source in sources]
        papers.append(Paper(title, student, tuple(questions), format))
    return papers


def _drawn_from(pool: Pool, count: int, random: Random) -> list[str]:
    """No family comes twice while others are left."""
    if not pool.families:
        raise ProblemError("No family of questions fits that topic and exam.")
    shuffled = random.sample(pool.families, len(pool.families))
    return [family.name for family in sorted(islice(cycle(shuffled), count), key=pool.families.index)]


def print_paper(paper: Paper) -> Printed:
    questions = [question_named(identifier) for identifier in paper.questions]
    if paper.format == "moodle":
        return Printed("\0".join(moodle_question(question) for question in questions), "", "")
    writer = _printer(paper.format)
    solved = [document_of(q.solution).titled(f"Question {n}") for n, q in enumerate(questions, start=1)]
    whose = f", {paper.student}" if paper.student else ""
    lead = f"Name: {paper.student or '_' * 30}"
    blank = [_question_alone(document) for document in solved]
    if any(document.signs for document in solved):
        blank.append(Document("Signs", statement=prose(_SIGNS)))
    key = Document("", steps=[_key_section(n, *pair) for n, pair in enumerate(zip(questions, solved, strict=True), 1)])
    return Printed(
        writer.sheet(blank, paper.title, lead),
        writer.sheet([key], f"{paper.title}: answers{whose}"),
        writer.bound([writer.sheet(solved, f"{paper.title}: solutions{whose}")], f"{paper.title}: solutions{whose}"),
    )


_SIGNS = (
    "Give each answer's direction in words, or use these signs. Positive are: reactions up and to the right; "
    "deflections down and to the right; end moments and rotations clockwise; sagging moment; tension in a member; "
    "compressive stress in a column or dam."
)


def _question_alone(solved: Document) -> Document:
    return Document(solved.title, statement=solved.statement, picture=solved.picture, options=solved.options)


def _key_section(number: int, question: Question, solved: Document) -> WrittenStep:
    text = prose("({})", question.right_letters) if question.right_letters else written(question.entry.answer)
    lead = [Text("paragraph", text)] if text else []
    answers = [replace(part, reason=Prose()) if isinstance(part, Line) else part for part in solved.answers]
    return WrittenStep(f"Question {number}", [*lead, *answers])


def print_papers(papers: Sequence[Paper]) -> Iterator[Printed]:
    return on_every_core(print_paper, papers, few=1)


def worksheet_files(papers: Sequence[Paper], results: Iterable[Printed]) -> Iterator[tuple[str, str | bytes]]:
    """(file name, content). Each booklet is given out as it is finished, so they are never all in memory."""
    format = papers[0].format
    title = papers[0].title
    sheets = []
    keys = []
    for number, printed in enumerate(results, start=1):
        sheets.append(printed.paper)
        keys.append(printed.key)
        if format != "moodle":
            name = f"solutions-{number:03}" if len(papers) > 1 else "solutions"
            yield f"{name}.{format}", printed.solutions
    if format == "moodle":
        yield "moodle.xml", moodle_quiz(title, list(zip(*(sheet.split("\0") for sheet in sheets), strict=True)))
        return
    writer = _printer(format)
    yield f"questions.{format}", writer.bound(sheets, title)
    yield f"answers.{format}", writer.bound(keys, f"{title}: answers")
