"""Axial forces and reactions, from the balance of each joint once the end shears are known."""

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, linear_parts, tidy
from tutor.algebra.linear import solve_linear
from tutor.mechanics.stability import rolls_freely
from tutor.model.geometry import RIGHT, UP, Vector
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import End, Member, Structure, Support
from tutor.model.units import FORCE
from tutor.sketch.free_bodies import with_reactions
from tutor.steps.applied import Applied, times
from tutor.steps.end_shears import positives_first, shear_direction, shear_name
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.recorder import Unknown, Working, unknown
from tutor.working.terms import NOTHING, Term, add_up, term


def reactions_of(structure: Structure) -> list[Quantity]:
    """Those that a question would ask for: a beam under vertical load has no horizontal ones worth naming."""
    found = []
    for support in structure.supports:
        names = ["V"] * any(held.y != 0 for held in support.holds)
        names += ["H"] * (any(held.x != 0 for held in support.holds) and not only_bends(structure))
        found += [of_joint(name, support.joint) for name in names + ["M"] * support.resists_rotation]
    return found


def only_bends(structure: Structure) -> bool:
    """A beam that nothing pushes, pulls or stretches along its length."""
    return (
        structure.kind == "beam"
        and all(held in (RIGHT, UP) for support in structure.supports for held in support.holds)
        and all(getattr(load, "direction", UP).x == 0 for load in structure.loads)
        and all(structure.free_stretch(member) == 0 for member in structure.members)
    )


def record_reaction_figure(work: Working, structure: Structure) -> None:
    values = {each.key: work[each].value for each in reactions_of(structure)}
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
    work, structure = applied.work, applied.structure
    load = applied.force(UP, structure.members, structure.places)
    reactions = [work[each] for each in reactions_of(structure) if each.name == "V"]
    if len(reactions) > 1 and any(each.value != 0 for each in reactions):
        work.show("ΣV", add_up([*reactions, load]), FORCE, reason="Check, on the whole")


class JointForces:
    def __init__(self, applied: Applied) -> None:
        self.applied, self.work, self.structure = applied, applied.work, applied.structure
        self.flat = only_bends(self.structure)
        self.tension: dict[End, Unknown] = {}
        for member in () if self.flat else self.structure.members:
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

    def record(self) -> None:
        work, structure = self.work, self.structure
        fresh = [each for each in reactions_of(structure) if each not in work]
        if fresh or any(each.target not in work for each in self.unknowns):
            if self.flat:
                work.step("Reactions", "Each support carries the end shears beside it, and any load placed on it.")
            else:
                work.step(
                    "Axial forces and reactions" if fresh else "Axial forces",
                    "Balance each joint. A member "
                    "presses on it with its end shear reversed, and pulls on it with its tension $F$.",
                )
            if rolls_freely(structure):
                work.say("Nothing stops this beam from rolling sideways, but no load acts that way.")
            conditions = self.conditions()
            solve_in_turn(work, conditions, self.unknowns)
            if any(each.target not in work for each in self.unknowns):
                self.share_by_stiffness(conditions)
        self.complete()
        if fresh:
            record_vertical_check(self.applied)
            record_reaction_figure(work, structure)

    def conditions(self) -> list[Condition]:
        found = [
            Condition(self.tension[end], reason="Released")
            for end, action in self.structure.releases
            if action == "axial" and end in self.tension
        ]
        for joint in self.structure.places:
            for axis, letter in ((UP, "V"), (RIGHT, "H"))[: 1 if self.flat else 2]:
                found.append(Condition(self.balance(joint, axis), reason=f"Joint {joint}, $Σ{letter} = 0$"))
        for member in self.structure.members:
            first, second = (self.tension.get(end) for end in member.ends)
            if first and second and first is not second:
                pull = add_up(shape.force for shape in self.applied.along(member))
                found.append(Condition(second - first + pull, reason=f"Along {member.name}"))
        return found

    def balance(self, joint: str, axis: Vector) -> Term:
        structure = self.structure
        forces: list[tuple[Term, Vector]] = [(r, held) for (at, held), r in self.reactions.items() if at == joint]
        for end in structure.ends_at[joint]:
            member = structure.member(end)
            if not member.is_bar:
                forces.append((self.work[shear_name(structure, end)], -shear_direction(structure, member)))
            if end in self.tension:
                forces.append((self.tension[end], member.toward(end)))
        shares = (times(force, share) for force, way in forces if (share := way.dot(axis)) != 0)
        return add_up([*shares, self.applied.force(axis, joints=[joint])])

    def share_by_stiffness(self, conditions: list[Condition]) -> None:
        """Where members are held at both ends, their changes of length must also fit between the supports."""
        open_ = [each for each in self.unknowns if each.target not in self.work]
        rows = [linear_parts(c.balance.value, [each.value for each in open_])[0] for c in conditions]
        elastic = [self.tension[m.ends[0]] for m in self.structure.members if m.AE is not None]
        elastic += [r for (joint, _), r in self.reactions.items() if self.structure.support_at[joint].k is not None]
        still = [{each.value: ONE} for each in elastic if each in open_]
        symbols = [each.value for each in open_]
        stiff = solve_linear([(row, ZERO) for row in rows + still], symbols).free.values()
        every = solve_linear([(row, ZERO) for row in rows], symbols).free.values() if still else []
        self.work.say(
            "Equilibrium alone cannot share the axial force between supports that hold both ends of a line "
            "of members. Their changes of length must also fit between those supports."
            + " Inextensible members are taken to have the same, very large, $AE$."
            * bool(stiff)
        )
        fits = [self.fit(state, False) for state in every] + [self.fit(state, True) for state in stiff]
        solve_in_turn(self.work, conditions + fits, self.unknowns)

    def fit(self, state: dict[Expr, Expr], equal_rigidity: bool) -> Condition:
        """Virtual work with a set of forces that balances by itself."""
        structure, parts = self.structure, []
        first = next(state[t.value] for t in self.tension.values() if t.value in state)
        for member in structure.members:
            if share := state.get(self.tension[member.ends[0]].value):
                stretch = pulled_length(self.applied, member, self.tension[member.ends[0]])
                if not equal_rigidity:
                    stretch = (NOTHING if member.AE is None else stretch / member.AE) + structure.free_stretch(member)
                parts.append(times(stretch, tidy(share / first)))
        for (joint, held), reaction in () if equal_rigidity else self.reactions.items():
            if share := state.get(reaction.value):
                k = structure.support_at[joint].k
                give = (NOTHING if k is None else reaction / k) - held.dot(structure.settlement_at(joint))
                parts.append(times(give, tidy(share / first)))
        return Condition(add_up(parts), reason="The lengths fit")

    def complete(self) -> None:
        """Name whatever follows at once: components, support moments, and what is plainly zero."""
        work, structure = self.work, self.structure
        record_support_components(work, structure)
        for support in structure.supports:
            joint = support.joint
            if of_joint("M", joint) not in work:
                held = [work[of_end("M", end)] for end in structure.rigid_ends_at(joint)]
                moment = add_up(held) - self.applied.couples(joints=[joint]) if support.resists_rotation else NOTHING
                why = f"Joint {joint}, $ΣM = 0$" if support.resists_rotation else "The support turns freely"
                work.let(of_joint("M", joint), moment, reason=why, when_used=not support.resists_rotation)
        for end in (end for member in structure.members for end in member.ends if of_end("F", end) not in work):
            if self.flat:
                work.let(of_end("F", end), 0, reason="No force acts along the beam", when_used=True)
            else:
                work.let(of_end("F", end), work[of_end("F", end.opposite)], when_used=True)


def pulled_length(applied: Applied, member: Member, first_tension: Term) -> Term:
    """The integral of the tension along a member: its stretch, times AE."""
    reliefs = (-shape.force * term(member.length - shape.centroid) for shape in applied.along(member))
    return positives_first(add_up([first_tension * member.length, *reliefs]))


def reaction_unknown(support: Support, held: Vector) -> Unknown:
    if held in (RIGHT, UP):
        return unknown(of_joint("H" if held == RIGHT else "V", support.joint))
    return unknown(f"R_{support.joint}_normal", FORCE, symbol=f"R_{support.joint}")
