"""Finding room for labels. labels.js does the like for a solid that has been turned."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from math import atan2, cos, degrees, dist, hypot, inf, radians, sin
from operator import itemgetter

from app.pictures.areas import CELL, Area, Patch, cell, patch, rectangle, stroke
from app.pictures.lettering import Label
from app.pictures.svg import HEIGHT, WIDTH, Pixel
from app.records import record

# What a place costs: for each cell of a line under it, for seeming to be another point's, and for
# a leader that runs level or upright.
BUSY, FAINT, MISTAKEN, LIKE_AN_AXIS = 3, 0.6, 16, 6
NEAR = 19  # a label that is further from its point is joined to it by a leader
_RINGS = ((14, 0), (NEAR, 2), (34, 7), (52, 10), (76, 15))  # distances, and what each costs
_ANGLES = (-45, -135, 45, 135, -90, 90, 0, 180, -20, -160, 20, 160, -70, -110, 70, 110)
_WAYS = [(cos(radians(angle)), sin(radians(angle))) for angle in _ANGLES]
# Each way, and which part of the label is then nearest to the point.
_AROUND = [(x, y, max(-1, min(1, 2 * x)), max(-1, min(1, 2 * y))) for x, y in _WAYS]


@record
class Placement:
    middle: Pixel
    area: Area
    cost: float
    degrees: float = 0
    leader: tuple[Pixel, Pixel] | None = None


@dataclass
class LabelSpace:
    """Labels stay within `bounds`, never cover what is `taken`, and keep off what is `busy`.

    What is `faint` is paler, or is there only at some steps. A search takes nothing.
    """

    bounds: tuple[float, float, float, float] = (0, 0, WIDTH, HEIGHT)
    taken: Area = 0
    busy: Area = 0
    faint: Area = 0
    written: Area = 0  # the part of `taken` that labels have

    def copy(self) -> "LabelSpace":
        return LabelSpace(self.bounds, self.taken, self.busy, self.faint, self.written)

    def take(self, placement: Placement | None) -> Placement | None:
        if placement:
            self.taken |= placement.area
            self.written |= placement.area
        return placement

    def is_free(self, placement: Placement) -> bool:
        return not placement.area & self.taken

    def cost(self, where: Patch) -> float:
        shape, first = where
        if (self.taken >> first) & shape:
            return inf
        busy, faint = (self.busy >> first) & shape, (self.faint >> first) & shape
        return BUSY * busy.bit_count() + FAINT * faint.bit_count()

    def upon(self, label: Label, middle: Pixel, most: float = inf) -> Placement | None:
        """Room for an upright label just here, if it costs less than `most`."""
        if not self._holds(middle, label.width / 2, label.height / 2):
            return None
        shape, first = where = rectangle(middle, label.width, label.height - 4)
        cost = self.cost(where)
        return Placement(middle, shape << first, cost) if cost < most else None

    def beside(
        self,
        label: Label,
        point: Pixel,
        rivals: Sequence[Pixel] = (),
        most: float = inf,
        led: bool = False,
    ) -> Placement | None:
        """Room for an upright label that is plainly this point's, and none of the `rivals`'.

        If `led`, the point has no mark, so a leader has to run all the way to it.
        """
        (x, y), across, down = point, label.width / 2, label.height / 2 - 3
        rivals = [each for each in rivals if 2 < dist(each, point) < label.width + 3 * NEAR]
        chosen = None
        for reach, base in _RINGS[2 * led :]:
            for k, (dx, dy, side, rise) in enumerate(_AROUND):
                if (cost := base + k / 8) >= most:
                    return chosen
                end = x + reach * dx, y + reach * dy
                middle = end[0] + side * across, end[1] + rise * down
                if not (found := self.upon(label, middle, most - cost)):
                    continue
                cost, area, leader = cost + found.cost, found.area, None
                if reach > NEAR:
                    start = point if led else (x + 9 * dx, y + 9 * dy)
                    leader = start, (end[0] - 2 * dx, end[1] - 2 * dy)
                    line = stroke((x + NEAR * dx, y + NEAR * dy), end, 0)
                    cost += inf if line & self.taken else (line & self.busy).bit_count()
                    cost += LIKE_AN_AXIS * (abs(dx * dy) < 0.1)
                    area |= line
                if any(_gap(each, middle, across, down) < min(reach + 4, NEAR) for each in rivals):
                    cost += MISTAKEN / 2 if leader else MISTAKEN
                if cost < most:
                    chosen, most = Placement(middle, area, cost, 0, leader), cost
        return chosen

    def along(
        self,
        label: Label,
        start: Pixel,
        end: Pixel,
        tries: int,
        most: float = inf,
        towards: Pixel = (0, -1),
        fringe: float = 0,
    ) -> Placement | None:
        """Room for a label that runs beside a line: near an end, and on this side, if it can be.

        On that side it also clears a fringe of this depth.
        """
        start, end = sorted((start, end), key=lambda p: (round(p[0], 1), -p[1]))
        length, half = dist(start, end), label.width / 2
        if length < label.width + 4:
            return None
        ux, uy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
        angle, depth = degrees(atan2(uy, ux)), label.height / 2
        reach = abs(ux) * half + abs(uy) * depth, abs(uy) * half + abs(ux) * depth
        dx, dy, x, y = ux * max(half - 5, 0), uy * max(half - 5, 0), WIDTH / 2, HEIGHT / 2
        shape, first = patch(stroke((x - dx, y - dy), (x + dx, y + dy), depth - 1))
        chosen, favoured = None, uy * towards[0] - ux * towards[1]
        sides = depth + 3 + fringe * (favoured > 0), -depth - 3 - fringe * (favoured < 0)
        for k, cost in _from_the_ends(tries):
            if cost >= most:
                break
            far = half + 2 + (length - label.width - 4) * k / (tries - 1)
            for side in sides:
                middle = start[0] + ux * far + uy * side, start[1] + uy * far - ux * side
                if self._holds(middle, *reach):
                    moved = first + cell(*middle) - cell(x, y)
                    total = cost + 2 * (side * favoured < 0) + self.cost((shape, moved))
                    if total < most:
                        chosen, most = Placement(middle, shape << moved, total, angle), total
        return chosen

    def between_labels(self, start: Pixel, end: Pixel) -> Iterator[tuple[Pixel, Pixel]]:
        """The pieces of a line that run under no label."""
        count = int(dist(start, end) / (2 * CELL)) + 1
        dx, dy = (end[0] - start[0]) / count, (end[1] - start[1]) / count
        pixels = [(start[0] + k * dx, start[1] + k * dy) for k in range(count + 1)]
        for covered, run in groupby(pixels, lambda pixel: self.written >> cell(*pixel) & 1):
            first, *rest = run
            if rest and not covered:
                yield first, rest[-1]

    def _holds(self, middle: Pixel, across: float, down: float) -> bool:
        left, top, right, bottom = self.bounds
        x, y = middle
        return left + across <= x <= right - across and top + down <= y <= bottom - down


@cache
def _from_the_ends(tries: int) -> list[tuple[int, float]]:
    costs = ((k, 10 * min(k, tries - 1 - k) / tries) for k in range(tries))
    return sorted(costs, key=itemgetter(1))


def _gap(point: Pixel, middle: Pixel, across: float, down: float) -> float:
    """From a point to a rectangle."""
    dx, dy = abs(point[0] - middle[0]) - across, abs(point[1] - middle[1]) - down
    return hypot(max(dx, 0), max(dy, 0))
