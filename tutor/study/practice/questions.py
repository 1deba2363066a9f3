"""A question to put to a student, from the bank or fresh from a family."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

from sympy import Expr

from tutor.errors import ProblemError
from tutor.exercises.family import Draw, Family
from tutor.kinds.problem_files import problem_from
from tutor.mechanics.assembly import Assembly
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.reading.answers import read_answer
from tutor.reading.document import parse_document
from tutor.reading.file_layout import problem_file
from tutor.study.bank.catalogue import find_entry, not_found
from tutor.study.bank.entries import Entry
from tutor.study.bank.loading import option_texts, problem_of
from tutor.study.families.catalogue import family_named
from tutor.study.marking.choices import mark_concept, right_options
from tutor.study.marking.comparing import is_within
from tutor.study.marking.marking import Marker, mark_concept_question
from tutor.study.marking.results import Marking
from tutor.study.marking.targets import Targets
from tutor.study.practice.options import statements, value_options
from tutor.study.slips.diagnosing import Diagnoser
from tutor.study.solving import solution_of
from tutor.study.topics import exams_for
from tutor.working.prose import Prose, prose, written
from tutor.working.solution import WorkedSolution

FORMS = ("numerical", "mcq", "multiple-select", "conventional")
_MOST_DRAWS = 200


@dataclass(frozen=True)
class Question:
    id: str  # A bank id, or family:level:seed:form. The same id always gives the same question.
    card: str  # What its reviews are scheduled under: the bank id, or the family.
    form: str  # One of FORMS, or short-answer.
    entry: Entry
    problem: Problem[Any]
    marker: Marker | None  # None for a concept question.
    file: str = ""  # The problem file of a fresh question.

    @cached_property
    def solution(self) -> WorkedSolution:
        if self.marker is None:
            return solution_of(self.problem)
        solution = self.marker.targets.solution
        question = replace(solution.question, options=option_texts(self.entry))
        if self.form == "multiple-select":
            question = replace(question, statement=question.given + " Which of these are true? Choose all that are.")
        return replace(solution, question=question)

    @property
    def asked(self) -> list[str]:
        """The answers that a student types, by name."""
        if self.marker is None or self.form == "multiple-select":
            return ["answer"]
        return self.marker.targets.asked if self.form == "conventional" else self.marker.targets.asked[:1]

    @property
    def right_letters(self) -> str:
        if self.entry.answer or self.marker is None or not self.entry.options:
            return self.entry.answer if self.entry.options else ""
        return ", ".join(right_options(self.entry, self.marker.targets))

    @property
    def right_answer(self) -> str:
        if self.right_letters or self.marker is None:
            return self.right_letters or str(written(self.entry.answer)).removesuffix(".")
        return "; ".join(self.marker.reveal(name)[0].expected for name in self.asked)

    def prompt_for(self, name: str) -> Prose:
        if self.entry.options:
            return prose("The letters of all that are true" if self.form == "multiple-select" else "Your choice")
        if self.marker is None:
            return prose("Your answer, in a few words")
        value = self.marker.targets.textbook_value(name) or self.marker.targets.value(name)
        units = self.problem.units
        unit = units.customary(value.dimension).text(value.dimension) if not value.value.free_symbols else ""
        return Prose((value.label, f", in {unit}" if unit else ""))

    def read(self, index: int, text: str) -> None:
        """Raise the reason why an answer cannot be read, without marking it."""
        if self.marker is None or self.entry.options:
            mark_concept(replace(self.entry, type="multiple-select" if self.form == "multiple-select" else "mcq"), text)
        else:
            read_answer(text, self.marker.targets.expecting(self.asked[index]))

    def mark(self, answers: list[str]) -> Marking:
        if self.marker is None or self.form == "multiple-select":
            return mark_concept_question(self.entry, " ".join(answers))
        return self.marker.mark({}, answers)


@lru_cache(maxsize=128)
def question_named(identifier: str) -> Question:
    if ":" not in identifier:
        entry = find_entry(identifier)
        if entry is None:
            raise not_found(identifier)
        return from_bank(entry)
    name, level, seed, form = (*identifier.split(":"), "", "")[:4]
    if level not in ("1", "2", "3") or not (seed.isdecimal() and len(seed) < 20) or form not in FORMS:
        raise ProblemError(f"'{identifier}' names no question.", "A fresh one is named like portal-collapse:2:17:mcq.")
    return generate(family_named(name), int(level), int(seed), form)


def from_bank(entry: Entry) -> Question:
    problem = problem_of(entry)
    if entry.problem is None:
        return Question(entry.id, entry.id, entry.type, entry, problem, None)
    marker = Marker(Targets(problem, []), entry)
    if entry.options:
        form = "mcq"
    elif len(marker.targets.asked) == 1:
        form = "numerical"
    else:
        form = "conventional"
    return Question(entry.id, entry.id, form, entry, problem, marker)


def generate(family: Family, level: int, seed: int, form: str = "conventional") -> Question:
    """Draws again until a variant is sound. A family that asks for one value has no multiple-select form."""
    identifier = f"{family.name}:{level}:{seed}:{form}"
    draw = Draw(f"{family.name}:{level}:{seed}", level)
    for _ in range(_MOST_DRAWS):
        data = {key: value for key, value in family.make(draw).items() if value != []}
        form = "mcq" if form == "multiple-select" and len(data["find"]) < 2 else form
        find = data["find"] if form in ("conventional", "multiple-select") else data["find"][:1]
        file = problem_file({"kind": data["kind"], "title": family.title, **data, "find": find})
        try:
            targets = Targets(replace(problem_from(parse_document(file)), is_generated=True), [])
        except ProblemError:
            continue
        diagnoser = Diagnoser(targets)
        if not _is_sound(targets, diagnoser):
            continue
        entry = Entry(identifier, "computed", family.topic, exams_for(family.topic), level, family.title)
        if form == "mcq":
            entry = replace(entry, options=value_options(targets, diagnoser, draw))
        elif form == "multiple-select":
            options, answer, explanation = statements(targets, diagnoser, draw)
            entry = replace(entry, type=form, options=options, answer=answer, explanation=explanation)
        return Question(identifier, family.name, form, entry, targets.problem, Marker(targets, entry, diagnoser), file)
    raise ProblemError(f"The family {family.name} gave no sound question for seed {seed}.", "Try another seed.")


def _is_sound(targets: Targets, diagnoser: Diagnoser) -> bool:
    """Stable, not trivial, and such that no slip of method would still give the right answer."""
    name = targets.asked[0]
    right: Expr = targets.value(name).value
    structure = targets.problem.subject
    if right == 0 or (isinstance(structure, Structure) and not structure.floats and Assembly(structure).mechanisms):
        return False
    return not any(
        outcome.slip.telling and is_within(outcome.value, right)
        for outcome in diagnoser.outcomes(name, harmless_too=True)
    )
