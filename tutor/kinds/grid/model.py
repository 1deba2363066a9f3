"""A grid."""

from dataclasses import dataclass

from tutor.model.structure import Structure


@dataclass(frozen=True)
class Grid:
    plan: Structure  # Seen from above. A support that holds rotation is fixed, and any other is simple.
    has_torsion: bool
