"""Parts of a page that are written once, and used again."""

from collections.abc import Callable, Hashable
from threading import Lock
from typing import Any, TypeVar, cast

from cachetools import LRUCache, cached
from markupsafe import Markup

T = TypeVar("T")

MOST_CHARACTERS = 2_000_000


def once(kept: dict[Hashable, Any], name: Hashable, caller: Callable[[], T]) -> T:
    """`caller` may be the body of a template's `call`. It is the same for as long as `kept` is."""
    if name not in kept:
        kept[name] = caller()
    return cast(T, kept[name])


@cached(LRUCache(MOST_CHARACTERS, len), lock=Lock())
def shared(write: Callable[..., Markup], *arguments: Hashable) -> Markup:
    """For a macro that many problems call with the same arguments, as they do the buttons."""
    return write(*arguments)
