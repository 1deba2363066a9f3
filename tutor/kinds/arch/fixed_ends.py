"""The reactions of a fixed arch, by Castigliano's theorem.

    M = M_A + V_A x − Hy + M₀        ∂U/∂M_A = ∂U/∂V_A = ∂U/∂H = 0

Under a symmetrical load V_A is half of it, which leaves two equations.
"""

from typing import TYPE_CHECKING

from tutor.algebra.exact import ONE, ZERO
from tutor.errors import Undecidable
from tutor.kinds.arch.rib_integrals import Portion, RibIntegrals
from tutor.model.quantities import Quantity
from tutor.model.units import FORCE, MOMENT
from tutor.steps.simple_span import between
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.naming import CLOCKWISE, UPWARD
from tutor.working.recorder import Unknown, unknown
from tutor.working.terms import NOTHING, Number, named

if TYPE_CHECKING:
    from tutor.kinds.arch.reactions import Reactions


def record_fixed_ends(reactions: "Reactions") -> None:
    work, arch, loads = reactions.work, reactions.arch, reactions.loads
    if arch.circular and not (arch.rise / arch.span).is_number and set(arch.load_places) - {ZERO, arch.span}:
        raise Undecidable(
            "Under these loads, the formulas for a fixed circular arch of any proportions run to pages.",
            "Give the rise as a number, or as a fraction of the span.",
        )
    is_symmetric = arch.is_level and loads.is_symmetric
    H = reactions.letter
    work.step("Redundants", f"Take $M_A$, $V_A$ and ${H}$ at A as the three redundants.")
    reactions.draw()
    if is_symmetric:
        reactions.balance_symmetric()
    relief = "H_A y" if arch.slanting else "Hy"
    work.say(f"Then $M = M_A + V_A x − {relief} + M_0$, where $M_0$ is the moment of the loads left of the section.")
    portions = []
    for number, (start, end) in enumerate(loads.stretches, start=1):
        formula = loads.moment_in(start) + reactions.side_moment_in(start)
        moment = work.let(f"M0_part{number}", formula, MOMENT, label="M_0", reason=between(start, end))
        portions.append(Portion(start, end, moment, loads.from_A))
    work.step("Integrals along the rib")
    M = unknown(Quantity("M_A", MOMENT), sense=CLOCKWISE)
    with work.if_needed():
        rotation, lift, spread = _conditions(reactions, portions, M)
    why = "A is fixed. So, by Castigliano's theorem, the derivative of $U$ for each redundant is zero."
    if arch.sinking != 0:
        why = "By Castigliano's theorem, $∂U/∂V_A$ is $s$, the settlement of B relative to A."
        why += " A does not rotate or slide."
    work.step("Reactions", why)
    conditions = [rotation, spread] if is_symmetric else [rotation, lift, spread]
    solve_in_turn(work, conditions, [M, reactions.V_A, reactions.H])
    with work.if_needed():
        if not is_symmetric:
            work.let(Quantity("V_B", FORCE), loads.total - work["V_A"], reason="$ΣV = 0$", sense=UPWARD)
        at_B = work["M_A"] + reactions.moment_at_B(work["V_A"], reactions.thrust_at("A"))
        work.let(Quantity("M_B", MOMENT), -at_B, reason="$ΣM_B = 0$", sense=CLOCKWISE)


def _conditions(reactions: "Reactions", portions: list[Portion], M: Unknown) -> tuple[Condition, Condition, Condition]:
    V, H = reactions.V_A, reactions.H
    integrals = RibIntegrals(reactions.rib)
    x, y = integrals.x, integrals.y
    s = integrals.of_shape("int_s", "", Number(ONE), 0)
    sx = integrals.of_shape("int_x", "x", x, 1)
    sy = integrals.of_shape("int_y", "y", y, 1)
    xx = integrals.of_shape("int_xx", "x²", x**2, 2)
    xy = integrals.of_shape("int_xy", "xy", x * y, 2)
    yy = integrals.of_height_squared("y", y)
    m = integrals.of_moments("int_M", "M_0", portions, None, 0)
    mx = integrals.of_moments("int_Mx", "M_0 x", portions, x, 1)
    my = integrals.of_moments("int_My", "M_0 y", portions, y, 1)
    sinking = reactions.arch.sinking
    lift = reactions.times_EI(reactions.strain * reactions.b + (named("s", sinking) if sinking != 0 else NOTHING))
    shortening = reactions.times_EI(reactions.give()) * H
    spread = reactions.times_EI(reactions.free_spread())
    return (
        Condition(M * s + V * sx - H * sy + m, reason="No rotation"),
        Condition(M * sx + V * xx - H * xy + mx, lift, "Settlement" if sinking != 0 else "No vertical displacement"),
        Condition(H * yy + shortening - M * sy - V * xy - my, spread, "No horizontal displacement"),
    )
