"""The buckling of a column."""

from tutor.kinds.column import practice
from tutor.kinds.column.check import reference
from tutor.kinds.column.fields import FIELDS, read
from tutor.kinds.column.quantities import QUANTITIES, read_quantity
from tutor.kinds.column.question import pose
from tutor.kinds.column.working import solve
from tutor.kinds.kind import Kind
from tutor.reading.varying import Coordinates
from tutor.working.method import Method, always_applies

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    running=Coordinates.ALONG_A_LINE,
    quantities=QUANTITIES,
    methods={"column": Method("Column buckling", always_applies, solve, reference)},
    read_quantity=read_quantity,
    families=(practice.euler_column, practice.rankine_column, practice.eccentric_column),
    slips=(practice.deflection_of_column_left_out, practice.wrong_effective_length, practice.strong_axis_used),
    example={
        "title": "Column",
        "units": "N mm",
        "length": "3 m",
        "ends": "pinned-pinned",
        "E": "200 GPa",
        "section": {"shape": "circle", "d": "60"},
    },
)
