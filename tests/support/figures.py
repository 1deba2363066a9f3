"""Checking that a solution's figures can be drawn and read."""

from itertools import combinations

from tutor.render.figures.layout import pages_of
from tutor.working.records import Figure


def assert_figures_are_legible(solution):
    """Every figure draws, and none has a label on top of another. Returns their captions."""
    blocks = [solution.question.figure, *(block for step in solution.steps for block in step.blocks)]
    figures = [block for block in blocks if isinstance(block, Figure)]
    for figure in figures:
        for page in pages_of(figure):
            for a, b in combinations((each.box for each in page.lettering), 2):
                assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], str(figure.caption)
    return [str(figure.caption) for figure in figures]
