"""Symbols for ordinates, areas and positions, so that none has two values on a page."""

from collections.abc import Iterable, Sequence
from itertools import count

_MOST_PRIMES = 3


class Symbols:
    def __init__(self, given: Iterable[str]) -> None:
        self._taken = set(given)

    def numbered(self, letter: str) -> str:
        """y₁, then y₂, and so on down the page."""
        label = next(each for number in count(1) if (each := f"{letter}_{number}") not in self._taken)
        self._taken.add(label)
        return label

    def lettered(self, letter: str, subscripts: Sequence[str]) -> list[str]:
        """Such as y_A and y_B; or, if one of those is taken, the next numbers."""
        labels = [_spelt(letter, below, 0) for below in subscripts]
        if not self._taken.isdisjoint(labels):
            return [self.numbered(letter) for _ in subscripts]
        self._taken.update(labels)
        return labels

    def fresh(self, letter: str, below: str = "") -> str:
        """θ, then θ₁, and so on."""
        return self.lettered(letter, [below])[0]

    def primed(self, letter: str, below: str = "") -> str:
        """R, then R′, and so on."""
        label = next(each for primes in count() if (each := _spelt(letter, below, primes)) not in self._taken)
        self._taken.add(label)
        return label

    def reserve(self, letter: str, below: str = "") -> None:
        self._taken.add(_spelt(letter, below, 0))


def _spelt(letter: str, below: str, primes: int) -> str:
    """Too many primes are hard to count, so a number takes their place."""
    if primes <= _MOST_PRIMES:
        letter += "′" * primes
    elif below:
        below += f",{primes + 1}"
    else:
        return f"{letter}_{primes + 1}"
    return f"{letter}_{{{below}}}" if below else letter
