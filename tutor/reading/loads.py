"""Loads on a beam, frame or truss."""

from collections.abc import Callable

from sympy import Expr

from tutor.algebra.exact import ZERO, is_zero, tidy
from tutor.errors import ProblemError, listed
from tutor.model.geometry import DOWN, Vector
from tutor.model.loads import (
    Couple,
    JointCouple,
    JointForce,
    LackOfFit,
    Load,
    PointLoad,
    Settlement,
    SpreadCouple,
    SpreadLoad,
    SupportRotation,
    Temperature,
)
from tutor.model.structure import End, Structure, Support
from tutor.model.units import DEFLECTION, FORCE, MOMENT, MOMENT_PER_LENGTH, ROTATION, TEMPERATURE
from tutor.reading.context import Context
from tutor.reading.decks import DeckReader
from tutor.reading.directions import (
    is_normal,
    normal_to,
    read_along,
    read_directed,
    read_direction,
    read_turning,
    remark_if_lengthwise,
)
from tutor.reading.names import few, joint_named
from tutor.reading.nodes import Fields, Node
from tutor.reading.places import PlaceReader
from tutor.reading.spread_loads import SpreadReader
from tutor.reading.words import split_direction

_SPREAD = ("member", "from", "to", "dir", "per")
_KEYS = {"point": ("at", "member", "dir"), "udl": _SPREAD, "uvl": _SPREAD, "moment": ("at", "member", "dir"),
         "settlement": ("at", "dir"), "rotation": ("at", "dir"), "temperature": ("member",),
         "lack_of_fit": ("member",), "distributed_moment": ("member", "from", "to", "dir")}  # fmt: skip


def remark_on_minus_signs(entries: list[Node], context: Context) -> None:
    """A student who counts up as positive gives every downward load a minus sign."""
    downward = []
    for entry in entries:
        values = {key.text().lower(): value for key, value in entry.pairs()}
        sizes = [item for key in ("point", "udl", "uvl", "settlement") if key in values for item in values[key].items()]
        for size in (size.text() for size in sizes if size.is_text and size.text() != "0"):
            is_negative = size[0] in "-−–" and split_direction(size)[1] is None
            if is_negative and "dir" in values and "uvl" not in values:
                context.remark(f"'{size}' has a minus sign, so it acts opposite to 'dir: {values['dir'].text()}'.")
            elif is_negative and "settlement" in values:
                context.remark("A settlement is positive downward, so the minus sign makes the support rise.")
            elif "dir" not in values and "settlement" not in values:
                downward.append(is_negative)
    if downward and all(downward):
        context.remark("Loads are positive downward, so the minus sign makes a load act upward.")


class LoadReader:
    """Reads the entries of `loads` for a structure that has none yet. `file` is given if it may have a deck."""

    def __init__(self, structure: Structure, context: Context, file: Fields | None = None) -> None:
        self.structure = structure
        self.context = context
        self.places = PlaceReader(structure, context)
        self.deck = None if file is None else DeckReader(self.places, file)

    def read(self, node: Node) -> list[Load]:
        fields = node.fields((*_KEYS, "at", *_SPREAD), "- {point: 8, at: B}")
        kinds = [key for key in _KEYS if key in fields]
        if len(kinds) != 1:
            raise node.error(
                f"One entry holds both {listed(kinds)}." if kinds else "This load has no size.",
                f"Each entry needs just one of {listed(_KEYS, 'or')}.",
            )
        fields.allow_only((kinds[0], *_KEYS[kinds[0]]), f"'{kinds[0]}'")
        spread = SpreadReader(self.places).read
        readers: dict[str, Callable[[Fields], list[Load]]] = {
            "point": self.point, "udl": spread, "uvl": spread, "moment": self.moment, "settlement": self.settlement,
            "rotation": self.rotation, "temperature": self.temperature, "lack_of_fit": self.lack_of_fit,
            "distributed_moment": self.distributed_moment,
        }  # fmt: skip
        with node.blamed():
            if self.deck and self.deck.takes(kinds[0], fields):
                return self.deck.read(fields)
            return readers[kinds[0]](fields)

    def point(self, fields: Fields) -> list[Load]:
        size, direction = read_along(fields["point"], FORCE, fields, self.context)
        place = self.places.place(fields)
        if is_normal(fields):
            direction = self.normal(fields, place)
        if isinstance(place, str):
            return [JointForce(place, size, direction or read_direction(fields, self.context))]
        if direction is None:
            member = self.structure.member(place[0])
            remark_if_lengthwise(fields, member, member.ends[0], self.context)
        return [PointLoad(*place, size, direction or read_direction(fields, self.context))]

    def normal(self, fields: Fields, place: str | tuple[str, Expr]) -> Vector:
        if self.structure.kind == "beam":
            return DOWN
        if not isinstance(place, str):
            member = self.structure.member(place[0])
            along = member.arc.tangent(member.arc.angle_at(place[1])) if member.arc else member.along
            return normal_to(along, self.context)
        ends = [self.end_at(place, fields["member"])] if "member" in fields else self.structure.ends_at[place]
        normals = {normal_to(self.structure.member(end).toward(end), self.context) for end in ends}
        if len(normals) > 1:
            raise fields["dir"].error(
                f"Members meet at an angle at {place}, so 'normal' could mean more than one direction.",
                f"Name the member that the load is square to, as in 'member: {ends[0]}'.",
            )
        return normals.pop()

    def end_at(self, joint: str, member: Node) -> End:
        """The end of the named member that is at this joint."""
        run = self.places.run(member)
        inner = [end for end in run[1:] if end.near == joint]
        if inner and any(map(self.structure.is_released, self.structure.ends_at[joint])):
            raise member.error(
                f"{member.text()} runs through the hinge at {joint}, so it does not say which side is loaded.",
                "Name the member on one side of the hinge.",
            )
        return next((end for end in run if end.near == joint), run[-1].opposite)

    def moment(self, fields: Fields) -> list[Load]:
        size = read_turning(fields["moment"], MOMENT, fields, self.context)
        place = self.places.place(fields)
        if not isinstance(place, str):
            return [Couple(*place, size)]
        if "member" in fields:
            end = self.end_at(place, fields["member"])
            member = self.structure.member(end)
            if self.structure.is_released(end) and not member.is_bar:
                return [Couple(member.name, ZERO if end == member.ends[0] else member.length, size)]
        support = self.structure.support_at.get(place)
        if not self.structure.rigid_ends_at(place) and not (support and support.resists_rotation):
            fix = "" if self.structure.kind == "truss" else "Name the member whose end it turns, with 'member'."
            raise ProblemError(f"Joint {place} is a pin, so it cannot take a couple.", fix)
        return [JointCouple(place, size)]

    def distributed_moment(self, fields: Fields) -> list[Load]:
        node = fields["distributed_moment"]
        if self.structure.kind != "beam":
            raise node.error("A distributed moment can act only on a beam.", "Use 'moment' for a couple at a point.")
        if node.text() == "m":
            raise node.error("m stands for metres, so it cannot be the size of a load.", "Write m0.")
        size = read_turning(node, MOMENT_PER_LENGTH, fields, self.context)
        # It is shared out among the members as a UDL would be.
        extent = {key: fields[key] for key in ("member", "from", "to") if key in fields}
        shares = SpreadReader(self.places).read(Fields({**extent, "udl": Node("1", node.line)}, fields.owner))
        return [SpreadCouple(udl.member, udl.start, udl.end, size) for udl in shares if isinstance(udl, SpreadLoad)]

    def settlement(self, fields: Fields) -> list[Load]:
        support = self.support(fields)
        size, direction = read_directed(fields["settlement"], DEFLECTION, fields, self.context)
        if all(is_zero(held.dot(direction)) for held in support.holds):
            raise ProblemError(
                f"The {support.kind} at {support.joint} does not hold the structure in that direction, "
                "so moving it there does nothing.",
                "Check 'dir'.",
            )
        return [Settlement(support.joint, size, direction)]

    def rotation(self, fields: Fields) -> list[Load]:
        support = self.support(fields)
        if not support.resists_rotation:
            raise ProblemError(
                f"The {support.kind} at {support.joint} turns freely, so it cannot impose a rotation.",
                "Make it 'fixed'.",
            )
        return [SupportRotation(support.joint, read_turning(fields["rotation"], ROTATION, fields, self.context))]

    def temperature(self, fields: Fields) -> list[Load]:
        node = fields["temperature"]
        faces = node.fields(("top", "bottom")) if node.is_mapping else Fields({"top": node, "bottom": node}, node)
        top, bottom = (
            self.context.value(faces.need(f, "{top: 80, bottom: 160}"), TEMPERATURE) for f in ("top", "bottom")
        )
        named = [end for name in fields.entries("member") for end in self.places.run(name)]
        ends = named or [member.ends[0] for member in self.structure.members]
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
        node = fields["lack_of_fit"]
        run = self.places.run(fields.need("member", "{lack_of_fit: -2 mm, member: AC}"))
        text, word = split_direction(node.text())
        if word in ("short", "long"):
            size = self.context.parse(text.lstrip("-−"), DEFLECTION, node.key) * (-1 if word == "short" else 1)
        else:
            size = self.context.value(node, DEFLECTION)
        length = self.structure.distances_in(run)[run[-1].far]
        members = [self.structure.member(end) for end in run]
        return [LackOfFit(member.name, tidy(size * member.length / length) if run[1:] else size) for member in members]

    def support(self, fields: Fields) -> Support:
        supports = self.structure.support_at
        joint = joint_named(fields.need("at", "at: B"), self.structure.places)
        if joint not in supports:
            raise ProblemError(f"Joint {joint} has no support to move.", f"The supports are at {few(supports)}.")
        return supports[joint]
