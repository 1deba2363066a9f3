"""The strain energy of a determinate structure, from the table of segments that virtual work uses."""

from collections.abc import Iterator

from tutor.errors import listed
from tutor.model.structure import Structure
from tutor.steps.strain_energy import STRAIN_ENERGY
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.origins import common_segments
from tutor.steps.virtual_work.segments import length_element
from tutor.steps.virtual_work.tables import record_segment_table
from tutor.steps.virtual_work.virtual_work import record_stored_energy
from tutor.working.terms import Value


def record_energy_by_segments(real: LoadCase) -> Value:
    """It needs no end moments, and for a cantilever no reactions."""
    work = real.work
    first, *others = _formulas(real.structure)
    why = f"Add up the parts: {listed([first, *others])}" if others else first[0].upper() + first[1:]
    work.step("Strain energy", f"{why}.")
    segments = common_segments([real])
    record_segment_table(work, segments, [real])
    return work.let(STRAIN_ENERGY, record_stored_energy(work.case("for_U"), real, segments))


def _formulas(structure: Structure) -> Iterator[str]:
    bending = [member for member in structure.members if not member.is_bar]
    if bending:
        yield f"bending stores $∫M^2 {length_element(structure)}/2EI$"
    if any(member.AE is not None for member in bending):
        yield f"an axial force stores $∫N^2 {length_element(structure)}/2AE$"
    if any(member.is_bar for member in structure.members):
        yield "a bar stores $P²L/2AE$"
    if any(support.k or support.rotational_k for support in structure.supports):
        yield "a spring stores $R^2/2k_s$"
