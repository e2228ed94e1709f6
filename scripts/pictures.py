"""Renews the README's pictures from a running server: `python scripts/pictures.py [URL]`."""

import os
import shutil
import sys
from base64 import b64decode
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import Browser, FloatRect, sync_playwright

DOCS = Path(__file__).parents[1] / "docs"
PIXELS = 760  # on the longer side: about twice the size at which the README shows a picture


class Shot(NamedTuple):
    example: str
    view: str
    query: str
    width: int
    height: int
    part: str = ""  # a selector to crop to


TABLE = "[data-region=table] table"
SHOTS = {
    "tableau": Shot("textbook?book=taha", "present", "step=1&book=taha", 1280, 600, TABLE),
    "paper": Shot("diet", "present", "step=0", 1280, 600, TABLE),
    "graph": Shot("graphical", "graph", "path=off", 470, 900, ".plane"),
    "phone": Shot("textbook?book=chvatal", "t", "step=0&book=chvatal", 340, 680),
}


def take(browser: Browser, server: str, shot: Shot) -> bytes:
    page = browser.new_page(viewport={"width": shot.width, "height": shot.height})
    page.goto(f"{server}/examples/{shot.example}")
    token = page.url.partition("?")[0].rpartition("/")[2]
    page.goto(f"{server}/{shot.view}/{token}?{shot.query}", wait_until="networkidle")
    screen = FloatRect(x=0, y=0, width=shot.width, height=shot.height)
    box = page.locator(shot.part).bounding_box() if shot.part else screen
    assert box, f"{shot.part} is hidden"
    clip = {**box, "scale": PIXELS / max(box["width"], box["height"])}
    # Chromium's own command, which writes WebP at any scale.
    image = page.context.new_cdp_session(page).send(
        "Page.captureScreenshot", {"format": "webp", "quality": 85, "clip": clip}
    )
    page.close()
    return b64decode(image["data"])


def main(server: str = "http://127.0.0.1:8000") -> None:
    with sync_playwright() as playwright:
        path = os.environ.get("CHROMIUM") or shutil.which("chromium")
        browser = playwright.chromium.launch(executable_path=path, args=["--disable-quic"])
        for name, shot in SHOTS.items():
            (DOCS / f"{name}.webp").write_bytes(take(browser, server, shot))


if __name__ == "__main__":
    main(*sys.argv[1:])
