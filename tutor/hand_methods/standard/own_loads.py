"""The problem's loads, part by part, as loads of the table."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count

from tutor.algebra.exact import tidy
from tutor.hand_methods.standard.layout import Layout
from tutor.hand_methods.standard.parts import AXES, Part
from tutor.model.loads import Couple, JointCouple, JointForce, PointLoad, SpanLoad, SpreadLoad
from tutor.steps.standard_cases import CANTILEVER, SIMPLE, Loading, Moment, Sinking, Triangle, Turning, Udl, loadings_of
from tutor.steps.standard_cases.loadings import places_of
from tutor.steps.sums import opposite_of
from tutor.working.terms import Term


@dataclass(frozen=True)
class Acting:
    """A load of the table, or with a sign of −1 its reverse."""

    loading: Loading
    sign: int = 1

    def signed(self, result: Term) -> Term:
        return with_sign(result, self.sign)


def with_sign(formula: Term, sign: int) -> Term:
    return formula if sign > 0 else opposite_of(formula)


OwnLoads = dict[tuple[Part, str], list[Acting]]  # Across each part and along it, by way.


def own_loads(layout: Layout) -> OwnLoads:
    found = {(part, way): list(_acting(layout, part, way)) for part in layout.parts for way in AXES}
    _number(found)
    return found


def span_loads(layout: Layout, part: Part) -> list[SpanLoad]:
    """Placed from the part's first end, with those at the joints that it owns."""
    structure = layout.structure
    loads: list[SpanLoad] = []
    for load in structure.loads:
        if isinstance(load, JointForce | JointCouple):
            if layout.owners.get(load.joint) is part:
                loads.append(_at_a_joint(part, load))
        elif isinstance(load, SpanLoad) and structure.member(load.member) in part.members:
            _join(loads, _moved(part, load))
    return loads


def _at_a_joint(part: Part, load: JointForce | JointCouple) -> SpanLoad:
    if isinstance(load, JointCouple):
        return Couple(part.name, part.places[load.joint], load.size)
    return PointLoad(part.name, part.places[load.joint], load.size, load.direction)


def _moved(part: Part, load: SpanLoad) -> SpanLoad:
    member = part.structure.member(load.member)
    if not isinstance(load, SpreadLoad):
        return replace(load, member=part.name, at=tidy(part.place_of(member, load.at)))
    start, end = (tidy(part.place_of(member, place)) for place in (load.start, load.end))
    if part.runs_with(member):
        return replace(load, member=part.name, start=start, end=end)
    return replace(load, member=part.name, start=end, end=start, first=load.last, last=load.first)


def _join(loads: list[SpanLoad], new: SpanLoad) -> None:
    """A distributed load that runs on past a joint is one load."""
    for index, old in enumerate(loads):
        if isinstance(old, SpreadLoad) and isinstance(new, SpreadLoad):
            for before, after in ((old, new), (new, old)):
                if _runs_on(before, after):
                    loads[index] = replace(before, end=after.end, last=after.last)
                    return
    loads.append(new)


def _runs_on(before: SpreadLoad, after: SpreadLoad) -> bool:
    rates = {tidy((load.last - load.first) / (load.end - load.start)) for load in (before, after)}
    return len(rates) == 1 and after == replace(
        before, start=before.end, end=after.end, first=before.last, last=after.last
    )


def _acting(layout: Layout, part: Part, way: str) -> Iterator[Acting]:
    for load in span_loads(layout, part):
        if isinstance(load, Couple):
            if way == part.way:
                yield Acting(Moment(load.size, load.at), part.turn)
        elif not (isinstance(load, SpreadLoad) and load.per_horizontal and part.way == "dh"):
            yield from map(Acting, loadings_of(load, AXES[way]))
    if way == part.way and part.ends not in (CANTILEVER, SIMPLE):  # Those two only move as rigid bodies.
        for joint in (part.first, part.last):
            if (sinking := -layout.structure.settlement_at(joint).y) != 0:
                yield Acting(Sinking(sinking, part.places[joint]))
            if (turning := layout.structure.rotation_at(joint)) != 0:
                yield Acting(Turning(turning, part.places[joint]), part.turn)


def _number(found: OwnLoads) -> None:
    """Where a letter would have two values, the loads become W₁ and W₂, at a₁ and a₂."""
    values: dict[object, set[object]] = defaultdict(set)
    for (part, _), loads in found.items():
        for letter, value in (pair for acting in loads for pair in _letters(part, acting.loading).items()):
            values[letter].add(value)
    numbers = count(1)
    for (part, _), loads in found.items():
        for index, acting in enumerate(loads):
            if any(len(values[letter]) > 1 for letter in _letters(part, acting.loading)):
                loads[index] = replace(acting, loading=replace(acting.loading, mark=str(next(numbers))))


def _letters(part: Part, loading: Loading) -> dict[object, object]:
    """One for its size; and one for its place, if that is not an end."""
    letters: dict[object, object] = {Udl if isinstance(loading, Triangle) else type(loading): loading.size}
    if inner := tuple(place for place in places_of(loading) if place not in (0, part.length)):
        letters["a"] = (inner, part.length)
    return letters
