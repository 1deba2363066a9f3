"""The ordinates for one member of a truss, by the method of sections."""

from dataclasses import replace
from typing import TYPE_CHECKING

from sympy import Expr

from tutor.algebra.exact import ONE, X, substitute, tidy, variable
from tutor.errors import listed
from tutor.hand_methods.influence.truss_cuts import Cut
from tutor.hand_methods.influence.truss_parts import LoadRange, load_ranges, part_name, side_for
from tutor.hand_methods.influence.words import as_title, state
from tutor.model.geometry import DOWN, RIGHT, UP, Vector
from tutor.model.units import LENGTH
from tutor.notation.markup import GAP, Markup, Word, row
from tutor.notation.names import maths
from tutor.sketch.shapes import Sketch
from tutor.sketch.truss_section import cut_part
from tutor.sketch.trusses import CutForce, truss_with_cut
from tutor.steps.sums import opposite_of
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Equation
from tutor.working.terms import Distance, Term, Value, add_up, distance, named, plain, term

if TYPE_CHECKING:
    from tutor.hand_methods.influence.truss_deck import TrussDeck


def spaced(ratio: Value) -> Value:
    """To follow another factor, as in F sin θ."""
    return replace(ratio, label=row(GAP, ratio.label))


class TrussSection:
    """Making one writes the cut, its figure and its geometry."""

    def __init__(self, deck: "TrussDeck", cut: Cut) -> None:
        self.deck = deck
        self.work = deck.work
        self.truss = deck.structure
        self.cut = cut
        self.member = cut.members[0]
        letter = next((each for each in "FPT" if each not in self.truss.places), "F")  # Not the name of a joint.
        self.force = named(letter, variable(letter))
        joints = (
            joint for joint, place in self.truss.places.items() if cut.centre is not None and not place - cut.centre
        )
        self.centre = next(joints, "")
        if cut.centre is not None and not self.centre:
            self.centre = deck.centres.setdefault(cut.centre, "O" + "′" * len(deck.centres))
        self.ranges = [each for each in load_ranges(self.truss, cut, deck.joints) if not self._is_on_supports(each)]
        self._angle: Markup | None = None
        self._describe()
        self.factor = self._record_factor()

    def _is_on_supports(self, load_range: LoadRange) -> bool:
        """The load then goes straight to the ground, and needs no equation."""
        supported = all(joint in self.truss.support_at for joint in load_range.joints)
        return supported and all(self._others(joint).value == 0 for joint in load_range.joints)

    def _describe(self) -> None:
        cut, work = self.cut, self.work
        how = "Resolve along it."
        if cut.centre is not None and len(cut.members) == 2:
            how = f"Take moments about {self.centre}, which is on the other member."
        elif cut.centre is not None:
            how = f"Take moments about {self.centre}, where the other two members meet."
        elif cut.direction in (UP, RIGHT):
            how = f"Resolve {'vertically' if cut.direction == UP else 'horizontally'}."
        elif len(cut.members) > 1:
            how = f"Resolve perpendicular to {cut.members[1].name}."
        key = frozenset(cut.members)
        is_new = len(cut.joints) > 1 and key not in self.deck.sections
        if len(cut.joints) == 1:
            opening = f"Take joint {min(cut.joints)}."
        else:
            number = self.deck.sections.setdefault(key, str(len(self.deck.sections) + 1))
            opening = f"Take section {number}–{number}, through {listed(member.name for member in cut.members)}."
        state(work, "{} Let {} be the tension in {}. {}", opening, self.force.label, self.member.name, how)
        if is_new:
            work.figure(
                f"Section {number}–{number}", lambda: truss_with_cut(self.truss, work.units, cut.members, number)
            )
        if self.ranges:
            what = "diagrams" if len({each.side for each in self.ranges}) > 1 else "diagram"
            work.figure(prose(f"Free body {what} for {{}}", self.member.name), self._draw_parts)
        if cut.centre is not None and self.centre not in self.truss.places:
            self._locate_centre(cut.centre)

    def _draw_parts(self) -> list[Sketch]:
        """Each part that an equation is written for."""
        sides = dict.fromkeys(each.side for each in self.ranges)
        return [self._draw_part(side) for side in sorted(sides, key=lambda side: part_name(self.truss, side))]

    def _draw_part(self, side: Cut) -> Sketch:
        forces = []
        for member in side.members:
            end = next(end for end in member.ends if end.near in side.joints)
            line = self.truss.places[end.far] - self.truss.places[end.near]
            if member == self.member:
                forces.append(CutForce(end.near, line, self.force.label, end, None, self._angle))
            else:
                forces.append(CutForce(end.near, line, Word(""), end, None))
        for (joint, held), reaction in self.deck.reactions.items():
            if joint in side.joints and reaction.value != 0:
                forces.append(CutForce(joint, held, reaction.label, None, None))
        loaded = next((each.joints[0] for each in self.ranges if each.side == side and each.carries_the_load), None)
        centres = {} if side.centre is None else {side.centre: self.centre}
        title = as_title(part_name(self.truss, side))
        return cut_part(self.truss, self.work.units, side.joints, forces, centres, loaded, title)

    def _locate_centre(self, centre: Vector) -> None:
        level, sloping = sorted(self.cut.members[1:], key=lambda member: member.chord.y != 0)
        if level.chord.y != 0 or sloping.chord.x == 0:
            self.work.say("{} is at ({}, {}).", self.centre, centre.x, centre.y)
            return
        joint = sloping.start
        size = self._size
        reach = distance(size(joint.place.y - centre.y)) / size(sloping.chord.y / sloping.chord.x)
        reason = f"Horizontal distance from {self.centre} to {joint.name} (height ÷ slope of {sloping.name})"
        self.work.show(self.deck.symbols.fresh("a"), reach, LENGTH, reason)

    def _size(self, value: Expr) -> Expr:
        return tidy(-value if self.deck.ordering.sample(value) < 0 else value)

    def _record_factor(self) -> Term:
        """What multiplies F in the equation: a lever arm, or a sine or cosine."""
        cut, chord = self.cut, self.member.chord
        size = self._size(cut.pull)
        if chord.x == 0 or chord.y == 0 or (cut.centre is None and cut.direction not in (UP, RIGHT)):
            return term(size) if cut.centre is None else distance(size)
        if cut.centre is None:
            return self._ratio("cos" if cut.direction == RIGHT else "sin")
        ends = self.member.start, self.member.end
        above = next((joint for joint in ends if joint.place.x == cut.centre.x), None)
        beside = next((joint for joint in ends if joint.place.y == cut.centre.y), None)
        ratio = self._ratio("cos" if above else "sin")
        reason = f"Lever arm of the force about {self.centre}"
        if joint := above or beside:
            reason += f", from the distance {self.centre}–{joint.name}"
        else:
            reason += f", from the horizontal distance to the line of {self.member.name}"
        offset = size * self.member.length / self._size(chord.x if above else chord.y)
        return self.work.show(self.deck.symbols.fresh("r"), distance(offset) * spaced(ratio), LENGTH, reason)

    def _ratio(self, function: str) -> Value:
        """The sine or the cosine of the member's slope."""
        ratio = self.deck.slope_ratio(self.member, function)
        self._angle = maths(self.deck.angle_of(self.member))
        return ratio

    def _side_for(self, loaded: str) -> Cut:
        return side_for(self.truss, self.cut, loaded)

    def _forces(self, loaded: str) -> list[tuple[Value, Term]]:
        """Each reaction on that part, with its factor in the equation."""
        side = self._side_for(loaded)
        places = self.truss.places
        found = []
        for (joint, held), line in self.deck.reactions.items():
            if joint in side.joints and line.value != 0 and (share := side.share(places[joint], held)) != 0:
                size = Value(line.label, substitute(line.value, {X: places[loaded].x}), sources=(line.name,))
                found.append((size, term(share) if side.centre is None else distance(share)))
        return found

    def _others(self, loaded: str) -> Term:
        """The terms of the equation, but for that in F."""
        side = self._side_for(loaded)
        terms = [size * share for size, share in self._forces(loaded)]
        if loaded in side.joints:
            share = side.share(self.truss.places[loaded], DOWN)
            terms.append(term(share) if side.centre is None else Distance(ONE) * distance(share))
        return add_up(terms)

    def _pulls_forward(self, loaded: str) -> bool:
        return self.deck.ordering.sample(self._side_for(loaded).pull) > 0

    def tension(self, loaded: str) -> Term:
        """With the unit load at one panel point."""
        others = self._others(loaded)
        factor = plain(self.factor)
        return (opposite_of(others) if self._pulls_forward(loaded) else others) / factor

    def reason(self, loaded: str) -> Prose:
        reactions = [prose("{} = {}", size.label, size.value) for size, _ in self._forces(loaded)]
        return series([prose("Unit load at {}", loaded), *reactions], last=", ")

    def write_equation(self, number: int) -> None:
        load_range = self.ranges[number]
        side, loaded = load_range.side, load_range.joints[0]
        factor = self.factor
        if isinstance(factor, Value) and side.centre is None:
            factor = spaced(factor)
        pull = self.force * factor
        balance = self._others(loaded) + (pull if self._pulls_forward(loaded) else -pull)
        law = {UP: "$ΣV = 0$", RIGHT: "$ΣH = 0$"}.get(side.direction, "resolving")
        if side.centre is not None:
            law = f"$ΣM_{{{self.centre}}} = 0$"
        part = as_title(part_name(self.truss, side))
        reason = prose(f"{{}}. {{}}, {law}", load_range.in_words(self.deck.joints), part)
        self.work.add(Equation(balance, term(0), reason, numbers=False), balance.inputs)
