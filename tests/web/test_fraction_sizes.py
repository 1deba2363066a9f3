"""A fraction inside a fraction is as large as the rest of its line."""

import re

import pytest

from tests.support.browser import chromium
from tutor.resources import data_folder

pytestmark = pytest.mark.xdist_group("browser")
FORMULA = """<div class="formula"><math><mi id="outer">x</mi>
<mfrac><mfrac><mi id="inner">a</mi><mi>b</mi></mfrac><mi>c</mi></mfrac></math></div>"""


def test_it_does_not_depend_on_math_depth_which_safari_lacks():
    styles = (data_folder("templates") / "html" / "solution.css").read_text(encoding="utf-8")
    styles = re.sub(r"math-depth:[^;}]*", "", styles)
    with chromium() as browser:
        page = browser.new_page()
        page.set_content(f"<style>{styles}</style>{FORMULA}")
        sizes = page.eval_on_selector_all("#outer, #inner", "all => all.map(mi => getComputedStyle(mi).fontSize)")
    assert sizes == ["18px", "18px"]
