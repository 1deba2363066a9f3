"""The buckling load of a column, by Rayleigh-Ritz.

    U = ∫(EI/2)(y″)² dx        W = (P/2)∫(y′)² dx        ∂(U − W)/∂a_i = 0

x is measured from the base. The equations have no constant terms, so the column can bend only if their determinant is
zero. The smallest such P is the answer. It is never below the exact load.

The working is in the letters L and EI, as the books have it. Their values go into the last line.
"""

from collections.abc import Sequence
from math import prod

from sympy import Expr, Matrix, Rational, factor, factor_list, pi

from tutor.algebra.exact import ONE, ZERO, X, approximate, symbol, tidy, variable
from tutor.algebra.ordering import Ordering
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import real_roots
from tutor.hand_methods.approximate.boundary_conditions import record_assumed_shape
from tutor.hand_methods.approximate.buckling_check import agrees_with_quadrature
from tutor.hand_methods.approximate.squares import half_integral_of_square
from tutor.kinds.column.model import Column
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import ENERGY, FORCE, LENGTH, RIGIDITY, SECOND_MOMENT, STRESS
from tutor.reading.trial_functions import held_in_column
from tutor.steps.comparison import beside_exact
from tutor.steps.sections.elastic_properties import ElasticProperties
from tutor.steps.sections.millimetres import Page, page_for
from tutor.steps.sizes import size
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.recorder import Unknown, Working
from tutor.working.records import Equation
from tutor.working.terms import NOTHING, Bracket, Number, Term, Value, named, term

_LOAD = Quantity("P_euler", FORCE)
_P, _LAMBDA = variable("P"), variable("lambda")
# PL²/EI at buckling. That for fixed-pinned is from tan kL = kL: the usual 2π² is 2% too low to measure an error by.
_EXACT = {"pinned-pinned": pi**2, "fixed-free": pi**2 / 4, "fixed-fixed": 4 * pi**2, "fixed-guided": pi**2,
          "pinned-guided": pi**2 / 4, "fixed-pinned": Rational(2019, 100)}  # fmt: skip


def solve(problem: Problem[Column], work: Working) -> None:
    column = problem.subject
    (restraint,) = column.restraints
    page = page_for(problem, work, needs_symbols=not column.E.is_number)
    lines = page.work
    rigidity = _rigidity(column, page)
    EI = symbol("EI") if rigidity.value.is_number or column.section else rigidity.value
    L, trials = _in_letters(problem)
    lines.step("Assumed shape", "Take $x$ from the base, and $y$ as the lateral deflection.")
    lines.idea("At the buckling load, the total potential energy of the bent column is stationary.")
    shape = record_assumed_shape(lines, trials, held_in_column(str(restraint.ends), L), needs_slope=True)
    lines.step("Strain energy", "The strain energy of bending is $U = ∫(EI/2)(d²y/dx²)² dx$.")
    stored = lines.show("U", half_integral_of_square(lines, shape, 2, EI, ZERO, L), ENERGY, symbols=False)
    lines.step("Work done by the load", "As the column bends, its top comes down. So $W = ∫(P/2)(dy/dx)² dx$.")
    done = lines.show("W", half_integral_of_square(lines, shape, 1, _P, ZERO, L), ENERGY, symbols=False)
    lines.step("Buckling load", "At buckling, the total potential energy $Π = U − W$ is stationary.")
    multiple = _record_multiple(lines, stored, done, shape.sizes, EI / L**2)
    length = size(str(L), page.value(restraint.length, LENGTH))
    lines.let(_LOAD, _times(multiple, rigidity, length), label="P_cr")
    claim = "the buckling load is the least that the trial functions allow"
    found = work[_LOAD]
    work.put_back(found, claim, lambda: agrees_with_quadrature(problem, found.value))
    with lines.only(EXAM, FULL):
        lines.step("Comparison with the exact solution", "An assumed shape never gives less than the exact load.")
        exact = _times(term(_EXACT[str(restraint.ends)]), rigidity, length)
        reason = "The exact form of Euler's load" if restraint.ends == "fixed-pinned" else "Euler's load"
        lines.let("exact_load", exact, FORCE, label="P_E", reason=reason)
        rows = [beside_exact(found, work["exact_load"].value, 2, work.units)]
        work.table(["Quantity", "Rayleigh-Ritz", "Exact", "Error (%)"], rows)
    work.answer(_LOAD, words="buckling load")


def _times(multiple: Term, rigidity: Term, length: Term) -> Term:
    """That multiple of EI/L², as one fraction."""
    top, bottom = multiple.value.as_numer_denom()
    if isinstance(multiple, Value) or bottom in (1, 100):  # 20.19 stays a decimal.
        return multiple * rigidity / length**2
    return term(top) * rigidity / (term(bottom) * length**2)


def _rigidity(column: Column, page: Page) -> Term:
    if column.EI is not None:
        return size("EI", page.value(column.EI, RIGIDITY))
    modulus = size("E", page.value(column.E, STRESS))
    if column.section is None:
        return modulus * size("I", page.value(column.restraints[0].inertia, SECOND_MOMENT))
    with page.work.if_needed():
        page.work.step("Properties of the section", "A column buckles about the axis of the least moment of inertia.")
        return modulus * named("I", ElasticProperties(page.work, page.section(column.section)).least)


def _in_letters(problem: Problem[Column]) -> tuple[Expr, Sequence[Expr]]:
    """The letter for the length, and the trial functions in terms of it. A constant factor makes no difference."""
    length = problem.subject.restraints[0].length
    if length.is_Symbol:
        return length, problem.options.trial
    letter = symbol("l" if symbol("L") in problem.symbols else "L")
    functions = []
    for trial in problem.options.trial:
        constant, function = factor(trial.xreplace({X: length * X / letter})).as_independent(X, as_Add=False)
        functions.append(tidy(-function if constant.is_negative else function))
    return letter, functions


def _record_multiple(work: Working, stored: Term, done: Term, sizes: Sequence[Unknown], unit: Expr) -> Term:
    """The buckling load, as a multiple of the `unit` EI/L²."""
    balances = []
    for each in sizes:
        resisting, driving = (tidy(energy.value.diff(each.value)) for energy in (stored, done))
        work.add(Equation(Number(resisting), Number(driving), work.prose(f"$∂Π/∂{each.target} = 0$"), numbers=False))
        balances.append(resisting - driving.xreplace({_P: _LAMBDA * unit}))
    rows = [[_without_letters(balance.diff(each.value)) for each in sizes] for balance in balances]
    if len(sizes) == 1:
        work.say(f"The column is bent, so ${sizes[0].target}$ is not zero. Cancel it.")
        return term(_roots(rows[0][0])[0])
    with work.only(*EVERY_LEVEL):
        text = "Put $P = λ$ × {}, and take out the common factors. The column can bend only if the determinant is zero."
        work.say(text, tidy(unit))
    work.matrices('"det"', rows, "= 0")
    determinant, _ = Matrix(rows).det(method="berkowitz").expand().as_numer_denom()
    _, powers = factor_list(determinant)
    factors = [each for each, power in powers for _ in range(power) if each.has(_LAMBDA)]
    first, *others = (Bracket((Number(each),)) if factors[1:] else Number(each) for each in factors)
    work.add(Equation(prod(others, start=first), NOTHING, numbers=False))
    smallest = min((root for each in factors for root in _roots(each)), key=float)
    return work.let("buckling_factor", smallest, label="λ", reason="The smallest root")


def _without_letters(entry: Expr) -> Expr:
    """EI and a power of L are common factors of each row and each column."""
    return tidy(entry.xreplace(dict.fromkeys(entry.free_symbols - {_LAMBDA}, ONE)))


def _roots(expression: Expr) -> list[Expr]:
    """As decimals, where the formula for them would be a tangle of π."""
    polynomial = Polynomial.read(expression.xreplace({_LAMBDA: X}))
    roots = real_roots(polynomial, Ordering())
    return [approximate(root) if polynomial.degree > 1 and root.has(pi) else root for root in roots]


def objection(problem: Problem[Column]) -> str | None:
    if problem.subject.eccentricity:
        return "it finds the buckling load of a column that is loaded along its axis"
    if others := [str(each) for each in problem.find if each.name not in ("P_euler", "symbol")]:
        return f"for a column it gives the buckling load, not {others[0]}"
    length = problem.subject.restraints[0].length
    for trial in problem.options.trial:
        _, shape = factor(trial.xreplace({X: length * X})).as_independent(X, as_Add=False)
        if shape.free_symbols - {X}:
            return "each trial function of a column must be a function of x/L, times a constant"
    return None
