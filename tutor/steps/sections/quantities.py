"""The properties of a cross-section, as quantities."""

from tutor.model.units import AREA, DEFLECTION, MOMENT, RATIO, SECOND_MOMENT, SECTION_MODULUS
from tutor.working.findable import Findable, Findables

OF_A_SECTION = Findables(
    Findable("A", AREA, "area", "A"),
    Findable("shape_factor", RATIO, "shape factor", "S"),
    Findable("y_c", DEFLECTION, "depth of the centroid", "y_c"),
    Findable("x_c", DEFLECTION, "distance of the centroid from the left edge", "x_c"),
    Findable("y_p", DEFLECTION, "depth of the equal-area axis", "y_p"),
    Findable("core_x", DEFLECTION, "limit of eccentricity along x", "e_{x,max}"),
    Findable("core_y", DEFLECTION, "limit of eccentricity along y", "e_{y,max}"),
    Findable("Ixx", SECOND_MOMENT, "moment of inertia about x-x", "I_xx"),
    Findable("Iyy", SECOND_MOMENT, "moment of inertia about y-y", "I_yy"),
    Findable("Ixy", SECOND_MOMENT, "product of inertia", "I_xy"),
    Findable("I_min", SECOND_MOMENT, "minimum moment of inertia", "I_min"),
    Findable("I_max", SECOND_MOMENT, "maximum moment of inertia", "I_max"),
    Findable("Z", SECTION_MODULUS, "elastic section modulus", "Z"),
    Findable("Zp", SECTION_MODULUS, "plastic section modulus", "Z_p"),
    Findable("My", MOMENT, "yield moment", "M_y"),
    Findable("Mp", MOMENT, "plastic moment", "M_p"),
    Findable("M_ep", MOMENT, "elasto-plastic moment", "M_ep", needs=("elastic_depth",)),
)
