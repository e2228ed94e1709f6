"""The trace page, and the ways from one trace to another of the same problem."""

from fastapi import APIRouter, Request, Response

from app import links
from app.features.trace.stage import stage_context, stages
from app.server.limits import run_of
from app.server.rendering import render, stage_reply, wants_stage
from app.server.traces import Link, open_link, open_run
from app.server.urls import At, Landing, place_of, redirect
from solver.starting import check_options

router = APIRouter()


async def trace_page(request: Request) -> Response:
    place = await place_of(request)
    link = open_link(request.path_params["token"], place)
    if wants_stage(request):
        return stage_reply(request, "".join(stages(request, link, place)))
    return render(request, "trace/page.html", is_swap=False, **stage_context(request, link, place))


# A plain route, which reads its own arguments: it is asked for most, and FastAPI's way is slower.
router.add_route("/t/{token}", trace_page)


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
