"""The Jinja environment."""

from collections.abc import Callable
from functools import cache
from typing import cast

from jinja2 import FileSystemLoader, StrictUndefined
from markupsafe import Markup

from app.assets import TEMPLATES
from app.files.doubts import is_doubt, mends
from app.grid_html import table_lines
from app.html_memo import shared
from app.link_html import go
from app.template_engine import Engine
from app.typeset.html import to_html
from app.typeset.plain import to_plain
from app.view.books.presets import BOOKS, NOTATIONS
from app.view.controls import timeline
from app.view.explain.conversion import note_text
from app.view.explain.headings import method_title
from app.view.explain.proof import Working
from app.view.extent import extent, room_for
from app.view.table.numbers import NUMBERS
from app.view.table.statement import statement
from app.words import say, title
from solver import METHODS, RULES, TIES

templates = Engine(
    loader=FileSystemLoader(TEMPLATES),
    autoescape=True,
    auto_reload=False,
    cache_size=-1,  # a plain dictionary, which every import and include looks in
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
templates.filters.update(typeset=to_html, plain=to_plain)
templates.tests.update(doubt=is_doubt, working=lambda part: isinstance(part, Working))
templates.globals.update(
    CHOICES={
        "method": METHODS,
        "rule": RULES,
        "tie": TIES,
        "notation": NOTATIONS,
        "numbers": NUMBERS,
    },
    BOOKS=BOOKS,
    extent=extent,
    link_html=go,
    mends=mends,
    method_title=method_title,
    note_text=note_text,
    room_for=room_for,
    say=say,
    shared=shared,
    statement=statement,
    table_lines=table_lines,
    stops_of=timeline,
    title_of=title,
)


@cache
def macro(template: str, name: str) -> Callable[..., Markup]:
    return cast(Callable[..., Markup], getattr(templates.get_template(template).module, name))


def compile_templates() -> None:
    """At start-up, so that the first visitors do not wait for it."""
    for name in templates.list_templates():
        templates.get_template(name)
