"""Explore: pivot on any cell, undo, or let the method carry on."""

from dataclasses import replace
from urllib.parse import urlencode

from fastapi import APIRouter, Request, Response

from app import links
from app.features.practice import exploring
from app.features.practice.display import phase_two, room_for, shown_along, small_m, table_word
from app.server.long_links import LONGEST_TOKEN
from app.server.rendering import render_stage, wants_stage
from app.server.traces import Link, Opened, open_run
from app.server.urls import At, redirect
from app.view.harm import damage
from app.view.place import Place
from app.view.table.grid import Cell
from app.view.table.moment import Moment
from solver.decision import Pivot

router = APIRouter()


@router.get("/explore/{token}")
def explore(
    request: Request, link: Link, place: At, entering: str = "", leaving: str = ""
) -> Response:
    index = place.index(len(link.trace.steps))
    if entering or leaving:
        branched = open_run(link.run.branch(link.trace, index, (entering, leaving)), place)
        if wants_stage(request) and len(branched.token) >= LONGEST_TOKEN:
            # Only a whole page can hold a token that has outgrown the address.
            again = f"./{link.token}?{request.url.query}"
            return Response(headers={"HX-Redirect": again})
        reached = min(index + 1, len(branched.trace.steps) - 1)
        return redirect(request, f"/explore/{branched.token}{place.at(reached)}")
    here = open_run(exploring.cut(link.run, link.trace, index), place)
    by_rule = open_run(replace(link.run, pivots=()), place).trace
    shown = shown_along(place, here.trace)
    moment = Moment(here.trace, index, 0, conventions=shown.chosen)
    view = exploring.board(moment, shown)
    last = index == len(here.trace.steps) - 1

    def pivot_href(pivot: Pivot) -> str:
        wish = urlencode({"entering": pivot[0], "leaving": pivot[1]})
        return f"./{here.token}{place.at(index)}&{wish}"

    def cell_href(cell: Cell) -> str | None:
        pivot = exploring.pivot_at(moment.step, cell)
        return pivot and pivot_href(pivot)

    return render_stage(
        request,
        "practice/explore.html",
        "practice/explore-stage.html",
        link=here,
        place=place,
        moment=moment,
        view=view,
        room=room_for(by_rule, shown_along(place, by_rule)),
        noun=table_word(place),
        remarks=[*small_m(place, here.trace), *phase_two(view.sheet), *view.remarks],
        arrival=exploring.arrival(moment, shown),
        verdict=shown.view(replace(moment, position=-1)).sentence if last else (),
        undo=index and _back_to(".", here, index - 1, place),
        restart=index and _back_to(".", here, 0, place),
        harm=damage(moment, shown),
        cell_href=cell_href,
        pivot_href=pivot_href,
    )


@router.get("/undo/{token}")
def undo(request: Request, link: Link, place: At) -> Response:
    """The trace in which the method makes the pivot of this step."""
    return redirect(request, _back_to("/t", link, place.index(len(link.trace.steps)), place))


def _back_to(folder: str, link: Opened, index: int, place: Place) -> str:
    return f"{folder}/{links.encode(exploring.cut(link.run, link.trace, index))}{place.at(index)}"
