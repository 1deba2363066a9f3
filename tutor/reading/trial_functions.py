"""The key `trial`: the shapes that Rayleigh-Ritz may give a beam or a column."""

from collections.abc import Mapping, Sequence
from typing import Any

from sympy import Expr, cos, sin

from tutor.algebra.exact import ZERO, X, is_zero, symbol, tidy, total
from tutor.algebra.linear import solve_linear
from tutor.algebra.waves import NotAWave, by_angle, value_at
from tutor.errors import ProblemError
from tutor.model.problem import values_in
from tutor.model.structure import Structure
from tutor.model.units import LENGTH
from tutor.reading.context import Context
from tutor.reading.expressions import names_in, parse_expression
from tutor.reading.nodes import Node, each

MOST_TRIALS = 6
MOST_WAVES = 4
_EXAMPLE = "For example: trial: [x(L - x), sin(pi x/L)]"
_HELD_AT_AN_END = {"pinned": (0,), "fixed": (0, 1), "guided": (1,), "free": ()}
Held = list[tuple[Expr, int]]  # Each x at which the deflection (0) or its slope (1) has to be zero.


def read_trial(node: Node, subject: Any, context: Context) -> tuple[Expr, ...]:
    """The subject is a beam or a column."""
    entries = node.items()
    if not 1 <= len(entries) <= MOST_TRIALS:
        raise node.error(f"'trial' needs at least 1 function, and the limit is {MOST_TRIALS}.", _EXAMPLE)
    known = {each for value in values_in(subject) for each in value.free_symbols}
    length, held, names = _supports(node, subject)
    special = {"x": X} | {name: length for name in "Ll" if symbol(name) not in known}

    def read(entry: Node) -> Expr:
        with entry.blamed():
            lets = context.givens.meanings(names_in(entry.text()) - {"x"}, LENGTH, None)
            function = parse_expression(entry.text(), special | lets, [each.name for each in known])
        if strangers := sorted(map(str, function.free_symbols - known - {X})):
            raise entry.error(
                f"The trial function '{entry.text()}' holds {strangers[0]}, which is no symbol of this problem.",
                "List each function on its own, with no coefficient in front.",
            )
        _check_form(entry, function)
        return function

    trials = tuple(each(entries, read))
    if not fitting_blends(trials, held):
        raise _misfit(entries[0], trials, held, names)
    return trials


def _supports(node: Node, subject: Any) -> tuple[Expr, Held, dict[Expr, str]]:
    """The length, the boundary conditions, and the name of each x at which there is one."""
    if isinstance(subject, Structure):
        length = tidy(subject.joints[-1].place.x - subject.joints[0].place.x)
        return length, held_in_beam(subject), {place.x: joint for joint, place in subject.places.items()}
    restraint, *others = subject.restraints
    if others or restraint.ends is None:
        raise node.error("Trial functions need a column with one 'length', one pair of 'ends' and one I.")
    length = restraint.length
    return length, held_in_column(restraint.ends, length), {ZERO: "the base", length: "the top"}


def _check_form(entry: Node, function: Expr) -> None:
    if len(function.atoms(sin, cos)) > MOST_WAVES:
        raise entry.error(f"A trial function has more sines and cosines than the limit of {MOST_WAVES}.")
    try:
        parts = by_angle(function)
    except NotAWave:
        cause = f"The trial function '{entry.text()}' is not made of polynomials, sines and cosines in x."
        raise entry.error(cause, _EXAMPLE) from None
    if not parts:
        raise entry.error(f"The trial function '{entry.text()}' is zero everywhere.", _EXAMPLE)


def _misfit(entry: Node, trials: Sequence[Expr], held: Held, names: Mapping[Expr, str]) -> ProblemError:
    """Of the first function, when no blend of them all fits the supports."""
    x, order = next((x, order) for x, order in held if not is_zero(value_at(trials[0].diff(X, order), x)))
    what = ("deflection", "slope")[order]
    cause = f"The trial function '{entry.text()}' does not fit the supports: its {what} at {names[x]} is not zero."
    if trials[1:]:
        advice = f"Add a term: a general series needs more terms than the {len(held)} boundary conditions."
        return entry.error(f"{cause} No sum of these functions fits them either.", advice)
    return entry.error(cause, "Choose one with no deflection at any support, and no slope at a fixed one.")


def held_in_beam(structure: Structure) -> Held:
    return [
        (structure.places[support.joint].x, order)
        for support in structure.supports
        for order, held in enumerate([support.holds[-1].y != 0 and support.k is None, support.holds_rotation])
        if held
    ]


def held_in_column(ends: str, length: Expr) -> Held:
    """x is measured from the base, which is the first of the `ends`."""
    return [
        (x, order) for x, end in zip((ZERO, length), ends.split("-"), strict=True) for order in _HELD_AT_AN_END[end]
    ]


def fitting_blends(trials: Sequence[Expr], held: Held) -> dict[int, dict[int, Expr]]:
    """The coefficients that the boundary conditions leave free, each with the multiples of the functions that it takes.

    The free ones are the last that can be. Functions that all fit the supports each stay on their own.
    """
    rows = [({i: value_at(trial.diff(X, order), x) for i, trial in enumerate(trials)}, ZERO) for x, order in held]
    return solve_linear(rows, range(len(trials)), in_order=True).free


def blended(trials: Sequence[Expr], blend: Mapping[int, Expr]) -> Expr:
    return total(multiple * trials[index] for index, multiple in blend.items())
