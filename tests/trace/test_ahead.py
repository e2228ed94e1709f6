"""The beats of a step come in one reply, and a hidden chart only when it is asked for."""

import pytest
from playwright.sync_api import expect

from app import links
from app.run import Run
from benchmarks.homework import alone, next_request, stages_in
from benchmarks.problems import dense
from tests.support.pages import expect_at
from tests.trace.test_reuse import PAPER, STAGE, WALKS, address

SWITCH = ".picture-switch summary"
CHART = f"{SWITCH} span:last-child"


def replies(client, path, reply, button, asking=str):
    while request := next_request(path, reply, button):
        reply = client.get(asking(request), headers=STAGE).content
        yield reply


@pytest.mark.parametrize(("path", "query"), [*WALKS, (address("several-optima"), "?book=cj-zj")])
def test_stages_sent_together_are_those_that_would_be_sent_singly(direct, path, query):
    start = direct.get(path + query).content
    for button in ("next", "back"):
        together = list(replies(direct, path, start, button))
        singly = list(replies(direct, path, start, button, alone))
        assert stages_in(b"".join(together)) == stages_in(b"".join(singly))
        assert 1 < len(together) < len(singly) / 2
        start = singly[-1]


@pytest.mark.parametrize(
    ("path", "ahead", "count"),
    [
        (PAPER, "next", 3),
        (PAPER, "back", 2),
        (PAPER, "next-pivot", 1),
        (PAPER, "__class__", 1),
        (f"/t/{links.encode(Run(dense(13, 1)))}", "next", 1),
    ],
)
def test_a_reply_ends_with_its_step_and_a_large_table_comes_alone(direct, path, ahead, count):
    reply = direct.get(f"{path}?step=1&beat=1&ahead={ahead}", headers=STAGE)
    assert [b'data-step="1"' in stage for stage in stages_in(reply.content)] == [True] * count


def test_a_whole_page_has_one_stage_and_its_chart(direct):
    page = direct.get(f"{PAPER}?step=1&beat=0&held=ground&chart=no&ahead=next").text
    assert (page.count("<main"), page.count("chart-pane")) == (1, 1)


def test_a_step_makes_one_request_and_the_benchmarks_make_the_same(page, client):
    made = []
    page.on("request", lambda each: each.resource_type == "fetch" and made.append(each.url))
    with page.expect_response("**held=*"):
        page.goto(PAPER)
    expected = [next_request(PAPER, client.get(PAPER).content)]
    for _ in range(3):
        reply = client.get(expected[-1], headers=STAGE).content
        with page.expect_response("**held=*"):
            for _ in stages_in(reply):
                page.keyboard.press("ArrowRight")
        expected.append(next_request(PAPER, reply))
    expect_at(page, 2, 3)
    assert [url[url.index("/t/") :] for url in made] == expected


def test_a_beat_that_was_sent_ahead_is_not_used_after_a_jump(page):
    """It leaves out the readings, which are by then another step's."""
    waiting = []
    page.goto(f"{PAPER}?step=0")
    readings = page.locator("#readings").inner_text()
    with page.expect_response("**ahead=back"):
        page.keyboard.press("ArrowLeft")
    page.route("**step=4&held=*", lambda route: waiting.append(route))
    with page.expect_request("**step=4*"):
        page.keyboard.press("End")
    page.keyboard.press("Home")
    waiting[0].continue_()
    expect_at(page, 0, 0)
    assert page.locator("#readings").inner_text() == readings


def chart_of(page):
    expect(page.locator(".drawing:visible")).to_have_class("drawing chart")
    return page.locator(".drawing.chart").get_attribute("aria-label")


def test_the_switch_fetches_the_chart_of_the_step_on_show(new_page):
    page, fresh = new_page(), new_page(java_script_enabled=False)
    page.goto(f"{PAPER}?step=0")
    for step, beat in ((1, 0), (2, 3), (2, 2)):
        page.keyboard.press({0: "ArrowRight", 3: "Shift+ArrowRight", 2: "ArrowLeft"}[beat])
        expect_at(page, step, beat)
        assert page.locator(".chart-pane").count() == 0
        page.locator(SWITCH).press("Enter")
        fresh.goto(f"{PAPER}?step={step}")
        fresh.click(CHART)
        assert chart_of(page) == chart_of(fresh)
        expect(page.locator(SWITCH)).to_be_focused()
        expect_at(page, step, beat)
        page.wait_for_url(f"**?step={step}" + f"&beat={beat}" * (beat < 3))
        page.locator(SWITCH).press("Enter")


def test_the_chart_comes_after_a_step_that_was_already_on_its_way(page):
    waiting = []
    page.goto(PAPER)
    page.route("**step=2&held=*chart=no", lambda route: waiting.append(route))
    with page.expect_request("**step=2*"):
        page.click("#stop-2")
    page.click(CHART)
    waiting[0].continue_()
    expect_at(page, 2, 3)
    assert "step 2" in chart_of(page)


def test_a_chart_that_fails_puts_the_switch_back_and_can_be_tried_again(page):
    page.goto(f"{PAPER}?step=0")
    page.keyboard.press("ArrowRight")
    expect_at(page, 1, 0)
    page.route("**step=1&beat=0*", lambda route: route.fulfill(status=503), times=1)
    page.click(CHART)
    expect(page.get_by_role("alert")).to_contain_text("The chart could not be loaded")
    expect(page.locator(".picture-switch[open]")).to_have_count(0)
    expect(page.locator(".drawing:visible")).to_have_class("drawing flat")
    page.click(CHART)
    assert "step 1" in chart_of(page)


def test_the_half_of_the_switch_that_is_on_does_nothing(page):
    page.goto(PAPER)
    for half, shown in (("Picture", "flat"), ("Chart", "chart")) * 2:
        page.locator(SWITCH).get_by_text(half).click(click_count=2)
        expect(page.locator(".drawing:visible")).to_have_class(f"drawing {shown}")


def test_with_no_picture_every_step_has_its_chart(page):
    page.goto(f"/t/{links.encode(Run(dense(5, 1)))}?step=0")
    page.keyboard.press("ArrowRight")
    expect_at(page, 1, 0)
    assert "step 1" in chart_of(page)
