"""The conjugate-beam method: slopes and deflections as the shears and moments of a beam loaded with M/EI.

    θ = V′/EI      δ = M′/EI      where V′ and M′ are the conjugate beam's shear and moment under the M diagram

θ is clockwise and δ downward. A sagging area presses down on the conjugate beam.

1. Find the reactions; or, in an indeterminate beam, write them in terms of the redundants.
2. Split the M/EI diagram into standard shapes.
3. Support the conjugate beam so that it has shear where the real one can turn, and moment where it can deflect.
4. Balance the conjugate beam, which gives its reactions and any redundants.
5. Cut it wherever a slope or a deflection is wanted.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from sympy import Expr

from tutor.errors import listed
from tutor.hand_methods.elastic_curve.area_curve import AreaCurve
from tutor.hand_methods.elastic_curve.areas import moment_about, total_area
from tutor.hand_methods.elastic_curve.axis import Axis
from tutor.hand_methods.elastic_curve.conditions import solve_conditions
from tutor.hand_methods.elastic_curve.curve import WORDS
from tutor.hand_methods.elastic_curve.slopes_and_deflections import solve_by_curve
from tutor.hand_methods.elastic_curve.zero_slope import GrowingDiagram, Part
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas
from tutor.sketch.shapes import Arrow, Dot, Shape, Stroke, SupportMark
from tutor.steps.exact_reference import reference_solution
from tutor.steps.whole_beam.beam import SCALED, Beam, BeamSection, Release, holds_up
from tutor.steps.whole_beam.objections import objection_to_beam
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.method import Method
from tutor.working.prose import Prose
from tutor.working.recorder import Working, unknown
from tutor.working.terms import NOTHING, Term, Value, add_up, distance

# By whether the real beam is held against deflection, and against turning: what it has, and what its conjugate has.
_AT_AN_END = {(True, False): ("Simple support", "Simple support"), (True, True): ("Fixed end", "Free end"),
              (False, False): ("Free end", "Fixed end"), (False, True): ("Guided end", "Guided end")}  # fmt: skip
_WITHIN = {(True, False): ("Inner support", "Hinge"), (True, True): ("Fixed support", "Complete cut"),
           (False, True): ("Guided support", "Shear release")}  # fmt: skip
_RELEASES = {"theta": ("Hinge", "Inner support"), "dv": ("Shear release", "Guided support")}
_LETTERS = {"theta": "R′", "dv": "M′"}


@dataclass(frozen=True)
class Change:
    joint: str
    real: str
    conjugate: str


class ConjugateBeam(AreaCurve):
    labels = {"theta": "V′", "dv": "M′"}
    slope_label = "V′"
    idea = (
        "Load the conjugate beam with $M/EI$. Its shear $V′$ gives the slope, and its moment $M′$ the deflection. "
        "The common factor $1/EI$ is put in at the end."
    )
    advice = (
        "The slope is the shear force in the conjugate beam, and the deflection is its bending moment. Find its "
        "shear force $V′$ and bending moment $M′$ from the forces on one side, and put back the factor $1/EI$."
    )
    draws_diagram = False

    def __init__(self, beam: Beam, asked: Sequence[Quantity]) -> None:
        super().__init__(beam, asked)
        self.at_start: dict[str, Term] = {}  # The upward force and the clockwise couple at the left-hand end.
        self.at_releases: dict[Release, Term] = {}
        self.at_end: Value | None = None  # The upward reaction at a simply supported right-hand end, once it is known.

    def record_conditions(self) -> None:
        work = self.work
        self.name_reactions()
        self.record_conjugate()
        if not self.unknowns:
            return
        work.step("Equilibrium of the conjugate beam")
        conditions = list(self.support_conditions())
        if self.half is not None:
            conditions.append(self.condition("theta", self.half, NOTHING))
        with work.if_needed():
            has_reactions = len(self.unknowns) > len(self.redundants)
            work.say(
                "Each area acts at its centroid." + (" A reaction $R′$ is positive upward." if has_reactions else "")
            )
            imposed = [self.imposed(name, support) for support in self.structure.supports for name in WORDS]
            if any(movement not in (None, NOTHING) for movement in imposed):
                work.say("Where a real support moves, $V′$ or $M′$ is $EI$ times that displacement.")
            solve_conditions(work, conditions, self.unknowns)
        self.record_last_reaction()

    def record_last_reaction(self) -> None:
        beam = self.beam
        last = beam.joint_at[beam.end]
        support = self.structure.support_at.get(last)
        is_simple = self.imposed("dv", support) is NOTHING and self.imposed("theta", support) is None
        if not is_simple or beam.releases or self.redundants or self.half is not None:
            return
        formula = total_area(self.between(beam.start, beam.end)) - self.at_start["theta"].where(self.found)
        with self.work.if_needed():
            self.at_end = self.work.let(
                f"conjugate_R_{last}", formula, SCALED["theta"], label=f"R′_{{{last}}}", reason="$ΣV = 0$"
            )

    def is_from_the_right(self, x: Expr) -> bool:
        """Whether that side has fewer areas. A point of zero slope was found from the left, and stays so."""
        if self.at_end is None or x in self.roots:
            return False
        return self.areas.count_between(x, self.beam.end) < self.areas.count_between(self.beam.start, x)

    def at(self, x: Expr) -> Prose:
        return super().at(x) + ", from the right" if self.is_from_the_right(x) else super().at(x)

    def record_conjugate(self) -> None:
        work = self.work
        work.step("The conjugate beam")
        work.explain("It must have a shear wherever the real beam has a slope, and a moment wherever that deflects.")
        changes = self.changes()
        joints: dict[tuple[str, str], list[str]] = {}
        for change in changes:
            joints.setdefault((change.real.lower(), change.conjugate.lower()), []).append(change.joint)
        sentences = []
        for (real, conjugate), names in joints.items():
            outcome = "stays as it is" if real == conjugate else f"becomes {_with_article(conjugate)}"
            sentences.append(f"At {listed(names)}, the {real} {outcome}.")
        with work.only(BRIEF, EXAM, FULL):
            work.say(" ".join(sentences))
            work.say(
                "A sagging (+) area of the $M/EI$ diagram is a downward load on it, and a hogging (−) area upward."
            )
        marks = [mark for change in changes for mark in self.marks_for(change)]
        self.record_parts("The conjugate beam, loaded with the $M/EI$ diagram", marks)

    def from_level_point(self, diagram: GrowingDiagram, parts: Sequence[Part], root: Value) -> tuple[Term, str]:
        axis = diagram.axis
        shear = self.beside_origin("theta", axis)
        from_end = [self.beside_origin("dv", axis), (-shear if axis.is_reversed else shear) * distance(root.value)]
        from_loads = [-area.size * shape.mirrored.centroid_of(root.value) for shape, area in parts]
        side = "right" if axis.is_reversed else "left"
        return add_up([*from_end, *from_loads]), f"At {self.beam.name_of(axis.x_at(root.value))}, from the {side}"

    def beside_origin(self, name: str, axis: Axis) -> Term:
        """The shear beside the right-hand support is its reaction."""
        if name == "theta" and axis.origin == self.beam.end and self.at_end is not None:
            return -self.at_end
        return super().beside_origin(name, axis)

    def unscaled(self, name: str, scaled: Value) -> tuple[Term, str]:
        return scaled / self.beam.rigidity, ""

    def name_reactions(self) -> None:
        beam = self.beam
        first = beam.joint_at[beam.start]
        for name in WORDS:
            held = self.imposed(name, self.structure.support_at.get(first))
            self.at_start[name] = self.reaction(name, first) if held is None else beam.rigidity * held
        places = [beam.start, *(release.after.x for release in beam.releases)]
        for release in beam.releases:
            shared = places.count(release.after.x) > 1
            self.at_releases[release] = self.reaction(release.jumps, str(release.end) if shared else release.end.near)

    def reaction(self, name: str, place: str) -> Term:
        letter = _LETTERS[name]
        self.unknowns.append(unknown(f"conjugate_{letter[0]}_{place}", SCALED[name], f"{letter}_{place}"))
        return self.unknowns[-1]

    def condition_reason(self, name: str, x: Expr, still: bool) -> str:
        point = self.beam.name_of(x)
        if name == "theta" and x == self.half:
            return f"By symmetry, no shear at midspan {point}"
        if still and name == "dv":
            is_hinge = x not in (self.beam.start, self.beam.end)
            return f"Left of the hinge, $ΣM_{{{point}}} = 0$" if is_hinge else f"$ΣM_{{{point}}} = 0$"
        action = "shear" if name == "theta" else "moment"
        return f"No {action} at {point}" if still else f"The {action} at {point}"

    def changes(self) -> list[Change]:
        beam = self.beam
        found = []
        for joint, x in beam.places.items():
            support = self.structure.support_at.get(joint)
            table = _AT_AN_END if x in (beam.start, beam.end) else _WITHIN
            pairs = [table.get((holds_up(support), support is not None and support.resists_rotation))]
            pairs += [_RELEASES[release.jumps] for release in beam.releases if release.after.x == x]
            found += [Change(joint, *pair) for pair in pairs if pair]
        return found

    def marks_for(self, change: Change) -> list[Shape]:
        beam = self.beam
        canvas = Canvas(self.work.units, beam.ordering)
        x = beam.places[change.joint]
        at = (canvas.size(x), 0.0)
        beyond = (-1.0 if x == beam.start else 1.0, 0.0)
        reach = canvas.size(beam.end - beam.start) / 45
        break_ = [Stroke([(at[0] + gap, -reach), (at[0] + gap, reach)], "bar") for gap in (-reach / 4, reach / 4)]
        marks: dict[str, list[Shape]] = {
            "Simple support": [SupportMark(at, "pin" if x == beam.start else "roller")],
            "Inner support": [SupportMark(at, "roller")],
            "Fixed end": [SupportMark(at, "fixed", beyond)],
            "Guided end": [SupportMark(at, "guided", beyond)],
            "Guided support": [SupportMark(at, "guided", beyond)],
            "Hinge": [Dot(at, "hinge")],
            "Free end": [],
        }
        found = marks.get(change.conjugate, [*break_])
        is_used = change.conjugate == "Fixed end" and x == beam.start
        if is_used or change.conjugate in ("Simple support", "Inner support"):
            found.append(Arrow(at, (0, 1), maths(f"R′_{{{change.joint}}}"), "reaction", gap=18, length=24))
        return found

    def direct_formula(self, name: str, section: BeamSection) -> Term:
        beam = self.beam
        if self.at_end is not None and self.is_from_the_right(section.x):
            beyond = self.between(section.x, beam.end)
            if name == "theta":
                return total_area(beyond) - self.at_end
            moments = (-moment_about([area], section.x, -1) for area in beyond)
            return add_up([self.at_end * distance(beam.end - section.x), *moments])
        areas = self.between(beam.start, section.x)
        actions = [(kind, beam.start, size) for kind, size in self.at_start.items()]
        actions += [(release.jumps, release.after.x, self.at_releases[release]) for release in beam.passed(section)]
        if name == "theta":
            return add_up([*(size for kind, _, size in actions if kind == "theta"), *(-area.size for area in areas)])
        turning = (size if kind == "dv" else size * distance(section.x - x) for kind, x, size in actions)
        return add_up([*turning, *(-moment_about([area], section.x) for area in areas)])


def _with_article(noun: str) -> str:
    return f"an {noun}" if noun[0] in "aeiou" else f"a {noun}"


def objection(problem: Problem[Structure]) -> str | None:
    return objection_to_beam(problem.subject)


def solve(problem: Problem[Structure], work: Working) -> None:
    solve_by_curve(problem, work, ConjugateBeam)


METHOD = Method("Conjugate beam", objection, solve, reference_solution)
