"""The forces on a dam with uplift or tail water, or on a retaining wall, tabulated with their moments about the toe.

Uplift counts among the overturning moments, and the tail water among the restoring ones.
"""

from dataclasses import dataclass
from typing import Literal

from sympy import Expr

from tutor.kinds.dam.model import Dam
from tutor.kinds.dam.quantities import QUANTITIES
from tutor.model.units import FORCE, LENGTH, MOMENT, PRESSURE
from tutor.steps.sizes import size, sizes
from tutor.steps.span_extremes import heading_with_unit
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.records import Cell, TableRow, Worked
from tutor.working.terms import Decimals, Term, Value, add_up, plain

Way = Literal["down", "up", "forward", "back"]  # Forward is from the heel to the toe.


@dataclass(frozen=True)
class Force:
    value: Value
    way: Way
    arm: Term  # About the toe.

    @property
    def moment(self) -> Term:
        return plain(self.value) * plain(self.arm)


class ForceTable:
    """Making one writes each force, and then the table."""

    def __init__(self, work: Working, dam: Dam, thrust: Value) -> None:
        self.work = work
        self.dam = dam
        self.H, self.b, self.a, self.h = sizes(H=dam.height, b=dam.base_width, a=dam.top_width, h=dam.depth)
        self.batter = size("b_h", dam.heel_batter) if dam.heel_batter != 0 else add_up([])
        self.back = self.b - self.batter - self.a if dam.top_width != 0 else self.b - self.batter
        with work.if_needed():
            self.masonry = self._masonry()
            self.forces = [*self.masonry, *self._on_the_face(), *self._uplift(), *self._thrusts(thrust)]
            self.forces += self._tail_water()
        with work.if_needed():
            self.vertical = self._net("W_total", "ΣV", "down", "up")
            self.horizontal = self._net("P_total", "ΣP", "forward", "back")
            self.restoring = self._moment("M_restoring", "M_R", ("down", "back"))
            self.overturning = self._moment("M_overturning", "M_O", ("up", "forward"))
            self._record_table()

    @property
    def arrows(self) -> list[tuple[str, Expr]]:
        """For the figure: the name of each weight, and its distance from the heel."""
        weights = (each for each in self.forces if each.way == "down")
        return [(each.value.name.split(".")[-1], self.b.value - each.arm.value) for each in weights]

    def _let(self, name: str, formula: Term, reason: str) -> Value:
        return self.work.let(name, formula, FORCE, label=name, reason=reason)

    def _masonry(self) -> list[Force]:
        gamma, H, a, batter, back = size("γ", self.dam.unit_weight), self.H, self.a, self.batter, self.back
        parts = [
            ("Triangle at the heel", gamma * batter * H / 2, self.b - 2 * batter / 3),
            ("Rectangle", gamma * a * H, back.value + a / 2),
            ("Triangle at the toe", gamma * back * H / 2, 2 * plain(back) / 3),
        ]
        parts = [part for part in parts if part[1].value != 0]
        if len(parts) == 1:
            ((_, weight, arm),) = parts
            return [Force(QUANTITIES.let(self.work, "W", weight, f"Weight of the {self.dam.noun}"), "down", arm)]
        forces = [
            Force(self._let(f"W_{number}", weight, name), "down", arm)
            for number, (name, weight, arm) in enumerate(parts, start=1)
        ]
        if not self.work.is_a_case:
            QUANTITIES.let(self.work, "W", add_up(each.value for each in forces), f"Weight of the {self.dam.noun}")
        return forces

    def _on_the_face(self) -> list[Force]:
        """The water or soil that stands over a sloping face, with any surcharge on it."""
        dam = self.dam
        if dam.heel_batter == 0:
            return []
        name, what = ("W_s", "soil") if dam.soil else ("W_w", "water")
        reason = f"Width of the {what} on the sloping face"
        s = self.work.let("wet_batter", self.batter * self.h / self.H, LENGTH, label="s", reason=reason)
        weight = self._let(name, size("w", dam.retained_unit_weight) * s * self.h / 2, "Its weight")
        forces = [Force(weight, "down", self.b - _in_decimals(s) / 3)]
        if dam.surcharge != 0:
            forces.append(
                Force(
                    self._let("W_q", size("q", dam.surcharge) * s, "Its surcharge"),
                    "down",
                    self.b - _in_decimals(s) / 2,
                )
            )
        return forces

    def _uplift(self) -> list[Force]:
        work, dam, b = self.work, self.dam, self.b
        if dam.uplift == 0:
            return []
        w = size("w", dam.water_unit_weight)
        pressure = w * self.h if dam.uplift == 1 else size("k", dam.uplift) * w * self.h
        at_heel = work.let("p_heel", pressure, PRESSURE, label="p_1", reason="Uplift pressure at the heel")
        if dam.tail_water == 0:
            return [Force(QUANTITIES.let(work, "U", at_heel * b / 2, "Uplift force"), "up", 2 * b / 3)]
        at_toe = work.let("p_toe", w * size("h_t", dam.tail_water), PRESSURE, label="p_2", reason="At the toe")
        rectangle = self._let("U_1", at_toe * b, "Uplift, rectangular part")
        triangle = self._let("U_2", (at_heel - at_toe) * b / 2, "Uplift, triangular part")
        if not work.is_a_case:
            QUANTITIES.let(work, "U", rectangle + triangle, "Uplift force")
        return [Force(rectangle, "up", b / 2), Force(triangle, "up", 2 * b / 3)]

    def _thrusts(self, thrust: Value) -> list[Force]:
        if self.dam.surcharge == 0:
            return [Force(thrust, "forward", self.h / 3)]
        of_soil, of_surcharge = (self.work.values[name] for name in ("P_soil", "P_surcharge"))
        return [Force(of_soil, "forward", self.h / 3), Force(of_surcharge, "forward", self.h / 2)]

    def _tail_water(self) -> list[Force]:
        dam = self.dam
        if dam.tail_water == 0:
            return []
        w, depth = sizes(w=dam.water_unit_weight, h_t=dam.tail_water)
        forces = [Force(self._let("P_t", w * depth**2 / 2, "Thrust of the tail water"), "back", depth / 3)]
        if self.back.value != 0:
            reason = "Width of the tail water on the sloping face"
            s = self.work.let("tail_batter", self.back * depth / self.H, LENGTH, label="s_t", reason=reason)
            forces.append(Force(self._let("W_t", w * s * depth / 2, "Its weight"), "down", _in_decimals(s) / 3))
        return forces

    def _net(self, name: str, label: str, positive: Way, negative: Way) -> Value:
        sums = [add_up(each.value for each in self.forces if each.way == way) for way in (positive, negative)]
        return self.work.keep(name, sums[0] - sums[1], FORCE, label)

    def _moment(self, name: str, label: str, ways: tuple[Way, Way]) -> Value:
        return self.work.keep(name, add_up(each.moment for each in self.forces if each.way in ways), MOMENT, label)

    def _record_table(self) -> None:
        work = self.work
        rows: list[list[Cell]] = []
        for force in self.forces:
            signed = plain(force.value if force.way in ("down", "forward") else -force.value)
            moment = plain(force.moment)
            components: list[Cell] = [signed, None] if force.way in ("down", "up") else [None, signed]
            moments: list[Cell] = [moment, None] if force.way in ("down", "back") else [None, moment]
            rows.append([work.prose("{}", force.value.label), *components, Worked(force.arm), *moments])
        sums = TableRow(["Sum", self.vertical, self.horizontal, None, self.restoring, self.overturning], "total")
        is_numeric = (self.restoring - self.overturning).value.is_number
        heads = (
            ("Vertical $V$", FORCE),
            ("Horizontal $P$", FORCE),
            ("Arm", LENGTH),
            ("$M_R$", MOMENT),
            ("$M_O$", MOMENT),
        )
        with work.only(BRIEF, EXAM, FULL):
            work.say("Take moments about the toe. $M_R$ is the restoring moment, and $M_O$ the overturning moment.")
        work.table(["Force", *(heading_with_unit(work, *each, is_numeric) for each in heads)], [*rows, sums])


def _in_decimals(length: Value) -> Term:
    """A cell has no room for one fraction over another."""
    return Decimals(length.value, length.inputs)
