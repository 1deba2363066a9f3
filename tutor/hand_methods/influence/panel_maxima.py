"""The absolute maximum in a girder under floor beams. Its shear and moment have their extremes at joints."""

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.hand_methods.influence.deck import Deck
from tutor.hand_methods.influence.greatest import extreme_and_place
from tutor.hand_methods.influence.words import as_title, in_words, state
from tutor.model.quantities import EXTREMES, Quantity, of_end
from tutor.model.units import MOMENT
from tutor.working.terms import NOTHING, Number, Term

_WHY = {
    "BM": "The bending moment varies in a straight line along each panel. So compare its values at the panel points.",
    "SF": "The shear force is constant along each panel. So compare its values in the panels.",
}


def is_over_panels(deck: Deck, asked: Quantity) -> bool:
    """Whether this is an absolute maximum under a rolling load, in such a girder."""
    if asked.name not in EXTREMES or asked.of is None or not deck.problem.options.moving:
        return False
    roams = asked.of.name in _WHY and asked.of.at is None and asked.of.end is None
    return roams and deck.problem.kind == "beam" and bool(deck.problem.subject.floor_beams)


def rivals(deck: Deck, asked: Quantity) -> list[tuple[Expr, Quantity | None]]:
    """The x of each section that may govern, and the extreme there; or None where it is plainly zero."""
    extreme = extreme_and_place(asked)[0]
    girder = deck.problem.subject
    assert extreme.of is not None
    sections: list[tuple[Expr, Quantity | None]] = []
    if extreme.of.name == "SF":
        sections = [(member.start.place.x, of_end("SF", member.ends[0])) for member in girder.members]
    for joint, place in girder.places.items() if extreme.of.name == "BM" else ():
        support = girder.support_at.get(joint)
        has_a_couple = girder.couple_at(joint) != 0 or bool(support and support.resists_rotation)
        if has_a_couple and place.x not in (deck.start, deck.end):
            sections.append((place.x, Quantity("BM", MOMENT, at=place.x, left=True)))
        bends = has_a_couple or len(girder.rigid_ends_at(joint)) > 1
        sections.append((place.x, Quantity("BM", MOMENT, at=place.x) if bends else None))
    return [(x, inner and Quantity(extreme.name, inner.dimension, of=inner)) for x, inner in sections]


def record_over_panels(deck: Deck, asked: Quantity) -> None:
    """Once each of its `rivals` has been worked."""
    work = deck.work
    extreme, place, sign = extreme_and_place(asked)
    assert extreme.of is not None
    if extreme in work:
        return
    places, extremes = zip(*rivals(deck, asked), strict=True)
    values: list[Term] = [work[each] if each else NOTHING for each in extremes]
    best = deck.ordering.greatest([sign * value.value for value in values])
    checks = {comparison.name: comparison.expected for comparison in work.comparisons}

    def by_direct_solutions() -> tuple[Expr, Expr]:
        solved = [checks[each.key]() if each else ZERO for each in extremes]
        index = deck.ordering.greatest([sign * value for value in solved])
        return solved[index], places[index]

    work.step(as_title(in_words(deck, extreme, deck.ordering.known_sign(values[best].value))))
    state(work, _WHY[extreme.of.name])
    compared = Number(ZERO, tuple(name for value in values for name in value.inputs))
    work.confirm(work.let(extreme, values[best] + compared), lambda: by_direct_solutions()[0])
    section = work.let(place, Number(places[best]) + compared, when_used=place not in deck.problem.find)
    work.confirm(section, lambda: by_direct_solutions()[1])
