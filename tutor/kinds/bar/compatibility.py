"""The forces between two fixed nodes of a bar. Equilibrium leaves one unknown, and the total change of length gives it.

Σ(PL/AE + αLΔT) = the displacement of the far node, less that of the near one
"""

from collections.abc import Mapping

from sympy import Expr

from tutor.algebra.exact import ZERO, substitute, tidy
from tutor.notation.numbers import ends_soon
from tutor.steps.matrices import Factor, as_entry, factored
from tutor.steps.sums import positives_first
from tutor.working.prose import Prose, prose
from tutor.working.recorder import Unknown, Working
from tutor.working.records import Equation
from tutor.working.terms import Number, Term, add_up, term
from tutor.working.writing import Stage, write


def record_first_force(
    work: Working, first: Unknown, tensions: Mapping[int, Term], flexibilities: Mapping[int, Term], allowed: Term
) -> None:
    """Solve Σ(flexibility × tension) = allowed, where each tension is `first` plus known loads."""
    factor, (weights,) = factored([[each.value for each in flexibilities.values()]])
    right = term(tidy(allowed.value / factor.value))
    scaled = []
    loaded = [right]
    for weight, tension in zip(weights, tensions.values(), strict=True):
        load = substitute(tension.value, {first.value: ZERO})
        scaled.append(_weighted(weight, first + term(load)))
        loaded.append(_weighted(weight, term(-load)))
    sources = add_up([*tensions.values(), *flexibilities.values(), allowed]).inputs
    work.add(Equation(add_up(scaled), right, _how_scaled(factor), numbers=False), sources)
    top = add_up([positives_first(add_up(loaded)), Number(ZERO, sources)])
    work.let(first.target, top / add_up(map(as_entry, weights)), label=first.label, sense=first.sense)


def _weighted(weight: Expr, force: Term) -> Term:
    if weight == 1:
        return force
    return term(weight) * force if isinstance(force, Unknown) and ends_soon(weight) else as_entry(weight) * force


def _how_scaled(factor: Factor) -> Prose:
    if factor.value == 1:
        return prose("That is")
    inverse = factor.reciprocal
    if factor.power_of_ten > 0 or (factor.power_of_ten == 0 and factor.symbols.as_numer_denom()[1] == 1):
        return prose("Dividing by {}", write(factor.times(term(1)), Stage.SYMBOLS))
    return prose("Multiplying by {}", write(inverse.times(term(1)), Stage.SYMBOLS))
