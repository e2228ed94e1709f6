"""Find the parts of a coefficient table: its header, its columns, and the kind of each row."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from solver.errors import InputError, LimitError
from solver.formats import messages
from solver.formats.cells import is_number, plain, roles
from solver.formats.model import Word, check_count
from solver.formats.totals import is_totals, looks_like_totals
from solver.limits import Limits
from solver.problem import Relation
from solver.reader.common.keywords import SENSES

Cells = dict[int, Word]  # a row's cells that are not empty, by column

_RELATION = re.compile(r"([<>] ?=|= ?[<>]|==|[<>=]|(?:[lg]eq?|eq)\Z) ?(.*)")
_SETTINGS = {
    "lower": re.compile(r"lower(?:[ _](?:bound|limit)s?)?:?|lb"),
    "upper": re.compile(r"upper(?:[ _](?:bound|limit)s?)?:?|ub"),
    "sign": re.compile(r"(?:sign|type|kind|domain)s?:?"),
    "integer": re.compile(r"int(?:eger)?[:?]?"),
}
_CORNER = re.compile(r"(?:row|name|label|constraint|variable|resource|id|no|nr)s?\.?|#")
_LABEL_HEAD = re.compile(r"row|name|label|constraint")
_RELATION_HEAD = re.compile(r"rel|relation|sign|sense|operator")
_RHS_HEAD = re.compile(r"rhs|right.hand side")
_SKIPPED = re.compile(r":?-{3,}:?|sep=.?|#\s.*")
_HEADER_DEPTH = 20
_SAMPLE_ROWS, _SAMPLE_CELLS = 300, 5_000
_SPARE = 500  # rows and columns for titles, labels, bounds and remarks
_WIDEST = 16_384  # as in a spreadsheet


@dataclass(frozen=True)
class Layout:
    above: list[Cells]  # the rows above the header
    header: Cells
    body: list[Cells]
    label: int  # columns; -1 if there is none
    variables: list[int]
    total: int
    relation: int


def sample(text: str) -> tuple[str, list[Cells]]:
    """The delimiter that makes the beginning of the text most like a table, and those rows."""
    tables = [(each, _in_order(beginning(text, each))) for each in "\t;,|" if each in text]
    return max(tables, key=lambda table: _likeness(table[1]), default=(",", []))


def split(text: str, delimiter: str, limits: Limits) -> list[Cells]:
    rows: list[Cells] = []
    for row in _rows(text, delimiter):
        at = next(iter(row.values()))
        check_count(len(rows) - _SPARE, limits.constraints, "constraints", at)
        check_count(len(row) - _SPARE, limits.variables, "variables", at)
        rows.append(row)
    return _in_order(rows)


def beginning(text: str, delimiter: str) -> list[Cells]:
    rows, cells = [], 0
    with suppress(InputError):
        for row in islice(_rows(text, delimiter), _SAMPLE_ROWS):
            rows.append(row)
            cells += len(row)
            if cells > _SAMPLE_CELLS and len(rows) > 4:
                break
    return rows


def _likeness(rows: list[Cells]) -> tuple[int, bool]:
    return sum(relation_column(row) is not None for row in rows), any(map(is_objective, rows))


def _rows(text: str, delimiter: str) -> Iterator[Cells]:
    for fields, line, number in _records(text, delimiter):
        if any(fields[_WIDEST:]):
            raise LimitError(f"This row is past the limit of {_WIDEST:,} cells.", number, 1)
        row = any(fields) and _located(fields[:_WIDEST], line, number)
        if row and not _SKIPPED.fullmatch(next(iter(row.values())).text):
            yield row


def _records(text: str, delimiter: str) -> Iterator[tuple[list[str], str, int]]:
    """Each with its first line and that line's number. Empty rows go by in bulk."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    empty = re.compile(rf"(?:[\s{delimiter}]*\n)?")
    stream = io.StringIO(text)
    reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=True)
    number, start = 1, 0
    while (skipped := empty.match(text, stream.tell())) and skipped.end() < len(text):
        number += text.count("\n", start, skipped.end())
        start = stream.seek(skipped.end())
        line = stream.readline()
        stream.seek(start)
        try:
            yield next(reader), line, number
        except csv.Error:
            message = "A cell here is too long. Is a closing quote missing?"
            raise InputError(message, number, 1) from None


def _in_order(rows: list[Cells]) -> list[Cells]:
    """Columns that a header calls relation and rhs may stand anywhere. They go to the right."""
    for header in rows[:_HEADER_DEPTH]:
        relation, rhs, label = (
            [k for k in header if _is_headed(header, k, words)]
            for words in (_RELATION_HEAD, _RHS_HEAD, _LABEL_HEAD)
        )
        if len(relation) == len(rhs) == 1 and not has_numbers(header):
            break
    else:
        return rows
    if relation[0] < rhs[0] and any(k < relation[0] and k not in label for k in header):
        return rows  # whatever follows the right-hand side is then a remark
    end = max(map(max, rows))
    moved = {relation[0]: end + 1, rhs[0]: end + 2} | dict.fromkeys(label[:1], -1)
    return [dict(sorted((moved.get(k, k) + 1, cell) for k, cell in row.items())) for row in rows]


def _located(fields: list[str], line: str, number: int) -> Cells:
    row, done = {}, 0
    for k, field in enumerate(fields):
        if text := " ".join(field.split()):
            start = max(done, line.find(text, done, done + len(field) + 64))
            row[k] = Word(text, number, min(start, len(line)) + 1)
        done += len(field) + 1
    return row


def relation_in(cell: Word) -> tuple[Relation, str, Word] | None:
    """A cell's relation, how it is spelt, and whatever follows it there."""
    match = _RELATION.fullmatch(plain(cell))
    if match is None or (match[2] and not is_number(cell._replace(text=match[2]))):
        return None
    signs = set(match[1])
    relation: Relation = "<=" if signs & {"<", "l"} else ">=" if signs & {">", "g"} else "="
    return relation, match[1], cell._replace(text=match[2])


def relation_column(row: Cells) -> int | None:
    """Where the relation stands, if the row has the shape: labels, numbers, relation, number."""
    numbers = 0
    for k, cell in row.items():
        if is_number(cell):
            numbers += 1
        elif found := relation_in(cell):
            after = [each for j, each in row.items() if j > k]
            has_rhs = found[2].text or (after and is_number(after[0]))
            return k if numbers and has_rhs else None
        elif numbers:
            break
    return None


def setting_of(row: Cells) -> str | None:
    """For a row that says something of each variable: lower, upper, sign or integer."""
    label = plain(next(iter(row.values())))
    return next((kind for kind, words in _SETTINGS.items() if words.fullmatch(label)), None)


def senses_in(row: Cells) -> dict[int, str]:
    texts = ((k, cell) for k, cell in row.items() if not is_number(cell))
    return {k: role for k, cell in texts for role in roles(cell) if role in SENSES}


def is_objective(row: Cells) -> bool:
    """Numbers, and max or min in a cell that is not itself a formula."""
    texts = [cell for cell in row.values() if not is_number(cell)]
    if len(texts) == len(row) or len(texts) > 3:
        return False
    is_formula = any(re.search(r"[+<>]|=.|\b[0-9]|\A=", plain(cell)) for cell in texts)
    return not is_formula and bool(senses_in(row))


def has_numbers(row: Cells) -> bool:
    return any(map(is_number, row.values()))


def layout(rows: list[Cells]) -> Layout:
    shaped = _constraint_rows(rows)
    first, relation = next(iter(shaped.items()))
    known = [row for i, row in enumerate(rows) if i in shaped or is_objective(row)]
    numeric = {k for row in known for k, cell in row.items() if k < relation and is_number(cell)}
    above, header, body = _around_header(rows, _header_index(rows[:first], numeric))
    data = list(filter(has_numbers, body))
    label, columns = _label_and_columns(header, data, relation)
    senses = {k for row in filter(is_objective, known) for k in senses_in(row)} - numeric
    columns = [k for k in columns if k not in senses]
    total = columns.pop() if _ends_in_totals(header, columns, data, relation) else -1
    _check_header(header, columns, data)
    parts = Layout(above, header, body, label, columns, total, relation)
    _check_has_coefficients(parts)
    return parts


def _constraint_rows(rows: list[Cells]) -> dict[int, int]:
    """Each with the column of its relation."""
    shaped = {i: k for i, row in enumerate(rows) if (k := relation_column(row)) is not None}
    if not shaped:
        at = next(iter(rows[0].values())) if rows else Word("", 1, 1)
        raise at.error(
            "A table needs rows with <=, >= or = in a column just before the right-hand side, "
            "and max or min in the objective's row, as in “max, 3, 2” and “wood, 1, 1, <=, 4”."
        )
    return shaped


def _label_and_columns(header: Cells, data: list[Cells], relation: int) -> tuple[int, list[int]]:
    columns = sorted({k for row in (header, *data) for k in row if k < relation})
    label = columns.pop(0) if _is_label_column(columns[0], header, data) else -1
    return label, columns


def _around_header(rows: list[Cells], top: int | None) -> tuple[list[Cells], Cells, list[Cells]]:
    header = {} if top is None else rows[top]
    if top is None:
        top = next(i for i, row in enumerate(rows) if has_numbers(row))
    above = [row for row in rows[:top] if not _states_something(row)]
    body = [row for row in rows[:top] if _states_something(row)] + rows[top + bool(header) :]
    return above, header, body


def _ends_in_totals(header: Cells, columns: list[int], data: list[Cells], relation: int) -> bool:
    if len(columns) < 2 or (last := columns[-1]) not in header:
        return False
    rows = [row for row in data if relation in row and relation_in(row[relation])]
    rest = [row for row in data if relation not in row or not relation_in(row[relation])]
    rest = [row for row in rest if not setting_of(row)]
    objective = next(filter(is_objective, rest), rest[0] if rest else header)
    others = [header[k] for k in columns[:-1] if k in header]
    cost = objective.get(last, next(iter(objective.values()))._replace(text=""))
    return is_totals(header[last], cost, [row.get(last) for row in rows], others)


def _check_has_coefficients(parts: Layout) -> None:
    """A Solver sheet saved as values has one column of totals, and its data somewhere else."""
    if len(parts.variables) != 1:
        return
    (k,) = parts.variables
    has_data_above = any(has_numbers(row) and k in row for row in parts.above)
    if has_data_above or (k in parts.header and looks_like_totals(parts.header[k])):
        cell = next((row[k] for row in parts.body if k in row and relation_column(row)), None)
        if cell:
            raise cell.error(messages.ONLY_TOTALS.format(cell=cell.quoted))


def _states_something(row: Cells) -> bool:
    return is_objective(row) or (len(row) > 1 and setting_of(row) is not None)


def _header_index(rows: list[Cells], numeric: set[int]) -> int | None:
    named = [
        (len(numeric & row.keys()), i)
        for i, row in enumerate(rows)
        if not has_numbers(row) and (len(row) > 1 or row.keys() >= numeric)
    ]
    count, index = max(named, default=(0, None))
    return index if count else None


def _is_headed(header: Cells, k: int, words: re.Pattern[str]) -> bool:
    return k in header and bool(words.fullmatch(plain(header[k])))


def _is_label_column(k: int, header: Cells, data: list[Cells]) -> bool:
    if header and (k not in header or _is_headed(header, k, _CORNER) or k in senses_in(header)):
        return True
    cells = [row[k] for row in data if k in row]
    texts = [cell for cell in cells if not is_number(cell)]
    if any(plain(cell) == "z" or {"objective", *SENSES} & set(roles(cell)) for cell in texts):
        return True
    return bool(texts) and len(texts) == len(cells)


def _check_header(header: Cells, columns: list[int], data: list[Cells]) -> None:
    for k in columns if header else ():
        if k not in header:
            cell = next(row[k] for row in data if k in row)
            raise cell.error(
                f"The column of {cell.quoted} has no name in the header. Name it, or remove it."
            )
        if _is_headed(header, k, _RELATION_HEAD) or _is_headed(header, k, _RHS_HEAD):
            raise header[k].error(
                f"{header[k].quoted} stands above coefficients. Line the header up with the rows."
            )
