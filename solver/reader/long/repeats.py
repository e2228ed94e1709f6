"""The limit on repeating a few characters, as a held key does. It is checked before any reading."""

import re
from typing import NamedTuple

from solver.errors import LimitError
from solver.reader.common.line_column import line_column
from solver.reader.common.sentences import say
from solver.reader.long.early import refuse_beginning
from solver.reader.repairs.page import Page
from solver.reader.repairs.rounds import RefusedError

LONGEST_PIECE, LONGEST_RUN = 12, 50_000  # characters
_STRIDE = LONGEST_RUN // 2  # so that every run past the limit holds a whole block
_TRIED = 6_000  # characters of a run, in which another limit may be passed first


class _Run(NamedTuple):
    start: int
    end: int
    piece: str


def refuse_repeats(page: Page) -> None:
    """It goes with a limit on size. Without one, a run is only tried for the other limits."""
    text = page.text
    for at in range(0, len(text) - _STRIDE + 1, _STRIDE):
        run = _run_through(text, at)
        if run and run.end - run.start > LONGEST_RUN:
            refuse_beginning(page, run.start + _TRIED // 2, run.start + _TRIED)
            if page.limits.size is None:
                return
            raise RefusedError(page, _error(text, run))


def _error(text: str, run: _Run) -> LimitError:
    """At the first character that can be seen, since a run may take in the line break before it."""
    start = run.start + run.piece.find(run.piece.strip())
    piece = text[start : start + len(run.piece)]
    shown = "".join(c if c.isprintable() else repr(c)[1:-1] for c in piece)
    return LimitError(say("repeated", shown, f"{LONGEST_RUN:,}"), *line_column(text, start))


def _run_through(text: str, at: int) -> _Run | None:
    """If the block that starts here is one short piece, over and over."""
    block = text[at : at + _STRIDE]
    size = block.find(block[:-LONGEST_PIECE], 1)
    if size < 0:
        return None
    start = at - _repeating(text[at + size - 1 :: -1], size) + size
    end = at + _repeating(text[at:], size)
    return _Run(start, end, text[start : start + size])


def _repeating(text: str, size: int) -> int:
    """For how many characters the text goes on repeating its first few.

    >>> _repeating("ababac", 2)
    5
    """
    copies = re.match(f"(?:{re.escape(text[:size])})*+", text)
    end = copies.end() if copies else 0
    return end + next(k for k in range(size) if text[end + k : end + k + 1] != text[k])
