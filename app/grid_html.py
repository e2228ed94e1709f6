"""The lines of a table as HTML. They are most of a stage, and a template is slow for so many."""

from collections.abc import Callable, Iterator
from functools import lru_cache
from html import escape

from markupsafe import Markup

from app.typeset.html import written
from app.view.table.grid import Cell, Grid, Line

Linked = Callable[[Cell, Markup], str]  # a cell's content as a link, or "" if it is none


def table_lines(grid: Grid, chosen: tuple[int, int] | None = None, caller: Linked | None = None) -> Markup:
    """`chosen` is the `at` of a cell to mark. `caller` is the body of a template's `call`."""
    margin_from, parts = grid.margin_from, []
    for line in grid.lines:
        is_head = line.kind == "head"
        parts.append(f'<tr class="{line.kind} {line.flag}"{_named("name", line.name)}>')
        parts += [_cell(cell, is_head, caller, chosen) for cell in line.cells[:margin_from]]
        parts += _margin(line, margin_from)
        parts.append("\n</tr>\n")
    return Markup("".join(parts))


def _cell(cell: Cell, is_head: bool, linked: Linked | None, chosen: tuple[int, int] | None) -> str:
    if cell.role == "candidate":
        return _tested(cell, is_head, cell.kind)
    content = written(cell.text)
    link = linked and cell.text and linked(cell, Markup(content))
    flag = f"{cell.flag} chosen" if chosen and cell.at == chosen else cell.flag
    start, end = _tags(is_head, bool(cell.text), cell.kind, flag, cell.role, cell.row, cell.column)
    return f"{start}{link}{end}" if link else f"{start}<span>{content}</span>{end}"


@lru_cache(maxsize=4096)
def _tags(
    is_head: bool,
    has_text: bool,
    kind: str,
    flag: str,
    role: str | None,
    row: str | None,
    column: str | None,
) -> tuple[str, str]:
    tag = "th" if has_text and (is_head or kind == "label") else "td"
    scope = f' scope="{"col" if is_head else "row"}"' * (tag == "th")
    names = _named("role", role) + _named("row", row) + _named("column", column)
    return f'\n<{tag} class="{kind} {flag}"{scope}{names}>', f"</{tag}>"


def _margin(line: Line, margin_from: int) -> Iterator[str]:
    """Beside a row, a ratio and its reason share a cell."""
    cells = line.cells[margin_from:]
    for k, cell in enumerate(cells):
        if not (k and cell.kind == "reason"):
            reason = next((each for each in cells[k + 1 : k + 2] if each.kind == "reason"), None)
            yield _tested(cell, line.kind == "head", f"margin {cell.kind}", reason)


def _tested(cell: Cell, is_head: bool, kind: str, reason: Cell | None = None) -> str:
    """Here the role is the content's, so that the cell's room is not coloured."""
    content = f'<span class="{cell.flag}"{_named("role", cell.role)}>{written(cell.text)}</span>'
    if reason and reason.text:
        content += f' <small class="reason {reason.flag}">{written(reason.text)}</small>'
    if is_head and cell.text:
        return f'\n<th class="{kind}" scope="col">{content}</th>'
    return f'\n<td class="{kind}">{content}</td>'


def _named(what: str, name: str | None) -> str:
    return f' data-{what}="{escape(name)}"' if name else ""
