"""A text on its way through the repairs, with the way back to what the user typed."""

import re
from collections.abc import Callable, Iterable, Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from solver.errors import InputError, LimitError
from solver.limits import Limits
from solver.problem import Note
from solver.reader.clean.source import Source, respelt, without_latex
from solver.reader.common.edits import Edit, Option, UnclearError, edited
from solver.reader.common.line_column import index_of, line_column
from solver.reader.lex.lines import line_spans
from solver.reader.lex.opening import Lexed, lex
from solver.reader.lex.tokens import Token, scan

_LINE = re.compile(r"(?m)^[^\S\n]*+(?P<body>\S[^\n]*+)")


class Repair(NamedTuple):
    """The likeliest reading of a place, which needs no edits if it is the grammar's own."""

    edits: Sequence[Edit]
    note: Note | None = None
    other: Option | None = None  # a less likely reading, to offer beside the note


@dataclass
class Page:
    text: str
    limits: Limits
    earlier: "Page | None" = None
    origins: Sequence[int] = ()  # of each character, in the earlier page
    repairs: tuple[Repair, ...] = ()  # that were found in this page

    @cached_property
    def source(self) -> Source:
        return respelt(self.text, self.limits)

    @cached_property
    def written_lines(self) -> list[re.Match[str]]:
        """Those that are not blank, as typed. The group `body` starts after the indent."""
        return list(_LINE.finditer(self.text))

    @cached_property
    def tokens(self) -> list[Token]:
        """As they stand, with every line break."""
        return list(scan(self.source.plain))

    @cached_property
    def lines(self) -> list[list[Token]]:
        spans = line_spans(self.tokens)
        return [self.tokens[span.start : span.stop] for span in spans if span]

    @cached_property
    def lexed(self) -> Lexed:
        """As the grammar will see them."""
        return lex(self.source, self.tokens)

    def typed(self, tokens: Sequence[Token]) -> str:
        return " ".join(self.source.typed(tokens[0].at, tokens[-1].end).split())

    def replace(self, token: Token, new: str, last: Token | None = None) -> Edit:
        return self.source.edit(token.at, (last or token).end, new)

    def insert(self, at: int, new: str) -> Edit:
        return self.source.edit(at, at, new)

    def rewritten(self, new: str) -> Edit:
        """The edit that puts a new text in this one's place, and keeps this one as comments."""
        kept = "".join(f"\n# {line}" for line in self.text.splitlines())
        return Edit(0, len(self.text), new + kept)

    def commented(self, tokens: Sequence[Token]) -> list[Edit]:
        """Edits that leave out these tokens, and the rest of their last line."""
        befores = (None, *tokens)
        firsts = (t for b, t in zip(befores, tokens, strict=False) if not b or b.kind == "newline")
        return [self.insert(t.at, "# " if self._is_spaced(t) else " # ") for t in firsts]

    def _is_spaced(self, token: Token) -> bool:
        return not token.at or self.source.plain[token.at - 1] in " \n"

    def with_repairs(self, repairs: Iterable[Repair]) -> "Page":
        page = copy(self)  # which keeps the tokens
        page.repairs += tuple(repair for repair in repairs if repair.note)
        return page

    def with_edits(self, edits: Iterable[Edit]) -> "Page":
        text, origins = edited(self.text, edits)
        return Page(text, self.limits, self, origins)

    def printed(self) -> "Page":
        """Without its LaTeX, if it has any."""
        found = without_latex(self.text)
        return Page(found[0], self.limits, self, found[1]) if found else self

    def history(self) -> list["Page"]:
        """From the user's text to this one."""
        pages = [self]
        while earlier := pages[-1].earlier:
            pages.append(earlier)
        return pages[::-1]

    def typed_line(self, at: int) -> int | None:
        return self.as_typed(self.source.error(at, "")).line

    def as_typed(self, error: InputError) -> InputError:
        """An error in this page, at its place in the user's text."""
        kind = LimitError if isinstance(error, LimitError) else InputError
        if error.line is None:
            return kind(error.message)
        page, at = self, index_of(self.text, error.line, error.column or 1)
        while page.earlier:
            page, at = page.earlier, page.origins[at]
        return kind(error.message, *line_column(page.text, at))


# A place that has two readings is refused, unless another repair settles it.
Finder = Callable[[Page], Iterable[Repair | UnclearError]]
