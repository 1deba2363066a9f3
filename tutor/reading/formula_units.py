"""What an expression in quantities measures, and an answer that is asked for in a unit of its own."""

import re
from dataclasses import replace
from enum import IntEnum

from sympy import Expr, Integer, Rational, pi

from tutor.algebra.exact import tidy
from tutor.errors import ProblemError
from tutor.model.quantities import COUNTS, Formula, Given, Operand, Quantity, leaves_of
from tutor.model.units import ANGLE, FREQUENCY, MASS, RATIO, ROTATION, Dimension, Units
from tutor.reading.spelling import plain_spelling
from tutor.reading.symbol_units import dimension_with
from tutor.reading.units import Unit, as_a_mass, conversion_factor, parse_unit
from tutor.readonly import readonly

_PER_CENT = Unit("%", Rational(1, 100), RATIO.powers)
_HIGHEST_POWER = 6
_MATRICES = (Quantity("K"), Quantity("flexibility"))


class _Trust(IntEnum):
    NONE = 0  # A bare number, which takes the unit of what it is added to.
    IN_FORCE = 1  # Symbols with a number, which may be a length: the 3 of 3w.
    WHOLE = 2


@readonly
class _Measure:
    dimension: Dimension
    trust: _Trust
    is_a_number: bool = False
    has_a_quantity: bool = False


def dimension_of(operand: Operand, text: str) -> Dimension:
    """Refuses a sum of unlike things."""
    return _measure(operand, text).dimension


def refuse_if_unlike(left: Operand, right: Operand, text: str) -> None:
    """For the two sides of a condition."""
    _measure(Formula("+", (left, right)), text)


def is_one_number(quantity: Quantity) -> bool:
    if quantity.name == "case" and quantity.of:
        return is_one_number(quantity.of)
    is_a_matrix = quantity in _MATRICES
    is_a_line = quantity.name == "IL" and quantity.at is None
    return not (is_a_matrix or is_a_line or quantity.name == "stable")


def _measure(operand: Operand, text: str) -> _Measure:
    if isinstance(operand, Quantity):
        if not is_one_number(operand):
            raise ProblemError(f"'{operand}' is not one number, so it cannot stand in '{text}'.")
        return _Measure(operand.dimension, _Trust.WHOLE, has_a_quantity=True)
    if isinstance(operand, Given):
        return _Measure(operand.dimension or RATIO, _Trust.WHOLE if operand.dimension else _Trust.NONE)
    if not isinstance(operand, Formula):
        return _Measure(RATIO, _Trust.NONE, is_a_number=True)
    operator, measures = operand.operator, [_measure(each, text) for each in operand.operands]
    if operator in ("*", "/"):
        found = _of_a_product(measures[0], measures[1], -1 if operator == "/" else 1, text)
        turns = found.dimension.unit or found.dimension in (ANGLE, ROTATION)
        if turns and pi in leaves_of(operand):  # It is being converted by hand, so its unit no longer holds.
            return replace(found, dimension=dimension_with(found.dimension.powers))
        return found
    first = measures[0]
    if operator in ("^", "sqrt"):
        power = Rational(operand.operands[1]) if operator == "^" else Rational(1, 2)
        return replace(first, dimension=_with_powers([own * power for own in first.dimension.powers], text))
    if operator in ("sin", "cos", "tan", "atan"):
        if any(first.dimension.powers) and first.trust == _Trust.WHOLE:
            raise ProblemError(f"In '{text}', {operator} is taken of {_in_words(first.dimension)}.")
        return replace(first, dimension=ANGLE if operator == "atan" else RATIO)
    return _of_a_sum(measures, text)


def _of_a_sum(measures: list[_Measure], text: str) -> _Measure:
    lead = max(measures, key=lambda each: (each.trust, each.has_a_quantity))
    for other in measures:
        mine, theirs = lead.dimension, other.dimension
        if other.trust == _Trust.WHOLE:
            differ = mine.powers != theirs.powers or (mine == ANGLE) != (theirs == ANGLE)
            differ |= bool(mine.unit and theirs.unit) and mine.unit != theirs.unit
        else:
            differ = other.trust == _Trust.IN_FORCE and mine.force != theirs.force
        if differ:
            raise ProblemError(
                f"'{text}' mixes {_in_words(mine)} with {_in_words(theirs)}.",
                "Only like things can be added or compared. If a number in it has a unit, write the unit: (3 m).",
            )
    return replace(lead, is_a_number=all(each.is_a_number for each in measures))


def _of_a_product(first: _Measure, second: _Measure, power: int, text: str) -> _Measure:
    has_a_quantity = first.has_a_quantity or second.has_a_quantity
    if second.is_a_number or (first.is_a_number and power == 1):
        other = first if second.is_a_number else second
        return other if has_a_quantity else replace(other, trust=min(other.trust, _Trust.IN_FORCE))
    powers = [
        mine + power * theirs for mine, theirs in zip(first.dimension.powers, second.dimension.powers, strict=True)
    ]
    dimension = _with_powers(powers, text)
    if second.dimension == RATIO or (first.dimension == RATIO and power == 1):
        dimension = first.dimension if second.dimension == RATIO else second.dimension
    trust = min(each.trust for each in (first, second) if not each.is_a_number)
    if first.is_a_number and not has_a_quantity:
        trust = min(trust, _Trust.IN_FORCE)
    return _Measure(dimension, trust, has_a_quantity=has_a_quantity)


def _with_powers(powers: list[Expr], text: str) -> Dimension:
    if any(power != int(power) or abs(power) > _HIGHEST_POWER for power in powers):
        raise ProblemError(f"'{text}' has no usual unit.", "Check its powers and roots.")
    return dimension_with([int(power) for power in powers])


def _in_words(dimension: Dimension) -> str:
    if dimension in (ANGLE, ROTATION):
        return "an angle in degrees" if dimension == ANGLE else "a rotation in radians"
    if dimension.name == "quantity":
        return f"a value in {Units().text(dimension)}"
    return f"{'an' if dimension.name[0] in 'aeiou' else 'a'} {dimension.name}"


def split_asked_unit(text: str) -> tuple[str, Unit | None]:
    """`dv_C in mm`, or `dv_C (mm)`, as the quantity and the unit."""
    found = re.fullmatch(r"(.+?),? +in +((?:(?! in ).)+)", text) or re.fullmatch(r"(.+) +[(\[]([^()]+)[)\]]", text)
    if found is None:
        return text, None
    if re.fullmatch("%|per ?cent(age)?", found[2].lower()):
        return found[1], _PER_CENT
    unit = parse_unit(plain_spelling(found[2]), timed=True)
    return (found[1], unit) if unit else (text, None)


def in_unit(quantity: Quantity, unit: Unit, units: Units) -> Quantity:
    """The same thing, with the unit in its dimension, so that every format and the marking use it."""
    own = quantity.dimension
    if own == MASS:
        unit = as_a_mass(unit)
    is_an_angle = own in (ANGLE, ROTATION)
    wants_an_angle = unit.text in ("°", "rad", "mrad")
    is_a_count = quantity.name in COUNTS or not is_one_number(quantity)
    fix = "If a number in it has a unit, write the unit: (3 m)." if quantity.name == "combination" else ""
    if own.powers != unit.powers or is_an_angle != wants_an_angle or is_a_count:
        raise ProblemError(f"'{quantity}' is {_in_words(own)}, so it cannot be given in {unit.text}.", fix)
    if own.powers == FREQUENCY.powers and not own.unit:
        raise ProblemError(f"'{quantity}' could be in cycles or in radians per second.", f"Leave out 'in {unit.text}'.")
    factor = tidy(Integer(1) / conversion_factor(unit, units, own))
    size = unit.size if is_an_angle else units.size(own) / factor
    dimension = replace(own, fine=False, unit=unit.text, size=size)
    if unit.text in ("°", "rad"):
        dimension = ANGLE if unit.text == "°" else ROTATION
    return Quantity("in_unit", dimension, index=unit.text, formula=Formula("in", (quantity, factor)))
