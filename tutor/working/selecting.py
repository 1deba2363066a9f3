"""The part of a working that one level of detail shows."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from tutor.working.detail import FULL, Detail
from tutor.working.records import Block, Definition, Heading, Step
from tutor.working.solution import WorkedSolution
from tutor.working.terms import Value


def steps_at(solution: WorkedSolution, detail: Detail) -> list[Step]:
    """Chosen backward from the answers, so that what they do not rest on can be left out."""
    needs = _Needs(solution.values)
    needs.add(name for answer in solution.answers if answer.boxed for name in answer.value.inputs)
    needs.add(answer.textbook.name for answer in solution.answers if answer.textbook)
    steps: list[Step] = []
    for step in reversed(solution.steps):
        blocks: list[Block] = []
        hidden = set()
        for block in reversed(step.blocks):
            if isinstance(block, Heading) and not blocks:  # Nothing is left under it.
                continue
            if _is_shown(block, detail, needs):
                blocks.insert(0, block)
                needs.add(block.showing.uses)
            elif isinstance(block, Definition) and detail is not FULL:
                hidden.add(block.value.name)
        if blocks:
            steps.insert(0, replace(step, blocks=blocks, names=[name for name in step.names if name not in hidden]))
    return steps


class _Needs:
    def __init__(self, values: Mapping[str, Value]) -> None:
        self.values = values
        self.printed: set[str] = set()  # The values that stand in a line that is shown.
        self.rested_on: set[str] = set()  # Those, and all that they came from.

    def add(self, names: Iterable[str]) -> None:
        waiting = list(names)
        self.printed.update(waiting)
        while waiting:
            name = waiting.pop()
            if name not in self.rested_on and name in self.values:
                self.rested_on.add(name)
                waiting += self.values[name].sources


def _is_shown(block: Block, detail: Detail, needs: _Needs) -> bool:
    showing = block.showing
    name = block.value.name if isinstance(block, Definition) else ""
    if showing.on_call and name in needs.printed:
        return True
    if detail not in showing.levels:
        return False
    if detail is FULL or (showing.passage is None and not showing.on_call):
        return True
    if name:
        return name in needs.rested_on
    return showing.passage is not None and not showing.passage.names.isdisjoint(needs.rested_on)
