"""Read fixed and free MPS."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from fractions import Fraction

from solver.errors import InputError, LimitError
from solver.formats import messages
from solver.formats.legend import Legend
from solver.formats.model import (
    INFINITY,
    START,
    Extended,
    Model,
    Terms,
    Word,
    check_count,
    written_lines,
)
from solver.formats.numerals import checked, is_numeral
from solver.limits import ANY_SIZE, Limits
from solver.problem import ONE, ZERO, Problem, Relation

_RELATIONS: dict[str, Relation] = {"L": "<=", "G": ">=", "E": "="}
_VALUED: dict[str, Relation] = {"UP": "<=", "UI": "<=", "LO": ">=", "LI": ">=", "FX": "="}
_VALUED |= {"SC": "<=", "SI": "<="}
_UNVALUED: dict[str, dict[Relation, Extended]] = {
    "MI": {">=": -INFINITY},
    "PL": {"<=": INFINITY},
    "FR": {">=": -INFINITY, "<=": INFINITY},
    "BV": {">=": ZERO, "<=": ONE},
}
_SECTIONS = re.compile("NAME|OBJSEN[SC]E?|OBJNAME|ROWS|COLUMNS|RHS|RANGES|BOUNDS|ENDATA")
_NOT_LINEAR = re.compile("[QC]SECTION|QC?MATRIX|QUADOBJ|SOS|SETS|INDICATORS|GENCONS|PWLOBJ")
_FIXED_FIELDS = ((1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61))
_STATED_SENSE = re.compile(r"\*\s*(?:OBJ)?SENSE\s*:?\s*(MAX|MIN)(?:IMI[SZ]E)?\s*", re.IGNORECASE)
_MENTIONS_MAXIMUM = re.compile(r"\*(?! pivotwise:).*\bmaximi[sz](?:e|ed|ation)\b", re.IGNORECASE)

Splitter = Callable[[str, int], list[Word]]


def is_mps(text: str) -> bool:
    if "ROWS" not in (capitals := text.upper()):
        return False
    lines = [line.split() for line in filter(str.strip, capitals.splitlines())]
    starts = [words[0] for words in lines if not words[0].startswith("*")]
    if "ROWS" not in starts:
        return False
    rest = starts[starts.index("ROWS") + 1 :]
    return ["COLUMNS"] in lines or rest[:1] == ["N"] or "ENDATA" in rest


def read_mps(text: str, limits: Limits = ANY_SIZE) -> Problem:
    """Free format first, as in HiGHS. Only names with spaces need the fixed columns."""
    lines = unicodedata.normalize("NFC", text).replace("−", "-").splitlines()
    try:
        return _Reader(lines, limits).read(_free_fields)
    except LimitError:
        raise
    except InputError as free:
        try:
            return _Reader(lines, limits).read(_fixed_fields)
        except InputError as fixed:
            raise max(free, fixed, key=lambda error: error.line or 0) from None


def _free_fields(line: str, number: int) -> list[Word]:
    return [Word(word[0], number, word.start() + 1) for word in re.finditer(r"\S+", line)]


def _fixed_fields(line: str, number: int) -> list[Word]:
    fields, done = [], 0
    for start, end in (*_FIXED_FIELDS, (72, 72)):
        if line[done:start].strip():
            raise InputError("This stands outside the columns of fixed MPS.", number, done + 1)
        field, done = line[start:end].strip(), end
        if field.startswith("$") and start in (14, 39):
            break
        fields += [Word(field, number, start + 1)] if field else []
    return fields


class _Reader:
    def __init__(self, lines: Sequence[str], limits: Limits) -> None:
        self.lines = lines
        self.model = Model(limits)
        self.legend = Legend(lines, self.model)
        self.rows: dict[str, tuple[str, Word, Terms]] = {}
        self.row_count = 0
        self.objective: Word | None = None
        self.rhs: dict[str, Extended] = {}
        self.ranges: dict[str, Extended] = {}
        self.in_integers = False
        self.marked: dict[str, None] = {}  # integers that no bound has mentioned
        self.has_sense = False
        self.last_column: Word | None = None

    def read(self, split: Splitter) -> Problem:
        section = ""
        for number, line in written_lines(self.lines):
            if line.startswith("*"):
                continue
            words = _free_fields(line, number)
            if self._is_comment(words, section):
                continue
            if _is_heading(words, section):
                section = self._open(words, line, section)
            elif section in ("ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS"):
                self._record(section, split(line, number) or words)
            else:
                self._setting(section, words[0])
        if section != "ENDATA":
            message = "The file ends without ENDATA, so it may have been cut off."
            raise InputError(message, len(self.lines) or 1, 1)
        return self._problem()

    def _is_comment(self, words: list[Word], section: str) -> bool:
        """An indented `*` may also start a name, as in `*RHS*`."""
        return words[0].text == "*" or (words[0].text[0] == "*" and section in ("", "NAME", "ROWS"))

    def _open(self, words: list[Word], line: str, before: str) -> str:
        section = words[0].text.upper()
        if _NOT_LINEAR.fullmatch(section):
            raise words[0].error(f"A {section} section makes this more than a linear program.")
        if before == "ENDATA":
            raise words[0].error("The file goes on after ENDATA. Keep one problem to a file.")
        if section == "NAME":
            self.model.title = "" if len(words) < 2 else line[words[1].column - 1 :].strip(" \t_")
        elif section.startswith("OBJ") and len(words) > 1:
            self._setting(section, words[1])
        return section

    def _setting(self, section: str, word: Word) -> None:
        if section == "OBJNAME" and not self.rows:
            self.objective = word
        elif section.startswith("OBJSEN"):
            if word.text.upper()[:3] not in ("MAX", "MIN"):
                raise word.error(f"Expected MAX or MIN, but found {word.quoted}.")
            self.model.sense = "max" if word.text.upper().startswith("MAX") else "min"
            self.has_sense = True
        elif section not in ("", "ENDATA"):
            raise word.error(f"Expected the section ROWS, but found {word.quoted}.")

    def _record(self, section: str, words: list[Word]) -> None:
        for k, word in enumerate(words[2:], 2):
            known = word.text in self.rows or word.text in self.model.columns
            if word.text[0] in "$*" and not known:
                words = words[:k]
                break
        if len(words) < 2:
            raise words[0].error(f"{words[0].quoted} is neither a section nor a whole entry.")
        if section == "ROWS":
            self._row(words)
        elif section == "COLUMNS":
            self._column(words)
        elif section == "BOUNDS":
            self._bound(words)
        else:
            values = self.rhs if section == "RHS" else self.ranges
            for row, value in self._pairs(words[len(words) % 2 :]):
                is_cost = self.rows[row.text][0] == "N"
                read = self.legend.number if is_cost else self.legend.limit
                self._keep_first(values.setdefault(row.text, new := read(value)), new, value)

    def _row(self, words: list[Word]) -> None:
        kind, name = words[0].text.upper(), words[1]
        if kind not in ("N", *_RELATIONS) or len(words) > 2:
            raise words[0].error("Expected a row: N, L, G or E, and then its name.")
        if name.text in self.rows:
            raise name.error(f"There are two rows named {name.quoted}. Rename one.")
        if kind == "N":
            self.objective = self.objective or name
        self.row_count += kind != "N"
        count = self.row_count - self.model.spare_rows
        check_count(count, self.model.limits.constraints, "constraints", name)
        self.rows[name.text] = kind, name, {}

    def _column(self, words: list[Word]) -> None:
        marks = [word.text.upper().strip("'\"") for word in words[1:]]
        if marks[0] == "MARKER" and words[1].text not in self.rows:
            if marks[1:] not in (["INTORG"], ["INTEND"]):
                raise words[-1].error("Expected the marker 'INTORG' or 'INTEND'.")
            self.in_integers = marks[1] == "INTORG"
            return
        name, pairs = self._column_and_pairs(words)
        if self.in_integers:
            self.marked[name.text] = None
        self.model.column(name).integer |= self.in_integers
        for row, value in pairs:
            terms, new = self.rows[row.text][2], self.legend.number(value)
            terms[name.text] = terms.get(name.text) or new
            self._keep_first(terms[name.text], new, value)

    def _column_and_pairs(self, words: list[Word]) -> tuple[Word, list[tuple[Word, Word]]]:
        """An entry that leaves the name blank goes on with the column above it."""
        is_blank = len(words) % 2 == 0 and words[0].text in self.rows and is_numeral(words[1].text)
        if not is_blank:
            self.last_column, words = words[0], words[1:]
        if self.last_column is None:
            raise words[0].error(messages.NO_COLUMN_YET)
        return self.last_column, self._pairs(words)

    def _pairs(self, words: list[Word]) -> list[tuple[Word, Word]]:
        if len(words) % 2:
            raise words[-1].error("Expected pairs of a row's name and a number.")
        for row in words[::2]:
            if row.text not in self.rows:
                raise row.error(f"There is no row {row.quoted} in the section ROWS.")
        return list(zip(words[::2], words[1::2], strict=True))

    def _bound(self, words: list[Word]) -> None:
        kind = words[0].text.upper()
        if kind not in _VALUED and kind not in _UNVALUED:
            kinds = ", ".join([*_VALUED, *_UNVALUED])
            raise words[0].error(f"{words[0].quoted} is not a type of bound: {kinds}.")
        name, value = self._bounded(kind, words)
        column = self.model.bounded_column(name)
        self.marked.pop(name.text, None)
        if kind in _UNVALUED:
            limits = _UNVALUED[kind]
        else:
            limits = {_VALUED[kind]: self.legend.limit(value) if value else INFINITY}
        if any(
            (relation != "<=" and column.lower is not None)
            or (relation != ">=" and column.upper is not None)
            for relation in limits
        ):
            self.model.notes.example("entry-repeated", str(name.line))
            return
        for relation, limit in limits.items():
            column.limit(relation, limit, value or name)
        column.integer |= kind in ("UI", "LI", "BV", "SI")
        column.semi |= kind in ("SC", "SI")

    def _bounded(self, kind: str, words: list[Word]) -> tuple[Word, Word | None]:
        """The column and the value. The name of the set of bounds may be left out."""
        last = words[-1]
        if len(words) == 4:
            return words[2], last
        is_column = last.text in self.model.columns
        if len(words) == 3 and is_numeral(last.text) and not is_column:
            return words[1], last
        if len(words) < 4 and (kind in _UNVALUED or kind == "SC"):
            return last, None
        if len(words) == 3 and words[1].text in self.model.columns:
            return words[1], last
        raise last.error(f"Expected a bound such as “{kind} BND x 4”.")

    def _keep_first(self, kept: Extended, new: Extended, at: Word) -> None:
        if kept != new:
            self.model.notes.example("entry-repeated", str(at.line))

    def _problem(self) -> Problem:
        model, objective = self.model, self.objective or START
        if self.objective and self.rows.get(objective.text, "?")[0] != "N":
            raise objective.error(f"There is no row {objective.quoted} of type N.")
        for name, (kind, at, terms) in self.rows.items():
            label, rhs = self.legend.label(name), self.rhs.get(name, ZERO)
            if name == objective.text:
                model.objective, model.objective_name, model.constant = terms, label, -Fraction(rhs)
            elif kind == "N":
                model.notes.example("row-dropped", name)
            else:
                for relation, limit in self._sides(kind, rhs, self.ranges.get(name), at):
                    model.add_row(terms, relation, limit, label, at)
        for name in self.marked:
            model.columns[name].lower, model.columns[name].upper = ZERO, ONE
            model.notes.add("marked-binary", name)
        if model.constant:
            model.notes.example("objective-rhs", str(model.constant))
        if not self.has_sense:
            self._sense_from_comments()
        return self.legend.problem()

    def _sense_from_comments(self) -> None:
        """PuLP's `*SENSE:Maximize` is the only place where it says so. Prose is just a hint."""
        stated = next(filter(None, map(_STATED_SENSE.fullmatch, self.lines)), None)
        if stated and stated[1].upper() == "MAX":
            self.model.sense = "max"
            self.model.notes.example("sense-from-comment", stated[0].strip())
        elif not stated and any(map(_MENTIONS_MAXIMUM.match, self.lines)):
            self.model.notes.example("sense-comment")

    def _sides(
        self, kind: str, rhs: Extended, span: Extended | None, at: Word
    ) -> list[tuple[Relation, Extended]]:
        if span is None or isinstance(rhs, float):
            return [(_RELATIONS[kind], rhs)]
        if not span:
            return [("=", rhs)]
        downward = kind == "L" or (kind == "E" and span < 0)
        if isinstance(span, float):
            return [("<=" if downward else ">=", rhs)]
        other = checked(rhs - abs(span) if downward else rhs + abs(span), at, self.model.limits)
        return [(">=", min(rhs, other)), ("<=", max(rhs, other))]


def _is_heading(words: list[Word], section: str) -> bool:
    """In free format an entry may start in the first column too, and with a word such as RHS."""
    first = words[0].text.upper()
    if not _SECTIONS.fullmatch(first) and not _NOT_LINEAR.fullmatch(first):
        return False
    if first == "NAME":
        return section in ("", "ENDATA") or section.startswith("OBJ")
    if len(words) == 1:
        return True
    is_entry = any(is_numeral(word.text) for word in words[1:3])
    return not is_entry and (len(words) == 2 or words[1].text[0] in "$*")
