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


def next_request(address: str, shown: bytes, button: str = "next") -> str | None:
    """What static/parts/stages.js asks for when this is on show. None at the trace's end."""
    if not (found := _BUTTONS[button].search(shown)):
        return None
    held = b".".join(_HELD.findall(shown)).decode()
    return f"{address.partition('?')[0]}{html.unescape(found[1].decode())}&held={held}"
