"""A problem for each student, and the requests that the Steps page makes as they step."""

import html
import re
from collections.abc import Iterator
from itertools import count, cycle

from app import links
from app.run import Run
from solver.exercises import Order, exercises

# The method and the book of each course.
COURSES = (
    ("artificial-free", ""),
    ("big-m", "book=hillier"),
    ("artificial-free", ""),
    ("two-phase", "book=taha"),
    ("auxiliary", "book=chvatal"),
)
SIZES = ((2, 3), (2, 4), (3, 3))  # variables and constraints; each has a picture

_BUTTONS = {
    name: re.compile(f'<a href="([^"]*)" id="{name}"'.encode()) for name in ("next", "back")
}
_HELD = re.compile(rb' data-held="([^"]*)"')


def homework() -> Iterator[str]:
    """Addresses, no two of the same problem."""
    seen = set()
    for seed, (method, book), size in zip(count(), cycle(COURSES), cycle(SIZES)):
        for problem in exercises(Order(*size, method=method), seed):
            if problem not in seen:
                seen.add(problem)
                yield f"/t/{links.encode(Run(problem, method))}?{book}".removesuffix("?")


def stages_in(reply: bytes) -> list[bytes]:
    return reply.split(b"</main>")[:-1]


def next_request(address: str, reply: bytes, button: str = "next") -> str | None:
    """What static/parts/stages.js fetches ahead at this reply's last stage. None at the end."""
    shown = stages_in(reply)[-1]
    if not (found := _BUTTONS[button].search(shown)):
        return None
    path, query = address.partition("?")[0], html.unescape(found[1].decode())
    held = b".".join(_HELD.findall(shown)).decode()
    return f"{path}{query}&held={held}&chart=no&ahead={button}"


def alone(request: str) -> str:
    """The same for one stage, as after a key that the page did not expect."""
    return request.partition("&ahead=")[0]
