"""Springs in parallel: members and springs that move together share a load in proportion to their stiffnesses.

displacement = W/Σk        the share of each = Wk/Σk        two in series: k = k₁k₂/(k₁ + k₂)
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from sympy import Expr

from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.structure import Structure
from tutor.model.units import FORCE, MOMENT, ROTATIONAL_STIFFNESS, STIFFNESS, Dimension
from tutor.steps.standard_cases import Letters
from tutor.steps.sums import times
from tutor.working.detail import EVERY_LEVEL
from tutor.working.recorder import Working
from tutor.working.terms import Term, Value, add_up


@dataclass(frozen=True)
class Stiffness:
    subscript: str
    reason: str
    formula: Callable[[Letters], Term]


@dataclass(frozen=True)
class Spring:
    """A beam, a column, a bar or a true spring; or two of them in series."""

    stiffnesses: Sequence[Stiffness]
    takes: dict[Quantity, int]  # The forces that equal its share, with their signs.
    follows: dict[Quantity, tuple[Term, str]] = field(default_factory=dict)  # Multiples of the first, and why.


@dataclass(frozen=True)
class Sharing:
    idea: str
    load: Expr
    movements: Sequence[Quantity]  # All equal.
    springs: Sequence[Spring]
    pinned_ends: dict[Quantity, Term] = field(default_factory=dict)  # Their rotations, as multiples of the joint's.

    def gives(self, quantity: Quantity) -> bool:
        is_a_force = any(quantity in each.takes | each.follows for each in self.springs)
        return is_a_force or quantity in self.movements or quantity in self.pinned_ends


def record_sharing(problem: Problem[Structure], work: Working, sharing: Sharing) -> None:
    letters = Letters(problem.symbols)
    turns = sharing.movements[0].name == "theta"
    dimension = ROTATIONAL_STIFFNESS if turns else STIFFNESS
    work.step("Stiffnesses")
    with work.only(*EVERY_LEVEL):
        work.say(sharing.idea)
    stiffnesses = [_record_stiffness(work, letters, spring, dimension) for spring in sharing.springs]
    whole = work.let("k_total", add_up(stiffnesses), dimension, label="k_{eq}", reason="In parallel")
    work.step("Share the couple" if turns else "Share the load")
    is_reversed = sharing.load.could_extract_minus_sign()
    load = letters("M" if turns else "W", -sharing.load if is_reversed else sharing.load)
    load = -load if is_reversed else load
    for quantity in problem.find:
        movement = sharing.movements[0] if quantity in sharing.pinned_ends else quantity
        if movement in sharing.movements and movement not in work:
            work.let(movement, load / whole)
        if quantity in sharing.pinned_ends and quantity not in work:
            work.let(quantity, sharing.pinned_ends[quantity] * work[movement], reason="At the pinned far end")
        for spring, k in zip(sharing.springs, stiffnesses, strict=True):
            _record_share(work, spring, quantity, load * k / whole, MOMENT if turns else FORCE)
        work.answer(quantity)


def _record_stiffness(work: Working, letters: Letters, spring: Spring, dimension: Dimension) -> Value:
    found = [
        work.let(
            f"k_{each.subscript}", each.formula(letters), dimension, label=f"k_{{{each.subscript}}}", reason=each.reason
        )
        for each in spring.stiffnesses
    ]
    if len(found) == 1:
        return found[0]
    first, second = found
    label = f"k′_{{{spring.stiffnesses[0].subscript}}}"
    return work.let(
        f"{first.name}_series", first * second / (first + second), dimension, label=label, reason="In series"
    )


def _record_share(work: Working, spring: Spring, quantity: Quantity, share: Term, dimension: Dimension) -> None:
    if quantity in work:
        return
    if quantity in spring.takes:
        work.let(quantity, times(share, spring.takes[quantity]), dimension)
    elif quantity in spring.follows:
        first = next(iter(spring.takes))
        _record_share(work, spring, first, share, dimension)
        factor, reason = spring.follows[quantity]
        work.let(quantity, work[first] * factor, reason=reason)
