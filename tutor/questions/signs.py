"""The sign convention of a beam, frame or truss: only as much of it as a solution uses."""

from collections.abc import Collection

from tutor.errors import listed
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.working.prose import Prose, prose

_POSITIVE = {
    "M": "clockwise moments",
    "FEM": "clockwise moments",
    "theta": "clockwise rotations",
    "V": "upward reactions",
    "H": "reactions to the right",
    "dv": "downward deflections",
    "dh": "displacements to the right",
    "BM": "sagging moments",
    "BM_under": "sagging moments",
    "F": "tensile forces",
    "AF": "tensile forces",
}


def signs_used(structure: Structure, quantities: Collection[Quantity]) -> Prose:
    names = {(quantity.of or quantity).name for quantity in quantities}
    positive = list(dict.fromkeys(words for name, words in _POSITIVE.items() if name in names))
    if structure.kind == "beam":
        positive = [words.replace("rotations", "slopes") for words in positive]
    sentences = []
    if positive:
        sentences.append(f"{listed(positive).capitalize()} are positive.")
    if "SF" in names:
        sentences.append("Shear force is positive when it acts upward on the left of the section.")
    if structure.kind == "frame" and any(_needs_a_view(structure, each.of or each) for each in quantities):
        sentences.append("View each member with its first joint on the left.")
    return prose(" ".join(sentences))


def _needs_a_view(structure: Structure, quantity: Quantity) -> bool:
    """A beam that runs from left to right is seen that way already."""
    if quantity.name not in ("BM", "SF"):
        return False
    if quantity.end is None:
        return True
    run = structure.places[quantity.end.far] - structure.places[quantity.end.near]
    return run.y != 0 or structure.ordering.sample(run.x) < 0
