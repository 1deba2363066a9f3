"""The pattern of a mock test: how many questions of each form, their marks, and the time."""

from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path

from tutor.errors import ProblemError, printable
from tutor.reading.decoding import read_file
from tutor.reading.document import parse_document
from tutor.reading.expressions import parse_expression
from tutor.reading.nodes import Node, suggestion
from tutor.study.home import home
from tutor.study.topics import EXAMS, TOPICS

MOST_QUESTIONS = 200
_FORMS = ("mcq", "multiple-select", "numerical")


@dataclass(frozen=True)
class QuestionGroup:
    """One of a pattern's `sections`: questions that have the same form and marks."""

    count: int
    form: str
    marks: Fraction
    penalty: Fraction  # The share of its marks that a wrong answer loses.
    level: int
    topic: str


@dataclass(frozen=True)
class Pattern:
    title: str
    minutes: int
    exam: str
    sections: tuple[QuestionGroup, ...]
    shares: tuple[tuple[str, Fraction], ...] = ()  # Of some topics, in per cent. The others have what is left.

    def adjusted(self, questions: int | None, minutes: int | None, penalty: str | None, topic: str = "") -> "Pattern":
        """With another length, the sections keep their proportions."""
        total = sum(section.count for section in self.sections)
        wanted = total if questions is None else questions
        sections = []
        before = 0
        for section in self.sections:
            after = before + section.count
            count = after * wanted // total - before * wanted // total
            lost = section.penalty
            if penalty is not None and section.form == "mcq":
                lost = _number(Node(penalty, 0, "penalty"), 0, 1)
            sections.append(replace(section, count=count, penalty=lost, topic=topic or section.topic))
            before = after
        return replace(self, minutes=minutes or self.minutes, sections=tuple(sections))


def pattern_files() -> dict[str, Path]:
    """The shipped ones, and any in the user's own `patterns` folder."""
    folders = Path(__file__).parents[1] / "patterns", home() / "patterns"
    return {path.stem.lower(): path for folder in folders for path in sorted(folder.glob("*.yaml"))}


def pattern_named(name: str) -> Pattern:
    files = pattern_files()
    if name.lower() not in files:
        raise ProblemError(f"There is no pattern '{name}'.", suggestion(name, files))
    return read_pattern(files[name.lower()])


def read_pattern(path: Path) -> Pattern:
    fields = parse_document(read_file(path)).fields(("title", "minutes", "exam", "sections", "shares"))
    sections = tuple(map(_section, fields.need("sections").items()))
    if not 0 < sum(section.count for section in sections) <= MOST_QUESTIONS:
        raise fields["sections"].error(f"A test has from 1 to {MOST_QUESTIONS} questions.")
    title = printable(fields["title"].text()) if "title" in fields else path.stem
    return Pattern(
        title,
        int(_number(fields.need("minutes"), 1, 600)),
        fields["exam"].choice(EXAMS) if "exam" in fields else "",
        sections,
        _shares(fields["shares"]) if "shares" in fields else (),
    )


def _shares(node: Node) -> tuple[tuple[str, Fraction], ...]:
    topics = node.fields(tuple(TOPICS), "shares: {torsion: 10, columns: 5}")
    shares = tuple((topic, _number(topics[topic], 0, 100)) for topic in TOPICS if topic in topics)
    if sum(share for _, share in shares) > 100:
        raise node.error("The shares add up to more than 100 per cent.")
    return shares


def _section(node: Node) -> QuestionGroup:
    fields = node.fields(("count", "form", "marks", "penalty", "level", "topic"), "- {count: 10, form: mcq, marks: 1}")
    return QuestionGroup(
        int(_number(fields.need("count"), 1, MOST_QUESTIONS)),
        fields.need("form").choice(_FORMS),
        _number(fields["marks"], 0, 100) if "marks" in fields else Fraction(1),
        _number(fields["penalty"], 0, 1) if "penalty" in fields else Fraction(0),
        int(fields["level"].choice(("1", "2", "3"))) if "level" in fields else 2,
        fields["topic"].choice(TOPICS) if "topic" in fields else "",
    )


def _number(node: Node, least: int, most: int) -> Fraction:
    with node.blamed():
        value = parse_expression(node.text())
    if not (value.is_Rational and least <= value <= most):
        raise node.error(f"'{node.key}' must be a number from {least} to {most}.")
    return Fraction(value.p, value.q)
