"""A canvas turns spots, in the plane or in space, into SVG."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from math import atan2, degrees, inf

from app.pictures import svg
from app.pictures.areas import Area, disc, stroke
from app.pictures.camera import Camera, triples
from app.pictures.lettering import Label
from app.pictures.placing import LabelSpace, Placement
from app.pictures.shading import Body
from app.pictures.svg import HEIGHT, WIDTH, Pixel, Spot

LEFT, TOP, RIGHT, BOTTOM = 48, 32, WIDTH - 4, HEIGHT - 27  # of a flat picture's frame


def between(start: Spot, end: Spot, share: float) -> Spot:
    return tuple([a + share * (b - a) for a, b in zip(start, end, strict=True)])


class Canvas(ABC):
    """Labels are kept apart from the rest, so that they can go on top."""

    def __init__(self, space: LabelSpace) -> None:
        self.space = space
        self.parts: list[str] = []
        self.labels: list[str] = []

    @abstractmethod
    def pixel(self, spot: Spot) -> Pixel: ...

    def shows(self, spot: Spot) -> bool:
        x, y = self.pixel(spot)
        return 0 <= x <= WIDTH and 0 <= y <= HEIGHT

    def avoid(self, start: Spot, end: Spot, radius: float = 0) -> None:
        """Labels keep off this line if they can."""
        if self.shows(start) and self.shows(end):
            self.space.busy |= stroke(self.pixel(start), self.pixel(end), radius)

    def hides(self, spot: Spot) -> bool:
        """Whether the region is in front of this spot."""
        return False

    def through(self, spot: Spot) -> Area:
        """What is drawn through this spot only while the point is there."""
        return 0

    def source(self, spots: Sequence[Spot]) -> str:
        """The attribute from which the script can draw this again."""
        return ""

    def line(self, kind: str, spots: Sequence[Spot], more: str = "") -> None:
        pixels = map(self.pixel, spots)
        self.parts.append(svg.poly("polyline", kind, pixels, self.source(spots) + more))

    def area(self, kind: str, spots: Sequence[Spot], more: str = "") -> None:
        pixels = map(self.pixel, spots)
        self.parts.append(svg.poly("polygon", kind, pixels, self.source(spots) + more))

    def mark(self, kind: str, shape: str, spot: Spot, more: str = "") -> None:
        self.parts.append(svg.mark(kind, shape, self.pixel(spot), 0, self.source([spot]) + more))

    def head(self, kind: str, start: Spot, tip: Spot) -> None:
        (x0, y0), (x, y) = self.pixel(start), self.pixel(tip)
        angle, source = degrees(atan2(y - y0, x - x0)), self.source([tip, start])
        self.parts.append(svg.mark(f"tip {kind}", svg.HEAD, (x, y), angle, source))

    def arrow(self, kind: str, start: Spot, tip: Spot) -> None:
        self.line(kind, (start, tip))
        self.head(kind, start, tip)
        self.avoid(start, tip, 4)

    def reserve(self, spot: Spot) -> None:
        if self.shows(spot):
            self.space.taken |= disc(self.pixel(spot), 9)

    def write(
        self, kind: str, label: Label, spot: Spot, rivals: Sequence[Spot] = (), most: float = inf
    ) -> bool:
        """Puts a label beside a spot and clear of its rivals, if there is room."""
        others = [self.pixel(each) for each in rivals]
        placement = self.space.beside(label, self.pixel(spot), others, most)
        self.put(kind, label, spot, placement)
        return placement is not None

    def put(self, kind: str, label: Label, spot: Spot, placement: Placement | None) -> None:
        """Puts this spot's label in the place that was found for it."""
        if placement:
            self.space.take(placement)
            self.labels.append(_leader(kind, placement))
            self.labels.append(label.at(kind, placement.middle, placement.degrees))

    def __str__(self) -> str:
        return "".join(self.parts + self.labels)


def _leader(kind: str, placement: Placement) -> str:
    return svg.line(f"leader of-{kind.split()[0]}", *placement.leader) if placement.leader else ""


def framed(spot: Spot) -> Pixel:
    return LEFT + spot[0] * (RIGHT - LEFT), BOTTOM + spot[1] * (TOP - BOTTOM)


class FlatCanvas(Canvas):
    def __init__(self, space: LabelSpace, level: Callable[[Spot], Area] | None = None) -> None:
        super().__init__(space)
        self._level = level

    def pixel(self, spot: Spot) -> Pixel:
        return framed(spot)

    def through(self, spot: Spot) -> Area:
        return self._level(spot) if self._level else 0


class SolidCanvas(Canvas):
    def __init__(self, space: LabelSpace, camera: Camera, body: Body) -> None:
        super().__init__(space)
        self._camera, self._body = camera, body

    def pixel(self, spot: Spot) -> Pixel:
        return self._camera.pixel(spot)

    def hides(self, spot: Spot) -> bool:
        return self._body.hides(spot)

    def source(self, spots: Sequence[Spot]) -> str:
        return f' data-at="{triples(spots)}"'

    def put(self, kind: str, label: Label, spot: Spot, placement: Placement | None) -> None:
        self.space.take(placement)
        self.labels.append(self.written(kind, label, spot, placement))

    def written(
        self, kind: str, label: Label, spot: Spot, placement: Placement | None, more: str = ""
    ) -> str:
        """A label with no room is there but hidden, since another view may have some."""
        more += f'{self.source([spot])} data-size="{label.width:.0f},{label.height:.0f}"'
        if placement:
            return _leader(kind, placement) + label.at(kind, placement.middle, 0, more)
        return label.at(f"{kind} crowded", self.pixel(spot), 0, more)
