"""The names and fractions that LP and MPS files cannot hold, kept in comments.

Other solvers see a safe name and a decimal as close as a double can be. Comments such as
`pivotwise: number 3.3333333333333333e-1 is "1/3"` let our readers restore what was meant, and
`pivotwise: added row _UP1` marks what `portable` added.
"""

import json
import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from decimal import Context, Decimal
from fractions import Fraction

from solver.formats import messages
from solver.formats.model import INFINITY, START, Extended, Model, Word, check_count
from solver.formats.numerals import checked, decimal, is_infinite, rational
from solver.formats.portable import CONSTANT, FILLER, portable, restore
from solver.problem import Problem

HUGE = 10**20  # as a bound or a right-hand side, HiGHS takes this for infinity
_ENTRY = re.compile(r'[\\*] pivotwise: (title|variable|row|number) (\S++) is ("(?:[^"\\]|\\.)*+")')
_ADDED = re.compile(r"[\\*] pivotwise: added (variable|row) (_ONE|_NONE|_(?:LO|UP)[0-9]{1,9})")
_FRACTION = re.compile(r"-?[0-9]{1,300}(?:/[1-9][0-9]{0,299})?")
_UNNAMED = re.compile(r"_C[0-9]+|_OBJ")
_SAFE = re.compile(r"[A-Za-z][A-Za-z0-9_.]{0,63}")
# Words of either format, and beginnings that some readers take for part of a number.
_RESERVED = re.compile(
    r"(?:inf|nan|e[0-9e]).*|e|m(?:ax|in)(?:imi[sz]e|imum)?|s\.?t\.?|subject|such|bounds?|free|end"
    r"|bin(?:ary|aries)?|gen(?:erals?)?|int(?:egers?)?|semis?|sos[12]?|lazy|user"
    r"|name|obj(?:sense|name)|rows|columns|rhs|ranges|bnd|marker|endata"
    r"|[qc]section|qc?matrix|quadobj|sets|indicators|gencons|(?:delayedrow|modelcut|usercut)s",
    re.IGNORECASE,
)


class Legend:
    """Reads the numbers and names of one file."""

    def __init__(self, lines: Iterable[str], model: Model) -> None:
        self._model = model
        self._meant: dict[str, dict[str, str]] = defaultdict(dict)
        self._added: dict[str, set[str]] = {"variable": set(), "row": set()}
        for line in filter(None, map(str.strip, lines)):
            if added := _ADDED.fullmatch(line):
                self._added[added[1]].add(added[2])
            elif entry := _ENTRY.fullmatch(line):
                with suppress(ValueError):
                    self._meant[entry[1]][entry[2]] = json.loads(entry[3]).encode().decode()
        model.spare_columns = int(CONSTANT in self._added["variable"])
        model.spare_rows = min(len(self._added["row"]), 2 * (model.limits.variables or 0))

    def label(self, name: str) -> str:
        return self._meant["row"].get(name, "" if _UNNAMED.fullmatch(name) else name)

    def number(self, word: Word) -> Fraction:
        meant = self._exact(word)
        return rational(word, self._model.limits) if meant is None else meant

    def limit(self, word: Word) -> Extended:
        """A bound or a right-hand side, which may be infinite."""
        if not is_infinite(word.text):
            value = self.number(word)
            if abs(value) < HUGE or self._exact(word) is not None:
                return value
            self._model.notes.example("huge-is-infinite", word.text)
        return -INFINITY if word.text.startswith("-") else INFINITY

    def problem(self) -> Problem:
        self._model.title = next(iter(self._meant["title"].values()), self._model.title)
        restore(self._model, self._added["variable"], self._added["row"])
        check_count(len(self._model.columns), self._model.limits.variables, "variables", START)
        check_count(len(self._model.rows), self._model.limits.constraints, "constraints", START)
        return self._model.problem(self._meant["variable"])

    def _exact(self, word: Word) -> Fraction | None:
        size = word.text.removeprefix("-")
        meant = self._meant["number"].get(size)
        if meant is None:
            return None
        with suppress(ValueError):
            if _FRACTION.fullmatch(meant) and math.isclose(
                Fraction(meant), float(size), rel_tol=1e-15
            ):
                value = checked(Fraction(meant), word, self._model.limits)
                return value if size == word.text else -value
        decimal(word, self._model.limits)
        raise word.error(f"A “pivotwise” comment gives {word.quoted} another value. Remove it.")


class Spelling:
    """Writes the numbers and names of one file, which holds `problem`. Ask for `comments` last."""

    def __init__(self, problem: Problem, *, needs_a_row: bool) -> None:
        self.problem = portable(problem, needs_a_row=needs_a_row)
        self._added_variables = self.problem.names[len(problem.variables) :]
        self._added_rows = [
            row.label for row in self.problem.constraints[len(problem.constraints) :]
        ]
        self._meant: dict[tuple[str, str], str] = {}
        self._used: set[tuple[str, str]] = set()
        self._has_start = bool(problem.basis or any(row.slack for row in problem.constraints))
        self._names_artificials = any(row.artificial for row in problem.constraints)
        self.title = re.sub(r"[^A-Za-z0-9.]+", "_", problem.title)[:64] or "_"
        if problem.title:
            self._meant["title", self.title] = problem.title
        self.variables = [
            self._name("variable", name, f"_X{j}") for j, name in enumerate(problem.names, 1)
        ]
        self.objective = self._name("row", problem.objective_name, "_OBJ")
        self.rows = [
            self._name("row", row.label, f"_C{i}") for i, row in enumerate(problem.constraints, 1)
        ]
        self.variables += self._added_variables
        self.rows += self._added_rows

    def number(self, value: Fraction) -> str:
        return "-" * (value < 0) + self._size(abs(value))

    def comments(self) -> Iterator[str]:
        yield "Written by Pivotwise."
        if self._has_start:
            yield "This format holds no starting basis and no names for slacks."
        if self._names_artificials:
            yield "This format holds no names for artificials."
        if self._added_variables:
            yield messages.CONSTANT_AS_COLUMN.format(name=CONSTANT)
        if FILLER in self._added_rows:
            yield messages.FILLER_ROW.format(name=FILLER)
        elif self._added_rows:
            yield messages.BOUNDS_AS_ROWS
        yield from (f"pivotwise: added variable {name}" for name in self._added_variables)
        yield from (f"pivotwise: added row {name}" for name in self._added_rows)
        for (kind, spelt), meant in self._meant.items():
            yield f"pivotwise: {kind} {spelt} is {json.dumps(meant)}"

    def _name(self, kind: str, name: str, stand_in: str) -> str:
        is_safe = _SAFE.fullmatch(name) and not _RESERVED.fullmatch(name)
        if is_safe and (kind, name) not in self._used:
            self._used.add((kind, name))
            return name
        if name:
            stand_in += "_" + re.sub(r"[^A-Za-z0-9]+", "_", name)[:32]
            self._meant[kind, stand_in] = name
        return stand_in

    def _size(self, size: Fraction) -> str:
        digits = 17
        while True:
            near = Context(prec=digits).divide(Decimal(size.numerator), Decimal(size.denominator))
            if size < HUGE and near.adjusted() > -10 and Fraction(near) == size and digits == 17:
                return f"{near:f}"
            # Two fractions may round alike, and then the second needs more digits.
            spelt = f"{near:.{digits - 1}e}"
            if self._meant.setdefault(("number", spelt), str(size)) == str(size):
                return spelt
            digits *= 2
