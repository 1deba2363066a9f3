"""Direct and bending stress under an eccentric load."""

from tutor.kinds.eccentric_load import practice
from tutor.kinds.eccentric_load.check import reference
from tutor.kinds.eccentric_load.fields import FIELDS, read
from tutor.kinds.eccentric_load.quantities import QUANTITIES
from tutor.kinds.eccentric_load.question import pose
from tutor.kinds.eccentric_load.rearranged import record_rearranged
from tutor.kinds.eccentric_load.working import solve
from tutor.kinds.kind import Kind
from tutor.working.method import Method, always_applies

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    quantities=QUANTITIES,
    methods={
        "eccentric-load": Method(
            "Direct and bending stress",
            always_applies,
            solve,
            reference,
            rearranged=record_rearranged,
            in_decimals=True,
        )
    },
    families=(practice.eccentric_load, practice.chimney_under_wind),
    slips=(practice.rectangle_rule_for_circle, practice.wind_at_the_top),
    example={
        "title": "Eccentric load",
        "units": "N mm",
        "load": "400 kN",
        "ex": "40",
        "section": {"shape": "rectangle", "b": "400", "d": "300"},
    },
)
