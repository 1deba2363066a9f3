"""What the decks of beams and trusses share: the reference solver, and the figure."""

from abc import abstractmethod
from collections.abc import Sequence
from functools import cached_property

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.influence.lines import Placed
from tutor.mechanics.measuring import curves_of, measure
from tutor.mechanics.response import Response
from tutor.mechanics.solver import analyse
from tutor.model.loads import Load
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.sketch.influence import Backdrop
from tutor.sketch.structures import StructureDrawing
from tutor.working.recorder import Working

_CLEARANCE = 0.055


class StructureDeck(Deck):
    def __init__(self, problem: Problem[Structure], work: Working, joints: Sequence[str]) -> None:
        self.structure = problem.subject
        self.joints = list(joints)
        super().__init__(problem, work, {self.structure.places[joint].x: joint for joint in joints})

    @abstractmethod
    def as_loads(self, placed: Placed) -> list[Load]: ...

    @cached_property
    def _fixed_response(self) -> Response:
        return analyse(self.structure)

    def measure(self, quantity: Quantity, loads: Sequence[Placed] | None) -> Expr:
        return measure(self._response(loads), quantity)

    def diagram(self, name: str, loads: Sequence[Placed] | None) -> Curve:
        return curves_of(self._response(loads), Quantity(name))[0]

    def _response(self, loads: Sequence[Placed] | None) -> Response:
        if loads is None:
            return self._fixed_response
        return analyse(self.structure.under(*(load for placed in loads for load in self.as_loads(placed))))

    def backdrop(self) -> Backdrop:
        drawing = StructureDrawing(self.structure, self.work.units)
        road = max(drawing.places[joint][1] for joint in self.joints)
        is_through = road < max(y for _, y in drawing.places.values())
        if self.structure.kind == "truss" and not is_through:
            road += _CLEARANCE * drawing.extent  # Clear of the names of the top joints.
        bottom = min(y for _, y in drawing.places.values())
        return Backdrop(drawing.canvas, drawing.outline(), self.stations, road, bottom, is_through)
