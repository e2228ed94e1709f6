"""Where the templates and static files are, in a checkout or an installed wheel."""

import re
from functools import cache
from hashlib import sha256
from pathlib import Path


def _folder(name: str) -> Path:
    installed = Path(__file__).parent / name
    return installed if installed.is_dir() else installed.parent.parent / name


TEMPLATES = _folder("templates")
STATIC = _folder("static")

_IMPORT = re.compile(rb'^@import "(.+)";', re.MULTILINE)


def content_of(file: Path) -> bytes:
    """A style sheet has its imports in place, since they pack better together.

    Every sheet is one folder deep, so its relative addresses hold in any other.
    """
    if file.suffix != ".css":
        return file.read_bytes()
    return _IMPORT.sub(lambda found: content_of(file.parent / found[1].decode()), file.read_bytes())


@cache
def fingerprint() -> str:
    """One for all the static files, so that they can refer to each other by relative paths."""
    digest = sha256()
    for file in sorted(STATIC.rglob("*")):
        if file.is_file():
            digest.update(file.read_bytes())
    return digest.hexdigest()[:10]
