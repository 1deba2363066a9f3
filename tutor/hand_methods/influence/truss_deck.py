"""Influence lines for a truss, whose deck passes its load to the panel points."""

from functools import cached_property
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, X, substitute, tidy
from tutor.errors import ProblemError, listed
from tutor.hand_methods.influence.deck import load_range
from tutor.hand_methods.influence.effects import quote, solved_apart
from tutor.hand_methods.influence.lines import Line, Placed, line_of, per_load
from tutor.hand_methods.influence.structure_deck import StructureDeck
from tutor.hand_methods.influence.truss_cuts import Cut, cut_through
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
from tutor.steps.sums import opposite_of, times
from tutor.working.equations import solve_in_turn
from tutor.working.naming import label_of
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.terms import Number, Term, Value, add_up, term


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
        self._quoted = False

    def prepare(self) -> None:
        work = self.work
        places = self.structure.places
        work.step(
            "Reactions to a unit load",
            f"The deck rests on {listed(self.joints)}. A load between two panel points is shared between them, so "
            "every influence line is straight from one panel point to the next.",
        )
        if len(self.holds) != 3:
            return
        sizes = {(support.joint, held): _line_unknown(support, held) for support, held in self.holds}
        forces = [Resultant(size, held, places[joint]) for (joint, held), size in sizes.items()]
        whole = FreeBody([*forces, MovingUnitLoad()], holds=[Hold(joint, held) for joint, held in sizes])
        work.say("Put a unit load on the deck at $x$.")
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
            equation = self.work.let(f"IL_{quantity.key}_part1", formula, label=label_of(quantity), symbols=False)
            return line_of(quantity, [(self.start, self.end, equation)], self.ordering)
        member = self.structure.member(quantity.end) if quantity.end else None
        cut = cut_through(self.structure, member) if member and self._is_simple else None
        return self._joined(quantity, self._by_cut(quantity, cut) if cut else self._by_solving(quantity))

    def _by_cut(self, quantity: Quantity, cut: Cut) -> list[Term]:
        side = [joint for joint in self.structure.places if joint in cut.joints]
        part = f"joint {side[0]}" if len(side) == 1 else f"the part that holds {listed(side)}"
        tension: Term | Prose = Number(cut.pull) * Value(label_of(Quantity("F")), ONE)
        if cut.pull**2 == 1:
            tension = prose("$F$" if cut.pull == 1 else "$−F$")
        members = listed(member.name for member in cut.members)
        self.work.say(
            f"Cut {members}, and balance {part}. {{}} A tension $F$ counts as {{}} there.",
            self._equation_words(cut),
            tension,
        )
        return [self._ordinate(quantity, joint, self._tension(cut, joint)) for joint in self.joints]

    def _tension(self, cut: Cut, loaded: str) -> Term:
        """In the wanted member, with the unit load at one panel point."""
        places = self.structure.places
        terms = []
        for (joint, held), line in self.reactions.items():
            if joint in cut.joints and line.value != 0:
                size = Value(line.label, substitute(line.value, {X: places[loaded].x}), sources=(line.name,))
                terms.append(times(size, cut.share(places[joint], held)))
        if loaded in cut.joints:
            terms.append(term(cut.share(places[loaded], DOWN)))
        if self.ordering.sample(cut.pull) < 0:
            return add_up(terms) / term(-cut.pull)
        return opposite_of(add_up(terms)) / term(cut.pull)

    def _equation_words(self, cut: Cut) -> Prose:
        if cut.centre is not None:
            name = next((joint for joint, place in self.structure.places.items() if not place - cut.centre), None)
            point = Prose((name,)) if name else prose("({}, {})", cut.centre.x, cut.centre.y)
            return prose("Take clockwise moments about {}, where the other two meet.", point)
        if way := {UP: "upward", RIGHT: "to the right"}.get(cut.direction):
            return prose(f"Resolve {way}.")
        if len(cut.members) > 1:
            return prose(f"Resolve square to {cut.members[1].name}.")
        return prose("Resolve along it.")

    def _by_solving(self, quantity: Quantity) -> list[Term]:
        work = self.work
        solutions = [solved_apart(self, self.structure.under(JointForce(j, ONE)), quantity) for j in self.joints]
        values = [solution.answers[0].value.value for solution in solutions]
        first = next((index for index, value in enumerate(values) if value != 0), 0)
        work.say("No single equation gives this, so solve the truss for a unit load at each panel point in turn.")
        if not self._quoted:
            work.say(f"Here is the working for {self.joints[first]}. The others go the same way.")
            quote(work, solutions[first])
            work.heading("The ordinates")
        self._quoted = True
        return [self._ordinate(quantity, joint, term(value)) for joint, value in zip(self.joints, values, strict=True)]

    def _ordinate(self, quantity: Quantity, joint: str, formula: Term) -> Value:
        name = f"IL_{quantity.key}_at_{joint}"
        return self.work.let(
            name, formula, per_load(quantity), label=label_of(quantity), reason=f"Unit load at {joint}"
        )

    def _joined(self, quantity: Quantity, ordinates: list[Term]) -> Line:
        self.work.say("Join the ordinates with straight lines.")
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
            equation = self.work.let(name, line, per_load(quantity), label=label_of(quantity), reason=reason)
            parts.append((start, end, equation))
        return line_of(quantity, parts, self.ordering)

    def reading(self, quantity: Quantity) -> str:
        if quantity.name in ("dv", "dh"):
            return "By Maxwell's theorem, this is how far the deck sinks under a unit force along that movement."
        what = "cut the member and shorten it" if quantity.name == "F" else "free the support and move it"
        return f"Müller-Breslau: {what} by one unit. The deck rises by these ordinates."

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
