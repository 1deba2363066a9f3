"""A cable, hung as the moment diagram of its simple beam; or, under its own weight, as two exponentials."""

from dataclasses import dataclass, replace
from functools import cached_property, partial

from sympy import Expr, exp, log, sqrt

from tutor.algebra.curves import Curve, Piece, Spot
from tutor.algebra.exact import ZERO, X, approximate, square_root, tidy
from tutor.algebra.functions import Formula
from tutor.algebra.polynomials import Polynomial
from tutor.algebra.roots import real_roots
from tutor.errors import ProblemError
from tutor.kinds.cable.hanging import Hanging
from tutor.kinds.cable.model import Cable, Setting
from tutor.kinds.cable.numerical import catenary_parameter, pull_for_length
from tutor.mechanics.audits.balance import fault_in_span_loads
from tutor.mechanics.single_spans import Loading, polynomials
from tutor.model.loads import PointLoad
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.model.units import LENGTH
from tutor.sampling.sampler import Sampler
from tutor.working.checking import Reference
from tutor.working.surveys import along_diagrams

_GREATEST_DIP = Quantity("max", LENGTH, of=Quantity("dip", LENGTH))


@dataclass(frozen=True)
class _Catenary(Hanging):
    weight: Expr
    lowest_at: Expr

    def length(self) -> Expr:
        """The supports carry its whole weight."""
        slopes = self.dips.derivative()
        return tidy(self.pull * (slopes.at(ZERO) - slopes.at(self.cable.span)) / self.weight)

    def spots(self, name: str) -> list[Spot]:
        span = self.cable.span
        ordering = self.cable.ordering
        inside = ordering.less(ZERO, self.lowest_at) and ordering.less(self.lowest_at, span)
        places = [ZERO, self.lowest_at, span] if inside else [ZERO, span]
        return [Spot(x, self.dips.at(x) if name == "dip" else self.dips.derivative().at(x) ** 2) for x in places]


def _catenary(cable: Cable) -> Hanging:
    """The height is (c/2)(k e^(x/c) + e^(−x/c)/k) and a constant, with k set by the level of B."""
    c = catenary_parameter(cable)
    span = cable.span
    growth = exp(span / c)
    lift = cable.level_B / c
    k = exp(-span / (2 * c))
    if not cable.is_level:
        k = approximate((lift + sqrt(lift**2 + (growth - 1) ** 2 / growth)) / (growth - 1))
    dip = c * (k + 1 / k - k * exp(X / c) - exp(-X / c) / k) / 2
    dips = Curve((Piece(ZERO, span, Formula(dip)),), cable.ordering)
    lowest = tidy(span / 2 if cable.is_level else -c * log(k))
    return _Catenary(cable, tidy(c * cable.self_weight), dips, cable.self_weight, lowest)


def hang(cable: Cable) -> Hanging:
    if cable.self_weight is not None:
        return _catenary(cable)
    loading = Loading(cable)
    beam = loading.moment.plus(Polynomial.of(ZERO, -loading.about_B / cable.span))
    chord = Polynomial.of(ZERO, cable.level_B / cable.span)
    pull = _pull(cable, beam, chord)
    return Hanging(cable, pull, beam.scaled(1 / pull).plus(chord.scaled(tidy(-1))))


def _pull(cable: Cable, beam: Curve, chord: Polynomial) -> Expr:
    setting = cable.setting
    ordering = cable.ordering
    shear = beam.derivative()
    if setting.kind == "H":
        return setting.value
    if setting.kind == "length":
        load = cable.loads[0]
        if len(cable.loads) > 1 or not isinstance(load, PointLoad):
            return pull_for_length(cable, shear)
        return tidy(beam.at(load.at) / (_dip_on_ellipse(cable, load.at) + chord(load.at)))
    if setting.kind == "lowest_at":
        if shear.at(setting.value) != shear.at(setting.value, left=True):
            raise ProblemError("The cable can be lowest under that load at many dips.", "Give 'dip' or 'H' instead.")
        pull = tidy(shear.at(setting.value) * cable.span / cable.level_B)
        if ordering.known_sign(pull) in (0, -1):
            raise ProblemError("These loads cannot make the cable lowest there.", "Check 'level_B' and 'lowest_at'.")
        return pull
    depth = chord + Polynomial.of(setting.value)
    places = [setting.at] if setting.at is not None else _possible_lowest_points(beam, depth)
    return max((tidy(beam.at(x) / depth(x)) for x in places), key=ordering.sample)


def _possible_lowest_points(beam: Curve, depth: Polynomial) -> list[Expr]:
    """The kinks, and the places where the cable could touch the given depth horizontally."""
    size = beam.ordering.sample
    places = []
    for start, end, moment in polynomials(beam):
        level = moment.derivative() * depth + (moment * depth.derivative()).scaled(tidy(-1))
        places += [end, *(x for x in real_roots(level, beam.ordering, end) if size(start) < size(x) < size(end))]
    return places


def _dip_on_ellipse(cable: Cable, at: Expr) -> Expr:
    """A lone load lies on the ellipse whose foci are the supports."""
    length = cable.setting.value
    level = cable.level_B
    to_A = Polynomial.of(length**2 + at**2 - (cable.span - at) ** 2 - level**2, -2 * level).scaled(1 / (2 * length))
    excess = to_A * to_A + Polynomial.of(-(at**2), ZERO, tidy(-1))
    constant, linear, square = excess.coefficients
    return tidy((linear + square_root(linear**2 - 4 * square * constant)) / (-2 * square))


@dataclass(frozen=True)
class CableResponse:
    cable: Cable
    hanging: Hanging

    @cached_property
    def warmed(self) -> Hanging:
        cable = self.cable
        growth = 1 + self.cable.alpha * self.cable.temperature
        weight = None if cable.self_weight is None else tidy(cable.self_weight / growth)
        return hang(replace(cable, setting=Setting("length", tidy(self.hanging.length() * growth)), self_weight=weight))

    def measure(self, quantity: Quantity) -> Expr | None:
        cable = self.cable
        before = self.hanging
        name = quantity.name
        if "_change" not in name:
            return before.measure(quantity)
        strain = cable.alpha * cable.temperature
        if name == "length_change":
            return tidy(before.length() * strain)
        if name == "H_change":
            return tidy(self.warmed.pull - before.pull)
        dip = before.extreme("dip", greatest=True).value
        if name == "dip_change":
            return tidy(self.warmed.extreme("dip", greatest=True).value - dip)
        # In the series, the excess of the length over the span goes as the square of the dip.
        growth = strain * cable.span / (2 * (before.measure(Quantity("length_approx")) - cable.span))
        return tidy(growth * (dip if name == "dip_change_approx" else -before.pull))


def reference(problem: Problem[Cable]) -> Reference:
    cable = problem.subject
    response = CableResponse(cable, hang(cable))
    setting = cable.setting

    def curves(inner: Quantity) -> list[Curve]:
        return [response.hanging.curve(inner.name)]

    along_cable = along_diagrams(curves)

    def fault(quantity: Quantity, value: Expr, sampler: Sampler) -> str | None:
        if quantity.name == "H" and setting.kind == "dip" and setting.at is None:  # H rests on where it is lowest.
            return along_cable(_GREATEST_DIP, setting.value, sampler)
        return along_cable(quantity, value, sampler)

    audit = partial(fault_in_span_loads, cable)
    return Reference("the slopes of a cable in equilibrium at every point", response.measure, fault, curves, audit)
