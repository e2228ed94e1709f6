"""What one step costs: its rate against `/healthz`, early and late in a trace, and key to paint."""

import asyncio
import time
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from statistics import median

import click
from playwright.sync_api import Browser

from app import links
from app.run import Run
from benchmarks.browser import chromium, loaded
from benchmarks.homework import alone, homework, next_request, stages_in
from benchmarks.local import PAPER, Client, Server, percentiles, serving
from benchmarks.problems import dense, klee_minty

CLIENTS = 16
ROUNDS = 7
VIEWS = ("t", "solution", "graph", "sensitivity", "dual", "compare", "practice")

# From the key's own timestamp to the first task after the frame that shows the new step.
TIMER = """() => {
    document.addEventListener("keydown", (event) => (window.pressed = event.timeStamp), true);
    window.painted = () => new Promise((done) => document.addEventListener("stage:shown",
        () => requestAnimationFrame(() => setTimeout(() => done(performance.now() - pressed))),
        { once: true }));
}"""


async def rate(server: Server, walks: Sequence[Sequence[str]]) -> float:
    """Stages a second, with each walk's requests in their order. Any other reply counts as one."""
    waiting = iter(walks)

    async def load(client: Client) -> int:
        served = 0
        for path in (path for walk in waiting for path in walk):
            answer = await client.send(path, stage=True)
            assert answer.status == 200
            served += len(stages_in(answer.body)) or 1
        return served

    begin = time.perf_counter()
    served = await asyncio.gather(*(load(Client(server.port)) for _ in range(CLIENTS)))
    return sum(served) / (time.perf_counter() - begin)


async def walk_of(server: Server, address: str, singly: bool) -> list[str]:
    client, paths = Client(server.port), []
    answer = await client.send(address)
    while path := next_request(address, answer.body):
        paths.append(alone(path) if singly else path)
        answer = await client.send(paths[-1], stage=True)
    return paths


async def rates(server: Server, addresses: list[str], walks: list[list[str]]) -> list[float]:
    """Of /healthz, of steps that the server has never written, and of the same steps twice more.

    An unused field gets a request past the reply cache, but not past what its step's beats share.
    """
    client = Client(server.port)
    for address in addresses:
        await client.send(address)
    health = [["/healthz"] * 500] * CLIENTS
    uncached = [[f"{path}&again" for path in walk] for walk in walks]
    return [await rate(server, each) for each in (health, walks, walks, uncached)]


def compare_rates(singly: bool) -> Iterator[str]:
    """One server tells which requests the pages make, and another is timed on them."""
    addresses = list(islice(homework(), 60 * ROUNDS))
    with serving() as server:
        walks = [asyncio.run(walk_of(server, address, singly)) for address in addresses]
    with serving() as server:
        rounds = [
            asyncio.run(rates(server, addresses[k::ROUNDS], walks[k::ROUNDS]))
            for k in range(ROUNDS)
        ]
    asking = "One beat a request" if singly else "As the page asks"
    yield f"{asking}, in {sum(map(len, walks))} requests"
    names = "/healthz", "A fresh step", "Again, from the reply cache", "Again, past the reply cache"
    for k, name in enumerate(names):
        shares = sorted(each[k] / each[0] for each in rounds)
        yield (
            f"  {name}: {median(each[k] for each in rounds):.0f} a second, "
            f"{median(shares):.3f} of /healthz ({shares[0]:.3f} to {shares[-1]:.3f})"
        )


async def latency(server: Server, path: str, steps: range) -> str:
    client = Client(server.port)
    await client.send(path)
    answers = [await client.send(f"{path}?step={step}", stage=True) for step in steps]
    assert {answer.status for answer in answers} == {200}
    return percentiles([answer.seconds for answer in answers])


def key_to_paint(browser: Browser, server: Server, path: str) -> str:
    page, times = browser.new_page(viewport={"width": 1280, "height": 720}), []
    page.goto(f"http://127.0.0.1:{server.port}{path}", wait_until="networkidle")
    page.evaluate(TIMER)
    for key, button in (("ArrowRight", "#next"), ("ArrowLeft", "#back")) * 5:
        while page.get_attribute(button, "href"):
            page.evaluate("void (window.waiting = painted())")
            page.keyboard.press(key)
            times.append(page.evaluate("waiting") / 1000)
            time.sleep(0.1)
    page.close()
    return percentiles(times)


def in_browser(server: Server) -> Iterator[str]:
    with_m = Run(links.decode(PAPER.removeprefix("/t/")).problem, "big-m")
    with chromium() as browser:
        for path in ("/", *(PAPER.replace("/t/", f"/{view}/") for view in VIEWS)):
            size = sum(loaded(browser, server, path).values())
            yield f"{path.rpartition('/')[0]}/ with all that it loads: {size / 1000:.1f} KB"
        for name, path in (
            ("the paper's table", PAPER),
            ("a full tableau with M", f"/t/{links.encode(with_m)}?book=hillier"),
        ):
            yield f"Key press to paint, {name}: {key_to_paint(browser, server, path)}"


def along_traces(server: Server) -> Iterator[str]:
    for name, problem, late in (
        ("Klee–Minty 10", klee_minty(10), 500),
        ("Dense 100×100", dense(100, 1), 180),
    ):
        path = f"/t/{links.encode(Run(problem))}"
        for first in (1, late):
            times = asyncio.run(latency(server, path, range(first, first + 40)))
            yield f"{name}, 40 steps from step {first}: {times}"


@click.command()
@click.option("--only", type=click.Choice(["rates", "traces", "browser"]))
def main(only: str | None) -> None:
    if only in (None, "rates"):
        for line in chain(compare_rates(singly=False), compare_rates(singly=True)):
            click.echo(line)
    for name, measure in (("traces", along_traces), ("browser", in_browser)):
        if only in (None, name):
            with serving() as server:
                for line in measure(server):
                    click.echo(line)


if __name__ == "__main__":
    main()
