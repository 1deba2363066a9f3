"""Slips inside moment distribution, slope deflection and their kin."""

from collections.abc import Callable, Iterator

from sympy import Expr

from tutor.algebra.exact import ZERO, tidy, total
from tutor.exercises.slip import Rework, slip
from tutor.mechanics.span_loads import Force, LocalLoad, Strip, transverse
from tutor.model.structure import End, Structure
from tutor.steps.end_moments.skeleton import Skeleton
from tutor.steps.end_moments.sway import Sways
from tutor.steps.merging import as_spans
from tutor.study.slips.structures import structure_of
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


def _spans(solution: WorkedSolution) -> Structure | None:
    return as_spans(solution.problem)[0] if structure_of(solution) and solution.problem.kind != "truss" else None


def _with_extra_moment(
    solution: WorkedSolution, extra: Callable[[LocalLoad, Expr], tuple[Expr, Expr]]
) -> Iterator[Rework]:
    """`extra` is what a wrong formula adds to a load's fixed-end moments, on a span of a given length."""
    structure = _spans(solution)
    if structure is None or not any("FEM_" in name for name in solution.values):
        return
    overrides = {}
    for member in Skeleton(structure).spans:
        additions = [extra(load, member.length) for load in transverse(structure, member)]
        for end, added in zip(member.ends, zip(*additions, strict=True), strict=False):
            name = next((n for n in (f"FEM_loads_{end}", f"FEM_{end}") if n in solution.values), None)
            if name and total(added) != 0:
                overrides[name] = total([solution.values[name].value, *added])
    if overrides:
        yield Rework(overrides=overrides, at=next(iter(overrides)))


@slip(
    "wL²/8 has been used as a fixed-end moment. That is the simple span's midspan moment; fixed ends take wL²/12.", True
)
def eighth_for_twelfth(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    def extra(load: LocalLoad, length: Expr) -> tuple[Expr, Expr]:
        full = isinstance(load, Strip) and load == Strip(ZERO, length, load.first, load.first)
        added = load.first * length**2 / 24 if full and isinstance(load, Strip) else ZERO
        return -added, added

    return _with_extra_moment(solution, extra)


@slip("Wab/L (or WL/4) has been used as a fixed-end moment. Fixed ends take Wab²/L² and Wa²b/L² (or WL/8).")
def free_moment_for_fixed(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    def extra(load: LocalLoad, length: Expr) -> tuple[Expr, Expr]:
        if not isinstance(load, Force):
            return ZERO, ZERO
        a, b = load.at, length - load.at
        return tidy(-load.size * a**2 * b / length**2), tidy(load.size * a * b**2 / length**2)

    return _with_extra_moment(solution, extra)


@slip("A member with a pinned far end has been given its full stiffness. It counts three quarters: 3EI/L, not 4EI/L.")
def three_quarters_missed(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    if (structure := _spans(solution)) and any(name.startswith("relative_stiffness") for name in solution.values):
        skeleton = Skeleton(structure)
        names = [f"relative_stiffness_{e}" for m in skeleton.spans for e in m.ends if skeleton.is_pinned(e.opposite)]
        if overrides := {n: tidy(solution.values[n].value * 4 / 3) for n in names if n in solution.values}:
            yield Rework(overrides=overrides, at=next(iter(overrides)))


@slip("The moment has been shared equally. Each member takes a share in proportion to its stiffness, I/L.")
def shared_equally(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    names = [
        source for name, factor in solution.values.items() if name.startswith("DF_") for source in factor.sources[:1]
    ]
    if len({solution.values[name].value for name in names}) > 1:
        yield Rework(overrides=dict.fromkeys(names, solution.values[names[0]].value), at=names[0])


@slip("The joints have been balanced, but nothing has been carried over. Half of each share goes to a fixed far end.")
def carry_over_missed(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    structure = _spans(solution)
    values = solution.values
    if structure is None or solution.method != "moment-distribution" or "sway_force_held" in values:
        return
    skeleton = Skeleton(structure)
    ends = [end for member in skeleton.spans for end in member.ends]

    def initial(end: End) -> Expr:
        fixed = values[f"FEM_{end}"].value
        if end not in ends or skeleton.is_pinned(end):
            return values[f"M_{end}"].value
        released = values[f"M_{end.opposite}"].value - values[f"FEM_{end.opposite}"].value
        return fixed + released / 2 if skeleton.is_pinned(end.opposite) else fixed

    def balanced(end: End) -> Expr:
        unbalanced = total(map(initial, structure.ends_at[end.near])) - structure.couple_at(end.near)
        return tidy(initial(end) - (values[f"DF_{end}"].value * unbalanced if end.near in skeleton.turning else 0))

    if skeleton.turning and all(f"M_{end}" in values for end in ends):
        yield Rework(overrides={f"M_{end}": balanced(end) for end in ends}, at=f"M_{ends[0]}")


@slip(
    "The sway has been ignored. These are the values with the frame propped; the sway correction is still to add.", True
)
def sway_ignored(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    structure = _spans(solution)
    if structure is None or solution.method not in ("moment-distribution", "slope-deflection", "kani", "stiffness"):
        return
    skeleton = Skeleton(structure)
    if structure.kind == "frame" and not skeleton.objection() and (count := len(Sways(skeleton).modes)):
        names = ["sway_factor", *(f"sway_factor_{n + 1}" for n in range(count))]
        first = next(
            (name for name in solution.values if name.startswith(("sway_factor", "Delta", "displacement_c"))), ""
        )
        yield Rework(overrides=dict.fromkeys(names, ZERO), method="moment-distribution", at=first)


DISPLACEMENT = (eighth_for_twelfth, free_moment_for_fixed, three_quarters_missed, sway_ignored, carry_over_missed,
                shared_equally)  # fmt: skip
