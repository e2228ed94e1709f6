"""The pieces that sentences and cells are made of. A plain `str` is words, and never markup."""

import re
from collections.abc import Iterable
from dataclasses import field
from fractions import Fraction
from functools import lru_cache
from typing import Literal, NamedTuple

from app.records import record
from solver.decision import WithM
from solver.problem import ZERO

Role = Literal["entering", "candidate", "leaving", "pivot"]
Amount = Fraction | WithM


@record
class Var:
    name: str
    role: Role | None = None
    ours: bool = field(default=False, compare=False)  # a symbol such as M or W, not a variable


@record
class Op:
    """A mathematical sign. A `spaced` one stands between two things."""

    sign: str
    spaced: bool = True


@record
class Figure:
    """A number shown as a decimal: its size is `digits` times 10 to the `exponent`."""

    value: Fraction
    digits: str  # ends in an ellipsis if it was cut off
    exponent: int = 0


@record
class Math:
    """A formula, to be kept together where it fits."""

    pieces: tuple["Piece", ...]


Piece = str | Fraction | Figure | Var | Op | Math
Text = tuple[Piece, ...]

M = Var("M", ours=True)
RELATIONS = {"<=": Op("≤"), ">=": Op("≥"), "=": Op("=")}
EQUALS, PLUS, MINUS, TIMES = Op("="), Op("+"), Op("−"), Op("×")
DIVIDED = Op("÷")
NEGATIVE, OPEN, CLOSE = Op("−", spaced=False), Op("(", spaced=False), Op(")", spaced=False)


class NameParts(NamedTuple):
    stem: str
    subscript: str
    superscript: str


_NAME = re.compile(r"((?:[^\W\d_]\u0304?)+)(?:_?([0-9]+[ab]?)|_([^\W_]+))?([+-]?'*)")


@lru_cache(maxsize=1024)
def name_parts(name: str) -> NameParts:
    """How a variable's name is set: `x12'` has a subscript and a prime. Odd names stay whole."""
    match = _NAME.fullmatch(name)
    if match is None:
        return NameParts(name, "", "")
    stem, number, word, marks = match.groups()
    if word and len(stem) > 2:  # two words, as in `oak_tables`
        stem, word = f"{stem}_{word}", ""
    return NameParts(stem, number or word or "", marks.replace("-", "−").replace("'", "′"))


def formula(*pieces: Piece) -> Math:
    return Math(pieces)


def amount(value: Amount) -> Piece:
    """A number, which may hold the symbol M."""
    if not isinstance(value, WithM):
        return value
    return linear([(value.m, M), (value.plain, None)]) if value.m else value.plain


def bracketed(value: Amount) -> Piece:
    """As a factor or a divisor: in brackets, unless it is a plain number with no sign."""
    piece = amount(value)
    return (
        piece if type(piece) is Fraction and piece.numerator >= 0 else formula(OPEN, piece, CLOSE)
    )


def term(coefficient: Amount, symbol: Piece | None, first: bool = False) -> Text:
    """One term with its sign: never `+ -3`, never `1x`, and nothing for 0."""
    if isinstance(coefficient, WithM):
        if coefficient.m and coefficient.plain and symbol:
            return (*(() if first else (PLUS,)), OPEN, amount(coefficient), CLOSE, symbol)
        if coefficient.m:
            m_term = term(coefficient.m, formula(M, symbol or ""), first)
            return m_term + term(coefficient.plain, symbol)
        coefficient = coefficient.plain
    if not coefficient:
        return ()
    negative = coefficient.numerator < 0
    size = -coefficient if negative else coefficient
    signs: Text = (MINUS,) if negative else (PLUS,)
    if first:
        signs = (NEGATIVE,) if negative else ()
    if symbol is None:
        return (*signs, size)
    return (*signs, symbol) if size == 1 else (*signs, size, symbol)


def linear(terms: Iterable[tuple[Amount, Piece | None]]) -> Math:
    """A sum of terms, where a symbol of None marks a constant."""
    pieces: list[Piece] = []
    for coefficient, symbol in terms:
        pieces += term(coefficient, symbol, first=not pieces)
    return Math(tuple(pieces) or (ZERO,))


def form(coefficients: Iterable[Fraction], names: Iterable[str], constant: Fraction = ZERO) -> Math:
    return linear([*zip(coefficients, map(Var, names), strict=True), (constant, None)])


def joined(items: Iterable[Piece], separator: Piece) -> Text:
    return tuple(piece for item in items for piece in (separator, item))[1:]


def coordinates(items: Iterable[Piece]) -> Math:
    return formula(OPEN, *joined(items, ", "), CLOSE)
