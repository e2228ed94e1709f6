"""Refuse a text that repeats a few characters, as a held key does, without reading it all."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from solver.errors import InputError
from solver.reader.common.line_column import line_column
from solver.reader.common.sentences import say
from solver.reader.long.early import refuse_beginning
from solver.reader.repairs.page import Page
from solver.reader.repairs.rounds import RefusedError

LONGEST_PIECE, LONGEST_RUN = 12, 50_000  # characters
_STRIDE = LONGEST_RUN // 2  # so that every long run holds a whole block
_TRIED = 6_000  # characters of a run, in which a limit may be passed first
_COPIES = (60, 120)  # about as many of a piece as are left: more than an error quotes


class _Run(NamedTuple):
    start: int
    end: int
    piece: str


def refuse_repeats(page: Page, read: Callable[[str], object]) -> None:
    """Only if the text is refused for one cause however far its runs are cut short."""
    if not (runs := list(_long_runs(page.text))):
        return
    refuse_beginning(page, runs[0].start + _TRIED // 2, runs[0].start + _TRIED)
    causes = set()
    for copies in _COPIES:
        try:
            read(_shortened(page.text, runs, copies))
        except InputError as error:
            causes.add((type(error), error.message))
        else:
            return
    if len(causes) == 1:
        raise RefusedError(page, _error(page.text, runs[0], causes.pop()[0]))


def _long_runs(text: str) -> Iterator[_Run]:
    end = 0
    for at in range(0, len(text) - _STRIDE + 1, _STRIDE):
        run = _run_through(text, at) if at >= end else None
        if run and run.end - run.start > LONGEST_RUN:
            end = run.end
            yield run


def _shortened(text: str, runs: Sequence[_Run], copies: int) -> str:
    for start, end, piece in reversed(runs):
        six = 6 * len(piece)  # as signs and quotes go in twos and threes
        cut = start + len(piece)  # clear of the run before, which may overlap
        text = text[:cut] + text[cut + ((end - start) // six - copies // 6) * six :]
    return text


def _error(text: str, run: _Run, kind: type[InputError]) -> InputError:
    """At the first character that can be seen, since a run may take in the line break before it."""
    start = run.start + run.piece.find(run.piece.strip())
    piece = text[start : start + len(run.piece)]
    shown = "".join(c if c.isprintable() else repr(c)[1:-1] for c in piece)
    return kind(say("repeated", shown, f"{LONGEST_RUN:,}"), *line_column(text, start))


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
