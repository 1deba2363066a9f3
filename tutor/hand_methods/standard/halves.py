"""A symmetric, simply supported beam whose EI changes in steps.

Its slope is zero at midspan. So each half is a cantilever from there, with the reaction as a load on its free end.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from string import ascii_uppercase

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy
from tutor.hand_methods.standard.displacements import Displacements
from tutor.hand_methods.standard.forces import Forces
from tutor.hand_methods.standard.layout import Layout, is_flat
from tutor.hand_methods.standard.own_loads import with_sign
from tutor.hand_methods.standard.page import Page
from tutor.hand_methods.standard.redundants import Push, Redundant
from tutor.hand_methods.standard.superposing import Target, record_superposition
from tutor.model.geometry import DOWN, RIGHT, UP, Vector
from tutor.model.loads import JointForce, Load, PointLoad, SpreadLoad
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity, of_joint
from tutor.model.structure import Joint, Member, Structure, Support
from tutor.model.units import DEFLECTION
from tutor.working.detail import EVERY_LEVEL
from tutor.working.prose import Prose
from tutor.working.recorder import Working
from tutor.working.terms import add_up, distance, term

Placed = tuple[Expr, Expr, Expr]  # A downward point load or UDL: where it starts and ends along the beam, and its size.


@dataclass(frozen=True)
class Half:
    cantilever: Structure  # The left half, fixed at midspan and free at the support.
    loads: list[Placed]  # Of the whole beam.


def half_of(problem: Problem[Structure]) -> Half | None:
    """None unless it gives all that is asked."""
    beam = problem.subject
    first, last = beam.joints[0], beam.joints[-1]
    if beam.kind != "beam" or not is_flat(beam) or beam.hinges or beam.releases or not problem.find:
        return None
    is_simple = all(UP in each.holds and each.k is None and not each.resists_rotation for each in beam.supports)
    is_stepped = len({each.EI for each in beam.members}) > 1 and not any(each.is_tapered for each in beam.members)
    if not is_simple or not is_stepped or set(beam.support_at) != {first.name, last.name}:
        return None
    ends = first.place.x + last.place.x
    steps = [(each.start.place.x, each.end.place.x, each.EI) for each in beam.members]
    loads = [_placed(beam, load) for load in beam.loads]
    placed = [load for load in loads if load is not None]
    if len(placed) < len(loads) or not placed or not _is_symmetric(steps, ends) or not _is_symmetric(placed, ends):
        return None
    pushes_down = all(beam.ordering.known_sign(size) == 1 for _, _, size in placed)
    if not all(_sign_from_the_free_end(beam, quantity, pushes_down) for quantity in problem.find):
        return None
    return Half(_left_half(beam, placed, tidy(ends / 2)), placed)


def _placed(beam: Structure, load: Load) -> Placed | None:
    if isinstance(load, JointForce) and load.joint not in beam.support_at:
        place = beam.places[load.joint].x
        return place, place, tidy(load.force.dot(DOWN))
    if not isinstance(load, PointLoad | SpreadLoad):
        return None
    origin, sense = beam.member(load.member).start.place.x, load.direction.dot(DOWN)
    if isinstance(load, PointLoad):
        return tidy(origin + load.at), tidy(origin + load.at), tidy(load.size * sense)
    if load.first != load.last:
        return None
    return tidy(origin + load.start), tidy(origin + load.end), tidy(load.first * sense)


def _is_symmetric(lengths: Sequence[tuple[Expr, Expr, object]], ends: Expr) -> bool:
    mirrored = [(tidy(ends - end), tidy(ends - start), value) for start, end, value in lengths]
    return Counter(lengths) == Counter(mirrored)


def _sign_from_the_free_end(beam: Structure, quantity: Quantity, pushes_down: bool = True) -> int:
    """What is asked is the free end's own slope or deflection, times this. 0 for anything else."""
    first, last = beam.joints[0], beam.joints[-1]
    if quantity.name == "theta" and quantity.joint:
        return {first.name: 1, last.name: -1}.get(quantity.joint, 0)
    if quantity.name == "max":
        return -1 if quantity.of == Quantity("dv", DEFLECTION) and pushes_down else 0
    if quantity.name != "dv" or quantity.end is not None:
        return 0
    place = beam.places[quantity.joint].x if quantity.joint else quantity.at
    return -1 if place is not None and tidy(2 * place - first.place.x - last.place.x) == 0 else 0


def _left_half(beam: Structure, loads: list[Placed], middle: Expr) -> Structure:
    less = beam.ordering.less
    members = [member for member in beam.members if less(member.start.place.x, middle)]
    if members[-1].end.place.x != middle:
        name = next(letter for letter in "O" + ascii_uppercase if letter not in beam.places)
        cut = members.pop()
        members.append(replace(cut, end=Joint(name, Vector(middle, ZERO)), length=tidy(cut.length / 2)))
    joints = (members[0].start, *(member.end for member in members))
    on_the_half = [each for member in members for load in loads for each in _on(member, load, beam, middle)]
    held = Support(joints[-1].name, "fixed", (RIGHT, UP), holds_rotation=True)
    return Structure("beam", joints, tuple(members), (held,), tuple(on_the_half), ordering=beam.ordering)


def _on(member: Member, load: Placed, beam: Structure, middle: Expr) -> list[Load]:
    (start, end, size), origin, less = load, member.start.place.x, beam.ordering.less
    if less(start, origin) or not less(start, member.end.place.x):
        return []
    if start != end:
        reach = end if less(end, middle) else middle
        return [SpreadLoad(member.name, tidy(start - origin), tidy(reach - origin), size, size)]
    if start == origin:
        return [JointForce(member.start.name, size)]
    return [PointLoad(member.name, tidy(start - origin), size)]


def record_half(problem: Problem[Structure], work: Working, half: Half) -> None:
    beam, cantilever = problem.subject, half.cantilever
    free, middle = cantilever.joints[0].name, cantilever.joints[-1].name
    work.step("Symmetry")
    with work.only(*EVERY_LEVEL):
        work.say(
            "By symmetry the slope is zero at midspan {}. Take the left half as a cantilever fixed at {}, "
            "with the reaction at {} as a load.",
            middle,
            middle,
            free,
        )
    whole_load = add_up(
        term(size) if start == end else term(size) * distance(end - start) for start, end, size in half.loads
    )
    reaction = work.let(of_joint("V", free), whole_load / 2, reason="Half of the load")
    support = Redundant("load", free, of_joint("V", free), f"V_{free}", (Push(free, "dv", -1),))
    page = Page(problem, work, Layout(cantilever, ())).case("half", "′", Prose())
    forces = Forces(page, {support: reaction})
    work.step("Slopes and deflections", "A prime marks a value for the half beam.")
    moves = Displacements(forces)
    ways = {quantity: "theta" if quantity.name == "theta" else "dv" for quantity in problem.find}
    part = page.layout.owners[free]
    record_superposition(moves, [Target(part, part.places[free], way) for way in ways.values()])
    for quantity, way in ways.items():
        formula = with_sign(moves.of_joint(free, way), _sign_from_the_free_end(beam, quantity))
        reason = f"{free} does not move, so {middle} goes down instead" if way == "dv" else ""
        if quantity not in work:
            work.let(quantity, formula, reason=reason)
        work.answer(quantity)
