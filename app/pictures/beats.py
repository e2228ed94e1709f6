"""What a step adds to a scene. It is drawn once, in layers, and each beat shows some of them.

So no label moves between the beats, and none of them shows what is yet to be revealed.
"""

from collections.abc import Callable, Collection, Iterator, Sequence
from fractions import Fraction
from itertools import islice
from math import dist, inf
from typing import NamedTuple

from app.pictures import svg
from app.pictures.canvas import Canvas, between
from app.pictures.drawing import Drawing, Neighbour
from app.pictures.lettering import label, plain
from app.pictures.paths import MOST_MOVES, cap_states, draw_path, m_notes, moves_until, progress
from app.pictures.scene import Scene, Scenery
from app.pictures.svg import Spot
from app.typeset.text import Text, Var, coordinates
from app.view.explain.readings import equation, point_text
from app.view.table.moment import Moment
from app.words import listed, say, sentences
from solver import Trace
from solver.geometry.shapes import Vector, clip, room
from solver.geometry.space import Corner
from solver.row import Row

MOST_CANDIDATES, MOST_NEIGHBOURS, MOST_BEYOND = 10, 60, 3
SET_OFF = 0.13  # the length of the arrow that shows which way the point is about to go

Candidate = tuple[str, Fraction, Vector]  # its name, its ratio, and where it leads


class Layer(NamedTuple):
    """Some marks, and the words that go with them."""

    parts: str
    labels: str
    told: str
    key: tuple[str, ...]
    notes: tuple[Text, ...]


class StepDrawing:
    """`add` draws first, and a corner that it has `lettered` needs no coordinates."""

    def __init__(
        self,
        scene: Scene,
        moment: Moment,
        add: Callable[[Canvas], None] = lambda _: None,
        lettered: Collection[Spot] = (),
    ) -> None:
        self.scene, self.step, whole = scene, moment.step, moment.at_beat(-1)
        self.corner = Corner(scene.space, self.step)
        self.point, self.here = self.corner.point, scene.spot(self.corner.point)
        self._moves = moves_until(scene, 0, moment.index)
        self._violated = self._violated_walls()
        self.canvas = scene.begin(self._wall_states(whole))
        self.told: list[Text] = []
        self.key: list[str] = []
        self.notes: list[Text] = []
        self._layer()  # the walls change with the beat, and only their room counts here
        add(self.canvas)
        self._layers = dict(self._drawn(whole, lettered))

    def at(
        self, moment: Moment, with_neighbours: bool = False, scenery: Scenery | None = None
    ) -> Drawing:
        layers = [self._layers[name] for name in _shown(moment) if name in self._layers]
        parts, labels, told, keys, notes = zip(*layers, strict=True)
        walls = self.scene.begin(self._wall_states(moment), scenery)
        return Drawing(
            self.scene.kind,
            "".join([*walls.parts, *parts, *walls.labels, *labels]),
            " ".join(filter(None, told)),
            sum(keys, ()),
            sum(notes, ()),
            tuple(islice(self._neighbours(), MOST_NEIGHBOURS)) if with_neighbours else (),
            self.scene.glossary,
        )

    def _drawn(self, whole: Moment, lettered: Collection[Spot]) -> Iterator[tuple[str, Layer]]:
        """The layers by name. An earlier one has the better choice of room for its labels."""
        verdict = whole.trace.status if whole.beat == "verdict" else None
        found = list(self.corner.candidates(whole.tests.values(), MOST_CANDIDATES))
        shown = [candidate for candidate in found if self._in_view(candidate[2])]
        yield "scene", self._layer(self._introduce)
        if verdict == "optimal":
            yield "optima", self._layer(self._optima)
        for spot in (self.here, *(self.scene.spot(point) for *_, point in shown)):
            self.canvas.reserve(spot)
        yield "path", self._layer(lambda: self._path(whole.objective_name, lettered))
        far = self._far_end(whole.entering)
        if whole.entering and far:
            yield "way", self._layer(lambda: self._way(whole.entering or "", far))
        if far and far != self.here:
            yield "edge", self._layer(lambda: self._edge(far))
            share = min(1, SET_OFF / dist(self.here, far))
            tip = between(self.here, far, share)
            yield "heading", self._layer(lambda: self._heading(tip))
        yield "candidates", self._layer(lambda: self._candidates(found, shown))
        if whole.entering and whole.leaving:
            pivot = whole.entering, whole.leaving
            yield "arrival", self._layer(lambda: self._arrival(*pivot))
        if verdict == "unbounded":
            yield "verdict", self._layer(lambda: self._ray(whole.trace))
        if verdict == "infeasible":
            yield "verdict", self._layer(lambda: self.notes.append(say("picture.note.infeasible")))
        yield "here", self._layer(lambda: self._point("here", svg.disc(6.5)))
        if verdict == "optimal":
            yield "best", self._layer(lambda: self._point("here best", svg.STAR))

    def _layer(self, draw: Callable[[], None] = lambda: None) -> Layer:
        """Takes what has been drawn and said since the last one."""
        draw()
        canvas, told = self.canvas, plain(sentences(*self.told))
        words = tuple(self.key), tuple(self.notes)
        layer = Layer("".join(canvas.parts), "".join(canvas.labels), told, *words)
        canvas.parts, canvas.labels, self.told, self.key, self.notes = [], [], [], [], []
        return layer

    def _introduce(self) -> None:
        scene, moves = self.scene, self._moves
        self.told += [
            say("picture.alt.line" if scene.space.lifted else f"picture.alt.{scene.kind}"),
            say("picture.alt.point", point=point_text(self.step.corner)),
        ]
        self.key += ["region"] * scene.has_region
        self.notes += m_notes(scene, [self.step])
        if broken := [scene.walls[k].statement[0] for k in self._violated]:
            self.key.append("violated")
            self.told.append(say("picture.alt.violated", rows=listed(broken, 5)))
        self.key += sorted({f"phase-{move.phase}" for move in moves[:1] + moves[-1:]})

    def _path(self, objective_name: str, lettered: Collection[Spot]) -> None:
        draw_path(self.canvas, self._moves)
        stops = self.scene.stops(0, self._moves[-MOST_MOVES:])
        earlier = [stop for stop in stops if stop[0] not in lettered]
        self.scene.corners.write(self.canvas, [(self.here, self.step)], earlier)
        value = equation(objective_name, self.step.corner_objective)
        self.scene.objective(self.canvas, label(value), self.point)

    def _point(self, kind: str, shape: str) -> None:
        if self.scene.kind == "flat" and not self.scene.space.lifted:
            self.key.append("level")
        self.canvas.mark(kind, shape, self.here, progress(self._moves))

    def _violated_walls(self) -> list[int]:
        point = Row.of(self.point)
        return [
            k
            for k, seen in enumerate(self.scene.walls)
            if seen.wall.restricts and any(room(half, point) < 0 for half in seen.halves)
        ]

    def _wall_states(self, moment: Moment) -> dict[int, str]:
        entering, leaving, states = moment.entering, moment.leaving, {}
        farkas = moment.trace.farkas if moment.beat == "verdict" else None
        for k, seen in enumerate(self.scene.walls):
            wall = seen.wall
            if leaving in wall.names:
                part = "leaving"
            elif farkas and wall.number is not None and farkas[wall.number]:
                part = "conflict"
            else:
                part = "entering" * (entering in wall.names)
            if k in self._violated:
                states[k] = f"violated {part}".strip()
            elif part:
                states[k] = part
        return states | cap_states(self.scene, [self.step])

    def _far_end(self, entering: str | None) -> Spot | None:
        """Of the edge along which the entering variable takes the point."""
        if entering is None or self.step.stage.row_first or not self.step.stage.priced:
            return None
        return self.scene.spot(self.scene.box.exit(self.point, self.corner.edge(entering)))

    def _way(self, entering: str, far: Spot) -> None:
        moves = far != self.here
        self.key += ["edge"] * moves
        self.told.append(say(f"picture.alt.{'edge' if moves else 'still'}", name=Var(entering)))

    def _edge(self, far: Spot) -> None:
        self.canvas.line("edge", (self.here, far))
        self.canvas.avoid(self.here, far, 3)

    def _heading(self, tip: Spot) -> None:
        self.canvas.line("heading", (self.here, tip))
        self.canvas.head("heading", self.here, tip)

    def _candidates(self, found: Sequence[Candidate], shown: Sequence[Candidate]) -> None:
        if self.step.stage.dual:
            for *_, point in found:
                reach = clip((self.point, point), self.scene.box.sides)
                self.canvas.line("edge option", self.scene.spots(reach))
        else:
            for name, _, point in shown:
                self._eased_wall(name, point)
        ratios: dict[tuple[Fraction, Spot], None] = {}
        for name, ratio, point in shown:
            spot = self.scene.spot(point)
            self.canvas.mark("candidate", svg.disc(9), spot, f' data-of="{svg.safe(name)}"')
            ratios[ratio, spot] = None
        rivals = [self.here, *(spot for _, spot in ratios)]
        for ratio, spot in ratios:
            self.canvas.write("ratio", label(ratio), spot, rivals)
        if shown:
            self.key.append("candidate")
            places = [coordinates(self._own(point)) for *_, point in shown]
            self.told.append(say("picture.alt.candidates", points=listed(places, 5)))
        if beyond := [name for name, _, point in found if not self._in_view(point)]:
            names = [Var(name, "candidate") for name in beyond]
            self.notes.append(say("picture.note.beyond", names=listed(names, MOST_BEYOND)))

    def _eased_wall(self, name: str, point: Vector) -> None:
        """While an artificial stands in the rows, a slack can reach 0 away from its own line."""
        seen = self.scene.wall_of.get(name)
        if seen is None or not room(seen.halves[0], Row.of(point)):
            return
        if (note := say("picture.note.eased")) not in self.notes:
            self.notes.append(note)
        if self.scene.kind == "flat":
            (x, y), (nx, ny) = self.scene.spot(point), seen.normal
            self.canvas.line("eased", [(x + t * ny, y - t * nx) for t in (-0.07, 0.07)])

    def _arrival(self, entering: str, leaving: str) -> None:
        target = self.corner.after(entering, leaving)
        spot = self.scene.spot(target)
        length = dist(self.canvas.pixel(self.here), self.canvas.pixel(spot))
        if length > 24:
            self._heading(between(self.here, spot, 1 - 12 / length))
        self.canvas.mark("target", svg.disc(9), spot)
        self.canvas.reserve(spot)
        self.key.append("target")
        kind = "stays" if target == self.point else "target"
        self.told.append(say(f"picture.alt.{kind}", point=coordinates(self._own(target))))

    def _optima(self) -> None:
        self.key.append("best")
        self.told.append(say("picture.alt.optimal"))
        if len(shape := self.scene.optima(self.point)) > 1:
            self.canvas.area("optima", self.scene.spots(shape))
            self.key.append("optima")

    def _ray(self, trace: Trace) -> None:
        ends = self.scene.ray(trace)
        self.canvas.arrow("ray", *ends)
        text, spots = (
            label(say("picture.ray")),
            [between(*ends, share) for share in (0.6, 0.3, 0.9)],
        )
        places = [(self.canvas.space.beside(text, self.canvas.pixel(at)), at) for at in spots]
        placement, spot = min(places, key=lambda place: place[0].cost if place[0] else inf)
        self.canvas.put("ray", text, spot, placement)
        self.key.append("ray")
        self.told.append(say("picture.alt.ray"))

    def _neighbours(self) -> Iterator[Neighbour]:
        found = self.corner.neighbours()
        spots = {point: self.scene.spot(point) for point in found if self._in_view(point)}
        for point in sorted(spots, key=lambda point: dist(spots[point], self.here)):
            entering, leaving = found[point]
            title = say(
                "picture.neighbour",
                point=coordinates(self._own(point)),
                entering=Var(entering),
                leaving=Var(leaving),
            )
            yield Neighbour(found[point], self.canvas.pixel(spots[point]), plain(title))

    def _in_view(self, point: Vector) -> bool:
        return point in self.scene.box and self.canvas.shows(self.scene.spot(point))

    def _own(self, point: Vector) -> Text:
        """The coordinates that are the user's variables."""
        return point[: len(self.scene.space.problem.variables)]


def _shown(moment: Moment) -> Iterator[str]:
    """The layers that this moment has revealed, from the bottom up."""
    is_verdict, tested = moment.beat == "verdict", "ratios" in moment.revealed
    yield "scene"
    if is_verdict:
        yield "optima"
    yield "path"
    if moment.entering:
        yield from ("way", "edge" if tested else "heading")
    if tested:
        yield "candidates"
    if moment.entering and moment.leaving:
        yield "arrival"
    if is_verdict:
        yield "verdict"
    yield "best" if is_verdict and moment.trace.status == "optimal" else "here"
