"""The lateral stiffness of a portal frame whose beam bends, by static condensation.

Coordinate 1 is the sway, and 2 and 3 are the rotations of the joints. No couple acts at 2 or 3, so

    k = K₁₁ − (K₃₃K₁₂² − 2K₂₃K₁₂K₁₃ + K₂₂K₁₃²)/(K₂₂K₃₃ − K₂₃²)
"""

from dataclasses import dataclass

from tutor.hand_methods.vibration.storeys import only_bends
from tutor.model.masses import LumpedMass
from tutor.model.structure import Member, Structure
from tutor.model.units import FORCE, ROTATIONAL_STIFFNESS, STIFFNESS, Dimension
from tutor.working.detail import EVERY_LEVEL
from tutor.working.recorder import Working
from tutor.working.terms import Term, named


@dataclass(frozen=True)
class Column:
    member: Member
    top: str
    is_hinged: bool  # At its foot.

    @property
    def factors(self) -> tuple[int, int, int]:
        """Of EI/h³, EI/h² and EI/h: its shear and its moment for a unit sway, and its moment for a unit rotation."""
        return (3, 3, 3) if self.is_hinged else (12, 6, 4)


def columns_under(frame: Structure, mass: LumpedMass) -> list[Column]:
    """Empty unless it is a portal on two upright columns, and the mass sways with its beam."""
    beams = [each for each in frame.members if each.along.y == 0]
    if len(frame.members) != 3 or len(beams) != 1 or len(frame.supports) != 2 or not only_bends(frame):
        return []
    if mass.movement != "dh" or mass.joint not in beams[0].ends[0] or any(each.EI is None for each in frame.members):
        return []
    columns = []
    for top in beams[0].ends[0]:
        for member in (each for each in frame.members if each.along.x == 0 and top in each.ends[0]):
            foot = next(joint for joint in member.ends[0] if joint != top)
            support = frame.support_at.get(foot)
            is_below = frame.ordering.known_sign(frame.places[top].y - frame.places[foot].y) == 1
            if is_below and support and support.kind in ("fixed", "pin"):
                columns.append(Column(member, top, frame.turns_freely_at(foot)))
    return columns if len(columns) == 2 else []


def record_portal(work: Working, frame: Structure, columns: list[Column]) -> Term:
    """Returns the formula for the lateral stiffness."""
    left, right = columns
    beam = next(each for each in frame.members if each.along.y == 0)
    is_symmetric = len({(each.member.EI, each.member.length, each.is_hinged) for each in columns}) == 1

    def EI(member: Member) -> Term:
        return named(
            "EI" if len({each.EI for each in frame.members}) == 1 else f"EI_{{{member.name}}}", member.rigidity
        )

    def of_column(column: Column, power: int) -> Term:
        letter = "h" if left.member.length == right.member.length else f"h_{{{column.member.name}}}"
        return column.factors[3 - power] * EI(column.member) / named(letter, column.member.length) ** power

    def let(place: str, formula: Term, dimension: Dimension, reason: str) -> Term:
        return work.let(f"K_{place}", formula, dimension, label=f"K_{{{place}}}", reason=reason)

    L, joints = named("L", beam.length), f"{left.top} and {right.top}"
    work.step("Stiffness coefficients")
    with work.only(*EVERY_LEVEL):
        work.say(f"Coordinate 1 is the sway $Δ$ to the right. 2 and 3 are anticlockwise rotations of {joints}.")
    work.explain("$K_{ij}$ is the force at $i$ for a unit displacement at $j$, with the other two coordinates held.")
    if left.is_hinged or right.is_hinged:
        work.say("For a column with a hinged foot, the coefficients are $3EI/h³$, $3EI/h²$ and $3EI/h$.")
    K11 = let("11", of_column(left, 3) + of_column(right, 3), STIFFNESS, "Shear for a unit sway")
    K12 = let("12", of_column(left, 2), FORCE, f"Moment at {left.top} for a unit sway")
    K22 = let("22", of_column(left, 1) + 4 * EI(beam) / L, ROTATIONAL_STIFFNESS, f"Stiffness of joint {left.top}")
    K23 = let("23", 2 * EI(beam) / L, ROTATIONAL_STIFFNESS, "Carried over by the beam")
    if is_symmetric:
        work.step("Lateral stiffness", "By antisymmetry, both joints have the same rotation $θ$.")
        work.say("No couple acts at a joint, so $K_{12}Δ + (K_{22} + K_{23})θ = 0$. The force is $K_{11}Δ + 2K_{12}θ$.")
        return K11 - 2 * K12**2 / (K22 + K23)
    K13 = let("13", of_column(right, 2), FORCE, f"Moment at {right.top} for a unit sway")
    K33 = let("33", of_column(right, 1) + 4 * EI(beam) / L, ROTATIONAL_STIFFNESS, f"Stiffness of joint {right.top}")
    work.step("Lateral stiffness", "No couple acts at a joint. This gives each rotation in terms of the sway $Δ$.")
    work.say("The equations are $K_{12}Δ + K_{22}θ_2 + K_{23}θ_3 = 0$ and $K_{13}Δ + K_{23}θ_2 + K_{33}θ_3 = 0$.")
    work.say("The force is $K_{11}Δ + K_{12}θ_2 + K_{13}θ_3$.")
    lost = (K33 * K12**2 - 2 * K23 * K12 * K13 + K22 * K13**2) / (K22 * K33 - K23**2)
    return K11 - lost
