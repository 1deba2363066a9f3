"""Redraw the manual's pictures: `python -m docs.pictures.make`. The two screenshots need Chromium."""

import re
from pathlib import Path

import tutor
from tests.support.browser import chromium
from tutor.render.figures.printed import panels_of
from tutor.study.solving import solution_of
from tutor.web.server import in_background

HERE = Path(__file__).parent
_EXAMPLE_AND_PICTURE = re.compile(r"```yaml\n([^`]*)```\n\n!\[[^]]*\]\([./]*pictures/([\w-]+\.svg)\)")


def draw_examples() -> None:
    """A picture straight after an example is that example's figure."""
    for page in HERE.parent.rglob("*.md"):
        for text, name in _EXAMPLE_AND_PICTURE.findall(page.read_text(encoding="utf-8")):
            figure = solution_of(tutor.loads(text)).question.figure
            assert figure is not None
            (HERE / name).write_bytes(panels_of(figure)[0][0])


def take_screenshots() -> None:
    with in_background() as address, chromium() as browser:
        page = browser.new_page(viewport={"width": 1180, "height": 760})
        page.goto(address)
        page.get_by_role("button", name="Portal frame").click()
        page.locator("#preview svg").wait_for()
        page.screenshot(path=HERE / "app.png")
        page.goto(address)
        page.get_by_role("button", name="Continuous beam").click()
        page.get_by_role("button", name="Solve", exact=True).click()
        page.locator(".answer").wait_for()
        table = page.locator(".reader table").nth(1).bounding_box()
        page.set_viewport_size({"width": 1180, "height": round(table["y"] + table["height"]) + 12})
        page.mouse.move(0, 0)
        page.screenshot(path=HERE / "solution.png")


if __name__ == "__main__":
    draw_examples()
    take_screenshots()
