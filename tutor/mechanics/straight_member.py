"""One straight member: how it deforms under its loads and its three basic forces.

The basic forces are the tension coefficient (tension at the far end, over the length) and the two clockwise
end moments. The deformations that go with them are stretch × length and the two end rotations from the chord.
"""

from functools import cached_property

from sympy import Expr

from tutor.algebra.arithmetic import difference, power, product, quotient
from tutor.algebra.curves import Curve, Piece
from tutor.algebra.exact import ONE, ZERO, tidy, total
from tutor.algebra.functions import function_of, multiply
from tutor.algebra.polynomials import Polynomial
from tutor.mechanics.span_loads import (
    LocalLoad,
    integrated,
    moment_from_left,
    resolved,
    resultants,
    spread_couples,
    transverse,
)
from tutor.model.geometry import Vector
from tutor.model.structure import Member, Structure
from tutor.readonly import readonly

Triple = tuple[Expr, Expr, Expr]


@readonly
class StraightMember:
    structure: Structure
    member: Member

    @cached_property
    def _across(self) -> list[LocalLoad]:
        return transverse(self.structure, self.member)

    @cached_property
    def _along(self) -> list[LocalLoad]:
        return list(resolved(self.structure, self.member, self.member.along))

    @cached_property
    def _free_shear(self) -> Expr:
        return tidy(quotient(-integrated(self._across, self.member.length, 0), self.member.length))

    def _simple_moment(self, loads: list[LocalLoad]) -> Curve:
        length = self.member.length
        reaction = Polynomial.of(ZERO, -resultants(loads, length)[1] / length)
        return moment_from_left(loads, length, self.structure.ordering).plus(reaction)

    def _simple_tension(self, loads: list[LocalLoad]) -> Curve:
        length = self.member.length
        passed = moment_from_left(loads, length, self.structure.ordering).derivative()
        return passed.plus(Polynomial.of(resultants(loads, length)[0]))

    @cached_property
    def _unit_moments(self) -> tuple[Polynomial, Polynomial]:
        return Polynomial.of(ONE, -1 / self.member.length), Polynomial.of(ZERO, -1 / self.member.length)

    @cached_property
    def holding_forces(self) -> tuple[Vector, Vector]:
        """What the joints exert on each end to carry the loads, when the basic forces are zero."""
        member = self.member
        load, pull = (resultants(loads, member.length)[0] for loads in (self._across, self._along))
        return member.across * -self._free_shear + member.along * -pull, member.across * (self._free_shear - load)

    @cached_property
    def end_rotations_times_EI(self) -> tuple[Expr, Expr]:
        """From its loads, if it is uniform and simply supported."""
        if not self._across:
            return ZERO, ZERO
        length = self.member.length
        area = self._free_shear * power(length, 2) / 2 + integrated(self._across, length, 1)
        about_far_end = self._free_shear * power(length, 3) / 6 + integrated(self._across, length, 2)
        near = quotient(about_far_end, length)
        return near, difference(near, area)

    def flexibility(self, EI: Expr | None, AE: Expr | None) -> tuple[list[Triple], Triple]:
        """The deformations per basic force, and those from the loads. None stands for no deformation."""
        length = self.member.length
        pull = resultants(self._along, length)[0] * length + integrated(self._along, length, 0) if self._along else ZERO
        stretch = (ZERO, ZERO) if AE is None else (power(length, 3) / AE, pull * length / AE)
        if EI is None:
            near = cross = far = first = second = ZERO
        elif self.member.is_tapered:
            weights = [multiply(unit, function_of(1 / EI)) for unit in self._unit_moments]
            # Load by load, so that it never matters which of two loads at symbolic places comes first.
            moments = [self._simple_moment([load]) for load in self._across]
            # Where EI falls to nothing, these may each be infinite though their sum is not.
            first, second = (total(each.times(weight).area(finite_part=True) for each in moments) for weight in weights)
            near, cross, far = (
                self._over_span(Piece(ZERO, length, multiply(weights[i], self._unit_moments[j])))
                for i, j in ((0, 0), (0, 1), (1, 1))
            )
        else:
            per_EI = EI**-1
            near = far = product(length / 3, per_EI)
            cross = product(length / -6, per_EI)
            first, second = (tidy(product(turn, per_EI)) for turn in self.end_rotations_times_EI)
        if self.member.shearing:  # A unit moment at either end causes a shear of −1/L.
            sliding = 1 / (self.member.shearing.rigidity * length)
            loaded = -self.shear((ZERO, ZERO, ZERO)).area() * sliding
            near, cross, far = near + sliding, cross + sliding, far + sliding
            first, second = first + loaded, second + loaded
        return [(stretch[0], ZERO, ZERO), (ZERO, near, cross), (ZERO, cross, far)], (stretch[1], first, second)

    def _over_span(self, piece: Piece) -> Expr:
        return Curve((piece,), self.structure.ordering).area(finite_part=True)

    @property
    def free_deformations(self) -> Triple:
        """From temperature and lack of fit."""
        length, curvature = self.member.length, self.structure.free_curvature(self.member)
        stretch = self.structure.free_stretch(self.member)
        if stretch is ZERO and curvature is ZERO:
            return ZERO, ZERO, ZERO
        return stretch * length, curvature * length / 2, -curvature * length / 2

    def moment(self, basic: Triple) -> Curve:
        near, far = self._unit_moments
        return self._simple_moment(self._across).plus(near.scaled(basic[1]) + far.scaled(basic[2]))

    def shear(self, basic: Triple) -> Curve:
        """A distributed couple adds to the slope of the moment, but not to the shear."""
        slope = self.moment(basic).derivative()
        if couples := spread_couples(self.structure, self.member):
            turning = moment_from_left(couples, self.member.length, self.structure.ordering)
            return slope.combined(turning.derivative().scaled(-ONE))
        return slope

    def tension(self, basic: Triple) -> Curve:
        return self._simple_tension(self._along).plus(Polynomial.of(basic[0] * self.member.length))

    def slope(self, basic: Triple, first_rotation: Expr) -> Curve:
        EI = self.member.EI
        softness = Polynomial() if EI is None else function_of(-1 / EI)
        bending = self.moment(basic).times(softness)
        curvature = bending.plus(Polynomial.of(-self.structure.free_curvature(self.member)))
        return curvature.running_integral(first_rotation, finite_part=True)

    def movement(self, basic: Triple, first_movement: Vector, first_rotation: Expr, direction: Vector) -> Curve:
        """How far each point moves in one direction."""
        member = self.member
        rate = self.slope(basic, first_rotation).scaled(member.across.dot(direction))
        if member.shearing:
            rate = rate.combined(self.shear(basic).scaled(member.across.dot(direction) / member.shearing.rigidity))
        if (share := member.along.dot(direction)) != 0:
            strain = self.tension(basic).scaled(ZERO if member.AE is None else share / member.AE)
            rate = rate.combined(
                strain.plus(Polynomial.of(share * self.structure.free_stretch(member) / member.length))
            )
        return rate.running_integral(first_movement.dot(direction), finite_part=True)

    def strain_energy(self, basic: Triple) -> Expr:
        energy = ZERO
        stores = [(self.moment(basic), self.member.EI), (self.tension(basic), self.member.AE)]
        if self.member.shearing:
            stores.append((self.shear(basic), self.member.shearing.rigidity))
        for force, rigidity in stores:
            if rigidity is not None:
                energy += force.map(lambda f: multiply(f, f)).times(function_of(1 / (2 * rigidity))).area()
        return tidy(energy)
