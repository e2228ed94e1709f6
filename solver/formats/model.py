"""What every file format states: sparse rows and columns, gathered within the limits."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import compress
from typing import NamedTuple

from solver.errors import InputError, LimitError
from solver.limits import Limits
from solver.problem import ZERO, Constraint, Problem, Relation, Sense, Variable, ranked
from solver.reader.common.notes import Notebook, shorten

# A float here is always plus or minus infinity.
Extended = Fraction | float
INFINITY = float("inf")
Terms = dict[str, Fraction]


class Word(NamedTuple):
    """A token, field or cell, with its place."""

    text: str
    line: int
    column: int

    @property
    def quoted(self) -> str:
        return f"“{shorten(self.text)}”"

    def error(self, message: str) -> InputError:
        return InputError(message, self.line, self.column)

    def past_limit(self, message: str) -> LimitError:
        return LimitError(message, self.line, self.column)


START = Word("", 1, 1)


@dataclass
class Column:
    """A bound of `None` has not been written."""

    lower: Extended | None = None
    upper: Extended | None = None
    integer: bool = False
    semi: bool = False  # either 0 or within its bounds

    def limit(self, relation: Relation, value: Extended, at: Word) -> None:
        check_reachable(relation, value, at)
        if relation != "<=":
            self.lower = value
        if relation != ">=":
            self.upper = value


@dataclass
class Model:
    limits: Limits
    notes: Notebook = field(default_factory=Notebook)
    sense: Sense = "min"
    title: str = ""
    objective_name: str = ""
    objective: Terms = field(default_factory=dict)
    constant: Fraction = ZERO
    columns: dict[str, Column] = field(default_factory=dict)
    rows: list[tuple[Terms, Constraint]] = field(default_factory=list)
    spare_columns: int = 0  # room past the limits, for what will be taken out again
    spare_rows: int = 0

    def column(self, name: Word) -> Column:
        if name.text not in self.columns:
            count = len(self.columns) + 1 - self.spare_columns
            check_count(count, self.limits.variables, "variables", name)
            self.columns[name.text] = Column()
        return self.columns[name.text]

    def bounded_column(self, name: Word) -> Column:
        """The column that a bound is about. One that is new by then may be a slip."""
        if name.text not in self.columns:
            self.notes.add("sign-only", name.text)
        return self.column(name)

    def add_row(
        self, terms: Terms, relation: Relation, rhs: Extended, label: str, at: Word
    ) -> None:
        check_reachable(relation, rhs, at)
        if isinstance(rhs, float):
            self.notes.example("row-dropped", label or at.text)
            return
        check_count(
            len(self.rows) + 1 - self.spare_rows, self.limits.constraints, "constraints", at
        )
        self.rows.append((terms, Constraint((), relation, rhs, label)))

    def problem(self, names: Mapping[str, str]) -> Problem:
        """`names` holds the true name of each column that goes by another in the file."""
        if not self.columns:
            raise START.error("The problem has no variables.")
        keys = {names.get(key, key): key for key in self.columns}
        if len(keys) < len(self.columns) or "" in keys:
            raise START.error("The “pivotwise” comments do not give each variable its own name.")
        order = {name: keys[name] for name in ranked(keys)}
        variables = tuple(self._variable(name, self.columns[key]) for name, key in order.items())

        def dense(terms: Terms) -> tuple[Fraction, ...]:
            return tuple(terms.get(key, ZERO) for key in order.values())

        return Problem(
            self.sense,
            variables,
            dense(self.objective),
            tuple(replace(row, coefficients=dense(terms)) for terms, row in self.rows),
            self.constant,
            self.objective_name,
            self.title,
            notes=self.notes.notes(),
        )

    def _variable(self, name: str, column: Column) -> Variable:
        lower = ZERO if column.lower is None else column.lower
        upper = INFINITY if column.upper is None else column.upper
        if column.semi:
            self.notes.add("semi-relaxed", name)
            lower, upper = min(lower, ZERO), max(upper, ZERO)
        elif column.lower is None:
            self.notes.add("assumed-non-negative", name)
            if upper < 0:
                self.notes.add("negative-upper", name)
        if column.integer:
            self.notes.add("integer-relaxed", name)
        return Variable(name, finite(lower), finite(upper), column.integer)


def finite(value: Extended) -> Fraction | None:
    return None if isinstance(value, float) else value


def check_count(count: int, limit: int | None, what: str, at: Word) -> None:
    if limit is not None and count > limit:
        raise at.past_limit(f"The problem is past the limit of {limit} {what}.")


def check_reachable(relation: Relation, value: Extended, at: Word) -> None:
    if isinstance(value, float) and relation != ("<=" if value > 0 else ">="):
        sign = "-" if value < 0 else ""
        raise at.error(f"No value is {relation} {sign}infinity. Check this limit and its sign.")


def written_lines(lines: Sequence[str]) -> Iterator[tuple[int, str]]:
    """Those that are not blank, with their numbers.

    >>> list(written_lines(["", "a", " "]))
    [(2, 'a')]
    """
    return compress(enumerate(lines, 1), map(str.strip, lines))
