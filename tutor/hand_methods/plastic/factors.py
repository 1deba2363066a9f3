"""The load factor of an elastic design, and the symbols that make the load factor 1."""

from sympy import Expr

from tutor.algebra.equations import positive_solutions
from tutor.algebra.exact import ONE, same, symbol, tidy
from tutor.errors import ProblemError
from tutor.hand_methods.plastic.question import LOAD_FACTOR, PlasticQuestion
from tutor.model.quantities import Quantity
from tutor.notation.expressions import working_form
from tutor.notation.markup import EQUALS, UNITY, row
from tutor.working.recorder import Working
from tutor.working.terms import Number, given


def record_design_factor(work: Working, question: PlasticQuestion, quantity: Quantity) -> None:
    problem = question.problem
    safety = problem.options.safety_factor
    own = {tidy(member.Mp / member.My) for member in problem.subject.members if member.My is not None}
    shape = own.pop() if len(own) == 1 else problem.options.shape_factor
    if safety is None or shape is None:
        needs = "a factor of safety and one shape factor"
        if quantity == LOAD_FACTOR:
            needs = f"loads, or {needs}"
        raise ProblemError(
            f"'{quantity}' needs {needs}.", "Give 'safety_factor'; and 'shape_factor', or one 'section' and 'fy'."
        )
    why = (
        "The working moment is $M_y/F$, where $F$ is the factor of safety. "
        "The plastic moment is $SM_y$, where $S$ is the shape factor."
    )
    if safety.increase != 0:
        why += " The allowable stress is raised by the fraction $i$, and so is the working moment."
    work.step("Load factor of an elastic design", why)
    work.idea("Load factor = factor of safety × shape factor.")
    F, S, i = given(F=safety.value, S=shape, i=safety.increase)
    work.let(quantity, F * S / (1 + i) if safety.increase != 0 else F * S)


def _making_unity(question: PlasticQuestion, load_factor: Expr, quantity: Quantity) -> Expr:
    """The value of a symbol at which the loads, as given, just cause collapse."""
    unknown = symbol(quantity.key)
    if not load_factor.has(unknown):
        raise ProblemError(f"Collapse does not depend on {unknown}, so it has no value at collapse.")
    if not (roots := positive_solutions(tidy(load_factor - 1), unknown, question.problem.ordering)):
        raise ProblemError(f"No positive value of {unknown} brings the {question.problem.kind} just to collapse.")
    return roots[0]


def record_other_symbol(work: Working, question: PlasticQuestion, quantity: Quantity) -> None:
    factor = work[LOAD_FACTOR]
    work.step(f"{quantity.key} at collapse", "The loads as given cause collapse when the load factor is 1.")
    equation = work.prose("{}", row(working_form(factor.value), EQUALS, UNITY))
    found = work.let(quantity, Number(_making_unity(question, factor.value, quantity), factor.inputs), reason=equation)
    known = {symbol(quantity.key): found.value}
    claim = f"the load factor is 1 at that value of {quantity.key}"
    work.put_back(found, claim, lambda: same(question.collapse.value.xreplace(known), ONE))
