"""How a feature says what it is about to do. If that is too much here, it is done elsewhere.

The request then starts again from the top, so call these before the work and not after it.
"""

from collections.abc import Callable
from typing import TypeVar

from app.server import lanes
from app.server.lanes import Lane

T = TypeVar("T")


def expect_json(numbers: int) -> None:
    lanes.require(lanes.lane_for(numbers, lanes.REPLY_CELLS))


def expect_qr_code(characters: int) -> None:
    lanes.require(lanes.lane_for(characters, lanes.QR_BYTES))


def expect_search() -> None:
    """Work that can take a second or two, whatever the size of the request."""
    lanes.require(Lane.MEDIUM)


def within_work(limit: int, attempt: Callable[[int], T]) -> T:
    """`attempt` is given the work that it may do, and raises `LimitError` past that."""
    return lanes.within(lanes.WORK, limit, attempt)
