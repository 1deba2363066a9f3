"""The quantities of a kind of problem, declared once: for `find`, for the working and for the answer."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import Dimension
from tutor.readonly import readonly
from tutor.working.naming import Sense
from tutor.working.recorder import Working
from tutor.working.terms import Operand, Value

_NO_SENSE: Sense = ("", "")


@readonly
class Findable:
    name: str  # As typed in `find`.
    dimension: Dimension
    words: str  # What it is, to follow "the".
    symbol: str = ""  # As printed, such as "σ_max". By default it is made from the name.
    sense: Sense | None = None  # What a positive value means, and a negative one.
    needs: tuple[str, ...] = ()  # Keys that the file must give, if it asks for this.
    varies: bool = False  # Whether it takes a place, as in BM@3, and has extremes.


class Findables:
    def __init__(self, *findables: Findable) -> None:
        self._by_name = {each.name: each for each in findables}

    def __iter__(self) -> Iterator[Findable]:
        return iter(self._by_name.values())

    def __contains__(self, name: str) -> bool:
        return name in self._by_name

    def __getitem__(self, name: str) -> Findable:
        return self._by_name[name]

    def dimensions(self, varying: bool = False) -> dict[str, Dimension]:
        """Of the single values; or of those that vary along the structure."""
        return {each.name: each.dimension for each in self if each.varies == varying}

    def let(self, work: Working, name: str, formula: Operand, reason: str = "", sense: Sense | None = None) -> Value:
        """Write the line of a quantity, which the self-check will then look up."""
        declared = self[name]
        quantity = Quantity(name, declared.dimension)
        return work.let(quantity, formula, label=declared.symbol, sense=sense or declared.sense, reason=reason)

    def answer(self, problem: Problem[Any], work: Working, usual: Iterable[str]) -> None:
        """Box what is asked. If nothing is, box those of the usual quantities that were found."""
        for quantity in problem.find or [work.quantities[name] for name in usual if name in work]:
            work.answer(quantity, words=self[quantity.name].words)

    def meaning(self, quantity: Quantity) -> tuple[str, Sense]:
        """Its words, and what a positive and a negative value mean. It may be an extreme or an influence line."""
        declared = self[(quantity.of or quantity).name]
        words, sense = declared.words, declared.sense or _NO_SENSE
        if quantity.of is None:
            return words, sense
        if quantity.name == "IL":
            return f"influence line for the {words}", _NO_SENSE
        words = _extreme(words, quantity.name.endswith("max"))
        if quantity.name.startswith("arg"):
            return f"position of the {words}", _NO_SENSE
        return words, sense


def _extreme(words: str, is_maximum: bool) -> str:
    """The most negative moment or shear is a maximum of the other sense, as the books have it."""
    if words.startswith("bending moment"):
        return words.replace("bending", "maximum sagging" if is_maximum else "maximum hogging", 1)
    if "shear" in words:
        return f"maximum {'positive' if is_maximum else 'negative'} {words}"
    return f"{'maximum' if is_maximum else 'minimum'} {words}"


def at_each_end(findable: Findable) -> list[Findable]:
    """`V` becomes `V_A` and `V_B`. Its words hold {} where the end is named."""
    return [replace(findable, name=f"{findable.name}_{end}", words=findable.words.format(end)) for end in "AB"]
