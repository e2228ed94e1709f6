"""The cells and lines that a layout sets."""

from collections.abc import Callable, Sequence
from functools import partial

from app.records import record
from app.typeset.text import Text, Var, amount
from app.view.table.amounts import is_negative
from app.view.table.grid import Cell, CellKind, Line, LineKind
from app.view.table.operations import Operation, operations, written
from app.view.table.ratios import ratio_cells
from app.view.table.sheet import Sheet, SheetRow
from app.view.table.signs import label, shown
from app.words import first_known, say


@record
class Cells:
    """Makes a sheet's cells and lines, with their roles and their margin.

    Room for the ratio test is kept from the first beat, so that nothing jumps.
    """

    sheet: Sheet

    def word(self, what: str) -> Text:
        """The book's heading for the `basis`, the `value` or the `ratio`."""
        return say(first_known(f"table.{what}.{self.sheet.conventions.headings}", f"table.{what}"))

    def heading(self, column: str) -> Cell:
        if column not in self.sheet.places:
            return Cell((Var(column),), "label")
        role, flag = self.sheet.role(None, column), self.sheet.flags.get(column, "")
        return Cell((Var(column),), "label", role, flag, column=column)

    def label(self, row: SheetRow, text: Text = ()) -> Cell:
        role = self.sheet.role(row.basic, None)
        return Cell(text or (label(self.sheet, row),), "label", role, row=row.basic)

    def value(self, row: SheetRow) -> Cell:
        bounded = row.kind == "basic" and self.sheet.flags.get(row.name) != "free"
        flag = "negative" * (bounded and is_negative(row.value))
        text, role = (amount(shown(self.sheet, row, None)),), self.sheet.role(row.basic, None)
        return Cell(text, "value", role, flag, row.basic, at=(row.number, 0))

    def number(self, row: SheetRow, column: str) -> Cell:
        return self.entry(row, column, (amount(shown(self.sheet, row, column)),))

    def entry(self, row: SheetRow, column: str, text: Text, kind: CellKind = "entry") -> Cell:
        sheet = self.sheet
        if column not in sheet.places:
            j = len(sheet.places) + 1 + sheet.dictionary.basic.index(column)
            flag = "unpriced" if row.unpriced and amount(row[column]) else "unit"
            return Cell(text, kind, sheet.role(row.basic, None), flag, at=(row.number, j))
        flag = "locked" * (sheet.flags.get(column) == "locked")
        at = row.number, sheet.places[column]
        return Cell(text, kind, sheet.role(row.basic, column), flag, row.basic, column, at)

    def filler(self, row: SheetRow, text: Text = (), kind: CellKind = "sign") -> Cell:
        return Cell(text, kind, self.sheet.role(row.basic, None))

    def head(self, cells: Sequence[Cell]) -> Line:
        return Line("head", (*cells, *self._above_margin()))

    def line(self, row: SheetRow, cells: Sequence[Cell]) -> Line:
        sheet, name = self.sheet, row.basic
        # Only the leaving row's margin changes at other beats than the ratio test.
        key = row, sheet.margin, bool(sheet.tests), sheet.role(name, None) and sheet.moment.beat
        if (margin := sheet.kept.get(key)) is None:
            margin = sheet.kept[key] = self._beside(row)
        summed = row.kind == "pricing" and (sheet.conventions.marks_sum or not row.is_goal)
        flag = "sum" if summed else sheet.flags.get(name or "", "")
        return Line(row.kind, (*cells, *margin), name or "", flag)

    def lines(
        self,
        headings: Callable[[], Sequence[Cell]],
        rows: Sequence[SheetRow],
        cells_of: Callable[[SheetRow], Sequence[Cell]],
    ) -> list[Line]:
        """The head and these rows. A step sets them once, since its beats change only the roles."""
        sheet = self.sheet
        if (known := sheet.kept.get(Cells.lines)) is None:
            head, bodies = sheet.kept[Cells.lines] = headings(), list(map(cells_of, rows))
        else:
            marked = (cell.column for cell in known[0] if sheet.role(None, cell.column))
            with_roles = partial(self._with_roles, next(marked, None))
            head = with_roles(None, known[0])
            bodies = list(map(with_roles, [row.basic for row in rows], known[1]))
            sheet.kept[Cells.lines] = head, bodies
        return [self.head(head), *map(self.line, rows, bodies)]

    def aside(self, kind: LineKind, cells: Sequence[Cell]) -> Line:
        """A line that is no row of the dictionary."""
        return Line(kind, (*cells, *self._margin(Cell(kind="price"), Cell(kind="ratio"))))

    def column_tests(self, before: int, columns: Sequence[str], after: int = 0) -> list[Line]:
        """A dual step's ratios, under their columns. `before` and `after` count other cells."""
        if self.sheet.tested != "columns":
            return []
        tests = [ratio_cells(self.sheet, name) for name in columns]
        labels = (Cell(self.word("ratio") if self.sheet.tests else (), "ratio"), Cell())
        left, right = [Cell()] * (before - 1), [Cell()] * after
        return [
            self.aside("ratios", [*[labels[k]][:before], *left, *(t[k] for t in tests), *right])
            for k in (0, 1)
        ]

    def _with_roles(
        self, entering: str | None, name: str | None, cells: Sequence[Cell]
    ) -> list[Cell]:
        """Those cells of a row whose role stays are used again, with their HTML."""
        crossing, other = self.sheet.role(name, entering), self.sheet.role(name, None)
        return [
            cell
            if cell.role == (now := crossing if cell.column == entering else other)
            else Cell(cell.text, cell.kind, now, cell.flag, cell.row, cell.column, cell.at)
            for cell in cells
        ]

    def _above_margin(self) -> list[Cell]:
        ratio = Cell(self.word("ratio") if self.sheet.tests else (), "ratio")
        operation = say("table.operation") if self._operations else ()
        return self._margin(Cell((Var("W'", ours=True),), "price"), ratio, operation=operation)

    def _beside(self, row: SheetRow) -> list[Cell]:
        sheet, name, column = self.sheet, row.basic, self.sheet.pricing_column
        price = Cell((column[name],) if column and name else (), "price", sheet.role(name, None))
        test = ratio_cells(sheet, name if sheet.tested == "rows" else None)
        gives_way = sheet.margin == "shared" and sheet.tested == "rows" and sheet.tests
        made = None if gives_way else self._operations.get(row.number)
        return self._margin(price, *test, operation=written(sheet, made) if made else ())

    @property
    def _operations(self) -> dict[int, Operation]:
        sheet = self.sheet
        return {} if sheet.margin == "ratios" or sheet.tested is None else operations(sheet)

    def _margin(
        self, price: Cell, ratio: Cell, reason: Cell | None = None, operation: Text = ()
    ) -> list[Cell]:
        sheet, made = self.sheet, Cell(operation, "operation")
        cells = [price] if sheet.pricing_column is not None else []
        test = [ratio, reason or Cell(kind="reason")] if sheet.tested == "rows" else []
        if sheet.margin == "ratios" or sheet.tested is None:
            return [*cells, *test]
        if sheet.margin == "both" or not test:
            return [*cells, *test, made]
        return [*cells, *(test if sheet.tests else (made, Cell(kind="reason")))]
