"""What each symbol measures, worked out from the values that it stands in, so that an unknown gets its unit."""

from collections.abc import Iterator, Mapping, Sequence

from sympy import Add, Expr, cos, sin, tan

from tutor.algebra.exact import X, split_number
from tutor.model import units
from tutor.model.units import FORCE, INTENSITY, LENGTH, MOMENT, ROTATION, Dimension
from tutor.notation.names import GREEK

_KNOWN = (units.RATIO, FORCE, LENGTH, MOMENT, INTENSITY, units.RIGIDITY, units.STRESS, units.UNIT_WEIGHT, units.AREA,
          units.SECTION_MODULUS, units.SECOND_MOMENT, units.TEMPERATURE, units.EXPANSION, units.MASS,
          units.POWER, units.TIME, units.DAMPING, units.ACCELERATION)  # fmt: skip
_BY_HABIT = {"EI": units.RIGIDITY, "AE": FORCE, "Mp": MOMENT, "E": units.STRESS, "I": units.SECOND_MOMENT,
             "A": units.AREA, "fy": units.STRESS}  # fmt: skip
_LENGTH_LETTERS = "Llhabdrx"
_LOAD_LETTERS = {"W": FORCE, "P": FORCE, "Q": FORCE, "F": FORCE, "M": MOMENT, "w": INTENSITY, "q": INTENSITY}


def dimension_with(powers: Sequence[int]) -> Dimension:
    force, length, degrees, seconds = powers
    known = (each for each in _KNOWN if each.powers == tuple(powers))
    return next(known, Dimension("quantity", force, length, degrees, seconds=seconds))


def symbol_dimensions(values: Sequence[tuple[Expr, Dimension]], names: Sequence[str]) -> dict[str, Dimension]:
    """`values` are all that the file holds, each with its dimension. A symbol that none settles is a plain number."""
    terms = [(term, dimension) for value, dimension in values for term in Add.make_args(value) if not term.is_number]
    found = {X.name: LENGTH} if any(X in value.free_symbols for value, _ in values) else {}
    present = {*names, *(each.name for term, _ in terms for each in term.free_symbols)}
    for value, _ in values:
        angles = (part.args[0] for part in value.atoms(sin, cos, tan))
        found |= {angle.name: ROTATION for angle in angles if angle.is_Symbol}
    while True:
        clues = [clue for term, dimension in terms for clue in _clues(term, dimension, found)]
        clues += [(2, name, _BY_HABIT[name]) for name in sorted(present & set(_BY_HABIT)) if name not in found]
        clues += [(4, name, usual) for name in sorted(present - set(found)) if (usual := _usual_for(name))]
        if not clues:
            return {name: found.get(name, units.RATIO) for name in names}
        _, name, dimension = min(clues, key=lambda clue: clue[0])
        found[name] = dimension


def _usual_for(name: str) -> Dimension | None:
    if name in GREEK:
        return None
    return LENGTH if name[0] in _LENGTH_LETTERS else _LOAD_LETTERS.get(name[0])


def _clues(term: Expr, dimension: Dimension, found: Mapping[str, Dimension]) -> Iterator[tuple[int, str, Dimension]]:
    """(doubt, symbol, its dimension), if the term is a product in which just one symbol is not yet settled."""
    number, product = split_number(term)
    powers = product.as_powers_dict()
    if not all(base.is_Symbol and power.is_Integer for base, power in powers.items()):
        return
    unsettled = [base for base in powers if base.name not in found]
    if len(unsettled) != 1:
        return
    (unknown,) = unsettled
    left = list(dimension.powers)
    for base, power in powers.items():
        if base != unknown:
            left = [total - int(power) * own for total, own in zip(left, found[base.name].powers, strict=True)]
    if any(total % powers[unknown] for total in left):
        return
    own = dimension if product == unknown else dimension_with([int(total / powers[unknown]) for total in left])
    if abs(number) == 1:
        yield 0, unknown.name, own
    elif hidden := _by_its_letter(unknown.name, abs(number), own):
        yield 3, unknown.name, hidden
    else:
        yield 1, unknown.name, own


def _by_its_letter(name: str, number: Expr, apparent: Dimension) -> Dimension | None:
    """A number may have a unit of its own: `udl: W/6` spreads a force over 6 m, and `moment: 3W` gives it an arm."""
    if _usual_for(name) == LENGTH and apparent.force == 1:  # As in `udl: 10h`, for water.
        return LENGTH
    usual = _LOAD_LETTERS.get(name[0]) if name not in _BY_HABIT else None
    if usual is None or usual.force != apparent.force:
        return None
    is_divided = apparent.length < usual.length and number < 1
    has_an_arm = apparent == MOMENT and usual != MOMENT
    return usual if is_divided or has_an_arm else None
