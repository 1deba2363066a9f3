"""The Python API. Import it from `tutor`."""

from collections.abc import Mapping, Sequence
from dataclasses import fields, replace
from os import PathLike, fspath
from os.path import exists
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sympy import Expr

from tutor.errors import ProblemError
from tutor.hand_methods.choice import applicable
from tutor.model.problem import Problem
from tutor.reading.decoding import read_file
from tutor.reading.nodes import Node
from tutor.reading.problems import read_problem
from tutor.render.formats import render
from tutor.study.bank.catalogue import find_entry, not_found
from tutor.study.bank.loading import problem_of
from tutor.study.solving import solution_of
from tutor.working.solution import WorkedSolution

if TYPE_CHECKING:
    from tutor.study.marking.results import Marking


class Solution:
    """A worked solution that has passed its self-check."""

    def __init__(self, worked: WorkedSolution) -> None:
        self._worked = worked

    @property
    def answers(self) -> dict[str, Expr]:
        """Exact values in the problem's units, keyed as typed in `find`."""
        return {str(answer.quantity): answer.value.value for answer in self._worked.answers}

    @property
    def method(self) -> str:
        return self._worked.method

    @property
    def verified(self) -> bool:
        return self._worked.verified

    def render(self, format: str = "text") -> Any:
        """A string of text, json, markdown, html or latex; or the bytes of a pdf."""
        return render(self._worked, format)

    def __str__(self) -> str:
        return str(self.render())

    def __repr__(self) -> str:
        return f"<Solution by {self.method}: {self.answers}>"

    def _repr_markdown_(self) -> str:
        return str(self.render("markdown"))


class _Posed(Problem[Any]):
    """A problem that shows itself as a question, in words and a figure."""

    def __repr__(self) -> str:
        return f"<Problem: {self.title or self.kind}>"

    def _repr_markdown_(self) -> str:
        try:
            return str(render(solution_of(self), "markdown", question_only=True))
        except ProblemError:  # Solving it will give the cause.
            return f"A {self.kind} that the tutor cannot solve as it stands."


def _posed(problem: Problem[Any]) -> Problem[Any]:
    return _Posed(**{each.name: getattr(problem, each.name) for each in fields(problem)})


def load(source: str | PathLike[str]) -> Problem[Any]:
    """The problem in a file, or the one with this id: the bank's, or a fresh question's."""
    return _posed(_problem_named(fspath(source)))


def _problem_named(name: str) -> Problem[Any]:
    if exists(name):
        return read_problem(read_file(Path(name)))
    if name.count(":") == 3:
        from tutor.study.practice.questions import question_named

        question = question_named(name)
        return replace(question.problem, origin=question.entry)
    entry = find_entry(name)
    if entry is None:
        raise not_found(name, "file or bank problem")
    return problem_of(entry)


def loads(text: str) -> Problem[Any]:
    """The problem in the text of a problem file."""
    return _posed(read_problem(text))


def solve(problem: Problem[Any], method: str | None = None, layout: str | None = None) -> Solution:
    """By the named method; else by the problem's own; else by the one that an examiner would expect.

    `layout` is "coordinates" or "transformation", for the matrix methods.
    """
    if layout is not None:
        chosen = Node(layout, 0, "layout").choice(("coordinates", "transformation"))
        problem = replace(problem, options=tuple({**dict(problem.options), "layout": chosen}.items()))
    return Solution(solution_of(problem, method))


def methods(problem: Problem[Any]) -> list[str]:
    """The names of the methods that apply."""
    return applicable(problem)


def check(
    problem: Problem[Any], answers: Mapping[str, object] | Sequence[object] | str, method: str | None = None
) -> "Marking":
    """Mark answers by name, or one answer alone. The result has `correct`, `results` and `render`."""
    from tutor.study.marking.marking import mark

    return mark(problem, answers, method)
