"""The picture of two variables, or of one against the objective."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property, reduce
from itertools import pairwise
from math import atan2, degrees, inf
from operator import or_

from app.pictures import svg
from app.pictures.areas import Area, disc, patch, stroke
from app.pictures.axes import axis, tick_step
from app.pictures.canvas import BOTTOM, LEFT, RIGHT, TOP, Canvas, FlatCanvas, between, framed
from app.pictures.captions import Captions, on_screen, shifted
from app.pictures.lettering import Label
from app.pictures.placing import LabelSpace
from app.pictures.scene import Scene, Scenery, Seen
from app.pictures.svg import Pixel, Spot
from app.typeset.text import Var
from solver import Trace
from solver.geometry.region import polygon
from solver.geometry.shapes import Shape, Vector, clip
from solver.names import objective_name

LEVELS_AVOIDED = 8
FOR_COORDINATES = 21  # round each corner of the path, where captions had better not be
MOST_ALONG = 24  # a place along the level line that costs more gives way to one by the point
ARROW = 26
_UPHILL_SHARES = (0.25, 0.75, 0.4, 0.6, 0.15, 0.85, 0.5, 0.06, 0.94)


class FlatScene(Scene):
    kind = "flat"
    margin = Fraction(1, 8)
    lengths, most_stretch = (RIGHT - LEFT, BOTTOM - TOP), Fraction(5, 3)

    def __init__(self, traces: Sequence[Trace]) -> None:
        super().__init__(traces)
        self._polygon = polygon(self.space.halves, self.box)
        self.scenery = Scenery(self._axes() + self._region(), self._outline())
        self._lines = [self._line(seen) for seen in self.walls]
        self._levels: dict[Spot, Area] = {}
        self._level_ends: dict[Vector, tuple[Spot, ...]] = {}
        self._space = self._place_labels()
        self.has_region = bool(self._polygon)

    def begin(self, states: Mapping[int, str], scenery: Scenery | None = None) -> Canvas:
        canvas = FlatCanvas(self._space.copy())
        # A wall that plays a part goes over the region's rim, and the others under it.
        under, over = ([part] for part in scenery or self.scenery)
        for k, seen in enumerate(self.walls):
            state = states.get(k, "")
            if self._lines[k] and state != "absent":
                kind = "upright" if seen.is_axis else "" if k in self._captions else "minor"
                group = seen.group(f"{kind} {state}", self._lines[k])
                (under if state in ("", "violated") else over).append(group)
                if k in self._captions:
                    canvas.labels.append(seen.group(state, self._captions[k], "named"))
        canvas.parts += under + over
        return canvas

    def objective(self, canvas: Canvas, text: Label, point: Vector) -> None:
        ends = self._level_ends.get(point) or self._level_through(point)
        if self.space.lifted or len(ends) < 2:
            canvas.write("level", text, self.spot(point))
            return
        # It is the one line that captions cannot keep clear of, since it moves at every pivot.
        space, spot, line = canvas.space, self.spot(point), (framed(ends[0]), framed(ends[1]))
        area = self._levels.get(spot) or stroke(*line, 0)
        for piece in space.between_labels(*line) if area & space.written else [line]:
            canvas.parts.append(svg.line("level", *piece))
        placement = space.along(text, *line, tries=14)
        space.busy |= area
        if not placement or placement.cost > MOST_ALONG:
            most = placement.cost - MOST_ALONG / 2 if placement else inf
            placement = space.beside(text, framed(spot), most=most) or placement
        canvas.put("level", text, spot, placement)
        self._uphill(canvas, ends)

    def optima(self, point: Vector) -> Shape:
        return clip(self._polygon, [self.space.no_worse_than(point)])

    def _level_through(self, point: Vector) -> tuple[Spot, ...]:
        return self.spots(self.box.section(self.space.no_worse_than(point)))

    @cached_property
    def _downhill(self) -> Pixel:
        return on_screen(self.normal(self.space.no_worse_than(self.box.low)))

    def _uphill(self, canvas: Canvas, ends: Sequence[Spot]) -> None:
        """An arrow off the level line, wherever it is least in the way."""
        dx, dy = -ARROW * self._downhill[0], -ARROW * self._downhill[1]
        feet = [framed(between(ends[0], ends[1], share)) for share in _UPHILL_SHARES]
        feet = [(x, y) for x, y in feet if LEFT < x + dx < RIGHT and TOP < y + dy < BOTTOM] or feet

        def covered(foot: Pixel) -> Area:
            x, y = foot
            return stroke((x + dx * 0.45, y + dy * 0.45), (x + dx, y + dy), 6)

        def cost(foot: Pixel) -> float:
            in_a_gap = disc(foot, 3) & canvas.space.written
            return inf if in_a_gap else canvas.space.cost(patch(covered(foot)))

        costs: dict[Pixel, float] = {}
        for foot in feet:
            costs[foot] = cost(foot)
            if not costs[foot]:
                break
        x, y = min(costs, key=costs.__getitem__)
        canvas.space.taken |= covered((x, y))
        canvas.parts.append(svg.line("uphill", (x, y), (x + dx * 0.8, y + dy * 0.8)))
        tip = x + dx, y + dy
        canvas.parts.append(svg.mark("tip uphill", svg.HEAD, tip, degrees(atan2(dy, dx))))

    def _axes(self) -> str:
        problem, (low, high) = self.space.problem, (self.box.low, self.box.high)
        names = (*problem.names, objective_name(problem))
        wide, tall = self.box.spans
        # With one scale, the rules make squares.
        even = wide * (BOTTOM - TOP) == tall * (RIGHT - LEFT)
        steps = [tick_step(wide, 10)] * 2 if even else [tick_step(wide, 8), tick_step(tall, 8)]
        across, up = (axis((Var(names[k]),), low[k], high[k], steps[k]) for k in (0, 1))
        row, title_starts = BOTTOM + 13, RIGHT - across.title.width
        parts = [
            svg.poly("polygon", "plot", map(framed, ((0, 0), (1, 0), (1, 1), (0, 1)))),
            across.title.at("name", (RIGHT - across.title.width / 2, row)),
            up.title.at("name", (max(LEFT - 16, 2 + up.title.width / 2), TOP - 16)),
        ]
        for value, text in across.ticks:
            x, _ = framed(self.spot((value, low[1])))
            parts.append(svg.line("rule", (x, TOP), (x, BOTTOM)))
            if x + text.width / 2 + 8 < title_starts:
                parts.append(text.at("tick across", (x, row)))
        for value, text in up.ticks:
            _, y = framed(self.spot((low[0], value)))
            parts.append(svg.line("rule", (LEFT, y), (RIGHT, y)))
            if TOP + 6 < y < BOTTOM - 7:
                parts.append(text.at("tick up", (LEFT - 4 - text.width / 2, y)))
        if self.space.lifted:
            graph = self.spots(self.box.section(self.space.graph))
            parts.append(svg.line("level", *map(framed, graph)))
        return "".join(parts)

    def _region(self) -> str:
        corners = [framed(spot) for spot in self.spots(self._polygon)]
        if len(corners) == 1:
            return svg.mark("region thin", svg.disc(7), corners[0])
        kind = "region" if len(corners) > 2 else "region thin"
        return svg.poly("polygon", kind, corners) if corners else ""

    def _outline(self) -> str:
        """The region's own edges and corners. Where it runs out of the frame it is left open."""
        canvas, spots = FlatCanvas(LabelSpace()), self.spots(self._polygon)
        for start, end in pairwise((*spots, *spots[:1]) if len(spots) > 2 else ()):
            if not any(a == b and a in (0, 1) for a, b in zip(start, end, strict=True)):
                canvas.line("rim", (start, end))
        for vertex in self.space.vertices:
            if vertex in self.box:
                canvas.mark("vertex", svg.disc(2.5), self.spot(vertex))
        return str(canvas)

    def _line(self, seen: Seen) -> str:
        """The line, a wider one to point at, and a fringe on each side that it forbids."""
        if len(seen.spots) < 2:
            return ""
        ends = shifted(seen, 0)
        fringe = svg.line("fringe", *shifted(seen, 4 if len(seen.halves) == 1 else 0))
        return fringe * seen.wall.restricts + svg.line("trace", *ends) + svg.line("reach", *ends)

    def _place_labels(self) -> LabelSpace:
        """Places the captions and the coordinates. Returns the room that the captions leave."""
        space = LabelSpace((LEFT + 2, TOP + 2, RIGHT - 2, BOTTOM - 2))
        self._keep_clear(FlatCanvas(space))
        passing = self._passing_marks()
        planned = replace(space, faint=passing)
        captions = Captions(self.walls, self.walls_met, planned)
        self._captions, self.glossary = captions.markup, self._gloss(captions.cut_short)
        left = replace(planned, faint=planned.faint & ~passing)
        planned.faint = reduce(or_, self._levels.values(), left.faint)
        self.corners = self._plan_corners(FlatCanvas(planned, lambda at: self._levels.get(at, 0)))
        return left

    def _passing_marks(self) -> Area:
        """The level lines of the first corners and the last, and room for their coordinates."""
        area = 0
        for trace, moves in zip(self.space.traces, self.moves, strict=True):
            for index in {0, *(move.arrival for move in moves[:LEVELS_AVOIDED] + moves[-1:])}:
                point = self.space.position(trace.steps[index])
                spot, ends = self.spot(point), self._level_through(point)
                self._level_ends[point] = ends
                area |= disc(framed(spot), FOR_COORDINATES)
                if len(ends) == 2 and len(self.space.traces) == 1 and not self.space.lifted:
                    start, end = map(framed, ends)
                    self._levels[spot] = stroke(start, end, 0)
                    area |= self._levels[spot]
        return area
