"""Loads spread along a length: `udl` and `uvl`."""

from collections.abc import Callable
from math import pi

from sympy import Expr

from tutor.algebra.exact import ZERO, X, is_zero, substitute, tidy
from tutor.errors import ProblemError
from tutor.model.arc import Arc
from tutor.model.geometry import DOWN, Vector
from tutor.model.loads import Load, SpreadLoad
from tutor.model.structure import End, Member
from tutor.model.units import INTENSITY
from tutor.reading.context import Context
from tutor.reading.directions import is_normal, normal_to, read_along, read_direction, remark_if_lengthwise
from tutor.reading.expressions import names_in
from tutor.reading.nodes import Fields, Node
from tutor.reading.places import PlaceReader
from tutor.readonly import readonly


@readonly
class Intensity:
    """It varies in a straight line from `first` at `start` to `last` at `end`."""

    start: Expr
    end: Expr
    first: Expr
    last: Expr
    direction: Vector | None  # If a word beside the size gave it.

    def at(self, x: Expr) -> Expr:
        if self.first == self.last:
            return self.first
        return tidy(self.first + (self.last - self.first) * (x - self.start) / (self.end - self.start))


def read_intensity(
    fields: Fields, place: Callable[[Node], Expr], whole: tuple[Expr, Expr], origin: str, context: Context
) -> Intensity:
    """`place` reads 'from' and 'to', which default to the ends of `whole`. `origin` names the point where x is 0."""
    start = place(fields["from"]) if "from" in fields else whole[0]
    end = place(fields["to"]) if "to" in fields else whole[1]
    if not context.require(end - start):
        raise fields.owner.error(
            f"The load runs from {context.shown(start)} to {context.shown(end)}.", "'from' must be less than 'to'."
        )
    given = fields["udl"] if "udl" in fields else fields["uvl"]
    if "udl" in fields or (given.is_text and "x" in names_in(given.text())):
        law, direction = _law(given, fields, origin, context)
        return Intensity(start, end, substitute(law, {X: start}), substitute(law, {X: end}), direction)
    if len(given.items()) != 2:
        raise given.error("'uvl' needs the intensity at each end.", "For example: uvl: [0, 12]")
    (first, one_way), (last, other_way) = (read_along(node, INTENSITY, fields, context) for node in given.items())
    if one_way and other_way and one_way != other_way:
        if one_way != -other_way:
            raise given.error("The two ends of this load act along different lines.", "Give it one direction.")
        last = -last
    return Intensity(start, end, first, last, one_way or other_way)


def _law(node: Node, fields: Fields, origin: str, context: Context) -> tuple[Expr, Vector | None]:
    x_is_a_size = "x" in context.vocabulary.asked
    law, direction = read_along(node, INTENSITY, fields, context, {} if x_is_a_size else {"x": X})
    if X in law.free_symbols:
        if not is_zero(law.diff(X, 2)):
            raise node.error(
                f"The load '{node.text()}' varies along a curve, and the tutor takes only straight lines.",
                "Use a uniform load, a triangle or a trapezium, such as uvl: [0, 12].",
            )
        context.remark(f"In '{node.text()}', x is the distance from {origin}, so the load varies in a straight line.")
    return law, direction


class SpreadReader:
    def __init__(self, places: PlaceReader) -> None:
        self.places = places
        self.structure = places.structure
        self.context = places.context

    def read(self, fields: Fields) -> list[Load]:
        per_horizontal = "per" in fields and fields["per"].choice(("horizontal", "length")) == "horizontal"
        if "member" not in fields:
            return self._along_beam(fields)
        run = self.places.run(fields["member"])
        whole, joints = End(run[0].near, run[-1].far), self.structure.distances_in(run)
        length = joints[whole.far]
        with self.context.along(length, whole):
            load = read_intensity(
                fields, lambda node: self.places.distance(node, run), (ZERO, length), whole.near, self.context
            )
        member = self.places.loadable(run[0])
        if per_horizontal and member.through is None and is_zero(member.chord.x):
            raise fields["per"].error(f"Member {whole} is vertical, so it has no horizontal length to load.")
        direction = load.direction or self._direction(fields, member, whole)
        is_level = member.through is None and is_zero(member.chord.y)
        if "per" not in fields and direction == DOWN and not is_level and not is_zero(member.chord.x):
            self.context.remark(
                f"The load on {whole} is per unit length of the member. If it is on plan, add 'per: horizontal'."
            )
        return self._shared_out(load, run, joints, direction, per_horizontal)

    def _direction(self, fields: Fields, member: Member, whole: End) -> Vector:
        if is_normal(fields):
            if member.arc:
                raise fields["dir"].error(f"A spread load on the arc {whole} must keep one direction.")
            return normal_to(member.along, self.context)
        remark_if_lengthwise(fields, member, whole, self.context)
        return read_direction(fields, self.context)

    def _along_beam(self, fields: Fields) -> list[Load]:
        self.places.need_beam("{udl: 20, member: BC}")
        first, last = self.structure.joints[0], self.structure.joints[-1]
        origin = first.name if first.place.x == 0 else "x = 0"
        load = read_intensity(fields, self.places.x, (first.place.x, last.place.x), origin, self.context)
        direction = load.direction or (DOWN if is_normal(fields) else read_direction(fields, self.context))
        run = [member.ends[0] for member in self.structure.members]
        joints = {name: place.x for name, place in self.structure.places.items()}
        return self._shared_out(load, run, joints, direction, False)

    def _shared_out(
        self, load: Intensity, run: list[End], joints: dict[str, Expr], direction: Vector, per_horizontal: bool
    ) -> list[Load]:
        """One load for each member that it covers. `joints` are placed in the load's own measure."""
        origin = joints[run[0].near]
        first = run.index(self.places.known.locate_in(run, load.start - origin)[0])
        last = run.index(self.places.known.locate_in(run, load.end - origin, left=True)[0])
        loads: list[Load] = []
        for end in run[first : last + 1]:
            member = self.structure.member(end)
            near = load.start if end == run[first] else joints[end.near]
            far = load.end if end == run[last] else joints[end.far]
            if end == member.ends[0]:
                edges = tidy(near - joints[end.near]), tidy(far - joints[end.near])
                sizes = load.at(near), load.at(far)
            else:
                edges = tidy(joints[end.far] - far), tidy(joints[end.far] - near)
                sizes = load.at(far), load.at(near)
            share = SpreadLoad(member.name, *edges, *sizes, direction, per_horizontal)
            if member.arc:
                self._check_on_arc(share, member.arc)
            loads.append(share)
        return loads

    def _check_on_arc(self, load: SpreadLoad, arc: Arc) -> None:
        turns_with_the_arc = any(each.name in ("theta", "phi") for each in load.first.free_symbols)
        if load.first != load.last or turns_with_the_arc:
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
