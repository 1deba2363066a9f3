"""What `R_B` means: the one force of a roller, or else the resultant at the support."""

from sympy import Integer

from tutor.algebra.exact import is_zero, total
from tutor.model.geometry import LEFT, RIGHT, UP, Vector
from tutor.model.loads import JointForce, LackOfFit, PointLoad, Settlement, SpreadLoad, Temperature
from tutor.model.quantities import Formula, Quantity, of_joint
from tutor.model.structure import Structure, Support
from tutor.model.units import FORCE
from tutor.reading.context import Context


def whole_reaction(structure: Structure, support: Support, context: Context) -> Quantity:
    vertical, horizontal = of_joint("V", support.joint), of_joint("H", support.joint)
    if support.holds == (UP,) or not _may_push_sideways(structure, support):
        return vertical
    if len(support.holds) > 1 or support.kind == "guided":
        return resultant(support.joint, (horizontal, vertical))
    normal = support.holds[0]
    if is_zero(normal.y):
        normal = _away_from_the_wall(structure, support, context)
    elif normal.y < 0 and not is_zero(normal.x):  # A slope of 150° is one of −30°.
        normal = -normal
    part, share = (horizontal, normal.x) if is_zero(normal.y) else (vertical, normal.y)
    return Quantity(
        "R", FORCE, joint=support.joint, formula=Formula("-", (part,)) if share == -1 else Formula("/", (part, share))
    )


def resultant(joint: str, components: tuple[Quantity, ...]) -> Quantity:
    """The vertical component comes last. It stands for the whole, with its sign, if the others turn out to be zero."""
    squares = tuple(Formula("^", (component, Integer(2))) for component in components)
    return Quantity("R", FORCE, joint=joint, formula=Formula("sqrt", (Formula("+", squares),)))


def _may_push_sideways(structure: Structure, support: Support) -> bool:
    if len(support.holds) == 1:
        return True
    forces = [load for load in structure.loads if isinstance(load, JointForce | PointLoad | SpreadLoad)]
    if any(load.direction.x != 0 for load in forces):
        return True
    others = [held for other in structure.supports if other != support for held in other.holds if held.x != 0]
    if structure.kind != "beam":
        return bool(others)
    # Two pins push on a straight beam only if it tries to change its length.
    strained = any(isinstance(load, Temperature | LackOfFit) for load in structure.loads)
    strained |= any(load.direction.x != 0 for load in structure.loads_of(Settlement))
    return any(held.y != 0 or strained for held in others)


def _away_from_the_wall(structure: Structure, support: Support, context: Context) -> Vector:
    """The wall is on the side away from the members; or, beside an upright member, away from the other joints."""
    joint, sample = support.joint, context.ordering.sample
    inward = sample(total(structure.member(end).toward(end).x for end in structure.ends_at[joint]))
    if abs(inward) < 1e-9:
        inward = sample(total(place.x - structure.places[joint].x for place in structure.places.values()))
    side, way = ("right", "left") if inward < 0 else ("left", "right")
    context.remark(f"The wall is taken to be on the {side} of {joint}, so R_{joint} is positive to the {way}.")
    return LEFT if inward < 0 else RIGHT
