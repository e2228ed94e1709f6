"""Remembering what follows from a whole trace, or is the same at every beat of a step."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, Concatenate, Generic, ParamSpec, Protocol, Self, TypeVar, overload
from weakref import finalize

from solver import Trace

P = ParamSpec("P")
T = TypeVar("T")

Kept = dict[Hashable, Any]

MOST = 8  # results for one trace, as a hall may ask for it in many books
MOST_STEPS = 2  # a moment's own, and the one whose table it shows


def per_trace(find: Callable[Concatenate[Trace, P], T]) -> Callable[Concatenate[Trace, P], T]:
    """The result must not refer to the trace, or neither would ever be freed."""
    found: dict[int, dict[Hashable, T]] = {}  # by identity, since comparing traces is slow

    @wraps(find)
    def remembered(trace: Trace, /, *args: P.args, **kwargs: P.kwargs) -> T:
        if id(trace) not in found:
            finalize(trace, found.pop, id(trace), None)
        known, key = found.setdefault(id(trace), {}), (args, *kwargs.items())
        if key in known:
            return known[key]
        result = find(trace, *args, **kwargs)
        if len(known) < MOST:
            known[key] = result
        return result

    return remembered


class Memo:
    """What has been worked out for the latest steps. Moments that share it do no work twice.

    `earlier` gives what is known of a step already, and will keep what is added.
    """

    __slots__ = ("_earlier", "_steps")

    def __init__(self, earlier: Callable[[Trace, Hashable], Kept] = lambda *_: {}) -> None:
        self._earlier = earlier
        self._steps: dict[Hashable, tuple[Trace, Kept]] = {}

    def of(self, trace: Trace, *step: Hashable) -> Kept:
        key = id(trace), step
        if (found := self._steps.get(key)) is None:
            for older in list(self._steps)[: 1 - MOST_STEPS]:
                self._steps.pop(older, None)  # another thread may have been here first
            # While the trace is held, its id is its own.
            found = self._steps[key] = trace, self._earlier(trace, key)
        return found[1]


def once(kept: Kept, name: Hashable, make: Callable[[], T]) -> T:
    found: T = kept[name] if name in kept else kept.setdefault(name, make())
    return found


class Keeper(Protocol):
    @property
    def kept(self) -> Kept: ...


K = TypeVar("K", bound=Keeper)


class step_property(Generic[K, T]):
    """A `per_step` property. Once it has been read, it is a plain attribute of its owner."""

    def __init__(self, find: Callable[[K], T]) -> None:
        self._find, self.__doc__ = find, find.__doc__

    @overload
    def __get__(self, owner: None, _: object = None) -> Self: ...

    @overload
    def __get__(self, owner: K, _: object = None) -> T: ...

    def __get__(self, owner: K | None, _: object = None) -> T | Self:
        if owner is None:
            return self
        kept, find = owner.kept, self._find
        found: T = kept[find] if find in kept else kept.setdefault(find, find(owner))
        owner.__dict__[find.__name__] = found
        return found


def per_step(find: Callable[[K], T]) -> Callable[[K], T]:
    """For a function of a moment or a sheet that gives the same at each of the step's beats.

    The result must not refer to the moment, or its trace would outlive its place in a cache.
    """

    @wraps(find)
    def remembered(owner: K) -> T:
        kept = owner.kept
        found: T = kept[find] if find in kept else kept.setdefault(find, find(owner))
        return found

    return remembered
