"""Cut a CPLEX LP file into sections, and those into tokens."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from solver.errors import InputError
from solver.formats.model import Word, written_lines
from solver.formats.numerals import is_infinite

_HEADINGS = {
    "max": "max(?:imi[sz]e|imum)?",
    "min": "min(?:imi[sz]e|imum)?",
    "rows": r"subject\s+to|such\s+that|s\.t\.|st\.?|lazy\s+constraints|user\s+cuts",
    "bounds": "bounds?",
    "general": "gen(?:erals?)?|integers?",
    "binary": "bin(?:ary|aries)?",
    "semi": "semi-continuous|semis?",
    "sos": r"sos|general\s+constraints",
    "end": "end",
}
_HEADING = re.compile(
    r"\s*+(?:{})(?::\s*$|(?!\S)(?!\s*+(?:[:<>=]|free\b)))".format(
        "|".join(f"(?P<{kind}>{words})" for kind, words in reversed(_HEADINGS.items()))
    ),
    re.IGNORECASE,
)
_HEADING_AS_TERM = re.compile(
    rf"(?<![^\s+\-0-9])(?:{'|'.join(_HEADINGS.values())})(?![^\s+\-<>=])(?!\s*+:)", re.IGNORECASE
)
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++)?)"
    r"|(?P<relation>[<>] ?=|=[<>=]|[<>=])"
    r"|(?P<sign>[+-])"
    r"|(?P<name>(?:[^\W\d]|[!\"#$%&?@`'{}|~])[^\s+\-*^<>=:]*+)"
    r"|\S"
)
_SYMBOLS = str.maketrans({"−": "-", "–": "-", "≤": "<", "≥": ">"})


@dataclass
class Section:
    kind: str
    heading: Word
    alone: bool  # nothing follows the heading on its line
    lines: list[Word] = field(default_factory=list)


def sections(lines: Sequence[str]) -> list[Section]:
    """The first, of kind "title", holds whatever stands above the first heading."""
    texts = {k: text for k, line in written_lines(lines) if (text := _uncommented(line)).strip()}
    headings = _Headings(texts)
    found = [Section("title", Word("", 1, 1), alone=True)]
    for number, line in texts.items():
        start = 0
        if (match := headings.opening(number, line)) and (kind := match.lastgroup):
            heading, start = Word(match[kind], number, match.start(kind) + 1), match.end()
            found.append(Section(kind, heading, alone=not line[start:].strip()))
        if line[start:].strip():
            found[-1].lines.append(Word(line[start:], number, start + 1))
    return found


def _uncommented(line: str) -> str:
    return line.partition("\\")[0].translate(_SYMBOLS)


class _Headings:
    """Tells a heading from a variable called `st`, `bin` or `end` that starts a line."""

    def __init__(self, lines: Mapping[int, str]) -> None:
        matches = ((k, _HEADING.match(line)) for k, line in lines.items())
        self._matches = {k: match for k, match in matches if match}
        self._last_rows = max(
            (k for k, match in self._matches.items() if match["rows"] and not _is_signed(match)),
            default=0,
        )
        self._indent: int | None = None  # of the first heading
        self._has_rows = False
        self._variables: set[str] = set()
        self._awaits_term = self._awaits_objective = False

    def opening(self, number: int, line: str) -> re.Match[str] | None:
        """Ask for each line in turn."""
        match = self._matches.get(number)
        if match and self._is_variable(match, number):
            match = None
        if match:
            self._has_rows |= bool(match["rows"])
            self._indent = _indent(match) if self._indent is None else self._indent
        if self._indent is not None:
            self._variables.update(_HEADING_AS_TERM.findall(line, match.end() if match else 0))
            self._awaits_term = line.rstrip().endswith(("+", "-"))
        self._awaits_objective = bool(match and _is_sense(match) and match[0] == line.rstrip())
        return match

    def _is_variable(self, match: re.Match[str], number: int) -> bool:
        word = match[0].strip()
        if self._indent is None or not word.isalpha():
            return False
        if self._awaits_term:
            return True
        if match["rows"] and not self._has_rows and number >= self._last_rows:
            return False  # no later line can open the rows
        if not _is_signed(match):
            return word in self._variables and _indent(match) > self._indent
        return self._awaits_objective or word in self._variables or not _takes_a_sign(match)


def _takes_a_sign(heading: re.Match[str]) -> bool:
    """As in `bounds -3 <= x` and `min -x`."""
    is_objective = _is_sense(heading) and not re.search("[<>=]", heading.string)
    return is_objective or bool(heading["bounds"])


def _is_sense(heading: re.Match[str]) -> bool:
    return heading.lastgroup in ("max", "min")


def _is_signed(heading: re.Match[str]) -> bool:
    return heading.string[heading.end() :].lstrip().startswith(("+", "-"))


def _indent(heading: re.Match[str]) -> int:
    return len(heading[0]) - len(heading[0].lstrip())


class Tokens:
    def __init__(self, section: Section) -> None:
        self._rest = _scan(section)
        self._ahead = [next(self._rest) for _ in range(3)]
        self.last = section.heading

    def kind(self, ahead: int = 0) -> str:
        """One of number, infinity, relation, sign, name and stop, or the symbol itself."""
        return self._ahead[ahead][0]

    def peek(self) -> Word:
        return self._ahead[0][1]

    def at_last_number(self) -> bool:
        """Whether just a number is left on this line, as in the empty row `c1: >= -2`."""
        (kind, number), (_, after) = self._ahead[self.kind() == "sign" :][:2]
        return kind in ("number", "infinity") and after.line != number.line

    def take(self) -> Word:
        self.last = self._ahead.pop(0)[1]
        self._ahead.append(next(self._rest))
        return self.last

    def expect(self, kinds: tuple[str, ...], what: str) -> Word:
        if self.kind() not in kinds:
            raise self.expected(what)
        return self.take()

    def expected(self, what: str) -> InputError:
        word = self.peek()
        if self.kind() == "stop":
            return self.last.error(f"Expected {what} after {self.last.quoted}.")
        if self.kind() in ("[", "^", "*"):
            return word.error("A linear program has no products or powers. Write terms like 3 x.")
        return word.error(f"Expected {what}, but found {word.quoted}.")


def _scan(section: Section) -> Iterator[tuple[str, Word]]:
    for line in section.lines:
        for match in _TOKEN.finditer(line.text):
            kind = "infinity" if is_infinite(match[0]) else match.lastgroup or match[0]
            yield kind, Word(match[0], line.line, line.column + match.start())
    while True:
        yield "stop", Word("", 0, 0)
