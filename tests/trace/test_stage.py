"""The stage holds still, and shows all of each step."""

import re

import pytest
from playwright.sync_api import expect

from app import links
from app.run import Run
from solver import parse
from tests.support.pages import expect_at, link_to, overflows_sideways, violations, words
from tests.support.stage import clipped, columns, covered, every_stop, painted, regions, type_size
from tests.support.staged import TRACES, address, example


@pytest.mark.parametrize(
    ("view", "width", "height"),
    [("t", 1280, 720), ("t", 1920, 1080), ("t", 390, 844), ("present", 1280, 720)],
)
@pytest.mark.parametrize("name", TRACES)
def test_nothing_moves_and_nothing_is_cut_off(new_page, name, view, width, height):
    page, phone = new_page(width, height, reduced_motion="reduce"), width < 500
    page.goto(address(name, view))
    places, sizes, lefts, faults = set(), set(), {}, {}
    for stop in every_stop(page):
        places.add(regions(page))
        sizes |= type_size(page)
        scrolls = not phone and page.evaluate("document.documentElement.scrollHeight") > height
        found = (
            clipped(page, phone) + covered(page) + ["page"] * (scrolls or overflows_sideways(page))
        )
        headings, where = columns(page)
        if not phone and lefts.setdefault(headings, where) != pytest.approx(where, abs=2):
            found.append(("columns", lefts[headings], where))
        if found:
            faults[stop] = found
    assert faults == {}
    assert [len(each) for each in places] == [3]
    assert len(sizes) == 1
    assert min(sizes) >= (16 if phone else width / 80)


@pytest.mark.parametrize(("width", "height"), [(1280, 720), (1920, 1080)])
def test_a_tableau_too_wide_to_stand_beside_its_picture_goes_above_it(new_page, width, height):
    page = new_page(width, height, reduced_motion="reduce")
    page.goto(f"/t/{links.encode(example('paper', 'big-m'))}?book=hillier")
    places, sizes = set(), set()
    for stop in every_stop(page):
        places.add(regions(page))
        sizes |= type_size(page)
        assert clipped(page) + covered(page) == [], stop
    assert (len(places), len(sizes)) == (1, 1)
    assert min(sizes) >= width / 80
    table, drawing, words = (
        page.locator(part).first.bounding_box() for part in (".grid", ".drawing", ".readings")
    )
    assert table["y"] + table["height"] <= drawing["y"]
    assert drawing["x"] + drawing["width"] <= words["x"] + 1


def test_a_table_is_no_taller_when_its_cells_can_be_chosen(page):
    five = parse("max 2a+3b+c+4d+2e; a+b+c+d+e<=20; 2a+b-c+3d>=5; a+2c+e=8; b+2d+e<=15")
    heights = []
    for show in ("", "&show=arithmetic"):
        page.goto(f"/t/{links.encode(Run(five, 'big-m'))}?book=cj-zj&step=1&beat=1{show}")
        page.evaluate("document.fonts.ready")
        painted(page)
        heights.append(page.locator(".grid").bounding_box()["height"])
        assert clipped(page) == []
    assert heights[1] == pytest.approx(heights[0], abs=1)


@pytest.mark.parametrize(("scheme", "width"), [("light", 1280), ("dark", 390)])
def test_the_working_is_accessible(new_page, scheme, width):
    page = new_page(width, color_scheme=scheme)
    pages = [address("hillier"), address("hillier") + "&step=2", address("winston") + "&step=0"]
    for url in (*pages, address("taha", "solution"), address("taha", "graph")):
        assert page.goto(url).ok
        painted(page)
        assert (violations(page), overflows_sideways(page)) == ([], False), url


def test_a_phone_says_that_there_is_more_and_hides_half_a_number(new_page):
    page = new_page(390, 844)
    page.goto(address("radiation") + "&step=2")
    frame, hidden = page.locator(".tables .frame"), 0
    for offset in range(0, 200, 17):
        frame.evaluate("(e, x) => e.scrollLeft = x", offset)
        painted(page)
        assert page.locator(".head .more-before, .head .more-after").count()
        half = [text for text in covered(page) if text not in entering_texts(page)]
        assert half == []
        hidden += page.locator(".half-covered").count()
    assert hidden


ANY_IN_VIEW = """(cells) => cells.some((cell) => {
    const { x, y, width, height } = cell.firstElementChild.getBoundingClientRect();
    const isOnTop = cell.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    return isOnTop && !cell.matches(".half-covered");
})"""


def test_a_wide_entering_column_has_room_between_the_pinned_ones(new_page):
    wide = parse("max 12x+7.5y+31z; 3x+7y+11z<=125; 13x+2y+5z>=41; x+9y+4z=57")
    page = new_page(360, 740, reduced_motion="reduce")
    page.goto(f"/t/{links.encode(Run(wide, 'big-m'))}?book=hillier")
    seen = 0
    for stop in every_stop(page):
        seen += len(entering := entering_texts(page))
        assert set(entering) & set(covered(page)) == set(), stop
        assert page.locator(".grid .basic .entry").evaluate_all(ANY_IN_VIEW), stop
    assert seen


def test_after_back_the_menu_has_the_method_on_show(page):
    page.goto(address("hillier") + "&step=1")
    page.click("#options")
    page.get_by_label("Method").select_option("two-phase")
    page.get_by_role("button", name="Solve again").click()
    expect(page.locator(".eyebrow")).not_to_contain_text("Big M")
    page.go_back()
    expect(page.locator(".eyebrow")).to_contain_text("Big M")
    expect(page.get_by_label("Method")).to_have_value("big-m")


def entering_texts(page):
    return page.locator(
        '.grid :is([data-role="entering"], [data-role="pivot"])'
    ).all_text_contents()


@pytest.mark.parametrize(("motion", "names"), [("no-preference", ["w1", "x1"]), ("reduce", [])])
@pytest.mark.parametrize("notation", ["table", "tableau"])
def test_the_two_names_travel_unless_motion_is_unwelcome(new_page, motion, names, notation):
    page = new_page(reduced_motion=motion)
    page.goto(address("paper") + f"step=0&notation={notation}")
    page.evaluate("""() => {
        const animate = Element.prototype.animate;
        window.travelled = [];
        Element.prototype.animate = function (frames, timing) {
            if (this.matches('.grid span')) travelled.push(this.textContent);
            return animate.call(this, frames, timing);
        };
    }""")
    page.keyboard.press("ArrowRight")
    expect_at(page, 1, 0)
    painted(page)
    assert sorted(page.evaluate("travelled")) == names


@pytest.mark.parametrize(
    "view", ["solution", "graph", "sensitivity", "dual", "compare", "practice"]
)
def test_every_view_is_one_tap_away_and_can_be_presented_printed_and_linked(new_page, view):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    page.goto(address("taha") + "&step=1")
    page.locator(f'.views a[href^="/{view}/"]').click()
    page.wait_for_url(f"**/{view}/*?book=taha")
    painted(page)
    assert page.locator(".views a").all_inner_texts()[0] == "Steps"
    assert page.locator(".views [aria-current]").get_attribute("href").startswith(f"/{view}/")
    page.keyboard.press("q")
    assert page.locator("#sharing [data-copy]").get_attribute("data-copy") == page.url
    page.keyboard.press("Escape")
    page.keyboard.press("p")
    page.locator(".views").wait_for(state="hidden")
    assert violations(page) == []
    page.keyboard.press("p")
    page.locator(".views").wait_for(state="visible")
    page.emulate_media(media="print")
    assert not page.locator(".views").is_visible()
    assert page.locator("main").is_visible()


def test_a_printed_step_has_its_whole_table(new_page):
    page = new_page(680, 1000)  # the width of A4 within its margins
    page.goto(address("hillier") + "&step=2")
    page.emulate_media(media="print")
    table = page.locator(".grid").bounding_box()
    assert 400 < table["x"] + table["width"] <= 680


def test_another_view_keeps_the_place_and_a_step_keeps_presenting(page):
    page.goto(address("taha") + "&step=1&beat=2")
    painted(page)
    page.get_by_role("link", name="Compare", exact=True).click()
    page.wait_for_url("**/compare/*")
    painted(page)
    page.keyboard.press("p")
    page.keyboard.press("ArrowRight")
    page.wait_for_url("**beat=1&book=taha#present")
    page.reload()
    assert not page.locator(".views").is_visible()
    page.keyboard.press("Escape")
    page.get_by_role("link", name="Steps").click()
    page.wait_for_url("**/t/*")
    expect_at(page, 1, 2)


def test_a_doubt_comes_first_on_every_view_and_a_routine_note_is_no_banner(client):
    slip, plain = (f"max 3{x}+5x2; x1<=4; 2x2<=12; 3x1+2x2<=18" for x in ("xl", "x1"))
    for view in ("t", "solution", "present"):
        assert "read as two variables" in words(client.get(link_to(slip, view)))
    mend = re.search(r'href="(/mend/[^"]*)"', client.get(link_to(slip)).text)[1]
    assert "Optimal: z = 36" in words(client.get(f"{client.get(mend).url}?step=2"))
    assert 'class="notes' not in client.get(link_to(plain)).text
    assert ["Assumed" in words(client.get(link_to(plain) + q)) for q in ("", "?step=1")] == [
        True,
        False,
    ]
