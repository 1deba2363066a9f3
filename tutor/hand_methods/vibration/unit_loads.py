"""The displacements under a unit load at each mass, by whichever method is shortest for them."""

from sympy import Expr

from tutor.hand_methods.choice import choose, objection_to
from tutor.hand_methods.solving import work_to_the_answer
from tutor.hand_methods.vibration.check import under_a_unit_load
from tutor.model.masses import LumpedMass
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.notation.unicode import to_unicode
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL, Showing
from tutor.working.joining import Renaming, settled_steps, symbol_in
from tutor.working.prose import Prose
from tutor.working.recorder import Working
from tutor.working.records import Definition, Heading
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


def record_unit_loads(problem: Problem[Structure], work: Working, masses: list[LumpedMass]) -> list[Value]:
    """Returns δ₁₁; or δ₁₁, δ₂₁ and δ₂₂."""
    posed = [under_a_unit_load(problem, mass, masses[index:]) for index, mass in enumerate(masses)]
    solutions = [_solved(each, work, f"unit_{number}.") for number, each in enumerate(posed, 1)]
    marked = _with_two_values(solutions) if masses[1:] else set()
    found = []
    for number, (mass, solution) in enumerate(zip(masses, solutions, strict=True), 1):
        renaming = Renaming(f"unit_{number}.".__add__, marked, str(number))
        work.step(f"Unit load at {mass.joint}")
        with work.only(*EVERY_LEVEL):
            way = "downward" if mass.movement == "dv" else "to the right"
            work.say("Apply a unit load at {}, {}.", mass.joint, way)
        _copy_working(work, solution, renaming)
        found += [renaming(answer.value) for answer in solution.answers]
    return found


def _solved(posed: Problem[Structure], work: Working, prefix: str) -> WorkedSolution:
    method = choose(posed, None)[0]
    # Under one load, the unit load method would find the same forces twice.
    if method == "unit-load" and not posed.find[1:] and objection_to("strain-energy", posed) is None:
        method = "strain-energy"
    own = {name.removeprefix(prefix): value for name, value in work.overrides.items() if name.startswith(prefix)}
    return work_to_the_answer(posed, method, own)


def _with_two_values(solutions: list[WorkedSolution]) -> set[str]:
    """The symbols that need the number of their load as a subscript."""
    values: dict[str, set[Expr]] = {}
    for solution in solutions:
        lines = [block for step in solution.steps for block in step.blocks if isinstance(block, Definition)]
        for value in (*solution.values.values(), *(line.value for line in lines)):
            if found := symbol_in(value.label):
                values.setdefault(to_unicode(found), set()).add(value.value)
    in_answers = (symbol_in(answer.value.label) for solution in solutions for answer in solution.answers)
    return {name for name, seen in values.items() if len(seen) > 1} | {to_unicode(each) for each in in_answers if each}


def _copy_working(work: Working, solution: WorkedSolution, renaming: Renaming) -> None:
    """Its steps become headings. Its data are already on the page."""
    steps = [step for step in renaming(settled_steps(solution)) if step.title != work.steps[0].title]
    if steps[1:] and solution.question.signs_for:
        work.say(solution.question.signs_for(list(solution.quantities.values())))
    page = work.steps[-1]
    for step in steps:
        levels = {level for block in step.blocks for level in block.showing.levels} & {EXAM, FULL}
        if steps[1:] and levels:
            page.blocks.append(Heading(Prose((step.title,)), showing=Showing(frozenset(levels))))
        page.blocks += step.blocks
        page.names += step.names
    work.values |= renaming.values(solution.values)
