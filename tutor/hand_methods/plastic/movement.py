"""How a mechanism moves: one part rotates by θ, and every other rotation and displacement follows from that."""

from dataclasses import replace
from functools import cached_property

from sympy import Expr

from tutor.algebra.exact import ONE, same, tidy
from tutor.errors import listed
from tutor.hand_methods.plastic.bodies import Body, bodies_of
from tutor.hand_methods.plastic.virtual_work import VirtualWork
from tutor.mechanics.assembly import Freedom
from tutor.mechanics.limit.sections import CriticalSection
from tutor.model.geometry import Vector
from tutor.model.loads import JointForce
from tutor.model.units import LENGTH, RATIO
from tutor.steps.sums import times
from tutor.working.naming import CLOCKWISE, Sense
from tutor.working.prose import Prose, series
from tutor.working.recorder import Working
from tutor.working.terms import Number, Term, add_up, distance, named, term

_LETTERS = "αβγφψ"
_SIDEWAYS: Sense = ("to the right", "to the left")
_UPWARD: Sense = ("up", "down")


class Movement:
    """`virtual` gains a letter for each rotation that is not θ."""

    def __init__(
        self, work: Working, virtual: VirtualWork, names: dict[CriticalSection, str], lettered: dict[Expr, str]
    ) -> None:
        """A rotation keeps the letter that it had in an earlier mechanism. New ones are added to `lettered`."""
        self.work = work
        self.names = names
        self.turning = [body for body in bodies_of(virtual.mechanism, names) if body.turn != 0]
        others = [virtual.magnitude(body.turn) for body in self.turning if not same(body.turn**2, ONE)]
        taken = {symbol.name for symbol in work.problem.symbols} if work.problem else set()
        free = [letter for letter in _LETTERS if letter != "α" or "alpha" not in taken]
        new = [size for size in dict.fromkeys(others) if size not in lettered]
        if len(lettered) + len(new) > len(free):  # The letters have run out, so they start again.
            lettered.clear()
            new = list(dict.fromkeys(others))
        lettered.update(zip(new, free[len(lettered) :], strict=False))
        letters = {size: named(lettered[size], size) for size in others if size in lettered}
        self.virtual = replace(virtual, letters=letters)
        self._written: set[Expr] = set()  # The rotations that have had their line.

    @cached_property
    def floating(self) -> Body | None:
        """The one sloping part that has no fixed point, as a gable's rafter has none."""
        loose = [body for body in self.turning if body.pivot is None]
        if len(loose) != 1 or len(self.turning) != 3 or not any(body.slopes for body in self.turning):
            return None
        neighbours = [body for body in self.turning if _shared(body, loose[0]) and body is not loose[0]]
        starts_with_theta = any(same(body.turn**2, ONE) for body in neighbours)
        return loose[0] if len(neighbours) == 2 and starts_with_theta else None

    def record(self, lead: Prose) -> None:
        """`lead` says where the hinges are."""
        if floating := self.floating:
            self._record_by_centre(lead, floating)
            if moves := self._displacements(self._loaded_points()):
                self.work.say("Then {}.", moves)
        else:
            self._record_by_displacements(lead)
        self._record_joint_turns()
        self._record_stretches()

    @property
    def by_theta(self) -> str:
        """The first part that rotates by θ, if any does."""
        return next((body.name for body in self.turning if same(body.turn**2, ONE)), "")

    def _by_theta(self, bodies: list[Body]) -> Prose:
        phrases = []
        for way, turn in zip(CLOCKWISE, (ONE, -ONE), strict=True):
            if group := [body.name for body in bodies if same(body.turn, turn)]:
                phrases.append(self.work.prose(f"{listed(group)} rotate {way} by $θ$"))
        return self.work.prose(" Let {}.", series(phrases, last=", and ")) if phrases else Prose()

    def _record_by_displacements(self, lead: Prose) -> None:
        points = {point: body.movements[point] for body in self.turning for point in _telling_points(body)}
        turns = self._by_theta(self.turning)
        moves = self._displacements(points | self._loaded_points())
        if moves:
            moves = self.work.prose(" Then {}." if turns else " Let the mechanism move, so that {}.", moves)
        self.work.say(lead + turns + moves)
        for body in self.turning:
            size = self.virtual.magnitude(body.turn)
            if not same(body.turn**2, ONE) and size not in self._written:
                alike = [other.name for other in self.turning if self.virtual.magnitude(other.turn) == size]
                how = "" if body.slopes else " (displacement ÷ length)"
                self._record_rotation(body, self._from_its_ends(body), listed(alike) + how)

    def _from_its_ends(self, body: Body) -> Term:
        """The difference of its ends' vertical displacements, over the horizontal distance between them."""
        *_, first, last = _telling_points(body)
        gap = body.places[last] - body.places[first]
        moves = [body.movements[point].y if gap.x != 0 else body.movements[point].x for point in (first, last)]
        moves.sort(key=lambda move: -abs(self.virtual.size(move)))
        way = _sign(self.virtual, moves[0])
        difference = add_up([self.virtual.signed(way * moves[0]), -self.virtual.signed(way * moves[1])])
        return difference / self._length(gap.x if gap.x != 0 else gap.y)

    def _record_by_centre(self, lead: Prose, floating: Body) -> None:
        work = self.work
        first, last = (body for body in self.turning if body is not floating)
        if not same(first.turn**2, ONE):
            first, last = last, first
        near, far = _shared(first, floating), _shared(last, floating)
        centre = work.prose(
            f" {floating.name} rotates about the instantaneous centre I, where the lines {first.pivot}{near} and "
            f"{last.pivot}{far} meet. By similar triangles, I is {{}} {far}.",
            self._offset(floating.centre - floating.places[far]),
        )
        work.say(lead + self._by_theta([first]) + centre)
        for known, body in ((first, floating), (floating, last)):
            hinge = body.places[_shared(known, body)]
            arms = [hinge - each.centre for each in (known, body)]
            is_level = arms[0].x != 0
            before, after = (self._length(arm.x if is_level else arm.y) for arm in arms)
            way = "vertical" if is_level else "horizontal"
            name = f"{body.name}, from the {way} displacement of {_shared(known, body)}"
            self._record_rotation(body, before * self.virtual.rotation(known.turn) / after, name)

    def _offset(self, gap: Vector) -> Prose:
        """To stand before the name of a point."""
        phrases = [
            self.work.prose(f"{{}} {_way(self.virtual, amount, sense)}", (self._length(amount).value, LENGTH))
            for amount, sense in ((gap.x, ("to the right of", "to the left of")), (gap.y, ("above", "below")))
            if tidy(amount) != 0
        ]
        return series(phrases)

    def _record_rotation(self, body: Body, formula: Term, name: str) -> None:
        size = self.virtual.magnitude(body.turn)
        letter = None if size in self._written else self.virtual.letters.get(size)
        self._written.add(size)
        label = letter.label if letter else f"θ_{{{body.name}}}"
        self.work.insist(f"{body.name} rotates as stated", same(formula.value, size))
        self.work.show(label, formula, RATIO, f"Rotation of {name}")

    def _length(self, value: Expr) -> Term:
        return distance(tidy(_sign(self.virtual, value) * value))

    def _loaded_points(self) -> dict[str, Vector]:
        mechanism = self.virtual.mechanism
        structure = mechanism.assembly.structure
        joints = [load.joint for load in structure.loads_of(JointForce)]
        joints += [end.near for section in mechanism.hinges if section.kind == "bar" for end in section.member.ends]
        points = {joint: mechanism.movement(joint) for joint in joints}
        for section, name in self.names.items():
            if section.kind == "load" or (section.kind == "peak" and section in mechanism.hinges):
                place = mechanism.places[section] if section in mechanism.hinges else section.start
                parts = mechanism.parts[section.member.name]
                part = next(part for part in parts if self.virtual.size(tidy(place - part.end)) <= 0)
                points[name] = part.movement_at(section.member, place)
        return points

    def _displacements(self, points: dict[str, Vector]) -> Prose:
        groups: dict[Vector, list[str]] = {}
        for name, movement in points.items():
            if movement:
                groups.setdefault(movement, []).append(name)
        phrases = []
        for movement, group in groups.items():
            amounts = [
                self.work.prose(f"{{}} {_way(self.virtual, amount, sense)}", self.virtual.magnitude(amount))
                for amount, sense in ((movement.x, _SIDEWAYS), (movement.y, _UPWARD))
                if amount != 0
            ]
            verb = "moves" if len(group) == 1 else "move"
            phrases.append(self.work.prose(f"{listed(group)} {verb} {{}}", series(amounts)))
        return series(phrases, "; ", "; ")

    def _record_joint_turns(self) -> None:
        """Only of joints that could rotate alone."""
        virtual = self.virtual
        structure = virtual.mechanism.assembly.structure
        ends = [section.member_end for section in self.names if section.kind == "end"]
        groups: dict[Expr, list[str]] = {}
        for joint in structure.places:
            turn = virtual.mechanism.amount(Freedom("turn", joint))
            if turn != 0 and all(end in ends for end in structure.rigid_ends_at(joint)):
                groups.setdefault(turn, []).append(joint)
        for turn, joints in groups.items():
            subject = f"Joints {listed(joints)} rotate" if len(joints) > 1 else f"Joint {joints[0]} rotates"
            self.work.say(f"{subject} {_way(virtual, turn, CLOCKWISE)} by {{}}.", virtual.magnitude(turn))

    def _record_stretches(self) -> None:
        """Each is the displacement of one end from the other, resolved along the bar."""
        virtual = self.virtual
        mechanism = virtual.mechanism
        for section, stretch in mechanism.hinges.items():
            if section.kind != "bar":
                continue
            bar = section.member
            way = _sign(virtual, stretch)
            gap = mechanism.movement(bar.end.name) - mechanism.movement(bar.start.name)
            terms = []
            for move, run in ((gap.x, bar.chord.x), (gap.y, bar.chord.y)):
                if move != 0 and run != 0:
                    along = _resolved(virtual, move, run, bar.length)
                    terms.append(times(along, tidy(way * _sign(virtual, move * run))))
            change = "Extension" if way > 0 else "Shortening"
            self.work.show(f"e_{{{bar.name}}}", add_up(terms), RATIO, f"{change} of {bar.name}")


def _telling_points(body: Body) -> list[str]:
    """A joint part-way along a straight body adds nothing to its two ends."""
    first, *inner, last = body.places
    chord = body.places[last] - body.places[first]
    is_straight = all(tidy((body.places[point] - body.places[first]).dot(chord.clockwise)) == 0 for point in inner)
    return [first, last] if is_straight else [first, *inner, last]


def _shared(one: Body, other: Body) -> str:
    """The hinge between them, or nothing."""
    return next((point for point in one.places if point in other.places), "")


def _way(virtual: VirtualWork, value: Expr, sense: Sense) -> str:
    positive, negative = sense
    return negative if virtual.size(value) < 0 else positive


def _sign(virtual: VirtualWork, value: Expr) -> int:
    return -1 if virtual.size(value) < 0 else 1


def _resolved(virtual: VirtualWork, move: Expr, run: Expr, length: Expr) -> Term:
    size = Number(virtual.magnitude(move))
    run = _sign(virtual, run) * run
    return size if run == length else size * (term(run) / term(length))
