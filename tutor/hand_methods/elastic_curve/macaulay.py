"""Macaulay's method: one equation for the whole beam, integrated twice."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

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
from tutor.working.recorder import Working, unknown
from tutor.working.terms import NOTHING, Term, Value, add_up, plain, term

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
        work, beam = self.work, self.beam
        degree = degree_in_bending(beam)
        open_ = {quantity: unknown(quantity) for quantity in bending_reactions(self.structure) if degree}
        self.reactions = dict(open_) or record_by_statics(beam)
        self.unknowns = [*self.constants, *self.jumps.values(), *open_.values()]
        self.record_curvature(self.record_moment(degree))
        self.record_integrals()
        work.step(
            "Boundary conditions",
            "Each support gives a condition. Leave out every bracket that would be negative there."
            + " Statics gives the rest." * bool(degree),
        )
        statics = equilibrium(beam, self.reactions) if degree else ()
        solve_in_turn(work, [*self.support_conditions(), *statics], self.unknowns)
        if degree and only_bends(self.structure):
            record_reaction_figure(work, self.structure)
        self.brackets = [each.knowing(self.found) for each in self.brackets]
        work.say("So, all along the beam:")
        for name in WORDS:
            self.write(self.labels[name], self.line(name))

    def record_moment(self, degree: int) -> list[Bracketed]:
        work, beam = self.work, self.beam
        terms = self.in_order(moment_terms(loading_of(beam, self.reactions).shapes, beam.end))
        origin = f"Measure $x$ from {beam.joint_at[beam.start]}, and take" if beam.start == 0 else "Take"
        work.step(
            "Bending moment",
            f"The beam is indeterminate to degree {degree}, so its reactions stay unknown for now. " * bool(degree)
            + f"{origin} moments of all that lies left of a section near the right-hand end."
            + " A bracket $⟨x − a⟩$ counts only where $x > a$." * any(each.place != beam.start for each in terms)
            + " A spread load that stops short is carried on to the end, and cancelled by an opposite one."
            * any(shape.start != shape.end != beam.end for shape in beam.loads),
        )
        numbers = [replace(each, size=plain(each.size)) for each in terms]
        work.reveal(self.written(numbers).inputs)
        if any(isinstance(leaf, Value) and leaf.name for leaf in self.written(terms).leaves()):
            self.write("M", self.written(terms))
        self.write("M", self.written(numbers))
        return numbers

    def record_curvature(self, moment: list[Bracketed]) -> None:
        """Where the rigidity steps, the moment that has built up so far comes in again as brackets from there."""
        work, beam, members = self.work, self.beam, self.structure.members
        work.step("Integrate twice", "With $δ$ downward, sagging makes $d²δ/dx²$ negative.")
        beam.describe_rigidities()
        terms = [each.scaled(-beam.flexibility(self.structure.locate(each.place)[0])) for each in moment]
        for before, after in zip([None, *members], members, strict=False):
            if before and tidy(beam.flexibility(after) - beam.flexibility(before)) != 0:
                terms += self.record_step(moment, before, after)
            heat = (beam.heat(before) if before else NOTHING) - beam.heat(after)
            terms.append(Bracketed(plain(heat), after.start.place.x, 0))
        gathered: dict[tuple[Expr, int], list[Term]] = {}
        for each in terms:
            gathered.setdefault((each.place, each.power), []).append(each.size)
        terms = [Bracketed(plain(add_up(sizes)), *key) for key, sizes in gathered.items()]
        self.brackets = self.in_order(each for each in terms if each.size.value != 0)

    def record_step(self, moment: list[Bracketed], before: Member, after: Member) -> list[Bracketed]:
        work, beam, joint, place = self.work, self.beam, after.start.name, after.start.place.x
        old, new = (tidy(beam.flexibility(member)) for member in (before, after))
        work.say(
            f"At {joint} the moment's multiplier changes from {{}} to {{}}. Terms that start from here on take the "
            f"new one. Those that started earlier are written again in powers of {{}}, by their value and derivatives "
            f"at {joint}, and added with the difference, {{}}.",
            *(old, new, Bracketed(term(1), place, 1).in_x("⟨⟩"), tidy(new - old)),
        )
        earlier, found = [each for each in moment if beam.ordering.less(each.place, place)], []
        for order, label in enumerate(_DERIVATIVES):
            if shares := [replace(each, power=each.power - order).at(place) for each in earlier if each.power >= order]:
                dimension = Dimension("derivative of moment", 1, 1 - order)
                value = work.let(f"step{order}_{joint}", add_up(shares), dimension, label=label, reason=f"At {joint}")
                found.append(Bracketed(value, place, order).scaled(tidy(old - new)))
        return found

    def record_integrals(self) -> None:
        uniform = all(self.beam.rigidity.value == member.EI for member in self.structure.members)
        plain_bending = uniform and not any(map(self.structure.free_curvature, self.structure.members))
        self.write('EI" "d²δ/dx²' + " = −M" * plain_bending, self.written(self.brackets))
        if any(each.place != self.beam.start for each in self.brackets):
            self.work.say("Integrate each bracket as a whole, so that one pair of constants serves the whole beam.")
        for release, jump in self.jumps.items():
            what = "hinge" if release.jumps == "theta" else "release"
            self.work.say(
                f"The {what} at {release.end.near} lets the {WORDS[release.jumps]} jump, by {{}}/$EI$.", jump.label
            )
        for name in WORDS:
            self.write(self.labels[name], self.line(name))

    def write(self, label: str, formula: Term) -> None:
        self.work.matrices(f"{label} =", formula)

    def in_order(self, terms: Iterable[Bracketed]) -> list[Bracketed]:
        return sorted(terms, key=lambda each: (self.beam.ordering.sample(each.place), each.power))

    def written(self, terms: Iterable[Bracketed]) -> Term:
        return add_up(each.in_x("()" if each.place == self.beam.start else "⟨⟩") for each in terms)

    def terms(self, name: str, section: BeamSection | None) -> tuple[list[Bracketed], list[Bracketed]]:
        """Those in brackets, as far as a section; and those of the two constants."""
        found, ordering = self.found, self.beam.ordering
        bracketed = [each.integrated() for each in self.brackets]
        bracketed = [each for each in bracketed if section is None or ordering.compare(each.place, section.x) <= 0]
        releases = self.beam.releases if section is None else self.beam.passed(section)
        sizes = {each: found.get(each.value, each) for each in (*self.constants, *self.jumps.values())}
        jumps = {
            kind: [Bracketed(sizes[self.jumps[r]], r.after.x, 0) for r in releases if r.jumps == kind] for kind in WORDS
        }
        first, second = (Bracketed(sizes[constant], ZERO, 0) for constant in self.constants)
        if name == "theta":
            return bracketed + jumps["theta"], [first]
        return [each.integrated() for each in bracketed + jumps["theta"]] + jumps["dv"], [first.integrated(), second]

    def line(self, name: str) -> Term:
        bracketed, constants = ([each.knowing({}) for each in terms] for terms in self.terms(name, None))
        return self.written(bracketed) + add_up(each.in_x("()") for each in constants)

    def formula(self, name: str, section: BeamSection) -> Term:
        return add_up(each.at(section.x) for terms in self.terms(name, section) for each in terms)

    def slope_after(self, start: Expr) -> Term:
        return add_up(
            each.knowing({}).in_x("()") for terms in self.terms("theta", BeamSection(start, 1)) for each in terms
        )


def objection(problem: Problem[Structure]) -> str | None:
    if tapered := [member.name for member in problem.subject.members if member.is_tapered]:
        return f"its brackets need EI constant between joints, but it varies along {listed(tapered)}"
    return objection_to_beam(problem.subject)


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_curve(problem, work, Macaulay)


METHOD = Method("Macaulay's method", objection, solve, reference_solution)
