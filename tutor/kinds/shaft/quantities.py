"""What can be asked of a shaft. Most take a joint or a segment, which may be left out where there is no doubt."""

import re
from collections.abc import Iterator
from dataclasses import replace

from tutor.errors import ProblemError, listed
from tutor.kinds.elasticity import remark_on_left_out
from tutor.kinds.kind import Field, Idle
from tutor.kinds.shaft.fields import LENGTH_FIELD, RIGIDITY_MODULUS, SECTION
from tutor.kinds.shaft.model import Segment, Shaft
from tutor.model.quantities import Quantity
from tutor.model.structure import End
from tutor.model.units import (
    AREA,
    DEFLECTION,
    ENERGY,
    MOMENT,
    POWER,
    RIGIDITY,
    ROTATION,
    ROTATIONAL_STIFFNESS,
    SECOND_MOMENT,
    SECTION_MODULUS,
    STRESS,
)
from tutor.reading.context import Context
from tutor.reading.names import few, find_end, find_joint
from tutor.reading.quantities import unknown_quantity
from tutor.working.findable import Findable, Findables

QUANTITIES = Findables(
    Findable("T", MOMENT, "torque", "T"),
    Findable("tau", STRESS, "shear stress", "τ"),
    Findable("tau_inner", STRESS, "shear stress at the inner surface", "τ′"),
    Findable("phi", ROTATION, "angle of twist", "φ"),
    Findable("J", SECOND_MOMENT, "polar moment of inertia", "J"),
    Findable("polar_modulus", SECTION_MODULUS, "polar modulus", "Z"),
    Findable("area", AREA, "area", "A"),
    Findable("rigidity", RIGIDITY, "torsional rigidity", "C"),
    Findable("k", ROTATIONAL_STIFFNESS, "torsional stiffness", "k"),
    Findable("U", ENERGY, "strain energy", "U"),
    Findable("equivalent_torque", MOMENT, "equivalent torque", "T_e", needs=("moment",)),
    Findable("equivalent_moment", MOMENT, "equivalent bending moment", "M_e", needs=("moment",)),
    Findable("tau_combined", STRESS, "maximum shear stress with the bending", "τ_c", needs=("moment",)),
    Findable("sigma_1", STRESS, "major principal stress", "σ_1", needs=("moment",)),
    Findable("diameter", DEFLECTION, "diameter required", "D"),
    Findable("inner_diameter", DEFLECTION, "inner diameter", "d_i"),
    Findable("safe_torque", MOMENT, "safe torque", "T"),
    Findable("safe_power", POWER, "safe power", "P", needs=("speed",)),
)
DIAMETERS, SAFE_LOADS = ("diameter", "inner_diameter"), ("safe_torque", "safe_power")
OF_THE_DESIGN = (*DIAMETERS, *SAFE_LOADS)
WITH_BENDING = ("equivalent_torque", "equivalent_moment", "tau_combined", "sigma_1")
_SYNONYMS = {"theta": "phi", "θ": "phi", "φ": "phi", "twist": "phi", "τ": "tau", "Zp": "polar_modulus",
             "GJ": "rigidity", "A": "area", "R": "T", "reaction": "T",
             "Te": "equivalent_torque", "Me": "equivalent_moment"}  # fmt: skip
OF_THE_SECTION = ("J", "polar_modulus", "area", "rigidity")
_WITH_DIAMETERS = ("tau", "tau_inner", "polar_modulus", "area", "tau_combined", "sigma_1")
_WITH_LENGTH = ("phi", "k", "U")
_WITH_G = (*_WITH_LENGTH, "rigidity")
WHOLE_ENERGY = Quantity("U", ENERGY)


def at_joint(name: str, joint: str) -> Quantity:
    return Quantity(name, QUANTITIES[name].dimension, joint=joint)


def in_segment(name: str, segment: Segment) -> Quantity:
    return Quantity(name, QUANTITIES[name].dimension, end=End(segment.start, segment.end))


def of_the_design(name: str) -> Quantity:
    return Quantity(name, QUANTITIES[name].dimension)


def maximum(name: str) -> Quantity:
    dimension = QUANTITIES[name].dimension
    return Quantity("max", dimension, of=Quantity(name, dimension))


def name_of(quantity: Quantity) -> str:
    return (quantity.of or quantity).name


def in_words(quantity: Quantity, shaft: Shaft) -> str:
    name = name_of(quantity)
    words = QUANTITIES[name].words
    if name == "diameter" and shaft.segments[0].inner is not None:
        return f"outer {words}"
    if quantity.of or name == "tau":
        words = f"maximum {words}"
    if quantity.joint:
        return f"{'reaction torque' if name == 'T' else words} at {quantity.joint}"
    if quantity.end and shaft.segments[1:]:
        return f"{words} {'of' if name in (*OF_THE_SECTION, 'k', 'phi') else 'in'} {quantity.end}"
    return words


def left_out(shaft: Shaft, names: set[str]) -> list[Field]:
    """The keys that these quantities need, but that the file does not give."""
    first = shaft.segments[0]
    needed = [
        (SECTION, first.outer or first.J, names - {"T", *WITH_BENDING[:2], *DIAMETERS}),
        (LENGTH_FIELD, first.length, names.intersection(_WITH_LENGTH)),
        (RIGIDITY_MODULUS, first.G, names.intersection(_WITH_G)),
    ]
    return [field for field, value, users in needed if users and value is None]


def read_quantity(text: str, shaft: Shaft, context: Context) -> Quantity:
    found = _named(text.strip(), shaft)
    name = name_of(found)
    if name in OF_THE_DESIGN:
        _check_design(name, text, shaft)
    if not shaft.loads and name not in (*OF_THE_SECTION, "k", *SAFE_LOADS):
        raise ProblemError(f"'{text}' needs a torque.", "Add a line like 'loads: [{torque: 2, at: B}]'.")
    segments = shaft.between(*found.end) if found.end else shaft.segments
    if name in _WITH_DIAMETERS and any(segment.J for segment in segments):
        raise ProblemError(f"'{text}' needs the diameter.", f"Write '{SECTION.as_typed}' in place of 'J'.")
    if name == "tau_inner" and segments[0].inner is None:
        raise ProblemError(f"'{text}' is for a hollow shaft, and {segments[0].name} is solid.")
    if name == "tau" and shaft.moment is not None:
        context.remark(f"'{text}' is the stress from the torque alone. With the bending, ask for tau_combined.")
    remark_on_left_out(context, left_out(shaft, {name}))
    return replace(found, text=text, words=in_words(found, shaft))


def _check_design(name: str, text: str, shaft: Shaft) -> None:
    first = shaft.segments[0]
    if not shaft.has_a_limit:
        raise ProblemError(f"'{text}' needs a limit.", "Add a line like 'allowable_stress: 60 MPa'.")
    if name in DIAMETERS and not first.is_unsized:
        fix = "Leave out 'section', or write it like 'section: {shape: tube, d: D, inner: 0.6D}'."
        raise ProblemError(f"To find '{text}', the size of the section must be unknown.", fix)
    if name == "inner_diameter" and first.inner is None:
        raise ProblemError(f"'{text}' is for a hollow shaft, and {first.name} is solid.")
    if name in SAFE_LOADS and (shaft.loads or shaft.moment is not None):
        raise ProblemError(f"'{text}' is for a shaft with no load given.", "Leave out its torque, power and moment.")
    if name in SAFE_LOADS and first.J is not None and shaft.allowable_stress is not None:
        raise ProblemError(f"'{text}' needs the diameter.", f"Write '{SECTION.as_typed}' in place of 'J'.")


def _named(text: str, shaft: Shaft) -> Quantity:
    if text in OF_THE_DESIGN:
        return of_the_design(text)
    if shaft.has_a_limit and shaft.segments[0].is_unsized and text == str(shaft.segments[0].outer or "d"):
        return of_the_design("diameter")
    text = re.sub(r"^(?:reaction|reaction torque|resisting torque|fixing torque) at ", "T_", text)
    if largest := re.fullmatch(r"max *\( *(\w+) *\)|(\w+)_max", text):
        name = largest[1] or largest[2]
        if (name := _SYNONYMS.get(name, name)) in ("T", "tau", "phi"):
            return maximum(name)
    spellings = [each for each in (*QUANTITIES.dimensions(), *_SYNONYMS) if each not in OF_THE_DESIGN]
    for spelling in sorted(spellings, key=len, reverse=True):
        name = _SYNONYMS.get(spelling, spelling)
        if text == spelling:
            return _of_the_whole(name, text, shaft)
        if text.startswith(f"{spelling}_"):
            return _placed(name, text.removeprefix(f"{spelling}_"), text, shaft)
    first = shaft.segments[0]
    examples = [f"T_{shaft.datum}", f"phi_{first.end}", *(f"{name}_{first.name}" for name in ("T", "tau", "J", "k"))]
    raise unknown_quantity(text, [*examples, "max(tau)", "U"])


def _of_the_whole(name: str, text: str, shaft: Shaft) -> Quantity:
    first = shaft.segments[0]
    if name == "U":
        return WHOLE_ENERGY
    if name == "tau":
        return maximum(name)
    if name == "phi" and not shaft.fixed[1:] and shaft.datum == first.start:
        return at_joint(name, shaft.joints[-1])
    is_the_same_all_along = name in OF_THE_SECTION and shaft.has_one_section and shaft.has_one_material
    if shaft.segments[1:] and not is_the_same_all_along:
        example = f"phi_{first.end}" if name == "phi" else f"{name}_{first.name}"
        raise ProblemError(f"'{text}' is not the same all along this shaft.", f"Say where, as in {example}.")
    return in_segment(name, first)


def _placed(name: str, place: str, text: str, shaft: Shaft) -> Quantity:
    if name in ("T", "phi") and (joint := find_joint(place, shaft.joints)):
        if name == "T" and joint not in shaft.fixed:
            fix = f"For the torque in a segment, ask for T_{shaft.segments[0].name}."
            raise ProblemError(f"{text} is a reaction, but joint {joint} is not fixed.", fix)
        return at_joint(name, joint)
    end = find_end(place, shaft.joints)
    run = shaft.between(*end) if end else ()
    if len(run) == 1 or (run and name == "phi"):
        return Quantity(name, QUANTITIES[name].dimension, end=End(run[0].start, run[-1].end))
    names = few([segment.name for segment in shaft.segments])
    raise ProblemError(f"'{text}' names no segment of this shaft.", f"Its segments are {names}.")


def idle_keys(shaft: Shaft, asked: set[str]) -> Iterator[Idle]:
    if asked.isdisjoint(OF_THE_DESIGN):
        yield Idle(("allowable_stress", "allowable_twist"), f"it is used only for {listed(OF_THE_DESIGN)}")
    else:
        asked = asked | {"tau_combined"} | ({"phi"} if shaft.allowable_twist is not None else set())
    if asked.isdisjoint(_WITH_G) and shaft.has_one_material:
        yield Idle(("G",), "the torques and the stresses do not depend on it")
    if asked.isdisjoint(_WITH_LENGTH):
        yield Idle(("length",), "it is used only for the twist, the stiffness and the strain energy")
    if asked.isdisjoint(WITH_BENDING):
        yield Idle(("moment",), f"it is used only for {listed(WITH_BENDING)}")
    if not any(load.speed for load in shaft.loads) and "safe_power" not in asked:
        yield Idle(("speed", "peak_factor"), "it is used only with a power")
