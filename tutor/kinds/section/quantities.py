"""What can be asked of a section. A place is a depth below the top, or NA."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.errors import ProblemError
from tutor.kinds.section.model import SectionProblem
from tutor.model.outlines import Outline, edges
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.section_stresses import thin_walls
from tutor.model.sections import names_of_walls
from tutor.model.units import CURVATURE, DEFLECTION, INTENSITY, LENGTH, SECOND_MOMENT, STRESS
from tutor.reading import quantities as spelling
from tutor.reading.context import Context
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.working.findable import Findable, Findables
from tutor.working.naming import SAGGING, TENSION

QUANTITIES = Findables(
    *OF_A_SECTION,
    Findable("J", SECOND_MOMENT, "polar moment of inertia", "J"),
    Findable("r_min", DEFLECTION, "least radius of gyration", "r_min"),
    Findable("stress_top", STRESS, "bending stress at the top", "σ_top", TENSION, needs=("moment",)),
    Findable("stress_bottom", STRESS, "bending stress at the bottom", "σ_bottom", TENSION, needs=("moment",)),
    Findable("stress", STRESS, "bending stress", sense=TENSION, needs=("moment",), varies=True),
    Findable("curvature", CURVATURE, "curvature", "κ", SAGGING, needs=("moment",)),
    Findable("radius", LENGTH, "radius of curvature", "R", needs=("moment",)),
    Findable("tau", STRESS, "shear stress", needs=("shear",), varies=True),
    Findable("tau_mean", STRESS, "average shear stress", "τ_avg", needs=("shear",)),
    Findable("shear_flow", INTENSITY, "shear flow", needs=("shear",), varies=True),
    Findable("shear_centre", DEFLECTION, "distance of the shear centre from the web's centre line", "e"),
)
OF_BENDING = {"stress_top", "stress_bottom", "stress"}
OF_CURVATURE = {"curvature", "radius"}
OF_SHEAR = {"tau", "tau_mean", "shear_flow"}
PLASTIC = {"y_p", "Zp", "Mp", "shape_factor"}
MAXIMUM_SHEAR = Quantity("max", STRESS, of=Quantity("tau", STRESS))

_USUAL = ("A", "y_c", "Ixx", "Z", "y_p", "Zp", "shape_factor", "My", "Mp", "M_ep")
_OF_ONE_MATERIAL = {*PLASTIC, "Z", "My", "M_ep", "core_x", "core_y", "tau_mean", "shear_centre", "r_min"}
_SYNONYMS = {"tau_NA": "tau@NA", "tau_max": "max(tau)", "tau_avg": "tau_mean", "shear_center": "shear_centre"}


def read_quantity(text: str, subject: SectionProblem, context: Context) -> Quantity:
    outline = Outline(subject.section, context.ordering, subject.ratios)

    def place(where: str) -> Expr:
        if where.lower() in ("na", "neutral axis", "the neutral axis"):
            return outline.centroid.y
        return context.within(context.parse(where, DEFLECTION), ZERO, outline.levels[-1], "the section's depth")

    if part := re.fullmatch("stress_([0-9]{1,2})", text.strip()):
        pieces = subject.section.pieces
        if not 0 < int(part[1]) <= len(pieces) or pieces[int(part[1]) - 1].is_hole:
            raise ProblemError(f"'{text}' names no solid part of this section.", "Ask for max(stress).")
        return Quantity("stress", STRESS, index=str(int(part[1])), text=text)
    plain = spelling.from_table(QUANTITIES.dimensions(), QUANTITIES.dimensions(varying=True), place)
    quantity = replace(spelling.read_quantity(_SYNONYMS.get(text.strip(), text), plain, place), text=text)
    inner = quantity.of or quantity
    if quantity.of and (inner.at is not None or (quantity.name, inner.name) not in _EXTREMES):
        raise spelling.unknown_quantity(text, ["max(stress)", "min(stress)", "max(tau)", "argmax(tau)"])
    if QUANTITIES[inner.name].varies and inner.at is None and quantity.of is None:
        raise ProblemError(f"'{text}' needs a depth below the top.", f"Write {inner.name}@50, or {inner.name}@NA.")
    refuse_if_unsuited(quantity, subject, outline)
    return replace(quantity, dimension=DEFLECTION) if quantity.name == "argmax" else quantity


_EXTREMES = (("max", "stress"), ("min", "stress"), ("max", "tau"), ("argmax", "tau"))


def refuse_if_unsuited(quantity: Quantity, subject: SectionProblem, outline: Outline) -> None:
    section, name = subject.section, (quantity.of or quantity).name
    if subject.moduli and name in _OF_ONE_MATERIAL:
        raise ProblemError(f"'{quantity}' is for a section of one material.")
    round_pieces = [piece for piece in section.pieces if piece.circles]
    if (name == "M_ep" and round_pieces) or (name.startswith("core") and not all(p.is_hole for p in round_pieces)):
        raise ProblemError(f"The tutor does not find '{quantity}' for a built-up section with this round part.")
    if name in OF_SHEAR and any(outline.moment(0, 0, top=a, bottom=b) == 0 for a, b in pairwise(outline.levels)):
        raise ProblemError("The parts do not touch, so no shear can pass between them.")
    if name == "tau" and quantity.of and not _has_a_findable_peak(outline):
        raise ProblemError(
            "The tutor cannot place the maximum shear stress beside this round part.",
            "Ask for the stress at some depths, as in tau@NA and tau@50.",
        )
    if name == "shear_centre" and not (thin_walls(outline) or (names_of_walls(section) and section.shape != "box")):
        raise ProblemError(
            "The tutor finds the shear centre of a channel, an angle, a T-section or an I-section.",
            "With two axes of symmetry, it is at the centroid.",
        )
    if name == "radius" and subject.moment == 0:
        raise ProblemError("With no moment the beam is straight, so it has no radius of curvature.")


def _has_a_findable_peak(outline: Outline) -> bool:
    """Round holes must be centred on the neutral axis, between upright sides."""
    pieces = outline.section.pieces
    round_ones = [piece for piece in pieces if piece.circles]
    sides = [edge for piece in pieces for ring in piece.section.rings for edge in edges(ring)]
    is_plain = all(a.x == b.x or a.y == b.y for a, b in sides)
    return all(is_plain and piece.is_hole and piece.centre.y == outline.centroid.y for piece in round_ones)


def wanted(problem: Problem[SectionProblem]) -> Sequence[Quantity]:
    """What is asked; or else the stresses, if there are loads; or else the usual properties."""
    subject = problem.subject
    if problem.find:
        return problem.find
    names: list[str] = []
    if subject.moment is not None:
        names = ["stress_top", "stress_bottom"] + (["curvature"] if "E" in problem.keys else [])
    usual = [Quantity(name, QUANTITIES[name].dimension) for name in names]
    if subject.moment is not None and subject.moduli:
        solid = [number for number, piece in enumerate(subject.section.pieces, start=1) if not piece.is_hole]
        usual = [Quantity("stress", STRESS, index=str(number)) for number in solid]
    outline = Outline(subject.section, problem.ordering, subject.ratios)
    if subject.shear is not None and _has_a_findable_peak(outline):
        usual.append(MAXIMUM_SHEAR)
    elif subject.shear is not None:
        usual.append(Quantity("tau", STRESS, at=outline.centroid.y, text="tau@NA"))
    if not usual:
        usual = [Quantity(name, QUANTITIES[name].dimension) for name in _usual_properties(subject)]
    for quantity in usual:
        refuse_if_unsuited(quantity, subject, outline)
    return usual


def _usual_properties(subject: SectionProblem) -> list[str]:
    has_strength = str(subject.fy) != "fy"
    if subject.moduli:
        return ["y_c", "Ixx"]
    if subject.section.pieces and not has_strength:
        return ["A", "x_c", "y_c", "Ixx", "Iyy"]
    lacking = set() if has_strength else {"My", "Mp"}
    if subject.elastic_depth is None:
        lacking.add("M_ep")
    return [name for name in _USUAL if name not in lacking]
