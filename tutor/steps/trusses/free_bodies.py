"""Any group of a plane truss's joints as a free body: what acts on it, and its equations of equilibrium."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from sympy import Expr, Pow

from tutor.algebra.exact import ONE, tidy
from tutor.algebra.surds import is_integer_root
from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.quantities import of_end
from tutor.model.structure import End
from tutor.sketch.trusses import CutForce, truss_free_body
from tutor.steps.applied import Applied, times
from tutor.steps.joint_forces import reaction_unknown
from tutor.working.equations import Condition
from tutor.working.prose import prose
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

    def share(self, axis: Vector) -> Term:
        """The cosine of its angle with an axis."""
        return _cosine(self.line.dot(axis), self.length)


class FreeBodies:
    def __init__(self, applied: Applied, renamed: Callable[[Unknown], Unknown] = lambda force: force) -> None:
        self.applied, self.work, self.structure = applied, applied.work, applied.structure
        self.tensions = {m.name: renamed(unknown(of_end("F", m.ends[0]))) for m in self.structure.members}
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

    def open_on(self, joints: Joints) -> list[Unknown]:
        return [pull.size for pull in self.pulls_on(joints) if self.is_open(pull)]

    def _sizes(self, joints: Joints) -> list[tuple[Term, Pull]]:
        """A member found to be idle is left out; at a single joint, so is such a reaction."""
        pulls = [p for p in self.pulls_on(joints) if not ((p.end or len(joints) == 1) and self.is_idle(p))]
        return [(self.work.get(pull.size.target) or pull.size, pull) for pull in pulls]

    def force(self, joints: Joints, axis: Vector) -> Term:
        """Everything on the joints, resolved in one direction."""
        parts = [_scaled(size, pull.share(axis)) for size, pull in self._sizes(joints)]
        return add_up([*parts, self.applied.force(axis, joints=joints)])

    def moment(self, joints: Joints, centre: Vector) -> Term:
        """The clockwise moment, about a point, of everything on the joints."""
        parts = [size * self._lever(pull, centre) for size, pull in self._sizes(joints)]
        return add_up([*parts, self.applied.moment(centre, joints=joints)])

    def _lever(self, pull: Pull, centre: Vector) -> Term:
        """A sloping force is split into components, at whichever end of its member leaves fewer with a moment."""
        arms = [self.structure.places[joint] - centre for joint in pull.end or (pull.joint,)]
        if arms[0].turning(pull.line) == 0:
            return NOTHING
        arm = min(arms, key=lambda each: (each.x != 0) + (each.y != 0))
        return add_up(_scaled(term(arm.turning(axis)), pull.share(axis), leading=True) for axis in (RIGHT, UP))

    def resolving(self, joints: Joints, who: str = "") -> list[Condition]:
        """ΣV = 0 and ΣH = 0. `who` starts each reason."""
        axes = ((UP, "V"), (RIGHT, "H"))
        return [Condition(self.force(joints, axis), reason=f"{who}$Σ{letter} = 0$") for axis, letter in axes]

    def turning(self, joints: Joints, centre: Vector, who: str = "") -> Condition:
        name = self.joint_at.get(centre)
        about = f"$ΣM_{{{name}}} = 0$" if name else "$ΣM = 0$ about ({}, {})"
        return Condition(self.moment(joints, centre), reason=prose(who + about, centre.x, centre.y))

    def record_figure(self, caption: str, joints: Joints, centres: Sequence[Vector] = ()) -> None:
        """Forces found so far are drawn with their values, and the rest by name."""
        found = [(pull, self.work.get(pull.size.target)) for pull in self.pulls_on(joints) if not self.is_idle(pull)]
        forces = [CutForce(p.joint, p.line, p.size.label, p.end, value.value if value else None) for p, value in found]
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
        return term(top) / (sqrt(root.base) if whole == 1 else term(whole) * sqrt(root.base))
    return term(top) / term(bottom)


def _scaled(size: Term, share: Term, leading: bool = False) -> Term:
    if share.value in (1, -1):
        return times(size, share.value)
    return share * size if leading else size * share
