"""Why a stable structure stands, argued as a student can: which parts are rigid, and what holds each in turn."""

from dataclasses import dataclass
from itertools import combinations

from sympy import Expr

from tutor.algebra.exact import ONE
from tutor.algebra.linear import null_space
from tutor.errors import listed
from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.structure import Member, Structure
from tutor.steps.statics.crossing import parallel

_MOST_PARTS = 8


@dataclass(frozen=True)
class _Part:
    """Members that move as one rigid body."""

    members: frozenset[Member]
    joints: frozenset[str]

    def __or__(self, other: "_Part") -> "_Part":
        return _Part(self.members | other.members, self.joints | other.joints)


def why_it_stands(structure: Structure) -> list[str]:
    """Sentences, in order. Empty if this reasoning does not settle it."""
    if any(action != "moment" for _, action in structure.releases):
        return []
    parts = _rigid_parts(structure)
    if len(parts) == 1:
        return [*_why_rigid(structure), _why_held(structure)] if _is_held(structure, parts[0], set()) else []
    if compound := _why_compound(structure, parts):
        return [compound, _why_held(structure)]
    return _part_by_part(structure, parts) if len(parts) <= _MOST_PARTS else []


def _why_compound(structure: Structure, parts: list[_Part]) -> str:
    """Two simple trusses and three links, on supports that hold one rigid body. Empty for anything else."""
    bodies = [part for part in parts if len(part.members) > 1]
    links = [member for part in parts if len(part.members) == 1 for member in part.members]
    if structure.kind != "truss" or len(bodies) != 2 or len(links) != 3 or bodies[0].joints & bodies[1].joints:
        return ""
    if not all(body.joints & set(link.ends[0]) for body in bodies for link in links):
        return ""
    lines = [{"x": link.chord.x, "y": link.chord.y, "turn": link.start.place.turning(link.chord)} for link in links]
    if null_space(lines, ["x", "y", "turn"]):
        return ""
    return (
        f"Parts {listed(_name(structure, body) for body in bodies)} are each built up from triangles. They are joined "
        f"by {listed(link.name for link in links)}, whose lines are neither all parallel nor concurrent."
    )


def _why_rigid(structure: Structure) -> list[str]:
    if structure.kind == "truss":
        return ["The truss is built up from triangles, so it keeps its shape."]
    if structure.kind == "beam":
        return []
    pinned = [joint for joint, ends in structure.ends_at.items() if any(map(structure.is_released, ends))]
    if not pinned:
        return ["All the joints are rigid, so the frame keeps its shape."]
    hinges = f"the hinges at {listed(pinned)} make" if pinned[1:] else f"the hinge at {pinned[0]} makes"
    if len(_rigidly_joined(structure)) == 1:
        return [f"The rigid joints hold all the members together, so {hinges} no mechanism."]
    return [f"Each pinned part is braced by the rest of the frame, so {hinges} no mechanism."]


def _why_held(structure: Structure) -> str:
    for support in structure.supports:
        if support.kind == "fixed" and structure.rigid_ends_at(support.joint):
            return f"The fixed support at {support.joint} stops it from sliding or rotating."
    if any(support.resists_rotation and structure.rigid_ends_at(support.joint) for support in structure.supports):
        return "The reactions are not all parallel, and a support resists rotation."
    return "The reactions are neither all parallel nor concurrent."


def _rigidly_joined(structure: Structure) -> list[_Part]:
    parts = [_Part(frozenset([member]), frozenset(member.ends[0])) for member in structure.members]
    for joint in structure.places:
        rigid = {structure.member(end) for end in structure.rigid_ends_at(joint)}
        parts = _joined(parts, [part for part in parts if part.members & rigid])
    return parts


def _rigid_parts(structure: Structure) -> list[_Part]:
    parts = _rigidly_joined(structure)
    while group := _braced(structure, parts):
        parts = _joined(parts, group)
    return sorted(parts, key=lambda part: min(map(structure.members.index, part.members)))


def _joined(parts: list[_Part], group: list[_Part]) -> list[_Part]:
    if not group:
        return parts
    whole = group[0]
    for part in group[1:]:
        whole |= part
    return [whole, *(part for part in parts if not any(part is each for each in group))]


def _braced(structure: Structure, parts: list[_Part]) -> list[_Part]:
    """Two parts with two joints in common, or three that form a triangle."""
    places = structure.places
    for part in parts:
        touching = [other for other in parts if other is not part and other.joints & part.joints]
        for other in touching:
            if len({places[joint] for joint in other.joints & part.joints}) > 1:
                return [part, other]
        for one, other in combinations(touching, 2):
            first, second = (places[min(each.joints & part.joints)] for each in (one, other))
            if any(not parallel(first - places[apex], second - places[apex]) for apex in one.joints & other.joints):
                return [part, one, other]
    return []


def _restraints(structure: Structure, part: _Part, held: set[str]) -> list[dict[str, Expr]]:
    """Each as an equation in the part's two slides and its rotation."""
    lines: list[tuple[str, Vector]] = [(joint, axis) for joint in part.joints & held for axis in (RIGHT, UP)]
    rows: list[dict[str, Expr]] = []
    for support in (support for support in structure.supports if support.joint in part.joints):
        lines += [(support.joint, line) for line in support.holds]
        grips = any(structure.member(end) in part.members for end in structure.rigid_ends_at(support.joint))
        if support.resists_rotation and grips:
            rows.append({"turn": ONE})
    return rows + [{"x": line.x, "y": line.y, "turn": structure.places[joint].turning(line)} for joint, line in lines]


def _is_held(structure: Structure, part: _Part, held: set[str]) -> bool:
    return not null_space(_restraints(structure, part, held), ["x", "y", "turn"])


def _part_by_part(structure: Structure, parts: list[_Part]) -> list[str]:
    sentences = []
    held = {support.joint for support in structure.supports if len(support.holds) == 2}
    while parts:
        if part := next((part for part in parts if _is_held(structure, part, held)), None):
            holds = _holds_on(structure, part, held)
            rigid = "is one rigid body," if len(part.members) > 1 and structure.kind != "beam" else "is"
            sentences.append(f"Part {_name(structure, part)} {rigid} held by {holds}.")
            group = [part]
        elif arch := _three_hinged(structure, parts, held):
            group, hinges = arch
            names = listed(_name(structure, part) for part in group)
            sentences.append(f"Parts {names} hold each other, since the hinges {listed(hinges)} are not in one line.")
        else:
            return []
        held |= {joint for part in group for joint in part.joints}
        parts = [part for part in parts if part not in group]
    return sentences


def _three_hinged(structure: Structure, parts: list[_Part], held: set[str]) -> tuple[list[_Part], list[str]] | None:
    places = structure.places
    for one, other in combinations(parts, 2):
        if (crowns := (one.joints & other.joints) - held) and one.joints & held and other.joints & held:
            first, crown, last = min(one.joints & held), min(crowns), min(other.joints & held)
            if not parallel(places[first] - places[crown], places[last] - places[crown]):
                return [one, other], [first, crown, last]
    return None


def _holds_on(structure: Structure, part: _Part, held: set[str]) -> str:
    joints = [joint for joint in structure.places if joint in part.joints]
    supported = [joint for joint in joints if joint in structure.support_at]
    hinged = [joint for joint in joints if joint in held and joint not in supported]
    holds = []
    for noun, names in (("support", supported), ("hinge", hinged)):
        if len(names) == 1 and noun == "support" and structure.support_at[names[0]].kind == "fixed":
            holds.append(f"the fixed support at {names[0]}")
        elif names:
            holds.append(f"the {noun}{'s' if len(names) > 1 else ''} at {listed(names)}")
    return " and ".join(holds)


def _name(structure: Structure, part: _Part) -> str:
    joints = [joint for joint in structure.places if joint in part.joints]
    return ("" if all(len(joint) == 1 for joint in joints) else "-").join(joints)
