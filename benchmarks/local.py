"""A server of our own on loopback, and a light HTTP client to load it with."""

import asyncio
import gzip
import socket
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import psutil

from app import links
from app.examples import examples

PAPER = f"/t/{links.encode(examples()['paper'].run)}"


@dataclass(frozen=True)
class Server:
    port: int
    process: psutil.Process

    def memory(self) -> int:
        """Resident bytes, of all its processes."""
        return sum(each.memory_info().rss for each in self._processes())

    def processor_seconds(self) -> float:
        return sum(sum(each.cpu_times()[:2]) for each in self._processes())

    def wait_until_idle(self) -> float:
        """Returns the processor time by then."""
        used = -1.0
        while (now := self.processor_seconds()) > used + 0.05:
            used = now
            time.sleep(2)
        return now

    def _processes(self) -> list[psutil.Process]:
        return [self.process, *self.process.children(recursive=True)]


@contextmanager
def serving(workers: int = 1) -> Iterator[Server]:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    command = [str(Path(sys.executable).with_name("pivotwise")), "serve", "--port", str(port)]
    with subprocess.Popen([*command, f"--workers={workers}"], stderr=subprocess.DEVNULL) as process:
        try:
            server = Server(port, psutil.Process(process.pid))
            server.wait_until_idle()  # then every process has started
            yield server
        finally:
            process.terminate()


class Answer(NamedTuple):
    status: int
    seconds: float  # until the last byte
    body: bytes


class Client:
    """One kept-alive connection. A full HTTP library would take the cores that we are measuring."""

    def __init__(self, port: int) -> None:
        self._port = port
        self._streams: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None

    async def send(self, path: str, json: bytes = b"", stage: bool = False) -> Answer:
        begin = time.perf_counter()
        if not self._streams or self._streams[0].at_eof():  # the server closes an idle one
            self._streams = await asyncio.open_connection("127.0.0.1", self._port)
        reader, writer = self._streams
        lines = [
            f"{'POST' if json else 'GET'} {path} HTTP/1.1",
            "Host: localhost",
            "Accept-Encoding: gzip",
        ]
        lines += ["HX-Request: true"] * stage
        lines += ["Content-Type: application/json", f"Content-Length: {len(json)}"] * bool(json)
        writer.write("\r\n".join([*lines, "", ""]).encode() + json)
        head = (await reader.readuntil(b"\r\n\r\n")).lower()
        body = await reader.readexactly(int(head.split(b"content-length: ")[1].split(b"\r")[0]))
        seconds = time.perf_counter() - begin
        is_packed = b"content-encoding: gzip" in head
        return Answer(int(head[9:12]), seconds, gzip.decompress(body) if is_packed else body)


def percentiles(seconds: Sequence[float]) -> str:
    cuts = statistics.quantiles(seconds, n=100)
    return f"median {cuts[49] * 1000:.1f} ms, 95th percentile {cuts[94] * 1000:.1f} ms"
