"""Headless Chromium, and what a page loads in it."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Browser, sync_playwright

from benchmarks.local import Server

_LOADED = """() => performance.getEntries().filter((entry) => entry.encodedBodySize)
    .map((entry) => [entry.name.replace(location.origin, ""), entry.encodedBodySize])"""


@contextmanager
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


def loaded(browser: Browser, server: Server, path: str) -> dict[str, int]:
    """The compressed bytes of each thing that a first visit fetches."""
    with browser.new_page(viewport={"width": 1280, "height": 720}) as page:
        page.goto(f"http://127.0.0.1:{server.port}{path}", wait_until="networkidle")
        return dict(page.evaluate(_LOADED))
