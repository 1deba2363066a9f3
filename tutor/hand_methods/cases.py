"""A question in several cases. Each is solved and checked alone, and then written under its own heading.

A symbol that has different values in different cases takes its case's number as a subscript.
"""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import symbol
from tutor.algebra.ordering import Ordering
from tutor.algebra.roots import without_nested_roots
from tutor.errors import ProblemError, listed
from tutor.hand_methods.registry import methods_for
from tutor.hand_methods.solving import work_to_the_answer
from tutor.kinds.case_finding import in_case
from tutor.model.cases import Case, Cases, of_case
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.notation.markup import Markup, Script
from tutor.notation.names import symbol_markup
from tutor.notation.unicode import to_unicode
from tutor.working.checking import Reference
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL, Detail, Showing
from tutor.working.joining import Renaming, settled_steps, symbol_in
from tutor.working.method import Method, always_applies
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working
from tutor.working.records import Answer, Definition, Heading, Step
from tutor.working.solution import WorkedSolution

_MOST_WITHOUT_HEADINGS = 8  # Lines of one case.


def solve(problem: Problem[Cases], work: Working) -> None:
    whole = problem.subject
    asked = _asked_of_each(problem)
    found: dict[Quantity, Answer] = {}
    for case in whole.cases:
        if case.name in asked:
            with in_case(f"In case '{case.name}'"):
                work.cases[case.name] = _solved(problem, case, asked[case.name], found, work.overrides)
                found |= _answers_of(case, asked[case.name], work.cases[case.name])
    marked = _symbols_to_mark(problem, work.cases)
    has_numbers = any(isinstance(each, Script) and to_unicode(each)[-1] in "₁₂₃₄₅₆₇₈₉" for each in marked.values())
    for name, solution in work.cases.items():
        subscript = name.replace("_", "") if has_numbers else str(whole.number(name))
        renaming = Renaming(f"{name}.".__add__, marked, subscript, _unknowns_in(solution))
        _record_case(work, whole, whole[name], solution, renaming)
        for quantity in [each for each in found if each.index == name]:
            work.of_cases[quantity] = _record_answer(work, whole, quantity, renaming(found[quantity]), solution)
    answered = problem.find or [each for each in found if _is_usual(whole, each)]
    work.answers += [
        replace(work.of_cases[each], quantity=each, boxed=work.of_cases[each].boxed and each not in work.unboxed)
        for each in answered
    ]
    _record_remarks(work, whole)


def _is_usual(whole: Cases, quantity: Quantity) -> bool:
    """With no `find` at the top, each case answers its own."""
    own = whole[quantity.index].problem.find
    return not own or quantity.of in own


def _asked_of_each(problem: Problem[Cases]) -> dict[str, list[Quantity]]:
    """Only the cases that are needed. With nothing asked of it, a case gives its usual answers."""
    whole = problem.subject
    wanted = list(problem.find)
    asked = {}
    for case in reversed(whole.cases):
        own = [each.of for each in wanted if each.index == case.name and each.of]
        if own or not problem.find:
            unknowns = [each for each in case.problem.find if each.name == "symbol" or not problem.find]
            asked[case.name] = list(dict.fromkeys([*unknowns, *own]))
            wanted += [each.quantity for each in case.borrowed]
    return asked


def _solved(
    problem: Problem[Cases],
    case: Case,
    asked: list[Quantity],
    found: Mapping[Quantity, Answer],
    overrides: Mapping[str, Expr],
) -> WorkedSolution:
    posed = case.problem
    if case.read_with:
        values = {each.symbol.name: _handy(found[each.quantity].value.value) for each in case.borrowed}
        posed = case.read_with(values).with_symbols({symbol(name): value for name, value in case.symbols})
    facts = [fact for fact in (*posed.ordering.facts, *problem.ordering.facts) if not fact.is_number]
    posed = posed.knowing(Ordering(tuple(dict.fromkeys(facts)), problem.ordering.witness))
    prefix = f"{case.name}."
    diagrams = [each.removeprefix(prefix) for each in problem.diagrams if each.startswith(prefix)]
    unboxed = [each.of for each in problem.unboxed if each.index == case.name and each.of]
    posed = replace(posed, find=tuple(asked), diagrams=(*posed.diagrams, *diagrams), unboxed=(*posed.unboxed, *unboxed))
    method = posed.method or (problem.method if problem.method in methods_for(posed.kind) else None)
    own = {name.removeprefix(prefix): value for name, value in overrides.items() if name.startswith(prefix)}
    return work_to_the_answer(posed, method, own)


def _handy(value: Expr) -> Expr:
    return without_nested_roots(value) if value.is_number else value


def _answers_of(case: Case, asked: list[Quantity], solution: WorkedSolution) -> dict[Quantity, Answer]:
    if not asked:
        return {of_case(case.name, answer.quantity): answer for answer in solution.answers}
    by_text = {str(answer.quantity): answer for answer in solution.answers}
    if lines := [each for each in asked if each.name == "IL" and each.at is None]:
        raise ProblemError(f"'{lines[0]}' is a whole influence line.", f"Ask for an ordinate, such as {lines[0]}@2.")
    return {of_case(case.name, each): by_text[str(each)] for each in asked}


def _symbols_to_mark(problem: Problem[Cases], solutions: Mapping[str, WorkedSolution]) -> dict[str, Markup]:
    """Any that has two values, and any of an answer that another case could have too. By their plain text."""
    own = {to_unicode(symbol_markup(each.name)) for each in problem.symbols}
    kinds = Counter(case.problem.kind for case in problem.subject.cases)
    values: dict[Markup, dict[str, set[Expr]]] = {}
    in_answers: dict[Markup, bool] = {}  # With whether its case is of the same kind as another.
    for name, solution in solutions.items():
        lines = [block for step in solution.steps for block in step.blocks if isinstance(block, Definition)]
        for value in (*solution.values.values(), *(line.value for line in lines)):
            if found := symbol_in(value.label):
                values.setdefault(found, {}).setdefault(name, set()).add(value.value)
        for answer in solution.answers:
            for found in filter(None, (symbol_in(each.value.label) for each in (answer, *answer.parts))):
                in_answers[found] = in_answers.get(found, False) or kinds[solution.problem.kind] > 1
    marked = [
        found for found, is_one_of_several in in_answers.items() if is_one_of_several or len(values.get(found, ())) > 1
    ]
    for found, by_case in values.items():
        if len(by_case) > 1 and len(set().union(*by_case.values())) > 1 and to_unicode(found) not in own:
            marked.append(found)
    return {to_unicode(found): found for found in marked}


def _unknowns_in(solution: WorkedSolution) -> set[str]:
    return {answer.quantity.key for answer in solution.answers if answer.quantity.name == "symbol"}


def _record_case(work: Working, whole: Cases, case: Case, solution: WorkedSolution, renaming: Renaming) -> None:
    title = whole.heading(case.name)
    work.step(f"{title}: {solution.method_title}" if len(methods_for(case.problem.kind)) > 2 else title)
    with work.only(*EVERY_LEVEL):
        if case.borrowed:
            values = [work.of_cases[each.quantity].value for each in case.borrowed]
            amounts = [work.prose("{} = {}", value.label, value) for value in values]
            work.say("From above, {}.", series(list(dict.fromkeys(amounts))))
        if figure := solution.question.figure:
            work.figure(Prose((f"{title}. ",)) + figure.caption, figure.draw)
    steps = renaming(settled_steps(solution))
    page = work.steps[-1]
    for step in steps:
        if levels := _levels_with_headings(steps) & {level for block in step.blocks for level in block.showing.levels}:
            page.blocks.append(Heading(Prose((step.title,)), showing=Showing(frozenset(levels))))
        page.blocks += step.blocks
        page.names += step.names
    work.values |= renaming.values(solution.values)
    work.quantities |= {renaming.name(key): of_case(case.name, each) for key, each in solution.quantities.items()}


def _levels_with_headings(steps: list[Step]) -> set[Detail]:
    lines = Counter(level for step in steps for block in step.blocks for level in block.showing.levels)
    return {level for level in (EXAM, FULL) if lines[level] > _MOST_WITHOUT_HEADINGS}


def _record_answer(work: Working, whole: Cases, quantity: Quantity, answer: Answer, solution: WorkedSolution) -> Answer:
    """Under its own key, if the case's working has it under another."""
    value = answer.value
    if value.name != quantity.key:
        value = replace(value, name=quantity.key, sources=tuple(name for name in value.sources if name != quantity.key))
        work.values[quantity.key] = value
        work.steps[-1].names.append(quantity.key)
    work.quantities[quantity.key] = quantity
    work.put_back(value, f"{quantity} agrees with an independent solution", lambda: solution.verified)
    words = answer.words if answer.words not in ("", "required value") else "value"
    inner = replace(answer, words=words)
    return replace(
        answer,
        quantity=quantity,
        value=value,
        words=f"{words} in {whole.called(quantity.index)}",
        part_of=None,
        parts=(inner,),
    )


def _record_remarks(work: Working, whole: Cases) -> None:
    remarks: dict[Prose, list[int]] = {}
    for name, solution in work.cases.items():
        afresh = [Prose((each,)) for each in solution.problem.remarks if each not in whole[name].problem.remarks]
        for remark in (*afresh, *solution.remarks):
            remarks.setdefault(remark, []).append(whole.number(name))
    for remark, numbers in remarks.items():
        where = f"{whole.noun.capitalize()}{'s' if numbers[1:] else ''} {listed(numbers)}: "
        work.remarks.append(remark if len(numbers) == len(whole.cases) else Prose((where,)) + remark)


def reference(problem: Problem[Cases]) -> Reference:
    """Each case has been checked against its own."""
    return Reference("an independent solution of each case", lambda quantity: None)


METHOD = Method("Each case by its shortest method", always_applies, solve, reference)
