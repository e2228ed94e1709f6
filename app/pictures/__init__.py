"""Pictures of a trace, as SVG."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, cached_property
from typing import Protocol

from markupsafe import Markup

from app.pictures.beats import StepDrawing
from app.pictures.chart import Chart
from app.pictures.drawing import Drawing
from app.pictures.flat import FlatScene
from app.pictures.history import History
from app.pictures.legend import strip
from app.pictures.letters import Lettered, with_letters
from app.pictures.paths import draw_both
from app.pictures.scene import Scene, Scenery
from app.pictures.solid import SolidScene, too_big
from app.pictures.standalone import document
from app.pictures.svg import HEIGHT, WIDTH
from app.templating import macro
from app.view.table.frames import has_phases, to_other
from app.view.table.memo import once
from app.view.table.moment import Moment
from app.words import say
from solver import Trace
from solver.decision import Pivot

_TEMPLATE = "pictures/figure.html"


class Held(Protocol):
    """Writes a part of the page under this name, unless the page has it already."""

    def of_step(self, name: str, caller: Callable[[], str]) -> Markup: ...

    def of_page(self, name: str, caller: Callable[[], str]) -> Markup: ...


class _Shared:
    """What is the same in every picture of some traces, worked out when it is first needed."""

    def __init__(self, *traces: Trace) -> None:
        self._traces, problem = traces, traces[0].problem
        self._dimension = len(problem.variables)
        self._too_big = self._dimension == 3 and too_big(problem)

    @cached_property
    def scene(self) -> Scene | None:
        if self._too_big or not 1 <= self._dimension <= 3:
            return None
        return SolidScene(self._traces) if self._dimension == 3 else FlatScene(self._traces)

    @cached_property
    def _histories(self) -> list[History]:
        return [History(trace) for trace in self._traces]

    def chart(self, *indices: int) -> Drawing:
        notes = (say("picture.note.too-big"),) if self._too_big else ()
        return Chart(self._histories, indices).draw(notes)


class Pictures(_Shared):
    """The pictures of one trace."""

    def __init__(self, trace: Trace) -> None:
        super().__init__(trace)
        self.trace = trace

    @cached_property
    def _to_other(self) -> "Pictures":
        """Of the trace carried on to another optimum."""
        longer = to_other(self.trace)
        assert longer is not None
        return Pictures(longer)

    def html(
        self,
        moment: Moment,
        pivot_href: Callable[[Pivot], str] | None = None,
        held: Held | None = None,
        with_chart: bool = True,
    ) -> Markup:
        """With `pivot_href`, the corners of a flat picture that are one pivot away are links.

        Where there is nothing else to show, the chart is there even if it was not asked for.
        """
        if moment.tabled is not moment:
            return self._to_other.html(_beyond(moment), pivot_href, held, with_chart)
        phased, scene = has_phases(self.trace), self._scene_for(moment)

        def chart() -> Markup:
            return _pane(self.chart(moment.index), phased)

        panes = [Markup()]
        if with_chart or not scene:
            panes = [held.of_step("chart", chart) if held else chart()]
        if scene:
            step = replace(moment, frame="") if moment.frame else moment  # its frames share it
            drawing = once(step.kept, scene, lambda: StepDrawing(scene, step))
            linked = pivot_href is not None and scene.kind == "flat"
            scenery = _scenery(scene, held) if held else None
            panes.insert(0, _pane(drawing.at(moment, linked, scenery), phased, pivot_href))
        return _figure(panes)

    def _scene_for(self, moment: Moment) -> Scene | None:
        """A book that goes on to another optimum has it in view from the start."""
        goes_on = moment.conventions.worked and to_other(self.trace)
        return (self._to_other if goes_on else self).scene

    def svg(self, moment: Moment) -> str:
        if moment.tabled is not moment:
            return self._to_other.svg(_beyond(moment))
        scene = self._scene_for(moment)
        return document(
            StepDrawing(scene, moment).at(moment) if scene else self.chart(moment.index)
        )


class CornerPictures:
    """The last picture of a trace, with a letter at each corner."""

    def __init__(self, pictures: Pictures, moment: Moment, corners: Sequence[Lettered]) -> None:
        self._trace, scene = pictures.trace, pictures.scene
        shapes = [with_letters(scene, moment, corners)] if scene else []
        self._drawings = [*shapes, pictures.chart(moment.index)]

    def html(self) -> Markup:
        return _figure([_pane(each, has_phases(self._trace)) for each in self._drawings])

    def svg(self) -> str:
        return document(self._drawings[0])


class ComparedPictures(_Shared):
    """Two traces of one problem in one picture."""

    def __init__(self, left: Trace, right: Trace) -> None:
        super().__init__(left, right)
        self.left, self.right = left, right

    def html(self, left_index: int, right_index: int) -> Markup:
        shapes = [draw_both(self.scene, (left_index, right_index))] if self.scene else []
        return _figure([_pane(each) for each in (*shapes, self.chart(left_index, right_index))])


def _beyond(moment: Moment) -> Moment:
    """Its sentence says that the other point is optimal too, so the picture may show that."""
    return moment.tabled.at_beat(-1)


def _scenery(scene: Scene, held: Held) -> Scenery:
    ground, rim = scene.scenery
    return Scenery(
        held.of_page("ground", lambda: f"<g>{ground}</g>"),
        held.of_page("rim", lambda: f"<g>{rim}</g>"),
    )


@cache
def _switch() -> Markup:
    return macro(_TEMPLATE, "switch")()


def _figure(panes: Sequence[Markup]) -> Markup:
    switch = _switch() if panes[1:] else ""
    return Markup(f'<div class="picture">{"".join(panes)}{switch}</div>')


def _pane(
    drawing: Drawing, phased: bool = True, pivot_href: Callable[[Pivot], str] | None = None
) -> Markup:
    words = strip(drawing.key, drawing.notes, drawing.glossary, phased)
    return macro(_TEMPLATE, "pane")(drawing, words, pivot_href, f"0 0 {WIDTH} {HEIGHT}")
