"""Dictionaries written as equations."""

from app.typeset.text import Op, Var, term
from app.view.table.cells import Cells
from app.view.table.grid import Cell, Grid
from app.view.table.sheet import Sheet, SheetRow
from app.view.table.signs import shown


def equations(sheet: Sheet) -> tuple[Grid, ...]:
    cells, columns = Cells(sheet), sheet.columns

    def head() -> list[Cell]:
        return [Cell(), Cell(), Cell(), *map(cells.heading, columns)]

    def equation(row: SheetRow) -> list[Cell]:
        equals = cells.filler(row, (Op("=", spaced=False),))
        terms = (cells.entry(row, x, term(shown(sheet, row, x), Var(x)), "term") for x in columns)
        return [cells.label(row), equals, cells.value(row), *terms]

    lines = (*cells.lines(head, sheet.all_rows, equation), *cells.column_tests(3, columns))
    return (Grid(lines, "equations"),)
