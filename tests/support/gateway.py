"""A gateway around any app, and clients that a test moves by hand."""

import asyncio
from concurrent.futures import ThreadPoolExecutor

from app.server.calls import Reply
from app.server.gateway import Gateway

PATIENCE = 60  # seconds until a test that would hang fails


def in_own_loop(coroutine):
    """Playwright may already be running a loop in this thread."""
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(asyncio.run, asyncio.wait_for(coroutine, PATIENCE)).result()


async def until(condition):
    while not condition():
        await asyncio.sleep(0.005)


class Pipe:
    """In place of the second process. It answers once `ready` is set."""

    def __init__(self):
        self.ready, self.sent, self.cancelled = asyncio.Event(), [], []

    async def send(self, lane, call):
        self.sent.append(lane)
        try:
            await self.ready.wait()
        except asyncio.CancelledError:
            self.cancelled.append(call.path)
            raise
        return Reply(200, [], b"done")


def gateway_of(app):
    return Gateway(app, Pipe())


class Visit:
    """One request, started at once. Awaiting it gives the reply."""

    def __init__(self, gateway, path="/", headers=None, reads=True, **scope):
        self.incoming, self.messages, self._reads = asyncio.Queue(), [], reads
        pairs = [(name.encode(), str(value).encode()) for name, value in (headers or {}).items()]
        usual = {"type": "http", "method": "GET", "scheme": "http", "query_string": b""}
        scope = usual | {"path": path, "headers": pairs, "app": None} | scope
        self.task = asyncio.create_task(gateway(scope, self.incoming.get, self._take))

    def write(self, body, more=True):
        self.incoming.put_nowait({"type": "http.request", "body": body, "more_body": more})

    def leave(self):
        self.incoming.put_nowait({"type": "http.disconnect"})

    async def _take(self, message):
        self.messages.append(message)
        if not self._reads and "body" in message:
            await asyncio.Event().wait()

    def __await__(self):
        yield from self.task.__await__()
        start, *parts = self.messages
        return Reply(start["status"], start["headers"], b"".join(x["body"] for x in parts))
