"""Solutions stay as short as a student's own."""

from statistics import median

import pytest

from benchmarks.lengths import SWAY_PORTAL, TWO_SPANS, line_counts, pdf_pages


def test_past_questions_take_few_lines():
    counts = line_counts().values()
    assert median(lines["brief"] for lines in counts) <= 14
    assert max(lines["brief"] for lines in counts) <= 40
    assert median(lines["exam"] for lines in counts) <= 35


@pytest.mark.parametrize(("problem", "most"), [(TWO_SPANS, 2), (SWAY_PORTAL, 4)], ids=["beam", "portal"])
def test_the_usual_method_fits_its_pages(problem, most):
    assert 0 < pdf_pages(problem) <= most


@pytest.mark.parametrize("method", ["three-moment", "unit-load", "consistent-deformation", "kani"])
def test_the_longest_methods_fit_a_beam_on_two_pages(method):
    assert pdf_pages(TWO_SPANS, method) == 2


def test_column_analogy_fits_a_portal_on_four_pages():
    assert pdf_pages(SWAY_PORTAL, "column-analogy") == 4
