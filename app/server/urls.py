"""Addresses. Every one that leaves the app starts with the path prefix that it is served under."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Annotated, Any, Literal, get_type_hints
from urllib.parse import parse_qsl

from fastapi import Depends, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import RedirectResponse
from pydantic import TypeAdapter, ValidationError

from app.view.place import Place

_FIELDS: dict[str, TypeAdapter[Any]] = {
    name: TypeAdapter(kind) for name, kind in get_type_hints(Place).items()
}


def query_of(request: Request) -> Mapping[str, str]:
    return _fields(request.scope["query_string"])


@lru_cache(maxsize=64)
def _fields(query: bytes) -> Mapping[str, str]:
    return dict(parse_qsl(query.decode("latin-1"), keep_blank_values=True))


async def place_of(request: Request) -> Place:
    """Reads only the fields that are there. FastAPI's way takes as long as writing a step."""
    return _place(query_of(request))


@lru_cache(maxsize=256)
def place_at(href: str) -> Place:
    """Where a link from `Place.href` leads."""
    return _place(_fields(href.removeprefix("?").encode()))


def _place(query: Mapping[str, str]) -> Place:
    return Place(**{name: _read(name, text) for name, text in query.items() if name in _FIELDS})


def _read(name: str, text: str) -> Any:
    try:
        return _FIELDS[name].validate_python(text)
    except ValidationError as error:
        raise RequestValidationError([error.errors()[0] | {"loc": ("query", name)}]) from None


At = Annotated[Place, Depends(place_of)]
Landing = Literal["t", "solution"]  # the view that a redirect to another run leads to


def root_of(request: Request) -> str:
    return str(request.scope.get("root_path", "")).rstrip("/")


def redirect(request: Request, path: str) -> RedirectResponse:
    return RedirectResponse(root_of(request) + path, status_code=303)
