"""An attempt as it is written in a link. docs/links.md gives the format, which is permanent."""

import re
import zlib
from collections.abc import Iterable, Mapping

from app.links import LinkError
from solver.practice.session import Act, Action

VERSION = 1

_ACTS: Mapping[str, Act] = {
    "g": "go-on",
    "o": "optimal",
    "i": "infeasible",
    "u": "unbounded",
    "s": "settle",
    "p": "pick",
    "c": "candidates",
    "e": "table",
    "k": "skip",
    "h": "hint",
    "t": "tables",
}
_LETTERS = {act: letter for letter, act in _ACTS.items()}
_ACTION = re.compile(r"[gouiskht]|[pce](?:[0-9]{1,3}(?:\.[0-9]{1,3})*)?")
_ATTEMPT = re.compile(r"v([0-9]{1,3})-([a-z0-9.]*)-([0-9a-f]{4})")


def encode(actions: Iterable[Action]) -> str:
    body = "".join(map(code, actions))
    return body and f"v{VERSION}-{body}-{_checksum(body)}"


def decode(attempt: str) -> tuple[Action, ...]:
    if not attempt:
        return ()
    version = re.match(r"v([0-9]{1,3})-", attempt)
    if version and int(version[1]) != VERSION:
        raise LinkError("This attempt was made by a newer Pivotwise. Update to open it.")
    match = _ATTEMPT.fullmatch(attempt.rstrip(".,;:!)]>…"))
    if not match or match[3] != _checksum(match[2]) or _ACTION.sub("", match[2]):
        raise LinkError("The attempt in this link was cut off or changed. Copy the whole link.")
    return tuple(map(action_of, _ACTION.findall(match[2])))


def code(action: Action) -> str:
    return _LETTERS[action.act] + ".".join(map(str, action.numbers))


def action_of(written: str) -> Action:
    if not _ACTION.fullmatch(written):
        raise LinkError("The answer in this address is not one that practice knows.")
    return Action(_ACTS[written[0]], tuple(int(k) for k in written[1:].split(".") if k))


def _checksum(body: str) -> str:
    return f"{zlib.crc32(body.encode()) & 0xFFFF:04x}"
