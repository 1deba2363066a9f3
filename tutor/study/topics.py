"""The topics that problems and progress are sorted by."""

TOPICS = {
    "indeterminacy": "Indeterminacy and stability",
    "statics": "Reactions, shear and moment",
    "trusses": "Determinate trusses",
    "basics": "Principles and choice of method",
    "deflection": "Slopes and deflections of beams",
    "energy": "Energy methods",
    "force-methods": "Force methods",
    "moment-distribution": "Moment distribution and Kani's method",
    "slope-deflection": "Slope deflection",
    "lateral-loads": "Portal and cantilever methods",
    "matrix-methods": "Matrix methods",
    "plastic": "Plastic theory",
    "influence-lines": "Influence lines and rolling loads",
    "arches": "Arches and ring beams",
    "cables": "Cables and suspension bridges",
    "stress-and-strain": "Stress, strain and elastic constants",
    "thin-shells": "Thin cylinders and spheres",
    "axial-bars": "Bars under axial load and heat",
    "torsion": "Torsion of shafts, and springs",
    "vibration": "Free vibration",
    "beam-stresses": "Bending and shear stress",
    "columns": "Columns and eccentric loads",
    "dams": "Dams",
    "finite-elements": "Finite elements and Rayleigh-Ritz",
}
EXAMS = ("GATE", "ESE", "PSC", "university", "diploma")
_DIPLOMA = (
    "statics", "trusses", "basics", "deflection", "force-methods", "moment-distribution", "stress-and-strain",
    "thin-shells", "axial-bars", "torsion", "beam-stresses", "columns",
)  # fmt: skip
_ONLY_IN = {"dams": ("diploma", "PSC"), "finite-elements": ("university",)}


def exams_for(topic: str) -> tuple[str, ...]:
    """Those that set questions on the topic."""
    return _ONLY_IN.get(topic, EXAMS if topic in _DIPLOMA else EXAMS[:-1])
