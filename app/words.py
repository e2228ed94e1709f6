"""Fills in the sentences of `app/sentences` and each feature's `sentences*.toml`.

In a sentence, `{name}` is an argument and `$W$` is a mathematical symbol. The key `k.many`
stands in for `k` when there are several subjects.
"""

import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from app.typeset.text import Piece, Role, Text, Var, joined

LONGEST_LIST = 8


def say(key: str, /, many: bool = False, **arguments: Piece | Text | int) -> Text:
    if many and knows(f"{key}.many"):
        key = f"{key}.many"
    text, rest = _parts(key)
    for name, following in rest:
        value = arguments[name]
        if not isinstance(value, tuple):
            value = (str(value) if isinstance(value, int) else value,)
        text += value + following
    return text


def knows(key: str) -> bool:
    return key in _catalogue()


def first_known(*keys: str) -> str:
    """Lets a stage or a rule have its own wording, and fall back on a general one."""
    return next(filter(_catalogue().__contains__, keys), keys[-1])


def title(kind: str, name: str) -> str:
    """What a method, rule or notation is called on the page."""
    return _catalogue().get(f"{kind}.{name}.title", name)


def listed(items: Sequence[Piece], longest: int = LONGEST_LIST) -> Text:
    """`a, b and c`. A long list ends in a count."""
    if len(items) > longest:
        shown = longest - 2
        return say("list.more", first=joined(items[:shown], ", "), count=len(items) - shown)
    if len(items) < 2:
        return tuple(items)
    return say("list.and", first=joined(items[:-1], ", "), last=items[-1])


def named(names: Iterable[str], role: Role | None = None) -> Text:
    return listed([Var(name, role) for name in names])


def sentences(*parts: Text) -> Text:
    """One after another, skipping any that are empty."""
    return tuple([piece for part in parts if part for piece in (" ", *part)][1:])


@cache
def _parts(key: str) -> tuple[Text, list[tuple[str, Text]]]:
    """What comes before the first argument; then each argument, with what follows it."""
    opening, *rest = re.split(r"\{(\w+)\}", _catalogue()[key])
    return _fixed(opening), list(zip(rest[::2], map(_fixed, rest[1::2]), strict=True))


def _fixed(words: str) -> Text:
    parts = enumerate(re.split(r"\$([\w']+)\$", words))
    return tuple(Var(part, ours=True) if k % 2 else part for k, part in parts if part)


@cache
def _catalogue() -> Mapping[str, str]:
    app = Path(__file__).parent
    files = sorted([*app.glob("sentences/*.toml"), *app.glob("features/*/sentences*.toml")])
    return dict(pair for file in files for pair in _flat(tomllib.loads(file.read_text("utf-8"))))


def _flat(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _flat(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value
