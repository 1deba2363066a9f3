"""A beam as one line, with x running along the whole of it."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from sympy import Expr

from tutor.algebra.exact import ZERO, X, symbol, tidy
from tutor.mechanics.measuring import section_of
from tutor.model.geometry import DOWN
from tutor.model.problem import values_in
from tutor.model.quantities import Quantity
from tutor.model.structure import End, Member, Support
from tutor.model.units import Dimension
from tutor.steps.applied import Applied
from tutor.steps.load_shapes import LoadShape
from tutor.working.prose import Prose, prose, series
from tutor.working.terms import NOTHING, Term, Value, add_up, named, term

# Slopes and deflections are worked multiplied by EI, which is divided out last.
SCALED = {"theta": Dimension("rigidity times slope", 1, 2), "dv": Dimension("rigidity times deflection", 1, 3)}
_LETTERS = "CDFGJKNSTUYZ"  # For points that are not joints: those that are seldom anything else.


class BeamSection(NamedTuple):
    x: Expr
    side: int = 0  # −1 just left of x, 1 just right of it, 0 on the joint itself.


@dataclass(frozen=True)
class Release:
    """Where the slope may jump (a hinge), or the deflection (a shear release)."""

    end: End
    jumps: str  # theta or dv.
    before: BeamSection
    after: BeamSection


class Beam:
    def __init__(self, applied: Applied) -> None:
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.ordering = self.structure.ordering
        self.places = {name: place.x for name, place in self.structure.places.items()}
        self.joint_at = {x: name for name, x in self.places.items()}
        self.start, self.end = self.structure.joints[0].place.x, self.structure.joints[-1].place.x
        self.names = dict(self.joint_at)  # With the other points that the working has named.

    def name_of(self, place: Expr) -> str:
        """A joint's name, or a fresh letter."""
        if place not in self.names:
            taken = {symbol.name for value in values_in(self.structure) for symbol in value.free_symbols}
            taken.update(self.names.values())
            spare = (*_LETTERS, *(f"X{number}" for number in range(1, len(taken) + 2)))
            self.names[place] = next(name for name in spare if name not in taken)
        return self.names[place]

    def mirror(self, x: Expr) -> Expr:
        return tidy(self.start + self.end - x)

    def beside(self, end: End) -> BeamSection:
        return BeamSection(self.places[end.near], 1 if end == self.structure.member(end).ends[0] else -1)

    def section_for(self, quantity: Quantity) -> BeamSection:
        structure = self.structure
        joint = quantity.joint
        if joint is not None:
            if quantity.name == "theta" and not structure.rigid_ends_at(joint):
                return self.beside(structure.ends_at[joint][0])
            return BeamSection(self.places[joint])
        if quantity.end is not None and quantity.at is None:
            return self.beside(quantity.end)
        member, distance, left = section_of(structure, quantity)
        is_left = distance == member.length or (left and distance != 0)
        return BeamSection(tidy(member.start.place.x + distance), -1 if is_left else 1)

    def at(self, x: Expr) -> Prose:
        return prose(f"At {self.joint_at[x]}") if x in self.joint_at else prose("At $x$ = {}", x)

    @cached_property
    def releases(self) -> list[Release]:
        """From left to right."""
        return [release for joint in self.places for release in self._releases_at(joint)]

    def _releases_at(self, joint: str) -> list[Release]:
        structure = self.structure
        ends = structure.ends_at[joint]
        support = structure.support_at.get(joint)
        hinged = [end for end in ends if structure.is_released(end)]
        if hinged == ends and not (support and support.resists_rotation):
            hinged.pop()  # The joint may as well turn with one of its members.
        cuts = [(end, "theta") for end in hinged]
        cuts += [(end, "dv") for end in ends if structure.is_released(end, "shear")]
        found = []
        for end, jumps in cuts:
            x, side = self.beside(end)
            before, after = sorted([side, 0])  # A release lies between the member's end and the joint itself.
            found.append(Release(end, jumps, BeamSection(x, before), BeamSection(x, after)))
        return sorted(found, key=lambda release: release.after.side)

    def passed(self, section: BeamSection) -> list[Release]:
        """The releases left of a section."""

        def is_passed(release: Release) -> bool:
            order = self.ordering.compare(section.x, release.after.x)
            return order > 0 or (order == 0 and section.side >= release.after.side)

        return [release for release in self.releases if is_passed(release)]

    def couple_on(self, end: End) -> Term:
        """One that turns a member's end beside a hinge."""
        couples = [shape for shape in self.loads_on(self.structure.member(end)) if shape.kind == "couple"]
        return add_up(couple.signed(couple.size) for couple in couples if couple.start == self.places[end.near])

    def loads_on(self, member: Member) -> list[LoadShape]:
        shift = member.start.place.x
        shapes = self.applied.across(member)
        return [replace(shape, start=tidy(shape.start + shift), end=tidy(shape.end + shift)) for shape in shapes]

    @cached_property
    def loads(self) -> list[LoadShape]:
        """A uniform load that runs on past a joint stays in one piece."""
        found: list[LoadShape] = []
        for joint, x in self.places.items():
            forces = (load.force for load in self.applied.resultants(joints=[joint]) if load.axis == DOWN)
            found += [LoadShape("point", force, 1, x, x) for force in forces]
            if (couple := self.applied.couples(joints=[joint])) is not NOTHING:
                found.append(LoadShape("couple", couple, 1, x, x))
        for shape in (shape for member in self.structure.members for shape in self.loads_on(member)):
            before = next((index for index, other in enumerate(found) if _runs_on(other, shape)), None)
            if before is None:
                found.append(shape)
            else:
                found[before] = replace(found[before], end=shape.end)
        return found

    @cached_property
    def rigidity(self) -> Value:
        """The EI that every member's own is measured against."""
        own = [member.end_rigidity for member in self.structure.members if member.EI is not None]
        for usual in (symbol("EI"), symbol("E") * symbol("I")):
            if any(usual.free_symbols <= value.free_symbols for value in own):
                return named("EI", usual)
        return named("EI", min(own, key=self.ordering.sample))

    def flexibility(self, member: Member) -> Expr:
        """EI over the member's own rigidity, as a function of the beam's x where it tapers."""
        if member.EI is None:
            return ZERO
        return self.rigidity.value / member.EI.xreplace({X: X - member.start.place.x})

    def heat(self, member: Member) -> Term:
        """EI times the sagging curvature that a temperature gradient gives."""
        curvature = self.structure.free_curvature(member)
        if curvature == 0:
            return NOTHING
        return self.rigidity * named("κ_T", curvature)

    def describe_rigidities(self) -> None:
        members = self.structure.members
        base = self.rigidity.value
        if any(member.EI not in (base, None) for member in members) and base != symbol("EI"):
            ratios = [
                prose(f"{member.name} has {{}}", tidy(member.EI / base) * symbol("EI"))
                for member in members
                if member.EI is not None
            ]
            self.work.say("Take $EI$ = {}, so that {}.", base, series(ratios))
        for member in members:
            if (curvature := self.structure.free_curvature(member)) != 0:
                self.work.say(
                    f"The temperature gradient gives {member.name} a curvature $κ_T = α(T_bottom − T_top)/d$ = {{}}. "
                    "Add it to $M/EI$.",
                    curvature,
                )

    def settlement(self, support: Support) -> Term:
        """How far the support itself sinks; for a sloping roller, under a beam that cannot move sideways."""
        held = support.holds[-1]
        return term(-self.structure.settlement_at(support.joint).dot(held) / held.y)


def holds_up(support: Support | None) -> bool:
    return support is not None and support.holds[-1].y != 0


def _runs_on(before: LoadShape, after: LoadShape) -> bool:
    if not (before.kind == after.kind == "uniform" and before.end == after.start):
        return False
    return before.signed(before.size).value == after.signed(after.size).value
