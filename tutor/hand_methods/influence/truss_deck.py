"""Influence lines for a truss, whose deck passes its load to the panel points."""

from functools import cached_property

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
from tutor.model.structure import Structure
from tutor.steps.applied import times
from tutor.steps.joint_forces import reaction_unknown
from tutor.steps.statics.free_parts import redundancy
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.naming import label_of
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working, unknown
from tutor.working.terms import Bracket, Number, Term, Value, add_up, term, x


def _deck_joints(problem: Problem[Structure]) -> list[str]:
    """As named; or else the joints that are level with the first support."""
    truss = problem.subject
    level = truss.places[truss.supports[0].joint].y
    found = sorted(
        (j for j, p in truss.places.items() if p.y == level), key=lambda j: problem.ordering.sample(truss.places[j].x)
    )
    if not problem.options.deck and len(found) < 2:
        raise ProblemError("The truss needs a deck for the load to stand on.", "Name its joints: deck: [A, B, C]")
    return list(problem.options.deck or found)


class TrussDeck(StructureDeck):
    def __init__(self, problem: Problem[Structure], work: Working) -> None:
        super().__init__(problem, work, _deck_joints(problem))
        self.holds = [(support, held) for support in self.structure.supports for held in support.holds[::-1]]
        self.reactions: dict[tuple[str, Vector], Value] = {}  # Left empty unless statics gives them.
        self._quoted = False

    def prepare(self) -> None:
        work, places = self.work, self.structure.places
        work.step(
            "Reactions to a unit load",
            f"The deck rests on {listed(self.joints)}. A load between two panel points is shared between them, so "
            "every influence line is straight from one panel point to the next.",
        )
        if len(self.holds) != 3:
            return
        names = [reaction_unknown(support, held) for support, held in self.holds]
        sizes = {
            (support.joint, held): unknown(f"IL_{getattr(name.target, 'key', name.target)}", symbol=name.value.name)
            for (support, held), name in zip(self.holds, names, strict=True)
        }
        conditions = [
            Condition(
                add_up(times(size, held.dot(axis)) for (_, held), size in sizes.items() if held.dot(axis) != 0),
                load,
                reason,
            )
            for axis, load, reason in ((UP, 1, "$ΣV = 0$"), (RIGHT, 0, "$ΣH = 0$"))
        ]
        for joint in self.structure.support_at:
            centre = places[joint]
            arms = ((size, (places[at] - centre).turning(held)) for (at, held), size in sizes.items())
            load = x if centre.x == 0 else Bracket((x - centre.x,))
            turning = add_up([*(size * arm for size, arm in arms if arm != 0), load])
            conditions.append(Condition(turning, reason=f"$ΣM_{joint} = 0$"))
        work.say("Put a unit load on the deck at $x$.")
        solve_in_turn(work, conditions, list(sizes.values()))
        self.reactions = {key: work[size.target] for key, size in sizes.items()}

    def usual(self) -> list[Quantity]:
        """The reactions, and the members of the panel at midspan."""
        middle, sample = (len(self.stations) - 1) // 2, self.ordering.sample
        centre = sample(self.stations[max(middle - 1, 0)] + self.stations[max(middle, 1)]) / 2
        crossing = [
            m for m in self.structure.members if (sample(m.start.place.x) < centre) != (sample(m.end.place.x) < centre)
        ]
        lifting = [of_joint("V", support.joint) for support, held in self.holds if held.y != 0]
        return lifting + [of_end("F", member.ends[0]) for member in crossing]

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
        work, places = self.work, self.structure.places
        side = [joint for joint in places if joint in cut.joints]
        work.say(
            f"Cut {listed(member.name for member in cut.members)}, and balance "
            + (f"joint {side[0]}" if len(side) == 1 else f"the part that holds {listed(side)}")
            + ". {} A tension $F$ counts as {} there.",
            self._equation_words(cut),
            Number(cut.pull) * Value(label_of(Quantity("F")), ONE)
            if cut.pull**2 != 1
            else prose("$F$" if cut.pull == 1 else "$−F$"),
        )
        shares = [
            (size, cut.share(places[at], held)) for (at, held), size in self.reactions.items() if at in cut.joints
        ]
        ordinates: list[Term] = []
        for joint in self.joints:
            here = {X: places[joint].x}
            terms = [
                times(Value(size.label, substitute(size.value, here), sources=(size.name,)), share)
                for size, share in shares
                if share != 0 and size.value != 0
            ]
            terms += [term(cut.share(places[joint], DOWN))] * (joint in cut.joints)
            negative = self.ordering.sample(cut.pull) < 0
            formula = add_up(terms if negative else [-each for each in terms]) / term(
                -cut.pull if negative else cut.pull
            )
            ordinates.append(self._ordinate(quantity, joint, formula))
        return ordinates

    def _equation_words(self, cut: Cut) -> Prose:
        if cut.centre is None:
            way = {UP: "upward", RIGHT: "to the right"}.get(cut.direction)
            return prose(f"Resolve {way or (f'square to {cut.members[1].name}' if cut.members[1:] else 'along it')}.")
        name = next((joint for joint, place in self.structure.places.items() if not place - cut.centre), None)
        point = Prose((name,)) if name else prose("({}, {})", cut.centre.x, cut.centre.y)
        return prose("Take clockwise moments about {}, where the other two meet.", point)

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
        for index, (start, end) in enumerate(zip(self.stations, self.stations[1:], strict=False)):
            near, far = ordinates[index : index + 2]
            line = tidy(near.value + (far.value - near.value) * (X - start) / (end - start))
            start = runs.pop()[0] if runs and runs[-1][2].value == line else start
            runs.append((start, end, Number(line, (*near.inputs, *far.inputs))))
        parts = [
            (
                start,
                end,
                self.work.let(
                    f"IL_{quantity.key}_part{n}",
                    line,
                    per_load(quantity),
                    label=label_of(quantity),
                    reason=load_range(start, end),
                ),
            )
            for n, (start, end, line) in enumerate(runs, start=1)
        ]
        return line_of(quantity, parts, self.ordering)

    def reading(self, quantity: Quantity) -> str:
        if quantity.name in ("dv", "dh"):
            return "By Maxwell's theorem, this is how far the deck sinks under a unit force along that movement."
        what = "cut the member and shorten it" if quantity.name == "F" else "free the support and move it"
        return f"Müller-Breslau: {what} by one unit. The deck rises by these ordinates."

    def fixed_loads(self, quantity: Quantity | None) -> tuple[list[Placed], Structure | None]:
        placed, others = [], []
        for load in self.structure.loads:
            if isinstance(load, JointForce) and load.joint in self.joints and load.force.x == 0:
                placed.append(Placed(Force(self.structure.places[load.joint].x, load.force.dot(DOWN))))
            else:
                others.append(load)
        return placed, self.structure.under(*others) if others else None

    def as_loads(self, placed: Placed) -> list[Load]:
        """Each panel of the deck is a simple span."""
        load, less, found = placed.load, self.ordering.less, []
        for index, (start, end) in enumerate(zip(self.stations, self.stations[1:], strict=False)):
            if isinstance(load, Strip):
                if not (less(start, load.end) and less(load.start, end)):
                    continue
                first, last = load.start if less(start, load.start) else start, load.end if less(load.end, end) else end
                size = load.first * (last - first)
                turning = size * ((first + last) / 2 - start)
            elif index != self._panel(load.at, placed.left):
                continue
            else:
                size, turning = (
                    (load.size, load.size * (load.at - start)) if isinstance(load, Force) else (ZERO, load.size)
                )
            far = tidy(turning / (end - start))
            found += [JointForce(self.joints[index], tidy(size - far)), JointForce(self.joints[index + 1], far)]
        return list(found)

    def _panel(self, place: Expr, left: bool) -> int:
        return sum(self.ordering.compare(place, station) >= left for station in self.stations[1:-1])
