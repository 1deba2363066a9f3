"""The lines that the portal and cantilever methods share. Each is the equilibrium of a joint, or of half a member.

Signs: end moments are clockwise, and axial forces F are tensile. A column's shear Q resists the lateral load, and a
beam's shear V lifts the joint on its windward side.
"""

from collections.abc import Iterable
from contextlib import AbstractContextManager, nullcontext

from tutor.hand_methods.lateral.building import Building, FloorJoint, Storey
from tutor.hand_methods.lateral.figures import joint_free_bodies, with_hinges
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, of_end
from tutor.model.structure import End, Structure
from tutor.model.units import FORCE, MOMENT
from tutor.notation.markup import EQUALS, row
from tutor.steps.sums import positives_first
from tutor.working.naming import CLOCKWISE, label_of
from tutor.working.recorder import Working
from tutor.working.terms import NOTHING, Term, Value, add_up, distance


class Sheet:
    def __init__(self, work: Working, problem: Problem[Structure]) -> None:
        self.work = work
        self.structure = problem.subject
        self.building = Building(self.structure)
        self.wants_whole_frame = not problem.find or any(quantity.of for quantity in problem.find)

    def if_needed(self) -> AbstractContextManager[None]:
        """A diagram or a maximum needs every line. Otherwise only those that lead to the answer are shown."""
        return nullcontext() if self.wants_whole_frame else self.work.if_needed()

    def shear_name(self, end: End) -> str:
        member = self.structure.member(end)
        return f"{'Q' if member.chord.x == 0 else 'V'}_{member.name}"

    def axial_quantity(self, end: End) -> Quantity:
        return of_end("F", self.structure.member(end).ends[0])

    def shear(self, end: End | None) -> Term:
        return NOTHING if end is None else self.work[self.shear_name(end)]

    def axial(self, end: End | None) -> Term:
        return NOTHING if end is None else self.work[self.axial_quantity(end)]

    def moment(self, end: End | None) -> Term:
        return NOTHING if end is None else self.work[of_end("M", end)]

    def with_the_wind(self, formula: Term) -> Term:
        """What is clockwise under a load to the right is anticlockwise under a load to the left."""
        return formula if self.building.wind > 0 else -formula

    def hinge_depth(self, storey: Storey) -> Term:
        """From the floor down to the hinges of the storey's columns."""
        height = distance(storey.height)
        return height if storey.is_pinned else height / 2

    def record_assumptions(self, own: str) -> None:
        work, storeys = self.work, self.building.storeys
        hinges = "Assume a hinge (a point of contraflexure) at the middle of every beam and every column."
        if storeys[-1].is_pinned:
            hinges = "Assume a hinge (a point of contraflexure) at the middle of every beam. The feet are real hinges."
            if storeys[1:]:
                hinges += " Above the ground storey, assume a hinge at the middle of every column."
        windward = "left" if self.building.wind > 0 else "right"
        work.step("Assumptions", f"{hinges} {own} The windward side is the {windward}.")
        work.idea(f"{hinges} {own}")
        work.explain("These assumptions make the frame statically determinate, so the stiffnesses are not needed.")
        work.figure("The assumed hinges", lambda: with_hinges(self.building, work.units))

    def draw_joints(self) -> None:
        """For the equations of the joints, which follow it."""
        caption = "Free bodies of the joints, cut at the hinges. Each force is drawn in its positive direction"
        self.work.figure(caption, lambda: joint_free_bodies(self.building, self.shear, self.axial, by_name=True))

    def storey_heading(self, storey: Storey) -> None:
        if self.building.storeys[1:]:
            self.work.heading(f"Storey {storey.number}")

    def let_shear(self, end: End, formula: Term, reason: str = "") -> Value:
        letter, name = self.shear_name(end).split("_", 1)
        return self.work.let(self.shear_name(end), formula, FORCE, label=f"{letter}_{{{name}}}", reason=reason)

    def let_axial(self, end: End, formula: Term, reason: str = "") -> Value:
        return self.work.let(self.axial_quantity(end), positives_first(formula), reason=reason)

    def let_moments(self, end: End, formula: Term, reason: str = "") -> None:
        """With a hinge at its middle, a member has equal moments at its two ends. They share one line."""
        work = self.work
        near, far = of_end("M", end), of_end("M", end.opposite)
        if self.structure.turns_freely_at(end.far):
            work.let(near, formula, reason=reason)
            work.let(far, 0, reason=f"Hinged at {end.far}")
            return
        with work.together():
            work.show(row(label_of(near), EQUALS, label_of(far)), formula, MOMENT, reason)
            work.keep(far, work.keep(near, formula, sense=CLOCKWISE))

    def balance_joint(self, end: End, others: Iterable[End | None]) -> None:
        """The end moments at a joint add up to zero."""
        self.let_moments(end, -add_up(map(self.moment, others)), f"Joint {end.near}")

    def record_beam_thrusts(self) -> None:
        why = "Use $ΣH = 0$ at each joint. The shear $Q$ acts against the wind below a joint, and with it above."
        self.work.step("Axial forces in the beams", why)
        for storey in self.building.storeys:
            for joint in storey.joints:
                if joint.ahead:
                    self.let_axial(joint.ahead, self._horizontal_forces(joint), f"Joint {joint.name}")

    def _horizontal_forces(self, joint: FloorJoint) -> Term:
        load = distance(self.building.load_at(joint.name))
        return self.axial(joint.behind) + self.shear(joint.below) - self.shear(joint.above) - load
