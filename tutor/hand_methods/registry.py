"""Every method: its name, its module, and the kinds of problem that it is for."""

from importlib import import_module

from tutor.hand_methods.method import Method

_BEAM, _BENDING, _TRUSS = ("beam",), ("beam", "frame"), ("truss",)
_PLANE = (*_BENDING, *_TRUSS)
METHODS: dict[str, tuple[str, tuple[str, ...]]] = {
    "indeterminacy": ("stability.indeterminacy", (*_PLANE, "space-truss")),
    "statics": ("statics.statics", _BENDING),
    "joints": ("trusses.joints", _TRUSS),
    "sections": ("trusses.sections", _TRUSS),
    "tension-coefficients": ("trusses.tension_coefficients", ("truss", "space-truss")),
    "unit-load": ("energy.unit_load", _PLANE),
    "castigliano": ("energy.castigliano", _PLANE),
    "strain-energy": ("energy.strain_energy", _PLANE),
    "macaulay": ("elastic_curve.macaulay", _BEAM),
    "moment-area": ("elastic_curve.moment_area", _BEAM),
    "conjugate-beam": ("elastic_curve.conjugate_beam", _BEAM),
    "consistent-deformation": ("force.consistent_deformation", _PLANE),
    "least-work": ("force.least_work", _PLANE),
    "flexibility": ("force.flexibility", _PLANE),
    "three-moment": ("elastic_curve.three_moment", _BEAM),
    "column-analogy": ("analogy.column_analogy", _BENDING),
    "moment-distribution": ("displacement.moment_distribution", _BENDING),
    "slope-deflection": ("displacement.slope_deflection", _BENDING),
    "kani": ("displacement.kani", _BENDING),
    "stiffness": ("matrix.stiffness", _PLANE),
    "plastic": ("plastic.collapse", _PLANE),
    "influence-line": ("influence.influence_line", ("beam", "truss", "arch", "suspension-bridge")),
    "rayleigh-ritz": ("approximate.rayleigh_ritz", _BEAM),
    "finite-element": ("approximate.finite_element", ("bar",)),
    "arch": ("arches.arch", ("arch",)),
    "cable": ("cables.cable", ("cable",)),
    "suspension-bridge": ("cables.suspension_bridge", ("suspension-bridge",)),
    "ring-beam": ("arches.ring_beam", ("ring-beam",)),
    "section": ("members.section", ("section",)),
    "column": ("members.column", ("column",)),
    "eccentric-load": ("members.eccentric_load", ("eccentric-load",)),
    "dam": ("members.dam", ("dam",)),
}


def method_named(name: str) -> Method:
    """Imported on demand, so that one solution never pays for loading the other methods."""
    method: Method = import_module(f"tutor.hand_methods.{METHODS[name][0]}").METHOD
    return method
