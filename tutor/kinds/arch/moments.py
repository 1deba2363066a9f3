"""The bending moment in an arch. On a circle its turning points come from dM/dx = V − H tan θ = 0."""

from collections.abc import Collection
from functools import cached_property, partial

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import X, approximate, same, substitute, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.kinds.arch.figures import angle_sketch
from tutor.kinds.arch.reactions import FIXING_A, LEFT, Reactions
from tutor.mechanics.arch_sections import along_rib
from tutor.model.quantities import Quantity
from tutor.model.units import ANGLE, LENGTH, MOMENT
from tutor.sketch.canvas import Canvas
from tutor.steps.simple_span import Side, between
from tutor.steps.span_moments import Candidate, SpanMoments
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.prose import prose
from tutor.working.records import Cell, Equation
from tutor.working.root_finding import trial_values
from tutor.working.terms import NOTHING, Call, Number, OfAngle, Term, Value, as_a_decimal, named, plain, sqrt, x


class ArchMoments(SpanMoments):
    def __init__(self, reactions: Reactions) -> None:
        work = reactions.work
        super().__init__(work, reactions.loads, reactions.rib.points, reactions.thrust_at("A"))
        self.reactions = reactions
        self.rib = reactions.rib
        self.arch = reactions.arch
        self.fixing = work.get(FIXING_A) or NOTHING
        self._is_in_a_portion = False  # Whether the last heading is that of a portion.

    def reaction(self, side: Side) -> Term:
        reaction = self.work[f"V_{side.end}"]
        return NOTHING if reaction.value == 0 and not self.arch.is_loaded else reaction

    def height(self) -> Term:
        return self.rib.equation

    def lever(self, side: Side, place: Expr) -> Term:
        height = self.rib.height_at(place)
        return height if side.is_left else height - self.arch.level_B

    def of_horizontal_forces(self, side: Side, place: Expr) -> Term:
        thrust = self.reactions.thrust_on(side)
        relief = NOTHING if thrust is NOTHING else thrust * self.lever(side, place)
        return self.reactions.loads.side_moment(side, place) - relief

    def of_horizontal_forces_in(self, side: Side, start: Expr) -> Term:
        height = named("y", side.in_own_terms(self.height()))
        return self.reactions.loads.side_moment(side, start, height) - self.reactions.thrust_on(side) * height

    def thrust_at(self, side: Side, place: Expr, left: bool = False) -> Term:
        """The horizontal force across a section."""
        return self.reactions.thrust_on(side) + self.reactions.loads.inward_force(side, place, left)

    def _thrust_in(self, start: Expr, end: Expr) -> Term:
        return self.thrust_at(self.side_of(start, end), start)

    def along_rib(self, name: str) -> Curve:
        """BM, V, N or SF."""
        free = self.loads.moment_curve(self.work[LEFT].value, self.fixing.value)
        return along_rib(name, self.rib.axis, free, self.H.value, self.arch.pushes)

    @cached_property
    def _curve(self) -> Curve:
        return self.along_rib("BM")

    def curve(self) -> Curve:
        return self._curve

    @property
    def is_symmetric(self) -> bool:
        has_middle_hinge = self.arch.hinges < 3 or self.arch.third_hinge is None
        return self.arch.is_level and has_middle_hinge and self.loads.is_symmetric

    def side_of(self, start: Expr, end: Expr | None = None) -> Side:
        """A fixed arch has its redundants at A."""
        return super().side_of(start, end) if self.arch.hinges else self.loads.from_A

    def side_for_equation(self, start: Expr, end: Expr) -> Side:
        return self.side_of(start, end) if self.arch.is_level else self.loads.from_A

    def where_peaks_are(self, peaks: list[Candidate]) -> str:
        sentence = super().where_peaks_are(peaks)
        if self._is_semicircle_under_udl:
            return 'Let $φ$ be the angle at the centre, from A. Then $x = R(1 − "cos "φ)$ and $y = R" sin "φ$.'
        is_a_beam = self.arch.on_roller and not self.arch.slanting
        if self.rib.radius is None or is_a_beam or not any(each.turning for each in peaks):
            return sentence
        shear = " $V$ is the vertical shear"
        shear += ", and $H$ the thrust in that portion." if self.arch.slanting else "."
        return sentence.replace("dM/dx = 0", 'dM/dx = V − H " tan "θ = 0') + shear

    def record_portion(self, number: int, start: Expr, end: Expr, turns: list[Candidate]) -> None:
        self._name_portion(start, end, has_turns=bool(turns))
        thrust = self._thrust_in(start, end)
        if self.rib.radius is None or (self.arch.on_roller and thrust.value == 0):
            super().record_portion(number, start, end, turns)
            return
        if turns and self._is_semicircle_under_udl:
            self._record_turns_by_angle(turns)
            return
        shear = self.work[LEFT] - self.loads.force_in(start)
        for turn in turns:
            if X not in shear.value.free_symbols and self.work.ordering.known_sign(thrust.value) == 1:
                self._record_turn_under_no_load(start, end, turn)
            else:
                self._record_turn_under_load(start, end, turn, shear, is_first=turn is turns[0])
            self.at(turn.x)

    @property
    def _is_semicircle_under_udl(self) -> bool:
        arch = self.arch
        if self.rib.radius is None or self.rib.centre_depth is not NOTHING or arch.uniform_load is None:
            return False
        return arch.hinges > 0 and not arch.on_roller and not arch.slanting and self.is_symmetric

    def _record_turns_by_angle(self, turns: list[Candidate]) -> None:
        """M = wR² sin²φ/2 − HR sin φ."""
        work = self.work
        R, w, H = self.rib.crown, named("w", self.arch.uniform_load), self.H
        if self.arch.hinges == 3:  # A two-hinged arch has it beside its integrals.
            work.figure("The angle φ", partial(angle_sketch, self.arch, Canvas(work.units, work.ordering), True))
        with work.only(*EVERY_LEVEL):
            work.say('$M = wx(2R − x)/2 − Hy = (wR²/2)" sin"²φ − HR" sin "φ$')
            work.say('$dM/dφ = (wR" sin "φ − H)R" cos "φ = 0$')
        for turn in turns:
            if turn.x == R.value:
                self._record_place(turn, plain(R), 'At the crown, $"cos "φ = 0$')
                self.at(turn.x)
                continue
            phi = self.points.label("φ", turn.x)
            sine = work.show(f'"sin "{phi}', H / (w * R))
            angle = work.show(phi, Call("asin", (as_a_decimal(sine),), degrees=True), ANGLE, symbols=False)
            self._record_place(turn, R * (1 - OfAngle("cos", (angle,), True, sqrt(1 - sine**2).value)))
            if (moment := Quantity("BM", MOMENT, at=turn.x)) not in work:
                sine_of_angle = OfAngle("sin", (angle,), True, sine.value)
                formula = w * R**2 * sine_of_angle**2 / 2 - H * R * sine_of_angle
                work.let(moment, formula, label=self.points.label("M", turn.x))

    def _name_portion(self, start: Expr, end: Expr, has_turns: bool) -> None:
        """A heading, at the levels of detail that have a line to go under it."""
        letters = self.points.letters
        if len(self.loads.stretches) == 1 or start not in letters or end not in letters:
            return
        is_new = Quantity("BM", MOMENT, at=end) not in self.work and self.curve().at(end, left=True) != 0
        has_lines = has_turns or (is_new and self._is_under_a_load(end) and self._is_needed(end))
        if has_lines or self.rib.radius is None:
            with self.work.only(EXAM, FULL) if has_lines else self.work.only(FULL):
                self.work.heading(f"Portion {letters[start]}{letters[end]}")
            self._is_in_a_portion |= has_lines

    def extreme(self, quantity: Quantity, kinds: Collection[str]) -> Value:
        self.record_peaks(kinds)
        if self._is_in_a_portion:
            self.work.heading("The whole arch")
            self._is_in_a_portion = False
        return super().extreme(quantity, kinds)

    def _record_turn_under_no_load(self, start: Expr, end: Expr, turn: Candidate) -> None:
        work = self.work
        crown, R = self.rib.crown, self.rib.radius
        assert R is not None
        H = self._thrust_in(start, end)
        side = self.side_of(start, end)
        V = side.shear(self.reaction(side), start)
        theta = self.points.label("θ", turn.x)
        angle = work.show(theta, Call("atan", (V / H,), degrees=True), ANGLE, between(start, end))
        sine = tidy((crown.value - turn.x) / R.value)
        work.insist("tan θ = V/H at the peak", same(tidy(sine**2 * (V.value**2 + H.value**2)), tidy(V.value**2)))
        self._record_place(turn, crown - R * self.rib.sine_of(angle, sine))

    def _record_turn_under_load(self, start: Expr, end: Expr, turn: Candidate, shear: Term, is_first: bool) -> None:
        work = self.work
        crown, R = self.rib.crown, self.rib.radius
        assert R is not None
        H = self._thrust_in(start, end)
        slope = (crown - x) / sqrt(R**2 - (crown - x) ** 2)
        if is_first:
            equation = Equation(shear, H * slope, between(start, end) + prose(', $V = H " tan "θ$'))
            work.add(equation, (shear + H + slope).inputs)
        line = Polynomial.read(shear.value)
        if line.degree != 1 or substitute(shear.value, {X: crown.value}) != 0:
            self._record_trials(turn.x, shear, H * slope)
            self._record_place(turn, Number(turn.x, (shear + H).inputs), "By trial, the two sides are equal at")
        elif turn.x == crown.value:
            self._record_place(turn, plain(crown), "Both sides are zero at the crown")
        else:
            w = named("w", -line.coefficients[1])
            offset = sqrt(R**2 - (H / w) ** 2)
            formula = crown - offset if work.ordering.less(turn.x, crown.value) else crown + offset
            cancelled = prose("Cancel the distance from the crown, which is a factor of both sides")
            work.add(Equation(sqrt(R**2 - (crown - x) ** 2), H / w, cancelled, numbers=False), (H / w).inputs)
            self._record_place(turn, formula)

    def _record_trials(self, root: Expr, *sides: Term) -> None:
        """A trial at a support is left out, as the rib may be vertical there."""
        sample = self.work.ordering.sample
        rows: list[list[Cell]] = []
        for trial in trial_values(approximate(root)):
            if 0 < sample(trial) < sample(self.arch.span):
                rows.append([trial, *(approximate(substitute(side.value, {X: trial})) for side in sides)])
        self.work.table(["Trial $x$", "$V$", '$H " tan "θ$'], rows)

    def _record_place(self, turn: Candidate, formula: Term, reason: str = "") -> None:
        label = self.points.label("x", turn.x)
        place = self.work.let(f"x_peak{turn.turning}_BM", formula, LENGTH, label=label, reason=reason)
        self.work.confirm(place, lambda: turn.x)
        self.points.placed.add(turn.x)
