"""An axially loaded bar."""

from tutor.kinds.bar import finite_elements, practice, working
from tutor.kinds.bar.check import reference
from tutor.kinds.bar.fields import FIELDS, idle_keys, read
from tutor.kinds.bar.quantities import QUANTITIES, read_quantity
from tutor.kinds.bar.question import pose
from tutor.kinds.kind import Kind
from tutor.reading.varying import Coordinates
from tutor.working.method import Method, always_applies

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    running=Coordinates.ALONG_A_LINE,
    quantities=QUANTITIES,
    methods={
        "bar": Method("Bar under axial load", working.objection, working.solve, reference),
        "finite-element": Method("Finite elements", always_applies, finite_elements.solve, reference),
    },
    read_quantity=read_quantity,
    idle_keys=idle_keys,
    families=(practice.stepped_bar, practice.loaded_bar, practice.composite_bar, practice.heated_bar),
    slips=practice.SLIPS,
    example={
        "title": "Composite bar",
        "units": "N mm",
        "parallel": "true",
        "elements": [{"length": "800", "A": "300", "E": "200 GPa"}, {"length": "800", "A": "750", "E": "100 GPa"}],
        "fixed": ["1"],
        "loads": [{"point": "54 kN", "at": "2"}],
    },
)
