"""Units as people type them: `kN/m`, `kNm`, `KN-m`, `N/mm²`, `mm4`."""

import re
from collections.abc import Collection
from functools import cache

from sympy import Expr, Rational, pi

from tutor.algebra.exact import ONE
from tutor.errors import ProblemError, listed
from tutor.model.units import (
    ANGLE,
    EXPANSION,
    FORCE,
    MASS,
    METRES,
    NEWTONS,
    PASCALS,
    RATIO,
    TEMPERATURE,
    Dimension,
    Units,
)
from tutor.reading.spelling import plain_spelling
from tutor.readonly import readonly

_OTHER_NAMES = {
    "N": "newton newtons", "kN": "kilonewton kilonewtons", "kg": "kgs", "t": "tonne tonnes tf", "ton": "tons",
    "kip": "kips", "lb": "lbs lbf", "m": "metre metres meter meters mtr mtrs mts",
    "mm": "mms millimetre millimetres millimeter millimeters", "cm": "cms centimetre centimetres",
    "in": "inch inches", "ft": "foot feet", "°C": "degc ℃", "°F": "degf ℉", "°": "deg degs degree degrees",
    "rad": "rads radian radians", "litre": "litres liter liters", "microstrain": "microstrains",
}  # fmt: skip
_POUND, _KIP, _FOOT = NEWTONS["lb"], NEWTONS["kip"], METRES["ft"]
_SIZES: dict[str, tuple[Expr, tuple[int, ...]]] = (
    {name: (size, (1, 0, 0, 0)) for name, size in (NEWTONS | {"ton": NEWTONS["t"]}).items()}
    | {name: (size, (0, 1, 0, 0)) for name, size in METRES.items()}
    | {name: (size, (1, -2, 0, 0)) for name, size in PASCALS.items()}
    | {"plf": (_POUND / _FOOT, (1, -1, 0, 0)), "psf": (_POUND / _FOOT**2, (1, -2, 0, 0))}
    | {"klf": (_KIP / _FOOT, (1, -1, 0, 0)), "ksf": (_KIP / _FOOT**2, (1, -2, 0, 0))}
    | {"pcf": (_POUND / _FOOT**3, (1, -3, 0, 0))}
    | {"bar": (100 * PASCALS["kPa"], (1, -2, 0, 0)), "litre": (Rational(1, 1000), (0, 3, 0, 0))}
    | {"microstrain": (Rational(1, 10**6), (0, 0, 0, 0))}
    | {"°C": (ONE, (0, 0, 1, 0)), "°F": (Rational(5, 9), (0, 0, 1, 0))}
    | {"°": (pi / 180, (0, 0, 0, 0)), "rad": (ONE, (0, 0, 0, 0)), "mrad": (Rational(1, 1000), (0, 0, 0, 0))}
)
_NAMES = {name.lower(): name for name in _SIZES} | {
    other: name for name, others in _OTHER_NAMES.items() for other in others.split()
}
# Phrases, and the same in the notation that `parse_unit` reads.
_PHRASES = (
    (r"\.$", ""),
    (r"(?:°|deg(?:ree)?s?\.?) *([CF])(?:elsius|entigrade|ahrenheit)?\b", r"°\1"),
    (r"^(?:r\.p\.m|rev/min)$", "rpm"),
    (r" +(?:run|length|span)$", ""),
    (r"\b(?:rm|rmt|running m(?:etre|eter)?)$", "m"),
    (r"\b(?:square|sq)\.? *([a-z]+)$", r"\1^2"),
    (r"\b(?:cubic|cu)\.? *([a-z]+)$", r"\1^3"),
    (r"^k(?= *[-/*.]? *(?:per )?(?:ft|foot|feet|in))", "kip"),
    (r"(?<=[-* ])k$", "kip"),
)
# Units with time in them. W, kW and s are usual as symbols, so these are looked for only where they can be meant.
_WATTS = {"W": ONE, "kW": 1000 * ONE, "MW": 10**6 * ONE, "hp": 746 * ONE}
_TIMED_SIZES = (
    _SIZES
    | {name: (size, (1, 1, 0, -1)) for name, size in _WATTS.items()}
    | {"s": (ONE, (0, 0, 0, 1)), "Hz": (2 * pi, (0, 0, 0, -1)), "rpm": (pi / 30, (0, 0, 0, -1))}
)
_TIMED_NAMES = {name.lower(): name for name in _TIMED_SIZES} | _NAMES
_TIMED_NAMES |= {"sec": "s", "second": "s", "seconds": "s", "watt": "W", "watts": "W", "hertz": "Hz", "cps": "Hz"}
_SURELY_TIMED = re.compile(r" (?:kW|MW)$|(?:hz|hertz|rpm|r\.p\.m\.?|watts?|sec|seconds?|rad/s| hp)$", re.IGNORECASE)
_AS_MASSES = ("kg", "t", "ton", "lb")


@cache
def _atom(timed: bool) -> re.Pattern[str]:
    names = sorted(_TIMED_NAMES if timed else _NAMES, key=len, reverse=True)
    return re.compile(
        rf"(?P<lead>[ *.(-]*(?:/|per )?[ (]*)(?P<name>{'|'.join(names)})"
        r"(?:\^(?P<raised>-?[1-6])|(?P<power>[1-6]))?\)?",
        re.IGNORECASE,
    )


_LETTER_UNITS = {"k": "kip", "K": "kip", "T": "t", "n": "N"}  # Forces, unless the letter is a symbol of the problem.
_ALSO_SYMBOLS = ("M", "t", "Pa", "pa", "PA", "psi")  # Units only where their dimension is the one wanted.
_DEGREE_LETTER = r"(?:[°o]|deg(?:ree)?s?\.?)? *(?:(?P<scale>[CKF])(?:elsius|entigrade|elvin|ahrenheit)?)?$"


@readonly
class Unit:
    text: str
    size: Expr  # In newtons, metres and radians.
    powers: tuple[int, ...]


def parse_unit(text: str, timed: bool = False) -> Unit | None:
    """With `timed`, it may hold seconds, watts, hertz or rpm."""
    size, powers, side, position = ONE, RATIO.powers, 1, 0
    shown = ""
    for phrase, notation in _PHRASES:
        text = re.sub(phrase, notation, text, flags=re.IGNORECASE)
    while position < len(text):
        atom = _atom(timed).match(text, position)
        if atom is None:
            return None
        divides = "/" in atom["lead"] or "per" in atom["lead"].lower()
        side = -1 if divides else side
        name, power = _TIMED_NAMES[atom["name"].lower()], int(atom["raised"] or atom["power"] or 1)
        size *= _TIMED_SIZES[name][0] ** (side * power)
        powers = tuple(total + side * power * own for total, own in zip(powers, _TIMED_SIZES[name][1], strict=True))
        position = atom.end()
        raised = "" if power == 1 else str(power).translate(str.maketrans("-123456", "⁻¹²³⁴⁵⁶"))
        if divides or shown:
            shown += "/" if divides else "·"
        shown += name + raised
    return Unit(shown, size, powers) if shown else None


def split_unit(text: str, dimension: Dimension | None, symbols: Collection[str] = ()) -> tuple[str, Unit | None]:
    """A value as (its expression, the unit at its end). With no dimension, any unit will do.

    `symbols` are the problem's own, which are never taken for a one-letter unit.
    """
    plain = plain_spelling(text).strip()
    if dimension in (TEMPERATURE, EXPANSION) and (in_degrees := _split_degrees(plain, dimension, symbols)):
        return in_degrees
    timed = bool(dimension.seconds if dimension else _SURELY_TIMED.search(plain))
    for split in re.finditer(r"(?<=[0-9). ])(?=[A-Za-z°℃℉/])", plain):
        head, tail = plain[: split.start()].strip(), plain[split.start() :]
        if not head or head[-1] in "+-*×/^" or head.count("(") != head.count(")"):
            continue
        stem = tail.strip("/^123456")
        if stem in _LETTER_UNITS:
            # 2T and 2n are usual as symbols; as units they have a space before them.
            stands_apart = tail in "kK" or plain[split.start() - 1] == " "
            if tail == stem and stands_apart and stem not in symbols and dimension in (FORCE, None):
                return head, parse_unit(_LETTER_UNITS[stem])
            continue
        unit = parse_unit(tail, timed)
        if dimension == MASS and unit:
            unit = None if tail.lower() == "m" else as_a_mass(unit)  # The m of 2m is a symbol.
        if unit is None or (unit.text == "°" and re.search("(sin|cos|tan|cot|sec) *[0-9.]+$", head)):
            continue
        if dimension is None and stem in _ALSO_SYMBOLS and stem[0] in symbols:
            continue
        if dimension is None or unit.powers == dimension.powers:
            return head, unit
        if stem not in _ALSO_SYMBOLS:
            raise _wrong_unit(text, unit, dimension)
    return text, None


def as_a_mass(unit: Unit) -> Unit:
    """Where a mass is wanted, kg is not a force."""
    if unit.text in _AS_MASSES:
        return Unit(unit.text, unit.size / NEWTONS["kg"], MASS.powers)
    return unit


def _split_degrees(plain: str, dimension: Dimension | None, symbols: Collection[str]) -> tuple[str, Unit | None] | None:
    """`30 C`, `30°`, `30 deg F`; or `12e-6/K` and `12e-6 per degree`."""
    per = "(?:/|per )" if dimension == EXPANSION else ""
    found = re.fullmatch(rf"(?P<number>.*[0-9)]) *{per} *{_DEGREE_LETTER}", plain)
    if found is None or found["number"] == plain or plain[found.end("number") :].strip(" /") in symbols:
        return None
    if found["scale"] != "F":
        return found["number"], None
    return found["number"], parse_unit("/°F" if per else "°F")


def conversion_factor(unit: Unit, units: Units, dimension: Dimension) -> Expr:
    if dimension == ANGLE:
        return unit.size * 180 / pi
    factor = unit.size / units.size(dimension)
    if is_short_ton(unit, units):
        return factor * 2000 * _POUND / NEWTONS["t"]
    return factor


def is_short_ton(unit: Unit, units: Units) -> bool:
    """A ton is 2000 lb among pounds and kips, and 1000 kg anywhere else."""
    return unit.text.startswith("ton") and units.force in ("lb", "kip")


def _wrong_unit(text: str, unit: Unit, dimension: Dimension) -> ProblemError:
    article = "an" if dimension.name[0] in "aeiou" else "a"
    wanted = "kg" if dimension == MASS else Units().text(dimension)
    fix = f"Give it in a unit such as {wanted}." if wanted else "Leave the unit out."
    return ProblemError(f"'{text}' is in {unit.text}, but {article} {dimension.name} is needed here.", fix)


def parse_units(text: str) -> Units:
    """The `units` key: one force and one length."""
    unit = parse_unit(plain_spelling(text).replace(",", " ").strip())
    names = unit.text.replace("ton", "t").split("·") if unit else []
    forces, lengths = [name for name in names if name in NEWTONS], [name for name in names if name in METRES]
    if len(names) != 2 or len(forces) != 1 or len(lengths) != 1:
        raise ProblemError(
            f"'{text}' is not a force and a length, such as 'kN m' or 'N mm'.",
            f"Forces are {listed(NEWTONS, 'or')}; lengths are {listed(METRES, 'or')}.",
        )
    return Units(forces[0], lengths[0])
