"""Characters that mean something else in a paste."""

import re
from collections.abc import Iterator

from solver.problem import Note
from solver.reader.common.edits import Edit
from solver.reader.repairs.page import Page, Repair

# The Symbol font has ≤ and ≥ where Latin-1 has £ and ³.
_SYMBOL_FONT = {"£": ("≤", Note("pound-as-relation")), "³": ("≥", Note("cube-as-relation"))}
_LINE = re.compile(r"(?m)^[^\n£³<>=≤≥]*+[£³][^\n<>=≤≥]*+$")
_NO_RELATION = re.compile(r"(?:\A|[-+*/(:£³])\s*+[£³]|(?i:\bm(?:ax|in)[a-z]*+\.?\s*+£)|\S³(?! ?\d)")
_LIMIT = re.compile(
    r"(?:(?<![^\W\d])[^\W\d]{1,2}|[\d)]) {0,9}[£³] {0,9}[-−–]?\d[\d.,/]*+ *+(?:[(;\r]|\Z|(?<=,))"
)
# A dash outside the dollars of Markdown's mathematics is no part of it.
_BULLET = re.compile(
    r"(?m)^[ \t]*+([-+])(?= ++(?:[*\w ]{1,60}:\** *+)?"
    r"(?:\$(?=[^$\n]*?[<>=≤≥\\])[^$\n]++(?<![ +-])\$(?![\d.]?\d)|\\\())"
)


def symbol_font(page: Page) -> Iterator[Repair]:
    text = page.text
    if "£" not in text and "³" not in text:
        return
    rows = (
        m for m in _LINE.finditer(text) if _LIMIT.search(m[0]) and not _NO_RELATION.search(m[0])
    )
    places = [at for row in rows for at in range(*row.span()) if text[at] in _SYMBOL_FONT]
    if "³" in text or len(places) > 1:  # one pound sign on its own may well be money
        for at in places:
            relation, note = _SYMBOL_FONT[text[at]]
            yield Repair([Edit(at, at + 1, relation)], note)


def markdown_bullets(page: Page) -> Iterator[Repair]:
    yield Repair([Edit(*match.span(1), " ") for match in _BULLET.finditer(page.text)])
