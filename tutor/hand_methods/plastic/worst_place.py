"""Placing a hinge under a distributed load: at midspan by symmetry, or where the derivative of the load is zero."""

from dataclasses import replace

from sympy import Expr, factor_terms

from tutor.algebra.exact import X, components, same, substitute, tidy
from tutor.algebra.polynomials import Polynomial
from tutor.hand_methods.plastic.trials import Trial, trial_of
from tutor.mechanics.limit.places import as_ratio, slope_numerator, stationary_places
from tutor.model.units import LENGTH
from tutor.notation.markup import Fraction, Markup, Name, row
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.records import Equation
from tutor.working.root_finding import in_falling_powers, root_formula
from tutor.working.terms import NOTHING, Bracket, Number, Term, Value, giving


def at_midspan(trial: Trial) -> Trial | None:
    """The same mechanism with its hinge in place, if it is the same seen from either end of the member."""
    if len(trial.free) != 1 or trial.formula is None:
        return None
    length = trial.free[0].member.length
    if not same(2 * trial.work.near, length) or not same(trial.formula, substitute(trial.formula, {X: length - X})):
        return None
    return trial_of(trial.placed(trial.work.near), trial.sought)


def measured_horizontally(trial: Trial) -> Trial | None:
    """The same mechanism, with x taken horizontally along a rafter. None if its free hinges are not on rafters."""
    chords = [section.member.chord for section in trial.free]
    if not chords or any(chord.x == 0 or chord.y == 0 for chord in chords):
        return None
    member = trial.free[0].member
    secant = tidy(member.length / member.chord.x)
    if trial.work.size(secant) < 0:
        secant = -secant

    def scaled(value: Expr) -> Expr:
        return substitute(value, {X: X * secant})

    near = tidy(trial.work.near / secant)
    return replace(trial, work=replace(trial.work, mechanism=trial.mechanism.changed(scaled, scaled), near=near))


def record_worst_place(work: Working, name: str, label: str, trial: Trial, formula: Term, sought: Markup) -> Value:
    """`formula` is what is sought, in x."""
    extreme = "minimum" if trial.sought.sense > 0 else "maximum"
    derivative = Fraction(row(Name("d"), sought), Name("dx"))
    reason = prose(f"For {extreme} {{}}, {{}} = 0", sought, derivative)
    slope = slope_numerator(formula.value)
    first, size = next(iter(components(slope.coefficients[-1]).items()))
    equation = Polynomial.read(slope.scaled(1 / (first * size)).expression.as_content_primitive()[1])
    top, bottom = (_without_constant(side, trial) for side in as_ratio(formula.value))
    if bottom.degree == 0:
        work.add(Equation(Number(top.derivative().expression), NOTHING, reason))
    else:
        work.explain("The derivative of a fraction $u/v$ is zero when $vu′ − uv′ = 0$. A constant factor is left out.")
        u, v, du, dv = (_bracketed(side) for side in (top, bottom, top.derivative(), bottom.derivative()))
        work.add(Equation(v * du - u * dv, NOTHING, reason, numbers=False))
        work.add(Equation(in_falling_powers(equation, X), NOTHING, prose("That is")))
    root = _root_of(trial, formula.value)
    solved = giving(root_formula(equation, root) or Number(root), root, formula.inputs)
    reason = prose(f"The root within {trial.free[0].member.name}") if equation.degree > 1 else prose("")
    return work.let(name, solved, LENGTH, label=label, reason=reason, symbols=False)


def _without_constant(side: Polynomial, trial: Trial) -> Polynomial:
    """And positive, as it is in the formula."""
    bare = factor_terms(side.expression).as_independent(X, as_Add=False)[1]
    return Polynomial.read(-bare if trial.work.size(bare) < 0 else bare)


def _bracketed(side: Polynomial) -> Term:
    return Bracket((Number(side.expression),))


def _root_of(trial: Trial, formula: Expr) -> Expr:
    """The trial's own, unless a replaced value has changed the formula."""
    if trial.formula is not None and same(formula, trial.formula):
        return trial.work.near
    roots = stationary_places(formula, trial.free[0], trial.mechanism.assembly.structure.ordering)
    return min(roots, key=lambda root: abs(trial.work.size(root - X)), default=trial.work.near)
