"""The shape of a frame or a truss in words: by its name if it has one, and by coordinates if not."""

from itertools import pairwise

from sympy import Expr, pi

from tutor.algebra.exact import tidy
from tutor.errors import listed
from tutor.model.arc import Arc
from tutor.model.geometry import Vector
from tutor.model.structure import End, Structure
from tutor.model.units import LENGTH, Units
from tutor.questions.beams import joined
from tutor.questions.loads import Say
from tutor.working.prose import Prose, series

_MOST_IN_A_CHAIN = 5


def outline_in_words(structure: Structure, units: Units, say: Say) -> Prose:
    if structure.kind == "truss":
        named = _girder(structure, say)
    elif chain := _chain(structure):
        named = _on_two_feet(structure, chain, say) or _bent(structure, chain, say)
    else:
        named = _bays_and_storeys(structure, say)
    return named or _by_coordinates(structure, units, say)


def _by_coordinates(structure: Structure, units: Units, say: Say) -> Prose:
    joints = [say(f"{name}({{}}, {{}})", place.x, place.y) for name, place in structure.places.items()]
    numeric = all(place.x.is_number and place.y.is_number for place in structure.places.values())
    unit = f", in {units.length}" if numeric else ""
    names = [member.name for member in structure.members]
    members = f"members {listed(names)}" if len(names) > 1 else f"member {listed(names)}"
    text = say(f"A {structure.kind} has joints {{}}{unit}, and {members}.", series(joints))
    for member in structure.members:
        if member.arc and member.through is not None:
            text += _arc(member.name, member.arc, member.through, say)
    return text


def _arc(name: str, arc: Arc, through: Vector, say: Say) -> Prose:
    """Its centre settles an arc of less than half a circle."""
    shape = {pi / 2: "quarter circle", pi: "semicircle"}.get(arc.sweep, "circular arc")
    text = say(f" {name} is a {shape} of radius {{}}", (arc.radius, LENGTH))
    if arc.sweep.is_number and arc.sweep < pi:
        return text + say(", with its centre at ({}, {}).", arc.centre.x, arc.centre.y)
    return text + say(", through ({}, {}).", through.x, through.y)


def _chain(frame: Structure) -> list[str]:
    """The joints from one end to the other, if the members are straight and run on with no branch."""
    tips = [joint for joint, ends in frame.ends_at.items() if len(ends) == 1]
    has_branch = any(len(ends) > 2 for ends in frame.ends_at.values())
    if len(tips) != 2 or has_branch or len(frame.members) > _MOST_IN_A_CHAIN or any(m.arc for m in frame.members):
        return []
    chain = tips[:1]
    while onward := [end.far for end in frame.ends_at[chain[-1]] if end.far not in chain]:
        chain.append(onward[0])
    return chain if len(chain) == len(frame.places) else []


def _runs(frame: Structure, chain: list[str]) -> list[Vector]:
    return [frame.places[far] - frame.places[near] for near, far in pairwise(chain)]


def _heading(frame: Structure, run: Vector) -> tuple[int | None, int | None]:
    return frame.ordering.known_sign(run.x), frame.ordering.known_sign(run.y)


def _on_two_feet(frame: Structure, chain: list[str], say: Say) -> Prose | None:
    """A leg that hangs free is no column."""
    if chain[0] not in frame.support_at or chain[-1] not in frame.support_at:
        return None
    return _portal(frame, chain, say) or _gable(frame, chain, say)


def _portal(frame: Structure, chain: list[str], say: Say) -> Prose | None:
    if [_heading(frame, run) for run in _runs(frame, chain)] != [(0, 1), (1, 0), (0, -1)]:
        return None
    left, beam, right = (_measured(frame, End(*pair), say) for pair in pairwise(chain))
    return say(f"A portal frame {joined(chain)} has columns {{}} and {{}}, and a beam {{}}.", left, right, beam)


def _bays_and_storeys(frame: Structure, say: Say) -> Prose | None:
    """A full rectangular grid, with no beam between the feet."""
    if any(member.arc for member in frame.members):
        return None
    joint_at = {(place.x, place.y): name for name, place in frame.places.items()}
    xs, ys = (sorted(set(each), key=frame.ordering.sample) for each in zip(*joint_at, strict=True))
    if len(xs) < 2 or len(ys) < 2 or len(xs) * len(ys) != len(frame.places):
        return None
    columns = [[joint_at[x, y] for y in ys] for x in xs]
    floors = [[joint_at[x, y] for x in xs] for y in ys[1:]]
    grid = {frozenset(pair) for line in (*columns, *floors) for pair in pairwise(line)}
    if grid != {frozenset(member.ends[0]) for member in frame.members}:
        return None
    names = listed(map(joined, columns))
    return say(
        f"A frame has {{}}, and {{}}. From the left, its columns are {names}, each named from its foot.",
        _spaced("bay", xs, "from the left", say),
        _spaced("storey", ys, "from the ground up", say),
    )


def _spaced(noun: str, lines: list[Expr], order: str, say: Say) -> Prose:
    gaps = [tidy(far - near) for near, far in pairwise(lines)]
    if len(gaps) == 1:
        return say(f"one {noun} of {{}}", (gaps[0], LENGTH))
    if len(set(gaps)) == 1:
        return say(f"{len(gaps)} {noun}s of {{}} each", (gaps[0], LENGTH))
    return say(f"{len(gaps)} {noun}s of {{}} ({order})", series([say("{}", (gap, LENGTH)) for gap in gaps]))


def _gable(frame: Structure, chain: list[str], say: Say) -> Prose | None:
    runs = _runs(frame, chain)
    if [_heading(frame, run) for run in runs] != [(0, 1), (1, 1), (1, -1), (0, -1)]:
        return None
    if runs[1].x != runs[2].x or tidy(runs[1].y + runs[2].y) != 0:
        return None
    columns = [_measured(frame, End(*pair), say) for pair in (chain[:2], chain[-2:])]
    return say(
        f"A gable frame {joined(chain)} has a span of {{}}, and columns {{}} and {{}}. "
        f"Its ridge {chain[2]} is at midspan, {{}} above the eaves.",
        (tidy(2 * runs[1].x), LENGTH),
        *columns,
        (runs[1].y, LENGTH),
    )


def _measured(frame: Structure, end: End, say: Say) -> Prose:
    return say(f"{end} = {{}}", (frame.member(end).length, LENGTH))


def _bent(frame: Structure, chain: list[str], say: Say) -> Prose | None:
    phrases = []
    for pair, run in zip(pairwise(chain), _runs(frame, chain), strict=True):
        across, upward = _heading(frame, run)
        if across is None or upward is None:
            return None
        ways = []
        if across:
            ways.append(say("{} to the {}", (tidy(across * run.x), LENGTH), "right" if across > 0 else "left"))
        if upward:
            ways.append(say("{} {}", (tidy(upward * run.y), LENGTH), "up" if upward > 0 else "down"))
        phrases.append(say(f"{End(*pair)} runs {{}}", series(ways)))
    if len(phrases) == 1:
        return say("A member {}.", phrases[0])
    return say(f"In a frame {joined(chain)}, {{}}.", series(phrases, last=", and "))


def _girder(truss: Structure, say: Say) -> Prose | None:
    """A truss with parallel chords and equal panels, whose top chord is the shorter."""
    places = truss.places
    if not all(place.x.is_number and place.y.is_number for place in places.values()):
        return None
    levels = sorted({place.y for place in places.values()})
    if len(levels) != 2:
        return None
    from_the_left = sorted(places, key=lambda joint: places[joint].x)
    bottom, top = ([joint for joint in from_the_left if places[joint].y == level] for level in levels)
    panels = {tidy(places[far].x - places[near].x) for near, far in pairwise(bottom)}
    bars = {frozenset(member.ends[0]) for member in truss.members}
    chords = {frozenset(pair) for chord in (bottom, top) for pair in pairwise(chord)}
    if len(panels) != 1 or len(top) < 2 or not chords <= bars:
        return None
    (panel,) = panels
    web = _web(truss, bottom, top, panel, bars - chords)
    if web is None:
        return None
    name, rest = web
    return say(
        f"A {name} has {len(bottom) - 1} panels of {{}}, and is {{}} high. "
        f"Its bottom chord is {joined(bottom)} and its top chord {joined(top)}.{rest}",
        (panel, LENGTH),
        (tidy(levels[1] - levels[0]), LENGTH),
    )


def _web(
    truss: Structure, bottom: list[str], top: list[str], panel: Expr, web: set[frozenset[str]]
) -> tuple[str, str] | None:
    """The truss's name, and what must still be said of its web members."""
    offsets = [tidy((truss.places[joint].x - truss.places[bottom[0]].x) / panel) for joint in top]
    if [2 * offset for offset in offsets] == list(range(1, 2 * len(bottom) - 2, 2)):
        zigzag = {frozenset((joint, bottom[index + side])) for index, joint in enumerate(top) for side in (0, 1)}
        return ("Warren truss", "") if web == zigzag else None
    verticals = [End(upper, lower) for upper, lower in zip(top, bottom[1:], strict=False)]
    if offsets != list(range(1, len(bottom) - 1)) or not set(map(frozenset, verticals)) <= web:
        return None
    sloping = [member for member in truss.members if frozenset(member.ends[0]) in web and member.chord.x != 0]
    if len(sloping) + len(verticals) != len(web):
        return None
    names = listed(member.name for member in sloping)
    return "truss", f" The verticals are {listed(verticals)}, and the sloping members {names}."
