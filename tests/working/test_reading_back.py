"""The whole bank, by every method and at every level of detail, is redone from its printed lines."""

from collections import Counter

import pytest

import tutor
from tests.support.calculator import Calculator
from tests.support.reading_back import Page, faults_in
from tests.support.solving import worked
from tutor.hand_methods.choice import applicable
from tutor.hand_methods.solving import work_out
from tutor.model.quantities import COUNTS
from tutor.study.bank.catalogue import entry_files
from tutor.working.detail import EXAM

COMPUTED = [name for name, path in entry_files().items() if "\nproblem:" in path.read_text(encoding="utf-8")]
PROPPED = "kind: beam\njoints: {A: 0, B: 6}\nsupports: {A: fixed, B: roller}\nloads: [{udl: 10}]"


@pytest.mark.parametrize("name", COMPUTED)
def test_every_line_holds_as_printed(name):
    problem = tutor.load(name)
    only_counts = problem.find and all(quantity.name in COUNTS for quantity in problem.find)
    methods = ["indeterminacy"] if only_counts else applicable(problem)  # Every method counts by that one's steps.
    faults = {method: faults_in(work_out(problem, method)) for method in methods}
    assert faults
    assert {method: found for method, found in faults.items() if found} == {}


def test_most_lines_are_redone():
    tally = Counter()
    faults_in(worked(PROPPED, "macaulay"), tally)
    assert min(tally["sums"], tally["formulas"], tally["equations"]) > 0


@pytest.mark.parametrize(
    ("text", "value"),
    [("−60 × 1³/6 + 2(3 − 1)", -6), ("√(3² + 4²)/2", 2.5), ("10 sin 30°", 5), ("1.5 × 10⁻³ × |−2|", 0.003)],
)
def test_the_calculator(text, value):
    assert Calculator(text, {}).value() == pytest.approx(value)


def test_false_lines_are_caught():
    page = Page(worked(PROPPED, "macaulay", find=["V_B"]), EXAM, Counter())  # V_B = 3wL/8 = 22.5 kN
    assert list(page.equation("72V_B + 72V_B = 1620")) and not list(page.equation("72V_B = 1620"))
    assert list(page.chain(["76 × 5 − 60 × 3.375", "177.47 kN·m"], "M"))
    assert list(page.chain(["48.894/3000", "0.0163 m", "16.298 mm"], "δ"))
    page.defined["V_A"] = [30, 37.5]
    assert "V_A has 2 values" in page.faults()
