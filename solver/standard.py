"""Standard form, `max cx, Ax <= b, x >= 0`, and the way back to the user's variables."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from solver.dictionary import Dictionary
from solver.names import Namer
from solver.problem import ZERO, Point, Problem, Variable
from solver.row import Row


@dataclass(frozen=True)
class Substitution:
    """A user's variable is `shift` plus the signed sum of its parts, each non-negative."""

    variable: Variable
    shift: Fraction
    parts: tuple[tuple[str, int], ...]


@dataclass(frozen=True)
class StandardRow:
    """`row` holds b, then the coefficients. It is `sign` times a constraint, or an upper bound."""

    slack: str
    row: Row
    constraint: int | None  # index into the problem's constraints; None for a bound
    sign: int = 1
    equality: bool = False
    bounded: str = ""  # the user's variable, if this row is its upper bound


@dataclass(frozen=True)
class StandardForm:
    problem: Problem
    substitutions: tuple[Substitution, ...]
    objective: Row  # row 0 of the first dictionary
    rows: tuple[StandardRow, ...]

    @property
    def sign(self) -> int:
        """Row 0 is this times the user's objective."""
        return 1 if self.problem.sense == "max" else -1

    @cached_property
    def columns(self) -> tuple[str, ...]:
        return tuple(name for each in self.substitutions for name, _ in each.parts)

    @cached_property
    def dictionary(self) -> Dictionary:
        """The dictionary in which every slack is basic."""
        slacks = tuple(row.slack for row in self.rows)
        return Dictionary(slacks, self.columns, (self.objective, *(row.row for row in self.rows)))

    @cached_property
    def column_norms(self) -> dict[str, Fraction]:
        """The squared length of each column of A."""
        return {
            name: sum((row.row[j] ** 2 for row in self.rows if row.row.numerators[j]), ZERO)
            for j, name in enumerate(self.columns, 1)
        }

    @cached_property
    def row_norms(self) -> dict[str, Fraction]:
        """The squared length of each row of A, by its slack."""
        return {
            name: Fraction(sum(n * n for n in row.numerators[1:]), row.denominator**2)
            for name, row in self.dictionary.named_rows()
        }

    def direction(self, changes: Point) -> dict[str, Fraction]:
        """A change in the standard variables, in the user's. Absent ones do not change."""
        return {each.variable.name: _moved(each, ZERO, changes) for each in self.substitutions}

    def point(self, values: Point) -> dict[str, Fraction]:
        return {each.variable.name: _moved(each, each.shift, values) for each in self.substitutions}


def standard_form(
    problem: Problem, slack: str = "w", split_equalities: bool = False
) -> StandardForm:
    """Typed rows keep their order and their numbers; upper bounds follow them."""
    namer = Namer.of(problem)
    substitutions = tuple(_substitution(variable, namer) for variable in problem.variables)
    rows: list[StandardRow] = []
    for i, constraint in enumerate(problem.constraints):
        row = _substituted(constraint.rhs, constraint.coefficients, substitutions)
        if constraint.relation == "=" and split_equalities:
            rows.append(StandardRow(namer.fresh(f"{slack}{i + 1}a"), row, i))
            rows.append(StandardRow(namer.fresh(f"{slack}{i + 1}b"), -row, i, sign=-1))
            continue
        name = constraint.slack or namer.fresh(f"{slack}{i + 1}")
        if constraint.relation == ">=":
            rows.append(StandardRow(name, -row, i, sign=-1))
        else:
            rows.append(StandardRow(name, row, i, equality=constraint.relation == "="))
    for number, (name, row) in enumerate(_bounds(substitutions), len(problem.constraints) + 1):
        rows.append(StandardRow(namer.fresh(f"{slack}{number}"), row, None, bounded=name))
    objective = _substituted(-problem.constant, problem.objective, substitutions)
    objective = -objective if problem.sense == "max" else objective
    return StandardForm(problem, substitutions, objective, tuple(rows))


def _substitution(x: Variable, namer: Namer) -> Substitution:
    if x.lower == 0:
        return Substitution(x, ZERO, ((x.name, 1),))
    if x.lower is not None:
        return Substitution(x, x.lower, ((namer.fresh(f"{x.name}'"), 1),))
    if x.upper is not None:
        return Substitution(x, x.upper, ((namer.fresh(f"{x.name}'"), -1),))
    return Substitution(x, ZERO, ((namer.fresh(f"{x.name}+"), 1), (namer.fresh(f"{x.name}-"), -1)))


def _substituted(
    rhs: Fraction, coefficients: Sequence[Fraction], substitutions: Sequence[Substitution]
) -> Row:
    terms = list(zip(coefficients, substitutions, strict=True))
    shifted = rhs - sum(a * each.shift for a, each in terms if each.shift)
    return Row.of([shifted, *(a if s > 0 else -a for a, each in terms for _, s in each.parts)])


def _bounds(substitutions: Sequence[Substitution]) -> Iterator[tuple[str, Row]]:
    for each in substitutions:
        x = each.variable
        if x.lower is not None and x.upper is not None:
            unit = (int(other is each) for other in substitutions for _ in other.parts)
            yield x.name, Row.of([x.upper - x.lower, *unit])


def _moved(substitution: Substitution, start: Fraction, changes: Point) -> Fraction:
    for name, sign in substitution.parts:
        if change := changes.get(name):
            start = start + change if sign > 0 else start - change
    return start
