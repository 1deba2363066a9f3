"""What a family is, and the dice that it throws."""

from collections.abc import Callable, Collection
from random import Random
from typing import Any, TypeVar

from tutor.readonly import readonly

Data = dict[str, Any]  # A problem file's contents. Its `find` has the main answer first.
Choice = TypeVar("Choice")


class Draw:
    """Round numbers and choices. Only `Random.random` is used, as Python promises to keep that sequence."""

    def __init__(self, seed: str, level: int) -> None:
        self._random = Random(seed)
        self.level = level

    def pick(self, *options: Choice) -> Choice:
        return options[int(self._random.random() * len(options))]

    def by_level(self, *options: Choice) -> Choice:
        return options[self.level - 1]

    def at_levels(self, levels: Collection[int], load: Data) -> list[Data]:
        """The load at these levels, and nothing at the others.

        Its numbers are drawn at every level. An `if` would skip those draws, and so change what stored ids give.
        """
        return [load] if self.level in levels else []

    def number(self, least: int, most: int, step: int = 1) -> int:
        return self.pick(*range(least, most + 1, step))

    def shuffled(self, items: list[Choice]) -> list[Choice]:
        return sorted(items, key=lambda _: self._random.random())

    def span(self) -> int:
        return self.pick(4, 5, 6, 6, 8, 8, 10)

    def force(self) -> int:
        return self.pick(10, 12, 16, 20, 24, 30, 36, 40, 48, 50, 60, 80)

    def intensity(self) -> int:
        return self.pick(4, 6, 8, 10, 12, 15, 18, 20, 24, 30)

    def rigidity(self) -> int:
        return self.pick(8000, 10000, 12000, 16000, 20000, 24000, 40000)

    def span_load(self, member: str, length: int, level: int | None = None) -> Data:
        """Central and uniform loads at level 1, any point load at 2, and then partial and varying loads."""
        level = level or self.level
        options: list[Data] = [{"udl": self.intensity()}, {"point": self.force(), "at": plain_number(length / 2)}]
        if level >= 2:
            options[1:] = [{"point": self.force(), "at": self.number(1, length - 1)}] * 2
        if level >= 3:
            options.append({"udl": self.intensity(), self.pick("from", "to"): plain_number(length / 2)})
            options.append({"uvl": self.shuffled([0, self.pick(6, 12, 18, 30)])})
        size, *place = self.pick(*options).items()
        return dict([size, ("member", member), *place])


@readonly
class Family:
    name: str
    topic: str
    title: str
    make: Callable[[Draw], Data]


def family(topic: str) -> Callable[[Callable[[Draw], Data]], Family]:
    """Make a family of a function: named after it, and titled by its docstring."""
    return lambda make: Family(make.__name__.replace("_", "-"), topic, (make.__doc__ or "").rstrip("."), make)


def plain_number(number: float) -> float:
    """As a person would type it: 3 for 3.0, and 1.8 for 1.7999999999999998."""
    return int(number) if number == int(number) else round(number, 6)
