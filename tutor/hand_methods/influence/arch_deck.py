"""Influence lines for an arch."""

from dataclasses import replace
from typing import ClassVar

from sympy import Expr

from tutor.algebra.exact import ONE, X, same
from tutor.hand_methods.influence.deck import Balance, DeckSection
from tutor.hand_methods.influence.lines import Placed
from tutor.hand_methods.influence.span_deck import THRUST, SpanDeck
from tutor.hand_methods.influence.words import state
from tutor.kinds.arch.check import ArchResponse, analyse_arch
from tutor.kinds.arch.figures import arch_sketch
from tutor.kinds.arch.model import Arch
from tutor.kinds.arch.quantities import QUANTITIES
from tutor.kinds.arch.rib import Rib
from tutor.kinds.arch.unit_lines import UnitLines, record_unit_lines
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, MOMENT
from tutor.sketch.influence import Backdrop
from tutor.sketch.shapes import Dimension
from tutor.working.naming import Sense
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, given, plain, term, x

_LEFT = Quantity("V_A", FORCE)
_FIXING = Quantity("M_A", MOMENT)
_CLEARANCE = 0.1  # Between the crown and the loads, against the rise.
_FORMULAS = {
    "BM": "The bending moment is the moment of the vertical forces left of the section, minus $Hy$.",
    "N": 'The normal thrust is $V " sin "θ + H " cos "θ$, where $V$ is the vertical shear.',
    "SF": 'The radial shear is $V " cos "θ − H " sin "θ$, where $V$ is the vertical shear.',
}


class ArchDeck(SpanDeck):
    letters: ClassVar[dict[str, str]] = {"SF": "Q"}

    def __init__(self, problem: Problem[Arch], work: Working) -> None:
        self.arch = problem.subject
        super().__init__(problem, work, self.arch.hinge_at if self.arch.hinges == 3 else None)
        self.rib = Rib(work, self.arch)
        self.rib.points.letters = self.names  # So that its heights and slopes use the same letters.

    def prepare(self) -> None:
        if self.arch.hinges == 3 and self.arch.is_level:
            self.work.step("Reactions to a unit load")
            height = self.rib.height_at(self.arch.hinge_at)
            self.record_three_hinged(_LEFT, "V_B", ONE, plain(height))
            return
        work = self.work
        known = set(work.values)
        with work.if_needed():
            lines = record_unit_lines(self.rib)
            work.say("From here on, $x$ is the distance of the unit load from A.")
        if self._record_standard_thrust(lines):
            return
        sources = tuple(name for name in work.values if name not in known)
        self.name_line(THRUST, lines.thrust, sources)
        self.name_line(_LEFT, lines.vertical, sources)
        if not self.arch.hinges:
            self.name_line(_FIXING, lines.fixing, sources)

    def _record_standard_thrust(self, lines: UnitLines) -> bool:
        """For a two-hinged parabola with I = I₀ sec θ. Returns whether this arch has that line."""
        if self.arch.hinges != 2 or self.arch.circular or not self.arch.is_level:
            return False
        L, h = given(L=self.end, h=self.arch.rise)
        thrust = 5 * x * (L - x) * (L**2 + L * x - x**2) / (8 * h * L**3)
        if not same(thrust.value, lines.thrust.pieces[0].function.expression):
            return False
        state(self.work, "For a unit load at $x$ on a two-hinged parabolic arch, the standard result is:")
        self.lines[THRUST] = self.record_equations(THRUST, [(self.start, self.end, thrust)])
        with self.work.if_needed():
            self.lines[_LEFT] = self.record_equations(_LEFT, [(self.start, self.end, (L - x) / L)])
        return True

    def usual(self) -> list[Quantity]:
        return [THRUST]

    def has_line(self, quantity: Quantity) -> bool:
        moments = () if self.arch.hinges else ("M_A", "M_B")
        return quantity.name in ("H", "V_A", "V_B", *moments) or self.section(quantity) is not None

    def combination(self, quantity: Quantity) -> tuple[list[tuple[Quantity, Expr]], Term]:
        if quantity.name == "V_B":
            return [(_LEFT, -ONE)], term(1)
        return [(THRUST, self.arch.level_B), (_FIXING, -ONE), (_LEFT, -self.end)], self.end - x

    def balances(self, section: DeckSection) -> list[Balance]:
        axis = self.rib.axis
        if section.name == "BM":
            shares = ((_LEFT, X), (THRUST, -axis.height.expression))
            return [Balance(shares if self.arch.hinges else ((_FIXING, ONE), *shares), None)]
        if section.name == "V":
            return [Balance(((_LEFT, ONE),), ONE)]
        if axis.radius is None:
            cosine = axis.radicand.expression ** (-ONE / 2)
            sine = axis.parabola.derivative().expression * cosine
        else:
            sine = (axis.crown_at - X) / axis.radius
            cosine = axis.radicand.expression ** (ONE / 2) / axis.radius
        vertical, horizontal = (sine, cosine) if section.name == "N" else (cosine, -sine)
        return [Balance(((_LEFT, vertical), (THRUST, horizontal)), vertical)]

    def measure_section(self, section: DeckSection) -> list[Value]:
        if section.name not in _FORMULAS:
            return []
        if self.is_first_time(_FORMULAS[section.name]):
            state(self.work, _FORMULAS[section.name])
        with self.work.if_needed():
            return [self.rib.height_at(section.x)] if section.name == "BM" else list(self.rib.slope_at(section.x))

    def central_thrust(self) -> Term:
        L, h = given(L=self.end, h=self.arch.rise)
        return L / (4 * h)

    def level_at(self, place: Expr) -> float:
        return self.canvas.size(self.rib.axis.height_at(place))

    def fixed_loads(self, quantity: Quantity | None) -> tuple[list[Placed], Arch | None]:
        strained = self.arch.is_strained and self.arch.hinges < 3
        return super().fixed_loads(quantity)[0], replace(self.arch, loads=()) if strained else None

    def response(self, subject: Arch) -> ArchResponse:
        return analyse_arch(subject)

    def meaning(self, quantity: Quantity) -> tuple[str, Sense | None]:
        return QUANTITIES.meaning(quantity)

    def backdrop(self) -> Backdrop:
        shapes = [
            shape for shape in arch_sketch(self.arch.under(), self.canvas).shapes if not isinstance(shape, Dimension)
        ]
        rise, level = (self.canvas.size(each) for each in (self.arch.rise, self.arch.level_B))
        return Backdrop(self.canvas, shapes, self.stations, (1 + _CLEARANCE) * rise, min(level, 0))
