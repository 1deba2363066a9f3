"""Stresses in a beam, frame or truss, and the section modulus that it needs. Each is made from its forces.

The formulas here take a section's constants from its boundary. They are for the self-check: the working is in
hand_methods/member_stresses.py.
"""

import re
from dataclasses import dataclass

from sympy import Expr

from tutor.algebra.exact import ZERO, symbol, tidy
from tutor.errors import ProblemError
from tutor.model.outlines import Outline
from tutor.model.problem import Problem
from tutor.model.quantities import DIMENSIONS, Formula, Given, Operand, Quantity, of_end
from tutor.model.section_stresses import UnitStresses
from tutor.model.sections import Section
from tutor.model.structure import End, Member, Structure
from tutor.model.units import AREA, MOMENT, SECTION_MODULUS, STRESS
from tutor.reading.context import Context
from tutor.reading.names import few, find_end

_A_SECTION = "Add a line like 'section: {shape: rectangle, b: 150 mm, d: 300 mm}'."
_WORDS = {"max": "maximum tensile stress", "min": "maximum compressive stress"}


@dataclass(frozen=True)
class Length:
    """A member; or a whole beam that has one section."""

    member: Member
    end: End | None

    @property
    def area(self) -> Expr:
        """Of a bar."""
        return dict(self.member.parts).get("A", symbol("A"))

    def extremes(self, name: str) -> tuple[Quantity, Quantity]:
        """The maximum and the minimum of BM, SF or AF."""
        along = Quantity(name, DIMENSIONS[name], end=self.end)
        return Quantity("max", along.dimension, of=along), Quantity("min", along.dimension, of=along)


def lengths_of(structure: Structure) -> list[Length]:
    if structure.kind == "beam" and len({member.section for member in structure.members}) == 1:
        return [Length(structure.members[0], None)]
    return [Length(member, member.ends[0]) for member in structure.members]


def stress_quantity(text: str, problem: Problem[Structure], context: Context) -> Quantity | None:
    """None if the text is something else."""
    structure = problem.subject
    if found := re.fullmatch(r"(max|min) *\( *(stress|sigma) *\)", text):
        return _extreme_stress(found[1], structure, context)
    if re.fullmatch(r"max *\( *tau *\)", text):
        return _maximum_shear(structure, context)
    if found := re.fullmatch("stress_(.+)", text):
        return _in_a_bar(text, found[1], structure)
    if text in ("Zp", "Z") and symbol(text) not in problem.symbols:
        return _modulus_needed(text, problem)
    return None


def _in_a_bar(text: str, name: str, structure: Structure) -> Quantity:
    end = find_end(name, structure.places)
    run = structure.pieces(end) if end else []
    if len(run) != 1:
        raise ProblemError(f"'{text}' names no member.", f"The members are {few([m.name for m in structure.members])}.")
    if not structure.member(run[0]).is_bar:
        raise ProblemError(f"'{text}' is for a pin-ended bar, but {name} bends.", "Ask for max(stress).")
    formula = _direct_stress(Length(structure.member(run[0]), run[0]))
    return Quantity("stress", STRESS, end=run[0], formula=formula, words=f"stress in {run[0]}")


def _direct_stress(bar: Length) -> Formula:
    assert bar.end is not None
    if "A" not in dict(bar.member.parts) and bar.member.AE is not None and not bar.member.AE.has(symbol("AE")):
        raise ProblemError(f"The stress in {bar.end} needs its area, and only AE is given.", "Give E and A.")
    return Formula("/", (of_end("F", bar.end), Given("A", bar.area, AREA)))


def _section_of(length: Length, what: str) -> Section:
    if length.member.section is None:
        raise ProblemError(f"'{what}' needs the section of {length.member.name}.", _A_SECTION)
    if length.member.through is not None:
        raise ProblemError(f"'{what}' is for straight members, but {length.member.name} is curved.")
    return length.member.section


def _times(force: Quantity, unit_stress: Expr) -> Formula:
    return Formula("*", (force, Given("section", unit_stress)))


def _extreme_stress(which: str, structure: Structure, context: Context) -> Quantity:
    candidates: list[Operand] = []
    for length in lengths_of(structure):
        if length.member.is_bar:
            candidates.append(_direct_stress(length))
            continue
        outline = Outline(_section_of(length, f"{which}(stress)"), context.ordering)
        direct: list[Operand] = []
        if structure.kind == "frame":  # The working refuses an axial force that varies, so their mean is the force.
            direct = [_times(force, tidy(1 / (2 * outline.area))) for force in length.extremes("AF")]
        for moment in length.extremes("BM"):
            candidates += [Formula("+", (_times(moment, each), *direct)) for each in UnitStresses(outline).at_faces()]
    sideways = [getattr(load, "direction", None) for load in structure.loads]
    if structure.kind == "beam" and any(way is not None and way.x != ZERO for way in sideways):
        context.remark("This is the bending stress alone. The direct stress from the axial force is not added.")
    return Quantity(f"{which}(stress)", STRESS, formula=Formula(which, tuple(candidates)), words=_WORDS[which])


def _maximum_shear(structure: Structure, context: Context) -> Quantity:
    candidates: list[Operand] = []
    for length in lengths_of(structure):
        if not length.member.is_bar:
            unit = UnitStresses(Outline(_section_of(length, "max(tau)"), context.ordering))
            peak = unit.shear(unit.worst_level)
            positive, negative = length.extremes("SF")
            candidates += [_times(positive, peak), _times(negative, tidy(-peak))]
    if not candidates:
        raise ProblemError("The bars of a truss carry no shear force.", "Ask for max(stress).")
    return Quantity("max(tau)", STRESS, formula=Formula("max", tuple(candidates)), words="maximum shear stress")


def _modulus_needed(name: str, problem: Problem[Structure]) -> Quantity:
    members = [member for member in problem.subject.members if not member.is_bar]
    if not any(member.Mp is not None and member.Mp.has(symbol("Mp")) for member in members):
        fix = "For the modulus of a given section, use 'kind: section'."
        raise ProblemError(f"'{name}' is the modulus needed to carry the loads, but the strength is given here.", fix)
    strengths = {member.fy for member in members}
    if None in strengths or len(strengths) > 1:
        raise ProblemError(f"'{name}' needs one yield stress for all the members.", "Add a line like 'fy: 250 MPa'.")
    plastic_moment = Quantity("symbol", MOMENT, index="Mp")
    formula = Formula("/", (plastic_moment, Given("fy", strengths.pop(), STRESS)))
    plastic = Quantity("Zp", SECTION_MODULUS, formula=formula, words="plastic section modulus required")
    if name == "Zp":
        return plastic
    if problem.options.shape_factor is None:
        raise ProblemError("'Z' needs the shape factor.", "Add a line like 'shape_factor: 1.15', or ask for Zp.")
    formula = Formula("/", (plastic, Given("shape_factor", problem.options.shape_factor)))
    return Quantity("Z", SECTION_MODULUS, formula=formula, words="elastic section modulus required")
