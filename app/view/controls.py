"""Where the buttons and the timeline lead."""

from app.records import record
from app.view.place import Place
from app.view.table.frames import Frame, frames_before, has_phases
from app.view.table.memo import once
from app.view.table.moment import Moment
from app.view.working import places_in_step

MOST_STOPS = 21


@record
class Moves:
    """An address for each button; None where there is nowhere to go."""

    first: str | None
    previous_pivot: str | None
    back: str | None
    next: str | None
    next_pivot: str | None
    last: str | None


@record
class Stop:
    index: int
    href: str
    phase: int  # 0 where the method has no phases
    degenerate: bool
    gap: bool  # steps are left out before this one


def moves(moment: Moment, place: Place, slides: bool = False) -> Moves:
    """Next and Back go through the frames as well as the beats. The others go by whole steps."""
    index, last = moment.index, len(moment.trace.steps) - 1

    def stops() -> list[tuple[int | None, Frame]]:
        return places_in_step(moment.trace, index, moment.conventions, slides)

    def outset(k: int) -> str:
        frames = frames_before(moment.trace, k, moment.conventions, slides)
        return place.at(k, None, frames[0]) if frames else place.at(k, 0)

    here = once(moment.kept, (moves, slides), stops)
    beat = moment.position % len(moment.beats)
    at = here.index((None, moment.frame) if moment.frame else (beat, ""))
    start = outset(0) if index or at else None
    previous = place.at(index - 1) if index else start
    if at + 1 < len(here):
        following: str | None = place.at(index, *here[at + 1])
    else:
        following = outset(index + 1) if index < last else None
    finished = index == last and moment.beat == "verdict"
    end = None if finished else place.at(last)
    return Moves(
        first=start,
        previous_pivot=previous,
        back=place.at(index, *here[at - 1]) if at else previous,
        next=following,
        next_pivot=place.at(index + (not moment.frame)) if index < last else end,
        last=end,
    )


def moves_within(place: Place, index: int, steps: int, beat: int, beats: int) -> Moves:
    last = steps - 1
    start = place.at(0, 0) if index or beat else None
    previous = place.at(index - 1) if index else start
    following = place.at(index + 1, 0) if index < last else None
    unfinished = beat < beats - 1
    end = place.at(last) if index < last or unfinished else None
    return Moves(
        first=start,
        previous_pivot=previous,
        back=place.at(index, beat - 1) if beat else previous,
        next=place.at(index, beat + 1) if unfinished else following,
        next_pivot=place.at(index + 1) if index < last else end,
        last=end,
    )


def window(current: int, count: int) -> list[tuple[int, bool]]:
    """The ends and the current step's neighbours, each with whether a gap comes before it."""
    begin = max(0, min(current - MOST_STOPS // 2, count - MOST_STOPS))
    shown = {0, *range(begin, min(count, begin + MOST_STOPS)), count - 1}
    return [(k, k > 0 and k - 1 not in shown) for k in sorted(shown)]


def timeline(moment: Moment, place: Place) -> tuple[Stop, ...]:
    steps = moment.trace.steps
    shown = window(moment.index, len(steps))
    phased = has_phases(moment.trace)
    return tuple(
        Stop(k, place.at(k), steps[k].phase * phased, steps[k].degenerate, gap) for k, gap in shown
    )
