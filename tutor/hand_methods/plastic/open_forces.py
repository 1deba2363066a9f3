"""Refusing early a question about forces that collapse leaves open. Only the mechanism can show which those are."""

from tutor.errors import ProblemError, Undecidable
from tutor.hand_methods.choice import objection_to
from tutor.hand_methods.plastic.question import PlasticQuestion, steadied
from tutor.hand_methods.plastic.reference import FORCES, require_settled
from tutor.hand_methods.solving import work_out
from tutor.mechanics.assembly import Assembly
from tutor.mechanics.limit.collapse import collapse_of
from tutor.mechanics.stability import require_stable
from tutor.model.problem import Problem
from tutor.model.structure import Structure


def foresee(problem: Problem[Structure]) -> None:
    try:
        _try_collapse(problem)
    except Undecidable as doubt:
        # Once the doubt is settled, the mechanism may still leave a force open. So it is offered only if it is wanted.
        is_elastic = objection_to("indeterminacy", problem) is None
        if is_elastic and problem.method != "plastic":
            raise ProblemError(doubt.cause) from doubt
        raise


def _try_collapse(problem: Problem[Structure]) -> None:
    """The mechanism alone settles the usual questions, and is kept for `solve`. The others are worked in full."""
    question = PlasticQuestion(steadied(problem))
    usual = all((quantity.of or quantity).name in FORCES or quantity == question.target for quantity in question.asked)
    if problem.such_that or not usual or not question.needs_collapse:
        work_out(problem, "plastic", checked=False)
        return
    require_stable(Assembly(question.problem.subject))
    collapse_of(question.structure, question.sought)
    for asked, (there, _) in question.spans[1].items():
        require_settled(question, asked, there)
