"""A floating beam, as a cantilever whose wall the water leaves with nothing to carry."""

from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO
from tutor.algebra.linear import solve_linear
from tutor.errors import ProblemError
from tutor.mechanics.solver import analyse
from tutor.model.floating import upthrust_loads
from tutor.model.geometry import RIGHT, UP
from tutor.model.loads import Load
from tutor.model.structure import Structure, Support


def as_a_cantilever(beam: Structure) -> tuple[Structure, Expr, Expr]:
    """With the upthrust among its loads; and the upthrust at each end."""
    wall = beam.joints[0].name
    cantilever = replace(beam, supports=(Support(wall, "fixed", (RIGHT, UP), True),), floats=False)

    def reactions(*loads: Load) -> tuple[Expr, Expr]:
        response = analyse(cantilever.under(*loads))
        return response.reaction(wall).y, response.reaction_moment(wall)

    falling, rising = (reactions(*upthrust_loads(beam, *ends)) for ends in ((ONE, ZERO), (ZERO, ONE)))
    rows = zip(falling, rising, reactions(*beam.loads), strict=True)
    found = solve_linear([({0: first, 1: second}, -loaded) for first, second, loaded in rows], [0, 1]).values
    if any(beam.ordering.known_sign(upthrust) == -1 for upthrust in found.values()):
        raise ProblemError(
            "An end of the beam would lift out of the water.",
            "The resultant load must act downward, within the middle third. Is the beam's own weight among the loads?",
        )
    return cantilever.under(*beam.loads, *upthrust_loads(beam, found[0], found[1])), found[0], found[1]
