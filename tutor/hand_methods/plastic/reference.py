"""The static theorem as the check on the mechanisms, and on everything that follows from them."""

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.errors import ProblemError
from tutor.hand_methods.common.joint_forces import only_bends
from tutor.hand_methods.plastic.factors import making_unity
from tutor.hand_methods.plastic.first_yield import exact_first_yield, yield_quantity
from tutor.hand_methods.plastic.question import ELASTIC, PlasticQuestion, steadied
from tutor.mechanics.assembly import Assembly
from tutor.mechanics.limit.sections import strength_of
from tutor.mechanics.measuring import measure
from tutor.mechanics.stability import require_stable
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Member, Structure
from tutor.working.checking import Reference

FORCES = ("V", "H", "M", "F", "BM", "SF", "AF", "contraflexure")
_STATIC = "the static theorem (the greatest load that can be balanced with nothing past its strength)"


def reference(problem: Problem[Structure]) -> Reference:
    question = PlasticQuestion(steadied(problem))
    require_stable(Assembly(question.problem.subject))

    def look_up(quantity: Quantity) -> Expr | None:
        if question.is_design_factor(quantity):
            return None
        if quantity.name in ELASTIC:
            return exact_first_yield(question, quantity)
        if quantity.name == "collapse_ratio":
            return tidy(question.collapse.value / exact_first_yield(question, yield_quantity(question)))
        if quantity == question.target:
            return question.collapse.value
        if quantity.name == "symbol" and quantity in question.asked:
            return making_unity(question, question.collapse.value, quantity)
        if (quantity.of or quantity).name not in FORCES:
            return None
        there, sign = question.spans[1].get(quantity, (quantity, 1))
        is_chosen = there.name in ("M", "BM") and there.joint is None  # The working makes the same choice.
        value = measure(question.collapse.response, there) if is_chosen or is_settled(question, there) else None
        return None if value is None else tidy(sign * value)

    elastic = any(each.name in ELASTIC for each in question.asked)
    other = (
        "an exact elastic solution of the whole structure" if elastic else "the plastic moment over the working moment"
    )
    return Reference(_STATIC if question.needs_collapse else other, look_up)


def is_settled(question: PlasticQuestion, quantity: Quantity) -> bool:
    """Whether it is the same for every set of forces that the hinges allow."""
    collapse, inner = question.collapse, quantity.of or quantity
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
    response, structure = question.collapse.response, question.collapse.response.structure
    strengths = [strength_of(structure, member) for member in members]
    moments = [
        side * response.curve("BM", member).at(place, section.left)
        for member in members
        for section, place in question.collapse.places.items()
        if section.member.name == member.name
    ]
    return any(all(each and structure.ordering.known_sign(m - each) in (0, 1) for each in strengths) for m in moments)


def require_settled(question: PlasticQuestion, asked: Quantity, there: Quantity) -> None:
    if (there.of or there).name in FORCES and not is_settled(question, there):
        raise ProblemError(
            f"'{asked}' has no single value at collapse: the part of the {question.structure.kind} that it depends on "
            "is still statically indeterminate when the mechanism forms.",
            "Ask for a value within the part that collapses.",
        )
