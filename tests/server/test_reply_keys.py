"""Whatever a reply depends on is in the cache's key, and in `Vary`."""

import asyncio

import pytest
from fastapi.testclient import TestClient
from starlette.requests import Request
from starlette.responses import PlainTextResponse

from app.main import create_routes
from tests.support.gateway import Visit, gateway_of, in_own_loop
from tests.support.pages import link_to

HEADERS = [
    {},
    *({"hx-request": value} for value in ("", "true")),
    *({"accept-encoding": value} for value in ("gzip", "gzip;q=0", "br")),
    *({name: "a"} for name in ("host", "x-page-origin", "range", "if-range", "if-none-match")),
    *({name: "a"} for name in ("if-modified-since", "accept", "cookie", "x-never-heard-of")),
]
REQUESTS = [
    *({"headers": headers} for headers in HEADERS),
    {"scheme": "https"},
    {"root_path": "/a"},
    {"server": ("elsewhere", 1)},
    {"http_version": "1.0"},
    {"client": ("somebody", 1)},
    {"method": "HEAD"},
]


async def echo(scope, receive, send):
    """Its reply depends on all that it is told."""
    told = repr((scope, await Request(scope, receive).body()))
    await asyncio.sleep(0)
    await PlainTextResponse(told)(scope, receive, send)


def visit(gateway, request, path="/a/b"):
    return Visit(gateway, path, **request)


@pytest.mark.parametrize("order", [REQUESTS, REQUESTS[::-1]])
def test_no_request_changes_the_reply_to_another(order):
    async def scene():
        alone = [await visit(gateway_of(echo), each) for each in order]
        in_turn, at_once = gateway_of(echo), gateway_of(echo)
        assert [await visit(in_turn, each) for each in order] == alone
        assert await asyncio.gather(*(visit(at_once, each) for each in order)) == alone

    in_own_loop(scene())


def test_the_body_of_a_get_changes_no_reply():
    async def scene():
        gateway = gateway_of(echo)
        with_body = Visit(gateway, headers={"content-length": 5})
        with_body.write(b"hello", more=False)
        await with_body
        assert await Visit(gateway) == await Visit(gateway_of(echo))

    in_own_loop(scene())


@pytest.mark.parametrize("path", ["/t/a", "/static/a/b.css"])
def test_vary_names_every_header_that_can_change_a_reply(path):
    known_to_caches = {"host", "range", "if-range", "if-none-match", "if-modified-since"}

    async def scene():
        plain, counting = await Visit(gateway_of(echo), path), set()
        for headers in HEADERS:
            if await Visit(gateway_of(echo), path, headers) != plain:
                counting.update(headers)
        assert counting - known_to_caches == set(plain.header(b"vary").decode().split(", "))

    in_own_loop(scene())


def test_an_empty_hx_request_leaves_the_page_whole(client):
    path = link_to("max 17x; x <= 19")
    for headers in ({"HX-Request": ""}, {}):
        assert "<html" in client.get(path, headers=headers).text


@pytest.mark.parametrize(
    ("accepted", "is_packed"),
    [("br, GZIP;q=0.5", True), ("gzip;q=0", False), ("gzip; q=0.0, br", False), ("", False)],
)
def test_a_reply_is_packed_only_for_those_who_accept_it(client, accepted, is_packed):
    headers = client.get("/", headers={"Accept-Encoding": accepted}).headers
    assert ("content-encoding" in headers) == is_packed


def test_a_conditional_or_partial_reply_goes_only_to_its_asker():
    routes, path = create_routes(), "/swagger/swagger-ui.css"
    tag = TestClient(routes).get(path).headers["etag"]

    async def scene():
        gateway, asked = gateway_of(routes), ({"if-none-match": tag}, {"range": "bytes=0-9"}, {})
        replies = await asyncio.gather(*(Visit(gateway, path, headers) for headers in asked))
        assert [reply.status for reply in replies] == [304, 206, 200]

    in_own_loop(scene())
