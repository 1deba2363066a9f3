"""A mass on springs with viscous damping:  mẍ + cẋ + kx = F.

    ω_n = √(k/m)      c_c = 2√(km)      ζ = c/c_c      ω_d = ω_n √(1 − ζ²)      δ = 2πζ/√(1 − ζ²)

1. Replace the springs by one.
2. Find the natural frequency.
3. Find the damping ratio, and what follows from it.
"""

from collections.abc import Iterator
from functools import cached_property
from itertools import count

from sympy import Expr

from tutor.algebra.exact import symbol
from tutor.kinds.elasticity import or_symbol
from tutor.kinds.oscillator.forced import record_forced
from tutor.kinds.oscillator.model import Oscillator, Springs
from tutor.kinds.oscillator.quantities import (
    DAMPED_CYCLE,
    FORCED,
    QUANTITIES,
    UNDAMPED,
    left_out,
    needs_critical_damping,
    needs_omega,
    usual,
)
from tutor.model.masses import Inertia
from tutor.model.problem import Problem
from tutor.model.units import ACCELERATION, DAMPING, DEFLECTION, STIFFNESS, Units
from tutor.notation.amounts import customary
from tutor.steps.sections.millimetres import Page
from tutor.steps.sizes import size
from tutor.steps.vibration import PI, mass_of, record_cycle, record_omega
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Call, Term, add_up, named, sqrt, term
from tutor.working.views import InUnits

_SI = Units("N", "m")


def solve(problem: Problem[Oscillator], work: Working) -> None:
    system = problem.subject
    asked = problem.asked or set(usual(system))
    sheet = _Sheet(system, _page_for(problem, work, asked), asked)
    if (
        "k_eq" in asked
        or (system.static_deflection and "amplitude" in asked)
        or (isinstance(system.k, Springs) and asked - {"damping_ratio", "log_decrement"})
    ):
        sheet.record_stiffness()
    if needs_omega(system, asked):
        sheet.record_frequency()
    ratio = sheet.record_damping()
    if asked & FORCED:
        record_forced(problem, sheet.page, ratio, sheet.k if "amplitude" in asked else None, asked)
    QUANTITIES.answer(problem, work, usual(system))


def _page_for(problem: Problem[Oscillator], work: Working, asked: set[str]) -> Page:
    """Kilograms go with newtons and metres."""
    is_numeric = not problem.symbols and not left_out(problem.subject, asked)
    if not is_numeric or problem.units.length in ("ft", "in"):
        return Page(work, problem.units)
    work.steps[0].blocks.clear()  # The question has already given each value in these units.
    return Page(InUnits(work, _SI), problem.units)


class _Sheet:
    def __init__(self, system: Oscillator, page: Page, asked: set[str]) -> None:
        self.system, self.page, self.work, self.asked = system, page, page.work, asked

    @cached_property
    def m(self) -> Term:
        return mass_of(self.page, self.system.inertia or Inertia(symbol("m")))

    @cached_property
    def k(self) -> Term:
        springs = self.system.k
        if isinstance(springs, Springs):
            formula, reason = self._combined(springs, count(1), springs.can_be_numbered)
            return QUANTITIES.let(self.work, "k_eq", formula, reason)
        if self.system.static_deflection is not None:
            return QUANTITIES.let(
                self.work, "k_eq", self.m * self._gravity / self._sag, "Weight over static deflection"
            )
        return size("k", self.page.value(or_symbol(springs, "k"), STIFFNESS))

    @property
    def _gravity(self) -> Term:
        return named("g", self.page.value(self.system.gravity, ACCELERATION))

    @property
    def _sag(self) -> Term:
        return named("δ_{st}", self.page.value(self.system.static_deflection, DEFLECTION))

    def _combined(self, group: Springs, groups: Iterator[int], numbered: bool) -> tuple[Term, str]:
        """Its formula, and the reason."""
        parts = [self._part(*each, groups, numbered) for each in zip(group.parts, group.numbers, strict=True)]
        if not group.in_series:
            return add_up(parts), "In parallel"
        if len(parts) == 2:
            return parts[0] * parts[1] / (parts[0] + parts[1]), "In series"
        return 1 / add_up(1 / part for part in parts), "In series"

    def _part(self, part: Expr | Springs, number: str, groups: Iterator[int], numbered: bool) -> Term:
        label = f"k_{{{number}}}"
        if not isinstance(part, Springs):
            return named(label, self.page.value(part, STIFFNESS)) if numbered else term(part)
        formula, reason = self._combined(part, groups, numbered)
        return self.work.let(f"k_group_{next(groups)}", formula, STIFFNESS, label=label, reason=reason)

    def record_stiffness(self) -> None:
        self.work.step("Equivalent stiffness")
        if isinstance(self.system.k, Springs):
            self.work.explain("Springs in parallel have the same extension. Springs in series carry the same force.")
        k = self.k
        if "k_eq" not in self.work:
            QUANTITIES.let(self.work, "k_eq", k, "There is only one spring")

    def record_frequency(self) -> None:
        work = self.work
        work.step("Natural frequency")
        work.say("In free vibration with no damping, $mẍ + kx = 0$.")
        work.explain("So the acceleration is $-(k/m)x$, which is simple harmonic motion.")
        if self.system.static_deflection is None:
            omega = record_omega(work, sqrt(self.k / self.m))
        else:
            omega = record_omega(work, sqrt(self._gravity / self._sag), reason="Since $kδ_{st} = mg$")
        record_cycle(work, omega, self.asked)

    def record_damping(self) -> Term:
        """Returns the damping ratio."""
        system, work, asked = self.system, self.work, self.asked
        work.step("Damping")
        if needs_critical_damping(system, asked):
            work.explain("Critical damping is the least that lets the mass return to rest without vibrating.")
            critical = 2 * self.m * work["omega"] if "omega" in work else 2 * sqrt(self.k * self.m)
            QUANTITIES.let(work, "critical_damping", critical, "Critical damping")
        if asked <= UNDAMPED or not system.is_damped:
            return NOTHING
        ratio = self._record_ratio()
        if "damping_coefficient" in asked:
            QUANTITIES.let(work, "damping_coefficient", ratio * work["critical_damping"])
        if asked & DAMPED_CYCLE:
            omega = QUANTITIES.let(work, "omega_damped", work["omega"] * sqrt(1 - ratio**2), "With damping")
            record_cycle(work, omega, asked, "_damped", "_d")
        if "log_decrement" in asked and "log_decrement" not in work:
            QUANTITIES.let(work, "log_decrement", 2 * PI * ratio / sqrt(1 - ratio**2), "Logarithmic decrement")
        return ratio

    def _record_ratio(self) -> Term:
        system, work = self.system, self.work
        if system.ratio is not None:
            if "damping_ratio" in self.asked:
                return QUANTITIES.let(work, "damping_ratio", system.ratio, "Given")
            return named("ζ", system.ratio)
        if system.c is not None:
            c = size("c", self.page.value(system.c, DAMPING))
            return QUANTITIES.let(work, "damping_ratio", c / work["critical_damping"], "Damping ratio")
        if system.amplitudes:
            peaks = system.amplitudes
            if all(peak.is_number for peak in peaks):  # In the unit that the question gives them in.
                peaks = tuple(customary(peak, DEFLECTION, self.page.given_in)[0] for peak in peaks)
            first, last = (named(f"x_{mark}", peak) for mark, peak in zip("0n", peaks, strict=True))
            formula = Call("log", (first / last,)) / named("n", system.cycles)
            decrement: Term = QUANTITIES.let(work, "log_decrement", formula, "Logarithmic decrement, over $n$ cycles")
        elif "log_decrement" in self.asked:
            decrement = QUANTITIES.let(work, "log_decrement", system.decrement, "Given")
        else:
            decrement = named("δ", system.decrement)
        with work.if_needed():
            work.say("Solve $δ = 2πζ/√(1 − ζ²)$ for the damping ratio $ζ$.")
            return QUANTITIES.let(work, "damping_ratio", decrement / sqrt(4 * PI**2 + decrement**2))
