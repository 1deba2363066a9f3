"""What a suspension bridge problem gives."""

from tutor.kinds.cable.fields import FITTINGS, read_allowable_stress, read_anchor
from tutor.kinds.kind import Field, FileData
from tutor.kinds.suspension_bridge.model import SuspensionBridge
from tutor.model.units import LENGTH, RATIO
from tutor.reading.single_spans import SpanReader, read_count, remark_if_too_flat
from tutor.reading.unlikely_sizes import LONG_SPAN

_MOST_GIRDERS = 20
FIELDS = (
    Field("hinges", "hinges", example="3", choices=("3", "2"), synonyms={"three": "3", "two": "2"}),
    Field("span", "span", LENGTH, "100", usual=LONG_SPAN),
    Field("dip", "dip", LENGTH, "10"),
    Field("girders", "number of girders", RATIO, "2", default="1"),
    Field("theory", "theory of a two-hinged girder", default="rigid", choices=("rigid", "elastic")),
    Field("loads", "loads", example="[{udl: 10}]"),
    *FITTINGS,
)


def read(data: FileData) -> SuspensionBridge:
    hinges = int(data.choice("hinges"))
    if "theory" in data and hinges == 3:
        raise data.node("theory").error(
            "A three-hinged girder is determinate, so it needs no 'theory'.", "Leave it out."
        )
    span = data.value("span")
    reader = SpanReader(data.context, span, {"C": span / 2})
    dip = data.value("dip")
    remark_if_too_flat("dip", dip, span, data.context)
    return SuspensionBridge(
        span=span,
        dip=dip,
        hinges=hinges,
        girders=read_count(data.node("girders"), 1, _MOST_GIRDERS) if "girders" in data else 1,
        elastic=data.choice("theory") == "elastic",
        loads=reader.loads(data.fields, ("point", "udl", "uvl", "moment"))[0],
        allowable_stress=read_allowable_stress(data),
        anchor=read_anchor(data),
    )
