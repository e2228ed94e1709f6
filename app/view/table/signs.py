"""The signs and names under which a book shows a row."""

from app.records import record
from app.typeset.text import MINUS, NEGATIVE, Amount, Piece, Var, formula
from app.view.books.conventions import PHASE_ONE
from app.view.table.amounts import times
from app.view.table.memo import per_step
from app.view.table.sheet import Sheet, SheetRow
from solver.names import Namer

REDUCED_COST = Var("d_j")


@record
class Goal:
    """An objective. `sense` is 1 if it is a maximum, and `direction` if the table maximises."""

    name: Var
    sense: int
    direction: int

    def times(self, sign: int) -> Piece:
        return self.name if sign > 0 else formula(NEGATIVE, self.name)

    @property
    def pursued(self) -> Piece:
        """What the table maximises or minimises: the objective, or its negative."""
        return self.times(self.sense * self.direction)


def goal(sheet: Sheet, row: SheetRow) -> Goal:
    conventions = sheet.conventions
    if row.kind == "objective":
        return Goal(Var(row.name), sheet.sense, conventions.direction(sheet.sense))
    return phase_one_goal(sheet)


@per_step
def phase_one_goal(sheet: Sheet) -> Goal:
    conventions, setup = sheet.conventions, sheet.moment.step.state.setup
    name, sense = PHASE_ONE[conventions.phase_one]
    if name == "z'":
        return Goal(Var(name, ours=True), sense, conventions.direction(sense))
    # A book that sets the objective aside may lend its name to phase 1.
    beside = conventions.carry == "yes" or setup.penalised
    taken = [*setup.ranks, *[sheet.objective_name] * beside]
    fresh = Namer.of(setup.form.problem, taken).fresh(name)
    return Goal(Var(fresh), sense, conventions.direction(sense))


def entry_sign(sheet: Sheet, row: SheetRow) -> int:
    """A row's entries are shown as this times the solver's."""
    conventions = sheet.conventions
    return conventions.cost_sign * _direction(sheet, row) if row.is_goal else conventions.entry_sign


def value_sign(sheet: Sheet, row: SheetRow) -> int:
    """Likewise for its value. A row that is pivoted like the others has one sign throughout."""
    if not row.is_goal:
        return 1
    whole = sheet.conventions.layout in ("condensed", "tableau")
    return entry_sign(sheet, row) if whole else _direction(sheet, row)


def shown(sheet: Sheet, row: SheetRow, column: str | None) -> Amount:
    """The number in this column, or the value."""
    if column is None:
        return times(value_sign(sheet, row), row.value)
    return times(entry_sign(sheet, row), row[column])


def label(sheet: Sheet, row: SheetRow) -> Piece:
    """What the row's value is the value of, unless a column for the objective tells that."""
    if not row.is_goal:
        return Var(row.name, ours=row.kind == "pricing")
    aim = goal(sheet, row)
    return aim.name if _has_minus_one(sheet) else aim.times(aim.sense * value_sign(sheet, row))


def own_column(sheet: Sheet, row: SheetRow) -> tuple[Piece, int]:
    """The heading of an objective's own column, and its row's entry there."""
    aim = goal(sheet, row)
    if _has_minus_one(sheet):
        return aim.name, aim.sense * value_sign(sheet, row)
    return aim.pursued, sheet.conventions.cost_sign


def row_name(sheet: Sheet, row: SheetRow) -> Piece:
    """What a sentence calls a row."""
    conventions = sheet.conventions
    if not (row.is_goal and conventions.lists_costs):
        return label(sheet, row)
    if conventions.layout == "revised":
        return REDUCED_COST
    first, second = (Var("C_j"), Var("Z_j"))[:: -conventions.cost_sign]
    return formula(first, MINUS, second)


def _direction(sheet: Sheet, row: SheetRow) -> int:
    conventions = sheet.conventions
    sense = sheet.sense if row.kind == "objective" else PHASE_ONE[conventions.phase_one][1]
    return conventions.direction(sense)


def _has_minus_one(sheet: Sheet) -> bool:
    conventions = sheet.conventions
    has_column = conventions.layout == "tableau" and conventions.z_column != "none"
    return has_column and conventions.minimum == "minus-one"
