"""The numbers of a moment, for a layout to set. Rows keep the solver's signs until shown."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import Literal

from app.typeset.text import Amount, Role
from app.view.books.conventions import Conventions
from app.view.books.naming import column_order
from app.view.table.grid import LineKind
from app.view.table.memo import Kept, step_property
from app.view.table.moment import Moment
from app.view.table.penalty import penalty_row
from app.view.table.window import Window
from solver import Dictionary
from solver.decision import Decision, WithM
from solver.problem import ONE, ZERO
from solver.ratios import RatioTest
from solver.row import Row

# Row numbers; the basic variables' count from 1. W is REPAIR while z' is on show too.
OBJECTIVE, PRICING, REPAIR = 0, -1, -3

# Beside the rows: the bare ratios; the row operations until the ratio test needs the room; or both.
Margin = Literal["ratios", "shared", "both"]


@dataclass(frozen=True, eq=False)
class SheetRow:
    """Reads `name = value - sum of entry * column`. `m` holds the row's multiples of M."""

    kind: LineKind
    number: int
    name: str
    row: Row
    places: dict[str, int]
    m: Row | None = None
    m_number: int | None = None
    unpriced: Mapping[str, Amount] = field(default_factory=dict)  # its entries in basic columns

    @cached_property
    def basic(self) -> str | None:
        return self.name if self.kind == "basic" else None

    @property
    def is_goal(self) -> bool:
        """Whether it is an objective's. W is a sum of ordinary rows, and is written like one."""
        return self.kind == "objective" or (self.kind == "pricing" and self.name != "W")

    @property
    def value(self) -> Amount:
        return self.at(0)

    def __getitem__(self, column: str) -> Amount:
        """A basic variable's column is a unit column, once it has been priced out."""
        if (j := self.places.get(column)) is not None:
            return self.at(j)
        return self.unpriced.get(column, ONE if column == self.basic else ZERO)

    def at(self, j: int) -> Amount:
        if self.m is None or j >= len(self.m):
            return self.row[j]
        if self.m_number:
            return self.row[j] + self.m_number * self.m[j]
        return WithM(self.m[j], self.row[j])


@dataclass(frozen=True)
class Sheet:
    moment: Moment
    window: Window | None = None
    margin: Margin = "ratios"

    @cached_property
    def kept(self) -> Kept:
        """Shared with the step's other beats. A subclass has other numbers, and keeps its own."""
        own: Kept = {}
        return (
            self.moment.kept.setdefault((Sheet, self.window), own) if type(self) is Sheet else own
        )

    @property
    def conventions(self) -> Conventions:
        return self.moment.conventions

    @property
    def dictionary(self) -> Dictionary:
        return self.moment.dictionary

    @property
    def sense(self) -> int:
        """Row 0 is this times the objective."""
        return self.moment.trace.form.sign

    @property
    def tests(self) -> dict[str, RatioTest]:
        return self.moment.tests

    @property
    def tested(self) -> Literal["rows", "columns"] | None:
        """Where the ratio test goes."""
        return "columns" if self.moment.step.stage.dual else "rows"

    @step_property
    def order(self) -> dict[str, int]:
        """The order of a full tableau's columns."""
        return column_order(self.moment.step.state.setup, self.conventions.order)

    @step_property
    def columns(self) -> tuple[str, ...]:
        """The nonbasic variables on show."""
        names = self.dictionary.nonbasic
        if self.window:
            return tuple(names[j] for j in self.window.columns)
        moves = self.conventions.pivot_row == "top"
        return tuple(sorted(names, key=self.order.__getitem__)) if moves else names

    @step_property
    def headed(self) -> tuple[str, ...]:
        """The variables that have a column in this layout, from the left."""
        if not self.conventions.is_full:
            return self.columns
        names = [*self.columns, *(row.name for row in self.rows)]
        return tuple(sorted(names, key=self.order.__getitem__))

    @step_property
    def rows(self) -> tuple[SheetRow, ...]:
        if self.window:
            return tuple(self.row(i + 1) for i in self.window.rows)
        rows = [self.row(i + 1) for i in range(len(self.dictionary.basic))]
        if self.conventions.pivot_row == "top":
            earlier = self.moment.trace.steps[: self.moment.index]
            entered = {step.entering: k for k, step in enumerate(earlier)}
            rows.sort(key=lambda row: -entered.get(row.name, -1))
        return tuple(rows)

    def row(self, number: int) -> SheetRow:
        d, m_number = self.dictionary, self.moment.m_number
        m = None if self.m_values is None else Row.of([self.m_values[number]])
        if number != OBJECTIVE:
            name = d.basic[number - 1]
            return SheetRow("basic", number, name, d[number], self.places, m, m_number)
        m = self.m_costs or m
        return SheetRow("objective", number, self.objective_name, d[0], self.places, m, m_number)

    @step_property
    def objective(self) -> SheetRow:
        row = self.row(OBJECTIVE)
        return self._unpriced(row) if self.moment.frame in ("unpriced", "restored") else row

    @step_property
    def phase_row(self) -> SheetRow | None:
        """z', which is minus the sum of the artificials."""
        if not (self._has_phase_row or self.decision_pricing_by("z'")):
            return None
        total = penalty_row(self.moment.step.state, self.dictionary)
        row = SheetRow("pricing", PRICING, "z'", total, self.places)
        return self._unpriced(row) if self.moment.frame == "unpriced" else row

    @step_property
    def sum_row(self) -> SheetRow | None:
        """W, the sum of the negative rows."""
        if (decision := self.decision_pricing_by("W")) is None:
            return None
        number = REPAIR if self.phase_row else PRICING
        return SheetRow(
            "pricing", number, "W", self.dictionary.sum_of(decision.summed), self.places
        )

    @property
    def pricing(self) -> SheetRow | None:
        """Phase 1's own objective row, where it has one."""
        return self.sum_row or self.phase_row

    @property
    def shows_objective(self) -> bool:
        if self.conventions.lists_costs:
            return self.phase_row is None
        return self.conventions.carry == "yes" or not self._has_phase_row

    @step_property
    def objectives(self) -> tuple[SheetRow, ...]:
        """The rows on show that belong to no basic variable, from the top."""
        rows = (self.sum_row, self.phase_row, self.objective if self.shows_objective else None)
        on_top = self.conventions.objective_row == "top" and not self.conventions.lists_costs
        return tuple(filter(None, rows if on_top else reversed(rows)))

    @property
    def all_rows(self) -> tuple[SheetRow, ...]:
        if self.conventions.objective_row == "top":
            return (*self.objectives, *self.rows)
        return (*self.rows, *self.objectives)

    @step_property
    def pricing_column(self) -> dict[str, Fraction] | None:
        """The dual phase 1's W', by basic variable."""
        decision = self.decision_pricing_by("W'")
        return self.dictionary.direction(decision.summed) if decision else None

    def decision_pricing_by(self, *names: str) -> Decision | None:
        if self.moment.frame in ("end", "restored"):
            return None
        decision = self.moment.step.decision
        both = (decision, decision.unsettled)
        return next((each for each in both if each and each.stage.pricing in names), None)

    @property
    def objective_name(self) -> str:
        return self.moment.objective_name

    @step_property
    def m_costs(self) -> Row | None:
        state = self.moment.step.state
        return penalty_row(state, self.dictionary) if state.setup.penalised else None

    @step_property
    def m_values(self) -> Sequence[Fraction] | None:
        bound = self.moment.step.state.setup.bound
        return None if bound is None else self.dictionary.growth(bound)

    @step_property
    def places(self) -> dict[str, int]:
        return {name: j for j, name in enumerate(self.dictionary.nonbasic, 1)}

    @property
    def numbered(self) -> tuple[str, ...]:
        """The rows in the order of their numbers, which they keep if another row is dropped."""
        return self.moment.step.state.whole.basic

    def role(self, row: str | None, column: str | None) -> Role | None:
        return self.moment.role(row, column)

    @step_property
    def flags(self) -> dict[str, str]:
        """What sets a variable's row or column apart."""
        state = self.moment.step.state
        by_rows = ("W", "z'") if self.conventions.marks_sum else ("W",)
        summed = (self.decision_pricing_by(*names) for names in (by_rows, ("W'",)))
        return {
            **{name: "summed" for each in summed if each for name in each.summed},
            **dict.fromkeys(state.gone.intersection(state.setup.artificials), "spent"),
            **dict.fromkeys(state.locked.difference(state.setup.artificials), "locked"),
            **dict.fromkeys(state.redundant, "redundant"),
        }

    @property
    def _has_phase_row(self) -> bool:
        """Without the frames, a carried objective leaves z' to the steps that price by it."""
        conventions = self.conventions
        return (conventions.worked or conventions.carry == "no") and self.moment.in_phase_one

    def _unpriced(self, row: SheetRow) -> SheetRow:
        """The row as its objective is written, in basic variables and all."""
        d, setup = self.dictionary, self.moment.step.state.setup
        ones = {x: Fraction(x in setup.artificials) for x in (*d.nonbasic, *d.basic)}
        constant, *entries = setup.form.objective
        costs = dict(zip(setup.form.columns, entries, strict=True))
        if row.kind == "pricing":
            constant, costs = ZERO, ones
        m = ones if row.m is not None else dict.fromkeys(ones, ZERO)
        return replace(
            row,
            row=Row.of([constant, *(costs.get(x, ZERO) for x in d.nonbasic)]),
            m=row.m and Row.of([ZERO, *(m[x] for x in d.nonbasic)]),
            unpriced={x: self.moment.shown(WithM(m[x], costs.get(x, ZERO))) for x in d.basic},
        )
