"""A rolling load, in words and in the figure."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from itertools import chain, count, pairwise
from typing import Any

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.errors import ProblemError, listed
from tutor.model.decks import DeckLoad, deck_loads, top_beam, usual_deck
from tutor.model.moving import POSITION, Moving, Multiple
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import End, Structure
from tutor.model.units import FORCE, INTENSITY, LENGTH, MOMENT, Dimension, Units
from tutor.questions.beams import joined
from tutor.questions.loads import Say
from tutor.sketch.canvas import Canvas
from tutor.sketch.influence import section_mark
from tutor.sketch.shapes import Dimension as DimensionLine
from tutor.sketch.shapes import Sketch
from tutor.sketch.trains import moving_load
from tutor.working.naming import label_of
from tutor.working.prose import Prose, prose, series
from tutor.working.records import Figure

_LETTERS = "CDEGJKNPQSTUXYZ"  # Without those that stand for a force, a moment or a length.


def section_names(problem: Problem[Any]) -> dict[Expr, str]:
    """A letter for each section of the question that is not at a joint, by its x."""
    moving = problem.options.moving
    compared = [side.quantity for side in (moving and moving.when) or () if side.quantity]
    inners = [quantity.of or quantity for quantity in (*problem.find, *compared)]
    places = [inner.at for inner in inners if inner.at is not None and inner.end is None]
    names: dict[Expr, str] = {}
    for place in dict.fromkeys(places):
        if place not in _joints(problem).values():
            names[place] = free_letter(problem, names.values())
    return names


def free_letter(problem: Problem[Any], used: Iterable[str]) -> str:
    taken = {*used, *_joints(problem), *map(str, problem.symbols)}
    if not isinstance(problem.subject, Structure):
        taken.add("C")  # The crown, or midspan.
    candidates = chain(_LETTERS, (f"X{number}" for number in count(1)))
    return next(letter for letter in candidates if letter not in taken)


def _joints(problem: Problem[Any]) -> dict[str, Expr]:
    subject = problem.subject
    if isinstance(subject, Structure):
        return {joint: place.x for joint, place in subject.places.items()}
    joints = {"A": ZERO, "B": subject.span}
    if subject.hinges == 3:
        joints["C"] = subject.hinge_at if problem.kind == "arch" else tidy(subject.span / 2)
    return joints


def moving_sentences(problem: Problem[Any]) -> Prose:
    """Starts with a space, to follow the rest of the statement. Empty if there is no influence line."""
    if problem.method != "influence-line":
        return Prose()
    first, start = next(iter(_joints(problem).items()))
    text = _moving_load(problem)
    for place, name in section_names(problem).items():
        text += prose(" Section {} is {} from {}.", name, (tidy(place - start), LENGTH), first, units=problem.units)
    return text


def deck_joints(problem: Problem[Structure]) -> list[str]:
    """Those that carry the roadway, from left to right."""
    structure = problem.subject
    if problem.kind != "frame":
        return list(structure.floor_beams or problem.options.deck or usual_deck(structure, problem.ordering))
    named = problem.options.deck or top_beam(structure, problem.ordering)
    runs = [structure.pieces(End(*pair)) for pair in pairwise(named)]
    members = [structure.member(end) for run in runs for end in run]
    if not (runs and all(runs)) or any(member.is_bar or member.arc for member in members):
        raise ProblemError(
            "The load needs an unbroken line of straight beams to move along.", "Name all its joints: deck: [B, E, C]"
        )
    return [named[0], *(end.far for run in runs for end in run)]


def deck_sentences(problem: Problem[Structure], say: Say) -> list[Prose]:
    """A girder's floor beams, and the fixed loads that stand on a deck."""
    structure = problem.subject
    sentences = []
    if structure.floor_beams:
        sentences.append(say("It is loaded through floor beams at {}.", listed(structure.floor_beams)))
    if loads := deck_loads(structure):
        joints = deck_joints(problem)
        deck = "The deck" if structure.floor_beams else f"Its deck rests on {listed(joints)}, and"
        phrases = [_deck_load(problem, load, joints, say) for load in loads]
        sentences.append(say("{} carries {}.", deck, series(phrases)))
    return sentences


def _deck_load(problem: Problem[Structure], load: DeckLoad, joints: list[str], say: Say) -> Prose:
    first, last = (problem.subject.places[joints[index]].x for index in (0, -1))
    start, end = ((tidy(x - first), LENGTH) for x in (load.start, load.end))
    if not load.is_spread:
        return say("a load of {} at {} from {}", (load.size, FORCE), start, joints[0])
    udl = say("a dead load of {}" if problem.options.moving else "a UDL of {}", (load.size, INTENSITY))
    if (load.start, load.end) == (first, last):
        return udl + " over its whole length"
    return udl + say(" between {} and {} from {}", start, end, joints[0])


def _loaded_chord(problem: Problem[Structure]) -> Prose:
    if deck_loads(problem.subject):  # The deck has been described with its load.
        return Prose()
    deck = deck_joints(problem)
    levels = {joint: problem.ordering.sample(place.y) for joint, place in problem.subject.places.items()}
    for chord, level in (("bottom", min(levels.values())), ("top", max(levels.values()))):
        if set(deck) == {joint for joint in levels if levels[joint] == level}:
            return prose(f" The load moves along the {chord} chord.")
    return prose(" The deck loads it at {}.", listed(deck))


def _moving_load(problem: Problem[Any]) -> Prose:
    moving = problem.options.moving
    text = _loaded_chord(problem) if problem.kind == "truss" else Prose()
    if problem.kind == "frame":
        text = prose(" The load moves along {}.", joined(deck_joints(problem)))
    if moving is None:
        return text
    text += _load(moving, problem.units)
    if moving.when is None:
        return text
    assert moving.when[0].quantity is not None
    first, second = moving.when
    if first == Multiple(ONE, POSITION) and second.quantity is None:
        return text + prose(" It stands with its left end at $x$ = {}.", (second.factor, LENGTH), units=problem.units)
    sides = (_side(side, moving.when[0].quantity.dimension, problem) for side in moving.when)
    return text + prose(" It stands where {} = {}.", *sides)


def with_moving_load(figure: Figure | None, problem: Problem[Any]) -> Figure | None:
    moving = problem.options.moving
    has_sections = problem.method == "influence-line" and problem.kind == "beam" and bool(section_names(problem))
    if figure is None or not (moving or has_sections):
        return figure

    def draw() -> list[Sketch]:
        structure = figure.draw()
        assert isinstance(structure, Sketch)
        canvas = Canvas(problem.units, problem.ordering)
        if problem.kind == "beam":
            joints = list(_joints(problem).values())
            length = canvas.size(joints[-1] - joints[0])
            named = section_names(problem).items()
            marks = [shape for x, name in named for shape in section_mark((canvas.size(x), 0), name, length)]
            shapes = [*structure.shapes, *marks]
            if named:
                levels = [shape.level for shape in shapes if isinstance(shape, DimensionLine) and shape.side == "below"]
                shapes += canvas.chain([joints[0], *(x for x, _ in named)], level=max(levels, default=-1) + 1)
            structure = replace(structure, shapes=shapes)
        return [structure, moving_load(moving, canvas)] if moving else [structure]

    return Figure(figure.caption, draw)


def _load(moving: Moving, units: Units) -> Prose:
    say = partial(prose, units=units)
    if moving.couple is not None:
        way = "anticlockwise" if moving.couple.is_negative else "clockwise"
        return say(f" A couple of {{}} {way} crosses the span.", (abs(moving.couple), MOMENT))
    if moving.covers_any_parts:
        return say(" A live UDL of {} may cover any part of the span.", (moving.udl, INTENSITY))
    if moving.udl is not None:
        return say(" A UDL of {}, {} long, crosses the span.", (moving.udl, INTENSITY), (moving.length, LENGTH))
    wheels = series([say("{}", (wheel, FORCE)) for wheel in moving.wheels])
    if not moving.gaps:
        return say(" A single load of {} crosses the span.", wheels)
    spacings = moving.gaps[:1] if len(set(moving.gaps)) == 1 else moving.gaps
    gaps = series([say("{}", (gap, LENGTH)) for gap in spacings])
    text = say(" Wheel loads of {} (from left to right), spaced {} apart, cross the span.", wheels, gaps)
    return text + " The train may also be turned round." if moving.reversible else text


def _side(side: Multiple, dimension: Dimension, problem: Problem[Any]) -> Prose:
    if side.quantity is None:
        return prose("{}", (side.factor, dimension), units=problem.units)
    label = prose("the $x$ of its left end") if side.quantity == POSITION else Prose((label_of(side.quantity),))
    if side.quantity.end is None and (name := section_names(problem).get(side.quantity.at)):
        label = Prose((label_of(Quantity(side.quantity.name, index=name, left=side.quantity.left)),))
    return label if side.factor == 1 else prose("{} × {}", side.factor, label)
