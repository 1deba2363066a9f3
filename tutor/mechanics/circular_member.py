"""One circular member, with the same basic forces as a straight one: they act on its chord.

It is slender, so that bending and stretching store their energy separately. x is the distance along the arc.
"""

from functools import cached_property

from sympy import Expr

from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ONE, ZERO, X, tidy, total, variable
from tutor.algebra.functions import function_of
from tutor.algebra.integration import integral, plain_logs
from tutor.errors import ProblemError
from tutor.mechanics.straight_member import Triple
from tutor.model.arc import Arc
from tutor.model.geometry import ORIGIN, Vector
from tutor.model.loads import Couple, PointLoad, SpanLoad, SpreadLoad
from tutor.model.structure import Member, Structure
from tutor.readonly import readonly

_ANGLE, _LOADED = variable("theta"), variable("phi")


@readonly
class _Step:
    """From this angle on, a force and a clockwise moment about the centre act behind the section."""

    angle: Expr
    force: Vector
    moment: Expr


@readonly
class CircularMember:
    structure: Structure
    member: Member
    arc: Arc

    def __post_init__(self) -> None:
        name, ends = self.member.name, self.member.ends
        if self.member.is_tapered:
            raise ProblemError(f"EI varies along the arc {name}.", "Divide it into arcs that each have one EI.")
        if any(end in ends and action != "moment" for end, action in self.structure.releases):
            raise ProblemError(f"The arc {name} can be released only in moment.", "Release the member next to it.")

    def _push(self, angle: Expr, force: Vector, couple: Expr = ZERO) -> _Step:
        return _Step(angle, force, tidy(couple + (self.arc.point(angle) - self.arc.centre).turning(force)))

    def _steps_of(self, load: SpanLoad) -> list[_Step]:
        arc = self.arc
        if isinstance(load, PointLoad):
            return [self._push(arc.angle_at(load.at), load.direction * load.size)]
        if isinstance(load, Couple):
            return [self._push(arc.angle_at(load.at), ORIGIN, load.size)]
        first, last = arc.angle_at(load.start), arc.angle_at(load.end)
        density = load.first * arc.radius
        if load.per_horizontal:
            density *= arc.tangent(_LOADED).x * self.structure.ordering.sign(arc.point(last).x - arc.point(first).x)
        arm = (arc.point(_LOADED) - arc.centre).turning(load.direction)
        return [
            _Step(
                angle,
                load.direction * integral(sign * density, _LOADED, angle, _ANGLE),
                integral(sign * density * arm, _LOADED, angle, _ANGLE),
            )
            for angle, sign in ((first, 1), (last, -1))
        ]

    @cached_property
    def _loads(self) -> list[_Step]:
        loads = self.structure.loads_on(self.member.name)
        return [
            step for load in loads if isinstance(load, PointLoad | SpreadLoad | Couple) for step in self._steps_of(load)
        ]

    def _moment(self, step: _Step) -> Expr:
        return tidy(step.moment - (self.arc.point(_ANGLE) - self.arc.centre).turning(step.force))

    def _tension(self, step: _Step) -> Expr:
        return -step.force.dot(self.arc.tangent(_ANGLE))

    def _at_far_end(self, value: Expr) -> Expr:
        return plain_logs(value.xreplace({_ANGLE: self.arc.sweep}))

    @cached_property
    def _shear_per_moment(self) -> Vector:
        chord = self.member.chord
        return chord.clockwise * (1 / chord.dot(chord))

    @cached_property
    def holding_forces(self) -> tuple[Vector, Vector]:
        """What the joints exert on each end to carry the loads, when the basic forces are zero."""
        load = sum((step.force for step in self._loads), ORIGIN)
        near = self._shear_per_moment * self._at_far_end(total(map(self._moment, self._loads)))
        return near, -near - Vector(self._at_far_end(load.x), self._at_far_end(load.y))

    @cached_property
    def _simple(self) -> list[_Step]:
        return [self._push(ZERO, self.holding_forces[0]), *self._loads] if self._loads else []

    def _basic(self, basic: Triple) -> _Step:
        force = self._shear_per_moment * (basic[1] + basic[2]) - self.member.chord * basic[0]
        return self._push(ZERO, force, basic[1])

    @cached_property
    def _units(self) -> list[_Step]:
        return [self._basic(basic) for basic in ((ONE, ZERO, ZERO), (ZERO, ONE, ZERO), (ZERO, ZERO, ONE))]

    def _onward(self, value: Expr, angle: Expr) -> Expr:
        return tidy(self.arc.radius * integral(value, _ANGLE, angle, self.arc.sweep))

    def flexibility(self, EI: Expr | None, AE: Expr | None) -> tuple[list[Triple], Triple]:
        """The deformations per basic force, and those from the loads. None stands for no deformation."""

        def work(unit: _Step, step: _Step) -> Expr:
            pairs = ((self._moment, EI), (self._tension, AE))
            return total(self._onward(f(unit) * f(step), step.angle) / k for f, k in pairs if k is not None)

        def deformations(steps: list[_Step]) -> Triple:
            stretch, near, far = (total(work(unit, step) for step in steps) for unit in self._units)
            return stretch, near, far

        return [deformations([unit]) for unit in self._units], deformations(self._simple)

    @cached_property
    def _free_strain(self) -> Expr:
        return tidy(self.structure.free_stretch(self.member) / self.member.length)

    @property
    def free_deformations(self) -> Triple:
        """From temperature and lack of fit."""
        curvature = self.structure.free_curvature(self.member)
        stretch, near, far = (
            self._onward(self._moment(unit) * curvature + self._tension(unit) * self._free_strain, ZERO)
            for unit in self._units
        )
        return stretch, near, far

    def _pieces(self, basic: Triple) -> list[tuple[Expr, Expr, _Step]]:
        """Between each two angles, all that acts behind the section."""
        steps, ordering, pieces = [self._basic(basic), *self._simple], self.structure.ordering, []
        angles = ordering.sorted([*(step.angle for step in steps), self.arc.sweep])
        for start, end in zip(angles, angles[1:], strict=False):
            behind = [step for step in steps if not ordering.less(start, step.angle)]
            force, moment = sum((step.force for step in behind), ORIGIN), total(step.moment for step in behind)
            pieces.append((start, end, _Step(start, force, moment)))
        return pieces

    def _curve(self, pieces: list[tuple[Expr, Expr, Expr]]) -> Curve:
        radius = self.arc.radius
        along = (
            Piece(tidy(start * radius), tidy(end * radius), function_of(value.xreplace({_ANGLE: X / radius})))
            for start, end, value in pieces
        )
        return Curve(tuple(along), self.structure.ordering)

    def _running(self, first: Expr, rates: list[tuple[Expr, Expr, Expr]]) -> list[tuple[Expr, Expr, Expr]]:
        pieces = []
        for start, end, rate in rates:
            pieces.append((start, end, tidy(first + self.arc.radius * integral(rate, _ANGLE, start, _ANGLE))))
            first = plain_logs(pieces[-1][2].xreplace({_ANGLE: end}))
        return pieces

    def moment(self, basic: Triple) -> Curve:
        return self._curve([(start, end, self._moment(step)) for start, end, step in self._pieces(basic)])

    def shear(self, basic: Triple) -> Curve:
        return self.moment(basic).derivative()

    def tension(self, basic: Triple) -> Curve:
        return self._curve([(start, end, self._tension(step)) for start, end, step in self._pieces(basic)])

    def _slopes(self, basic: Triple, first_rotation: Expr) -> list[tuple[Expr, Expr, Expr]]:
        softness, free = _inverse(self.member.EI), self.structure.free_curvature(self.member)
        rates = [(start, end, -self._moment(step) * softness - free) for start, end, step in self._pieces(basic)]
        return self._running(first_rotation, rates)

    def slope(self, basic: Triple, first_rotation: Expr) -> Curve:
        return self._curve(self._slopes(basic, first_rotation))

    def movement(self, basic: Triple, first_movement: Vector, first_rotation: Expr, direction: Vector) -> Curve:
        """How far each point moves in one direction."""
        tangent, rates = self.arc.tangent(_ANGLE), []
        for (start, end, step), (*_, slope) in zip(
            self._pieces(basic), self._slopes(basic, first_rotation), strict=True
        ):
            strain = self._tension(step) * _inverse(self.member.AE) + self._free_strain
            rates.append((start, end, slope * tangent.clockwise.dot(direction) + strain * tangent.dot(direction)))
        return self._curve(self._running(first_movement.dot(direction), rates))

    def strain_energy(self, basic: Triple) -> Expr:
        return total(
            integral(force(step) ** 2, _ANGLE, start, end) * self.arc.radius / (2 * rigidity)
            for start, end, step in self._pieces(basic)
            for force, rigidity in ((self._moment, self.member.EI), (self._tension, self.member.AE))
            if rigidity is not None
        )


def _inverse(rigidity: Expr | None) -> Expr:
    return ZERO if rigidity is None else 1 / rigidity
