"""Word processors turn the x of `7x1` or `3x + 2y` into a multiplication sign."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from solver.problem import Note
from solver.reader.common.edits import Edit, Option, UnclearError
from solver.reader.common.keywords import KINDS, RESERVED
from solver.reader.common.sentences import say
from solver.reader.lex.names import variable_key
from solver.reader.lex.tokens import Token, is_maths
from solver.reader.repairs.page import Page, Repair

_CROSS = re.compile("[×✕✖⨯⨉]")
_NO_FACTOR = ("keyword", "relation", "arrow", ",", ";", ".", ")", "]", "}", "*", "/")

Likely = Literal["letter", "product", "either"]


class _Place(NamedTuple):
    """A cross that may be the letter x."""

    likely: Likely
    as_letter: Edit
    as_product: Edit
    subjects: tuple[str, str]  # as typed, and the variable


def times_for_x(page: Page) -> Iterator[Repair | UnclearError]:
    """One cross that must be a letter settles those that could be either."""
    if not _CROSS.search(page.text):
        return
    indexed = dict(_with_subscripts(page))
    places = dict(_without_subscripts(page)) | indexed
    terms = {at: places[at] for at in sorted(places) if places[at].likely != "product"}
    is_sure = any(place.likely == "letter" for place in terms.values())
    is_one_product = len(terms) == 1 and terms.keys() <= indexed.keys()  # as in `8×60 >= x`
    if is_sure or (terms and not is_one_product):
        at, first = next(iter(terms.items()))
        letters = tuple(place.as_letter for place in terms.values())
        stars = Option("as-product", tuple(p.as_product for p in terms.values()), first.subjects)
        if is_sure:
            yield Repair(letters, Note("times-as-x", first.subjects), stars)
        else:
            as_letters = Option("as-variable", letters, first.subjects)
            yield page.source.unclear(at, say("times-or-x", *first.subjects), as_letters, stars)
    for place in places.values():
        if place.likely == "product":
            other = Option("as-variable", (place.as_letter,), place.subjects)
            yield Repair([], Note("times-kept", place.subjects[:1]), other)


def _with_subscripts(page: Page) -> Iterator[tuple[int, _Place]]:
    """Each cross before a small number that ends a term.

    On a right-hand side, `3×2` is more likely arithmetic. Elsewhere it is more likely a term.
    """
    known = {variable_key(token) for token in page.tokens if token.kind == "name"}
    tokens, is_right = page.lexed.tokens, False
    for i, token in enumerate(tokens[:-2]):
        if token.kind in ("newline", ";", ",", "relation"):
            is_right = token.kind == "relation" and (token.text != "=" or _follows_sum(tokens, i))
        if not _is_cross(page, token):
            continue
        index, after, before = tokens[i + 1], tokens[i + 2], tokens[i - 1]
        multiplies = after.kind in ("*", "/", "(", ")") or (after.kind == "name" and not after.gap)
        multiplies |= after.kind == "name" and i + 2 not in page.lexed.keywords
        is_variable = before.kind in ("name", ")") and i - 1 not in page.lexed.keywords
        if not re.fullmatch("[1-9][0-9]?", index.text) or multiplies or is_variable:
            continue
        name = f"x{index.text}"
        likely: Likely = "letter" if before.kind != "number" or name in known else "either"
        if before.kind == "number" and is_right:
            if name not in known:
                continue
            likely = "product"
        edits = page.source.edit(token.at, index.at, "x"), page.replace(token, "*")
        yield token.at, _Place(likely, *edits, (page.typed([token, index]), name))


def _follows_sum(tokens: list[Token], i: int) -> bool:
    """Unlike the = after an objective's name."""
    return any(token.kind in ("+", "-", "number") for token in tokens[max(0, i - 3) : i])


def _without_subscripts(page: Page) -> Iterator[tuple[int, _Place]]:
    """In the lines as typed, since the grammar joins a line that ends in × to the next."""
    tokens = page.lexed.tokens
    keywords = {
        token.at
        for i, (role, length) in page.lexed.keywords.items()
        if role in RESERVED or role in KINDS
        for token in tokens[i : i + length]
    }
    for line, below in zip(page.lines, [*page.lines[1:], []], strict=False):
        kinds = ["keyword" if token.at in keywords else token.kind for token in line]
        for i, token in enumerate(line):
            if _is_cross(page, token) and (likely := _likely(line, kinds, i, below)):
                edits = page.replace(token, "x"), page.replace(token, "*")
                yield token.at, _Place(likely, *edits, (page.typed([token]), "x"))


def _likely(line: list[Token], kinds: list[str], i: int, below: list[Token]) -> Likely | None:
    """None where there is no reason to take it for a letter."""
    earlier, before = ["", "", *kinds[max(0, i - 2) : i]][-2:]
    after = kinds[i + 1] if i + 1 < len(line) else ""
    has_factor = before in ("number", ")", "]", "%")
    if before in ("name", "quoted"):
        return None
    if after in ("+", "-"):
        return _before_sign(line[i], line[i + 1 : i + 4]) if has_factor else "letter"
    if (earlier, before) == ("name", "number") and after in ("", ")", "]"):
        return None  # words, as in the title “Price 2×”
    if not after and has_factor and below:
        return _before_next_line(line[i], below)
    return "letter" if not after or after in _NO_FACTOR else None


def _before_next_line(cross: Token, below: list[Token]) -> Likely | None:
    if below[0].kind == "number" and not is_maths(below):
        return None if cross.gap else "either"
    return "either" if cross.gap else "letter"


def _before_sign(cross: Token, rest: list[Token]) -> Likely | None:
    """The spaces tell `3 × -2` from `3× - 2`. None is for plain arithmetic."""
    sign, *operand = rest
    kinds = [token.kind for token in operand]
    is_number = kinds[:1] == ["number"] and kinds[1:] != ["name"]
    if operand and cross.gap and sign.gap and not operand[0].gap:
        return None if is_number and sign.kind == "-" else "product"
    if sign.kind == "+" or not operand or (operand[0].gap and not cross.gap):
        return "letter"
    return "product" if is_number and not operand[0].gap else "either"


def _is_cross(page: Page, token: Token) -> bool:
    return token.kind == "*" and bool(_CROSS.fullmatch(page.source.typed(token.at, token.end)))
