"""The shear or moment at a section of a girder, with a unit load at each panel point in turn."""

from typing import NamedTuple

from tutor.algebra.exact import X, substitute, tidy, variable
from tutor.errors import listed
from tutor.hand_methods.influence.beam_deck import BeamDeck
from tutor.hand_methods.influence.deck import Balance, DeckSection, simplest
from tutor.notation.markup import Markup
from tutor.steps.sums import times
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Equation
from tutor.working.terms import Term, Value, add_up, distance, term


class Side(NamedTuple):
    """The panel points on one side of the section. One equation serves for them all."""

    joints: list[str]
    balance: Balance
    carries_the_load: bool


class FloorSection:
    def __init__(self, girder: BeamDeck, section: DeckSection, label: Markup) -> None:
        self.girder = girder
        self.section = section
        self.label = label
        self.places = {joint: girder.structure.places[joint].x for joint in girder.structure.floor_beams}
        on_the_left = [joint for joint, x in self.places.items() if girder.ordering.compare(x, section.x) < 0]
        if not section.left:
            on_the_left += [joint for joint, x in self.places.items() if x == section.x]
        self.ranges = []
        for side, joints in ((1, on_the_left), (-1, [joint for joint in self.places if joint not in on_the_left])):
            balance = simplest(girder.balances(section), side)
            self.ranges.append(Side(joints, balance, balance.side == side))

    def _side_of(self, loaded: str) -> Side:
        return next(side for side in self.ranges if loaded in side.joints)

    def _reactions(self, loaded: str) -> list[tuple[Value, Term]]:
        """Those on the part that is balanced, each with its factor."""
        found = []
        for base, factor in self._side_of(loaded).balance.shares:
            ordinate = self.girder.lines[base].ordinate(self.places[loaded])
            size = Value(self.girder.label(base), ordinate.value, sources=ordinate.inputs)
            share = substitute(factor, {X: self.section.x})
            found.append((size, distance(share) if self.section.name == "BM" and base.name == "V" else term(share)))
        return [(size, share) for size, share in found if share.value != 0]

    def ordinate(self, loaded: str, in_terms_of_x: bool = False) -> Term:
        side = self._side_of(loaded)
        terms = [size * share for size, share in self._reactions(loaded)]
        if side.carries_the_load:
            own = side.balance.of_unit_load(self.section.x)
            terms.append(own if in_terms_of_x else term(substitute(own.value, {X: self.places[loaded]})))
        return times(add_up(terms), tidy(self.section.sign))

    def reason(self, loaded: str) -> Prose:
        reactions = [prose("{} = {}", size.label, size.value) for size, _ in self._reactions(loaded)]
        return series([prose("Unit load at {}", loaded), *reactions], last=", ")

    def write_equation(self, number: int) -> None:
        joints, balance, _ = self.ranges[number]
        if all(self.ordinate(joint).value == 0 for joint in joints):
            return
        where = f"at {listed(joints, 'or')}" if len(joints) < 3 else f"from {joints[0]} to {joints[-1]}"
        reason = prose("Load {}. From the {} part", where, "left" if balance.side > 0 else "right")
        formula = self.ordinate(joints[0], in_terms_of_x=True)
        effect = Value(self.label, variable(self.section.name))
        self.girder.work.add(Equation(effect, formula, reason, numbers=False), formula.inputs)
