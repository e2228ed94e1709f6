"""How much a request may do where it is running.

Every request starts in the light lane, in the server's own process. One that turns out to be
bigger calls `require`, and is started again in a slower lane, in a second process. Requests change
nothing, so starting one again is harmless.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from contextvars import ContextVar
from enum import IntEnum
from typing import TypeVar

from app.server.stopping import stoppable
from solver import LimitError

T = TypeVar("T")


class Lane(IntEnum):
    LIGHT = 0
    MEDIUM = 1
    HEAVY = 2


class WrongLaneError(Exception):
    def __init__(self, lane: Lane) -> None:
        super().__init__(lane)
        self.lane = lane


# Outside a request, as on the command line, nothing is held back.
current_lane = ContextVar("lane", default=Lane.HEAVY)

# The most that the light and the medium lane take on.
BYTES = (4_000, 32_000)  # of text to read
LINK_BYTES = (12_000, 100_000)  # of a link's content
CELLS = (2_500, 12_000)  # coefficients in a problem
REPLY_CELLS = (20_000, 400_000)  # numbers in a reply of the API
EXPORT_CELLS = (1_500, 40_000)  # as `app.server.export_limits` counts them
QR_BYTES = (300,)
WORK = (2_500_000, 25_000_000)


def require(lane: Lane) -> None:
    if current_lane.get() < lane:
        raise WrongLaneError(lane)


def lane_for(size: int, ceilings: Sequence[int]) -> Lane:
    return Lane(sum(size > ceiling for ceiling in ceilings))


def within(
    ceilings: Sequence[int],
    limit: int,
    attempt: Callable[[int], T],
    cut_short: Callable[[T], bool] = lambda _: False,
) -> T:
    """Try under this lane's ceiling. That must never show in an answer, so reaching it moves on.

    The attempt is stopped if nobody waits for it any more.
    """
    lane = current_lane.get()
    allowed = min(limit, (*ceilings, limit)[lane])
    with stoppable():
        if allowed == limit:
            return attempt(limit)
        with suppress(LimitError):
            if not cut_short(result := attempt(allowed)):
                return result
    raise WrongLaneError(Lane(lane + 1))
