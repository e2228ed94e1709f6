"""The sensitivity page of a trace: on its own, inside someone else's page, and as a file."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Request, Response

from app import links
from app.chooser.fields import query_fields
from app.errors import NotFoundError
from app.exports import EXPORTS
from app.features.sensitivity.answer import breakpoint_run, optimum_run
from app.features.sensitivity.changes import FieldError
from app.features.sensitivity.documents import WRITERS
from app.features.sensitivity.forms import Forms
from app.features.sensitivity.live import with_live
from app.features.sensitivity.question import Asked, AskedPlace, Question
from app.features.sensitivity.view import SensitivityView
from app.run import Run
from app.server.errors import status_of
from app.server.rendering import download_headers, file_stem, render, wants_stage
from app.server.traces import Link, Opened
from app.server.urls import At, redirect
from app.typeset.plain import to_plain
from app.view.place import Place
from app.words import say
from solver import LimitError
from solver.parametric import parameters

router = APIRouter()


@dataclass(frozen=True)
class Onward:
    """Either one leads on to a trace. They count the stretches of the plotted number's line."""

    stretch: int | None = None  # the pivots into this one
    leave: int | None = None  # the optimum next to this one, which has none

    def run(self, view: SensitivityView) -> Run | None:
        if self.stretch is not None:
            return breakpoint_run(view.answer, view.place, self.stretch)
        if self.leave is not None:
            return optimum_run(view.link, view.answer, view.place, self.leave)
        return None


@router.get("/sensitivity/{token}")
def sensitivity_page(
    request: Request, link: Link, place: At, asked: Asked, onward: Annotated[Onward, Depends()]
) -> Response:
    return _page(request, "sensitivity/page.html", link, place, asked, onward)


@router.get("/embed/sensitivity/{token}")
def embedded(
    request: Request, link: Link, place: At, asked: Asked, onward: Annotated[Onward, Depends()]
) -> Response:
    return _page(request, "sensitivity/embed.html", link, place, asked, onward)


@router.get("/export/sensitivity/{name}/{token}")
def export(name: str, link: Link, place: At, asked: Asked) -> Response:
    if name not in WRITERS:
        raise NotFoundError(to_plain(say("download.unknown", known=", ".join(WRITERS))))
    if link.trace.status == "stopped":
        raise LimitError(to_plain(say("sensitivity.none.stopped")))
    view, fault = _view(link, place, asked)
    if fault:
        raise fault.error
    kind, write = WRITERS[name]
    part = "sensitivity" if name == kind else name
    file = f"{file_stem(link.run.problem.title)}-{part}{EXPORTS[kind].suffix}"
    return Response(
        "".join(write(view)),
        media_type=EXPORTS[kind].media_type,
        headers=download_headers(file),
    )


def _page(
    request: Request, page: str, link: Opened, place: Place, asked: Question, onward: Onward
) -> Response:
    if link.trace.status == "stopped":
        return render(request, "sensitivity/stopped.html", link=link, place=place)
    view, fault = _view(link, place, asked)
    if not fault and (run := onward.run(view)):
        return redirect(request, f"/t/{links.encode(run)}{place.display.at(0)}")
    context: dict[str, Any] = {
        "link": link,
        "place": AskedPlace(**vars(place.display), own=view.href()),
        "target": "_blank" if request.scope["endpoint"] is embedded else None,
        "view": view,
        "forms": Forms(view, asked, fault),
        "display_fields": query_fields(place.display),
        "show": lambda text: with_live(text if isinstance(text, tuple) else (text,), view.style),
    }
    template = "sensitivity/refresh.html" if wants_stage(request) else page
    return render(request, template, status_of(fault.error) if fault else 200, **context)


def _view(link: Opened, place: Place, asked: Question) -> tuple[SensitivityView, FieldError | None]:
    """What cannot be read is left out, and comes back as a fault. Two faults leave out all."""
    try:
        return SensitivityView.of(link, place, asked), None
    except FieldError as first:
        fault, problem = first, link.run.problem
    known = parameters(problem)
    plot = next((key for key in (fault.field, asked.plot, *asked.numbers) if key in known), "")
    with suppress(FieldError):
        return SensitivityView.of(link, place, fault.left_out_of(asked).but(plot=plot)), fault
    return SensitivityView.of(link, place, Question(plot=plot)), fault
