"""Where on a beam, frame or truss a load acts."""

from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ZERO, is_zero, tidy
from tutor.errors import ProblemError
from tutor.model.structure import End, Member, Structure
from tutor.model.units import LENGTH
from tutor.reading.context import Context
from tutor.reading.names import few, find_joint, joint_named, run_named
from tutor.reading.nodes import Fields, Node


def refuse_unclear_span(text: str, structure: Structure, context: Context) -> None:
    letters = context.span_letters(text)
    if letters and not context.has_span and structure.joints[-1].place.x.is_number:
        raise ProblemError(
            f"In '{text}', it is not clear which length {letters[0]} is.",
            f"Give the distance as a number, or add a line like 'let: {{{letters[0]}: 6}}'.",
        )


class PlaceReader:
    def __init__(self, structure: Structure, context: Context) -> None:
        self.structure = structure
        self.context = context

    @property
    def known(self) -> Structure:
        """The structure, with all that is so far known of its symbols."""
        if self.structure.ordering != self.context.ordering:
            self.structure = replace(self.structure, ordering=self.context.ordering)
        return self.structure

    def run(self, node: Node) -> list[End]:
        """The member that is named, in pieces if it has joints within it."""
        return run_named(node, self.structure)

    def loadable(self, end: End) -> Member:
        member = self.structure.member(end)
        if member.is_bar:
            fix = "Put the load on the joints, or make it a frame member."
            if self.structure.kind == "truss":
                fix += " For a UDL on the deck, leave out 'member'."
            raise ProblemError(f"Member {end} is a pin-ended bar, which is loaded only at its joints.", fix)
        return member

    def need_beam(self, example: str = "{point: 8, member: AB, at: 2}") -> None:
        if self.structure.kind != "beam":
            raise ProblemError(f"On a {self.structure.kind}, this load needs its 'member'.", f"For example: {example}")

    def place(self, fields: Fields) -> str | tuple[str, Expr]:
        """A joint, or a member and a distance from its first joint."""
        node = fields.need("at", "at: B")
        if "member" in fields:
            run = self.run(fields["member"])
            end, distance = self.known.locate_in(run, self.distance(node, run))
            member = self.structure.member(end)
            if end != member.ends[0]:
                distance = tidy(member.length - distance)
        elif self._names_joint(node) or (self.structure.kind != "beam" and node.text()[0].isalpha()):
            return self._joint(node)
        else:
            x = self.x(node)
            member, distance = self.known.locate(x)
        if is_zero(distance):
            return member.start.name
        if is_zero(distance - member.length):
            return member.end.name
        return self.loadable(member.ends[0]).name, distance

    def _names_joint(self, node: Node) -> bool:
        """On a beam, a small letter beside a capital joint is a distance; a capital that sizes nothing never is."""
        text, places = node.text(), self.structure.places
        sizes = {each.name for place in places.values() for each in place.x.free_symbols} | set(
            self.context.givens.lets
        )
        return text in places or (text[:1].isupper() and text not in sizes and bool(find_joint(text, places)))

    def _joint(self, node: Node) -> str:
        joint = joint_named(node, self.structure.places)
        if self.structure.kind == "beam" and joint.isdigit() and self.structure.places[joint].x != int(joint):
            unit = self.context.units.length
            self.context.remark(
                f"'{node.key}: {joint}' is read as joint {joint}. For a distance, write {joint} {unit}."
            )
        return joint

    def distance(self, node: Node, run: list[End]) -> Expr:
        """From the first-named joint."""
        text, whole = node.text(), End(run[0].near, run[-1].far)
        joints = self.structure.distances_in(run)
        if text in self.structure.places and not text.isdigit():
            if text not in joints:
                raise node.error(f"Joint {text} is not an end of member {whole}.")
            return joints[text]
        with self.context.along(joints[whole.far], whole):
            return self.context.within(self._position(node), ZERO, joints[whole.far], f"member {whole}")

    def x(self, node: Node) -> Expr:
        """Along a beam."""
        self.need_beam()
        places, joints = self.structure.places, self.structure.joints
        if node.text() in places:
            return places[self._joint(node)].x
        with node.blamed():
            refuse_unclear_span(node.text(), self.structure, self.context)
        return self.context.within(self._position(node), joints[0].place.x, joints[-1].place.x, "the beam")

    def _position(self, node: Node) -> Expr:
        value, text = self.context.value(node, LENGTH), node.text()
        lengths = {each for member in self.structure.members for each in member.length.free_symbols}
        names = sorted(each.name for each in value.free_symbols - lengths)
        if not value.is_Symbol and (joints := [name for name in names if name in self.structure.places]):
            raise node.error(f"In '{text}', {joints[0]} is a joint, not a length.", "Give the distance as a number.")
        if not value.is_Symbol or value in lengths:
            return value
        if text[0].isupper():
            # A lone capital that sizes nothing is far likelier a mistyped joint than a new symbol.
            raise node.error(
                f"There is no joint {text}.",
                f"The joints are {few(self.structure.places)}. For an unknown distance use a small letter, such as a.",
            )
        joint = find_joint(text, self.structure.places)
        if joint and not lengths and text != "a" and text not in self.context.unknowns:
            self.context.remark(f"'{node.key}: {text}' is read as a distance {text}. For the joint, write {joint}.")
        return value
