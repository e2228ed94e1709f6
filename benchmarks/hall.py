"""300 students stepping once a second: at a lecture on one link, and at homework on their own."""

import asyncio
import json
import random
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice, repeat

import click

from benchmarks.browser import chromium, loaded
from benchmarks.homework import alone, homework, next_request, stages_in
from benchmarks.local import PAPER, Client, Server, percentiles, serving
from benchmarks.problems import dense, klee_minty
from solver.writer.text import write_text


@dataclass
class Scene:
    addresses: Iterator[str]
    arrival: float  # the seconds within which they all come
    hogs: list[bytes] = field(default_factory=list)
    moves_on: bool = False  # at a trace's end, a student opens another instead of turning round
    pages: list[float] = field(default_factory=list)  # seconds, with the files at a first visit
    presses: list[float] = field(default_factory=list)
    steps: list[float] = field(default_factory=list)  # those presses that need a request
    statuses: Counter[int] = field(default_factory=Counter)
    heavy_statuses: Counter[int] = field(default_factory=Counter)


def heaviest() -> list[bytes]:
    problems = (klee_minty(25), dense(100, 1), dense(200, 1, 10**17), dense(60, 1, 10**90))
    return [json.dumps({"problem": write_text(problem)}).encode() for problem in problems]


async def student(port: int, scene: Scene, files: list[str], begin: float, presses: int) -> None:
    """Times run from when a press was due, so that a slow server cannot lessen its own load."""
    client, address, following, ready = Client(port), "", None, 0
    button, other = "next", "back"

    async def get(path: str, stage: bool = False) -> bytes:
        answer = await client.send(path, stage=stage)
        scene.statuses[answer.status] += 1
        return answer.body

    for press in range(presses):
        await asyncio.sleep(begin + press - time.perf_counter())
        if ready:
            ready -= 1
            scene.presses.append(time.perf_counter() - begin - press)
        elif following is None:
            address = next(scene.addresses)
            following = next_request(address, await get(address))
            for file in files if press == 0 else ():
                await get(file)
            scene.pages.append(time.perf_counter() - begin - press)
        else:
            shown = await get(following, stage=True)
            scene.presses.append(time.perf_counter() - begin - press)
            scene.steps.append(scene.presses[-1])
            ready, following = len(stages_in(shown)) - 1, next_request(address, shown, button)
            if not (scene.moves_on or following):
                button, other = other, button
                following = alone(next_request(address, shown, button) or "")


async def hog(port: int, body: bytes, until: float, statuses: Counter[int]) -> None:
    client = Client(port)
    while time.perf_counter() < until:
        # A new title each time, so that no cache helps.
        titled = body.replace(b'"problem": "', b'"problem": "Run %d\\n' % statuses.total())
        statuses[(await client.send("/api/v1/solve", titled)).status] += 1
        await asyncio.sleep(0.5)


async def play(server: Server, scene: Scene, files: list[str], users: int, seconds: int) -> str:
    rng, begin, used = random.Random(1), time.perf_counter(), server.processor_seconds()
    arrivals = [begin + rng.random() * scene.arrival for _ in range(users)]
    everyone = asyncio.gather(
        *(student(server.port, scene, files, arrival, seconds) for arrival in arrivals),
        *(hog(server.port, body, begin + seconds, scene.heavy_statuses) for body in scene.hogs),
    )
    peak = 0
    while not everyone.done():
        peak = max(peak, server.memory())
        await asyncio.sleep(0.5)
    everyone.result()
    cores = (server.processor_seconds() - used) / (time.perf_counter() - begin)
    return (
        f"  {len(scene.presses)} key presses: {percentiles(scene.presses)}\n"
        f"  {len(scene.steps)} requests for steps: {percentiles(scene.steps)}\n"
        f"  {len(scene.pages)} pages: {percentiles(scene.pages)}\n"
        f"  statuses {dict(scene.statuses)}, of heavy clients {dict(scene.heavy_statuses)}\n"
        f"  {cores:.2f} cores, peak memory {peak / 1e6:.0f} MB"
    )


@click.command()
@click.option("--users", default=300)
@click.option("--seconds", default=40)
@click.option("--workers", default=2)
@click.option("--scene", "only", default="", help="The name of the one scene to play.")
def main(users: int, seconds: int, workers: int, only: str) -> None:
    hogs = heaviest()
    own = list(islice(homework(), users * (1 + seconds // 6)))
    with serving() as server, chromium() as browser:
        fetched = {path for address in own[:15] for path in loaded(browser, server, address)}
    files = sorted(path for path in fetched if path.startswith("/static/"))
    scenes = {
        "One problem each": Scene(iter(own), 10),
        "One problem each, with heavy clients": Scene(iter(own), 10, hogs),
        "One problem each, arriving within 1 s": Scene(iter(own), 1),
        "One problem after another": Scene(iter(own), 10, moves_on=True),
        "One link for all, with heavy clients": Scene(repeat(PAPER), 1, hogs),
    }
    for name, scene in scenes.items():
        if name == only or not only:
            with serving(workers) as server:
                click.echo(f"{name}\n{asyncio.run(play(server, scene, files, users, seconds))}")


if __name__ == "__main__":
    main()
