"""Parts of a page that are the same for many problems, and are written once."""

from collections.abc import Callable, Hashable
from threading import Lock

from cachetools import LRUCache, cached
from markupsafe import Markup

MOST_CHARACTERS = 2_000_000


@cached(LRUCache(MOST_CHARACTERS, len), lock=Lock())
def shared(write: Callable[..., Markup], *arguments: Hashable) -> Markup:
    """For a macro that many problems call with the same arguments, as they do the buttons."""
    return write(*arguments)
