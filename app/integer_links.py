"""The query of `/integer/TOKEN`: the method, its options and the choices made by hand.

docs/links.md gives the format, which no release may change.

>>> choice = from_query({"first": "up", "picks": "0::x2,2:5", "step": "3"})
>>> choice.options.picks
(Pick(step=0, node=None, name='x2'), Pick(step=2, node=5, name=''))
>>> choice.undone().query
'first=up&picks=0::x2'
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any
from urllib.parse import quote, unquote, urlencode

from app.typeset.plain import to_plain
from app.words import listed, say
from solver import InputError
from solver.integer import METHODS, OPTIONS_OF, ChoiceError, Options, Pick
from solver.integer.options import check_known

# Spelt out here, so that the solver's own defaults may change.
DEFAULTS: Mapping[str, str] = {
    "method": "branch-and-bound",
    "order": "depth-first",
    "first": "down",
    "variable": "first",
    "rounding": "no",
    "cut": "auto",
    "row": "largest-fraction",
    "picks": "",
}

_PICK = re.compile(r"([0-9]{1,9}):([0-9]{0,9})(?::(.*))?")


@dataclass(frozen=True)
class IntegerChoice:
    """With a link's run, everything that decides a search."""

    method: str = DEFAULTS["method"]
    options: Options = field(default_factory=Options)

    @property
    def fields(self) -> dict[str, str]:
        """The query's parameters. Defaults and the other method's options are left out."""
        written = vars(self.options) | {
            "method": self.method,
            "rounding": "yes" if self.options.rounding else "no",
            "picks": ",".join(map(_written, self.options.picks)),
        }
        keys = ("method", *OPTIONS_OF[self.method], "picks")
        return {key: written[key] for key in keys if written[key] != DEFAULTS[key]}

    @property
    def query(self) -> str:
        """With no question mark."""
        return urlencode(self.fields, safe=":,")

    def path(self, token: str) -> str:
        return f"/integer/{token}?{self.query}".removesuffix("?")

    def picking(self, pick: Pick) -> "IntegerChoice":
        """The same search up to this pick's step. Later picks were for another tree, and go."""
        earlier = (each for each in self.options.picks if each.step < pick.step)
        return replace(self, options=replace(self.options, picks=(*earlier, pick)))

    def undone(self) -> "IntegerChoice":
        """Without the last pick."""
        return replace(self, options=replace(self.options, picks=self.options.picks[:-1]))


def from_query(query: Mapping[str, str]) -> IntegerChoice:
    """Other parameters are ignored, and an empty one is at its default."""
    given: dict[str, Any] = {key: query.get(key) or usual for key, usual in DEFAULTS.items()}
    with worded():
        method, rounding, picks = (given.pop(key) for key in ("method", "rounding", "picks"))
        check_known("method", method, METHODS)
        check_known("rounding", rounding, ("yes", "no"))
        chosen = tuple(map(read_pick, picks.split(","))) if picks else ()
        return IntegerChoice(method, Options(**given, rounding=rounding == "yes", picks=chosen))


def from_options(
    method: str | None, options: Mapping[str, Any], picks: Iterable[Pick]
) -> IntegerChoice:
    """For a program's call, where None is the default and the other method's option is a slip."""
    method = DEFAULTS["method"] if method is None else method
    given = {key: value for key, value in options.items() if value is not None}
    with worded():
        check_known("method", method, METHODS)
        own = OPTIONS_OF[method]
        for key in given:
            if key not in own:
                raise ChoiceError("other-method", option=key, method=method, choices=own)
        return IntegerChoice(method, Options(**given, picks=tuple(picks)))


def read_pick(text: str) -> Pick:
    """`STEP:NODE`, `STEP:NODE:NAME` or `STEP::NAME`."""
    found = _PICK.fullmatch(text)
    if found is None or not (found[2] or found[3]):
        raise InputError(to_plain(say("choice.unreadable-pick", text=text[:60])))
    return Pick(int(found[1]), int(found[2]) if found[2] else None, unquote(found[3] or ""))


@contextmanager
def worded() -> Iterator[None]:
    """Turns the solver's facts about a bad choice into a sentence."""
    try:
        yield
    except ChoiceError as error:
        facts = {
            key: listed(fact, 12) if isinstance(fact, tuple) else str(fact)[:60]
            for key, fact in error.facts.items()
        }
        raise InputError(to_plain(say(f"choice.{error.kind}", False, **facts))) from None


def _written(pick: Pick) -> str:
    node = "" if pick.node is None else pick.node
    return f"{pick.step}:{node}:{quote(pick.name, safe='')}".removesuffix(":")
