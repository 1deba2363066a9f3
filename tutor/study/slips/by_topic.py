"""Slips in counting, plastic theory, rolling loads, arches, cables, columns and dams."""

import re
from collections.abc import Iterator
from dataclasses import replace

from sympy import Expr

from tutor.algebra.exact import ONE, ZERO, tidy
from tutor.study.slips.slip import Rework, Swap, slip
from tutor.study.slips.structures import structure_of
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


def _overriding(solution: WorkedSolution, name: str, value: Expr) -> Iterator[Rework]:
    if name in solution.values and solution.values[name].value != value:
        yield Rework(overrides={name: tidy(value)}, at=name)


def _with(solution: WorkedSolution, **changes: object) -> Rework:
    return Rework(replace(solution.problem, subject=replace(solution.problem.subject, **changes)))


@slip("Each hinge has been counted as one release. A hinge where n members meet gives n − 1.")
def hinge_releases_miscounted(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    structure = structure_of(solution)
    names = [f"releases_{joint}" for joint in structure.hinges] if structure else []
    if overrides := {name: ONE for name in names if name in solution.values and solution.values[name].value > 1}:
        yield Rework(overrides=overrides, at=next(iter(overrides)))


@slip("Only the extra reactions have been counted. Closed loops and extra bars add to them, and hinges take away.")
def external_count_only(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.name == "Ds" and "Dse" in solution.values:
        yield Swap(solution.values["Dse"].value, "Dsi")


@slip("This count is for the other assumption: whether members can stretch, or whether the load is only vertical.")
def axial_assumption_mixed(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    other = {"Dk": "Dk_rigid", "Dk_rigid": "Dk", "Ds": "Ds_vertical", "Ds_vertical": "Ds"}.get(value.name)
    if other and (solution.problem.kind == "beam" or (solution.problem.kind == "frame" and other.startswith("Dk"))):
        yield Rework(instead=other, at=value.name)


@slip("This is the load for one mechanism, but not for the one that governs. Try them all, and their combinations.")
def one_mechanism_only(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    for name, each in solution.values.items():
        if re.fullmatch(rf"{re.escape(value.name)}_mechanism\d+", name):
            yield Swap(each.value, name)


@slip("This is the elastic value. A fully plastic section uses Zp, taken about the equal-area axis.")
def elastic_for_plastic(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if solution.problem.kind == "section" and (other := {"Zp": "Z", "Mp": "My", "y_p": "y_c"}.get(value.name)):
        yield Rework(instead=other, at=value.name)


@slip("Moments have been taken about the centroid. When fully plastic, the axis divides the area into equal halves.")
def centroid_as_plastic_axis(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if solution.problem.kind == "section" and "y_c" in solution.values:
        yield from _overriding(solution, "y_p", solution.values["y_c"].value)


@slip("The effective length is for other end conditions: L pinned, 2L fixed-free, L/2 fixed, and L/√2 fixed-pinned.")
def wrong_effective_length(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    for ends in (
        ("pinned-pinned", "fixed-fixed", "fixed-pinned", "fixed-free") if solution.problem.kind == "column" else ()
    ):
        if ends != solution.problem.subject.ends:
            yield replace(_with(solution, ends=ends), at="Le")


@slip("The larger second moment of area has been used. A column buckles about its weaker axis.")
def strong_axis_used(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if "I_min" in solution.values:
        inertias = [solution.values[name].value for name in ("Ixx", "Iyy")]
        yield from _overriding(solution, "I_min", max(inertias, key=solution.problem.ordering.sample))


@slip("The rectangle's 6e/d has been used for a circle, whose bending stress is 8e/d times the direct stress.")
def rectangle_rule_for_circle(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if "sigma_b" in solution.values and solution.problem.subject.section.shape == "circle":
        yield from _overriding(solution, "sigma_b", solution.values["sigma_b"].value * 3 / 4)


@slip("The water's thrust has been put at half the depth. Its pressure is triangular, so it acts at a third.")
def thrust_at_half_depth(solution: WorkedSolution, value: Value) -> Iterator[Rework | Swap]:
    values = solution.values
    if solution.problem.kind == "dam" and value.name == "fos_overturning":
        yield Swap(tidy(value.value * 2 / 3), "P")
    elif solution.problem.kind == "dam" and "x_R" in values:
        shift = (
            values["P"].value * solution.problem.subject.water_depth / (6 * values.get("W_total", values["W"]).value)
        )
        yield from _overriding(solution, "x_R", values["x_R"].value + shift)


@slip("The train has been turned round. Its wheels must stay in the order given.")
def train_reversed(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    moving = solution.problem.option("moving")
    if moving and (turned := replace(moving, wheels=moving.wheels[::-1], gaps=moving.gaps[::-1])) != moving:
        yield Rework(
            replace(solution.problem, options=tuple({**dict(solution.problem.options), "moving": turned}.items()))
        )


@slip("This is the greatest moment at midspan. The absolute maximum is under a wheel, a little to one side of it.")
def midspan_for_absolute(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    structure, moving = structure_of(solution), solution.problem.option("moving")
    if structure and moving and moving.wheels and value.name == "max(BM)" and len(structure.members) == 1:
        middle = (structure.joints[0].place.x + structure.joints[1].place.x) / 2
        yield Rework(instead=f"max(BM@{middle})", at=value.name)


@slip("The thrust has been left out. An arch's moment is the simple beam's moment less H times the height.")
def thrust_left_out(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if solution.problem.kind in ("arch", "suspension-bridge") and value.name.startswith("BM@"):
        yield from _overriding(solution, "H", ZERO)


@slip("The thrust has been found as if there were a hinge at the crown. A two-hinged arch needs H = ∫My ds / ∫y² ds.")
def crown_hinge_assumed(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if solution.problem.kind == "arch" and solution.problem.subject.hinges == 2:
        yield replace(_with(solution, hinges=3), at="H")


@slip("This is the horizontal pull. The greatest tension is at the higher support: √(H² + V²).")
def pull_for_tension(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    if value.name in ("max(T)", "T_A", "T_B") and "H" in solution.values:
        yield Swap(solution.values["H"].value, value.name)


BY_TOPIC = (hinge_releases_miscounted, external_count_only, axial_assumption_mixed, one_mechanism_only,
            elastic_for_plastic, centroid_as_plastic_axis, wrong_effective_length, strong_axis_used,
            rectangle_rule_for_circle, thrust_at_half_depth, train_reversed, midspan_for_absolute, thrust_left_out,
            crown_hinge_assumed, pull_for_tension)  # fmt: skip
