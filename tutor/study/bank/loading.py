"""A bank entry as a problem, and a concept question's answer as a solution."""

from dataclasses import replace
from typing import Any

from tutor.errors import ProblemError
from tutor.kinds.problem_files import problem_from
from tutor.model.problem import Problem
from tutor.study.bank.entries import LETTERS, Entry
from tutor.working.prose import Prose, written
from tutor.working.records import Paragraph, Question, Step
from tutor.working.solution import WorkedSolution

CONCEPT = "concept"


def problem_of(entry: Entry) -> Problem[Any]:
    if entry.problem is None:
        return Problem(CONCEPT, None, title=entry.id, origin=entry)
    try:
        problem = problem_from(entry.problem)
    except ProblemError as error:
        raise ProblemError(f"In {entry.id}: {error}") from None
    return replace(problem, title=problem.title or entry.id, origin=entry)


def entry_of(problem: Problem[Any]) -> Entry | None:
    return problem.origin if isinstance(problem.origin, Entry) else None


def option_texts(entry: Entry | None) -> tuple[Prose, ...]:
    return tuple(written(option) for option in entry.options) if entry else ()


def explained(problem: Problem[Any], entry: Entry) -> WorkedSolution:
    answer = written(entry.answer)
    if entry.options:
        chosen = [
            Prose((f"({letter}) ",)) + written(entry.options[LETTERS.index(letter)])
            for letter in entry.answer.split(", ")
        ]
        answer = Prose(tuple(part for option in chosen for part in (*option.parts, "  "))[:-1])
    steps = [Step("The answer", [Paragraph(answer)]), Step("Why", [Paragraph(written(entry.explanation))])]
    steps += [Step("Erratum", [Paragraph(written(note))]) for _, note in entry.errata]
    lead = " Choose all that are true." if entry.type == "multiple-select" else ""
    question = Question(written(entry.text) + lead, Prose(), options=option_texts(entry))
    return WorkedSolution(problem, question, "explanation", "", "", tuple(steps), {}, (), "", 0)
