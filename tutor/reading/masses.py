"""Masses, and the quantities of a structure that vibrates."""

from dataclasses import replace

from sympy import Expr, Rational

from tutor.algebra.exact import symbol
from tutor.errors import ProblemError
from tutor.model.masses import Inertia, LumpedMass
from tutor.model.quantities import VIBRATION, Quantity
from tutor.model.structure import Structure
from tutor.model.units import ACCELERATION, FORCE, MASS
from tutor.reading.context import Context
from tutor.reading.names import joint_named
from tutor.reading.nodes import Node, each
from tutor.reading.units import split_unit
from tutor.reading.words import direction_named

MOST_MASSES = 12
_EXAMPLE = "masses: {B: 600 kg}"
_MOVEMENTS = {"down": "dv", "up": "dv", "vertical": "dv", "left": "dh", "right": "dh", "horizontal": "dh"}
_WEIGHT_UNITS = ("N", "kN", "MN", "kip", "kgf")


def gravity_for(value: Expr, context: Context) -> Expr:
    """It stays the symbol g beside a value that stays a symbol."""
    if value.is_number or context.vocabulary.has_condition:
        return Rational("9.81") / context.units.size(ACCELERATION)
    return symbol("g")


def read_inertia(node: Node, context: Context, is_weight: bool = False) -> Inertia:
    """A mass that is given in newtons is a weight."""
    with node.blamed():
        unit = split_unit(context.spelt_out(node.text()), None)[1]
    if unit and unit.text == "kg":
        is_weight = False
    if is_weight or (unit and unit.text in _WEIGHT_UNITS):
        weight = context.positive(replace(node, key="weight"), FORCE)
        return Inertia(weight, gravity_for(weight, context))
    mass = context.positive(replace(node, key="mass"), MASS)
    if unit is None and mass.is_number and context.units.text(MASS) != "kg":
        own = "tonnes" if context.units.text(MASS) == "t" else context.units.text(MASS)
        context.remark(f"A mass with no unit is read in {own}. For kilograms, write kg after it.")
    return Inertia(mass)


def read_masses(node: Node, structure: Structure, context: Context) -> tuple[LumpedMass, ...]:
    def read(pair: tuple[Node, Node]) -> LumpedMass:
        joint, entry = joint_named(pair[0], structure.places), pair[1]
        if not entry.is_mapping:
            return LumpedMass(joint, "dv", read_inertia(entry, context))
        own = entry.fields(("mass", "weight", "dir"))
        if "mass" in own and "weight" in own:
            raise entry.error("Both 'mass' and 'weight' are given.", "Keep one.")
        size = own.get("weight") or own.need("mass", "{mass: 600 kg, dir: right}")
        way = "down"
        if "dir" in own:
            way = direction_named(own["dir"].text()) or ""
            way = way if way in _MOVEMENTS else own["dir"].choice(_MOVEMENTS)
        return LumpedMass(joint, _MOVEMENTS[way], read_inertia(size, context, "weight" in own))

    pairs = node.pairs(_EXAMPLE)
    if not 1 <= len(pairs) <= MOST_MASSES:
        raise node.error(f"'masses' needs at least 1 mass, and the limit is {MOST_MASSES}.", f"For example: {_EXAMPLE}")
    return tuple(each(pairs, read))


def vibration_quantity(text: str, context: Context) -> Quantity | None:
    name = {"omega_n": "omega", "ω": "omega"}.get(text, text.removesuffix("_1"))
    if name not in VIBRATION or any(use.name == text for use in context.vocabulary.uses):
        return None
    if "masses" not in context.givens.keys:
        raise ProblemError(f"'{text}' needs a mass.", f"Add a line like '{_EXAMPLE}'.")
    return Quantity(name, VIBRATION[name])
