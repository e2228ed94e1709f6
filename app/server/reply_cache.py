"""Finished replies. A hall full of students asks for the same few steps at the same time."""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from hashlib import blake2b

from cachetools import LRUCache

from app.server.calls import Call, Reply

MOST_BYTES = 16_000_000
LARGEST = 2_000_000
_OVERHEAD = 1_000

Answer = Callable[[Call], Awaitable[Reply]]


@dataclass
class _Coming:
    task: asyncio.Task[Reply]
    waiting: int = 0


class ReplyCache:
    """A reply depends on its call alone, so it never goes stale. For one event loop."""

    def __init__(self, most_bytes: int = MOST_BYTES) -> None:
        self.replies: LRUCache[bytes, Reply] = LRUCache(most_bytes, _size)
        self._coming: dict[bytes, _Coming] = {}

    async def get(self, call: Call, answer: Answer) -> Reply:
        """Equal calls share one `answer`, which is cancelled when the last of them is."""
        if call.scope["method"] != "GET" or call.path == "/healthz":
            return await answer(call)
        key = blake2b(repr(call.scope).encode(), digest_size=16).digest()
        if (reply := self.replies.get(key)) is not None:
            return reply
        if key not in self._coming:
            self._coming[key] = _Coming(asyncio.create_task(self._fetch(key, call, answer)))
        coming = self._coming[key]
        coming.waiting += 1
        try:
            return await asyncio.shield(coming.task)
        finally:
            coming.waiting -= 1
            if not coming.waiting:
                del self._coming[key]
                coming.task.cancel()

    async def _fetch(self, key: bytes, call: Call, answer: Answer) -> Reply:
        reply = await answer(call)
        lasting = reply.status == 200 and b"no-store" not in reply.header(b"cache-control")
        if lasting and _size(reply) <= min(LARGEST, self.replies.maxsize):
            self.replies[key] = reply
        return reply


def _size(reply: Reply) -> int:
    return len(reply.body) + _OVERHEAD
