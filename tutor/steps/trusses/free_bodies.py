"""Any group of a plane truss's joints as a free body, held by its reactions and by the members that are cut."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from sympy import Expr, Pow

from tutor.algebra.exact import ONE, tidy
from tutor.algebra.surds import is_integer_root
from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.quantities import of_end
from tutor.model.structure import End
from tutor.sketch.trusses import CutForce, truss_free_body
from tutor.steps.applied import Applied
from tutor.steps.free_body import BOTH_AXES, Action, FreeBody
from tutor.steps.joint_forces import reaction_unknown
from tutor.steps.statics.marks import Renaming, usual_names
from tutor.steps.sums import times
from tutor.working.equations import Condition
from tutor.working.recorder import Unknown, unknown
from tutor.working.terms import NOTHING, Term, add_up, sqrt, term

Joints = Collection[str]


@dataclass(frozen=True, eq=False)
class Pull:
    """A member's tension, or a reaction, as it acts on one joint."""

    size: Unknown
    joint: str
    line: Vector
    length: Expr = ONE  # Of `line`.
    end: End | None = None  # None for a reaction.

    @property
    def joints(self) -> Sequence[str]:
        """Those that its line is known to pass through."""
        return self.end or (self.joint,)

    def share(self, axis: Vector) -> Term:
        """The cosine of its angle with an axis."""
        return _cosine(self.line.dot(axis), self.length)


@dataclass(frozen=True)
class _ActingPull:
    """A pull as a term of an equation. `size` is its value if that has been found."""

    pull: Pull
    size: Term
    places: Mapping[str, Vector]

    def resolved(self, direction: Vector) -> Term:
        return _scaled(self.size, self.pull.share(direction))

    def moment_about(self, centre: Vector) -> Term:
        """A sloping force is split into components, at whichever end of its member leaves fewer with a moment."""
        arms = [self.places[joint] - centre for joint in self.pull.joints]
        if arms[0].turning(self.pull.line) == 0:
            return NOTHING
        arm = min(arms, key=lambda offset: (offset.x != 0) + (offset.y != 0))
        levers = [_scaled(term(arm.turning(axis)), self.pull.share(axis), leading=True) for axis in (RIGHT, UP)]
        return self.size * add_up(levers)


class FreeBodies:
    def __init__(self, applied: Applied, renamed: Renaming | None = None) -> None:
        renamed = renamed or usual_names(applied.work)
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.tensions = {
            member.name: renamed(unknown(of_end("F", member.ends[0]))) for member in self.structure.members
        }
        self.reactions = [
            Pull(renamed(reaction_unknown(support, held)), support.joint, held)
            for support in self.structure.supports
            for held in support.holds[::-1]
        ]

    @cached_property
    def pulls_at(self) -> dict[str, list[Pull]]:
        found: dict[str, list[Pull]] = {joint: [] for joint in self.structure.places}
        for pull in self.reactions:
            found[pull.joint].append(pull)
        for member in self.structure.members:
            for end, line in zip(member.ends, (member.chord, -member.chord), strict=True):
                found[end.near].append(Pull(self.tensions[member.name], end.near, line, member.length, end))
        return found

    @cached_property
    def joint_at(self) -> dict[Vector, str]:
        return {place: joint for joint, place in self.structure.places.items()}

    def is_open(self, pull: Pull) -> bool:
        return pull.size.target not in self.work

    def is_idle(self, pull: Pull) -> bool:
        """Whether it has been found to be zero."""
        found = self.work.get(pull.size.target)
        return found is not None and found.value == 0

    def pulls_on(self, joints: Joints) -> list[Pull]:
        """The reactions at these joints, and the members that are cut to free them."""
        inside = set(joints)
        return [pull for joint in joints for pull in self.pulls_at[joint] if not (pull.end and pull.end.far in inside)]

    def working_at(self, joint: str) -> list[Pull]:
        """All the pulls on a joint but those found to be zero."""
        return [pull for pull in self.pulls_at[joint] if not self.is_idle(pull)]

    def open_on(self, joints: Joints) -> list[Unknown]:
        return [pull.size for pull in self.pulls_on(joints) if self.is_open(pull)]

    def body(self, joints: Joints, name: str = "") -> FreeBody:
        """A member found to be idle is left out; at a single joint, so is such a reaction."""
        actions: list[Action] = []
        for pull in self.pulls_on(joints):
            if not (self.is_idle(pull) and (pull.end or len(joints) == 1)):
                actions.append(_ActingPull(pull, self.work.get(pull.size.target) or pull.size, self.structure.places))
        return FreeBody([*actions, *self.applied.actions(joints=joints)], name, effort=len(joints))

    def joint_equations(self, joint: str, named: bool = True) -> list[Condition]:
        """ΣV = 0 and ΣH = 0. Under a heading of its own, the joint need not be `named` again."""
        body = self.body([joint], f"Joint {joint}" if named else "")
        return [body.resolving(axis) for axis in BOTH_AXES]

    def record_figure(self, caption: str, joints: Joints, centres: Sequence[Vector] = ()) -> None:
        """Forces found so far are drawn with their values, and the rest by name."""
        forces = []
        for pull in self.pulls_on(joints):
            if not self.is_idle(pull):
                found = self.work.get(pull.size.target)
                forces.append(
                    CutForce(pull.joint, pull.line, pull.size.label, pull.end, found.value if found else None)
                )
        self.work.figure(caption, lambda: truss_free_body(self.structure, self.work.units, joints, forces, centres))


@lru_cache(maxsize=1024)
def _cosine(side: Expr, length: Expr) -> Term:
    """Written 3/√13, as it is read off the triangle, and not 3√13/13."""
    if side == 0 or not any(power.exp.q == 2 for power in length.atoms(Pow) if power.exp.is_Rational):
        return term(side / length)
    if (share := tidy(side / length)).is_Rational:
        return term(share)
    bottom, top = (length / side).as_numer_denom()
    whole, root = bottom.as_coeff_Mul()
    if is_integer_root(root):
        surd = sqrt(root.base) if whole == 1 else term(whole) * sqrt(root.base)
        return term(top) / surd
    return term(top) / term(bottom)


def _scaled(size: Term, share: Term, leading: bool = False) -> Term:
    if share.value in (1, -1):
        return times(size, share.value)
    return share * size if leading else size * share
