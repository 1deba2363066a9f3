"""The Python API. Import it from `tutor`."""

from collections.abc import Mapping, Sequence
from dataclasses import fields, replace
from os import PathLike, fspath
from os.path import exists
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sympy import Expr

from tutor.errors import ProblemError
from tutor.hand_methods.listing import solvable
from tutor.kinds.problem_files import read_problem
from tutor.model.problem import Problem
from tutor.reading.decoding import read_file
from tutor.reading.nodes import Node
from tutor.render.formats import render
from tutor.study.bank.catalogue import find_entry, not_found
from tutor.study.bank.loading import problem_of
from tutor.study.solving import solution_of
from tutor.working.solution import WorkedSolution

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from tutor.diagrams import Diagram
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

    def render(self, format: str = "text", detail: str | None = None) -> Any:
        """The question, the working and the answers.

        Args:
            format: "text", "json", "markdown", "html", "latex" or "pdf".
            detail: "brief", "exam" or "full". By default "exam"; but for JSON "full", which holds every named value.

        Returns:
            A string; or bytes, for a PDF.
        """
        return render(self._worked, format, detail=detail)

    def diagram(self, name: str, /, **sizes: object) -> "Diagram":
        """A diagram as two numpy arrays: `x, moments = solution.diagram("BM")`.

        Args:
            name: "BM", "SF", "AF", "deflection" or "slope"; for one member, "BM_AB" and the like; or an influence
                line, such as "IL(V_A)". An arch, cable or ring beam has the quantities that vary along it.
                With cases, put the case's name first: "fixed.BM".
            sizes: Values for any symbols in the diagram, as in `L=6, w="10 kN/m"`.

        Returns:
            The places and the values there, in the problem's units and signs. At a jump the place is repeated.
        """
        from tutor.diagrams import diagram

        return diagram(*self._of_a_case(name), sizes)

    def plot(self, name: str, /, ax: "Axes | None" = None, **sizes: object) -> "Axes":
        """Draw a diagram with matplotlib. A frame's is drawn on the frame, unless one member is named.

        Args:
            name: As for `diagram`.
            ax: The axes to draw on. By default, those of a new figure.
            sizes: As for `diagram`.

        Returns:
            The axes.
        """
        from tutor.diagrams import plot

        return plot(*self._of_a_case(name), ax, sizes)

    def _of_a_case(self, name: str) -> tuple[WorkedSolution, str]:
        """The solution that has the diagram, and its name there."""
        cases = self._worked.cases
        case, _, rest = name.partition(".")
        if cases and case not in cases:
            raise ProblemError("Each case has its own diagrams.", f"Name the case, as in '{next(iter(cases))}.BM'.")
        return (cases[case], rest) if cases else (self._worked, name)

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
    """Read a problem from a file, or fetch it by its id.

    Args:
        source: A path; the id of a bank problem, such as "workbook/6.C1"; or that of a fresh question.

    Raises:
        ProblemError: If there is no such problem, or its file cannot be used.
    """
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
    """Read a problem from text.

    Args:
        text: What a problem file would hold.

    Raises:
        ProblemError: If the text cannot be used. The message names the line and the cause.
    """
    return _posed(read_problem(text))


def read_question(text: str) -> str:
    """Read a question as it is printed, in words.

    Args:
        text: One question, of at most 2,000 characters, that needs no figure.

    Returns:
        The text of its problem file, for `loads`. Whatever was assumed is among its `remarks`.

    Raises:
        ProblemError: If something is missing, or was not understood. The message quotes it.
    """
    from tutor.words.reader import read_words

    return read_words(text).file


def solve(problem: Problem[Any], method: str | None = None, layout: str | None = None) -> Solution:
    """Work a problem by a hand method, and check the answers.

    Args:
        problem: From `load` or `loads`.
        method: One of the names that `methods` gives. By default, the problem's own, or else the shortest
            for what is asked.
        layout: "coordinates" or "transformation", for the matrix methods.

    Raises:
        ProblemError: If the method does not apply, or the problem has no answer.
        SelfCheckError: If the tutor has a fault, so that no answer can be trusted.
    """
    if layout is not None:
        chosen = Node(layout, 0, "layout").choice(("coordinates", "transformation"))
        problem = replace(problem, options=replace(problem.options, layout=chosen))
    return Solution(solution_of(problem, method))


def methods(problem: Problem[Any]) -> list[str]:
    """The names of the methods that can solve a problem.

    Args:
        problem: From `load` or `loads`.
    """
    return solvable(problem)


def check(
    problem: Problem[Any], answers: Mapping[str, object] | Sequence[object] | str, method: str | None = None
) -> "Marking":
    """Mark a student's answers, and name the slip behind a wrong one.

    Args:
        problem: From `load` or `loads`.
        answers: One answer; a list, in the order asked; or a mapping by name, such as `{"M_BA": "2.74 kN m"}`.
        method: The method whose working the names belong to, if it is not the usual one.

    Returns:
        A marking, with `correct`, `results` and `render`.

    Raises:
        ProblemError: If an answer cannot be read. That is never marked as wrong.
    """
    from tutor.study.marking.marking import mark

    return mark(problem, answers, method)
