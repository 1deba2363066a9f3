"""Whether the reference has the support movements, heat and lack of fit that were given."""

from tutor.mechanics.assembly import Freedom
from tutor.mechanics.response import Response
from tutor.model.loads import (
    LackOfFit,
    Settlement,
    SupportRotation,
    Temperature,
)
from tutor.model.structure import Structure
from tutor.sampling.graphs import NOTHING, TOLERANCE
from tutor.sampling.sampler import Sampler


def fault_in_supports(response: Response, sampler: Sampler) -> str | None:
    """A rigid support that is moved must move by what is given."""
    structure = response.structure
    moved = [load for load in structure.loads if isinstance(load, Settlement | SupportRotation)]
    for support in structure.supports:
        own = [load for load in moved if load.joint == support.joint]
        pairs = []
        turns = [sampler.number(load.size) for load in own if isinstance(load, SupportRotation)]
        if turns and support.holds_rotation:
            pairs.append((turns, sampler.number(response.motion[Freedom("turn", support.joint)])))
        shifts = [load for load in own if isinstance(load, Settlement)]
        if shifts and support.k is None:
            for held in support.holds:
                given = [sampler.number(load.size * load.direction.dot(held)) for load in shifts]
                pairs.append((given, sampler.number(response.movement(support.joint).dot(held))))
        if any(abs(sum(given) - found) > TOLERANCE * sum(map(abs, given)) + NOTHING for given, found in pairs):
            return f"that the support at {support.joint} does not move as it is given to"
    return None


def fault_in_strains(structure: Structure, sampler: Sampler) -> str | None:
    strained = [load for load in structure.loads if isinstance(load, Temperature | LackOfFit)]
    for member in structure.members:
        stretches = []
        curvatures = []
        for load in (load for load in strained if load.member == member.name):
            if isinstance(load, LackOfFit):
                stretches.append(sampler.number(load.size))
                continue
            for rise, side in ((load.top, -1), (load.bottom, 1)):
                strain = sampler.number(member.alpha * rise)
                stretches.append(strain * sampler.number(member.length) / 2)
                if load.top != load.bottom:
                    curvatures.append(side * strain / sampler.number(member.depth))
        for terms, taken in ((stretches, structure.free_stretch), (curvatures, structure.free_curvature)):
            if terms and abs(sum(terms) - sampler.number(taken(member))) > TOLERANCE * sum(map(abs, terms)) + NOTHING:
                return f"that it mistakes the free strain of {member.name}"
    return None
