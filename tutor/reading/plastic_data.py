"""The factors of plastic analysis."""

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.model.options import SafetyFactor
from tutor.model.structure import Structure
from tutor.model.units import RATIO
from tutor.reading.context import Context
from tutor.reading.nodes import Node


def read_shape_factor(node: Node, structure: Structure, context: Context) -> Expr:
    if any(member.My is not None for member in structure.members):
        raise node.error("A section with 'fy' has its own shape factor.", "Remove 'shape_factor', or the section.")
    return _at_least_one(node, context)


def read_safety_factor(node: Node, structure: Structure, context: Context) -> SafetyFactor:
    if not node.is_mapping:
        return SafetyFactor(_at_least_one(node, context))
    example = "safety_factor: {value: 1.5, increase: 0.2}"
    fields = node.fields(("value", "increase"), example)
    increase = context.value(fields["increase"], RATIO) if "increase" in fields else ZERO
    if not (context.require(increase, or_zero=True) and context.require(1 - increase)):
        raise fields["increase"].error("'increase' must lie between 0 and 1.", f"For 20%, write {example}")
    return SafetyFactor(_at_least_one(fields.need("value", example), context), increase)


def read_load_factor(node: Node, structure: Structure, context: Context) -> Expr:
    return context.positive(node, RATIO)


def _at_least_one(node: Node, context: Context) -> Expr:
    value = context.value(node, RATIO)
    if not context.require(value - 1, or_zero=True):
        raise node.error(f"'{node.key}' cannot be less than 1, but it is {node.text()}.")
    return value
