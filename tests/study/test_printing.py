"""PDF, LaTeX and worksheets."""

import shutil
import subprocess
from io import BytesIO
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner
from pypdf import PdfReader

import tutor
from tests.support.one_of_each import PROBLEMS
from tests.support.solving import problem
from tests.support.tools import skip_without
from tutor.cli.main import main

BEAM = "kind: beam\njoints: {A: 0, B: 6}\nsupports: {A: fixed, B: roller}\nloads: [{udl: 8}]\nfind: [V_B]"
HOSTILE = r'#read("/etc/passwd") \input{secret} $x$ "] 100% <b> @ref *b* _i_'


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(BytesIO(pdf)).pages).split())


@pytest.mark.parametrize("method", PROBLEMS)
def test_every_method_compiles_to_pdf(method):
    assert "Answer" in text_of(tutor.solve(problem(PROBLEMS[method]), method).render("pdf"))


def test_users_text_stays_text():
    solution = tutor.solve(problem(BEAM, title=HOSTILE, statement=HOSTILE))
    assert HOSTILE in text_of(solution.render("pdf"))
    assert r"\input{" not in solution.render("latex")


def test_the_latex_compiles(tmp_path):
    if not shutil.which("pdflatex"):
        skip_without("pdflatex")
    (tmp_path / "a.tex").write_text(
        tutor.solve(problem(BEAM, title=HOSTILE + " β ₹"), "stiffness").render("latex"), encoding="utf-8"
    )
    subprocess.run(
        ["pdflatex", "-halt-on-error", "a.tex"], cwd=tmp_path, check=True, capture_output=True, stdin=subprocess.DEVNULL
    )
    assert "Answer" in text_of((tmp_path / "a.pdf").read_bytes())


def worksheet(folder, *arguments):
    return CliRunner().invoke(
        main, ["worksheet", "euler-column", "simple-beam", "--seed", "3", "-o", str(folder), *arguments]
    )


def test_each_student_gets_a_variant_and_the_paper_holds_no_answer(tmp_path):
    (tmp_path / "class.txt").write_text("Roll 17\n\nRoll <18>\n")
    assert worksheet(tmp_path / "out", "--students", str(tmp_path / "class.txt")).exit_code == 0
    files = {path.name: text_of(path.read_bytes()) for path in (tmp_path / "out").iterdir()}
    assert set(files) == {"questions.pdf", "answers.pdf", "solutions-001.pdf", "solutions-002.pdf"}
    first, second = files["questions.pdf"].split("Roll <18>")
    assert "Roll 17" in first and first.split("Question 1")[1][:200] != second.split("Question 1")[1][:200]
    assert "Check" in files["solutions-002.pdf"] and "Check" not in files["questions.pdf"]
    assert "already holds" in worksheet(tmp_path / "out").stderr


def test_moodle_has_one_right_option_and_a_tolerance(tmp_path):
    worksheet(tmp_path / "mcq", "--format", "moodle", "--form", "mcq")
    worksheet(tmp_path / "number", "--format", "moodle", "--form", "numerical")
    choices, numbers = (ElementTree.parse(tmp_path / name / "moodle.xml") for name in ("mcq", "number"))
    questions = choices.findall("question[@type='multichoice']")
    assert [sorted(float(a.get("fraction")) for a in q.findall("answer")) for q in questions] == [[0, 0, 0, 100]] * 2
    answer = numbers.find("question[@type='numerical']/answer")
    assert float(answer.findtext("tolerance")) == pytest.approx(float(answer.findtext("text")) / 100, rel=1e-3)
    assert numbers.find(".//questiontext/file") is not None
