"""Diagrams that the question asks for, which a method would otherwise leave to full detail."""

from dataclasses import replace
from functools import partial
from typing import Any

from tutor.mechanics.solver import analyse
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.sketch.diagrams import member_diagram
from tutor.sketch.shapes import Sketch
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.records import Figure

_CAPTIONS = {"SF": "Shear force diagram", "BM": "Bending moment diagram"}


def record_diagrams_asked(work: Working, problem: Problem[Any], is_elastic: bool) -> None:
    """The method's own follow-up has them, with the working for their ordinates."""
    before = [id(block) for step in work.steps for block in step.blocks]
    work.record_follow_ups((EXAM, FULL))
    is_drawn = False
    for step in work.steps:
        for index, block in enumerate(step.blocks):
            if isinstance(block, Figure) and id(block) not in before and EXAM in block.showing.levels:
                step.blocks[index] = replace(block, showing=replace(block.showing, levels=EVERY_LEVEL, passage=None))
                is_drawn = True
    if is_elastic and not is_drawn and isinstance(problem.subject, Structure) and not problem.options.moving:
        work.step("Diagrams")
        with work.only(*EVERY_LEVEL):
            for name in problem.diagrams:
                work.figure(_CAPTIONS[name], partial(elastic_diagram, problem, name))


def elastic_diagram(problem: Problem[Structure], name: str) -> Sketch:
    structure = problem.subject
    response = analyse(structure)
    curves = {member.name: response.curve(name, member) for member in structure.members}
    return member_diagram(structure, problem.units, curves, name == "BM")
