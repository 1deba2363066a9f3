"""What is asked of any cable once its reactions are known: tensions, the area needed and the forces on a tower."""

from abc import ABC, abstractmethod

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.kinds.cable.figures import tower_sketch
from tutor.kinds.cable.model import Anchor, Suspended
from tutor.kinds.cable.quantities import TO_SPAN
from tutor.model.quantities import Quantity
from tutor.model.units import ANGLE, AREA, FORCE, LENGTH, MOMENT, STRESS
from tutor.notation.amounts import customary
from tutor.sketch.canvas import Canvas
from tutor.steps.extremes import Extreme
from tutor.steps.span_extremes import Topics, record_peak
from tutor.steps.span_points import Points
from tutor.working.naming import DOWNWARD
from tutor.working.recorder import Working
from tutor.working.terms import Call, Number, Term, Value, named, plain, sqrt, term
from tutor.working.views import InUnits

PULL = Quantity("H", FORCE)
TENSION = Quantity("T", FORCE)
DIP = Quantity("dip", LENGTH)
CABLE_LENGTH = Quantity("length", LENGTH)
SERIES_LENGTH = Quantity("length_approx", LENGTH)
GREATEST_TENSION = Quantity("max", FORCE, of=TENSION)
GREATEST_DIP = Quantity("max", LENGTH, of=DIP)
_AREA = Quantity("area", AREA)


def _on_tower(suffix: str) -> list[Quantity]:
    """The anchor cable's tension, the vertical and horizontal forces, and the moment."""
    forces = [Quantity(name + suffix, FORCE) for name in ("T_anchor", "tower_V", "tower_H")]
    return [*forces, Quantity(f"tower_M{suffix}", MOMENT)]


class Tensions(ABC):
    dip_rule = ""  # Where the formula for a dip comes from, if that has not been said.

    def __init__(self, work: Working, cable: Suspended, points: Points, pull: Value, at_A: Value, at_B: Value) -> None:
        self.work = work
        self.cable = cable
        self.points = points
        self.H = pull
        self.vertical = {"A": at_A, "B": at_B}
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
        found = []
        if self.cable.allowable_stress is not None:
            found.append(_AREA)
        for anchor in self.cable.anchors:
            *forces, moment = _on_tower(self.cable.suffix_for(anchor))
            found += forces if anchor.height is None else [*forces, moment]
        return found

    def value_of(self, quantity: Quantity) -> Value:
        work = self.work
        name = quantity.name
        if quantity in work:
            return work[quantity]
        if (quantity.of or quantity).name == "dip":
            self.enter_dips()
            if quantity.of is None:
                return self.dip(quantity.at)
            self._record_extreme_dip(Extreme(work, quantity))
        elif name in ("length", "length_approx"):
            self.record_length()
        elif name == "area":
            self._record_area()
        elif name.startswith(("T_anchor", "tower")):
            self._record_tower(next(each for each in self.cable.anchors if name.endswith(self.cable.suffix_for(each))))
        else:
            self.enter_tensions()
            self._record_tension(quantity)
        return work[quantity]

    def enter_dips(self) -> None:
        self.topics.enter("Dips", self.dip_rule)

    def enter_tensions(self) -> None:
        if self.topics.enter("Tension in the cable"):
            self.work.explain("The tension acts along the cable. Its horizontal component is $H$ everywhere.")

    def dip(self, place: Expr) -> Value:
        quantity = Quantity("dip", LENGTH, at=place)
        label, reason = self.points.label("y", place), self.points.introduced(place)
        formula = self.dip_at(named("x", place))
        return self.work.get(quantity) or self.work.let(quantity, formula, label=label, reason=reason)

    def _record_extreme_dip(self, extreme: Extreme) -> None:
        if extreme.is_greatest:
            place = self.lowest()
            reason = self.work.prose("At the lowest point, {}", self.points.name(place))
        else:
            place = self.cable.span if self.work.ordering.sign(self.cable.level_B) > 0 else ZERO
            reason = self.work.prose("At the higher support")
        record_peak(extreme, "y", place, self.dip(place), reason)

    def _record_tension(self, quantity: Quantity) -> None:
        work, H = self.work, self.H
        name, _, support = quantity.name.partition("_")
        if name == "angle":
            work.let(quantity, Call("atan", (self.vertical[support] / H,), degrees=True), label=f"theta_{support}")
        elif support:
            work.let(quantity, self.tension_at_support(support))
        elif name == "T":
            label = self.points.label("T", quantity.at, quantity.left and quantity.at not in (0, self.cable.span))
            work.let(quantity, self.tension_at(quantity.at, quantity.left), label=label)
        elif name.endswith("max"):
            self._record_greatest_tension(Extreme(work, quantity))
        else:
            self._record_least_tension(Extreme(work, quantity))

    def tension_at_support(self, end: str) -> Term:
        return self.work.get(f"T_{end}") or sqrt(self.vertical[end] ** 2 + self.H**2)

    def _record_greatest_tension(self, extreme: Extreme) -> None:
        at_A, at_B = self.vertical["A"], self.vertical["B"]
        end = "AB"[extreme.choose([at_A.value, at_B.value])]
        reason = "At the supports" if at_A.value == at_B.value else f"At {end}, which has the larger reaction"
        tension = self.tension_at_support(end)
        if at_A.value != at_B.value:  # The choice rests on both reactions.
            tension += Number(ZERO, (at_A.name, at_B.name))
        record_peak(extreme, "T", ZERO if end == "A" else self.cable.span, tension, reason)

    def _record_least_tension(self, extreme: Extreme) -> None:
        place, left = self.flattest()
        if self.vertical_at(place, left).value == 0:
            record_peak(extreme, "T", place, self.H, "Where the cable is horizontal")
        else:
            record_peak(extreme, "T", place, self.tension_at(place, left), "Where the cable is flattest")

    def tension_at(self, place: Expr, left: bool) -> Term:
        name = Quantity("V", FORCE, at=place, left=left).key
        reason = self.work.prose("Vertical component at {}", self.points.name(place))
        vertical = self.work.get(name) or self.work.let(
            name, self.vertical_at(place, left), FORCE, label=self.points.label("V", place, left), reason=reason
        )
        return sqrt(vertical**2 + self.H**2)

    def _record_area(self) -> None:
        work = self.work
        tension = self.value_of(GREATEST_TENSION)
        stress = named("sigma", self.cable.allowable_stress)
        self.topics.enter("Area of the cable", "Design it for the maximum tension.")
        usual = work.units.customary(AREA)
        if usual == work.units or not (tension / stress).value.is_number:
            if stress.value.is_number and usual != work.units:
                work.show("sigma", Number(stress.value), STRESS, "Allowable stress")
            work.let(_AREA, tension / stress, label="A")
            return
        ratio = work.units.size(FORCE) / usual.size(FORCE)
        force = tension * (term(10) ** 3 if ratio == 1000 else ratio)
        stress = named("sigma", customary(stress.value, STRESS, work.units)[0])
        reason = f"With the force in {usual.force} and $σ$ in {usual.text(STRESS)}"
        InUnits(work, usual).let(_AREA, force / stress, label="A", reason=reason)

    def _record_tower(self, anchor: Anchor) -> None:
        work, H, end = self.work, self.H, anchor.end
        V = self.vertical[end]
        suffix = self.cable.suffix_for(anchor)
        mark = suffix.replace("_", ",")
        backstay, vertical, sideways, at_foot = _on_tower(suffix)
        why = "The pulley is smooth, so the tension is the same on both sides of it."
        if anchor.saddle:
            why = "A saddle on rollers takes no horizontal force, so the anchor cable balances $H$."
        self.topics.enter(f"Forces on the tower at {end}", why)
        canvas = Canvas(work.units, work.ordering)
        caption = work.prose(f"Forces at the top of the tower. $H$ and {{}} are the components of $T_{end}$", V.label)
        work.figure(caption, lambda: tower_sketch(anchor, canvas, (V / H).value, V.label, suffix))
        work.say(
            f"The main cable pulls the tower with $H$ across and {{}} down. The anchor cable is at $β{suffix}$ = {{}}.",
            V.label,
            (anchor.angle, ANGLE),
        )
        main = H
        if not anchor.saddle:
            main = work.get(f"T_{end}") or work.let(Quantity(f"T_{end}", FORCE), self.tension_at_support(end))
        cosine, sine = (Call(name, (named(f"beta{suffix}", anchor.angle),), degrees=True) for name in ("cos", "sin"))
        pull = main / cosine if anchor.saddle else main
        T = work.let(backstay, pull, label=f"T_{{anchor{mark}}}", reason="In the anchor cable")
        work.let(vertical, V + T * sine, label=f"V_{{tower{mark}}}", sense=DOWNWARD)
        push = work.let(sideways, H - T * cosine, label=f"H_{{tower{mark}}}", sense=TO_SPAN)
        if anchor.saddle or anchor.height is not None:
            moment = plain(push) if anchor.height is None else push * named(f"h{suffix}", anchor.height)
            reason = work.prose("At its foot")
            if anchor.height is not None:
                reason += work.prose(f", $h{suffix}$ = {{}} below", (anchor.height, LENGTH))
            work.let(at_foot, moment, label=f"M_{{tower{mark}}}", reason=reason)
