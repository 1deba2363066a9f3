"""The moment-area method: Mohr's two theorems, worked from a tangent at A.

    θ_B = θ_A − the area of the M/EI diagram from A to B
    δ_B = δ_A + θ_A (x_B − x_A) − t_B/A      where t_B/A is the moment of that area about B

θ is clockwise, δ is downward, and M is sagging.

1. Find the reactions; or, in an indeterminate beam, write them in terms of the redundants.
2. Split the M/EI diagram into standard shapes.
3. Choose a tangent for each part between releases, where most is known.
4. Find the tangents, and any redundants, from the supports and the releases.
5. Apply the theorems wherever a slope or a deflection is wanted.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sympy import Expr

from tutor.errors import listed
from tutor.hand_methods.elastic_curve.area_curve import AreaCurve
from tutor.hand_methods.elastic_curve.areas import moment_about, total_area
from tutor.hand_methods.elastic_curve.conditions import solve_conditions
from tutor.hand_methods.elastic_curve.curve import WORDS
from tutor.hand_methods.elastic_curve.curve_figures import DrawnTangent, tangent_sketch
from tutor.hand_methods.elastic_curve.slopes_and_deflections import solve_by_curve
from tutor.hand_methods.elastic_curve.zero_slope import GrowingDiagram, Part
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure, Support
from tutor.sketch.shapes import Sketch
from tutor.steps.exact_reference import reference_solution
from tutor.steps.whole_beam.beam import SCALED, Beam, BeamSection, holds_up
from tutor.steps.whole_beam.objections import objection_to_beam
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.equations import Condition
from tutor.working.method import Method
from tutor.working.recorder import Working, unknown
from tutor.working.terms import NOTHING, Bracket, Term, Value, add_up, distance


@dataclass(frozen=True)
class Tangent:
    """What one unbroken part of the beam is measured from: a place, with EI times its slope and deflection."""

    x: Expr
    theta: Term
    dv: Term
    is_left: bool = False  # Whether it belongs to the beam just left of x.


class MomentArea(AreaCurve):
    idea = "The change of slope is the area of the $M/EI$ diagram, and the deviation $t$ is the moment of that area."
    draws_curve = False

    def __init__(self, beam: Beam, asked: Sequence[Quantity]) -> None:
        super().__init__(beam, asked)
        self.tangents: dict[int, Tangent] = {}  # By the number of releases to the left.
        self.deviations: dict[str, tuple[Tangent, Expr]] = {}  # By name: from which tangent, and where.

    def record_conditions(self) -> None:
        work, beam = self.work, self.beam
        work.step("Mohr's theorems")
        fixed_ends = sum(support.resists_rotation for support in self.structure.supports)
        uses_slopes = self.fixing is None or fixed_ends > 1 or self.half is not None or self.wants_displacements()
        with work.only(EXAM, FULL) if uses_slopes else work.only(FULL):
            work.say(
                "First theorem: the change of slope between two points is the area of the $M/EI$ diagram between them."
            )
        work.say(
            "Second theorem: the deviation $t$ of one point from the tangent at another is the moment of that area "
            "about the first point. It is positive when the point is above the tangent."
        )
        parts: dict[int, list[BeamSection]] = {}
        for section in (BeamSection(x, side) for x in beam.places.values() for side in (0, -1, 1)):
            parts.setdefault(len(beam.passed(section)), []).append(section)
        self.tangents = {part: self.choose_tangent(sections) for part, sections in parts.items()}
        if self.structure.loads:
            with work.only(EXAM, FULL) if self.needs_tangent_figure() else work.only(FULL):
                work.figure("The elastic curve and its tangent, exaggerated", self.tangent_figure)
        with work.if_needed():
            if len(self.tangents) == 1 and self.tangents[0].theta in self.unknowns:
                work.say("From the figure, a deflection is the drop of the tangent less the deviation $t$.")
            solve_conditions(work, [*self.support_conditions(), *self.continuity()], self.unknowns)
        stations = {beam.section_for(quantity).x for quantity in self.asked if quantity.name in WORDS}
        if len(self.tangents) == 1 and stations != {self.tangents[0].x}:
            self.advice = self.advice_for(self.tangents[0])

    def condition(self, name: str, x: Expr, movement: Term) -> Condition:
        """For a support on the tangent, the moment of the area is itself the equation."""
        origin = self.tangents[0].x
        if name != "dv" or x == origin or not (self.fixing and self.has_supports_on_tangent()):
            return super().condition(name, x, movement)
        side = self.beam.ordering.compare(x, origin)
        areas = self.between(x, origin) if side < 0 else self.between(origin, x)
        here, there = self.beam.name_of(x), self.beam.name_of(origin)
        return Condition(moment_about(areas, x, side), reason=f"$t_{{{here}/{there}}} = 0$")

    def has_firm_supports(self) -> bool:
        return all(self.imposed("dv", support) is NOTHING for support in self.structure.supports)

    def has_supports_on_tangent(self) -> bool:
        return self.tangents[0].theta is NOTHING and self.tangents[0].dv is NOTHING and self.has_firm_supports()

    def needs_tangent_figure(self) -> bool:
        """Not if it would show no deviation."""
        return self.wants_displacements() or not (self.fixing and self.has_supports_on_tangent())

    def wants_displacements(self) -> bool:
        boxed = [quantity.of or quantity for quantity in self.asked if quantity not in self.work.unboxed]
        return any(each.name in WORDS for each in boxed)

    def advice_for(self, tangent: Tangent) -> str:
        """Both theorems, for a point P."""
        beam = self.beam
        origin = beam.name_of(tangent.x)
        sign = "+" if tangent.x in (beam.end, self.half) else "−"
        area = f'{sign} ("area between {origin} and P")'
        slope = area.removeprefix("+") if tangent.theta is NOTHING else f"θ_{{{origin}}} {area}"
        deflection = f"− t_{{P/{origin}}}"
        if tangent.theta is not NOTHING:
            deflection = f'θ_{{{origin}}} × "distance" {deflection}'
        if tangent.dv is not NOTHING:
            deflection = f"δ_{{{origin}}} + {deflection}".replace("+ −", "−")
        wanted = {quantity.name for quantity in self.asked}
        rules = {"theta": f"$θ_P = {slope}$", "dv": f"$δ_P = {deflection}$"}
        side = "left" if sign == "+" else "right"
        return f"For a point P to the {side} of {origin}: {listed(rules[name] for name in rules if name in wanted)}."

    def from_level_point(self, diagram: GrowingDiagram, parts: Sequence[Part], root: Value) -> tuple[Term, str]:
        point = self.beam.name_of(diagram.axis.x_at(root.value))
        self.draws_curve = True
        with self.work.only(BRIEF, EXAM, FULL):
            self.work.say(
                f"The tangent at {point} is horizontal. So the deviation of {diagram.point} from it is the depth of "
                f"{point} below {diagram.point}."
            )
        deviation = add_up(area.size * shape.centroid_of(root.value) for shape, area in parts)
        return self.beside_origin("dv", diagram.axis) + deviation, f"Moments about {diagram.point}"

    def tangent_figure(self) -> Sketch:
        """With the deviations that the working went on to use."""
        drawn = []
        for tangent in self.tangents.values():
            used = [name for name in self.deviations if name in self.work and not self.work.is_waiting(name)]
            places = [self.deviations[name][1] for name in used if self.deviations[name][0] is tangent]
            drawn.append(DrawnTangent(tangent.x, tangent.is_left, places))
        return tangent_sketch(self.beam, drawn)

    def choose_tangent(self, sections: list[BeamSection]) -> Tangent:
        """Where most is known: the middle of a symmetrical beam, a fixed support, or any support."""
        work, beam = self.work, self.beam
        if self.half is not None:
            name = beam.name_of(self.half)
            with work.only(BRIEF, EXAM, FULL):
                work.say(f"By symmetry, the tangent at midspan {name} is horizontal.")
            return Tangent(self.half, NOTHING, self.new_unknown("dv", name))
        section = max(sections, key=self.known_at)
        joint = beam.joint_at[section.x]
        place = next((str(end) for end in self.structure.ends_at[joint] if beam.beside(end) == section), joint)
        values = {}
        for name in WORDS:
            held = self.imposed(name, self.support_at(section))
            values[name] = self.new_unknown(name, place) if held is None else beam.rigidity * held
        words = f"Draw the tangent at {joint}"
        if beam.releases:
            first, last = beam.joint_at[sections[0].x], beam.joint_at[sections[-1].x]
            words = f"From {first} to {last}, use the tangent at {joint}"
        if values["theta"] is NOTHING:
            words += f". It is horizontal, because {joint} cannot rotate"
            if self.fixing and self.has_firm_supports():
                words += ". Every support lies on it"
        with work.only(BRIEF, EXAM, FULL):
            work.say(f"{words}.")
        return Tangent(section.x, values["theta"], values["dv"], section.side < 0)

    def support_at(self, section: BeamSection) -> Support | None:
        return self.structure.support_at.get(self.beam.joint_at[section.x]) if section.side == 0 else None

    def known_at(self, section: BeamSection) -> tuple[bool, bool, bool, bool]:
        """A known slope counts most, then a known deflection, a span on each side, and being on a joint."""
        support = self.support_at(section)
        is_inner = self.fixing is not None and section.x in self.fixing.supports[1:-1]
        return self.imposed("theta", support) is not None, holds_up(support), is_inner, section.side == 0

    def new_unknown(self, name: str, place: str) -> Term:
        self.unknowns.append(unknown(f"EI_{name}_{place}", SCALED[name], f"{self.labels[name]}_{place}"))
        return self.unknowns[-1]

    def continuity(self) -> Iterator[Condition]:
        """A hinge passes on the deflection, and a shear release the slope."""
        for release in self.beam.releases:
            name = "dv" if release.jumps == "theta" else "theta"
            if not any(other.after == release.after and other.jumps == name for other in self.beam.releases):
                sides = self.formula(name, release.before), self.formula(name, release.after)
                yield Condition(*sides, f"The same {WORDS[name]} on both sides of {release.end.near}")

    def direct_formula(self, name: str, section: BeamSection) -> Term:
        tangent = self.tangents[len(self.beam.passed(section))]
        side = self.beam.ordering.compare(section.x, tangent.x)
        areas = self.between(section.x, tangent.x) if side < 0 else self.between(tangent.x, section.x)
        if name == "dv":
            deviation = self.deviation(section.x, tangent, moment_about(areas, section.x, side))
            return tangent.dv + tangent.theta * distance(section.x - tangent.x) - deviation
        area = total_area(areas)
        if len(areas) > 1 and tangent.theta is not NOTHING:
            area = Bracket((area,))
        return tangent.theta - area if side > 0 else tangent.theta + area

    def deviation(self, place: Expr, tangent: Tangent, formula: Term) -> Term:
        """EI t, whose line is written when it is first used."""
        if formula is NOTHING:
            return formula
        here, there = self.beam.name_of(place), self.beam.name_of(tangent.x)
        name = f"t_{here}_{there}"
        if name not in self.work:
            label = f'EI" "t_{{{here}/{there}}}'
            formula = formula.where(self.found)
            self.work.let(name, formula, SCALED["dv"], label=label, reason=f"Moments about {here}", when_used=True)
            self.deviations[name] = tangent, place
        return self.work[name]


def objection(problem: Problem[Structure]) -> str | None:
    return objection_to_beam(problem.subject)


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_curve(problem, work, MomentArea)


METHOD = Method("Moment area", objection, solve, reference_solution)
