"""Whether a dam's least base width is safe, and only just."""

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
    top, batter, height, depth = map(sampler.number, (dam.top_width, dam.heel_batter, dam.height, dam.water_depth))
    per_width = sampler.number(dam.unit_weight) * height
    thrust = sampler.number(dam.water_unit_weight) * depth**2 / 2
    toe = base - top - batter
    weights = [  # Each with its distance from the heel.
        (per_width * batter / 2, 2 * batter / 3),
        (per_width * top, batter + top / 2),
        (per_width * toe / 2, batter + top + toe / 3),
        (thrust * batter / height, batter * depth / height / 3),
    ]
    vertical = sum(weight for weight, _ in weights)
    about_heel = sum(weight * arm for weight, arm in weights) + thrust * depth / 3
    slides = dam.friction is not None and sampler.number(dam.friction) * vertical < thrust
    return about_heel <= 2 * base / 3 * vertical and not slides
