"""The torque in each segment of a shaft.

    T = 60P/2πN        both ends fixed:  ΣTL/GJ = 0

A segment's torque is positive if the torques on its right add up to a clockwise one. Each is written as a size,
and takes its sign back when it is used for a twist.
"""

from collections.abc import Callable
from functools import partial

from tutor.kinds.shaft.figures import torque_diagram
from tutor.kinds.shaft.model import Segment, Torque
from tutor.kinds.shaft.quantities import at_joint, in_segment
from tutor.kinds.shaft.sheet import PI, Sheet
from tutor.model.quantities import Quantity
from tutor.model.units import MOMENT, POWER, Dimension, Units
from tutor.sketch.canvas import Canvas
from tutor.steps.sizes import size
from tutor.steps.sums import opposite_of, positives_first
from tutor.working.detail import EVERY_LEVEL
from tutor.working.naming import CLOCKWISE
from tutor.working.prose import prose
from tutor.working.recorder import unknown
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Negative, Term, add_up, term, terms_of

_ANTICLOCKWISE = CLOCKWISE[::-1]


class Torques:
    def __init__(self, sheet: Sheet, needs_sizes: bool) -> None:
        """Without `needs_sizes`, symbols may leave a sense undecided."""
        self.sheet, self.shaft, self.work = sheet, sheet.shaft, sheet.work
        self.needs_sizes = needs_sizes
        self.applied: list[tuple[str, Term]] = []
        self.inside: dict[Segment, Term] = {}  # With their signs.

    def record(self, wanted: list[Quantity]) -> None:
        work, shaft = self.work, self.shaft
        if any(load.speed for load in shaft.loads):
            work.step("Torque from the power")
            in_watts = " With $P$ in watts, $T$ is in N·m. Multiply by 1000 for N·mm." if self._is_in_watts else ""
            with work.only(*EVERY_LEVEL):
                work.say(f"At $N$ rpm, the power is $P = 2πNT/60$.{in_watts}")
        self.applied = [(load.joint, self._applied(number, load)) for number, load in enumerate(shaft.loads, 1)]
        if shaft.fixed[1:]:
            self._record_both_ends(wanted)
            return
        work.step("Torque in each segment" if shaft.segments[1:] else "Reaction")
        if shaft.fixed and at_joint("T", shaft.datum) in wanted:
            self._record_size(at_joint("T", shaft.datum), self._sum(lambda _: True), "For equilibrium", _ANTICLOCKWISE)
        if shaft.segments[1:]:
            work.say(
                "Cut each segment, and add the torques on {} side of the cut.", "the free" if shaft.fixed else "one"
            )
        for segment in shaft.segments:
            self._record_segment(segment, self._by_statics(segment), is_asked=in_segment("T", segment) in wanted)
        self._draw()

    @property
    def _is_in_watts(self) -> bool:
        """Nobody writes a power in N·mm/s."""
        return self.work.units == Units("N", "mm") and all(load.size.is_number for load in self.shaft.loads)

    def _applied(self, number: int, load: Torque) -> Term:
        joints = [each.joint for each in self.shaft.loads]
        mark = f"_{{{load.joint}}}" if joints[1:] else ""
        if joints[1:] and (joints.count(load.joint) > 1 or load.joint in self.shaft.fixed):
            mark = f"_{number}"
        is_reversed = load.size.could_extract_minus_sign()
        amount = -load.size if is_reversed else load.size
        if load.speed is None:
            torque = size(f"T{mark}", self.sheet.page.value(amount, MOMENT))
            return -torque if is_reversed else torque
        speed_mark = mark if len({each.speed for each in self.shaft.loads} - {None}) > 1 else ""
        work, name, label = self.work, f"torque_{number}", f"T{mark}"
        scale = 1000 if self._is_in_watts else 1
        P, N = size(f"P{mark}", self.sheet.page.value(amount, POWER) / scale), size(f"N{speed_mark}", load.speed)
        formula = 60 * P / (2 * PI * N) * scale
        if self.shaft.peak_factor is None:
            torque = work.let(name, formula, MOMENT, label=label)
        else:
            mean = work.let(f"mean_{name}", formula, MOMENT, label=f"T′{mark}", reason="Mean torque")
            torque = work.let(name, term(self.shaft.peak_factor) * mean, MOMENT, label=label, reason="Maximum torque")
        return -torque if is_reversed else torque

    def _sum(self, is_counted: Callable[[str], bool]) -> Term:
        return add_up(torque for joint, torque in self.applied if is_counted(joint))

    def _sum_on_the_left(self, segment: Segment) -> Term:
        return self._sum(lambda joint: not self.shaft.is_right_of(joint, segment))

    def _by_statics(self, segment: Segment) -> Term:
        is_on_the_right = partial(self.shaft.is_right_of, segment=segment)
        from_the_right = self._sum(is_on_the_right)
        from_the_left = _reversed(self._sum_on_the_left(segment))
        if self.shaft.fixed:
            return from_the_left if is_on_the_right(self.shaft.datum) else from_the_right
        return min(from_the_right, from_the_left, key=lambda formula: len(terms_of(formula)))

    def _sign(self, formula: Term) -> int | None:
        ordering = self.work.ordering
        return ordering.sign(formula.value) if self.needs_sizes else ordering.known_sign(formula.value)

    def _record_size(self, quantity: Quantity, formula: Term, reason: str, sense: tuple[str, str]) -> Term:
        """Returns it with its sign. `sense` is what a positive formula means, and a negative one."""
        label = f"T_{{{quantity.joint or quantity.end}}}"
        sign = self._sign(formula)
        if sign is None:
            return self.work.let(f"signed_{quantity.key}", formula, MOMENT, label=label, reason=reason)
        if sign < 0:
            return -self.work.let(quantity, _reversed(formula), label=label, reason=reason, sense=sense[::-1])
        return self.work.let(quantity, positives_first(formula), label=label, reason=reason, sense=sense)

    def _record_segment(self, segment: Segment, formula: Term, is_asked: bool = True) -> None:
        if not self.shaft.segments[1:] and len(terms_of(formula)) == 1 and not is_asked:
            self.inside[segment] = formula  # The shaft carries the one torque, which needs no second name.
        else:
            self.inside[segment] = self._record_size(in_segment("T", segment), formula, "", CLOCKWISE)

    def size_in(self, segment: Segment) -> Term:
        torque = self.inside[segment]
        return -torque if isinstance(torque, Negative) else torque

    def _flexibility(self, segment: Segment) -> Term:
        """L/GJ, without whichever of G and J is the same all along."""
        sheet, shaft = self.sheet, self.shaft
        if shaft.has_one_section and shaft.has_one_material:
            return sheet.L(segment)
        if shaft.has_one_material:
            below, dimension = sheet.J(segment), Dimension("flexibility", 0, -3)
        elif shaft.has_one_section:
            below, dimension = sheet.G(segment), Dimension("flexibility", -1, 3)
        else:
            below, dimension = sheet.G(segment) * sheet.J(segment), Dimension("flexibility", -1, -1)
        return self.work.let(f"f_{segment.name}", sheet.L(segment) / below, dimension, label=sheet.label("f", segment))

    def _record_both_ends(self, wanted: list[Quantity]) -> None:
        work, shaft = self.work, self.shaft
        left, right = shaft.fixed
        cancelled = [letter for letter, same in (("G", shaft.has_one_material), ("J", shaft.has_one_section)) if same]
        work.step("Reactions", "Both ends are fixed, so the twists $TL/GJ$ of the segments add up to zero.")
        work.idea("Both ends are fixed, so the total twist is zero.")
        if cancelled:
            work.say(f"${''.join(cancelled)}$ is the same all along, so it cancels.")
        passed = {segment: self._sum_on_the_left(segment) for segment in shaft.segments}
        f = {segment: self._flexibility(segment) for segment in shaft.segments}
        formula = add_up(passed[each] * f[each] for each in f) / add_up(f.values())
        first: Term = unknown(at_joint("T", left))
        if self._sign(formula) == -1:
            first = -first
            formula = -(add_up(_reversed(passed[each]) * f[each] for each in f) / add_up(f.values()))
        twists = add_up(positives_first(first + _reversed(passed[each])) * f[each] for each in f)
        work.add(Equation(twists, NOTHING, prose("Compatibility"), numbers=False), twists.inputs)
        first = self._record_size(at_joint("T", left), formula, "", _ANTICLOCKWISE)
        with work.if_needed():
            last = self._record_size(
                at_joint("T", right), self._sum(lambda _: True) - first, "For equilibrium", _ANTICLOCKWISE
            )
        work.step("Torque in each segment")
        with work.if_needed():
            for segment in shaft.segments:
                is_known = segment.end == right and at_joint("T", right) in wanted
                self._record_segment(segment, -last if is_known else first + _reversed(passed[segment]))
            self._draw()

    def _draw(self) -> None:
        if self.shaft.segments[1:]:
            units = self.sheet.page.given_in
            ratio = self.work.units.size(MOMENT) / units.size(MOMENT)
            torques = [self.inside[segment].value * ratio for segment in self.shaft.segments]
            canvas = Canvas(units, self.work.ordering)
            self.work.figure("Torque diagram", lambda: torque_diagram(self.shaft, torques, canvas))


def _reversed(formula: Term) -> Term:
    """Its negative, term by term."""
    return positives_first(opposite_of(formula))
