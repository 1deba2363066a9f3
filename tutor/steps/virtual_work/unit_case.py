"""The forces from a unit load. They are per unit of load, so they have small letters and no units."""

from sympy import Expr

from tutor.algebra.exact import ONE
from tutor.model.geometry import ORIGIN, RIGHT, UP
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, MOMENT, RATIO, Dimension, Units
from tutor.readonly import readonly
from tutor.steps.applied import Applied
from tutor.steps.joint_forces import record_support_components
from tutor.steps.virtual_work.forces import UNIT, Letters
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.working.detail import EVERY_LEVEL
from tutor.working.naming import sense_of
from tutor.working.recorder import Unknown, unknown
from tutor.working.terms import Number, Value
from tutor.working.writing import Stage, write


@readonly
class _PerUnitLoad(Units):
    def text(self, dimension: Dimension) -> str:
        return "" if dimension in (FORCE, MOMENT) else super().text(dimension)


def per_unit_load(units: Units) -> Units:
    """For a figure, whose forces and moments then have no unit."""
    return _PerUnitLoad(units.force, units.length)


class UnitCase(LoadCase):
    """Where there are several, each has a `number`, which its letters carry."""

    def __init__(self, applied: Applied, number: int = 0) -> None:
        self.number = number
        super().__init__(applied, self.letters_for(number))

    @staticmethod
    def letters_for(number: int) -> Letters:
        return UNIT.numbered(number) if number else UNIT

    def renamed(self, force: Unknown) -> Unknown:
        letter, _, place = force.value.name.partition("_")
        small = "k" if letter == "F" else letter.lower()
        symbol = f"{small}_{place}"
        if self.number:
            symbol += f",{self.number}" if place[-1:].isdigit() else str(self.number)
        if isinstance(force.target, Quantity):
            return unknown(force.target.key, RATIO, symbol, sense_of(force.target))
        return unknown(force.target, RATIO, symbol, force.sense)

    def dimension(self, name: str) -> Dimension:
        return RATIO

    @property
    def units(self) -> Units:
        return per_unit_load(self.work.units)

    def start(self, titled: bool) -> None:
        if self.structure.loads and self._needs_no_support():
            self.work.say("The two unit forces balance each other, so there are no reactions.")
            self.name_as_zero(self.parts.reactions)
        super().start(titled)

    def _needs_no_support(self) -> bool:
        """Only reactions that the whole structure's own equations settle can be told this way."""
        if len(self.parts.reactions) > (2 if self.parts.flat else 3):
            return False
        whole = self.structure.members, self.structure.places
        sums = (*(self.applied.force(axis, *whole) for axis in (RIGHT, UP)), self.applied.moment(ORIGIN, *whole))
        return all(resultant.value == 0 for resultant in sums)


class ScaledCase(UnitCase):
    """A unit load in place of the only real load, of size `load`. Every force is then in proportion."""

    def __init__(self, applied: Applied, number: int, real: LoadCase, load: Expr) -> None:
        self.real = real
        self.load = load
        super().__init__(applied, number)

    def start(self, titled: bool) -> None:
        ratio = Value(self.real.letters.bar, ONE) / Number(self.load)
        with self.work.only(*EVERY_LEVEL):
            text = "The only load acts at the same joint and along the same line, so {} = {}."
            self.work.say(text, self.letters.bar, write(ratio, Stage.SYMBOLS))
        for force, given in zip(self.parts.unknowns, self.real.parts.unknowns, strict=True):
            if (found := self.real.work.get(given.target)) is not None:
                self.work.keep(force.target, found / Number(self.load), force.dimension, force.label)
        if self.is_balanced:
            record_support_components(self.work, self.structure)
