"""The statics of one span, for its reactions once the redundants or the fixed-end moments are known."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.hand_methods.standard.own_loads import Acting, with_sign
from tutor.hand_methods.standard.parts import Part
from tutor.steps.standard_cases import Moment, Point, Triangle, Udl
from tutor.steps.standard_cases.loadings import places_of
from tutor.steps.sums import positives_first
from tutor.working.terms import Term, add_up, distance, term


def total_load(loads: Sequence[Acting]) -> Term:
    """Downward."""
    return positives_first(add_up(force for force, _ in _resultants(loads)))


def reaction_by_moments(part: Part, loads: Sequence[Acting], joint: str) -> Term:
    """The upward reaction at one end, from moments about the other."""
    if joint == part.first:
        return add_up(_moments(loads, part.length, side=-1)) / distance(part.length)
    return add_up(_moments(loads, ZERO, side=1)) / distance(part.length)


def fixing_moment(part: Part, loads: Sequence[Acting]) -> Term:
    """The clockwise reaction at the fixed end of a cantilever."""
    return add_up(with_sign(each, -part.turn) for each in _moments(loads, ZERO, side=1))


def sagging_moment(part: Part, loads: Sequence[Acting], place: Expr, just_before: bool) -> Term:
    """From the first end, whose reactions are among the loads. No triangular load may cross the section."""
    less = part.structure.ordering.less
    before = []
    for acting in loads:
        load, start = acting.loading, places_of(acting.loading)[0]
        if isinstance(load, Udl) and less(place, load.end):
            load = replace(load, end=place)
        if less(start, place) or (isinstance(load, Moment) and start == place and not just_before):
            before.append(Acting(load, acting.sign))
    return add_up(with_sign(each, -1) for each in _moments(before, place, side=-1))


def _moments(loads: Sequence[Acting], about: Expr, side: int) -> list[Term]:
    """Clockwise, of loads beyond the point (`side` is 1); or anticlockwise, of loads before it (−1)."""
    arms = [(force, tidy(side * (place - about))) for force, place in _resultants(loads)]
    couples = [each.signed(term(each.loading.size)) for each in loads if isinstance(each.loading, Moment)]
    return [force * distance(arm) for force, arm in arms if arm != 0] + [with_sign(each, side) for each in couples]


def is_symmetric(part: Part, loads: Sequence[Acting]) -> bool:
    """Whether there are only point loads and UDLs, and each has its mirror image."""
    given, mirrored = [], []
    for acting in loads:
        load = acting.loading
        if not isinstance(load, Point | Udl):
            return False
        start, end = (load.at, load.at) if isinstance(load, Point) else (load.start, load.end)
        size = term(load.size).value * acting.sign
        given.append((size, tidy(start), tidy(end)))
        mirrored.append((size, tidy(part.length - end), tidy(part.length - start)))
    return all(given.count(each) == mirrored.count(each) for each in given)


def _resultants(loads: Sequence[Acting]) -> list[tuple[Term, Expr]]:
    """Each downward force, and its place."""
    resultants = []
    for acting in loads:
        load = acting.loading
        if isinstance(load, Point):
            resultants.append((acting.signed(term(load.size)), load.at))
        elif isinstance(load, Udl | Triangle):
            length = tidy(load.end - load.start)
            force, centroid = term(load.size) * distance(length), length / 2
            if isinstance(load, Triangle):
                force, centroid = force / 2, length * (2 if load.rising else 1) / 3
            resultants.append((acting.signed(force), tidy(load.start + centroid)))
    return resultants
