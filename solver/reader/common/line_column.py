"""Lines and columns, counted from 1."""

import re
from collections.abc import Iterator
from itertools import islice

LineColumn = tuple[int, int]
BREAKS = "\n\r\v\f\x85\u2028\u2029"
LINE_BREAK = re.compile(f"\r\n|[{BREAKS}]")


def line_column(text: str, index: int) -> LineColumn:
    """
    >>> line_column("ab\\r\\ncd", 5)
    (2, 2)
    """
    breaks = sum(text.count(each, 0, index) for each in BREAKS) - text.count("\r\n", 0, index)
    return breaks + 1, index - max(text.rfind(each, 0, index) for each in BREAKS)


def line_starts(text: str) -> Iterator[int]:
    yield 0
    yield from (match.end() for match in LINE_BREAK.finditer(text))


def index_of(text: str, line: int, column: int) -> int:
    """
    >>> index_of("ab\\ncd", 2, 2)
    4
    """
    start = next(islice(line_starts(text), line - 1, None), len(text))
    return min(start + column - 1, len(text))
