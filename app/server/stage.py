"""What any page needs to show one step of a link."""

from collections.abc import Callable
from typing import Any
from urllib.parse import urlencode

from fastapi import Request

from app.server.memos import memo_for
from app.server.traces import Opened
from app.server.urls import root_of
from app.view.controls import moves
from app.view.explain.remarks import Branch
from app.view.place import Place


def step_context(link: Opened, place: Place, slides: bool = False) -> dict[str, Any]:
    """What any page needs to show one step and its controls."""
    view = place.view(place.moment(link.trace, slides, memo_for(link, place)))
    return {
        "link": link,
        "place": place,
        "moment": view.moment,
        "view": view,
        "moves": moves(view.moment, place, slides),
    }


def branch_links(
    request: Request, link: Opened, place: Place, index: int
) -> Callable[[Branch], str]:
    """Where each other pivot at this step leads."""

    def href(other: Branch) -> str:
        here = place.display.href(step=index, show=place.show)
        wish = urlencode({"entering": other.wish[0], "leaving": other.wish[1]})
        return f"{root_of(request)}/branch/{link.token}{here}&{wish}"

    return href
