"""The part of space to show: all of the path, and whatever else would not dwarf it."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from statistics import median_low

from solver.geometry.region import outline
from solver.geometry.scale import TEN, magnitude
from solver.geometry.shapes import Box, Half, Vector, moved
from solver.geometry.space import Corner, Space
from solver.problem import ONE, ZERO

# How many times longer each axis may grow, to take in these things.
FOR_VERTICES, FOR_CANDIDATES, FOR_WALLS, FOR_ORIGIN = 6, 3, 3, 2
# A side where the region carries on moves out by a margin, or until this much of it shows.
OPEN_MARGIN, RAY_MARGIN, OPEN_LENGTH = Fraction(1, 10), Fraction(1, 3), Fraction(3, 4)
STEPS_CONSULTED, ROWS_CONSULTED, CANDIDATES_CONSULTED = 16, 600, 5


def window(
    space: Space, path: Sequence[Vector], candidates: Sequence[Vector], margin: Fraction
) -> Box:
    """A box with some length on every axis, and this share of that length spare on each side."""
    ray_starts = [space.place(t.values) for t in space.traces if t.ray and t.values]
    boundaries = [wall.halves(space.dimension)[0] for wall in space.walls]
    box = Box.around([*path, *ray_starts])
    crossings = [point for half in boundaries for point in _crossings(half, path[0])]
    box = opened(box, [space.vertices, candidates, crossings])
    box = grown(box, space.vertices, FOR_VERTICES)
    box = grown(box, candidates, FOR_CANDIDATES)
    unseen = [half for half in boundaries if any(half[1:]) and not box.section(half)]
    box = grown(box, [glimpse(half, box) for half in unseen], FOR_WALLS)
    box = grown(box, [(ZERO,) * space.dimension], FOR_ORIGIN)
    return _padded(box, space, margin)


def evened(box: Box, lengths: Sequence[int], most: Fraction) -> Box:
    """The box with one scale on axes drawn this long, unless an axis would grow over `most` times.

    An axis grows at its end that is further from 0.

    >>> even = evened(Box((ZERO, ZERO), (Fraction(5), Fraction(6))), (4, 3), Fraction(2))
    >>> [str(x) for x in even.high]
    ['8', '6']
    """
    units = [span / length for span, length in zip(box.spans, lengths, strict=True)]
    if max(units) > most * min(units):
        return box
    spans = [max(units) * length for length in lengths]
    axes = zip(box.low, box.high, spans, strict=True)
    low = tuple(a if a + b >= 0 else b - span for a, b, span in axes)
    return Box(low, moved(low, tuple(spans), ONE))


def landmarks(space: Space) -> list[Vector]:
    """The nearest candidates of the early ratio tests."""
    count = min(STEPS_CONSULTED, 1 + ROWS_CONSULTED // len(space.walls))
    steps = [step for trace in space.traces for step in trace.steps[:count]]
    return [
        point
        for step in steps
        for *_, point in Corner(space, step).candidates(step.tests, CANDIDATES_CONSULTED)
    ]


def _crossings(half: Half, point: Vector) -> Iterator[Vector]:
    """Where a boundary is met by going from this point along each axis."""
    gap = half[0] + sum((a * x for a, x in zip(half[1:], point, strict=True)), ZERO)
    for k, a in enumerate(half[1:]):
        if a:
            yield (*point[:k], point[k] - gap / a, *point[k + 1 :])


def opened(box: Box, sources: Sequence[Sequence[Vector]]) -> Box:
    """An axis that the path never moves along takes its length from the first source with one."""
    reach = list(box.high)
    for k, x in enumerate(box.low):
        if not box.spans[k]:
            offsets = ([(abs(p[k] - x), p[k]) for p in points if p[k] != x] for points in sources)
            fallback = [(ZERO, x + (max(box.spans) or ONE))]
            reach[k] = median_low(next(filter(None, offsets), fallback))[1]
    return Box.around([box.low, box.high, tuple(reach)])


def grown(box: Box, points: Sequence[Vector], factor: int) -> Box:
    limit = Box(
        moved(box.high, box.spans, Fraction(-factor)), moved(box.low, box.spans, Fraction(factor))
    )
    return Box.around([box.low, box.high, *(point for point in points if point in limit)])


def glimpse(half: Half, box: Box) -> Vector:
    """The point of a boundary that is nearest to the middle of the box, in the box's own scale."""
    middle = moved(box.low, box.spans, Fraction(1, 2))
    across = tuple(a * span**2 for a, span in zip(half[1:], box.spans, strict=True))
    gap = half[0] + sum((a * x for a, x in zip(half[1:], middle, strict=True)), ZERO)
    return moved(middle, across, -gap / sum(a * d for a, d in zip(half[1:], across, strict=True)))


def _padded(box: Box, space: Space, margin: Fraction) -> Box:
    near = box.grown(margin)
    corners = outline(space.halves, near)
    least = RAY_MARGIN if any(trace.ray for trace in space.traces) else OPEN_MARGIN
    low, high = [], []
    for k, span in enumerate(box.spans):
        reached = {corner[k] for corner in corners}
        seen = max(reached, default=ZERO) - min(reached, default=ZERO)
        more = max(least * span, OPEN_LENGTH * span - seen)
        low.append(near.low[k] - more * (near.low[k] in reached))
        high.append(near.high[k] + more * (near.high[k] in reached))
    # Ends with few digits keep everything that is cut by the box cheap.
    grains = [TEN ** (magnitude(span) - 2) for span in box.spans]
    return Box(
        tuple(x // grain * grain for x, grain in zip(low, grains, strict=True)),
        tuple(-(-x // grain) * grain for x, grain in zip(high, grains, strict=True)),
    )
