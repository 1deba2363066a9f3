"""A uniform shaft with its stress or its twist given: the torsion equation, rearranged for what is unknown.

d³ = 16T/πτ        d⁴ = 32TL/πGφ        T = πτd³/16        P = 2πNT/60
"""

from sympy import Expr, Rational, Symbol, pi

from tutor.algebra.exact import tidy, variable
from tutor.kinds.shaft.design import record_in_radians, record_ratio_of_diameters
from tutor.kinds.shaft.model import Shaft
from tutor.kinds.shaft.quantities import left_out, name_of
from tutor.kinds.shaft.sheet import PI, Sheet
from tutor.kinds.shaft.torques import Torques
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import DEFLECTION, LENGTH, MOMENT, POWER, RATIO, SECOND_MOMENT, STRESS, Units
from tutor.steps.sections.millimetres import Page, page_in
from tutor.steps.transposing import Factors, Transposing, subject_of
from tutor.working.detail import EVERY_LEVEL
from tutor.working.recorder import Working
from tutor.working.terms import Decimals, Term, as_a_decimal, named, term
from tutor.working.views import InUnits

_TORQUE, _J = variable("T"), variable("J")  # Found on the way to a power or a speed, and to a bore.


def record_rearranged(problem: Problem[Shaft], unknowns: dict[Symbol, Quantity], work: Working) -> bool:
    shaft = problem.subject
    given = {name_of(left): right for left, right in problem.such_that if isinstance(left, Quantity)}
    if not problem.symbols <= unknowns.keys():  # The page is in N and mm, and other symbols carry no units.
        return False
    if not _is_uniform(shaft) or len(given) != len(unknowns) or not given.keys() <= {"tau", "phi"}:
        return False
    if left_out(shaft, set(given)) or not all(
        isinstance(value, Expr) and value.is_positive for value in given.values()
    ):
        return False
    units = problem.units.customary(STRESS)
    design = _Design(shaft, Transposing(page_in(units, problem, work, converts=True), unknowns))
    return all(design.record(name, given[name]) for name in ("tau", "phi") if name in given) and design.record_power(
        work
    )


def _is_uniform(shaft: Shaft) -> bool:
    """Whether it is one length, held at the left and twisted clockwise at the right."""
    if shaft.segments[1:] or shaft.fixed[1:] or len(shaft.loads) != 1 or shaft.moment is not None:
        return False
    (load,) = shaft.loads
    return bool(shaft.segments[0].outer and [shaft.datum, load.joint] == shaft.joints and load.size.is_positive)


class _Design:
    def __init__(self, shaft: Shaft, solving: Transposing) -> None:
        self.shaft, self.solving, self.work = shaft, solving, solving.work
        self.sheet = Sheet(shaft, solving.page)
        (self.segment,), (self.load,) = shaft.segments, shaft.loads
        self.drive_is_known = self.load.size.is_number and (self.load.speed is None or self.load.speed.is_number)
        self.hollowness: Term | None = None
        self.from_the_power: Term | None = None
        if self.load.speed is not None and self.drive_is_known:
            torques = Torques(self.sheet, needs_sizes=False)
            torques.record_applied()
            self.from_the_power = torques.applied[0][1]

    def _torque(self) -> Term:
        if self.load.speed is None:
            return self.solving.datum("T", self.load.size, MOMENT)
        return self.from_the_power or named("T", _TORQUE)

    def record(self, name: str, value: Expr) -> bool:
        work, solving, segment = self.work, self.solving, self.segment
        work.step("From the shear stress" if name == "tau" else "From the angle of twist")
        if not any(wanted in work for wanted in solving.unknowns.values()):
            self.sheet.say_the_units()
        T = self._torque()
        if name == "tau":
            result = solving.datum("τ", value, STRESS)
            factors: Factors = [(T, 1), *self._inverse_of_the_modulus()]
            reason = "By the torsion equation, $T/J = τ/R$"
        else:
            degrees = tidy(value * 180 / pi)
            result = record_in_radians(work, degrees) if degrees.is_Rational else named("φ", value)
            L, G = solving.datum("L", segment.length, LENGTH), solving.datum("G", segment.G, STRESS)
            factors = [(T, 1), (L, 1), (G, -1), *self._inverse_of_J()]
            reason = "By the torsion equation, $T/J = Gφ/L$"
        factors = sorted(factors, key=lambda each: not (each[0].is_all_numbers or each[0] is PI))
        subject = subject_of(result, factors)
        if subject == _TORQUE:
            formula, _ = solving.state(result, factors, _TORQUE, reason)
            self.from_the_power = as_a_decimal(work.let("torque_1", formula, MOMENT, label="T", reason="So"))
            return True
        if subject == _J:
            formula, _ = solving.state(result, factors, _J, reason)
            return self._record_bore(as_a_decimal(work.let("J_needed", formula, SECOND_MOMENT, label="J", reason="So")))
        return solving.record(result, factors, reason)

    def _outer(self) -> Term:
        return self.solving.datum("d" if self.segment.inner is None else "d_o", self.segment.outer, DEFLECTION)

    def _round_section(self) -> Factors | None:
        """What divides besides the power of the diameter. None where J is worked out instead."""
        segment = self.segment
        if segment.inner is None:
            return [(PI, -1)]
        if not segment.is_unsized:
            return None
        if self.hollowness is None:
            self.hollowness = record_ratio_of_diameters(self.work, segment)[1]
        return [(PI, -1), (self.hollowness, -1)]

    def _polar_moment(self) -> Term:
        is_known = all(each.value.is_number for each in self.sheet.diameters(self.segment))
        return self.sheet.J(self.segment) if is_known else named("J", _J)

    def _inverse_of_the_modulus(self) -> Factors:
        if section := self._round_section():
            return [(term(16), 1), *section, (self._outer(), -3)]
        return [(self._outer(), 1), (term(2), -1), (self._polar_moment(), -1)]

    def _inverse_of_J(self) -> Factors:
        if section := self._round_section():
            return [(term(32), 1), *section, (self._outer(), -4)]
        return [(self._polar_moment(), -1)]

    def _record_bore(self, J: Term) -> bool:
        bore = self.segment.inner
        if bore not in self.solving.unknowns or not self._outer().value.is_number:
            return False
        formula = (self._outer() ** 4 - 32 * J / PI) ** Rational(1, 4)
        self.solving.name(bore, formula, f"From $J = π(d_o⁴ − {bore}⁴)/32$")
        return True

    def record_power(self, stored: Working) -> bool:
        """Or the speed, where one of them is unknown."""
        if self.load.speed is None or self.drive_is_known:
            return True
        page = self.solving.page
        if "torque_1" not in self.work or not page.is_in_millimetres:
            return False
        work = InUnits(stored, Units("N", "m"))
        solving = Transposing(Page(work, page.given_in), self.solving.unknowns)
        work.step("Speed" if self.load.size.is_number else "Power")
        T = as_a_decimal(work["torque_1"])
        with work.only(*EVERY_LEVEL):
            work.say("For the power in watts, use the torque in N·m. It is {} N·m.", T.value)
        if self.shaft.peak_factor is not None:
            T = work.let(
                "mean_torque", T / Decimals(self.shaft.peak_factor), MOMENT, label="T_mean", reason="Mean torque"
            )
        P, N = solving.datum("P", self.load.size, POWER), solving.datum("N", self.load.speed, RATIO)
        factors = [(term(2), 1), (PI, 1), (N, 1), (T, 1), (term(60), -1)]
        if P.value in solving.unknowns:
            solving.name(P.value, 2 * PI * N * T / 60)
            return True
        return solving.record(P, factors, "At $N$ rpm")
