"""Units as people type them: `kN/m`, `kNm`, `KN-m`, `N/mm²`, `mm4`."""

import re
from dataclasses import dataclass

from sympy import Expr, pi

from tutor.algebra.exact import ONE
from tutor.errors import ProblemError, listed
from tutor.model.units import ANGLE, METRES, NEWTONS, PASCALS, ROTATION, TEMPERATURE, Dimension, Units
from tutor.reading.expressions import plain_spelling

_SYNONYMS = {"kips": "kip", "lbs": "lb", "lbf": "lb", "tonne": "t", "tonnes": "t", "metre": "m", "metres": "m",
             "meter": "m", "meters": "m", "inch": "in", "inches": "in", "feet": "ft", "degc": "°C", "deg c": "°C",
             "° c": "°C", "℃": "°C", "deg": "°", "degree": "°", "degrees": "°", "radian": "rad",
             "radians": "rad"}  # fmt: skip
_SIZES: dict[str, tuple[Expr, tuple[int, int, int]]] = (
    {name: (size, (1, 0, 0)) for name, size in NEWTONS.items()}
    | {name: (size, (0, 1, 0)) for name, size in METRES.items()}
    | {name: (size, (1, -2, 0)) for name, size in PASCALS.items()}
    | {"°C": (ONE, (0, 0, 1)), "°": (pi / 180, (0, 0, 0)), "rad": (ONE, (0, 0, 0))}
)
_NAMES = {name.lower(): name for name in _SIZES} | _SYNONYMS
_ATOM = re.compile(
    rf"(?P<lead>[ *.(-]*(?:/|per )?[ (]*)(?P<name>{'|'.join(sorted(_NAMES, key=len, reverse=True))})"
    r"(?:\^(?P<raised>-?[1-6])|(?P<power>[1-6]))?\)?",
    re.IGNORECASE,
)
_ALWAYS_SYMBOLS = ("M", "n", "T")
_ALSO_SYMBOLS = ("t", "pa", "psi")  # Units only where their dimension is the one wanted.


@dataclass(frozen=True)
class Unit:
    text: str
    size: Expr  # In newtons, metres and radians.
    powers: tuple[int, int, int]


def parse_unit(text: str) -> Unit | None:
    size, powers, side, position = ONE, (0, 0, 0), 1, 0
    shown = ""
    while position < len(text):
        atom = _ATOM.match(text, position)
        if atom is None:
            return None
        divides = "/" in atom["lead"] or "per" in atom["lead"].lower()
        side = -1 if divides else side
        name, power = _NAMES[atom["name"].lower()], int(atom["raised"] or atom["power"] or 1)
        size *= _SIZES[name][0] ** (side * power)
        force, length, degrees = (
            total + side * power * own for total, own in zip(powers, _SIZES[name][1], strict=True)
        )
        powers, position = (force, length, degrees), atom.end()
        raised = "" if power == 1 else str(power).translate(str.maketrans("-123456", "⁻¹²³⁴⁵⁶"))
        shown += ("/" if divides else "·" if shown else "") + name + raised
    return Unit(shown, size, powers) if shown else None


def split_unit(text: str, dimension: Dimension | None) -> tuple[str, Unit | None]:
    """A value as (its expression, the unit at its end). With no dimension, any unit will do."""
    plain = plain_spelling(text).strip()
    for split in re.finditer(r"(?<=[0-9). ])(?=[A-Za-z°℃/])", plain):
        head, tail = plain[: split.start()].strip(), plain[split.start() :]
        unit = parse_unit(tail)
        if unit is None or not head or head[-1] in "+-*/^" or head.count("(") != head.count(")"):
            continue
        if tail.strip("/^123456") in _ALWAYS_SYMBOLS or (
            unit.text == "°" and re.search("(sin|cos|tan) *[0-9.]+$", head)
        ):
            continue
        if dimension == TEMPERATURE and unit.text == "°":
            return head, None
        if dimension is None or unit.powers == dimension.powers:
            return head, unit
        if tail.strip("/^123456").lower() not in _ALSO_SYMBOLS:
            raise _wrong_unit(text, unit, dimension)
    if dimension == TEMPERATURE:
        return re.sub(r"(?<=[0-9]) +[CK]$", "", text), None
    return text, None


def conversion_factor(unit: Unit, units: Units, dimension: Dimension) -> Expr:
    return unit.size * 180 / pi if dimension == ANGLE else unit.size / units.size(dimension)


def _wrong_unit(text: str, unit: Unit, dimension: Dimension) -> ProblemError:
    article = "an" if dimension.name[0] in "aeiou" else "a"
    wanted = Units().text(dimension) if dimension != ROTATION else "rad"
    fix = f"Give it in a unit such as {wanted}." if wanted else "Leave the unit out."
    return ProblemError(f"'{text}' is in {unit.text}, but {article} {dimension.name} is needed here.", fix)


def parse_units(text: str) -> Units:
    """The `units` key: one force and one length."""
    unit = parse_unit(plain_spelling(text).replace(",", " ").strip())
    names = unit.text.split("·") if unit else []
    forces, lengths = [name for name in names if name in NEWTONS], [name for name in names if name in METRES]
    if len(names) != 2 or len(forces) != 1 or len(lengths) != 1:
        raise ProblemError(
            f"'{text}' is not a force and a length, such as 'kN m' or 'N mm'.",
            f"Forces are {listed(NEWTONS, 'or')}; lengths are {listed(METRES, 'or')}.",
        )
    return Units(forces[0], lengths[0])
