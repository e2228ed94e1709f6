"""Text as SVG, with its width, since labels are placed before any browser has measured them."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from unicodedata import combining, east_asian_width

from app.pictures.svg import Pixel, placed, printable, safe
from app.records import record
from app.typeset.text import EQUALS, Figure, Math, NameParts, Op, Piece, Text, Var, name_parts
from solver.geometry.scale import TEN, magnitude

SIZE, MEDIUM, SMALL = 19, 17, 16  # as in picture.css
SCRIPT = 0.72
LONGEST_NAME = 14
BAR = "\N{COMBINING MACRON}"
_SHIFTS = {"sub": 4, "sup": -7}
# In ems, rounded up from STIX Two Text. Other characters count as wide ones.
_WIDTHS = {
    **dict.fromkeys("abdghknpqu_≤≥", 0.56),
    **dict.fromkeys("ceosvxyz0123456789", 0.5),
    **dict.fromkeys("+−=×", 0.72),
    **dict.fromkeys("fijlrt/()′-", 0.36),
    **dict.fromkeys(" .,:", 0.25),
    **dict.fromkeys("mMW", 0.94),
}

Run = tuple[str, str]  # characters, and how they are set


@record
class Label:
    markup: str
    width: float
    height: float

    def at(self, kind: str, middle: Pixel, degrees: float = 0, more: str = "") -> str:
        return f'<text class="{kind}" y="5"{placed(middle, degrees)}{more}>{self.markup}</text>'


def label(text: Text | Piece, size: int = SIZE, decimals: bool = False) -> Label:
    """With `decimals`, a half is set as 0.5."""
    markup, width, shift = [], 0.0, 0
    for characters, style in _runs(text, decimals):
        if not characters:
            continue
        rise, shift = _SHIFTS.get(style, 0) - shift, _SHIFTS.get(style, 0)
        attributes = f' class="{style}"' * bool(style) + f' dy="{rise}"' * bool(rise)
        shown = safe(characters)
        markup.append(f"<tspan{attributes}>{shown}</tspan>" if attributes else shown)
        width += sum(map(_width, characters)) * (SCRIPT if shift else 1)
    return Label("".join(markup), width * size, size + 3)


def plain(text: Text | Piece, decimals: bool = False) -> str:
    """For a tooltip or a screen reader, with long numbers cut short as they are in a label."""
    runs = _runs(text, decimals)
    return printable("".join(["^" * (style == "sup") + characters for characters, style in runs]))


@lru_cache(maxsize=1024)
def _width(character: str) -> float:
    if combining(character):
        return 0
    return _WIDTHS.get(character) or (1.1 if east_asian_width(character) in "WF" else 0.8)


def _runs(piece: Text | Piece, decimals: bool) -> Sequence[Run]:
    if isinstance(piece, str):
        return [(piece, "")]
    if isinstance(piece, Var):
        return _name(piece.name)
    if isinstance(piece, Op):
        return [(f" {piece.sign} " if piece.spaced else piece.sign, "")]
    if isinstance(piece, Math):
        piece = piece.pieces
    if not isinstance(piece, tuple):
        return _number(piece.value if isinstance(piece, Figure) else piece, decimals)
    found: list[Run] = []
    for each, following in zip(piece, (*piece[1:], ""), strict=False):
        runs = _runs(each, decimals)
        if type(each) is Fraction and isinstance(following, Var):
            runs = _as_coefficient(runs, following)
        elif type(following) is Fraction and each == EQUALS and _is_rounded(following):
            runs = [(" ", "")]
        found += runs
    return found


@lru_cache(maxsize=1024)
def _name(name: str) -> Sequence[Run]:
    stem, subscript, marks = _parts(name)
    return (_cut(stem), "var"), (_cut(subscript), "sub"), (marks, "")


def _parts(name: str) -> NameParts:
    """A bar stays on its letter, and does not keep a number from being a subscript."""
    if name[1:2] != BAR:
        return name_parts(name)
    stem, subscript, marks = name_parts(name[0] + name[2:])
    return NameParts(stem[0] + BAR + stem[1:], subscript, marks)


def _as_coefficient(runs: Sequence[Run], variable: Var) -> list[Run]:
    """`1/2x` could be misread, and so could `2oats`."""
    if len(runs) > 1 or "/" in runs[0][0] or "≈" in runs[0][0]:
        return [("(", ""), *runs, (")", "")]
    return [*runs, (" " * (len(_parts(variable.name).stem.replace(BAR, "")) > 1), "")]


def _is_rounded(value: Fraction) -> bool:
    return _number(value, decimals=False)[0][0].startswith("≈")


def _cut(name: str) -> str:
    return name if len(name) <= LONGEST_NAME else name[: LONGEST_NAME - 1] + "…"


def _number(value: Fraction, decimals: bool) -> list[Run]:
    """Exact while that is short; otherwise four digits, marked if they are not the whole truth."""
    above, below = value.as_integer_ratio()
    terminates = decimals and below > 1 and not 10**6 % below
    if abs(above) < 10**7 and below < 1000 and not terminates:
        return [(str(value).replace("-", "−"), "")]
    sign, size = "−" * (above < 0), abs(value)
    power = magnitude(size)
    scaled = size / TEN ** (power - 6)
    digits = scaled.numerator if scaled.denominator == 1 else round(scaled / 1000) * 1000
    if digits != scaled and size.denominator == 1 and power < 12:
        return [(f"{sign}{size}", "")]
    sign = "≈" * (digits != scaled) + sign
    if -4 <= power < 7:
        return [(f"{sign}{Decimal(digits).scaleb(power - 6).normalize():f}", "")]
    lead = f"{Decimal(digits).scaleb(-6).normalize():f}×" * (digits != 10**6)
    return [(f"{sign}{lead}10", ""), (str(power).replace("-", "−"), "sup")]
