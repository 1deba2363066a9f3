"""Displacements that symmetry or antisymmetry makes equal, opposite or zero, so that fewer equations are left."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product as pairs

from sympy import Expr

from tutor.algebra.exact import tidy
from tutor.hand_methods.matrix.kinematics import Kinematics
from tutor.model.structure import End
from tutor.steps.end_moments.symmetry import mirror_images
from tutor.steps.matrices import Rows

_IN_A_MIRROR = {"dv": 1, "dh": -1, "theta": -1}


@dataclass(frozen=True)
class Pairing:
    """Δ[i] = signs[i] × Δ[twins[i]], counting coordinates from 0."""

    twins: Sequence[int]
    signs: Sequence[Expr]
    name: str  # "symmetry" or "antisymmetry".

    @property
    def unknown(self) -> list[int]:
        """The first of each pair, and any that is its own twin without having to be zero."""
        return [i for i, twin in enumerate(self.twins) if i < twin or (i == twin and self.signs[i] == 1)]


def pairing_of(kinematics: Kinematics, matrix: Rows, loads: Sequence[Expr]) -> Pairing | None:
    """The mirror suggests the pairs. The equations themselves must bear them out."""
    images = _images(kinematics)
    if images is None:
        return None
    twins, signs = [twin for twin, _ in images], [sign for _, sign in images]
    indices = range(len(twins))
    if any(matrix[i][j] != tidy(signs[i] * signs[j] * matrix[twins[i]][twins[j]]) for i, j in pairs(indices, repeat=2)):
        return None
    for name, parity in (("symmetry", 1), ("antisymmetry", -1)):
        pairing = Pairing(twins, [parity * sign for sign in signs], name)
        holds = all(loads[i] == tidy(pairing.signs[i] * loads[twins[i]]) for i in indices)
        if holds and 0 < len(pairing.unknown) < len(twins):
            return pairing
    return None


def _images(kinematics: Kinematics) -> list[tuple[int, Expr]] | None:
    """For each coordinate, the one that is its mirror image, and the sign between them."""
    joints = mirror_images(kinematics.structure.under())
    if joints is None:
        return None
    found = []
    for coordinate in kinematics.coordinates:
        if isinstance(coordinate.place, End):
            return None
        image = replace(coordinate, place=joints[coordinate.place])
        shares = kinematics.shares(kinematics.of_coordinate(image))
        if list(shares.values()) not in ([1], [-1]):
            return None
        ((twin, share),) = shares.items()
        found.append((twin, share * _IN_A_MIRROR[coordinate.movement]))
    return found
