"""Structures with next to nothing to draw."""

import pytest

import tutor
from tests.support.solving import problem

BAR = {"kind": "truss", "members": ["AB"], "AE": 200000, "alpha": 0.000012, "supports": {"A": "pin", "B": "pin"}}


@pytest.mark.parametrize("end", [[4, 0], [0, 4], [3, 4]])
@pytest.mark.parametrize("method", ["consistent-deformation", "flexibility", "stiffness"])
def test_a_lone_heated_bar_is_drawn(end, method):
    heated = problem(BAR, joints={"A": [0, 0], "B": end}, loads=[{"temperature": 20}], find=["F_AB"])
    solution = tutor.solve(heated, method)
    assert solution.answers == {"F_AB": -48}  # −AEαT
    assert "<svg" in solution.render("html")
