"""Influence lines for a truss, whose deck passes its load to the panel points."""

from collections.abc import Iterable
from contextlib import nullcontext
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, X, tidy
from tutor.errors import ProblemError, listed
from tutor.hand_methods.influence.deck import KnownOrdinate, load_range
from tutor.hand_methods.influence.key_ordinates import key_at
from tutor.hand_methods.influence.lines import Line, Placed, corners, line_of, per_load, spanning
from tutor.hand_methods.influence.quoting import quote, solved_apart
from tutor.hand_methods.influence.standard_lines import over_support
from tutor.hand_methods.influence.structure_deck import StructureDeck
from tutor.hand_methods.influence.truss_cuts import cut_through
from tutor.hand_methods.influence.truss_sections import TrussSection
from tutor.hand_methods.influence.words import state
from tutor.mechanics.span_loads import Force, Strip
from tutor.model.geometry import DOWN, RIGHT, UP, Vector
from tutor.model.loads import JointForce, Load
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import Structure, Support
from tutor.steps.free_body import FreeBody, Hold, Resultant
from tutor.steps.joint_forces import reaction_unknown
from tutor.steps.load_shapes import MovingUnitLoad
from tutor.steps.reaction_equations import reaction_equations
from tutor.steps.statics.free_parts import redundancy
from tutor.steps.sums import times
from tutor.working.detail import EXAM, FULL
from tutor.working.equations import solve_in_turn
from tutor.working.naming import label_of
from tutor.working.prose import prose
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.terms import Number, Term, Value, add_up, term

_PROPORTIONAL = "While the load stays on one side of the cut, $F$ is proportional to the reaction on the other side."


def _deck_joints(problem: Problem[Structure]) -> list[str]:
    """As named; or else the joints that are level with the first support."""
    if problem.options.deck:
        return list(problem.options.deck)
    places = problem.subject.places
    level = places[problem.subject.supports[0].joint].y
    found = [joint for joint, place in places.items() if place.y == level]
    if len(found) < 2:
        raise ProblemError("The truss needs a deck for the load to stand on.", "Name its joints: deck: [A, B, C]")
    return sorted(found, key=lambda joint: problem.ordering.sample(places[joint].x))


def _line_unknown(support: Support, held: Vector) -> Unknown:
    """A reaction under the unit load: written with its usual symbol, but under a name of its own."""
    reaction = reaction_unknown(support, held)
    key = reaction.target.key if isinstance(reaction.target, Quantity) else reaction.target
    return unknown(f"IL_{key}", symbol=reaction.value.name)


class TrussDeck(StructureDeck):
    def __init__(self, problem: Problem[Structure], work: Working) -> None:
        super().__init__(problem, work, _deck_joints(problem))
        self.holds = [(support, held) for support in self.structure.supports for held in support.holds[::-1]]
        self.reactions: dict[tuple[str, Vector], Value] = {}  # Left empty unless statics gives them.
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
            work.say("Put a unit load at $x$.")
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
            return self._joined(quantity, self._by_solving(quantity), None)
        section = TrussSection(self, cut)
        return self._joined(quantity, [section.tension(joint) for joint in self.joints], section)

    def known_ordinates(self, line: Line) -> Iterable[KnownOrdinate]:
        joint = line.quantity.joint
        if line.quantity.name == "V" and joint in self.joints:
            return [over_support(self.structure.places[joint].x)]
        return ()

    def _by_solving(self, quantity: Quantity) -> list[Term]:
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
        return [term(value) for value in values]

    def _joined(self, quantity: Quantity, formulas: list[Term], section: TrussSection | None) -> Line:
        """Only the ordinates at the corners of the line need be worked."""
        work = self.work
        heights = [formula.value for formula in formulas]
        panels = zip(pairwise(self.stations), pairwise(heights), strict=True)
        slopes = [None, *(tidy((far - near) / (end - start)) for (start, end), (near, far) in panels), None]
        labels = self.symbols.primed_alike(self.ordinate_letter, self.joints)
        ordinates = []
        at_corners = []
        for joint, formula, label, (before, after) in zip(self.joints, formulas, labels, pairwise(slopes), strict=True):
            is_corner = formula.value != 0 and before != after
            reason = section.reason(joint) if section else prose("Unit load at {}", joint)
            with nullcontext() if is_corner or section is None else work.only(FULL):
                if section and is_corner:
                    section.write_equation(joint)
                name = f"IL_{quantity.key}_at_{joint}"
                ordinates.append(work.let(name, formula, per_load(quantity), label=label, reason=reason, symbols=False))
            if is_corner:
                at_corners.append((self.structure.places[joint].x, ordinates[-1]))
        line = self._equations(quantity, ordinates)
        curve = spanning(line.curve)
        if zeros := [self.names[x] for x in corners(curve) if curve.at(x) == 0 and at_corners]:
            if section and len(section.cut.joints) > 1 and self.is_first_time(_PROPORTIONAL):
                work.say(_PROPORTIONAL)
            work.say("The ordinate is zero at {}. Join the ordinates with straight lines.", listed(zeros))
        return replace(line, keys=tuple(key_at(curve, x, False, value) for x, value in at_corners))

    def _equations(self, quantity: Quantity, ordinates: list[Value]) -> Line:
        runs: list[tuple[Expr, Expr, Number]] = []
        for (start, end), (near, far) in zip(pairwise(self.stations), pairwise(ordinates), strict=True):
            straight = tidy(near.value + (far.value - near.value) * (X - start) / (end - start))
            if runs and runs[-1][2].value == straight:
                start = runs.pop()[0]
            runs.append((start, end, Number(straight, (*near.inputs, *far.inputs))))
        parts = []
        for number, (start, end, line) in enumerate(runs, start=1):
            name = f"IL_{quantity.key}_part{number}"
            reason = load_range(start, end)
            with self.work.if_needed():
                equation = self.work.let(name, line, per_load(quantity), label=label_of(quantity), reason=reason)
            parts.append((start, end, equation))
        return line_of(quantity, parts, self.ordering)

    def reading(self, quantity: Quantity) -> str:
        if quantity.name in ("dv", "dh"):
            return "By Maxwell's theorem, this is the deflected shape of the deck under a unit force at that joint."
        what = "cut the member and shorten it" if quantity.name == "F" else "remove the support and move that joint"
        return f"Müller-Breslau's principle: {what} by one unit. The deck takes the shape of the influence line."

    def fixed_loads(self, quantity: Quantity | None) -> tuple[list[Placed], Structure | None]:
        placed = []
        others = []
        for load in self.structure.loads:
            if isinstance(load, JointForce) and load.joint in self.joints and load.force.x == 0:
                placed.append(Placed(Force(self.structure.places[load.joint].x, load.force.dot(DOWN))))
            else:
                others.append(load)
        return placed, self.structure.under(*others) if others else None

    def as_loads(self, placed: Placed) -> list[Load]:
        """Each panel of the deck is a simple span."""
        found: list[Load] = []
        for panel, (start, end) in enumerate(pairwise(self.stations)):
            if carried := self._carried_by(panel, placed):
                size, turning = carried
                far = tidy(turning / (end - start))
                found += [JointForce(self.joints[panel], tidy(size - far)), JointForce(self.joints[panel + 1], far)]
        return found

    def _carried_by(self, panel: int, placed: Placed) -> tuple[Expr, Expr] | None:
        """As much of a load as is on one panel: its force, and its moment about the panel's start."""
        load = placed.load
        less = self.ordering.less
        start, end = self.stations[panel : panel + 2]
        if isinstance(load, Strip):
            if not (less(start, load.end) and less(load.start, end)):
                return None
            first = load.start if less(start, load.start) else start
            last = load.end if less(load.end, end) else end
            size = load.first * (last - first)
            return size, size * ((first + last) / 2 - start)
        if panel != self._panel(load.at, placed.left):
            return None
        if isinstance(load, Force):
            return load.size, load.size * (load.at - start)
        return ZERO, load.size

    def _panel(self, place: Expr, left: bool) -> int:
        """At a panel point, `left` picks the panel before it."""
        inner = self.stations[1:-1]
        less = self.ordering.less
        if left:
            return sum(less(station, place) for station in inner)
        return sum(not less(place, station) for station in inner)
