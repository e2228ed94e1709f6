"""htmx's requests in a browser: those that hang, fail, or overtake each other."""

import re
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from app import links
from app.examples import examples
from app.run import Run
from app.server.long_links import LONGEST_TOKEN
from benchmarks.problems import dense
from tests.support.pages import expect_at, link_to

PAPER = links.encode(examples()["paper"].run)
SMALL = "max 4x1 + 3x2; 2x1 + 5x2 <= 10; 3x1 + x2 <= 6"
PAST_THE_TIMEOUT = 16_000


class Network:
    """Holds back the script's requests to some addresses. The page's clock is the test's."""

    def __init__(self, page, pattern):
        self.page, self.held, self.hanging = page, [], True
        page.clock.install()
        page.route(re.compile(pattern), lambda route: self.take(route))

    def take(self, route):
        if self.hanging and route.request.resource_type == "fetch":
            self.held.append(route)
        else:
            route.continue_()

    def time_out(self):
        expect(self.page.locator(".htmx-request")).to_have_count(1)
        self.hanging = False
        self.page.clock.fast_forward(PAST_THE_TIMEOUT)


@pytest.mark.parametrize("view", ["t", "present", "embed", "compare", "dual"])
def test_a_step_that_hangs_times_out_and_the_keys_still_work(page, view):
    network = Network(page, "step=")
    with page.expect_request("**beat=1*"):  # so it is the prefetch that hangs
        page.goto(f"/{view}/{PAPER}")
    for _ in range(3):
        page.keyboard.press("ArrowRight")
    expect(page.locator("body.htmx-request")).to_have_count(1)
    network.time_out()
    expect(page.get_by_role("alert")).to_contain_text("took too long")
    page.keyboard.press("ArrowRight")
    expect_at(page, 0, 1)
    expect(page.locator(".htmx-request, .toast")).to_have_count(0)
    expect_at(page, 0, 1)


def test_an_answer_that_hangs_times_out_and_keeps_its_ticks(page):
    page.goto(link_to(SMALL, "practice"))
    for name in ("Not yet", "x1"):
        page.get_by_role("button", name=name, exact=True).click()
    page.get_by_role("checkbox").first.check()
    network = Network(page, "answer=")
    page.get_by_role("button", name="These are all").press("Enter")
    network.time_out()
    expect(page.get_by_role("alert")).to_contain_text("took too long")
    expect(page.get_by_role("checkbox").first).to_be_checked()
    page.keyboard.press("Enter")
    expect(page.locator("#reply")).to_contain_text("You missed w2")


def test_a_preview_that_hangs_times_out(page):
    network = Network(page, "/preview")
    page.goto("/")
    page.fill("#lp", "max 71x; x <= 1")
    network.time_out()
    expect(page.locator("#preview")).to_contain_text("took too long")
    page.keyboard.type("9")
    expect(page.locator("#preview")).to_contain_text("19")


def test_a_grid_that_hangs_times_out_both_ways(page):
    network = Network(page, "/grid")
    page.goto("/")
    page.click("#as-grid")
    network.time_out()
    expect(page.locator("#said")).to_contain_text("took too long")
    page.click("#as-grid")
    cell = page.get_by_label("Objective, variable 1")
    expect(cell).to_be_visible()
    network.hanging = True
    cell.fill("71")
    network.time_out()
    expect(page.locator("#preview")).to_contain_text("took too long")
    expect(cell).to_have_value("71")
    page.keyboard.press("Control+Enter")
    expect(page.locator("#stage")).to_contain_text("71")


def test_one_preview_is_in_flight_and_the_latest_text_follows_it(page):
    network = Network(page, "/preview")
    page.goto("/")
    for cost in (71, 72, 73):
        page.fill("#lp", f"max {cost}x; x <= 1")
        page.clock.fast_forward(1_000)
    page.evaluate("fetch('/healthz')")  # by its end, earlier requests have been seen
    assert len(network.held) == 1
    network.hanging, later = False, []
    page.on("request", lambda request: later.append(request.post_data or ""))
    network.held[0].continue_()
    expect(page.locator("#preview")).to_contain_text("73")
    assert re.findall(r"max\+(\d+)", " ".join(later)) == ["73"]


def test_solve_calls_off_the_previews_until_the_user_is_back(page):
    network = Network(page, "/preview")
    page.goto("/")
    # After the editor's own listener, so that the page stays as it does during a long solve.
    page.evaluate("addEventListener('submit', (event) => event.preventDefault())")
    for cost in (71, 72):
        page.fill("#lp", f"max {cost}x; x <= 1")
        page.clock.fast_forward(1_000)
    with page.expect_event("requestfailed", lambda request: "/preview" in request.url):
        page.click("#solve")
    page.clock.fast_forward(1_000)
    page.evaluate("fetch('/healthz')")
    assert len(network.held) == 1
    network.hanging = False
    page.evaluate("dispatchEvent(new Event('pageshow'))")
    expect(page.locator("#preview")).to_contain_text("72")


def test_a_refused_step_leaves_the_stage_and_the_address_alone(page):
    page.route("**step=4*", lambda route: route.fulfill(status=503, body="<h1>Proxy</h1>"))
    page.goto(f"/t/{PAPER}")
    page.keyboard.press("End")
    expect(page.get_by_role("alert")).to_contain_text("busy")
    expect_at(page, 0, 0)
    assert page.url.endswith(PAPER)


def test_a_move_that_waits_starts_from_where_the_one_before_it_ends(page):
    network = Network(page, r"step=2&held=")
    page.goto(f"/t/{PAPER}")
    with page.expect_request("**step=2*"):
        page.click("#stop-2")
    page.keyboard.press("ArrowLeft")  # which leads nowhere on the stage that is on show
    page.click("#next-pivot")
    page.keyboard.press("ArrowLeft")
    network.held[0].continue_()
    expect_at(page, 3, 2)


def test_a_step_can_be_opened_in_a_new_tab(page):
    page.goto(f"/t/{PAPER}")
    with page.context.expect_page() as opened:
        page.click("#stop-2", modifiers=["ControlOrMeta"])
    expect_at(opened.value, 2, 3)
    expect_at(page, 0, 0)


def test_markup_in_a_json_reply_stays_text(page):
    text = "max x # <p id=said hx-swap-oob=true class=planted>!</p>\nx <= 1"
    page.goto("/")
    page.set_input_files("#file", {"name": "a", "mimeType": "a/b", "buffer": text.encode()})
    expect(page.locator("#lp")).to_have_value(text)
    expect(page.locator(".planted")).to_have_count(0)


def test_explore_swaps_each_pivot_and_its_links_follow(page):
    page.goto(link_to(SMALL, "explore"))
    page.evaluate("window.neverReloaded = true")
    page.get_by_role("link", name="2: x1 enters, w1 leaves").click()
    expect(page.locator("#harm")).to_be_visible()
    assert page.locator(".views a").first.evaluate("a => a.pathname") == urlsplit(
        page.url
    ).path.replace("/explore/", "/t/")
    page.go_back()
    expect(page.locator("#stage")).to_have_attribute("data-step", "0")
    page.go_forward()
    expect(page.locator("#harm")).to_be_visible()
    assert page.evaluate("window.neverReloaded")


def test_explore_and_practice_work_on_a_problem_too_large_for_a_link(page):
    token = links.encode(Run(dense(13, 1, largest=10**60)))
    assert len(token) > LONGEST_TOKEN
    page.goto(f"/explore/{token}")
    for step in "12":
        page.wait_for_load_state()
        page.locator("td .pick").last.click()
        expect(page.locator("#stage")).to_have_attribute("data-step", step)
    page.goto(f"/practice/{token}")
    page.get_by_role("button", name="Not yet").click()
    expect(page.locator("#question")).to_contain_text("Which variable enters?")
    page.reload()
    expect(page.locator("#question")).to_contain_text("Which variable enters?")


def test_a_pivot_that_outgrows_the_link_opens_a_whole_page(direct, monkeypatch):
    path = link_to(SMALL, "explore")
    monkeypatch.setattr("app.features.practice.explore_routes.LONGEST_TOKEN", len(path) - 9)
    query = "?step=0&entering=x1&leaving=w1"
    reply = direct.get(path + query, headers={"HX-Request": "true"})
    assert reply.headers["hx-redirect"] == path.replace("/explore", ".") + query
