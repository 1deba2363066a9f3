"""Several cases stated as one question. What they share is said once."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from tutor.algebra.exact import symbol
from tutor.errors import listed
from tutor.kinds.registry import kind_named
from tutor.model.cases import Case, Cases
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.notation.markup import Markup, Script
from tutor.notation.unicode import to_unicode
from tutor.working.joining import symbol_in
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Answer, Question

_NUMBERS = ("one", "two", "three", "four", "five", "six", "seven", "eight")
_ORDINARY_WORDS = re.compile(r"(?:It|Its|The|There|Take|A|An|Each|Both|All|Every|Use) ")


def pose(problem: Problem[Cases]) -> Question:
    """Before anything is worked, only the first case is drawn."""
    first = problem.subject.cases[0].problem
    return kind_named(first.kind).pose(first)


def title_of(whole: Cases) -> str:
    """Such as "Column: two cases"."""
    kinds = listed(dict.fromkeys(case.problem.kind.replace("-", " ") for case in whole.cases))
    count = len(whole.cases)
    return f"{kinds.capitalize()}: {_NUMBERS[count - 1]} {whole.noun}{'s' if count > 1 else ''}"


def with_symbols_for_what_it_borrows(case: Case, labels: Mapping[Quantity, Markup]) -> Problem[Any]:
    """As the question states it. A number would give away the answer to an earlier part."""
    names = {
        each.symbol: _as_a_name(labels[each.quantity]) if each.quantity in labels else "Q" for each in case.borrowed
    }
    return case.problem.with_symbols({stand_in: symbol(name) for stand_in, name in names.items()})


def _as_a_name(label: Markup) -> str:
    found = symbol_in(label) or label
    if isinstance(found, Script) and found.below:
        return f"{to_unicode(found.base)}_{to_unicode(found.below)}"
    return to_unicode(found)


def as_one_question(whole: Cases, questions: Mapping[str, Question]) -> Question:
    told = {name: _sentences(question.statement) for name, question in questions.items()}
    first = next(iter(told.values()))
    alike = len({case.problem.kind for case in whole.cases}) == 1 and whole.noun == "case"
    shared = [each for each in first if alike and all(each in sentences for sentences in told.values())]
    if any(all(each in shared for each in sentences) for sentences in told.values()):
        shared = []  # Nothing would be left to say of that case.
    opening = [each for each, common in zip(first, shared, strict=False) if each == common]
    parts = list(opening)
    for name, sentences in told.items():
        own = [each for each in sentences if each not in shared]
        parts.append(Prose((f"{whole.heading(name)}: ",)) + series(own, " ", " "))
    if closing := [each for each in shared if each not in opening]:
        parts += [Prose(("In each case, ",)) + _uncapitalised(closing[0]), *closing[1:]]
    by_kind = {case.problem.kind: questions[case.name] for case in whole.cases}
    return Question(series(parts, " ", " "), Prose(), signs_for=partial(_signs, whole, by_kind))


def _sentences(text: Prose) -> list[Prose]:
    sentences: list[list[str | Markup]] = [[]]
    for part in text.parts:
        if not isinstance(part, str):
            sentences[-1].append(part)
        elif sentences[-1] and isinstance(last := sentences[-1][-1], str):
            sentences[-1][-1] = last + part
        else:
            sentences[-1].append(part)
        if isinstance(last := sentences[-1][-1], str):
            sentences[-1][-1], *later = re.split(r"(?<=\.) +", last)
            sentences += [[each] for each in later]
    return [Prose(tuple(part for part in parts if part != "")) for parts in sentences if any(parts)]


def _uncapitalised(sentence: Prose) -> Prose:
    first, *rest = sentence.parts
    if isinstance(first, str) and _ORDINARY_WORDS.match(first):
        first = first[0].lower() + first[1:]
    return Prose((first, *rest))


def _signs(whole: Cases, by_kind: Mapping[str, Question], shown: Collection[Quantity]) -> Prose:
    sentences: list[Prose] = []
    for kind, question in by_kind.items():
        own = [each.of for each in shown if each.name == "case" and each.of and whole[each.index].problem.kind == kind]
        signs_for: Callable[[Collection[Quantity]], Prose] | None = question.signs_for
        sentences += _sentences(signs_for(own) if signs_for else question.signs)
    return series(list(dict.fromkeys(sentences)), " ", " ")


def with_meanings(question: Question, case: Case, found: Mapping[Quantity, Answer]) -> Question:
    """It says what each borrowed symbol is."""
    meanings = []
    for each in case.borrowed:
        if answer := found.get(each.quantity):
            what = f"{answer.words}, of which only the size counts" if each.is_a_size else answer.words
            meanings.append(prose("{} is the {}", symbol(_as_a_name(answer.value.label)), what))
    if not meanings:
        return question
    return replace(question, statement=question.statement + prose(" Here {}.", series(list(dict.fromkeys(meanings)))))


def asked_of_cases(whole: Cases, answers: list[Answer]) -> list[Prose]:
    """What is asked of several cases alike is said once."""
    numbers: dict[str, list[int]] = {}
    for case in whole.cases:
        own = [answer.parts[0] for answer in answers if answer.quantity.index == case.name]
        for words in dict.fromkeys(answer.words for answer in own):
            numbers.setdefault(words, []).append(whole.number(case.name))
    alike: dict[str, list[str]] = {}
    for words, which in numbers.items():
        where = f"{whole.noun}{'s' if which[1:] else ''} {listed(which)}"
        alike.setdefault(f"each {whole.noun}" if len(which) == len(whole.cases) else where, []).append(f"the {words}")
    return [Prose((f"{listed(whats)} in {where}",)) for where, whats in alike.items()]
