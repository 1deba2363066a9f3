"""The exact simplex."""

from fractions import Fraction

import pytest

from tutor.algebra.simplex import Infeasible, Programme, Unbounded


def programme(rows, sense=1):
    made = Programme(len(rows[0]) - 1, sense)
    for *row, bound in rows:
        made.add([Fraction(entry) for entry in row], Fraction(bound))
    return made


def test_the_best_vertex_and_its_multipliers_are_exact():
    made = programme([(1, 3, 4), (-2, 1, 1), (0, 1, 5)])
    assert made.solve() == [Fraction(1, 7), Fraction(9, 7)]
    assert made.multipliers() == {0: Fraction(2, 7), 1: Fraction(1, 7)}


def test_unknowns_may_be_negative_and_the_objective_least():
    assert programme([(1, -1, 2), (-1, -1, 8)], sense=-1).solve() == [-3, -5]


def test_a_constraint_can_be_added_after_a_solution():
    made = programme([(1, 1, 4), (-1, 1, 4)])
    assert made.solve() == [0, 4]
    made.add([Fraction(1), Fraction(0)], Fraction(-1, 2))
    assert made.solve() == [Fraction(-1, 2), Fraction(7, 2)]


def test_beales_example_does_not_cycle():
    # Its dual, whose optimum is 1/20. The largest-coefficient rule cycles on it.
    columns = [("1/4", "1/2", 0, "3/4"), (-60, -90, 0, -150), ("-1/25", "-1/50", 1, "1/50"), (9, 3, 0, -6)]
    rows = [[-Fraction(entry) for entry in column] for column in columns]
    rows += [(-1, 0, 0, 0), (0, -1, 0, 0), (0, 0, -1, 0)]
    assert programme(rows, sense=-1).solve()[-1] == Fraction(1, 20)


def test_no_answer_is_reported_as_such():
    with pytest.raises(Unbounded):
        programme([(1, 1, 1)]).solve()
    with pytest.raises(Infeasible):
        programme([(1, 0, -1), (-1, 0, -1), (0, 1, 1)]).solve()
