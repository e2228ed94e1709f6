"""On a phone or a tablet, what the sentence is about is in view, and so is the sentence."""

from itertools import islice

import pytest
from playwright.sync_api import expect

from app import links
from app.run import Run
from benchmarks.problems import dense
from tests.support.pages import expect_at
from tests.support.stage import every_stop, painted
from tests.support.staged import address

TALL = f"/t/{links.encode(Run(dense(14, 1), 'big-m'))}?book=hillier"
UPRIGHT, SIDEWAYS = (360, 740), (740, 360)


def is_uncovered(part):
    """Whether a finger on its top and on its bottom would touch it, and nothing over it."""
    return part.evaluate("""(part) => {
        const { left, right, top, bottom } = part.getBoundingClientRect();
        return [top + 3, bottom - 3]
            .every((y) => part.contains(document.elementFromPoint((left + right) / 2, y)));
    }""")


def tap(page, cell):
    cell.locator("a").evaluate("(link) => link.scrollIntoView({block: 'center', inline: 'center'})")
    painted(page)
    following = cell.locator("a").get_attribute("href")
    cell.locator("a").dispatch_event("click")
    expect(page.locator("#stage")).to_have_attribute("data-query", following)
    painted(page)


def test_a_short_phone_scrolls_to_the_pivot_and_keeps_the_sentence(new_page):
    page = new_page(390, 664)
    page.goto(address("paper") + "step=2&beat=2&notation=revised")
    page.keyboard.press("ArrowRight")
    expect_at(page, 2, 3)
    painted(page)
    sentence, pivot, controls = (
        page.locator(part).last.bounding_box()
        for part in ("#sentence", '[data-role="pivot"]', ".controls")
    )
    assert 0 <= sentence["y"] < pivot["y"] < controls["y"] - pivot["height"]


def test_a_phone_goes_back_to_the_top_after_a_low_pivot(new_page):
    page = new_page(360, 740)
    page.goto(f"/t/{links.encode(Run(dense(20, 1)))}?step=0&beat=1")
    offsets = []
    for stop in islice(every_stop(page), 4):
        offsets.append((stop, page.evaluate("scrollY > 0")))
    assert [is_down for _, is_down in offsets] == [False, True, True, False], offsets


def test_a_phone_that_shows_the_picture_stays_there(new_page):
    page = new_page(360, 740)
    page.goto(address("paper") + "step=0&beat=0")
    painted(page)
    page.evaluate('document.querySelector(".side").scrollIntoView({block: "end"})')
    assert len({page.evaluate("scrollY") for _ in islice(every_stop(page), 6)}) == 1


def test_a_phone_comes_back_from_the_last_rows_to_the_entering_column(new_page):
    page = new_page(*UPRIGHT)
    page.goto(TALL + "&step=2&beat=0")
    painted(page)
    page.evaluate("scrollTo(0, 300)")
    list(islice(every_stop(page), 2))
    assert is_uncovered(page.locator('.objective > [data-role="entering"]'))
    assert is_uncovered(page.locator('.label[data-role="entering"]'))


@pytest.mark.parametrize("size", [SIDEWAYS, (667, 375), (932, 430)])
@pytest.mark.parametrize("name", ["paper", "hillier"])
def test_a_phone_on_its_side_shows_each_pivot_with_its_sentence(new_page, name, size):
    page, pivots = new_page(*size, reduced_motion="reduce"), 0
    page.goto(address(name))
    for stop in every_stop(page):
        assert is_uncovered(page.locator("#sentence")), stop
        for pivot in page.locator('.grid [data-role="pivot"]').all():
            assert is_uncovered(pivot), stop
            pivots += 1
    assert pivots >= 3


@pytest.mark.parametrize("size", [UPRIGHT, SIDEWAYS, (1024, 600)])
@pytest.mark.parametrize("row", [0, 7, 13])
def test_a_tapped_cell_and_its_working_are_in_view_together(new_page, row, size):
    page = new_page(*size)
    page.goto(TALL + "&step=2&beat=0&show=arithmetic")
    cell = page.locator("tr.basic").nth(row).locator(".entry").nth(9)
    tap(page, cell)
    assert is_uncovered(page.locator(".chosen"))
    assert is_uncovered(page.locator(".of-cell"))
    tap(page, cell)
    assert page.locator(".chosen").count() == 0
    expect(page.locator(".of-cell")).to_contain_text("Choose any cell")
    assert is_uncovered(page.locator(".of-cell"))


def test_the_next_beat_leaves_a_tapped_cell_for_the_entering_column(new_page):
    page = new_page(*UPRIGHT)
    page.goto(address("hillier") + "&step=2&beat=0&show=arithmetic&cell=3.5")
    list(islice(every_stop(page), 4))
    assert page.locator(".chosen").count() == 0
    assert is_uncovered(page.locator('.grid [data-role="pivot"]:not(.half-covered)'))


def test_a_table_may_be_scrolled_between_a_step_and_its_paint(new_page):
    page, errors = new_page(*UPRIGHT), []
    page.on("pageerror", lambda error: errors.append(str(error)))
    page.goto(address("hillier") + "&step=1&beat=0&show=arithmetic")
    page.evaluate("""() => document.addEventListener("htmx:after:swap", () => {
        const frame = document.querySelector(".frame:has(> .grid)");
        for (let left = 0; left < frame.scrollWidth; left += 20) {
            frame.scrollLeft = left;
            frame.dispatchEvent(new Event("scroll"));
        }
    })""")
    assert len(list(every_stop(page))) > 4
    assert errors == []


def headings_in_view(page):
    names = page.locator(".grid .head > .label:not(.half-covered) > span").all()
    return {name.text_content() for name in names if is_uncovered(name)}


@pytest.mark.parametrize("step", [0, 1, 2])
def test_the_arrows_of_a_wide_table_reach_every_column_both_ways(new_page, step):
    page = new_page(*UPRIGHT, has_touch=True)
    page.goto(address("hillier") + f"&step={step}&beat=0")
    painted(page)
    for side in ("after", "before"):
        arrow, seen = page.locator(f".head .more-{side}"), headings_in_view(page)
        for _ in range(8):
            if arrow.count():
                arrow.tap()
                painted(page)
                seen |= headings_in_view(page)
        assert (len(seen), arrow.count()) == (6, 0), side


def test_short_swipes_cross_a_wide_table_and_never_leave_it_blank(new_page):
    page = new_page(*UPRIGHT)
    page.goto(address("hillier") + "&step=2&beat=0")
    painted(page)
    for nudge in (15, -15):
        seen = headings_in_view(page)
        for _ in range(25):
            page.locator(".tables .frame").evaluate("(frame, x) => frame.scrollBy(x, 0)", nudge)
            painted(page)
            painted(page)
            shown = headings_in_view(page)
            assert shown
            seen |= shown
        assert len(seen) == 6


def test_a_phone_on_its_side_opens_a_step_with_its_whole_table(new_page):
    page = new_page(*SIDEWAYS)
    page.goto(address("hillier") + "&step=2&beat=0")
    painted(page)
    assert [is_uncovered(label) for label in page.locator(".basic > .label").all()] == [True] * 3
    assert headings_in_view(page)


def test_fractions_on_neighbouring_lines_of_a_sentence_do_not_touch(new_page):
    page = new_page(390, 664)
    page.goto(address("hillier") + "&step=2&beat=3")
    painted(page)
    upper, lower = (part.bounding_box() for part in page.locator("#sentence .frac").all())
    assert upper["y"] + upper["height"] <= lower["y"] + 0.5


def test_a_phone_shows_no_empty_panel(new_page):
    page = new_page(*UPRIGHT)
    page.goto(TALL + "&step=2&beat=0")
    panel = page.locator(".panel")
    seen = {
        (bool(panel.text_content().strip()), panel.is_visible())
        for _ in islice(every_stop(page), 4)
    }
    assert seen == {(True, True), (False, False)}


@pytest.mark.parametrize("view", ["t", "dual", "compare"])
def test_the_timeline_has_room_beside_a_long_name_at_any_width(page, view):
    page.goto(address("bertsimas", view))
    for width in range(320, 1400, 30):
        page.set_viewport_size({"width": width, "height": 700})
        assert page.locator(".timeline").bounding_box()["width"] >= 120, width
