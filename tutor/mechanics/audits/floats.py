"""Geometry in floats, for the audits."""

from math import sqrt

from tutor.model.geometry import Vector
from tutor.model.structure import Member
from tutor.sampling.sampler import Sampler

Pair = tuple[float, float]
GAUSS_SHARES = (0.5 - sqrt(3) / 6, 0.5 + sqrt(3) / 6)  # Of a length. Two samples here integrate a cubic exactly.


def pair_of(vector: Vector, sampler: Sampler) -> Pair:
    return sampler.number(vector.x), sampler.number(vector.y)


def chord_of(member: Member, sampler: Sampler) -> Pair:
    start = pair_of(member.start.place, sampler)
    end = pair_of(member.end.place, sampler)
    return end[0] - start[0], end[1] - start[1]
