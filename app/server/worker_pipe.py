"""The server's end of the pipe to its second process."""

import asyncio
import os
import pickle
import subprocess
import sys
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from itertools import count
from pathlib import Path
from threading import Thread
from typing import Literal

from app.server.calls import Call, Reply
from app.server.lanes import Lane

Outcome = Reply | Literal["full"]

MOST_IN_FLIGHT = 512  # a whole hall may ask for an exercise at once


class WorkerPipe:
    """Starts the process when it is first needed, and again if it has died."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._waiting: dict[int, Future[Outcome]] = {}
        self._numbers = count()
        self._writer = ThreadPoolExecutor(1)  # a full pipe must not stop the event loop

    def start(self) -> subprocess.Popen[bytes]:
        if self._process is None or self._process.poll() is not None:
            command = [sys.executable, "-m", "app.main"]
            pipe, home = subprocess.PIPE, Path(__file__).parents[2]
            # glibc would give each thread a heap of its own, and keep them all at their peak.
            env = {"MALLOC_ARENA_MAX": "1", **os.environ}
            self._process = subprocess.Popen(command, stdin=pipe, stdout=pipe, cwd=home, env=env)
            self._waiting = {}
            Thread(target=_read, args=(self._process, self._waiting), daemon=True).start()
        return self._process

    def stop(self) -> None:
        if self._process is not None:
            self._process.kill()
            self._process.wait()

    async def send(self, lane: Lane, call: Call) -> Outcome:
        """Cancelling this stops the work."""
        process = self.start()
        if len(self._waiting) >= MOST_IN_FLIGHT:
            return "full"
        number, future, waiting = next(self._numbers), Future[Outcome](), self._waiting
        future.set_running_or_notify_cancel()
        waiting[number] = future
        self._writer.submit(_write, process, waiting, (number, lane, call))
        try:
            return await asyncio.wrap_future(future)
        finally:
            if waiting.pop(number, None):
                self._writer.submit(_write, process, waiting, (number,))


def _write(
    process: subprocess.Popen[bytes],
    waiting: dict[int, Future[Outcome]],
    message: tuple[int, Lane, Call] | tuple[int],
) -> None:
    assert process.stdin is not None
    try:
        pickle.dump(message, process.stdin)
        process.stdin.flush()
    except OSError:
        _resolve(waiting, message[0], "full")


def _read(process: subprocess.Popen[bytes], waiting: dict[int, Future[Outcome]]) -> None:
    assert process.stdout is not None
    with process.stdout, suppress(EOFError, pickle.UnpicklingError):
        while True:
            _resolve(waiting, *pickle.load(process.stdout))
    process.kill()
    process.wait()
    for number in list(waiting):  # the process has died, and their clients may try again
        _resolve(waiting, number, "full")


def _resolve(waiting: dict[int, Future[Outcome]], number: int, outcome: Outcome) -> None:
    if future := waiting.pop(number, None):
        future.set_result(outcome)
