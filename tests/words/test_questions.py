"""Whole questions, against the problem files that their writers meant. Both are model-written."""

import pytest

from benchmarks.reading import batch, verdict


@pytest.mark.parametrize("entry", batch(), ids=lambda entry: " ".join(entry["words"].split())[:50])
def test_a_question_is_read_as_its_writer_meant(entry):
    assert verdict(entry) == "right"


def test_a_misreading_is_noticed():
    words = "A cantilever 3 m long carries 5 kN at 1 m from the free end."
    meant = {"kind": "beam", "joints": {"A": 0, "B": 3}, "supports": {"A": "fixed"}, "find": ["M_A"]}
    assert verdict({"words": words, "problem": meant | {"loads": [{"point": 5, "at": 2}]}}) == "right"
    assert verdict({"words": words, "problem": meant | {"loads": [{"point": 5, "at": 1}]}}) == "misread"
    assert verdict({"words": words, "refuse": "yes"}) == "misread"
