"""A headless browser."""

import shutil
from contextlib import contextmanager

from playwright.sync_api import Error, sync_playwright

from tests.support.tools import skip_without


@contextmanager
def chromium():
    """The system's Chromium, or else Playwright's."""
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    with sync_playwright() as playwright:
        try:
            browser = playwright.chromium.launch(executable_path=found)
        except Error:
            skip_without("Chromium: run `playwright install chromium`")
        yield browser
        browser.close()
