"""What the Steps page shows at a place, and the stages that it is sent ahead of the key."""

import re
from collections.abc import Collection, Iterator
from typing import Any

from fastapi import Request

from app.server.held import HeldParts, held_by
from app.server.rendering import written
from app.server.stage import branch_links, step_context
from app.server.traces import Opened
from app.server.urls import place_at, query_of
from app.view.explain.arithmetic import Arithmetic
from app.view.harm import damage
from app.view.offers import offers
from app.view.place import Place
from app.view.step import StepView
from app.view.table.grid import Cell
from app.view.table.numbers import NUMBERS, styled
from solver import InputError

MOST_CELLS_AHEAD = 150  # the beats of a larger table would keep other requests waiting


def stage_context(
    request: Request, link: Opened, place: Place, held: Collection[str] = ()
) -> dict[str, Any]:
    context = step_context(link, place)
    view, moment = context["view"], context["moment"]
    return context | {
        "branch": branch_links(request, link, place, moment.index),
        "arithmetic": _arithmetic(view, place) if place.show == "arithmetic" else None,
        "held": HeldParts(held, moment, place),
        "with_chart": not held or query_of(request).get("chart") != "no",
        "offers": list(offers(link.run.problem, place)) if view.is_start else [],
        "harm": damage(moment, place),
    }


def stages(request: Request, link: Opened, place: Place) -> Iterator[str]:
    """The stage at this place. With `ahead`, also those that this button leads to in its step."""
    rows, columns = link.trace.steps[0].shape
    button = query_of(request).get("ahead") if rows * columns <= MOST_CELLS_AHEAD else None
    held = held_by(request)
    while True:
        context = stage_context(request, link, place, held)
        yield written(request, "trace/stage.html", context | {"is_swap": True})
        if button not in ("next", "back") or not (href := getattr(context["moves"], button)):
            return
        place, held = place_at(href), context["held"].after
        if place.step != context["moment"].index:
            return


def _arithmetic(view: StepView, place: Place) -> dict[str, Any]:
    arithmetic = Arithmetic(view.sheet)
    chosen = re.fullmatch(r"(-?[0-9]{1,4})\.([0-9]{1,4})", place.cell)
    if place.cell and not chosen:
        raise InputError("The address names a cell that is not of the form ROW.COLUMN.")
    taken = view.moment.trace.problem.names
    at = chosen and (int(chosen[1]), int(chosen[2]))

    def cell_href(cell: Cell) -> str | None:
        return cell.at and place.href(cell="" if cell.at == at else "{}.{}".format(*cell.at))

    return {
        "cell": at and styled(arithmetic.cell(*at), NUMBERS["full"], taken),
        "at": at,
        "href": cell_href,
    }
