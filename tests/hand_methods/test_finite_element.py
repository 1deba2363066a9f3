from random import Random

import pytest

import tutor
from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, expr, worked

PLATE = """
kind: bar
units: N mm
E: 2e5
unit_weight: 0.8e-4
elements: [{length: 200, A: 2500}, {length: 200, A: 2000}]
fixed: [1]
loads: [{point: 420, at: 2}]
"""


def test_a_hanging_plate():
    solution = worked(PLATE)
    assert_values(solution, {"k_1": "2.5e6", "K_2_2": "4.5e6", "F_1": 20, "F_2": 456, "F_3": 16})
    assert_values(solution, {"u_2": "1.888e-4", "u_3": "1.968e-4", "stress_2": "0.008", "R_1": -492})
    assert assert_figures_are_legible(solution)


def test_closed_forms():
    bar = {"kind": "bar", "elements": [{"length": "a"}, {"length": "b"}]}
    expected = {"R_1": "-P*b/(a+b)", "u_2": "P*a*b/(A*E*(a+b))", "force_2": "-P*a/(a+b)"}
    assert_answers(bar, None, expected, fixed=[1, 3], loads=[{"point": "P", "at": 2}])
    assert_answers(bar, None, {"u_3": "w*(a+b)**2/(2*E)", "strain_2": "w*b/(2*E)"}, fixed=[1], unit_weight="w")


def test_forgetting_the_weight_at_a_node_follows_through():
    assert_values(worked(PLATE, None, {"F_3": expr(0)}), {"stress_2": 0})


@pytest.mark.parametrize("seed", range(6))
def test_random_bars_agree_with_the_force_method(seed):
    random = Random(seed)
    nodes = range(1, random.randint(3, 13))
    elements = [{"length": random.randint(50, 300), "A": random.randint(100, 900)} for _ in nodes[1:]]
    loads = [{"point": random.randint(-900, 900), "at": random.choice(nodes)} for _ in range(3)]
    assert worked(PLATE, elements=elements, loads=loads, fixed=random.choices(nodes, k=3)).verified


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"fixed": []}, "unstable"),
        ({"fixed": [4]}, "no node '4'"),
        ({"elements": []}, "at least 1 element"),
        ({"elements": [{"length": 0}]}, "greater than zero"),
        ({"find": ["R_2"]}, "not fixed"),
        ({"find": ["stress_3"]}, "no element"),
        ({"find": ["BM@2"]}, "not a quantity"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(tutor.ProblemError, match=message):
        worked(PLATE, **changes)
