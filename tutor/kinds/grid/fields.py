"""What a grid problem gives, and what can be asked. The keys are those of a frame, seen in plan."""

from tutor.kinds.grid.model import Grid
from tutor.kinds.kind import Field, FileData
from tutor.model.units import RATIO
from tutor.reading import structures
from tutor.working.findable import Findable, Findables

_TORSION = {"yes": "included", "true": "included", "no": "neglected", "false": "neglected", "ignored": "neglected"}
FIELDS = (
    Field("joints", "joints, in plan", example="{A: [0, 0], B: [0, 3], C: [4, 3]}"),
    Field("members", "members", example="[AB, BC]"),
    Field("supports", "supports", example="{A: fixed, C: simple}"),
    Field("torsion", "torsion", default="included", choices=("included", "neglected"), synonyms=_TORSION),
)
QUANTITIES = Findables(
    Findable("Ds", RATIO, "degree of static indeterminacy", "D_s"),
    Findable("Dse", RATIO, "external indeterminacy", "D_se"),
    Findable("Dsi", RATIO, "internal indeterminacy", "D_si"),
    Findable("Dk", RATIO, "degree of kinematic indeterminacy", "D_k"),
)


def read(data: FileData) -> Grid:
    plan = structures.read("frame", data.fields, data.context)
    if any(member.is_bar or member.arc for member in plan.members):
        raise data.node("members").error("The members of a grid must be straight beams.")
    for support in plan.supports:
        if support.kind not in ("fixed", "pin", "roller") or support.rotational_k is not None:
            raise data.node("supports").error(f"The support of a grid at {support.joint} must be fixed or simple.")
    return Grid(plan, data.choice("torsion") == "included")
