"""Full tableaux, which have a column for every variable."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from app.typeset.text import Piece, Text, Var, amount
from app.view.layouts.costs import Costs
from app.view.table.cells import Cells
from app.view.table.grid import Cell, Grid, Line
from app.view.table.operations import row_number, row_style
from app.view.table.sheet import Sheet, SheetRow
from app.view.table.signs import own_column, row_name
from app.words import say


def full_tableau(sheet: Sheet) -> tuple[Grid, ...]:
    frame = _Columns(Cells(sheet))
    return (Grid((*frame.lines(sheet.all_rows), *frame.tests()), "tableau"),)


def cj_tableau(sheet: Sheet) -> tuple[Grid, ...]:
    """Costs along the top and down the side, and the rows Zj and Cj - Zj beneath."""
    cells, costs = Cells(sheet), Costs(sheet)
    frame = _Columns(cells, costs)

    def summary(label: Piece, entries: Iterable[Cell], value: Cell) -> list[Cell]:
        return frame.arranged(Cell((label,), "label"), entries, value)

    def plain(texts: Iterable[Text]) -> Iterable[Cell]:
        pairs = zip(texts, sheet.headed, strict=True)
        return (Cell(text, "entry", sheet.role(None, x)) for text, x in pairs)

    cj = plain((amount(costs[x]),) for x in sheet.headed)
    zj = plain((amount(costs.zj(x)),) for x in sheet.headed)
    net = (cells.number(costs.row, x) for x in sheet.headed)
    head, *rows = frame.lines([*sheet.rows, *filter(None, [sheet.sum_row])])
    lines = [
        cells.aside("costs", summary(Var("C_j"), cj, Cell(kind="value"))),
        head,
        *rows[: len(sheet.rows)],
        cells.aside("costs", summary(Var("Z_j"), zj, cells.value(costs.row))),
        cells.aside("objective", summary(row_name(sheet, costs.row), net, Cell(kind="value"))),
        *rows[len(sheet.rows) :],
    ]
    return (Grid((*lines, *frame.tests()), "tableau"),)


@dataclass(frozen=True)
class _Columns:
    """Puts the label, the value and a book's other columns around a line's entries."""

    cells: Cells
    costs: Costs | None = None

    def lines(self, rows: Sequence[SheetRow]) -> list[Line]:
        return self.cells.lines(self._head, rows, self._line)

    def _head(self) -> list[Cell]:
        cells = self.cells
        return self.arranged(
            Cell(cells.word("basis"), "corner"),
            map(cells.heading, cells.sheet.headed),
            Cell(cells.word("value"), "value"),
            Cell(say("table.number"), "row-number"),
            Cell((Var("C_B"),), "cost"),
            [Cell((heading,), "own") for _, heading, _ in self._own],
        )

    def _line(self, row: SheetRow) -> list[Cell]:
        cells, sheet = self.cells, self.cells.sheet
        number = row_number(sheet, row) if self._numbered else None
        cost = (amount(self.costs[row.name]),) if self.costs and row.basic else ()
        own = (Fraction(entry * (of is row)) for of, _, entry in self._own)
        return self.arranged(
            cells.label(row),
            (cells.number(row, x) for x in sheet.headed),
            cells.value(row),
            cells.filler(row, () if number is None else (f"({number})",), "row-number"),
            cells.filler(row, cost, "cost"),
            [cells.filler(row, (entry,), "own") for entry in own],
        )

    def tests(self) -> list[Line]:
        if self.cells.sheet.tested != "columns":
            return []
        marker = Cell(kind="entry")
        around = self.arranged(Cell(), [marker], Cell(), own=[Cell()] * len(self._own))
        before = around.index(marker)
        return self.cells.column_tests(before, self.cells.sheet.headed, len(around) - before - 1)

    def arranged(
        self,
        label: Cell,
        entries: Iterable[Cell],
        value: Cell,
        number: Cell | None = None,
        cost: Cell | None = None,
        own: Sequence[Cell] = (),
    ) -> list[Cell]:
        conventions = self.cells.sheet.conventions
        basis = "left" if self.costs else conventions.basis  # its summary rows need their labels
        left = [label] * (basis == "left") + [number or Cell()] * self._numbered
        if self.costs:
            left.insert(0 if conventions.values == "left" else len(left), cost or Cell())
        body = [*own, *entries] if conventions.z_column == "first" else [*entries, *own]
        body = [value, *body] if conventions.values == "left" else [*body, value]
        return [*left, *body, *[label] * (basis == "right")]

    @cached_property
    def _numbered(self) -> bool:
        return row_style(self.cells.sheet) == "numbered"

    @cached_property
    def _own(self) -> list[tuple[SheetRow, Piece, int]]:
        """Each objective that has a column of its own, with its heading and its entry there."""
        sheet = self.cells.sheet
        if self.costs or sheet.conventions.z_column == "none":
            return []
        return [(row, *own_column(sheet, row)) for row in sheet.objectives if row.is_goal]
