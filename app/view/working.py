"""The order of a worked solution: every moment that is shown, and every table."""

from collections.abc import Iterator

from app.view.books.conventions import Conventions
from app.view.table.frames import Frame, frames_after, frames_before
from app.view.table.moment import Moment, beats
from solver import Trace


def places_in_step(
    trace: Trace, index: int, conventions: Conventions, slides: bool = False
) -> list[tuple[int | None, Frame]]:
    """A step's beats and frames, in the order in which Next goes through them."""
    return [
        *[(None, frame) for frame in frames_before(trace, index, conventions, slides)],
        *[(beat, "") for beat in range(len(beats(trace, index)))],
        *[(None, frame) for frame in frames_after(trace, index, conventions, slides)],
    ]


def moments_of_step(
    trace: Trace, index: int, conventions: Conventions, slides: bool = False
) -> Iterator[Moment]:
    moment = Moment(trace, index, conventions=conventions)
    for beat, frame in places_in_step(trace, index, conventions, slides):
        yield moment.at_frame(frame) if beat is None else moment.at_beat(beat)


def tables_of_step(trace: Trace, index: int, conventions: Conventions) -> Iterator[Moment]:
    """The pivot to another optimum is chosen on the last table, which is not written twice."""
    moment = Moment(trace, index, conventions=conventions)
    yield from map(moment.at_frame, frames_before(trace, index, conventions))
    yield moment
    if "other" in frames_after(trace, index, conventions):
        yield moment.at_frame("other")


def tables(trace: Trace, conventions: Conventions) -> Iterator[Moment]:
    for index in range(len(trace.steps)):
        yield from tables_of_step(trace, index, conventions)
