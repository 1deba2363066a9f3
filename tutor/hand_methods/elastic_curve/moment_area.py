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

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import ONE, tidy
from tutor.errors import Undecidable
from tutor.hand_methods.elastic_curve.area_curve import AreaCurve
from tutor.hand_methods.elastic_curve.areas import moment_about, total_area
from tutor.hand_methods.elastic_curve.curve import WORDS
from tutor.hand_methods.elastic_curve.slopes_and_deflections import solve_by_curve
from tutor.model.problem import Problem
from tutor.model.structure import Structure, Support
from tutor.steps.exact_reference import reference_solution
from tutor.steps.whole_beam.beam import SCALED, Beam, BeamSection, holds_up
from tutor.steps.whole_beam.objections import objection_to_beam
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.method import Method
from tutor.working.recorder import Working, unknown
from tutor.working.terms import NOTHING, Bracket, Term


@dataclass(frozen=True)
class Tangent:
    """What one unbroken part of the beam is measured from: a place, with EI times its slope and deflection."""

    x: Expr
    theta: Term
    dv: Term


class MomentArea(AreaCurve):
    advice = (
        "A slope is the tangent's, less the area passed on the way to the right (or plus it, to the left). "
        "A deflection is the tangent's own at that place, less the deviation $t$."
    )

    def __init__(self, beam: Beam) -> None:
        super().__init__(beam)
        self.middle: Expr | None = None  # Of a symmetrical beam.
        self.tangents: dict[int, Tangent] = {}  # By the number of releases to the left.

    def further_stations(self) -> list[Expr]:
        with suppress(Undecidable):
            if self.is_symmetrical():
                self.middle = tidy((self.beam.start + self.beam.end) / 2)
        return [] if self.middle is None else [self.middle]

    def is_symmetrical(self) -> bool:
        """On two simple supports that stay still, with a diagram that is its own mirror image."""
        beam = self.beam
        supports = self.structure.supports
        if len(supports) != 2:
            return False
        if any(support.resists_rotation or self.imposed("dv", support) is not NOTHING for support in supports):
            return False
        first, last = (beam.places[support.joint] for support in supports)
        if tidy(first + last - beam.start - beam.end) != 0:
            return False
        curvature = self.curvature()
        return curvature.combined(curvature.mirrored().scaled(-ONE)).vanishes

    def record_conditions(self) -> None:
        work, beam = self.work, self.beam
        work.step(
            "Mohr's theorems",
            "Between two points, the slope changes by the area of the $M/EI$ diagram. And a point B lies above the "
            "tangent at A by $t_{B/A}$, the moment about B of the area between them: each area times the distance "
            "from its centroid to B.",
        )
        parts: dict[int, list[BeamSection]] = {}
        for section in (BeamSection(x, side) for x in beam.places.values() for side in (0, -1, 1)):
            parts.setdefault(len(beam.passed(section)), []).append(section)
        self.tangents = {part: self.choose_tangent(sections) for part, sections in parts.items()}
        solve_in_turn(work, [*self.support_conditions(), *self.continuity()], self.unknowns)

    def choose_tangent(self, sections: list[BeamSection]) -> Tangent:
        """Where most is known: the middle of a symmetrical beam, a fixed support, or any support."""
        work, beam = self.work, self.beam
        if self.middle is not None:
            name = self.name_of(self.middle)
            work.say(f"The beam and its diagram are symmetrical, so the tangent at the middle, {name}, is level.")
            return Tangent(self.middle, NOTHING, self.new_unknown("dv", name))
        section = max(sections, key=self.known_at)
        joint = beam.joint_at[section.x]
        place = next((str(end) for end in self.structure.ends_at[joint] if beam.beside(end) == section), joint)
        values = {}
        for name in WORDS:
            held = self.imposed(name, self.support_at(section))
            values[name] = self.new_unknown(name, place) if held is None else beam.rigidity * held
        words = f"Measure from the tangent at {joint}"
        if beam.releases:
            first, last = beam.joint_at[sections[0].x], beam.joint_at[sections[-1].x]
            words = f"From {first} to {last}, measure from the tangent at {joint}"
        if values["theta"] is NOTHING:
            words += ", which stays level"
        work.say(f"{words}.")
        return Tangent(section.x, values["theta"], values["dv"])

    def support_at(self, section: BeamSection) -> Support | None:
        return self.structure.support_at.get(self.beam.joint_at[section.x]) if section.side == 0 else None

    def known_at(self, section: BeamSection) -> tuple[bool, bool, bool]:
        """A known slope counts most, then a known deflection, and then being on a joint."""
        support = self.support_at(section)
        return self.imposed("theta", support) is not None, holds_up(support), section.side == 0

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

    def formula(self, name: str, section: BeamSection) -> Term:
        tangent = self.tangents[len(self.beam.passed(section))]
        side = self.beam.ordering.compare(section.x, tangent.x)
        areas = self.between(section.x, tangent.x) if side < 0 else self.between(tangent.x, section.x)
        if name == "dv":
            deviation = self.deviation(section.x, tangent, moment_about(areas, section.x, side))
            return tangent.dv + tangent.theta * (section.x - tangent.x) - deviation
        area = total_area(areas)
        if len(areas) > 1 and tangent.theta is not NOTHING:
            area = Bracket((area,))
        return tangent.theta - area if side > 0 else tangent.theta + area

    def deviation(self, place: Expr, tangent: Tangent, formula: Term) -> Term:
        """EI t, whose line is written when it is first used."""
        if formula is NOTHING:
            return formula
        here, there = self.name_of(place), self.name_of(tangent.x)
        name = f"t_{here}_{there}"
        if name not in self.work:
            label = f'EI" "t_{{{here}/{there}}}'
            reason = "" if place in self.beam.joint_at else self.work.prose(f"{here} is at $x$ = {{}}", place)
            self.work.let(name, formula.where(self.found), SCALED["dv"], label=label, reason=reason, when_used=True)
        return self.work[name]


def objection(problem: Problem[Structure]) -> str | None:
    return objection_to_beam(problem.subject)


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_curve(problem, work, MomentArea)


METHOD = Method("Moment area", objection, solve, reference_solution)
