"""Influence lines for a girder that is loaded through floor beams.

At a panel point, the ordinate is that for a load on the girder itself. Between two of them, the line is straight.
"""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.errors import listed
from tutor.hand_methods.influence.beam_deck import BeamDeck
from tutor.hand_methods.influence.deck import DeckSection
from tutor.hand_methods.influence.floor_sections import FloorSection
from tutor.hand_methods.influence.lines import Line, Placed
from tutor.hand_methods.influence.panel_deck import PanelDeck
from tutor.hand_methods.influence.truss_ordinates import joined
from tutor.hand_methods.influence.words import state
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import Structure
from tutor.model.units import MOMENT
from tutor.sketch.decks import floor_level, floor_shapes
from tutor.sketch.influence import Backdrop
from tutor.sketch.loading import names_clear_of_loads
from tutor.sketch.structures import StructureDrawing
from tutor.working.naming import Sense
from tutor.working.recorder import Working


class FloorDeck(PanelDeck):
    def __init__(self, problem: Problem[Structure], work: Working) -> None:
        super().__init__(problem, work, problem.subject.floor_beams)
        self.girder = BeamDeck(problem, work)  # With the unit load standing on the girder itself.
        self.names = self.girder.names
        self.symbols = self.girder.symbols

    def prepare(self) -> None:
        self.girder.prepare()
        state(
            self.work,
            "The load reaches the girder only at the panel points {}. So every influence line is straight from one "
            "panel point to the next.",
            listed(self.joints),
        )

    def usual(self) -> list[Quantity]:
        """The reactions, the shear in a panel next to midspan, and the moment at the end of that panel."""
        middle = self.stations[len(self.stations) // 2]
        panel = self.structure.locate(middle, left=True)[0]
        return [*self.girder.usual(), of_end("SF", panel.ends[0]), Quantity("BM", MOMENT, at=middle)]

    def at_a_section(self, quantity: Quantity) -> Quantity:
        """Any section will do for the shear in a panel."""
        is_panel_shear = quantity.name == "SF" and quantity.end is not None and quantity.at is None
        return replace(quantity, at=ZERO) if is_panel_shear else quantity

    def has_line(self, quantity: Quantity) -> bool:
        return self.girder.has_line(self.at_a_section(quantity))

    def section(self, quantity: Quantity) -> DeckSection | None:
        """None, as no line jumps at its section."""
        return None

    def meaning(self, quantity: Quantity) -> tuple[str, Sense | None]:
        if self.at_a_section(quantity) != quantity:
            return f"shear force in panel {quantity.end}", None
        return "", None

    def derive(self, quantity: Quantity) -> Line:
        place = self.girder.section(self.at_a_section(quantity))
        if place is None:
            direct = self.girder.line(quantity)
            ordinates = {joint: direct.ordinate(x) for joint, x in zip(self.joints, self.stations, strict=True)}
            return joined(self, quantity, ordinates, None, only_peaks=True)
        if quantity.name == "SF" and quantity.at is not None:
            panel = self.structure.locate(place.x, place.left)[0]
            self.work.say("The shear force is the same at every section between {} and {}.", *panel.ends[0])
        section = FloorSection(self.girder, place, self.line_label(quantity))
        return joined(self, quantity, {joint: section.ordinate(joint) for joint in self.joints}, section)

    def reading(self, quantity: Quantity) -> str:
        return "At the panel points, the ordinates are the same as for a load on the girder itself."

    def measure(self, quantity: Quantity, loads: Sequence[Placed] | None) -> Expr:
        return super().measure(self.at_a_section(quantity), loads)

    def backdrop(self) -> Backdrop:
        drawing = StructureDrawing(self.structure, self.work.units)
        shapes = [*drawing.members(), *drawing.supports(), *drawing.hinges(), *names_clear_of_loads(drawing)]
        return Backdrop(drawing.canvas, [*shapes, *floor_shapes(drawing)], self.stations, floor_level(drawing))
