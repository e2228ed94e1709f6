"""How much room a trace's tables need at most, so that a page can size them once.

Lengths are in ems of the table's type. They follow the font and static/parts/grid.css, and err on
the large side.
"""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from math import ceil

from app.typeset.text import Figure, Math, Op, Piece, Text, Var, name_parts
from app.view.layouts import laid_out
from app.view.step import StepView
from app.view.table.frames import frames_after
from app.view.table.grid import MARGIN, Cell, Grid, Line
from app.view.table.memo import Kept, once, per_trace
from app.view.table.moment import Moment
from app.view.table.numbers import NUMBERS, styled_grid
from app.view.table.sheet import Sheet
from app.view.working import tables
from solver import Trace

MOST_CELLS = 4_000  # in the whole trace; past that, each table is sized on its own
SMALL = 0.62  # the size of a heading or a reason
_HEIGHTS = {"head": 1.6, "ratios": 3.0}
_ROW, _CAPTION = 1.95, 1.2

Key = tuple[int, str, object]


@dataclass(frozen=True)
class Extent:
    columns: dict[Key, float]
    width: float
    height: float
    lines: int  # below the headings

    @property
    def tens(self) -> int:
        """The width, rounded up to one that the style sheet has a class for."""
        return min(ceil(self.width / 10) * 10, 120)

    def widths(self, view: StepView) -> list[str]:
        """For each grid, its columns' widths. The ratio and its reason share a column."""
        return [
            " ".join(str(self.columns.get(key, 0)) for key in _keys(k, grid))
            for k, grid in enumerate(view.grids)
        ]


def room_for(view: StepView) -> tuple[Extent, list[str]]:
    """The extent, and the widths of this step's own tables, which no beat changes."""

    def measured() -> tuple[Extent, list[str]]:
        whole = extent(view)
        return whole, whole.widths(view)

    key = room_for, view.window, view.numbers, len(view.grids[0].lines[0].cells)
    return once(view.moment.kept, key, measured)


def is_measured_whole(view: StepView) -> bool:
    steps = view.moment.trace.steps
    rows, columns = steps[0].shape
    return not view.window and len(steps) * (rows + 2) * (rows + columns + 2) <= MOST_CELLS


def extent(view: StepView) -> Extent:
    if not is_measured_whole(view):
        moment = view.moment.tabled
        whole = moment if moment.frame else replace(moment, position=-1)
        return extent_of([_grids(Sheet(whole, view.window, "both"), view.numbers)])
    moment, numbers = view.moment, view.numbers
    kept = _kept_for(moment.trace, moment.conventions, numbers)
    return once(kept, extent, lambda: _of_trace(moment, numbers))


@per_trace
def _kept_for(_: Trace, *_shown: Hashable) -> Kept:
    return {}


def _of_trace(shown: Moment, numbers: str) -> Extent:
    """The tables are set in this moment's memo, where their own steps will find them."""
    trace, conventions = shown.trace, shown.conventions
    moments = [replace(moment, memo=shown.memo) for moment in tables(trace, conventions)]
    if frames_after(trace, len(trace.steps) - 1, conventions):
        moments.append(moments[-1].at_frame("choice"))
    return extent_of([_grids(Sheet(moment.tabled, None, "both"), numbers) for moment in moments])


def _grids(sheet: Sheet, numbers: str) -> list[Grid]:
    taken = sheet.moment.trace.problem.names
    return [styled_grid(grid, NUMBERS[numbers], taken) for grid in laid_out(sheet)]


def extent_of(every: Sequence[Sequence[Grid]]) -> Extent:
    measured = [[_columns(k, grid) for k, grid in enumerate(grids)] for grids in every]
    widest: dict[Key, float] = {}
    for columns in (columns for each in measured for columns in each):
        widest |= {key: max(size, widest.get(key, 0)) for key, size in columns.items()}

    def sizes(grids: Sequence[Grid], keys: Sequence[dict[Key, float]]) -> tuple[float, float]:
        widths = [
            max(sum(map(widest.__getitem__, columns)), 0.85 * ems(grid.caption))
            for grid, columns in zip(grids, keys, strict=True)
        ]
        heights = list(map(_height, grids))
        if len(grids) == 1:
            return widths[0], heights[0]
        # The revised method's last grid stands beside the others.
        return max(widths[:-1]) + 1 + widths[-1], max(sum(heights[:-1]) + 0.5, heights[-1])

    both = list(map(sizes, every, measured))
    lines = max(sum(len(grid.lines) for grid in grids) - 1 for grids in every)
    return Extent(widest, max(w for w, _ in both), max(h for _, h in both), lines)


def _height(grid: Grid) -> float:
    return sum(_HEIGHTS.get(line.kind, _ROW) for line in grid.lines) + _CAPTION * bool(grid.caption)


def _keys(number: int, grid: Grid) -> Iterator[Key]:
    """A full tableau's column is known by its variable, and any other by its kind and order."""
    head = next(line for line in grid.lines if line.kind == "head")
    body = next((line for line in grid.lines if line.kind == "basic"), grid.lines[-1])
    seen: dict[str, int] = {}
    for heading, cell in zip(head.cells[: grid.margin_from], body.cells, strict=False):
        seen[cell.kind] = seen.get(cell.kind, 0) + 1
        is_named = grid.style == "tableau" and not grid.caption and cell.kind == "entry"
        yield number, cell.kind, heading.text if is_named else seen[cell.kind]
    if grid.margin_from < len(head.cells):
        yield number, "margin", 0


def _columns(number: int, grid: Grid) -> dict[Key, float]:
    def width(j: int, key: Key) -> float:
        if key[1] == "margin":
            return max(map(_margin, grid.lines)) + 1.1
        return max(_cell(line, line.cells[j]) for line in grid.lines)

    return {key: round(width(j, key), 2) for j, key in enumerate(_keys(number, grid))}


def _margin(line: Line) -> float:
    texts: dict[str, Text] = {cell.kind: cell.text for cell in line.cells[-3:]}
    ratio, reason, operation = (ems(texts.get(kind, ())) for kind in MARGIN)
    if line.kind == "head":
        return 1.25 * SMALL * max(ratio, operation)
    # A reason beside a ratio takes two lines, and so does a long operation.
    reason *= 0.6 if ratio > 1 else 1
    test = 0.85 * (ratio + 1.2) + 1.15 * SMALL * reason + 0.3
    return round(max(test, 0.75 * max(min(operation, 11), 0.6 * operation)), 2)


def _cell(line: Line, cell: Cell) -> float:
    size = ems(cell.text)
    if cell.kind == "reason":
        return 2.9 * bool(cell.text)  # it wraps, under its column
    if cell.kind == "ratio" and line.kind == "ratios":
        return 0.85 * max((ems((piece,)) for piece in cell.text), default=0) + 1.2
    if cell.kind in ("corner", "value", "row-number") and line.kind == "head":
        return 1.25 * SMALL * size + 0.95
    if cell.kind == "label":
        return size + (1.4 if line.kind == "head" else 1.75)
    if cell.kind in ("sign", "blank", "row-number", "own"):
        return size + 0.7 * (cell.kind != "sign")
    return max(2.1, size + 0.85)


def ems(text: Text) -> float:
    return sum(_pieces(text))


def _pieces(text: Sequence[Piece]) -> Iterator[float]:
    for piece in text:
        if isinstance(piece, Math):
            yield ems(piece.pieces)
        elif isinstance(piece, Op):
            yield 1.2 if piece.spaced else 0.38 if piece.sign in "()′" else 0.75
        elif isinstance(piece, Var):
            stem, subscript, marks = name_parts(piece.name)
            yield _letters(stem) + 0.72 * _letters(subscript) + 0.45 * len(marks)
        elif isinstance(piece, Figure):
            exponent = 2 + 0.45 * len(str(piece.exponent)) if piece.exponent else 0
            yield _letters(piece.digits) + 0.75 * (piece.value < 0) + exponent
        else:
            yield _number(piece) if isinstance(piece, Fraction) else _letters(piece)


def _number(value: Fraction) -> float:
    longest = max(abs(value.numerator), value.denominator)
    count = len(str(longest)) if longest < 10**40 else longest.bit_length() * 0.302
    size = 0.5 * count if value.denominator == 1 else 0.4 * count + 0.36
    return size + 0.75 * (value < 0)


def _letters(text: str) -> float:
    return sum(map(_letter, text))


def _letter(letter: str) -> float:
    if letter in "MWmw…" or letter > "\u2e7f":
        return 1.0 if letter not in "mw" else 0.75
    if letter in " .,()-ijlrtf’":
        return 0.34
    return 0 if letter == "\u0304" else 0.72 if letter.isupper() else 0.51
