"""The strain energy and the work of the loads, in terms of the coefficients of the assumed shape.

U = ∫(EI/2)(d²y/dx²)² dx        W = ΣPy + ∫wy dx
"""

from collections.abc import Iterator

from sympy import Expr

from tutor.algebra.exact import X, tidy
from tutor.algebra.waves import by_angle
from tutor.hand_methods.approximate.squares import half_integral_of_square
from tutor.hand_methods.approximate.trial_shape import TrialShape
from tutor.mechanics.ritz import rigidity_along, springs_of
from tutor.model.units import ENERGY
from tutor.steps.load_shapes import LoadShape
from tutor.steps.whole_beam.beam import Beam
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, integrate, named, x


class PotentialEnergy:
    def __init__(self, beam: Beam, shape: TrialShape) -> None:
        self.beam = beam
        self.work = beam.work
        self.structure = beam.structure
        self.shape = shape
        self._at_places: dict[tuple[int, Expr], Value] = {}

    def at(self, order: int, place: Expr) -> Value:
        """The deflection or the slope at one place, on a line of its own."""
        if (order, place) not in self._at_places:
            letter = "θ" if order else "y"
            joints = [joint for joint, there in self.beam.places.items() if there == place]
            label = f"{letter}_{{{joints[0] if joints else len(self._at_places) + 1}}}"
            reason = self.work.prose("At $x$ = {}", place)
            self._at_places[order, place] = self.work.show(label, self.shape.at(order, place), reason=reason)
        return self._at_places[order, place]

    def portions(self) -> list[tuple[Expr, Expr, Expr]]:
        """Runs of one rigidity: start, end and EI."""
        found: list[tuple[Expr, Expr, Expr]] = []
        for member in self.structure.members:
            rigidity = rigidity_along(member)
            start = found.pop()[0] if found and found[-1][2] == rigidity else member.start.place.x
            found.append((start, member.end.place.x, rigidity))
        return found

    def record_strain_energy(self) -> Value:
        work = self.work
        springs = springs_of(self.structure)
        why = "The strain energy of bending is $U = ∫(EI/2)(d²y/dx²)² dx$."
        if springs:
            why += " A spring stores half its stiffness times the square of its displacement."
        work.step("Strain energy", why)
        parts = [half_integral_of_square(work, self.shape, 2, EI, start, end) for start, end, EI in self.portions()]
        for joint, order, stiffness in springs:
            parts.append(named("k", stiffness) * self.at(order, self.beam.places[joint]) ** 2 / 2)
        return work.let("strain_energy", add_up(parts), ENERGY, label="U", symbols=False)

    def record_work(self) -> Value:
        work = self.work
        work.step("Work done by the loads", " ".join(self._formulas_for_work()))
        parts = [shape.signed(self._work_of(shape)) for shape in self.beam.loads]
        for member in self.structure.members:
            if (curvature := self.structure.free_curvature(member)) != 0:
                ends = member.start.place.x, member.end.place.x
                parts.append(-self._integral(rigidity_along(member) * curvature, 2, *ends))
        return work.let("work_done", add_up(parts), ENERGY, label=self.work_letter)

    @property
    def work_letter(self) -> str:
        """W is often the load itself."""
        loads = (shape.size.value for shape in self.beam.loads)
        return "W_e" if any(each.name == "W" for load in loads for each in load.free_symbols) else "W"

    def _formulas_for_work(self) -> Iterator[str]:
        kinds = {shape.kind for shape in self.beam.loads}
        if "point" in kinds:
            yield "For a point load, the work is the load times the deflection under it."
        if "couple" in kinds:
            yield "For a couple, the work is the couple times the slope there."
        if kinds - {"point", "couple"}:
            yield 'For a distributed load, the work is $∫wy" "dx$.'
        if any(map(self.structure.free_curvature, self.structure.members)):
            yield "A temperature gradient, of curvature $κ_T$, adds $−∫EIκ_T (d²y/dx²) dx$."

    def _work_of(self, shape: LoadShape) -> Term:
        if shape.kind in ("point", "couple"):
            return Number(shape.size.value) * self.at(int(shape.kind == "couple"), shape.start)
        reach = {"rising": x - shape.start, "falling": shape.end - x}.get(shape.kind)
        intensity = shape.size if reach is None else shape.size * reach / shape.length
        return self._integral(intensity.value, 0, shape.start, shape.end)

    def _integral(self, weight: Expr, order: int, start: Expr, end: Expr) -> Term:
        """Of weight × a derivative of y. Constants stand outside, and each sine or cosine is integrated on its own."""
        varies = X in weight.free_symbols
        parts = []
        for size, function in zip(self.shape.sizes, self.shape.functions(order), strict=True):
            pieces = by_angle(function * weight if varies else function)
            parts.append(size * add_up(integrate(Number(tidy(piece)), start, end) for piece in pieces))
        whole = add_up(parts)
        return whole if varies or whole is NOTHING else Number(weight) * whole
