"""The strain energy and the work of the loads, in terms of the coefficients of the assumed shape.

U = ∫(EI/2)(d²y/dx²)² dx        W = ΣPy + ∫wy dx
"""

from collections.abc import Iterator
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import X, tidy
from tutor.hand_methods.approximate.lettering import Lettering
from tutor.hand_methods.approximate.squares import half_integral_of_square, integral_of
from tutor.hand_methods.approximate.trial_shape import TrialShape
from tutor.mechanics.ritz import rigidity_along, springs_of
from tutor.model.units import ENERGY
from tutor.steps.load_shapes import LoadShape
from tutor.steps.whole_beam.beam import Beam
from tutor.working.terms import NOTHING, Integral, Number, Term, Value, add_up, named, term, x


class PotentialEnergy:
    def __init__(self, beam: Beam, shape: TrialShape, lettering: Lettering) -> None:
        self.lettering = lettering
        self.beam = beam
        self.work = beam.work
        self.structure = beam.structure
        self.shape = shape
        self._at_places: dict[tuple[int, Expr], Value] = {}
        self._integrals: dict[tuple[Expr, Expr, Expr], Expr] = {}

    def at(self, order: int, place: Expr) -> Value:
        """The deflection or the slope at one place, on a line of its own."""
        if (order, place) not in self._at_places:
            letter = "θ" if order else "y"
            joints = [joint for joint, there in self.beam.places.items() if there == place]
            label = f"{letter}_{{{joints[0] if joints else len(self._at_places) + 1}}}"
            there = self.lettering.place(place)
            reason = self.work.prose("At $x$ = {}", there)
            self._at_places[order, place] = self.work.show(label, self.shape.at(order, there), reason=reason)
        return self._at_places[order, place]

    def portions(self) -> list[tuple[Expr, Expr, Expr]]:
        """Runs of one rigidity: start, end and EI."""
        found: list[tuple[Expr, Expr, Expr]] = []
        for member in self.structure.members:
            rigidity = self.lettering.rigidity(rigidity_along(member))
            start, end = (self.lettering.place(joint.place.x) for joint in (member.start, member.end))
            if found and found[-1][2] == rigidity:
                start = found.pop()[0]
            found.append((start, end, rigidity))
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
        return self._record("strain_energy", add_up(parts), "U")

    def _record(self, name: str, formula: Term, label: str) -> Value:
        """Its line is in letters, and the value under its name is in numbers."""
        work = self.work
        if not self.lettering.is_used:
            return work.let(name, formula, ENERGY, label=label, symbols=False)
        lettered = work.show(label, formula, ENERGY, symbols=False)
        in_numbers = self.lettering.in_numbers(formula.value)
        kept = work.keep(name, in_numbers, ENERGY, label)
        return replace(lettered, sources=kept.inputs) if kept.value == in_numbers else kept

    def record_work(self) -> Value:
        work = self.work
        work.step("Work done by the loads", " ".join(self._formulas_for_work()))
        parts = [shape.signed(self._work_of(shape)) for shape in self.beam.loads]
        for member in self.structure.members:
            if (curvature := self.structure.free_curvature(member)) != 0:
                ends = [self.lettering.place(joint.place.x) for joint in (member.start, member.end)]
                parts.append(-self._integral(rigidity_along(member) * curvature, 2, *ends))
        return self._record("work_done", add_up(parts), self.work_letter)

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
        size = Number(self.lettering.load(shape.kind, shape.size.value))
        if shape.kind in ("point", "couple"):
            return size * self.at(int(shape.kind == "couple"), shape.start)
        start, end = map(self.lettering.place, (shape.start, shape.end))
        reach = {"rising": x - start, "falling": end - x}.get(shape.kind)
        intensity = size if reach is None else size * reach / (end - start)
        return self._integral(intensity.value, 0, start, end)

    def _integral(self, weight: Expr, order: int, start: Expr, end: Expr) -> Term:
        """Of weight × a derivative of y. Each trial function is integrated on a line of its own, so a zero is seen."""
        varies = X in weight.free_symbols
        parts = []
        for size, function in zip(self.shape.sizes, self.shape.functions(order), strict=True):
            integrand = tidy(function * weight) if varies else function
            if (integrand, start, end) not in self._integrals:
                formula = Integral((Number(integrand), term(start), term(end)), steps="antiderivative")
                reason = "The positive and negative areas cancel" if formula.value == 0 and integrand != 0 else ""
                found = self.work.show(integral_of(Number(integrand), start, end), formula, reason=reason)
                self._integrals[integrand, start, end] = found.value
            parts.append(term(self._integrals[integrand, start, end]) * size)
        whole = add_up(parts)
        return whole if varies or whole is NOTHING else Number(weight) * whole
