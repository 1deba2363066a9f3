"""Influence lines for a frame, with the load on its beam.

1. Solve the frame with a unit load on each member of the deck in turn, at a distance that is kept as a symbol.
2. For a section of the deck, take the forces on the part of the frame to its left.
"""

from dataclasses import replace
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, X, substitute, symbol, tidy
from tutor.errors import ProblemError
from tutor.hand_methods.choice import objection_to
from tutor.hand_methods.influence.deck import Balance, DeckSection, load_range
from tutor.hand_methods.influence.lines import Line, Placed, line_of, moved, per_load
from tutor.hand_methods.influence.quoting import copy_working, in_fixed_loads
from tutor.hand_methods.influence.required_position import compared
from tutor.hand_methods.influence.structure_deck import StructureDeck
from tutor.hand_methods.influence.words import state
from tutor.hand_methods.solving import work_to_the_answer
from tutor.mechanics.measuring import section_of, viewing_sign
from tutor.mechanics.span_loads import Force, LocalLoad, Strip, transverse
from tutor.model.geometry import DOWN
from tutor.model.loads import Couple, JointForce, Load, PointLoad, SpreadLoad
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, of_joint
from tutor.model.structure import End, Member, Structure, Support
from tutor.model.units import LENGTH
from tutor.notation.markup import Markup
from tutor.questions.moving_loads import deck_joints, free_letter
from tutor.sketch.influence import Backdrop, unit_load_on_frame
from tutor.steps.statics.free_parts import redundancy
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Number, Value


class FrameDeck(StructureDeck):
    finds_absolute_maxima = False
    shows_every_equation = True

    def __init__(self, problem: Problem[Structure], work: Working) -> None:
        super().__init__(problem, work, deck_joints(problem))
        self.run = [End(*pair) for pair in pairwise(self.joints)]  # The members of the deck, from left to right.
        self.members = [self.structure.member(end) for end in self.run]

    def where_x_is(self) -> Prose:
        origin = next((joint for joint in (*self.joints, *self.structure.places) if self._x_of(joint) == 0), None)
        return prose("a horizontal distance $x$ from {}", origin) if origin else prose("$x$")

    def _x_of(self, joint: str) -> Expr:
        return self.structure.places[joint].x

    def usual(self) -> list[Quantity]:
        return [reaction for support in self.structure.supports for reaction in _reactions_at(support)]

    def has_line(self, quantity: Quantity) -> bool:
        if quantity.joint:
            return quantity in self.usual() or quantity.name in ("dv", "dh", "theta")
        if quantity.end is None or (quantity.at is None and quantity.name not in ("M", "F", "theta")):
            return False
        member = self.structure.member(quantity.end)
        if member not in self.members or quantity.name in ("M", "theta") or self.section(quantity):
            return True
        return quantity.name in ("F", "AF") and member.chord.y == 0

    def section(self, quantity: Quantity) -> DeckSection | None:
        if quantity.name not in ("BM", "SF") or quantity.end is None or quantity.at is None:
            return None
        member, distance, left = section_of(self.structure, quantity)
        if member not in self.members:
            return None
        is_before = distance != 0 and (left or distance == member.length)  # Going from the member's first joint.
        is_rightward = member.ends[0] in self.run
        sign = viewing_sign(self.structure, quantity) * (1 if is_rightward or quantity.name == "SF" else -1)
        return DeckSection(quantity.name, tidy(member.point(distance).x), is_before == is_rightward, sign)

    def _member_at(self, x: Expr, left: bool) -> End:
        return self.run[sum(self.ordering.compare(x, station) >= left for station in self.stations[1:-1])]

    def balances(self, section: DeckSection) -> list[Balance]:
        end = self._member_at(section.x, section.left)
        way = self.structure.member(end).toward(end)
        start = self.structure.places[end.near]
        height = start.y + (section.x - start.x) * way.y / way.x
        shares = []
        for support in self._supports_behind(end):
            at = self.structure.places[support.joint]
            factors = {"V": way.x, "H": -way.y, "M": ZERO}
            if section.name == "BM":
                factors = {"V": section.x - at.x, "H": at.y - height, "M": ONE}
            shares += [(reaction, tidy(factors[reaction.name])) for reaction in _reactions_at(support)]
        acting = tuple((reaction, factor) for reaction, factor in shares if factor != 0)
        return [Balance(acting, None if section.name == "BM" else way.x)]

    def _supports_behind(self, cut: End) -> list[Support]:
        part = [cut.near]
        for joint in part:
            part += [end.far for end in self.structure.ends_at[joint] if end != cut and end.far not in part]
        if cut.far in part:
            raise ProblemError(
                f"{cut} is part of a closed loop, so the reactions do not give the forces at a section of it.",
                f"Ask for the influence line of an end moment, such as M_{cut}.",
            )
        return [support for support in self.structure.supports if support.joint in part]

    def _needed(self) -> list[Quantity]:
        """What the frame must be solved for."""
        moving = self.problem.options.moving
        asked = [each.of or each for each in self.problem.find] or self.usual()
        needed = []
        for quantity in filter(self.has_line, [*asked, *(compared(moving) if moving else ())]):
            if section := self.section(quantity):
                needed += [base for balance in self.balances(section) for base, _ in balance.shares]
            else:
                needed.append(replace(quantity, text="", typed=""))
        return list(dict.fromkeys(needed))

    def prepare(self) -> None:
        needed = self._needed()
        parts: dict[Quantity, list[tuple[Expr, Expr, Value]]] = {quantity: [] for quantity in needed}
        for number, end in enumerate(self.run if needed else (), start=1):
            for quantity, equation in zip(needed, self._record_portion(number, end, needed), strict=True):
                parts[quantity].append((self._x_of(end.near), self._x_of(end.far), equation))
        self.lines = {quantity: line_of(quantity, parts[quantity], self.ordering) for quantity in needed}

    def _record_portion(self, number: int, end: End, needed: list[Quantity]) -> list[Value]:
        """The equation of each line, while the load is on one member."""
        work = self.work
        first, last = self._x_of(end.near), self._x_of(end.far)
        # The force method has a use of its own for x. A symbol is also taken to be positive.
        keeps_x = redundancy(self.structure) != 1 and self.ordering.sample(first) >= 0
        letters = (symbol(letter) for letter in ("xcdu" if keeps_x else "acdu"))
        place = next(letter for letter in letters if letter not in self.problem.symbols)
        origin = ZERO if place.name == "x" else first
        solution = self._solved_with_load(end, tidy(origin + place), needed)
        work.step(f"Unit load on {end}")
        if place.name == "x":
            state(
                work, "Put a unit load on {}, at {}, so that {}.", str(end), self.where_x_is(), load_range(first, last)
            )
        else:
            state(work, "Put a unit load on {}, at a horizontal distance {} from {}.", str(end), place, end.near)
        work.figure(
            f"The unit load on {end}", lambda: unit_load_on_frame(self.structure, work.units, end, origin, place)
        )
        copy_working(self, solution, with_figures=number == 1 and redundancy(self.structure) > 0)
        if place.name != "x":
            work.heading("The equations of the influence lines" if needed[1:] else "The equation of the influence line")
            state(work, "With the load at {}, put {} = {}.", self.where_x_is(), place, tidy(X - origin))
        values = {answer.quantity: answer.value.value for answer in solution.answers}
        equations = []
        for quantity in needed:
            name, label = f"IL_{quantity.key}_part{number}", self.line_label(quantity)
            equation = Number(substitute(values[quantity], {place: X - origin}))
            if place.name == "x":
                equations.append(work.keep(name, equation, per_load(quantity), label))
            else:
                equations.append(
                    work.let(name, equation, per_load(quantity), label=label, reason=load_range(first, last))
                )
        return equations

    def _solved_with_load(self, end: End, x: Expr, needed: list[Quantity]) -> WorkedSolution:
        member = self.structure.member(end)
        ordering = self.ordering.assuming(x - self._x_of(end.near), self._x_of(end.far) - x)
        loaded = replace(self.structure, loads=(PointLoad(member.name, _along(member, x), ONE),), ordering=ordering)
        problem = replace(in_fixed_loads(self, loaded, *needed), ordering=ordering)
        by_forces = redundancy(loaded) == 1 and objection_to("consistent-deformation", problem) is None
        return work_to_the_answer(problem, "consistent-deformation" if by_forces else None)

    def derive(self, quantity: Quantity) -> Line:
        section = self.section(quantity)
        assert section is not None and quantity.end is not None
        if section.x not in self.names:
            name = self.name_of(section.x)
            state(self.work, "Call the section {}. It is {} from {}.", name, (quantity.at, LENGTH), quantity.end.near)
        self.work.say("Take the forces on the part of the frame to the left of the section.")
        return self.section_line(quantity, section)

    def name_of(self, place: Expr) -> str:
        """The copied working may give the first free letters to the place of the unit load."""
        return self.names.setdefault(place, free_letter(self.problem, [*self.names.values(), *"CDEGJ"]))

    def joint_at(self, quantity: Quantity) -> str | None:
        assert quantity.end is not None
        return {ZERO: quantity.end.near, self.structure.member(quantity.end).length: quantity.end.far}.get(quantity.at)

    def label(self, quantity: Quantity, word: str = "", letter: str = "") -> Markup:
        section = self.section(quantity)
        if section and section.x in self.names and section.sign > 0:
            is_left = section.left and section.name == "SF" and section.x != self.end
            quantity = Quantity(section.name, quantity.dimension, at=section.x, left=is_left)
        return super().label(quantity, word, letter)

    def line_label(self, quantity: Quantity) -> Markup:
        return self.label(quantity) if self.section(quantity) else super().line_label(quantity)

    def level_at(self, place: Expr) -> float:
        member = self.structure.member(self._member_at(place, left=False))
        return self.ordering.sample(member.point(_along(member, place)).y)

    def marked(self, quantity: Quantity) -> Backdrop:
        return super().marked(quantity) if self.section(quantity) else self.backdrop()

    def backdrop(self) -> Backdrop:
        return replace(super().backdrop(), is_through=False)

    def reading(self, quantity: Quantity) -> str:
        if quantity.name in ("dv", "dh", "theta"):
            return "By Maxwell's theorem, this is the deflected shape of the beam under a unit load at that place."
        return (
            "Müller-Breslau's principle: release this force or moment, and give the frame a unit displacement there. "
            "The vertical displacement of the beam has the shape of the influence line."
        )

    def fixed_loads(self, quantity: Quantity | None) -> tuple[list[Placed], Structure | None]:
        section = self.section(quantity) if quantity else None
        level = [end for end in self.run if end == self.structure.member(end).ends[0]]
        starts = {str(end): self._x_of(end.near) for end in level if self.structure.member(end).chord.y == 0}
        on_line: list[LocalLoad] = []
        others = []
        for load in self.structure.loads:
            if isinstance(load, JointForce) and load.joint in self.joints and load.force.x == 0:
                on_line.append(Force(self._x_of(load.joint), load.force.dot(DOWN)))
            elif isinstance(load, PointLoad | SpreadLoad) and load.member in starts and load.direction.x == 0:
                parts = transverse(self.structure.under(load), self.structure.member(load.member))
                on_line += [moved(part, starts[load.member]) for part in parts]
            else:
                others.append(load)
        placed = [Placed(load, left=bool(section and not section.left)) for load in on_line]
        return placed, self.structure.under(*others) if others else None

    def as_loads(self, placed: Placed) -> list[Load]:
        load = placed.load
        if not isinstance(load, Strip):
            member = self.structure.member(self._member_at(load.at, placed.left))
            return [(PointLoad if isinstance(load, Force) else Couple)(member.name, _along(member, load.at), load.size)]
        first, last = self._member_at(load.start, left=False), self._member_at(load.end, left=True)
        loads: list[Load] = []
        for end in self.run[self.run.index(first) : self.run.index(last) + 1]:
            member = self.structure.member(end)
            edges = (
                load.start if end == first else self._x_of(end.near),
                load.end if end == last else self._x_of(end.far),
            )
            near, far = (_along(member, x) for x in (edges if end == member.ends[0] else edges[::-1]))
            loads.append(SpreadLoad(member.name, near, far, load.first, load.last, per_horizontal=True))
        return loads


def _along(member: Member, x: Expr) -> Expr:
    """The distance from its first joint."""
    return tidy((x - member.start.place.x) / member.along.x)


def _reactions_at(support: Support) -> list[Quantity]:
    acting = {
        "V": any(held.y != 0 for held in support.holds),
        "H": any(held.x != 0 for held in support.holds),
        "M": support.resists_rotation,
    }
    return [of_joint(name, support.joint) for name, acts in acting.items() if acts]
