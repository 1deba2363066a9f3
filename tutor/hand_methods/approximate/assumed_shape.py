"""Reading quantities off the shape that Rayleigh-Ritz has found."""

from contextlib import suppress

from sympy import Expr, Rational

from tutor.algebra.exact import X, is_approximate, is_zero, tidy
from tutor.algebra.functions import function_of
from tutor.algebra.roots import roots_between
from tutor.algebra.waves import value_at
from tutor.errors import Undecidable
from tutor.mechanics.measuring import measure
from tutor.mechanics.ritz import place_of, rigidity_along
from tutor.mechanics.solver import analyse
from tutor.model.quantities import DIMENSIONS, Quantity
from tutor.model.structure import Member
from tutor.steps.extremes import Extreme
from tutor.steps.whole_beam.beam import Beam
from tutor.working.naming import label_of, words_for
from tutor.working.records import Cell, Fixed
from tutor.working.terms import Number, Term, Value, named

_FINEST_FRACTION = 24


class AssumedShape:
    def __init__(self, beam: Beam, shape: Value) -> None:
        self.beam = beam
        self.work = beam.work
        self.structure = beam.structure
        self.shape = shape

    def equation(self, name: str, member: Member) -> Value:
        """Of dv, theta, BM or SF, in terms of x."""
        work, shape = self.work, self.shape
        if name == "dv":
            return shape
        key = "theta_equation" if name == "theta" else f"{name}_{member.name}_equation"
        if key in work:
            return work[key]
        if name == "BM":
            bending = named("y″", Number(shape.value.diff(X, 2), shape.inputs)) + self.structure.free_curvature(member)
            formula = -named("EI", rigidity_along(member)) * bending
            return work.let(key, formula, DIMENSIONS[name], label="M", reason=f"In {member.name}")
        source = shape if name == "theta" else self.equation("BM", member)
        label = "θ = dy/dx" if name == "theta" else "V = dM/dx"
        return work.let(key, Number(source.value.diff(X), source.inputs), DIMENSIONS[name], label=label)

    def find(self, quantity: Quantity) -> None:
        if quantity.of is not None:
            self._record_extreme(Extreme(self.work, quantity))
            return
        member, place = place_of(self.structure, quantity)
        equation = self.equation(quantity.name, member)
        self.work.let(quantity, Number(value_at(equation.value, place), equation.inputs), reason=self.beam.at(place))

    def _record_extreme(self, extreme: Extreme) -> None:
        candidates: list[tuple[Expr, Term]] = []
        for member in extreme.members(self.structure):
            equation = self.equation(extreme.of.name, member)
            start, end = member.start.place.x, member.end.place.x
            for place in (start, *self.turning_points(equation.value, start, end), end):
                candidates.append((place, Number(value_at(equation.value, place), equation.inputs)))
        self.work.say(f"The {words_for(extreme.of)} peaks where its derivative is zero, or else at a joint.")
        extreme.record_along_beam(self.structure, candidates)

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

    def record_errors(self, asked: list[Quantity]) -> None:
        work = self.work
        response = analyse(self.structure)
        rows: list[list[Cell]] = []
        for quantity in dict.fromkeys(asked):
            with suppress(Undecidable):
                ours = work[quantity]
                exact = measure(response, quantity)
                error = None if exact == 0 else tidy(100 * (ours.value / exact - 1))
                shown = Fixed(error, 2, signed=True) if error is not None and error.is_number else "–"
                rows.append([label_of(quantity), ours, exact, shown])
        if rows:
            work.step(
                "Against the exact answer",
                "An assumed shape makes the beam too stiff overall. Deflections come out best; moments and shears, "
                "being derivatives, are rougher.",
            )
            work.table(["Quantity", "Rayleigh-Ritz", "Exact", "Error (%)"], rows)
