"""Faults that the sweep found in arches, cables, members, trusses and collapse."""

from tests.support.solving import assert_answers


def test_a_ring_beam_may_have_an_unknown_load():
    ring = {"kind": "ring-beam", "radius": 5, "supports": 4, "udl": "w", "such_that": {"V_support": 100}}
    assert_answers(ring, None, {"w": "40/pi"}, 1e-12)
