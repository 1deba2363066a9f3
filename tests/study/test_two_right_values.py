"""Where the textbook formula and the exact value differ, either earns the marks."""

from xml.etree import ElementTree

import pytest

from tutor.study.bank.catalogue import add_folder
from tutor.study.practice.mocks import Mocks, attempts_in
from tutor.study.practice.moodle import moodle_question
from tutor.study.practice.progress import Progress
from tutor.study.practice.questions import question_named
from tutor.study.practice.records import Item, Mock

WARMED = """
topic: cables
level: 2
problem:
  {kind: cable, span: 100, dip: 10, loads: [{udl: 12}], temperature: 25, alpha: 12e-6, find: [dip_change]}
"""
TYPED = ("56.25 mm", "60.2 mm", "58 mm")  # 3αTL²/16d; the exact value; and neither.


@pytest.fixture
def question(tmp_path):
    folder = tmp_path / "warm"
    folder.mkdir()
    (folder / "1.yaml").write_text(WARMED)
    add_folder(folder)
    return question_named("warm/1")


def test_practice_accepts_both(question):
    assert [question.mark([typed]).results[0].correct for typed in TYPED] == [True, True, False]
    assert "exact" not in str(question.prompt_for("dip_change"))


def test_a_mock_scores_both(question):
    mocks, mock = Mocks(Progress()), Mock("Test", 600, [Item(question.id, "2", "0", typed) for typed in TYPED])
    mocks.add(mock)
    assert [item.score for item in mocks.hand_in(mock.id, attempts_in(mock)).items] == [2, 2, 0]


def test_moodle_accepts_both(question):
    root = ElementTree.fromstring(moodle_question(question))
    answers = root.findall("answer[@fraction='100']")
    assert sorted(float(answer.findtext("text")) for answer in answers) == pytest.approx([56.25, 60.22], abs=0.01)
    assert "in mm" in root.findtext("questiontext/text")
