"""Parts of a page that are written once, and used again."""

from collections.abc import Callable, Hashable
from threading import Lock

from cachetools import LRUCache, cached


MOST_CHARACTERS = 2_000_000


def once(kept: dict[Hashable, str], name: Hashable, caller: Callable[[], str]) -> str:
    """The body of a template's `call`, which is the same for as long as `kept` is."""
    if name not in kept:
        kept[name] = caller()
    return kept[name]


@cached(LRUCache(MOST_CHARACTERS, len), lock=Lock())
def shared(macro: Callable[..., str], *arguments: Hashable) -> str:
    """A macro that many problems call with the same arguments, as they do the buttons."""
    return macro(*arguments)
