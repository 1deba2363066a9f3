"""The right value of each thing that a student names."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from sympy import Expr, MatrixBase, Symbol

from tutor.algebra.exact import symbol
from tutor.errors import ProblemError
from tutor.hand_methods.choice import alternatives
from tutor.hand_methods.solving import work_out
from tutor.kinds.finding import reader_for
from tutor.kinds.problem_files import asking
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.notation.unicode import to_unicode
from tutor.reading.answers import Expected
from tutor.reading.names import find_joint
from tutor.reading.nodes import suggestion
from tutor.reading.structure_quantities import bending_moment_for
from tutor.working.detail import EXAM, FULL
from tutor.working.selecting import steps_at
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


class Targets:
    """A name may be an answer, any named value of the working, or a further quantity that the working can reach."""

    def __init__(self, problem: Problem[Any], names: list[str], method: str | None = None) -> None:
        """With no method named, a value that the usual method lacks is looked for in the others."""
        try:
            self._look_up(problem, names, method)
        except ProblemError:
            if method or not names or not self._found_by_another_method(problem, names):
                raise

    def _found_by_another_method(self, problem: Problem[Any], names: list[str]) -> bool:
        """The more usual first. Those that answer a different question, as plastic analysis does, are left out."""
        for method in alternatives(problem, ""):
            with suppress(ProblemError):
                self._look_up(problem, names, method)
                return True
        return False

    def _look_up(self, problem: Problem[Any], names: list[str], method: str | None) -> None:
        self.problem = problem
        self.solution = work_out(problem, method)
        self.at_the_roots: dict[str, Value] = {}  # Values of an inverse problem that the student gives in numbers.
        self.asked = [str(answer.quantity) for answer in self.solution.answers]
        self._keys = {str(answer.quantity): answer.value.name for answer in self.solution.answers}
        self._quantities = {answer.value.name: answer.quantity for answer in self.solution.answers}
        self.printed_names = {name: meant for name in names if (meant := self._answer_printed_as(name))}
        names = [self.printed_names.get(name, name) for name in names]
        self.stand_ins = self._bending_moments([*self.asked, *names])
        names = [*names, *(other for others in self.stand_ins.values() for other in others)]
        further = [
            self._quantity(name) for name in names if name not in self._keys and name not in self.solution.values
        ]
        by_text = {}
        if any(quantity.key not in self.solution.values for quantity in further):
            self._solve_again_with(further)
            by_text = {str(answer.quantity): answer.value.name for answer in self.solution.answers}
        self._keys |= {str(quantity): by_text.get(str(quantity), quantity.key) for quantity in further}

    def _answer_printed_as(self, name: str) -> str | None:
        """A student copies the symbol on the page, such as σ_max for stress_max. A true name always comes first."""
        alike = [answer for answer in self.solution.answers if to_unicode(answer.value.label) == name]
        if len(alike) != 1 or name in self._keys or name in self.solution.values:
            return None
        if self.solution.cases:
            return str(alike[0].quantity)
        with suppress(ProblemError):
            reader_for(self.problem).formal(name)
            return None
        return str(alike[0].quantity)

    def _solve_again_with(self, further: list[Quantity]) -> None:
        find = self.problem.find or tuple(filter(self._is_readable, self._quantities.values()))
        widened = asking(self.problem, [str(quantity) for quantity in further])
        self.problem = replace(widened, find=tuple({str(each): each for each in (*find, *further)}.values()))
        self.solution = work_out(self.problem, self.solution.method)

    def _quantity(self, name: str) -> Quantity:
        try:
            return asking(self.problem, [name]).find[0]
        except ProblemError as error:
            hint = suggestion(name, list(self.solution.values))
            raise ProblemError(error.cause, hint if hint.startswith("Did you") else error.fix) from None

    def _bending_moments(self, names: list[str]) -> dict[str, list[str]]:
        """At a pin or roller M_B is the reaction, 0. But students give that name to the bending moment there."""
        structure = self.problem.subject
        if not isinstance(structure, Structure):
            return {}
        hinged = [joint for joint in structure.places if structure.turns_freely_at(joint)]
        joints = {name: find_joint(name.removeprefix("M_"), hinged) for name in names if name.startswith("M_")}
        found = {}
        for name, joint in joints.items():
            if joint and bending_moment_for(structure, joint):
                found[name] = [f"moment at {joint}"]
                if structure.kind == "beam" and structure.couple_at(joint) != 0:  # It has a value on each side.
                    found[name].append(f"BM_left@{joint}")
        return found

    def _is_readable(self, quantity: Quantity) -> bool:
        """A usual answer may be about a merged span, which the problem itself does not name."""
        subject = self.problem.subject
        return not (
            isinstance(subject, Structure) and quantity.end and quantity.end not in subject.ends_at[quantity.end.near]
        )

    def key(self, name: str) -> str:
        return self._keys.get(name, name)

    def value(self, name: str, solution: WorkedSolution | None = None) -> Value:
        if solution is None and name in self.at_the_roots:
            return self.at_the_roots[name]
        solution = solution or self.solution
        answers = {answer.value.name: answer.value for answer in solution.answers}
        return answers.get(self.key(name)) or solution.values[self.key(name)]

    @property
    def roots(self) -> dict[Symbol, Expr]:
        """What an inverse problem's unknowns came to."""
        answers = [each for answer in self.solution.answers for each in (answer, *answer.parts)]
        found = [answer for answer in answers if answer.quantity.name == "symbol" and self.problem.such_that]
        return {symbol(answer.quantity.key): answer.value.value for answer in found}

    def textbook_value(self, name: str) -> Value | None:
        """The books' approximation to an answer, which is also right."""
        return next((each.textbook for each in self.solution.answers if each.value.name == self.key(name)), None)

    def step_of(self, name: str) -> str:
        """As the worked solution numbers it."""
        for detail, which in ((EXAM, ""), (FULL, " of the full solution")):
            for number, step in enumerate(steps_at(self.solution, detail), start=1):
                if self.key(name) in step.names:
                    return f"step {number} ({step.title}){which}"
        return ""

    def expecting(self, name: str) -> Expected:
        value = self.value(name)
        form = _form_of(value.value)
        signs = dict(zip(value.sense or (), (1, -1), strict=False)) | self._bending_signs(self.key(name))
        symbols = frozenset(self.problem.symbols | value.value.free_symbols)
        under = value.value.as_numer_denom()[1].free_symbols if form == "value" else symbols
        divisors = frozenset(symbol.name[0] for symbol in under)
        return Expected(value.dimension, self.problem.units, symbols, signs, form, dict(self.problem.lets), divisors)

    def _bending_signs(self, key: str) -> dict[str, int]:
        """An end moment may be called hogging or sagging; which is clockwise depends on the end."""
        structure = self.problem.subject
        if not isinstance(structure, Structure):
            return {}
        for member in structure.members:
            flipped = structure.ordering.sample(member.chord.x) < 0
            for end, sagging in zip(member.ends, (-1, 1) if flipped else (1, -1), strict=True):
                sole = len(structure.ends_at[end.near]) == 1
                if key in (f"M_{end}", f"FEM_{end}") or (sole and key == f"M_{end.near}"):
                    return {"sagging": sagging, "hogging": -sagging}
        return {}


def _form_of(value: Expr) -> str:
    if isinstance(value, MatrixBase):
        return "matrix"
    return "value" if isinstance(value, Expr) else "truth"
