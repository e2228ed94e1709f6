"""The row operations that make a table from the one before it."""

from dataclasses import replace
from fractions import Fraction

from app.records import record
from app.typeset.text import (
    CLOSE,
    DIVIDED,
    MINUS,
    OPEN,
    PLUS,
    TIMES,
    Amount,
    Math,
    Op,
    Piece,
    Text,
    Var,
    amount,
    bracketed,
    formula,
    name_parts,
)
from app.view.table.amounts import is_negative, times
from app.view.table.memo import per_step
from app.view.table.sheet import Sheet, SheetRow
from app.view.table.signs import shown
from app.words import say
from solver.decision import WithM
from solver.problem import ONE


@record
class Operation:
    """The new row is the old one over `divisor`, plus these multiples of other rows, by name."""

    row: SheetRow
    old: SheetRow
    divisor: Fraction = ONE
    multiples: tuple[tuple[Amount, str], ...] = ()
    pivoting: bool = True  # and not pricing out

    @property
    def is_pivot_row(self) -> bool:
        return self.row.basic != self.old.basic


def table_before(sheet: Sheet) -> Sheet | None:
    """The table that this one is made from by row operations, if there is one."""
    moment = sheet.moment
    frames = moment.frames_before
    if moment.frame in ("unpriced", "restored"):
        return None
    if frames and moment.frame != "end":
        return None if frames[-1] == "end" else Sheet(moment.at_frame(frames[-1]))
    if not moment.index:
        return None
    return Sheet(replace(moment, index=moment.index - 1, position=-1, frame=""))


@per_step
def operations(sheet: Sheet) -> dict[int, Operation]:
    """By row number. W and Cj - Zj are worked out afresh, and a new row is made from no old one."""
    before = table_before(sheet)
    if before is None:
        return {}
    olds = {row.kind: row for row in before.objectives if row.is_goal}
    pivoted = () if sheet.conventions.lists_costs else sheet.objectives
    goals = [(row, olds[row.kind]) for row in pivoted if row.is_goal and row.kind in olds]
    if before.moment.frame:
        priced = (_priced_out(before, row, old) for row, old in goals)
        return {each.row.number: each for each in priced if each.multiples}
    pivot, d = before.moment.step.decision.pivot, before.dictionary
    assert pivot is not None
    entering, leaving = pivot
    numbers = {entering if x == leaving else x: i for i, x in enumerate(d.basic, 1)}
    pairs = [(row, before.row(numbers[row.name])) for row in sheet.rows if row.name in numbers]

    def made(row: SheetRow, old: SheetRow) -> Operation:
        if row.basic == entering:
            return Operation(row, old, d.entry(leaving, entering))
        factor = times(-sheet.conventions.entry_sign, shown(before, old, entering))
        return Operation(row, old, multiples=((factor, entering),) if amount(factor) else ())

    return {row.number: made(row, old) for row, old in (*goals, *pairs)}


def _priced_out(before: Sheet, row: SheetRow, old: SheetRow) -> Operation:
    entries = ((shown(before, old, x), x) for x in before.dictionary.basic)
    multiples = tuple((times(-1, entry), x) for entry, x in entries if amount(entry))
    return Operation(row, old, multiples=multiples, pivoting=False)


@per_step
def row_style(sheet: Sheet) -> str:
    """R₂ is no name for a row where a variable is called that, or where rows move."""
    conventions = sheet.conventions
    if conventions.rows != "R":
        return conventions.rows
    ranks = sheet.moment.step.state.setup.ranks
    clashes = any(x[0] == "R" and name_parts(x).stem == "R" for x in ranks)
    if clashes or conventions.pivot_row == "top" or sheet.window:
        return "numbered" if conventions.is_full else "named"
    return "R"


def row_number(sheet: Sheet, row: SheetRow) -> int | None:
    """As a book counts: a constraint keeps its number, and the objective is 0, or comes last."""
    basic = sheet.numbered
    if row.basic in basic:
        return basic.index(row.name) + 1
    goals = [each.kind for each in sheet.objectives if each.is_goal]
    if not row.is_goal:
        return None
    if sheet.conventions.objective_row == "bottom":
        return len(basic) + 1 + goals.index(row.kind)
    return 0 if row.kind == goals[-1] else None


def written(sheet: Sheet, operation: Operation) -> Text:
    """As it stands beside its row. A prime marks the pivot row once it has been divided."""
    if not (operation.is_pivot_row or operation.multiples):
        return say("operation.same")
    if sheet.conventions.layout == "equations":
        if operation.is_pivot_row:
            return say("operation.solved", leaving=Var(operation.old.name))
        return say("operation.substituted", entering=Var(operation.multiples[0][1]))
    style, d = row_style(sheet), sheet.dictionary
    pieces = [_reference(style, row_number(sheet, operation.row), say("operation.old"))]
    if operation.is_pivot_row:
        pieces += [DIVIDED, bracketed(operation.divisor)]
    for factor, name in operation.multiples:
        number = row_number(sheet, sheet.row(d.basic.index(name) + 1))
        other = _reference(style, number, say("operation.row", name=Var(name)), operation.pivoting)
        pieces += _multiple(factor, other, close=style == "R")
    return (Math(tuple(pieces)),)


def _reference(style: str, number: int | None, words: Text, new: bool = False) -> Piece:
    if style == "named" or number is None:
        return Math(words)
    if style == "R":
        return Var(f"R{number}" + "'" * new)
    return formula(OPEN, Fraction(number), CLOSE, *[Op("′", spaced=False)] * new)


def _multiple(factor: Amount, row: Piece, close: bool) -> Text:
    sign, size = (MINUS, times(-1, factor)) if is_negative(factor) else (PLUS, factor)
    if amount(size) == 1:
        return sign, row
    has_m = isinstance(size, WithM) and bool(size.m)
    two_terms = isinstance(size, WithM) and all(size)
    number = formula(OPEN, amount(size), CLOSE) if two_terms else amount(size)
    return (sign, number, row) if close and not has_m else (sign, number, TIMES, row)
