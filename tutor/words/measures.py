"""Reading a number with its unit, or a symbol, as a question prints it. Each gets a sort, such as length or force."""

import re
from functools import lru_cache

from tutor.reading.expressions import names_in, parse_expression
from tutor.reading.units import Unit, parse_unit
from tutor.words.values import Value, as_a_power_of_ten

_SORTS: dict[tuple[int, ...], str] = {  # By the powers of force, length, temperature and time.
    (0, 1, 0, 0): "length", (0, 2, 0, 0): "area", (0, 3, 0, 0): "volume", (0, 4, 0, 0): "inertia",
    (1, 0, 0, 0): "force", (1, -1, 0, 0): "intensity", (1, -2, 0, 0): "stress", (1, -3, 0, 0): "density",
    (1, 1, 0, 0): "moment", (1, 2, 0, 0): "rigidity", (0, 0, 1, 0): "temperature", (0, 0, -1, 0): "expansion",
    (1, 1, 0, -1): "power", (0, 0, 0, -1): "speed", (1, -1, 0, 1): "damping", (0, 0, 0, 1): "time",
    (0, -1, 0, 0): "twist", (0, 0, 0, 0): "angle",
}  # fmt: skip
_SORTS_OF_SYMBOLS = {
    "rigidity": "EI", "inertia": "I", "moment": "Mp M T", "force": "AE W P Q F V", "intensity": "w q k K",
    "stress": "p f fy E G sigma tau", "area": "A", "expansion": "alpha", "angle": "theta",
}  # fmt: skip
_LADDER = ("intensity", "force", "moment")  # Each is the one before it times a length.
_PER_LENGTH = (0, -1)
_FORCE_PER_LENGTH = (1, -1)

_WITH_COMMAS = r"\d{1,3}(?:,\d\d)*(?:,\d{3})+"  # `20,000`, `2,00,000`
_NOT_IN_A_LIST = r"(?!\d|\s*(?:,\s*\d|and \d))"  # `100,200 and 300`
_BARE_DECIMAL = r"(?<![A-Za-z\d])\.\d+"  # `.25`
_DIGITS = rf"(?:{_WITH_COMMAS}{_NOT_IN_A_LIST}|\d+)(?:\.\d+)?|{_BARE_DECIMAL}"
_NO_MORE_DIGITS = r"(?![\d.]\d|\d)"
_NO_LENGTH_FOLLOWS = r"(?!\s*(?:[mc]?m\b(?!\^|\s[2-4]\b)|x\s*\d))"  # `50 x 105 mm` is the size of a section.
_NUMBER = re.compile(
    rf"""(?P<digits>{_DIGITS})
    (?: \s*[xX*·]\s*10\s*
        (?: \^\s*\(?(?P<raised>[-+]?\s*\d+)\)?                          # 2 x 10^5
          | (?P<negative>-\s*\d\d?)(?!\d)                               # 12 x 10-6
          | (?P<flat>[2-9]|1[0-6]){_NO_MORE_DIGITS}{_NO_LENGTH_FOLLOWS} # 2 x 105
        )
      | [eE](?P<e>[-+]?\d\d?)(?!\d)                                     # 2e5
      | (?<=10)\s*\^\s*\(?(?P<alone>[-+]?\d+)\)?                        # 10^5
      | \s*/\s*(?P<under>\d+)(?:\s?(?:rd|th)s?\b)?                      # 2/3rd
      | \s*(?:√|sqrt)\s*\(?(?P<root>\d+)\)?                             # 10√2
    )?""",
    re.VERBOSE,
)

_UNIT_WORD = re.compile(rf"\s?(?:[-·./*]\s?)?[A-Za-z°%]+(?:\s?\^\s?-?\d|[2-4]{_NO_MORE_DIGITS})?")  # `/mm^2`, ` mm4`
_MOST_UNIT_WORDS = 5
_PER_RUN = re.compile(r"\s+(?:run|length|span)\b(?!\s*(?:of\s+|=\s*)?\d)")  # `kN/m run`, but not `kN/m span 6 m`.
_SPELLINGS_OF_UNITS = (
    (r"\bper (?:horizontal|linear|running|lineal) ", "per "),
    (r"^(?:o|0|deg\.?|degrees?|°) ?(?:C|centigrade|celsius)$", "°C"),
    (r"^(?:/|per) ?(?:(?:o|0|°|deg\.?|degree) ?)?(?:C|K|centigrade|celsius)$", "/°C"),
    (r"^(?:/|per) ?(?:°|deg|degree)$", "/°C"),
    (r"\bcum$", "m3"),
    (r"\bsqm$", "m2"),
    (r"(?i)^kilo[ -]?newtons?", "kN"),
    (r"(?i)^r\.? ?p\.? ?m$|^rev(?:olutions|s)?(?: per |/)min(?:ute)?$", "rpm"),
    (r"(?i)^h\.p$|^horse ?power$", "hp"),
    (r"(?i)^kilo ?watts?$", "kW"),
    (r"(?i)/rad(?:ian)?$", ""),
    (r"^mt$", "m"),
    (r"^T(?=$|/m|[- ]?m$)", "t"),
    (r"^o$", "°"),
)
_SELDOM_A_UNIT = re.compile(
    r"\b(?:in|run|length|span|second)$"  # English words.
    r"|^(?:W|w|M|s|n|sec|k|K|PA)$"  # Symbols.
    r"|[ -](?:bars?|t|s|W|N|n)$"  # What comes after the unit, as in `20 mm bars`.
)

_COEFFICIENT = r"(?:\d+(?:\.\d+|/\d+)?|\(\d+/\d+\)) ?"  # `2`, `1.5`, `(3/4)`
_SYMBOL = rf"(?:EI|AE|Mp|M_p|fy|[A-Za-zασθτδΔ](?:_?[0-2]{_NO_MORE_DIGITS}|_[a-z])?)"
_TIMES_A_LENGTH = r"[LlI](?:\^?2)?"
_DIVISOR = r" ?/ ?(?:\d+|[Ll]\b)"
_FORMULA = re.compile(rf"(?:{_COEFFICIENT})?{_SYMBOL}(?:{_TIMES_A_LENGTH})?(?:{_DIVISOR})?(?![A-Za-z])")
_NOT_FORMULAS = ("al", "aI", "El", "II", "Al", "AL", "AI", "CI", "MI", "DL", "LL", "IL")
_DEFAULT_UNITS = ("m", "kN", "kN/m", "kN·m")


def number_at(text: str, start: int) -> tuple[Value, int] | None:
    """The number that starts here, with its unit, and where it ends."""
    found = _NUMBER.match(text, start)
    if found is None:
        return None
    size, remark = _size_of(found)
    unit, end = unit_at(text, found.end())
    if unit is None:
        return Value(size, None, "number", remark), end
    if unit.text == "%":
        return Value(f"{size}/100", None, "percent"), end
    if unit.text == "microstrain":
        return Value(f"{size}e-6", None, "number"), end
    if unit.text == "mm⁴" and re.fullmatch("10[5-9]|101[0-2]", size):
        return as_a_power_of_ten(Value(size, unit, "inertia")), end
    return Value(size, unit, _SORTS[unit.powers], remark), end


def _size_of(found: re.Match[str]) -> tuple[str, str]:
    """The number as a problem file would have it, and a remark if that was a guess."""
    digits = found["digits"].replace(",", "")
    if found["alone"]:
        size = f"1e{found['alone']}" if digits == "10" else found.group()
        return size, ""
    if found["under"]:
        return f"{digits}/{found['under']}", ""
    if found["root"]:
        return f"{digits} sqrt({found['root']})", ""
    if power := found["flat"]:
        return f"{digits}e{power}", f"'{found.group()}' is read as {digits} × 10^{power}."
    if power := found["raised"] or found["negative"] or found["e"]:
        return f"{digits}e{power.replace(' ', '')}", ""
    return digits, ""


def unit_at(text: str, start: int) -> tuple[Unit | None, int]:
    """The longest run of words that is a unit, and where it ends."""
    for end in reversed(_ends_of_unit_words(text, start)):
        unit = _unit_spelt(text[start:end].strip(" -"))
        if unit is None:
            continue
        per_run = _PER_RUN.match(text, end)
        if per_run and unit.powers[:2] == _FORCE_PER_LENGTH:
            return unit, per_run.end()
        return unit, end
    return None, start


def _ends_of_unit_words(text: str, position: int) -> list[int]:
    ends = []
    for _ in range(_MOST_UNIT_WORDS):
        word = _UNIT_WORD.match(text, position)
        if word is None or word.group().startswith(". "):
            break
        position = word.end()
        ends.append(position)
    return ends


@lru_cache(maxsize=1024)
def _unit_spelt(words: str) -> Unit | None:
    if words in ("%", "percent", "per cent"):
        return Unit("%", parse_expression("1/100"), (0, 0, 0, 0))
    words = words.replace("·", " ")
    for spelling, plain in _SPELLINGS_OF_UNITS:
        words = re.sub(spelling, plain, words)
    if _SELDOM_A_UNIT.search(words):
        return None
    unit = parse_unit(words) or parse_unit(words, timed=True)
    if unit is None or unit.powers not in _SORTS or _is_an_unlikely_product(unit):
        return None
    return unit


def _is_an_unlikely_product(unit: Unit) -> bool:
    """A product of units, such as `kN m`, has a force in it and does not start with a length."""
    has_no_force = unit.powers[0] == 0
    return unit.text.startswith(("m·", "mm·", "cm·")) or ("·" in unit.text and has_no_force)


def symbol_at(text: str, start: int) -> tuple[Value, int] | None:
    """A symbol, or a short formula such as `2W`, `L/3` or `wL`, and where it ends."""
    found = _FORMULA.match(text, start)
    if found is None or found.group() in _NOT_FORMULAS:
        return None
    size = re.sub(r"^\(?(\d+/\d+)\)? ?", r"\1*", found.group()).replace(" ", "")  # `(3/4) L`
    size = re.sub(r"(?<=[wW][Ll])2", "^2", size)  # `wL2`
    if text.startswith((" ", "/"), found.end()):
        unit, end = unit_at(text, found.end())
        if unit and unit.powers[:2] == _PER_LENGTH:  # `w/m`, `w per metre`
            return Value(size, None, "intensity"), end
        if unit and unit.text not in ("%", "bar", "°", "s"):
            own_unit = None if unit.text in _DEFAULT_UNITS else unit
            return Value(size, own_unit, _SORTS[unit.powers]), end
    return Value(size, None, _sort_of_formula(size)), found.end()


def _sort_of_formula(size: str) -> str:
    """`w` is an intensity, `wL` a force and `wL^2` a moment."""
    sort = _sort_of_symbols(size)
    if sort not in _LADDER:
        return sort
    is_over_a_length = re.search("/[Ll]", size)
    steps = -1 if is_over_a_length else len(re.findall(r"[Ll]|\^2", size))
    rung = _LADDER.index(sort) + steps
    return _LADDER[max(0, min(rung, len(_LADDER) - 1))]


def _sort_of_symbols(size: str) -> str:
    without_subscripts = {re.sub(r"_?\d$|_[a-z]$", "", name) for name in names_in(size)}
    for sort, letters in _SORTS_OF_SYMBOLS.items():
        if without_subscripts.intersection(letters.split()):
            return sort
    return "length"
