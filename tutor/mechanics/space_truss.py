"""The reference solver for a space truss: equilibrium and compatibility, solved together and exactly."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property

from sympy import Expr, S

from tutor.algebra.exact import ONE, ZERO, tidy, total
from tutor.algebra.linear import null_space, solve_linear
from tutor.errors import ProblemError
from tutor.mechanics.stability import named_joints
from tutor.model.quantities import Quantity
from tutor.model.space_truss import MOVEMENTS, REACTIONS, AtJoint, SpaceTruss
from tutor.model.structure import End

Freedom = tuple[str, int]  # A joint and an axis.
Action = End | tuple[str, str, int]  # A bar's force per length, or ("support", joint, axis).


@dataclass(frozen=True)
class SpaceAssembly:
    truss: SpaceTruss

    @cached_property
    def freedoms(self) -> list[Freedom]:
        return [(joint, axis) for joint in self.truss.places for axis in range(3)]

    @cached_property
    def deformations(self) -> dict[Action, dict[Freedom, Expr]]:
        """A bar's row gives its stretch times its length. Read by columns, the rows are the joints' equilibrium."""
        rows: dict[Action, dict[Freedom, Expr]] = {}
        for bar in self.truss.bars:
            parts = list(enumerate(self.truss.chord(bar.end)))
            rows[bar.end] = {(bar.end.far, a): part for a, part in parts} | {
                (bar.end.near, a): -part for a, part in parts
            }
        for joint, axes in self.truss.supports:
            rows |= {("support", joint, axis): {(joint, axis): -ONE} for axis in axes}
        return rows

    @cached_property
    def mechanisms(self) -> list[dict[Freedom, Expr]]:
        return null_space(list(self.deformations.values()), self.freedoms)

    def counts(self) -> dict[str, Expr]:
        """The indeterminacies, from the sizes and the ranks of the matrix and its parts."""
        bars = [row for action, row in self.deformations.items() if isinstance(action, End)]
        supports = [row for action, row in self.deformations.items() if not isinstance(action, End)]
        sizes = {
            "Ds": len(self.deformations) - len(self.freedoms),
            "Dse": len(supports) - 6,
            "Dsi": len(bars) - len(self.freedoms) + 6,
            "Dk": len(null_space(supports, self.freedoms)),
            "Dk_rigid": len(self.mechanisms),
        }
        return {name: tidy(size) for name, size in sizes.items()} | {"stable": S.false if self.mechanisms else S.true}


@dataclass(frozen=True)
class SpaceResponse:
    truss: SpaceTruss
    values: dict[Hashable, Expr]  # By action and by freedom.

    def measure(self, quantity: Quantity) -> Expr | None:
        name, joint, end = quantity.name, quantity.joint, quantity.end
        if end is not None:
            bar = next(bar for bar in self.truss.bars if bar.end in (end, end.opposite))
            return tidy(self.values[bar.end] * (bar.length if name == "F" else ONE))
        if name in REACTIONS:
            return self.values.get(("support", joint, REACTIONS.index(name)), ZERO)
        if name in MOVEMENTS:
            return self.values[joint, MOVEMENTS.index(name)] * (-1 if name == "dv" else 1)
        if name == "U":
            bars = self.truss.bars
            return total(self.values[bar.end] ** 2 * bar.length**3 / (2 * bar.AE) for bar in bars if bar.AE is not None)
        return None


def analyse_in_space(truss: SpaceTruss) -> SpaceResponse:
    assembly = SpaceAssembly(truss)
    if assembly.mechanisms:
        raise ProblemError(
            f"The structure is unstable (a mechanism): {describe_space_motion(truss, assembly.mechanisms[0])}.",
            "Add a support or a member.",
        )
    columns: dict[Freedom, dict[Hashable, Expr]] = {freedom: {} for freedom in assembly.freedoms}
    for action, row in assembly.deformations.items():
        for freedom, value in row.items():
            columns[freedom][action] = value
    equations = [(column, _sum_at(truss.forces, *freedom)) for freedom, column in columns.items()]
    for bar in truss.bars:
        law: dict[Hashable, Expr] = {bar.end: ZERO if bar.AE is None else -(bar.length**3) / bar.AE}
        law.update(assembly.deformations[bar.end].items())
        equations.append((law, truss.free_stretch(bar) * bar.length))
    for joint, axes in truss.supports:
        equations += [({(joint, axis): ONE}, _sum_at(truss.settlements, joint, axis)) for axis in axes]
    return SpaceResponse(truss, solve_linear(equations, [*assembly.deformations, *assembly.freedoms]).values)


def _sum_at(loads: tuple[AtJoint, ...], joint: str, axis: int) -> Expr:
    return total(load.components[axis] for load in loads if load.joint == joint)


def describe_space_motion(truss: SpaceTruss, motion: dict[Freedom, Expr]) -> str:
    moving = [joint for joint in truss.places if any((joint, axis) in motion for axis in range(3))]
    who = "every joint" if len(moving) == len(truss.places) else named_joints(moving[:8])
    return f"{who} can move with no member stretching"
