"""The constants again, from the two compliances of Hooke's law: a = 1/E along a stress, and b = ν/E across it.

Pure shear gives 1/G = 2(a + b), and equal stress all round gives 1/K = 3(a − 2b). Every datum is linear in a and b.
"""

from collections.abc import Callable

from sympy import Expr, pi

from tutor.algebra.exact import ONE, ZERO, X
from tutor.algebra.integration import integral
from tutor.algebra.linear import solve_linear
from tutor.kinds.material.model import Material, TensionTest
from tutor.model.problem import Problem
from tutor.working.checking import Reference, from_table

_Equation = tuple[dict[str, Expr], Expr]
_STRAIN_PER_STRESS = {"E": (1, 0), "G": (2, 2), "K": (3, -6)}  # So many of a, and of b.


def _area(test: TensionTest) -> Expr:
    return test.area if test.d is None else integral(2 * pi * X, X, ZERO, test.d / 2)


def _equations(material: Material) -> list[_Equation]:
    equations: list[_Equation] = []
    for name, value in material.given.items():
        if name == "nu":
            equations.append(({"a": value, "b": -ONE}, ZERO))
        else:
            of_a, of_b = _STRAIN_PER_STRESS[name]
            equations.append(({"a": of_a * value, "b": of_b * value}, ONE))
    return equations + (_from_the_test(material.test) if material.test else [])


def _from_the_test(test: TensionTest) -> list[_Equation]:
    load, length, d = (size or ZERO for size in (test.load, test.length, test.d))
    equations: list[_Equation] = []
    if test.gives_stress and test.extension is not None:
        equations.append(({"a": load * length}, test.extension * _area(test)))
    if test.gives_stress and test.contraction is not None:
        equations.append(({"b": load * d}, test.contraction * _area(test)))
    elif test.extension is not None and test.contraction is not None:
        equations.append(({"a": test.contraction * length, "b": -test.extension * d}, ZERO))
    return equations


def reference(problem: Problem[Material]) -> Reference:
    material = problem.subject
    solution = solve_linear(_equations(material), ("a", "b"))
    # What the data leave open may have any value. Nothing that depends on it is asked.
    a, b = (solution.values[key] + sum(free.get(key, ZERO) for free in solution.free.values()) for key in "ab")
    table: dict[str, Callable[[], Expr]] = {
        "E": lambda: 1 / a,
        "G": lambda: 1 / (2 * a + 2 * b),
        "K": lambda: 1 / (3 * a - 6 * b),
        "nu": lambda: b / a,
        "resilience": lambda: integral(a * X, X, ZERO, material.fy),
    }
    if test := material.test:
        stress = test.load / _area(test) if test.gives_stress else test.extension / (test.length * a)
        table |= {
            "stress": lambda: stress,
            "strain": lambda: a * stress,
            "lateral_strain": lambda: b * stress,
            "volumetric_strain": lambda: (a - 2 * b) * stress,
            "extension": lambda: a * stress * test.length,
            "change_of_d": lambda: -b * stress * test.d,
            "change_of_volume": lambda: (a - 2 * b) * stress * _area(test) * test.length,
            "U": lambda: stress * _area(test) * table["extension"]() / 2,
            "proof_resilience": lambda: table["resilience"]() * _area(test) * test.length,
        }
    return from_table("Hooke's law in three dimensions", table)
