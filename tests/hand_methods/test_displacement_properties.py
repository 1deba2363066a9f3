"""On random beams and frames, both methods equal the reference solver and print cleanly."""

import re
from random import Random

import pytest

import tutor
from tests.support import random_structures
from tests.support.solving import problem
from tutor.algebra.exact import same
from tutor.mechanics.measuring import measure
from tutor.mechanics.solver import analyse

UNTIDY = re.compile(r"[+−] −|[ (]0 ×|× 0(?![.\d])|\*")


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("make", [random_structures.beam, random_structures.frame])
@pytest.mark.parametrize("method", ["moment-distribution", "slope-deflection"])
def test_equal_to_the_reference(method, make, seed):
    data = random_structures.stable(lambda random: make(random, springs=method == "slope-deflection"), seed)
    ends = [f"M_{name[::way]}" for name in data["members"] for way in (1, -1)]
    posed = problem(data, find=ends + random_structures.questions(Random(seed), data))
    solution, response = tutor.solve(posed, method), analyse(posed.subject)
    for quantity in posed.find:
        assert same(solution.answers[quantity.text], measure(response, quantity)), quantity.text
    text = solution.render("text")
    assert max(map(len, text.splitlines())) <= 100
    assert not UNTIDY.search(text)
