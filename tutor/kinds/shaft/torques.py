"""The torque in each segment of a shaft.

    T = 60P/2πN        both ends fixed:  ΣTL/GJ = 0

A segment's torque is positive if the torques on its right add up to a clockwise one. It keeps that sign for a
twist, and its size is used for a stress.
"""

from collections.abc import Callable
from functools import partial

from tutor.algebra.exact import symbol
from tutor.kinds.shaft.figures import loaded_shaft, torque_diagram
from tutor.kinds.shaft.model import Segment, Torque
from tutor.kinds.shaft.quantities import at_joint, in_segment, maximum
from tutor.kinds.shaft.sheet import PI, Sheet
from tutor.model.quantities import Quantity
from tutor.model.units import MOMENT, POWER, Units
from tutor.notation.markup import Fenced
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas
from tutor.steps.sizes import size
from tutor.steps.sums import opposite_of, positives_first
from tutor.working.detail import EVERY_LEVEL
from tutor.working.naming import CLOCKWISE
from tutor.working.prose import prose, series
from tutor.working.recorder import unknown
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Decimals, Negative, Number, Term, Value, add_up, named, term, terms_of
from tutor.working.writing import Stage, write

_ANTICLOCKWISE = CLOCKWISE[::-1]


class Torques:
    def __init__(self, sheet: Sheet, needs_sizes: bool) -> None:
        """Without `needs_sizes`, symbols may leave a sense undecided."""
        self.sheet, self.shaft, self.work = sheet, sheet.shaft, sheet.work
        self.needs_sizes = needs_sizes
        self.applied: list[tuple[str, Term]] = []
        self.inside: dict[Segment, Term] = {}  # With their signs.

    def record_applied(self) -> None:
        work, shaft = self.work, self.shaft
        if any(load.speed for load in shaft.loads):
            work.step("Torque from the power")
            T = "T" if shaft.peak_factor is None else "T_mean"
            in_watts = (
                " With $P$ in watts, the torque is in N·m. Multiply by 1000 for N·mm." if self._is_in_watts else ""
            )
            with work.only(*EVERY_LEVEL):
                work.say(f"At $N$ rpm, the power is $P = 2πN{T}/60$.{in_watts}")
        self.applied = [(load.joint, self._applied(number, load)) for number, load in enumerate(shaft.loads, 1)]

    def record(self, wanted: list[Quantity]) -> None:
        work, shaft = self.work, self.shaft
        self.record_applied()
        if shaft.fixed[1:]:
            self._record_both_ends(wanted)
            return
        work.step("Torque in each segment" if shaft.segments[1:] else "Reaction")
        if shaft.segments[1:]:
            self._name_the_applied()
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
        note = CLOCKWISE[is_reversed] if joints[1:] else ""
        if self.shaft.peak_factor is None:
            torque = work.let(name, formula, MOMENT, label=label, note=note)
        else:
            of_mean = f"T_{{mean,{mark.strip('_{}')}}}" if mark else "T_mean"
            mean = work.let(f"mean_{name}", formula, MOMENT, label=of_mean, reason="Mean torque")
            peak = term(self.shaft.peak_factor) * mean
            torque = work.let(name, peak, MOMENT, label=label, reason="Maximum torque", note=note)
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
            return
        quantity, label = in_segment("T", segment), maths(f"T_{{{segment.name}}}")
        sign = self._sign(formula)
        if not self.shaft.segments[1:] or not sign:
            self.inside[segment] = self._record_size(quantity, formula, "", CLOCKWISE)
            return
        # A torque inside the shaft acts both ways at a cut, so its direction is told by the twist.
        note = f"twists {segment.end} {CLOCKWISE[sign < 0]} relative to {segment.start}"
        if sign > 0:
            signed = self.work.let(quantity, positives_first(formula), label=label, sense=CLOCKWISE, note=note)
        else:  # It keeps its sign, as on the diagram.
            signed = self.work.let(f"signed_{quantity.key}", formula, MOMENT, label=label, sense=CLOCKWISE, note=note)
            self.work.keep(quantity, -signed, label=Fenced(label, "||"), sense=_ANTICLOCKWISE)
        self.inside[segment] = signed

    def size_in(self, segment: Segment) -> Term:
        if recorded := self.work.get(in_segment("T", segment)):
            return recorded
        torque = self.inside[segment]
        return -torque if isinstance(torque, Negative) else torque

    def _rigidity(self, segment: Segment) -> Term:
        """GJ, without whichever of G and J is the same all along."""
        G = term(1) if self.shaft.has_one_material else self.sheet.G(segment)
        return G if self.shaft.has_one_section else G * self.sheet.J(segment)

    def _record_both_ends(self, wanted: list[Quantity]) -> None:
        work, shaft = self.work, self.shaft
        right = shaft.fixed[1]
        work.step("Reactions")
        sign = work.ordering.known_sign(self._sum(lambda _: True).value)
        is_shared = len(shaft.segments) == 2 and not shaft.loads[1:] and bool(sign)
        first = self._share_one_torque(sign == 1) if is_shared else self._make_the_twist_zero()
        with work.if_needed():
            last = self._record_size(
                at_joint("T", right), self._sum(lambda _: True) - first, "For equilibrium", _ANTICLOCKWISE
            )
        is_asked = any(in_segment("T", each) in wanted for each in shaft.segments) or maximum("T") in wanted
        if is_shared and not is_asked:  # Each segment carries its own reaction, which needs no second name.
            with work.if_needed():
                for segment, torque in zip(shaft.segments, (first, -last), strict=True):
                    self._keep_segment(segment, torque)
                self._draw()
            return
        work.step("Torque in each segment")
        with work.if_needed():
            if is_shared:
                with work.only(*EVERY_LEVEL):
                    work.say("The torque in a segment is equal and opposite to the sum of the torques on its left.")
            for segment in shaft.segments:
                self._record_segment(segment, first + _reversed(self._sum_on_the_left(segment)))
            self._draw()

    def _keep_segment(self, segment: Segment, torque: Term) -> None:
        is_reversed = isinstance(torque, Negative)
        (reaction,) = torque.leaves()
        assert isinstance(reaction, Value)
        sense = _ANTICLOCKWISE if is_reversed else CLOCKWISE
        kept = self.work.keep(in_segment("T", segment), reaction, label=reaction.label, sense=sense)
        self.inside[segment] = -kept if is_reversed else kept

    def _share_one_torque(self, is_clockwise: bool) -> Term:
        """Returns the left reaction, anticlockwise positive."""
        work, sheet, (left, right) = self.work, self.sheet, self.shaft.fixed
        near, far = self.shaft.segments
        applied = self.applied[0][1] if is_clockwise else -self.applied[0][1]
        first, last = (unknown(at_joint("T", joint)) for joint in (left, right))
        with work.only(*EVERY_LEVEL):
            work.say(
                f"Both reactions oppose $T$. {near.name} carries {{}}, and {far.name} carries {{}}.",
                first.label,
                last.label,
            )
        work.add(Equation(first + last, applied, prose("Equilibrium"), numbers=False), applied.inputs)
        twists = [T * sheet.L(each) / self._in_full(each) for T, each in ((first, near), (last, far))]
        reason = prose(f"The twist at {near.end} is the same from both ends")
        work.add(Equation(twists[0], twists[1], reason, numbers=False))
        formula = sheet.L(near) * self._rigidity(far) / (sheet.L(far) * self._rigidity(near))
        ratio = work.let(
            "torque_ratio", formula, label="m", reason=prose("The ratio of {} to {}", last.label, first.label)
        )
        sense = _ANTICLOCKWISE if is_clockwise else CLOCKWISE
        reason = prose("Put {} = {} in the first equation", last.label, ratio * first)
        reaction = work.let(at_joint("T", left), applied / (1 + ratio), label=first.label, reason=reason, sense=sense)
        return reaction if is_clockwise else -reaction

    def _in_full(self, segment: Segment) -> Term:
        """GJ, for an equation in symbols. A J that is the same all along need not be worked out."""
        J = named("J", symbol("J")) if self.shaft.has_one_section else self.sheet.J(segment)
        return self.sheet.G(segment) * J

    def _name_the_applied(self) -> None:
        """The question gives their sizes, but not their letters."""
        lettered = [torque for _, torque in self.applied if not torque.is_all_numbers and not torque.inputs]
        named_ones = []
        for torque in lettered:
            is_reversed = isinstance(torque, Negative)
            amount = -torque if is_reversed else torque
            if isinstance(amount, Value):
                text = f"{{}} = {{}} ({CLOCKWISE[is_reversed]})"
                named_ones.append(self.work.prose(text, amount.label, (amount.value, MOMENT)))
        if named_ones[1:]:
            with self.work.only(*EVERY_LEVEL):
                self.work.say("The applied torques are {}.", series(named_ones))

    def _make_the_twist_zero(self) -> Term:
        """Returns the left reaction, anticlockwise positive."""
        work, shaft, sheet = self.work, self.shaft, self.sheet
        passed = {segment: self._sum_on_the_left(segment) for segment in shaft.segments}
        rigidity = {segment: self._rigidity(segment) for segment in shaft.segments}
        factor = add_up(sheet.L(each) / rigidity[each] for each in passed)
        constant = add_up(passed[each] * sheet.L(each) / rigidity[each] for each in passed)
        way = -1 if self._sign(constant / factor) == -1 else 1
        reaction = at_joint("T", shaft.datum)
        wanted = unknown(reaction)
        work.say("There are two reactions and one equation of equilibrium. So the degree of indeterminacy is 1.")
        self._name_the_applied()
        with work.only(*EVERY_LEVEL):
            sense = _ANTICLOCKWISE[way < 0]
            work.say(
                f"Let the reaction {{}} be {sense}. Cut each segment, and balance the part on its left.", wanted.label
            )
        reactions = (-(constant / factor).value, (constant / factor - self._sum(lambda _: True)).value)
        canvas = Canvas(sheet.page.given_in, work.ordering)
        work.figure("Free-body diagram", lambda: loaded_shaft(shaft, canvas, reactions))
        inside = {}
        for segment in shaft.segments:
            formula = (wanted if way > 0 else -wanted) + _reversed(passed[segment])
            inside[segment] = Value(maths(f"T_{{{segment.name}}}"), formula.value, sources=formula.inputs)
            work.add(Equation(inside[segment], formula, numbers=False))
        self._say_what_cancels()
        in_symbols = add_up(inside[each] * sheet.L(each) / rigidity[each] for each in passed)
        work.add(Equation(in_symbols, NOTHING, prose("Compatibility"), numbers=False), in_symbols.inputs)
        written = {each: (wanted if way > 0 else -wanted) + _reversed(passed[each]) for each in passed}
        twists = add_up(_in_numbers(written[each] * sheet.L(each) / rigidity[each]) for each in passed)
        work.add(Equation(twists, NOTHING, prose("Substituting"), numbers=False))
        left, right = _collected(factor), _collected(constant if way > 0 else -constant)
        work.add(Equation(left * wanted, right, prose("Collecting the terms"), numbers=False))
        return self._record_size(reaction, right / left if way > 0 else -(right / left), "", _ANTICLOCKWISE)

    def _say_what_cancels(self) -> None:
        shaft = self.shaft
        common = "G" if shaft.has_one_material else ""
        if shaft.has_one_section:
            common += "J"
        cancels = f" ${common}$ is the same all along, so it cancels." if common else ""
        with self.work.only(*EVERY_LEVEL):
            self.work.say(f"Both ends are fixed, so the twists $TL/GJ$ of the segments add up to zero.{cancels}")

    def _draw(self) -> None:
        if self.shaft.segments[1:]:
            units = self.sheet.page.given_in
            ratio = self.work.units.size(MOMENT) / units.size(MOMENT)
            torques = [self.inside[segment].value * ratio for segment in self.shaft.segments]
            canvas = Canvas(units, self.work.ordering)
            self.work.figure("Torque diagram", lambda: torque_diagram(self.shaft, torques, canvas))


def _in_numbers(formula: Term) -> Term:
    return Value(write(formula, Stage.NUMBERS), formula.value)


def _collected(formula: Term) -> Term:
    """Its value alone, as a calculator gives it."""
    return (Decimals if formula.value.is_number else Number)(formula.value, formula.inputs)


def _reversed(formula: Term) -> Term:
    """Its negative, term by term."""
    return positives_first(opposite_of(formula))
