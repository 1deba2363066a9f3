"""A distributed couple and shear deformation, which only statics and the energy methods take.

Any other method would pass over them in silence, so it declines here.
"""

from typing import Any

from tutor.model.loads import SpreadCouple
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.steps.statics.free_parts import redundancy
from tutor.steps.statics.reactions import is_reaction
from tutor.steps.virtual_work.probes import is_one_movement

_BY_ENERGY = ("unit-load", "castigliano", "strain-energy")
_COUPLE, _SHEAR = "a distributed couple", "shear deformation"


def restrictions(problem: Problem[Any]) -> list[str]:
    """Which of the two the problem has, in words."""
    structure = problem.subject
    if not isinstance(structure, Structure):
        return []
    has = {_COUPLE: structure.loads_of(SpreadCouple), _SHEAR: any(member.shearing for member in structure.members)}
    return [words for words in has if has[words]]


def objection_if_restricted(name: str, problem: Problem[Any]) -> str | None:
    found = restrictions(problem)
    if not found or name in ("indeterminacy", "floating-beam"):
        return None
    deforms = [each for each in problem.find if (each.of or each).name in ("dv", "dh", "theta", "U")]
    if name == "statics" and not deforms:
        return None
    if name not in _BY_ENERGY or len(found) > 1:
        return f"it does not take {' together with '.join(found)}"
    if redundancy(problem.subject):
        return f"it takes {found[0]} only in a determinate {problem.kind}"
    if not all(each.name == "U" or is_one_movement(each) for each in deforms):
        return f"with {found[0]} it gives a displacement at a given point, but not a maximum"
    if _COUPLE in found and not all(each in deforms or is_reaction(each) for each in problem.find):
        return f"with {_COUPLE} it gives no shear force or bending moment. Ask for those separately"
    return None
