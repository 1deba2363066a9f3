"""Working on the left half of a symmetric structure, whose moments are symmetric or antisymmetric."""

from collections.abc import Mapping

from sympy import Expr

from tutor.algebra.exact import ZERO, is_zero
from tutor.model.structure import End, Structure
from tutor.readonly import readonly_by_identity
from tutor.steps.end_moments.symmetry import mirror_images
from tutor.working.terms import Term


@readonly_by_identity
class Half:
    structure: Structure
    twins: Mapping[str, str]  # Each joint's mirror image.
    is_symmetric: bool  # Or else antisymmetric.

    @property
    def kind(self) -> str:
        return "symmetric" if self.is_symmetric else "antisymmetric"

    @property
    def reason(self) -> str:
        return "By symmetry" if self.is_symmetric else "By antisymmetry"

    def image(self, end: End) -> End:
        return End(self.twins[end.near], self.twins[end.far])

    def mirrored(self, value: Term) -> Term:
        """A moment or a rotation, at the image of its place."""
        return -value if self.is_symmetric else value

    def is_on_axis(self, joint: str) -> bool:
        return self.twins[joint] == joint

    def is_left(self, joint: str) -> bool:
        places = self.structure.places
        return self.structure.ordering.sample(places[joint].x - places[self.twins[joint]].x) < 0

    def is_right(self, joint: str) -> bool:
        return self.is_left(self.twins[joint])

    def crosses(self, end: End) -> bool:
        """Whether the axis cuts this member at its middle."""
        return self.twins[end.near] == end.far

    def has(self, end: End) -> bool:
        return self.is_left(end.near) or (self.is_on_axis(end.near) and not self.is_right(end.far))

    def fits(self, moments: Mapping[End, Expr], couples: Mapping[str, Expr]) -> bool:
        sign = -1 if self.is_symmetric else 1
        pairs = [(moment, moments.get(self.image(end), ZERO)) for end, moment in moments.items()]
        pairs += [(couple, couples.get(self.twins[joint], ZERO)) for joint, couple in couples.items()]
        return all(is_zero(image - sign * own) for own, image in pairs)


def half_for(
    structure: Structure,
    moments: Mapping[End, Expr],
    couples: Mapping[str, Expr],
    kinds: tuple[bool, ...] = (True, False),
) -> Half | None:
    """From the fixed-end moments and the couples on the joints. `kinds` are the values of `is_symmetric` to try."""
    twins = mirror_images(structure.under())
    if twins is None:
        return None
    halves = [Half(structure, twins, is_symmetric) for is_symmetric in kinds]
    some = halves[0]
    ends = (end for member in structure.members for end in member.ends)
    if any(some.is_left(end.near) and some.is_right(end.far) and not some.crosses(end) for end in ends):
        return None
    return next((half for half in halves if half.fits(moments, couples)), None)


def joint_couples(structure: Structure) -> dict[str, Expr]:
    return {joint: couple for joint in structure.places if (couple := structure.couple_at(joint)) != 0}
