"""The ASGI entry: it reads a request whole, and finds it a lane or refuses it."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from starlette.requests import Request
from starlette.types import ASGIApp, Receive, Scope, Send

from app.server import lanes
from app.server.calls import Call, Reply, ask
from app.server.connection import CHUNK, ClientGoneError, read_body, while_connected, write_body
from app.server.errors import refusal
from app.server.headers import security_headers
from app.server.lanes import Lane, WrongLaneError
from app.server.limits import LARGEST_BODY
from app.server.long_links import onward, unstubbed
from app.server.reply_cache import ReplyCache
from app.server.request_headers import overlong_site, vary
from app.server.worker_pipe import WorkerPipe
from app.typeset.plain import to_plain
from app.words import say
from solver import InputError

MOST_HELD = 40_000_000  # bytes of large bodies on their way in or out
RETRY_SECONDS = 5

_MORE_HEADERS = {
    408: [(b"connection", b"close")],
    503: [(b"retry-after", str(RETRY_SECONDS).encode())],
}


class Gateway:
    def __init__(self, app: ASGIApp, worker_pipe: WorkerPipe) -> None:
        self.app, self.worker_pipe, self.cache = app, worker_pipe, ReplyCache()
        self._held = 0
        self._owner: object = None  # the FastAPI app, which routes expect in their scope

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        call, self._owner = Call.of(scope), scope["app"]
        try:
            reply = await self._received(call, _declared_size(scope), receive)
        except ClientGoneError:
            reply = _refused(call, 400, "cut-off")
        except TimeoutError:
            reply = _refused(call, 408, "stalled")
        except asyncio.CancelledError:  # the server is stopping, and would answer 500
            reply = _refused(call, 503, "stopping", seconds=RETRY_SECONDS)
        return await self._send(reply, call.path, send)

    async def _received(self, call: Call, size: int, receive: Receive) -> Reply:
        if name := overlong_site(call.scope["headers"]):
            return _refused(call, 400, "long-site", header=name)
        if size > LARGEST_BODY:
            return _refused(call, 413, "large")
        if not size:
            return await while_connected(receive, self._followed(call))
        if size > CHUNK and self._held + size > MOST_HELD:
            return _full(call)
        with self._holding(size):
            body = await read_body(receive, LARGEST_BODY)
            if len(body) > LARGEST_BODY:
                return _refused(call, 413, "large")
            call = unstubbed(Call.of(call.scope, body))
            return await while_connected(receive, self._followed(call))

    async def _followed(self, call: Call) -> Reply:
        reply = await self.cache.get(call, self._answer)
        following = onward(call, reply)
        return await self.cache.get(following, self._answer) if following else reply

    async def _answer(self, call: Call) -> Reply:
        lane = _first_lane(call)
        if lane == Lane.LIGHT:
            before = lanes.current_lane.set(lane)
            try:
                return await ask(self.app, call, app=self._owner)
            except WrongLaneError:
                lane = Lane.MEDIUM  # even for heavy work, which the second process may have cached
            finally:
                lanes.current_lane.reset(before)
        outcome = "full" if self._held > MOST_HELD else await self.worker_pipe.send(lane, call)
        return outcome if isinstance(outcome, Reply) else _full(call)

    async def _send(self, reply: Reply, path: str, send: Send) -> None:
        headers = [header for header in reply.headers if header[0] != b"vary"]
        headers += (vary(path), *security_headers(path))
        await send({"type": "http.response.start", "status": reply.status, "headers": headers})
        if len(reply.body) <= CHUNK:
            await send({"type": "http.response.body", "body": reply.body})
            return
        # uvicorn closes a connection whose reply is left unfinished.
        with self._holding(len(reply.body)), suppress(TimeoutError, asyncio.CancelledError):
            await write_body(send, reply.body)

    @contextmanager
    def _holding(self, size: int) -> Iterator[None]:
        self._held += size
        try:
            yield
        finally:
            self._held -= size


def _declared_size(scope: Scope) -> int:
    headers = dict(scope["headers"])
    if b"transfer-encoding" in headers:
        return LARGEST_BODY
    declared = headers.get(b"content-length", b"")
    return int(declared[:20]) if declared.isdigit() else 0


def _first_lane(call: Call) -> Lane:
    lane = lanes.lane_for(len(call.body) + len(call.scope["query_string"]), lanes.BYTES)
    if call.path == "/upload":  # a file's size says little, so the route measures what it holds
        return min(lane, Lane.MEDIUM)
    return max(lane, Lane.MEDIUM) if len(call.scope["path"]) > lanes.BYTES[0] else lane


def _full(call: Call) -> Reply:
    return _refused(call, 503, "busy", seconds=RETRY_SECONDS)


def _refused(call: Call, status: int, cause: str, **details: str | int) -> Reply:
    error = InputError(to_plain(say(f"refusal.{cause}", False, **details)))
    response = refusal(Request(call.scope), error, status)
    return Reply(status, response.raw_headers + _MORE_HEADERS.get(status, []), bytes(response.body))
