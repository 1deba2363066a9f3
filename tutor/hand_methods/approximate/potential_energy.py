"""The strain energy and the work of the loads, in terms of the trial functions' coefficients."""

from collections.abc import Sequence
from itertools import combinations_with_replacement

from sympy import Expr, cos, sin

from tutor.algebra.exact import X, tidy
from tutor.algebra.waves import by_angle, value_at
from tutor.mechanics.ritz import rigidity_along, springs_of
from tutor.model.units import ENERGY
from tutor.notation.markup import EQUALS, row
from tutor.notation.names import maths
from tutor.steps.load_shapes import LoadShape
from tutor.steps.whole_beam.beam import Beam
from tutor.working.recorder import Unknown
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, integrate, named, x
from tutor.working.writing import Stage, write

PRIMES = ("", "′", "″")
_FOR_ONE_FUNCTION = "Bending stores $U = ½∫EI (y″)² dx = ½k_11 a_1²$, where $k_11 = ∫EI (φ″_1)² dx$."
_FOR_A_SUM = (
    "Bending stores $U = ½∫EI (y″)² dx$. Squaring the sum leaves one integral, $k_ij = ∫EI φ″_i φ″_j dx$, for "
    "each pair of functions."
)


class PotentialEnergy:
    def __init__(self, beam: Beam, trials: Sequence[Expr], sizes: Sequence[Unknown]) -> None:
        self.beam = beam
        self.work = beam.work
        self.structure = beam.structure
        self.trials = trials
        self.sizes = sizes

    def function(self, index: int, order: int = 0) -> Value:
        return named(f"φ{PRIMES[order]}_{index + 1}", self.trials[index].diff(X, order))

    def at(self, index: int, order: int, place: Expr) -> Value:
        """A trial function or its slope at one place, on a line of its own."""
        what = f"phi{index + 1}_slope" if order == 1 else f"phi{index + 1}"
        name = f"{what}@{place}".replace(" ", "")
        function = self.function(index, order)
        return self.work.get(name) or self.work.let(
            name, value_at(function.value, place), label=function.label, reason=self.beam.at(place), when_used=True
        )

    def stretches(self) -> list[tuple[Expr, Expr, Expr]]:
        """Runs of one rigidity: start, end and EI."""
        found: list[tuple[Expr, Expr, Expr]] = []
        for member in self.structure.members:
            rigidity = rigidity_along(member)
            start = found.pop()[0] if found and found[-1][2] == rigidity else member.start.place.x
            found.append((start, member.end.place.x, rigidity))
        return found

    def record_energy_of_shape(self) -> Value:
        """From the assumed curvature, as no force is known yet: U = ½ΣΣk_ij a_i a_j."""
        work = self.work
        springs = springs_of(self.structure)
        count = len(self.trials)
        why = _FOR_A_SUM if count > 1 or springs else _FOR_ONE_FUNCTION
        if springs:
            why += " A spring adds its own energy."
        work.step("Strain energy", why)
        if any(trial.has(sin, cos) for trial in self.trials):
            work.say("Write products of sines and cosines as sums. A term whose integral is zero is then left out.")
        parts = []
        for i, j in combinations_with_replacement(range(count), 2):
            product = self.record_product(i, j)
            shares = [_integral(rigidity, product, start, end) for start, end, rigidity in self.stretches()]
            for joint, order, stiffness in springs:
                place = self.beam.places[joint]
                shares.append(named("k", stiffness) * self.at(i, order, place) * self.at(j, order, place))
            k = work.let(f"k_{i + 1}{j + 1}", add_up(shares), symbols=False)
            parts.append(k * self.sizes[i] ** 2 / 2 if i == j else k * self.sizes[i] * self.sizes[j])
        return work.let("strain_energy", add_up(parts), ENERGY, label="U")

    def record_product(self, i: int, j: int) -> Value:
        """With products of sines and cosines turned into sums."""
        first, second = self.function(i, 2), self.function(j, 2)
        product = first**2 if i == j else first * second
        summed = add_up(by_angle(product.value))
        label = f"(φ″_{i + 1})²" if i == j else f"φ″_{i + 1} φ″_{j + 1}"
        return self.work.show(row(maths(label), EQUALS, write(product, Stage.NUMBERS)), summed)

    def record_work(self) -> Value:
        work, beam = self.work, self.beam
        why = (
            "Each force works through the deflection under it, and each couple through the slope. Let $f$ be the "
            "work done on one trial function."
        )
        if any(map(self.structure.free_curvature, self.structure.members)):
            why += " A temperature gradient, of curvature $κ_T$, adds $−∫EIκ_T φ″ dx$."
        work.step("Work of the loads", why)
        parts = []
        for index, size in enumerate(self.sizes):
            shares = [shape.signed(self.work_of(shape, index)) for shape in beam.loads]
            for member in self.structure.members:
                if (curvature := self.structure.free_curvature(member)) != 0:
                    ends = member.start.place.x, member.end.place.x
                    shares.append(-_integral(rigidity_along(member) * curvature, self.function(index, 2), *ends))
            parts.append(work.let(f"f_{index + 1}", add_up(shares)) * size)
        return work.let("work_done", add_up(parts), ENERGY, label="W")

    def work_of(self, shape: LoadShape, index: int) -> Term:
        if shape.kind == "point":
            return shape.size * self.at(index, 0, shape.start)
        if shape.kind == "couple":
            return shape.size * self.at(index, 1, shape.start)
        reach = {"rising": x - shape.start, "falling": shape.end - x}.get(shape.kind)
        intensity = shape.size if reach is None else shape.size * reach / shape.length
        return _integral(intensity.value, self.function(index), shape.start, shape.end)


def _integral(weight: Expr, function: Term, start: Expr, end: Expr) -> Term:
    """Of weight × function: a constant weight stands outside, and each sine or cosine is integrated on its own."""
    varies = X in weight.free_symbols
    parts = by_angle(function.value * (weight if varies else 1))
    whole = add_up(integrate(Number(tidy(part), function.inputs), start, end) for part in parts)
    return whole if varies or whole is NOTHING else Number(weight) * whole
