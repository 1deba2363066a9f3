"""Whether a Rayleigh-Ritz shape is the best blend of its trial functions, by quadrature."""

from sympy import Expr

from tutor.algebra.exact import ZERO, X
from tutor.mechanics.audits.floats import GAUSS_SHARES, Pair
from tutor.mechanics.response import Response
from tutor.model.structure import Member
from tutor.sampling.graphs import NOTHING
from tutor.sampling.sampler import Sampler

_FIT_STEPS = 40
_QUADRATURE_ERROR = 1e-3


def fault_in_fit(response: Response, shape: Expr, trials: tuple[Expr, ...], sampler: Sampler) -> str | None:
    """A Ritz shape and the exact one must do the same internal work through each trial function."""
    structure = response.structure
    for trial in trials:
        assumed = 0.0
        exact = 0.0
        size = 0.0
        for member in structure.members:
            works = _bending_works(response, member, shape, trial, sampler)
            assumed += sum(ours for ours, _ in works)
            exact += sum(theirs for _, theirs in works)
            size += sum(abs(ours) + abs(theirs) for ours, theirs in works)
        for support in structure.supports:
            here = {X: structure.places[support.joint].x}
            springs = [(0, support.k, -response.movement(support.joint).y)]
            springs.append((1, support.rotational_k, response.rotation(support.joint)))
            for order, stiffness, movement in springs:
                if stiffness is not None:
                    force = sampler.number(stiffness * trial.diff(X, order).xreplace(here))
                    assumed += force * sampler.number(shape.diff(X, order).xreplace(here))
                    exact += force * sampler.number(movement)
                    size += abs(force * sampler.number(movement))
        if abs(assumed - exact) > _QUADRATURE_ERROR * size + NOTHING:
            return "that its shape is not the best blend of the trial functions"
    return None


def _bending_works(response: Response, member: Member, shape: Expr, trial: Expr, sampler: Sampler) -> list[Pair]:
    """Through the trial function, of the shape's moments and of the exact ones, over each short length."""
    assert member.EI is not None
    origin = sampler.number(member.start.place.x)
    bent, virtual = (sampler.function(y.diff(X, 2), member.start.place.x, member.end.place.x) for y in (shape, trial))
    rigidity = sampler.function(member.EI, ZERO, member.length)
    heat = sampler.number(response.structure.free_curvature(member))
    steps = sampler.search(_FIT_STEPS).steps
    works = []
    for start, end, moment in sampler.graph(response.curve("BM", member)).stretches:
        width = (end - start) / steps
        for x in (start + (step + share) * width for step in range(steps) for share in GAUSS_SHARES):
            turn = virtual(origin + x) * width / 2
            works.append((rigidity(x) * (bent(origin + x) + heat) * turn, -moment(x) * turn))
    return works
