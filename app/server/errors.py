"""Every refusal, as JSON for the API and as a page for people."""

from dataclasses import asdict

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException

from app.errors import NotFoundError
from app.links import LinkError
from app.server.long_links import STUB
from app.server.rendering import render
from app.server.urls import root_of
from solver import InputError, LimitError

_STATUS = {LimitError: 413, NotFoundError: 404, LinkError: 400}


def status_of(error: InputError) -> int:
    return _STATUS.get(type(error), 422)


def error_detail(error: InputError) -> dict[str, object]:
    place = {"line": error.line, "column": error.column}
    return {"message": _sendable(error), **place, "fixes": list(map(asdict, error.fixes))}


def _sendable(error: InputError) -> str:
    """A message can quote the input, and a lone surrogate there cannot be sent."""
    return error.message.encode(errors="replace").decode()


def refusal(request: Request, error: InputError, status: int) -> Response:
    message = _sendable(error)
    if request.scope["path"].removeprefix(root_of(request)).startswith("/api/"):
        return JSONResponse({"error": error_detail(error)}, status)
    token = (
        request.scope.get("path_params", {}).get("token")
        if isinstance(error, NotFoundError)
        else None
    )
    stub = STUB.fullmatch(request.scope["path"].rpartition("/")[2])
    if stub and isinstance(error, LinkError):
        message = "This problem was too large for a link. Ask for its file, and upload that."
    sent = request.method == "POST"
    return render(request, "error.html", status, message=message, token=token, stub=stub, sent=sent)


def handle_errors(app: FastAPI) -> None:
    @app.exception_handler(InputError)
    async def bad_input(request: Request, error: InputError) -> Response:
        return refusal(request, error, status_of(error))

    @app.exception_handler(RequestValidationError)
    async def malformed(request: Request, error: RequestValidationError) -> Response:
        first = error.errors()[0]
        place = " ".join(str(part)[:60] for part in first["loc"])
        cause = first["msg"].removeprefix("Value error, ")  # pydantic puts it before our own words
        return refusal(request, InputError(f"In the request's {place}: {cause}."), 422)

    @app.exception_handler(HTTPException)
    async def no_route(request: Request, error: HTTPException) -> Response:
        message = "There is no page at this address." if error.status_code == 404 else error.detail
        response = refusal(request, InputError(message), error.status_code)
        response.headers.update(error.headers or {})
        return response
