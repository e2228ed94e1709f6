"""The table of Khan et al., which has a column for each nonbasic variable only."""

from collections.abc import Iterable

from app.view.table.cells import Cells
from app.view.table.grid import Cell, Grid
from app.view.table.sheet import Sheet, SheetRow


def condensed_table(sheet: Sheet) -> tuple[Grid, ...]:
    cells, columns, on_left = Cells(sheet), sheet.columns, sheet.conventions.values == "left"

    def arranged(label: Cell, value: Cell, entries: Iterable[Cell]) -> list[Cell]:
        return [label, value, *entries] if on_left else [label, *entries, value]

    def head() -> list[Cell]:
        return arranged(Cell(), Cell(cells.word("value"), "value"), map(cells.heading, columns))

    def line(row: SheetRow) -> list[Cell]:
        return arranged(cells.label(row), cells.value(row), [cells.number(row, x) for x in columns])

    tests = cells.column_tests(1 + on_left, columns, 1 - on_left)
    return (Grid((*cells.lines(head, sheet.all_rows, line), *tests)),)
