"""The thrusts of two-hinged arches that a student knows by heart. The brief working quotes them."""

from dataclasses import dataclass

from sympy import pi

from tutor.kinds.arch.model import Arch
from tutor.model.loads import PointLoad, SpanLoad, SpreadLoad
from tutor.steps.sizes import sizes
from tutor.working.terms import Bracket, Term, add_up, named


@dataclass(frozen=True)
class Quoted:
    reason: str
    formula: Term


def standard_thrust(arch: Arch) -> Quoted | None:
    """For a parabola or a semicircle on level supports that hold firm, if every load is a standard one."""
    yields = arch.is_strained or arch.AE is not None or (arch.tie and arch.tie.AE is not None)
    if yields or not arch.is_level or (arch.circular and arch.span != 2 * arch.rise):
        return None
    thrusts = [_thrust_of(load, arch) for load in arch.loads]
    if not thrusts or None in thrusts:
        return None
    shape = "semicircular" if arch.circular else "parabolic"
    reason = f"Standard result for a two-hinged {shape} arch"
    if any(isinstance(load, PointLoad) and 2 * load.at != arch.span for load in arch.loads):
        reason += ", with $W$ at $a$ from A"
        if arch.circular:
            reason += '. It is $(W/π) " sin"²α$, where $"cos "α = (R − a)/R$'
    return Quoted(reason, add_up(each for each in thrusts if each))


def _thrust_of(load: SpanLoad, arch: Arch) -> Term | None:
    L, h, R = sizes(L=arch.span, h=arch.rise, R=arch.rise)
    half_turn = named("π", pi)
    if isinstance(load, PointLoad):
        W, a = sizes(W=load.size, a=load.at)
        if 2 * load.at == arch.span:
            return W / half_turn if arch.circular else 25 * W * L / (128 * h)
        if arch.circular:
            return Bracket((W / half_turn,)) * (1 - ((R - a) / R) ** 2)
        return 5 * W * a * (L - a) * (L**2 + a * L - a**2) / (8 * h * L**3)
    if not isinstance(load, SpreadLoad) or load.first != load.last:
        return None
    w = named("w", load.first)
    if (load.start, load.end) == (0, arch.span):
        return 4 * w * R / (3 * half_turn) if arch.circular else w * L**2 / (8 * h)
    if (load.start, load.end) in ((0, arch.span / 2), (arch.span / 2, arch.span)):
        return 2 * w * R / (3 * half_turn) if arch.circular else w * L**2 / (16 * h)
    return None
