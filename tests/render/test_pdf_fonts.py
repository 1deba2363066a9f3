"""Scripts that Typst's own fonts cannot print."""

import re
from io import BytesIO
from pathlib import Path

import pytest
from pypdf import PdfReader

import tutor
from tests.support.commands import run
from tests.support.solving import problem
from tests.support.tools import skip_without
from tutor.render import pdf_fonts
from tutor.resources import data_folder

BEAM = "kind: beam\njoints: {A: 0, B: 6}\nsupports: {A: pin, B: roller}\nloads: [{udl: 8}]\nfind: [V_B]"
WORDS = {"Tamil": "கமலம்", "Malayalam": "കമലം", "Devanagari": "कमल"}


def needs_font(script):
    if not any(script in family for family in pdf_fonts.font_book(True).families()):
        skip_without(f"a {script} font, such as Lohit {script}")


def pdf_titled(title):
    return tutor.solve(problem(BEAM, title=title)).render("pdf")


def first_page(pdf):
    return PdfReader(BytesIO(pdf)).pages[0]


def fonts_on(page):
    return " ".join(font.get_object()["/BaseFont"] for font in page["/Resources"]["/Font"].values())


@pytest.mark.parametrize(("script", "word"), WORDS.items(), ids=WORDS)
def test_a_title_in_an_indian_script_is_printed_in_a_font_for_it(script, word):
    needs_font(script)
    page = first_page(pdf_titled(f"Beam {word}"))
    assert word in page.extract_text()
    assert script in fonts_on(page)


def test_a_devanagari_conjunct_is_joined():
    """Ka, virama and ssa are written as one sign, so one glyph must stand for all three."""
    needs_font("Devanagari")
    fonts = first_page(pdf_titled("क्ष"))["/Resources"]["/Font"].values()
    meanings = b"".join(font.get_object()["/ToUnicode"].get_data() for font in fonts)
    assert re.search(rb"<\w{4}> <0915094D0937>", meanings)


def test_students_names_are_printed(tmp_path):
    for script in WORDS:
        needs_font(script)
    (tmp_path / "class.txt").write_text(" ".join(WORDS.values()), encoding="utf-8")
    assert run("worksheet", "euler-column", "--students", tmp_path / "class.txt", "-o", tmp_path).exit_code == 0
    for name in ("questions.pdf", "answers.pdf", "solutions.pdf"):
        page = first_page((tmp_path / name).read_bytes())
        for script, word in WORDS.items():
            assert word in page.extract_text() and script in fonts_on(page)


@pytest.fixture
def no_fonts_installed(monkeypatch):
    own = pdf_fonts.font_book(False)
    monkeypatch.setattr(pdf_fonts, "font_book", lambda with_the_computers: own)
    pdf_fonts._family_with.cache_clear()


@pytest.mark.parametrize(("letter", "name"), [("க", "tamil"), ("क", "devanagari"), ("⛄", "snowman"), ("梁", "cjk")])
def test_a_letter_that_no_font_has_is_named(no_fonts_installed, letter, name):
    with pytest.raises(tutor.ProblemError, match=rf"No font on this computer has '{letter}' \({name}"):
        pdf_titled(f"Beam {letter}")


def test_a_worksheet_is_refused_before_any_of_it_is_written(no_fonts_installed, tmp_path):
    (tmp_path / "class.txt").write_text("Asha\nகமலா\n", encoding="utf-8")
    result = run("worksheet", "euler-column", "--students", tmp_path / "class.txt", "-o", tmp_path / "out")
    assert result.exit_code == 2 and "tamil" in result.stderr
    assert not (tmp_path / "out").exists()


def test_latin_greek_and_symbols_need_no_font(no_fonts_installed):
    assert "Müller β ₹ ≤" in first_page(pdf_titled("Müller β ₹ ≤")).extract_text()


def test_the_bank_and_the_tutor_s_own_working_need_no_font(no_fonts_installed):
    package = Path(tutor.__file__).parent
    files = list(data_folder("problem_bank").rglob("*.yaml"))
    for part in ("hand_methods", "notation", "questions", "render", "working"):
        files += (package / part).rglob("*.py")
    assert pdf_fonts.fonts_for("".join(path.read_text(encoding="utf-8") for path in files)) == {}
