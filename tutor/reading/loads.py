"""Loads on a beam, frame or truss."""

from collections.abc import Callable
from math import pi

from sympy import Expr

from tutor.algebra.exact import ZERO, is_zero, tidy
from tutor.errors import ProblemError, listed
from tutor.model.arc import Arc
from tutor.model.geometry import DOWN, LEFT, RIGHT, UP, Vector, heading
from tutor.model.loads import (
    Couple,
    JointCouple,
    JointForce,
    LackOfFit,
    Load,
    PointLoad,
    Settlement,
    SpreadLoad,
    SupportRotation,
    Temperature,
)
from tutor.model.structure import End, Member, Structure, Support
from tutor.model.units import ANGLE, DEFLECTION, FORCE, INTENSITY, LENGTH, MOMENT, ROTATION, TEMPERATURE
from tutor.reading.context import Context
from tutor.reading.names import end_named, few, find_joint, joint_named
from tutor.reading.nodes import Fields, Node, suggestion

_SPREAD = ("member", "from", "to", "dir", "per")
_KEYS = {"point": ("at", "member", "dir"), "udl": _SPREAD, "uvl": _SPREAD, "moment": ("at", "member"),
         "settlement": ("at", "dir"), "rotation": ("at",), "temperature": ("member",),
         "lack_of_fit": ("member",)}  # fmt: skip
_DIRECTIONS = {"down": DOWN, "up": UP, "left": LEFT, "right": RIGHT}


def read_direction(fields: Fields, context: Context) -> Vector:
    if "dir" not in fields:
        return DOWN
    node = fields["dir"]
    word = node.text().lower().removesuffix("s").removesuffix("ward")
    if word in _DIRECTIONS:
        return _DIRECTIONS[word]
    if word[:1].isalpha() or not (angle := context.value(node, ANGLE)).is_number:
        raise node.error(
            f"'{node.text()}' is not a direction.", suggestion(word, [*_DIRECTIONS, "an angle in degrees"])
        )
    return heading(angle)


class LoadReader:
    """Reads the entries of `loads` for a structure that has none yet."""

    def __init__(self, structure: Structure, context: Context) -> None:
        self.structure, self.context = structure, context

    def read(self, node: Node) -> list[Load]:
        fields = node.fields((*_KEYS, "at", *_SPREAD), "- {point: 8, at: B}")
        kinds = [key for key in _KEYS if key in fields]
        if len(kinds) != 1:
            raise node.error(
                f"One entry holds both {listed(kinds)}." if kinds else "This load has no size.",
                f"Each entry needs just one of {listed(_KEYS, 'or')}.",
            )
        fields.allow_only((kinds[0], *_KEYS[kinds[0]]), f"'{kinds[0]}'")
        read: Callable[[Fields], list[Load]] = getattr(self, "spread" if kinds[0] in ("udl", "uvl") else kinds[0])
        with node.blamed():
            return read(fields)

    def point(self, fields: Fields) -> list[Load]:
        size, direction = self.context.value(fields["point"], FORCE), read_direction(fields, self.context)
        place = self.place(fields)
        return [JointForce(place, size, direction) if isinstance(place, str) else PointLoad(*place, size, direction)]

    def moment(self, fields: Fields) -> list[Load]:
        size, place = self.context.value(fields["moment"], MOMENT), self.place(fields)
        if not isinstance(place, str):
            return [Couple(*place, size)]
        if "member" in fields:
            end = self.end(fields["member"])
            member, end = self.structure.member(end), end if end.near == place else end.opposite
            if self.structure.is_released(end) and not member.is_bar:
                return [Couple(member.name, ZERO if end == member.ends[0] else member.length, size)]
        support = self.structure.support_at.get(place)
        if not self.structure.rigid_ends_at(place) and not (support and support.resists_rotation):
            fix = "" if self.structure.kind == "truss" else "Name the member whose end it turns, with 'member'."
            raise ProblemError(f"Joint {place} is a pin, so it cannot take a couple.", fix)
        return [JointCouple(place, size)]

    def spread(self, fields: Fields) -> list[Load]:
        sizes = [fields["udl"]] * 2 if "udl" in fields else fields["uvl"].items()
        if len(sizes) != 2:
            raise fields["uvl"].error("'uvl' needs the intensity at each end.", "For example: uvl: [0, 12]")
        first, last = (self.context.value(size, INTENSITY) for size in sizes)
        direction = read_direction(fields, self.context)
        horizontal = "per" in fields and fields["per"].choice(("horizontal", "length")) == "horizontal"
        if "member" not in fields:
            return self.spread_along_beam(fields, first, last, direction)
        end = self.end(fields["member"])
        member = self.loadable(end)
        if horizontal and member.through is None and is_zero(member.chord.x):
            raise fields["per"].error(f"Member {end} is vertical, so it has no horizontal length to load.")
        start, finish = self.stretch(fields, lambda node: self.distance(node, end), ZERO, member.length)
        if end != member.ends[0]:
            start, finish, first, last = tidy(member.length - finish), tidy(member.length - start), last, first
        load = SpreadLoad(member.name, start, finish, first, last, direction, horizontal)
        if member.arc:
            self.check_on_arc(load, member.arc)
        return [load]

    def check_on_arc(self, load: SpreadLoad, arc: Arc) -> None:
        if load.first != load.last:
            raise ProblemError(f"A varying load cannot be put on the arc {load.member}.", "Use 'udl' or point loads.")
        if not load.per_horizontal:
            return
        if load.direction.x != 0:
            raise ProblemError(
                f"On the arc {load.member}, a load per horizontal length must be vertical.", "Check 'dir'."
            )
        ordering, first, last = self.context.ordering, arc.angle_at(load.start), arc.angle_at(load.end)
        runs = {ordering.known_sign(arc.tangent(angle).x) for angle in (first, (first + last) / 2, last)}
        if {1, -1} <= runs or None in runs or ordering.sample(last - first) > pi + 1e-9:
            raise ProblemError(
                f"The arc {load.member} may curl back under itself, so a load per horizontal length is unclear.",
                "Put a joint where it is vertical and load one part; with symbols, use 'assume' to limit its rise.",
            )

    def spread_along_beam(self, fields: Fields, first: Expr, last: Expr, direction: Vector) -> list[Load]:
        joints = self.beam("{udl: 20, member: BC}").joints
        start, finish = self.stretch(fields, self.x, joints[0].place.x, joints[-1].place.x)
        structure = self.beam()
        left, right = structure.locate(start)[0], structure.locate(finish, left=True)[0]
        loads: list[Load] = []
        for member in structure.members[structure.members.index(left) : structure.members.index(right) + 1]:
            origin = member.start.place.x
            edges = start if member == left else origin, finish if member == right else member.end.place.x
            near, far = (tidy(first + (last - first) * (x - start) / (finish - start)) for x in edges)
            loads.append(
                SpreadLoad(member.name, tidy(edges[0] - origin), tidy(edges[1] - origin), near, far, direction)
            )
        return loads

    def stretch(self, fields: Fields, read: Callable[[Node], Expr], start: Expr, end: Expr) -> tuple[Expr, Expr]:
        start = read(fields["from"]) if "from" in fields else start
        end = read(fields["to"]) if "to" in fields else end
        if not self.context.require(end - start):
            raise ProblemError(
                f"The load runs from {self.context.shown(start)} to {self.context.shown(end)}.",
                "'from' must be less than 'to'.",
            )
        return start, end

    def settlement(self, fields: Fields) -> list[Load]:
        support, direction = self.support(fields), read_direction(fields, self.context)
        if all(is_zero(held.dot(direction)) for held in support.holds):
            raise ProblemError(
                f"The {support.kind} at {support.joint} does not hold the structure in that direction, "
                "so moving it there does nothing.",
                "Check 'dir'.",
            )
        return [Settlement(support.joint, self.context.value(fields["settlement"], DEFLECTION), direction)]

    def rotation(self, fields: Fields) -> list[Load]:
        support = self.support(fields)
        if not support.resists_rotation:
            raise ProblemError(
                f"The {support.kind} at {support.joint} turns freely, so it cannot impose a rotation.",
                "Make it 'fixed'.",
            )
        return [SupportRotation(support.joint, self.context.value(fields["rotation"], ROTATION))]

    def temperature(self, fields: Fields) -> list[Load]:
        node = fields["temperature"]
        faces = node.fields(("top", "bottom")) if node.is_mapping else Fields({"top": node, "bottom": node}, node)
        top, bottom = (
            self.context.value(faces.need(f, "{top: 80, bottom: 160}"), TEMPERATURE) for f in ("top", "bottom")
        )
        ends = [self.end(name) for name in fields.entries("member")] or [m.ends[0] for m in self.structure.members]
        loads: list[Load] = []
        for end in ends:
            member = self.structure.member(end)
            if member.alpha is None:
                raise ProblemError(f"Member {end} is heated but has no 'alpha'.", "Add a line like 'alpha: 12e-6'.")
            if top != bottom and not member.is_bar and member.depth is None:
                raise ProblemError(f"Member {end} has a temperature gradient but no 'depth'.", "Add 'depth: 0.5'.")
            # The top is the upper face; on an upright member, the face to the left of its named direction.
            run = self.context.ordering.sign(member.chord.x)
            flipped = run < 0 or (run == 0 and end != member.ends[0])
            load = Temperature(member.name, bottom, top) if flipped else Temperature(member.name, top, bottom)
            loads.append(Temperature(member.name, load.mean, load.mean) if member.is_bar else load)
        return loads

    def lack_of_fit(self, fields: Fields) -> list[Load]:
        member = self.structure.member(self.end(fields.need("member", "{lack_of_fit: -2 mm, member: AC}")))
        return [LackOfFit(member.name, self.context.value(fields["lack_of_fit"], DEFLECTION))]

    def support(self, fields: Fields) -> Support:
        supports = self.structure.support_at
        joint = joint_named(fields.need("at", "at: B"), self.structure.places)
        if joint not in supports:
            raise ProblemError(f"Joint {joint} has no support to move.", f"The supports are at {few(supports)}.")
        return supports[joint]

    def end(self, node: Node) -> End:
        return end_named(node, self.structure.places, [member.ends[0] for member in self.structure.members])

    def loadable(self, end: End) -> Member:
        member = self.structure.member(end)
        if member.is_bar:
            raise ProblemError(
                f"Member {end} is a pin-ended bar, which is loaded only at its joints.",
                "Put the load on the joints, or make it a frame member.",
            )
        return member

    def beam(self, example: str = "{point: 8, member: AB, at: 2}") -> Structure:
        """The beam, with all that is so far known of its symbols."""
        if self.structure.kind != "beam":
            raise ProblemError(f"On a {self.structure.kind}, this load needs its 'member'.", f"For example: {example}")
        return Structure("beam", self.structure.joints, self.structure.members, (), ordering=self.context.ordering)

    def place(self, fields: Fields) -> str | tuple[str, Expr]:
        """A joint, or a member and a distance from its first joint."""
        node = fields.need("at", "at: B")
        if "member" in fields:
            end = self.end(fields["member"])
            member, distance = self.structure.member(end), self.distance(node, end)
            distance = distance if end == member.ends[0] else tidy(member.length - distance)
        elif self.names_joint(node) or (self.structure.kind != "beam" and node.text()[0].isalpha()):
            return joint_named(node, self.structure.places)
        else:
            x = self.x(node)
            member, distance = self.beam().locate(x)
        if is_zero(distance) or is_zero(distance - member.length):
            return member.start.name if is_zero(distance) else member.end.name
        return self.loadable(member.ends[0]).name, distance

    def names_joint(self, node: Node) -> bool:
        """On a beam, a small letter beside a capital joint is a distance; a capital that sizes nothing never is."""
        text, places = node.text(), self.structure.places
        sizes = {each.name for place in places.values() for each in place.x.free_symbols}
        return text in places or (text[:1].isupper() and text not in sizes and bool(find_joint(text, places)))

    def distance(self, node: Node, end: End) -> Expr:
        length = self.structure.member(end).length
        if node.text() in end and not node.text().isdigit():
            return ZERO if node.text() == end.near else length
        if node.text() in self.structure.places and not node.text().isdigit():
            raise node.error(f"Joint {node.text()} is not an end of member {end}.")
        return self.context.within(self.position(node), ZERO, length, f"member {end}")

    def x(self, node: Node) -> Expr:
        places, joints = self.structure.places, self.beam().joints
        if node.text() in places:
            return places[node.text()].x
        return self.context.within(self.position(node), joints[0].place.x, joints[-1].place.x, "the beam")

    def position(self, node: Node) -> Expr:
        value = self.context.value(node, LENGTH)
        lengths = {each for member in self.structure.members for each in member.length.free_symbols}
        if value.is_Symbol and node.text()[0].isupper() and value not in lengths:
            # A lone capital that sizes nothing is far likelier a mistyped joint than a new symbol.
            raise node.error(
                f"There is no joint {node.text()}.",
                f"The joints are {few(self.structure.places)}. For an unknown distance use a small letter, such as a.",
            )
        return value
