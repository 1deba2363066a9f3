"""Finding the redundants: the displacement due to the loads, plus that due to each redundant, is the true one."""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import linear_parts, symbol, tidy
from tutor.hand_methods.standard.displacements import Displacements, extension, support_movement
from tutor.hand_methods.standard.figures import record_cases
from tutor.hand_methods.standard.forces import Forces
from tutor.hand_methods.standard.page import Page
from tutor.hand_methods.standard.redundants import Push, Redundant
from tutor.hand_methods.standard.superposing import Superposition, Target
from tutor.hand_methods.standard.words import condition_in_words, layout_in_words, removal_in_words
from tutor.model.quantities import Quantity, of_joint
from tutor.notation.expressions import working_form
from tutor.notation.markup import Fraction
from tutor.steps.sums import positives_first
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.equations import Condition, solve_together, write_equation
from tutor.working.naming import sense_of
from tutor.working.prose import prose
from tutor.working.recorder import Unknown, unknown
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, term, terms_of

_PRIMES = ("″", "″′")


def record_redundants(page: Page) -> dict[Redundant, Value]:
    work, layout = page.work, page.layout
    unknowns = {each: _unknown(page, each) for each in layout.redundants}
    removal = removal_in_words(layout, unknowns)
    conditions_said = " ".join(condition_in_words(layout, each) for each in unknowns)
    work.step("Remove the redundant" if len(unknowns) == 1 else "Remove the redundants", removal)
    work.say(layout_in_words(layout))
    work.idea(removal + " " + conditions_said)
    cases = [Displacements(Forces(page.case("loads", "′", prose("Due to the loads")), {}))]
    for (redundant, size), prime in zip(unknowns.items(), _PRIMES, strict=False):
        alone = page.case(f"by_{redundant.symbol}", prime, prose("Due to {}", size.label))
        cases.append(Displacements(Forces(alone, {redundant: size}, is_loaded=False)))
    plans = [Superposition(case, _targets(case, unknowns)) for case in cases]
    record_cases(work, {number: each for plan in plans for number, each in plan.cases.items()})
    moved: dict[Push, list[Term]] = {push: [] for each in unknowns for push in each.pushes}
    for case, plan in zip(cases, plans, strict=True):
        plan.record()
        for push, so_far in moved.items():
            so_far.append(_by_reciprocity(case, push, moved, unknowns) or _displacement(case, push))
    work.step("Compatibility", conditions_said)
    conditions = [_condition(cases[0].forces, each, size, moved) for each, size in unknowns.items()]
    if len(conditions) == 1:
        _solve_one(page, conditions[0], *unknowns.values())
    else:
        sizes = list(unknowns.values())
        solve_together(work, [write_equation(work, each, sizes) for each in conditions], sizes)
    return {redundant: work[size.target] for redundant, size in unknowns.items()}


def _unknown(page: Page, redundant: Redundant) -> Unknown:
    quantity, name = redundant.quantity, redundant.symbol
    if redundant.kind == "moment" and of_joint("M", redundant.place) in page.problem.find:
        name = f"B{name}"  # M_B is then the support's own reaction.
    return unknown(quantity, redundant.dimension, name, sense_of(quantity) if isinstance(quantity, Quantity) else None)


def _targets(case: Displacements, unknowns: dict[Redundant, Unknown]) -> list[Target]:
    """The displacements that are to be quoted."""
    pushes = [push for each in unknowns for push in each.pushes]
    if len(unknowns) == len(pushes) == 2 and list(unknowns)[1] in case.forces.sizes:
        del pushes[0]  # It follows by reciprocity.
    targets = []
    for push in pushes:
        part = case.layout.part_with(push.member) if push.member else case.layout.owners.get(push.joint)
        targets.append(Target(part, part.places[push.joint] if part else push.joint, push.way))
    return targets


def _displacement(case: Displacements, push: Push) -> Term:
    """It gets a line, unless it is plainly zero."""
    if case.of_joint(push.joint, push.way, push.member) is NOTHING:
        return NOTHING
    return case.of_joint(push.joint, push.way, push.member, case.title_for(push.joint, push.way, push.member))


def _by_reciprocity(
    case: Displacements, push: Push, moved: dict[Push, list[Term]], unknowns: dict[Redundant, Unknown]
) -> Term | None:
    """The second redundant moves the first one's point as the first moves the second's."""
    if len(unknowns) != 2 or len(moved) != 2:
        return None
    (first, one), (second, other) = unknowns.items()
    if second not in case.forces.sizes or push != first.pushes[0]:
        return None
    known = moved[second.pushes[0]][1]
    if known.value == 0:
        return NOTHING
    coefficient = known.value / one.value * push.sign * second.pushes[0].sign
    title = case.title_for(push.joint, push.way)
    reason = prose("Due to {}, by Maxwell's reciprocal theorem", other.label)
    formula = Number(tidy(coefficient * other.value), known.inputs)
    value = case.page.work.let(title.name, formula, title.dimension, label=title.label, reason=reason)
    return case.take_as_found(push.joint, push.way, value)


def _condition(loads: Forces, redundant: Redundant, size: Unknown, moved: dict[Push, list[Term]]) -> Condition:
    sides = [add_up(moved[push]) for push in redundant.pushes]
    if redundant.kind == "support":
        support = loads.structure.support_at[redundant.place]
        movement = support_movement(loads, support, redundant.pushes[0].way, size)
        if size.value in movement.value.free_symbols:
            with loads.page.work.only(BRIEF):
                letter = "θ" if redundant.pushes[0].way == "theta" else "δ"
                loads.page.work.show(f"{letter}_{{{redundant.place}}}", movement, reason="The spring")
        return Condition(sides[0], movement)
    if redundant.kind == "bar":
        return Condition(sides[0], sides[1] + extension(loads.page, loads.structure.member(redundant.place), size))
    return Condition(sides[0], sides[1])


def _solve_one(page: Page, condition: Condition, size: Unknown) -> None:
    """In one line, with a term for each thing that gives: R = δ/(L³/3EI + 1/k)."""
    work = page.work
    left, right = condition.left, term(condition.right)
    with work.only(EXAM, FULL):
        work.add(Equation(left, right), condition.balance.inputs)
    with work.only(BRIEF):
        work.add(Equation(_in_numbers(left), _in_numbers(right)), condition.balance.inputs)
    split = [linear_parts(part.value, [size.value]) for part in terms_of(condition.balance)]
    above = [constant for _, constant in split if constant != 0]
    below = [-coefficients[size.value] for coefficients, _ in split if coefficients]
    if tidy(sum(below)).could_extract_minus_sign():
        above, below = [-each for each in above], [-each for each in below]
    scale = _common_factor([*above, *below])
    top, bottom = (positives_first(add_up(each * scale for each in side)) for side in (above, below))
    if len(below) > 1:
        bottom = positives_first(add_up(_as_printed(tidy(each * scale), size) for each in below))
    top += Number(NOTHING.value, condition.balance.inputs)
    formula = top / bottom
    if len(below) == 1 and _is_printed_as_a_divisor(bottom.value, size):
        formula = top * term(bottom.value.q)
    work.let(size.target, formula, size.dimension, label=size.label, sense=size.sense)


def _as_printed(coefficient: Expr, size: Unknown) -> Term:
    """One that stood in V_B/480 stays 1/480."""
    if coefficient.is_Rational and isinstance(working_form(abs(coefficient) * size.value), Fraction):
        return term(coefficient.p) / term(coefficient.q)
    return term(coefficient)


def _is_printed_as_a_divisor(coefficient: Expr, size: Unknown) -> bool:
    """As in V_B/480, which is solved by multiplying."""
    is_one_over = coefficient.is_Rational and coefficient.p == 1
    return bool(is_one_over) and isinstance(working_form(coefficient * size.value), Fraction)


def _in_numbers(formula: Term) -> Term:
    return add_up(part.value for part in terms_of(formula))


def _common_factor(values: Sequence[Expr]) -> Expr | int:
    """EI, if it cancels."""
    rigidity = symbol("EI")
    return 1 if any(tidy(each * rigidity).has(rigidity) for each in values) else rigidity
