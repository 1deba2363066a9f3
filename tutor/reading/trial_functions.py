"""The key `trial`: the shapes that Rayleigh-Ritz may give a beam."""

from sympy import Expr, cos, sin

from tutor.algebra.exact import X, is_zero, symbol, tidy
from tutor.algebra.waves import NotAWave, by_angle, value_at
from tutor.model.problem import values_in
from tutor.model.structure import Structure
from tutor.model.units import LENGTH
from tutor.reading.context import Context
from tutor.reading.expressions import names_in, parse_expression
from tutor.reading.nodes import Node, each

MOST_TRIALS = 6
MOST_WAVES = 4
_EXAMPLE = "For example: trial: [x(L - x), sin(pi x/L)]"


def read_trial(node: Node, structure: Structure, context: Context) -> tuple[Expr, ...]:
    entries = node.items()
    if not 1 <= len(entries) <= MOST_TRIALS:
        raise node.error(f"'trial' needs at least 1 function, and the limit is {MOST_TRIALS}.", _EXAMPLE)
    known = {each for value in values_in(structure) for each in value.free_symbols}
    length = tidy(structure.joints[-1].place.x - structure.joints[0].place.x)
    special = {"x": X} | {name: length for name in "Ll" if symbol(name) not in known}

    def read(entry: Node) -> Expr:
        with entry.blamed():
            lets = context.givens.meanings(names_in(entry.text()) - {"x"}, LENGTH, None)
            function = parse_expression(entry.text(), special | lets, [each.name for each in known])
        if strangers := sorted(map(str, function.free_symbols - known - {X})):
            raise entry.error(
                f"The trial function '{entry.text()}' holds {strangers[0]}, which is no symbol of this beam.",
                "List each function on its own, with no coefficient in front.",
            )
        _check_form(entry, function)
        _check_fit(entry, function, structure)
        return function

    return tuple(each(entries, read))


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


def _check_fit(entry: Node, function: Expr, structure: Structure) -> None:
    for joint, order in held_still(structure):
        if not is_zero(value_at(function.diff(X, order), structure.places[joint].x)):
            what = ("deflection", "slope")[order]
            raise entry.error(
                f"The trial function '{entry.text()}' does not fit the supports: its {what} at {joint} is not zero.",
                "Choose one with no deflection at any support, and no slope at a fixed one.",
            )


def held_still(structure: Structure) -> list[tuple[str, int]]:
    """Each joint at which the deflection (0) or its slope (1) has to be zero."""
    return [
        (support.joint, order)
        for support in structure.supports
        for order, held in enumerate([support.holds[-1].y != 0 and support.k is None, support.holds_rotation])
        if held
    ]
