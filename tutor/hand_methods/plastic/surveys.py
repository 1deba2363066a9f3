"""The self-check on yielding, by sampling the reference's diagrams.

The strengths are read from the members afresh, and no root is found by algebra.
"""

from sympy import Expr

from tutor.algebra.exact import symbol
from tutor.mechanics.response import Response
from tutor.model.structure import Member
from tutor.sampling.diagrams import PLACE_TOLERANCE, STEPS
from tutor.sampling.graphs import TOLERANCE
from tutor.sampling.sampler import Sampler
from tutor.sampling.yielding import Bent, Tip, yielded_length


def fault_in_collapse(response: Response, sampler: Sampler) -> str | None:
    """Something must be at its plastic strength, and nothing past it."""
    share = _greatest_share(response, _plastic_strengths(response, sampler), sampler)
    if abs(share - 1) > TOLERANCE:
        return f"that the worst section then carries {share:.8g} times its strength"
    return None


def fault_in_first_yield(response: Response, shape_factor: Expr | None, factor: Expr, sampler: Sampler) -> str | None:
    """The elastic forces, times the factor, must just reach yield."""
    strengths = _yield_strengths(response, shape_factor, sampler)
    share = sampler.number(factor) * _greatest_share(response, strengths, sampler)
    if abs(share - 1) > TOLERANCE:
        return f"that the worst section then carries {share:.8g} times what makes it yield"
    return None


def fault_in_hinge_length(
    response: Response, shape_factor: Expr | None, hinge: tuple[str, Expr, int], length: Expr, sampler: Sampler
) -> str | None:
    """`hinge` is its member, its place there, and 1 if it sags or −1 if it hogs."""
    structure = response.structure
    members = {
        member.name: Bent(sampler.graph(response.curve("BM", member)), strength)
        for member, strength in _yield_strengths(response, shape_factor, sampler).items()
        if not member.is_bar
    }
    joined: dict[Tip, Tip] = {}
    for joint in structure.places:
        meeting = [structure.member(end) for end in structure.rigid_ends_at(joint)]
        tips = [Tip(member.name, member.start.name == joint) for member in meeting]
        if len(tips) == 2:
            joined |= {tips[0]: tips[1], tips[1]: tips[0]}
    name, place, sign = hinge
    found = yielded_length(members, joined, name, sampler.number(place), sign, sampler.search(STEPS))
    if abs(found - sampler.number(length)) > PLACE_TOLERANCE * max(bent.moments.end for bent in members.values()):
        return f"that the moment is above the yield moment over a length of {found:.8g}"
    return None


def _plastic_strengths(response: Response, sampler: Sampler) -> dict[Member, float]:
    """A rigid member with no Mp of its own is left out, unless nothing else can yield."""
    found = {}
    rigid = {}
    for member in response.structure.members:
        if member.is_bar and member.fy is not None:
            found[member] = sampler.number(member.fy * dict(member.parts).get("A", symbol("A")))
        elif not member.is_bar and member.EI is None and member.Mp == symbol("Mp"):
            rigid[member] = sampler.number(member.Mp)
        elif not member.is_bar and member.Mp is not None:
            found[member] = sampler.number(member.Mp)
    if any(member.is_bar or member.EI is not None for member in found):
        return found
    return found | rigid


def _yield_strengths(response: Response, shape_factor: Expr | None, sampler: Sampler) -> dict[Member, float]:
    found = {}
    for member, plastic in _plastic_strengths(response, sampler).items():
        if member.is_bar:
            found[member] = plastic
        elif member.My is not None:
            found[member] = sampler.number(member.My)
        elif shape_factor is not None:
            found[member] = plastic / sampler.number(shape_factor)
    return found


def _greatest_share(response: Response, strengths: dict[Member, float], sampler: Sampler) -> float:
    shares = []
    for member, strength in strengths.items():
        graph = sampler.graph(response.curve("AF" if member.is_bar else "BM", member))
        shares += [graph.scaled(side / strength).highest(sampler.search(STEPS)) for side in (1, -1)]
    return max(shares)
