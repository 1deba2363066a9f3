"""What a hand method is."""

from collections.abc import Callable
from typing import Any

from sympy import Symbol

from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.readonly import readonly
from tutor.working.checking import Reference
from tutor.working.recorder import Working


def always_applies(problem: Problem[Any]) -> None:
    """The objection of a method that has none."""


@readonly
class Method:
    title: str
    objection: Callable[[Problem[Any]], str | None]  # Why it does not apply, completing "because ...".
    solve: Callable[[Problem[Any], Working], None]  # Writes the steps and the answers.
    reference: Callable[[Problem[Any]], Reference]  # Called first, so it may refuse an impossible problem.
    foresee: Callable[[Problem[Any]], None] | None = None  # Raises a refusal that takes some mechanics to see.
    shortest: Callable[[Problem[Any]], str | None] | None = None  # Why it is the shortest route, where it is.
    is_elastic: bool = True  # Whether its forces are the exact elastic ones: not those at collapse, nor an estimate.
    is_approximate: bool = False  # If so, its check makes the same assumptions, and says so.
    uses_stiffness: bool = True  # If not, it needs no rigidities until a displacement is asked.
    uses_lengths: bool = True  # Whether the lengths of sloping members are worth finding first.
    # Whether it has a direct route to a quantity that other methods leave to be combined from its parts.
    finds_whole: Callable[[Problem[Any], Quantity], bool] | None = None
    in_decimals: bool = False  # Whether an inverse problem in numbers is written with 1.6h², and not 8h²/5.
    # The textbook's route to the unknowns of an inverse problem. Returns False where it has none.
    rearranged: Callable[[Problem[Any], dict[Symbol, Quantity], Working], bool] | None = None
    # The last step of an inverse problem, such as a size to provide. It takes the problem with the roots in place too.
    conclude: Callable[[Problem[Any], Problem[Any], Working], None] | None = None
