"""Answering a request with a template."""

import re
import unicodedata
from typing import Any

from fastapi import Request
from fastapi.responses import HTMLResponse
from isal import isal_zlib

from app.assets import fingerprint
from app.server.long_links import stubbed
from app.server.urls import root_of
from app.templating import templates


def render(request: Request, template: str, status: int = 200, **context: Any) -> HTMLResponse:
    return HTMLResponse(written(request, template, context), status)


def written(request: Request, template: str, context: dict[str, Any]) -> str:
    root = root_of(request)
    context |= {"root": root, "static": f"{root}/static/{fingerprint()}"}
    html, tokens = stubbed(templates.get_template(template).render(context))
    path, own = stubbed(request.scope["path"])
    if (tokens or own) and not wants_stage(request):
        context |= {"tokens": tokens | own, "own": next(iter(own), None), "path": path}
        notice = templates.get_template("parts/long-link.html").render({"moves": None} | context)
        html = html.replace("<main", f"{notice}<main", 1)
    return html


def render_stage(request: Request, page: str, stage: str, /, **context: Any) -> HTMLResponse:
    """A page that steps. htmx gets only its `#stage`, the part that changes."""
    is_swap = wants_stage(request)
    html = written(request, stage if is_swap else page, context | {"is_swap": is_swap})
    return stage_reply(request, html) if is_swap else HTMLResponse(html)


def stage_reply(request: Request, html: str) -> HTMLResponse:
    if "gzip" in request.headers.get("accept-encoding", ""):
        return HTMLResponse(_packed(html), headers={"Content-Encoding": "gzip"})
    return HTMLResponse(html)


def _packed(html: str) -> bytes:
    """As gzip. ISA-L packs a stage as tightly as zlib's fastest level, in a quarter of the time."""
    return isal_zlib.compress(html.encode(), 1, wbits=16 + isal_zlib.MAX_WBITS)


def wants_stage(request: Request) -> bool:
    return "hx-request" in request.headers


def file_stem(title: str) -> str:
    """Only letters, digits and hyphens, which mean nothing to a header, a shell or TeX."""
    letters = unicodedata.normalize("NFKD", title[:60]).encode("ascii", "ignore").decode()
    return "-".join(re.findall("[a-z0-9]+", letters.lower())) or "simplex"


def download_headers(name: str) -> dict[str, str]:
    """`name` starts with a `file_stem`, and so needs no quoting."""
    return {"Content-Disposition": f'attachment; filename="{name}"'}
