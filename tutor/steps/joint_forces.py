"""Axial forces and reactions, from the balance of each joint once the end shears are known."""

from collections.abc import Sequence

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, linear_parts, tidy
from tutor.algebra.linear import solve_linear
from tutor.mechanics.stability import rolls_freely
from tutor.model.geometry import DOWN, RIGHT, UP, Vector
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import End, Member, Structure, Support
from tutor.model.units import FORCE
from tutor.sketch.free_bodies import with_reactions
from tutor.steps.applied import Applied
from tutor.steps.end_moments.symmetry import mirror_images
from tutor.steps.end_shears import SHEARS_STEP, shear_direction, shear_name
from tutor.steps.free_body import BOTH_AXES, FreeBody, Resultant
from tutor.steps.sums import positives_first, times
from tutor.working.detail import FULL
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.terms import NOTHING, Term, add_up, plain, term, terms_of

DIAGRAMS_STEP = "diagrams"


def reactions_of(structure: Structure) -> list[Quantity]:
    """Those that a question would ask for: a beam under vertical load has no horizontal ones worth naming."""
    found = []
    for support in structure.supports:
        if any(held.y != 0 for held in support.holds):
            found.append(of_joint("V", support.joint))
        if any(held.x != 0 for held in support.holds) and not only_bends(structure):
            found.append(of_joint("H", support.joint))
        if support.resists_rotation:
            found.append(of_joint("M", support.joint))
    return found


def force_axes(structure: Structure) -> Sequence[Vector]:
    """The directions in which it is worth resolving."""
    return (UP,) if only_bends(structure) else BOTH_AXES


def say_if_it_rolls(work: Working, structure: Structure) -> None:
    if rolls_freely(structure):
        work.say("Nothing stops this beam from rolling sideways, but no load acts that way.")


def only_bends(structure: Structure) -> bool:
    """A beam that nothing pushes, pulls or stretches along its length."""
    return (
        structure.kind == "beam"
        and all(held in (RIGHT, UP) for support in structure.supports for held in support.holds)
        and all(getattr(load, "direction", UP).x == 0 for load in structure.loads)
        and all(structure.free_stretch(member) == 0 for member in structure.members)
    )


def record_reaction_figure(work: Working, structure: Structure) -> None:
    values = {reaction.key: work[reaction].value for reaction in reactions_of(structure)}
    if any(value != 0 for value in values.values()):
        work.figure("Loads and reactions", lambda: with_reactions(structure, work.units, values))


def record_support_components(work: Working, structure: Structure) -> None:
    """V and H of a sloping roller, and the zeros where a support does not act."""
    for support in structure.supports:
        held = support.holds[0]
        normal = None if held in (RIGHT, UP) else work[reaction_unknown(support, held).target]
        for name, axis in (("V", UP), ("H", RIGHT)):
            if (quantity := of_joint(name, support.joint)) in work:
                continue
            if normal is None:
                work.let(quantity, 0, reason="No force acts that way", when_used=True)
            else:
                work.let(quantity, times(normal, held.dot(axis)))


def record_vertical_check(applied: Applied) -> None:
    with applied.work.only(FULL):
        _show_vertical_sum(applied)


def _show_vertical_sum(applied: Applied) -> None:
    work, structure = applied.work, applied.structure
    load = applied.force(UP, structure.members, structure.places)
    upward = [work[reaction] for reaction in reactions_of(structure) if reaction.name == "V"]
    if len(upward) > 1 and any(reaction.value != 0 for reaction in upward):
        work.show("ΣV", add_up([*upward, load]), FORCE, reason="Check")


def record_horizontal_check(applied: Applied) -> None:
    """Each column's shear came from its own end moments, so their sum tests those moments."""
    if forces := _horizontal_forces(applied):
        applied.work.step("Check, and values for the diagrams", key=DIAGRAMS_STEP)
        applied.work.show("ΣH", add_up(forces), FORCE, reason="Check")


def record_balance_check(applied: Applied) -> None:
    """The line that ends the reactions in an exam."""
    if forces := _horizontal_forces(applied):
        applied.work.show("ΣH", add_up(forces), FORCE, reason="Check")
    else:
        _show_vertical_sum(applied)


def _horizontal_forces(applied: Applied) -> list[Term]:
    """The reactions and loads of a frame that stands on columns and can sway. For any other, none."""
    work, structure = applied.work, applied.structure
    reactions = [reaction for reaction in reactions_of(structure) if reaction.name == "H"]
    loads = terms_of(applied.force(RIGHT, structure.members, structure.places))
    are_feet = all(_is_a_column_foot(structure, str(reaction.joint)) for reaction in reactions)
    if len(reactions) < 2 or not are_feet:
        return []
    is_pushed = any(load.value != 0 for load in loads)
    if is_pushed or (any(work[each].value != 0 for each in reactions) and not mirror_images(structure)):
        return [plain(force) for force in (*(work[reaction] for reaction in reactions), *loads)]
    return []


def _is_a_column_foot(structure: Structure, joint: str) -> bool:
    return all(structure.member(end).chord.x == 0 for end in structure.ends_at[joint])


class JointForces:
    """The unknowns are the reactions and each member's tension, which has two values if loads act along it."""

    def __init__(self, applied: Applied) -> None:
        self.applied = applied
        self.work = applied.work
        self.structure = applied.structure
        self.flat = only_bends(self.structure)
        self.tension: dict[End, Unknown] = {}
        if not self.flat:
            for member in self.structure.members:
                first, second = member.ends
                self.tension[first] = unknown(of_end("F", first))
                self.tension[second] = unknown(of_end("F", second)) if applied.along(member) else self.tension[first]
        self.reactions = {
            (support.joint, held): reaction_unknown(support, held)
            for support in self.structure.supports
            for held in support.holds
            if not (self.flat and held == RIGHT)
        }
        self.unknowns = list(dict.fromkeys([*self.reactions.values(), *self.tension.values()]))

    def still_unknown(self) -> list[Unknown]:
        return [size for size in self.unknowns if size.target not in self.work]

    def record(self) -> None:
        work, structure = self.work, self.structure
        follows_shears = bool(work.steps) and work.is_in_step(SHEARS_STEP)
        if follows_shears and not self.flat:
            self._record_column_loads()
        needs_reactions = any(reaction not in work for reaction in reactions_of(structure))
        if needs_reactions or self.still_unknown():
            with work.together():
                if not (follows_shears and self.flat):
                    self._start_step(needs_reactions)
                conditions = self.conditions()
                solve_in_turn(work, conditions, self.unknowns)
                if self.still_unknown():
                    self.share_by_stiffness(conditions)
        self.complete()
        if needs_reactions or follows_shears:
            with work.only(FULL):
                say_if_it_rolls(work, structure)
                if needs_reactions:
                    record_vertical_check(self.applied)
                record_reaction_figure(work, structure)

    def _record_column_loads(self) -> None:
        """The reaction under a column carries the end shears of the beams at its top."""
        structure = self.structure
        for (joint, held), reaction in self.reactions.items():
            foot, *others = structure.ends_at[joint]
            column = structure.member(foot)
            if others or held != UP or column.chord.x != 0 or reaction.target in self.work:
                continue
            beams = [end for end in structure.ends_at[foot.far] if end != foot.opposite]
            is_level = all(structure.member(end).chord.y == 0 and not structure.member(end).is_bar for end in beams)
            if is_level and foot.far not in structure.support_at:
                shears = add_up(self.work[shear_name(structure, end)] for end in beams)
                load = self.applied.force(DOWN, [column], [joint, foot.far])
                self.work.let(reaction.target, shears + load, reason=f"Column {column.name}, $ΣV = 0$")

    def _start_step(self, needs_reactions: bool) -> None:
        if self.flat:
            self.work.step("Reactions", "Each support carries the end shears beside it, and any load placed on it.")
            return
        title = "Axial forces and reactions" if needs_reactions else "Axial forces"
        if all(tension.target in self.work for tension in self.tension.values()):
            title = "Reactions"
        self.work.step(title, "Apply $ΣH = 0$ and $ΣV = 0$ at each joint. The axial force $F$ is positive in tension.")
        if not all(member.is_bar for member in self.structure.members):
            self.work.explain("An end shear acts on the joint opposite to the way that it acts on the member.")

    def conditions(self) -> list[Condition]:
        found = [
            Condition(self.tension[end], reason="Released")
            for end, action in self.structure.releases
            if action == "axial" and end in self.tension
        ]
        axes = force_axes(self.structure)
        for body in map(self.free_joint, self.structure.places):
            found += [body.resolving(axis) for axis in axes]
        for member in self.structure.members:
            first, second = (self.tension.get(end) for end in member.ends)
            if first and second and first is not second:
                pull = add_up(shape.force for shape in self.applied.along(member))
                found.append(Condition(second - first + pull, reason=f"Along {member.name}"))
        return found

    def free_joint(self, joint: str) -> FreeBody:
        """Without its end moments, so it is for resolving only."""
        structure = self.structure
        place = structure.places[joint]
        forces = [Resultant(size, held, place) for (at, held), size in self.reactions.items() if at == joint]
        for end in structure.ends_at[joint]:
            member = structure.member(end)
            if not member.is_bar:
                shear = self.work[shear_name(structure, end)]
                forces.append(Resultant(shear, -shear_direction(structure, member), place))
            if end in self.tension:
                forces.append(Resultant(self.tension[end], member.toward(end), place))
        return FreeBody([*forces, *self.applied.resultants(joints=[joint])], f"Joint {joint}")

    def share_by_stiffness(self, conditions: list[Condition]) -> None:
        """Where members are held at both ends, their changes of length must also fit between the supports."""
        structure = self.structure
        symbols = [size.value for size in self.still_unknown()]
        rows = [linear_parts(condition.balance.value, symbols)[0] for condition in conditions]
        elastic = [self.tension[member.ends[0]] for member in structure.members if member.AE is not None]
        elastic += [size for (joint, _), size in self.reactions.items() if structure.support_at[joint].k is not None]
        unstressed = [{size.value: ONE} for size in elastic if size.value in symbols]
        # Sets of forces that balance by themselves: those in inextensible members alone, and then all of them.
        stiff = solve_linear([(row, ZERO) for row in rows + unstressed], symbols).free.values()
        every = solve_linear([(row, ZERO) for row in rows], symbols).free.values() if unstressed else []
        advice = (
            "These members are held at both ends, so equilibrium alone does not give their axial forces. "
            "For compatibility, their changes of length must fit between the supports."
        )
        if stiff:
            advice += " Inextensible members are taken to have the same, very large, $AE$."
        self.work.say(advice)
        fits = [self.fit(state, equal_rigidity=False) for state in every]
        fits += [self.fit(state, equal_rigidity=True) for state in stiff]
        solve_in_turn(self.work, conditions + fits, self.unknowns)

    def fit(self, state: dict[Expr, Expr], equal_rigidity: bool) -> Condition:
        """Virtual work with a set of forces that balances by itself."""
        structure = self.structure
        first = next(state[size.value] for size in self.tension.values() if size.value in state)
        parts = []
        for member in structure.members:
            tension = self.tension[member.ends[0]]
            if share := state.get(tension.value):
                stretch = pulled_length(self.applied, member, tension)
                if not equal_rigidity:
                    elastic = NOTHING if member.AE is None else stretch / member.AE
                    stretch = elastic + structure.free_stretch(member)
                parts.append(times(stretch, tidy(share / first)))
        for (joint, held), reaction in self.reactions.items():
            if not equal_rigidity and (share := state.get(reaction.value)):
                k = structure.support_at[joint].k
                elastic = NOTHING if k is None else reaction / k
                give = elastic - held.dot(structure.settlement_at(joint))
                parts.append(times(give, tidy(share / first)))
        return Condition(add_up(parts), reason="Compatibility")

    def complete(self) -> None:
        """Name whatever follows at once: components, support moments, and what is plainly zero."""
        work, structure = self.work, self.structure
        record_support_components(work, structure)
        for support in structure.supports:
            if of_joint("M", support.joint) not in work:
                record_support_moment(self.applied, support)
        for end in (end for member in structure.members for end in member.ends if of_end("F", end) not in work):
            if self.flat:
                work.let(of_end("F", end), 0, reason="No force acts along the beam", when_used=True)
            else:
                work.let(of_end("F", end), work[of_end("F", end.opposite)], when_used=True)


def record_support_moment(applied: Applied, support: Support) -> None:
    work, joint = applied.work, support.joint
    if support.resists_rotation:
        held = add_up(work[of_end("M", end)] for end in applied.structure.rigid_ends_at(joint))
        moment = held - applied.couples(joints=[joint])
        work.let(of_joint("M", joint), moment, reason=f"Support {joint}")
    else:
        work.let(of_joint("M", joint), 0, reason="The support is free to rotate", when_used=True)


def pulled_length(applied: Applied, member: Member, first_tension: Term) -> Term:
    """The integral of the tension along a member: its stretch, times AE."""
    reliefs = (-shape.force * term(member.length - shape.centroid) for shape in applied.along(member))
    return positives_first(add_up([first_tension * member.length, *reliefs]))


def reaction_unknown(support: Support, held: Vector) -> Unknown:
    if held in (RIGHT, UP):
        return unknown(of_joint("H" if held == RIGHT else "V", support.joint))
    return unknown(f"R_{support.joint}_normal", FORCE, symbol=f"R_{support.joint}")
