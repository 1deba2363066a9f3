"""A determinate space truss by tension coefficients, and on to its movements by unit loads."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.algebra.linear import null_space
from tutor.hand_methods.trusses.coefficients import Coefficients, Reaction, is_only_forces
from tutor.hand_methods.trusses.space_movements import record_energy_in_bars, record_movement
from tutor.mechanics.space_truss import SpaceAssembly, analyse_in_space
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, of_end
from tutor.model.space_truss import AXES, MOVEMENTS, AtJoint, SpaceTruss, reaction_of
from tutor.model.structure import End
from tutor.sketch.space_trusses import SpaceDrawing
from tutor.steps.balancing import balance_in_turn
from tutor.steps.counting.counts import COUNTS
from tutor.steps.counting.in_space import record_space_counts
from tutor.steps.statics.marks import primed
from tutor.steps.trusses.joint_order import count_solvable
from tutor.steps.trusses.member_forces import MOST_JOINT_FIGURES
from tutor.steps.trusses.results import COLOURED, tabulate_answers
from tutor.working.checking import Reference
from tutor.working.equations import Condition
from tutor.working.recorder import Working, unknown
from tutor.working.terms import Number, Term, add_up


def objection(problem: Problem[SpaceTruss]) -> str | None:
    """A mechanism is left for the reference solver, which refuses it and says how it moves."""
    assembly = SpaceAssembly(problem.subject)
    if not assembly.mechanisms and (degree := len(assembly.deformations) - len(assembly.freedoms)):
        return f"the space truss is statically indeterminate, to degree {degree}"
    return None


def reference(problem: Problem[SpaceTruss]) -> Reference:
    route = "an exact solution of the whole truss's equilibrium and compatibility equations"
    return Reference(route, analyse_in_space(problem.subject).measure)


def solve(problem: Problem[SpaceTruss], work: Working) -> None:
    truss = problem.subject
    coefficients = _coefficients(work, truss)

    def draw(joint: str) -> None:
        if len(truss.places) <= MOST_JOINT_FIGURES and joint not in truss.holds:
            work.figure(f"Joint {joint}", lambda: SpaceDrawing(truss, work.units).joint(joint))

    forces = [of_end("F", bar.end) for bar in truss.bars]

    def record_all_forces() -> None:
        coefficients.record_forces()
        tensions = [work[force].value for force in forces]
        work.figure(COLOURED, lambda: SpaceDrawing(truss, work.units).coloured(tensions))

    coefficients.record_projections()
    work.figure("Plan and elevation", lambda: SpaceDrawing(truss, work.units).plan_and_elevation())
    with work.if_needed():
        _record_reactions(coefficients)
        _record_zero_forces(coefficients)
        coefficients.record_joints(draw)
    if is_only_forces(problem.find, len(forces)):
        coefficients.record_asked_forces(problem.find)
        work.follow_up(record_all_forces)
    else:
        record_all_forces()
    reactions = [reaction_of(joint, axis) for joint, axes in truss.holds.items() for axis in axes]
    _answer_all(work, truss, problem.find or [*forces, *reactions])


def _answer_all(work: Working, truss: SpaceTruss, asked: Sequence[Quantity]) -> None:
    for quantity in asked:
        if quantity in work:
            continue
        if quantity.name in COUNTS:
            record_space_counts(work, truss, [wanted.name for wanted in asked])
        elif quantity.name in MOVEMENTS:
            _find_by_unit_load(work, truss, quantity)
        elif quantity.name == "U":
            record_energy_in_bars(work, truss)
        elif quantity.end:
            work.keep(quantity, work[replace(quantity, end=quantity.end.opposite)])
        else:
            work.let(quantity, 0, reason="No force acts that way")
    for quantity in asked:
        work.answer(quantity)
    tabulate_answers(work, len(truss.bars))


def _coefficients(work: Working, truss: SpaceTruss, mark: str = "") -> Coefficients:
    reactions = [
        Reaction(primed(unknown(reaction_of(joint, axis), symbol=f"{'HVZ'[axis]}_{joint}"), mark), joint, AXES[axis])
        for joint, axes in truss.holds.items()
        for axis in axes
    ]

    def load(joint: str, axis: int) -> Term:
        return add_up(force.components[axis] for force in truss.forces if force.joint == joint)

    return Coefficients(work, truss.places, {bar.end: bar.length for bar in truss.bars}, reactions, load, mark)


def _find_by_unit_load(work: Working, truss: SpaceTruss, quantity: Quantity) -> None:
    axis = MOVEMENTS.index(quantity.name)
    joint = str(quantity.joint)
    way = tuple(-part if quantity.name == "dv" else part for part in AXES[axis])
    words = ("along $x$", "downward", "along $z$")[axis]
    work.step(
        f"Displacement of {joint} {words.replace('$', '')}",
        f"Apply only a unit load at {joint}, {words}, and solve the joints again. Primes mark these values.",
    )
    case = work.case(f"unit_{quantity.key}")
    earlier = sum(each.name in MOVEMENTS for each in work.quantities.values())
    coefficients = _coefficients(case, replace(truss, forces=(AtJoint(joint, way),)), "′" * (earlier + 1))
    _record_reactions(coefficients)
    coefficients.record_joints(None)
    record_movement(work, case, truss, quantity)


def _record_reactions(coefficients: Coefficients) -> None:
    """Only if the joints cannot be solved without them."""
    sizes = [reaction.size for reaction in coefficients.reactions]
    if count_solvable(coefficients.lines_at()) < len(sizes) + len(coefficients.lengths):
        coefficients.work.step(
            "Reactions",
            "Take the whole truss as a free body. Resolve along the axes, and take moments about lines parallel to "
            "them. Moments follow the right-hand rule.",
        )
        balance_in_turn(coefficients.work, list(_whole_body(coefficients)), sizes)


def _whole_body(coefficients: Coefficients) -> Iterator[Condition]:
    """Three sums of forces, and moments about the three axes through each support."""
    places = coefficients.places
    forces: list[tuple[Term, str, int]] = [  # Each with its joint, and the axis that it acts along.
        (reaction.size, reaction.joint, list(reaction.direction).index(ONE)) for reaction in coefficients.reactions
    ]
    forces += [(coefficients.load(joint, axis), joint, axis) for joint in places for axis in range(3)]
    for axis, letter in enumerate("xyz"):
        yield Condition(add_up(size for size, _, way in forces if way == axis), reason=f"$ΣF_{letter} = 0$")
    for centre in dict.fromkeys(reaction.joint for reaction in coefficients.reactions):
        for axis, letter in enumerate("xyz"):
            moments = [size * _arm(places[joint], places[centre], way, axis) for size, joint, way in forces]
            yield Condition(add_up(moments), reason=f"About {centre}, $ΣM_{letter} = 0$")


def _arm(place: Sequence[Expr], centre: Sequence[Expr], way: int, axis: int) -> Expr:
    """Of a force along one axis, about another, by the right-hand rule: M_x = y F_z − z F_y."""
    if way == axis:
        return ZERO
    third = 3 - axis - way
    arm = tidy(place[third] - centre[third])
    return arm if way == (axis + 2) % 3 else -arm


def _record_zero_forces(coefficients: Coefficients) -> None:
    work = coefficients.work
    waiting = list(coefficients.places)
    idle: list[End] = []
    for joint in waiting:
        found = _out_of_plane(coefficients, joint, idle)
        if not found:
            continue
        if not idle:
            work.step(
                "Zero-force members",
                "If all the other forces at a joint lie in one plane, the remaining member carries no force.",
            )
        struck_out = tuple(work[of_end("F", end)].name for end in idle if joint in end)
        for end in found:
            work.let(of_end("F", end), Number(ZERO, struck_out), reason=f"Joint {joint}, by inspection")
            idle.append(end)
            waiting += [end.near, end.far]


def _out_of_plane(coefficients: Coefficients, joint: str, idle: list[End]) -> list[End]:
    """The members that have no share in any set of forces that balances at the joint."""
    ends = {size: end for end, size in coefficients.unknowns.items()}
    lines = {size.value: line for size, line in coefficients.acting[joint].items() if ends.get(size) not in idle}
    lines[ZERO] = [coefficients.load(joint, axis).value for axis in range(3)]
    balances = null_space([{key: line[axis] for key, line in lines.items()} for axis in range(3)], list(lines))
    spare = lines.keys() - {key for balance in balances for key in balance}
    return [ends[size] for size in coefficients.acting[joint] if size in ends and size.value in spare]
