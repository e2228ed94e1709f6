"""The grid, the axes and their numbers. They pass through the origin, or keep to the edge."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from fractions import Fraction
from math import ceil, floor

from app.pictures.axes import tick_step
from app.pictures.lettering import label
from app.pictures.plane.labels import HEIGHT, TICK_HEIGHT, Labels, cells, text
from app.pictures.plane.marks import Data
from app.pictures.plane.view import View, clamp
from app.pictures.svg import Pixel, line
from solver.geometry.scale import TEN, magnitude

TICK_SIZE = 14


class Grid:
    def __init__(self, view: View, labels: Labels) -> None:
        self.view, self.labels = view, labels
        self.origin = view.pixel((0, 0))
        self.ticks = [list(self._ticks(k)) for k in (0, 1)]
        self.numbers = list(self._numbers())
        for words, at in self.numbers:
            labels.inked |= cells(at, words["width"], TICK_HEIGHT)

    def lines(self) -> str:
        axes = [ends for half in ((0, 1, 0), (0, 0, 1)) if len(ends := self.view.section(half)) > 1]
        for ends in axes:
            self.labels.ink(*ends)
        drawn = "".join(line("axis", *ends) for ends in axes)
        return self._rules("fine", False) + self._rules("rule", True) + drawn

    def titles(self, titles: Sequence[Data]) -> str:
        (x, y), (width, height) = self.origin, self.view.size
        wide, tall = (title["width"] / 2 for title in titles)
        spots = (
            (width - wide - 10, clamp(y - 15, 14, height - 36)),
            (clamp(x + tall + 10, tall + 44, width - tall - 10), 16),
        )
        for title, at in zip(titles, spots, strict=True):
            under = cells(at, title["width"] + 8, HEIGHT)
            self.labels.taken |= under
            self.labels.shown |= under
        return "".join(text("title", *pair) for pair in zip(titles, spots, strict=True))

    def _rules(self, kind: str, numbered: bool) -> str:
        width, height = self.view.size
        across, up = ([at for at, n in each if (n is not None) == numbered] for each in self.ticks)
        moves = [f"M{x:.1f} 0V{height}" for x in across] + [f"M0 {y:.1f}H{width}" for y in up]
        return f'<path class="{kind}" d="{"".join(moves)}"/>'

    def _ticks(self, k: int) -> Iterator[tuple[float, Fraction | None]]:
        """Each rule's pixel, and its number if it has one."""
        low, high = self.view.low[k], self.view.high[k]
        longest = min(9, len(f"{max(abs(low), abs(high)):.0f}"))
        step = tick_step(Fraction(self.view.unit[k] * (38 if k else max(48, 11 * longest + 16))), 1)
        parts = 2 if step == 2 * TEN ** magnitude(step) else 5
        fine = float(step / parts)
        for n in range(ceil(low / fine), floor(high / fine) + 1):
            yield self.view.pixel((n * fine, n * fine))[k], None if n % parts else n // parts * step

    def _numbers(self) -> Iterator[tuple[Data, Pixel]]:
        (x, y), (width, height) = self.origin, self.view.size
        for k, ticks in enumerate(self.ticks):
            for at, value in ticks:
                if value is None or (k and not value and self.view.holds(self.origin)):
                    continue
                words = asdict(label(value, TICK_SIZE, decimals=True))
                reach = words["width"] / 2
                beside = clamp(x - reach - 7, reach + 4, width - reach - 4), at
                yield (
                    words,
                    beside if k else (at - 9 * (not value), clamp(y + 14, 12, height - 12)),
                )
