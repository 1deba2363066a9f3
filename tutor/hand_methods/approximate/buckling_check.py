"""The check of a Rayleigh-Ritz buckling load: the same trial functions, by quadrature and a numerical eigenvalue.

Very stiff springs stand for the supports, so no coefficient is eliminated.
"""

from collections.abc import Sequence
from math import isclose

import mpmath
from sympy import Add, Expr, lambdify

from tutor.algebra.exact import ZERO, X
from tutor.algebra.linear import null_space
from tutor.algebra.waves import by_angle
from tutor.errors import ProblemError
from tutor.kinds.column.model import Column
from tutor.mechanics.audits.floats import GAUSS_SHARES
from tutor.mechanics.sections import section_values
from tutor.model.outlines import Outline
from tutor.model.problem import Problem
from tutor.working.checking import Reference, from_table

_STEPS = 120
_DIGITS = 80
_SPRING = 1e18
_TOLERANCE = 1e-4
_HELD = {"pinned": (0,), "fixed": (0, 1), "guided": (1,), "free": ()}  # The orders of derivative that are zero.


def reference(problem: Problem[Column]) -> Reference:
    """For the section. The load itself is tested by `agrees_with_quadrature`."""
    _require_independent(problem.options.trial)
    section = problem.subject.section
    route = "a numerical solution with the same trial functions"
    return from_table(route, section_values(section, problem.ordering) if section else {})


def _require_independent(trials: Sequence[Expr]) -> None:
    rows: dict[Expr, dict[int, Expr]] = {}  # How much of each power or wave there is in each function.
    for index, trial in enumerate(trials):
        for part in Add.make_args(Add(*by_angle(trial)).expand()):
            multiple, function = part.as_independent(X, as_Add=False)
            row = rows.setdefault(function, {})
            row[index] = row.get(index, ZERO) + multiple
    if null_space(list(rows.values()), range(len(trials))):
        raise ProblemError("One trial function is a blend of the others.", "Leave it out.")


def agrees_with_quadrature(problem: Problem[Column], load: Expr) -> bool:
    column, ordering = problem.subject, problem.ordering
    (restraint,) = column.restraints
    inertia = Outline(column.section, ordering).least_inertia if column.section else restraint.inertia
    shapes = []  # Of a column of unit length.
    for trial in problem.options.trial:
        shape = trial.xreplace({X: restraint.length * X})
        shapes.append(shape.xreplace({each: ordering.sample(each) for each in shape.free_symbols - {X}}))
    with mpmath.workdps(_DIGITS):
        expected = _least_load(shapes, str(restraint.ends))
    return isclose(ordering.sample(load * restraint.length**2 / (column.E * inertia)), expected, rel_tol=_TOLERANCE)


def _least_load(shapes: list[Expr], ends: str) -> float:
    """With EI = 1 and L = 1."""
    derivatives = [lambdify(X, [shape.diff(X, order) for shape in shapes], "mpmath") for order in range(3)]
    places = [(step + mpmath.mpf(share)) / _STEPS for step in range(_STEPS) for share in GAUSS_SHARES]
    slopes, curvatures = (mpmath.matrix([each(x) for x in places]) for each in derivatives[1:])
    held = [(x, order) for x, end in enumerate(ends.split("-")) for order in _HELD[end]]
    supports = mpmath.matrix([derivatives[order](mpmath.mpf(x)) for x, order in held])
    bending = curvatures.T * curvatures / len(places) + _SPRING * supports.T * supports
    shortening = slopes.T * slopes / len(places)
    inverse_loads = mpmath.eig(bending**-1 * shortening)[0]
    return float(1 / max(abs(each) for each in inverse_loads))
