"""What belongs to one method, but may be asked for beside any other's results, such as DF or Ds."""

from tutor.model.quantities import COUNTS, Quantity
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.working.recorder import Working


def record_property(work: Working, structure: Structure, quantity: Quantity) -> None:
    """A family is imported only if it is needed, so that one solution never pays for loading the others."""
    applied = Applied(work, structure)
    if quantity.name == "FEM":
        from tutor.steps.end_moments import fixed_end_moments

        fixed_end_moments.provide(applied, quantity)
    elif quantity.name == "DF":
        from tutor.hand_methods.displacement import distribution_factors

        distribution_factors.provide(applied, quantity)
    elif quantity.name in COUNTS:
        from tutor.hand_methods.stability import indeterminacy

        indeterminacy.provide(applied, quantity)
    else:
        from tutor.hand_methods.matrix import matrices_alone

        matrices_alone.provide(applied, quantity)
