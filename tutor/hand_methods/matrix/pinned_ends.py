"""The 3EI/L shortcut: an end that is left free to turn needs no coordinate."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.algebra.exact import ZERO, tidy
from tutor.hand_methods.matrix.elements import Bending, Element, own_rigidity_and_length
from tutor.hand_methods.matrix.kinematics import Kinematics
from tutor.working.terms import NOTHING, Term


@dataclass(frozen=True, eq=False)
class Propped(Bending):
    """A uniform member with no moment at one end."""

    pinned: int  # Which end: 0 or 1.

    @cached_property
    def stiffness(self) -> list[list[Term]]:
        EI, L = own_rigidity_and_length(self.member)
        rows: list[list[Term]] = [[NOTHING] * 3 for _ in range(3)]
        held = 1 - self.pinned
        rows[held][held] = 3 * EI / L
        rows[2][2] = 3 * EI / L**3
        rows[held][2] = rows[2][held] = -3 * EI / L**2
        return rows


def with_pinned_ends(kinematics: Kinematics, elements: Sequence[Element]) -> tuple[Kinematics, list[Element]]:
    """Without the unwanted coordinates that only turn the end of one member. That end then follows the rest."""
    pins = {element: pin for element in elements if (pin := _pin_of(element, kinematics, elements))}
    modes = [dict(mode) for mode in kinematics.modes]
    for element, (side, index) in pins.items():
        assert isinstance(element, Bending)
        (freedom,) = modes[index]
        turns = element.shares[1 - side]
        offsets = element.sway
        for other in {*turns, *offsets}:
            modes[other][freedom] = tidy(
                (3 * offsets.get(other, ZERO) / element.member.length - turns.get(other, 0)) / 2
            )
    reduced = kinematics.without([kinematics.coordinates[index] for _, index in pins.values()], modes)
    found: list[Element] = []
    for old in elements:
        if isinstance(old, Bending) and old in pins:
            side, _ = pins[old]
            found.append(Propped(old.name, reduced, old.forces, old.movements, old.member, old.work, side))
        else:
            found.append(replace(old, kinematics=reduced))
    return reduced, found


def _pin_of(element: Element, kinematics: Kinematics, elements: Sequence[Element]) -> tuple[int, int] | None:
    """The end, and its coordinate."""
    if not isinstance(element, Bending) or element.member.is_tapered:
        return None
    for side, shares in enumerate(element.shares[:2]):
        for index in shares:
            is_alone = len(shares) == len(kinematics.modes[index]) == sum(index in e.coordinates for e in elements) == 1
            if is_alone and kinematics.coordinates[index] not in kinematics.chosen:
                return side, index
    return None
