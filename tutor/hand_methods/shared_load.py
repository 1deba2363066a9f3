"""An inverse problem that gives the ratio of a beam's two reactions. The condition is used first.

1. ΣV = 0 shares the whole load between the supports, in the given ratio.
2. ΣM = 0 about one support is then an equation in the unknown alone.
"""

from dataclasses import replace
from typing import Any

from sympy import Dummy, Expr

from tutor.algebra.exact import tidy
from tutor.hand_methods.combinations import combined_value
from tutor.model.geometry import DOWN
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, of_joint, plain_quantities
from tutor.notation.markup import EQUALS, row
from tutor.steps.applied import Applied
from tutor.steps.free_body import FreeBody, lever_arm
from tutor.steps.statics.free_parts import FreeParts
from tutor.steps.statics.reactions import is_reaction
from tutor.steps.sums import opposite_of, positives_first
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.naming import UPWARD, label_of
from tutor.working.prose import Prose
from tutor.working.recorder import Working
from tutor.working.records import Block, Definition, Equation
from tutor.working.terms import Term, Value, plain, term


def share_the_load(problem: Problem[Any], work: Working) -> Equation | None:
    """Puts this route in place of the reactions in `work`, and returns the equation of moments.

    None if it does not fit, or if the method went further than equilibrium.
    """
    ratio = _ratio_given(problem, work)
    if ratio is None:
        return None
    larger, smaller = _reactions(problem)
    if ratio < 1:
        larger, smaller, ratio = smaller, larger, 1 / ratio
    labels = {answer.quantity: answer.value.label for answer in work.answers}
    _take_back_reactions(work, larger, smaller)
    assert work.problem is not None
    structure = work.problem.subject
    applied = Applied(work, structure)
    work.idea("Share the load between the supports as given, and then take moments.")
    _record_shares(work, larger, smaller, ratio, applied.force(DOWN, structure.members, structure.places))
    for side in labels.keys() - {larger, smaller}:  # The question names an expression by its label.
        amount = combined_value(side, lambda part: work[part].value, work.ordering)
        work.values[side.key] = Value(labels[side], amount, side.dimension, side.key)
    return _record_moments(applied, str(larger.joint), smaller)


def _reactions(problem: Problem[Any]) -> list[Quantity]:
    return [of_joint("V", support.joint) for support in problem.subject.supports]


def _ratio_given(problem: Problem[Any], work: Working) -> Expr | None:
    """Of the first reaction to the second."""
    if problem.kind != "beam" or problem.such_that[1:] or problem.options.moving:
        return None
    reactions = _reactions(problem)
    if len(reactions) != 2 or set(plain_quantities(problem.in_conditions)) != set(reactions):
        return None
    if not all(map(is_reaction, plain_quantities(list(work.quantities.values())))):
        return None
    scratch = Working(work.units, work.ordering)
    scratch.step("")
    if {each.target for each in FreeParts(Applied(scratch, problem.subject)).unknowns} != set(reactions):
        return None
    first, second = Dummy(positive=True), Dummy(positive=True)
    sizes = dict(zip(reactions, (first, second), strict=True))
    left, right = (
        combined_value(side, sizes.__getitem__, work.ordering) if isinstance(side, Quantity) else side
        for side in problem.such_that[0]
    )
    gap = (left - right).as_numer_denom()[0].expand()
    of_first, of_second = gap.coeff(first), gap.coeff(second)
    if of_first == 0 or (gap - of_first * first - of_second * second).expand() != 0:
        return None
    ratio = (-of_second / of_first).cancel()
    return ratio if ratio.is_Rational and ratio > 0 else None


def _take_back_reactions(work: Working, *reactions: Quantity) -> None:
    """The data and the free-body diagram stay."""
    keys = {each.key for each in reactions}
    while keys.isdisjoint(work.steps[-1].names):
        work.steps.pop()
    for step in work.steps:
        step.blocks[:] = [block for block in step.blocks if block.showing.levels != {BRIEF}]
    step = work.steps[-1]
    step.blocks[:] = [block for block in step.blocks if not _finds_one_of(block, keys)]
    step.names[:] = [name for name in step.names if name not in keys]
    for key in [key for key, quantity in work.quantities.items() if key in keys or quantity.formula]:
        del work.values[key]
        del work.quantities[key]  # The self-check would compare it with the reaction for any size of the unknown.


def _finds_one_of(block: Block, keys: set[str]) -> bool:
    return isinstance(block, Equation) or (isinstance(block, Definition) and block.value.name in keys)


def _record_shares(work: Working, larger: Quantity, smaller: Quantity, ratio: Expr, load: Term) -> None:
    def record(reaction: Quantity, formula: Term) -> Value:
        return work.let(reaction.key, formula, reaction.dimension, label=label_of(reaction), sense=UPWARD)

    if ratio == 1:
        for each in (larger, smaller):
            value = work.keep(each.key, load / 2, each.dimension, label_of(each), UPWARD)
        both = replace(value, label=row(label_of(larger), EQUALS, label_of(smaller)))
        reason = work.prose("Each support takes half the load")
        work.add(Definition(both, load / 2, reason, Prose((work.direction(value, UPWARD),))), load.inputs)
        return
    one, other = (Value(label_of(each), Dummy()) for each in (larger, smaller))
    work.add(Equation(one + other, load, work.prose("$ΣV = 0$"), numbers=False), load.inputs)
    given = work.prose("Put {} = {}{}", one.label, ratio, other.label)
    work.add(Equation(term(ratio) * other + other, plain(load), given, numbers=False))
    share = record(smaller, plain(load) / tidy(ratio + 1))
    with work.if_needed():
        record(larger, term(ratio) * share)


def _record_moments(applied: Applied, centre: str, reaction: Quantity) -> Equation:
    work, structure = applied.work, applied.structure
    place = structure.places[centre]
    loads = FreeBody(applied.actions(structure.members, structure.places)).moment(place)
    arm = tidy(structure.places[str(reaction.joint)].x - place.x)
    if work.ordering.sign(arm) < 0:
        arm, loads = tidy(-arm), opposite_of(loads)
    left, right = work[reaction] * lever_arm(arm, work.ordering), positives_first(loads)
    work.step(f"Take moments about {centre}")
    equation = Equation(left, right, work.prose(f"$ΣM_{{{centre}}} = 0$"))
    with work.only(EXAM, FULL):
        work.add(equation, (left - right).inputs)
    with work.only(BRIEF):
        in_numbers = plain(work[reaction]) * lever_arm(arm, work.ordering)
        work.add(replace(equation, left=in_numbers), (left - right).inputs)
    work.add(Equation(plain(left), plain(right), work.prose("Simplifying")))
    return equation
