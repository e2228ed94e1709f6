"""The only headers that reach the app. The reply cache's key and `Vary` both follow from them."""

import re
from collections.abc import Iterable
from functools import lru_cache

Headers = list[tuple[bytes, bytes]]

LONGEST_SITE = 270  # a scheme, the 253 characters that DNS allows, and a port

_SITE = (b"host", b"x-page-origin")
# Every cache knows that a reply depends on these, so `Vary` leaves them out.
_UNDERSTOOD = (b"host", b"if-none-match", b"if-modified-since", b"range", b"if-range")
_FOR_FILES = (b"accept-encoding",)
_FOR_PAGES = (*_FOR_FILES, b"hx-request", b"x-page-origin")
_WITH_BODY = (b"content-type", b"accept")

_GZIP = re.compile(rb"\bgzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))", re.IGNORECASE)


def passed_on(headers: Iterable[tuple[bytes, bytes]], method: str, path: str) -> Headers:
    """In one order and one spelling, so that browsers share replies. An empty one is absent."""
    sent = dict(headers)
    sent[b"accept-encoding"] = _encoding(sent.get(b"accept-encoding", b""))
    names = _UNDERSTOOD + _varying(path) + (() if method == "GET" else _WITH_BODY)
    return [(name, sent[name]) for name in names if sent.get(name)]


def vary(path: str) -> tuple[bytes, bytes]:
    return b"vary", b", ".join(_varying(path))


def overlong_site(headers: Headers) -> str | None:
    """The name of a header that is too long to be part of an address."""
    for name, value in headers:
        if len(value) > LONGEST_SITE and name in _SITE:
            return name.decode().title()
    return None


def _varying(path: str) -> tuple[bytes, ...]:
    """Some CDNs keep no file that varies by more than its encoding."""
    return _FOR_FILES if path.startswith(("/static/", "/swagger/")) else _FOR_PAGES


@lru_cache(maxsize=16)
def _encoding(accepted: bytes) -> bytes:
    return b"gzip" if _GZIP.search(accepted) else b""
