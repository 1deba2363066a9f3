"""The indeterminacy of a grid: a level frame that is loaded at right angles to its plane."""

from tutor.kinds.grid import practice
from tutor.kinds.grid.check import reference
from tutor.kinds.grid.fields import FIELDS, QUANTITIES, read
from tutor.kinds.grid.question import pose
from tutor.kinds.grid.working import solve
from tutor.kinds.kind import Kind
from tutor.working.method import Method, always_applies

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    quantities=QUANTITIES,
    methods={"grid": Method("Indeterminacy of a grid", always_applies, solve, reference)},
    families=(practice.grid_count,),
    slips=(practice.counted_as_a_space_frame,),
    example={
        "title": "Grid",
        "joints": {"A": [0, 0], "B": [0, 3], "C": [4, 3], "D": [4, 0]},
        "members": ["AB", "BC", "CD"],
        "supports": {"A": "fixed", "D": "fixed"},
    },
)
