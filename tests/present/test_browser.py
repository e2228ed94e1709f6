import re
from dataclasses import replace

import pytest
from playwright.sync_api import expect

from app import links
from app.examples import examples
from app.view.books.presets import NOTATIONS
from tests.support.exports import dense_run, named_run
from tests.support.pages import expect_at, overflows_sideways, violations

SPILLING = """[...document.querySelectorAll('#stage > :not(nav, p), #stage .frame')]
    .filter((e) => e.scrollWidth > e.clientWidth + 1 || e.scrollHeight > e.clientHeight + 1)
    .map((e) => e.className)"""
TYPE_SIZE = "parseFloat(getComputedStyle(document.querySelector('.grid')).fontSize)"


def token(name="paper", **options):
    return links.encode(replace(examples()[name].run, **options))


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def test_a_lecture_with_a_clicker(page):
    page.goto(f"/t/{token()}?notation=dictionary")
    press(page, "PageDown")
    expect_at(page, 0, 1)
    expect(page.locator("a[data-keys=p]")).to_have_attribute("href", re.compile("beat=1"))
    press(page, "p")
    page.wait_for_url("**/present/*")
    expect(page.locator(".grid.equations")).to_be_visible()
    press(page, "PageDown", "Space", "ArrowDown", "ArrowDown", "ArrowUp")
    expect_at(page, 1, 0)
    press(page, ".")
    expect(page.locator("#curtain")).to_be_visible()
    press(page, "PageDown", "q")
    expect(page.locator("#sharing .qr svg")).to_be_visible()
    shared = page.locator("#sharing [data-copy]").get_attribute("data-copy")
    expect(page).to_have_url(shared.replace("/t/", "/present/"))
    press(page, "PageDown", "f")
    page.wait_for_function("() => document.fullscreenElement")
    expect(page.locator("#sharing")).to_be_hidden()
    expect_at(page, 1, 0)
    press(page, "p")
    page.wait_for_url(shared)


def test_autoplay_runs_pauses_and_stops_at_the_end(page):
    page.clock.install()
    page.goto(f"/present/{token()}?step=4&beat=0")
    play = page.locator("#play")
    press(page, "a")
    page.clock.fast_forward(30_000)
    expect_at(page, 4, 1)
    press(page, "ArrowRight")
    expect(play).to_have_attribute("aria-pressed", "false")
    page.clock.fast_forward(30_000)
    expect_at(page, 4, 2)
    play.click()
    page.clock.fast_forward(30_000)
    expect_at(page, 4, 3)
    expect(play).to_have_attribute("aria-pressed", "false")


def test_type_fills_the_screen_in_every_notation(page):
    for notation in NOTATIONS:
        page.set_viewport_size({"width": 1280, "height": 720})
        page.goto(f"/present/{token(method='two-phase', pivots=())}?step=1&notation={notation}")
        page.evaluate("document.fonts.ready")
        small = page.evaluate(TYPE_SIZE)
        assert (notation, page.evaluate(SPILLING), small >= 18) == (notation, [], True)
        page.set_viewport_size({"width": 1920, "height": 1080})
        page.wait_for_function(f"() => {TYPE_SIZE} > 1.4 * {small}")
        assert page.evaluate(SPILLING) == []


def test_the_table_holds_still_through_a_step(page):
    page.goto(f"/present/{token()}?step=2&beat=0")
    page.evaluate("document.fonts.ready")
    places = []
    for beat in range(4):
        expect_at(page, 2, beat)
        places.append(page.locator(".objective .value").bounding_box())
        press(page, "PageDown")
    assert places[1:] == [pytest.approx(places[0], abs=4)] * 3


@pytest.mark.parametrize(("motion", "fading"), [("reduce", "0s"), ("no-preference", "0.4s")])
def test_idle_controls_fade_only_where_motion_is_welcome(new_page, motion, fading):
    page = new_page(reduced_motion=motion)
    page.clock.install()
    page.goto(f"/present/{token()}")
    page.clock.fast_forward(5_000)
    expect(page.locator("#next")).to_have_css("opacity", "0")
    expect(page.locator("#next")).to_have_css("transition-duration", fading)


def test_the_share_menu_on_a_phone(new_page):
    page = new_page(360, 640, permissions=["clipboard-read", "clipboard-write"])
    page.goto(f"/t/{token()}")
    page.locator("#next").click()
    expect_at(page, 0, 1)
    page.locator("#share").click()
    assert not overflows_sideways(page)
    with page.expect_download() as download:
        page.get_by_role("list", name="This step").get_by_text("LaTeX").click()
    assert "it has the most negative" in download.value.path().read_text()
    page.get_by_role("link", name="Embed").click()
    page.get_by_role("button", name="Copy the snippet").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    snippet = page.evaluate("navigator.clipboard.readText()")
    press(page, "Escape")
    expect(page.locator("#share")).to_be_focused()

    course = new_page()
    course.route("**/course", lambda route: route.fulfill(body=snippet, content_type="text/html"))
    course.goto("/course")
    frame = course.frame_locator("iframe")
    frame.locator("#next").click()
    expect_at(frame, 0, 2)


def test_letter_keys_can_be_switched_off(page):
    page.goto(f"/t/{token()}")
    press(page, "?")
    page.get_by_label("Use the letter keys").uncheck()
    page.reload()
    press(page, "?", "ArrowRight")
    expect_at(page, 0, 1)
    expect(page.locator("#shortcuts")).to_be_hidden()


def test_the_offline_file_steps_from_disk(new_page, client, tmp_path):
    file = tmp_path / "my slides.html"
    file.write_bytes(client.get(f"/export/html/{token('klee-minty')}?notation=tableau").content)
    page, asked = new_page(offline=True), set()
    page.on("request", lambda request: asked.add(request.url.partition("?")[0]))
    page.goto(file.as_uri())
    expect_at(page, 0, 0)
    assert page.evaluate("async () => (await document.fonts.load('1em \"STIX Two Text\"')).length")
    press(page, "PageDown", "ArrowRight", "Space", "Shift+ArrowRight", "PageUp")
    expect_at(page, 1, 2)
    expect(page.locator(".grid.tableau [data-role=candidate]").first).to_be_visible()
    page.wait_for_url("**?step=1&beat=2*")
    page.reload()
    expect_at(page, 1, 2)

    solid = page.locator(".drawing.solid")
    before = solid.inner_html()
    solid.press("ArrowLeft")
    assert solid.inner_html() != before
    press(page, "End")
    expect(page.locator("#sentence")).to_contain_text("Optimal")
    assert violations(page) == []
    assert {url for url in asked if not url.startswith("data:")} == {file.as_uri()}


def test_a_handout_loses_nothing_at_the_edge_of_the_paper(new_page):
    page = new_page(680, 1000)  # A4, less its margins
    page.emulate_media(media="print")
    long = replace(dense_run(4, 4, digits=60), pivots=(("x1", "w1"), ("x2", "w2")))
    for address in (
        *(f"{token('diet', method='big-m')}?notation={name}" for name in NOTATIONS),
        f"{links.encode(dense_run(3, 40, digits=3))}?notation=dictionary",
        f"{links.encode(dense_run(3, 40, digits=3))}",
        f"{links.encode(long)}?numbers=full",
        links.encode(named_run()),
    ):
        page.goto(f"/handout/{address}")
        expect(page.locator(".verdict")).to_contain_text("Optimal")
        assert not overflows_sideways(page), address[-30:]


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_no_accessibility_violations(new_page, scheme):
    page = new_page(color_scheme=scheme, reduced_motion="reduce")
    for address, key in (
        ("present/{}?step=1", None),
        ("embed/{}?step=1&notation=revised", "?"),
        ("t/{}?step=1", "q"),
        ("snippet/{}", None),
        ("handout/{}", None),
    ):
        assert page.goto("/" + address.format(token("textbook"))).ok, address
        if key:
            press(page, key)
            expect(page.locator("dialog[open]")).to_be_visible()
        assert violations(page) == [], address
    page.goto(f"/t/{token()}")
    page.locator("#share").click()
    assert violations(page) == []
