"""Tests, in plain numbers, of what an arch's working and its check both use: its axis, and the curves along it."""

from math import asin, atan, cos, sin, tan

from sympy import Expr

from tutor.algebra.curves import Curve
from tutor.algebra.exact import ZERO
from tutor.kinds.arch.model import Arch
from tutor.sampling.graphs import TOLERANCE
from tutor.sampling.sampler import Sampler

_SHARES = (0.2, 0.5, 0.9)  # Of each stretch, where its curve is tested.


def fault_in_axis(arch: Arch, sampler: Sampler) -> str | None:
    """The rib must pass through both supports and the crown."""
    height = sampler.function(arch.axis.height.expression, ZERO, arch.span)
    for x, y in ((ZERO, ZERO), (arch.axis.crown_at, arch.rise), (arch.span, arch.level_B)):
        if abs(height(sampler.number(x)) - sampler.number(y)) > TOLERANCE * sampler.number(arch.span):
            return "that its rib misses a support or the crown"
    return None


def fault_in_curve(arch: Arch, name: str, curve: Curve, free: Curve, thrust: Expr, sampler: Sampler) -> str | None:
    """The curve of BM, V, N or SF must agree with the statics of the part to the left of each section.

    `free` is the moment there of the vertical forces and the couples.
    """
    H = sampler.number(thrust)
    moments = sampler.graph(free)
    shears = sampler.graph(free.derivative())
    places = [(sampler.number(push.at), sampler.number(push.size)) for push in arch.pushes]
    pushes = [(at, _height_and_slope(arch, at, sampler)[0], size) for at, size in places]
    sideways = abs(H) + sum(abs(size) for _, size in places)
    scale = sideways * sampler.number(arch.span) + moments.size if name == "BM" else sideways + shears.size
    stretches = sampler.graph(curve).stretches
    if len(stretches) != len(moments.stretches):
        return f"that its curve of {name} does not cover the span"
    for (_, _, value), (start, end, moment), (_, _, shear) in zip(
        stretches, moments.stretches, shears.stretches, strict=True
    ):
        for share in _SHARES:
            x = start + share * (end - start)
            y, theta = _height_and_slope(arch, x, sampler)
            behind = [(size, level) for at, level, size in pushes if at < x]
            across = H + sum(size for size, _ in behind)
            by_statics = {
                "BM": moment(x) - H * y - sum(size * (y - level) for size, level in behind),
                "V": shear(x),
                "N": shear(x) * sin(theta) + across * cos(theta),
                "SF": shear(x) * cos(theta) - across * sin(theta),
            }
            if abs(value(x) - by_statics[name]) > TOLERANCE * scale:
                return f"that its curve of {name} is out of balance with the reactions"
    return None


def _height_and_slope(arch: Arch, x: float, sampler: Sampler) -> tuple[float, float]:
    rise = sampler.number(arch.rise)
    crown = sampler.number(arch.axis.crown_at)
    run = crown - x
    if not arch.circular:
        return rise * (1 - (run / crown) ** 2), atan(2 * rise * run / crown**2)
    radius = (crown**2 + rise**2) / (2 * rise)
    theta = asin(max(-1, min(run / radius, 1)))  # Rounding can carry the foot of a semicircle past 1.
    return rise - run * tan(theta / 2), theta
