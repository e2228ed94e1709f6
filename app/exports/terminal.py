"""A trace as plain text."""

from collections.abc import Iterable, Iterator

from app.exports.document import Block, Heading, relaxation_notice, working_blocks
from app.run import Run
from app.typeset.controls import inert_line
from app.view.explain.conversion import note_text
from app.view.explain.proof import Working
from app.view.place import Place
from app.view.table.grid import Cell, Grid
from app.view.table.statement import Statement
from app.words import say
from solver import Trace
from solver.writer.text import write_text

_WORDS = ("reason", "operation")
_EXACT = Place(numbers="full")


def plain_text(run: Run, trace: Trace, place: Place) -> Iterator[str]:
    return (f"{line}\n" for line in trace_lines(trace, place))


def text_document(blocks: Iterable[Block]) -> Iterator[str]:
    return (f"{line}\n" for block in blocks for line in _lines(block))


def trace_lines(trace: Trace, place: Place = _EXACT) -> Iterator[str]:
    yield from write_text(trace.problem).splitlines()
    yield ""
    for note in trace.problem.notes:
        yield f"Note: {inert_line(note_text(note))}"
    yield from map(inert_line, relaxation_notice(Run(trace.problem)))
    for block in working_blocks(trace, place):
        yield from _lines(block)


def _lines(block: Block) -> Iterator[str]:
    if isinstance(block, Heading):
        yield "\n" + inert_line(block.text).replace(" · ", ": ", 1)
    elif isinstance(block, Grid):
        yield from _grid_lines(block)
    elif isinstance(block, Statement):
        yield from _statement_lines(block)
    elif isinstance(block, Working):
        yield from (f"  {inert_line(label)} {inert_line(line)}" for label, line in block.lines)
        if block.total:
            yield f"  Sum: {inert_line(block.total)}"
    else:
        yield inert_line(block)


def _statement_lines(problem: Statement) -> Iterator[str]:
    yield f"  {inert_line(problem.sense)} {inert_line(problem.objective)}"
    for row in problem.rows:
        terms = (piece for term in row.terms for piece in term)
        yield f"  {inert_line((*terms, row.relation, row.rhs))}  {inert_line(row.label)}".rstrip()
    omitted = say("statement.omitted", count=problem.omitted) if problem.omitted else ()
    for text in filter(None, (omitted, problem.signs, problem.phase_one)):
        yield f"  {inert_line(text)}"


def _grid_lines(grid: Grid) -> Iterator[str]:
    rows = [list(map(_cell, line.cells)) for line in grid.lines]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    if grid.caption:
        yield inert_line(grid.caption)
    for line, row in zip(grid.lines, rows, strict=True):
        cells = zip(line.cells, row, widths, strict=True)
        set_out = (text.ljust(n) if c.kind in _WORDS else text.rjust(n) for c, text, n in cells)
        yield ("  " + " ".join(set_out)).rstrip()


def _cell(cell: Cell) -> str:
    return inert_line(cell.text).strip() + ("*" if cell.role == "pivot" else " ")
