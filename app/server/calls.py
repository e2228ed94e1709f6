"""A request and its reply as plain values, so that they can be cached or sent to a process."""

from typing import Any

from starlette.types import ASGIApp, Message, Scope

from app.records import record
from app.server.request_headers import passed_on


@record
class Call:
    """All that the app is told of a request. For a GET, that is its scope alone."""

    scope: dict[str, Any]
    body: bytes = b""

    @staticmethod
    def of(scope: Scope, body: bytes = b"") -> "Call":
        method = "GET" if scope["method"] == "HEAD" else scope["method"]  # uvicorn drops the body
        root = scope.get("root_path", "")
        told = {
            "type": "http",
            "method": method,
            "scheme": scope.get("scheme", "http"),
            "server": scope.get("server"),
            "root_path": root,
            "path": scope["path"],
            "query_string": scope["query_string"],
            "headers": passed_on(scope["headers"], method, scope["path"].removeprefix(root)),
        }
        return Call(told, b"" if method == "GET" else body)

    @property
    def path(self) -> str:
        """Without the prefix that the app is served under."""
        return str(self.scope["path"]).removeprefix(self.scope.get("root_path", ""))


@record
class Reply:
    status: int
    headers: list[tuple[bytes, bytes]]
    body: bytes

    def header(self, name: bytes) -> bytes:
        return next((value for key, value in self.headers if key == name), b"")


async def ask(asgi: ASGIApp, call: Call, **more_scope: Any) -> Reply:
    messages: list[Message] = []

    async def receive() -> Message:
        return {"type": "http.request", "body": call.body}

    async def send(message: Message) -> None:
        messages.append(message)

    # From ASGI 2.4 on, a streamed response does not poll `receive` for a disconnection.
    versions = {"http_version": "1.1", "asgi": {"spec_version": "2.4"}}
    await asgi({**call.scope, **versions, **more_scope}, receive, send)
    start, *parts = messages
    body = b"".join(part.get("body", b"") for part in parts)
    return Reply(start["status"], list(start["headers"]), body)
