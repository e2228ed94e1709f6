"""One finished picture, and the words that go with it."""

from dataclasses import dataclass

from app.pictures.legend import Entry
from app.pictures.svg import Pixel
from app.records import record
from app.typeset.text import Text
from solver.decision import Pivot


@dataclass(frozen=True)
class Neighbour:
    pivot: Pivot
    at: Pixel
    title: str


@record
class Drawing:
    kind: str
    markup: str
    description: str  # for those who cannot see it
    key: tuple[str, ...] = ()  # the kinds of mark that it has
    notes: tuple[Text, ...] = ()  # what it would mislead without
    neighbours: tuple[Neighbour, ...] = ()
    glossary: tuple[Entry, ...] = ()  # the constraints that it labels by name alone
