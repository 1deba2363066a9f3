"""A determinate beam or frame, from its reactions to the forces at the ends of its members."""

from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.statics.end_forces import record_end_forces
from tutor.steps.statics.free_parts import FreeParts, redundancy
from tutor.steps.statics.reactions import record_reactions


def objection_if_indeterminate(structure: Structure) -> str | None:
    if degree := redundancy(structure):
        return f"the {structure.kind} is statically indeterminate, to degree {degree}"
    return None


def record_statics(applied: Applied) -> None:
    parts = FreeParts(applied)
    record_reactions(parts)
    record_end_forces(parts)
