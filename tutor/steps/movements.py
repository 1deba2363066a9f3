"""Slopes and deflections, by integrating M/EI along the members.

From the first joint A of a member to its second joint B, with sagging moments and clockwise slopes positive:

    θ_B = θ_A − ∫M dx/EI        δ_B = δ_A + θ_A L − ∫M (L − x) dx/EI

These, the members' changes of length and the supports are solved in turn for the movements that are asked for.
"""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

from sympy import Expr

from tutor.algebra.exact import ZERO, X
from tutor.algebra.tapers import Unbounded, unbounded
from tutor.mechanics.thin_ends import is_thin_at, thin_members
from tutor.model.geometry import DOWN, RIGHT, UP, Vector
from tutor.model.quantities import Quantity, of_end, of_joint
from tutor.model.structure import End, Member, Support
from tutor.model.units import DEFLECTION, ROTATION, Dimension
from tutor.notation.names import symbol_markup
from tutor.steps.internal_forces import InternalForces
from tutor.steps.joint_forces import only_bends, pulled_length
from tutor.steps.profiles import Profile, Stretch
from tutor.steps.sums import times
from tutor.working.equations import Condition, solve_in_turn
from tutor.working.recorder import Unknown, unknown
from tutor.working.terms import NOTHING, Bracket, Operand, Term, Value, add_up, integrate, named, plain, term, x

RESULTS_STEP = "results"  # The key of a step that any value asked for may be added to.
_BY_BENDING = (
    "Use the moment-area theorems. The change of slope along a member is the area of its $M/EI$ diagram. "
    "The deviation $t$ of one end from the tangent at the other is the moment of that area."
)
_BY_STRETCHING = "The extension of a bar is the relative displacement of its ends, along the bar."


class Movements:
    """Needs the forces in every member. Movements that the method has already named count as known."""

    def __init__(self, forces: InternalForces) -> None:
        self.forces = forces
        self.work = forces.work
        self.structure = forces.structure
        self.unknowns: dict[str, Unknown] = {}
        self._profiles: dict[tuple[str, str], Profile] = {}
        self.work.step("Slopes and deflections", _BY_BENDING if forces.bending else _BY_STRETCHING, key=RESULTS_STEP)

    def find(self, quantity: Quantity) -> Value:
        """A joint's movement, or the rotation of a member's end."""
        if quantity not in self.work:
            formula = self.solved(self._formula(quantity))
            if quantity not in self.work:
                is_held = formula.value == 0 and not formula.inputs
                self.work.let(quantity, formula, reason="At a support" if is_held else "")
        return self.work[quantity]

    def _formula(self, quantity: Quantity) -> Term:
        structure = self.structure
        if quantity.name != "theta":
            return self.shift(str(quantity.joint), DOWN if quantity.name == "dv" else RIGHT)
        joint = quantity.joint or ""
        end = quantity.end or (structure.rigid_ends_at(joint) or structure.ends_at[joint])[0]
        member = structure.member(end)
        if not member.is_bar:
            return self.turn(end)
        first, second = member.ends
        return (self.end_shift(second, member.across) - self.end_shift(first, member.across)) / member.length

    def solved(self, formula: Term) -> Term:
        conditions = self._conditions
        needed = [movement for movement in self.unknowns.values() if movement.value in formula.value.free_symbols]
        solve_in_turn(self.work, conditions, list(self.unknowns.values()), needed)
        if thin_members(self.structure) and any(movement.target not in self.work for movement in needed):
            raise unbounded()
        return formula.where({movement.value: self.work[movement.target] for movement in needed})

    def _unknown(self, quantity: Quantity) -> Term:
        return self.work.get(quantity) or self.unknowns.setdefault(quantity.key, unknown(quantity))

    def shift(self, joint: str, axis: Vector) -> Term:
        """A joint's movement down or to the right."""
        quantity = of_joint("dv" if axis == DOWN else "dh", joint)
        support = self.structure.support_at.get(joint)
        if axis == RIGHT and only_bends(self.structure):
            return NOTHING
        if support is None or (UP if axis == DOWN else RIGHT) not in support.holds:
            return self._unknown(quantity)
        settlement = term(self.structure.settlement_at(joint).dot(axis))
        if support.k is None:
            return settlement
        if quantity not in self.work:
            sinking = self.work[of_joint("V", joint)] / named("k", support.k) + settlement
            self.work.let(quantity, sinking, reason="The spring", when_used=True)
        return self.work[quantity]

    def end_shift(self, end: End, direction: Vector) -> Term:
        parts = [times(self.shift(end.near, axis), share) for axis in (DOWN, RIGHT) if (share := axis.dot(direction))]
        member = self.structure.member(end)
        for action, way in (("shear", member.across), ("axial", member.along)):
            if self.structure.is_released(end, action) and (share := way.dot(direction)):
                name = f"slip_{action}_{end}"
                slip = self.unknowns.setdefault(name, unknown(name, DEFLECTION, f"s_{action[0]}{end}"))
                parts.append(times(slip, share))
        return add_up(parts)

    def turn(self, end: End) -> Term:
        joint = end.near
        support = self.structure.support_at.get(joint)
        if self.structure.is_released(end):
            return self._unknown(of_end("theta", end))
        if support and support.holds_rotation:
            return term(self.structure.rotation_at(joint))
        return self._unknown(of_joint("theta", joint))

    @cached_property
    def _conditions(self) -> list[Condition]:
        found: list[Condition] = []
        for support in self.structure.supports:
            found += self._support_conditions(support)
        for member in self.structure.members:
            found += self._member_conditions(member)
        return found

    def _support_conditions(self, support: Support) -> Iterator[Condition]:
        """Those of a sloping roller and of a rotational spring. `shift` and `turn` allow for any other."""
        work, structure = self.work, self.structure
        joint = support.joint
        held = support.holds[0]
        if held not in (UP, RIGHT):
            movement = add_up(times(self.shift(joint, axis), axis.dot(held)) for axis in (DOWN, RIGHT))
            push = work[of_joint("H", joint)] * held.x + work[of_joint("V", joint)] * held.y
            give = NOTHING if support.k is None else push / support.k
            yield Condition(movement + give, structure.settlement_at(joint).dot(held), f"Support {joint}")
        if support.rotational_k is not None and structure.rigid_ends_at(joint):
            spring = structure.rotation_at(joint) - work[of_joint("M", joint)] / named("k", support.rotational_k)
            yield Condition(self.turn(structure.rigid_ends_at(joint)[0]), spring, f"The spring at {joint}")

    def _member_conditions(self, member: Member) -> list[Condition]:
        first, second = member.ends
        along = [self.end_shift(end, member.along) for end in member.ends]
        found = [Condition(along[1], along[0] + self._stretch(member), f"Length of {member.name}")]
        if member.is_bar:
            return found
        across = [self.end_shift(end, member.across) for end in member.ends]
        try:
            area = self._area(member)
        except Unbounded:
            return [*found, self._towards_thin_end(member, across)]
        offset = self._offset(member)
        tangent = across[0] + self.turn(first) * member.length
        return [
            *found,
            Condition(across[1], tangent - offset, f"Deflection along {member.name}"),
            Condition(self.turn(second), self.turn(first) - area, f"Slope along {member.name}"),
        ]

    def _towards_thin_end(self, member: Member, across: list[Term]) -> Condition:
        """The slope is infinite where EI falls to nothing, but the moment of M/EI about that end may be finite."""
        first, second = member.ends
        if is_thin_at(member, member.length):
            tangent = across[0] + self.turn(first) * member.length
            return Condition(across[1], tangent - self._offset(member), f"Deflection along {member.name}")
        formula = self.curvature_integral(member, member.length, x)
        offset = self._when_used(f"t_{first}", formula, DEFLECTION, f"Moment of $M/EI$ about {member.start.name}")
        tangent = across[1] - self.turn(second) * member.length
        return Condition(across[0], tangent - offset, f"Deflection along {member.name}")

    def _stretch(self, member: Member) -> Term:
        parts: list[Operand] = [self.structure.free_stretch(member)]
        if member.AE is not None:
            tension = self.work[of_end("F", member.ends[0])]
            parts.insert(0, pulled_length(self.forces.applied, member, tension) / named("AE", member.AE))
        return self._when_used(f"e_{member.name}", add_up(parts), DEFLECTION, f"Extension of {member.name}")

    def _area(self, member: Member) -> Term:
        formula = self.curvature_integral(member, member.length, None)
        return self._when_used(f"A_{member.name}", formula, ROTATION, f"Area of $M/EI$ on {member.name}")

    def _offset(self, member: Member) -> Term:
        formula = self.curvature_integral(member, member.length, term(member.length) - x)
        return self._when_used(f"t_{member.ends[1]}", formula, DEFLECTION, f"Moment of $M/EI$ about {member.end.name}")

    def _when_used(self, symbol: str, formula: Term, dimension: Dimension, reason: str) -> Term:
        if formula.value == 0:
            return NOTHING
        label = symbol_markup(symbol)
        return self.work.let(f"deformation_{symbol}", formula, dimension, label=label, reason=reason, when_used=True)

    def curvature_integral(self, member: Member, reach: Expr, lever: Term | None) -> Term:
        """The area of M/EI from the first joint as far as `reach`, or its moment."""
        ordering = self.structure.ordering
        profile = self.forces.profile("BM", member)
        last = profile.curve.pieces.index(profile.curve.piece_at(reach, left=True))
        arm = term(1) if lever is None else Bracket((lever,))
        rigidity = named("EI", member.EI or ZERO)
        integrals = []
        for index, stretch in enumerate(profile.stretches[: last + 1]):
            if member.EI is not None and stretch.equation.value != 0 and ordering.less(ZERO, reach):
                moment = named("M", stretch.equation) * arm
                end = reach if index == last else stretch.end
                integrals.append(integrate(moment / rigidity if member.is_tapered else moment, stretch.start, end))
        whole = add_up(integrals)
        if integrals and not member.is_tapered:
            whole = 1 / rigidity * whole
        if (curvature := self.structure.free_curvature(member)) != 0:
            whole += integrate(named("κ_T", curvature) * arm, 0, reach)
        return whole

    def within(self, name: str, member: Member, place: Expr) -> Term:
        """The slope or a movement at a place inside a member."""
        first = member.ends[0]
        direction = DOWN if name == "dv" else RIGHT
        if member.is_bar:
            return self.profile(name, member).formula_at(term(place))
        rotation = self.solved(self.turn(first))
        if name == "theta":
            return rotation - self.curvature_integral(member, place, None)
        if self._stretches_that_way(member, direction):
            return self.profile(name, member).formula_at(term(place))
        bend = rotation * place - self.curvature_integral(member, place, term(place) - x)
        return self.solved(self.end_shift(first, direction)) + times(bend, member.across.dot(direction))

    def _stretches_that_way(self, member: Member, direction: Vector) -> bool:
        stretches = member.AE is not None or self.structure.free_stretch(member) != 0
        return stretches and member.along.dot(direction) != 0

    def profile(self, name: str, member: Member) -> Profile:
        """The equations of slope or movement: each stretch starts from where the last one ended."""
        if (name, member.name) in self._profiles:
            return self._profiles[name, member.name]
        if name == "theta":
            value = self.solved(self._formula(of_end("theta", member.ends[0])))
            rates = self._curvatures(member)
        else:
            direction = DOWN if name == "dv" else RIGHT
            value = self.solved(self.end_shift(member.ends[0], direction))
            rates = self._rates(member, direction)
        profile = Profile(self.work, name, member)
        for start, end, rate in rates:
            change = NOTHING if rate.value == 0 else integrate(rate, start, x)
            equation = profile.extend(start, end, value + change)
            value = plain(plain(equation).where({X: term(end)}))
        self._profiles[name, member.name] = profile
        return profile

    def _curvatures(self, member: Member) -> list[tuple[Expr, Expr, Term]]:
        def rate(stretch: Stretch) -> Term:
            bending = NOTHING if member.EI is None else named("M", stretch.equation) / named("EI", member.EI)
            return -(bending + self.structure.free_curvature(member))

        return [(stretch.start, stretch.end, rate(stretch)) for stretch in self.forces.profile("BM", member).stretches]

    def _rates(self, member: Member, direction: Vector) -> list[tuple[Expr, Expr, Term]]:
        """How fast the movement in one direction grows along the member: by its slope, and by its strain."""
        slopes = self.profile("theta", member)
        tensions = self.forces.profile("AF", member) if self._stretches_that_way(member, direction) else None
        stretches = slopes.stretches + tensions.stretches if tensions else slopes.stretches
        places = self.structure.ordering.sorted([ZERO, *(stretch.end for stretch in stretches)])
        rates = []
        for start, end in pairwise(places):
            rate = times(named("θ", slopes.stretch_at(start).equation), member.across.dot(direction))
            if tensions:
                tension = named("F", tensions.stretch_at(start).equation)
                elastic = NOTHING if member.AE is None else tension / named("AE", member.AE)
                strain = elastic + self.structure.free_stretch(member) / member.length
                rate += times(strain, member.along.dot(direction))
            rates.append((start, end, rate))
        return rates
