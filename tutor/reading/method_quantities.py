"""The quantities of a beam, frame or truss that belong to one family of methods. Each reader gives None for others."""

import re

from tutor.algebra.exact import symbol
from tutor.errors import ProblemError, listed
from tutor.model.coordinates import CONSTANT_NAMES, entry_subscript
from tutor.model.moving import POSITION
from tutor.model.problem import values_in
from tutor.model.quantities import Quantity
from tutor.model.structure import End, Structure
from tutor.model.units import LENGTH, MOMENT, RATIO, ROTATIONAL_STIFFNESS
from tutor.reading.context import Context
from tutor.reading.names import few, find_end, find_joint

_MATRICES = {"K": "K", "stiffness_matrix": "K", "F": "flexibility", "flexibility": "flexibility",
             "flexibility_matrix": "flexibility"}  # fmt: skip
_ENTRY = re.compile(r"([KkFf]|flexibility)_(?:([1-9])([1-9])|([1-9][0-9]{0,2})[_,]([1-9][0-9]{0,2}))")


def matrix_quantity(text: str, structure: Structure) -> Quantity | None:
    """Joints and members go in the `index`: these belong to the structure as typed, whatever a method makes of it."""
    name, _, subscript = text.partition("_")
    if text in _MATRICES:
        is_symbol = any(symbol(text) in value.free_symbols for value in values_in(structure))
        return None if is_symbol else Quantity(_MATRICES[text])
    if entry := _ENTRY.fullmatch(text):
        if name == "F" and find_end(subscript, structure.places):
            return None  # The axial force between two numbered joints.
        row, column = (int(number) for number in entry.groups()[1:] if number)
        return Quantity("K" if name in "Kk" else "flexibility", index=entry_subscript(row, column))
    if name in ("K", "k") and (end := find_end(subscript, structure.places)):
        is_symbol = any(symbol(text) in value.free_symbols for value in values_in(structure))
        if not is_symbol and run_to(structure, end):
            return _constant("stiffness", subscript, structure)
    return _constant(name, subscript, structure) if name in CONSTANT_NAMES else None


def _constant(name: str, subscript: str, structure: Structure) -> Quantity:
    text, dimension = f"{name}_{subscript}", ROTATIONAL_STIFFNESS if name == "stiffness" else RATIO
    if name == "stiffness" and (joint := find_joint(subscript, structure.places)):
        if not structure.rigid_ends_at(joint):
            raise ProblemError(f"Every member is pinned at {joint}, so the joint has no rotational stiffness.")
        return Quantity(name, dimension, index=joint)
    end = find_end(subscript, structure.places)
    run = run_to(structure, end) if end else []
    if end is None or not run:
        members = [member.name for member in structure.members]
        raise ProblemError(
            f"'{text.rstrip('_')}' names no member of this {structure.kind}.",
            f"Write it like {name}_{members[0]}. The members are {few(members)}.",
        )
    if bars := [str(each) for each in run if structure.member(each).is_bar]:
        raise ProblemError(f"'{text}' needs a member that bends, but {listed(bars)} is a pin-ended bar.")
    if name == "COF" and end.far != run[-1].far:
        raise ProblemError(
            f"'{text}' stops at {end.far}, where nothing holds the member.",
            f"Ask for COF_{End(end.near, run[-1].far)}, or put a support at {end.far}.",
        )
    return Quantity(name, dimension, index=f"{end.near}-{end.far}" if str(end) in structure.places else str(end))


def run_to(structure: Structure, end: End) -> list[End]:
    """The run from the near joint that reaches the far one, or passes it. Empty if there is none."""
    return next((run for run in runs_from(structure, end.near) if any(each.far == end.far for each in run)), [])


def runs_from(structure: Structure, joint: str) -> list[list[End]]:
    """Each member from a joint, carried straight on past every joint that has no support and no other member."""
    runs = [[end] for end in structure.ends_at[joint]]
    for run in runs:
        while (far := run[-1].far) not in structure.support_at and len(structure.ends_at[far]) == 2:
            (onward,) = (end for end in structure.ends_at[far] if end != run[-1].opposite)
            here, there = structure.member(run[-1]), structure.member(onward)
            if here.is_bar or there.is_bar or here.toward(run[-1]) != there.toward(onward):
                break
            run.append(onward)
    return runs


_RATIOS = ("load_factor", "yield_factor", "collapse_ratio", "design_load_factor")


def plastic_quantity(text: str, structure: Structure, context: Context) -> Quantity | None:
    """`W_y` is the load W at first yield; `hinge_length_A` is for the hinge that the working calls A."""
    if text in _RATIOS:
        return Quantity(text)
    if text == "hinge_length" or text.startswith("hinge_length_"):
        return Quantity("hinge_length", LENGTH, index=text.removeprefix("hinge_length")[1:] or None)
    if not text.endswith("_y"):
        return None
    name = text.removesuffix("_y")
    symbols = {each.name for value in values_in(structure.loads) for each in value.free_symbols}
    if name in symbols and text not in symbols and "y" not in structure.places:
        return Quantity("first_yield", context.dimension_of(name), index=name)
    return None


def rolling_quantity(text: str, structure: Structure) -> Quantity | None:
    if text == POSITION.name:
        return POSITION
    wheel = re.fullmatch(r"BM_under_?([0-9]{1,3})", text)
    if wheel and structure.kind != "beam":
        raise ProblemError(f"'{text}' is for beams, and this is a {structure.kind}.")
    return Quantity("BM_under", MOMENT, index=str(int(wheel[1]))) if wheel else None
