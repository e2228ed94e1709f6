"""Stepping on a slow network, with a key held down, and with a problem too large for a link."""

import pytest
from playwright.sync_api import expect

from app import links
from app.run import Run
from app.server.long_links import LONGEST_TOKEN
from benchmarks.problems import dense, klee_minty
from solver import parse
from solver.writer.text import write_text
from tests.support.pages import expect_at

LARGE = dense(13, 1, largest=10**60)


def test_a_held_key_never_skips_reorders_or_loses_a_step(page):
    page.goto(f"/t/{links.encode(Run(klee_minty(7)))}")
    # Replies come late and out of order.
    page.evaluate("""() => {
        const prompt = window.fetch;
        let calls = 0;
        window.fetch = (...args) => new Promise((go) => setTimeout(go, (calls++ * 7) % 25))
            .then(() => prompt(...args));
        window.seen = [];
        const note = () => seen.push([stage.dataset.step, stage.dataset.beat]);
        document.addEventListener("stage:shown", note);
    }""")
    for _ in range(240):
        page.keyboard.down("ArrowRight")
    page.keyboard.up("ArrowRight")
    page.wait_for_url("**?step=60&beat=0", timeout=120_000)
    assert page.evaluate("seen") == [[str(k // 4), str(k % 4)] for k in range(1, 241)]


def test_the_next_step_is_there_before_it_is_asked_for(page):
    with page.expect_response("**?step=0&beat=1&held=*") as ahead:
        page.goto("/examples/paper")
    ahead.value.finished()
    page.context.set_offline(True)
    page.keyboard.press("ArrowRight")
    expect_at(page, 0, 1)
    page.keyboard.press("End")
    expect(page.get_by_role("alert")).to_contain_text("could not be loaded")
    page.context.set_offline(False)
    page.keyboard.press("End")
    expect_at(page, 4, 3)
    expect(page.get_by_role("alert")).to_have_count(0)


def test_the_first_pages_are_under_100_kb(new_page):
    for path in ("/", "/examples/paper?step=0"):
        page = new_page()
        page.goto(path, wait_until="networkidle")
        sizes = page.evaluate("performance.getEntries().map((entry) => entry.encodedBodySize ?? 0)")
        assert 40_000 < sum(sizes) < 100_000, path


@pytest.mark.parametrize("scripted", [True, False])
def test_a_problem_too_large_for_a_link_still_steps(new_page, scripted):
    assert len(links.encode(Run(LARGE))) > LONGEST_TOKEN
    page, lengths = new_page(java_script_enabled=scripted), []
    page.on("request", lambda request: lengths.append(len(request.url)))
    page.goto("/")
    page.fill("#lp", write_text(LARGE))
    page.click("#solve")
    expect(page.locator(".long-link")).to_contain_text("too large for a link")
    page.wait_for_load_state()
    page.locator("#next" if scripted else ".long-link button:text-is('Next')").click()
    expect_at(page, 0, 1)
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the problem").click()
    assert parse(download.value.path().read_text("utf-8")) == LARGE
    if scripted:
        page.goto(page.url)
        expect_at(page, 0, 1)
        page.click("#options")
        page.get_by_label("Method").select_option("two-phase")
        page.get_by_role("button", name="Solve again").click()
        expect(page.locator(".narration")).to_contain_text("Artificial variables")
        page.wait_for_load_state()
        page.get_by_role("link", name="Edit this problem").click()
        expect(page.locator("#lp")).to_have_value(write_text(LARGE))
    assert max(lengths) < 1000
