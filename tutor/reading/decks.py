"""A girder's floor beams, and the loads that a deck passes to the panel points of a girder or a truss."""

from collections.abc import Sequence
from itertools import chain, count, pairwise

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, same, tidy
from tutor.model.decks import DeckLoad, PanelLoad, usual_deck
from tutor.model.geometry import DOWN, Vector
from tutor.model.loads import JointForce, Load
from tutor.model.structure import Joint
from tutor.model.units import FORCE, LENGTH, RATIO
from tutor.reading.context import Context
from tutor.reading.directions import read_directed, read_direction
from tutor.reading.moving_loads import read_deck
from tutor.reading.nodes import Fields, Node, each
from tutor.reading.places import PlaceReader
from tutor.reading.spread_loads import read_intensity

MOST_PANELS = 24
_LETTERS = "CDEFGJKNPQSTUXYZ"  # Without those that stand for a force, a moment or a length.


def with_floor_beams(
    joints: dict[str, Joint], fields: Fields, context: Context
) -> tuple[dict[str, Joint], tuple[str, ...]]:
    """The joints of a girder, with a new one under each floor beam that has none; and those under floor beams."""
    taken = {*joints, *context.vocabulary.symbols}
    letters = (name for name in chain(_LETTERS, (f"P{number}" for number in count(1))) if name not in taken)
    every = list(joints.values())
    names = []
    for x in _floor_beam_places(joints, fields, context):
        joint = next((joint for joint in every if same(joint.place.x, x)), None)
        if joint is None:
            joint = Joint(next(letters), Vector(x, ZERO))
            every.append(joint)
        names.append(joint.name)
    every.sort(key=lambda joint: context.ordering.sample(joint.place.x))
    return {joint.name: joint for joint in every}, tuple(names)


def _floor_beam_places(joints: dict[str, Joint], fields: Fields, context: Context) -> list[Expr]:
    first, *_, last = (joint.place.x for joint in joints.values())
    if "panels" in fields:
        node = fields["panels"]
        if "floor_beams" in fields:
            raise node.error("The girder has both 'panels' and 'floor_beams'.", "Keep one.")
        panels = context.value(node, RATIO)
        if not (panels.is_Integer and 2 <= panels <= MOST_PANELS):
            raise node.error(f"'panels' is the number of equal panels, from 2 to {MOST_PANELS}.", "Write 'panels: 5'.")
        return [tidy(first + (last - first) * index / panels) for index in range(panels + 1)]

    def place(item: Node) -> Expr:
        if item.text() in joints and not item.text().isdigit():
            return joints[item.text()].place.x
        with item.blamed():
            return context.within(context.value(item, LENGTH), first, last, "the girder")

    node = fields["floor_beams"]
    if node.is_text or not 1 <= len(node.items()) <= MOST_PANELS + 1:
        raise node.error(
            f"'floor_beams' lists where each one stands, for up to {MOST_PANELS} panels.",
            "Write 'floor_beams: [0, 4, 8, 12]'; or, for equal panels, 'panels: 3'.",
        )
    with node.blamed():  # The floor also rests on each end of the girder.
        return context.ordering.sorted([first, *each(node.items(), place), last])


class DeckReader:
    """`file` holds the keys of the whole problem."""

    def __init__(self, places: PlaceReader, file: Fields) -> None:
        self.places = places
        self.structure = places.structure
        self.context = places.context
        self.file = file
        self.numbers = count(1)

    def takes(self, kind: str, fields: Fields) -> bool:
        """Whether an entry of `loads` stands on the deck."""
        if self.structure.floor_beams:
            return kind in ("point", "udl", "uvl")
        return self.structure.kind == "truss" and kind in ("udl", "uvl") and "member" not in fields

    def read(self, fields: Fields) -> list[Load]:
        joints = self._joints()
        if "point" in fields:
            size, direction = read_directed(fields["point"], FORCE, fields, self.context)
            place = self.places.place(fields)
            if isinstance(place, str) and place in joints:
                return [JointForce(place, size, direction)]
            start = end = self._x_of(place)
        else:
            size, direction, start, end = self._udl(fields, joints)
        if direction != DOWN:
            raise fields.owner.error("A load on the deck must act downward.", "Put any other load at a panel point.")
        return self._shared(DeckLoad(size, start, end, next(self.numbers)), joints)

    def _joints(self) -> Sequence[str]:
        if self.structure.floor_beams:
            return self.structure.floor_beams
        if "deck" in self.file:
            return read_deck(self.file["deck"], self.structure, self.context)
        return usual_deck(self.structure, self.context.ordering)

    def _x_of(self, place: str | tuple[str, Expr]) -> Expr:
        if isinstance(place, str):
            return self.structure.places[place].x
        return tidy(self.structure.member(place[0]).start.place.x + place[1])

    def _udl(self, fields: Fields, joints: Sequence[str]) -> tuple[Expr, Vector, Expr, Expr]:
        places = self.structure.places
        first, last = places[joints[0]].x, places[joints[-1]].x
        origin = ZERO
        if "member" in fields:
            run = self.places.run(fields["member"])
            origin = first = places[run[0].near].x
            last = places[run[-1].far].x
            if self.context.ordering.less(last, first):
                raise fields["member"].error("Name the loaded part of the girder from left to right.")

        def place(node: Node) -> Expr:
            is_a_joint = node.text() in places and not node.text().isdigit()
            x = places[node.text()].x if is_a_joint else tidy(origin + self.context.value(node, LENGTH))
            return self.context.within(x, first, last, "the deck")

        load = read_intensity(fields, place, (first, last), joints[0], self.context)
        if load.first != load.last:
            raise fields.owner.error("A load on the deck must be uniform.", "Use 'udl', or loads at the panel points.")
        direction = load.direction or read_direction(fields, self.context)
        return load.first, direction, load.start, load.end

    def _shared(self, load: DeckLoad, joints: Sequence[str]) -> list[Load]:
        shares: dict[str, Expr] = {}
        for left, right in pairwise(joints):
            start, end = (self.structure.places[joint].x for joint in (left, right))
            if part := load.part_on(start, end, self.context.ordering):
                force = load.size * (part[1] - part[0] if load.is_spread else ONE)
                far = force * ((part[0] + part[1]) / 2 - start) / (end - start)
                shares[left] = tidy(shares.get(left, ZERO) + force - far)
                shares[right] = tidy(far)
        return [PanelLoad(joint, size, share_of=load) for joint, size in shares.items()]
