"""The forces on a unit length of a dam, and their moments about the heel."""

from sympy import Expr

from tutor.kinds.dam.model import Dam, Soil
from tutor.kinds.dam.quantities import QUANTITIES
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, LENGTH, MOMENT, RATIO
from tutor.steps.sizes import size, sizes
from tutor.steps.span_extremes import heading_with_unit
from tutor.working.recorder import Working
from tutor.working.records import Cell, TableRow, Worked
from tutor.working.terms import Call, Term, Value, add_up, distance, named, plain


def say_letters(work: Working, dam: Dam) -> None:
    """Unless the problem has symbols, which may be these very letters."""
    if work.problem and work.problem.symbols - {dam.base_width}:
        return
    retained = "soil" if dam.soil else "water"
    text = (
        f"Its top width is $a$, its base width $b$ and its height $H$. The depth of {retained} is $h$. "
        f"The unit weights are $γ$ for masonry and $w$ for {retained}."
    )
    if dam.heel_batter != 0 and not dam.has_reservoir_only:
        text += " The batter is $b_h$."
    if dam.tail_water != 0:
        text += " The depth of tail water is $h_t$."
    if dam.uplift not in (0, 1):
        text += " The uplift factor is $k$."
    if dam.surcharge != 0:
        text += " The surcharge is $q$."
    work.say(text)


def record_thrust(work: Working, dam: Dam) -> Value:
    if "P" in work:
        return work["P"]
    w, h = sizes(w=dam.retained_unit_weight, h=dam.depth)
    with work.if_needed():
        if dam.soil is None:
            return QUANTITIES.let(work, "P", w * h**2 / 2, "Water thrust, at $h/3$ above the base")
        Ka = _record_active_coefficient(work, dam.soil)
        reason = "Earth thrust, at $h/3$ above the base"
        if dam.surcharge == 0:
            return QUANTITIES.let(work, "P", Ka * w * h**2 / 2, reason)
        of_soil = work.let("P_soil", Ka * w * h**2 / 2, FORCE, label="P_s", reason=reason)
        reason = "Thrust from the surcharge, at $h/2$"
        of_surcharge = work.let("P_surcharge", Ka * size("q", dam.surcharge) * h, FORCE, label="P_q", reason=reason)
        return QUANTITIES.let(work, "P", of_soil + of_surcharge, "Total thrust")


def _record_active_coefficient(work: Working, soil: Soil) -> Value:
    if soil.phi is None:
        return work.keep(Quantity("Ka", RATIO), soil.Ka, label="K_a")
    sine = Call("sin", (named("φ", soil.phi),), degrees=True)
    return QUANTITIES.let(work, "Ka", (1 - sine) / (1 + sine), "Rankine's coefficient of active earth pressure")


class Weights:
    """Making one writes them. `vertical` and `holding` include any water that stands on a sloping face.

    `holding` is the moment about the heel, and `lever` the distance from the heel to the masonry's weight.
    """

    def __init__(self, work: Working, dam: Dam) -> None:
        self.work = work
        self.dam = dam
        self.arrows: list[tuple[str, Expr]] = []  # For the figure: each label, and its distance from the heel.
        self.has_water = dam.heel_batter != 0 and dam.water_depth != 0
        with work.if_needed():
            self.masonry, self.lever = self._by_formula() if dam.heel_batter == 0 else self._by_parts()
        self.vertical: Term = work["W_total"] if self.has_water else self.masonry
        self.holding: Term = work["M_total"] if self.has_water else self.masonry * self.lever

    def _by_formula(self) -> tuple[Value, Term]:
        """A trapezium, a triangle or a rectangle, with a vertical water face."""
        dam = self.dam
        gamma, a, b, H = sizes(γ=dam.unit_weight, a=dam.top_width, b=dam.base_width, H=dam.height)
        if dam.top_width == 0:
            weight, lever = gamma * b * H / 2, b / 3
        elif dam.top_width == dam.base_width:
            weight, lever = gamma * b * H, b / 2
        else:
            weight, lever = gamma * H * (a + b) / 2, (a**2 + a * b + b**2) / (3 * (a + b))
        masonry = QUANTITIES.let(self.work, "W", weight, "Weight of the dam")
        self.arrows.append(("W", lever.value))
        if self.work.is_a_case:  # The width is unknown, so the arm stays a formula until it cancels.
            return masonry, lever
        return masonry, self.work.let("x_W", lever, LENGTH, reason="Its distance from the heel")

    def _by_parts(self) -> tuple[Value, Term]:
        work = self.work
        parts = self._masonry()
        rows = [self._row(f"W_{number}", *part) for number, part in enumerate(parts, start=1)]
        weights = [weight for _, weight, _ in parts]
        moments = [weight * plain(arm) for _, weight, arm in parts]
        sums: list[Cell]
        if self.has_water:
            water, arm = self._water()
            rows.append(self._row("W_w", "water on the face", water, arm))
            kept = work.keep("W_water", water, FORCE, "W_w")
            sums = [work.keep("W_total", add_up([*weights, kept]), FORCE, "ΣW"), None]
            sums.append(work.keep("M_total", add_up([*moments, kept * plain(arm)]), MOMENT, "ΣM"))
        else:
            sums = [plain(add_up(weights)), None, plain(add_up(moments))]
        is_numeric = add_up(moments).value.is_number
        heads = (("Weight", FORCE), ("Arm from the heel", LENGTH), ("Moment", MOMENT))
        head = [heading_with_unit(work, *each, is_numeric) for each in heads]
        work.table(["Part", *head], [*rows, TableRow(["Sum", *sums], "total")])
        masonry = QUANTITIES.let(work, "W", add_up(map(plain, weights)), "The masonry alone")
        moment = work.keep("M_W", add_up(moments), MOMENT)
        return masonry, work.let("x_W", named("M_W", moment) / masonry, LENGTH, reason="Its distance from the heel")

    def _row(self, label: str, name: str, weight: Term, arm: Term) -> list[Cell]:
        self.arrows.append((label, arm.value))
        return [f"${label}$, {name}", Worked(weight), Worked(arm), plain(weight * arm)]

    def _water(self) -> tuple[Term, Term]:
        dam = self.dam
        w, h, H, batter = sizes(w=dam.water_unit_weight, h=dam.water_depth, H=dam.height, b_h=dam.heel_batter)
        reason = "Width of the water on the sloping face"
        wet = self.work.let("wet_batter", batter * h / H, LENGTH, label="s", reason=reason)
        return w * wet * h / 2, wet / 3

    def _masonry(self) -> list[tuple[str, Term, Term]]:
        """Each part, its weight, and its distance from the heel."""
        dam = self.dam
        gamma, H, b, a, batter = sizes(
            γ=dam.unit_weight, H=dam.height, b=dam.base_width, a=dam.top_width, b_h=dam.heel_batter
        )
        front, top, back = distance(dam.heel_batter), distance(dam.top_width), distance((b - batter - a).value)
        if back.value != 0:
            self.work.show("b_t", b - batter - a, LENGTH, "With a batter $b_h$, the base of the triangle at the toe is")
        parts = [
            ("triangle at the heel", gamma * front * H / 2, 2 * front / 3),
            ("rectangle", gamma * top * H, front + top / 2),
            ("triangle at the toe", gamma * back * H / 2, front + top + back / 3),
        ]
        return [(name, weight, arm) for name, weight, arm in parts if weight.value != 0]
