"""The Python API. Import it from `tutor`."""

from dataclasses import replace
from difflib import get_close_matches
from os import PathLike, fspath
from os.path import exists
from pathlib import Path
from typing import Any

from sympy import Expr

from tutor.errors import ProblemError
from tutor.hand_methods.choice import applicable
from tutor.hand_methods.solving import work_out
from tutor.model.problem import Problem
from tutor.reading.decoding import read_file
from tutor.reading.nodes import Node
from tutor.reading.problems import read_problem
from tutor.render.formats import render
from tutor.study.bank import bank_problem, entry_files
from tutor.working.solution import WorkedSolution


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

    def render(self, format: str = "text") -> str:
        """As text, json, markdown or html."""
        return render(self._worked, format)

    def __str__(self) -> str:
        return self.render()

    def __repr__(self) -> str:
        return f"<Solution by {self.method}: {self.answers}>"

    def _repr_markdown_(self) -> str:
        return self.render("markdown")


def load(source: str | PathLike[str]) -> Problem[Any]:
    """The problem in a file, or the one with this id in the bank."""
    name = fspath(source)
    if exists(name):
        return read_problem(read_file(Path(name)))
    if problem := bank_problem(name):
        return problem
    near = get_close_matches(name, entry_files(), n=1, cutoff=0.8)
    raise ProblemError(f"There is no file or bank problem '{name}'.", f"Did you mean {near[0]}?" if near else "")


def loads(text: str) -> Problem[Any]:
    """The problem in the text of a problem file."""
    return read_problem(text)


def solve(problem: Problem[Any], method: str | None = None, layout: str | None = None) -> Solution:
    """By the named method; else by the problem's own; else by the one that an examiner would expect.

    `layout` is "coordinates" or "transformation", for the matrix methods.
    """
    if layout is not None:
        chosen = Node(layout, 0, "layout").choice(("coordinates", "transformation"))
        problem = replace(problem, options=tuple({**dict(problem.options), "layout": chosen}.items()))
    return Solution(work_out(problem, method))


def methods(problem: Problem[Any]) -> list[str]:
    """The names of the methods that apply."""
    return applicable(problem)
