"""The reactions of an arch at A, as a unit load crosses it."""

from copy import copy
from dataclasses import dataclass, replace
from itertools import pairwise

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ONE, ZERO, X
from tutor.algebra.functions import function_of
from tutor.kinds.arch.reactions import FIXING_A, LEFT, THRUST, Reactions
from tutor.kinds.arch.rib import Rib
from tutor.kinds.arch.side_loads import ArchLoads
from tutor.model.loads import PointLoad
from tutor.model.single_span import SPAN
from tutor.steps.simple_span import unit_load_place


@dataclass(frozen=True)
class UnitLines:
    """H, V_A and M_A, with x as the place of the load."""

    thrust: Curve
    vertical: Curve
    fixing: Curve


def record_unit_lines(rib: Rib) -> UnitLines:
    work = rib.work
    arch = rib.arch
    z = unit_load_place(arch)
    work.step("Reactions under a unit load", "Put a unit load at a distance {} from A.", z)
    places = [ZERO, arch.hinge_at, arch.span] if arch.hinges == 3 else [ZERO, arch.span]
    lines: list[list[Piece]] = [[], [], []]
    for number, (start, end) in enumerate(pairwise(places), start=1):
        loaded = copy(rib)
        loaded.work = work.case(f"unit{number}")
        loaded.work.ordering = ordering = arch.ordering.assuming(z - start, end - z)
        loaded.arch = replace(arch.under(PointLoad(SPAN, z, ONE)), ordering=ordering)
        loaded.axis = replace(rib.axis, ordering=ordering)
        reactions = Reactions(loaded, ArchLoads(loaded))
        if arch.hinges == 3:
            work.heading(f"Load {'left' if number == 1 else 'right'} of the hinge")
            reactions.balance_at_hinge()
        else:
            reactions.record()
        for pieces, quantity in zip(lines, (THRUST, LEFT, FIXING_A), strict=True):
            value: Expr = loaded.work[quantity].value if quantity in loaded.work else ZERO
            pieces.append(Piece(start, end, function_of(value.xreplace({z: X}))))
    return UnitLines(*(Curve(tuple(pieces), arch.ordering) for pieces in lines))
