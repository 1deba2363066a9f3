"""The thrusts of two-hinged arches that a student knows by heart. The brief working quotes them."""

from dataclasses import dataclass

from sympy import pi

from tutor.kinds.arch.model import Arch
from tutor.model.loads import PointLoad, SpanLoad, SpreadLoad
from tutor.steps.sizes import sizes
from tutor.working.terms import Bracket, Call, OfAngle, Term, add_up, named, sqrt


@dataclass(frozen=True)
class Quoted:
    reason: str
    formula: Term
    angles: tuple[tuple[str, Term], ...] = ()  # Those that the formula uses, each with its label.


def standard_thrust(arch: Arch) -> Quoted | None:
    """For a parabola or a semicircle on level supports that hold firm, if every load is a standard one."""
    yields = arch.is_strained or arch.AE is not None or (arch.tie and arch.tie.AE is not None)
    if yields or arch.slanting or arch.on_roller or not arch.is_level or (arch.circular and arch.span != 2 * arch.rise):
        return None
    angles = _angles_to_loads(arch)
    thrusts = [_thrust_at(load, *angles[load]) if load in angles else _thrust_of(load, arch) for load in arch.loads]
    if not thrusts or None in thrusts:
        return None
    shape = "semicircular" if arch.circular else "parabolic"
    reason = f"Standard result for a two-hinged {shape} arch"
    if any(load not in angles for load in _off_centre(arch)):
        reason += ", with $W$ at $a$ from A"
    return Quoted(reason, add_up(each for each in thrusts if each), tuple(angles.values()))


def _off_centre(arch: Arch) -> list[PointLoad]:
    return [load for load in arch.loads if isinstance(load, PointLoad) and 2 * load.at != arch.span]


def _angles_to_loads(arch: Arch) -> dict[SpanLoad, tuple[str, Term]]:
    """On a semicircle, where they are numbers."""
    loads = [load for load in _off_centre(arch) if arch.circular and (load.at / arch.rise).is_number]
    angles: dict[SpanLoad, tuple[str, Term]] = {}
    for number, load in enumerate(loads, start=1):
        R, a = sizes(R=arch.rise, a=load.at)
        angles[load] = "α" if len(loads) == 1 else f"α_{number}", Call("acos", ((R - a) / R,), degrees=True)
    return angles


def _thrust_at(load: SpanLoad, label: str, angle: Term) -> Term:
    assert isinstance(load, PointLoad)
    (W,) = sizes(W=load.size)
    (cosine,) = angle.parts
    sine = OfAngle("sin", (named(label, angle),), True, sqrt(1 - cosine**2).value)
    return Bracket((W / named("π", pi),)) * sine**2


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
