"""How numbers are displayed. A decimal is cut off, not rounded, so every digit shown is right."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace
from fractions import Fraction

from app.typeset.text import Figure, Math, Piece, Text, Var
from app.view.table.grid import Cell, Grid
from app.view.table.statement import Statement, StatementRow

LONGEST = 10**20  # a fraction with a longer part than this is too wide to read in a table
PLACES = 4

NumberStyle = Callable[[Fraction], Piece]


def decimal(value: Fraction) -> Piece:
    size = abs(value)
    if value.denominator == 1 and size < LONGEST:
        return value
    exponent = 0 if Fraction(1, 1000) <= size < 10**9 else _exponent(size)
    scaled = size / Fraction(10) ** exponent * 10**PLACES
    cut = scaled.denominator != 1
    whole, part = divmod(int(scaled), 10**PLACES)
    digits = f"{whole}.{part:0{PLACES}}"
    digits = f"{digits[:-1]}…" if cut else digits.rstrip("0").rstrip(".")
    return Figure(value, digits, exponent)


def _exponent(size: Fraction) -> int:
    exponent = (
        size.numerator.bit_length() - size.denominator.bit_length() - 1
    ) * 30103 // 100000 - 1
    while size >= Fraction(10) ** (exponent + 1):
        exponent += 1
    return exponent


def _fraction(value: Fraction) -> Piece:
    above, below = value.as_integer_ratio()
    return value if abs(above) < LONGEST and below < LONGEST else decimal(value)


DEFAULT_NUMBERS = "fractions"
NUMBERS: Mapping[str, NumberStyle] = {
    "fractions": _fraction,
    "decimals": decimal,
    "full": lambda value: value,
}


def styled(text: Text, style: NumberStyle, taken: Collection[str] = ()) -> Text:
    """`taken` are the user's names, from which our own symbols move aside."""
    if not _may_change(text, style, taken):
        return text

    def piece_of(piece: Piece) -> Piece:
        if isinstance(piece, Math):
            return Math(styled(piece.pieces, style, taken))
        if isinstance(piece, Var) and piece.ours and piece.name in taken:
            return Var(f"{piece.name}*", piece.role)
        return style(piece) if type(piece) is Fraction else piece

    pieces = tuple(map(piece_of, text))
    return pieces if style is not decimal else tuple(map(_after, ("", *pieces), pieces))


def _may_change(text: Iterable[Piece], style: NumberStyle, taken: Collection[str]) -> bool:
    """Most texts stay as they are, and it is quicker to look than to copy."""
    for piece in text:
        if type(piece) is Fraction:
            if style(piece) is not piece:
                return True
        elif type(piece) is Var:
            if piece.ours and piece.name in taken:
                return True
        elif type(piece) is Figure or (
            type(piece) is Math and _may_change(piece.pieces, style, taken)
        ):
            return True
    return False


def _after(before: Piece, piece: Piece) -> Piece:
    """An ellipsis needs no full stop."""
    while isinstance(before, Math) and before.pieces:
        before = before.pieces[-1]
    is_cut = isinstance(before, Figure) and before.digits.endswith("…") and not before.exponent
    return piece.removeprefix(".") if is_cut and isinstance(piece, str) else piece


def styled_grid(grid: Grid, style: NumberStyle, taken: Collection[str] = ()) -> Grid:
    pieces = [piece for line in grid.lines for cell in line.cells for piece in cell.text]
    if not _may_change(pieces, style, taken):
        return grid

    def cell_of(cell: Cell) -> Cell:
        text = styled(cell.text, style, taken)
        return cell if text == cell.text else replace(cell, text=text)

    lines = (replace(line, cells=tuple(map(cell_of, line.cells))) for line in grid.lines)
    return replace(grid, lines=tuple(lines))


def styled_statement(stated: Statement, style: NumberStyle, taken: Collection[str]) -> Statement:
    def row_of(row: StatementRow) -> StatementRow:
        terms = tuple(styled(term, style, taken) for term in row.terms)
        return replace(row, terms=terms, rhs=styled((row.rhs,), style)[0])

    return replace(
        stated,
        objective=Math(styled(stated.objective.pieces, style, taken)),
        rows=tuple(map(row_of, stated.rows)),
        phase_one=styled(stated.phase_one, style, taken),
    )
