"""The app in headless Chromium. Every test also fails on a console error or an outside request."""

import io
import re
import zipfile
from textwrap import dedent
from urllib.parse import quote

import pytest
import yaml
from playwright.sync_api import expect

from tests.support.browser import chromium
from tutor.web.server import in_background

pytestmark = pytest.mark.xdist_group("browser")
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def app():
    with chromium() as browser, in_background() as address:
        yield browser, address


@pytest.fixture
def page(app):
    browser, address = app
    context = browser.new_context(base_url=address, viewport={"width": 1280, "height": 900})
    page, faults = context.new_page(), []
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("request", lambda r: r.url.startswith((address, "data:", "blob:")) or faults.append(r.url))
    page.on("dialog", lambda dialog: dialog.accept())
    yield page
    context.close()
    assert faults == []


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def on_screen(page, point):
    to_screen = """(svg, [x, y]) => {
        const at = new DOMPoint(x, -y).matrixTransform(svg.getScreenCTM());
        return [at.x, at.y];
    }"""
    return page.locator("#canvas").evaluate(to_screen, point)


def click_grid(page, *points):
    for point in points:
        page.mouse.click(*on_screen(page, point))


def test_a_pasted_question_is_read_and_solved(page):
    page.goto("/")
    page.get_by_label("Paste or type the question").fill(
        "A propped cantilever of span 8 m carries 10 kN/m throughout. Find the prop reaction."
    )
    press(page, "Read and solve")
    expect(page.locator("#reading .as-read")).to_contain_text("UDL of 10 kN/m")
    expect(page.locator("#reading")).to_contain_text("30")  # 3wL/8


def test_a_question_with_a_gap_opens_in_the_editor(page):
    page.goto("/")
    page.get_by_label("Paste or type the question").fill("A <b>haunched cantilever 4 m long carries 7 kN at its tip.")
    press(page, "Read and solve")
    expect(page.locator("#as-read .unread")).to_contain_text("<b>haunched")
    expect(page.locator("#file")).to_have_value(re.compile("point: 7 kN, at: 4"))


def test_a_portal_frame_is_drawn_and_solved(page):
    page.goto("/")
    press(page, "Draw a frame")
    expect(page.locator("#tools")).to_contain_text("Member")
    click_grid(page, (0, 0), (0, 4), (4, 4), (4, 0))
    press(page, "Fixed")
    click_grid(page, (0, 0), (4, 0))
    press(page, "Force")
    click_grid(page, (0, 4))
    press(page, "Undo")
    press(page, "UDL")
    click_grid(page, (2, 4))
    page.get_by_label("Uniform load (kN/m)", exact=True).fill("18")
    page.get_by_label("Find (leave").fill("M_AB, M_BA")
    expect(page.locator("#file")).to_have_value(re.compile("M_BA"))
    press(page, "Solve")
    # Equal members: wL²/18 at the knee, and half of it at the foot.
    expect(page.locator(".answer")).to_contain_text(re.compile(r"=\s*8\s*kN.*=\s*16\s*kN", re.S))
    page.get_by_label("Compare with").select_option("kani")
    expect(page.locator(".compare .answer")).to_have_count(2)
    with page.expect_download() as download:
        press(page, "Download PDF")
    assert download.value.path().read_bytes().startswith(b"%PDF")


def test_a_click_counts_if_the_grid_is_redrawn_while_the_button_is_down(page):
    page.goto("/")
    press(page, "Draw a frame")
    expect(page.locator("#tools")).to_contain_text("Member")
    click_grid(page, (0, 0), (0, 4))
    press(page, "Fixed")
    page.mouse.move(*on_screen(page, (0, 0)))
    page.mouse.down()
    page.evaluate("dispatchEvent(new Event('resize'))")  # It redraws, as each reply from the server does.
    page.mouse.up()
    expect(page.locator("#file")).to_have_value(re.compile("A: fixed"))


def test_the_form_the_file_and_the_link_stay_in_step(page):
    page.goto("/")
    press(page, "Continuous beam")
    load = page.get_by_label("Uniform load (kN/m)", exact=True)
    load.fill("15 mm")
    expect(page.locator(".entry", has=load).locator(".error")).to_be_visible()
    load.fill("17")
    expect(page.locator("#file")).to_have_value(re.compile("udl: 17"))
    page.get_by_role("tab", name="Problem file").click()
    page.locator("#file").fill(page.locator("#file").input_value().replace("udl: 17", "udl: 23"))
    expect(page).to_have_url(re.compile("udl%3A%2023"))  # The port may hold a 23 too.
    page.reload()
    expect(load).to_have_value("23")


def test_a_solution_is_revealed_step_by_step_and_shows_where_values_come_from(page):
    page.goto("/")
    press(page, "Propped cantilever")
    press(page, "Solve")
    page.locator(".line[data-name][tabindex]").last.hover()
    expect(page.locator(".source").first).to_be_attached()
    press(page, "Step by step")
    expect(page.locator(".working:visible")).to_have_count(1)
    press(page, "Next step")
    expect(page.locator(".working:visible")).to_have_count(2)


def test_the_level_of_detail_can_be_changed(page):
    page.goto("/")
    press(page, "Propped cantilever")
    press(page, "Solve")
    expect(page.locator("#reading .check")).not_to_contain_text("values")
    page.get_by_label("Detail").select_option("full")
    expect(page.locator("#reading .check")).to_contain_text("values")
    page.get_by_label("Detail").select_option("brief")
    expect(page.locator("#reading .step")).to_have_count(0)


def test_a_title_stays_text(page):
    page.goto("/")
    press(page, "Cantilever")
    page.get_by_label("Title").fill("<img src=x> & <b>co</b>")
    press(page, "Solve")
    expect(page.locator("#reading h1")).to_have_text("<img src=x> & <b>co</b>")


def test_a_wrong_answer_to_a_bank_problem_is_diagnosed(page):
    page.goto("/bank")
    page.get_by_label("Number or words").fill("workbook/6.C1")
    expect(page.locator("#entries a")).to_have_count(1)
    page.keyboard.press("Enter")
    page.locator(".answer-field input").first.fill("-2.72")
    press(page, "Check")
    expect(page.locator(".verdict.wrong")).to_contain_text(re.compile("Read as −2.72.*sign", re.S))
    page.goto("/progress")
    expect(page.locator(".tiles")).to_contain_text("1")


def test_a_guided_table_is_marked_with_follow_through(page):
    page.goto("/bank#workbook/6.C1")
    press(page, "Guide me")
    for heading in ("Fixed-end moments", "Distribution factors"):
        press(page, "Next step")
        expect(page.get_by_role("heading", name=heading)).to_be_visible()
    # At B the student forgets the three quarters, and then carries on correctly. At C all is well.
    entries = {
        "relative_stiffness_BA": ("I/5", "wrong"),
        "relative_stiffness_BC": ("I/7", "right"),
        "DF_BA": ("7/12", "follows"),
        "DF_CB": ("0.604", "right"),
        "DF_CD": ("0.9", "wrong"),
    }
    for name, (text, outcome) in entries.items():
        cell = page.locator(f"td input[name={name}]")
        cell.fill(text)
        cell.press("Enter")
        expect(cell).to_have_class(f"blank {outcome}")
    press(page, "Next step")
    expect(page.locator("td input.blank").first).to_be_focused()


def test_a_mock_survives_a_reload_and_keeps_its_answers_back(page):
    replies = []
    page.on("response", lambda response: "/api/" in response.url and replies.append(response))
    page.goto("/mock")
    page.get_by_label("Pattern").select_option("ese")
    page.get_by_label("Questions").fill("3")
    press(page, "Start")
    page.get_by_role("radio").nth(1).check()
    press(page, "Mark for review")
    expect(page.get_by_role("button", name="Question 1 answered, flagged")).to_be_visible()
    assert not any(re.search(r'"(correct|results|expected)"', reply.text()) for reply in replies)
    page.reload()
    expect(page.get_by_role("radio").nth(1)).to_be_checked()
    press(page, "Save and next")
    expect(page.get_by_role("heading", name="Question 2 of 3")).to_be_visible()
    press(page, "Hand in")
    expect(page.locator("aside")).to_contain_text("2 blank")
    expect(page.locator("aside tbody tr").first).to_contain_text(re.compile("1B(right|wrong)"))


def test_a_teacher_gets_a_paper_for_each_student(page):
    page.goto("/worksheet")
    page.get_by_role("checkbox").first.check()
    page.get_by_label("Students").fill("Roll 1\nRoll 2")
    page.locator("[name=format]").select_option("html")
    with page.expect_download() as download:
        press(page, "Make the worksheet")
    archive = zipfile.ZipFile(io.BytesIO(download.value.path().read_bytes()))
    papers = [archive.read(name).decode() for name in archive.namelist()]
    assert all(any(student in paper for paper in papers) for student in ("Roll 1", "Roll 2"))


@pytest.mark.parametrize("path", ["/", "/bank", "/bank#workbook/6.C1", "/practice", "/mock", "/progress", "/worksheet"])
def test_no_page_is_wider_than_a_phone(page, path):
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto(path, wait_until="networkidle")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_a_list_of_parts_is_edited_in_the_form(page):
    """A composite bar shares its load by AE, so the first of three takes 54 kN × 60/(60 + 75 + 75)."""
    page.goto("/")
    press(page, "Composite bar")
    page.get_by_label("Add to the elements").select_option(label="Bar")
    page.get_by_label("Find (leave").fill("max(stress_1, stress_3)")
    press(page, "Solve")
    expect(page.locator("#reading")).to_contain_text("51.43")  # 15429 N on 300 mm²


def test_cases_are_entered_and_compared(page):
    """A cantilever's end moves wL⁴/8EI, and shear adds 1.2wL²/2GA: 5.0625 mm and 0.0675 mm."""
    page.set_viewport_size({"width": 375, "height": 800})
    page.goto("/")
    press(page, "Cantilever")
    page.get_by_label("Add a case").select_option(label="A copy of this problem")
    page.get_by_label("Name of this case").fill("deep")
    page.get_by_label("Add to the problem").select_option(label="Shear deformation: modulus G")
    page.get_by_role("group", name="Members").get_by_label("More").select_option(label="Area A")
    page.get_by_label("Area A (m²)").fill("0.01")
    page.get_by_label("Find (leave").fill("deep.dv_B - first.dv_B in mm")
    press(page, "first")
    expect(page.get_by_label("Shear deformation: modulus G (kN/m²)")).to_have_count(0)
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    press(page, "Solve")
    expect(page.locator(".answer")).to_contain_text("0.0675")


def test_an_edit_in_the_form_loses_nothing_else(page):
    text = """
        kind: beam
        joints: {A: 0, B: 4, C: 8, D: 12}
        members: {AB: 2I, BD: {I: 3I}}
        loads: [{distributed_moment: 5, from: 1, to: 3, dir: acw}, {point: P, at: 6}]
        cases:
          wet: {supports: {A: pin, D: {type: pontoon, area: 12 m2, unit_weight: 10}}, such_that: {V_A: 20}, find: [P]}
          dry: {supports: {A: pin, D: roller}}
        find: [wet.P]
    """
    page.goto("/#p=" + quote(dedent(text)))
    page.get_by_label("Second moment I (m⁴)").nth(1).fill("4I")
    page.get_by_label("Area in plan (m²)").fill("15")
    expect(page.locator("#file")).to_have_value(re.compile("area: 15"))
    expected = yaml.load(dedent(text).replace("12 m2", "15"), yaml.BaseLoader)
    expected["cases"]["wet"]["members"] = {"AB": {"I": "4I"}, "BC": {"I": "3I"}, "CD": {"I": "3I"}}
    assert yaml.load(page.locator("#file").input_value(), yaml.BaseLoader) == expected
