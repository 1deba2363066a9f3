"""An arch, solved by following the turns and movements of its rib from A to B.

The rib is integrated in x, where the hand method uses the angle at the centre and the theorem of least work.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from sympy import Expr, asin

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ONE, ZERO, approximate, square_root, tidy, total
from tutor.algebra.linear import solve_linear
from tutor.algebra.polynomials import Polynomial
from tutor.kinds.arch.audit import fault_in_axis, fault_in_curve
from tutor.kinds.arch.model import Arch
from tutor.mechanics.arch_sections import along_rib
from tutor.mechanics.audits.balance import fault_in_span_loads
from tutor.mechanics.single_spans import Loading, along, inclination, polynomials
from tutor.model.axis import Axis
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.sampling.sampler import Sampler
from tutor.working.checking import Reference
from tutor.working.surveys import with_diagrams

_ONE = Polynomial.of(ONE)
_X = Polynomial.of(ZERO, ONE)
_ALONG_THE_RIB = ("BM", "V", "N", "SF")
_Equation = tuple[dict[str, Expr], Expr]  # The coefficient of each unknown, and what they add up to.


@dataclass(frozen=True)
class ArchResponse:
    arch: Arch

    @cached_property
    def loading(self) -> Loading:
        return Loading(self.arch)

    @cached_property
    def reactions(self) -> dict[str, Expr]:
        """H, V_A and M_A."""
        arch = self.arch
        loading = self.loading
        equations: list[_Equation] = self._closure() if arch.hinges < 3 else []
        if arch.hinges:
            equations += [({"M_A": ONE}, ZERO), self._no_moment(arch.span, loading.about_B)]
        if arch.hinges == 3:
            equations.append(self._no_moment(arch.hinge_at, loading.moment_at(arch.hinge_at)))
        unknowns = ["H", "V_A", "M_A"]
        if arch.hinges == 2:
            unknowns.append("turn_A")
        if arch.on_roller:
            equations.append(({"H": ONE}, -total(push.size for push in arch.pushes)))
            unknowns.append("dh_B")
        return solve_linear(equations, unknowns).values

    def _no_moment(self, x: Expr, of_loads: Expr) -> _Equation:
        height = self.arch.axis.height_at
        behind = (push for push in self.arch.pushes if self.arch.ordering.less(push.at, x))
        of_pushes = total(push.size * (height(push.at) - height(x)) for push in behind)
        return {"M_A": ONE, "V_A": x, "H": -height(x)}, -of_loads - of_pushes

    def _closure(self) -> list[_Equation]:
        """B ends up where its support holds it. Movements are multiplied by EI, and turns are anticlockwise."""
        arch = self.arch
        span = arch.span
        level = arch.level_B
        strain = arch.alpha * arch.temperature
        turn = self._bending(_ONE, 0)
        times_x = self._bending(_X, 0)
        times_y = self._bending(_ONE, 1)
        up = {cause: span * turn[cause] - times_x[cause] for cause in turn}
        right = {cause: times_y[cause] - level * turn[cause] for cause in turn}
        if arch.AE is not None:
            right["H"] -= arch.EI * span / arch.AE
        allowed = arch.spread
        if arch.tie:
            allowed += arch.tie.alpha * arch.temperature * span
            if arch.tie.AE is not None:
                right["H"] -= arch.EI * span / arch.tie.AE
        if arch.hinges == 2:
            up["turn_A"] = span
            right["turn_A"] = -level
        if arch.on_roller:
            right["dh_B"] = -arch.EI
        equations = [self._moves_by(up, -strain * level - arch.sinking), self._moves_by(right, allowed - strain * span)]
        if arch.hinges == 0:
            equations.append(self._moves_by(turn, ZERO))
        return equations

    def _moves_by(self, movements: dict[str, Expr], gap: Expr) -> _Equation:
        of_unknowns = {cause: movement for cause, movement in movements.items() if cause != "loads"}
        return of_unknowns, self.arch.EI * gap - movements["loads"]

    def _bending(self, weight: Polynomial, power: int) -> dict[str, Expr]:
        """∫ M × weight × y^power ds, for a unit value of each reaction and for the loads."""
        axis = self.arch.axis
        span = self.arch.span
        of_loads = [
            _integral(axis, m * weight, power, start, end) for start, end, m in polynomials(self.loading.moment)
        ]
        for push in self.arch.pushes:
            plain, times_y = (_integral(axis, weight, n, push.at, span) for n in (power, power + 1))
            of_loads.append(push.size * (axis.height_at(push.at) * plain - times_y))
        return {
            "M_A": _integral(axis, weight, power, ZERO, span),
            "V_A": _integral(axis, weight * _X, power, ZERO, span),
            "H": -_integral(axis, weight, power + 1, ZERO, span),
            "loads": total(of_loads),
        }

    @cached_property
    def free_moment(self) -> Curve:
        """Of the vertical forces and couples to the left of each section, with a break at each horizontal load."""
        arch = self.arch
        at_A = Polynomial.of(self.reactions["M_A"], self.reactions["V_A"])
        breaks = arch.ordering.sorted([ZERO, *(push.at for push in arch.pushes), arch.span])
        pieces = tuple(Piece(start, end, at_A) for start, end in pairwise(breaks))
        return self.loading.moment.combined(Curve(pieces, arch.ordering))

    def curve(self, name: str) -> Curve:
        """BM, V, N or SF."""
        return along_rib(name, self.arch.axis, self.free_moment, self.reactions["H"], self.arch.pushes)

    def measure(self, quantity: Quantity) -> Expr | None:
        axis = self.arch.axis
        name = (quantity.of or quantity).name
        if name in _ALONG_THE_RIB:
            return along(self.curve(name), quantity)
        match name:
            case "y":
                return axis.height_at(quantity.at)
            case "theta":
                return inclination(axis.sine_at(quantity.at), axis.cosine_at(quantity.at))
            case "x_crown":
                return axis.crown_at
            case "radius":
                return axis.radius
            case "rise_change":
                return self._hinge_lift()
            case "H_change":
                return self._change_of_thrust()
        return self._at_a_support(name)

    def _at_a_support(self, name: str) -> Expr | None:
        arch = self.arch
        H = self.reactions["H"]
        V_A = self.reactions["V_A"]
        if name == "M_B":
            of_reactions, of_loads = self._no_moment(arch.span, self.loading.about_B)
            return tidy(of_loads - total(arm * self.reactions[each] for each, arm in of_reactions.items()))
        vertical = tidy(self.loading.total - V_A) if name.endswith("B") else V_A
        if name.endswith("B"):
            H = total([H, *(push.size for push in arch.pushes)])
        horizontal = ZERO if arch.tie else H
        if name in ("H_A", "H_B"):
            return horizontal
        if name in ("R_A", "R_B"):
            return square_root(vertical**2 + horizontal**2)
        if name in ("angle_A", "angle_B"):
            return inclination(vertical, horizontal)
        return vertical if name == "V_B" else self.reactions.get(name)

    def _change_of_thrust(self) -> Expr:
        arch = self.arch
        above_the_chord = arch.axis.height_at(arch.hinge_at) - arch.level_B * arch.hinge_at / arch.span
        return tidy(-self.reactions["H"] * self._hinge_lift() / above_the_chord)

    def _hinge_lift(self) -> Expr:
        """Each half of a three-hinged arch is a bar from its support to the hinge, which only expands."""
        arch = self.arch
        x = arch.hinge_at
        y = arch.axis.height_at(arch.hinge_at)
        strain = arch.alpha * arch.temperature
        apart = arch.spread
        if arch.tie:
            stretch = ZERO if arch.tie.AE is None else self.reactions["H"] / arch.tie.AE
            apart = (arch.tie.alpha * arch.temperature + stretch) * arch.span
        run, rise = x - arch.span, y - arch.level_B
        bars = [
            ({"right": x, "up": y}, strain * (x**2 + y**2)),
            ({"right": run, "up": rise}, strain * (run**2 + rise**2) + run * apart),
        ]
        return solve_linear(bars, ["right", "up"]).values["up"]


def analyse_arch(arch: Arch) -> ArchResponse:
    return ArchResponse(arch)


def _integral(axis: Axis, factor: Polynomial, power: int, start: Expr, end: Expr) -> Expr:
    """∫ factor × y^power × (I₀/I) ds"""
    if axis.radius is None:
        for _ in range(power):
            factor *= axis.parabola
        return _between(factor, start, end)
    # With w the height above the centre, y^power is even + odd × w, and ds is R dx/w.
    even = factor
    odd = Polynomial()
    level = axis.centre_level
    for _ in range(power):
        even, odd = even.scaled(level) + odd * axis.radicand, even + odd.scaled(level)
    centred = even.composed(Polynomial.of(axis.crown_at, ONE))
    over_root = _over_root(axis, centred, end) - _over_root(axis, centred, start)
    value = axis.radius * (_between(odd, start, end) + over_root)
    return tidy(value.xreplace({angle: approximate(angle) for angle in value.atoms(asin) if angle.is_number}))


def _between(polynomial: Polynomial, start: Expr, end: Expr) -> Expr:
    primitive = polynomial.antiderivative()
    return tidy(primitive(end) - primitive(start))


def _over_root(axis: Axis, polynomial: Polynomial, x: Expr) -> Expr:
    """∫ p(u) du/√(R² − u²), with u measured from the crown, by the reduction formula."""
    u = x - axis.crown_at
    root = axis.height_at(x) - axis.centre_level
    primitives = [axis.angle_at(x), -root]
    for n in range(2, polynomial.degree + 1):
        primitives.append(((n - 1) * axis.radicand(axis.crown_at) * primitives[n - 2] - u ** (n - 1) * root) / n)
    return sum((c * primitive for c, primitive in zip(polynomial.coefficients, primitives, strict=False)), ZERO)


def reference(problem: Problem[Arch]) -> Reference:
    arch = problem.subject
    route = "the equilibrium of each part" if arch.hinges == 3 else "the movements of the rib, followed from A to B"
    response = analyse_arch(arch)
    # The working draws the curve of BM, and looks along the others for their extremes.
    borrowed = {"BM"} | {quantity.of.name for quantity in problem.find if quantity.of}

    def audit(sampler: Sampler) -> str | None:
        fault = fault_in_axis(arch, sampler) or fault_in_span_loads(arch, sampler)
        for name in _ALONG_THE_RIB:
            if name in borrowed and not fault:
                curve = response.curve(name)
                fault = fault_in_curve(arch, name, curve, response.free_moment, response.reactions["H"], sampler)
        return fault

    return with_diagrams(route, response.measure, lambda inner: [response.curve(inner.name)], audit)
