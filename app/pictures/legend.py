"""The words under a picture, with the room that each needs, so that CSS can leave some out."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from markupsafe import Markup

from app.pictures.lettering import label
from app.typeset.html import written
from app.typeset.text import Text
from app.words import say

# In ems of running text. The sizes of strip that hold each of ROOMS are in picture.css.
ROOMS = (70, 125, 190)
FULLEST_KEY = 58  # the same at every beat, so that a key does not come and go as it grows
SERIF, BETWEEN = 1.1, 2.5


class Entry(NamedTuple):
    html: str
    length: float


def entry(text: Text) -> Entry:
    return Entry(written(text), label(text, size=1).width * SERIF + BETWEEN)


def strip(
    key: Sequence[str], notes: Sequence[Text], glossary: Sequence[Entry], phased: bool
) -> Markup:
    """A part needs room together with those that matter more: the notes, then the glossary."""
    said = list(map(entry, notes))
    length = sum([each.length for each in (*said, *glossary)])
    room, key_room = _room(length), _room(length + FULLEST_KEY)
    items = [f'<li class="gloss room-{room}"><span>{each.html}</span></li>' for each in glossary]
    items += [_key_item(kind, key_room, phased) for kind in key]
    kind = "picture-key needed" if "a" in key else "picture-key"
    listed = f'<ul class="{kind}" aria-hidden="true"> {"".join(items)} </ul>' if items else ""
    spans = "".join([f'<span class="picture-note">{each.html}</span> ' for each in said])
    return Markup(
        f'<div class="picture-strip"> {listed} <p class="picture-notes">{spans}</p> </div>'
    )


@cache
def _key_item(kind: str, room: int, phased: bool) -> str:
    unnamed = "-unnamed" * (kind.startswith("phase") and not phased)
    words = written(say(f"picture.key.{kind}{unnamed}"))
    return f'<li class="key-{kind} room-{1 if kind in ("a", "b") else room}">{words}</li>'


def _room(length: float) -> int:
    return 1 + bisect_left(ROOMS, length)
