"""For two variables: the feasible region, the optimum, and the range of the chosen number."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from app.features.sensitivity.plot import point_label, strip
from app.features.sensitivity.sliders import Slider, finite
from app.pictures.plane import Area, Dot, Line, Mark, Path, Plane, tone
from app.pictures.plane.marks import Numbers
from app.typeset.text import Var
from app.view.table.statement import row_label
from app.words import say
from solver import Constraint, Problem
from solver.geometry.axes import axis_order, on_axes
from solver.geometry.region import polygon, vertices
from solver.geometry.shapes import Box, Half, Vector, half_space, moved
from solver.problem import ONE, ZERO
from solver.sensitivity import Range

MARGIN = Fraction(1, 6)
SIZE = (480, 540)


@dataclass(frozen=True)
class Region:
    focus: Slider
    numbers: str

    @cached_property
    def problem(self) -> Problem:
        return on_axes(self.focus.changes.problem)

    @property
    def order(self) -> tuple[int, ...]:
        """The rank of the variable on each axis."""
        return axis_order(self.focus.changes.problem.names)

    @property
    def optimum(self) -> Vector | None:
        values = self.focus.trace.values
        return tuple(values[x] for x in self.problem.names) if values else None

    @cached_property
    def bounds(self) -> list[Numbers]:
        axes = zip(self.problem.variables, ((1, 0), (0, 1)), strict=True)
        return [half for x, unit in axes for half in strip(Range(x.lower, x.upper), unit)]

    @cached_property
    def halves(self) -> list[Numbers]:
        return [*self.bounds, *(half for row in self.problem.constraints for half in _halves(row))]

    @cached_property
    def whole(self) -> list[Half]:
        return [half_space(Fraction(b), rest) for b, *rest in self.halves]

    @cached_property
    def window(self) -> Box:
        """Every corner, and then the intercepts and the origin where they would not dwarf those."""
        corners = [*vertices(self.whole, 2), *filter(None, [self.optimum])]
        crossings = (p for row in self.problem.constraints for p in _intercepts(row))
        others = [(ZERO, ZERO), *filter(self._is_in_bounds, crossings)]
        # Fewer than three corners make no shape to fill the picture.
        box = Box.around(corners if len(set(corners)) > 2 else [*corners, others[0]])
        if not all(box.spans):
            box = Box.around([*corners, *others])
        near = Box(moved(box.low, box.spans, -3 * ONE), moved(box.high, box.spans, ONE / 2))
        box = Box.around([box.low, box.high, *(point for point in others if point in near)])
        spans = tuple(span or max(box.spans) or 6 * ONE for span in box.spans)
        low = (x - MARGIN * span if x else x for x, span in zip(box.low, spans, strict=True))
        return Box(tuple(low), moved(box.high, spans, MARGIN))

    def lasting_marks(self) -> Iterator[Mark]:
        """The bounds that are not axes."""
        return (Line("muted", half) for half in self.bounds if half[0])

    def plane(self) -> Plane:
        problem, trace = self.problem, self.focus.trace
        marks: list[Mark] = [Area("region", self.halves), *self._range(), *self.lasting_marks()]
        if any(row.relation == "=" for row in problem.constraints):
            box = self.window
            wide = box.grown(ONE)
            marks += [Path("rim", ends) for ends in [polygon(self.whole, wide)] if ends]
        for i, row in enumerate(problem.constraints):
            marks.append(Line(tone(i), _halves(row)[0], row_label(problem, i)))
        if trace.status == "optimal" and (point := self.optimum):
            level = Line("level good", _through(point, problem.objective))
            marks += [level, Dot("best", point, point_label(point, self.numbers))]
        x, y = map(Var, problem.names)
        return Plane(self.window, (x, y), marks, say("slider.region"), size=SIZE)

    def _is_in_bounds(self, point: Vector) -> bool:
        pairs = zip(self.problem.variables, point, strict=True)
        return all(Range(x.lower, x.upper).holds(value) for x, value in pairs)

    def _range(self) -> Iterator[Mark]:
        """Where the line may go while the basis holds: a strip, or the wedges of a tilt."""
        (kind, k), stretch = self.focus.parameter, self.focus.sweep.stretches[self.focus.index]
        if stretch.solution is None or not finite(stretch.span):
            return
        x, y = (stretch.solution.point[j] for j in self.order)
        if kind == "b":
            yield Area("range", strip(stretch.span, self.problem.constraints[k].coefficients))
            if x.slope or y.slope:
                lower, upper = stretch.span
                before = (-x.slope, -y.slope) if lower is None else ()
                after = (x.slope, y.slope) if upper is None else ()
                yield Path(
                    "range", [(x.at(t), y.at(t)) for t in finite(stretch.span)], before, after
                )
            return
        axis = self.order.index(k)
        other = self.problem.objective[1 - axis]
        ends = zip((-1, 1), stretch.span, strict=True)
        tilts = [((way, 0) if end is None else (end, other))[:: 1 - 2 * axis] for way, end in ends]
        first, second = (_through((x.intercept, y.intercept), tilt) for tilt in tilts)
        yield from (
            Area("range wedge", [_times(way, first), _times(-way, second)]) for way in (1, -1)
        )


def _halves(row: Constraint) -> list[Numbers]:
    lower, upper = (None if row.relation == side else row.rhs for side in ("<=", ">="))
    return list(strip(Range(lower, upper), row.coefficients))


def _intercepts(row: Constraint) -> Iterator[Vector]:
    a, b = row.coefficients
    if a:
        yield row.rhs / a, ZERO
    if b:
        yield ZERO, row.rhs / b


def _through(point: Sequence[Fraction], normal: Numbers) -> Numbers:
    return -sum(a * x for a, x in zip(normal, point, strict=True)), *normal


def _times(factor: int, half: Numbers) -> Numbers:
    return [factor * n for n in half]
