"""Figures on screen are SVG elements of the page."""

import re
from xml.etree import ElementTree

import pytest
from matplotlib.font_manager import findfont, get_font

import tutor
from tests.support.solving import problem
from tutor.render.figures.letter_widths import WIDTHS
from tutor.render.figures.printed import font

BEAM = "kind: beam\njoints: {A: 0, B: L}\nsupports: {A: fixed, B: roller}\nloads: [{udl: w_0}, {point: 8, at: L/2}]"
SVG = "{http://www.w3.org/2000/svg}"


def test_a_figure_is_well_formed_and_its_labels_are_text():
    page = tutor.solve(problem(BEAM, find=["V_B"])).render("html")
    first, *others = map(ElementTree.fromstring, re.findall(r"(?s)<svg.*?</svg>", page))
    labels = {"".join(text.itertext()).replace("\u00a0", " "): text for text in first.iter(f"{SVG}text")}
    assert {"A", "B", "8 kN", "𝑤0"} <= set(labels)
    assert labels["8 kN"].get("class") == "ink-load"
    assert float(labels["A"].get("x")) < float(labels["8 kN"].get("x")) < float(labels["B"].get("x"))
    assert (first.get("aria-label"), "<img" in page, len(others) > 1) == ("The beam and its loads", False, True)


def test_the_table_of_letter_widths_is_that_of_the_printed_font():
    for (letter, italic), width in WIDTHS.items():
        face = get_font(findfont(font(italic, 10)))
        face.set_size(1000, 72)
        assert face.load_char(ord(letter)).linearHoriAdvance / 65536 == pytest.approx(width, abs=1), letter
