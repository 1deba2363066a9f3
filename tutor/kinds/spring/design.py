"""The end of a spring's design: a whole number of coils, and what that changes."""

from dataclasses import replace

from sympy import ceiling

from tutor.kinds.spring.model import LETTERS, Spring
from tutor.model.problem import Problem
from tutor.model.units import DEFLECTION, STIFFNESS, STRESS
from tutor.steps.sections.millimetres import Page
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.prose import prose
from tutor.working.recorder import Working
from tutor.working.terms import named, term
from tutor.working.views import InUnits


def record_coils_to_provide(problem: Problem[Spring], found: Problem[Spring], work: Working) -> None:
    """`found` has the values that meet the conditions."""
    unknown, spring = problem.subject.turns, found.subject
    needed = spring.value("turns")
    if unknown is None or not unknown.is_Symbol or not needed.is_number or not float(needed) % 1:
        return
    whole = ceiling(needed)
    work.step("Number of coils to provide")
    with work.only(*EVERY_LEVEL):
        if any(answer.quantity.name in ("deflection", "k", "U") for answer in work.answers):
            work.say("The values above are for $n$ as calculated.")
        work.say("Round up to a whole number, and provide $n′$ = {} coils.", whole)
    for index, answer in enumerate(work.answers):
        if answer.quantity.key == unknown.name:
            work.answers[index] = replace(answer, where=prose("provide {}", whole))
    if not all(spring.value(key).is_number for key in LETTERS if key != "load"):
        return
    page = Page(InUnits(work, problem.units.customary(STRESS)), problem.units)
    D, d = (named(LETTERS[key], page.value(spring.value(key), DEFLECTION)) for key in ("mean_diameter", "wire"))
    G, n = named("G", page.value(spring.value("G"), STRESS)), named("n′", whole)
    with work.only(EXAM, FULL):
        if problem.subject.index is not None and "D" not in map(str, problem.symbols) and "D" not in work:
            page.work.show("D", term(problem.subject.index) * d, DEFLECTION, "Mean diameter")
        page.work.show("k′", G * d**4 / (8 * D**3 * n), STIFFNESS, "The stiffness is then")
        if "solid_length" in problem.subject.conditions:
            page.work.show("L′_s", n * d, DEFLECTION, "The solid length is then")
