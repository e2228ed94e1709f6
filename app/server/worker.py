"""The second process, which runs the medium and heavy lanes at a low priority.

It reads `(number, lane, call)` from standard input, and writes `(number, outcome)`. A number
alone says that nobody waits for that outcome any more.
"""

import asyncio
import os
import pickle
import signal
import sys
import traceback
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from threading import Lock
from typing import BinaryIO

from starlette.types import ASGIApp

from app.server.calls import Call, Reply, ask
from app.server.lanes import Lane, WrongLaneError, current_lane
from app.server.stopping import Job, Stopped, current_job, watch_for_unwanted_work
from app.server.worker_pipe import Outcome

MEDIUM_THREADS = 2
HEAVY_SLOTS = 3  # one running, the rest waiting


@dataclass(eq=False, kw_only=True)
class _Request(Job):
    call: Call
    lane: Lane = Lane.MEDIUM


class Worker:
    def __init__(self, app: ASGIApp, output: BinaryIO) -> None:
        self._app, self._output, self._writing = app, output, Lock()
        self._medium, self._heavy = ThreadPoolExecutor(MEDIUM_THREADS), ThreadPoolExecutor(1)
        self._awaited: dict[int, _Request] = {}
        self._queueing = Lock()
        watch_for_unwanted_work()

    def take(self, number: int, lane: Lane, call: Call) -> None:
        self._awaited[number] = request = _Request(self._awaited.copy, number, call=call)
        self._queue(request, lane)

    def drop(self, number: int) -> None:
        """Its place is free at once. It is skipped if it is waiting, and stopped if running."""
        self._awaited.pop(number, None)

    def _queue(self, request: _Request, lane: Lane) -> None:
        if lane < Lane.HEAVY:
            self._medium.submit(self._run, request.number)
            return
        with self._queueing:
            if sum(each.lane == lane for each in self._awaited.copy().values()) < HEAVY_SLOTS:
                request.lane = lane
                self._heavy.submit(self._run, request.number)
                return
        self._finish(request.number, "full")

    def _run(self, number: int) -> None:
        if (request := self._awaited.get(number)) is None:
            return
        current_lane.set(request.lane)
        current_job.set(request)
        try:
            self._finish(number, asyncio.run(ask(self._app, request.call)))
        except WrongLaneError as wrong:
            self._queue(request, wrong.lane)
        except Stopped:
            pass
        except Exception:
            traceback.print_exc()
            headers = [(b"content-type", b"text/plain")]
            self._finish(number, Reply(500, headers, b"Internal Server Error"))
        finally:
            current_job.set(None)  # or this thread would hold on to the body

    def _finish(self, number: int, outcome: Outcome) -> None:
        if self._awaited.pop(number, None):
            self._answer(number, outcome)

    def _answer(self, number: int, outcome: Outcome) -> None:
        with self._writing:
            pickle.dump((number, outcome), self._output)
            self._output.flush()


def serve(app: ASGIApp) -> None:
    # The server ends this process, by closing its input.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    output, sys.stdout = sys.stdout.buffer, sys.stderr
    worker = Worker(app, output)
    if hasattr(os, "nice"):
        os.nice(10)
    while True:
        try:
            match pickle.load(sys.stdin.buffer):
                case (number, lane, call):
                    worker.take(number, lane, call)
                case (number,):
                    worker.drop(number)
        except (EOFError, pickle.UnpicklingError):
            os._exit(0)  # without waiting for a solve whose reply nobody wants
