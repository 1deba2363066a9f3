"""A suspension bridge with stiffening girders, and its quantities."""

from tutor.model.cable import SuspensionBridge
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, INTENSITY, LENGTH, MOMENT, STRESS
from tutor.reading.cables import FITTINGS, OF_ANY_CABLE, check_fittings, read_anchor
from tutor.reading.context import Context
from tutor.reading.nodes import Fields
from tutor.reading.single_spans import SpanReader, read_count, remark_if_too_flat

KEYS = ("hinges", "span", "dip", "girders", "theory", "loads", *FITTINGS)
_MOST_GIRDERS = 20
_ALONG = {"BM": MOMENT, "SF": FORCE, "T": FORCE, "dip": LENGTH}


def read(kind: str, fields: Fields, context: Context) -> SuspensionBridge:
    hinges = int(fields.need("hinges", "hinges: 3").choice(("3", "2"), {"three": "3", "two": "2"}))
    if "theory" in fields and hinges == 3:
        raise fields["theory"].error("A three-hinged girder is determinate, so it needs no 'theory'.", "Leave it out.")
    span = context.positive(fields.need("span", "span: 100"), LENGTH)
    reader = SpanReader(context, span, {"C": span / 2})
    dip = context.positive(fields.need("dip", "dip: 10"), LENGTH)
    remark_if_too_flat("dip", dip, span, context)
    return SuspensionBridge(
        span=span,
        dip=dip,
        hinges=hinges,
        girders=read_count(fields["girders"], 1, _MOST_GIRDERS) if "girders" in fields else 1,
        elastic="theory" in fields and fields["theory"].choice(("rigid", "elastic")) == "elastic",
        loads=reader.loads(fields, ("point", "udl", "uvl", "moment"))[0],
        allowable_stress=context.positive(fields["allowable_stress"], STRESS) if "allowable_stress" in fields else None,
        anchor=read_anchor(fields, context),
    )


def quantity(text: str, bridge: SuspensionBridge, context: Context) -> Quantity:
    reader = SpanReader(context, bridge.span, {"C": bridge.span / 2})
    return check_fittings(reader.quantity(text, OF_ANY_CABLE | {"w_e": INTENSITY}, _ALONG), bridge)
