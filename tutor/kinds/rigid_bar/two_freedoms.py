"""The buckling loads of rigid bars with two degrees of freedom, u and v.

    Π = U − PΔ        ∂Π/∂u = au + bv = 0        ∂Π/∂v = bu + dv = 0        ad − b² = 0

Where a = d, as for symmetrical bars, a = ±b. Otherwise the quadratic in P is factorised, or solved by the formula.
"""

from sympy import Abs, Expr, Pow

from tutor.algebra.exact import ONE, ZERO, substitute, tidy, variable
from tutor.algebra.polynomials import Polynomial
from tutor.kinds.rigid_bar.fields import QUANTITIES
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE
from tutor.notation.expressions import exact
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.records import Equation
from tutor.working.root_finding import in_falling_powers
from tutor.working.terms import NOTHING, Bracket, Number, Term, Value, named, sqrt, term

_LOAD = variable("P")
_Root = tuple[Term, str | Prose]  # With its reason.


class TwoEquations:
    """Making one writes the equations of equilibrium."""

    def __init__(self, work: Working, stored: Term, drop: Term, freedoms: list[Expr]) -> None:
        self.work = work
        self.freedoms = freedoms
        u, v = freedoms
        potential = stored.value - _LOAD * drop.value
        self.a, self.b, self.d = (tidy(potential.diff(*pair)) for pair in ((u, u), (u, v), (v, v)))
        formula = stored - Value(exact(_LOAD), _LOAD) * Bracket((drop,))
        Pi = named("Π", potential)
        work.add(Equation(Pi, formula, prose("Total potential energy, $U − PΔ$"), numbers=False))
        first, second = (Value(exact(each), each) for each in freedoms)
        collected = term(self.a / 2) * first**2 + term(self.b) * first * second + term(self.d / 2) * second**2
        work.add(Equation(Pi, collected, prose("Collecting terms"), numbers=False))
        with work.only(*EVERY_LEVEL):
            work.say("For equilibrium, the derivatives of $Π$ are zero.")
        for own, row in ((u, (self.a, self.b)), (v, (self.b, self.d))):
            side = term(row[0]) * first + term(row[1]) * second
            work.add(Equation(side, NOTHING, prose("$∂Π/∂${} = 0", exact(own)), numbers=False))

    def record_loads(self) -> None:
        work = self.work
        a, b, d = self.a, self.b, self.d
        with work.only(*EVERY_LEVEL):
            work.say("The bars buckle when {} and {} are not both zero. So the determinant is zero.", *self.freedoms)
        with work.only(EXAM, FULL):
            work.matrices('"det"', [[a, b], [b, d]], "= 0")
        diagonal = Number(a) ** 2 if a == d else Number(a) * Number(d)
        across = Number(tidy(-b) if b.could_extract_minus_sign() else b) ** 2
        determinant = diagonal if b == 0 else diagonal - across
        work.add(Equation(determinant, NOTHING, numbers=False))
        equation = Polynomial.read(determinant.value, _LOAD)
        if equation.degree == 1:
            constant, slope = equation.coefficients
            work.add(Equation(Number(determinant.value), NOTHING, prose("The terms in $P²$ cancel"), numbers=False))
            QUANTITIES.let(work, "P_cr", term(constant) / term(-slope))
            return
        lower, higher = self._by_square_roots() or self._of_quadratic(equation.scaled(1 / equation.coefficients[-1]))
        self._record_root("P_cr", *lower)
        with work.if_needed():
            self._record_root("P_2", *higher)

    def _record_root(self, name: str, formula: Term, reason: str | Prose) -> None:
        self.work.let(Quantity(name, FORCE), formula, label=name, reason=reason)

    def _by_square_roots(self) -> list[_Root]:
        """The lower first. Nothing, unless a = d and it is plain which is the lower."""
        if self.a != self.d or self.b == 0:
            return []
        roots: list[_Root] = []
        for right in (self.b, tidy(-self.b)):
            constant, slope = Polynomial.read(tidy(self.a - right), _LOAD).coefficients
            roots.append((term(-constant / slope), prose("With {} = {}", self.a, right)))
        order = self.work.ordering.known_sign(roots[1][0].value - roots[0][0].value)
        if not order:
            return []
        with self.work.only(*EVERY_LEVEL):
            self.work.say("Take the square root, with either sign. The smaller load is critical.")
        return roots[::order]

    def _of_quadratic(self, equation: Polynomial) -> list[_Root]:
        work = self.work
        work.add(Equation(in_falling_powers(equation, _LOAD), NOTHING, prose("Simplifying"), numbers=False))
        both = term(-equation.coefficients[1])
        spread = sqrt(both**2 - 4 * term(equation.coefficients[0]))
        roots = [(both - spread) / 2, (both + spread) / 2]
        if all(power.exp.is_Integer for power in spread.value.atoms(Pow)) and not spread.value.has(Abs):
            roots = [Number(root.value) for root in roots]
            first, second = (Bracket((Number(_LOAD) - root,)) for root in roots)
            work.add(Equation(first * second, NOTHING, prose("Factorising"), numbers=False))
        return [(roots[0], "The smaller root"), (roots[1], "The larger root")]

    def mode_at(self, load: Expr) -> dict[Expr, Expr]:
        """u and v, to any scale. Nothing, if their ratio is not a plain number."""
        u, v = self.freedoms
        a, b, d = (tidy(substitute(each, {_LOAD: load})) for each in (self.a, self.b, self.d))
        if b != 0:
            ratio = tidy(-a / b)
            return {u: ONE, v: ratio} if ratio.is_number else {}
        if (a == 0) == (d == 0):
            return {}
        return {u: ONE, v: ZERO} if a == 0 else {u: ZERO, v: ONE}
