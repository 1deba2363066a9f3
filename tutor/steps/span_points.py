"""Letters for the sections of an arch, cable or girder, so that the working can say M_D and y_C."""

from collections.abc import Iterable, Mapping
from typing import Any

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.single_span import SingleSpan
from tutor.model.units import LENGTH, Units
from tutor.sketch.single_spans import in_decimals
from tutor.working.findable import Findables
from tutor.working.naming import Sense
from tutor.working.prose import Prose, prose, series
from tutor.working.recorder import Working
from tutor.working.terms import Value

_LETTERS = "CDEFGJK"  # The others already stand for forces and lengths.
_NO_SENSE: Sense = ("", "")


class Points:
    """The supports are A and B. The given places get the next letters, and any other gets a number when first used."""

    def __init__(
        self, subject: SingleSpan, units: Units, centre: Expr | None = None, places: Iterable[Expr] = ()
    ) -> None:
        self.units = units
        self.letters: dict[Expr, str] = {ZERO: "A", subject.span: "B"}
        if centre is not None:
            self.letters[centre] = "C"
        unused = [letter for letter in _LETTERS if letter not in self.letters.values()]
        others = sorted(dict.fromkeys(at for at in places if at not in self.letters), key=subject.ordering.sample)
        self.sections = dict(zip(others, unused, strict=False))
        self.letters |= self.sections
        self._numbers: dict[Expr, str] = {}
        self.peaks: dict[str, list[Expr]] = {}  # Every place of each maximum or minimum, by its key.
        self.placed: set[Expr] = set()  # Numbered places whose x has a line of its own.

    def mark(self, place: Expr) -> str:
        return self.letters.get(place) or self._numbers.setdefault(place, str(len(self._numbers) + 1))

    def label(self, letter: str, place: Expr, left: bool = False) -> str:
        """At a support, a prime tells the force in the member from the reaction."""
        mark = self.mark(place)
        if letter in ("M", "V") and mark in ("A", "B"):
            letter += "′"
        return f"{letter}_{{{mark},left}}" if left else f"{letter}_{{{mark}}}"

    def name(self, place: Expr) -> Prose:
        """Its letter, or else its x."""
        if place in self.letters:
            return prose(self.letters[place])
        return self.distances([place])

    def distances(self, places: Iterable[Expr]) -> Prose:
        return series([prose("$x$ = {}", (in_decimals(place), LENGTH), units=self.units) for place in places])

    def introduced(self, place: Expr) -> Prose:
        """A reason for a line whose subscript is only a number."""
        return Prose() if place in self.letters or place in self.placed else prose("At {}", self.name(place))

    def from_A(self, place: Expr) -> str:
        return str(prose("{} from A", (place, LENGTH), units=self.units))

    def title(self, place: Expr) -> str:
        if place in self.sections:
            return f"Section {self.sections[place]}, {self.from_A(place)}"
        return f"Section at {self.name(place)}"


def asked_places(problem: Problem[Any]) -> list[Expr]:
    asked = [part for quantity in (*problem.find, *problem.in_conditions) for part in quantity.parts or [quantity]]
    return [quantity.at for quantity in asked if quantity.at is not None and quantity.of is None]


def answer_on_span(
    work: Working,
    quantity: Quantity,
    value: Value,
    findables: Findables,
    points: Points,
    extremes: Mapping[tuple[str, str], str],
    sense: Sense | None = None,
) -> None:
    """Box a value, with words that say where it is. `extremes` has the words for such as ("BM", "min")."""
    declared = findables[(quantity.of or quantity).name]
    words = declared.words
    sense = sense or declared.sense or _NO_SENSE
    if quantity.of is not None:
        kind = quantity.name.removeprefix("arg")
        words = extremes.get((declared.name, kind), f"{kind}imum {words}")
        if quantity.name.startswith("arg"):
            words, sense = f"position of the {words}", _NO_SENSE
    elif quantity.at is not None:
        is_unlettered = bool(work.problem and work.problem.statement) and quantity.at in points.sections
        where = points.from_A(quantity.at) if is_unlettered else points.name(quantity.at)
        words += f" just left of {where}" if quantity.left else f" at {where}"
    work.answer(quantity, value, words, sense)
    if places := points.peaks.get(quantity.key):
        work.locate_answer(prose("at {}", points.distances(places)))
