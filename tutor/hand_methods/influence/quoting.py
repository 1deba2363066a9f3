"""Working by another method, copied into this one: for loads and quantities that an influence line cannot deal with."""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass, replace
from typing import Any

from sympy import Expr, Symbol

from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.solving import work_to_the_answer
from tutor.model.options import Options
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.notation.markup import Markup, Name, Row, Script, Word, row
from tutor.notation.names import symbol_markup
from tutor.notation.unicode import to_unicode
from tutor.working.detail import BRIEF, EXAM, FULL, Showing
from tutor.working.prose import Prose
from tutor.working.records import Definition, Figure
from tutor.working.selecting import steps_at
from tutor.working.solution import WorkedSolution
from tutor.working.terms import NOTHING, Number, Term, Value


def solved_apart(deck: Deck, subject: Any, *asked: Quantity) -> WorkedSolution:
    """An ordinary problem in fixed loads, by whichever method suits it."""
    return work_to_the_answer(in_fixed_loads(deck, subject, *asked))


def in_fixed_loads(deck: Deck, subject: Any, *asked: Quantity) -> Problem[Any]:
    return replace(
        deck.problem, subject=subject, find=asked, options=Options(), such_that=(), method=None, conversions=()
    )


def copy_working(deck: Deck, solution: WorkedSolution, with_figures: bool) -> None:
    """As it stands, for a unit load whose place is a symbol."""
    work = deck.work
    for detail, levels in ((BRIEF, (BRIEF,)), (EXAM, (EXAM, FULL))):
        steps = [step for step in steps_at(solution, detail) if step.title != work.steps[0].title]
        with work.only(*levels):
            for step in steps:
                if detail is EXAM and len(steps) > 1:
                    work.heading(Prose((step.title,)))
                for block in step.blocks:
                    if isinstance(block, Definition):
                        deck.quoted.add(to_unicode(block.value.label))
                    if not isinstance(block, Figure):
                        work.add(_relabelled(replace(block, showing=Showing()), {}))
                    elif with_figures:
                        work.add(replace(block, showing=Showing()))


def quote(deck: Deck, solution: WorkedSolution, for_other_loads: bool) -> dict[str, Markup]:
    """Its symbols get a prime where they would have a second value. Returns the label of each answer, by its key."""
    work = deck.work
    data = {name for name in work.steps[0].names if name in solution.values}
    steps = [step for step in steps_at(solution, EXAM) if step.title != work.steps[0].title]
    lines = [block.value for step in steps for block in step.blocks if isinstance(block, Definition)]
    labels = [value.label for value in lines if value.name not in data and deck.is_in_use(value.label)]
    if for_other_loads:
        labels += [solution.values[name].label for name in solution.quantities]
    taken = {to_unicode(value.label) for value in (*lines, *solution.values.values())}
    primed: dict[str, Markup] = {}
    for label in dict.fromkeys(labels):
        primed[to_unicode(label)] = _primed(deck, label, taken)
        taken.add(to_unicode(primed[to_unicode(label)]))
    deck.quoted.update(to_unicode(primed.get(to_unicode(value.label), value.label)) for value in lines)
    if primed:
        work.say("A prime (′) marks the values that belong to this part alone.")
    for step in steps:
        if blocks := [block for block in step.blocks if not isinstance(block, Figure)]:
            work.heading(Prose((step.title,)))
            for block in blocks:
                work.add(_relabelled(replace(block, showing=Showing()), primed))
    return {answer.quantity.key: _relabelled(answer.value.label, primed) for answer in solution.answers}


def _primed(deck: Deck, label: Markup, taken: set[str]) -> Markup:
    label = _with_prime(label)
    return _primed(deck, label, taken) if deck.is_in_use(label) or to_unicode(label) in taken else label


def _with_prime(label: Markup) -> Markup:
    if isinstance(label, Script):
        return replace(label, base=_with_prime(label.base))
    if isinstance(label, Name | Word):
        return replace(label, text=f"{label.text}′")
    if isinstance(label, Row) and isinstance(label.items[0], Script | Name | Word):
        return row(_with_prime(label.items[0]), *label.items[1:])
    return row(label, Word("′"))


def _relabelled(part: Any, primed: Mapping[str, Markup]) -> Any:
    """A copy with the new labels, and without the names of its values, which belong to the other solution."""
    if isinstance(part, Markup) and to_unicode(part) in primed:
        return primed[to_unicode(part)]
    if isinstance(part, Row) and to_unicode(part).startswith("Σ"):  # ΣM_A is a sum, not the moment M_A.
        return part
    if isinstance(part, Expr):
        return part.xreplace({each: _primed_unknown(each, primed) for each in part.free_symbols})
    if type(part) in (tuple, list):
        return type(part)(_relabelled(each, primed) for each in part)
    if not is_dataclass(part) or isinstance(part, type | Showing) or part is NOTHING:
        return part
    changes = {each.name: _relabelled(getattr(part, each.name), primed) for each in fields(part) if each.init}
    if isinstance(part, Value):
        changes |= {"name": "", "sources": ()}
    elif isinstance(part, Number):
        changes["sources"] = ()
    return replace(part, **changes)


def _primed_unknown(unknown: Symbol, primed: Mapping[str, Markup]) -> Symbol:
    label = primed.get(to_unicode(symbol_markup(unknown.name)))
    if label is None or unknown.is_positive:
        return unknown
    return Symbol(to_unicode(label), **unknown.assumptions0)


def record_others(deck: Deck, subject: Any, quantity: Quantity) -> Term:
    """The loads that a line cannot deal with are solved once, for every quantity that will need them."""
    work = deck.work
    if f"other_{quantity.key}" not in work:
        waiting = [wanted for wanted in deck.wanted if f"other_{wanted.key}" not in work]
        alike = [wanted for wanted in waiting if deck.fixed_loads(wanted)[1] == subject]
        solved_as = {wanted: deck.at_a_section(wanted) for wanted in (quantity, *alike)}
        solution = solved_apart(deck, subject, *dict.fromkeys(solved_as.values()))
        work.say("Some loads cannot be read off the line. Find their effect separately ({}).", solution.method_title)
        labels = quote(deck, solution, for_other_loads=True)
        work.heading("Back to the influence line")
        values = {answer.quantity: answer.value.value for answer in solution.answers}
        for wanted, found in solved_as.items():
            work.keep(f"other_{wanted.key}", values[found], wanted.dimension, labels[found.key])
    return work[f"other_{quantity.key}"]
