"""The parts of a stage that outlast a beat. The page names those it has, and is not sent them.

static/parts/stages.js lists their `data-held` in the field `held` of the query.
"""

from collections.abc import Callable, Collection
from zlib import crc32

from fastapi import Request
from markupsafe import Markup

from app.server.rendering import wants_stage
from app.server.urls import query_of
from app.view.place import Place
from app.view.table.memo import once
from app.view.table.moment import Moment

Write = Callable[[], str]  # gives one element; it may be the body of a template's `call`


def held_by(request: Request) -> list[str]:
    return query_of(request).get("held", "").split(".") if wants_stage(request) else []


class HeldParts:
    def __init__(self, before: Collection[str], moment: Moment, place: Place) -> None:
        self._before = before
        self.after: list[str] = []  # what the page will hold once it shows this stage
        self._kept = moment.kept
        step = place.href(step=moment.index, beat=None, frame=moment.frame)
        self._step = f"{crc32(step.encode()):x}"

    def of_step(self, name: str, caller: Write) -> Markup:
        """A part that is the same at every beat of this step."""
        return self._part(name, f"{name}-{self._step}", caller)

    def of_page(self, name: str, caller: Write) -> Markup:
        """A part that is the same at every step that has it."""
        return self._part(name, name, caller)

    def _part(self, name: str, version: str, write: Write) -> Markup:
        self.after.append(version)
        marks = f' id="{name}" data-held="{version}"'
        if version in self._before:
            return Markup(f'<g{marks} hx-preserve=""></g>')  # an <i> would end an <svg>
        return once(self._kept, version, lambda: Markup(str.replace(write(), ">", f"{marks}>", 1)))
