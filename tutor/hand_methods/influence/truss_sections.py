"""The ordinates for one member of a truss, by the method of sections."""

from dataclasses import replace
from typing import TYPE_CHECKING

from sympy import Expr

from tutor.algebra.exact import ONE, X, substitute, tidy, variable
from tutor.errors import listed
from tutor.hand_methods.influence.truss_cuts import Cut
from tutor.hand_methods.influence.words import state
from tutor.model.geometry import DOWN, RIGHT, UP, Vector
from tutor.model.units import LENGTH
from tutor.notation.markup import GAP, row
from tutor.sketch.truss_section import truss_section
from tutor.steps.sums import opposite_of
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Equation
from tutor.working.terms import Distance, Term, Value, add_up, distance, named, plain, term

if TYPE_CHECKING:
    from tutor.hand_methods.influence.truss_deck import TrussDeck

_FORCE = named("F", variable("F"))


def _spaced(ratio: Value) -> Value:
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
        joints = (
            joint for joint, place in self.truss.places.items() if cut.centre is not None and not place - cut.centre
        )
        self.centre = next(joints, "O")
        self._written: set[tuple[frozenset[str], bool]] = set()
        self._describe()
        self.factor = self._record_factor()

    def _describe(self) -> None:
        cut = self.cut
        names = listed(member.name for member in cut.members)
        opening = f"Take joint {min(cut.joints)}." if len(cut.joints) == 1 else f"Cut {names}."
        how = "Resolve along it."
        if cut.centre is not None:
            how = f"Take moments about {self.centre}, where the other two members meet."
        elif cut.direction in (UP, RIGHT):
            how = f"Resolve {'vertically' if cut.direction == UP else 'horizontally'}."
        elif len(cut.members) > 1:
            how = f"Resolve perpendicular to {cut.members[1].name}."
        state(self.work, "{} Let $F$ be the tension in {}. {}", opening, self.member.name, how)
        centre = None if cut.centre is None else (cut.centre, self.centre)
        self.work.figure(
            prose("The section for {}, and the free body", self.member.name),
            lambda: truss_section(self.truss, self.work.units, cut.members, cut.joints, centre),
        )
        if cut.centre is not None and self.centre not in self.truss.places:
            self._locate_centre(cut.centre)

    def _locate_centre(self, centre: Vector) -> None:
        level, sloping = sorted(self.cut.members[1:], key=lambda member: member.chord.y != 0)
        if level.chord.y != 0 or sloping.chord.x == 0:
            self.work.say("O is at ({}, {}).", centre.x, centre.y)
            return
        joint = sloping.start
        size = self._size
        reach = distance(size(joint.place.y - centre.y)) / size(sloping.chord.y / sloping.chord.x)
        reason = f"Horizontal distance from O to {joint.name} (height ÷ slope of {sloping.name})"
        self.work.show(self.deck.symbols.primed("a"), reach, LENGTH, reason)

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
        reason = f"Lever arm of $F$ about {self.centre}"
        if joint := above or beside:
            reason += f", from the distance {self.centre}–{joint.name}"
        else:
            reason += f", from the horizontal distance to the line of {self.member.name}"
        offset = size * self.member.length / self._size(chord.x if above else chord.y)
        return self.work.show(self.deck.symbols.primed("r"), distance(offset) * _spaced(ratio), LENGTH, reason)

    def _ratio(self, function: str) -> Value:
        """The sine or the cosine of the member's slope."""
        member = self.member
        name = f"{function}_{member.name}"
        side = member.chord.x if function == "cos" else member.chord.y
        return self.work.get(name) or self.work.let(
            name,
            distance(self._size(side)) / member.length,
            label=f'"{function} "{self.deck.symbols.primed("θ")}',
            reason=f"Slope of {member.name}",
        )

    def _side_for(self, loaded: str) -> Cut:
        """The part without the load, unless the other has no support."""
        cut = self.cut
        if loaded in cut.joints and not cut.joints.isdisjoint(self.truss.support_at):
            return replace(cut, joints=frozenset(self.truss.places) - cut.joints)
        return cut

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

    def write_equation(self, loaded: str) -> None:
        """Once for each part that is used."""
        side = self._side_for(loaded)
        case = side.joints, loaded in side.joints
        if case in self._written or (loaded in side.joints and side.centre is not None and len(side.joints) > 1):
            return
        self._written.add(case)
        factor = self.factor
        if isinstance(factor, Value) and side.centre is None:
            factor = _spaced(factor)
        pull = _FORCE * factor
        balance = self._others(loaded) + (pull if self._pulls_forward(loaded) else -pull)
        law = {UP: "$ΣV = 0$", RIGHT: "$ΣH = 0$"}.get(side.direction, "resolving")
        if side.centre is not None:
            law = f"$ΣM_{{{self.centre}}} = 0$"
        reason = prose(f"{self._part_name(side)}, {law}")
        self.work.add(Equation(balance, term(0), reason, numbers=False), balance.inputs)

    def _part_name(self, side: Cut) -> str:
        if len(side.joints) == 1:
            return f"Joint {min(side.joints)}"
        sample = self.deck.ordering.sample
        places = {joint: sample(place.x) for joint, place in self.truss.places.items()}
        is_left = sum(places[joint] for joint in side.joints) / len(side.joints) < sum(places.values()) / len(places)
        return "Left part" if is_left else "Right part"
