"""The user's own choice of redundants, for the force methods."""

from dataclasses import replace

from tutor.algebra.exact import ZERO
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import Structure
from tutor.reading.context import Context
from tutor.reading.names import find_joint
from tutor.reading.nodes import Node, each
from tutor.reading.structure_quantities import QuantityReader

_FORMS = "Name a reaction (V_B, H_D, M_A), an end moment (M_BA), a member's force (F_AC) or an end shear (SF_BC@0)."


def read_redundants(node: Node, structure: Structure, context: Context) -> tuple[Quantity, ...]:
    reader = QuantityReader(structure, context)

    def read_one(item: Node) -> Quantity:
        with item.blamed():
            quantity = _over_a_joint(item.text(), structure) or reader.read(item.text())
        if quantity.formula is not None:  # R_B, which as a redundant is one component.
            quantity = quantity.parts[-1]
        if fault := _fault(quantity, structure):
            raise item.error(f"'{item.text()}' cannot be a redundant: {fault}.", _FORMS)
        return replace(quantity, text=item.text())

    found = each(node.items(), read_one)
    for index, quantity in enumerate(found):
        if quantity in found[:index]:
            raise node.error(f"The redundant {quantity} is given twice.", "Keep one.")
    return tuple(found)


def _over_a_joint(text: str, structure: Structure) -> Quantity | None:
    """BM@B, or M_B where no support takes a moment, means the moment in the members at B."""
    prefix = next((each for each in ("BM@", "BM_", "M_") if text.startswith(each)), None)
    joint = find_joint(text.removeprefix(prefix), structure.places) if prefix else None
    if joint is None or len(structure.ends_at[joint]) > 2:
        return None
    support = structure.support_at.get(joint)
    if prefix == "M_" and support and support.resists_rotation:
        return None
    return of_end("M", structure.ends_at[joint][-1])


def _fault(quantity: Quantity, structure: Structure) -> str | None:
    name, joint, end = quantity.name, quantity.joint, quantity.end
    if joint is not None and name in ("V", "H", "M"):
        support = structure.support_at[joint]
        acts = {"V": any(held.y != 0 for held in support.holds), "H": any(held.x != 0 for held in support.holds)}
        return None if acts.get(name, support.resists_rotation) else f"the {support.kind} at {joint} gives none"
    if end is None or (name, quantity.at) not in (("M", None), ("F", None), ("SF", ZERO)):
        return "it is not a force at a support or at the end of a member"
    action = {"M": "moment", "F": "axial", "SF": "shear"}[name]
    if structure.is_released(end, action) or (name == "SF" and structure.member(end).is_bar):
        return f"{end} carries none at {end.near}"
    return f"the arc {end} can be released only in moment" if structure.member(end).arc and name != "M" else None
