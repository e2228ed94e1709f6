import asyncio
import re
import threading
from dataclasses import replace
from fractions import Fraction
from itertools import product

import httpx
import pytest
from fastapi.testclient import TestClient
from starlette.responses import PlainTextResponse

from app import links
from app.exports import EXPORTS
from app.features.graph import documents as graph_documents
from app.features.integer import files as integer_files
from app.features.sensitivity import documents as sensitivity_documents
from app.main import create_app
from app.run import Run
from app.server import gateway, lanes, traces, worker, worker_pipe
from app.server.calls import Call, Reply
from app.server.lanes import Lane
from app.server.reply_cache import ReplyCache
from benchmarks.problems import dense, klee_minty
from solver import LimitError, solve
from solver.work import WORK_LIMIT
from solver.writer.text import write_text
from tests.support import released
from tests.support.gateway import in_own_loop
from tests.support.pages import link_to, words

SMALL = link_to("max x; x <= 1")


def path_of(problem, page="t"):
    return f"/{page}/{links.encode(Run(problem))}"


def test_the_work_limit_stops_a_large_cube_and_shows_the_steps_so_far(client):
    reply = client.post("/api/v1/solve", json={"problem": write_text(klee_minty(25))}).json()
    assert (reply["status"], reply["values"]) == ("stopped", None)
    # Deterministic, and never to be lowered: released links must reach at least this far.
    assert reply["step_count"] == len(solve(klee_minty(25)).steps) >= 15_000
    last = words(client.get(f"{reply['link']}?step={reply['step_count'] - 1}"))
    assert f"Stopped after {reply['step_count'] - 1} pivots" in last


def test_a_long_trace_comes_in_pages_that_join_up(client):
    body = {"problem": write_text(klee_minty(13))}
    first = client.post("/api/v1/solve", json=body)
    steps = first.json()["steps"]
    assert len(first.content) < 25_000_000
    assert 0 < len(steps) <= first.json()["step_count"] == 2**13
    later = client.post("/api/v1/solve", json=body | {"from_step": len(steps) - 1}).json()
    assert later["steps"][0] == steps[-1]
    assert client.post("/api/v1/solve", json=body | {"from_step": 2**13}).status_code == 422


def test_unlike_denominators_are_refused_before_they_are_multiplied_up():
    row = tuple(Fraction(1, 10**99 + j) for j in range(200))
    problem = dense(200, 1)
    constraints = tuple(replace(each, coefficients=row) for each in problem.constraints)
    with pytest.raises(LimitError, match="first dictionary"):
        solve(replace(problem, constraints=constraints))


def test_reaching_a_given_basis_counts_as_work():
    problem = replace(dense(20, 1), basis=dense(20, 1).names)
    with pytest.raises(LimitError, match="starting basis"):
        solve(problem, work_limit=100_000)
    assert solve(problem).steps[0].dictionary.basic == problem.names


def test_a_lanes_ceiling_never_shows_in_the_answer(client):
    problem = dense(30, 1)
    trace = solve(problem)
    assert lanes.WORK[0] < trace.work < WORK_LIMIT
    page = words(client.get(f"{path_of(problem)}?step={len(trace.steps) - 1}"))
    assert "Optimal" in page


def test_stepping_neither_solves_again_nor_grows(direct, monkeypatch):
    path = path_of(klee_minty(10))
    direct.get(path)
    monkeypatch.setattr(traces, "solved", None)
    early, late = (direct.get(f"{path}?step={k}", headers={"HX-Request": "1"}) for k in (20, 900))
    assert late.text.count('<table class="grid') == early.text.count('<table class="grid') == 1
    assert 0 < late.text.count('id="stop-') <= 23
    assert len(late.text) < 1.5 * len(early.text) + 20_000


def test_a_large_table_is_shown_a_window_at_a_time(client):
    path = path_of(dense(40, 1))
    page = client.get(f"{path}?step=5")
    assert page.text.count('<tr class="basic') == 20
    assert page.text.count('data-role="pivot"') == 1
    assert "Rows 21–40 of 40" in words(client.get(f"{path}?step=5&top=999&left=-3"))


@pytest.mark.parametrize("chunked", [False, True])
@pytest.mark.parametrize("path", ["/api/v1/solve", "/solve"])
def test_an_oversized_body_is_refused(server, path, chunked):
    body = b"x" * (gateway.LARGEST_BODY + 1)
    response = httpx.post(server + path, content=iter([body]) if chunked else body, trust_env=False)
    assert response.status_code == 413
    assert "1 MB" in response.text
    assert ("<main" in response.text) == (path == "/solve")


def test_text_past_the_limit_comes_back_with_the_reason(client):
    text = "max x\n" + "# a long comment\n" * 70_000
    response = client.post("/solve", data={"lp": text})
    assert response.status_code == 413
    assert text in response.text


OWN_FORMATS = {
    "/export/graph/{name}": graph_documents.WRITERS,
    "/export/integer/{name}": integer_files.WRITERS,
    "/export/sensitivity/{name}": sensitivity_documents.WRITERS,
}


def _opens_a_link(route):
    return route.startswith("GET ") and route.endswith("/{token}")


def test_no_page_answers_a_bad_address_with_a_500(client):
    routes = [
        each[4:].removesuffix("/{token}") for each in released.routes() if _opens_a_link(each)
    ]
    routes = [
        route.format(name=name, suffix="txt")
        for route in routes
        for name in OWN_FORMATS.get(route, EXPORTS)
    ]
    assert {"/t", "/export/latex-step", "/download/txt"} < set(routes)
    # With a slip to mend and a typed slack, so that every route has something to open.
    usual = "max 3xl + 5x2; x1 + x2 + s = 4; x1 <= 6"
    whole_numbers = "max 8x + 5y; x + y <= 6; 9x + 5y <= 45; x, y integer"
    queries = ("step=99", "step=-1", "beat=9", "step=1e9", "notation=%ff", "numbers=x")
    queries += ("book=x", "book=taha&frame=end", "conventions=m:0", "frame=other&book=chvatal")
    queries += ("part=x", "corner=99", "level=1/0", "change=b9&to=x", "node=99", "picks=9:9:x")
    for route in dict.fromkeys(routes):
        needs_plane = any(view in route for view in ("integer", "/export/graph", "/export/sens"))
        token = link_to(whole_numbers if needs_plane else usual).rpartition("/")[2]
        tokens = (token[:30], token[:-1] + "x", "%00", "-0123abcd", "v1-1-é" + "0" * 8)
        good = "node=1" if needs_plane else "method=big-m&rule=bland&tie=topmost&variable=0&mend=0"
        whole = client.get(f"{route}/{token}?{good}")
        assert whole.status_code == 200, route
        for address in (*tokens, *(f"{token}?{query}" for query in queries)):
            response = client.get(f"{route}/{address}")
            assert response.status_code < 500, (route, address)
            assert response.status_code >= 400 or address not in tokens


def test_only_the_embed_view_may_be_framed(client):
    for path in ("/", SMALL, "/nowhere", "/healthz", "/docs", SMALL.replace("/t/", "/present/")):
        headers = client.get(path).headers
        assert "frame-ancestors 'none'" in headers["content-security-policy"]
        assert "unsafe" not in headers["content-security-policy"]
        assert headers["x-content-type-options"] == "nosniff"
    headers = client.get(SMALL.replace("/t/", "/embed/")).headers
    assert "x-frame-options" not in headers
    assert "frame-ancestors" not in headers["content-security-policy"]


def test_assets_are_cacheable_only_under_their_fingerprint(client):
    address = re.search(r'"(/static/\w+/parts/page.css)"', client.get("/").text)[1]
    assert [word in client.get(address).text for word in (".frac", "@import")] == [True, False]
    assert "immutable" in client.get(address).headers["cache-control"]
    assert client.get("/static/old/parts/base.css").headers["cache-control"] == "no-store"
    assert client.get("/static/old/..%2Fpyproject.toml").status_code == 404


def test_a_full_server_says_so_and_still_serves_light_requests(monkeypatch):
    monkeypatch.setattr(worker_pipe, "MOST_IN_FLIGHT", 0)
    with TestClient(create_app()) as client:
        for response in (
            client.get(path_of(klee_minty(12))),
            client.post("/api/v1/solve", json={"problem": write_text(klee_minty(12))}),
        ):
            assert (response.status_code, response.headers["retry-after"]) == (503, "5")
            assert "busy" in response.text
        assert client.get(SMALL).status_code == 200


def test_heavy_work_queues_to_a_bound_and_holds_up_no_medium_work():
    release, answers, arrived = threading.Event(), {}, threading.Semaphore(0)

    async def app(scope, receive, send):
        if scope["path"] == "/heavy":
            lanes.require(Lane.HEAVY)
            release.wait()
        await PlainTextResponse("done")(scope, receive, send)

    class Recording(worker.Worker):
        def _answer(self, number, outcome):
            answers[number] = outcome if outcome == "full" else outcome.body
            arrived.release()

    recording, count = Recording(app, None), worker.HEAVY_SLOTS + 1
    try:
        for number, path in enumerate(["/heavy"] * count + ["/medium"]):
            recording.take(number, Lane.MEDIUM, Call({"type": "http", "path": path}))
        assert arrived.acquire(timeout=60) and arrived.acquire(timeout=60)
        assert (answers[count], list(answers.values()).count("full")) == (b"done", 1)
    finally:
        release.set()
    for _ in range(count - 1):
        assert arrived.acquire(timeout=60)
    assert list(answers.values()).count(b"done") == count


def test_the_second_process_is_started_again_if_it_dies():
    async def twice(each):
        call = Call(
            {
                "type": "http",
                "method": "GET",
                "path": "/healthz",
                "query_string": b"",
                "headers": [],
            }
        )
        first = await each.send(Lane.MEDIUM, call)
        each.stop()
        return first.status, (await each.send(Lane.HEAVY, call)).status

    each = worker_pipe.WorkerPipe()
    try:
        assert in_own_loop(twice(each)) == (200, 200)
    finally:
        each.stop()


def test_the_reply_cache_is_bounded_and_renders_once_for_a_crowd():
    cache, rendered = ReplyCache(50_000), []

    async def answer(call):
        rendered.append(call.scope["path"])
        await asyncio.sleep(0)
        return Reply(200, [], b"x" * 9_000)

    async def crowd():
        for number in range(20):
            call = Call(
                {
                    "method": "GET",
                    "scheme": "http",
                    "path": f"/{number}",
                    "query_string": b"",
                    "headers": [],
                }
            )
            await asyncio.gather(*(cache.get(call, answer) for _ in range(30)))

    in_own_loop(crowd())
    assert (len(rendered), len(cache.replies)) == (20, 5)


def test_the_cache_keeps_a_page_and_its_stage_apart(client):
    for hx, encoding in product(({}, {"HX-Request": "true"}) * 2, ("gzip", "identity")):
        response = client.get(SMALL, headers={"Accept-Encoding": encoding, **hx})
        assert ("<html" in response.text) == (not hx)
        assert response.headers.get("content-encoding", "identity") == encoding
