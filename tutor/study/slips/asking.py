"""Slips in a ratio, and in going from a beam's loads to the size that it needs."""

from collections.abc import Iterator

from tutor.algebra.exact import tidy
from tutor.exercises.slip import Rework, Swap, overriding, slip
from tutor.study.slips.structures import structure_of
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


@slip("The ratio is upside down. The quantity that is named first is the numerator.")
def ratio_inverted(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    for answer in solution.answers:
        formula = answer.quantity.formula
        if answer.value.name == value.name and formula and formula.operator == "/" and value.value != 0:
            yield Swap(tidy(1 / value.value))


@slip("The effective lengths have not been squared. Euler's load is π²EI/Le².")
def effective_length_not_squared(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    wrong = {}
    for name, case in solution.cases.items():
        if "P_euler" in case.values and "Le" in case.values:
            wrong[f"{name}.P_euler"] = tidy(case.values["P_euler"].value * case.values["Le"].value)
    if len(wrong) == 2 and "/" in value.name:
        yield Rework(overrides=wrong, at=next(iter(wrong)))


@slip("In σ = My/I, y has been taken as the whole depth. It is measured from the neutral axis, so Z = bd²/6.")
def whole_depth_for_y(solution: WorkedSolution, value: Value) -> Iterator[Rework]:
    structure = structure_of(solution)
    for member in structure.members if structure else ():
        name = f"stresses_{member.name}.Z"
        if name in solution.values and member.section and member.section.shape == "rectangle":
            yield from overriding(solution, name, solution.values[name].value / 2)


@slip("The working loads have been used. Multiply them by the load factor to get the collapse loads.")
def load_factor_left_out(solution: WorkedSolution, value: Value) -> Iterator[Swap]:
    factor = solution.problem.options.load_factor
    if factor is not None and value.name in ("Mp", "Zp", "Z"):
        yield Swap(tidy(value.value / factor), "Mp")


ASKING = (ratio_inverted, effective_length_not_squared, whole_depth_for_y, load_factor_left_out)
