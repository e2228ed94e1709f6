"""The feasible region, which may be unbounded, flat or empty."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import chain

from solver.geometry.shapes import Box, Half, Shape, Vector, clip


def polygon(halves: Sequence[Half], box: Box) -> Shape:
    """The part of a region of the plane that is in the box."""
    return clip(box.rectangle((0, 1)), halves)


def face(half: Half, halves: Sequence[Half], box: Box) -> Shape:
    """The part of the region that is in the box and on this half-space's boundary."""
    return box.section(half, halves)


def outline(halves: Sequence[Half], box: Box) -> tuple[Vector, ...]:
    """The corners of the part of the region that is in the box."""
    if len(box.low) == 2:
        return polygon(halves, box)
    faces = (face(half, halves, box) for half in (*halves, *box.sides))
    return tuple(dict.fromkeys(chain.from_iterable(faces)))


def vertices(halves: Sequence[Half], dimension: int) -> tuple[Vector, ...]:
    """Every corner of the region."""
    # By Cramer's rule, no corner is this far out.
    far = Fraction(7 * max([1, *(abs(n) for half in halves for n in half)]) ** dimension)
    box = Box((-far,) * dimension, (far,) * dimension)
    return tuple(point for point in outline(halves, box) if far not in map(abs, point))
