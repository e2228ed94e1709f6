"""The work done on a link's steps, kept for its next requests. It is only a speed-up."""

from collections.abc import Hashable
from typing import NamedTuple

from app.server.lane_cache import LaneCache
from app.server.traces import Opened
from app.view.place import Place
from app.view.table.memo import Kept, Memo
from app.view.table.window import MOST_CELLS
from solver import Trace

LIGHT_BYTES = 96_000_000
LARGE_BYTES = 16_000_000
STEP_BYTES, CELL_BYTES = 55_000, 500  # a step's picture and words; one cell in all its roles


class _Sized(NamedTuple):
    kept: Kept
    trace: Trace  # its id is in the key
    size: int


_cache = LaneCache[_Sized](LIGHT_BYTES, LARGE_BYTES, lambda sized: sized.size)


def memo_for(link: Opened, place: Place) -> Memo:
    """Each step is cached singly in each way of showing it, so those on show are the last to go."""
    shown = place.href(step=None, beat=None, frame="")

    def earlier(trace: Trace, step: Hashable) -> Kept:
        return _cache.get((link.token, shown, step), lambda: _Sized({}, trace, _size(link))).kept

    return Memo(earlier)


def _size(link: Opened) -> int:
    """With the trace, which it holds on to."""
    rows, columns = link.trace.steps[0].shape
    cells = min(2 * MOST_CELLS, (rows + 2) * (rows + columns + 2))
    return link.trace_size + STEP_BYTES + CELL_BYTES * cells
