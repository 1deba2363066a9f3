"""Whether a dam's least base width is safe, and only just."""

from math import radians, tan

from sympy import Expr

from tutor.kinds.dam.model import Dam
from tutor.sampling.sampler import Sampler

_NUDGE = 1e-6  # Of the width.


def fault_in_least_base(dam: Dam, width: Expr, sampler: Sampler) -> str | None:
    least = sampler.number(width)
    if not _is_safe(dam, least * (1 + _NUDGE), sampler):
        return "that the dam fails on that base"
    narrower = least * (1 - _NUDGE)
    if narrower > sampler.number(dam.top_width + dam.heel_batter) and _is_safe(dam, narrower, sampler):
        return "that a narrower base is safe"
    return None


def _is_safe(dam: Dam, base: float, sampler: Sampler) -> bool:
    """When it is full: against tension at the heel, and against sliding."""
    top, batter, height, depth = map(sampler.number, (dam.top_width, dam.heel_batter, dam.height, dam.depth))
    w, surcharge, tail = map(sampler.number, (dam.retained_unit_weight, dam.surcharge, dam.tail_water))
    per_width = sampler.number(dam.unit_weight) * height
    toe = base - top - batter
    wet = batter * depth / height
    weights = [  # Each with its distance from the heel.
        (per_width * batter / 2, 2 * batter / 3),
        (per_width * top, batter + top / 2),
        (per_width * toe / 2, batter + top + toe / 3),
        (w * depth * wet / 2, wet / 3),
        (surcharge * wet, wet / 2),
        (w * tail**2 * toe / height / 2, base - toe * tail / height / 3),
    ]
    if dam.uplift != 0:
        weights += [
            (-sampler.number(dam.uplift) * w * depth * base / 2, base / 3),
            (-w * tail * base / 2, 2 * base / 3),
        ]
    K = _pressure_ratio(dam, sampler)
    thrusts = [(K * w * depth**2 / 2, depth / 3), (K * surcharge * depth, depth / 2), (-w * tail**2 / 2, tail / 3)]
    vertical = sum(weight for weight, _ in weights)
    horizontal = sum(thrust for thrust, _ in thrusts)
    about_heel = sum(force * arm for force, arm in weights + thrusts)
    slides = dam.friction is not None and sampler.number(dam.friction) * vertical < horizontal
    return about_heel <= 2 * base / 3 * vertical and not slides


def _pressure_ratio(dam: Dam, sampler: Sampler) -> float:
    if dam.soil is None:
        return 1
    if dam.soil.phi is None:
        return sampler.number(dam.soil.Ka)
    return tan(radians(45 - sampler.number(dam.soil.phi) / 2)) ** 2
