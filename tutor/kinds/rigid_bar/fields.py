"""What a problem on rigid bars gives, and what can be asked. The keys are those of a beam."""

from sympy import Expr

from tutor.algebra.exact import ZERO
from tutor.errors import ProblemError
from tutor.kinds.kind import Field, FileData
from tutor.kinds.rigid_bar.check import critical_loads
from tutor.kinds.rigid_bar.model import RigidBars
from tutor.model.geometry import UP
from tutor.model.quantities import Quantity
from tutor.model.structure import Support
from tutor.model.units import FORCE, LENGTH, ROTATIONAL_STIFFNESS
from tutor.reading.context import Context
from tutor.reading.names import joint_named, new_joint_name
from tutor.reading.quantities import read_listed
from tutor.reading.supports import read_support
from tutor.working.findable import Findable, Findables

_MOST_JOINTS = 8
_HINGES = "hinges: {B: {rotational_k: 40}}"
FIELDS = (
    Field("joints", "joints, with their heights", example="{A: 0, B: 3}"),
    Field("supports", "supports", example="{A: pin, B: {type: spring, k: 50}}"),
    Field("hinges", "hinges", example="[B]"),
)
QUANTITIES = Findables(
    Findable("P_cr", FORCE, "critical load", "P_cr"),
    Findable("P_2", FORCE, "second buckling load", "P_2"),
)


def read(data: FileData) -> RigidBars:
    heights = _heights(data)
    hinges = _hinges(data, list(heights))
    bars = RigidBars(tuple(heights.items()), _supports(data, list(heights), hinges), tuple(hinges.items()))
    supports = data.node("supports")
    pinned_on = [sum(joint in bar or bars.bar_at(joint) == bar for joint in bars.pinned) for bar in bars.bars]
    if max(pinned_on) > 1:
        raise supports.error("A rigid bar that is held at two points cannot buckle.", "Make one of them a spring.")
    if bars.freedoms > 2:
        raise supports.error(f"The bars have {bars.freedoms} degrees of freedom, and the limit is 2.")
    if bars.freedoms < 1:
        raise supports.error("The supports leave the bars no way to move, so they cannot buckle.")
    if not critical_loads(bars):
        raise supports.error("The bars can fall over without straining a spring.", "Add a spring or a support.")
    return bars


def _heights(data: FileData) -> dict[str, Expr]:
    pairs = data.node("joints").pairs("joints: {A: 0, B: 3}")
    if not 2 <= len(pairs) <= _MOST_JOINTS:
        raise data.node("joints").error(f"A rigid bar needs at least 2 joints, and the limit is {_MOST_JOINTS}.")
    heights: dict[str, Expr] = {}
    for name, place in pairs:
        height = data.context.value(place, LENGTH)
        if heights and not data.context.require(height - list(heights.values())[-1]):
            raise name.error(f"Joint {name.text()} is out of order.", "List the joints from the foot to the load.")
        heights[new_joint_name(name)] = height
    return heights


def _hinges(data: FileData, joints: list[str]) -> dict[str, Expr]:
    hinges = {}
    for entry in data.fields.entries("hinges"):
        for name, spring in entry.pairs() if entry.is_mapping else [(entry, None)]:
            joint = joint_named(name, joints)
            if joint in (joints[0], joints[-1]):
                raise name.error(f"{joint} is an end, and a hinge joins two bars.", "Give it a support instead.")
            hinges[joint] = ZERO
            if spring is not None and not spring.is_empty:
                if spring.is_mapping:
                    spring = spring.fields(("rotational_k",), _HINGES).need("rotational_k", _HINGES)
                hinges[joint] = data.context.positive(spring, ROTATIONAL_STIFFNESS)
    return hinges


def _supports(data: FileData, joints: list[str], hinges: dict[str, Expr]) -> tuple[Support, ...]:
    supports = {}
    for name, node in data.node("supports").pairs("supports: {A: pin, B: {type: spring, k: 50}}"):
        support = read_support(joint_named(name, joints), node, data.context)
        if support is None:
            continue
        if support.holds_rotation or support.holds[-1] != UP:
            fix = "Use pin, roller or spring. A foot on a rotational spring is {type: pin, rotational_k: 40}."
            raise node.error("A rigid bar cannot buckle on this support.", fix)
        if support.rotational_k is not None and support.joint in hinges:
            raise node.error(f"{support.joint} is a hinge, so a rotational spring there joins the two bars.", _HINGES)
        supports[support.joint] = support
    return tuple(supports[joint] for joint in joints if joint in supports)


def read_quantity(text: str, bars: RigidBars, context: Context) -> Quantity:
    found = read_listed(text, QUANTITIES.dimensions())
    if found.name == "P_2" and len(critical_loads(bars)) < 2:
        raise ProblemError("This problem has only one buckling load.", "Ask for P_cr.")
    return found
