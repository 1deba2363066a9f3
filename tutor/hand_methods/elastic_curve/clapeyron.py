"""How the equation of three moments stands on the page: once in symbols, and then with each support's numbers."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.algebra.exact import ZERO, linear_parts, symbol, tidy
from tutor.model.structure import Member
from tutor.notation.expressions import working_form
from tutor.notation.markup import Digits
from tutor.notation.numbers import ends_soon
from tutor.steps.elimination import Row, record_elimination, suits_elimination
from tutor.steps.whole_beam.beam import Beam
from tutor.working.equations import Condition, solve_together
from tutor.working.prose import prose, series
from tutor.working.recorder import Unknown, Working
from tutor.working.records import Equation
from tutor.working.terms import Bracket, Term, Value, given, named, plain, term

WRITTEN_ZERO = Value(Digits("0"), ZERO)  # It keeps its place in an equation, so that each term can be traced.


class Theorem:
    """Where the spans differ, every term is over a multiple of I; or of EI, if that is given as a number."""

    def __init__(self, beam: Beam, spans: Sequence[Member]) -> None:
        self.beam = beam
        self.work = beam.work
        self.multiples = {span: tidy(1 / beam.flexibility(span)) for span in spans}
        self.is_uniform = set(self.multiples.values()) == {1}
        self.unit = "EI" if beam.rigidity.value.is_number else "I"

    def over_rigidity(self, size: Term, span: Member | None = None) -> Term:
        """I itself counts as 1, since the equation is then multiplied through by it."""
        if self.is_uniform or size.value == 0:
            return size
        multiple = self.multiples[span] if span else tidy(1)
        return size / Value(working_form(multiple * symbol(self.unit)), multiple)

    def state(self, with_settlement: bool) -> None:
        work = self.work
        M_A, M_B, M_C, L_1, L_2 = given(M_A=1, M_B=1, M_C=1, L_1=1, L_2=1)
        moment_1, moment_2 = named("6A_1 x̄_1", 1), named("6A_2 x̄′_2", 1)
        first: Term = L_1
        second: Term = L_2
        loads = -moment_1 / L_1 - moment_2 / L_2
        factor = "6EI"
        if not self.is_uniform:
            I_1, I_2 = named(f"{self.unit}_1", 1), named(f"{self.unit}_2", 1)
            first, second = L_1 / I_1, L_2 / I_2
            loads = -moment_1 / (I_1 * L_1) - moment_2 / (I_2 * L_2)
            factor = "6E" if self.unit == "I" else "6"
        if with_settlement:
            loads += named(factor, 1) * Bracket((named("δ_B − δ_A", 1) / L_1 + named("δ_B − δ_C", 1) / L_2,))
        work.say("For two adjacent spans AB and BC, with sagging moments positive:")
        work.matrices(M_A * first + 2 * M_B * Bracket((first + second,)) + M_C * second, "=", loads)
        self.beam.describe_rigidities()
        if self.is_uniform:
            return
        sizes = [
            work.prose(f"${self.unit}_{number}$ = {{}} for {span.name}", multiple * symbol(self.unit))
            for number, (span, multiple) in enumerate(self.multiples.items(), start=1)
        ]
        advice = f"Substitute, and multiply through by ${self.unit}$."
        work.idea(f"Here {{}}. {advice}", series(sizes))
        if self.unit == "I":
            work.say(f"Here {{}}. {advice}", series(sizes))
        else:  # Each span's multiple of EI has just been stated.
            work.say(advice)


def in_figures(known: Term) -> Term:
    """A value that is already found, as it is put into the equation."""
    if known.value == 0:
        return replace(WRITTEN_ZERO, sources=known.inputs)
    if term(known.value).parts:  # It is negative.
        return -plain(-known)
    return plain(known)


def write_substituted(work: Working, condition: Condition, unknowns: Sequence[Unknown], numbered: bool) -> Equation:
    """Two lines: as it is given, and collected."""
    if numbered:
        work.numbered.append(len(work.numbered) + 1)
    number = work.numbered[-1] if numbered else None
    symbols = tuple(each.value for each in unknowns)
    equation = Equation(condition.left, term(condition.right), prose(condition.reason), number, symbols, numbers=False)
    work.add(equation, condition.balance.inputs)
    return equation


def solve_equations(work: Working, equations: Sequence[Equation], unknowns: Sequence[Unknown]) -> None:
    """By elimination, if there are two or three and their coefficients are not rounded."""
    rows = [_row(equation, unknowns) for equation in equations]
    factors = [factor for row in rows for factor in row.coefficients.values()]
    is_plain = all(ends_soon(factor) and factor > 0 for factor in factors)
    if len(rows) > 1 and is_plain and suits_elimination(rows):
        record_elimination(work, rows)
    else:
        solve_together(work, equations, unknowns)


def _row(equation: Equation, unknowns: Sequence[Unknown]) -> Row:
    balance = equation.left - equation.right
    coefficients, constant = linear_parts(balance.value, equation.unknowns)
    present = {each: coefficients[each.value] for each in unknowns if each.value in coefficients}
    return Row(present, tidy(-constant), balance.inputs, equation.number or 0)
