"""The SFD and the BMD of a beam whose reactions were found as redundants. They need no free moments."""

from functools import partial

from tutor.sketch.diagrams import member_diagram
from tutor.steps.applied import Applied
from tutor.steps.from_end_moments import FollowUp
from tutor.steps.joint_forces import DIAGRAMS_STEP
from tutor.steps.key_ordinates import Ordinates, members_to_work
from tutor.working.detail import EXAM, FULL
from tutor.working.prose import prose
from tutor.working.records import Figure

_CAPTIONS = {"SF": "Shear force diagram", "BM": "Bending moment diagram, sagging positive"}


def record_beam_diagrams(applied: Applied) -> None:
    """Full detail draws its own, after the equation of each span."""
    work = applied.work
    with work.if_needed():
        forces = FollowUp(applied).forces
    work.step("Values for the SFD and BMD", key=DIAGRAMS_STEP)
    with work.only(EXAM, FULL):
        work.reveal(forces.shears_of_loaded_members())
        for member in members_to_work(forces):
            with work.if_decidable():
                Ordinates(forces, member).record()
    with work.only(EXAM), work.if_decidable():
        for name, caption in _CAPTIONS.items():
            curves = {member.name: forces.profile(name, member).curve for member in forces.bending}
            if all(curve.vanishes for curve in curves.values()):
                continue
            draw = partial(member_diagram, applied.structure, work.units, curves, name == "BM", forces.points)
            if name == "BM":  # Its points of contraflexure have not been worked, so they are left off.
                draw = partial(draw, zeros={})
            work.add(Figure(prose(caption), draw), forces.shears_of_loaded_members())
