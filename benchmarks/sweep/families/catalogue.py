"""Every family, and how often it is drawn."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from random import Random

from sympy import Expr

from benchmarks.sweep.draw import Data, Draw, file_text
from benchmarks.sweep.families import (
    as_typed,
    beams,
    collapse,
    frames,
    inverse,
    members,
    rolling,
    spans,
    special,
    stresses,
    torsion,
    trusses,
    vibration,
)

_SYMBOLIC_SHARE = 0.35
_NUMERICAL = ("inverse", "relation", "shorthand")

# A beam is solved by about ten methods and a dam by one, so the weights are not the shares of the solves.
FAMILIES: dict[str, tuple[Callable[[Draw], Data], float]] = {
    "determinate-beam": (beams.determinate, 9),
    "indeterminate-beam": (beams.indeterminate, 9),
    "load-anywhere": (beams.load_anywhere, 2),
    "spring": (beams.on_springs, 2),
    "moved-beam": (beams.with_imposed_movement, 3),
    "taper": (beams.tapered, 1.5),
    "trial-functions": (beams.by_trial_functions, 1.5),
    "matrices": (beams.matrices, 1),
    "square-frame": (frames.square, 6),
    "building": (frames.building, 0.5),
    "sloping-frame": (frames.sloping, 2),
    "moved-frame": (frames.with_imposed_movement, 1.5),
    "arc": (frames.curved, 2),
    "tied-beam": (frames.tied, 1),
    "counts": (frames.counted, 1.5),
    "determinate-truss": (trusses.determinate, 4),
    "indeterminate-truss": (trusses.indeterminate, 3),
    "space-truss": (trusses.in_space, 3),
    "beam-collapse": (collapse.beam, 4),
    "frame-collapse": (collapse.frame, 3),
    "span-collapse": (collapse.single_span, 2),
    "bar-collapse": (collapse.bars, 1),
    "rolling-span": (rolling.simple_span, 4),
    "rolling-beam": (rolling.other_beam, 3),
    "rolling-truss": (rolling.truss, 2),
    "truss-deck": (rolling.truss_with_dead_load, 1),
    "floor-beams": (rolling.floor_beams, 1),
    "rolling-frame": (rolling.portal, 1),
    "rolling-arch": (rolling.arch_or_bridge, 2),
    "arch": (spans.arch, 7),
    "cable": (spans.cable, 6),
    "suspension-bridge": (spans.bridge, 4),
    "ring-beam": (spans.ring_beam, 2),
    "stress": (stresses.point, 4),
    "material": (stresses.material, 1.5),
    "shaft": (torsion.shaft, 3),
    "helical spring": (torsion.spring, 1),
    "oscillator": (vibration.oscillator, 1.5),
    "masses": (vibration.masses, 1.5),
    "shell": (stresses.shell, 1.5),
    "section": (members.section, 5),
    "section-stresses": (members.section_stresses, 3),
    "member-stresses": (members.member_stresses, 1),
    "column": (members.column, 4),
    "eccentric-load": (members.eccentric_load, 4),
    "dam": (members.dam, 4),
    "bar": (members.bar, 4),
    "restrained-bar": (members.restrained_bar, 3),
    "rigid-bar": (special.rigid_bars, 1),
    "grid": (special.grid, 0.5),
    "floating": (special.floating, 1),
    "distributed-couple": (special.with_a_distributed_couple, 0.7),
    "shear-deformation": (special.with_shear_deformation, 0.7),
    "inverse": (inverse.question, 6),
    "relation": (as_typed.relation, 0.7),
    "shorthand": (as_typed.shorthand, 2),
}


@dataclass(frozen=True)
class Case:
    """One problem of the sweep."""

    family: str
    seed: str

    @property
    def symbolic(self) -> bool:
        return self.family not in _NUMERICAL and Random(f"symbols {self.seed}").random() < _SYMBOLIC_SHARE

    def data(self, numbers: Mapping[str, Expr] | None = None) -> Data:
        make, _ = FAMILIES[self.family]
        return make(Draw(self.seed, self.symbolic, numbers))

    def text(self, numbers: Mapping[str, Expr] | None = None) -> str:
        return file_text(self.data(numbers))


def case_number(index: int, seed: int, families: Sequence[str]) -> Case:
    name = f"{seed}.{index}"
    weights = [FAMILIES[family][1] for family in families]
    return Case(Random(f"family {name}").choices(families, weights)[0], name)
