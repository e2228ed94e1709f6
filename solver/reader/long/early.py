"""Refuse a text that is far past a limit from its beginning alone.

The grammar needs a whole text's tokens before it starts. So a long text's beginning, cut where
enough relations or names have gone by to pass a limit, is first read as a text of its own.
"""

import re
from collections.abc import Iterable, Iterator

from solver.errors import LimitError
from solver.reader.common.line_column import line_column
from solver.reader.notations import is_before
from solver.reader.reading import draft_of
from solver.reader.repairs.page import Page
from solver.reader.repairs.rounds import RefusedError

_RELATION = re.compile(r"[<>=≤≥⩽⩾≦≧]+|\\[lg]e|(?:;|[^\W\d]\r?\n)(?![^\n;]{0,200}[<>=≤≥])")
_NAME = re.compile(r"[^\W\d_]\w*(?:[\[{(][\w, ]{1,20}[\]})])?")
_SHORT = 10_000  # characters
_MARGIN = 8  # relations or names next to a cut, where what is read proves nothing
_GROWTH = 4  # between one cut and the next, so that all of them cost less than the whole


def refuse_early(page: Page) -> None:
    text, limits = page.text, page.limits
    if len(text) < _SHORT:
        return
    half = len(text) // 2
    relations = (match.start() for match in _RELATION.finditer(text, 0, half))
    for places, limit in (
        (_new_names(text, half), limits.variables),
        (relations, limits.constraints),
    ):
        for sure, cut in _cuts(places, limit) if limit is not None else ():
            refuse_beginning(page, sure, cut)


def refuse_beginning(page: Page, sure: int, cut: int) -> None:
    """If the text up to `cut` passes a limit before `sure`."""
    horizon = line_column(page.text, sure)
    try:
        draft_of(Page(page.text[:cut], page.limits), horizon)
    except RefusedError as refused:
        error = refused.page.as_typed(refused.error)
        if isinstance(error, LimitError) and is_before(error, horizon):
            raise RefusedError(page, error) from None


def _new_names(text: str, end: int) -> Iterator[int]:
    seen = set()
    for match in _NAME.finditer(text, 0, end):
        if match[0] not in seen:
            seen.add(match[0])
            yield match.end()


def _cuts(places: Iterable[int], limit: int) -> Iterator[tuple[int, int]]:
    wanted, sure = limit + 2 * _MARGIN, 0
    for count, at in enumerate(places):
        if count == wanted:
            sure = at
        elif count == wanted + _MARGIN:
            yield sure, at
            wanted *= _GROWTH
