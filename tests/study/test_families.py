import pytest

import tutor
from tests.support.figures import assert_figures_are_legible
from tutor.hand_methods.choice import objection_to
from tutor.hand_methods.registry import method_names
from tutor.render.formats import render
from tutor.study.bank.entries import LETTERS
from tutor.study.families.catalogue import FAMILIES
from tutor.study.practice.guiding import hints, prompts
from tutor.study.practice.questions import FORMS, generate
from tutor.study.topics import TOPICS


@pytest.mark.parametrize("family", FAMILIES.values(), ids=FAMILIES)
def test_every_variant_is_verified_and_marks_its_own_answer_right(family):
    files = set()
    for seed in range(6):
        question = generate(family, 1 + seed % 3, seed, FORMS[seed % 4])
        assert question.solution.verified
        files.add(question.file)
        if question.entry.options:
            assert len(set(question.entry.options)) == 4
            assert question.mark([question.right_letters]).correct
            other = next(letter for letter in LETTERS if letter != question.right_letters)
            assert not question.mark([other]).correct
        else:
            assert question.mark(question.right_answer.split("; ")).correct
    assert len(files) >= 4
    assert_figures_are_legible(question.solution)
    assert hints(question) and prompts(question)


def test_the_families_cover_every_topic_and_method():
    assert {family.topic for family in FAMILIES.values()} == set(TOPICS) - {"basics"}
    questions = [generate(family, 2, 0) for family in FAMILIES.values()]
    shortcuts = {"standard-results"}  # It has no topic of its own, but serves for others' questions.
    assert {question.solution.method for question in questions} | shortcuts == {*method_names(), "cases"}
    assert all(any(objection_to(name, question.problem) is None for question in questions) for name in shortcuts)


def test_a_seed_always_gives_the_same_question():
    first, again, other = (generate(FAMILIES["sway-portal"], 3, seed, "mcq") for seed in (5, 5, 6))
    assert (first.file, first.entry.options) == (again.file, again.entry.options)
    assert first.file != other.file


def test_the_printed_file_is_the_same_problem():
    question = generate(FAMILIES["continuous-beam"], 3, 2)
    assert list(tutor.solve(tutor.loads(question.file)).answers.values()) == [
        a.value.value for a in question.solution.answers
    ]


def test_wrong_options_come_from_slips():
    question = generate(FAMILIES["euler-column"], 1, 3, "mcq")
    slips = [question.mark([letter]).results[0].slip for letter in LETTERS[:4] if letter != question.right_letters]
    assert set(slips) <= {"wrong-effective-length", "strong-axis-used"}


@pytest.mark.parametrize(("name", "label"), [("shaft-ratio", "φ_B,1/φ_B,2"), ("floor-beam-girder", "(unit load at D)")])
def test_a_statement_to_select_prints_its_symbol_as_the_working_does(name, label):
    question = generate(FAMILIES[name], 1, 0, "multiple-select")
    assert label in render(question.solution, "text", question_only=True).partition("(A)")[2]


def test_hints_stop_short_of_the_answer():
    question = generate(FAMILIES["continuous-beam"], 1, 1, "numerical")
    assert all(
        "M_BA" not in hint.names or not any(part.kind != "paragraph" for part in hint.parts) for hint in hints(question)
    )
    assert question.right_answer not in render(question.solution, "text", question_only=True)
