"""The properties of members: those given for all, and a member's own, which may be a multiple of them."""

import re
from dataclasses import replace
from typing import Any

from sympy import Expr

from tutor.algebra.exact import X, symbol, tidy
from tutor.errors import listed
from tutor.model.outlines import Outline
from tutor.model.structure import End, Member
from tutor.model.units import LENGTH
from tutor.reading.context import Context
from tutor.reading.expressions import names_in
from tutor.reading.givens import PROPERTIES, RIGID
from tutor.reading.nodes import Fields, Node, each
from tutor.reading.section_shapes import read_section
from tutor.reading.spelling import Mender

_DIMENSIONS = {**PROPERTIES, "depth": LENGTH}
PROPERTY_KEYS = (*_DIMENSIONS, "EA", "section")
Properties = dict[str, Any]  # Expressions, None for rigid, and the section.
_RIGIDITIES = (("EI", "I"), ("AE", "A"))  # Each is E times its part.
_SHORT = ("EI", "AE", "I", "A", "Mp")  # What a member's whole entry may be a multiple of.
_MOST_TIMES = 1000  # In `EI: 2e8 I` the number is E, and no multiple of a rigidity.


def read_properties(fields: Fields, context: Context, special: dict[str, Expr] | None = None) -> Properties:
    properties: Properties = {}

    def read(key: str) -> None:
        node, name = fields[key], "AE" if key == "EA" else key
        names = special or {}
        if name == "section":
            properties[name] = read_section(node, context)
        elif name in ("EI", "I", "AE", "A") and context.spelt_out(node.text()).lower() in RIGID:
            properties[name] = None
        elif name not in ("EI", "I"):
            properties[name] = context.positive(node, _DIMENSIONS[name], names)
        else:
            value = properties[name] = context.value(node, _DIMENSIONS[name], names | {"x": X})
            if X not in value.free_symbols and not context.require(value):
                raise node.error(f"'{node.key}' must be greater than zero, but it is {node.text()}.")

    each([key for key in PROPERTY_KEYS if key in fields], read)
    for whole, part in _RIGIDITIES:
        if whole in properties and part in properties:
            raise fields[part].error(f"Both {whole} and {part} are given.", f"Give {whole}, or E and {part}.")
    return properties


def read_common(fields: Fields, context: Context) -> Properties:
    """The properties of all members. From now on, I in any value is that of their section, if they have one."""
    common = read_properties(fields, context)
    if "section" in common and not {"I", "EI"} & set(common) and {"I", "EI"} & context.vocabulary.symbols:
        context.givens.settled["I"] = Outline(common["section"], context.ordering).inertias[0]
    return common


def as_fields(entry: Node, keys: tuple[str, ...]) -> Fields:
    """A member's entry. `BC: 2I` is short for `BC: {I: 2I}`."""
    if entry.is_text and not entry.is_empty:
        names = names_in(Mender(()).mend(entry.text()))
        key = "EI" if entry.text().lower() in RIGID else next((name for name in _SHORT if name in names), None)
        if key is not None:
            return Fields({key: replace(entry, key=key)}, entry)
    return entry.fields(keys, "AB: {EI: 2EI}")


def of_member(common: Properties, own: Fields, end: End, is_bar: bool, context: Context) -> Properties:
    """All that is known of one member."""
    given = _own(common, own, end, is_bar, context)
    hidden = {other for pair in _RIGIDITIES for key, other in (pair, pair[::-1]) if key in given}
    properties = {key: value for key, value in common.items() if key not in hidden} | given
    return _with_section(properties, given, is_bar, context) if "section" in properties else properties


def _own(common: Properties, own: Fields, end: End, is_bar: bool, context: Context) -> Properties:
    if not own:
        return {}
    for_all = _with_section(common, {}, is_bar, context) if "section" in common else common
    values = _common_values(for_all, context)
    # Read first with EI, I and the rest as symbols, to see which values are multiples of them.
    given = read_properties(own, context, {name: symbol(name) for name in PROPERTIES})
    plain = {key: _with_values(value, values) for key, value in given.items()}
    _remark_on_bare_multiples(own, given, values, end, context)
    modulus_ratio = tidy(plain["E"] / values.get("E", symbol("E"))) if "E" in plain else None
    for whole, part in _RIGIDITIES:
        key = whole if whole in given else part
        times = _multiple(given.get(key), key, whole, part, common)
        if times is not None:
            del plain[key]
            plain |= _scaled(times, key, whole, part, common, values, modulus_ratio)
        elif key not in given and modulus_ratio is not None and common.get(whole) is not None:
            if symbol("E") in modulus_ratio.free_symbols:
                context.remark(f"E of {end} has no effect, as {whole} is given whole. Give {end} its own {whole}.")
            else:
                plain[whole] = tidy(common[whole] * modulus_ratio)
    if given.get("Mp") is not None and "My" in for_all and "section" not in given and given["Mp"].has(symbol("Mp")):
        plain["My"] = tidy(for_all["My"] * plain["Mp"] / for_all["Mp"])
    return plain


def _remark_on_bare_multiples(
    own: Fields, given: Properties, values: dict[str, Expr], end: End, context: Context
) -> None:
    """`I: 2` on a member, beside 1e-4 for the others, was surely meant as 2I."""
    for key in (key for key in ("EI", "I", "AE", "A", "Mp") if key in own and given[key] is not None):
        common, text = values.get(key), own[key].text()
        if common is not None and common.is_number and re.fullmatch(r"[0-9](\.[0-9]+)?", text):
            times = given[key] / common
            if max(times, 1 / times) > 20:
                context.remark(
                    f"{key} of {end} is read as the plain number {text}, which is far from that of the other members. "
                    f"For {text} times theirs, write {text}{key}."
                )


def _common_values(for_all: Properties, context: Context) -> dict[str, Expr]:
    """What EI, I and the rest stand for. One that is given in terms of itself, as in `EI: 2EI`, stays a symbol."""
    values = {}
    for name in PROPERTIES:
        known = [value for value in (context.givens.value(name), for_all.get(name)) if value is not None]
        if usable := [value for value in known if not _is_own_symbol(name, value)]:
            values[name] = usable[0]
    for whole, part in _RIGIDITIES:
        if whole not in for_all and part in values:
            values[whole] = tidy(values.get("E", symbol("E")) * values[part])
    return values


def _is_own_symbol(name: str, value: Expr) -> bool:
    family = next((pair for pair in _RIGIDITIES if name in pair), (name,))
    return any(symbol(each) in value.free_symbols for each in family)


def _with_values(value: Any, values: dict[str, Expr]) -> Any:
    if not isinstance(value, Expr):
        return value
    return tidy(value.xreplace({symbol(name): each for name, each in values.items()}))


def _multiple(value: Expr | None, key: str, whole: str, part: str, common: Properties) -> Expr | None:
    """How many times the common rigidity or its part a value is, if it is written that way."""
    if value is None:
        return None
    family = {symbol(whole), symbol(part), symbol("E")}
    times = tidy(value / symbol(whole))
    if not family & times.free_symbols:
        return times
    times = tidy(value / symbol(part))
    if family & times.free_symbols:
        return None
    keeps_the_part = key == whole and common.get(whole) is not None and common[whole].has(symbol(part))
    return None if keeps_the_part or (key == whole and times.is_number and times > _MOST_TIMES) else times


def _scaled(
    times: Expr,
    key: str,
    whole: str,
    part: str,
    common: Properties,
    values: dict[str, Expr],
    modulus_ratio: Expr | None,
) -> Properties:
    if common.get(whole) is None and part in values:
        return {part: tidy(times * values[part])}
    if whole in values and not values[whole].has(symbol(part)):
        is_scaled = key == part and modulus_ratio is not None and symbol("E") not in modulus_ratio.free_symbols
        return {whole: tidy(times * values[whole] * (modulus_ratio if is_scaled else 1))}
    if key == part or (whole not in common and "E" in values):
        return {part: tidy(times * symbol(part))}
    return {whole: tidy(times * symbol(whole))}


def _with_section(properties: Properties, own: Properties, is_bar: bool, context: Context) -> Properties:
    """A section gives what is not stated. A member's own section outranks what is stated for all members."""
    outline = Outline(properties["section"], context.ordering)
    derived = {"A": outline.area} if is_bar else {"I": outline.inertias[0], "depth": outline.levels[-1]}
    if "fy" in properties and not is_bar:
        derived |= {
            "Mp": tidy(properties["fy"] * outline.plastic_modulus),
            "My": tidy(properties["fy"] * outline.modulus),
        }
    outranked = {*derived, "AE" if is_bar else "EI"} if "section" in own else set()
    return derived | {key: value for key, value in properties.items() if key in own or key not in outranked}


def rigidity(properties: Properties, whole: str, part: str, default: Expr | None) -> Expr | None:
    if whole in properties:
        value = properties[whole]
    elif part in properties:
        size = properties[part]
        value = None if size is None else size * (properties.get("E") or symbol("E"))
    elif default is not None and "E" in properties:
        value = properties["E"] * symbol(part)
    else:
        value = default
    if value is None:
        return None
    # E × I is the same thing as the default symbol EI.
    merged = value
    if symbol(part) in value.free_symbols:
        merged = value.xreplace({symbol(part): symbol(whole) / symbol("E")})
    merged = tidy(merged)
    return merged if symbol("E") not in merged.free_symbols else value


def remark_on_missing_values(members: tuple[Member, ...], context: Context) -> None:
    """Numbers for some members and the default symbol for others are seldom meant."""
    bending = [member for member in members if not member.is_bar]
    bars = [member for member in members if member.is_bar]
    for name, part, group in (("EI", "I", bending), ("AE", "A", bars), ("Mp", "Mp", bending)):
        if {name, part} & {*context.vocabulary.asked, *context.givens.lets}:
            continue
        values = {member.name: value for member in group if (value := getattr(member, name)) is not None}
        lacking = [member for member, value in values.items() if value.has(symbol(name), symbol(part))]
        if 0 < len(lacking) < len(values):
            context.remark(
                f"{name} has no value in {listed(lacking[:6])}, so it stays a symbol there, unlike in the other "
                f"members. Give a value for all of them, or write each as a multiple, such as 2{name}."
            )
