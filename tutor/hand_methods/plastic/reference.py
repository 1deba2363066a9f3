"""The static theorem as the check on the mechanisms, and on everything that follows from them."""

from dataclasses import replace

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import HALF, ONE, symbol, tidy
from tutor.errors import ProblemError
from tutor.hand_methods.plastic.first_yield import exact_first_yield, yield_quantity
from tutor.hand_methods.plastic.question import ELASTIC, LOAD_FACTOR, PlasticQuestion, steadied
from tutor.hand_methods.plastic.surveys import fault_in_collapse
from tutor.mechanics.assembly import Assembly
from tutor.mechanics.audits.balance import fault_in_balance
from tutor.mechanics.limit.collapse import collapse_of
from tutor.mechanics.limit.sections import Sought, strength_of
from tutor.mechanics.measuring import curves_of, measure
from tutor.mechanics.solver import analyse
from tutor.mechanics.stability import require_stable
from tutor.model.loads import PointLoad
from tutor.model.problem import Problem, with_values
from tutor.model.quantities import Quantity
from tutor.model.single_span import SPAN, SingleSpan
from tutor.model.structure import Member, Structure
from tutor.sampling.sampler import Sampler
from tutor.steps.joint_forces import only_bends
from tutor.working.checking import Reference
from tutor.working.surveys import along_diagrams

FORCES = ("V", "H", "M", "F", "BM", "SF", "AF", "contraflexure")
_TRIAL_BEAM = "a simple beam, designed to the allowable stress and then loaded to collapse"
_STATIC = "the static theorem (the maximum load that satisfies equilibrium and the yield condition)"


def reference(problem: Problem[Structure]) -> Reference:
    question = PlasticQuestion(steadied(problem))
    require_stable(Assembly(question.problem.subject))

    def look_up(quantity: Quantity) -> Expr | None:
        if question.is_design_factor(quantity):
            return _design_factor(problem)
        if quantity.name in ELASTIC:
            return exact_first_yield(question, quantity)
        if quantity.name == "collapse_ratio":
            return tidy(question.collapse.value / exact_first_yield(question, yield_quantity(question)))
        if quantity == question.target:
            return question.collapse.value
        if (quantity.of or quantity).name not in FORCES:
            return None
        there, sign = question.spans[1].get(quantity, (quantity, 1))
        is_chosen = there.name in ("M", "BM") and there.joint is None  # The working makes the same choice.
        value = measure(question.collapse.response, there) if is_chosen or is_settled(question, there) else None
        return None if value is None else tidy(sign * value)

    def curves(inner: Quantity) -> list[Curve]:
        return curves_of(question.collapse.response, inner)

    def fault(quantity: Quantity, value: Expr, sampler: Sampler) -> str | None:
        if quantity == question.target and not question.is_design_factor(quantity):
            return fault_in_collapse(question.collapse.response, sampler)
        return along_diagrams(curves)(quantity, value, sampler)

    def audit(sampler: Sampler) -> str | None:
        """The mechanisms and the static theorem both start from the same whole spans and the same factored loads."""
        if not question.needs_collapse:
            return None
        structure = question.problem.subject
        collapse = question.collapse
        if question.target == LOAD_FACTOR:
            return fault_in_balance(structure, collapse.response, sampler, collapse.value)
        known = {symbol(question.target.key): collapse.value}
        loads = with_values(structure.loads, lambda each: each.xreplace(known))
        return fault_in_balance(structure.under(*loads), collapse.response, sampler)

    elastic = any(wanted.name in ELASTIC for wanted in question.asked)
    other = "an exact elastic solution of the whole structure" if elastic else _TRIAL_BEAM
    return Reference(_STATIC if question.needs_collapse else other, look_up, fault, curves, audit)


def _design_factor(problem: Problem[Structure]) -> Expr:
    """A simple beam is given the load that brings it to the allowable stress, and is then taken to collapse."""
    safety = problem.options.safety_factor
    assert safety is not None, "the working refuses a design without one"
    sections = [member for member in problem.subject.members if member.My is not None]
    plastic, first_yield = (sections[0].Mp, sections[0].My) if sections else (problem.options.shape_factor, ONE)
    allowed = first_yield * (1 + safety.increase) / safety.value
    load = symbol("W")
    beam = SingleSpan(span=ONE, loads=(PointLoad(SPAN, HALF, load),)).beam
    beam = replace(beam, members=(replace(beam.members[0], Mp=ONE),))
    moment_per_load = analyse(beam).curve("BM", beam.members[0]).at(HALF) / load
    collapse_load = plastic * collapse_of(beam, Sought(load, 1)).value
    return tidy(collapse_load / (allowed / moment_per_load))


def is_settled(question: PlasticQuestion, quantity: Quantity) -> bool:
    """Whether it is the same for every set of forces that the hinges allow."""
    collapse = question.collapse
    inner = quantity.of or quantity
    structure = collapse.response.structure
    if not collapse.loose or (inner.name in ("H", "F", "AF") and only_bends(structure)):
        return True
    if quantity.of is None and quantity.name != "contraflexure":
        return all(measure(loose, quantity) == 0 for loose in collapse.loose)
    members = [structure.member(inner.end)] if inner.end else structure.members
    name = inner.name if inner.name in ("SF", "AF") else "BM"
    if all(loose.curve(name, member).vanishes for loose in collapse.loose for member in members):
        return True
    if quantity.name not in ("max", "min") or name != "BM":
        return False
    return _is_strongest_hinge(question, [m for m in members if not m.is_bar], 1 if quantity.name == "max" else -1)


def _is_strongest_hinge(question: PlasticQuestion, members: list[Member], side: int) -> bool:
    """A hinge in the strongest of the members is their extreme moment, whatever the rest do."""
    response = question.collapse.response
    structure = question.collapse.response.structure
    strengths = [strength_of(structure, member) for member in members]
    moments = [
        side * response.curve("BM", member).at(place, section.left)
        for member in members
        for section, place in question.collapse.places.items()
        if section.member.name == member.name
    ]
    return any(
        all(strength and structure.ordering.known_sign(m - strength) in (0, 1) for strength in strengths)
        for m in moments
    )


def require_settled(question: PlasticQuestion, asked: Quantity, there: Quantity) -> None:
    if (there.of or there).name in FORCES and not is_settled(question, there):
        raise ProblemError(
            f"'{asked}' has no single value at collapse: the part of the {question.structure.kind} that it depends on "
            "is still statically indeterminate when the mechanism forms.",
            "Ask for a value within the part that collapses.",
        )
