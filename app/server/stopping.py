"""Stopping work in the second process once nobody waits for it.

The solver is pure, and asks nobody whether to go on. A profile hook can raise an exception in it,
but slows every call, and can be set only by the thread that it is for. So it is set only when
needed, from a callback of the garbage collector, which runs in whichever thread is at work.

The exception comes only inside `stoppable`, and at the start of one of the solver's or the file
readers' functions. So it leaves no cache half changed, and no result comes of the work.
"""

import gc
import sys
from collections.abc import Callable, Hashable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from inspect import CO_GENERATOR
from types import FrameType

_PURE = ("solver.", "app.files.")
_OBJECTS_BETWEEN_CHECKS = 700  # Python 3.13 would collect, and so check, a third as often


class Stopped(BaseException):
    """Not an `Exception`, so that nothing takes it for bad input or makes a reply of it."""


@dataclass(eq=False)
class Job:
    """A request in the second process."""

    awaited: Callable[[], Mapping[int, "Job"]]  # by number, those whose clients still wait
    number: int
    needs: Hashable = None  # the key of a cached result that it is making, or is queueing to make

    @property
    def is_wanted(self) -> bool:
        awaited = self.awaited()
        if self.number in awaited:
            return True
        return self.needs is not None and any(job.needs == self.needs for job in awaited.values())


current_job = ContextVar[Job | None]("job", default=None)
_stoppable_job = ContextVar[Job | None]("stoppable job", default=None)


def needing(key: Hashable) -> None:
    """While this request waits, another's work on this key goes on. `None` takes that back."""
    if job := current_job.get():
        job.needs = key


@contextmanager
def stoppable() -> Iterator[None]:
    """For a computation that changes nothing outside itself."""
    job = current_job.get()
    if job and not job.is_wanted:
        raise Stopped
    before = _stoppable_job.set(job)
    try:
        yield
    finally:
        _stoppable_job.reset(before)


def watch_for_unwanted_work() -> None:
    if _on_collection not in gc.callbacks:
        gc.callbacks.append(_on_collection)
    gc.set_threshold(_OBJECTS_BETWEEN_CHECKS)


def _must_stop() -> bool:
    job = _stoppable_job.get()
    return job is not None and not job.is_wanted


def _on_collection(_phase: str, _counts: dict[str, int]) -> None:
    if _must_stop():
        sys.setprofile(_on_call)  # an exception raised right here would be ignored


def _on_call(frame: FrameType, event: str, _: object) -> None:
    is_pure = event == "call" and frame.f_globals.get("__name__", "").startswith(_PURE)
    # A generator may be running only to be closed, where an exception would be ignored too.
    if is_pure and not frame.f_code.co_flags & CO_GENERATOR:
        sys.setprofile(None)
        if _must_stop():
            raise Stopped
