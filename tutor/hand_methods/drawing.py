"""Diagrams that the question asks for, which a method would otherwise leave to full detail."""

from dataclasses import replace
from functools import partial
from typing import Any

from sympy import Expr

from tutor.mechanics.solver import analyse
from tutor.model.problem import Problem
from tutor.model.structure import Structure
from tutor.notation.expressions import working_form
from tutor.sketch.diagrams import Zeros, member_diagram
from tutor.sketch.shapes import Label, Shape, Sketch
from tutor.steps.asked_diagrams import DRAWN_STEP, is_read_off
from tutor.working.detail import EVERY_LEVEL, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.records import Answer, Figure

_CAPTIONS = {"SF": "Shear force diagram", "BM": "Bending moment diagram"}


def record_diagrams_asked(work: Working, problem: Problem[Any], is_elastic: bool) -> None:
    """Unless the method has drawn them, its follow-up has them, with the working for their ordinates."""
    if any(step.key == DRAWN_STEP for step in work.steps):
        work.answers[:] = [_boxed_if_there_is_one(work, answer) for answer in work.answers]
        return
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


def _boxed_if_there_is_one(work: Working, answer: Answer) -> Answer:
    """A diagram that is all on one side of its base line has no maximum on the other."""
    wrong_signs = (0, -1) if answer.quantity.name == "max" else (0, 1)
    if is_read_off(work, answer.quantity) and work.ordering.known_sign(answer.value.value) in wrong_signs:
        return replace(answer, boxed=False)
    return answer


def elastic_diagram(problem: Problem[Structure], name: str, zeros: Zeros | None = None) -> Sketch:
    structure = problem.subject
    response = analyse(structure)
    curves = {member.name: response.curve(name, member) for member in structure.members}
    return member_diagram(structure, problem.units, curves, name == "BM", zeros=zeros)


def moment_diagram_with(problem: Problem[Structure], ordinates: list[Expr]) -> Sketch:
    """Only these ordinates are written on it, since no line works any other number."""
    sketch = elastic_diagram(problem, "BM", zeros={})
    worked = [working_form(ordinate) for ordinate in ordinates]

    def is_unworked(shape: Shape) -> bool:
        return isinstance(shape, Label) and shape.ink in ("positive", "negative") and shape.text not in worked

    return replace(sketch, shapes=[shape for shape in sketch.shapes if not is_unworked(shape)])
