"""The sign convention of a beam, frame or truss: only as much of it as a solution uses."""

from collections.abc import Collection

from tutor.errors import listed
from tutor.model.quantities import Quantity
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


def signs_used(kind: str, quantities: Collection[Quantity]) -> Prose:
    names = {(quantity.of or quantity).name for quantity in quantities}
    positive = list(dict.fromkeys(words for name, words in _POSITIVE.items() if name in names))
    sentences = []
    if positive:
        sentences.append(f"{listed(positive).capitalize()} are positive.")
    if "SF" in names:
        sentences.append("Shear force is positive when it acts upward on the left of the section.")
    if kind == "frame" and names & {"BM", "SF"}:
        sentences.append("View each member with its first joint on the left.")
    return prose(" ".join(sentences))
