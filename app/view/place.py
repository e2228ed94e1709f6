"""The query of a trace's address: the step, the beat and how they are shown."""

import re
from dataclasses import dataclass, fields, replace
from functools import cache, lru_cache
from typing import Any
from urllib.parse import quote_plus

from app.errors import NotFoundError
from app.view.books.conventions import Conventions
from app.view.books.naming import NAMINGS
from app.view.books.presets import DEFAULT_NOTATION, NOTATIONS, conventions_of
from app.view.step import StepView, step_view
from app.view.table.frames import AFTER, BEFORE, frames_after, frames_before
from app.view.table.memo import Memo
from app.view.table.moment import Moment, beats
from app.view.table.numbers import DEFAULT_NUMBERS, NUMBERS
from app.view.table.sheet import Margin
from app.view.table.window import window
from solver import InputError, Trace
from solver.renaming import Naming

FRAMES = ("", *BEFORE, *AFTER)
DISPLAY = ("notation", "numbers", "book", "conventions")
_SEARCH = re.compile(r"(v[0-9]+-[\w-]+(\?[\w=&:,%+.~-]*)?)?", re.ASCII)


@dataclass(frozen=True)
class Place:
    """No step means the very start; a step with no beat means its last beat."""

    step: int | None = None
    beat: int | None = None
    notation: str = DEFAULT_NOTATION
    numbers: str = DEFAULT_NUMBERS
    show: str = ""  # `arithmetic`
    cell: str = ""  # the cell whose arithmetic is shown, as `row.column`
    top: int | None = None  # the corner of the window on a large table
    left: int | None = None
    frame: str = ""  # in place of a beat: a table or a slide between the steps
    book: str = ""
    conventions: str = ""  # changes to the book's, as `values:left,m:symbol`
    search: str = ""  # the token and query of the integer search that this trace is a part of

    def __post_init__(self) -> None:
        for name, known in (("notation", NOTATIONS), ("numbers", NUMBERS), ("frame", FRAMES)):
            if getattr(self, name) not in known:
                choices = ", ".join(filter(None, known))
                raise InputError(f"The address has an unknown {name}. Choose from: {choices}.")
        if not _SEARCH.fullmatch(self.search):
            raise InputError("The address names a search that is not a link’s token and query.")

        conventions_of(self.book, self.conventions, self.notation)

    @property
    def chosen(self) -> Conventions:
        return conventions_of(self.book, self.conventions, self.notation)

    @property
    def stepwise(self) -> Conventions:
        return replace(self.chosen, worked=False)

    @property
    def naming(self) -> Naming | None:
        return NAMINGS[self.chosen.names]

    @property
    def display(self) -> "Place":
        """How things are shown, which goes along to every other page."""
        return Place(**{key: getattr(self, key) for key in DISPLAY})

    @property
    def query(self) -> str:
        """To follow a path: empty if all is at its default."""
        return self.href().removesuffix("?")

    def href(self, **changes: Any) -> str:
        """A relative address for this place with some changes. Defaults are left out."""
        return self._href(*(vars(self) | changes).values())

    @classmethod
    @lru_cache(maxsize=512, typed=True)  # every problem's buttons have much the same addresses
    def _href(cls, *values: object) -> str:
        pairs = zip(cls._defaults(), values, strict=True)
        return "?" + "&".join([_pair(key, x) for (key, usual), x in pairs if x != usual])

    def settings(self, **changes: Any) -> str:
        """The same changes, for a script to make to a query. A default has no value."""
        usual = dict(self._defaults())
        return "&".join(key if x == usual[key] else _pair(key, x) for key, x in changes.items())

    @classmethod
    @cache
    def _defaults(cls) -> list[tuple[str, object]]:
        return [(each.name, each.default) for each in fields(cls)]

    def at(self, step: int, beat: int | None = None, frame: str = "") -> str:
        """A chosen cell is left behind, since the next sentence is about something else."""
        if step == (self.step or 0) and frame == self.frame:
            return self.href(step=step, beat=beat, cell="")
        return self.href(step=step, beat=beat, frame=frame, cell="", top=None, left=None)

    def view(self, moment: Moment, margin: Margin = "shared") -> StepView:
        """Only a moment from `moment` has frames about it. Other pages go from step to step."""
        chosen = self.chosen
        if chosen.worked and not moment.conventions.worked:
            chosen = self.stepwise
        moment = moment.in_book(chosen)
        part = window(moment, self.top, self.left)
        return step_view(moment, chosen, self.numbers, part, margin)

    def moment(self, trace: Trace, slides: bool = False, memo: Memo | None = None) -> Moment:
        """A frame that this book or this page lacks gives way to the nearest beat."""
        index, chosen = self.index(len(trace.steps)), self.chosen
        position = self.position(len(beats(trace, index)))
        moment = Moment(trace, index, position, conventions=chosen, memo=memo or Memo())
        at_start = self.step is None and self.beat is None and chosen.worked
        if not (self.frame or at_start):
            return moment
        before = frames_before(trace, index, chosen, slides)
        if not self.frame:
            return moment.at_frame(before[0]) if before else moment
        for frame in (*before, *frames_after(trace, index, chosen, slides)):
            if frame == self.frame:
                return moment.at_frame(frame)
        if self.frame in AFTER:
            return replace(moment, position=len(moment.beats) - 1)
        return moment.at_frame(before[0]) if before else replace(moment, position=0)

    def index(self, steps: int) -> int:
        index = self.step or 0
        if not 0 <= index < steps:
            raise NotFoundError(f"There is no step {index}: the steps run from 0 to {steps - 1}.")
        return index

    def position(self, beats: int) -> int:
        if self.beat is None:
            return 0 if self.step is None else beats - 1
        if not 0 <= self.beat < beats:
            raise NotFoundError(f"There is no beat {self.beat}: this step has 0 to {beats - 1}.")
        return self.beat


def _pair(key: str, value: object) -> str:
    text = str(value)
    return f"{key}={text if text.isascii() and text.isalnum() else quote_plus(text, ':,')}"
