"""The end moments and bar forces of the real structure, once the redundants are known."""

from collections.abc import Callable, Sequence

from tutor.algebra.exact import substitute
from tutor.model.quantities import of_end
from tutor.model.structure import End, Member
from tutor.steps.redundants.redundants import Redundants
from tutor.steps.virtual_work.forces import Forces
from tutor.steps.virtual_work.segments import Segment
from tutor.working.naming import label_of
from tutor.working.records import Cell, Worked
from tutor.working.terms import Number, Term

FINAL_FORCES_STEP = "final forces"


def moment_at(forces: Forces, segments: Sequence[Segment], end: End) -> Term:
    """The clockwise moment on a member's end, read from the expression for the moment beside it."""
    own = [segment for segment in segments if end in segment.member.ends]
    is_first = end == own[0].member.ends[0]
    segment = own[0] if is_first else own[-1]
    moment = forces.moment(segment)
    sagging = moment.value if is_first else -moment.value
    place = segment.start if segment.origin == end else segment.end
    return Number(substitute(sagging, {segment.variable: place}), moment.inputs)


def record_final_forces(
    redundants: Redundants,
    moment: Callable[[End], Term],
    tension: Callable[[Member], Term],
    moment_title: str,
    tension_title: str,
) -> None:
    work, primary = redundants.work, redundants.primary
    members = primary.whole.members
    ends = [end for member in members if not member.is_bar for end in member.ends]
    work.step("Final moments" if ends else "Final forces", key=FINAL_FORCES_STEP)
    redundants.name_reactions()
    if ends:
        work.say(
            "Put each end of each member into the expressions for the moment. Clockwise end moments equal the sagging "
            "moment at a member's first joint, and are opposite to it at the second."
        )
    rows: list[list[Cell]] = []
    for end in ends:
        formula = moment(end)
        quantity = of_end("M", end)
        rows.append([label_of(quantity), Worked(formula, work.keep(quantity, formula))])
    work.table(["End moment", f"${moment_title}$"], rows)
    rows = []
    for bar in primary.settled_bars:
        formula = tension(bar)
        force = work.keep(of_end("F", bar.ends[0]), formula)
        rows.append([bar.name, Worked(formula, force), work.direction(force, ("Tensile", "Compressive"))])
    work.table(["Bar", f"${tension_title}$", "Nature"], rows, "Forces in the bars, tension positive")
