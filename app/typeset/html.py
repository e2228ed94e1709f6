"""Text as HTML."""

from fractions import Fraction
from functools import lru_cache
from html import escape

from markupsafe import Markup

from app.typeset.numbers import digits
from app.typeset.text import Figure, Math, Op, Piece, Role, Text, Var, name_parts

_GAP = '<span class="thin-space"></span>'


def to_html(text: Text | Piece) -> Markup:
    return Markup(written(text) if isinstance(text, tuple) else _piece(text))


def written(pieces: Text) -> str:
    """The same, for a caller that puts much markup together and marks it safe once."""
    if len(pieces) == 1:
        return _piece(pieces[0])
    parts, after_number = [], False
    for piece in pieces:
        # A number and a word need a gap that a number and a letter do not.
        if after_number and isinstance(piece, Var) and _is_word(piece.name):
            parts.append(_GAP)
        parts.append(_piece(piece))
        after_number = type(piece) in (Fraction, Figure)
    return "".join(parts)


def _is_word(name: str) -> bool:
    return len(name_parts(name).stem.rstrip("\u0304")) > 1


def _piece(piece: Piece) -> str:
    if isinstance(piece, str):
        return escape(piece)
    if isinstance(piece, Var):
        return _var(piece.name, piece.role)
    if isinstance(piece, Op):
        return _op(piece.sign, piece.spaced)
    if isinstance(piece, Math):
        kind = "math" if len(piece.pieces) < 12 else "long math"
        return f'<span class="{kind}">{written(piece.pieces)}</span>'
    if isinstance(piece, Figure):
        power = f"×10<sup>{piece.exponent}</sup>".replace("-", "−") if piece.exponent else ""
        return f'<span class="number">{"−" * (piece.value < 0)}{piece.digits}{power}</span>'
    return _number(piece)


@lru_cache(maxsize=64)
def _op(sign: str, spaced: bool) -> str:
    return f'<span class="op"> {escape(sign)} </span>' if spaced else escape(sign)


@lru_cache(maxsize=1024)
def _var(name: str, role: Role | None) -> str:
    stem, subscript, superscript = map(escape, name_parts(name))
    if len(stem) == 2 and stem.endswith("\u0304"):
        # Fonts misplace a combining bar over an italic letter, so the style sheet draws it.
        stem = f'<span class="barred">{stem[0]}<i>{stem[1]}</i></span>'
    below = f"<sub>{subscript}</sub>" if subscript else ""
    if superscript.startswith(("+", "−")):
        superscript = f"<sup>{superscript[0]}</sup>{superscript[1:]}"
    opening = f'<var class="as-{role}">' if role else "<var>"
    return f"{opening}{stem}{below}{superscript}</var>"


def _number(value: Fraction) -> str:
    above, below = value.as_integer_ratio()
    sign, numerator = "−" * (above < 0), digits(abs(above))
    if below == 1:
        return sign + numerator
    # The slash is for screen readers and the clipboard; the style sheet draws the bar.
    stack = f"<span>{numerator}</span><i>/</i><span>{digits(below)}</span>"
    return f'<span class="number">{sign}<span class="frac">{stack}</span></span>'
