"""Every method. Those of this package are listed with the kinds that they are for; a kind may also have its own."""

from importlib import import_module
from typing import Any

from tutor.kinds.registry import KINDS, every_kind, kind_named
from tutor.model.cases import CASES
from tutor.model.problem import Problem
from tutor.working.method import Method

_BEAM, _BENDING, _TRUSS = ("beam",), ("beam", "frame"), ("truss",)
_PLANE = (*_BENDING, *_TRUSS)
SHARED: dict[str, tuple[str, tuple[str, ...]]] = {
    "indeterminacy": ("tutor.hand_methods.stability.indeterminacy", (*_PLANE, "space-truss")),
    "statics": ("tutor.hand_methods.statics.statics", _BENDING),
    "floating-beam": ("tutor.hand_methods.statics.floating", _BEAM),
    "joints": ("tutor.hand_methods.trusses.joints", _TRUSS),
    "sections": ("tutor.hand_methods.trusses.sections", _TRUSS),
    "tension-coefficients": ("tutor.hand_methods.trusses.tension_coefficients", ("truss", "space-truss")),
    "standard-results": ("tutor.hand_methods.standard.standard_results", _BENDING),
    "unit-load": ("tutor.hand_methods.energy.unit_load", _PLANE),
    "castigliano": ("tutor.hand_methods.energy.castigliano", _PLANE),
    "strain-energy": ("tutor.hand_methods.energy.strain_energy", _PLANE),
    "macaulay": ("tutor.hand_methods.elastic_curve.macaulay", _BEAM),
    "moment-area": ("tutor.hand_methods.elastic_curve.moment_area", _BEAM),
    "conjugate-beam": ("tutor.hand_methods.elastic_curve.conjugate_beam", _BEAM),
    "consistent-deformation": ("tutor.hand_methods.force.consistent_deformation", _PLANE),
    "least-work": ("tutor.hand_methods.force.least_work", _PLANE),
    "flexibility": ("tutor.hand_methods.force.flexibility", _PLANE),
    "three-moment": ("tutor.hand_methods.elastic_curve.three_moment", _BEAM),
    "column-analogy": ("tutor.hand_methods.analogy.column_analogy", _BENDING),
    "moment-distribution": ("tutor.hand_methods.displacement.moment_distribution", _BENDING),
    "slope-deflection": ("tutor.hand_methods.displacement.slope_deflection", _BENDING),
    "kani": ("tutor.hand_methods.displacement.kani", _BENDING),
    "stiffness": ("tutor.hand_methods.matrix.stiffness", _PLANE),
    "direct-stiffness": ("tutor.hand_methods.matrix.direct_stiffness", _PLANE),
    "plastic": ("tutor.hand_methods.plastic.collapse", _PLANE),
    "influence-line": (
        "tutor.hand_methods.influence.influence_line",
        ("beam", "frame", "truss", "arch", "suspension-bridge"),
    ),
    "portal": ("tutor.hand_methods.lateral.portal", ("frame",)),
    "cantilever-method": ("tutor.hand_methods.lateral.cantilever", ("frame",)),
    "rayleigh-ritz": ("tutor.hand_methods.approximate.rayleigh_ritz", ("beam", "column")),
    "natural-frequency": ("tutor.hand_methods.vibration.natural_frequency", _PLANE),
}
ALIASES = {"superposition": "standard-results", "double-integration": "macaulay", "cantilever": "cantilever-method"}


def methods_for(kind: str) -> list[str]:
    """The names of the methods that are meant for a kind of problem."""
    return [name for name, (_, kinds) in SHARED.items() if kind in kinds] + list(kind_named(kind).methods)


def methods_of(problem: Problem[Any]) -> list[str]:
    """Those of its kind; or, with cases, those of each case's kind."""
    if problem.kind != CASES:
        return methods_for(problem.kind)
    return list(dict.fromkeys([CASES, *(name for case in problem.subject.cases for name in methods_of(case.problem))]))


def method_for(problem: Problem[Any], name: str) -> Method:
    """With cases, the named method is used within each that it is meant for."""
    return method_named(CASES if problem.kind == CASES else name)


def method_names() -> list[str]:
    return [*SHARED, *(name for kind in every_kind().values() for name in kind.methods)]


def method_named(name: str) -> Method:
    """Imported on demand, so that one solution never pays for loading the other methods."""
    if name in SHARED or name == CASES:
        method: Method = import_module(SHARED[name][0] if name in SHARED else "tutor.hand_methods.cases").METHOD
        return method
    likeliest_first = sorted(KINDS, key=lambda kind: kind != name)
    return next(kind.methods[name] for kind in map(kind_named, likeliest_first) if name in kind.methods)
