"""The choices of the graphical method in two variables, as a student would make them."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations
from math import ceil, lcm

from solver.geometry.corners import Survey
from solver.geometry.region import polygon
from solver.geometry.scale import TEN, magnitude, round_up
from solver.geometry.shapes import Box, Vector, room
from solver.geometry.walls import Wall
from solver.problem import ONE, ZERO, Constraint
from solver.row import Row

ORIGIN: Vector = (ZERO, ZERO)
LEADS = (10, 20, 30, 40, 50)
MARGIN = Fraction(1, 20)  # of the box, which a drawing shows around it for the axes' numbers


def on_line(row: Constraint, k: int, value: Fraction) -> Vector:
    """The point of the line whose coordinate k has this value."""
    other = (row.rhs - row.coefficients[k] * value) / row.coefficients[1 - k]
    return (other, value) if k else (value, other)


def intercepts(row: Constraint) -> tuple[Vector, ...]:
    """Where the line meets the upright axis, and then the other."""
    return tuple(dict.fromkeys(on_line(row, k, ZERO) for k in (0, 1) if row.coefficients[1 - k]))


def second_point(row: Constraint, box: Box) -> Vector:
    """Of a slanting line through the origin: one with round numbers, well inside the box."""
    slope = -row.coefficients[0] / row.coefficients[1]
    width, height = (max(-low, high) for low, high in zip(box.low, box.high, strict=True))
    reach, unit = min(width, height / abs(slope)) / 3, Fraction(slope.denominator)
    x = (
        unit * round_up(max(ONE, reach / unit), LEADS)
        if unit < 3 * reach
        else round_up(reach, LEADS)
    )
    either = [on_line(row, 0, x), on_line(row, 0, -x)]
    return next((point for point in either if point in box), either[0])


def trial_point(row: Constraint, box: Box) -> Vector:
    """The origin, unless it is on the line or out of view; then a round point that is neither."""
    steps = [round_up(span / 10, (10, 20, 50)) for span in box.spans]
    x, y = (
        ZERO if low <= 0 <= high else ceil(low / step) * step
        for low, high, step in zip(box.low, box.high, steps, strict=True)
    )
    a, b = row.coefficients
    points = ((x, y), (x + 2 * steps[0], y), (x, y + 2 * steps[1]))
    return next((x, y) for x, y in points if a * x + b * y != row.rhs)


def determinant(first: Constraint, second: Constraint) -> Fraction:
    (a, b), (c, d) = first.coefficients, second.coefficients
    return a * d - b * c


def defining_pair(survey: Survey, corner: Vector) -> tuple[Wall, Wall]:
    """Two lines that cross there: edges of the region if possible, and then the simplest."""

    def effort(pair: tuple[Wall, Wall]) -> tuple[int, int]:
        slanting = sum(all(wall.row.coefficients) for wall in pair)
        return sum(wall in survey.redundant for wall in pair), slanting

    pairs = combinations(survey.binding(corner), 2)
    return min((pair for pair in pairs if determinant(pair[0].row, pair[1].row)), key=effort)


@dataclass(frozen=True)
class Elimination:
    """These multiples of two equations add up to `result`, which has one variable."""

    multiples: tuple[int, int]
    result: Constraint


def elimination(first: Constraint, second: Constraint) -> Elimination:
    """Of two slanting lines, by the smallest whole multiples."""
    ratios = (-b / a for a, b in zip(first.coefficients, second.coefficients, strict=True))
    p, q = min((r.as_integer_ratio() for r in ratios), key=lambda pq: abs(pq[0]) + pq[1])
    rows = zip((*first.coefficients, first.rhs), (*second.coefficients, second.rhs), strict=True)
    *coefficients, rhs = (p * a + q * b for a, b in rows)
    sign = 1 if sum(coefficients) > 0 else -1
    result = Constraint(tuple(sign * a for a in coefficients), "=", sign * rhs)
    return Elimination((sign * p, sign * q), result)


def open_ends(survey: Survey) -> Iterator[tuple[Vector, Vector]]:
    """Each edge that never ends, as a point and a direction."""
    region = survey.region
    for way in (tuple(map(Fraction, each)) for each in region.directions):
        along = [half for half in region.halves if any(half[1:]) and _runs_along(half, way)]
        starts = [p for p in region.points if any(not room(half, Row.of(p)) for half in along)]
        yield from ((start, way) for start in starts or region.points[:1])


def _runs_along(half: tuple[int, ...], way: Vector) -> bool:
    return not half[1] * way[0] + half[2] * way[1]


def trial_level(survey: Survey, box: Box, share: Fraction) -> Fraction:
    """A round value of the objective, about this share of the way to the best one in view."""
    seen = [each.objective for each in survey.corners]
    if survey.best is None or len(set(seen)) < 2:
        seen = [survey.value(point) for point in polygon(survey.region.halves, box)]
    if min(seen) == max(seen):
        seen.append((seen[0] + _worst_in_view(survey, box)) / 2)
    worst, best = sorted((min(seen), max(seen)))[:: survey.sign]
    target, slack = worst + share * (best - worst), abs(best - worst) * min(share, 1 - share) / 2
    # A multiple of each cost has whole intercepts.
    whole = Fraction(lcm(*(c.numerator for c in survey.problem.objective if c)))
    unit = TEN ** magnitude(slack)
    values = (
        round(target / step) * step for step in (10 * whole, whole, 10 * unit, 5 * unit, unit)
    )
    return next(value for value in values if abs(value - target) <= slack)


def _worst_in_view(survey: Survey, box: Box) -> Fraction:
    """With the margin, since the region may be no more than the box's own worst corner."""
    view = box.grown(MARGIN)
    return min(map(survey.value, view.rectangle((0, 1))), key=lambda z: survey.sign * z)
