"""The thrust and the other reactions of a three-hinged, two-hinged or fixed arch."""

from contextlib import AbstractContextManager, nullcontext
from functools import partial
from itertools import pairwise

from tutor.algebra.exact import ZERO, tidy, variable
from tutor.kinds.arch.figures import reactions_sketch
from tutor.kinds.arch.fixed_ends import record_fixed_ends
from tutor.kinds.arch.quantities import thrust_sense
from tutor.kinds.arch.rib import Rib
from tutor.kinds.arch.rib_integrals import Portion, RibIntegrals
from tutor.kinds.arch.standard_thrusts import Quoted, standard_thrust
from tutor.model.quantities import Quantity
from tutor.model.units import ANGLE, DEFLECTION, FORCE, LENGTH, MOMENT, Dimension
from tutor.sketch.canvas import Canvas
from tutor.steps.simple_span import Side, SimpleSpan
from tutor.steps.sizes import sizes
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.naming import UPWARD
from tutor.working.recorder import Unknown, unknown
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Distance, Number, Term, Value, add_up, given, named

FIXING_A = Quantity("M_A", MOMENT)
FIXING_B = Quantity("M_B", MOMENT)
THRUST = Quantity("H", FORCE)
LEFT = Quantity("V_A", FORCE)
RIGHT = Quantity("V_B", FORCE)


class Reactions:
    """`is_main` is for the problem's own loads, which get a figure and a standard result. A unit load gets neither."""

    def __init__(self, rib: Rib, loads: SimpleSpan, is_main: bool = False) -> None:
        self.is_main = is_main
        self.rib = rib
        self.loads = loads
        self.work = rib.work
        self.arch = rib.arch
        self.H = unknown(THRUST, sense=thrust_sense(self.arch))
        self.V_A = unknown(LEFT, sense=UPWARD)
        self.V_B = unknown(RIGHT, sense=UPWARD)
        (self.L,) = sizes(L=self.arch.span)
        self.b = NOTHING if self.arch.is_level else named("b", self.arch.level_B)

    def record(self) -> None:
        if self.arch.hinges == 3:
            self._three_hinged()
        elif self.arch.hinges == 2:
            self._two_hinged()
        else:
            record_fixed_ends(self)

    def moment_at_B(self, left: Term, thrust: Term) -> Term:
        return left * self.arch.span - thrust * self.arch.level_B + self.loads.moment_about_B

    def _unknown_at(self, side: Side) -> Unknown:
        return self.V_A if side.is_left else self.V_B

    def _balance(self, side: Side, *more: Condition) -> None:
        """Moments about the other support give the reaction of this side first."""
        work = self.work
        arch = self.arch
        if side.is_left:
            turning = Condition(self.moment_at_B(self.V_A, self.H), reason="$ΣM_B = 0$")
        else:
            moment = self.V_B * arch.span + self.H * arch.level_B + side.loads.moment_about_B
            turning = Condition(moment, reason="$ΣM_A = 0$")
        conditions = [turning, Condition(self.V_A + self.V_B, self.loads.total, "$ΣV = 0$")]
        if arch.is_level and self.loads.is_symmetric:
            self.balance_symmetric()
            conditions = []
        with work.if_needed():
            solve_in_turn(work, [*conditions, *more], [self.V_A, self.V_B, self.H])

    def balance_symmetric(self) -> None:
        work = self.work
        if LEFT not in work:
            with work.if_needed():
                reason = "By symmetry" if self.loads.shapes else "There is no load"
                work.let(LEFT, self.loads.total / 2, reason=reason, sense=UPWARD)
                work.let(RIGHT, work[LEFT], sense=UPWARD)

    def draw(self) -> None:
        if self.is_main:
            canvas = Canvas(self.work.units, self.work.ordering)
            self.work.figure("The loads and reactions", partial(reactions_sketch, self.arch, canvas))

    def _three_hinged(self) -> None:
        work = self.work
        arch = self.arch
        work.step("Reactions")
        self.draw()
        work.explain(f"The loads are vertical, so the same {self._push} acts at both ends.")
        work.idea("The bending moment at the hinge C is zero.")
        work.say("Use the equilibrium of the whole arch. Then take moments about the hinge C, where $M = 0$.")
        if arch.is_strained:
            work.say("The arch is determinate, so a change of temperature or of span causes no force by itself.")
        load = arch.uniform_load
        is_standard = load is not None and arch.third_hinge is None
        if is_standard and not arch.is_level and not arch.circular and self._is_thrust_alone:
            with work.only(EXAM, FULL):
                self.balance_at_hinge()
            w, h = sizes(w=load, h=arch.rise)
            self._quote(Quoted("Under a UDL, AC is half of a level arch of span $2c$", w * self.rib.crown**2 / (2 * h)))
            return
        if not is_standard or not arch.is_level:
            self.balance_at_hinge()
            return
        with self._unless_only_quoted():
            self.balance_symmetric()
        with work.only(EXAM, FULL):
            self.balance_at_hinge()
        w, h = sizes(w=load, h=arch.rise)
        self._quote(Quoted("For a UDL over the whole span", w * self.L**2 / (8 * h)))

    @property
    def _is_thrust_alone(self) -> bool:
        return self.is_main and self.work.problem is not None and self.work.problem.asked == {"H"}

    def _unless_only_quoted(self) -> AbstractContextManager[None]:
        """A standard result for H needs no vertical reactions, so the brief working has them only for other answers."""
        return self.work.only(EXAM, FULL) if self._is_thrust_alone else nullcontext()

    def _quote(self, quoted: Quoted) -> None:
        """The brief working's lines, in place of the derivation."""
        work = self.work
        with work.only(BRIEF):
            for label, angle in quoted.angles:
                work.show(label, angle, ANGLE, "Angle at the centre, from A to the load at a distance $a$")
            thrust = work.show("H", quoted.formula, FORCE, quoted.reason)
        work.confirm(work[THRUST], lambda: thrust.value)

    def balance_at_hinge(self) -> None:
        place = self.rib.hinge_at
        side = self.loads.simpler_side(place)
        with self.work.if_needed():
            height = self.rib.height_at(place)
        above = height.value if side.is_left else height.value - self.arch.level_B
        arm = Distance(tidy(above), height.inputs)
        moment = self._unknown_at(side) * side.arm(place) - self.H * arm + side.moment_of_loads(place)
        self._balance(side, Condition(moment, reason=f"$ΣM_C = 0$ for the {side.name} part"))

    @property
    def _push(self) -> str:
        return "pull $H$ of the tie" if self.arch.tie else "thrust $H$"

    def _two_hinged(self) -> None:
        work = self.work
        arch = self.arch
        release = "the tie cut" if arch.tie else "B free to slide"
        work.step("Reactions and beam moment" if arch.loads else "Horizontal thrust")
        self.draw()
        work.say(f"Take the {self._push} as the redundant.")
        if arch.loads:
            work.say(f"Without it ({release}), the moment would be $M_0$, as in a simple beam.")
        quoted = standard_thrust(arch) if self.is_main else None
        if arch.is_level:
            with self._unless_only_quoted() if quoted else nullcontext():
                self._balance(self.loads.from_A)
        if quoted:
            with work.only(EXAM, FULL):
                self._least_work()
            self._quote(quoted)
        else:
            self._least_work()

    def _least_work(self) -> None:
        work = self.work
        arch = self.arch
        is_halved = arch.is_level and self.loads.is_symmetric
        moments = self._beam_moments(is_halved) if arch.loads else []
        letter = "y" if arch.is_level else "y′"
        if arch.loads:
            work.step("Horizontal thrust")
        with work.only(BRIEF, EXAM, FULL):
            beam = "M_0 " if arch.loads else ""
            gap = "Δ" if arch.is_strained else "0"
            work.say(f"The moment in the arch is $M = {beam}− H{letter}$. By least work, $∂U/∂H = {gap}$.")
        with work.only(EXAM, FULL):
            reason = work.prose('With $U = ∫M² " " ds/(2EI)$, this gives')
            if arch.AE is not None or (arch.tie and arch.tie.AE is not None):
                reason = work.prose("With the strain energy of bending and of axial force, this gives")
            work.add(Equation(self.H, self._thrust_in_general(letter), reason, numbers=False))
        if arch.is_strained:
            work.say("$Δ$ is the increase of span that is prevented.")
        integrals = RibIntegrals(self.rib)
        y = integrals.y
        if not arch.is_level:
            y = work.show(letter, y - self.b * integrals.x / self.L, LENGTH, reason="Height above the line AB")
        opened: Term = NOTHING
        if moments:
            opened = integrals.of_moments("int_My", f"M_0 {letter}", moments, y, 1, is_halved)
        closed = integrals.of_height_squared(letter, y)
        thrust = (opened + self.times_EI(self.free_spread())) / (closed + self.times_EI(self.give()))
        work.let(THRUST, thrust, sense=self.H.sense)
        if not arch.is_level:
            work.step("Vertical reactions")
            work.explain("The supports are at different levels, so the thrust has a moment about B.")
            self._balance(self.loads.from_A)

    def _thrust_in_general(self, letter: str) -> Term:
        """In symbols only, to say what the integrals are for."""
        arch = self.arch
        above = [f'∫(M_0 {letter}/EI) " " ds'] if arch.loads else []
        if arch.is_strained:
            above.append("Δ")
        below = [f'∫({letter}²/EI) " " ds']
        if arch.AE is not None:
            below.append("L/AE")
        if arch.tie and arch.tie.AE is not None:
            below.append("L/(AE)_t")
        top, bottom = (add_up(named(part, variable("part")) for part in parts) for parts in (above, below))
        return top / bottom

    def _beam_moments(self, is_halved: bool) -> list[Portion]:
        """Of the left half only, if the load is symmetrical. On a level parabola, each is from its simpler side."""
        work = self.work
        loads = self.loads
        middle = tidy(self.arch.span / 2)
        stretches = loads.stretches
        if is_halved and len(stretches) > 1:
            stretches = list(
                pairwise(place for place in loads.breaks([middle]) if not loads.ordering.less(middle, place))
            )
        elif is_halved and self.arch.circular:
            stretches = [(ZERO, middle)]
        portions = []
        for number, (start, end) in enumerate(stretches, start=1):
            has_choice = self.arch.is_level and not self.arch.circular
            side = loads.simpler_side(start, end) if has_choice else loads.from_A
            reaction = work[f"V_{side.end}"] if self.arch.is_level else loads.beam_reaction()
            formula = side.beam_moment(reaction, start, end)
            name, reason = f"M0_part{number}", side.between(start, end)
            if side.is_left:
                moment = work.let(name, formula, MOMENT, label="M_0", reason=reason)
            else:
                shown = work.show("M_0", formula, MOMENT, reason)
                moment = work.keep(name, Number(side.in_x(shown.value), shown.inputs), MOMENT, "M_0")
            portions.append(Portion(start, end, moment, side))
        return portions

    def times_EI(self, movement: Term) -> Term:
        return named("EI", self.arch.EI) * movement

    @property
    def strain(self) -> Term:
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
        spread = self.strain * (L + self.b**2 / L if arch.hinges and not arch.is_level else L)
        if arch.tie and arch.tie.alpha != 0:
            spread -= named("alpha_t", arch.tie.alpha) * named("T", arch.temperature) * L
        elif arch.tie:
            work.say("The rib changes its temperature, and the tie does not.")
        if arch.spread != 0:
            spread -= named("delta", arch.spread)
        return work.let("free_spread", spread, DEFLECTION, label="Delta", reason="Free increase of span")

    def give(self) -> Term:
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
            give += work.let("f_tie", self.L / stiffness, per_force, reason="Extension of the tie per unit pull")
        return give
