"""Putting the static files that a page names into the page itself, as `data:` addresses."""

import posixpath
import re
from base64 import b64encode
from functools import cache

from app.assets import STATIC, content_of

PREFIX = "inlined:"  # what to render the page's `static` as

_TYPES = {
    ".css": "text/css;charset=utf-8",
    ".js": "text/javascript;charset=utf-8",
    ".svg": "image/svg+xml",
    ".woff2": "font/woff2",
}
# The one script that talks to the server, and what does its job without one.
_SWAPPED = {"parts/stages.js": "present/offline-stages.js"}
# Only where a tag loads a file, and so never in a name or a title.
_ATTRIBUTE = re.compile(rf'(?:(?<= src=")|(?<=sheet" href=")|(?<=icon" href=")){PREFIX}/([^"]+)')
_RELATIVE = re.compile(r'(?<=")\.\.?/[\w./-]+(?=")')


def inlined(html: str) -> str:
    return _ATTRIBUTE.sub(lambda match: _address(match[1]), html)


def licences() -> str:
    """The font's and htmx's, which ask to travel with every copy."""
    files = sorted(STATIC.glob("vendor/*/LICENSE"))
    return "\n".join(f"{file.parent.name}\n\n{file.read_text('utf-8')}" for file in files)


@cache
def _address(name: str) -> str:
    """A file has one address wherever it is named, so a module still runs only once."""
    file = STATIC / _SWAPPED.get(name, name)
    content = content_of(file)
    if file.suffix in (".css", ".js") and not name.startswith("vendor/"):
        folder = posixpath.dirname(name)
        content = _RELATIVE.sub(
            lambda match: _address(posixpath.normpath(f"{folder}/{match[0]}")), content.decode()
        ).encode()
    return f"data:{_TYPES[file.suffix]};base64,{b64encode(content).decode()}"
