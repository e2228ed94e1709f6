"""Each route answers a good request on a real server. A new route is tried without being listed."""

import httpx
import pytest

from app.exports import EXPORTS
from app.features.editor.preview import mend_key
from app.features.graph import documents as graph_documents
from app.features.integer import files as integer_files
from app.features.sensitivity import documents as sensitivity_documents
from app.files.doubts import mends
from solver import parse
from tests.support import released
from tests.support.pages import link_to

# With a slip to mend and a typed slack, so that every route has something to open.
USUAL = "max 3xl + 5x2; x1 + x2 + s = 4; x1 <= 6"
WHOLE = "max 8x + 5y; x + y <= 6; 9x + 5y <= 45; x, y integer"
QUERY = {
    "lp": USUAL,
    "method": "big-m",
    "rule": "bland",
    "tie": "topmost",
    "variable": 0,
    "mend": 0,
}
NAMES = {
    "/export/{name}/{token}": EXPORTS,
    "/export/graph/{name}/{token}": graph_documents.WRITERS,
    "/export/integer/{name}/{token}": integer_files.WRITERS,
    "/export/sensitivity/{name}/{token}": sensitivity_documents.WRITERS,
    "/examples/{name}": ["paper"],
    "/static/{version}/{name}": ["parts/base.css", "parts/stepper.js"],
}


@pytest.fixture(scope="module")
def http(server):
    with httpx.Client(base_url=server, follow_redirects=True, trust_env=False, timeout=60) as http:
        yield http


def body_for(path, http):
    if path.startswith("/api/"):
        change = {"change": "b1"} if path.endswith("parametric") else {}
        return {"json": {"problem": WHOLE, **change}}
    if path == "/grid/text":
        return {"json": http.post("/grid", data={"lp": USUAL}).json()["grid"]}
    if path == "/upload":
        return {"files": {"file": ("problem.txt", USUAL)}}
    mend = mend_key(mends(parse(USUAL))[0])
    return {"data": {"lp": USUAL, "variable": "x1", "mend": mend}}


@pytest.mark.parametrize("route", sorted(released.routes()))
def test_a_good_request_is_answered(route, http):
    method, path = route.split()
    needs_plane = any(view in path for view in ("integer", "/export/graph", "/export/sens"))
    token = link_to(WHOLE if needs_plane else USUAL).rpartition("/")[2]
    query = {"node": 1} if needs_plane else QUERY
    sent = {"params": query} if method == "GET" else body_for(path, http)
    for name in NAMES.get(path, [""]):
        address = path.format(token=token, name=name, suffix="lp", version="any")
        reply = http.request(method, address, **sent)
        assert (reply.status_code, bool(reply.content)) == (200, True), address
