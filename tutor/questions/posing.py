"""A problem as a question."""

from dataclasses import replace
from importlib import import_module
from typing import Any

from tutor.model.problem import Problem
from tutor.questions.moving_loads import moving_sentences
from tutor.reading.kinds import KINDS
from tutor.working.prose import Prose, prose, series, written
from tutor.working.recorder import Working
from tutor.working.records import Question

_MOST_IN_WORDS = 4
_MOST_LISTED = 14


def pose(problem: Problem[Any], work: Working) -> Question:
    """A kind's wording is the `pose` of the module here that is named like its reader.

    What is asked takes its symbols and words from the working, so that question and answer agree.
    """
    question: Question = import_module(f"tutor.questions.{KINDS[problem.kind]}").pose(problem)
    if problem.statement:
        return replace(
            question, statement=written(problem.statement) if problem.origin else Prose((problem.statement,))
        )
    statement = question.statement + moving_sentences(problem)
    for quantity, value in problem.such_that:
        statement += work.prose(" It is known that {} is {}.", work[quantity].label, (value, quantity.dimension))
    asked = []
    for answer in work.answers:
        in_words = answer.words and len(work.answers) <= _MOST_IN_WORDS and answer.quantity.name != "symbol"
        label = prose("whether it is stable") if answer.quantity.name == "stable" else Prose((answer.value.label,))
        asked.append(prose("the {} {}", answer.words, label) if in_words else label)
    if len(asked) > _MOST_LISTED and not problem.find:
        asked = [prose("the forces in it")]
    return replace(question, given=statement, statement=statement + prose(" Find {}.", series(asked)))
