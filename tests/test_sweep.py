"""A quick run of the sweep, and proof that it can fail. The long run is `python -m benchmarks.sweep`."""

from collections import Counter

import pytest
from sympy import Rational, Symbol, log

from benchmarks.sweep import trial
from benchmarks.sweep.comparing import findings
from benchmarks.sweep.families.catalogue import FAMILIES, Case
from benchmarks.sweep.report import report
from benchmarks.sweep.trial import Rotation, Trial
from tutor.errors import ProblemError, SelfCheckError, Undecidable

IN_FULL = ("determinate-beam", "trial-functions", "square-frame", "determinate-truss")  # The rest take four methods.
CANTILEVER = "{kind: beam, joints: {A: 0, B: 4}, supports: {A: fixed}, loads: [{udl: 5}], EI: 1000}"


def run(family):
    most = None if family in IN_FULL else 4
    return Trial(Case(family, "d"), Rotation(every=1000), timed=False, most_methods=most).run()


@pytest.mark.parametrize("family", FAMILIES)
def test_the_listed_methods_solve_a_problem_of_each_family(family):
    outcome = run(family)
    assert outcome.solves
    assert not outcome.faults, report([outcome])


def test_a_method_meets_every_format_in_turn():
    rotation = Rotation(every=1)
    outcomes = [Trial(Case("bar", str(seed)), rotation, timed=False).run() for seed in range(4)]
    formats = {name for outcome in outcomes for solve in outcome.solves for name in solve.formats}
    assert formats == {"text", "json", "markdown", "html", "latex", "pdf"}


@pytest.mark.parametrize(
    ("error", "sort"),
    [
        (KeyError("x"), "crash"),
        (SelfCheckError("It differs."), "failed check"),
        (ProblemError("It cannot be done."), "refusal"),
        (Undecidable("It depends.", "Try 'assume: [a < L]'."), "refusal"),  # The advice does not help.
    ],
)
def test_a_planted_fault_is_reported_with_its_problem(monkeypatch, error, sort):
    def fail(problem, method):
        raise error

    monkeypatch.setattr(trial, "solution_of", fail)
    outcome = run("bar")
    assert [fault.sort for fault in outcome.faults] == [sort, sort]  # A bar has two methods.
    assert "kind: bar" in report([outcome])


@pytest.mark.parametrize(
    ("answers", "sorts"),
    [
        ({"macaulay": {"dv_B": Rational(4, 25)}}, []),  # wL⁴/8EI
        ({"macaulay": {"dv_B": Rational(4, 26)}}, ["wrong value"]),
        ({"macaulay": {"U": Rational(1)}, "castigliano": {"U": Rational(2)}}, ["wrong value"]),
        ({"macaulay": {"U": log(Symbol("L"))}}, ["log of a symbol"]),
    ],
)
def test_a_planted_value_is_reported(answers, sorts):
    found = findings(Case("shorthand", "quick"), CANTILEVER, answers, Counter())
    assert [sort for sort, _, _ in found] == sorts
