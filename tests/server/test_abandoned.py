"""Work whose client has gone is stopped, unless somebody else waits for it."""

import gc
from importlib import import_module
from queue import Queue
from threading import Event

import httpx
import pytest
from starlette.responses import PlainTextResponse

from app import links
from app.integer_links import from_options
from app.run import Run
from app.server import lanes, searches, stopping, traces, worker
from app.server.calls import Call
from app.server.corners import surveyed
from app.server.lane_cache import LaneCache
from app.server.lanes import Lane
from app.server.limits import read_problem
from app.server.uploads import uploaded_text
from benchmarks.abandoned import knapsack
from benchmarks.problems import dense, klee_minty
from solver import parse, solve
from solver.writer.text import write_text
from tests.files.samples import ROWS, workbook
from tests.support.gateway import PATIENCE, Visit, gateway_of, in_own_loop, until


@pytest.fixture(autouse=True)
def collector_as_it_was():
    before, thresholds = list(gc.callbacks), gc.get_threshold()
    yield
    gc.callbacks[:] = before
    gc.set_threshold(*thresholds)


async def too_large(scope, receive, send):
    lanes.require(Lane.MEDIUM)


def test_a_shared_reply_is_made_until_its_last_client_leaves():
    async def scene():
        gateway = gateway_of(too_large)
        pipe = gateway.worker_pipe
        first, second, third, alone = (Visit(gateway, path) for path in ("/a", "/a", "/a", "/b"))
        await until(lambda: len(pipe.sent) == 2)
        for visit in (first, third, alone):
            visit.leave()
            await visit
        await until(lambda: pipe.cancelled)
        pipe.ready.set()
        assert (await second).body == (await Visit(gateway, "/b")).body == b"done"
        assert (pipe.cancelled, len(pipe.sent)) == (["/b"], 3)

    in_own_loop(scene())


def test_a_light_request_is_not_watched(monkeypatch):
    monkeypatch.setattr("app.server.connection.UNWATCHED_SECONDS", PATIENCE)

    async def scene():
        visit = Visit(gateway_of(PlainTextResponse("done")))
        visit.leave()
        assert ((await visit).body, visit.incoming.qsize()) == (b"done", 1)

    in_own_loop(scene())


class Second(worker.Worker):
    """The second process's worker, here. A request's path names the function that answers it."""

    def __init__(self, **functions):
        async def app(scope, receive, send):
            await PlainTextResponse(str(functions[scope["path"]]()))(scope, receive, send)

        super().__init__(app, None)
        self.answers = Queue()

    def ask(self, number, name, lane=Lane.HEAVY):
        self.take(number, lane, Call({"type": "http", "path": name}))

    def _answer(self, number, outcome):
        self.answers.put((number, outcome if outcome == "full" else outcome.body.decode()))

    def next(self):
        return self.answers.get(timeout=PATIENCE)


def test_abandoned_requests_give_up_their_places_and_are_never_run():
    started, release, run = Event(), Event(), []
    second = Second(
        slow=lambda: (started.set(), release.wait(PATIENCE)),
        stale=lambda: run.append("stale"),
        fresh=lambda: "fresh",
    )
    second.ask(0, "slow")
    assert started.wait(PATIENCE)
    for number in range(1, 6):
        second.ask(number, "stale")
        second.drop(number)
    second.drop(0)
    second.ask(6, "fresh")
    release.set()
    assert (second.next(), run) == ((6, "fresh"), [])


def opened(problem):
    return traces.open_link(links.encode(Run(problem)))


def searched():
    link = opened(parse(knapsack(1)))
    return searches.open_search(link, from_options("branch-and-bound", {}, ()))


@pytest.mark.parametrize(
    ("work", "under_way"),
    [
        (lambda: opened(klee_minty(24)), "app.server.traces.solved"),
        (searched, "app.server.searches.searched_within"),
        (lambda: surveyed(dense(14, 1)), "app.server.corners.Survey"),
        (lambda: read_problem(write_text(dense(60, 1))), "app.server.limits.read_text"),
        (lambda: uploaded_text(workbook(ROWS * 50)), "app.server.uploads.file_text"),
    ],
    ids=["trace", "search", "corners", "text", "workbook"],
)
def test_running_work_of_every_kind_is_stopped_midway(monkeypatch, work, under_way):
    module, _, name = under_way.rpartition(".")
    real, events = getattr(import_module(module), name), []

    def left_as_it_starts(*arguments, **options):
        second.drop(0)
        try:
            return real(*arguments, **options)
        except BaseException as error:
            events.append(type(error))
            raise

    monkeypatch.setattr(under_way, left_as_it_starts)
    second = Second(work=work, after=lambda: parse("max x").names)
    second.ask(0, "work")
    second.ask(1, "after")
    assert (second.next(), events) == ((1, "('x',)"), [stopping.Stopped])


@pytest.mark.parametrize(("is_shared", "solves"), [(True, 1), (False, 2)])
def test_a_trace_goes_on_only_for_another_request_that_needs_it(monkeypatch, is_shared, solves):
    monkeypatch.setattr(traces, "_cache", LaneCache(10**8, 10**8, traces._size))
    monkeypatch.setattr(lanes, "WORK", (1, 1))
    problem, real, heavy_solves = klee_minty(9), traces.solved, []
    started, release = Event(), Event()

    def solved(*arguments, **options):
        if lanes.current_lane.get() == Lane.HEAVY:
            heavy_solves.append(1)
            started.set()
            release.wait(PATIENCE)
        return real(*arguments, **options)

    monkeypatch.setattr(traces, "solved", solved)
    monkeypatch.setattr(worker, "MEDIUM_THREADS", 1)
    second = Second(pivots=lambda: opened(problem).trace.pivots, other=lambda: "other")
    second.ask(0, "pivots")
    assert started.wait(PATIENCE)
    if is_shared:
        second.ask(1, "pivots", Lane.MEDIUM)
    second.ask(2, "other", Lane.MEDIUM)
    assert second.next() == (2, "other")  # so the one before it has reached the heavy queue
    second.drop(0)
    if not is_shared:
        second.ask(1, "pivots")
    release.set()
    assert (second.next(), len(heavy_solves)) == ((1, str(solve(problem).pivots)), solves)


def test_a_solve_gets_in_after_many_abandoned_ones(server):
    client, slow = httpx.Client(base_url=server, trust_env=False), write_text(dense(200, 1))
    for _ in range(worker.HEAVY_SLOTS + 1):
        with pytest.raises(httpx.ReadTimeout):
            client.post("/api/v1/solve", json={"problem": slow}, timeout=httpx.Timeout(9, read=0.3))
    large = {"problem": "max x; x <= 7\n" + "# a comment\n" * 5_000}
    reply = client.post("/api/v1/solve", json=large, timeout=PATIENCE)
    assert (reply.status_code, reply.json()["objective"]) == (200, "7")
