from random import Random

import pytest

import tutor
from tests.support.figures import assert_figures_are_legible
from tests.support.solving import assert_answers, assert_values, expr, worked

PLATE = """
kind: bar
method: finite-element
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


METHODS = pytest.mark.parametrize("method", ["bar", "finite-element"])


@METHODS
def test_closed_forms(method):
    bar = {"kind": "bar", "elements": [{"length": "a"}, {"length": "b"}]}
    expected = {"R_1": "-P*b/(a+b)", "u_2": "P*a*b/(A*E*(a+b))", "force_2": "-P*a/(a+b)"}
    assert_answers(bar, method, expected, fixed=[1, 3], loads=[{"point": "P", "at": 2}])
    assert_answers(bar, method, {"u_3": "w*(a+b)**2/(2*E)", "strain_2": "w*b/(2*E)"}, fixed=[1], unit_weight="w")


def test_forgetting_the_weight_at_a_node_follows_through():
    assert_values(worked(PLATE, None, {"F_3": expr(0)}), {"stress_2": 0})


def test_the_element_is_derived_only_at_full_detail():
    solution = tutor.solve(tutor.loads(PLATE))
    assert "Shape functions" in solution.render("text", "full")
    assert "Shape functions" not in solution.render("text", "exam")


def test_by_default_a_stress_is_force_over_area():
    hanger = """{kind: bar, units: N mm, elements: [{length: L, A: 10000}, {length: L, A: 2500}], fixed: [1],
                 loads: [{point: 2000, at: 2}, {point: 500, at: 3}], find: [stress_1]}"""
    text = tutor.solve(tutor.loads(hanger)).render("text", "brief")
    assert "P₁ = 2000 + 500 = 2500 N" in text
    assert "σ₁ = P₁/A₁ = 2500/10000 = 0.25 N/mm²" in text
    assert "P₂" not in text


def test_the_direct_method_takes_the_weight_at_the_middle():
    expected = {"W_1": 40, "force_1": 472, "force_2": 16, "delta_2": "8e-6", "R_1": -492}
    assert_values(worked(PLATE, "bar"), expected)
    assert_values(worked(PLATE, "bar", {"force_2": expr(32)}), {"stress_2": "0.016", "u_3": "2.048e-4"})


@METHODS
@pytest.mark.parametrize("seed", range(6))
def test_random_bars_agree_with_the_check(seed, method):
    random = Random(seed)
    nodes = range(1, random.randint(3, 13))
    elements = [{"length": random.randint(50, 300), "A": random.randint(100, 900)} for _ in nodes[1:]]
    loads = [{"point": random.randint(-900, 900), "at": random.choice(nodes)} for _ in range(3)]
    assert worked(PLATE, method, elements=elements, loads=loads, fixed=random.choices(nodes, k=3)).verified


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"fixed": []}, "unstable"),
        ({"fixed": [4]}, "no node '4'"),
        ({"elements": []}, "at least 1 element"),
        ({"elements": [{"length": 0}]}, "greater than zero"),
        ({"A": 5, "section": {"shape": "circle", "d": 9}, "elements": [{"length": 50}]}, "given twice"),
        ({"elements": [{"length": 50, "section": {"shape": "triangle", "b": 9, "d": 9}}]}, "must be a circle"),
        ({"find": ["R_2"]}, "not fixed"),
        ({"find": ["stress_3"]}, "no element"),
        ({"find": ["BM@2"]}, "not a quantity"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(tutor.ProblemError, match=message):
        worked(PLATE, **changes)


@METHODS
def test_a_rod_given_by_its_diameters(method):
    elements = [{"length": 500}, {"length": 800, "section": {"shape": "tube", "d": 30, "inner": 10}}]
    rod = {"kind": "bar", "units": "N mm", "E": "105 GPa", "section": {"shape": "circle", "d": 20}, "fixed": [1]}
    solution = worked(rod, method, elements=elements, loads=[{"point": 21000, "at": 3}])
    assert_values(solution, {"stress_1": "210/pi", "u_3": "1/pi + 4/(5*pi)"})
    assert assert_figures_are_legible(solution)
    text = tutor.solve(solution.problem, method).render("text")
    assert "A₁ = πd₁²/4 = π × 20²/4" in text
    assert "unusual" not in text


def test_compatibility_follows_equilibrium_and_says_how_it_is_scaled():
    bar = """{kind: bar, units: N mm, fixed: [1, 3], loads: [{point: 90000, at: 2}],
              elements: [{length: 300, A: 500, E: 2e5}, {length: 400, A: 800, E: 1e5}]}"""
    text = tutor.solve(tutor.loads(bar)).render("text")
    assert text.index("P₂ = P₁ − 90000") < text.index("Multiplying by 10⁶:  3P₁ + 5(P₁ − 90000) = 0")
    assert "P₁ = 5 × 90000/(3 + 5) = 56250 N" in text


HEATED = {"kind": "bar", "temperature": "T", "fixed": [1]}


@METHODS
def test_a_heated_bar_closes_its_gap(method):
    bar = HEATED | {"elements": [{}, {"A": "2A"}], "gap": {"at": 3, "size": "alpha T L"}}
    expected = {"stress_1": "-2*E*alpha*T/3", "u_3": "alpha*T*L", "U": "A*E*alpha**2*T**2*L/3"}
    assert_figures_are_legible(assert_answers(bar, method, expected))


@METHODS
def test_a_gap_that_stays_open_gives_no_reaction(method):
    bar = HEATED | {"elements": [{}], "gap": {"at": 2, "size": "2 alpha T L"}}
    assert_answers(bar, method, {"R_2": 0, "u_2": "alpha*T*L", "stress_1": 0})


@METHODS
def test_bars_side_by_side(method):
    bar = HEATED | {"parallel": True, "elements": [{}, {"A": "2A", "alpha": "2alpha"}]}
    expected = {"stress_1": "P/(3*A) + 2*E*alpha*T/3", "elongation": "P*L/(3*A*E) + 5*alpha*T*L/3"}
    assert_figures_are_legible(assert_answers(bar, method, expected, loads=[{"point": "P", "at": 2}]))


@METHODS
def test_springs_in_line_with_a_given_displacement(method):
    springs = {"kind": "bar", "elements": [{"k": "k"}, {"k": "3k"}], "fixed": [1]}
    assert_answers(springs, method, {"u_2": "3*a/4", "R_3": "3*k*a/4"}, loads=[{"displacement": "a", "at": 3}])


def test_springs_in_any_layout_go_to_finite_elements():
    elements = [{"k": 100}, {"k": 200}, {"k": 100, "nodes": [1, 3]}]
    springs = {"kind": "bar", "elements": elements, "fixed": [1], "loads": [{"point": 500, "at": 3}]}
    solution = assert_answers(springs, None, {"u_3": 3, "force_2": 200})
    assert_values(solution, {"K_1_1": 200, "K_1_3": -100})
    assert_figures_are_legible(solution)


@METHODS
def test_a_hanging_bar(method):
    bar = {"kind": "bar", "elements": [{}], "unit_weight": "w", "fixed": [1]}
    assert_answers(bar, method, {"U": "w**2*A*L**3/(6*E)", "max(stress)": "w*L"})


def test_loads_that_balance_need_no_support():
    loads = [{"point": size, "at": node} for node, size in zip("ABC", ("-P", "3P", "-2P"), strict=True)]
    assert_answers({"kind": "bar", "elements": [{}, {}], "loads": loads}, None, {"stress_BC": "-2*P/A"})


def test_a_displacement_of_zero_is_still_worked():
    bar = """{kind: bar, elements: [{A: 2A}, {}], fixed: [1], loads: [{point: -3P, at: 2}, {point: P, at: 3}],
              find: [u_3]}"""
    assert "(1 × (−3) + 3 × 1)" in tutor.solve(tutor.loads(bar), "finite-element").render("text", "brief")
