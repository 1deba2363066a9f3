"""Macaulay's method: one equation for the whole beam, integrated twice.

    EI d²y/dx² = M      with each load in a bracket ⟨x − a⟩, which counts only where x > a

y is upward and M is sagging, so the downward deflection is δ = −y. x runs from the left-hand end, unless only that end
is fixed: a cantilever is worked from its free end, and a propped one from its prop.

1. Find the reactions. In an indeterminate beam they stay unknown until step 4.
2. Write M at a section in the last portion.
3. Integrate twice, each bracket as a whole. A hinge or a shear release adds a constant of its own.
4. Find the constants from the supports.
5. Put in each x that is wanted.
"""

from collections.abc import Iterable, Sequence
from functools import partial

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, X, variable
from tutor.errors import listed
from tutor.hand_methods.elastic_curve.axis import Axis
from tutor.hand_methods.elastic_curve.brackets import Bracketed, in_order, moment_terms
from tutor.hand_methods.elastic_curve.conditions import solve_conditions
from tutor.hand_methods.elastic_curve.curve import WORDS, ElasticCurve
from tutor.hand_methods.elastic_curve.loading import loading_of
from tutor.hand_methods.elastic_curve.reactions import (
    degree_in_bending,
    equilibrium,
    record_by_statics,
    record_unknown_reactions,
)
from tutor.hand_methods.elastic_curve.section_figure import section_sketch
from tutor.hand_methods.elastic_curve.slopes_and_deflections import solve_by_curve
from tutor.hand_methods.elastic_curve.stepped import record_curvature
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.steps.exact_reference import reference_solution
from tutor.steps.joint_forces import only_bends, record_reaction_figure
from tutor.steps.sums import times
from tutor.steps.whole_beam.beam import SCALED, Beam, BeamSection
from tutor.steps.whole_beam.objections import objection_to_beam
from tutor.working.detail import EXAM, FULL
from tutor.working.equations import Condition
from tutor.working.method import Method
from tutor.working.prose import Prose
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.records import Matrices
from tutor.working.terms import NOTHING, Number, Term, Value, add_up


class Macaulay(ElasticCurve):
    def __init__(self, beam: Beam, asked: Sequence[Quantity]) -> None:
        super().__init__(beam, asked)
        self.axis = _axis_for(beam, asked)
        self.origin, self.far = (beam.end, beam.start) if self.axis.is_reversed else (beam.start, beam.end)
        self.slope_label = f'EI" "dy/d{self.axis.letter}'
        self.constants = [unknown("C_1", SCALED["theta"]), unknown("C_2", SCALED["dv"])]
        self.jumps = {
            release: unknown(f"jump_{release.jumps}_{release.end}", SCALED[release.jumps], f"C_{number}")
            for number, release in enumerate(beam.releases, start=3)
        }
        self.brackets: list[Bracketed] = []  # EI d²y/dx², with places along the axis.

    def own_sign(self, name: str) -> Expr:
        return ONE if name == "theta" and self.axis.is_reversed else -ONE

    def record(self, stations: Sequence[Expr]) -> None:
        degree = degree_in_bending(self.beam)
        self.unknowns = [*self.constants, *self.jumps.values()]
        if degree:
            self.reactions = record_unknown_reactions(self.beam, self.middle is not None)
            self.unknowns += [size for size in self.reactions.values() if isinstance(size, Unknown)]
        else:
            self.reactions = record_by_statics(self.beam)
        self.record_integrals(self.record_moment(degree))
        self.record_constants(degree)

    def has_brackets(self, terms: Iterable[Bracketed]) -> bool:
        return any(bracket.place != self.axis.place(self.origin) for bracket in terms)

    def record_moment(self, degree: int) -> list[Bracketed]:
        work, beam, letter = self.work, self.beam, self.axis.letter
        shapes = loading_of(beam, self.reactions).shapes
        if self.axis.is_reversed:
            shapes = [shape.mirrored(beam.end) for shape in shapes]
        end = self.axis.place(self.far)
        terms = in_order(moment_terms(shapes, end), beam.ordering)
        start = beam.joint_at[self.origin]
        if start not in self.structure.support_at:
            start = f"the free end {start}"
        measured = f" from {start}" if self.axis.place(self.origin) == 0 else ""
        work.step("Bending moment at a section")
        if degree:
            work.say("The beam is statically indeterminate, so keep its unknown reactions in the equation.")
        if self.has_brackets(terms):
            work.say(
                f"Take a section X–X in the last portion, at a distance ${letter}${measured}. "
                f"A bracket $⟨{letter} − a⟩$ is left out when it is negative."
            )
        else:
            work.say(f"Take a section X–X at a distance ${letter}${measured}.")
        if stopping := {shape.kind for shape in shapes if not shape.is_concentrated and shape.end != end}:
            load = "UDL" if stopping == {"uniform"} else "distributed load"
            far = beam.joint_at[self.far]
            work.say(f"Continue the {load} up to {far}. Cancel the added part by an equal and opposite {load}.")
        if any(bracket.power == 0 and self.has_brackets([bracket]) for bracket in terms):
            work.say("A couple has no lever arm. So write its bracket with the power 0.")
        work.figure("The section X–X", partial(section_sketch, beam, self.axis, list(self.reactions)))
        numbers = [bracket.knowing({}) for bracket in terms]
        with work.only(EXAM, FULL):
            self.write("M_x", self.written(terms))
        return numbers

    def record_integrals(self, moment: list[Bracketed]) -> None:
        work, beam, letter = self.work, self.beam, self.axis.letter
        work.step("Integrate twice", "In this equation $y$ is upward. The deflection $δ$ is downward, so $δ = −y$.")
        measured = f"from {beam.joint_at[self.origin]}" if self.axis.place(self.origin) == 0 else "along the beam"
        work.idea(f'Integrate $EI" "d²y/d{letter}² = M_x$ twice, with $y$ upward and ${letter}$ measured {measured}.')
        if self.has_brackets(moment):
            work.idea(f"A bracket $⟨{letter} − a⟩$ is left out when it is negative.")
        beam.describe_rigidities()
        self.brackets = record_curvature(beam, self.axis, moment)
        label = f'EI" "d²y/d{letter}²'
        members = self.structure.members
        if all(beam.rigidity.value == member.EI and beam.heat(member) is NOTHING for member in members):
            label += " = M_x"
        self.write(label, self.written(self.brackets))
        if self.has_brackets(self.brackets):
            work.say("Integrate each bracket as a whole.")
        for release, jump in self.jumps.items():
            what = "hinge" if release.jumps == "theta" else "release"
            work.say(f"The {WORDS[release.jumps]} jumps at the {what} {release.end.near}. This adds {{}}.", jump.label)
        for name in WORDS:
            self.write_equation_of(name)

    def record_constants(self, degree: int) -> None:
        work = self.work
        conditions = list(self.support_conditions())
        if self.axis.is_reversed:
            conditions.reverse()
        if degree:
            conditions += equilibrium(self.beam, self.reactions)
        work.step("Boundary conditions")
        with work.if_needed():
            solve_conditions(work, conditions, self.unknowns)
        if degree and only_bends(self.structure):
            with work.only(FULL):
                record_reaction_figure(work, self.structure)
        self.brackets = [bracket.knowing(self.found) for bracket in self.brackets]
        wanted = {(quantity.of or quantity).name for quantity in self.asked if quantity not in work.unboxed}
        for name in WORDS:
            with work.only(EXAM, FULL) if name in wanted else work.only(FULL):
                self.write_equation_of(name, f"{WORDS[name].capitalize()} equation")

    def condition(self, name: str, x: Expr, movement: Term) -> Condition:
        what = "y" if name == "dv" else f"dy/d{self.axis.letter}"
        own = times(movement, self.own_sign(name))
        reason = self.at(x) + self.work.prose(f", ${what}$ = {{}}", own.value)
        return Condition(self.own_formula(name, BeamSection(x)), self.beam.rigidity * own, reason)

    def at(self, x: Expr) -> Prose:
        return self.work.prose(f"At {self.beam.name_of(x)}, ${self.axis.letter}$ = {{}}", self.axis.place(x))

    def write_equation_of(self, name: str, title: str = "") -> None:
        bracketed, constants = self.terms(name, None)
        formula = self.written(bracket.knowing({}) for bracket in bracketed) + self.unfenced(constants)
        label = self.slope_label if name == "theta" else "EIy"
        self.write(f'"{title}: "{label}' if title else label, formula)

    def write(self, label: str, formula: Term) -> None:
        self.work.add(Matrices([f"{label} =", formula]), formula.inputs)

    def written(self, terms: Iterable[Bracketed]) -> Term:
        first = self.axis.place(self.origin)
        return add_up(bracket.in_x("()" if bracket.place == first else "⟨⟩", self.axis.running) for bracket in terms)

    def unfenced(self, terms: Iterable[Bracketed]) -> Term:
        """As numbers and ordinary brackets, for where every term counts."""
        return add_up(bracket.knowing({}).in_x("()", self.axis.running) for bracket in terms)

    def terms(self, name: str, section: BeamSection | None) -> tuple[list[Bracketed], list[Bracketed]]:
        """Of EI dy/dx or EIy: those in brackets, as far as a section; and those of the two constants."""
        brackets = self.brackets
        releases = self.beam.releases
        if section is not None:
            place = self.axis.place(section.x)
            brackets = [bracket for bracket in brackets if not self.beam.ordering.less(place, bracket.place)]
            releases = self.beam.passed(section)
        found = self.found

        def constant(size: Unknown, place: Expr) -> Bracketed:
            return Bracketed(found.get(size.value, size), place, 0)

        def jumps(kind: str) -> list[Bracketed]:
            return [constant(self.jumps[release], release.after.x) for release in releases if release.jumps == kind]

        first, second = (constant(size, ZERO) for size in self.constants)
        slope = [bracket.integrated() for bracket in brackets] + jumps("theta")
        if name == "theta":
            return slope, [first]
        return [bracket.integrated() for bracket in slope] + jumps("dv"), [first.integrated(), second]

    def own_formula(self, name: str, section: BeamSection) -> Term:
        bracketed, constants = self.terms(name, section)
        return add_up(bracket.at(self.axis.place(section.x)) for bracket in bracketed + constants)

    def formula(self, name: str, section: BeamSection) -> Term:
        return times(self.own_formula(name, section), self.own_sign(name))

    def record_scaled(self, name: str, section: BeamSection, key: str) -> Value:
        point = self.subscript(name, section)
        label = f"EIy_{{{point}}}" if name == "dv" else f"EI(dy/d{self.axis.letter})_{{{point}}}"
        formula = self.own_formula(name, section)
        if root := self.roots.get(section.x):
            formula += Number(ZERO, root.inputs)
        own = self.work.let(
            f"upward_EI_{key}",
            formula,
            SCALED[name],
            label=label,
            reason=self.at(section.x),
            symbols=isinstance(formula, Value),
        )
        return self.work.keep(
            f"EI_{key}", times(own, self.own_sign(name)), SCALED[name], f"{self.labels[name]}_{{{point}}}"
        )

    def unscaled(self, name: str, scaled: Value) -> tuple[Term, str]:
        sign = "−" if self.own_sign(name) < 0 else ""
        reason = "$δ = −y$" if name == "dv" else f"Clockwise is positive, so $θ = {sign}dy/d{self.axis.letter}$"
        return super().unscaled(name, scaled)[0], reason

    def slope_along(self, start: Expr, end: Expr) -> Term:
        bracketed, constants = self.terms("theta", BeamSection(end if self.axis.is_reversed else start, 1))
        return self.unfenced(bracketed + constants)


def _axis_for(beam: Beam, asked: Sequence[Quantity]) -> Axis:
    """From the right-hand end if only the left-hand one is fixed. If the question itself uses x, the letter is x′."""
    first, last = (beam.structure.support_at.get(beam.joint_at[x]) for x in (beam.start, beam.end))
    if beam.releases or not (first and first.resists_rotation) or (last and last.resists_rotation):
        return Axis()
    uses_x = any(quantity.at is not None or quantity.name.startswith(("arg", "contra")) for quantity in asked)
    return Axis(beam.end, variable("x′") if uses_x else X, is_reversed=True)


def objection(problem: Problem[Structure]) -> str | None:
    if tapered := [member.name for member in problem.subject.members if member.is_tapered]:
        return f"its brackets need EI constant between joints, but it varies along {listed(tapered)}"
    return objection_to_beam(problem.subject)


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_curve(problem, work, Macaulay)


METHOD = Method("Macaulay's method", objection, solve, reference_solution)
