"""Quantities that are made from others, such as a ratio. The method finds the parts, and they are combined here."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

from sympy import Expr, Integer, pi

from tutor.algebra.exact import is_zero, same, tidy
from tutor.algebra.ordering import Ordering
from tutor.errors import SelfCheckError, listed
from tutor.hand_methods.formulas import as_term, index_of_largest, value_of
from tutor.model.problem import Problem
from tutor.model.quantities import Formula, Given, Quantity, leaves_of, plain_quantities
from tutor.model.units import ANGLE, RATIO, ROTATION
from tutor.notation.amounts import customary
from tutor.notation.markup import Name, Script, Word
from tutor.sampling.sampler import Sampler
from tutor.working.checking import Reference
from tutor.working.detail import EVERY_LEVEL
from tutor.working.naming import UPWARD, label_of, sense_of, words_for
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working
from tutor.working.records import Answer, Paragraph
from tutor.working.terms import Number, Term, Value, named
from tutor.working.views import InUnits
from tutor.working.writing import Stage, write

if TYPE_CHECKING:
    from tutor.hand_methods.member_stresses import MemberStresses

_OF_MEMBERS = {"stress": "Stress", "max(stress)": "Maximum stress", "min(stress)": "Maximum stress",
               "max(tau)": "Shear stress", "Zp": "Section required", "Z": "Section required"}  # fmt: skip
_TITLES = {"R": "The whole reaction", "in_unit": "Units", "zero_force_members": "Count of the zero-force members",
           "approach": "Relative displacement", "largest": "The larger value"}  # fmt: skip


def for_a_method(
    problem: Problem[Any], finds_whole: Callable[[Problem[Any], Quantity], bool] | None = None
) -> Problem[Any]:
    plain = plain_quantities(problem.find, partial(finds_whole, problem) if finds_whole else None)
    return problem if plain == problem.find else replace(problem, find=plain)


def record_combinations(work: Working, asked: Sequence[Quantity]) -> None:
    """Turn the method's answers into one answer for each thing asked, however it was spelt."""
    if plain_quantities(asked) != tuple(asked):
        combining = Combining(work, work.answers)
        combining.start_step(asked)
        work.answers[:] = [combining.answer(quantity) for quantity in asked]


class Combining:
    def __init__(
        self, work: Working, found: Sequence[Answer], suffix: str = "", known: Problem[Any] | None = None
    ) -> None:
        """`suffix` goes on the name of each new value. `known` is an inverse problem with its roots in place."""
        self.problem = known or work.problem
        self.work, self.suffix = work, suffix
        self.found = {answer.quantity: answer for answer in found}

    def start_step(self, asked: Sequence[Quantity]) -> None:
        names = {quantity.name for quantity in asked if quantity not in self.found}
        if len(names) > 1:
            names.discard("in_unit")
        combined = [quantity for quantity in asked if quantity not in self.found]
        if combined and all(map(_is_a_ratio, combined)):
            self.work.step("Required ratios" if combined[1:] else "Required ratio")
            return
        if self.work.cases and names != {"in_unit"}:
            self.work.step("Combine the results")
            return
        inner = [each.parts[0] if each.name == "in_unit" else each for each in asked]
        if titles := {_OF_MEMBERS[each.name] for each in inner if each.name in _OF_MEMBERS and each.formula}:
            self.work.step(titles.pop() if len(titles) == 1 else "Stresses")
            return
        self.work.step(_TITLES.get(names.pop(), "Required value") if len(names) == 1 else "Required values")

    def answer(self, quantity: Quantity) -> Answer:
        if quantity not in self.found:
            parts = tuple(map(self.answer, quantity.parts))
            self.found[quantity] = replace(self._combined(quantity, parts), parts=parts)
        answer = self.found[quantity]
        if quantity.name == "BM" and quantity.text != answer.quantity.text:  # The words say where, as it was typed.
            answer = replace(answer, words=words_for(quantity))
        return replace(answer, quantity=quantity)

    def _combined(self, quantity: Quantity, parts: tuple[Answer, ...]) -> Answer:
        if quantity.name == "in_unit":
            return self._in_unit(quantity, parts[0])
        if quantity.name == "largest":
            return self._largest(quantity, parts)
        if quantity.name == "zero_force_members":
            return self._zeros(quantity, parts)
        if quantity.name == "R":
            value = self._reaction(quantity, parts)
        elif quantity.name in _OF_MEMBERS:
            value = self._stresses.record(quantity)
        elif quantity.name == "approach":
            value = self._approach(quantity)
        else:
            value = self._expression(quantity)
        words = quantity.words or words_for(quantity)
        if _is_a_ratio(quantity):
            words = "ratio"
        return Answer(quantity, value, words, self.work.direction(value, value.sense))

    @cached_property
    def _stresses(self) -> "MemberStresses":
        from tutor.hand_methods.member_stresses import MemberStresses  # Most solutions need not load the sections.

        assert self.problem is not None
        return MemberStresses(self.work, self.problem, self.found, self.suffix)

    def _let(self, quantity: Quantity, formula: Term, page: Working | None = None, **how: Any) -> Value:
        name = quantity.key + self.suffix
        (page or self.work).let(name, formula, quantity.dimension, **how)
        if not self.suffix:
            self.work.quantities[name] = quantity
        return self.work[name]

    def _term(self, quantity: Quantity) -> Term:
        assert quantity.formula is not None
        return as_term(quantity.formula, {part: answer.value for part, answer in self.found.items()}, self.work)

    def _reaction(self, quantity: Quantity, parts: tuple[Answer, ...]) -> Value:
        formula, label = self._term(quantity), Script(Name("R"), Word(str(quantity.joint)))
        normal = self.work.get(f"R_{quantity.joint}_normal")  # Of a sloping roller, if the method found it on the way.
        if normal and same(normal.value, formula.value) and not self.suffix:
            return self.work.keep(quantity, normal)
        if _is_only_vertical(quantity, [part.value.value for part in parts]):
            return self._let(quantity, parts[-1].value, label=label, reason="There is no horizontal part", sense=UPWARD)
        return self._let(quantity, formula, label=label)

    def _approach(self, quantity: Quantity) -> Value:
        with self.work.only(*EVERY_LEVEL):
            self.work.say("Resolve the displacements of the two joints along the line that joins them.")
        return self._let(quantity, self._term(quantity), label=label_of(quantity), sense=sense_of(quantity))

    def _expression(self, quantity: Quantity) -> Value:
        assert quantity.formula is not None
        page = self._page_for(quantity)
        values = {part: _on(page, self.work, self.found[part].value) for part in quantity.parts}
        formula = as_term(quantity.formula, values, page, self.work.units)
        return self._let(
            quantity, formula, page, label=write(formula, Stage.SYMBOLS), reason=self._reason(quantity, values)
        )

    def _reason(self, quantity: Quantity, values: dict[Quantity, Value]) -> Prose:
        assert quantity.formula is not None
        operator, operands = quantity.formula.operator, quantity.formula.operands
        if operator not in ("min", "max") or not all(isinstance(each, Quantity) for each in operands):
            return Prose()
        words = {"min": ("smaller", "smallest"), "max": ("larger", "largest")}[operator][len(operands) > 2]
        amounts = [self.work.prose("{}", self.found[part].value) for part in values]
        return self.work.prose(f"The {words} of {{}}", series(amounts))

    def _page_for(self, quantity: Quantity) -> Working:
        """Stresses, deflections and sizes of sections are combined in N and mm, as they were printed."""
        work, formula = self.work, quantity.formula
        assert formula is not None
        values = {part: self.found[part].value for part in quantity.parts}
        givens = [leaf for leaf in leaves_of(formula) if isinstance(leaf, Given)]
        sizes = [(given.value, given.dimension) for given in givens]
        sizes += [(value.value, value.dimension) for value in values.values()]
        if not sizes or not all(value.is_number and dimension and dimension.fine for value, dimension in sizes):
            return work
        page = InUnits(work, work.units.customary(sizes[0][1] or RATIO))
        scratch = Working(page.units, work.ordering)
        scratch.step("")
        converted = as_term(
            formula, {part: _on(page, work, value) for part, value in values.items()}, scratch, work.units
        )
        scale = work.units.size(quantity.dimension) / page.units.size(quantity.dimension)
        holds_in_any_units = same(converted.value, as_term(formula, values, scratch).value * scale)
        return page if holds_in_any_units and (quantity.dimension.fine or scale == 1) else work

    def _in_unit(self, quantity: Quantity, part: Answer) -> Answer:
        assert quantity.formula is not None
        unit = {ANGLE: "degrees", ROTATION: "radians"}.get(quantity.dimension, str(quantity.index))
        work, factor, before = self.work, quantity.formula.operands[1], part.value
        if not before.value.is_number and factor != 1 and any(before.dimension.powers):
            own = f"{work.units.force} and {work.units.length}"
            work.remarks.append(work.prose("The answer is in {} when its symbols are in {}.", unit, own))
        printed, units = before.value, work.units
        if before.value.is_number:  # Its own line ends in the customary unit, so go on from there.
            printed, units = customary(before.value, before.dimension, work.units)
        from_printed = tidy(factor * units.size(before.dimension) / work.units.size(before.dimension))
        converted = _times(replace(before, amount=printed), from_printed)
        if from_printed == 1 or factor == 1 or before.value == 0:
            value = work.keep(quantity.key + self.suffix, converted, quantity.dimension, before.label)
            work.quantities |= {} if self.suffix else {value.name: quantity}
        else:
            reason = work.prose("As a percentage" if unit == "%" else "In {}", unit)
            value = self._let(quantity, converted, label=before.label, reason=reason, symbols=False)
        textbook = part.textbook and replace(
            part.textbook, amount=tidy(part.textbook.value * factor), dimension=quantity.dimension
        )
        value = replace(value, sense=before.sense)
        return replace(part, quantity=quantity, value=value, textbook=textbook, part_of=None, boxed=True)

    def _largest(self, quantity: Quantity, parts: tuple[Answer, ...]) -> Answer:
        work, values = self.work, [part.value for part in parts]
        chosen = parts[index_of_largest([value.value for value in values], work.ordering)]
        text = work.prose("Of {} and {}, the larger in size is {}.", *values, chosen.value)
        with work.only(*EVERY_LEVEL):
            work.add(Paragraph(text), [value.name for value in values])
        sources = tuple(value.name for value in values)
        value = work.keep(
            quantity.key + self.suffix, Number(chosen.value.value, sources), quantity.dimension, chosen.value.label
        )
        work.quantities |= {} if self.suffix else {value.name: quantity}
        return replace(chosen, value=replace(value, sense=chosen.value.sense), words=quantity.words)

    def _zeros(self, quantity: Quantity, parts: tuple[Answer, ...]) -> Answer:
        idle = [part for part in parts if is_zero(part.value.value)]
        names = listed(part.quantity.end for part in idle)
        count = Number(Integer(len(idle)), tuple(part.value.name for part in parts))
        reason = f"{names} {'carry' if idle[1:] else 'carries'} no force" if idle else "Every member carries a force"
        value = self._let(quantity, count, label="n_0", reason=Prose((reason,)))
        return Answer(quantity, value, quantity.words, "", where=Prose((names,)))


def _is_a_ratio(quantity: Quantity) -> bool:
    formula = quantity.formula
    is_a_quotient = formula is not None and formula.operator == "/" and not isinstance(formula.operands[0], Formula)
    return is_a_quotient and quantity.dimension == RATIO


def _on(page: Working, work: Working, value: Value) -> Value:
    """In the page's units."""
    return replace(
        value, amount=tidy(value.value * work.units.size(value.dimension) / page.units.size(value.dimension))
    )


def _times(value: Value, factor: Expr) -> Term:
    """As a person converts: × 1000, ÷ 1000, or × 180/π."""
    if factor == 180 / pi:
        return value * 180 / named("π", pi)
    if factor == pi / 180:
        return value * named("π", pi) / 180
    return value / Number(1 / factor) if (1 / factor).is_Integer else value * Number(factor)


def _is_only_vertical(quantity: Quantity, parts: list[Expr]) -> bool:
    return quantity.name == "R" and len(parts) > 1 and all(map(is_zero, parts[:-1]))


def combined_value(quantity: Quantity, plain: Callable[[Quantity], Expr], ordering: Ordering) -> Expr:
    """For the self-check, from independent values of the plain quantities in it."""
    if quantity.formula is None:
        return plain(quantity)
    parts = {part: combined_value(part, plain, ordering) for part in quantity.parts}
    if _is_only_vertical(quantity, list(parts.values())):
        return parts[quantity.parts[-1]]
    return value_of(quantity.formula, parts, ordering)


def with_combinations(reference: Reference, work: Working) -> Reference:
    """The reference, able to put together its own values of the parts."""

    def measure(quantity: Quantity) -> Expr | None:
        if quantity.formula is None:
            return reference.measure(quantity)
        return combined_value(quantity, independent, work.ordering)

    def surveyor(quantity: Quantity, value: Expr, sampler: Sampler) -> str | None:
        if reference.surveyor is None or quantity.formula is not None:  # Its parts are surveyed in its place.
            return None
        return reference.surveyor(quantity, value, sampler)

    def independent(part: Quantity) -> Expr:
        if (value := measure(part)) is not None:
            return value
        for comparison in work.comparisons:
            if comparison.name == part.key:
                return comparison.expected()
        tested = [survey.name for survey in work.surveys] + [claim.name for claim in work.claims]
        if part.key in tested:  # Under its own name.
            return work[part].value
        raise SelfCheckError(f"Nothing independent was found to check {part} against.")

    return replace(reference, measure=measure, surveyor=surveyor)
