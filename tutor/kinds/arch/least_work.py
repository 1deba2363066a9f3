"""The thrust of a two-hinged arch, by least work; and how far its end would slide on a roller.

    H = (∫M₀y ds + EIΔ)/∫y² ds        δ = ∫M₀y ds/EI

M₀ is the moment with no thrust at A, and Δ the increase of span that is prevented.
"""

from itertools import pairwise
from typing import TYPE_CHECKING

from tutor.algebra.exact import ZERO, tidy, variable
from tutor.kinds.arch.quantities import QUANTITIES
from tutor.kinds.arch.rib_integrals import Portion, RibIntegrals
from tutor.model.units import FORCE, LENGTH, MOMENT
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, named, terms_of

if TYPE_CHECKING:
    from tutor.kinds.arch.reactions import Reactions


class LeastWork:
    def __init__(self, reactions: "Reactions") -> None:
        self.reactions = reactions
        self.rib = reactions.rib
        self.loads = reactions.loads
        self.work = reactions.work
        self.arch = reactions.arch

    def record_thrust(self) -> None:
        work = self.work
        arch = self.arch
        reactions = self.reactions
        is_halved = arch.is_level and self.loads.is_symmetric
        moments = self._beam_moments(is_halved) if arch.is_loaded else []
        letter = "y" if arch.is_level else "y′"
        if arch.is_loaded:
            work.step("Horizontal thrust")
        with work.only(BRIEF, EXAM, FULL):
            beam = "M_0 " if arch.is_loaded else ""
            gap = "Δ" if arch.is_strained else "0"
            H = reactions.letter
            relief = f"{H} {letter}" if arch.slanting else f"H{letter}"
            work.say(f"The moment in the arch is $M = {beam}− {relief}$. By least work, $∂U/∂{H} = {gap}$.")
        with work.only(EXAM, FULL):
            reason = work.prose('With $U = ∫M² " " ds/(2EI)$, this gives')
            if not arch.is_strained and arch.is_loaded:
                reason = work.prose(f'With $U = ∫M² " " ds/(2EI)$, $∫(M_0 − {relief})(−{letter}) " " ds/EI = 0$. So')
            if arch.AE is not None or (arch.tie and arch.tie.AE is not None):
                reason = work.prose("With the strain energy of bending and of axial force, this gives")
            work.add(Equation(reactions.H, self._thrust_in_general(letter), reason, numbers=False))
        if arch.is_strained:
            work.say("$Δ$ is the increase of span that is prevented.")
        integrals = RibIntegrals(self.rib)
        y = integrals.y
        if not arch.is_level:
            y = work.show(
                letter, y - reactions.b * integrals.x / reactions.L, LENGTH, reason="Height above the line AB"
            )
        opened: Term = NOTHING
        if moments:
            opened = integrals.of_moments("int_My", f"M_0 {letter}", moments, y, 1, is_halved)
        closed = integrals.of_height_squared(letter, y)
        thrust = (opened + reactions.times_EI(reactions.free_spread())) / (
            closed + reactions.times_EI(reactions.give())
        )
        work.let(reactions.H.target, thrust, sense=reactions.H.sense)
        if not arch.is_level:
            work.step("Vertical reactions")
            work.explain("The supports are at different levels, so the thrust has a moment about B.")
            reactions.balance(self.loads.from_A)

    def record_slide(self) -> Value:
        """Of the roller, by the unit load method."""
        work = self.work
        work.step("Displacement of the roller")
        with work.only(BRIEF, EXAM, FULL):
            work.say("A unit load to the right at B gives a moment $m = y$. The loads give $M_0$, as in a simple beam.")
        slide = self.reactions.free_spread()
        if self.arch.loads:
            moments = self._beam_moments(self.loads.is_symmetric)
            integrals = RibIntegrals(self.rib)
            opened = integrals.of_moments("int_My", "M_0 y", moments, integrals.y, 1, self.loads.is_symmetric)
            slide = opened / named("EI", self.arch.EI) + slide
        return QUANTITIES.let(work, "dh_B", slide)

    def _thrust_in_general(self, letter: str) -> Term:
        """In symbols only, to say what the integrals are for."""
        arch = self.arch
        above = [f'∫(M_0 {letter}/EI) " " ds'] if arch.is_loaded else []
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
            has_choice = self.arch.is_level and not self.arch.circular and not self.arch.slanting
            side = loads.simpler_side(start, end) if has_choice else loads.from_A
            reaction = work[f"V_{side.end}"] if self.arch.is_level else self._beam_reaction()
            formula = side.beam_moment(reaction, start, end) + self.reactions.side_moment_in(start)
            name, reason = f"M0_part{number}", side.between(start, end)
            if side.is_left:
                moment = work.let(name, formula, MOMENT, label="M_0", reason=reason)
            else:
                shown = work.show("M_0", formula, MOMENT, reason)
                moment = work.keep(name, Number(side.in_x(shown.value), shown.inputs), MOMENT, "M_0")
            portions.append(Portion(start, end, moment, side))
        return portions

    def _beam_reaction(self) -> Value:
        """At A, with no thrust there."""
        if not self.arch.slanting or "V0_A" in self.work:
            return self.loads.beam_reaction()
        formula = add_up(-part for part in terms_of(self.reactions.moment_at_B(NOTHING, NOTHING))) / self.arch.span
        return self.work.let("V0_A", formula, FORCE, label="V_{0A}", reason="With no thrust at A, $ΣM_B = 0$")
