import re

import pytest
from playwright.sync_api import expect

from app.view.books.presets import NOTATIONS
from tests.support.cases import WORKED
from tests.support.pages import expect_at, link_to
from tests.support.servers import serving


def marked(page, role):
    return [
        text.strip() for text in page.locator(f'.grid [data-role="{role}"]').all_text_contents()
    ]


def test_type_step_and_share(new_page):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    page.goto("/")
    page.get_by_label("Your problem").fill(WORKED["problem"])
    expect(page.locator("#preview")).to_contain_text("32")
    page.get_by_role("button", name="Solve", exact=True).click()
    page.wait_for_url("**/t/*")
    expect_at(page, 0, 0)
    page.evaluate("window.neverReloaded = true")

    page.keyboard.press("ArrowRight")
    expect_at(page, 0, 1)
    assert marked(page, "entering") == ["x1", "−9", "−3", "1", "0", "−3", "−1", "−5"]
    assert marked(page, "candidate") == []
    page.keyboard.press("PageDown")
    expect_at(page, 0, 2)
    assert marked(page, "candidate") == [
        "4 ÷ 1 = 4",
        "−18 ÷ (−3) = 6",
        "−8 ÷ (−1) = 8",
        "−32 ÷ (−5) = 32/5",
    ]
    assert marked(page, "leaving") == []
    page.locator("#next").click()
    expect_at(page, 0, 3)
    assert (marked(page, "leaving"), marked(page, "pivot")) == (["w1", "4", "0"], ["1"])
    expect(page.locator("#next")).to_be_focused()
    expect(page.get_by_role("status")).to_contain_text("can rise to 4 before w1 reaches 0")

    page.keyboard.press("Shift+ArrowRight")
    expect_at(page, 1, 3)
    page.keyboard.press("ArrowLeft")
    expect_at(page, 1, 2)
    page.locator("#back").click()
    expect_at(page, 1, 1)
    page.locator("#next").click()
    expect_at(page, 1, 2)
    assert page.evaluate("window.neverReloaded")

    page.get_by_role("button", name="Copy link").click()
    expect(page.locator("#copy")).to_have_text("Copied")
    copied, table = page.evaluate("navigator.clipboard.readText()"), page.inner_text(".grid")
    expect(page).to_have_url(copied)
    with serving() as other:
        page.goto(re.sub(r"^http://[^/]+", other, copied))
        expect_at(page, 1, 2)
        assert page.inner_text(".grid") == table
        assert [x.split(" = ")[1] for x in marked(page, "candidate")] == ["6", "3", "4", "3"]


def test_back_works_after_a_reload_and_leads_to_the_text(page):
    page.goto("/")
    page.fill("#lp", "max x # mine\nx <= 2")
    page.keyboard.press("Control+Enter")
    page.wait_for_url("**/t/*")
    page.keyboard.press("End")
    page.wait_for_url("**?step=1*")
    page.reload()
    expect_at(page, 1, 1)
    page.go_back()
    expect(page.locator("#lp")).to_have_value("max x # mine\nx <= 2")


@pytest.mark.parametrize("view", ["t", "present", "embed", "compare", "dual"])
def test_one_back_leaves_a_trace_and_forward_finds_its_step(page, view):
    page.goto("/syntax")
    page.goto(link_to(WORKED["problem"], view))
    page.click("#next")
    for _ in range(4):
        page.keyboard.down("ArrowRight")
    page.keyboard.up("ArrowRight")
    page.wait_for_url("**?step=1&beat=1")
    page.go_back()
    assert page.url.endswith("/syntax")
    page.go_forward()
    expect_at(page, 1, 1)


def test_everything_steps_without_javascript(new_page):
    page = new_page(java_script_enabled=False)
    page.goto("/")
    page.fill("#lp", WORKED["problem"])
    page.click("#solve")
    for button, place in (("next", (0, 1)), ("next-pivot", (1, 3)), ("back", (1, 2))):
        page.click(f"#{button}")
        expect_at(page, *place)
    page.click("#options")
    page.get_by_role("link", name="Chvátal").click()
    expect(page.locator(".grid.equations")).to_be_visible()
    expect_at(page, 1, 2)


def test_an_error_leads_to_its_place(page):
    page.goto("/")
    page.fill("#lp", "max 𝑥\n𝑥 <= 3 @")
    page.get_by_role("button", name="Go to this place").click()
    assert page.evaluate("[lp.selectionStart, lp.selectionEnd].map((k) => lp.value.slice(k))") == [
        "@",
        "@",
    ]


@pytest.mark.parametrize("notation", NOTATIONS)
def test_the_worked_example_fits_a_projector_and_the_controls_stay_put(page, notation):
    page.goto("/examples/paper")
    page.goto(f"{page.url}?notation={notation}")
    places = set()
    for step, beat in ((step, beat) for step in range(5) for beat in range(4)):
        expect_at(page, step, beat)
        assert page.evaluate("document.documentElement.scrollHeight") <= 720, (step, beat)
        places.add(str(page.locator("#next").bounding_box()))
        page.keyboard.press("ArrowRight")
    assert len(places) == 1


def test_the_api_docs_render_offline(page):
    page.goto("/docs")
    expect(page.locator(".opblock-summary-path", has_text="/api/v1/solve")).to_be_visible()
