"""The three levels of detail, and which of them show a block of the working."""

from dataclasses import dataclass, field
from enum import Enum

from tutor.errors import ProblemError, listed
from tutor.readonly import readonly


class Detail(Enum):
    BRIEF = "brief"  # Beside an objective question: the idea, the formula, the numbers, the answer.
    EXAM = "exam"  # What earns full marks in a written paper, and no more.
    FULL = "full"  # Every step explained, with all the follow-up.


BRIEF, EXAM, FULL = Detail
EVERY_LEVEL = frozenset(Detail)


def detail_named(name: str) -> Detail:
    for detail in Detail:
        if detail.value == str(name).strip().lower():
            return detail
    names = [detail.value for detail in Detail]
    raise ProblemError(f"There is no level of detail '{name}'.", f"Choose from {listed(names, 'or')}.")


@dataclass(eq=False)
class Passage:
    """Working that is shown, below full detail, only if the answer rests on a value that is named in it."""

    names: set[str] = field(default_factory=set)


@readonly
class Showing:
    """When a block is shown."""

    levels: frozenset[Detail] = EVERY_LEVEL
    passage: Passage | None = None
    uses: tuple[str, ...] = ()  # The named values in it.
    on_call: bool = False  # Whether it is also shown wherever a line that uses its value is.
