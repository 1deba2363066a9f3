"""Members and their properties."""

from typing import Any

from sympy import Expr

from tutor.algebra.exact import ZERO, X, substitute, symbol, tidy
from tutor.algebra.functions import function_of
from tutor.algebra.roots import roots_between
from tutor.model.geometry import Vector
from tutor.model.outlines import Outline
from tutor.model.structure import End, Joint, Member
from tutor.model.units import AREA, EXPANSION, FORCE, LENGTH, MOMENT, RIGIDITY, SECOND_MOMENT, STRESS
from tutor.reading.context import Context
from tutor.reading.names import end_named
from tutor.reading.nodes import Fields, Node, each
from tutor.reading.section_shapes import read_section

MOST_MEMBERS = 500
_DIMENSIONS = {"EI": RIGIDITY, "AE": FORCE, "E": STRESS, "I": SECOND_MOMENT, "A": AREA, "Mp": MOMENT,
               "alpha": EXPANSION, "depth": LENGTH, "fy": STRESS}  # fmt: skip
PROPERTY_KEYS = (*_DIMENSIONS, "EA", "section")
_RIGID = ("rigid", "infinite", "inf", "∞")
Properties = dict[str, Any]  # Expressions, None for rigid, and the section.


def read_point(node: Node, context: Context) -> Vector:
    parts = node.items()
    if len(parts) != 2:
        raise node.error(f"'{node.key}' needs two coordinates.", f"Write it as {node.key}: [x, y].")
    return Vector(*(context.value(part, LENGTH) for part in parts))


def read_members(fields: Fields, kind: str, joints: dict[str, Joint], context: Context) -> tuple[Member, ...]:
    common = _read_properties(fields, context)
    names = list(joints)
    spans = [End(*pair) for pair in zip(names, names[1:], strict=False)] if kind == "beam" else None
    source = fields.get("members") if spans else fields.need("members", "members: [AB, BC]")
    entries = _entries(source) if source else []
    if len(entries) > MOST_MEMBERS:
        raise fields["members"].error(f"There are more members than the limit of {MOST_MEMBERS}.")
    members: dict[End, Member] = {}

    def add(entry: tuple[Node, Node]) -> None:
        name, details = entry
        end = end_named(name, joints, spans)
        if end in members or end.opposite in members:
            raise name.error(f"Member {end} is given twice.", "Keep one.")
        with name.blamed():
            own = details.fields((*PROPERTY_KEYS, "type", "through"), "AB: {EI: 2EI}")
            members[end] = _member(end, kind, joints, common, own, context)

    each(entries, add)
    if spans is None:
        if not members:
            raise fields["members"].error("There are no members.", "For example: members: [AB, BC]")
        return tuple(members.values())
    with fields["joints"].blamed():
        plain = Fields({}, fields.owner)
        return tuple(
            members.get(s) or members.get(s.opposite) or _member(s, kind, joints, common, plain, context) for s in spans
        )


def _entries(node: Node) -> list[tuple[Node, Node]]:
    entries = []
    for item in node.items():
        entries += item.pairs() if item.is_mapping else [(item, Node("", item.line))]
    return entries


def _read_properties(fields: Fields, context: Context) -> Properties:
    properties: Properties = {}

    def read(key: str) -> None:
        node, name = fields[key], "AE" if key == "EA" else key
        if name == "section":
            properties[name] = read_section(node, context)
        elif name in ("EI", "I", "AE", "A") and node.text().lower() in _RIGID:
            properties[name] = None
        elif name in ("EI", "I") and X in (value := context.value(node, _DIMENSIONS[name], {"x": X})).free_symbols:
            properties[name] = value
        else:
            properties[name] = context.positive(node, _DIMENSIONS[name])

    each([key for key in PROPERTY_KEYS if key in fields], read)
    for whole, part in (("EI", "I"), ("AE", "A")):
        if whole in properties and part in properties:
            raise fields[part].error(f"Both {whole} and {part} are given.", f"Give {whole}, or E and {part}.")
    return properties


def _member(end: End, kind: str, joints: dict[str, Joint], common: Properties, own: Fields, context: Context) -> Member:
    is_bar = kind == "truss" or ("type" in own and own["type"].choice(("beam", "bar"), {"tie": "bar"}) == "bar")
    if kind == "beam" and (is_bar or "through" in own):
        raise own.owner.error(f"A beam's member {end} cannot be a bar or an arc.", "Use 'kind: frame'.")
    given = _read_properties(own, context)
    hidden = {other for key, other in (("EI", "I"), ("I", "EI"), ("AE", "A"), ("A", "AE")) if key in given}
    properties = {key: value for key, value in common.items() if key not in hidden} | given
    if "section" in properties:
        properties = _with_section(properties, given, is_bar, context)
    start, finish = joints[end.near], joints[end.far]
    if not finish.place - start.place:
        raise own.owner.error(f"Member {end} has no length: {end.near} and {end.far} are at the same place.")
    bending = None if is_bar else _rigidity(properties, "EI", "I", symbol("EI"))
    axial = _rigidity(properties, "AE", "A", symbol("AE") if is_bar else None)
    if kind == "beam" and list(joints).index(end.near) > list(joints).index(end.far):
        start, finish = finish, start
        bending = None if bending is None else substitute(bending, {X: finish.place.x - start.place.x - X})
    through = read_point(own["through"], context) if "through" in own else None
    if through is not None and (is_bar or (finish.place - start.place).turning(through - start.place) == 0):
        raise own["through"].error(f"Member {end} cannot be an arc: it is a bar, or 'through' lies on its chord.")
    parts = tuple((key, value) for key in "EIA" if (value := properties.get(key)) is not None)
    member = Member(
        start,
        finish,
        bending,
        axial,
        is_bar,
        properties.get("Mp") or symbol("Mp"),
        properties.get("alpha"),
        properties.get("depth"),
        through,
        parts,
        properties.get("fy"),
        properties.get("My"),
        properties.get("section"),
    )
    member = member.sized(context.ordering)
    if member.is_tapered:
        _check_taper(member, own, context)
    return member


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


def _rigidity(properties: Properties, whole: str, part: str, default: Expr | None) -> Expr | None:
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
    merged = tidy(value.xreplace({symbol(part): symbol(whole) / symbol("E")}))
    return merged if symbol("E") not in merged.free_symbols else value


def _check_taper(member: Member, own: Fields, context: Context) -> None:
    law = function_of(member.EI)
    ends = [context.ordering.known_sign(law(x)) for x in (ZERO, member.length)]
    if -1 in ends or ends == [0, 0] or roots_between(law, ZERO, member.length, context.ordering):
        raise own.owner.error(f"EI must be greater than zero all along member {member.name}.")
