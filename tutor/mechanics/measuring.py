"""Reading a named quantity off a solved structure."""

from sympy import Expr

from tutor.algebra.curves import Curve, extreme_of, joined
from tutor.algebra.exact import tidy
from tutor.errors import ProblemError
from tutor.mechanics.response import Response
from tutor.model.quantities import EXTREMES, Quantity
from tutor.model.structure import End, Member, Structure


def measure(response: Response, quantity: Quantity) -> Expr | None:
    """None for what is not a force or a movement of the loaded structure."""
    name, joint, end = quantity.name, quantity.joint, quantity.end
    if name in EXTREMES and quantity.of:
        spots = [spot for curve in curves_of(response, quantity.of) for spot in curve.candidates()]
        spot = extreme_of(spots, name.endswith("max"), response.structure.ordering)
        return spot.x if name.startswith("arg") else spot.value
    if name == "contraflexure":
        return nth_change(curves_of(response, Quantity("BM"))[0].sign_changes(), quantity)
    if name == "U":
        return response.strain_energy
    if joint is not None:
        if name in ("V", "H"):
            return response.reaction(joint).y if name == "V" else response.reaction(joint).x
        if name in ("dv", "dh"):
            return -response.movement(joint).y if name == "dv" else response.movement(joint).x
        return {"M": response.reaction_moment, "theta": response.rotation}[name](joint)
    if quantity.at is not None and quantity.of is None:
        member, distance, left = section_of(response.structure, quantity)
        return tidy(viewing_sign(response.structure, quantity) * response.curve(name, member).at(distance, left))
    at_ends = {"M": response.end_moment, "F": response.axial_force, "theta": response.end_rotation}
    return at_ends[name](end) if end is not None and name in at_ends else None


def section_of(structure: Structure, quantity: Quantity) -> tuple[Member, Expr, bool]:
    """The member, the distance from its first joint, and whether the side nearer that joint is meant."""
    if quantity.end is None:
        return *structure.locate(quantity.at, quantity.left), quantity.left
    member = structure.member(quantity.end)
    if quantity.end == member.ends[0]:
        return member, quantity.at, quantity.left
    return member, tidy(member.length - quantity.at), quantity.left == (structure.kind == "beam")


def viewing_sign(structure: Structure, quantity: Quantity) -> int:
    """Naming a frame member from its other end turns it upside down, and so its sagging into hogging."""
    return -1 if quantity.name == "BM" and structure.kind != "beam" and _is_reversed(structure, quantity.end) else 1


def _is_reversed(structure: Structure, end: End | None) -> bool:
    return end is not None and end != structure.member(end).ends[0]


def nth_change(changes: list[Expr], quantity: Quantity) -> Expr:
    if int(str(quantity.index)) > len(changes):
        count = {0: "no points", 1: "only one point"}.get(len(changes), f"only {len(changes)} points")
        raise ProblemError(f"'{quantity}' is asked for, but the beam has {count} of contraflexure.")
    return changes[int(str(quantity.index)) - 1]


def curves_of(response: Response, quantity: Quantity) -> list[Curve]:
    """The diagram along a named member, or along a whole beam; for a frame, one for each member."""
    structure = response.structure
    if quantity.end is not None:
        curve = response.curve(quantity.name, structure.member(quantity.end))
        reversed_ = _is_reversed(structure, quantity.end)
        return [curve.mirrored().scaled(tidy(viewing_sign(structure, quantity))) if reversed_ else curve]
    curves = [response.curve(quantity.name, member) for member in structure.members]
    if structure.kind != "beam":
        return curves
    return [joined(curve.shifted(m.start.place.x) for curve, m in zip(curves, structure.members, strict=True))]
