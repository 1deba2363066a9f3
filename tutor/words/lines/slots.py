"""What the phrases for spots, places and parts hold in their slots."""

from collections.abc import Iterable

from sympy import Expr

from tutor.words.phrases import Phrase


def tagged(phrases: Iterable[Phrase], *tags: str) -> list[Phrase]:
    return [each for each in phrases if each.tag in tags]


def names_of(phrase: Phrase) -> list[str]:
    """The letters that a spot or a part is given."""
    pieces = [piece for name in phrase.all("name") for piece in name.within()]
    return [each.text for each in tagged(pieces, "name", "pair", "names")]


def spot_names_in(phrase: Phrase) -> list[str]:
    """The letters of every spot within it, as in `supported at A and at B`."""
    return [name for spot in tagged(phrase.within(), "spot") for name in names_of(spot)]


def which_of(phrase: Phrase) -> list[str]:
    """Words such as `left`, `second` and `each`."""
    return [tag for tag in phrase.tags("which") if tag != "and"]


def first_which(phrase: Phrase) -> str:
    return next(iter(which_of(phrase)), "")


def side_of(phrase: Phrase) -> str:
    """`left` or `right`, if that is the only word that picks it out."""
    return first_which(phrase) if which_of(phrase) in (["left"], ["right"]) else ""


def count_of(spot: Phrase) -> int:
    """The number in `one end` or `three supports`. It is 0 for a spot that is not counted."""
    return int(spot.values("which")[0].number) if which_of(spot) == ["Count"] else 0


def is_plural(phrase: Phrase) -> bool:
    return phrase.text.endswith("s")


def spot_of(place: Phrase) -> Phrase:
    """`The free end` of `at the free end`. Any other phrase stands for itself."""
    return place.one("spots") or place


def places_in(phrase: Phrase) -> list[Phrase]:
    """`At A` and `at B` of `fixed at A and at B`."""
    return tagged(phrase.all("places"), "place", "spot")


def parts_in(phrase: Phrase) -> list[Phrase]:
    """`AB` and `BC` of `AB and BC are 4 m long`."""
    return tagged(phrase.all("parts"), "part")


def amounts_in(phrase: Phrase, slot: str) -> list[Expr]:
    return [value.amount for value in phrase.values(slot)]
