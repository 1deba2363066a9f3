"""The elastic constants, from any two of them or from a tension test.

    E = 2G(1 + ν) = 3K(1 − 2ν) = 9KG/(3K + G)        E = σ/ε        ν = ε_lat/ε        u_r = f_y²/2E

1. From a test, find the stress and the strains that were measured, and so E or ν or both.
2. Find the other constants.
3. Find what the test did not measure, and the energy stored.
"""

from sympy import Expr, pi

from tutor.algebra.exact import HALF
from tutor.errors import ProblemError
from tutor.kinds.material.model import Material, TensionTest
from tutor.kinds.material.quantities import QUANTITIES, what_is_lacking
from tutor.kinds.material.question import resilience_sketch
from tutor.kinds.material.relations import RELATIONS
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import AREA, DEFLECTION, FORCE, STRESS, VOLUME, Dimension
from tutor.steps.customary_units import customary_page
from tutor.steps.sections.millimetres import Page
from tutor.steps.sizes import size
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.terms import Term, named

_PI = named("π", pi)
_CONSTANTS = ("E", "G", "K", "nu")


class Calculation:
    """`known` holds each quantity that is given, or has been found so far."""

    def __init__(self, material: Material, page: Page, asked: set[str]) -> None:
        self.material, self.page, self.work, self.asked = material, page, page.work, asked
        self.known: dict[str, Term] = {
            name: self.datum(QUANTITIES[name].symbol, value, QUANTITIES[name].dimension)
            for name, value in material.given.items()
        }

    def datum(self, letter: str, value: Expr, dimension: Dimension) -> Term:
        return size(letter, self.page.value(value, dimension))

    def let(self, name: str, formula: Term, reason: str = "") -> Term:
        self.known[name] = QUANTITIES.let(self.work, name, formula, reason)
        return self.known[name]

    def restate(self, name: str) -> None:
        """A datum that is also asked for. The question has given it, so it needs no line."""
        declared = QUANTITIES[name]
        self.work.keep(Quantity(name, declared.dimension), self.known[name], label=declared.symbol)

    def record_measurements(self, test: TensionTest) -> None:
        work, known = self.work, self.known
        work.step("Stress and strains in the test")
        if test.area is not None:
            known["A"] = self.datum("A", test.area, AREA)
        elif test.d is not None:
            known["A"] = work.let("A", _PI * self.datum("d", test.d, DEFLECTION) ** 2 / 4, AREA, when_used=True)
        if test.gives_stress:
            self.let("stress", self.datum("P", test.load, FORCE) / known["A"], "Stress")
        if test.gives_strain:
            known["extension"] = self.datum("δL", test.extension, DEFLECTION)
            self.let("strain", known["extension"] / self.datum("L", test.length, DEFLECTION), "Linear strain")
        if test.contraction is not None:
            contraction = self.datum("|δd|", test.contraction, DEFLECTION)
            self.let("lateral_strain", contraction / self.datum("d", test.d, DEFLECTION), "Lateral strain")

    def record_constants(self) -> None:
        known, measured = self.known, self.material.measured
        self.work.step("Elastic constants")
        self.work.explain("An isotropic material has only two independent elastic constants.")
        if "E" in measured:
            self.let("E", known["stress"] / known["strain"], "By Hooke's law")
        if "nu" in measured:
            self.let("nu", known["lateral_strain"] / known["strain"], "Poisson's ratio")
        if "E/nu" in measured and self.material.is_settled:
            self._record_from_the_contraction()
        self._refuse_if_impossible()
        if not self.asked or "nu" in self.asked:
            self._record_from_a_pair(("nu",))  # The others follow most simply from it.
        self._record_from_a_pair(_CONSTANTS)

    def _record_from_a_pair(self, wanted: tuple[str, ...]) -> None:
        known = self.known
        pair = next((pair for pair in RELATIONS if all(name in known for name in pair)), None)
        if pair is None:
            return
        for name, (formula, reason) in RELATIONS[pair].items():
            if name in wanted and name not in known:
                self._record_constant(name, formula(*(known[each] for each in pair)), reason)

    def _record_from_the_contraction(self) -> None:
        """The extension was not measured, so the test gives only ν/E."""
        known = self.known
        stress, lateral = known["stress"], known["lateral_strain"]
        if "nu" in known:
            self.let("E", known["nu"] * stress / lateral, "From $ε_lat = νσ/E$")
        elif "E" in known:
            self.let("nu", known["E"] * lateral / stress, "From $ε_lat = νσ/E$")
        elif "G" in known:
            part = 2 * known["G"] * lateral
            self._record_constant("nu", part / (stress - part), "From $ε_lat = νσ/E$ and $E = 2G(1 + ν)$")
        else:
            ratio = 3 * known["K"] * lateral / (stress + 6 * known["K"] * lateral)
            self.let("nu", ratio, "From $ε_lat = νσ/E$ and $E = 3K(1 - 2ν)$")

    def _record_constant(self, name: str, formula: Term, reason: str) -> None:
        try:
            value = formula.value
        except ZeroDivisionError:
            if name != "K":
                raise ProblemError("No elastic material has these constants.", "Check their units.") from None
            if name in self.asked:
                raise ProblemError("Poisson's ratio is 0.5, so the volume cannot change and K is infinite.") from None
            with self.work.only(BRIEF, EXAM, FULL):
                self.work.say("With $ν = 0.5$ the volume cannot change, so $K$ is infinite.")
            return
        if name != "nu" and value.is_number and value <= 0:
            raise ProblemError(
                f"These data give a {QUANTITIES[name].words} that is not positive.", "Check their units."
            )
        self.let(name, formula, reason)
        self._refuse_if_impossible()

    def _refuse_if_impossible(self) -> None:
        ratio = self.known["nu"].value if "nu" in self.known else None
        if ratio is not None and ratio.is_number and not -1 < ratio <= HALF:
            cause = f"These data give a Poisson's ratio of {float(ratio):.3g}, but it must lie between −1 and 0.5."
            raise ProblemError(cause, "Check the values and their units.")

    def record_deformation(self, test: TensionTest) -> None:
        """Whatever the test did not measure, but can now be found."""
        work, known = self.work, self.known

        def is_wanted(name: str) -> bool:
            return name not in known and what_is_lacking(self.material, name) is None

        work.step("Deformation of the bar")
        if is_wanted("stress"):
            self.let("stress", known["E"] * known["strain"], "By Hooke's law")
        if is_wanted("strain"):
            self.let("strain", known["stress"] / known["E"], "By Hooke's law")
        if is_wanted("extension"):
            self.let("extension", known["strain"] * self.datum("L", test.length, DEFLECTION))
        if is_wanted("lateral_strain"):
            self.let("lateral_strain", known["nu"] * known["strain"], "Lateral strain")
        if is_wanted("change_of_d") and (test.contraction is None or "change_of_d" in self.asked):
            self.let("change_of_d", -known["lateral_strain"] * self.datum("d", test.d, DEFLECTION))
        if is_wanted("volumetric_strain"):
            self.let("volumetric_strain", known["strain"] * (1 - 2 * known["nu"]), "Volumetric strain")
        if "A" in known and test.length is not None:
            known["V"] = work.let("V", known["A"] * self.datum("L", test.length, DEFLECTION), VOLUME, when_used=True)
        if is_wanted("change_of_volume"):
            self.let("change_of_volume", known["volumetric_strain"] * known["V"])
        if "U" in self.asked:
            self.let("U", known["stress"] ** 2 * known["V"] / (2 * known["E"]), "Strain energy")

    def record_resilience(self) -> None:
        work = self.work
        work.step("Resilience", "The modulus of resilience is the area under the stress-strain line, up to yield.")
        work.idea("The modulus of resilience is the strain energy per unit volume at yield.")
        strength = named("f_y", self.page.value(self.material.fy, STRESS))
        resilience = self.let("resilience", strength**2 / (2 * self.known["E"]))
        work.figure("The stress-strain line", resilience_sketch)
        if "proof_resilience" in self.asked:
            self.let("proof_resilience", resilience * self.known["V"], "For the whole bar")


def solve(problem: Problem[Material], work: Working) -> None:
    material = problem.subject
    calculation = Calculation(material, customary_page(problem, work), problem.asked)
    for name in sorted(problem.asked & set(material.given)):
        calculation.restate(name)
    if material.test:
        with work.if_needed():
            calculation.record_measurements(material.test)
    with work.if_needed():
        calculation.record_constants()
    if material.test:
        with work.if_needed():
            calculation.record_deformation(material.test)
            if "extension" in problem.asked and "extension" not in work:
                calculation.restate("extension")
    if material.fy is not None and material.has_modulus:
        with work.if_needed():
            calculation.record_resilience()
    usual = [
        name for name in (*_CONSTANTS, "extension", "change_of_d", "resilience", "stress", "strain") if name in work
    ]
    if not problem.find and not usual:
        raise ProblemError("Nothing can be found from one elastic constant.", "Give two of E, G, K and nu.")
    QUANTITIES.answer(problem, work, [name for name in usual if name not in ("stress", "strain")] or usual)
