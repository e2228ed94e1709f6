"""A bounded cache of work whose size decides its lane."""

from collections.abc import Callable, Hashable
from threading import Lock
from typing import Generic, TypeVar

from cachetools import LRUCache

from app.server import lanes
from app.server.lanes import Lane, WrongLaneError
from app.server.stopping import needing

T = TypeVar("T")


class LaneCache(Generic[T]):
    """The server's own process holds light results only, and needs less room than the second."""

    def __init__(self, light_bytes: int, large_bytes: int, size: Callable[[T], int]) -> None:
        self._size = size
        self.light: LRUCache[Hashable, T] = LRUCache(light_bytes, size)
        self.large: LRUCache[Hashable, T] = LRUCache(large_bytes, size)
        self._outgrown: LRUCache[int, Lane] = LRUCache(4096)  # so that a lane gives up only once
        self._lock = Lock()

    def get(self, key: Hashable, make: Callable[[], T]) -> T:
        cache = self.light if lanes.current_lane.get() == Lane.LIGHT else self.large
        with self._lock:
            value, needed = cache.get(key), self._outgrown.get(hash(key), Lane.LIGHT)
        if value is not None:
            return value
        needing(key)  # which stands while the request queues for a slower lane
        lanes.require(needed)
        try:
            value = make()
        except WrongLaneError as wrong:
            with self._lock:
                self._outgrown[hash(key)] = wrong.lane
            raise
        needing(None)
        with self._lock:
            if self._size(value) <= cache.maxsize:
                cache[key] = value
        return value

    def make_room(self, size: int) -> None:
        """For a large result that is still growing."""
        with self._lock:
            while self.large and self.large.currsize + size > self.large.maxsize:
                self.large.popitem()
