"""The strain energy of a determinate structure."""

from tutor.errors import listed
from tutor.model.quantities import Quantity
from tutor.model.units import ENERGY
from tutor.steps.virtual_work.load_cases import LoadCase
from tutor.steps.virtual_work.origins import common_segments
from tutor.steps.virtual_work.tables import record_segment_table
from tutor.steps.virtual_work.virtual_work import record_stored_energy
from tutor.working.terms import Value

STRAIN_ENERGY = Quantity("U", ENERGY)


def record_strain_energy(real: LoadCase) -> Value:
    work, structure = real.work, real.structure
    bending = [member for member in structure.members if not member.is_bar]
    length = "ds" if any(member.arc for member in bending) else "dx"
    stores = [
        (bending, f"bending stores $∫M^2 {length}/2EI$"),
        (any(member.AE is not None for member in bending), f"an axial force stores $∫N^2 {length}/2AE$"),
        (len(bending) < len(structure.members), "a bar stores $P²L/2AE$"),
        (any(each.k or each.rotational_k for each in structure.supports), "a spring stores $R^2/2k_s$"),
    ]
    parts = [text for needed, text in stores if needed]
    work.step(
        "Strain energy", f"Add up the parts: {listed(parts)}." if parts[1:] else f"{parts[0][0].upper()}{parts[0][1:]}."
    )
    segments = common_segments([real])
    record_segment_table(work, segments, [real])
    return work.let(STRAIN_ENERGY, record_stored_energy(work.case("for_U"), real, segments))
