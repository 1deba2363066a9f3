"""A shaft by the stiffness method: the twists of its joints first, and everything else from them."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache

from sympy import Expr, Rational, pi

from tutor.algebra.arithmetic import power
from tutor.algebra.exact import ONE, ZERO, X, linear_parts, square_root, tidy, total, variable
from tutor.algebra.integration import integral
from tutor.algebra.linear import solve_linear
from tutor.kinds.elasticity import or_symbol
from tutor.kinds.shaft.model import Segment, Shaft, Torque
from tutor.kinds.shaft.quantities import DIAMETERS, OF_THE_DESIGN, in_segment, maximum
from tutor.model.problem import Problem
from tutor.model.quantities import Quantity
from tutor.working.checking import Reference


def reference(problem: Problem[Shaft]) -> Reference:
    shaft, ordering = problem.subject, problem.ordering
    twists = cache(lambda: _twists(shaft))

    def twist(segment: Segment) -> Expr:
        return tidy(twists()[segment.end] - twists()[segment.start])

    def torque(segment: Segment) -> Expr:
        return tidy(_stiffness(segment) * twist(segment))

    def stress(segment: Segment, radius: Expr) -> Expr:
        strain = radius * twist(segment) / or_symbol(segment.length, "L")
        return ordering.magnitude(tidy(or_symbol(segment.G, "G") * strain))

    def mohr(segment: Segment) -> tuple[Expr, Expr]:
        """The centre and the radius of the circle, at the top of the shaft."""
        centre = tidy(shaft.moment * _radii(segment)[1] / _polar_moment(segment))
        return centre, square_root(tidy(centre**2 + stress(segment, _radii(segment)[1]) ** 2))

    of_a_segment: dict[str, Callable[[Segment], Expr]] = {
        "T": lambda each: ordering.magnitude(torque(each)),
        "tau": lambda each: stress(each, _radii(each)[1]),
        "tau_inner": lambda each: stress(each, _radii(each)[0]),
        "phi": twist,
        "J": _polar_moment,
        "polar_modulus": lambda each: _polar_moment(each) / _radii(each)[1],
        "area": lambda each: integral(2 * pi * X, X, *_radii(each)),
        "rigidity": lambda each: _stiffness(each) * or_symbol(each.length, "L"),
        "k": _stiffness,
        "U": lambda each: torque(each) * twist(each) / 2,
        "equivalent_torque": lambda each: mohr(each)[1] * _polar_moment(each) / _radii(each)[1],
        "equivalent_moment": lambda each: total(mohr(each)) * _polar_moment(each) / (2 * _radii(each)[1]),
        "tau_combined": lambda each: mohr(each)[1],
        "sigma_1": lambda each: total(mohr(each)),
    }

    def measure(quantity: Quantity) -> Expr | None:
        if quantity.name in OF_THE_DESIGN:
            return _designed(problem, quantity.name)
        if (quantity.of or quantity).name not in of_a_segment:
            return None
        if quantity.of:
            sizes = [tidy(of_a_segment[quantity.of.name](each)) for each in shaft.segments]
            if quantity.of.name == "phi":
                sizes = [ordering.magnitude(value) for value in twists().values()]
            return sizes[ordering.greatest(sizes)]
        if quantity.end:
            return tidy(total(map(of_a_segment[quantity.name], shaft.between(*quantity.end))))
        if quantity.joint is None:  # The strain energy is the work that the torques do.
            return tidy(total(_applied(shaft, joint) * twists()[joint] / 2 for joint in shaft.joints))
        if quantity.name == "phi":
            return twists()[quantity.joint]
        return ordering.magnitude(_out_of_balance(shaft, quantity.joint, twists()))

    return Reference("the stiffness method, with each section's properties by integration", measure)


def _designed(problem: Problem[Shaft], name: str) -> Expr:
    """Scaled from a shaft of unit diameter, or from one under a unit torque."""
    shaft, (segment,) = problem.subject, problem.subject.segments
    if name in DIAMETERS:
        segment = replace(segment, outer=ONE, inner=segment.inner and tidy(segment.inner / segment.outer))
        trial = replace(shaft, segments=(segment,), moment=shaft.moment or ZERO)
    else:
        trial = replace(shaft, fixed=(segment.start,), loads=(Torque(segment.end, ONE),), moment=ZERO)
    measure = reference(replace(problem, subject=trial)).measure
    usages = {}  # The share of each limit that is used, by the power of the diameter that it falls with.
    if shaft.allowable_stress is not None:
        usages[3] = measure(in_segment("tau_combined", segment)) / shaft.allowable_stress
    if shaft.allowable_twist is not None:
        usages[4] = measure(maximum("phi")) / (shaft.allowable_twist * pi / 180)
    sizes = [power(tidy(used), Rational(1, n if name in DIAMETERS else 1)) for n, used in usages.items()]
    largest = sizes[problem.ordering.greatest(sizes)]
    if name == "safe_power":
        return tidy(shaft.speed * pi / 30 / largest / (shaft.peak_factor or ONE))
    return tidy({"diameter": largest, "inner_diameter": largest * (segment.inner or ZERO)}.get(name, 1 / largest))


def _radii(segment: Segment) -> tuple[Expr, Expr]:
    return (segment.inner or ZERO) / 2, or_symbol(segment.outer, "d") / 2


def _polar_moment(segment: Segment) -> Expr:
    return segment.J or integral(2 * pi * X**3, X, *_radii(segment))


def _stiffness(segment: Segment) -> Expr:
    return tidy(or_symbol(segment.G, "G") * _polar_moment(segment) / or_symbol(segment.length, "L"))


def _applied(shaft: Shaft, joint: str) -> Expr:
    loads = [load for load in shaft.loads if load.joint == joint]
    peak = shaft.peak_factor or ONE
    return total(peak * load.size / (load.speed * pi / 30) if load.speed else load.size for load in loads)


def _out_of_balance(shaft: Shaft, joint: str, twists: dict[str, Expr]) -> Expr:
    meeting = [each for each in shaft.segments if joint in (each.start, each.end)]
    resisted = (_stiffness(each) * (2 * twists[joint] - twists[each.start] - twists[each.end]) for each in meeting)
    return tidy(total(resisted) - _applied(shaft, joint))


def _twists(shaft: Shaft) -> dict[str, Expr]:
    held = {shaft.datum, *shaft.fixed}
    free = {joint: variable(f"phi_{joint}") for joint in shaft.joints if joint not in held}
    twists, unknowns = dict.fromkeys(held, ZERO) | free, list(free.values())
    rows = [linear_parts(_out_of_balance(shaft, joint, twists), unknowns) for joint in free]
    solution = solve_linear([(coefficients, -constant) for coefficients, constant in rows], unknowns)
    return twists | {joint: tidy(solution.values[unknown]) for joint, unknown in free.items()}
