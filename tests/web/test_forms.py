"""What the kinds declare for the web form."""

import pytest

from tutor.reading.options import option_keys
from tutor.web.forms import forms

KINDS = forms()["kinds"]


@pytest.mark.parametrize("kind", KINDS)
def test_every_key_has_a_control_that_fits_its_example(kind):
    form = KINDS[kind]
    controls = {each["key"]: each for each in form["controls"]}
    assert set(option_keys(kind) if "all" in form else form["keys"]) <= set(controls)
    for key, control in controls.items():
        if not isinstance(control.get("example", ""), str):
            assert {"parts", "rows", "isList"} & set(control), f"Say how to enter '{key}' in tutor/web/forms/nested.py"
        if "parts" in control:
            assert set(control["example"]) <= {part["key"] for part in control["parts"]}
