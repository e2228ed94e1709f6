"""What is asked of a text in any format, in a few passes, before it is read."""

from collections.abc import Callable

from solver.limits import Limits
from solver.reader.clean.source import check_text
from solver.reader.long.blanks import without_long_blanks
from solver.reader.long.repeats import refuse_repeats
from solver.reader.repairs.page import Page
from solver.reader.repairs.rounds import RefusedError


def checked_page(text: str, limits: Limits, read: Callable[[str, Limits], object]) -> Page:
    """`read` is the reader that asks, which may be tried on a shorter text."""
    check_text(text, limits)
    page = without_long_blanks(Page(text, limits))
    try:
        refuse_repeats(page, lambda shorter: read(shorter, limits))
    except RefusedError as refused:
        raise page.as_typed(refused.error) from None
    return page
