"""A problem as a question."""

from dataclasses import replace
from typing import Any

from tutor.kinds.registry import kind_named
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.notation.markup import Markup
from tutor.notation.unicode import to_unicode
from tutor.questions.moving_loads import moving_sentences, with_moving_load
from tutor.working.naming import label_of, words_for
from tutor.working.prose import Prose, prose, series, written
from tutor.working.recorder import Working
from tutor.working.records import Question

_MOST_IN_WORDS = 4
_MOST_LISTED = 14


def pose(problem: Problem[Any], work: Working) -> Question:
    """What is asked takes its symbols and words from the working, so that question and answer agree."""
    question = kind_named(problem.kind).pose(problem)
    question = replace(question, figure=with_moving_load(question.figure, problem))
    if problem.statement:
        return replace(
            question, statement=written(problem.statement) if problem.origin else Prose((problem.statement,))
        )
    statement = question.statement + moving_sentences(problem)
    for quantity, value in problem.such_that:
        if isinstance(value, Quantity):
            statement += work.prose(" It is known that {} = {}.", work[quantity].label, work[value].label)
        else:
            statement += work.prose(" It is known that {} is {}.", work[quantity].label, (value, quantity.dimension))
    return replace(question, given=statement, statement=statement + prose(" Find {}.", series(_asked(problem, work))))


def _asked(problem: Problem[Any], work: Working) -> list[Prose]:
    """The ordinates of an influence line are asked for as the line, unless the problem names them."""
    ordinates = [a for a in work.answers if a.quantity.name == "IL" and a.quantity not in problem.find]
    ordinates += [a for a in work.answers if a.quantity.name == "IL" and a.quantity.at is None]
    lines = dict.fromkeys(answer.quantity.of for answer in ordinates if answer.quantity.of)
    asked = [prose("the influence line for {}", _named(words_for(line), label_of(line))) for line in lines]
    others = [answer for answer in work.answers if answer not in ordinates]
    if len(others) > _MOST_LISTED and not problem.find:
        return [prose("the forces in it")]
    for answer in others:
        in_words = len(others) <= _MOST_IN_WORDS and answer.quantity.name != "symbol"
        named = _named(answer.words * in_words, answer.value.label)
        asked.append(prose("whether it is stable") if answer.quantity.name == "stable" else named)
    return asked


def _named(words: str, label: Markup) -> Prose:
    """The symbol follows in brackets, unless it has brackets or words of its own."""
    text = to_unicode(label)
    if not words:
        return Prose((label,))
    if "(" in text and " at " in words:  # The words have said where.
        return prose("the {}", words)
    if text.startswith((words, "IL for")):
        return prose("the ordinate of the {}" if text.startswith("IL") else "the {}", label)
    return prose("the {} {}" if "(" in text else "the {} ({})", words, label)
