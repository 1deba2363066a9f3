"""Things outside Python that some tests need."""

import os

import pytest


def skip_without(what):
    """CI installs them all, and sets TUTOR_NEEDS_TOOLS so that a missing one is a failure."""
    if os.environ.get("TUTOR_NEEDS_TOOLS"):
        pytest.fail(f"This test needs {what}.")
    pytest.skip(f"This test needs {what}.")
