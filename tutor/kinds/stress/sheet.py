"""The page of working for a point. A value is worked out when it is first needed, so nothing else is written."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from tutor.kinds.elasticity import or_symbol
from tutor.kinds.stress.model import StressedPoint
from tutor.kinds.stress.quantities import QUANTITIES, quantity_at
from tutor.model.quantities import Quantity
from tutor.model.units import STRESS
from tutor.notation.names import maths
from tutor.sketch.canvas import Canvas
from tutor.steps.sections.millimetres import Page
from tutor.steps.sizes import size
from tutor.working.terms import Operand, Term, Value, named, term


@dataclass(frozen=True)
class Names:
    """Strains transform as stresses do, with γ/2 in place of τ. So the same steps serve both, under these names."""

    noun: str
    plural: str
    components: tuple[str, str, str]
    centre: str
    radius: str
    major: str
    minor: str
    largest_shear: str


STRESSES = Names(
    "stress", "stresses", ("sigma_x", "sigma_y", "tau_xy"), "centre", "radius", "sigma_1", "sigma_2", "tau_max"
)
STRAINS = Names(
    "strain", "strains", ("eps_x", "eps_y", "gamma_xy"), "strain_centre", "strain_radius", "eps_1", "eps_2", "gamma_max"
)
Recorder = Callable[["Sheet", str], object]  # Writes the lines that lead to the value of this name.


class Sheet:
    def __init__(self, point: StressedPoint, page: Page, recorders: Mapping[str, Recorder]) -> None:
        self.point, self.page, self.work = point, page, page.work
        self.recorders = recorders
        self.canvas = Canvas(self.work.units, self.work.ordering)
        self.given = STRAINS if point.is_strain else STRESSES
        self.E = size("E", page.value(or_symbol(point.E, "E"), STRESS))
        self.nu = named("ν", or_symbol(point.nu, "nu"))
        self.sz = named("σ_z", page.value(point.sz, STRESS))
        self.data: dict[str, Term] = {}
        if not point.gauges:
            for name, value in zip(self.given.components, (point.x, point.y, point.shear), strict=True):
                declared = QUANTITIES[name]
                amount = page.value(value, declared.dimension)
                self.data[name] = Value(maths(declared.symbol), amount, declared.dimension)

    def __getitem__(self, name: str) -> Term:
        if name in self.data:
            return self.data[name]
        self.find(name)
        return self.work[name]

    def find(self, name: str) -> None:
        if name not in self.work:
            self.recorders[name](self, name)

    @property
    def has_sz(self) -> bool:
        return bool(self.point.sz != 0)

    @property
    def has_shear(self) -> bool:
        """If not, x and y are the principal directions."""
        return bool(self[self.given.components[2]].value != 0)

    def components(self, names: Names) -> tuple[Term, Term, Term]:
        x, y, shear = (self[name] for name in names.components)
        return x, y, shear

    def step(self, key: str, title: str, why: str = "") -> bool:
        """Go on with this step, or start it. Returns whether it was started."""
        if self.work.is_in_step(key):
            return False
        self.work.step(title, why, key=key)
        return True

    def let(self, name: str, formula: Operand, reason: str = "") -> Value:
        return self.write(quantity_at(self.point, name), formula, QUANTITIES[name].symbol, reason)

    def write(self, quantity: Quantity, formula: Operand, label: str, reason: str) -> Value:
        """A symbol may be an unknown that comes out negative, so only a number is called tension or compression."""
        sense = QUANTITIES[quantity.name].sense if term(formula).value.is_number else None
        return self.work.let(quantity, formula, label=label, sense=sense, reason=reason)


def on_the_circle(shear: Term, names: Names) -> Term:
    """What Mohr's circle plots for a shear: τ, or γ/2."""
    return shear / 2 if names is STRAINS else shear
