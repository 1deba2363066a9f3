"""Members."""

from contextlib import nullcontext
from itertools import pairwise

from tutor.algebra.exact import ZERO, X, substitute, symbol
from tutor.algebra.functions import function_of
from tutor.algebra.roots import roots_between
from tutor.model.geometry import Vector
from tutor.model.structure import End, Joint, Member
from tutor.model.units import LENGTH
from tutor.reading.context import Context
from tutor.reading.names import end_named
from tutor.reading.nodes import Fields, Node, each
from tutor.reading.properties import PROPERTY_KEYS, Properties, as_fields, of_member, read_common, rigidity

MOST_MEMBERS = 500


def read_point(node: Node, context: Context) -> Vector:
    parts = node.items()
    if len(parts) != 2:
        raise node.error(f"'{node.key}' needs two coordinates.", f"Write it as {node.key}: [x, y].")
    return Vector(*(context.value(part, LENGTH) for part in parts))


def read_members(fields: Fields, kind: str, joints: dict[str, Joint], context: Context) -> tuple[Member, ...]:
    common = read_common(fields, context)
    names = list(joints)
    spans = [End(*pair) for pair in zip(names, names[1:], strict=False)] if kind == "beam" else None
    source = fields.get("members") if spans else fields.need("members", "members: [AB, BC]")
    entries = _entries(source) if source else []
    if len(entries) > MOST_MEMBERS:
        raise fields["members"].error(f"There are more members than the limit of {MOST_MEMBERS}.")
    members: dict[End, Member] = {}

    def add(entry: tuple[Node, Node]) -> None:
        name, details = entry
        whole = end_named(name, joints)
        run = _spans_of(whole, names) if spans else [whole]
        for end in run:
            if end in members or end.opposite in members:
                raise name.error(f"Member {end} is given twice.", "Keep one.")
            with name.blamed():
                own = as_fields(details, (*PROPERTY_KEYS, "type", "through"))
                members[end] = _member(end, kind, joints, common, own, context)
            if run[1:] and members[end].is_tapered:
                raise name.error(f"{whole} has a joint within it, so its EI cannot vary.", f"Give {end} its own EI.")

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


def _spans_of(whole: End, names: list[str]) -> list[End]:
    """A beam's members from one joint to another."""
    if names.index(whole.near) > names.index(whole.far):
        names = names[::-1]
    return [End(*pair) for pair in pairwise(names[names.index(whole.near) : names.index(whole.far) + 1])] or [whole]


def _entries(node: Node) -> list[tuple[Node, Node]]:
    entries = []
    for item in node.items():
        entries += item.pairs() if item.is_mapping else [(item, Node("", item.line))]
    return entries


def _member(end: End, kind: str, joints: dict[str, Joint], common: Properties, own: Fields, context: Context) -> Member:
    is_bar = kind == "truss" or ("type" in own and own["type"].choice(("beam", "bar"), {"tie": "bar"}) == "bar")
    if kind == "beam" and (is_bar or "through" in own):
        raise own.owner.error(f"A beam's member {end} cannot be a bar or an arc.", "Use 'kind: frame'.")
    start, finish = joints[end.near], joints[end.far]
    chord = finish.place - start.place
    if not chord:
        raise own.owner.error(f"Member {end} has no length: {end.near} and {end.far} are at the same place.")
    with context.along(chord.length, end) if own and "through" not in own else nullcontext():
        properties = of_member(common, own, end, is_bar, context)
    bending = None if is_bar else rigidity(properties, "EI", "I", symbol("EI"))
    axial = rigidity(properties, "AE", "A", symbol("AE") if is_bar else None)
    if kind == "beam" and list(joints).index(end.near) > list(joints).index(end.far):
        start, finish = finish, start
        bending = None if bending is None else substitute(bending, {X: finish.place.x - start.place.x - X})
    through = read_point(own["through"], context) if "through" in own else None
    if through is not None and (is_bar or chord.turning(through - start.place) == 0):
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


def _check_taper(member: Member, own: Fields, context: Context) -> None:
    law = function_of(member.EI)
    ends = [context.ordering.known_sign(law(x)) for x in (ZERO, member.length)]
    if -1 in ends or ends == [0, 0] or roots_between(law, ZERO, member.length, context.ordering):
        raise own.owner.error(f"EI must be greater than zero all along member {member.name}.")
