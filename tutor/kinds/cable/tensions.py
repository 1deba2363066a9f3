"""What is asked of any cable once its reactions are known: tensions, the area needed and the forces on a tower."""

from abc import ABC, abstractmethod

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.kinds.cable.model import Suspended
from tutor.kinds.cable.quantities import TO_SPAN
from tutor.model.quantities import Quantity
from tutor.model.units import AREA, FORCE, LENGTH, MOMENT, STRESS
from tutor.notation.amounts import customary
from tutor.steps.span_extremes import Topics, extremes_of
from tutor.working.naming import DOWNWARD
from tutor.working.recorder import Working
from tutor.working.terms import Call, Number, Term, Value, named, plain, sqrt

PULL, TENSION, DIP = Quantity("H", FORCE), Quantity("T", FORCE), Quantity("dip", LENGTH)
CABLE_LENGTH, SERIES_LENGTH = Quantity("length", LENGTH), Quantity("length_approx", LENGTH)
GREATEST_TENSION, GREATEST_DIP = extremes_of(TENSION, "max")[0], extremes_of(DIP, "max")[0]
_ON_TOWER = [Quantity("T_anchor", FORCE), Quantity("tower_V", FORCE), Quantity("tower_H", FORCE)]
_TOWER_MOMENT = Quantity("tower_M", MOMENT)


class Tensions(ABC):
    dip_rule = ""  # Where the formula for a dip comes from, if that has not been said.

    def __init__(self, work: Working, cable: Suspended, pull: Value, at_A: Value, at_B: Value) -> None:
        self.work, self.cable, self.H, self.vertical = work, cable, pull, {"A": at_A, "B": at_B}
        self.topics = Topics(work)

    @abstractmethod
    def dip_at(self, place: Term) -> Term:
        """Below A."""

    @abstractmethod
    def vertical_at(self, place: Expr, left: bool) -> Term:
        """The vertical part of the tension."""

    @abstractmethod
    def lowest(self) -> Expr:
        """The x of the lowest point, which may be a support."""

    @abstractmethod
    def record_length(self) -> None:
        """And, under one uniform load, the series for it."""

    def flattest(self) -> tuple[Expr, bool]:
        """Its place, and whether it is just left of there."""
        return self.lowest(), False

    def fittings(self) -> list[Quantity]:
        """What the problem's optional data are there to find."""
        anchor, area = self.cable.anchor, Quantity("area", AREA)
        found = [area] * (self.cable.allowable_stress is not None) + _ON_TOWER * bool(anchor)
        return found + [_TOWER_MOMENT] * bool(anchor and anchor.height is not None)

    def value_of(self, quantity: Quantity) -> Value:
        work, name = self.work, quantity.name
        if quantity in work:
            return work[quantity]
        if (quantity.of or quantity).name == "dip":
            self.topics.enter("Shape of the cable", self.dip_rule)
            if quantity.of is None:
                return self.dip(quantity.at)
            self._record_extreme_dip(quantity)
        elif name in ("length", "length_approx"):
            self.record_length()
        elif name == "area":
            tension, stress = self.value_of(GREATEST_TENSION), named("sigma", self.cable.allowable_stress)
            self.topics.enter("Area of the cable", "The greatest tension may just reach the allowable stress.")
            area = work.let(quantity, tension / stress, label="A")
            if area.value.is_number and (usual := work.units.customary(AREA)) != work.units:
                force = tension.value * work.units.size(FORCE) / usual.size(FORCE)
                ratio = Number(force) / Number(customary(stress.value, STRESS, work.units)[0])
                work.say(f"In {usual.force} and {usual.length}, the same sum is {{}} = {{}}.", ratio, area)
        elif name == "T_anchor" or name.startswith("tower"):
            self._record_tower()
        else:
            self.topics.enter("Tensions", "The tension lies along the cable, and its horizontal part is always $H$.")
            self._record_tension(quantity)
        return work[quantity]

    def dip(self, place: Expr) -> Value:
        quantity = Quantity("dip", LENGTH, at=place)
        return self.work.get(quantity) or self.work.let(quantity, self.dip_at(named("x", place)))

    def _record_extreme_dip(self, quantity: Quantity) -> None:
        if quantity.name.endswith("max"):
            place, reason = self.lowest(), "At the lowest point"
        else:
            higher = self.work.ordering.sign(self.cable.level_B) > 0
            place, reason = self.cable.span if higher else ZERO, "At the higher support"
        self._name_extreme(quantity, plain(self.dip(place)), place, reason)

    def _record_tension(self, quantity: Quantity) -> None:
        work, name, H = self.work, quantity.name, self.H
        if name in ("T_A", "T_B"):
            work.let(quantity, sqrt(self.vertical[name[-1]] ** 2 + H**2))
        elif name in ("angle_A", "angle_B"):
            work.let(quantity, Call("atan", (self.vertical[name[-1]] / H,), degrees=True), label=f"theta_{name[-1]}")
        elif name == "T":
            work.let(quantity, self._tension_at(quantity.at, quantity.left))
        elif name.endswith("max"):
            end = "AB"[work.ordering.greatest([self.vertical[end].value for end in "AB"])]
            for each in "A" if self.vertical["A"].value == self.vertical["B"].value else "AB":
                self.value_of(Quantity(f"T_{each}", FORCE))
            tension = work[f"T_{end}"]
            self._name_extreme(
                quantity, tension, ZERO if end == "A" else self.cable.span, "Where the cable is steepest"
            )
        else:
            place, left = self.flattest()
            flat = self.vertical_at(place, left).value == 0
            reason = f"Where the cable is {'horizontal' if flat else 'flattest'}"
            self._name_extreme(quantity, H if flat else self._tension_at(place, left), place, reason)

    def _tension_at(self, place: Expr, left: bool) -> Term:
        name = Quantity("V", FORCE, at=place, left=left).key
        reason = self.work.prose("Vertical part at $x$ = {}", (place, LENGTH))
        vertical = self.work.get(name) or self.work.let(
            name, self.vertical_at(place, left), FORCE, label="V", reason=reason
        )
        return sqrt(vertical**2 + self.H**2)

    def _name_extreme(self, quantity: Quantity, formula: Term, place: Expr, reason: str) -> None:
        assert quantity.of is not None
        extreme, where = extremes_of(quantity.of, quantity.name.removeprefix("arg"))
        value = self.work.let(extreme, formula, reason=reason)
        self.work.keep(where, Number(place, (value.name,)))

    def _record_tower(self) -> None:
        work, anchor, H = self.work, self.cable.anchor, self.H
        assert anchor is not None
        backstay, vertical, sideways = _ON_TOWER
        main = H if anchor.saddle else self.value_of(Quantity("T_A", FORCE))
        why = "A smooth pulley turns the cable without changing its tension."
        if anchor.saddle:
            why = "A saddle on rollers takes no horizontal force, so the anchor cable balances $H$."
        self.topics.enter("Forces on the tower", why)
        cosine, sine = (Call(name, (named("beta", anchor.angle),), degrees=True) for name in ("cos", "sin"))
        T = work.let(backstay, main / cosine if anchor.saddle else main, label="T_a", reason="In the anchor cable")
        work.let(vertical, self.vertical["A"] + T * sine, label="V_{tower}", sense=DOWNWARD)
        push = work.let(sideways, H - T * cosine, label="H_{tower}", sense=TO_SPAN)
        if anchor.saddle or anchor.height is not None:
            moment = plain(push) if anchor.height is None else push * named("h", anchor.height)
            work.let(_TOWER_MOMENT, moment, label="M_{tower}", reason="At its foot")
