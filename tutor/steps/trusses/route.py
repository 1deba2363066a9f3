"""The shortest way to a few forces of a truss, one equation at a time.

A move is an equation that gives one force when some others are known. Starting from the moves that need nothing, the
cheapest is taken again and again (Dijkstra's search) until a wanted force is reached. It works in a redundant truss
too, as far as equilibrium goes.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from heapq import heappop, heappush
from itertools import combinations

from tutor.algebra.exact import linear_parts
from tutor.model.geometry import RIGHT, UP, Vector
from tutor.steps.angles import round_angle
from tutor.steps.balancing import balance_in_turn
from tutor.steps.statics.crossing import parallel
from tutor.steps.statics.symmetry import equal_reactions, record_equal_reactions
from tutor.steps.trusses.free_bodies import FreeBodies, Pull
from tutor.steps.trusses.mirror import mirror_of
from tutor.steps.trusses.one_joint import balance_joint, record_equal_slopes
from tutor.steps.trusses.reactions import equations_for_reactions
from tutor.steps.trusses.zero_forces import record_idle_at
from tutor.working.recorder import Unknown

# About the lines that each takes to write.
_BY_SYMMETRY = 0.8
_BY_INSPECTION = 0.9
_DIRECT = 1.0
_WITH_A_FACTOR = 1.6
_ON_A_SLANT = 2.6
_TWO_TOGETHER = 4.5
_WITH_TWO_ANGLES = 5.0
_EACH_FORCE = 0.05


@dataclass(frozen=True, eq=False)
class Move:
    finds: tuple[Unknown, ...]
    needs: tuple[Unknown, ...]
    cost: float
    record: Callable[[], None]
    kind: str  # reaction, zero, joint or image.
    joint: str = ""


def route_to(wanted: Collection[Unknown], moves: Sequence[Move], known: Iterable[Unknown] = ()) -> list[Move] | None:
    """In the order of writing. None if the moves do not reach them all."""
    found = set(known)
    route: list[Move] = []
    while waiting := {force for force in wanted if force not in found}:
        leg = _to_the_nearest(waiting, moves, found)
        if leg is None:
            return None
        route += leg
        found.update(force for move in leg for force in move.finds)
    return route


def cost_of(route: Iterable[Move]) -> float:
    return sum(move.cost + _EACH_FORCE * len(move.needs) for move in route)


def _to_the_nearest(wanted: set[Unknown], moves: Sequence[Move], known: set[Unknown]) -> list[Move] | None:
    ways: dict[Unknown, list[Move]] = {force: [] for force in known}
    users: dict[Unknown, list[int]] = {}
    ready: list[tuple[float, int, list[Move]]] = []

    def offer(index: int) -> None:
        move = moves[index]
        if all(force in ways for force in move.needs) and not all(force in ways for force in move.finds):
            way = [*dict.fromkeys(step for force in move.needs for step in ways[force]), move]
            heappush(ready, (cost_of(way), index, way))

    for index, move in enumerate(moves):
        offer(index)
        for force in move.needs:
            users.setdefault(force, []).append(index)
    while ready:
        *_, way = heappop(ready)
        for force in way[-1].finds:
            if force in wanted:
                return way
            if force not in ways:
                ways[force] = way
                for index in users.get(force, ()):
                    offer(index)
    return None


def all_moves(bodies: FreeBodies) -> list[Move]:
    return [*reaction_moves(bodies), *joint_moves(bodies), *_image_moves(bodies)]


def reaction_moves(bodies: FreeBodies) -> list[Move]:
    work = bodies.work
    sizes = [pull.size for pull in bodies.reactions]
    by_symbol = {size.value: size for size in sizes}
    moves = []
    if pair := equal_reactions(bodies.applied, sizes):
        record = partial(record_equal_reactions, bodies.applied, sizes)
        moves.append(Move(tuple(pair), (), _BY_SYMMETRY, record, "reaction"))
    for equation in equations_for_reactions(bodies):
        factors = linear_parts(equation.balance.value, by_symbol)[0]
        for symbol, factor in factors.items():
            others = tuple(by_symbol[other] for other in factors if other != symbol)
            cost = _DIRECT if factor in (1, -1) else _WITH_A_FACTOR
            record = partial(balance_in_turn, work, [equation], sizes, two_sided=True)
            moves.append(Move((by_symbol[symbol],), others, cost, record, "reaction"))
    return moves


def joint_moves(bodies: FreeBodies) -> list[Move]:
    return [move for joint in bodies.structure.places for move in _moves_at(bodies, joint)]


def _moves_at(bodies: FreeBodies, joint: str) -> Iterator[Move]:
    """Resolving at right angles to a line leaves out every force that is in it."""
    pulls = bodies.pulls_at[joint]
    load = bodies.structure.force_at(joint)
    sloping = [pull for pull in pulls if pull.is_sloping]
    lines: list[tuple[Vector, Pull | None]] = [(RIGHT, None), (UP, None)]
    for pull in sloping:
        if not any(parallel(pull.line, line) for line, _ in lines):
            lines.append((pull.line, pull))
    for line, avoided in lines:
        acting = [pull for pull in pulls if not parallel(pull.line, line)]
        for target in acting:
            needs = tuple(pull.size for pull in acting if pull is not target)
            record = partial(_record_resolving, bodies, joint, line, avoided, target)
            if target.end and parallel(load, line) and all(bodies.settled.get(force) == 0 for force in needs):
                yield Move((target.size,), needs, _BY_INSPECTION, record, "zero", joint)
            else:
                yield Move((target.size,), needs, _cost(target, avoided), record, "joint", joint)
    for pair in combinations(sloping, 2):
        if not parallel(pair[0].line, pair[1].line):
            needs = tuple(pull.size for pull in pulls if pull not in pair)
            record = partial(balance_joint, bodies, joint)
            yield Move(tuple(pull.size for pull in pair), needs, _TWO_TOGETHER, record, "joint", joint)


def _cost(target: Pull, avoided: Pull | None) -> float:
    if avoided is None:
        return _WITH_A_FACTOR if target.is_sloping else _DIRECT
    between = Vector(target.line.dot(avoided.line), target.line.turning(avoided.line))
    is_plain = not target.is_sloping or between.x == 0 or round_angle(between) is not None
    return _ON_A_SLANT if is_plain else _WITH_TWO_ANGLES


def _record_resolving(bodies: FreeBodies, joint: str, line: Vector, avoided: Pull | None, target: Pull) -> None:
    if bodies.settled.get(target.size) == 0:
        record_idle_at(bodies, joint)
    if not bodies.is_open(target):
        return
    if avoided is None:
        axis = UP if line == RIGHT else RIGHT
        equation = bodies.body([joint], f"Joint {joint}").resolving(axis)
        if record_equal_slopes(bodies, joint, axis, equation):
            return
    else:
        equation = bodies.resolving_across([joint], avoided, f"Joint {joint}")
    balance_in_turn(bodies.work, [equation], [target.size])


def _image_moves(bodies: FreeBodies) -> Iterator[Move]:
    def record(image: Unknown, force: Unknown) -> None:
        bodies.work.let(image.target, bodies.work[force.target], label=image.label, reason="By symmetry")

    if mirror := mirror_of(bodies):
        for force, image in mirror.images.items():
            yield Move((image,), (force,), _BY_SYMMETRY, partial(record, image, force), "image")
