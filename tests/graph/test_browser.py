"""The Graph view in Chromium: dragging, choosing, zooming and stepping."""

import pytest
from playwright.sync_api import expect

from app import links
from app.examples import examples
from tests.support.pages import link_to, overflows_sideways, violations
from tests.support.pointers import swipe
from tests.support.stage import clipped, every_stop, painted, regions


def address(name):
    return f"/graph/{links.encode(examples()[name].run)}"


EXAMPLE = address("graphical")  # z = 5x + 4y, with corners A (0, 3) and C (7, 0)
DOTS = """[...document.querySelectorAll(".dot.corner .disc")]
    .map((dot) => dot.getBoundingClientRect())
    .map((box) => [box.x + box.width / 2, box.y + box.height / 2])"""


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def pixel(page, x, y):
    """From where two corners are drawn, and so not by the page's own arithmetic."""
    page.locator(".plane.live").wait_for()
    painted(page)
    (ax, ay), _, (cx, cy), *_ = page.evaluate(DOTS)
    return ax + (cx - ax) * x / 7, cy + (ay - cy) * y / 3


def opened(page, query=""):
    page.goto(EXAMPLE + query)
    page.evaluate("document.fonts.ready")
    painted(page)
    return page.get_by_role("slider", name="Level line")


def expect_level(page, value, standing):
    expect(page.locator("#level")).to_have_value(value)
    expect(page.locator("#standing > :visible")).to_contain_text(standing)
    expect(page.locator(".plot .label.level")).to_have_text(f"z = {value}")
    assert page.get_by_role("slider").get_attribute("aria-valuetext").startswith(f"{value}, ")


def test_the_mouse_drags_the_level_line_with_no_request(page):
    handle = opened(page, "?part=level")
    page.wait_for_load_state("networkidle")
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.mouse.move(*middle(handle))
    page.mouse.down()
    for point, value, standing in [
        ((2, 5), "30", "can still rise"),
        ((4.55, 5.05), "85/2", "last touches the region"),
        ((8, 5), "60", "is past the region"),
        ((1, 1), "9", "misses the region"),
    ]:
        page.mouse.move(*pixel(page, *point), steps=5)
        expect_level(page, value, standing)
    page.mouse.up()
    page.wait_for_url("**?part=level&level=9")
    assert requests == []
    page.reload()
    expect_level(page, "9", "misses the region")


def test_a_finger_drags_it_and_the_page_stays(new_page):
    page = new_page(390, 700, has_touch=True, is_mobile=True)
    handle = opened(page, "?part=level")
    swipe(page, (middle(handle), pixel(page, 1.5, 7)))
    expect_level(page, "71/2", "can still rise")
    swipe(page, (middle(handle), pixel(page, 4.5, 5)))
    expect_level(page, "85/2", "the maximum")
    assert page.evaluate("scrollY") == 0


def test_keys_move_it_and_stop_at_each_corner_while_a_clicker_still_steps(page):
    handle = opened(page, "?part=level&level=41")
    for key, value, standing in [
        ("ArrowRight", "42", "can still rise"),
        ("ArrowUp", "85/2", "last touches"),
        ("ArrowRight", "44", "is past"),
        ("Shift+ArrowLeft", "85/2", "last touches"),
        ("Home", "12", "can still rise"),
        ("ArrowDown", "10", "misses"),
    ]:
        handle.press(key)
        expect_level(page, value, standing)
    handle.press("PageDown")
    page.wait_for_url("**?part=optimum")
    expect_level(page, "85/2", "last touches")
    expect(handle).to_be_focused()


def test_the_line_slides_to_the_optimum_on_a_projector(page):
    opened(page, "?part=level#present")
    page.evaluate("""() => {
        window.drawn = new Set();
        const note = () => drawn.add(document.querySelector(".level .stroke").outerHTML);
        new MutationObserver(note).observe(document.body, { childList: true, subtree: true });
    }""")
    page.keyboard.press("Space")
    expect_level(page, "85/2", "last touches")
    assert page.evaluate("drawn.size") > 2
    page.wait_for_url("**?part=optimum#present")


def test_a_minimum_and_a_typed_value(page):
    page.goto(address("diet") + "?numbers=decimals")
    for typed, standing in [("13.5", "is past"), ("28/2", "the minimum"), ("900", "still fall")]:
        page.locator("#level").fill(typed)
        expect(page.locator("#standing > :visible")).to_contain_text(standing)
    page.locator("#level").fill("1/0")
    assert "such as 12" in page.locator("#level").evaluate("(field) => field.validationMessage")


def test_choosing_a_corner_keeps_the_zoom_and_leads_to_its_table(page):
    opened(page, "?book=taha")
    before = pixel(page, 0, 7)
    page.mouse.move(*pixel(page, 2, 4))
    page.mouse.wheel(0, 100)
    page.wait_for_timeout(100)
    zoomed = pixel(page, 0, 7)
    assert zoomed[1] > before[1] + 10
    page.mouse.click(*zoomed)
    facts = ["x = 0 and y = 7", "z = 5(0) + 4(7) = 28", "(4) and x ≥ 0"]
    expect(page.locator(".facts dd")).to_have_text(
        [*facts, "y = 7, x3 = 4, x4 = 3 and x5 = 7", "x and x6"]
    )
    expect_level(page, "28", "can still rise")
    assert pixel(page, 0, 7) == pytest.approx(zoomed)
    page.locator("#its-table").click()
    expect(page.locator(".readings")).to_contain_text("(0, 7)")


def test_a_corner_of_a_solid_is_chosen_by_a_click(page):
    page.goto(address("klee-minty"))
    page.mouse.click(*middle(page.locator('[data-corner="4"]')))
    expect(page.locator(".facts dd").first).to_have_text("x1 = 0, x2 = 25 and x3 = 25")
    assert violations(page) == []


@pytest.mark.parametrize("name", ["graphical", "diet", "unbounded"])
def test_the_stage_holds_still_and_fits(new_page, name):
    page = new_page(reduced_motion="reduce")
    page.goto(address(name) + "?part=axes")
    places, labels = set(), set()
    for stop in every_stop(page):
        places.add(regions(page))
        assert clipped(page) == [], stop
        assert page.evaluate("document.documentElement.scrollHeight") == 720
        lasting = page.locator('.label.corner, .label[class*="tone"]:not(.dot, .fresh)')
        labels |= set(
            lasting.evaluate_all(
                "(all) => all.map((e) => e.textContent + '@' + e.getAttribute('transform'))"
            )
        )
    assert len(places) == 1
    assert len(labels) == len({label.partition("@")[0] for label in labels}) > 3


def test_a_phone_shows_the_corners_at_once(new_page):
    page = new_page(390, 844, has_touch=True, is_mobile=True)
    page.goto("/")
    page.get_by_role("link", name="The graphical method").tap()
    for row in page.locator(".corners tr").all()[:5]:
        expect(row).to_be_in_viewport(ratio=1)
    page.touchscreen.tap(*pixel(page, 4.5, 5))
    expect(page.locator(".facts")).to_be_in_viewport(ratio=1)
    assert (violations(page), overflows_sideways(page)) == ([], False)


def test_all_of_it_works_without_a_script(new_page):
    page = new_page(java_script_enabled=False)
    page.goto(EXAMPLE)
    expect(page.locator(".plot")).to_contain_text("D (9/2, 5)")
    page.locator("#level").fill("30")
    page.get_by_role("button", name="Move").click()
    expect(page.locator(".plot .label.level")).to_have_text("z = 30")
    page.locator("#corner-3").click()
    expect(page.locator(".facts")).to_contain_text("x = 7 and y = 0")
    page.locator("#next").click()
    expect(page.locator("#sentence")).to_contain_text("first quadrant")


def test_share_follows_the_dragged_line_into_a_frame(page, tmp_path):
    opened(page, "?part=level").press("End")
    page.locator("#share").click()
    assert page.get_by_role("link", name="Picture (SVG)").get_attribute("href").endswith("85%2F2")
    page.get_by_role("link", name="Embed").click()
    snippet = page.locator(".snippet").input_value()
    (tmp_path / "slides.html").write_text(snippet)
    page.goto((tmp_path / "slides.html").as_uri())
    frame = page.frame_locator("iframe")
    expect(frame.locator("#level")).to_have_value("85/2")
    frame.locator("#back").click()
    expect(frame.locator("#sentence")).to_contain_text("Work out z at each corner")


def test_long_names_leave_the_corners_in_view(page):
    names = "oak_dining_tables", "office_swivel_chairs"
    page.goto(
        link_to("max {0} + {1}; carpentry_hours: 4 {0} + 3 {1} <= 240".format(*names), "graph")
    )
    expect(page.locator(".corners .optimal")).to_be_in_viewport(ratio=0.99)
