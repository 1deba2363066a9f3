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
from tutor.model.units import LENGTH
from tutor.steps.whole_beam.beam import Beam
from tutor.working.naming import label_of, words_for
from tutor.working.records import Cell, Fixed
from tutor.working.terms import Number, Value, named

_FINEST_FRACTION = 24


class AssumedShape:
    def __init__(self, beam: Beam, shape: Value) -> None:
        self.beam, self.work, self.structure, self.shape = beam, beam.work, beam.structure, shape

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
            self.record_extreme(quantity.name.removeprefix("arg"), quantity.of)
            return
        member, place = place_of(self.structure, quantity)
        equation = self.equation(quantity.name, member)
        self.work.let(quantity, Number(value_at(equation.value, place), equation.inputs), reason=self.beam.at(place))

    def record_extreme(self, kind: str, inner: Quantity) -> None:
        work, structure = self.work, self.structure
        members = [structure.member(inner.end)] if inner.end else structure.members
        spots: dict[tuple[Expr, Expr], Value] = {}
        for member in members:
            equation, start, end = self.equation(inner.name, member), member.start.place.x, member.end.place.x
            places = [start, *self.turning_points(equation.value, start, end), end]
            spots |= {(place, value_at(equation.value, place)): equation for place in places}
        work.say(f"The {words_for(inner)} peaks where its derivative is zero, or else at a joint.")
        work.table(["$x$", label_of(inner)], list(spots))
        backward = inner.end is not None and inner.end != members[0].ends[0]
        order, sign = list(spots)[:: -1 if backward else 1], 1 if kind == "max" else -1
        place, value = order[structure.ordering.greatest([sign * value for _, value in order])]
        sources = spots[place, value].inputs
        work.let(Quantity(kind, inner.dimension, of=inner), Number(value, sources))
        distance = (place - self.beam.places[inner.end.near]) * (-1 if backward else 1) if inner.end else place
        work.let(Quantity(f"arg{kind}", LENGTH, of=inner), Number(tidy(distance), sources), when_used=True)

    def turning_points(self, equation: Expr, start: Expr, end: Expr) -> list[Expr]:
        """A root of sines and cosines is found as a decimal, but is often a simple fraction of the span."""
        ordering, rate, found = self.structure.ordering, equation.diff(X), []
        for root in roots_between(function_of(rate), start, end, ordering):
            share = Rational(ordering.sample(root - start) / ordering.sample(end - start))
            guess = tidy(start + share.limit_denominator(_FINEST_FRACTION) * (end - start))
            near = abs(share - share.limit_denominator(_FINEST_FRACTION)) < 1e-9
            found.append(guess if is_approximate(root) and near and is_zero(value_at(rate, guess)) else root)
        return found

    def record_errors(self, asked: list[Quantity]) -> None:
        work, response = self.work, analyse(self.structure)
        rows: list[list[Cell]] = []
        for quantity in dict.fromkeys(asked):
            with suppress(Undecidable):
                ours, exact = work[quantity], measure(response, quantity)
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
