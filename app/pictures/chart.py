"""The chart of infeasibility and objective by pivot. Even its scales know only the steps so far."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache, lru_cache
from itertools import pairwise

from app.pictures import svg
from app.pictures.axes import ROUND_STEPS
from app.pictures.drawing import Drawing
from app.pictures.history import WIDE, History, Level, Sample
from app.pictures.lettering import SMALL, Label, label, plain
from app.pictures.paths import SIDES
from app.pictures.svg import HEIGHT, WIDTH, Pixel
from app.typeset.text import Text, amount
from app.words import say, sentences
from solver.geometry.scale import round_up

RIGHT, TOP, BOTTOM = WIDTH - 22, 34, HEIGHT - 46
GAP = 40  # between the panels, for the lower one's title
LANE = 28  # for values that hold M, which no scale can
LEAST_PIVOTS, MOST_DOTS = 5, 24
_SHAPES = {"": svg.disc(4), "a": svg.disc(6.5), "b": svg.square(3.5)}
_LAST_SHAPES = {"": svg.disc(6.5), "a": svg.disc(9), "b": svg.square(5)}


@dataclass(frozen=True)
class Series:
    side: str
    history: History
    samples: list[Sample]

    def stalls(self, start: int, end: int) -> int:
        return self.history.stalls[end] - self.history.stalls[start]


class Panel:
    """One quantity's scale, from its least value so far to its greatest."""

    def __init__(self, name: str, series: Sequence[Series], top: float, bottom: float) -> None:
        self.name, self.top, self.bottom = name, top, bottom
        levels = [self.level(sample) for each in series for sample in each.samples]
        values = [level.plain for level in levels if not level.m]
        values += [Decimal(0)] * (name == "infeasibility" or not values)
        self._low, self._high = min(values), max(values)
        self._span = WIDE.subtract(self._high, self._low)
        lanes = sorted({level.m for level in levels} - {0})
        self._ceiling = top + 12 + LANE * (1 in lanes)
        self._floor = bottom - 12 - LANE * (-1 in lanes)
        self.ticks = [(self.y(Level(0, v)), _tick(v)) for v in sorted({self._low, self._high})]
        self.breaks = [top + LANE if m > 0 else bottom - LANE for m in lanes]
        self.ticks += [(self.y(Level(m, self._low)), _m_tick(m)) for m in lanes]

    def level(self, sample: Sample) -> Level:
        return sample.objective if self.name == "objective" else sample.infeasibility

    def y(self, level: Level) -> float:
        if level.m:
            return self.top + 12 if level.m > 0 else self.bottom - 12
        if not self._span:
            return self._floor
        share = float(WIDE.subtract(level.plain, self._low) / self._span)
        return self._floor + share * (self._ceiling - self._floor)


class Chart:
    def __init__(self, histories: Sequence[History], indices: Sequence[int]) -> None:
        sides = SIDES if len(histories) > 1 else ("",)
        self.series = [
            Series(side, history, history.until(index))
            for side, history, index in zip(sides, histories, indices, strict=True)
        ]
        self.pivots, self.stride = _pivot_scale(max(LEAST_PIVOTS, *indices))
        # While every point has been feasible, the upper panel has little to show.
        needed = any(any(s.infeasibility) for each in self.series for s in each.samples)
        middle = (TOP + BOTTOM) / 2 if needed else TOP + 24 + GAP / 2
        self.panels = [
            Panel("infeasibility", self.series, TOP, middle - GAP / 2),
            Panel("objective", self.series, middle + GAP / 2, BOTTOM),
        ]
        self.left = max(44, *(text.width + 8 for p in self.panels for _, text in p.ticks))

    def draw(self, notes: tuple[Text, ...] = ()) -> Drawing:
        parts = [part for panel in self.panels for part in self._panel(panel)]
        for k in range(0, self.pivots + 1, self.stride):
            parts.append(_tick(Decimal(k)).at("tick", (self.x(k), BOTTOM + 13)))
        parts.append(_word("pivots").at("tick", ((self.left + RIGHT) / 2, BOTTOM + 34)))
        key = [each.side for each in self.series if each.side]
        if any(each.stalls(0, each.samples[-1].step) for each in self.series):
            key.append("stall")
        if any(panel.breaks for panel in self.panels):
            notes += (say("picture.note.off-scale"),)
        told = sentences(say("picture.alt.chart"), *map(_told, self.series))
        return Drawing("chart", "".join(parts), plain(told), tuple(key), notes)

    def x(self, step: int) -> float:
        return self.left + 12 + (RIGHT - self.left - 24) * step / self.pivots

    def _panel(self, panel: Panel) -> Iterator[str]:
        title = _word(panel.name)
        yield _band("plot", self.left, panel.top, RIGHT, panel.bottom)
        yield title.at(f"title {panel.name}", (self.left, panel.top - 14))
        for each in self.series:
            yield from self._stalls(panel, each)
        for y, text in panel.ticks:
            yield svg.line("rule", (self.left, y), (RIGHT, y))
            yield text.at("tick", (self.left - 5 - text.width / 2, y))
        for y in panel.breaks:
            yield svg.line("break", (self.left, y), (RIGHT, y))
        for each in self.series:
            yield from self._curve(panel, each)

    def _stalls(self, panel: Panel, series: Series) -> Iterator[str]:
        """A band behind each run of degenerate pivots; paler where thinning hides some others."""
        runs: list[tuple[str, int, int]] = []
        for a, b in pairwise(sample.step for sample in series.samples):
            if count := series.stalls(a, b):
                kind = "stall" if count == b - a else "stall partly"
                joins = runs and runs[-1][0] == kind and runs[-1][2] == a
                runs.append((kind, runs.pop()[1] if joins else a, b))
        # In a comparison, A has the upper half and B the lower.
        middle = (panel.top + panel.bottom) / 2
        top = middle if series.side == "b" else panel.top
        bottom = middle if series.side == "a" else panel.bottom
        word = _word(f"stall{series.side and '-'}{series.side}")
        for kind, a, b in runs:
            left, right = self.x(a), self.x(b)
            yield _band(kind, left, top, right, bottom)
            if kind == "stall" and panel.name == "objective" and right - left > word.width * 0.85:
                yield word.at("tick", ((left + right) / 2, (top + bottom) / 2))

    def _curve(self, panel: Panel, series: Series) -> Iterator[str]:
        kind = series.side or panel.name
        pixels: list[Pixel] = [(self.x(s.step), panel.y(panel.level(s))) for s in series.samples]
        yield svg.line(f"curve {kind}", *pixels)
        if len(pixels) <= MOST_DOTS:
            for pixel in pixels[:-1]:
                yield svg.mark(f"visited {kind}", _SHAPES[series.side], pixel)
        yield svg.mark(f"now {kind}", _LAST_SHAPES[series.side], pixels[-1])


def _band(kind: str, left: float, top: float, right: float, bottom: float) -> str:
    return svg.poly("polygon", kind, ((left, top), (right, top), (right, bottom), (left, bottom)))


def _told(series: Series) -> Text:
    index = series.samples[-1].step
    step, stalls = series.history.trace.steps[index], series.stalls(0, index)
    return sentences(
        say("picture.alt.whose", side=say(f"picture.side.{series.side}")) if series.side else (),
        say(
            "picture.alt.levels",
            step=index,
            infeasibility=amount(step.infeasibility),
            objective=amount(step.corner_objective),
        ),
        say("picture.alt.stalls", many=stalls > 1, count=stalls) if stalls else (),
    )


@lru_cache(maxsize=64)
def _pivot_scale(pivots: int) -> tuple[int, int]:
    stride = int(round_up(Fraction(pivots, 7), ROUND_STEPS)) or 1
    return -(-pivots // stride) * stride, stride


@lru_cache(maxsize=256)
def _tick(value: Decimal) -> Label:
    """A small fraction comes back as itself."""
    exact = Fraction(value)
    simple = exact.limit_denominator(999)
    same = WIDE.divide(simple.numerator, simple.denominator) == value
    return label(simple if same else exact, SMALL)


@cache
def _m_tick(sign: int) -> Label:
    return label(say("picture.chart.above" if sign > 0 else "picture.chart.below"), SMALL)


@cache
def _word(name: str) -> Label:
    return label(say(f"picture.chart.{name}"))
