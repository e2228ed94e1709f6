"""Static files, under an address that changes whenever they do."""

import gzip
import mimetypes
import re
from functools import cache
from pathlib import Path

from fastapi import APIRouter, Request, Response
from rjsmin import jsmin

from app.assets import STATIC, content_of, fingerprint
from app.errors import NotFoundError

router = APIRouter()

# Python's built-in table, because the Windows registry can call a script plain text.
_TYPES = mimetypes.MimeTypes().types_map[True] | {".woff2": "font/woff2", ".js": "text/javascript"}
# No more than this: minifiers also drop the space of `a :is(b)` inside newer at-rules.
_SPARE = re.compile(rb"/\*.*?\*/|(?<=[{};])\s+|\s+(?=[{}])|(?<=[a-z]:) ", re.DOTALL)


@router.get("/static/{version}/{name:path}")
async def static_file(request: Request, version: str, name: str) -> Response:
    if name not in _files():
        raise NotFoundError("There is no such file.")
    file = _files()[name]
    # While replicas differ, another release's address is answered too, but not for keeps.
    caching = "public, max-age=31536000, immutable" if version == fingerprint() else "no-store"
    content, headers = _content(file), {"Cache-Control": caching}
    if file.suffix in (".css", ".js") and "gzip" in request.headers.get("accept-encoding", ""):
        content = _packed(file)
        headers["Content-Encoding"] = "gzip"
    return Response(content, media_type=_TYPES.get(file.suffix, "text/plain"), headers=headers)


@cache
def _files() -> dict[str, Path]:
    files = (file for file in STATIC.rglob("*") if file.is_file())
    return {file.relative_to(STATIC).as_posix(): file for file in files}


@cache
def _content(file: Path) -> bytes:
    """Our own styles and scripts go without their comments, which keeps the first page light."""
    content, is_ours = content_of(file), "vendor" not in file.relative_to(STATIC).parts
    if is_ours and file.suffix == ".js":
        return bytes(jsmin(content))
    return _SPARE.sub(b"", content) if is_ours and file.suffix == ".css" else content


@cache
def _packed(file: Path) -> bytes:
    """Harder than a page is packed, since this is done only once."""
    return gzip.compress(_content(file), mtime=0)
