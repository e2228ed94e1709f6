"""Numbers that a script keeps up to date, inside sentences that the server has worded."""

from fractions import Fraction
from itertools import groupby

from markupsafe import Markup

from app.chooser.style import Style
from app.records import record
from app.typeset.html import to_html
from app.typeset.text import Math, Text


@record
class Live(Math):
    """To any other renderer it is an ordinary formula."""

    name: str


def live(name: str, value: Fraction | None) -> Live:
    return Live(() if value is None else (value,), name)


def with_live(text: Text, style: Style) -> Markup:
    html = Markup()
    for is_live, run in groupby(text, key=lambda piece: isinstance(piece, Live)):
        if not is_live:
            html += to_html(style(tuple(run)))
            continue
        for each in run:
            assert isinstance(each, Live)
            span = Markup('<span data-live="{}">{}</span>')
            html += span.format(each.name, to_html(style(each.pieces)))
    return html
