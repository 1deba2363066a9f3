"""Macaulay's method: one equation for the whole beam, integrated twice.

    EI d²δ/dx² = −M(x)      with each load in a bracket ⟨x − a⟩, which counts only where x > a

δ is downward, θ = dδ/dx is clockwise, and M is sagging.

1. Find the reactions. In an indeterminate beam they stay unknown until step 4.
2. Write M at a section near the right-hand end.
3. Integrate twice, each bracket as a whole. A hinge or a shear release adds a constant of its own.
4. Find the constants from the supports.
5. Put in each x that is wanted.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.errors import listed
from tutor.hand_methods.elastic_curve.brackets import Bracketed, moment_terms
from tutor.hand_methods.elastic_curve.curve import WORDS, ElasticCurve
from tutor.hand_methods.elastic_curve.loading import loading_of
from tutor.hand_methods.elastic_curve.reactions import (
    bending_reactions,
    degree_in_bending,
    equilibrium,
    record_by_statics,
)
from tutor.hand_methods.elastic_curve.slopes_and_deflections import solve_by_curve
from tutor.model.problem import Problem
from tutor.model.structure import Member, Structure
from tutor.model.units import Dimension
from tutor.steps.exact_reference import reference_solution
from tutor.steps.joint_forces import only_bends, record_reaction_figure
from tutor.steps.whole_beam.beam import SCALED, Beam, BeamSection
from tutor.steps.whole_beam.objections import objection_to_beam
from tutor.working.equations import solve_in_turn
from tutor.working.method import Method
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.terms import Term, Value, add_up, plain, term

_DERIVATIVES = ("M", "dM/dx", "d²M/dx²", "d³M/dx³")


class Macaulay(ElasticCurve):
    advice = "Put each $x$ into the equations, leaving out every bracket that would be negative."

    def __init__(self, beam: Beam) -> None:
        super().__init__(beam)
        self.constants = [unknown("C_1", SCALED["theta"]), unknown("C_2", SCALED["dv"])]
        self.jumps = {
            release: unknown(f"jump_{release.jumps}_{release.end}", SCALED[release.jumps], f"C_{number}")
            for number, release in enumerate(beam.releases, start=3)
        }
        self.brackets: list[Bracketed] = []  # EI d²δ/dx²

    def record(self, stations: Sequence[Expr]) -> None:
        degree = degree_in_bending(self.beam)
        self.unknowns = [*self.constants, *self.jumps.values()]
        if degree:
            reactions = {quantity: unknown(quantity) for quantity in bending_reactions(self.structure)}
            self.reactions = dict(reactions)
            self.unknowns += reactions.values()
        else:
            self.reactions = record_by_statics(self.beam)
        moment = self.record_moment(degree)
        self.record_curvature(moment)
        self.record_integrals()
        self.record_constants(degree)

    def record_moment(self, degree: int) -> list[Bracketed]:
        work, beam = self.work, self.beam
        terms = self.in_order(moment_terms(loading_of(beam, self.reactions).shapes, beam.end))
        advice = f"Measure $x$ from {beam.joint_at[beam.start]}, and take" if beam.start == 0 else "Take"
        advice += " moments of all that lies left of a section near the right-hand end."
        if degree:
            advice = f"The beam is indeterminate to degree {degree}, so its reactions stay unknown for now. {advice}"
        if any(bracket.place != beam.start for bracket in terms):
            advice += " A bracket $⟨x − a⟩$ counts only where $x > a$."
        if any(not shape.is_concentrated and shape.end != beam.end for shape in beam.loads):
            advice += " A spread load that stops short is carried on to the end, and cancelled by an opposite one."
        work.step("Bending moment", advice)
        numbers = [replace(bracket, size=plain(bracket.size)) for bracket in terms]
        work.reveal(self.written(numbers).inputs)
        if any(isinstance(leaf, Value) and leaf.name for leaf in self.written(terms).leaves()):
            self.write("M", self.written(terms))
        self.write("M", self.written(numbers))
        return numbers

    def record_curvature(self, moment: list[Bracketed]) -> None:
        """Where the rigidity steps, the moment that has built up so far comes in again as brackets from there."""
        beam = self.beam
        members = self.structure.members
        self.work.step("Integrate twice", "With $δ$ downward, sagging makes $d²δ/dx²$ negative.")
        beam.describe_rigidities()
        terms = [bracket.scaled(-beam.flexibility(self.structure.locate(bracket.place)[0])) for bracket in moment]
        terms.append(Bracketed(plain(-beam.heat(members[0])), beam.start, 0))
        for before, after in pairwise(members):
            if tidy(beam.flexibility(after) - beam.flexibility(before)) != 0:
                terms += self.record_step(moment, before, after)
            terms.append(Bracketed(plain(beam.heat(before) - beam.heat(after)), after.start.place.x, 0))
        gathered: dict[tuple[Expr, int], list[Term]] = {}
        for bracket in terms:
            gathered.setdefault((bracket.place, bracket.power), []).append(bracket.size)
        terms = [Bracketed(plain(add_up(sizes)), place, power) for (place, power), sizes in gathered.items()]
        self.brackets = self.in_order(bracket for bracket in terms if bracket.size.value != 0)

    def record_step(self, moment: list[Bracketed], before: Member, after: Member) -> list[Bracketed]:
        work, beam = self.work, self.beam
        joint = after.start.name
        place = after.start.place.x
        old, new = (tidy(beam.flexibility(member)) for member in (before, after))
        work.say(
            f"At {joint} the moment's multiplier changes from {{}} to {{}}. Terms that start from here on take the "
            f"new one. Those that started earlier are written again in powers of {{}}, by their value and derivatives "
            f"at {joint}, and added with the difference, {{}}.",
            old,
            new,
            Bracketed(term(1), place, 1).in_x("⟨⟩"),
            tidy(new - old),
        )
        earlier = [bracket for bracket in moment if beam.ordering.less(bracket.place, place)]
        found = []
        for order, label in enumerate(_DERIVATIVES):
            derivative = [
                replace(bracket, power=bracket.power - order) for bracket in earlier if bracket.power >= order
            ]
            if derivative:
                formula = add_up(bracket.at(place) for bracket in derivative)
                dimension = Dimension("derivative of moment", 1, 1 - order)
                value = work.let(f"step{order}_{joint}", formula, dimension, label=label, reason=f"At {joint}")
                found.append(Bracketed(value, place, order).scaled(tidy(old - new)))
        return found

    def record_integrals(self) -> None:
        members = self.structure.members
        label = 'EI" "d²δ/dx²'
        is_uniform = all(self.beam.rigidity.value == member.EI for member in members)
        if is_uniform and not any(map(self.structure.free_curvature, members)):
            label += " = −M"
        self.write(label, self.written(self.brackets))
        if any(bracket.place != self.beam.start for bracket in self.brackets):
            self.work.say("Integrate each bracket as a whole, so that one pair of constants serves the whole beam.")
        for release, jump in self.jumps.items():
            what = "hinge" if release.jumps == "theta" else "release"
            self.work.say(
                f"The {what} at {release.end.near} lets the {WORDS[release.jumps]} jump, by {{}}/$EI$.", jump.label
            )
        self.write_slope_and_deflection()

    def record_constants(self, degree: int) -> None:
        work = self.work
        advice = "Each support gives a condition. Leave out every bracket that would be negative there."
        conditions = list(self.support_conditions())
        if degree:
            advice += " Statics gives the rest."
            conditions += equilibrium(self.beam, self.reactions)
        work.step("Boundary conditions", advice)
        solve_in_turn(work, conditions, self.unknowns)
        if degree and only_bends(self.structure):
            record_reaction_figure(work, self.structure)
        self.brackets = [bracket.knowing(self.found) for bracket in self.brackets]
        work.say("So, all along the beam:")
        self.write_slope_and_deflection()

    def write_slope_and_deflection(self) -> None:
        for name in WORDS:
            bracketed, constants = self.terms(name, None)
            formula = self.written(bracket.knowing({}) for bracket in bracketed) + _unfenced(constants)
            self.write(self.labels[name], formula)

    def write(self, label: str, formula: Term) -> None:
        self.work.matrices(f"{label} =", formula)

    def in_order(self, terms: Iterable[Bracketed]) -> list[Bracketed]:
        return sorted(terms, key=lambda bracket: (self.beam.ordering.sample(bracket.place), bracket.power))

    def written(self, terms: Iterable[Bracketed]) -> Term:
        return add_up(bracket.in_x("()" if bracket.place == self.beam.start else "⟨⟩") for bracket in terms)

    def terms(self, name: str, section: BeamSection | None) -> tuple[list[Bracketed], list[Bracketed]]:
        """Of EIθ or EIδ: those in brackets, as far as a section; and those of the two constants."""
        brackets = self.brackets
        releases = self.beam.releases
        if section is not None:
            brackets = [bracket for bracket in brackets if not self.beam.ordering.less(section.x, bracket.place)]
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

    def formula(self, name: str, section: BeamSection) -> Term:
        bracketed, constants = self.terms(name, section)
        return add_up(bracket.at(section.x) for bracket in bracketed + constants)

    def slope_after(self, start: Expr) -> Term:
        bracketed, constants = self.terms("theta", BeamSection(start, 1))
        return _unfenced(bracketed + constants)


def _unfenced(terms: Iterable[Bracketed]) -> Term:
    """As numbers and ordinary brackets, for where every term counts."""
    return add_up(bracket.knowing({}).in_x("()") for bracket in terms)


def objection(problem: Problem[Structure]) -> str | None:
    if tapered := [member.name for member in problem.subject.members if member.is_tapered]:
        return f"its brackets need EI constant between joints, but it varies along {listed(tapered)}"
    return objection_to_beam(problem.subject)


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_curve(problem, work, Macaulay)


METHOD = Method("Macaulay's method", objection, solve, reference_solution)
