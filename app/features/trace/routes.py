"""The trace page, and the ways from one trace to another of the same problem."""

import re
from typing import Any

from fastapi import APIRouter, Request, Response

from app import links
from app.server.held import HeldParts
from app.server.limits import run_of
from app.server.rendering import render_stage
from app.server.stage import branch_links, step_context
from app.server.traces import Link, open_link, open_run
from app.server.urls import At, Landing, place_of, redirect
from app.view.explain.arithmetic import Arithmetic
from app.view.harm import damage
from app.view.offers import offers
from app.view.place import Place
from app.view.step import StepView
from app.view.table.grid import Cell
from app.view.table.numbers import NUMBERS, styled
from solver import InputError
from solver.starting import check_options

router = APIRouter()


@router.get("/t/{token}")
async def trace_page(request: Request) -> Response:
    """It takes its own arguments, since it is asked for most and FastAPI's way is slower."""
    place = await place_of(request)
    link = open_link(request.path_params["token"], place)
    context = step_context(link, place)
    arithmetic = _arithmetic(context["view"], place) if place.show == "arithmetic" else None
    return render_stage(
        request,
        "trace/page.html",
        "trace/stage.html",
        branch=branch_links(request, link, place, context["moment"].index),
        arithmetic=arithmetic,
        held=HeldParts(request, context["moment"], place),
        offers=list(offers(link.run.problem, place)) if context["view"].is_start else [],
        harm=damage(context["moment"], place),
        **context,
    )


@router.get("/branch/{token}")
def branch(
    request: Request, link: Link, place: At, entering: str = "", leaving: str = ""
) -> Response:
    """The trace that makes another pivot at this step."""
    index = place.moment(link.trace).index
    branched = open_run(link.run.branch(link.trace, index, (entering, leaving)), place)
    return redirect(request, f"/t/{branched.token}{place.at(index)}")


@router.get("/rerun/{token}")
def rerun(
    request: Request, token: str, method: str, rule: str, tie: str, place: At, view: Landing = "t"
) -> Response:
    """The same problem from the start, with other options."""
    check_options(method, rule, tie)
    run = run_of(token).with_options(method, rule, tie)
    return redirect(request, f"/{view}/{links.encode(run)}{place.href()}".rstrip("?"))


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
