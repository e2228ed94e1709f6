"""Clients that stall hold up neither other clients nor the server's end."""

import asyncio
import socket
import subprocess

import httpx
import psutil
import pytest
from starlette.responses import Response

from app.server import connection, gateway
from tests.support.gateway import PATIENCE, Visit, gateway_of, in_own_loop, until
from tests.support.servers import COMMAND, free_port, wait_until_up

SIZE = 10 * connection.CHUNK


@pytest.fixture
def impatient(monkeypatch):
    """It has room for one body."""
    monkeypatch.setattr(connection, "CHUNK_SECONDS", 0.5)
    monkeypatch.setattr(gateway, "MOST_HELD", SIZE)
    each = gateway_of(Response(b"x" * SIZE))
    each.worker_pipe.ready.set()
    return each


def upload(to):
    return Visit(to, "/solve", {"content-length": SIZE}, method="POST")


async def whole_upload(to):
    visit = upload(to)
    visit.write(b"x" * SIZE, more=False)
    return (await visit).status


@pytest.mark.parametrize("trickle", [b"", b"x"])
def test_a_stalled_upload_gives_back_its_bytes(impatient, trickle):
    async def scene():
        stalled = upload(impatient)
        assert await whole_upload(impatient) == 503
        while not stalled.task.done():
            stalled.write(trickle)
            await asyncio.sleep(0.01)
        assert ((await stalled).status, await whole_upload(impatient)) == (408, 200)

    in_own_loop(scene())


def test_an_upload_may_be_slow_while_it_keeps_coming(impatient):
    async def scene():
        slow = upload(impatient)
        for left in reversed(range(10)):
            await asyncio.sleep(connection.CHUNK_SECONDS / 5)
            slow.write(b"x" * connection.CHUNK, more=bool(left))
        assert (await slow).status == 200

    in_own_loop(scene())


def test_a_stalled_reader_gives_back_its_bytes(impatient):
    async def scene():
        stalled = Visit(impatient, reads=False)
        await until(lambda: stalled.messages)
        assert await whole_upload(impatient) == 503
        await stalled
        assert await whole_upload(impatient) == 200

    in_own_loop(scene())


@pytest.mark.parametrize("workers", [1, 2])
def test_the_server_stops_despite_a_stalled_upload_and_leaves_no_process(workers):
    port = free_port()
    url, arguments = f"http://127.0.0.1:{port}", ["--port", str(port), "--workers", str(workers)]
    with subprocess.Popen([COMMAND, "serve", *arguments]) as process:
        try:
            wait_until_up(f"{url}/healthz", process)
            assert httpx.get(f"{url}/exercises", timeout=PATIENCE, trust_env=False).is_success
            with socket.create_connection(("127.0.0.1", port), PATIENCE) as stalled:
                head = b"Host: a\r\nContent-Length: 99\r\nExpect: 100-continue"
                stalled.sendall(b"POST /solve HTTP/1.1\r\n%s\r\n\r\n" % head)
                assert b" 100 " in stalled.recv(100)  # so the gateway is waiting for the body
                children = psutil.Process(process.pid).children(recursive=True)
                process.terminate()
                assert b" 503 " in stalled.recv(100)
                process.wait(PATIENCE)
        finally:
            process.terminate()
    assert len(children) >= workers
    in_own_loop(until(lambda: not any(map(is_alive, children))))


def is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
