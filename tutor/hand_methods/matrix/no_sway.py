"""Sways that symmetry rules out, and that so need no coordinate."""

from tutor.hand_methods.matrix.kinematics import Kinematics
from tutor.model.coordinates import Coordinate
from tutor.model.geometry import RIGHT
from tutor.steps.end_moments.symmetry import mirror_images


def ruled_out_sways(kinematics: Kinematics) -> list[Coordinate]:
    """A joint and its mirror image move opposite ways. If a member makes them move together, neither moves."""
    structure = kinematics.structure
    is_plain = all(m.AE is None and m.EI is not None and not (m.is_bar or m.is_tapered) for m in structure.members)
    twins = mirror_images(structure) if is_plain and not kinematics.chosen else None
    if twins is None:
        return []
    return [
        coordinate
        for index, coordinate in enumerate(kinematics.coordinates)
        if coordinate.movement == "dh"
        and kinematics.shares(kinematics.along(twins[coordinate.joint], RIGHT)) == {index: 1}
    ]
