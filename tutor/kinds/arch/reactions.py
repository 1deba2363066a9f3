"""The thrust and the other reactions of a three-hinged, two-hinged or fixed arch."""

from tutor.algebra.exact import ONE, ZERO
from tutor.errors import Undecidable
from tutor.kinds.arch.quantities import thrust_sense
from tutor.kinds.arch.rib import Rib
from tutor.kinds.arch.rib_integrals import RibIntegrals
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, FORCE, LENGTH, MOMENT, Dimension
from tutor.steps.simple_span import SimpleSpan, between
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.naming import CLOCKWISE, UPWARD
from tutor.working.recorder import unknown
from tutor.working.terms import NOTHING, Number, Term, Value, given, named

THRUST = Quantity("H", FORCE)
LEFT = Quantity("V_A", FORCE)
RIGHT = Quantity("V_B", FORCE)
FIXING_A = Quantity("M_A", MOMENT)
FIXING_B = Quantity("M_B", MOMENT)


class Reactions:
    def __init__(self, rib: Rib, loads: SimpleSpan) -> None:
        self.rib = rib
        self.loads = loads
        self.work = rib.work
        self.arch = rib.arch
        self.H = unknown(THRUST, sense=thrust_sense(self.arch))
        self.V_A = unknown(LEFT, sense=UPWARD)
        self.V_B = unknown(RIGHT, sense=UPWARD)
        self.L = named("L", self.arch.span)
        self.b = NOTHING if self.arch.is_level else named("b", self.arch.level_B)

    def record(self) -> None:
        if self.arch.hinges == 3:
            self._three_hinged()
        elif self.arch.hinges == 2:
            self._two_hinged()
        else:
            self._fixed()

    def _moment_at_B(self, left: Term, thrust: Term) -> Term:
        return left * self.arch.span - thrust * self.arch.level_B + self.loads.moment_about_B

    def _balance(self, *more: Condition) -> None:
        whole = [
            Condition(self._moment_at_B(self.V_A, self.H), reason="Moments about B"),
            Condition(self.V_A + self.V_B, self.loads.total, "Vertical forces"),
        ]
        solve_in_turn(self.work, [*whole, *more], [self.V_A, self.V_B, self.H])

    def _three_hinged(self) -> None:
        work = self.work
        arch = self.arch
        work.step("Reactions", f"The loads are vertical, so the same {self._push} acts at both ends.")
        work.say("The hinge C takes no moment, which gives the equation that $H$ needs.")
        if arch.is_strained:
            work.say("The arch is determinate: it follows a change of temperature or of span without any force.")
        self.balance_at_hinge()

    def balance_at_hinge(self) -> None:
        place = self.rib.hinge_at
        height = self.rib.height_at(place)
        arm = Number(height.value, height.inputs)
        moment = self.V_A * place - self.H * arm + self.loads.moment_left_of(place)
        self._balance(Condition(moment, reason="Moments about C, of the part to its left"))

    @property
    def _push(self) -> str:
        return "pull $H$ of the tie" if self.arch.tie else "thrust $H$"

    def _two_hinged(self) -> None:
        work = self.work
        arch = self.arch
        loads = self.loads
        release = "Cut the tie" if arch.tie else "Let B slide"
        work.step("The arch as a simple beam", f"There is one redundant, the {self._push}. {release} to release it.")
        if arch.is_level:
            self._balance()
        beam: list[Value] = []
        if loads.shapes:
            beam = loads.beam_moments(work[LEFT] if arch.is_level else loads.beam_reaction())
        work.step(
            "Thrust", "With $H$ put back, $M = M_0 − Hy$." if arch.is_level else "With $H$ put back, $M = M_0 − Hy$′."
        )
        work.say("By least work, $H$ is what it takes to close the gap that opens at B.")
        integrals = RibIntegrals(self.rib)
        y = integrals.y
        letter = "y"
        if not arch.is_level:
            letter = "y′"
            y = work.show(letter, y - self.b * integrals.x / self.L, LENGTH, reason="Height above the line AB")
        moments = [(*stretch, moment) for stretch, moment in zip(loads.stretches, beam, strict=False)]
        opened: Term = NOTHING
        if moments:
            opened = integrals.of_moments("int_My", f"M_0 {letter}", moments, lambda moment: moment * y, 1)
        closed = integrals.of_height_squared(letter, y)
        thrust = (opened + self._times_EI(self.free_spread())) / (closed + self._times_EI(self._give()))
        work.let(THRUST, thrust, sense=self.H.sense)
        if not arch.is_level:
            work.step("Vertical reactions", "The supports are at different levels, so the thrust has a moment about B.")
            self._balance()

    def _fixed(self) -> None:
        work = self.work
        arch = self.arch
        loads = self.loads
        if arch.circular and not (arch.rise / arch.span).is_number and set(arch.load_places) - {ZERO, arch.span}:
            raise Undecidable(
                "Under these loads, the formulas for a fixed circular arch of any proportions run to pages.",
                "Give the rise as a number, or as a fraction of the span.",
            )
        work.step("Redundants", "Take $M_A$, $V_A$ and $H$ at A as the three redundants.")
        work.say("Then $M = M_A + V_A x − Hy + M_0$, where $M_0$ is the moment of the loads left of the section.")
        moments = [
            (a, b, work.let(f"M0_part{n}", loads.moment_in(a), MOMENT, label="M_0", reason=between(a, b)))
            for n, (a, b) in enumerate(loads.stretches, start=1)
        ]
        work.step("Integrals along the rib")
        integrals = RibIntegrals(self.rib)
        x, y = integrals.x, integrals.y
        s = integrals.of_shape("int_s", "", Number(ONE), 0)
        sx = integrals.of_shape("int_x", "x", x, 1)
        sy = integrals.of_shape("int_y", "y", y, 1)
        xx = integrals.of_shape("int_xx", "x²", x**2, 2)
        xy = integrals.of_shape("int_xy", "xy", x * y, 2)
        yy = integrals.of_height_squared("y", y)
        m = integrals.of_moments("int_M", "M_0", moments, lambda moment: moment, 0)
        mx = integrals.of_moments("int_Mx", "M_0 x", moments, lambda moment: moment * x, 1)
        my = integrals.of_moments("int_My", "M_0 y", moments, lambda moment: moment * y, 1)
        work.step(
            "Reactions", "The support holds A still. By Castigliano's theorem, that is one equation for each redundant."
        )
        M = unknown(FIXING_A, sense=CLOCKWISE)
        V = self.V_A
        H = self.H
        lift = self._times_EI(self._strain * self.b)
        shortening = self._times_EI(self._give()) * H
        conditions = [
            Condition(M * s + V * sx - H * sy + m, reason="No rotation"),
            Condition(M * sx + V * xx - H * xy + mx, lift, "No vertical movement"),
            Condition(H * yy + shortening - M * sy - V * xy - my, self._times_EI(self.free_spread()), "No sliding"),
        ]
        solve_in_turn(work, conditions, [M, V, H])
        work.let(RIGHT, loads.total - work[LEFT], reason="Vertical forces", sense=UPWARD)
        at_B = work[FIXING_A] + self._moment_at_B(work[LEFT], work[THRUST])
        work.let(FIXING_B, -at_B, reason="Moments about B", sense=CLOCKWISE)

    def _times_EI(self, movement: Term) -> Term:
        return named("EI", self.arch.EI) * movement

    @property
    def _strain(self) -> Term:
        alpha, T = given(alpha=self.arch.alpha, T=self.arch.temperature)
        return NOTHING if T.value == 0 else alpha * T

    def free_spread(self) -> Term:
        """How much further apart the ends of the unloaded rib would be than its supports or tie allow."""
        work = self.work
        arch = self.arch
        L = self.L
        if not arch.is_strained:
            return NOTHING
        # Where B slides, the arch also turns about A to bring B back to its level.
        spread = self._strain * (L + self.b**2 / L if arch.hinges and not arch.is_level else L)
        if arch.tie and arch.tie.alpha != 0:
            spread -= named("alpha_t", arch.tie.alpha) * named("T", arch.temperature) * L
        elif arch.tie:
            work.say("The rib changes its temperature, and the tie does not.")
        if arch.spread != 0:
            spread -= named("delta", arch.spread)
        return work.let("free_spread", spread, DEFLECTION, label="Delta", reason="Spread that is held back")

    def _give(self) -> Term:
        """How much a unit thrust shortens the rib and stretches the tie."""
        work = self.work
        arch = self.arch
        per_force = Dimension("flexibility", -1, 1)
        give: Term = NOTHING
        if arch.AE is not None:
            work.say("For rib shortening, the rib is taken as a strut of length $L$ that carries $H$.")
            give += work.let("f_rib", self.L / named("AE", arch.AE), per_force, reason="Shortening per unit thrust")
        if arch.tie and arch.tie.AE is not None:
            stiffness: Value = named("(AE)_t", arch.tie.AE)
            give += work.let("f_tie", self.L / stiffness, per_force, reason="Stretch of the tie per unit pull")
        return give
