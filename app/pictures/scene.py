"""What flat and solid pictures share: the window, the walls and the paths, worked out once."""

import json
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import hypot
from typing import ClassVar, NamedTuple

from app.pictures.canvas import Canvas
from app.pictures.corners import CornerLabels, Stop
from app.pictures.legend import Entry, entry
from app.pictures.lettering import Label, label, plain
from app.pictures.svg import Spot, safe
from app.typeset.text import RELATIONS, Text, Var, formula, joined
from app.view.table.statement import inequality, row_label
from app.words import say
from solver import Trace
from solver.geometry.shapes import Half, Shape, Vector
from solver.geometry.space import Space
from solver.geometry.walls import Wall
from solver.geometry.window import evened, landmarks, window

MOST_LABELS, MOVES_AVOIDED = 14, 24
MOST_GLOSSED, WIDEST_GLOSS = 6, 260


class Scenery(NamedTuple):
    """The marks that no step changes: those under the walls, and those over most of them."""

    ground: str
    rim: str


class Move(NamedTuple):
    """A pivot that moved the point."""

    arrival: int  # the step that it led to
    phase: int
    start: Spot
    end: Spot


@dataclass(frozen=True)
class Seen:
    """A wall, and as much of it as is in the window."""

    wall: Wall
    halves: tuple[Half, ...]
    spots: tuple[Spot, ...]
    normal: Spot  # towards the side that it forbids
    name: Text
    statement: Text
    opening: str  # the rest of its group's start tag, and its tooltip

    @cached_property
    def is_axis(self) -> bool:
        return self.wall.kind in ("bound", "seam") and not self.wall.row.rhs and not self.name

    @property
    def in_full(self) -> Text:
        return (*self.name, ": ", *self.statement) if self.name else self.statement

    def group(self, kind: str, markup: str, part: str = "wall") -> str:
        return f'<g class="{part} {self.wall.kind} {kind}"{self.opening}{markup}</g>'


class Scene(ABC):
    kind: ClassVar[str]
    margin: ClassVar[Fraction]
    lengths: ClassVar[tuple[int, ...]]  # of the axes, as they are drawn
    most_stretch: ClassVar[Fraction]  # of an axis, for the sake of one scale on all
    has_region: bool
    corners: CornerLabels
    glossary: tuple[Entry, ...]
    scenery: Scenery

    def __init__(self, traces: Sequence[Trace]) -> None:
        self.space = Space(traces)
        paths = [[self.space.position(step) for step in trace.steps] for trace in traces]
        points = list(dict.fromkeys(point for path in paths for point in path))
        candidates = landmarks(self.space)
        self.box = window(self.space, points, candidates, self.margin)
        if not self.space.lifted:
            self.box = evened(self.box, self.lengths, self.most_stretch)
        self.landmarks = [self.spot(point) for point in candidates if point in self.box]
        spots = {point: self.spot(point) for point in points}
        self.starts = [spots[path[0]] for path in paths]
        self.moves = [
            [
                Move(k + 1, step.phase, spots[start], spots[end])
                for k, (step, start, end) in enumerate(zip(t.steps, path, path[1:], strict=False))
                if start != end
            ]
            for t, path in zip(traces, paths, strict=True)
        ]
        self.walls = [self._seen(wall) for wall in self.space.walls]
        leaving = {pivot[1] for trace in traces for pivot in trace.pivots}
        self.walls_met = {k for k, seen in enumerate(self.walls) if leaving & {*seen.wall.names}}
        self.wall_of = {name: seen for seen in self.walls for name in seen.wall.names}

    @abstractmethod
    def begin(self, states: Mapping[int, str], scenery: Scenery | None = None) -> Canvas:
        """A canvas that has drawn the region, and the walls with these numbers in these states.

        `scenery` stands in for the scene's own.
        """

    @abstractmethod
    def objective(self, canvas: Canvas, text: Label, point: Vector) -> None:
        """Shows the objective at this point, where `text` gives its value."""

    @abstractmethod
    def optima(self, point: Vector) -> Shape:
        """The feasible points in view that are as good as this optimal one."""

    def stops(self, side: int, moves: Sequence[Move]) -> list[Stop]:
        """Where these moves of a path set out from, the latest first."""
        steps = self.space.traces[side].steps
        return [(move.start, steps[move.arrival - 1]) for move in reversed(moves)]

    def _busy_spots(self) -> list[Spot]:
        """Where the point or a candidate stands at one of the early steps, or at the last."""
        ends = (move.end for moves in self.moves for move in _avoided(moves))
        return list(dict.fromkeys([*self.starts, *self.landmarks, *ends]))

    def _keep_clear(self, canvas: Canvas) -> None:
        """Labels that stay put from step to step have to keep clear of all that is to come."""
        for spot in self._busy_spots():
            canvas.reserve(spot)
        for trace, moves in zip(self.space.traces, self.moves, strict=True):
            for move in _avoided(moves):
                canvas.avoid(move.start, move.end, 3)
            if trace.ray and trace.values:
                canvas.avoid(*self.ray(trace), 3)

    def _plan_corners(self, canvas: Canvas) -> CornerLabels:
        """The end of a path is on show longest, so it chooses first."""
        ends: list[Stop] = []
        others: list[Stop] = []
        for k, (trace, moves) in enumerate(zip(self.space.traces, self.moves, strict=True)):
            ends.append((moves[-1].end if moves else self.starts[k], trace.steps[-1]))
            others += self.stops(k, moves[:MOVES_AVOIDED])[::-1]
        return CornerLabels(canvas, ends + others)

    def ray(self, trace: Trace) -> tuple[Spot, Spot]:
        assert trace.values is not None and trace.ray is not None
        start = self.space.place(trace.values)
        return self.spot(start), self.spot(self.box.exit(start, self.space.heading(trace.ray)))

    def _gloss(self, walls: Sequence[Seen]) -> tuple[Entry, ...]:
        texts = [seen.in_full for seen in walls if seen.name]
        short = [text for text in texts[:MOST_GLOSSED] if label(text).width < WIDEST_GLOSS]
        return tuple(map(entry, short)) if len(texts) <= MOST_GLOSSED else ()

    def spot(self, point: Vector) -> Spot:
        return tuple(map(_share, point, self.box.low, self.box.spans))

    def spots(self, shape: Shape) -> tuple[Spot, ...]:
        return tuple(map(self.spot, shape))

    def normal(self, half: Half) -> Spot:
        """The unit vector that points out of a half-space, among spots."""
        scaled = [-a * span for a, span in zip(half[1:], self.box.spans, strict=True)]
        largest = max(map(abs, scaled)) or 1
        floats = [float(a / largest) for a in scaled]
        return tuple(a / (hypot(*floats) or 1) for a in floats)

    def _seen(self, wall: Wall) -> Seen:
        halves = wall.halves(self.space.dimension)
        name, statement = self._name(wall), self._statement(wall)
        alone = len(self.space.traces) == 1
        names = f' data-names="{safe(json.dumps(wall.names))}"' * alone
        opening = f"{names}><title>{safe(plain(statement, decimals=True))}</title>"
        spots = self.spots(self.box.section(halves[0]))
        return Seen(wall, halves, spots, self.normal(halves[0]), name, statement, opening)

    def _name(self, wall: Wall) -> Text:
        """Its slack. Two methods may letter theirs differently, so a comparison uses numbers."""
        problem = self.space.problem
        if len(self.space.traces) > 1:
            return () if wall.number is None else (row_label(problem, wall.number)[:16],)
        if wall.kind == "seam" or wall.names[0] in problem.names:
            return ()
        first = self.space.traces[0].steps[0]
        used = [x for x in wall.names if x not in first.state.gone]
        own = [x for x in used if x not in first.state.setup.artificials]
        return joined(map(Var, own or used), ", ")

    def _statement(self, wall: Wall) -> Text:
        stated = inequality(wall.row, self.space.problem.names)
        if wall.kind != "cap":
            return (stated,)
        if wall.row.rhs != self.space.m:
            return say("picture.cap")
        return (formula(*stated.pieces[:-2], RELATIONS["<="], Var("M")),)


def _avoided(moves: Sequence[Move]) -> list[Move]:
    return [*moves[:MOVES_AVOIDED], *moves[MOVES_AVOIDED:][-1:]]


def _share(x: Fraction, low: Fraction, span: Fraction) -> float:
    """`(x - low) / span`, rounded only once, and without the cost of reducing it."""
    above = x.numerator * low.denominator - low.numerator * x.denominator
    return above * span.denominator / (x.denominator * low.denominator * span.numerator)
