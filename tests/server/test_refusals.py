"""Damaged characters, overlong names of sites, and the gateway's own refusals."""

import json
from html import unescape

import pytest

from app.server import gateway, worker_pipe
from tests.support.pages import link_to

HALF = "\ud800"
PROBLEM = "max 8x + 5y; x + y <= 6; 9x + 5y <= 45; x, y integer"
LONGEST_HOST = ".".join(["a" * 63] * 4)[:253] + ":65535"
WITH_ADDRESSES = [
    "/exercises/sheet?count=1&variables=4&constraints=4",
    link_to(PROBLEM, "qr"),
    link_to(PROBLEM, "snippet"),
]


def posted(client, name, body):
    headers = {"Content-Type": "application/json"}
    return client.post(f"/api/v1/{name}", content=json.dumps(body), headers=headers)


@pytest.mark.parametrize("name", ["solve", "integer", "corners", "parametric"])
def test_a_lone_surrogate_in_any_field_is_refused_at_its_place(client, name):
    schemas = client.get("/openapi.json").json()["components"]["schemas"]
    fields = schemas[f"{name.title()}Request"]["properties"]
    usual = {"problem": PROBLEM, "change": "b1", "method": "gomory" if name == "integer" else None}
    usual = {key: value for key, value in usual.items() if key in fields}
    assert posted(client, name, usual).status_code == 200
    for field in fields.keys() - {"problem"}:
        for value in (HALF, [[HALF, "w1"]], {HALF: "a"}, [{"step": 0, "name": HALF}]):
            response = posted(client, name, usual | {field: value})
            assert response.status_code == 422
            assert f"body {field}: A character is damaged" in response.json()["error"]["message"]
    error = posted(client, name, usual | {"problem": f"max x\nx {HALF}"}).json()["error"]
    assert (error["line"], error["column"]) == (2, 3)
    assert posted(client, name, usual | {HALF: 1}).status_code == 422


@pytest.mark.parametrize("path", WITH_ADDRESSES, ids=["sheet", "qr", "snippet"])
def test_any_real_host_makes_an_address_and_a_longer_one_is_refused(client, path):
    page = client.get(path, headers={"Host": LONGEST_HOST})
    assert (page.status_code, LONGEST_HOST in page.text) == (200, True)
    for name in ("Host", "X-Page-Origin"):
        page = client.get(path, headers={name: "a" * 5_000})
        assert (page.status_code, f"{name} header is longer" in unescape(page.text)) == (400, True)


def test_the_gateway_refuses_in_the_form_of_the_apis_other_errors(client, monkeypatch):
    monkeypatch.setattr(worker_pipe, "MOST_IN_FLIGHT", 0)
    replies = [
        client.post("/api/v1/solve", json={}),
        client.post("/api/v1/solve", content=b"x" * (gateway.LARGEST_BODY + 1)),
        client.post("/api/v1/solve", content=b"x" * 50_000),
        client.post("/api/v1/solve", headers={"Host": "a" * 5_000}),
    ]
    assert [reply.status_code for reply in replies] == [422, 413, 503, 400]
    for reply in replies:
        error = reply.json()["error"]
        assert error | {"message": ""} == {"message": "", "line": None, "column": None, "fixes": []}
