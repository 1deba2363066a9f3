"""Reading quantities off the shape that Rayleigh-Ritz has found."""

from collections.abc import Sequence

from sympy import Expr, Rational, cos, sin

from tutor.algebra.exact import X, is_approximate, is_zero, symbol, tidy
from tutor.algebra.functions import function_of
from tutor.algebra.roots import roots_between
from tutor.algebra.waves import value_at
from tutor.hand_methods.approximate.coupled import in_letters
from tutor.hand_methods.approximate.lettering import Lettering
from tutor.hand_methods.approximate.trial_shape import TrialShape
from tutor.mechanics.ritz import place_of, rigidity_along
from tutor.model.quantities import DIMENSIONS, Quantity
from tutor.model.structure import Member
from tutor.model.units import DEFLECTION
from tutor.notation.markup import row
from tutor.notation.names import maths
from tutor.steps.extremes import Extreme
from tutor.steps.matrices import in_numbers
from tutor.steps.sums import times
from tutor.steps.whole_beam.beam import Beam
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.naming import words_for
from tutor.working.prose import series
from tutor.working.records import Matrices
from tutor.working.terms import Bracket, Number, Term, Value, add_up, named

_FINEST_FRACTION = 24
_ORDERS = {"dv": 0, "theta": 1, "BM": 2, "SF": 3}
_FORMULAS = {"dv": "y", "theta": "dy/dx", "BM": "−EI(d²y/dx²)", "SF": "dM/dx"}


class AssumedShape:
    def __init__(self, beam: Beam, trial: TrialShape, sizes: Sequence[Value], lettering: Lettering) -> None:
        self.beam = beam
        self.work = beam.work
        self.structure = beam.structure
        self.trial = trial
        self.sizes = sizes
        self.lettering = lettering
        pairs = list(zip(sizes, trial.functions(0), strict=True))
        blend = add_up(size * lettering.in_numbers(function) for size, function in pairs)
        with self.work.only(EXAM, FULL) if len(sizes) > 1 else self.work.if_needed():
            if blend.value.has(sin, cos):  # Multiplied out, a series would only change its order.
                self.deflection = self.work.keep("dv_equation", blend, DEFLECTION, label="y")
                series_of_waves = add_up(size * function for size, function in pairs)
                self.work.add(Matrices(["y =", in_numbers(series_of_waves)]), blend.inputs)
            else:
                self.deflection = self.work.let("dv_equation", blend, DEFLECTION, label="y")

    def equation(self, name: str, member: Member) -> Value:
        """Of dv, theta, BM or SF, in terms of x."""
        work, shape = self.work, self.deflection
        if name == "dv":
            return shape
        key = "theta_equation" if name == "theta" else f"{name}_{member.name}_equation"
        if key in work:
            return work[key]
        reason = f"In {member.name}" if len(self.structure.members) > 1 and name != "theta" else ""
        if name == "BM":
            bending = named("d²y/dx²", Number(shape.value.diff(X, 2), shape.inputs))
            formula = -named("EI", rigidity_along(member)) * Bracket((bending + self.structure.free_curvature(member),))
            return work.let(key, formula, DIMENSIONS[name], label="M", reason=reason)
        source = shape if name == "theta" else self.equation("BM", member)
        label = "θ = dy/dx" if name == "theta" else "V = dM/dx"
        return work.let(key, Number(source.value.diff(X), source.inputs), DIMENSIONS[name], label=label, reason=reason)

    def at(self, name: str, member: Member, place: Expr) -> Term:
        """With x and the coefficients put into the assumed shape. Where that is not enough, from the equation."""
        with self.work.if_needed():
            equation = self.equation(name, member)
        value = value_at(equation.value, place)
        formula = self.lettering.put_in(self.trial.at(_ORDERS[name], self.lettering.place(place), self.sizes))
        if name in ("BM", "SF"):
            formula = -self._rigidity(member, place) * formula
        if self.lettering.is_used and all(in_letters(size.name) in self.work for size in self.sizes):
            formula = self._with_the_rigidity_last(name, member, place)
        return formula if formula.value == value else Number(value, equation.inputs)

    def _with_the_rigidity_last(self, name: str, member: Member, place: Expr) -> Term:
        """From EIa₁, EIa₂ and so on, as the equations gave them."""
        EI = self.lettering.put_in(Number(symbol("EI")))
        scaled = [
            Value(row(maths("EI"), size.label), tidy(size.value * EI.value), sources=size.inputs) for size in self.sizes
        ]
        formula = self.trial.at(_ORDERS[name], place, scaled)
        if name in ("dv", "theta"):
            return formula / EI
        return times(formula, tidy(-self._rigidity(member, place).value / EI.value))

    def _rigidity(self, member: Member, place: Expr) -> Term:
        return self.lettering.put_in(Number(self.lettering.rigidity(value_at(rigidity_along(member), place))))

    def find(self, quantity: Quantity) -> None:
        if quantity.of is not None:
            self._record_extreme(Extreme(self.work, quantity))
            return
        member, place = place_of(self.structure, quantity)
        formula = _FORMULAS[quantity.name]
        if quantity.name == "BM":
            formula = f"M = {formula}"
        reason = self.work.prose(f"${formula}$ at $x$ = {{}}", place)
        self.work.let(quantity, self.at(quantity.name, member, place), reason=reason)

    def _record_extreme(self, extreme: Extreme) -> None:
        work, name = self.work, extreme.of.name
        candidates: list[tuple[Expr, Term]] = []
        turning = []
        for member in extreme.members(self.structure):
            with work.if_needed():
                equation = self.equation(name, member)
            start, end = member.start.place.x, member.end.place.x
            inside = self.turning_points(equation.value, start, end)
            turning += inside
            candidates += [(place, self.at(name, member, place)) for place in (start, *inside, end)]
        if turning:
            places = series([work.prose("{}", place) for place in turning])
            text = work.prose(f"The derivative of ${_FORMULAS[name]}$ is zero at $x$ = {{}}.", places)
        else:
            text = work.prose(f"The {words_for(extreme.of)} has no turning point, so compare its values at the joints.")
        with work.only(*EVERY_LEVEL):
            work.say(text)
        if extreme.of.end or len(turning) > 1:
            extreme.record_along_beam(self.structure, candidates)
            return
        place, formula = candidates[extreme.choose([value.value for _, value in candidates])]
        extreme.record_at(place, formula, work.prose(f"${_FORMULAS[name]}$ at $x$ = {{}}", place))

    def turning_points(self, equation: Expr, start: Expr, end: Expr) -> list[Expr]:
        """A root of sines and cosines is found as a decimal, but is often a simple fraction of the span."""
        ordering = self.structure.ordering
        rate = equation.diff(X)
        found = []
        for root in roots_between(function_of(rate), start, end, ordering):
            share = Rational(ordering.sample(root - start) / ordering.sample(end - start))
            fraction = share.limit_denominator(_FINEST_FRACTION)
            guess = tidy(start + fraction * (end - start))
            near = abs(share - fraction) < 1e-9
            found.append(guess if is_approximate(root) and near and is_zero(value_at(rate, guess)) else root)
        return found
