"""A problem as a question."""

from collections.abc import Sequence
from dataclasses import replace
from importlib import import_module
from typing import Any

from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.reading.kinds import KINDS
from tutor.working.naming import label_of
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Question


def pose(problem: Problem[Any], asked: Sequence[Quantity] = ()) -> Question:
    """A kind's wording is the `pose` of the module here that is named like its reader."""
    question: Question = import_module(f"tutor.questions.{KINDS[problem.kind]}").pose(problem)
    if problem.statement:
        return replace(question, statement=Prose((problem.statement,)))
    labels = [Prose((label_of(quantity),)) for quantity in problem.find or asked]
    if not labels or len(labels) > 12 and not problem.find:
        return question
    return replace(question, statement=question.statement + prose(" Find {}.", series(labels)))
