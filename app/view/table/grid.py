"""A table as any renderer needs it, whatever the notation."""

from dataclasses import field
from typing import Literal

from app.records import record
from app.typeset.text import Role, Text

CellKind = Literal[
    "label",
    "value",
    "entry",
    "term",
    "sign",
    "ratio",
    "reason",
    "price",
    "cost",
    "corner",
    "blank",
    "operation",
    "row-number",
    "own",
]
MARGIN = ("ratio", "reason", "operation")
LineKind = Literal["head", "pricing", "objective", "basic", "ratios", "costs", "matrix"]


@record
class Cell:
    text: Text = ()
    kind: CellKind = "blank"
    role: Role | None = None
    flag: str = ""  # what sets it apart, such as `negative` or `locked`
    row: str | None = None  # the basic variable, for a cell of the dictionary proper
    column: str | None = None  # the nonbasic variable, likewise
    at: tuple[int, int] | None = None  # its row and column numbers in the `Sheet`
    # Filled in when it is first written, since later beats use the cell again.
    html: str = field(default="", init=False, compare=False, repr=False)


@record
class Line:
    kind: LineKind
    cells: tuple[Cell, ...]
    name: str = ""  # the basic variable
    flag: str = ""  # `summed` or `redundant`


@record
class Grid:
    """Every line has the same number of cells."""

    lines: tuple[Line, ...]
    style: Literal["table", "equations", "tableau", "matrix"] = "table"
    caption: Text = ()

    @property
    def margin_from(self) -> int:
        """The first column of the ratio test and the row operations, or the number of columns."""
        head = next((line for line in self.lines if line.kind == "head"), self.lines[0])
        found = (j for j, cell in enumerate(head.cells) if cell.kind in MARGIN)
        return next(found, len(head.cells))
