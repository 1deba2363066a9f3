"""Slopes and deflections. Each is a rigid-body movement of its part, plus the standard result for each load on it.

A cantilever from B:    δ = δ_B + θ_B x + Σ δ(load)           θ = θ_B + Σ θ(load)
A span from A to B:     δ = δ_A + (δ_B − δ_A)x/L + Σ δ(load)  θ = (δ_B − δ_A)/L + Σ θ(load)
"""

from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.hand_methods.standard.cantilever_cases import Case, cases_of
from tutor.hand_methods.standard.forces import Forces
from tutor.hand_methods.standard.own_loads import Acting, with_sign
from tutor.hand_methods.standard.page import Page, Quoted, Title
from tutor.hand_methods.standard.parts import AXES, Part
from tutor.hand_methods.standard.redundants import REACTION_SIGNS
from tutor.model.quantities import DIMENSIONS, of_end, of_joint
from tutor.model.structure import Member, Support
from tutor.steps.standard_cases import FIXED, SIMPLE, Moment, Point, Span, Triangle, Udl
from tutor.steps.standard_cases.loadings import places_of
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.naming import sense_of
from tutor.working.terms import NOTHING, Bracket, Negative, Term, Value, add_up, term

Spot = tuple[Part | None, Expr | str, str]  # A place on a part, or a joint on none; and a way.
EXTEND_THE_UDL = "Extend the UDL to the fixed end, and cancel the added part with an equal and opposite UDL."
_RECIPROCITY = (
    "For the deflection due to a prop, move its force to the section and find the deflection at the prop. "
    "The two are equal, by Maxwell's reciprocal theorem."
)


class Displacements:
    def __init__(self, forces: Forces) -> None:
        self.forces = forces
        self.page = forces.page
        self.layout = forces.layout
        self.structure = forces.structure
        self._found: dict[Spot, Term] = {}
        self.shares: dict[Spot, list[Value]] = {}  # Of those that have been worked case by case.

    def of_joint(self, joint: str, way: str, member: Member | None = None, title: Title | None = None) -> Term:
        """`member` says which side of a hinge. With a title, it always gets a line."""
        part = self.layout.part_with(member) if member else self.layout.owners.get(joint)
        return self.at(part, part.places[joint] if part else joint, way, title)

    def at(self, part: Part | None, place: Expr | str, way: str, title: Title | None = None, why: str = "") -> Term:
        spot = self._spot(part, place, way)
        if spot not in self._found:
            self._found[spot] = self._record(*spot, title, why)
        found = self._found[spot]
        if title is not None and title.name not in self.page.work:
            if isinstance(found, Value) and found.label == title.label:
                return self.page.work.keep(title.name, found, title.dimension, title.label)
            return self.page.let(title, found, why)
        return found

    def take_as_found(self, joint: str, way: str, value: Value) -> Value:
        """For one that was found by another argument."""
        owner = self.layout.owners[joint]
        self._found[self._spot(owner, owner.places[joint], way)] = value
        return value

    def _spot(self, part: Part | None, place: Expr | str, way: str) -> Spot:
        """Where parts are joined, it is on the one that carries the others."""
        if part is None or isinstance(place, str):
            return part, place, way
        joint = part.joint_at(place)
        if joint is None or joint in (self.layout.pinned if way == "theta" else self.layout.cuts):
            return part, tidy(place), way
        owner = self.layout.owners[joint]
        return owner, owner.places[joint], way

    def title_for(self, joint: str, way: str, member: Member | None = None) -> Title:
        """At a hinge, each side has its own slope; and its own deflection, if the hinge has been cut."""
        end = next((end for end in member.ends if end.near == joint), None) if member else None
        two_sided = end is not None and joint in (self.layout.pinned if way == "theta" else self.layout.cuts)
        quantity = of_end(way, end) if end and two_sided else of_joint(way, joint)
        below = str(end) if two_sided else joint
        label = self.page.label("θ" if way == "theta" else "δ", f"h{below}" if way == "dh" else below)
        return Title(quantity, label, DIMENSIONS[way], sense_of(quantity))

    def title_on(self, part: Part | None, joint: str, way: str) -> Title:
        return self.title_for(joint, way, _member_at(part, joint) if part else None)

    def _record(self, part: Part | None, place: Expr | str, way: str, title: Title | None, why: str) -> Term:
        joint = place if isinstance(place, str) else part and part.joint_at(place)
        moved, quoted, reason = self._makings(part, place, joint or "", way)
        quoted = [(each, result) for each, result in quoted if result is not NOTHING]
        if title is None:
            if not quoted and (moved is NOTHING or isinstance(moved, Value)):
                return moved
            assert joint
            title = self.title_on(part, joint, way)
        if part is None:
            return self.page.let(title, moved, reason)
        if shares := self.shares.get((part, place, way)):
            whole = add_up([moved, *(result for _, result in quoted)])
            with self.page.work.only(BRIEF):
                self.page.work.show(title.label, whole, title.dimension, self.page.cause or why or reason)
            with self.page.work.only(EXAM, FULL):
                if part.is_cantilever and way == part.way and moved is not NOTHING and not why:
                    why = f"{part.name} moves with {part.first}, and also bends"
                return self.page.let(title, add_up([moved, *shares]), why)
        cases = cases_of(self.forces)
        if len(cases) == 1 and way != "dh" and not isinstance(place, str) and cases[0].ends_before(place):
            return self._beyond_the_load(title, cases[0], place, way, add_up(result for _, result in quoted), why)
        return self.page.superpose(title, part, moved, quoted, why or reason)

    def _beyond_the_load(self, title: Title, case: Case, place: Expr, way: str, whole: Term, why: str) -> Value:
        """The slope and deflection at the end of the load get lines of their own, except in brief."""
        page, work = self.page, self.page.work
        for each in ("theta", "dv"):
            if case.joint and of_joint(each, case.joint) in page.problem.find:
                self.of_joint(case.joint, each, title=self.title_for(case.joint, each))
        page.explain_letters(whole, case.part)
        with work.only(BRIEF):
            work.show(title.label, whole, title.dimension, why)
        with work.only(EXAM, FULL):
            return page.let(title, case.beyond(place, way), why)

    def _makings(self, part: Part | None, place: Expr | str, joint: str, way: str) -> tuple[Term, list[Quoted], str]:
        """The rigid-body movement, the result for each load, and the reason to print."""
        layout = self.layout
        if way == "dh" and layout.is_flat:
            return NOTHING, [], "Nothing moves sideways"
        if (joint, way) in layout.holds:
            return support_movement(self.forces, self.structure.support_at[joint], way), [], f"Support {joint}"
        if reaction := self._removed_support(joint, way):
            return (
                support_movement(self.forces, self.structure.support_at[joint], way, reaction),
                [],
                f"Support {joint}",
            )
        if way == "dv" and joint in layout.links:
            return self._through_its_link(joint), [], f"{joint} is held from {layout.links[joint].holder}"
        if part is None or isinstance(place, str):
            return NOTHING, [], ""
        if way not in (part.way, "theta"):
            return self._lengthwise(part, way), [], f"{part.name} does not change in length"
        moved = self._as_a_rigid_body(part, place, way)
        quoted = self._bending(part, place, way)
        if len(layout.parts) == 1:
            return moved, quoted, ""
        if not quoted:
            return moved, quoted, f"{part.name} stays straight"
        return moved, quoted, f"{'Cantilever' if part.is_cantilever else 'Span'} {part.name}"

    def _removed_support(self, joint: str, way: str) -> Value | None:
        """Its reaction, once that has been found. The joint then moves only as the support does."""
        sizes = self.forces.sizes if self.forces.is_loaded else {}
        found = (
            size
            for each, size in sizes.items()
            if (each.kind, each.place, each.pushes[0].way) == ("support", joint, way)
        )
        return next(found, None)

    def _through_its_link(self, joint: str) -> Term:
        link = self.layout.links[joint]
        at_the_holder = self.of_joint(link.holder, "dv")
        if link.bar is None:
            return at_the_holder
        stretch = extension(self.page, link.bar, self.forces.tension(link.bar))
        return at_the_holder + with_sign(stretch, self.forces.hangs(joint, link.holder))

    def _lengthwise(self, part: Part, way: str) -> Term:
        if part.is_cantilever:
            return self.of_joint(part.first, way)
        anchor = self.layout.anchor
        at_the_anchor = self.of_joint(anchor, way)
        leg = self.layout.owners[anchor]
        if leg is part:
            return at_the_anchor
        # The foot of the leg stays where it is, so the beam moves instead.
        swing = with_sign(self.of_joint(leg.first, "theta") * self.page.length(leg), leg.turn)
        bending = add_up(result for _, result in self._bending(leg, leg.length, way))
        return at_the_anchor + with_sign(swing + bending, -1)

    def _as_a_rigid_body(self, part: Part, place: Expr, way: str) -> Term:
        if part.is_cantilever:
            rotation = self.of_joint(part.first, "theta")
            if way == "theta":
                return rotation
            start = self.of_joint(part.first, way)
            if rotation is NOTHING or place == 0:
                return start
            return start + with_sign(rotation * self.page.distance(part, place), part.turn)
        if part.ends != SIMPLE:  # The table has their settlements.
            return NOTHING
        start, end = (self.of_joint(joint, "dv") for joint in (part.first, part.last))
        if start is NOTHING and end is NOTHING:
            return NOTHING
        length = self.page.length(part)
        if way == "theta":
            return (end - start) / length
        if tidy(2 * place - part.length) == 0:
            return (start + end) / 2
        x = self.page.distance(part, place)
        return start * (length - x) / length + end * x / length

    def _bending(self, part: Part, place: Expr, way: str) -> list[Quoted]:
        if part.EI is None:
            return []
        sign = part.turn if way == "theta" else 1
        loads = self.forces.acting(part, part.way)
        if self.is_mirrored(part, place, way):
            self.page.say_once("By symmetry, the two loads give equal deflections at midspan.")
            return [(loads[0], loads[0].signed(2 * _kept_apart(self.quote(part, loads[0], place, way))))]
        if part.is_cantilever:
            loads = [each for acting in loads for each in self._from_the_fixed_end(acting)]
        results = [(each, self.quote(part, each, place, way)) for each in loads]
        return [(each, with_sign(each.signed(result), sign)) for each, result in results if result is not NOTHING]

    def is_mirrored(self, part: Part, place: Expr, way: str) -> bool:
        """Whether it is the deflection at midspan under two symmetrical loads."""
        loads = self.forces.acting(part, part.way)
        at_midspan = way == "dv" and part.ends in (SIMPLE, FIXED) and tidy(2 * place - part.length) == 0
        return at_midspan and len(loads) == 2 and _are_mirror_images(loads[0], loads[1], part.length)

    def _from_the_fixed_end(self, acting: Acting) -> list[Acting]:
        if not isinstance(acting.loading, Udl) or acting.loading.start == 0:
            return [acting]
        self.page.say_once(EXTEND_THE_UDL)
        extended = replace(acting.loading, start=ZERO)
        return [Acting(extended, acting.sign), Acting(replace(extended, end=acting.loading.start), -acting.sign)]

    def quote(self, part: Part, acting: Acting, place: Expr, way: str) -> Term:
        span, loading = self.page.span(part), acting.loading
        start, reach = places_of(loading)[0], places_of(loading)[-1]
        is_a_redundant = any(loading.size is size for size in self.forces.sizes.values())
        is_a_prop = part.is_cantilever and is_a_redundant and way == part.way
        if is_a_prop and isinstance(loading, Point) and place != 0 and self.page.work.ordering.less(place, reach):
            self.page.say_once(_RECIPROCITY)
            return self.quote(part, Acting(replace(loading, at=place, mark="")), reach, way)
        if not part.is_cantilever or reach == part.length or (isinstance(loading, Triangle) and start != 0):
            return _result(span, acting, place, way)
        if reach == 0:
            return NOTHING
        loaded_length = self.page.letters("a", reach, loading.mark)
        loaded = replace(span, length=loaded_length)
        if not self.page.work.ordering.less(reach, place):
            return _result(loaded, acting, place, way)
        self.page.say_once("Beyond a load, a cantilever stays straight.")
        slope = loaded.slope(loading, reach)
        if way == "theta":
            return slope
        beyond = self.page.distance(part, place) - loaded_length
        return loaded.deflection(loading, reach) + _kept_apart(slope) * beyond


def _result(span: Span, acting: Acting, place: Expr, way: str) -> Term:
    return span.slope(acting.loading, place) if way == "theta" else span.deflection(acting.loading, place)


def _are_mirror_images(first: Acting, second: Acting, length: Expr) -> bool:
    one, other = first.loading, second.loading
    if not isinstance(one, Point | Moment) or type(one) is not type(other) or one.at in (0, length):
        return False
    turn = -1 if isinstance(one, Moment) else 1
    sizes = [term(each.loading.size).value * each.sign for each in (first, second)]
    is_given = not isinstance(one.size, Value) and not isinstance(other.size, Value)
    return is_given and sizes[0] == turn * sizes[1] and places_of(other) == [tidy(length - one.at)]


def _kept_apart(result: Term) -> Term:
    """(Wa²/2EI)(L − a): the standard result is still to be seen in the product."""
    return -Bracket((-result,)) if isinstance(result, Negative) else Bracket((result,))


def _member_at(part: Part, joint: str) -> Member:
    return next(member for member in part.members if joint in member.ends[0])


def support_movement(forces: Forces, support: Support, way: str, reaction: Value | None = None) -> Term:
    """Its settlement, and what its spring gives."""
    structure, letters, joint = forces.structure, forces.page.letters, support.joint
    imposed = structure.rotation_at(joint) if way == "theta" else structure.settlement_at(joint).dot(AXES[way])
    movement: Term = NOTHING
    if imposed != 0 and forces.is_loaded:
        movement = letters("α" if way == "theta" else "Δ", imposed, joint)
    stiffness = support.rotational_k if way == "theta" else support.k
    if stiffness is None:
        return movement
    several = sum(each.k is not None or each.rotational_k is not None for each in structure.supports) > 1
    k = letters("k_θ" if way == "theta" and not several else "k", stiffness, joint if several else "")
    return movement + with_sign((reaction or forces.reaction(joint, way)) / k, -REACTION_SIGNS[way])


def extension(page: Page, bar: Member, tension: Value) -> Term:
    """FL/AE"""
    if bar.AE is None:
        return NOTHING
    return tension * page.letters("L", bar.length, bar.name) / page.letters("AE", bar.AE)
