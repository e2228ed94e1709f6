"""One request's client, who may be slow, stall or leave at any time."""

import asyncio
from collections.abc import Awaitable
from typing import TypeVar

from starlette.types import Receive, Send

T = TypeVar("T")

CHUNK = 64_000
CHUNK_SECONDS = 30.0  # a client that takes longer over a chunk has stalled
UNWATCHED_SECONDS = 0.05  # most requests are answered by then, and are spared a task


class ClientGoneError(Exception):
    pass


async def read_body(receive: Receive, most: int) -> bytes:
    """It stops once past `most` bytes. Raises `TimeoutError` if the client stalls."""
    body, more = bytearray(), True
    while more and len(body) <= most:
        goal = min(len(body) + CHUNK, most + 1)
        async with asyncio.timeout(CHUNK_SECONDS):
            while more and len(body) < goal:
                message = await receive()
                if message["type"] == "http.disconnect":
                    raise ClientGoneError
                body += message.get("body", b"")
                more = message.get("more_body", False)
    return bytes(body)


async def write_body(send: Send, body: bytes) -> None:
    """In chunks, so that a slow client is not given a copy. Raises `TimeoutError` likewise."""
    for begin in range(0, len(body), CHUNK):
        chunk, more = body[begin : begin + CHUNK], begin + CHUNK < len(body)
        async with asyncio.timeout(CHUNK_SECONDS):
            await send({"type": "http.response.body", "body": chunk, "more_body": more})


async def while_connected(receive: Receive, work: Awaitable[T]) -> T:
    """If the client leaves first, this cancels the work and raises `ClientGoneError`."""
    loop, limit = asyncio.get_running_loop(), asyncio.timeout(None)

    async def watch() -> None:
        while (await receive())["type"] != "http.disconnect":
            pass
        limit.reschedule(loop.time())

    timer = loop.call_later(UNWATCHED_SECONDS, lambda: watching.append(loop.create_task(watch())))
    watching: list[asyncio.Handle | asyncio.Task[None]] = [timer]
    try:
        async with limit:
            return await work
    except TimeoutError:
        raise ClientGoneError from None
    finally:
        for each in watching:
            each.cancel()
