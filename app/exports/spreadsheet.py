"""A trace's tables as CSV, written so that a spreadsheet neither runs nor reinterprets a cell."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from decimal import Context
from fractions import Fraction

from app.exports.bands import without_blanks
from app.exports.document import relaxation_notice, section, title_of
from app.run import Run
from app.typeset.controls import inert_line
from app.typeset.numbers import exact
from app.typeset.plain import to_plain
from app.typeset.text import Figure, Text
from app.view.place import Place
from app.view.table.statement import Statement
from app.view.working import tables
from app.words import say
from solver import Trace

DIGITS = 15  # all that a spreadsheet keeps of a number
_BOM = "\N{BYTE ORDER MARK}"  # without which Excel does not read UTF-8
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d"
# Where a cell could start, also to a reader that splits at semicolons, with more than a word.
_ACTIVE = re.compile(
    rf"(?:^|(?<=[;\t\r\n]))(?=\s*(?:[!-@\[-`{{-~＝＋－＠]|{_MONTH}))", re.IGNORECASE
)


def csv_tables(run: Run, trace: Trace, place: Place) -> Iterator[str]:
    yield _BOM
    decimals = place.numbers == "decimals"
    yield _row(map(_words, (title_of(run), *relaxation_notice(run))))
    worked = place.chosen.worked  # programs read these tables, so only a book adds to them
    for number, moment in enumerate(tables(trace, place.chosen)):
        step = section(
            moment, "decimals" if decimals and worked else "full", "both" if worked else "ratios"
        )
        if worked and not number:
            yield _row([]) + _row([_words(say("export.standard"))])
            yield from (_row([_words(line)]) for line in _stated(step.view.standard_form))
        yield _row([]) + _row([_words(step.heading)])
        for grid in step.view.grids:
            if grid.caption:
                yield _row([_words(grid.caption)])
            for line in without_blanks(grid).lines:
                yield _row(_cell(cell.text, decimals) for cell in line.cells)
        yield _row([_words(step.view.sentence)])
    if worked:
        yield from (_row([_words(line)]) for line in step.view.answer)


def csv_table(rows: Iterable[Iterable[Text]], decimals: bool) -> Iterator[str]:
    yield _BOM
    yield from (_row(_cell(text, decimals) for text in row) for row in rows)


def _stated(problem: Statement) -> Iterator[Text]:
    yield (*problem.sense, " ", problem.objective)
    for row in problem.rows:
        yield (*(piece for term in row.terms for piece in term), row.relation, row.rhs)
    yield from filter(None, (problem.signs, problem.phase_one))


def _row(cells: Iterable[str]) -> str:
    line = io.StringIO()
    csv.writer(line).writerow(cells)
    return line.getvalue()


def _cell(text: Text, decimals: bool) -> str:
    number = text[0] if len(text) == 1 else None
    number = number.value if isinstance(number, Figure) else number
    if not isinstance(number, Fraction):
        return _words(text)
    if decimals:
        return str(Context(DIGITS).divide(number.numerator, number.denominator))
    if number.denominator == 1 and abs(number) < 10**DIGITS:
        return exact(number)
    if number.denominator == 1:
        return _words(text)
    # With the usual slash, 3/4 would become the 3rd of April.
    return exact(number).replace("/", "\N{FRACTION SLASH}").replace("-", "−")


def _words(text: Text) -> str:
    return _ACTIVE.sub("'", inert_line(to_plain(text).strip()))
