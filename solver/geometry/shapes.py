"""Half-spaces, boxes, and the convex shapes that they cut, in two or three dimensions.

A shape is its corners in order, so a segment has two, a point one, and the empty shape none.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from operator import mul

from solver.problem import ONE
from solver.row import Row

Vector = tuple[Fraction, ...]
Shape = tuple[Vector, ...]
Half = tuple[int, ...]  # (b, *a), for the points with b + a·x >= 0


def half_space(constant: Fraction, coefficients: Iterable[Fraction | int]) -> Half:
    return Row.of([constant, *coefficients]).numerators


def opposite(half: Half) -> Half:
    return tuple(-n for n in half)


def room(half: Half, point: Row) -> int:
    """Positive inside the half-space, 0 on its boundary and negative outside."""
    return half[0] * point.denominator + sum(map(mul, half[1:], point.numerators))


def moved(point: Vector, direction: Vector, distance: Fraction) -> Vector:
    return tuple(x + distance * dx for x, dx in zip(point, direction, strict=True))


def clip(shape: Shape, halves: Iterable[Half]) -> Shape:
    """The part of a flat convex shape that is in all these half-spaces.

    >>> (_, end) = clip(((Fraction(0), Fraction(0)), (Fraction(4), Fraction(2))), [(1, -1, 0)])
    >>> [str(x) for x in end]
    ['1', '1/2']
    """
    return _clipped([Row.of(point) for point in shape], halves)


def _clipped(corners: list[Row], halves: Iterable[Half]) -> Shape:
    """The corners are in lowest terms, so equal ones have equal integers."""
    for half in halves:
        if not corners:
            break
        corners = _cut(corners, half)
    return tuple(map(tuple, corners))


def _cut(corners: list[Row], half: Half) -> list[Row]:
    rooms = [room(half, corner) for corner in corners]
    if min(rooms) >= 0:
        return corners
    kept = []
    for k, (p, here) in enumerate(zip(corners, rooms, strict=True)):
        q, there = corners[k + 1 - len(corners)], rooms[k + 1 - len(corners)]
        if here >= 0:
            kept.append(p)
        if here < 0 < there or there < 0 < here:
            mixed = [here * b - there * a for a, b in zip(p.numerators, q.numerators, strict=True)]
            kept.append(Row.reduced(mixed, here * q.denominator - there * p.denominator))
    return list({(p.numerators, p.denominator): p for p in kept}.values())


@dataclass(frozen=True)
class Box:
    low: Vector
    high: Vector

    @staticmethod
    def around(points: Iterable[Vector]) -> "Box":
        axes = list(zip(*points, strict=True))
        return Box(tuple(map(min, axes)), tuple(map(max, axes)))

    @cached_property
    def spans(self) -> Vector:
        return moved(self.high, self.low, -ONE)

    @cached_property
    def sides(self) -> tuple[Half, ...]:
        """The low side of each axis, then its high side."""
        axes = range(len(self.low))
        return tuple(
            half_space(-sign * end[k], (sign * (j == k) for j in axes))
            for k in axes
            for sign, end in ((1, self.low), (-1, self.high))
        )

    def __contains__(self, point: Vector) -> bool:
        row = Row.of(point)
        return all(room(side, row) >= 0 for side in self.sides)

    def grown(self, share: Fraction) -> "Box":
        """With this share of each span added at both its ends."""
        return Box(moved(self.low, self.spans, -share), moved(self.high, self.spans, share))

    def rectangle(self, axes: Sequence[int]) -> Shape:
        """The box as seen on one or two of its axes."""
        ends = self.low, self.high
        turns = ((0, 0), (1, 0), (1, 1), (0, 1))[: 2 * len(axes)]
        return tuple(tuple(ends[e][k] for e, k in zip(turn, axes, strict=False)) for turn in turns)

    def section(self, half: Half, within: Iterable[Half] = ()) -> Shape:
        """Where the half-space's boundary passes through the box, and through those `within`."""
        k = next((k for k, a in enumerate(half[1:]) if a), None)
        if k is None:
            return ()
        corners, slope = [], half[1 + k]
        for point in self._shadows[k]:
            entries = [slope * n for n in point.numerators]
            entries[k] = -room(half, point)
            corners.append(Row.reduced(entries, slope * point.denominator))
        return _clipped(corners, (*self.sides[2 * k : 2 * k + 2], *within))

    @cached_property
    def _shadows(self) -> list[list[Row]]:
        """For each axis, the corners of the box as seen along it, with 0 on that axis."""
        axes = range(len(self.low))
        seen = (self.rectangle([j for j in axes if j != k]) for k in axes)
        return [[Row.of((*p[:k], 0, *p[k:])) for p in shape] for k, shape in enumerate(seen)]

    def exit(self, point: Vector, direction: Vector) -> Vector:
        """Where a ray from inside leaves the box."""
        axes = zip(self.low, self.high, point, direction, strict=True)
        distances = [((b if dx > 0 else a) - x) / dx for a, b, x, dx in axes if dx]
        return moved(point, direction, min(distances)) if distances else point
