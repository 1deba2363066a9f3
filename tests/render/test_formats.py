import json
import re
from xml.etree import ElementTree

import pytest

import tutor
from tests.support import random_structures
from tests.support.figures import assert_figures_are_legible
from tests.support.solving import problem, worked

BEAM = """
kind: beam
joints: {A: 0, B: L, C: 2L}
supports: {A: pin, B: roller, C: roller}
loads: [{point: W, at: L/2}, {point: W, at: 3L/2}]
find: [M_BA, DF_BA]
"""
HOSTILE = "<script>alert(1)</script> {{ 7 * 7 }} $x$ [a](b) \x1b[31m"


def test_json_has_the_documented_shape():
    result = json.loads(tutor.solve(problem(BEAM), "slope-deflection").render("json"))
    assert result["method"] == "slope-deflection"
    assert result["verified"] is True
    assert result["answers"] == {
        "M_BA": {"exact": "3*L*W/16", "value": None, "unit": "kN m"},
        "DF_BA": {"exact": "1/2", "value": 0.5, "unit": ""},
    }
    first = result["steps"][0]
    assert first["title"] == "Fixed-end moments"
    assert first["values"]["FEM_AB"]["exact"] == "-L*W/8"


def test_html_is_one_file_with_well_formed_mathematics():
    page = tutor.solve(problem(BEAM)).render("html", "full")
    assert all(address.startswith("data:") for address in re.findall(r'(?:src=|href=|url\()"([^"]*)', page))
    assert "<script" not in page
    assert page.count("<svg") >= 6
    for formula in re.findall(r"<math.*?</math>", page):
        assert all(len(part) == 2 for part in ElementTree.fromstring(formula).iter("mfrac"))


def test_users_text_stays_text():
    solution = tutor.solve(problem(BEAM, title=HOSTILE, statement=HOSTILE))
    page, markdown, text = (solution.render(format) for format in ("html", "markdown", "text"))
    assert "&lt;script&gt;alert(1)&lt;/script&gt; {{ 7 * 7 }} $x$" in page
    assert not any(mark in markdown for mark in ("<script>", "$x$ [a]", "[a](b)"))
    assert "{{ 7 * 7 }} $x$" in text
    assert "\x1b" not in page + markdown + text


def test_a_wide_table_is_split_to_fit_the_terminal():
    joints = {f"J{n}": 4 * n for n in range(12)}
    beam = {"kind": "beam", "joints": joints, "supports": dict.fromkeys(joints, "pin"), "loads": [{"udl": 10}]}
    text = tutor.solve(problem(beam), "moment-distribution").render("text")
    assert max(map(len, text.splitlines())) <= 100
    assert "Continued" in text and "J11-J10" in text


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("make", [random_structures.beam, random_structures.frame])
def test_figures_have_no_overlapping_labels(make, seed):
    captions = assert_figures_are_legible(worked(random_structures.stable(make, seed), "slope-deflection"))
    assert any(caption.startswith("Bending moment") for caption in captions)
    assert "Deflected shape, exaggerated" in captions
