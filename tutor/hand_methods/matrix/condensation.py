"""The stiffness matrix at some of the coordinates, with the other displacements left free."""

from tutor.algebra.exact import tidy
from tutor.errors import ProblemError, listed
from tutor.hand_methods.matrix.by_coordinates import record_columns, show_matrix
from tutor.hand_methods.matrix.by_transformation import Transformation
from tutor.hand_methods.matrix.coordinates import draw_coordinates, explain_coordinates, list_coordinates
from tutor.hand_methods.matrix.elements import elements_of
from tutor.hand_methods.matrix.kinematics import Kinematics
from tutor.hand_methods.matrix.pinned_ends import Propped, with_pinned_ends
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.inverses import multiplied, record_inverse
from tutor.steps.matrices import MOST_SHOWN, Rows, Terms, as_entry, product, solved, sources_of, values_of, written
from tutor.working.recorder import Working
from tutor.working.terms import Bracket, Number


def record_stiffness_at(
    applied: Applied, kinematics: Kinematics, drawn: Structure, by_transformation: bool = False
) -> Terms:
    """At the chosen coordinates, or at all of them if none were.

    `drawn` is the structure before any support was freed to let a coordinate move.
    """
    work = applied.work
    coordinates = kinematics.coordinates
    count = sum(coordinate in kinematics.chosen for coordinate in coordinates) or len(coordinates)
    are_listed = "f_11" in work and count == len(coordinates)  # With the flexibility matrix.
    work.step("Coordinates for the stiffness matrix" if "f_11" in work else "Coordinates")
    supports = zip(drawn.supports, kinematics.structure.supports, strict=True)
    if loosened := [before.joint for before, after in supports if before != after]:
        work.say(f"At {listed(loosened)}, release the support in the direction of the coordinate.")
    if not are_listed and (count < len(coordinates) or not kinematics.chosen):
        explain_coordinates(work, kinematics)
    elements = elements_of(applied, kinematics)
    if count < len(coordinates) and not by_transformation:
        kinematics, elements = with_pinned_ends(kinematics, elements)
        coordinates = kinematics.coordinates
    if pinned := [element.member.ends[element.pinned] for element in elements if isinstance(element, Propped)]:
        ends = listed(f"{end.near} in {end}" for end in pinned)
        work.say(f"There is no moment at {ends}. Use the stiffness $3EI/L$, so that this rotation needs no coordinate.")
    if count < len(coordinates):
        wanted = f"the first {count} coordinates" if count > 1 else "coordinate 1"
        work.say(f"The matrix is needed for {wanted} only. Include the others, and then condense them out.")
    if not are_listed:
        list_coordinates(work, kinematics, "$k_ij$ is the force at $i$ for a unit displacement at $j$ only.")
        draw_coordinates(work, drawn, coordinates)
    if not elements:
        raise ProblemError(
            "Nothing resists these movements, as every member is rigid.", "Give the members an EI or AE."
        )
    if by_transformation:
        entries = Transformation(work, kinematics, elements).record_matrix()
        work.say("This is the stiffness matrix of the structure. From here on, call it $[K]$.")
    elif count == len(coordinates):
        return record_columns(work, kinematics, elements)
    else:
        entries = record_columns(work, kinematics, elements)
        show_matrix(work, "[K_0]", entries)
    if count == len(coordinates):
        return entries
    sources = sources_of(*entries)
    return [[Number(entry, sources) for entry in row] for row in _condensed(work, values_of(entries), count)]


def _condensed(work: Working, rows: Rows, count: int) -> Rows:
    work.step(
        "Condensation",
        "Partition the matrix into the required coordinates $a$ and the others $b$. No load acts at $b$, so "
        "$[K] = [K_aa] − [K_ab][K_bb]^{−1} [K_ba]$.",
    )
    try:
        return record_reduction(work, "K", rows, count)
    except ZeroDivisionError:
        raise ProblemError(
            "The structure is unstable: it can move with no force even while the coordinates are held.",
            "Add a support or a member, or list more coordinates.",
        ) from None


def record_reduction(work: Working, letter: str, rows: Rows, count: int) -> Rows:
    """M_aa − M_ab M_bb⁻¹ M_ba, where a is the first `count` rows and columns."""
    own = [row[:count] for row in rows[:count]]
    beside = [row[count:] for row in rows[:count]]
    others = [row[count:] for row in rows[count:]]
    below = [row[:count] for row in rows[count:]]
    following = solved(others, below)
    relief = product(beside, following)
    found = [[tidy(a - b) for a, b in zip(*pair, strict=True)] for pair in zip(own, relief, strict=True)]
    if len(rows) == 2:
        (a, b), (c, d) = rows
        work.show(f"[{letter}]", as_entry(a) - Bracket((as_entry(b),)) * as_entry(c) / as_entry(d))
    elif len(rows) <= MOST_SHOWN:
        ab, ba, bb = (f"[{letter}_{pair}]" for pair in ("ab", "ba", "bb"))
        inverse = record_inverse(work, bb, others)
        work.matrices(f"{bb}^{{−1}} {ba} =", *multiplied(inverse, below), "=", *written(following))
        work.matrices(f"[{letter}] =", *written(own), "−", *multiplied(beside, following))
        work.matrices(f"[{letter}] =", *written(found))
    return found
