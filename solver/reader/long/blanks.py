"""A long run of blank lines, or of a sheet's empty cells, means what a short one does."""

import re

from solver.reader.common.edits import Edit
from solver.reader.common.line_column import BREAKS
from solver.reader.repairs.page import Page

_SHORT = 20_000  # characters of text, up to which a fix keeps every blank


def without_long_blanks(page: Page) -> Page:
    """Spaces go first, so that what is kept of a mixed run has a separator at each end."""
    if len(page.text) <= _SHORT:
        return page
    return _shortened(_shortened(page, r"\s", 100), r"[\s,;]", 300)


def _shortened(page: Page, blank: str, kept: int) -> Page:
    """Each run keeps both its ends, and a line break from between them if it had one there."""
    text, edits = page.text, []
    has_quotes = '"' in text  # between which every character counts
    for run in re.finditer(rf"(?<!{blank}){blank}{{{2 * kept + 2},}}+", text):
        start, end = run.start() + kept, run.end() - kept
        line_break = next((each for each in BREAKS if text.find(each, start, end) >= 0), "")
        if line_break or not has_quotes:
            edits.append(Edit(start, end, line_break))
    return page.with_edits(edits) if edits else page
