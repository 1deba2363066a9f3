import re
from pathlib import Path

import pytest

import tutor
from tests.support.solving import expr
from tutor.notation.expressions import result_forms
from tutor.notation.latex import to_latex
from tutor.notation.names import maths
from tutor.notation.typst import to_typst
from tutor.notation.unicode import to_unicode
from tutor.render.pdf_fonts import font_book, typst_package


@pytest.mark.parametrize(
    ("value", "written"),
    [
        ("L**2*w/12", "wL²/12"), ("P*L**3/(3*EI)", "PL³/(3EI)"), ("-W*a*(a - L)**2/L**2", "−Wa(L − a)²/L²"),
        ("W*a**2*(L - a)/L**2", "Wa²(L − a)/L²"), ("P*L/4 + w*L**2/8", "PL/4 + wL²/8"), ("55/3", "18.33"),
        ("10*sqrt(2)", "10√2 = 14.14"), ("123457/9871", "12.51"), ("-10.044", "−10.044"), ("8.5e-6", "8.5 × 10⁻⁶"),
        ("750/(7*EI)", "107.14/EI"), ("1/1600", "0.000625"), ("pi*W*R**3/(2*EI)", "πWR³/(2EI)"),
        ("pi/4", "π/4 = 0.7854"), ("2*pi", "2π = 6.283"), ("320/pi", "101.86"), ("6*pi", "18.85"), ("2*pi/5", "1.257"),
        ("15*pi*d**4/512", "15πd⁴/512"), ("256*M/(15*pi*d**3)", "256M/(15πd³)"), ("4*R/(3*pi)", "4R/(3π)"),
        ("256*h**2/(75*pi)", "1.086h²"), ("pi*d**4/120", "0.02618d⁴"), ("15*pi*h", "47.12h"),
    ],
)  # fmt: skip
def test_results_are_written_as_a_textbook_writes_them(value, written):
    assert " = ".join(map(to_unicode, result_forms(expr(value)))) == written


def test_latex():
    assert to_latex(result_forms(expr("-6*EI*delta/L**2"))[0]) == r"-\frac{6EI\delta }{L^{2}}"


def test_every_formula_in_a_sentence_can_be_typeset():
    sources = (path.read_text(encoding="utf-8") for path in Path(tutor.__file__).parent.rglob("*.py"))
    formulas = {each for source in sources for each in re.findall(r"\$([^$\n\"\\]+)\$", source)}
    assert len(formulas) > 300
    lines = [f"${to_typst(maths(each))}$" for each in sorted(formulas | {"δ = 2πζ/√(1 − ζ²)", "∛8", "a⟩"})]
    assert typst_package().compile("\n".join(lines).encode(), format="pdf", font_paths=font_book(False))
