"""Characters that a terminal would obey, spelt as they can be typed between quotes."""

import json
import re

from app.typeset.plain import to_plain
from app.typeset.text import Piece, Text

# C0, C1, the line and paragraph separators, and whatever turns the direction of writing.
_CONTROL = r"[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]"
_IN_LINE = re.compile(_CONTROL)
_IN_DOCUMENT = re.compile(rf"{_CONTROL}(?<![\t\n])(?!(?<=\r)\n)")


def inert_line(text: Text | Piece) -> str:
    r"""
    >>> print(inert_line("a\x1b[2J\nb"))
    a\u001b[2J\nb
    """
    return _IN_LINE.sub(_escape, to_plain(text))


def inert_document(text: str) -> str:
    """Tabs and line ends stay. The escapes are JSON's, so JSON keeps its meaning."""
    return _IN_DOCUMENT.sub(_escape, text)


def _escape(control: re.Match[str]) -> str:
    return json.dumps(control[0])[1:-1]
