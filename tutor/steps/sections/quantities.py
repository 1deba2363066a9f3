"""The properties of a cross-section, as quantities."""

from tutor.model.units import AREA, DEFLECTION, MOMENT, RATIO, SECOND_MOMENT, SECTION_MODULUS
from tutor.working.findable import Findable, Findables

OF_A_SECTION = Findables(
    Findable("A", AREA, "area", "A"),
    Findable("shape_factor", RATIO, "shape factor", "S"),
    Findable("y_c", DEFLECTION, "depth to the centroid", "y_c"),
    Findable("y_p", DEFLECTION, "depth to the equal-area axis", "y_p"),
    Findable("core_x", DEFLECTION, "sideways reach of the core", "e_{x,max}"),
    Findable("core_y", DEFLECTION, "vertical reach of the core", "e_{y,max}"),
    Findable("Ixx", SECOND_MOMENT, "second moment of area", "I_xx"),
    Findable("Iyy", SECOND_MOMENT, "second moment of area", "I_yy"),
    Findable("Z", SECTION_MODULUS, "elastic modulus of the section", "Z"),
    Findable("Zp", SECTION_MODULUS, "plastic modulus", "Z_p"),
    Findable("My", MOMENT, "yield moment", "M_y"),
    Findable("Mp", MOMENT, "plastic moment", "M_p"),
    Findable("M_ep", MOMENT, "partly plastic moment", "M_ep", needs=("elastic_depth",)),
)
