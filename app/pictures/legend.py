"""How much room the words under a picture need, so that CSS can leave out what will not fit."""

from collections.abc import Sequence
from typing import NamedTuple

from app.pictures.lettering import label
from app.typeset.text import Text

# In ems of running text. The sizes of strip that hold each of ROOMS are in picture.css.
ROOMS = (70, 125, 190)
FULLEST_KEY = 58  # the same at every beat, so that a key does not come and go as it grows
SERIF, BETWEEN = 1.1, 2.5


class Needs(NamedTuple):
    """The room for each part together with those that matter more: the notes, then the glossary."""

    glossary: int
    key: int


def needs(notes: Sequence[Text], glossary: Sequence[Text]) -> Needs:
    length = sum(map(_length, (*notes, *glossary)))
    return Needs(_room(length), _room(length + FULLEST_KEY))


def _length(text: Text) -> float:
    return label(text, size=1).width * SERIF + BETWEEN


def _room(length: float) -> int:
    return 1 + sum(length > room for room in ROOMS)
