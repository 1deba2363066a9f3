"""The moment-area method: Mohr's two theorems, worked from a tangent."""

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
from tutor.model.structure import Structure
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
        beam, supports = self.beam, self.structure.supports
        still = all(self.imposed("dv", support) is NOTHING and not support.resists_rotation for support in supports)
        if (
            still
            and len(supports) == 2
            and tidy(sum(beam.places[s.joint] for s in supports) - beam.start - beam.end) == 0
        ):
            with suppress(Undecidable):
                curvature = self.curvature()
                if curvature.combined(curvature.mirrored().scaled(-ONE)).vanishes:
                    self.middle = tidy((beam.start + beam.end) / 2)
        return [] if self.middle is None else [self.middle]

    def record_conditions(self) -> None:
        work, beam = self.work, self.beam
        work.step(
            "Mohr's theorems",
            "Between two points, the slope changes by the area of the $M/EI$ diagram. And a point B lies above the "
            "tangent at A by $t_{B/A}$, the moment about B of the area between them: each area times the distance "
            "from its centroid to B.",
        )
        sections = [BeamSection(x, side) for x in beam.places.values() for side in (0, -1, 1)]
        for part in dict.fromkeys(len(beam.passed(section)) for section in sections):
            self.tangents[part] = self.choose_tangent([s for s in sections if len(beam.passed(s)) == part])
        solve_in_turn(work, [*self.support_conditions(), *self.continuity()], self.unknowns)

    def choose_tangent(self, sections: list[BeamSection]) -> Tangent:
        """Where most is known: the middle of a symmetrical beam, a fixed support, or any support."""
        work, beam = self.work, self.beam
        if self.middle is not None:
            name = self.name_of(self.middle)
            work.say(f"The beam and its diagram are symmetrical, so the tangent at the middle, {name}, is level.")
            return Tangent(self.middle, NOTHING, self.new_unknown("dv", name))
        supports = {s: self.structure.support_at.get(beam.joint_at[s.x]) if s.side == 0 else None for s in sections}
        section = max(
            sections, key=lambda s: (self.imposed("theta", supports[s]) is not None, holds_up(supports[s]), s.side == 0)
        )
        joint = beam.joint_at[section.x]
        ends = (str(end) for end in self.structure.ends_at[joint] if beam.beside(end) == section)
        values = []
        for name in WORDS:
            held = self.imposed(name, supports[section])
            values.append(self.new_unknown(name, next(ends, joint)) if held is None else beam.rigidity * held)
        first, last = (beam.joint_at[sections[index].x] for index in (0, -1))
        lead = f"From {first} to {last}, measure" if beam.releases else "Measure"
        work.say(f"{lead} from the tangent at {joint}{', which stays level' * (values[0] is NOTHING)}.")
        return Tangent(section.x, *values)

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
        areas = self.between(*(tangent.x, section.x)[:: side or 1])
        if name == "theta":
            area = Bracket((total_area(areas),)) if areas[1:] and tangent.theta is not NOTHING else total_area(areas)
            return tangent.theta - area if side > 0 else tangent.theta + area
        deviation = moment_about(areas, section.x, side)
        if deviation is not NOTHING:
            here, there = self.name_of(section.x), self.name_of(tangent.x)
            key, label = f"t_{here}_{there}", f'EI" "t_{{{here}/{there}}}'
            reason = "" if section.x in self.beam.joint_at else self.work.prose(f"{here} is at $x$ = {{}}", section.x)
            deviation = self.work.get(key) or self.work.let(
                key, deviation.where(self.found), SCALED["dv"], label=label, reason=reason, when_used=True
            )
        return tangent.dv + tangent.theta * (section.x - tangent.x) - deviation


def objection(problem: Problem[Structure]) -> str | None:
    return objection_to_beam(problem.subject)


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_curve(problem, work, MomentArea)


METHOD = Method("Moment area", objection, solve, reference_solution)
