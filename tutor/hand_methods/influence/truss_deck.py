"""Influence lines for a truss, whose deck passes its load to the panel points."""

from collections.abc import Iterable
from functools import cached_property

from sympy import Expr

from tutor.algebra.exact import ONE, tidy
from tutor.errors import listed
from tutor.hand_methods.influence.deck import KnownOrdinate
from tutor.hand_methods.influence.lines import Line, line_of
from tutor.hand_methods.influence.panel_deck import PanelDeck
from tutor.hand_methods.influence.quoting import quote, solved_apart
from tutor.hand_methods.influence.standard_lines import over_support
from tutor.hand_methods.influence.truss_cuts import cut_through
from tutor.hand_methods.influence.truss_joints import joint_balance, record_by_joint
from tutor.hand_methods.influence.truss_ordinates import joined
from tutor.hand_methods.influence.truss_sections import TrussSection
from tutor.hand_methods.influence.words import state
from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.loads import JointForce
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import Member, Structure, Support
from tutor.questions.moving_loads import deck_joints
from tutor.steps.free_body import FreeBody, Hold, Resultant
from tutor.steps.joint_forces import reaction_unknown
from tutor.steps.load_shapes import MovingUnitLoad
from tutor.steps.reaction_equations import reaction_equations
from tutor.steps.statics.free_parts import redundancy
from tutor.steps.sums import times
from tutor.working.detail import EXAM, FULL
from tutor.working.equations import solve_in_turn
from tutor.working.naming import label_of
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.terms import Number, Term, Value, add_up, distance, sqrt, term


def _line_unknown(support: Support, held: Vector) -> Unknown:
    """A reaction under the unit load: written with its usual symbol, but under a name of its own."""
    reaction = reaction_unknown(support, held)
    key = reaction.target.key if isinstance(reaction.target, Quantity) else reaction.target
    return unknown(f"IL_{key}", symbol=reaction.value.name)


class TrussDeck(PanelDeck):
    def __init__(self, problem: Problem[Structure], work: Working) -> None:
        super().__init__(problem, work, deck_joints(problem))
        self.holds = [(support, held) for support in self.structure.supports for held in support.holds[::-1]]
        self.reactions: dict[tuple[str, Vector], Value] = {}  # Left empty unless statics gives them.
        self.sections: dict[frozenset[Member], str] = {}  # The number of each that has been drawn.
        self.centres: dict[Vector, str] = {}  # The name of each moment centre that is not a joint.
        self._angles: dict[Expr, str] = {}
        self._has_quoted = False

    def prepare(self) -> None:
        work = self.work
        places = self.structure.places
        work.step("Reactions to a unit load")
        work.say(
            "The load reaches the truss only at the panel points {}. So every influence line is straight from one "
            "panel point to the next.",
            listed(self.joints),
        )
        if len(self.holds) != 3:
            return
        sizes = {(support.joint, held): _line_unknown(support, held) for support, held in self.holds}
        forces = [Resultant(size, held, places[joint]) for (joint, held), size in sizes.items()]
        whole = FreeBody([*forces, MovingUnitLoad()], holds=[Hold(joint, held) for joint, held in sizes])
        with work.if_needed():
            state(work, "Put a unit load at {}.", self.where_x_is())
            solve_in_turn(work, reaction_equations(self.structure, [whole]), list(sizes.values()))
        self.reactions = {hold: work[size.target] for hold, size in sizes.items()}

    def usual(self) -> list[Quantity]:
        """The reactions, and the members of the panel at midspan."""
        sample = self.ordering.sample
        panel = max((len(self.stations) - 1) // 2, 1)
        centre = sample(self.stations[panel - 1] + self.stations[panel]) / 2
        found = [of_joint("V", support.joint) for support, held in self.holds if held.y != 0]
        for member in self.structure.members:
            if (sample(member.start.place.x) < centre) != (sample(member.end.place.x) < centre):
                found.append(of_end("F", member.ends[0]))
        return found

    def has_line(self, quantity: Quantity) -> bool:
        return quantity.name == "F" or (quantity.name in ("V", "H", "dv", "dh") and quantity.joint is not None)

    @cached_property
    def _is_simple(self) -> bool:
        return bool(self.reactions) and redundancy(self.structure) == 0

    def derive(self, quantity: Quantity) -> Line:
        if quantity.name in ("V", "H") and self.reactions:
            axis = UP if quantity.name == "V" else RIGHT
            parts = [(size, held.dot(axis)) for (at, held), size in self.reactions.items() if at == quantity.joint]
            formula = add_up(times(size, share) for size, share in parts if share != 0)
            with self.work.if_needed():
                equation = self.work.let(f"IL_{quantity.key}_part1", formula, label=label_of(quantity), symbols=False)
            return line_of(quantity, [(self.start, self.end, equation)], self.ordering)
        member = self.structure.member(quantity.end) if quantity.end else None
        cut = cut_through(self.structure, member) if member and self._is_simple else None
        if cut is None:
            if member and self._is_simple and (balance := joint_balance(self.structure, member, self.joints)):
                return joined(self, quantity, record_by_joint(self, balance), None, only_peaks=True)
            return joined(self, quantity, self._by_solving(quantity), None)
        section = TrussSection(self, cut)
        return joined(self, quantity, {joint: section.tension(joint) for joint in self.joints}, section)

    def _projections(self, member: Member) -> tuple[Expr, Expr]:
        run, rise = (
            tidy(-side) if self.ordering.sample(side) < 0 else side for side in (member.chord.x, member.chord.y)
        )
        return run, rise

    def angle_of(self, member: Member) -> str:
        """Members of the same slope share a symbol."""
        run, rise = self._projections(member)
        if (slope := tidy(rise / run)) not in self._angles:
            self._angles[slope] = self.symbols.fresh("θ")
        return self._angles[slope]

    def slope_ratio(self, member: Member, function: str) -> Value:
        """The sine or the cosine of a member's slope."""
        run, rise = self._projections(member)
        name = f"{function}_{member.name}"
        ratio = distance(run if function == "cos" else rise) / sqrt(Number(run) ** 2 + Number(rise) ** 2)
        label = f'"{function} "{self.angle_of(member)}'
        return self.work.get(name) or self.work.let(name, ratio, label=label, reason=f"Slope of {member.name}")

    def known_ordinates(self, line: Line) -> Iterable[KnownOrdinate]:
        joint = line.quantity.joint
        if line.quantity.name == "V" and joint in self.joints:
            return [over_support(self.structure.places[joint].x)]
        return ()

    def _by_solving(self, quantity: Quantity) -> dict[str, Term]:
        work = self.work
        solutions = [solved_apart(self, self.structure.under(JointForce(j, ONE)), quantity) for j in self.joints]
        values = [solution.answers[0].value.value for solution in solutions]
        largest = max(range(len(values)), key=lambda index: abs(self.ordering.sample(values[index])))
        state(work, "No single equation gives this. So solve the truss for a unit load at each panel point in turn.")
        if not self._has_quoted:
            with work.only(EXAM, FULL):
                work.say(f"Here is the working for {self.joints[largest]}. The others are found in the same way.")
                quote(self, solutions[largest], for_other_loads=True)
                work.heading("The ordinates")
        self._has_quoted = True
        return {joint: term(value) for joint, value in zip(self.joints, values, strict=True)}

    def reading(self, quantity: Quantity) -> str:
        if quantity.name in ("dv", "dh"):
            return "By Maxwell's theorem, this is the deflected shape of the deck under a unit force at that joint."
        what = "cut the member and shorten it" if quantity.name == "F" else "remove the support and move that joint"
        return f"Müller-Breslau's principle: {what} by one unit. The deck takes the shape of the influence line."
