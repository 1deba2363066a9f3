"""The thrust and the other reactions of a three-hinged, two-hinged or fixed arch."""

from contextlib import AbstractContextManager, nullcontext
from functools import partial

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.kinds.arch.figures import reactions_sketch
from tutor.kinds.arch.fixed_ends import record_fixed_ends
from tutor.kinds.arch.least_work import LeastWork
from tutor.kinds.arch.quantities import thrust_sense
from tutor.kinds.arch.rib import Rib
from tutor.kinds.arch.rib_integrals import HEIGHT
from tutor.kinds.arch.side_loads import ArchLoads
from tutor.kinds.arch.standard_thrusts import Quoted, standard_thrust
from tutor.model.quantities import Quantity
from tutor.model.units import ANGLE, DEFLECTION, FORCE, MOMENT, Dimension
from tutor.sketch.canvas import Canvas
from tutor.steps.simple_span import Side
from tutor.steps.sizes import sizes
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.naming import INWARD, UPWARD
from tutor.working.recorder import Unknown, unknown
from tutor.working.terms import NOTHING, Distance, Term, Value, given, named

FIXING_A = Quantity("M_A", MOMENT)
FIXING_B = Quantity("M_B", MOMENT)
THRUST = Quantity("H", FORCE)
THRUST_A = Quantity("H_A", FORCE)
THRUST_B = Quantity("H_B", FORCE)
LEFT = Quantity("V_A", FORCE)
RIGHT = Quantity("V_B", FORCE)


class Reactions:
    """`is_main` is for the problem's own loads, which get a figure and a standard result. A unit load gets neither."""

    def __init__(self, rib: Rib, loads: ArchLoads, is_main: bool = False) -> None:
        self.is_main = is_main
        self.rib = rib
        self.loads = loads
        self.work = rib.work
        self.arch = rib.arch
        self._thrusts = {"A": THRUST_A, "B": THRUST_B} if self.arch.slanting else {"A": THRUST, "B": THRUST}
        self.H = unknown(self._thrusts["A"], sense=thrust_sense(self.arch))
        self.H_B = unknown(THRUST_B, sense=INWARD) if self.arch.slanting else self.H
        self.V_A = unknown(LEFT, sense=UPWARD)
        self.V_B = unknown(RIGHT, sense=UPWARD)
        (self.L,) = sizes(L=self.arch.span)
        self.b = NOTHING if self.arch.is_level else named("b", self.arch.level_B)

    def record(self) -> None:
        self.loads.record_components()
        if self.arch.on_roller:
            self._on_roller()
        elif self.arch.hinges == 3:
            self._three_hinged()
        elif self.arch.hinges == 2:
            self._two_hinged()
        else:
            record_fixed_ends(self)
        if self._thrusts["B"] not in self.work:
            with self.work.if_needed():
                self.work.let(
                    THRUST_B, self.thrust_at("A") + self.loads.rightward_force, reason="$ΣH = 0$", sense=INWARD
                )

    def thrust_at(self, end: str) -> Value:
        return self.work[self._thrusts[end]]

    def thrust_on(self, side: Side) -> Term:
        """For a formula, which leaves out one that a roller makes zero."""
        thrust = self.thrust_at(side.end)
        return NOTHING if self.arch.on_roller and thrust.value == 0 else thrust

    def moment_at_B(self, left: Term, thrust: Term) -> Term:
        of_loads = self.loads.moment_about_B + self.loads.side_moment(self.loads.from_A, self.arch.span)
        return left * self.arch.span - thrust * self.arch.level_B + of_loads

    def _unknown_at(self, side: Side) -> Unknown:
        return self.V_A if side.is_left else self.V_B

    def balance(self, side: Side, *more: Condition) -> None:
        """Moments about the other support give the reaction of this side first."""
        work = self.work
        arch = self.arch
        if side.is_left:
            turning = Condition(self.moment_at_B(self.V_A, self.H), reason="$ΣM_B = 0$")
        else:
            moment = self.V_B * arch.span + self.H_B * arch.level_B + side.loads.moment_about_B
            moment += self.loads.side_moment(side, ZERO)
            turning = Condition(moment, reason="$ΣM_A = 0$")
        conditions = [turning, Condition(self.V_A + self.V_B, self.loads.total, "$ΣV = 0$")]
        if arch.is_level and self.loads.is_symmetric:
            self.balance_symmetric()
            conditions = []
        unknowns = [self.V_A, self.V_B, self.H]
        if arch.slanting and arch.hinges == 3:
            more += (Condition(self.H + self.loads.rightward_force, self.H_B, "$ΣH = 0$"),)
            unknowns.append(self.H_B)
        with work.if_needed():
            solve_in_turn(work, [*conditions, *more], unknowns)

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

    def _on_roller(self) -> None:
        work = self.work
        work.step("Reactions")
        self.draw()
        with work.only(BRIEF, EXAM, FULL):
            work.say("The roller takes no horizontal force, so the arch is determinate. It acts as a curved beam.")
        with work.if_needed():
            work.let(self._thrusts["B"], 0, reason="At the roller")
            if self.arch.slanting:
                work.let(THRUST_A, -self.loads.rightward_force, reason="$ΣH = 0$", sense=INWARD)
        self.balance(self.loads.from_A)

    def _three_hinged(self) -> None:
        work = self.work
        arch = self.arch
        work.step("Reactions")
        self.draw()
        if not arch.slanting:
            work.explain(f"The loads are vertical, so the same {self._push} acts at both ends.")
        work.idea("The bending moment at the hinge C is zero.")
        work.say("Use the equilibrium of the whole arch. Then take moments about the hinge C, where $M = 0$.")
        if arch.is_strained:
            work.say("The arch is determinate, so a change of temperature or of span causes no force by itself.")
        if arch.settles:
            with work.only(BRIEF, EXAM, FULL):
                work.say("A three-hinged arch is determinate, so a small settlement causes no force.")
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
        self._quote(Quoted("Moments about C, for one half under the UDL", w * self.L**2 / (8 * h)))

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
        thrust = self.H if side.is_left else self.H_B
        moment = self._unknown_at(side) * side.arm(place) - thrust * arm + side.moment_of_loads(place)
        moment += self.loads.side_moment(side, place)
        self.balance(side, Condition(moment, reason=f"$ΣM_C = 0$ for the {side.name} part"))

    @property
    def _push(self) -> str:
        return "pull $H$ of the tie" if self.arch.tie else f"thrust ${self.letter}$"

    @property
    def letter(self) -> str:
        return self._thrusts["A"].name

    def _two_hinged(self) -> None:
        work = self.work
        arch = self.arch
        release = "the tie cut" if arch.tie else f"{'A' if arch.slanting else 'B'} free to slide"
        work.step("Reactions and beam moment" if arch.is_loaded else "Horizontal thrust")
        self.draw()
        work.say(f"Take the {self._push} as the redundant.")
        if arch.is_loaded:
            like = "" if arch.slanting else ", as in a simple beam"
            work.say(f"Without it ({release}), the moment would be $M_0${like}.")
        if arch.settles and (arch.is_level or arch.sinking == 0):
            with work.only(BRIEF, EXAM, FULL):
                work.say(
                    "A small settlement moves the arch as a rigid body. The span is the same, so it causes no force."
                )
        quoted = standard_thrust(arch) if self.is_main else None
        if arch.is_level:
            with self._unless_only_quoted() if quoted else nullcontext():
                self.balance(self.loads.from_A)
        if quoted:
            with work.only(EXAM, FULL):
                LeastWork(self).record_thrust()
            self._quote(quoted)
        else:
            LeastWork(self).record_thrust()

    def side_moment_in(self, start: Expr) -> Term:
        """Of the horizontal loads left of a portion, to be integrated. On a circle, y is put in with the angle."""
        height = named("y", HEIGHT if self.arch.circular else self.rib.equation)
        return self.loads.side_moment(self.loads.from_A, start, height)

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
        if arch.hinges == 2 and arch.sinking != 0 and not arch.is_level:
            work.say("When B settles by $s$ relative to A, the arch turns about A through $s/L$.")
            spread += self.b * named("s", arch.sinking) / L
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
