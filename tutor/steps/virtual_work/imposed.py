"""The virtual work on movements that no force causes: heat, lack of fit, and supports that move."""

from collections.abc import Iterator, Sequence

from tutor.model.geometry import Vector
from tutor.model.loads import LackOfFit, Temperature
from tutor.model.structure import Member, Structure
from tutor.steps.virtual_work.forces import Forces
from tutor.steps.virtual_work.segments import Segment
from tutor.steps.virtual_work.share import Share, share_on
from tutor.working.terms import Term, add_up, given, named


def imposed_shares(structure: Structure, virtual: Forces, segments: Sequence[Segment]) -> Iterator[Share]:
    for member in structure.members:
        own = [segment for segment in segments if segment.member == member]
        for cause, words, stretch in free_stretches(structure, member):
            yield Share(f"{cause}_{member.name}", f"{member.name}, {words}", _pull(virtual, member, own, stretch))
        if structure.free_curvature(member) != 0:
            difference = sum(load.difference for load in structure.loads_of(Temperature, member.name))
            alpha, gradient, depth = given(alpha=member.alpha, ΔT=difference, d=member.depth)
            for segment in own:
                yield share_on(
                    [segment], alpha * gradient / depth * segment.integral(virtual.moment(segment)), "gradient"
                )
    yield from _support_movements(structure, virtual)


def free_stretches(structure: Structure, member: Member) -> Iterator[tuple[str, str, Term]]:
    if rise := sum(load.mean for load in structure.loads_of(Temperature, member.name)):
        alpha, T, L = given(alpha=member.alpha, T=rise, L=member.length)
        yield "heat", "change of temperature", alpha * T * L
    if excess := sum(load.size for load in structure.loads_of(LackOfFit, member.name)):
        yield "misfit", "lack of fit", named("λ", excess)


def _pull(virtual: Forces, member: Member, segments: list[Segment], stretch: Term) -> Term:
    """Where the axial force varies, the stretch is spread evenly along the member."""
    forces = [virtual.axial(segment) for segment in segments] or [virtual.bar(member)]
    if member.arc is None and len({force.value for force in forces}) == 1:
        return forces[0] * stretch
    pulls = (segment.integral(force) for segment, force in zip(segments, forces, strict=True))
    return stretch / named("L", member.length) * add_up(pulls)


def _support_movements(structure: Structure, virtual: Forces) -> Iterator[Share]:
    """The virtual reaction does work of its own, which moves to the other side of the equation."""
    for support in structure.supports:
        joint = support.joint
        for number, held in enumerate(support.holds, start=1):
            if (shift := structure.settlement_at(joint).dot(held)) != 0:
                reason = f"Support {joint} moves, with $Δ$ positive {_way_of(held)}"
                formula = -(virtual.reaction(support, held) * named("Δ", shift))
                yield Share(f"settlement{number}_{joint}", reason, formula)
        if (turn := structure.rotation_at(joint)) != 0:
            formula = -(virtual.reaction(support, None) * named("φ", turn))
            yield Share(f"rotation_{joint}", f"Support {joint} rotates, with $φ$ positive clockwise", formula)


def _way_of(held: Vector) -> str:
    if held.x == 0:
        return "upward"
    return "to the right" if held.y == 0 else "along its reaction"
