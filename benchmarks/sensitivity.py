"""What one movement of a drag costs on the sensitivity page, and how many requests a drag makes."""

from collections.abc import Callable, Iterator

import click
from playwright.sync_api import Page

from app import links
from app.examples import examples
from app.run import Run
from benchmarks.browser import chromium
from benchmarks.dragging import FRAME
from benchmarks.local import percentiles, serving
from benchmarks.problems import dense
from solver import parse

MOVES = 240
POLYGON = "max 7x + 5y; " + "; ".join(
    f"{k}x + {13 - k}y <= {90 + (k - 6) ** 2}" for k in range(1, 13)
)

# From the first listener of a movement to the first task after its frame: script, layout and paint.
# Chromium delivers movements just before a frame, so there is no waiting in this.
TIMER = """() => {
    [window.costs, window.values] = [[], new Set()];
    addEventListener("pointermove", () => {
        const start = performance.now();
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => {
            costs.push((performance.now() - start) / 1000);
            values.add(document.querySelector(".slider.chosen .value").value);
        };
        requestAnimationFrame(() => port2.postMessage(0));
    }, true);
}"""


def main_thread_time(page: Page) -> Callable[[], float]:
    """A clock that other work on the machine does not move."""
    session = page.context.new_cdp_session(page)
    session.send("Performance.enable")

    def seconds() -> float:
        metrics = session.send("Performance.getMetrics")["metrics"]
        return float(next(each["value"] for each in metrics if each["name"] == "ThreadTime"))

    return seconds


def drag(page: Page, control: str, reach: tuple[int, int]) -> str:
    """To and fro. Each movement waits until the page has taken it."""
    requests: list[str] = []
    page.on("request", lambda request: requests.append(request.url))
    box = page.get_by_role("slider", name=control).first.bounding_box()
    assert box
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    page.evaluate(TIMER)
    busy = main_thread_time(page)
    begin = busy()
    for k in range(MOVES):
        share = abs(k % 80 - 40) / 20 - 1
        page.mouse.move(x + share * reach[0], y + share * reach[1])
    each = (busy() - begin) / MOVES
    costs, during = page.evaluate("costs"), len(requests)
    values = page.evaluate("values.size")
    page.mouse.up()
    page.wait_for_function("() => !document.querySelector('#board.ahead')")
    # Chromium also looks at its cached icon whenever the address changes.
    after = sum(not url.endswith("icon.svg") for url in requests[during:])
    within = sum(cost <= FRAME for cost in costs)
    return (
        f"{percentiles(costs)}; {within} of {len(costs)} within a frame; "
        f"{each * 1000:.1f} ms of processor time each; {values} values; "
        f"{during} requests during the drag, {after} after"
    )


def measured(port: int) -> Iterator[str]:
    small = examples()["product-mix"].run
    cases = (
        ("2×3, a slider", small, "Coefficient of tables", (140, 0)),
        ("2×3, a constraint", small, "(wood), in the picture", (90, 0)),
        ("2×3, the tilt", small, "Tilt", (0, 90)),
        ("2×12, a constraint", Run(parse(POLYGON)), "(6), in the picture", (0, 90)),
        ("Dense 50×50, the plot", Run(dense(50, 1)), "in the plot", (200, 0)),
    )
    with chromium() as browser:
        for name, run, control, reach in cases:
            page = browser.new_page(viewport={"width": 1280, "height": 720})
            address = f"http://127.0.0.1:{port}/sensitivity/{links.encode(run)}"
            page.goto(address, wait_until="networkidle")
            yield f"{name}: {drag(page, control, reach)}"
            page.close()


@click.command()
def main() -> None:
    with serving() as server:
        for line in measured(server.port):
            click.echo(line)


if __name__ == "__main__":
    main()
