"""Hints, and the values that guided mode asks for in turn."""

from dataclasses import dataclass, replace

from sympy import Expr

from tutor.notation.arranging import is_variable
from tutor.render.document import WrittenStep, document_of
from tutor.render.parts import Line, Text
from tutor.study.practice.questions import Question
from tutor.working.prose import Prose
from tutor.working.solution import WorkedSolution

_FORMULAS_IN_A_HINT = 4


@dataclass(frozen=True)
class Prompt:
    name: str
    step: str
    text: Prose


def _leading_to(solution: WorkedSolution, names: list[str]) -> set[str]:
    needed = set()
    waiting = list(names)
    while waiting:
        if (name := waiting.pop()) not in needed and name in solution.values:
            needed.add(name)
            waiting += solution.values[name].sources
    return needed


def answer_names(question: Question) -> list[str]:
    answers = question.solution.answers
    return [answer.value.name for answer in (answers[:1] if question.form in ("numerical", "mcq") else answers)]


def hints(question: Question) -> list[WrittenStep]:
    """For each step on the way: first what to do, then its working. The working of the last step is held back."""
    solution = question.solution
    finals = set(answer_names(question))
    found = []
    for step in document_of(solution).steps if solution.answers else ():
        sentence = next((part for part in step.parts if isinstance(part, Text) and part.kind == "paragraph"), None)
        gives_answer = not finals.isdisjoint(step.names)
        # A sentence inside the last step may already hold the answer; the one that opens it never does.
        opening = [sentence] if sentence and sentence is step.parts[0] else []
        found.append(replace(step, parts=[*opening, *_formulas(step)]))
        if gives_answer:
            break
        found += [replace(step, parts=[part for part in step.parts if part not in found[-1].parts])]
    return [hint for index, hint in enumerate(found) if hint.parts or index % 2 == 0]


def _formulas(step: WrittenStep) -> list[Line]:
    """The step's first few formulas, with nothing put into them."""
    worked = [part for part in step.parts if isinstance(part, Line) and part.name and len(part.forms) > 2]
    return [Line(line.left, line.forms[:1], line.reason) for line in worked[:_FORMULAS_IN_A_HINT]]


def prompts(question: Question) -> list[Prompt]:
    """The named numbers that the answer rests on, in the order of the working. Zeros and mere copies are left out."""
    solution = question.solution
    finals = answer_names(question)
    needed = _leading_to(solution, finals)
    found = []
    for step in document_of(solution).steps:
        reasons = {part.name: part.reason for part in step.parts if isinstance(part, Line)}
        for name in step.names:
            if name in finals or (name in needed and _takes_work(solution, name) and _is_introduced(name, reasons)):
                text = Prose((solution.values[name].label,))
                if reason := reasons.get(name):
                    text = reason + ": " + text
                found.append(Prompt(name, step.title, text))
    return found


def _takes_work(solution: WorkedSolution, name: str) -> bool:
    value = solution.values[name]
    is_a_copy = len(value.sources) == 1 and solution.values[value.sources[0]].value == value.value
    return _is_plain(value.value) and not is_a_copy


def _is_plain(value: Expr) -> bool:
    return (
        isinstance(value, Expr) and not value.is_Matrix and value != 0 and not any(map(is_variable, value.free_symbols))
    )


def _is_introduced(name: str, lines: dict[str, Prose]) -> bool:
    """It has a line of its own, or is a table entry that a student knows by its symbol."""
    return name in lines or name.rpartition(".")[2].startswith(("DF_", "M_", "F_", "a_"))
