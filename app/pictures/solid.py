"""The picture of three variables. The region is convex, so the faces in view never overlap."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import pairwise, product

from app.pictures import svg
from app.pictures.areas import stroke
from app.pictures.axes import axis, tick_step
from app.pictures.camera import Camera, facing, triples
from app.pictures.canvas import TOP, Canvas, SolidCanvas
from app.pictures.face_captions import FaceCaptions
from app.pictures.lettering import Label
from app.pictures.placing import LabelSpace
from app.pictures.scene import Scene, Scenery, Seen
from app.pictures.shading import Body, shade
from app.pictures.svg import HEIGHT, WIDTH, Spot
from app.typeset.text import Var
from solver import Problem, Trace
from solver.geometry.region import face
from solver.geometry.shapes import Half, Shape, Vector, half_space, opposite
from solver.problem import ZERO

MOST_CONSTRAINTS, MOST_BITS = 40, 28_000  # the work grows with the square of each
MOST_FRAMED = 200
MOST_FOR_A_TICK = 7  # a tick that would cost more to place is left out


def too_big(problem: Problem) -> bool:
    if len(problem.constraints) > MOST_CONSTRAINTS:
        return True
    halves = (half_space(row.rhs, row.coefficients) for row in problem.constraints)
    return sum(max(map(abs, half)).bit_length() for half in halves) > MOST_BITS


class SolidScene(Scene):
    kind = "solid"
    margin = Fraction(1, 25)
    lengths, most_stretch = (1, 1, 1), Fraction(3, 2)

    def __init__(self, traces: Sequence[Trace]) -> None:
        super().__init__(traces)
        halves = self.space.halves
        self._faces = {half: face(half, halves, self.box) for half in (*halves, *self.box.sides)}
        self.has_region = any(self._faces.values())
        self._camera, self._space = Camera(self._frame()), LabelSpace((0, TOP, WIDTH, HEIGHT))
        self._solid = {half: self.spots(s) for half, s in self._faces.items() if len(s) > 2}
        self._body = Body([(self.normal(half), spots[0]) for half, spots in self._solid.items()])
        self._names: list[tuple[Label, Spot]] = []
        self._ticks: list[tuple[Label, Spot]] = []
        stops = f'<g data-stops="{triples(self._busy_spots())}"/>'
        ground = self._camera.markup + self._body.markup + stops + self._axes()
        self.scenery = Scenery(ground, self._outline())
        self._planes = [self._plane(seen) for seen in self.walls]
        self._facets = [self._facet(seen) for seen in self.walls]
        self._brims: dict[int, str] = {}
        self._place_labels()
        self.glossary = self._gloss(self.walls)

    def begin(self, states: Mapping[int, str], scenery: Scenery | None = None) -> Canvas:
        """The planes go under the region, so that none of them discolours it."""
        canvas, facets = self._pen(self._space.copy()), []
        ground, rim = scenery or self.scenery
        canvas.parts.append(ground)
        canvas.labels.append(self._axis_labels)
        # With no polyhedron to look at, the planes are all there is.
        bare = "" if self.has_region else "bare"
        for k, seen in enumerate(self.walls):
            if len(seen.spots) > 2 and (state := states.get(k, "")) != "absent":
                kind = "upright" if seen.is_axis else bare
                canvas.parts.append(seen.group(f"{kind} {state}", self._planes[k]))
                if self._facets[k]:
                    facets.append(seen.group(state, self._facets[k], "facet"))
        canvas.parts += *facets, rim
        for k, state in states.items():
            if "entering" in state and self._facets[k]:
                canvas.parts.append(self._brim(k))
        self._captions.write(canvas, states)
        return canvas

    def objective(self, canvas: Canvas, text: Label, point: Vector) -> None:
        canvas.write("level", text, self.spot(point))

    def optima(self, point: Vector) -> Shape:
        return face(self.space.no_worse_than(point), self.space.halves, self.box)

    def _pen(self, space: LabelSpace | None = None) -> SolidCanvas:
        return SolidCanvas(space or self._space, self._camera, self._body)

    def _place_labels(self) -> None:
        """Places the labels that stay put, from the most needed to the least."""
        canvas = self._pen()
        self._keep_clear(canvas)
        for text, spot in self._names:
            canvas.write("name", text, spot, self._busy_spots())
        faces = [self._solid.get(seen.halves[0], ()) for seen in self.walls]
        self._captions = FaceCaptions(canvas, self.walls, faces, not self.has_region)
        planned = self._pen(self._space.copy())
        self.corners = self._plan_corners(planned)
        self._captions.plan_planes(planned)
        for text, spot in self._ticks:
            placement = planned.space.beside(text, canvas.pixel(spot), most=MOST_FOR_A_TICK)
            placement = None if canvas.hides(spot) else planned.space.take(placement)
            canvas.put("tick", text, spot, placement)
        self._axis_labels = "".join(canvas.labels)

    def _frame(self) -> list[Spot]:
        """What the camera has to take in."""
        points = [point for shape in self._faces.values() for point in shape]
        spots = [*map(self.spot, points), *self.landmarks, *self.starts]
        spots += (end for k in range(3) for end in self._axis_ends(k))
        spots += (move.end for moves in self.moves for move in moves)
        met = self.walls_met if len(self.space.traces) == 1 else ()
        whole = met if self.has_region else range(len(self.walls))
        spots += (spot for k in whole if not self.walls[k].is_axis for spot in self.walls[k].spots)
        spots = list(dict.fromkeys(spots))
        return spots if len(spots) <= MOST_FRAMED else list(product((-0.1, 1.1), repeat=3))

    def _on_axis(self, k: int, value: Fraction) -> Spot:
        """Axes meet at the origin, or at the side of the box where that is out of view."""
        ends = zip(self.box.low, self.box.high, strict=True)
        origin = [ZERO if low <= 0 <= high else low for low, high in ends]
        return self.spot((*origin[:k], value, *origin[k + 1 :]))

    def _axis_ends(self, k: int) -> tuple[Spot, Spot]:
        beyond = self.box.high[k] + self.box.spans[k] / 12
        return self._on_axis(k, self.box.low[k]), self._on_axis(k, beyond)

    def _axes(self) -> str:
        canvas = self._pen()
        for k, name in enumerate(self.space.problem.names):
            step = tick_step(self.box.spans[k], 5)
            scale = axis((Var(name),), self.box.low[k], self.box.high[k], step)
            start, tip = self._axis_ends(k)
            canvas.arrow("axis", start, tip)
            self._names.append((scale.title, tip))
            value, text = max(scale.ticks, key=lambda tick: abs(tick[0]))
            _dot(canvas, "notch", 2, self._on_axis(k, value))
            self._ticks.append((text, self._on_axis(k, value)))
        return str(canvas)

    def _plane(self, seen: Seen) -> str:
        """A wall's whole plane, which shows when it plays a part."""
        canvas = self._pen()
        canvas.area("plane", seen.spots)
        return str(canvas)

    def _facet(self, seen: Seen) -> str:
        """A wall's face of the region, if it has one."""
        has_one = seen.wall.restricts and seen.halves[0] in self._solid
        return self._shaded("face", seen.halves[0]) if has_one else ""

    def _brim(self, k: int) -> str:
        """The edge of a wall's face, for when the point is about to leave it."""
        if k not in self._brims:
            canvas, half = self._pen(), self.walls[k].halves[0]
            kind, more = _sided("brim", self._normals(half))
            canvas.area(kind, self._solid[half], more)
            self._brims[k] = str(canvas)
        return self._brims[k]

    def _normals(self, half: Half) -> list[Spot]:
        """A region that is flat is seen from both sides."""
        return [self.normal(side) for side in (half, opposite(half)) if side in self._solid]

    def _shaded(self, kind: str, half: Half) -> str:
        canvas, spots, normals = self._pen(), self._solid[half], self._normals(half)
        behind, more = _sided("", normals)
        canvas.area(kind + behind, spots, more)
        canvas.area("shade" + behind, spots, f'{more} fill-opacity="{shade(normals):.2f}"')
        return str(canvas)

    def _outline(self) -> str:
        canvas = self._pen()
        edges: dict[tuple[Vector, ...], list[Half]] = defaultdict(list)
        solid = {half: shape for half, shape in self._faces.items() if len(shape) > 2}
        for half, shape in (solid or self._faces).items():
            for ends in pairwise((*shape, *shape[:1])):
                edges[tuple(sorted(ends))].append(half)
        for side in self.box.sides:
            if side in solid:
                canvas.parts.append(self._shaded("cut", side))
        for pair, halves in edges.items():
            start, end = self.spots(pair)
            cut = any(a == b and a in (0, 1) for a, b in zip(start, end, strict=True))
            kind, more = _sided("rim open" if cut else "rim", [self.normal(h) for h in halves])
            canvas.line(kind if solid else "region thin", (start, end), more if solid else "")
            if "behind" in kind and solid:
                self._space.faint |= stroke(canvas.pixel(start), canvas.pixel(end), 0)
            else:
                canvas.avoid(start, end)
        for vertex in self.space.vertices:
            if vertex in self.box:
                _dot(canvas, "vertex", 2.5, self.spot(vertex))
        return str(canvas)


def _dot(canvas: Canvas, kind: str, radius: float, spot: Spot) -> None:
    canvas.mark(kind + " behind" * canvas.hides(spot), svg.disc(radius), spot)


def _sided(kind: str, normals: Sequence[Spot]) -> tuple[str, str]:
    """A face is behind when it looks away, and an edge when all its faces do."""
    behind = all(facing(normal) <= 0 for normal in normals)
    return kind + " behind" * behind, f' data-normals="{triples(normals)}"'
