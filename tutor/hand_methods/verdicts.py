"""For each method of a problem's kind, why it does or does not apply."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from tutor.errors import ProblemError
from tutor.hand_methods.choice import choose, foreseen_refusal, objection_to
from tutor.hand_methods.listing import refusal_on_trying, solvable
from tutor.hand_methods.registry import methods_of
from tutor.model.problem import Problem

_WHAT_IT_DOES = {
    "cases": "each case is worked by the method that is shortest for it",
    "indeterminacy": "it counts the redundants and the degrees of freedom of any structure",
    "statics": "equilibrium alone gives the forces",
    "joints": "the joints can be solved one after another",
    "sections": "sections through the truss give the member forces",
    "tension-coefficients": "equilibrium of the joints gives the member forces",
    "standard-results": "the structure can be split into standard cases",
    "unit-load": "a unit load gives any displacement, and so any redundant",
    "castigliano": "derivatives of the strain energy give the displacements and the redundants",
    "strain-energy": "the strain energy of every member can be found",
    "macaulay": "one bending moment equation can be integrated along the beam",
    "moment-area": "the areas of the M/EI diagram give the slopes and the deflections",
    "conjugate-beam": "the M/EI diagram can be put as a load on a conjugate beam",
    "consistent-deformation": "each redundant gives one compatibility equation",
    "least-work": "the redundants make the strain energy a minimum",
    "flexibility": "the compatibility equations can be written as a flexibility matrix",
    "three-moment": "the support moments of the beam can be related, span by span",
    "column-analogy": "the members form one span or one closed ring",
    "moment-distribution": "the joints can be locked, and then balanced in turn",
    "slope-deflection": "the end moments can be written in terms of the joint displacements",
    "kani": "the rotation contributions of the joints can be found by iteration",
    "stiffness": "the joint equilibrium equations can be written as a stiffness matrix",
    "direct-stiffness": "the stiffness matrices of its elements can be assembled into one",
    "plastic": "there is a collapse mechanism; but it gives values at collapse, not elastic ones",
    "influence-line": "a unit load can be moved along the structure",
    "portal": "the storey shears can be shared among the columns; but its answers are approximate",
    "cantilever-method": "the frame can be taken as a vertical cantilever; but its answers are approximate",
    "rayleigh-ritz": "trial functions give an approximate deflected shape",
    "natural-frequency": "the structure acts as a spring for its masses",
}


@dataclass(frozen=True)
class Verdict:
    method: str
    applies: bool
    reason: str  # A whole sentence.
    is_default: bool = False


def verdicts(problem: Problem[Any]) -> list[Verdict]:
    """The default first, then the others that apply, and then those that do not."""
    solving = solvable(problem)
    default, why = "", ""
    with suppress(ProblemError):
        default, why = choose(problem, problem.method)
    found = []
    for name in methods_of(problem):
        what_it_does = _WHAT_IT_DOES.get(name, "it is made for this kind of problem")
        if name not in solving:
            found.append(Verdict(name, False, _why_not(problem, name)))
        elif name == default:
            because = "the problem names it" if problem.method else why or what_it_does
            found.append(Verdict(name, True, _sentence(because), is_default=True))
        else:
            found.append(Verdict(name, True, _sentence(what_it_does)))
    return sorted(found, key=lambda verdict: (not verdict.is_default, not verdict.applies))


def _why_not(problem: Problem[Any], name: str) -> str:
    if objection := objection_to(name, problem):
        return _sentence(objection)
    error = foreseen_refusal(name, problem) or refusal_on_trying(problem, name)
    assert error is not None, "A method is left off the list only for a refusal."
    return error.cause


def _sentence(clause: str) -> str:
    return f"{clause[0].upper()}{clause[1:]}."
