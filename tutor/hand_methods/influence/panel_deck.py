"""What a truss shares with a girder under floor beams: a deck that loads it only at the panel points."""

from dataclasses import replace
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.hand_methods.influence.lines import Placed, between, spanning
from tutor.hand_methods.influence.structure_deck import StructureDeck
from tutor.mechanics.span_loads import Force, Strip
from tutor.model.decks import DeckLoad, deck_loads, without_deck_loads
from tutor.model.geometry import DOWN
from tutor.model.loads import JointForce, Load
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure


class PanelDeck(StructureDeck):
    finds_absolute_maxima = False

    @property
    def has_loaded_panels(self) -> bool:
        return bool(deck_loads(self.structure))

    def fixed_loads(self, quantity: Quantity | None) -> tuple[list[Placed], Structure | None]:
        placed = [part for load in deck_loads(self.structure) for part in self._parts_of(load, quantity)]
        others = []
        for load in without_deck_loads(self.structure).loads:
            if isinstance(load, JointForce) and load.joint in self.joints and load.force.x == 0:
                placed.append(Placed(Force(self.structure.places[load.joint].x, load.force.dot(DOWN))))
            else:
                others.append(load)
        return placed, self.structure.under(*others) if others else None

    def _parts_of(self, load: DeckLoad, quantity: Quantity | None) -> list[Placed]:
        """A UDL is divided where the line changes sign, since a live load needs those same areas."""
        if not load.is_spread:
            return [Placed(Force(load.start, load.size))]
        parts = [(load.start, load.end)]
        if quantity is not None:
            curve = spanning(self.line(quantity).curve)
            covered = replace(curve, pieces=tuple(between(curve, load.start, load.end)))
            parts = [(part.start, part.end) for part in covered.signed_stretches()]
        return [Placed(Strip(start, end, load.size, load.size)) for start, end in parts]

    def as_loads(self, placed: Placed) -> list[Load]:
        """Each panel of the deck is a simple span."""
        found: list[Load] = []
        for panel, (start, end) in enumerate(pairwise(self.stations)):
            if carried := self._carried_by(panel, placed):
                size, turning = carried
                far = tidy(turning / (end - start))
                found += [JointForce(self.joints[panel], tidy(size - far)), JointForce(self.joints[panel + 1], far)]
        return found

    def _carried_by(self, panel: int, placed: Placed) -> tuple[Expr, Expr] | None:
        """As much of a load as is on one panel: its force, and its moment about the panel's start."""
        load = placed.load
        less = self.ordering.less
        start, end = self.stations[panel : panel + 2]
        if isinstance(load, Strip):
            if not (less(start, load.end) and less(load.start, end)):
                return None
            first = load.start if less(start, load.start) else start
            last = load.end if less(load.end, end) else end
            size = load.first * (last - first)
            return size, size * ((first + last) / 2 - start)
        if panel != self._panel(load.at, placed.left):
            return None
        if isinstance(load, Force):
            return load.size, load.size * (load.at - start)
        return ZERO, load.size

    def _panel(self, place: Expr, left: bool) -> int:
        """At a panel point, `left` picks the panel before it."""
        inner = self.stations[1:-1]
        less = self.ordering.less
        if left:
            return sum(less(station, place) for station in inner)
        return sum(not less(place, station) for station in inner)
