"""What is kept between beats, on the server and in the page, never changes what is shown."""

import html
import re
from itertools import islice
from operator import is_
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

from app import links
from app.examples import examples
from app.run import Run
from app.server import lanes
from app.server.lane_cache import LaneCache
from app.server.memos import memo_for
from app.server.traces import open_link
from app.view.place import DISPLAY, Place
from app.view.table.memo import Memo
from benchmarks.homework import alone, homework, next_request
from benchmarks.problems import dense
from tests.support.pages import expect_at, link_to, walk
from tests.support.stage import every_stop, painted

STAGE = {"HX-Request": "true"}


def address(name, method="artificial-free", view="t"):
    return f"/{view}/{links.encode(Run(examples()[name].run.problem, method))}"


PAPER = address("paper")
WALKS = [
    (PAPER, ""),
    (PAPER, "?show=arithmetic&numbers=decimals"),
    (address("paper", "big-m"), "?book=hillier"),
    (address("diet", "big-m"), "?book=taha"),
    (address("equalities", "two-phase"), "?book=winston"),
    (address("diet", "auxiliary"), "?book=chvatal"),
    (address("two-sided", "dual-artificial-free"), "?book=vanderbei"),
    (address("product-mix"), "?book=cj-zj"),
    (address("cycling"), "?notation=revised"),
]


@pytest.mark.parametrize(("path", "query"), WALKS)
def test_a_beat_is_the_same_whichever_came_before(direct, monkeypatch, path, query):
    with monkeypatch.context() as patch:
        patch.setattr("app.server.stage.memo_for", lambda *_: Memo())
        stages = walk(direct, path, query)
    assert len(stages) > 5
    for order in (stages, stages[::-1], stages[::3] + stages[1::3]):
        monkeypatch.setattr("app.server.memos._cache", LaneCache(10**8, 10**8, lambda _: 1))
        monkeypatch.setattr("app.view.extent._kept_for", lambda *_: {})  # so each sets every table
        for fresh in order:
            assert direct.get(fresh.url, headers=STAGE).text == fresh.text, fresh.url


def test_one_worker_keeps_the_step_of_each_student_in_a_class():
    """Students come round in turn, so a cache that is one short keeps none of them."""
    light = lanes.current_lane.set(lanes.Lane.LIGHT)
    try:
        opened = [open_link(urlsplit(each).path[3:]) for each in islice(homework(), 300)]
        first, again = (
            [memo_for(link, Place()).of(link.trace, 0) for link in opened] for _ in range(2)
        )
    finally:
        lanes.current_lane.reset(light)
    assert all(map(is_, first, again))


@pytest.mark.parametrize(("path", "query"), WALKS)
def test_a_swap_never_changes_what_the_kept_menu_shows(direct, path, query):
    def choices(query):
        return {name: x for name, x in parse_qsl(query) if name in (*DISPLAY, "show", "search")}

    stages = "".join(stage.text for stage in walk(direct, path, query))
    swaps = {html.unescape(href) for href in re.findall(r'hx-get="([^"]+)"', stages)}
    assert swaps
    assert [x for x in swaps if choices(urlsplit(x).query) != choices(query[1:])] == []


def test_only_the_parts_that_the_page_names_are_left_out(client):
    first = client.get(f"{PAPER}?step=1&beat=0")
    request = alone(next_request(PAPER, first.content)).removesuffix("&chart=no")
    whole = client.get(request.partition("&held")[0], headers=STAGE).text
    less = client.get(request, headers=STAGE).text
    assert ("chart-pane" in whole, "chart-pane" in less) == (True, False)
    assert ('class="region"' in whole, 'class="region"' in less) == (True, False)
    assert len(less) < 0.8 * len(whole)
    assert "chart-pane" in client.get(request).text  # a whole page holds nothing yet
    assert "chart-pane" in client.get(request.replace("step=1", "step=2"), headers=STAGE).text


def test_the_picture_keeps_its_frame_up_to_another_optimum(direct):
    path = link_to("max 2x + 4y; x + 2y <= 5; x + y <= 4")
    stages = [stage.text for stage in walk(direct, path, "?book=taha")]
    assert 'data-frame="other"' in stages[-1]
    assert 'class="optima"' in stages[-1]
    assert len({re.search(r'<g id="ground".*?</g>', stage)[0] for stage in stages}) == 1


# Without what scripts add: sizes, scrolling marks and htmx's own.
_CONTENT = """(markup) => {
    const page = markup ? new DOMParser().parseFromString(markup, "text/html") : document;
    const stage = page.getElementById("stage"), all = (what) => [...stage.querySelectorAll(what)];
    if (markup && !document.getElementById("chart")) stage.querySelector("#chart")?.remove();
    const query = (a) => [...new URL(a.getAttribute("href"), location.href).searchParams].sort();
    const attributes = (part) => [...part.attributes].map((x) => `${x.name}=${x.value}`).sort();
    const classes = (part) => [...part.classList].filter((x) => !/^(pinned|half-|more-)/.test(x));
    const marked = all("*").filter((part) => !part.closest("colgroup"));
    return [
        stage.textContent.replace(/\\s+/g, " "),
        all("a[href]").map((a) => [a.getAttribute("href").split("?")[0], query(a), a.ariaCurrent]),
        all("svg *").map(attributes),
        marked.map((part) => [part.tagName, part.id, classes(part), part.dataset.role]),
    ];
}"""


@pytest.mark.parametrize(
    ("path", "query"),
    [
        *WALKS[:3],
        WALKS[4],
        (address("klee-minty"), "?notation=revised"),
        (address("several-optima"), "?book=cj-zj"),  # it goes on to another optimum
        (address("paper", view="dual"), ""),
    ],
)
def test_stepping_shows_what_a_reload_would(new_page, client, path, query):
    page = new_page(reduced_motion="reduce")
    page.goto(path + query)
    for stop in every_stop(page):
        assert page.evaluate(_CONTENT) == page.evaluate(_CONTENT, client.get(path + stop).text)
        assert "held" not in page.url


_SIZED = """() => [
    [...document.querySelectorAll("#stage col")].map((col) => col.style.cssText),
    [...document.querySelectorAll("#stage .grid :is(th, td)")].map(
        ({ classList, style }) => [classList.contains("pinned"), style.left, style.right]),
]"""


@pytest.mark.parametrize("width", [360, 1280])
def test_no_width_or_pin_is_left_over_from_another_table(new_page, width):
    """Phase 2 has fewer columns than phase 1."""
    page, fresh = (new_page(width, reduced_motion="reduce") for _ in range(2))
    path = address("paper", "two-phase")
    page.goto(f"{path}?book=taha")
    seen = set()
    for stop in every_stop(page):
        fresh.goto(path + stop, wait_until="load")
        fresh.evaluate("document.fonts.ready")
        painted(fresh)
        widths, cells = page.evaluate(_SIZED)
        assert [widths, cells] == fresh.evaluate(_SIZED), stop
        seen.add(len(widths))
    assert len(seen) > 1


def test_a_beat_leaves_in_the_page_what_it_does_not_change(page):
    page.goto(f"{PAPER}?step=1&beat=0")
    parts = '[...document.querySelectorAll("#stage :is(.grid .value, .drawing .region)")]'
    page.evaluate(f"void (window.before = {parts})")
    page.keyboard.press("ArrowRight")
    expect_at(page, 1, 1)
    assert set(page.evaluate(f"{parts}.map((part, k) => part === before[k])")) == {True}


def test_the_next_words_start_at_their_top(new_page):
    page = new_page(360)
    page.goto(f"{PAPER}?step=1&beat=0")
    page.evaluate('document.querySelector(".saying").style.height = "1rem"')
    page.evaluate('document.querySelector(".saying").scrollTop = 10')
    painted(page)
    assert page.evaluate('document.querySelector(".saying").scrollTop') == 10
    page.keyboard.press("ArrowRight")
    expect_at(page, 1, 1)
    assert page.evaluate('document.querySelector(".saying").scrollTop') == 0


def test_a_link_that_was_held_still_leads_on(page):
    page.goto(f"{PAPER}?step=1&beat=0")
    for beat in (1, 2):
        page.keyboard.press("ArrowRight")
        expect_at(page, 1, beat)
    page.click("#stop-3")
    expect_at(page, 3, 3)
    expect(page.locator("#stop-3")).to_be_focused()
    page.keyboard.press("ArrowLeft")
    expect_at(page, 3, 2)
    expect(page.locator("#stop-3")).to_be_focused()
    page.wait_for_url("**?step=3&beat=2")


@pytest.mark.parametrize("run", [Run(examples()["paper"].run.problem), Run(dense(13, 1, 10**60))])
def test_the_menu_changes_the_book_at_the_step_on_show(page, run):
    page.goto(f"/t/{links.encode(run)}?step=1&beat=0")
    for beat in (1, 2):
        page.keyboard.press("ArrowRight")
        expect_at(page, 1, beat)
    page.click("#options")
    page.locator("#kept-menu a", has_text="Taha").click()
    expect(page.locator("#options")).to_contain_text("Taha")
    expect_at(page, 1, 2)


@pytest.mark.parametrize("query", ["step=one", "beat=1.5", "top=", "step=1&left=x"])
def test_a_field_that_is_no_number_is_named(client, query):
    response = client.get(f"{PAPER}?{query}")
    assert response.status_code == 422
    assert query.rpartition("&")[2].partition("=")[0] in response.text.partition("<main")[2]
