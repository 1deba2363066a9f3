"""The end of an inverse problem's working: its conditions, their algebra, and whatever follows from the roots."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any

from sympy import Expr, Symbol

from tutor.algebra.exact import approximate, components, same, substitute, symbol
from tutor.errors import listed
from tutor.hand_methods.afresh import Afresh, Solve, defines
from tutor.hand_methods.combinations import Combining, combined_value
from tutor.hand_methods.decimal_coefficients import as_printed, formula_in_decimals, rewrite_in_decimals, with_decimals
from tutor.hand_methods.direct_problem import others_asked, unknowns_of
from tutor.hand_methods.drawing import moment_diagram_with
from tutor.hand_methods.eliminating import Sides, Stage
from tutor.hand_methods.inverse import Found, answers_in, sides_at, sides_in, with_roots
from tutor.hand_methods.working_back import work_back
from tutor.mechanics.measuring import measure
from tutor.mechanics.solver import analyse
from tutor.model.problem import Conversion, Problem
from tutor.model.quantities import Given, Quantity, plain_quantities, with_parts
from tutor.model.units import MOMENT
from tutor.notation.expressions import is_rounded
from tutor.notation.names import symbol_markup
from tutor.steps.data import record_conversion, record_data
from tutor.working.detail import BRIEF, EVERY_LEVEL, EXAM, FULL
from tutor.working.method import Method
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working
from tutor.working.records import Answer, Equation, Figure, Paragraph
from tutor.working.root_finding import put_in, record_algebra, with_value
from tutor.working.terms import Number, Term, Value, as_a_decimal
from tutor.working.writing import Stage as Writing
from tutor.working.writing import write


def record_inverse(problem: Problem[Any], found: Found, solve: Solve, method: Method) -> Working:
    # Follow-ups would be in terms of the unknowns, and drawn for any size of them.
    had_follow_ups = found.work.drop_follow_ups()
    rearranged = _by_rearranged_formulas(problem, found, method)
    found = replace(found, work=rearranged or found.work)
    work = found.work
    ending = _Ending(problem, found, solve)
    ending.in_decimals = method.in_decimals and problem.symbols <= set(ending.unknowns)
    if rearranged:
        ending.take_the_roots()
    elif found.balance:
        ending.check_the_shares()
        ending.record_roots()
    else:
        ending.record_conditions()
        ending.record_roots()
    in_hand = ending.record_what_is_in_hand()
    if not found.balance:
        ending.record_both_sides()
    if method.is_elastic and _is_on_a_maximum_moment(problem) and not problem.diagrams:
        with work.only(EXAM):  # The condition is seen at once on the diagram. Full detail has all the diagrams.
            _record_moment_diagram(work, found)
    ending.record_answers(in_hand)
    if ending.in_decimals:
        rewrite_in_decimals(work)
    if method.conclude:
        method.conclude(problem, found.trial.problem, work)
    if had_follow_ups and not problem.diagrams:
        work.follow_up(partial(_record_diagrams, work, found))
    return work


def _by_rearranged_formulas(problem: Problem[Any], found: Found, method: Method) -> Working | None:
    """A new page, with the unknowns found by the method's own formulas. The general algebra then only checks them."""
    unknowns = {symbol(quantity.key): quantity for quantity in unknowns_of(problem)}
    is_in_numbers = all(isinstance(right, Expr) and right.is_number for _, right in problem.such_that)
    if not method.rearranged or not is_in_numbers or found.others:
        return None
    general = found.work
    work = Working(general.units, general.ordering, general.overrides)
    work.problem, work.answers = general.problem, list(general.answers)
    record_data(work, problem, method)
    return work if method.rearranged(problem, unknowns, work) else None


class _Ending:
    def __init__(self, problem: Problem[Any], found: Found, solve: Solve) -> None:
        self.problem, self.found, self.solve, self.work = problem, found, solve, found.work
        self.general = dict(zip(found.posed.find, found.work.answers, strict=True))
        self.unknowns = {symbol(quantity.key): quantity for quantity in unknowns_of(problem)}
        self.stages = found.stages
        self.in_decimals = False
        self.conversions: tuple[Conversion, ...] = ()
        self.worked_back: set[str] = set()  # The names of the given value, and of the one found from it.
        self.known: dict[Symbol, Value] = {}
        self.numbers: list[int | None] = []  # Of the conditions' equations.
        self.in_unknowns = [value for value in self.work.values.values() if self._holds_an_unknown(value)]
        self.sides: dict[Quantity, Term] = {}
        self.sources = tuple(name for answer in self.general.values() for name in answer.value.inputs)
        if found.balance:
            self.sources = (found.balance.left - found.balance.right).inputs

    def check_the_shares(self) -> None:
        """The reactions that the condition gave must be those of the beam with the root in place."""
        response = cache(partial(analyse, self.found.trial.problem.subject))
        for reaction in plain_quantities(self.problem.in_conditions):
            share = self.work[reaction]
            at_the_root = replace(share, amount=substitute(share.value, self.found.roots))
            self.work.confirm(at_the_root, lambda each=reaction: measure(response(), each))  # type: ignore[misc]

    def _state_the_plan(self) -> None:
        """In brief, in place of an opening step that says only how the direct problem is worked."""
        first = next((step for step in self.work.steps if step.blocks), None)
        if first and not first.names and all(block.showing.levels == {BRIEF} for block in first.blocks):
            labels = [
                self.work.prose("{}", self.work[each].label) for each in plain_quantities(self.problem.in_conditions)
            ]
            plan = self.work.prose("Find {} in terms of {}, and then use what is given.", series(labels), self._names())
            first.blocks[:] = [Paragraph(plan, showing=first.blocks[0].showing)]

    def record_conditions(self) -> None:
        work, problem = self.work, self.problem
        self._state_the_plan()
        work.step("Apply the given conditions" if problem.such_that[1:] else "Apply the given condition")
        if work.ordering.witness:
            work.explain("The working above holds for values of {} near the answer.", self._names())
        for conversion in problem.conversions_in_conditions:
            record_conversion(work, conversion)
        for left, right in problem.such_that:
            required = self.general[right].value.label if isinstance(right, Quantity) else (right, left.dimension)
            if problem.such_that[1:]:
                work.numbered.append(len(work.numbered) + 1)
            self.numbers.append(work.numbered[-1] if problem.such_that[1:] else None)
            reason = work.prose("Given {} = {}", self.general[left].value.label, required)
            if not (problem.such_that[1:] or isinstance(right, Quantity)) and self._work_back(left, right, reason):
                return
            work.add(Equation(self._side(left), self._side(right), reason, self.numbers[-1]), self.sources)

    def _work_back(self, given: Quantity, required: Expr, reason: Prose) -> bool:
        """Returns whether the condition has become one on an earlier value."""
        work, last = self.work, self.general[given].value
        value, required = work_back(work, last, required, self.found.roots, reason)
        if value is last:
            return False
        self.worked_back = {last.name, value.name}
        self.stages = (replace(self.stages[0], sides=(value.value, required)),)
        equating = work.prose("Equating the two values of {}", value.label)
        work.add(Equation(Number(value.value), Number(required), equating), self.sources)
        return True

    def _side(self, side: Quantity | Expr) -> Term:
        """An expression is written with its parts put in, and so needs no line of its own."""
        if not isinstance(side, Quantity):
            return Number(side)
        value = self.general[side].value
        for step in self.work.steps if side.name == "combination" else ():
            for line in [block for block in step.blocks if defines(block, {value.name})]:
                step.blocks.remove(line)
                formula = formula_in_decimals(line.formula) if self.in_decimals else line.formula
                self.sides[side] = Value(write(formula, Writing.NUMBERS), value.value)
        return self.sides.get(side, Number(value.value))

    def _names(self) -> Prose:
        return series([self.work.prose("{}", unknown) for unknown in self.unknowns])

    def record_roots(self) -> None:
        work, stages = self.work, self.stages
        as_given = sides_in(self.problem, self.general)
        for position, stage in enumerate(stages):
            lead = work.prose(f"From ({self.numbers[stage.index]})") if stages[1:] else Prose()
            if formula := self._by_one_division(as_given[stage.index], stage.unknown):
                self._name(stage.unknown, with_value(formula, stage.root, formula.inputs), lead, symbols=True)
                continue
            if position and stage.sides != as_given[stage.index]:
                put = series([work.prose("{}", earlier.unknown) for earlier in stages[:position]])
                reason = work.prose(f"Substituting for {{}} in ({self.numbers[stage.index]})", put)
                if any(is_rounded(number) for side in stage.sides for number in components(side).values()):
                    reason = self._record_substitution(as_given[stage.index], stages[:position], reason)
                work.add(Equation(Number(stage.sides[0]), Number(stage.sides[1]), reason))
                lead = Prose()
            if stage.root.free_symbols.isdisjoint(self.unknowns):
                self._record_root(stage, lead)
            else:
                work.add(Equation(Number(stage.unknown), Number(stage.root), lead))
        for stage in reversed(stages):
            if stage.unknown not in self.known:
                self._name(stage.unknown, put_in(stage.root, self.known), Prose(), symbols=True)
        for other in self.found.others[:1]:
            values = [
                work.prose("{} = {}", each, (other[each], self.unknowns[each].dimension)) for each in self.unknowns
            ]
            with work.only(*EVERY_LEVEL):
                work.say("The given data also hold for {}.", series(values))

    def _by_one_division(self, sides: Sides, unknown: Symbol) -> Term | None:
        """As 10d/n = 20 gives n = 10d/20, once d has been found."""
        left, right = sides
        factor, rest = left.as_independent(unknown, as_Add=False)
        others = factor.free_symbols
        if rest != 1 / unknown or not right.is_number or not others or not others <= set(self.known):
            return None
        return put_in(factor, self.known) / right

    def _record_substitution(self, sides: Sides, earlier: Sequence[Stage], reason: Prose) -> Prose:
        """Before it is simplified, as a rounded coefficient cannot be traced. Returns the reason for the next line."""
        known: dict[Symbol, Value] = {}
        for stage in reversed(earlier):
            root = substitute(stage.root, {unknown: each.value for unknown, each in known.items()})
            known[stage.unknown] = Value(symbol_markup(stage.unknown.name), root)
        formulas = [put_in(as_printed(side) if self.in_decimals else side, known) for side in sides]
        left, right = (Value(write(each, Writing.NUMBERS), each.value) for each in formulas)
        self.work.add(Equation(left, right, reason, numbers=False))
        return self.work.prose("Simplifying")

    def _record_root(self, stage: Stage, lead: Prose) -> None:
        also_fit = [other[stage.unknown] for other in self.found.others]
        left, right = map(with_decimals, stage.sides) if self.in_decimals else stage.sides
        formula, reason = record_algebra(self.work, (left, right), stage.unknown, stage.root, also_fit, lead)
        self._name(stage.unknown, with_value(formula, stage.root, self.sources), reason, symbols=False)

    def _name(self, unknown: Symbol, formula: Term, reason: Prose, symbols: bool) -> None:
        work, wanted = self.work, self.unknowns[unknown]
        # The method may have a value of its own by this name, such as a girder's total load W.
        name = f"{wanted.key}_required" if wanted in work else wanted
        label = symbol_markup(wanted.key)
        self.known[unknown] = work.let(
            name, formula, wanted.dimension, label=label, reason=reason, symbols=symbols, note=self._share(unknown)
        )
        self._confirm(unknown)

    def take_the_roots(self) -> None:
        """Those that are on the page already."""
        self.conversions = self.problem.conversions
        for unknown, wanted in self.unknowns.items():
            self.known[unknown] = self.work[wanted]
            self._confirm(unknown)

    def _confirm(self, unknown: Symbol) -> None:
        root = self.known[unknown].value
        if root.is_number and not root.is_Rational:  # With data in numbers, 7.071 and not 5√2.
            self.known[unknown] = as_a_decimal(self.known[unknown])
        roots = self.found.roots
        misses = [left - right for left, right in sides_at(self.problem, self.found.trial, roots)]
        self.work.confirm(self.known[unknown], lambda: roots[unknown] + sum(misses))

    def _share(self, unknown: Symbol) -> str:
        """Students learn the overhang that balances the moments as a share of the whole length."""
        if not _is_on_a_maximum_moment(self.problem):
            return ""
        if dict(self.problem.symbol_words).get(unknown.name) != "overhang":
            return ""
        joints = self.found.trial.problem.subject.joints
        share = self.found.roots[unknown] / (joints[-1].place.x - joints[0].place.x)
        return f"{float(share):.3g} of the length" if share.is_number and self.found.roots[unknown].is_number else ""

    def record_both_sides(self) -> None:
        """Where two quantities were set equal, show that they now are."""
        compared = [side for sides in self.problem.such_that if isinstance(sides[1], Quantity) for side in sides]
        with self.work.only(EXAM, FULL):
            for part in plain_quantities(compared):
                if self.problem.diagrams and (part.of or part).name in ("V", *self.problem.diagrams):
                    continue  # The working for the diagrams has it.
                value = self.work[part]
                is_a_number = value.value.free_symbols <= set(self.unknowns)
                if part not in others_asked(self.problem) and self._holds_an_unknown(value) and is_a_number:
                    self.work.show(value.label, put_in(value.value, self.known), part.dimension, "Check")

    def _holds_an_unknown(self, value: Value) -> bool:
        return not value.value.free_symbols.isdisjoint(self.unknowns)

    def record_what_is_in_hand(self) -> list[Answer]:
        """What is asked, and has been worked in terms of the unknowns."""
        again = answers_in(self.problem, self.found.trial)
        asked = others_asked(self.problem)
        roots = [self.work.prose("{} = {}", value.label, _in_decimals(value)) for value in self.known.values()]
        self.work.step(f"Put {series(roots)}")
        return [self._put_in(each, again[each]) for each in asked if self._is_in_hand(each, again[each])]

    def record_answers(self, in_hand: list[Answer]) -> None:
        problem, work = self.problem, self.work
        again = answers_in(problem, self.found.trial)
        words = dict(problem.symbol_words)
        answers = [
            Answer(wanted, self.known[unknown], words.get(wanted.key, "required value"), "")
            for unknown, wanted in self.unknowns.items()
        ]
        rest = Afresh(problem, work, self.known, self.in_unknowns, {answer.quantity: answer for answer in in_hand})
        rest.conversions = self.conversions
        answers += in_hand + rest.record(self.solve)
        independent = {quantity: answer.value.value for quantity, answer in again.items()}
        independent |= {wanted: self.found.roots[unknown] for unknown, wanted in self.unknowns.items()}
        find = [with_parts(quantity, self._with_roots) for quantity in problem.find]
        if not any(quantity.name == "symbol" for quantity in plain_quantities(find)):
            find = [*self.unknowns.values(), *find]
        combining = Combining(work, answers, "_found", with_roots(replace(problem, such_that=()), self.found.roots))
        if any(quantity.formula for quantity in find):
            combining.start_step(find)
        work.answers[:] = [combining.answer(quantity) for quantity in find]
        for answer in work.answers:
            work.confirm(answer.value, partial(combined_value, answer.quantity, independent.__getitem__, work.ordering))

    def _with_roots(self, part: Quantity | Given) -> Quantity | Given:
        return replace(part, value=substitute(part.value, self.found.roots)) if isinstance(part, Given) else part

    def _is_in_hand(self, quantity: Quantity, again: Answer) -> bool:
        """Whether the working has it already, by a formula that holds at the roots."""
        is_a_share = self.found.balance and quantity in plain_quantities(self.problem.in_conditions)
        if not (is_a_share or quantity.key in self.work.quantities) or again.textbook or again.part_of:
            return False
        value = self.work[quantity].value
        return (
            isinstance(value, Expr)
            and not value.is_Matrix
            and same(substitute(value, self.found.roots), again.value.value)
        )

    def _put_in(self, quantity: Quantity, again: Answer) -> Answer:
        work, general = self.work, self.work[quantity]
        name, formula = f"{quantity.key}_found", put_in(general.value, self.known, general.inputs)
        if self.in_decimals:
            formula = with_value(put_in(with_decimals(general.value), self.known), formula.value, formula.inputs)
        if general.name in self.worked_back:  # Its number is on the page already.
            value = work.keep(name, Number(formula.value, formula.inputs), quantity.dimension, general.label)
        elif self._holds_an_unknown(general):
            value = work.let(name, formula, quantity.dimension, label=general.label, sense=again.value.sense)
        elif self.found.balance:  # It keeps its name, as the root follows from it.
            value = general
        else:
            value = work.keep(name, general, quantity.dimension, general.label)
        return replace(again, quantity=quantity, value=replace(value, sense=again.value.sense))


def _in_decimals(value: Value) -> Value:
    is_a_surd = value.value.is_number and not value.value.is_Rational
    return replace(value, amount=approximate(value.value)) if is_a_surd else value


def _is_on_a_maximum_moment(problem: Problem[Any]) -> bool:
    extremes = [each for each in plain_quantities(problem.in_conditions) if each.name in ("max", "min")]
    on_moments = any(each.of and each.of.name == "BM" for each in extremes)
    return on_moments and problem.kind == "beam" and not problem.options.moving


def _record_moment_diagram(work: Working, found: Found) -> None:
    answers = [part for answer in found.trial.answers for part in answer.parts or (answer,)]
    moments = [answer.value.value for answer in answers if answer.quantity.dimension == MOMENT]
    unit = f" ({work.units.text(MOMENT)})" if all(moment.is_number for moment in moments) else ""
    draw = partial(moment_diagram_with, found.trial.problem, moments)
    if not work.steps[-1].blocks:
        work.steps[-1].title = "Bending moment diagram"
    work.figure(f"Bending moment diagram{unit}, sagging positive", draw)


def _record_diagrams(work: Working, found: Found) -> None:
    later = found.trial.in_full().steps[len(found.trial.steps) :]
    figures = [block for step in later for block in step.blocks if isinstance(block, Figure)]
    if figures:
        work.step("Diagrams", f"These are drawn with the value found for {listed(found.roots)}.")
    for figure in figures:
        work.figure(figure.caption, figure.draw, figure.curve)
