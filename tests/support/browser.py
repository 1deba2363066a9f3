"""A headless browser."""

import os
import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import Error, sync_playwright


@contextmanager
def chromium():
    """The system's Chromium, or else Playwright's. TUTOR_NEEDS_BROWSER turns the skip into a failure."""
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    with sync_playwright() as playwright:
        try:
            browser = playwright.chromium.launch(executable_path=found)
        except Error:
            if os.environ.get("TUTOR_NEEDS_BROWSER"):
                raise
            pytest.skip("Chromium is missing, so the browser tests are skipped. Run `playwright install chromium`.")
        yield browser
        browser.close()
