"""Dimensions, and an exact table of units."""

from sympy import Expr, Integer, Rational, pi

from tutor.readonly import readonly


@readonly
class Dimension:
    name: str
    force: int = 0
    length: int = 0
    degrees: int = 0
    fine: bool = False  # Customarily shown in N and mm (or kip and in), whatever the problem's units.
    unit: str = ""  # A unit of its own, whatever the problem's, for an answer that is asked for in it.
    size: Expr | None = None  # Of that unit, in newtons and metres.
    seconds: int = 0

    @property
    def powers(self) -> tuple[int, ...]:
        return self.force, self.length, self.degrees, self.seconds


RATIO = Dimension("number")
ANGLE = Dimension("angle")  # In degrees.
ROTATION = Dimension("rotation")  # In radians.
FORCE = Dimension("force", 1)
LENGTH = Dimension("length", 0, 1)
DEFLECTION = Dimension("length", 0, 1, fine=True)
MOMENT = Dimension("moment", 1, 1)
MOMENT_PER_LENGTH = Dimension("moment per length", 1)
ENERGY = Dimension("energy", 1, 1)
INTENSITY = Dimension("load per length", 1, -1)
STIFFNESS = Dimension("force per length", 1, -1)
ROTATIONAL_STIFFNESS = Dimension("moment per radian", 1, 1)
RIGIDITY = Dimension("flexural rigidity", 1, 2)
STRESS = Dimension("stress", 1, -2, fine=True)
PRESSURE = Dimension("pressure", 1, -2)
UNIT_WEIGHT = Dimension("weight per volume", 1, -3)
AREA = Dimension("area", 0, 2, fine=True)
PLAN_AREA = Dimension("area", 0, 2)
SECTION_MODULUS = Dimension("section modulus", 0, 3, fine=True)
SECOND_MOMENT = Dimension("second moment of area", 0, 4, fine=True)
VOLUME = Dimension("volume", 0, 3, fine=True)
STRAIN = Dimension("strain")
ENERGY_DENSITY = Dimension("energy per volume", 1, -2, fine=True)
CURVATURE = Dimension("curvature", 0, -1)
TEMPERATURE = Dimension("temperature", degrees=1)
EXPANSION = Dimension("expansion per degree", degrees=-1)
MASS = Dimension("mass", 1, -1, seconds=2)
POWER = Dimension("power", 1, 1, seconds=-1)
DAMPING = Dimension("damping coefficient", 1, -1, seconds=1)
ACCELERATION = Dimension("acceleration", 0, 1, seconds=-2)
TIME = Dimension("time", seconds=1)
CIRCULAR_FREQUENCY = Dimension("circular frequency", seconds=-1, unit="rad/s")
FREQUENCY = Dimension("frequency", seconds=-1, unit="Hz", size=2 * pi)
SPEED = Dimension("speed of rotation", seconds=-1, unit="rpm", size=pi / 30)

_KGF, _POUND, _INCH = Rational("9.80665"), Rational("4.4482216152605"), Rational("0.0254")
NEWTONS = {"N": Integer(1), "kN": Integer(10**3), "MN": Integer(10**6), "GN": Integer(10**9), "kgf": _KGF,
           "kg": _KGF, "t": 1000 * _KGF, "lb": _POUND, "kip": 1000 * _POUND}  # fmt: skip
METRES = {"mm": Rational(1, 1000), "cm": Rational(1, 100), "m": Integer(1), "in": _INCH, "ft": 12 * _INCH}
PASCALS = {"Pa": Integer(1), "kPa": Integer(10**3), "MPa": Integer(10**6), "GPa": Integer(10**9),
           "psi": _POUND / _INCH**2, "ksi": 1000 * _POUND / _INCH**2}  # fmt: skip
_POWERS = {1: "", 2: "²", 3: "³", 4: "⁴", 5: "⁵", 6: "⁶"}
_OWN_NAMES = {"N·s²/m": "kg", "kN·s²/m": "t", "N·m/s": "W", "kN·m/s": "kW"}


@readonly
class Units:
    """The force and length in which a problem's bare numbers and answers stand."""

    force: str = "kN"
    length: str = "m"

    def size(self, dimension: Dimension) -> Expr:
        """One unit of the dimension, in newtons and metres."""
        if dimension.size is not None:
            return dimension.size
        return NEWTONS[self.force] ** dimension.force * METRES[self.length] ** dimension.length

    def text(self, dimension: Dimension) -> str:
        if dimension.unit:
            return dimension.unit
        if dimension in (ROTATION, ANGLE):
            return "rad" if dimension == ROTATION else "°"
        if dimension == MOMENT_PER_LENGTH:
            return f"{self.force}·{self.length}/{self.length}"
        if dimension == ENERGY_DENSITY:
            return f"{self.force}·{self.length}/{self.length}³"
        parts = list(zip((self.force, self.length, "°C", "s"), dimension.powers, strict=True))
        above = "·".join(name + _POWERS[power] for name, power in parts if power > 0)
        below = [name + _POWERS[-power] for name, power in parts if power < 0]
        if dimension == ROTATIONAL_STIFFNESS:
            below = ["rad"]
        if len(below) > 1:
            return f"{above}/({'·'.join(below)})"
        text = "/".join([above, *below])
        return _OWN_NAMES.get(text, text)

    def plain_text(self, dimension: Dimension) -> str:
        """In ASCII, as a problem file would have it: `kN m`, `kN/m^2`."""
        text = self.text(dimension).replace("·", " ").replace("°C", "degC").replace("°", "deg")
        for power, raised in _POWERS.items():
            text = text.replace(raised, f"^{power}") if raised else text
        return text

    def for_large(self, value: Expr, dimension: Dimension) -> "Units | None":
        """Where the problem is in newtons, nobody leaves a large force or moment in them."""
        if self.force != "N" or dimension not in (FORCE, MOMENT) or not value.is_number:
            return None
        return Units("kN", "m") if abs(value) * self.size(dimension) >= 10 * Units().size(dimension) else None

    def customary(self, dimension: Dimension) -> "Units":
        """The units in which a reader expects this dimension: deflections in mm, stresses in N/mm²."""
        if dimension == POWER and self.length in ("mm", "cm"):
            return Units()
        if not dimension.fine:
            return self
        return Units(self.force, "in") if self.length in ("ft", "in") else Units("N", "mm")
