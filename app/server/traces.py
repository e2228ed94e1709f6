"""The traces of links. The cache is only a speed-up."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import partial
from threading import Lock
from typing import Annotated, Any, TypeVar, cast

from cachetools import LRUCache
from fastapi import Depends

from app import links
from app.pictures import Pictures
from app.run import Run
from app.server import lanes
from app.server.lane_cache import LaneCache
from app.server.lanes import Lane
from app.server.limits import admitted, run_of
from app.server.thinning import Thinner
from app.server.urls import At
from app.solving import solved
from app.view.place import Place
from solver import Step, Trace
from solver.renaming import Naming
from solver.work import WORK_LIMIT

T = TypeVar("T")

LIGHT_BYTES = 32_000_000
LARGE_BYTES = 170_000_000


@dataclass(frozen=True)
class Opened:
    """A permalink, decoded and solved."""

    token: str
    run: Run
    trace: Trace
    trace_size: int  # in bytes, from above
    _kept: LRUCache[Hashable, Any] = field(default_factory=lambda: LRUCache(16), compare=False)

    def kept(self, key: Hashable, make: Callable[[], T]) -> T:
        """Something small that follows from the trace, made once while the trace is cached."""
        with _lock:
            value = self._kept.get(key)
        if value is None:
            value = make()
            with _lock:
                self._kept[key] = value
        return cast(T, value)

    @property
    def pictures(self) -> Pictures:
        return self.kept("pictures", lambda: Pictures(self.trace))


def _size(opened: Opened) -> int:
    """Beside the trace are the problem, its token and what is `kept`. Any one link fits."""
    problem = opened.run.problem
    cells = len(problem.variables) * len(problem.constraints)
    return min(LARGE_BYTES, opened.trace_size + 200 * cells + 8 * len(opened.token) + 50_000)


_cache = LaneCache(LIGHT_BYTES, LARGE_BYTES, _size)
_lock = Lock()  # for what is `kept`


def open_link(token: str, place: Place | None = None, work_limit: int = WORK_LIMIT) -> Opened:
    """The trace has the names of the place's book."""
    place = place or Place()

    def opened() -> Opened:
        run, thinner = run_of(token), Thinner()
        trace = _traced(run, work_limit, partial(_keep, thinner), place.naming)
        return Opened(token, run, trace, thinner.size)

    return _cache.get((token, work_limit, place.chosen.names), opened)


def open_run(run: Run, place: Place | None = None) -> Opened:
    admitted(run.problem)
    return open_link(links.encode(run), place)


def trial(run: Run) -> Trace:
    """One of several runs that a page only sums up, so it gets a share of the work limit."""
    return _traced(run, lanes.WORK[Lane.MEDIUM])


def _keep(thinner: Thinner, step: Step) -> Step:
    """Old traces go as a new one grows, so that together they stay within the cache's size."""
    _cache.make_room(thinner.size)
    return thinner.keep(step)


def _traced(
    run: Run,
    work_limit: int,
    keep: Callable[[Step], Step] | None = None,
    naming: Naming | None = None,
) -> Trace:
    attempt = partial(solved, run, keep=keep, naming=naming)
    return lanes.within(lanes.WORK, work_limit, attempt, _cut_short)


def _cut_short(trace: Trace) -> bool:
    return trace.status == "stopped" or (trace.status == "optimal" and trace.others is None)


async def _opened(token: str, place: At) -> Opened:
    """With no thread: a light request is short, and threads would only contend."""
    return open_link(token, place)


Link = Annotated[Opened, Depends(_opened)]
