"""The structure with every coordinate held at zero: the forces in it, and those that hold it."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from sympy import Expr

from tutor.algebra.exact import ONE, tidy
from tutor.errors import listed
from tutor.hand_methods.matrix.elements import Bending, Element, Spring, Stretching, tension_end
from tutor.hand_methods.matrix.kinematics import Kinematics
from tutor.hand_methods.matrix.tapered import tapered_end_moments
from tutor.mechanics.assembly import Combination, Freedom
from tutor.mechanics.restrained import fixed_end_moment
from tutor.model.geometry import DOWN, RIGHT, Vector
from tutor.model.loads import Couple, JointCouple, JointForce, LackOfFit, Temperature
from tutor.model.quantities import of_end
from tutor.model.structure import Member
from tutor.model.units import DEFLECTION, FORCE, LENGTH, MOMENT
from tutor.steps.applied import Applied
from tutor.steps.end_moments.fixed_end_moments import from_loads, record_overhangs
from tutor.steps.sums import times
from tutor.working.naming import TENSION, label_of
from tutor.working.prose import series
from tutor.working.terms import NOTHING, Term, add_up, given, named, term

Forces = Mapping[Element, Sequence[Term]]
Acting = Iterable[tuple[Term, Combination]]  # Loads, each with the movement that it works through.
_MOST_NAMED = 8


def record_held_forces(applied: Applied, kinematics: Kinematics, elements: Sequence[Element]) -> Forces:
    work = applied.work
    bends = any(isinstance(element, Bending) for element in elements)
    on_members = any(not isinstance(load, JointForce | JointCouple) for load in applied.structure.loads)
    work.step("Fixed-end moments" if bends else "Forces in the locked structure")
    if on_members and bends:
        work.say("Lock all the joints, so that each member is fixed at both ends.")
    elif on_members:
        work.say("Lock all the joints, so that no member can change its length freely.")
    if kinematics.imposed:
        _explain_imposed(applied, kinematics, elements)
    found: dict[Element, Sequence[Term]] = {}
    for element in elements:
        if isinstance(element, Bending):
            found[element] = _end_moments(applied, element)
        elif isinstance(element, Stretching):
            found[element] = [_tension(applied, element)]
        elif isinstance(element, Spring):
            found[element] = [_spring_force(applied, element)]
    idle = [
        element for element in elements if isinstance(element, Bending) and all(f is NOTHING for f in found[element])
    ]
    if on_members and 0 < len(idle) <= _MOST_NAMED:
        work.say(f"There are no fixed-end moments in {listed(element.name for element in idle)}.")
    elif on_members and any(all(force is NOTHING for force in forces) for forces in found.values()):
        work.say("Any member that is not listed has no force.")
    record_overhangs(applied, kinematics.skeleton)
    return found


def _explain_imposed(applied: Applied, kinematics: Kinematics, elements: Sequence[Element]) -> None:
    """What moves although the joints are locked, and its signs."""
    work, structure = applied.work, applied.structure
    bending = [element for element in elements if isinstance(element, Bending)]
    moved = [[kinematics.imposed_on(movement) != 0 for movement in element.movements] for element in bending]
    movements = []
    for joint in kinematics.skeleton.joints:
        for axis, ways in ((DOWN, ("sinks", "rises")), (RIGHT, ("moves right", "moves left"))):
            shift = kinematics.imposed_on(kinematics.along(joint, axis))
            if sign := work.ordering.known_sign(shift):
                movements.append(work.prose(f"{joint} {ways[sign < 0]} by {{}}", (tidy(sign * shift), LENGTH)))
    if 0 < len(movements) <= _MOST_NAMED:
        work.say("With the coordinates locked, {}.", series(movements))
    if any(first or second for first, second, _ in moved):
        work.say("$θ′$ is the rotation that is forced on a joint, clockwise positive.")
    if not any(offset for _, _, offset in moved):
        return
    if structure.kind == "beam":
        work.say("$δ′$ is the difference in level of the ends of a span. It is positive if the right end is lower.")
    else:
        work.say("One end of a member moves across it by $δ′$. This is positive if the chord turns clockwise.")


def _about_offset(applied: Applied, member: Member, offset: Expr) -> str:
    """The reason for the sign of δ′."""
    sign = applied.work.ordering.known_sign(offset)
    if not sign:
        return f"In {member.name}"
    if applied.structure.kind == "beam":
        return f"In {member.name}, the {'right' if sign > 0 else 'left'} end is lower"
    return f"The chord of {member.name} turns {'clockwise' if sign > 0 else 'anticlockwise'}"


def _end_moments(applied: Applied, element: Bending) -> list[Term]:
    work = applied.work
    member = element.member
    kinematics = element.kinematics
    first, second, offset = (kinematics.imposed_on(movement) for movement in element.movements)
    loads = (tapered_end_moments if member.is_tapered else from_loads)(applied, member)
    sway = f"δ′_{{{member.name}}}"
    moves = {f"θ′_{member.start.name}": first, f"θ′_{member.end.name}": second, sway: offset}
    if offset != 0:
        reason = _about_offset(applied, member, offset)
        moves[sway] = work.let(f"delta_held_{member.name}", offset, DEFLECTION, label=sway, reason=reason)
    # Elsewhere, FEM means an overhang's true moment, and an imposed movement may be shared among the sways otherwise.
    standard = not kinematics.imposed or all(coordinate.movement == "theta" for coordinate in kinematics.coordinates)
    standard = standard and not kinematics.bends_overhangs
    found: list[Term] = []
    for end, load, row, turns in zip(
        member.ends, loads, element.stiffness, ((first, second), (second, first)), strict=False
    ):
        moved = (k * named(label, size) for k, (label, size) in zip(row, moves.items(), strict=True) if size != 0)
        formula = add_up([load, *moved])
        quantity = of_end("FEM", end)
        record = work.keep if formula is NOTHING else work.let
        value = record(quantity if standard else f"FEM_held_{end}", formula, MOMENT, label=label_of(quantity))
        work.confirm(value, partial(fixed_end_moment, applied.structure, end, offset / member.length, turns))
        found.append(NOTHING if formula is NOTHING else value)
    return found


def _tension(applied: Applied, element: Stretching) -> Term:
    work = applied.work
    member = element.member
    structure = applied.structure
    (L,) = given(L=member.length)
    moved = element.kinematics.imposed_on(element.movements[0])
    parts: list[Term] = []
    if moved != 0:
        parts.append(named("e", moved))
    for heat in structure.loads_of(Temperature, member.name):
        if heat.mean != 0:
            parts.append(-named("α", member.alpha) * named("T", heat.mean) * L)
    parts += [-named("λ", misfit.size) for misfit in structure.loads_of(LackOfFit, member.name)]
    pushes = (-shape.force * shape.centroid / L for shape in applied.along(member))
    formula = add_up([element.stiffness[0][0] * add_up(parts), *pushes])
    if formula is NOTHING:
        return formula
    end = tension_end(applied, member)
    return work.let(f"F_held_{end}", formula, FORCE, label=f"F′_{{{end}}}", sense=TENSION)


def _spring_force(applied: Applied, element: Spring) -> Term:
    (force,) = element.forces
    formula = element.stiffness[0][0] * term(element.kinematics.imposed_on(element.movements[0]) + element.ground)
    if formula is NOTHING:
        return formula
    letter = "M" if force.dimension == MOMENT else "R"
    name = f"{letter}_spring_held_{element.joint}"
    label = f"{letter}′_{element.joint}"
    return applied.work.let(name, formula, force.dimension, label=label, reason="In the spring")


def joint_loads(applied: Applied, kinematics: Kinematics) -> list[Term]:
    """At each coordinate, the loads that stand on the joints."""
    joints = kinematics.skeleton.joints
    couples = [(applied.couples(joints=[joint]), {Freedom("turn", joint): ONE}) for joint in joints]
    return _at_coordinates(kinematics, [*couples, *_on_joints(applied, kinematics, joints)])


def holding_forces(applied: Applied, kinematics: Kinematics, forces: Forces) -> list[Term]:
    """At each coordinate, what balances these element forces and all the loads that are not on the joints."""
    skeleton = kinematics.skeleton
    structure = applied.structure
    loads = [each for member in structure.members for each in _on_member(applied, kinematics, member)]
    loads += _on_joints(applied, kinematics, [joint for joint in structure.places if joint not in skeleton.joints])
    hanging = [(applied.work[of_end("M", end)], {Freedom("turn", end.near): ONE}) for end in skeleton.overhangs]
    parts: list[list[Term]] = [[] for _ in kinematics.coordinates]
    for element, own in forces.items():
        for index in element.coordinates:
            parts[index].append(element.resolved(own, index))
    others = _at_coordinates(kinematics, [*hanging, *((-load, movement) for load, movement in loads)])
    return [add_up([*own, other]) for own, other in zip(parts, others, strict=True)]


def _at_coordinates(kinematics: Kinematics, acting: Acting) -> list[Term]:
    """The work done in a unit movement of each."""
    parts: list[list[Term]] = [[] for _ in kinematics.coordinates]
    for load, movement in acting:
        for index, share in kinematics.shares(movement).items():
            parts[index].append(times(load, share))
    return [add_up(each) for each in parts]


def _on_joints(applied: Applied, kinematics: Kinematics, joints: Sequence[str]) -> Acting:
    return [
        (resultant.force, kinematics.along(joint, resultant.axis))
        for joint in joints
        for resultant in applied.resultants([], [joint])
    ]


def _on_member(applied: Applied, kinematics: Kinematics, member: Member) -> Acting:
    """The member stays straight, and along its length it goes with its first end."""
    if not applied.structure.loads_on(member.name):
        return []
    if member not in kinematics.skeleton.spans:
        return [
            (resultant.force, kinematics.along(member.start.name, resultant.axis))
            for resultant in applied.resultants([member])
        ]
    turn = kinematics.assembly.chord_rotation(member)
    shifts = kinematics.assembly.end_shifts(member.ends[0])

    def movement(place: Vector, axis: Vector) -> Combination:
        arm = (place - member.start.place).turning(axis)
        found = {freedom: arm * share for freedom, share in turn.items()}
        return found | {freedom: found.get(freedom, 0) + shift.dot(axis) for freedom, shift in shifts.items()}

    forces = [
        (resultant.force, movement(resultant.place, resultant.axis)) for resultant in applied.resultants([member])
    ]
    return forces + [(term(load.size), turn) for load in applied.structure.loads_of(Couple, member.name)]
