"""A joint that lies within a member is joined to it, as it would be in a drawing."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import combinations, pairwise
from math import dist

from sympy import Expr

from tutor.algebra.exact import HALF, ZERO, X, is_zero, substitute, tidy, total
from tutor.errors import listed
from tutor.model.arc import Arc
from tutor.model.geometry import Vector
from tutor.model.structure import End, Joint, Member
from tutor.reading.context import Context

Point = tuple[Expr, ...]  # In the plane or in space.
_ROUNDING = 0.002  # A joint this near a member, as a share of the member's length, was meant to be on it.


def joined(
    members: Sequence[Member], joints: Mapping[str, Joint], places: Mapping[str, Point], context: Context
) -> tuple[tuple[Member, ...], tuple[tuple[str, ...], ...]]:
    """The members, cut at the joints within them; and for each that was cut, its joints in order."""
    layout = _Layout(members, places, context)
    layout.remark_on_twin_joints()
    pieces: list[Member] = []
    chains = []
    for member in members:
        inside = layout.joints_on_arc(member, member.arc) if member.arc else layout.joints_within(member)
        if not inside:
            pieces.append(member)
            continue
        chain = (member.start.name, *inside, member.end.name)
        cut = _pieces(member, [joints[name] for name in chain], context)
        subject = f"Joints {listed(inside)} lie" if inside[1:] else f"Joint {inside[0]} lies"
        context.remark(
            f"{subject} on member {member.name}, and {'are' if inside[1:] else 'is'} joined to it. "
            f"So {member.name} is taken as {listed(piece.name for piece in cut)}."
        )
        pieces += cut
        chains.append(chain)
    return tuple(pieces), tuple(chains)


def _pieces(member: Member, joints: list[Joint], context: Context) -> list[Member]:
    pieces = []
    so_far = ZERO
    for start, end in pairwise(joints):
        piece = replace(member, start=start, end=end)
        if member.is_tapered:
            shift = {X: X + so_far}
            parts = tuple((name, substitute(value, shift)) for name, value in member.parts)
            piece = replace(piece, EI=substitute(member.rigidity, shift), parts=parts)
        if member.arc:
            beyond = member.end if end != member.end else member.start
            piece = replace(piece, through=_point_between(start.place, end.place, beyond.place, member.arc))
        pieces.append(piece.sized(context.ordering))
        so_far = tidy(so_far + pieces[-1].length)
    return pieces


def _point_between(start: Vector, end: Vector, beyond: Vector, arc: Arc) -> Vector:
    """A line from elsewhere on the circle, through the middle of a chord, meets the chord's arc with no new root."""
    line = (start + end) * HALF - beyond
    return beyond + line * tidy(2 * line.dot(arc.centre - beyond) / line.dot(line))


class _Layout:
    """Floating point finds the few joints that are worth an exact test."""

    def __init__(self, members: Sequence[Member], places: Mapping[str, Point], context: Context) -> None:
        self.members = members
        self.places = places
        self.context = context
        self.sampled = {name: tuple(map(context.ordering.sample, place)) for name, place in places.items()}
        self.is_numeric = all(part.is_number for place in places.values() for part in place)
        self._overlaps: set[frozenset[str]] = set()

    def remark_on_twin_joints(self) -> None:
        first_at: dict[Point, str] = {}
        for name, place in self.places.items():
            if (twin := first_at.setdefault(place, name)) != name:
                self.context.remark(
                    f"Joints {twin} and {name} are at the same place, but are not joined. To join them, use one name."
                )

    def joints_within(self, member: Member) -> list[str]:
        """From its first joint to its second."""
        whole = member.ends[0]
        inside = []
        for name in self.places:
            if name in whole or not self._is_in_line(name, whole):
                continue
            share = self._share(name, whole)
            signs = [self.context.ordering.known_sign(side) for side in (share, 1 - share)]
            alongside = [other for other in self.members if self._runs_along(other, name, whole)]
            if signs == [1, 1] and alongside:
                self._remark_on_overlap(member, alongside)
            elif not alongside and not {0, -1} & set(signs):
                # With symbols, a joint in line with a member and not part of that line was meant to be on it.
                self.context.require(share)
                self.context.require(1 - share)
                inside.append(name)
        by_place = {self.places[name]: name for name in reversed(inside)}
        return sorted(by_place.values(), key=lambda name: self.context.ordering.sample(self._share(name, whole)))

    def joints_on_arc(self, member: Member, arc: Arc) -> list[str]:
        sample = self.context.ordering.sample
        centre, radius = (sample(arc.centre.x), sample(arc.centre.y)), sample(arc.radius)
        bulge = sample(member.chord.turning(member.through - member.start.place)) if member.through else 0
        leans = {}
        for name, place in self.places.items():
            if name in member.ends[0] or abs(dist(self.sampled[name], centre) - radius) > 1e-9 * radius:
                continue
            spot = Vector(*place)
            chord = spot - member.start.place
            is_on_another_arc = any(each.arc and name in each.ends[0] for each in self.members)
            is_exact = is_zero((spot - arc.centre).dot(spot - arc.centre) - arc.radius**2)
            if is_exact and not is_on_another_arc and sample(member.chord.turning(chord)) * bulge > 0:
                # The further along the arc, the less its chord leans from the whole chord.
                leans[name] = sample(chord.dot(member.chord)) / sample(chord.length)
        return sorted(leans, key=leans.__getitem__)

    def _is_in_line(self, name: str, whole: End) -> bool:
        start, end, point = (self.sampled[each] for each in (*whole, name))
        chord, offset = _minus(end, start), _minus(point, start)
        squared = sum(part**2 for part in chord)
        along = sum(a * b for a, b in zip(chord, offset, strict=True)) / (squared or 1)
        if self.is_numeric and not -1e-9 < along < 1 + 1e-9:
            return False
        return self._is_on_the_line(name, whole, dist(offset, [along * part for part in chord]), squared**0.5)

    def _is_on_the_line(self, name: str, whole: End, gap: float, length: float) -> bool:
        if gap > _ROUNDING * length:
            return False
        chord, offset = self._from_start(whole.far, whole), self._from_start(name, whole)
        is_sloping = sum(part != 0 for part in chord) > 1
        if self.is_numeric and is_sloping:
            return True
        pairs = combinations(zip(chord, offset, strict=True), 2)
        return all(is_zero(a[0] * b[1] - a[1] * b[0]) for a, b in pairs)

    def _from_start(self, name: str, whole: End) -> list[Expr]:
        return [tidy(here - start) for here, start in zip(self.places[name], self.places[whole.near], strict=True)]

    def _share(self, name: str, whole: End) -> Expr:
        chord, offset = self._from_start(whole.far, whole), self._from_start(name, whole)
        return tidy(total(a * b for a, b in zip(chord, offset, strict=True)) / total(part**2 for part in chord))

    def _runs_along(self, other: Member, name: str, whole: End) -> bool:
        """Whether the other member leaves this joint along the line of the whole one."""
        if other.arc or name not in other.ends[0]:
            return False
        far = other.end.name if other.start.name == name else other.start.name
        chord = _minus(self.sampled[whole.far], self.sampled[whole.near])
        own = _minus(self.sampled[far], self.sampled[name])
        product = sum(a * b for a, b in zip(chord, own, strict=True))
        return product**2 >= (1 - 1e-4) * sum(part**2 for part in chord) * sum(part**2 for part in own)

    def _remark_on_overlap(self, member: Member, others: list[Member]) -> None:
        new = [other.name for other in others if frozenset((member.name, other.name)) not in self._overlaps]
        self._overlaps |= {frozenset((member.name, name)) for name in new}
        if new:
            self.context.remark(
                f"Member {member.name} overlaps {listed(new)}. They are taken as separate members, side by side. "
                "If there is only one, remove the extra member."
            )


def _minus(first: Sequence[float], second: Sequence[float]) -> list[float]:
    return [a - b for a, b in zip(first, second, strict=True)]
