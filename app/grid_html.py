"""The lines of a table as HTML. They are most of a stage, and a template is slow for so many."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from html import escape

from markupsafe import Markup

from app.typeset.html import written
from app.view.table.grid import Cell, Grid

Linked = Callable[[Cell, Markup], str]  # a cell's content as a link, or "" if it is none


def table_lines(
    grid: Grid, chosen: tuple[int, int] | None = None, caller: Linked | None = None
) -> Markup:
    """`chosen` is the `at` of a cell to mark. `caller` is the body of a template's `call`."""
    margin_from, parts = grid.margin_from, []
    for line in grid.lines:
        is_head = line.kind == "head"
        parts.append(f'<tr class="{line.kind} {line.flag}"{_named("name", line.name)}>')
        body = line.cells[:margin_from]
        if caller or chosen:
            parts += [_cell(cell, is_head, caller, chosen) for cell in body]
        else:
            parts += [cell.html or _kept(cell, _cell(cell, is_head)) for cell in body]
        parts += _margin(line.cells[margin_from:], is_head)
        parts.append("\n</tr>\n")
    return Markup("".join(parts))


def _kept(cell: Cell, html: str) -> str:
    cell.html = html  # type: ignore[misc]
    return html


def _cell(
    cell: Cell, is_head: bool, linked: Linked | None = None, chosen: tuple[int, int] | None = None
) -> str:
    if cell.role == "candidate":
        return f'\n<td class="{cell.kind}">{_marked(cell)}</td>'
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


def _margin(cells: Sequence[Cell], is_head: bool) -> Iterator[str]:
    """Beside a row, a ratio and its reason share a cell."""
    for k, cell in enumerate(cells):
        if k and cell.kind == "reason":
            continue
        content = cell.html or _kept(cell, _marked(cell))
        for reason in cells[k + 1 : k + 2]:
            if reason.kind == "reason" and reason.text:
                content += f' <small class="reason {reason.flag}">{written(reason.text)}</small>'
        tag, scope = ("th", ' scope="col"') if is_head and cell.text else ("td", "")
        yield f'\n<{tag} class="margin {cell.kind}"{scope}>{content}</{tag}>'


def _marked(cell: Cell) -> str:
    """In the ratio test the role is the content's, so that the room around it is not coloured."""
    return f'<span class="{cell.flag}"{_named("role", cell.role)}>{written(cell.text)}</span>'


def _named(what: str, name: str | None) -> str:
    return f' data-{what}="{escape(name)}"' if name else ""
