"""The properties of a cross-section."""

from tutor.kinds.kind import Kind
from tutor.kinds.section import practice
from tutor.kinds.section.check import reference
from tutor.kinds.section.fields import FIELDS, read
from tutor.kinds.section.question import pose
from tutor.kinds.section.working import solve
from tutor.steps.sections.quantities import OF_A_SECTION
from tutor.working.method import Method, always_applies

KIND = Kind(
    fields=FIELDS,
    read=read,
    pose=pose,
    quantities=OF_A_SECTION,
    methods={"section": Method("Section properties", always_applies, solve, reference)},
    families=(practice.shape_factor,),
    slips=(practice.elastic_for_plastic, practice.centroid_as_plastic_axis),
    example={
        "title": "Section",
        "units": "N mm",
        "section": {"shape": "T", "b": "120", "d": "160", "tf": "20", "tw": "12"},
        "fy": "250",
    },
)
