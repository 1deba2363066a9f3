"""An arch, solved by following the turns and movements of its rib from A to B.

The rib is integrated in x, where the hand method uses the angle at the centre and the theorem of least work.
"""

from dataclasses import dataclass
from functools import cached_property

from sympy import Expr, asin

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ONE, ZERO, approximate, square_root, tidy, total
from tutor.algebra.linear import solve_linear
from tutor.algebra.polynomials import Polynomial
from tutor.kinds.arch.model import Arch
from tutor.mechanics.arch_sections import along_rib
from tutor.mechanics.audits.balance import fault_in_span_loads
from tutor.mechanics.single_spans import Loading, along, inclination, polynomials
from tutor.model.axis import Axis
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.sampling.graphs import TOLERANCE
from tutor.sampling.sampler import Sampler
from tutor.working.checking import Reference
from tutor.working.surveys import with_diagrams

_ONE, _X = Polynomial.of(ONE), Polynomial.of(ZERO, ONE)
_Equation = tuple[dict[str, Expr], Expr]


@dataclass(frozen=True)
class ArchResponse:
    arch: Arch

    @cached_property
    def loading(self) -> Loading:
        return Loading(self.arch)

    @cached_property
    def reactions(self) -> dict[str, Expr]:
        """H, V_A and M_A."""
        arch, loading = self.arch, self.loading
        equations: list[_Equation] = self._closure() if arch.hinges < 3 else []
        if arch.hinges:
            equations += [({"M_A": ONE}, ZERO), self._no_moment(arch.span, loading.about_B)]
        if arch.hinges == 3:
            equations.append(self._no_moment(arch.hinge_at, loading.moment_at(arch.hinge_at)))
        return solve_linear(equations, ["H", "V_A", "M_A", *["turn_A"] * (arch.hinges == 2)]).values

    def _no_moment(self, x: Expr, of_loads: Expr) -> _Equation:
        return {"M_A": ONE, "V_A": x, "H": -self.arch.axis.height_at(x)}, -of_loads

    def _closure(self) -> list[_Equation]:
        """B ends up where its support holds it. Movements are multiplied by EI, and turns are anticlockwise."""
        arch = self.arch
        span, level, strain = arch.span, arch.level_B, arch.alpha * arch.temperature
        turn, about_x, about_y = (self._bending(weight, power) for weight, power in ((_ONE, 0), (_X, 0), (_ONE, 1)))
        up = {key: span * turn[key] - about_x[key] for key in turn}
        right = {key: about_y[key] - level * turn[key] for key in turn}
        springs = [each for each in (arch.AE, arch.tie.AE if arch.tie else None) if each is not None]
        right["H"] -= arch.EI * span * total(1 / each for each in springs)
        allowed = arch.spread + (arch.tie.alpha * arch.temperature * span if arch.tie else ZERO)
        rows = [(up, -strain * level), (right, allowed - strain * span)]
        if arch.hinges == 2:
            up["turn_A"], right["turn_A"] = span, -level
        else:
            rows.append((turn, ZERO))
        return [({k: v for k, v in row.items() if k != "loads"}, arch.EI * gap - row["loads"]) for row, gap in rows]

    def _bending(self, weight: Polynomial, power: int) -> dict[str, Expr]:
        """∫ M × weight × y^power ds, for a unit value of each reaction and for the loads."""
        axis, span = self.arch.axis, self.arch.span
        of_loads = (
            _integral(axis, m * weight, power, start, end) for start, end, m in polynomials(self.loading.moment)
        )
        return {
            "M_A": _integral(axis, weight, power, ZERO, span),
            "V_A": _integral(axis, weight * _X, power, ZERO, span),
            "H": -_integral(axis, weight, power + 1, ZERO, span),
            "loads": total(of_loads),
        }

    def curve(self, name: str) -> Curve:
        """BM, V, N or SF."""
        free = self.loading.moment.plus(Polynomial.of(self.reactions["M_A"], self.reactions["V_A"]))
        return along_rib(name, self.arch.axis, free, self.reactions["H"])

    def measure(self, quantity: Quantity) -> Expr | None:
        arch, axis, name = self.arch, self.arch.axis, (quantity.of or quantity).name
        if name in ("BM", "V", "N", "SF"):
            return along(self.curve(name), quantity)
        if name in ("y", "theta"):
            at = quantity.at
            return axis.height_at(at) if name == "y" else inclination(axis.sine_at(at), axis.cosine_at(at))
        if name in ("x_crown", "radius"):
            return axis.radius if name == "radius" else axis.crown_at
        thrust, left, fixing = (self.reactions[key] for key in ("H", "V_A", "M_A"))
        if name == "rise_change":
            return self._hinge_lift()
        if name == "H_change":
            height = axis.height_at(arch.hinge_at) - arch.level_B * arch.hinge_at / arch.span
            return tidy(-thrust * self._hinge_lift() / height)
        if name == "M_B":
            return tidy(thrust * arch.level_B - fixing - left * arch.span - self.loading.about_B)
        vertical = tidy(self.loading.total - left) if name.endswith("B") else left
        horizontal = ZERO if arch.tie else thrust
        if name in ("R_A", "R_B"):
            return square_root(vertical**2 + horizontal**2)
        if name in ("angle_A", "angle_B"):
            return inclination(vertical, horizontal)
        return vertical if name == "V_B" else self.reactions.get(name)

    def _hinge_lift(self) -> Expr:
        """Each half of a three-hinged arch is a bar from its support to the hinge, which only expands."""
        arch = self.arch
        x, y, strain = arch.hinge_at, arch.axis.height_at(arch.hinge_at), arch.alpha * arch.temperature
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
    even, odd, level = factor, Polynomial(), axis.centre_level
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
    u, root = x - axis.crown_at, axis.height_at(x) - axis.centre_level
    primitives = [axis.angle_at(x), -root]
    for n in range(2, polynomial.degree + 1):
        primitives.append(((n - 1) * axis.radicand(axis.crown_at) * primitives[n - 2] - u ** (n - 1) * root) / n)
    return sum((c * primitive for c, primitive in zip(polynomial.coefficients, primitives, strict=False)), ZERO)


def fault_in_axis(arch: Arch, sampler: Sampler) -> str | None:
    """The rib must pass through both supports and the crown."""
    height = sampler.function(arch.axis.height.expression, ZERO, arch.span)
    for x, y in ((ZERO, ZERO), (arch.axis.crown_at, arch.rise), (arch.span, arch.level_B)):
        if abs(height(sampler.number(x)) - sampler.number(y)) > TOLERANCE * sampler.number(arch.span):
            return "that its rib misses a support or the crown"
    return None


def reference(problem: Problem[Arch]) -> Reference:
    determinate = problem.subject.hinges == 3
    route = "the equilibrium of each part" if determinate else "the movements of the rib, followed from A to B"
    response = analyse_arch(problem.subject)

    def audit(sampler: Sampler) -> str | None:
        return fault_in_axis(problem.subject, sampler) or fault_in_span_loads(problem.subject, sampler)

    return with_diagrams(route, response.measure, lambda inner: [response.curve(inner.name)], audit)
