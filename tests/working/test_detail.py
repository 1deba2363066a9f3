"""The three levels of detail."""

import json

import pytest

import tutor
from tests.support.commands import run
from tutor.algebra.ordering import Ordering
from tutor.model.quantities import Quantity
from tutor.model.units import Units
from tutor.working.detail import BRIEF, EXAM, FULL
from tutor.working.recorder import Working
from tutor.working.records import Definition
from tutor.working.selecting import steps_at
from tutor.working.solution import WorkedSolution

TWO_SPANS = """
kind: beam
joints: {A: 0, B: 4, C: 10}
supports: {A: fixed, B: roller, C: fixed}
loads: [{udl: 12}]
find: [M_BA]
"""


def shown(work, detail):
    solution = WorkedSolution(None, None, "", "", "", tuple(work.steps), work.values, tuple(work.answers), "", 1)
    blocks = [block for step in steps_at(solution, detail) for block in step.blocks]
    return [block.value.name if isinstance(block, Definition) else str(block.text) for block in blocks]


def test_each_level_shows_its_own_sentences_and_what_the_answer_rests_on():
    work = Working(Units(), Ordering())
    work.step("First", "why")
    work.idea("idea")
    work.explain("lesson")
    with work.if_needed():
        a = work.let("a", 2)
        work.let("spare", a + 1)
    work.step("Idle")
    with work.if_needed():
        work.say("aside")
        work.let("unused", 5)
    work.step("Last")
    work.answer(Quantity("b"), work.let("b", a * 3))
    assert shown(work, BRIEF) == ["idea", "a", "b"]
    assert shown(work, EXAM) == ["why", "a", "b"]
    assert shown(work, FULL) == ["why", "lesson", "a", "spare", "aside", "unused", "b"]


def test_exam_stops_at_the_answer_and_full_goes_on():
    solution = tutor.solve(tutor.loads(TWO_SPANS), "slope-deflection")
    before = solution.render()
    assert "V_B" not in before
    assert "V_B" in solution.render("text", "full")
    assert solution.render("text", "exam") == before


def test_json_is_full_unless_another_level_is_named():
    solution = tutor.solve(tutor.loads(TWO_SPANS), "slope-deflection")
    whole, brief = (json.loads(solution.render("json", detail)) for detail in (None, "brief"))
    assert "V_B" in {name for step in whole["steps"] for name in step["values"]}
    assert "V_B" not in {name for step in brief["steps"] for name in step["values"]}
    assert whole["answers"] == brief["answers"]


@pytest.mark.parametrize("format", ["text", "markdown", "html", "latex", "pdf"])
def test_every_format_grows_with_the_level(format):
    solution = tutor.solve(tutor.loads(TWO_SPANS), "slope-deflection")
    brief, exam, full = (len(solution.render(format, detail)) for detail in ("brief", "exam", "full"))
    assert brief < exam < full


def test_only_the_signs_in_use_are_stated():
    page = tutor.solve(tutor.loads(TWO_SPANS), "moment-distribution").render()
    assert "Signs: Clockwise moments are positive." in page


def test_the_command_takes_a_level():
    assert "Step 1" not in run("solve", "-", "--detail", "brief", stdin=TWO_SPANS).output
    assert "chosen because" in run("solve", "-", "--detail", "full", stdin=TWO_SPANS).output
    with pytest.raises(tutor.ProblemError, match="brief, exam or full"):
        tutor.solve(tutor.loads(TWO_SPANS)).render("text", "short")


def test_a_value_is_marked_in_whichever_method_has_it():
    span = "kind: beam\njoints: {A: 0, B: 6}\nsupports: {A: pin, B: roller}\n"
    simple = tutor.loads(span + "loads: [{udl: 4}]\nfind: [theta_A]")
    assert tutor.check(simple, {"C_2": "0"}).correct  # Macaulay's constant: there is no deflection at x = 0.
