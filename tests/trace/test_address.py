"""The address bar follows the stage, without holding up its paint."""

from playwright.sync_api import expect

from tests.support.pages import expect_at
from tests.support.stage import painted
from tests.support.staged import address

PAPER = address("paper")

# The page paints only when the test calls `paint`.
NO_FRAMES = """() => {
    const [request, waiting] = [requestAnimationFrame, []];
    window.requestAnimationFrame = (then) => waiting.push(then);
    window.paint = () => waiting.forEach((window.requestAnimationFrame = request).bind(window));
}"""


def moved_unpainted(page, presses=1, path=PAPER):
    page.goto(f"{path}step=1&beat=0")
    painted(page)
    page.evaluate(NO_FRAMES)
    for _ in range(presses):
        page.keyboard.press("ArrowRight")
    expect_at(page, 1, presses)


def paint(page):
    page.evaluate("paint()")
    painted(page)


def test_the_address_waits_for_the_paint_and_is_then_the_latest(page):
    moved_unpainted(page, 2)
    assert page.evaluate("location.search") == "?step=1&beat=0"
    paint(page)
    assert page.evaluate("location.search") == "?step=1&beat=2"


def test_a_late_address_does_not_overwrite_a_later_link(page):
    moved_unpainted(page)
    page.evaluate("document.getElementById('stop-3').click()")
    expect_at(page, 3, 3)
    paint(page)
    assert page.evaluate("location.search") == "?step=3"


def test_a_late_address_keeps_presenting(page):
    moved_unpainted(page, path=address("paper", "compare"))
    page.keyboard.press("p")
    expect(page.locator(".views")).to_be_hidden()
    paint(page)
    assert page.evaluate("location.search + location.hash") == "?step=1&beat=1#present"


def test_a_late_address_does_not_overwrite_the_entry_that_back_leads_to(page):
    page.goto(f"{PAPER}step=2")
    page.evaluate("history.replaceState({ htmx: true }, '', '?step=1')")
    page.evaluate("history.pushState({ htmx: true }, '', '?step=2')")
    page.evaluate(NO_FRAMES)
    page.keyboard.press("ArrowRight")
    expect_at(page, 3, 0)
    page.evaluate("history.back()")
    expect_at(page, 1, 3)
    paint(page)
    assert page.evaluate("location.search") == "?step=1"
