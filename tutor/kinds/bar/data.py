"""A bar's data under their symbols, in the units of the page, and the lines that both methods share."""

from collections.abc import Collection
from dataclasses import replace

from sympy import Expr, pi

from tutor.algebra.exact import ZERO
from tutor.kinds.bar.model import AtNode, Bar, Element
from tutor.kinds.bar.names import Names
from tutor.kinds.bar.quantities import QUANTITIES, bar_quantity
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.sections import Section
from tutor.model.units import AREA, DEFLECTION, FORCE, LENGTH, STIFFNESS, STRESS, UNIT_WEIGHT, Dimension
from tutor.steps.sections.millimetres import Page, page_for
from tutor.working.detail import EVERY_LEVEL
from tutor.working.naming import RIGHTWARD, TENSION
from tutor.working.recorder import Working
from tutor.working.records import Paragraph
from tutor.working.terms import NOTHING, Number, Term, Value, add_up, as_a_decimal, named

_KEYS = {"L": "length", "l": "length", "γ": "unit_weight", "α": "alpha", "ΔT": "temperature"}


def on_the_page(problem: Problem[Bar], work: Working, unused: Collection[str] = ()) -> tuple[Bar, Working]:
    """A bar in numbers is worked in N and mm. So is one whose only symbols are `unused`."""
    page = page_for(problem, work, always=True, unused=unused)
    bar = problem.subject

    def converted(each: AtNode, dimension: Dimension) -> AtNode:
        return AtNode(each.node, page.value(each.size, dimension))

    bar = replace(
        bar,
        elements=tuple(_converted(element, page) for element in bar.elements),
        loads=tuple(converted(load, FORCE) for load in bar.loads),
        moved=tuple(converted(each, LENGTH) for each in bar.moved),
        gap=converted(bar.gap, LENGTH) if bar.gap else None,
    )
    return bar, page.work


def _converted(element: Element, page: Page) -> Element:
    return replace(
        element,
        length=page.value(element.length, LENGTH),
        A=page.value(element.A, AREA),
        E=page.value(element.E, STRESS),
        unit_weight=page.value(element.unit_weight, UNIT_WEIGHT),
        section=page.section(element.section) if element.section else None,
        k=None if element.k is None else page.value(element.k, STIFFNESS),
    )


def decimal_if_numeric(value: Value, power: int = 0) -> Value:
    return as_a_decimal(value, power) if value.value.is_number else value


def _area_of(section: Section, mark: str) -> Term:
    """`mark` is the subscript of its sizes."""
    letters = {"d": "D", "inner": "d"} if section.shape == "tube" else {"b": "b", "d": "d"}
    sizes = [named(letters[name] + mark, size) for name, size in section.sizes]
    match section.shape:
        case "circle":
            return pi * sizes[0] ** 2 / 4
        case "tube":
            return pi * (sizes[0] ** 2 - sizes[1] ** 2) / 4
        case "square":
            return sizes[0] ** 2
    return sizes[0] * sizes[1]


class BarData:
    def __init__(self, bar: Bar, work: Working, names: Names) -> None:
        self.bar = bar
        self.work = work
        self.names = names

    def element(self, number: int) -> Element:
        return self.bar.elements[number - 1]

    def size(self, letter: str, number: int) -> Value:
        """The L, A, E, α or ΔT of an element. It has a subscript, unless every element has the same."""
        key = _KEYS.get(letter, letter)
        size: Expr = getattr(self.element(number), key)
        is_shared = len({getattr(each, key) for each in self.bar.elements if not each.is_spring}) == 1
        value = named(letter if is_shared and letter != "k" else f"{letter}_{number}", size)
        if letter == "A" and (area := self.work.get(self._area_name(number))):
            value = replace(value, sources=area.inputs)
        return decimal_if_numeric(value)

    def _area_name(self, number: int) -> str:
        return "area" if len({each.section for each in self.bar.elements}) == 1 else f"area_{number}"

    def force(self, number: int) -> Value:
        return self.work[bar_quantity("force", number)]

    def weight(self, number: int) -> Term:
        return self.work.get(f"W_{number}") or NOTHING

    def record_areas(self) -> None:
        self.work.step("Areas")
        for number in self.bar.numbers:
            section, name = self.element(number).section, self._area_name(number)
            if section and name not in self.work:
                formula = _area_of(section, name.removeprefix("area"))
                self.work.let(name, formula, AREA, label=self.size("A", number).label)

    def record_weight(self, number: int, length: str = "L") -> Value:
        weight = self.size("γ", number) * self.size("A", number) * self.size(length, number)
        return self.work.let(f"W_{number}", weight, FORCE, reason=f"Weight of {self.names.part(number)}")

    def record_totals(self, asked: Collection[Quantity]) -> None:
        """What belongs to the whole bar, once its forces are known."""
        for quantity in asked:
            if quantity.name == "U":
                self._record_energy()
            elif quantity.name in ("max", "min"):
                self._record_extreme(quantity)

    def _record_energy(self) -> None:
        self.work.step("Strain energy", "Add the energy stored in each part.")
        shares = []
        for number in self.bar.numbers:
            force = self.force(number)
            if self.element(number).is_spring:
                shares.append(force**2 / (2 * self.size("k", number)))
                continue
            L, A, E = (self.size(letter, number) for letter in "LAE")
            shares.append(force**2 * L / (2 * A * E))
            if self.element(number).unit_weight != 0:
                shares.append(self.weight(number) ** 2 * L / (24 * A * E))
        if self.bar.has_weight:
            self.work.say("Self-weight makes the force vary about its middle value, which adds $W^2L/24AE$.")
        QUANTITIES.let(self.work, "U", add_up(shares))

    def _record_extreme(self, quantity: Quantity) -> None:
        work = self.work
        is_maximum = quantity.name == "max"
        candidates: list[tuple[Term, str]] = []
        for number, element in enumerate(self.bar.elements, start=1):
            part = self.names.part(number)
            if element.unit_weight != 0:
                for node, half in ((element.start, self.weight(number) / 2), (element.end, -self.weight(number) / 2)):
                    stress = (self.force(number) + half) / self.size("A", number)
                    candidates.append((stress, f"In {part}, at {self.names.point(node)}"))
            elif not element.is_spring:
                candidates.append((work[bar_quantity("stress", number)], f"In {part}"))
        values = [stress.value if is_maximum else -stress.value for stress, _ in candidates]
        stress, where = candidates[work.ordering.greatest(values)]
        compared = Number(ZERO, add_up(each for each, _ in candidates).inputs)
        work.step("Maximum stress" if is_maximum else "Minimum stress")
        work.let(quantity, stress + compared, label=f"σ_{quantity.name}", reason=where, sense=TENSION)

    def record_gap_test(self, reach: Value, closes: bool) -> None:
        """`reach` is the displacement of the gap's node, if there were no stop."""
        assert self.bar.gap is not None
        point = self.names.point(self.bar.gap.node)
        gap = (self.bar.gap.size, DEFLECTION)
        if closes:
            text = self.work.prose(
                f"This is more than the gap of {{}}. So the gap closes, and the stop holds {point}.", gap
            )
        else:
            text = self.work.prose("The gap of {} does not close, so the stop carries no force.", gap)
        with self.work.only(*EVERY_LEVEL):
            self.work.add(Paragraph(text), reach.inputs)

    def record_open_gap(self) -> None:
        assert self.bar.gap is not None
        self.record_gap_test(self.work[bar_quantity("u", self.bar.gap.node)], closes=False)
        self.work.keep(bar_quantity("R", self.bar.gap.node), 0, label=f"R_{self.names.mark(self.bar.gap.node)}")

    def record_reaction(self, node: int, formula: Term, reason: str = "") -> None:
        """A bar with no support has none to show."""
        label, reason = f"R_{self.names.mark(node)}", reason or f"Equilibrium of {self.names.point(node)}"
        quantity = bar_quantity("R", node)
        self.work.let(quantity, formula, label=label, reason=reason, sense=RIGHTWARD, when_used=self.bar.is_free)
