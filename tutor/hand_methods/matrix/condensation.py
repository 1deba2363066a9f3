"""The stiffness matrix at some of the coordinates, with the other movements left to look after themselves."""

from tutor.algebra.exact import tidy
from tutor.errors import ProblemError, listed
from tutor.hand_methods.matrix.by_coordinates import record_columns
from tutor.hand_methods.matrix.by_transformation import Transformation
from tutor.hand_methods.matrix.coordinates import draw_coordinates, explain_coordinates, list_coordinates
from tutor.hand_methods.matrix.elements import elements_of
from tutor.hand_methods.matrix.kinematics import Kinematics
from tutor.hand_methods.matrix.pinned_ends import Propped, with_pinned_ends
from tutor.model.structure import Structure
from tutor.steps.applied import Applied
from tutor.steps.matrices import MOST_SHOWN, Rows, product, solved, sources_of, values_of, written


def record_stiffness_at(
    applied: Applied, kinematics: Kinematics, drawn: Structure, by_transformation: bool = False
) -> tuple[Rows, tuple[str, ...]]:
    """At the chosen coordinates, or at all of them if none were. Returns it with the names that it came from.

    `drawn` is the structure before any support was freed to let a coordinate move.
    """
    work = applied.work
    coordinates = kinematics.coordinates
    count = sum(coordinate in kinematics.chosen for coordinate in coordinates) or len(coordinates)
    work.step("Coordinates")
    supports = zip(drawn.supports, kinematics.structure.supports, strict=True)
    if loosened := [before.joint for before, after in supports if before != after]:
        work.say(f"At {listed(loosened)} a coordinate stands on a support, so the support is let move that way.")
    explain_coordinates(work, kinematics)
    elements = elements_of(applied, kinematics)
    if count < len(coordinates) and not by_transformation:
        kinematics, elements = with_pinned_ends(kinematics, elements)
        coordinates = kinematics.coordinates
    if pinned := [element.member.ends[element.pinned] for element in elements if isinstance(element, Propped)]:
        ends = listed(f"{end.near} in {end}" for end in pinned)
        work.say(f"No moment acts at {ends}. Such an end is left free to turn, and needs no coordinate.")
    if count < len(coordinates):
        wanted = f"the first {count} are" if count > 1 else "the first is"
        work.say(f"Only {wanted} wanted, but the rest must be allowed for.")
    list_coordinates(work, kinematics)
    draw_coordinates(work, drawn, coordinates)
    if not elements:
        raise ProblemError(
            "Nothing resists these movements, as every member is rigid.", "Give the members an EI or AE."
        )
    if by_transformation:
        entries = Transformation(work, kinematics, elements).record_matrix()
        work.say("This is the stiffness matrix of the structure, which from here on is called $K$.")
    else:
        entries = record_columns(work, kinematics, elements)
    rows = values_of(entries)
    if count < len(rows):
        rows = _condensed(applied, rows, count)
    return rows, sources_of(*entries)


def _condensed(applied: Applied, rows: Rows, count: int) -> Rows:
    work = applied.work
    work.step(
        "Condensation",
        "Split $K$ between the wanted coordinates $a$ and the rest $b$. No force acts at $b$, so those move by "
        "$−K_bb^{−1} K_ba Δ_a$. The matrix at $a$ alone is then $K_aa − K_ab K_bb^{−1} K_ba$.",
    )
    own = [row[:count] for row in rows[:count]]
    beside = [row[count:] for row in rows[:count]]
    try:
        following = solved([row[count:] for row in rows[count:]], [row[:count] for row in rows[count:]])
    except ZeroDivisionError:
        raise ProblemError(
            "The structure is unstable: it can move with no force even while the coordinates are held.",
            "Add a support or a member, or list more coordinates.",
        ) from None
    relief = product(beside, following)
    found = [[tidy(a - b) for a, b in zip(*pair, strict=True)] for pair in zip(own, relief, strict=True)]
    if len(rows) <= MOST_SHOWN:
        work.matrices("K_bb^{−1} K_ba =", *written(following))
        work.matrices("K =", *written(own), "−", *written(beside), "×", *written(following))
    if count <= MOST_SHOWN:
        work.matrices("K =", *written(found))
    return found
