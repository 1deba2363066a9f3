"""A problem as a question."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import groupby
from typing import Any

from sympy import Expr

from tutor.errors import listed
from tutor.kinds.asking import in_words, plural, with_symbol
from tutor.kinds.case_question import as_one_question, asked_of_cases, with_meanings, with_symbols_for_what_it_borrows
from tutor.kinds.registry import kind_named
from tutor.model.cases import CASES, Cases, of_case
from tutor.model.problem import Problem
from tutor.model.quantities import Formula, Quantity
from tutor.model.structure import Member, Structure
from tutor.notation.markup import Markup, Word
from tutor.questions.moving_loads import moving_sentences, with_moving_load
from tutor.steps.data import as_typed
from tutor.working.naming import words_for
from tutor.working.places import says_where, with_place
from tutor.working.prose import Prose, prose, series, written
from tutor.working.recorder import Working
from tutor.working.records import Answer, Question

Labels = Callable[[Quantity], Markup]
_MOST_WITH_SYMBOLS = 4
_MOST_LISTED = 14
_DIAGRAMS = {"SF": "shear force", "BM": "bending moment"}
_UNITS_IN_WORDS = {"°": "in degrees", "rad": "in radians", "%": "as a percentage"}


def pose(problem: Problem[Any], work: Working) -> Question:
    """What is asked takes its symbols and words from the working, so that question and answer agree."""
    question = _given(problem, work, lambda quantity: work[quantity].label)
    if problem.such_that and isinstance(problem.subject, Structure):  # The working knows the solved proportions.
        solved = _given(problem.knowing(work.ordering), work, lambda quantity: work[quantity].label)
        question = replace(question, figure=solved.figure)
    unknowns = [words for _, words in problem.symbol_words]
    if problem.such_that and problem.method == "statics" and len(unknowns) == len(problem.such_that):
        question = replace(question, title=f"Finding the {listed(dict.fromkeys(unknowns))}")
    if problem.statement:
        return replace(
            question, statement=written(problem.statement) if problem.origin else Prose((problem.statement,))
        )
    given, asked = map(_with_bare_names, (question.statement, _what_is_asked(problem, work)))
    return replace(question, given=given, statement=given + asked)


def _with_bare_names(text: Prose) -> Prose:
    """A name such as "Poisson's ratio" takes no "the"."""
    parts: list[Any] = []
    for is_text, run in groupby(text.parts, key=lambda part: isinstance(part, str)):
        alike = list(run)
        parts += [re.sub(r"\b[Tt]he (?=[A-Z]\w+'s )", "", "".join(map(str, alike)))] if is_text else alike
    return Prose(tuple(parts))


def _given(problem: Problem[Any], work: Working, label_of: Labels) -> Question:
    """All but what is asked."""
    if problem.kind == CASES:
        question = _of_cases(problem, work)
    else:
        question = kind_named(problem.kind).pose(problem)
        statement, figure = question.statement + moving_sentences(problem), with_moving_load(question.figure, problem)
        question = replace(question, statement=statement, figure=figure)
    statement = question.statement
    uses_areas = problem.method == "cantilever-method" and isinstance(problem.subject, Structure)
    if uses_areas and not any(map(_has_an_area, problem.subject.members)):
        statement += " The columns have equal areas."
    for quantity, value in problem.such_that:
        statement += _condition(problem, label_of, quantity, value)
    return replace(question, statement=statement)


def _has_an_area(member: Member) -> bool:
    return member.AE is not None or "A" in dict(member.parts)


def _of_cases(problem: Problem[Cases], work: Working) -> Question:
    labels = {quantity: answer.value.label for quantity, answer in work.of_cases.items()}
    questions = {}
    for case in problem.subject.cases:
        stated = with_symbols_for_what_it_borrows(case, labels)
        if solution := work.cases.get(case.name):
            stated = replace(stated, method=solution.method, find=solution.problem.find)
        question = _given(stated, work, partial(_label_in, work, case.name))
        questions[case.name] = with_meanings(question, case, work.of_cases)
    return as_one_question(problem.subject, questions)


def _label_in(work: Working, case: str, quantity: Quantity) -> Markup:
    value = work.get(of_case(case, quantity))
    return value.label if value else Word(str(quantity))


def _what_is_asked(problem: Problem[Any], work: Working) -> Prose:
    """The sentences that end the question."""
    answers = [answer.parts[0] if answer.quantity.name == "in_unit" else answer for answer in work.answers]
    answers = list({answer.quantity: answer for answer in answers}.values())
    answers = [answer for answer in answers if _diagram_of(answer.quantity) not in problem.diagrams]
    formulas = [answer for answer in answers if answer.quantity.name == "combination"]
    of_cases = [answer for answer in answers if answer.quantity.name == "case" and answer.boxed]
    others = [answer for answer in answers if answer.quantity.name not in ("combination", "case")]
    words = dict(problem.group_words)
    grouped = dict.fromkeys(words[str(answer.quantity)] for answer in others if str(answer.quantity) in words)
    others = [answer for answer in others if str(answer.quantity) not in words]
    phrases = [prose(each) for each in grouped] + (_asked(problem, others) if others else [])
    if of_cases:
        phrases += asked_of_cases(problem.subject, of_cases)
    phrases += [Prose((answer.value.label,)) for answer in formulas]
    text, diagrams = Prose(), _diagrams_asked(problem)
    if phrases:
        text = prose(" Find {}{}", _joined(phrases), _where(formulas))
        text += f", and draw {diagrams}." if diagrams else "."
    elif diagrams:
        text = Prose((f" Draw {diagrams}.",))
    return text + _units_asked(work.answers)


def _diagram_of(quantity: Quantity) -> str:
    """Which one it is a maximum or a minimum of, if any."""
    if quantity.name == "case" and quantity.of:
        return f"{quantity.index}.{_diagram_of(quantity.of)}"
    return quantity.of.key if quantity.of and quantity.name in ("max", "min") else ""


def _diagrams_asked(problem: Problem[Any]) -> str:
    if not problem.diagrams:
        return ""
    cases, _, names = zip(*(each.rpartition(".") for each in problem.diagrams), strict=True)
    text = f"the {listed(_DIAGRAMS[name] for name in dict.fromkeys(names))} diagram{'s' if names[1:] else ''}"
    if problem.kind == CASES:
        text += f" for {listed(problem.subject.called(case) for case in dict.fromkeys(cases))}"
    return text


def _where(formulas: list[Answer]) -> Prose:
    """What the symbols in an expression stand for."""
    parts = {part.quantity: part for answer in formulas for part in answer.parts if part.words}
    meanings, before = [], ""
    for quantity, part in parts.items():
        words, within_its_case = f"the {part.words}", part.parts[0].words if quantity.name == "case" else ""
        if before and within_its_case == before:
            words = "that" + part.words.removeprefix(before)
        if quantity.name != "symbol":
            meanings.append(prose("{} is {}", part.value.label, words))
        before = within_its_case
    return prose(", where {}", series(meanings)) if meanings else Prose()


def _units_asked(answers: list[Answer]) -> Prose:
    converted = [answer for answer in answers if answer.quantity.name == "in_unit"]
    units = [_UNITS_IN_WORDS.get(str(each.quantity.index), f"in {each.quantity.index}") for each in converted]
    if len(converted) == len(answers) and len(set(units)) == 1:
        return prose(" Give the {} {}.", "answers" if converted[1:] else "answer", units[0])
    phrases = [prose("{} {}", answer.value.label, unit) for answer, unit in zip(converted, units, strict=True)]
    return prose(" Give {}.", series(phrases)) if phrases else Prose()


def _condition(problem: Problem[Any], label_of: Labels, quantity: Quantity, value: Quantity | Expr) -> Prose:
    """In words, where there are words for both sides."""
    left = _in_words(problem, quantity)
    if not isinstance(value, Quantity):
        typed = [as_typed(each) for each in problem.conversions_in_conditions if each.value == value]
        amount = typed[0] if typed else (value, quantity.dimension)
        if left:
            return prose(" The {} is {}.", left, amount, units=problem.units)
        return prose(" It is given that {} = {}.", label_of(quantity), amount, units=problem.units)
    is_negated = value.formula is not None and value.formula == Formula("-", value.parts)
    right = _in_words(problem, value.parts[0] if is_negated else value)
    if left and isinstance(value, Quantity) and quantity.name == value.name == "case" and quantity.of == value.of:
        whole = problem.subject
        numbers = listed(whole.number(each.index) for each in (quantity, value))
        return prose(" The {} is the same in {}.", left.rpartition(f" in {whole.noun} ")[0], f"{whole.noun}s {numbers}")
    if left and right:
        return prose(" The {} and the {} are {}.", left, right, "equal in size" if is_negated else "equal")
    return prose(" It is given that {} = {}.", label_of(quantity), label_of(value))


def _in_words(problem: Problem[Any], quantity: Quantity) -> str:
    """Nothing, unless the words alone say which value it is."""
    if quantity.words:
        return quantity.words
    if quantity.name == "case" and quantity.of:
        words = _in_words(problem.subject[quantity.index].problem, quantity.of)
        return words and f"{words} in {problem.subject.called(quantity.index)}"
    declared = kind_named(problem.kind).quantities
    if quantity.name in declared and quantity.at is None and quantity.index is None:
        return declared[quantity.name].words
    if not isinstance(problem.subject, Structure) or quantity.index or quantity.parts:
        return ""
    words = words_for(quantity)
    if problem.kind == "beam" and (quantity.of or quantity).name == "theta":
        words = words.replace("rotation", "slope")
    words = with_place(words, quantity, problem)
    return words if (quantity.of or quantity).at is None or says_where(words) else ""


def _joined(phrases: list[Prose]) -> Prose:
    """Semicolons keep apart phrases that are lists themselves."""
    if any(", " in str(phrase) for phrase in phrases):
        return series(phrases, "; ", "; and ")
    if any(" and " in str(phrase) for phrase in phrases):
        return series(phrases, last=", and ")
    return series(phrases)


def _asked(problem: Problem[Any], answers: list[Answer]) -> list[Prose]:
    """The ordinates of an influence line are asked for as the line, unless the problem names them."""
    wholes = dict.fromkeys(answer.part_of for answer in answers if answer.part_of)
    asked = [prose("the {}", whole.words) for whole in wholes]
    others = [answer for answer in answers if answer.part_of is None and answer.boxed]
    if len(crossings := [answer for answer in others if answer.quantity.name == "contraflexure"]) > 1:
        rest = [answer for answer in others if answer not in crossings]
        return [*asked, *(_asked(problem, rest) if rest else []), prose("the points of contraflexure")]
    if len(others) > _MOST_WITH_SYMBOLS and not problem.find and (groups := _groups(others)):
        return asked + groups
    if together := _at_joints(others):
        return asked + together
    if len(others) > _MOST_WITH_SYMBOLS:
        asked += in_words([answer for answer in others if answer.quantity.name != "stable"], problem.units)
        others = [answer for answer in others if answer.quantity.name == "stable"]
    for answer in others:
        label = (answer.textbook or answer.value).label
        if answer.quantity.name == "stable":
            asked.append(prose("whether it is stable"))
        elif answer.quantity.name in ("largest", "zero_force_members"):
            asked.append(prose("the {}", answer.words))
        elif answer.quantity.name == "symbol" and not answer.words.endswith(("value", "at collapse")):
            asked.append(prose("the {} {}", answer.words, label))
        elif answer.quantity.name == "symbol":
            asked.append(Prose((label,)))
        elif answer.words and (answer.quantity.joint or answer.quantity.end) and answer.quantity.at is None:
            asked.append(prose("the {}", answer.words))  # The words say where, so they need no symbol.
        else:
            asked.append(with_symbol(answer.words, label))
    return asked


def _at_joints(answers: list[Answer]) -> list[Prose]:
    """Such as "the vertical reactions at A and B". Nothing, unless every answer is at a joint or in a member."""
    places: dict[tuple[str, str], list[str]] = {}
    for answer in answers:
        found = re.fullmatch(r"((?!.* along )[a-z -]+?) (at|in) ([A-Z][\w-]*|midspan)", answer.words)
        if found is None or (answer.quantity.at is not None and found[3] != "midspan") or answer.quantity.of:
            return []
        places.setdefault((found[1], found[2]), []).append(found[3])
    phrases = []
    for (what, preposition), names in places.items():
        phrases.append((f"the {plural(what) if len(names) > 1 else what}", f" {preposition} {listed(names)}"))
    if len({where for _, where in phrases}) == 1:  # Only the last need say where.
        phrases = [(what, "") for what, _ in phrases[:-1]] + phrases[-1:]
    return [Prose((what + where,)) for what, where in phrases]


def _groups(answers: list[Answer]) -> list[Prose]:
    """The usual answers of a method, as an examiner asks for them. Nothing, if one of them has no such group."""
    groups = [_group_of(answer.quantity) for answer in answers]
    if all(groups):
        return [prose(words) for words in dict.fromkeys(groups)]
    return [prose("the forces in it")] if len(answers) > _MOST_LISTED else []


def _group_of(quantity: Quantity) -> str:
    if quantity.name in ("V", "H", "M") and quantity.joint:
        return "the reactions"
    if quantity.end and quantity.at is None:
        return {"M": "the end moments", "F": "the forces in the members"}.get(quantity.name, "")
    name = (quantity.of or quantity).name
    if quantity.name in ("max", "min"):
        return {"BM": "the maximum bending moments", "SF": "the maximum shear forces"}.get(name, "")
    return {"BM": "the bending moments", "SF": "the shear forces"}.get(quantity.name, "")
