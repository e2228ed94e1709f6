"""What a drag of the Graph view costs: the time to redraw, and the requests that it makes."""

from math import sin

import click
from playwright.sync_api import Page

from app import links
from app.examples import examples
from app.run import Run
from benchmarks.browser import chromium
from benchmarks.local import percentiles, serving
from solver import parse

MOVES, FRAME = 300, 1 / 60
# The pointer's handlers, and then the frame: our drawing, with style, layout and paint.
TIMER = """() => {
    window.costs = [];
    let start, handled;
    addEventListener("pointermove", () => {
        start = performance.now();
        requestAnimationFrame(() => {
            const [frame, before] = [performance.now(), handled];
            const { port1, port2 } = new MessageChannel();
            port1.onmessage = () => costs.push(before + performance.now() - frame);
            port2.postMessage(null);
        });
    }, true);
    addEventListener("pointermove", () => (handled = performance.now() - start));
}"""


def tangents(count: int) -> Run:
    rows = (f"{2 * k}x + y <= {k * k + count * count}" for k in range(1, count + 1))
    return Run(parse(f"max {count}x + y; {'; '.join(rows)}"))


def dragged(page: Page, url: str, selector: str) -> str:
    page.goto(url, wait_until="networkidle")
    box = page.locator(selector).bounding_box()
    assert box is not None
    x, y = box["x"] + 0.7 * box["width"], box["y"] + 0.3 * box["height"]
    requests: list[object] = []
    page.on("request", lambda request: requests.append(request))
    page.mouse.move(x, y)
    page.mouse.down()
    page.evaluate(TIMER)
    drawings = set()
    for k in range(MOVES):
        page.mouse.move(x + 60 * sin(k / 9), y - 60 * sin(k / 7))
        drawings.add(page.evaluate("document.querySelector('.plot .level .stroke')?.outerHTML"))
    page.mouse.up()
    costs = [cost / 1000 for cost in page.evaluate("costs")]
    in_time = sum(cost <= FRAME for cost in costs)
    return (
        f"{percentiles(costs)}; {in_time} of {len(costs)} within a frame; "
        f"{len(drawings)} different drawings; {len(requests)} requests"
    )


@click.command()
def main() -> None:
    runs = {"The example": examples()["graphical"].run, "15 constraints": tangents(15)}
    with serving() as server, chromium() as browser:
        for name, run in runs.items():
            url = f"http://127.0.0.1:{server.port}/graph/{links.encode(run)}?part=level"
            for what, selector in (("level line", "#level-handle"), ("pan", ".plot")):
                page = browser.new_page(viewport={"width": 1280, "height": 720})
                click.echo(f"{name}, {what}: {dragged(page, url, selector)}")
                page.close()


if __name__ == "__main__":
    main()
