"""A finished, checked piece of working."""

from collections.abc import Callable, Mapping
from dataclasses import field, replace
from typing import Any

from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.readonly import readonly
from tutor.working.prose import Prose
from tutor.working.records import Answer, Question, Step
from tutor.working.terms import Value


@readonly
class WorkedSolution:
    problem: Problem[Any]
    question: Question
    method: str
    method_title: str
    choice: str  # Why this method, where the problem named none.
    steps: tuple[Step, ...]
    values: dict[str, Value]  # In the order they were found.
    answers: tuple[Answer, ...]
    route: str  # What it was checked against.
    compared: int  # How many values were. None are, when some were overridden.
    remark: str = ""  # On the check.
    remarks: tuple[Prose, ...] = ()  # On what was asked. Those on how the file was read are the problem's own.
    quantities: Mapping[str, Quantity] = field(default_factory=dict)  # What some of the values are.
    cases: "Mapping[str, WorkedSolution]" = field(default_factory=dict)  # If the question has several, by name.
    is_approximate: bool = False  # Whether the method is.
    carry_on: "Callable[[], WorkedSolution] | None" = None  # Works and checks the follow-up, if that is still to do.

    def in_full(self) -> "WorkedSolution":
        return replace(self.carry_on(), question=self.question) if self.carry_on else self

    @property
    def verified(self) -> bool:
        return self.compared > 0
