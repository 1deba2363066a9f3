"""What a structure must provide for loads to roll across it."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import Any

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ONE, ZERO, X, substitute, tidy, total
from tutor.algebra.functions import Function, add
from tutor.algebra.polynomials import Polynomial
from tutor.errors import ProblemError
from tutor.hand_methods.influence.lines import Line, Placed, line_of, per_load
from tutor.hand_methods.influence.page import Page
from tutor.mechanics.span_loads import Force, Strip
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE
from tutor.notation.expressions import working_form
from tutor.notation.markup import Name, Operator, row
from tutor.sketch.influence import Backdrop
from tutor.steps.sums import times
from tutor.working.naming import Sense
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Working
from tutor.working.terms import Bracket, Number, Term, add_up, distance, named, term, x

ALONG = {"BM": "bending moment", "SF": "shear force", "N": "normal thrust", "V": "vertical shear"}
_A_FORCE = Quantity("V", FORCE)


@dataclass(frozen=True)
class DeckSection:
    """BM, SF or N at x. An end moment is `sign` times one of these."""

    name: str
    x: Expr
    left: bool = False
    sign: int = 1


@dataclass(frozen=True)
class Balance:
    """A force or moment at a section, from one side of it. Factors are in terms of the section's x."""

    shares: tuple[tuple[Quantity, Expr], ...]  # The reactions on that side, each with its factor.
    shear: Expr | None  # The factor on upward forces left of the section; None if their moment is what counts.
    side: int = 1  # −1 for the right side.
    portion: Expr = ONE  # Of each load, where several girders share it.

    def of_unit_load(self, section: Expr) -> Term:
        """What a unit load at x adds, when it is on this side."""
        if self.shear is not None:
            return term(-self.side * self.portion * substitute(self.shear, {X: section}))
        return -times(Bracket((term(section) - x if self.side > 0 else x - section,)), self.portion)


@dataclass(frozen=True)
class KnownOrdinate:
    """An ordinate by a standard result, or by one equation of statics."""

    x: Expr
    left: bool
    formula: Term
    remark: Prose = Prose()  # It follows "Unit load at C".
    in_symbols: bool = True
    rule: str = ""  # A sentence that gives the standard result.


class Deck(Page, ABC):
    """`stations` run from one end of it to the other, by way of every place where the structure changes."""

    finds_absolute_maxima = True
    shows_every_equation = False  # Of a section's line, even those that no answer rests on.

    def __init__(self, problem: Problem[Any], work: Working, joints: Mapping[Expr, str]) -> None:
        super().__init__(problem, work, joints)
        self.ordering = problem.ordering
        self.start = self.stations[0]
        self.end = self.stations[-1]
        self.lines: dict[Quantity, Line] = {}
        self.wanted: list[Quantity] = []  # Those whose lines the question needs.

    @abstractmethod
    def prepare(self) -> None:
        """Record the lines that the others are built from."""

    @abstractmethod
    def derive(self, quantity: Quantity) -> Line:
        """Record the line for a quantity that `has_line`."""

    @abstractmethod
    def has_line(self, quantity: Quantity) -> bool: ...

    @abstractmethod
    def reading(self, quantity: Quantity) -> str:
        """The line as a deflected shape, by Müller-Breslau's principle."""

    @abstractmethod
    def fixed_loads(self, quantity: Quantity | None) -> tuple[list[Placed], Any]:
        """The loads that can be read off the line; and the subject under the others, if there are any."""

    @abstractmethod
    def measure(self, quantity: Quantity, loads: Sequence[Placed] | None) -> Expr:
        """By the reference solver, under these loads alone; or with None, under the problem's own."""

    @abstractmethod
    def diagram(self, name: str, loads: Sequence[Placed] | None) -> Curve:
        """The same for BM, SF or N all along the deck."""

    @abstractmethod
    def backdrop(self) -> Backdrop: ...

    @abstractmethod
    def usual(self) -> list[Quantity]:
        """The lines that a question would ask for."""

    @property
    def is_by_table(self) -> bool:
        """Whether the lines are worked together in one table of ordinates, and not each by its equations."""
        return False

    @property
    def has_loaded_panels(self) -> bool:
        """Whether a fixed load stands on a deck that passes it to panel points."""
        return False

    def record_table(self) -> None:
        """For a deck that `is_by_table`."""
        return

    def is_read_as_a_shape(self, quantity: Quantity) -> bool:
        """Whether its `reading` is how the line is found, and not only a remark on it."""
        return False

    def restated(self, quantity: Quantity) -> Quantity:
        """The same thing, named so that it has an influence line."""
        return quantity

    def at_a_section(self, quantity: Quantity) -> Quantity:
        """The same thing, named so that another method can find it."""
        return quantity

    def require_possible(self, quantity: Quantity, value: Expr) -> None:
        """Refuse a value that the lines give, but the structure cannot have."""
        return

    def meaning(self, quantity: Quantity) -> tuple[str, Sense | None]:
        """Its words and its directions, where they are not those of a beam."""
        return "", None

    def joint_at(self, quantity: Quantity) -> str | None:
        """For a section of a named member, the joint that it is beside, if the deck calls it by that name."""
        return None

    def simple_span(self, place: Expr) -> tuple[Expr, Expr] | None:
        """The ends of the simply supported span that holds a section, if it is in one."""
        return None

    def section(self, quantity: Quantity) -> DeckSection | None:
        if quantity.name not in ALONG or quantity.at is None:
            return None
        left = quantity.at != self.start and (quantity.left or quantity.at == self.end)
        return DeckSection(quantity.name, quantity.at, left)

    def balances(self, section: DeckSection) -> list[Balance]:
        """From the left, and from the right too if that is as easy."""
        raise ProblemError(f"A {self.problem.kind} has no {section.name}.")

    def known_ordinates(self, line: Line) -> Iterable[KnownOrdinate]:
        return ()

    def multiple_of(self, quantity: Quantity) -> tuple[Quantity, Term] | None:
        """Another quantity and a factor, if this one is always that multiple of it."""
        return None

    def record_geometry(self, section: DeckSection) -> tuple[str, ...]:
        """Say how the value at a section is made up. Returns the names of the measurements that it needs."""
        return ()

    def level_at(self, place: Expr) -> float:
        """Where a section is marked in a figure."""
        return 0.0

    def marked(self, quantity: Quantity) -> Backdrop:
        """The structure, with the section that a line is for."""
        backdrop = self.backdrop()
        section = self.section(quantity)
        place = section.x if section else quantity.at
        if place not in self.names or place in self.stations:
            return backdrop
        return backdrop.with_section(place, self.level_at(place), self.names[place])

    def line(self, quantity: Quantity) -> Line:
        if quantity not in self.lines:
            self.lines[quantity] = self.derive(quantity)
        return self.lines[quantity]

    def section_line(self, quantity: Quantity, section: DeckSection) -> Line:
        work = self.work
        parts = []
        measured = Number(ZERO, self.record_geometry(section))
        balances = self.balances(section)
        with nullcontext() if self.shows_every_equation else work.if_needed():
            if len(balances) > 1:
                work.say("For each position of the unit load, take the forces on the simpler side of the section.")
            for number, (start, end, balance, loaded) in enumerate(self._stretches(section), start=1):
                terms = [
                    reaction_times(self.equation(base, start), substitute(factor, {X: section.x}), section)
                    for base, factor in balance.shares
                ]
                if loaded:
                    terms.append(balance.of_unit_load(section.x))
                reason = load_range(start, end)
                if len(balances) > 1:
                    reason += ", left side" if balance.side > 0 else ", right side"
                equation = work.let(
                    f"IL_{quantity.key}_part{number}",
                    times(add_up(terms), tidy(section.sign)) + measured,
                    per_load(quantity),
                    label=self.line_label(quantity),
                    reason=reason,
                    when_used=start == end,
                )
                parts.append((start, end, equation if start != end else named("y", equation.value)))
        return line_of(quantity, parts, self.ordering)

    def section_curve(self, section: DeckSection) -> Curve:
        """The same line, with nothing written."""
        pieces = []
        for start, end, balance, loaded in self._stretches(section):
            function: Function = Polynomial.read(balance.of_unit_load(section.x).value if loaded else ZERO)
            for base, factor in balance.shares:
                share = self.lines[base].curve.piece_at(start).function
                function = add(function, share.scaled(substitute(factor, {X: section.x})))
            pieces.append(Piece(start, end, function))
        return Curve(tuple(pieces), self.ordering)

    def _stretches(self, section: DeckSection) -> list[tuple[Expr, Expr, Balance, bool]]:
        """Each with the side that has least on it, and whether the unit load is on that side."""
        balances = self.balances(section)
        curves = [self.lines[base].curve for balance in balances for base, _ in balance.shares]
        places = self.ordering.sorted([self.start, self.end, section.x, *(p.end for c in curves for p in c.pieces)])
        cut = next(index for index, place in enumerate(places) if self.ordering.compare(place, section.x) == 0)
        found = []
        for side, run in ((1, places[: cut + 1]), (-1, places[cut:])):
            if len(run) == 1:
                run = [run[0], run[0]]  # Beside an end of the deck, a stretch of no length.
            balance = simplest(balances, side)
            found += [(start, end, balance, balance.side == side) for start, end in pairwise(run)]
        return found

    def equation(self, base: Quantity, start: Expr) -> Term:
        line = self.lines[base]
        index = line.curve.pieces.index(line.curve.piece_at(start))
        return self.work[line.sources[index]]

    def solved(self, quantity: Quantity, loads: Sequence[Placed], with_fixed: bool = True) -> Expr:
        """The independent check: the loads put in place, and the structure solved directly."""
        parts = []
        if loads:
            parts.append(self.measure(quantity, loads))
        if with_fixed:
            parts.append(self.measure(quantity, None))
        if section := self.section(quantity):
            parts += [self._crossing(section, placed) for placed in loads]
        return total(parts)

    def _crossing(self, section: DeckSection, placed: Placed) -> Expr:
        """The reference takes a load at the section to lie on one set side. This moves it to its own side."""
        load = placed.load
        if isinstance(load, Strip) or self.ordering.known_sign(load.at - section.x) != 0:
            return ZERO
        is_left = placed.is_left_of(section.x, self.ordering)
        if is_left != section.left:
            return ZERO
        balance = self.balances(section)[0]
        jump = ZERO
        if isinstance(load, Force) and balance.shear is not None:
            jump = -substitute(balance.shear, {X: section.x})
        elif not isinstance(load, Force) and balance.shear is None:
            jump = ONE
        way = 1 if is_left else -1
        return section.sign * way * jump * balance.portion * load.size


def reaction_times(reaction: Term, factor: Expr, section: DeckSection) -> Term:
    """A lever arm of 1 is written; the factor 1 on a support moment or in a shear force is not."""
    is_arm = section.name == "BM" and getattr(reaction, "dimension", None) == per_load(_A_FORCE)
    return reaction * distance(factor) if is_arm else times(reaction, factor)


def simplest(balances: Sequence[Balance], loaded_side: int) -> Balance:
    return min(balances, key=partial(_labour, loaded_side=loaded_side))


def _labour(balance: Balance, loaded_side: int) -> float:
    """The unit load's own term is more trouble to write than a reaction's."""
    if balance.side == loaded_side:
        return len(balance.shares) + 1.5
    return len(balance.shares)


def load_range(start: Expr, end: Expr) -> Prose:
    return prose("{}", row(working_form(start), Operator("≤"), Name("x"), Operator("≤"), working_form(end)))
