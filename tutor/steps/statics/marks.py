"""Telling the forces of another load case from the final ones: V′_A beside V_A."""

from collections.abc import Callable
from dataclasses import replace

from tutor.algebra.exact import variable
from tutor.notation.markup import Name, Script
from tutor.working.recorder import Unknown, Working

Renaming = Callable[[Unknown], Unknown]


def primed(force: Unknown, mark: str = "′") -> Unknown:
    label = force.label
    if isinstance(label, Script) and isinstance(label.base, Name):
        symbol = variable(str(force.value).replace("_", f"{mark}_", 1))  # A collected equation is written with this.
        return replace(force, label=Script(Name(label.base.text + mark), label.below, label.above), amount=symbol)
    return force


def usual_names(work: Working) -> Renaming:
    """The plain symbols belong to the structure under its own loads."""
    return primed if work.is_a_case else lambda force: force
