"""The end moments of rigid members, which no stiffness can give."""

from sympy import Expr

from tutor.algebra.exact import linear_parts, tidy
from tutor.algebra.linear import null_space
from tutor.errors import listed
from tutor.hand_methods.matrix.coordinates import words_for
from tutor.hand_methods.matrix.elements import Bending, elements_of
from tutor.hand_methods.matrix.kinematics import Kinematics
from tutor.hand_methods.matrix.restraint import holding_forces, joint_loads
from tutor.steps.applied import Applied
from tutor.steps.end_moments.fixed_end_moments import of_load
from tutor.steps.sums import times
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.terms import add_up, plain


def record_rigid_moments(applied: Applied, kinematics: Kinematics) -> None:
    """Needs the forces in every other element."""
    if not any(map(kinematics.is_rigid, kinematics.skeleton.spans)):
        return
    work = applied.work
    softened = Kinematics(kinematics.structure, kinematics.chosen, softened=True)
    elements = elements_of(applied, softened)
    rigid = [element for element in elements if isinstance(element, Bending) and element.member.EI is None]
    names = listed(element.name for element in rigid)
    work.step(
        "Moments in the rigid members",
        f"The end moments of {names} are found from equilibrium. Write one equation for each joint displacement.",
    )
    forces = {element: [work.get(force.target) or force for force in element.forces] for element in elements}
    sides = zip(
        softened.coordinates, holding_forces(applied, softened, forces), joint_loads(applied, softened), strict=True
    )
    conditions = [Condition(inside, load, words_for(coordinate)) for coordinate, inside, load in sides]
    unknowns = [force for element in rigid for force in element.forces]
    symbols = [unknown.value for unknown in unknowns]
    states = null_space([linear_parts(condition.balance.value, symbols)[0] for condition in conditions], symbols)
    if states:
        work.say(
            "Equilibrium alone is not enough. So give the rigid members the same, very large, $EI$, and use "
            "compatibility. The rotation of an end from the chord is proportional to "
            "$L[2(M_AB − M_FAB) − (M_BA − M_FBA)]$."
        )
    solve_in_turn(work, conditions + [_fit(applied, rigid, state) for state in states], unknowns)


def _fit(applied: Applied, rigid: list[Bending], state: dict[Expr, Expr]) -> Condition:
    """Virtual work with a set of end moments that balances by itself."""
    parts = []
    for element in rigid:
        length = element.member.length
        fixed = [of_load(shape, length) for shape in applied.across(element.member)]
        excess = [force - plain(add_up(pair[n] for pair in fixed)) for n, force in enumerate(element.forces)]
        for n, force in enumerate(element.forces):
            if force.value in state:
                parts.append(times(2 * excess[n] - excess[1 - n], tidy(state[force.value] * length)))
    return Condition(add_up(parts), reason="Compatibility")
