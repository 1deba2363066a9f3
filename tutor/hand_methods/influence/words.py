"""Quantities, places and wheels in words."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.hand_methods.influence.deck import ALONG, Deck, DeckSection
from tutor.hand_methods.influence.lines import Placed
from tutor.hand_methods.influence.trains import Train
from tutor.mechanics.span_loads import Force
from tutor.model.quantities import EXTREMES, Quantity
from tutor.model.units import FORCE
from tutor.working.detail import EVERY_LEVEL
from tutor.working.naming import words_for
from tutor.working.places import place_in_words
from tutor.working.prose import Prose, Slot, prose, series
from tutor.working.recorder import Working


def state(work: Working, text: str | Prose, *slots: Slot) -> None:
    """A sentence that the argument needs at every level of detail."""
    with work.only(*EVERY_LEVEL):
        work.say(text, *slots)


def in_words(deck: Deck, quantity: Quantity, sign: int | None = None) -> str:
    """Such as "maximum negative shear force at C". `sign` is that of the value, if it is known."""
    inner = quantity.of or quantity
    bare = replace(inner, text="")
    what = deck.meaning(bare)[0] or words_for(bare)
    if quantity.name in EXTREMES:
        what = _extreme(deck, replace(quantity, name=quantity.name.removeprefix("arg"), of=bare), what, sign)
    if quantity.name.startswith("arg"):
        roams = inner.at is None and inner.name in ALONG and not deck.has_line(inner)
        what = f"position of the {'section' if roams else 'load'} for the {what}"
    if inner.at is None:
        return what
    if inner.end and (joint := deck.joint_at(inner)):
        return f"{what} at {joint}"
    is_named = inner.end is None and inner.at in deck.names
    if not is_named and (place := place_in_words(inner, deck.problem)):
        return f"{what} {place}"
    return f"{what} {'just left of' if inner.left else 'at'} {deck.place_name(inner.at)}"


def _extreme(deck: Deck, quantity: Quantity, what: str, sign: int | None) -> str:
    inner = quantity.of
    assert inner is not None
    way = 1 if quantity.name == "max" else -1
    lead = "maximum" if way > 0 else "minimum"
    if inner.name == "BM_under":
        return f"{lead} bending moment under load {inner.index}"
    if inner.name == "F":
        return words_for(quantity, sign)
    if sign not in (None, way):
        return f"{lead} {what}"
    minimum = Quantity("min", quantity.dimension, of=inner)
    has_two_senses = inner.name in ("SF", "V") and inner.joint is None
    has_minimum = minimum in deck.problem.find or (not deck.problem.find and deck.problem.kind != "beam")
    if way < 0:
        lead = "maximum negative"
    elif has_two_senses or (inner.name == "BM" and has_minimum):
        lead = "maximum positive"
    is_anywhere = inner.name in ALONG and not (inner.joint or inner.end) and inner.at is None
    return f"absolute {lead} {what}" if is_anywhere else f"{lead} {what}"


def as_title(words: str) -> str:
    return words[:1].upper() + words[1:]


def at_or_beside(deck: Deck, section: DeckSection) -> Prose:
    """The side matters only where the diagram can jump."""
    place = deck.place_name(section.x)
    if section.name == "BM" or section.x in (deck.start, deck.end):
        return prose("at {}", place)
    return prose("just left of {}" if section.left else "just right of {}", place)


def wheel_name(deck: Deck, wheel: Placed, in_table: bool = False) -> Prose:
    """By its size, and by its number too if another is as heavy."""
    assert isinstance(wheel.load, Force) and deck.problem.options.moving
    wheels = deck.problem.options.moving.wheels
    size = wheel.load.size
    if len(wheels) == 1:
        return prose("the load")
    if wheels.count(size) > 1 or not size.is_number:
        return deck.work.prose(f"load {wheel.name} ({{}})", (size, FORCE))
    return deck.work.prose("{}" if in_table else "the {} load", (size, FORCE))


def wheels_off(deck: Deck, train: Train, on_span: Sequence[Placed], in_table: bool = False) -> Prose:
    """Such as "the 80 kN load is off the span". Empty if all are on it."""
    names = {placed.name for placed in on_span}
    off = [wheel_name(deck, wheel, in_table) for wheel in train.loads if wheel.name not in names]
    if not off:
        return Prose()
    return series(off) + (" is off the span" if len(off) == 1 else " are off the span")


def say_wheels_off(deck: Deck, train: Train, on_span: Sequence[Placed]) -> None:
    if train.has_several_wheels and (off := wheels_off(deck, train, on_span)):
        state(deck.work, "In this position {}.", off)
