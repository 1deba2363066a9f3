"""The three-span beam in SymPy's own Beam: reactions alone."""

from sympy import Expr, symbols
from sympy.physics.continuum_mechanics.beam import Beam


def reactions() -> list[Expr]:
    beam = Beam(20, *symbols("E I", positive=True))
    unknowns = [beam.apply_support(x, "pin" if x == 0 else "roller") for x in (0, 5, 12, 20)]
    beam.apply_load(8, 2, -1)
    beam.apply_load(5, 9, -1)
    beam.apply_load(1, 12, 0, end=20)
    beam.solve_for_reaction_loads(*unknowns)
    return [-beam.reaction_loads[unknown] for unknown in unknowns]


if __name__ == "__main__":
    print(reactions())
