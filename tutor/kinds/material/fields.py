"""What a problem on elastic constants gives."""

from dataclasses import replace

from sympy import Expr

from tutor.errors import listed
from tutor.kinds.elasticity import MODULUS, POISSON, check_poisson, given_or_unknown
from tutor.kinds.kind import Field, FileData
from tutor.kinds.material.model import Material, TensionTest
from tutor.model.units import AREA, DEFLECTION, FORCE, STRESS, Dimension
from tutor.reading.unlikely_sizes import Usual

_TEST = "{load: 60 kN, length: 200 mm, extension: 0.09 mm, d: 30 mm, change_of_d: 0.0039 mm}"
_MODULI = Usual(1e8, 1e11, 1e13, ("N/mm²", "kN/m²", "N/m²", "kN/mm²"))
_STRESS_OR_MODULUS = replace(_MODULI, least=2e5)
FIELDS = (
    MODULUS,
    POISSON,
    Field("G", "modulus of rigidity", STRESS, "80 GPa"),
    Field("K", "bulk modulus", STRESS, "160 GPa", usual=_MODULI),
    Field("test", "tension test", example=_TEST),
    Field("fy", "yield stress", STRESS, "250 MPa", only_for=("resilience", "proof_resilience")),
)


def read(data: FileData) -> Material:
    data.context.sizes.usual[STRESS, "such_that"] = _STRESS_OR_MODULUS
    E, nu, G, K, fy = (data.optional(key) for key in ("E", "nu", "G", "K", "fy"))
    check_poisson(data, nu)
    if sum(key in data for key in ("E", "G", "K")) < 2 and "test" not in data:
        nu = given_or_unknown(data, POISSON)  # A condition takes the place of the second constant.
    material = Material(E, nu, G, K, fy, _test(data) if "test" in data else None)
    given, measured = list(material.given), material.measured
    if not given and material.test is None:
        raise data.fields.owner.error("No elastic constant is given.", "Give any two of E, G, K and nu, or a 'test'.")
    if twice := [name for name in given if name in measured]:
        raise data.node(twice[0]).error(f"{twice[0]} is given, but the test gives it too.", "Keep one.")
    if len(given) + len(measured) > 2:
        what = listed([*given, "the test"] if measured else given)
        cause = f"Only two elastic constants are independent, but {what} give more than two."
        raise data.node(given[-1]).error(cause, f"Remove '{given[-1]}'. It can be found from the others.")
    if given == ["nu"] and material.test is None:
        data.context.remark("Only Poisson's ratio is given, so the moduli are found in terms of E.")
        return Material(data.context.parse("E", STRESS), nu, G, K, fy, None)
    return material


def _test(data: FileData) -> TensionTest:
    context = data.context
    fields = data.node("test").fields(("load", "length", "extension", "d", "A", "change_of_d"), _TEST)

    def size(key: str, dimension: Dimension) -> Expr | None:
        return context.positive(fields[key], dimension) if key in fields else None

    if "A" in fields and "d" in fields:
        raise fields["A"].error("Both d and A are given.", "Keep one.")
    contraction = None
    if "change_of_d" in fields:
        fields.need("d", "d: 30 mm")
        contraction = context.ordering.magnitude(context.value(fields["change_of_d"], DEFLECTION))
    if "extension" in fields:
        fields.need("length", "length: 200 mm")
    context.sizes.usual[DEFLECTION, "length"] = Usual(0.01, 0.2, 100, ("mm", "m"))
    length, extension, d = (size(key, DEFLECTION) for key in ("length", "extension", "d"))
    test = TensionTest(size("load", FORCE), length, extension, d, size("A", AREA), contraction)
    if not (test.gives_stress or test.gives_strain):
        raise fields.owner.error("The test gives neither a stress nor a strain.", f"For example: test: {_TEST}")
    if extension and length and (strain := extension / length).is_number and strain > 0.05:
        context.remark(f"The strain in the test is {float(strain):.3g}, which is very large. Check the units.")
    return test
