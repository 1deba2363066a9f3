import pytest

from tests.support.solving import expr
from tutor.notation.expressions import result_forms
from tutor.notation.latex import to_latex
from tutor.notation.unicode import to_unicode


@pytest.mark.parametrize(
    ("value", "written"),
    [
        ("L**2*w/12", "wL²/12"), ("P*L**3/(3*EI)", "PL³/(3EI)"), ("-W*a*(a - L)**2/L**2", "−Wa(L − a)²/L²"),
        ("W*a**2*(L - a)/L**2", "Wa²(L − a)/L²"), ("P*L/4 + w*L**2/8", "PL/4 + wL²/8"), ("55/3", "18.33"),
        ("10*sqrt(2)", "10√2 = 14.14"), ("123457/9871", "12.51"), ("-10.044", "−10.044"), ("8.5e-6", "8.5 × 10⁻⁶"),
        ("750/(7*EI)", "107.14/EI"), ("1/1600", "0.000625"), ("pi*W*R**3/(2*EI)", "πWR³/(2EI)"),
    ],
)  # fmt: skip
def test_results_are_written_as_a_textbook_writes_them(value, written):
    assert " = ".join(map(to_unicode, result_forms(expr(value)))) == written


def test_latex():
    assert to_latex(result_forms(expr("-6*EI*delta/L**2"))[0]) == r"-\frac{6EI\delta }{L^{2}}"
