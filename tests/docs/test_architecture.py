"""The method and the kind that the architecture page walks through both work, with one registry line each."""

import re
import sys
from pathlib import Path
from types import ModuleType

import pytest

import tutor
from tests.support.solving import assert_answers, problem
from tutor.hand_methods.registry import SHARED
from tutor.kinds.registry import KINDS
from tutor.study.practice.questions import generate
from tutor.web.forms import forms

PAGE = (Path(__file__).parents[2] / "docs" / "architecture.md").read_text(encoding="utf-8")
PROPPED = "kind: beam\njoints: {A: 0, B: 8}\nsupports: {A: fixed, B: roller}\nloads: [{udl: 10}]"
WALL = "kind: tank-wall\ndepth: 3 m\nweight: 10"


def installed(name, monkeypatch):
    """The page's listing of this module, as if it were saved where its first line says."""
    (code,) = re.findall(rf"(?ms)^```py\n# {name.replace('.', '/')}(?:/__init__)?\.py\n(.*?)^```", PAGE)
    module = ModuleType(name)
    monkeypatch.setitem(sys.modules, name, module)
    exec(code, vars(module))
    return module


@pytest.fixture
def tank_wall(monkeypatch):
    monkeypatch.setitem(KINDS, "tank-wall", "tutor.kinds.tank_wall")
    return installed("tutor.kinds.tank_wall", monkeypatch)


def test_the_method(monkeypatch):
    name = installed("tutor.hand_methods.force.propped_cantilever", monkeypatch).__name__
    monkeypatch.setitem(SHARED, "propped-cantilever", (name, ("beam",)))
    assert_answers(PROPPED, "propped-cantilever", {"M_A": -80, "V_B": 30, "max(BM)": 45})
    assert "R = 3wL/8 = 3 × 10 × 8/8 = 30 kN" in str(tutor.solve(problem(PROPPED), "propped-cantilever"))
    assert "propped-cantilever" not in tutor.methods(problem(PROPPED, loads=[{"point": 1, "at": 2}]))


def test_the_kind_is_read_solved_and_drawn(tank_wall):
    assert_answers(WALL, None, {"P": 45, "M_base": 45})
    assert_answers(WALL, None, {"M_base": "w*h**3/6"}, depth="h", weight="w")
    assert_answers(WALL, None, {"h": 6}, depth="h", such_that={"P": 180})
    assert "<svg" in tutor.solve(problem(WALL)).render("html")
    assert "If you meant mm" in problem(WALL, depth=3000).remarks[0]
    with pytest.raises(tutor.ProblemError, match="'depth' is missing. For example: depth: 4"):
        tutor.loads("kind: tank-wall")


def test_the_kind_is_practised_marked_and_given_a_form(tank_wall):
    assert len(generate(tank_wall.tank_wall, 1, 0, "mcq").entry.options) == 4
    assert tutor.check(problem(WALL), {"M_base": "67.5"}).results[0].slip == "thrust-at-mid-depth"
    depth = forms.__wrapped__()["kinds"]["tank-wall"]["controls"][0]
    assert (depth["label"], depth["units"]["N mm"]) == ("Depth of water", "mm")
