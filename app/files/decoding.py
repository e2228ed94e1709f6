"""Bytes to text. An encoding that the bytes do not prove is guessed, with a note."""

import codecs
import re
from contextlib import suppress
from typing import NamedTuple

from app.typeset.plain import to_plain
from app.words import say
from solver.errors import InputError
from solver.problem import Note
from solver.reader.common.line_column import line_column

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1b]")
_SAMPLE = 4_000


class Decoded(NamedTuple):
    text: str
    notes: tuple[Note, ...] = ()


def decode(content: bytes) -> Decoded:
    text, notes = _decoded(content)
    # DOS ends a file with Ctrl+Z, and files that were joined keep their marks.
    text = text.rstrip("\x1a\x00").replace("\ufeff", "")
    if control := _CONTROL.search(text):
        if notes or "\x00" in text or 10 * len(_CONTROL.findall(text)) > len(text):
            raise InputError("This is not a text, LP, MPS, CSV or xlsx file.")
        message = to_plain(say("file.control", code=f"U+{ord(control[0]):04X}"))
        raise InputError(message, *line_column(text, control.start()))
    return Decoded(text, notes)


def _decoded(content: bytes) -> Decoded:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), _wide(content))
    try:
        return Decoded(content.decode(encoding or "utf-8"))
    except UnicodeDecodeError as error:
        if encoding:
            line = content[: error.start].decode(encoding, "replace").count("\n") + 1
            message = f"This is not valid {encoding.upper()} text. Save the file again as UTF-8."
            raise InputError(message, line) from None
    return _guessed(content)


def _wide(content: bytes) -> str | None:
    """With no mark, UTF-16 and UTF-32 show in the zero bytes of their ASCII characters."""
    start = content.rstrip(b"\x00")[:_SAMPLE]
    zeros = tuple(2 * start[k::4].count(0) > len(start[k::4]) for k in range(4))
    return {
        (False, True, False, True): "utf-16-le",
        (True, False, True, False): "utf-16-be",
        (False, True, True, True): "utf-32-le",
        (True, True, True, False): "utf-32-be",
    }.get((zeros[0], zeros[1], zeros[2], zeros[3]))


def _guessed(content: bytes) -> Decoded:
    from app.files.code_pages import likeliest_first  # here, since few files need it

    sample = b"\n".join(line for line in content.splitlines() if not line.isascii())[:_SAMPLE]
    for encoding in likeliest_first(sample):
        with suppress(UnicodeDecodeError):
            return Decoded(content.decode(encoding), (Note("encoding-guessed", (encoding,)),))
    raise AssertionError("Code page 437 decodes any bytes.")
