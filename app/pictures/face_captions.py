"""The captions of a solid's faces and planes. They are placed once, so they never move."""

from collections.abc import Mapping, Sequence
from math import dist, inf
from statistics import fmean
from typing import NamedTuple

from app.pictures.camera import facing, triples
from app.pictures.canvas import SolidCanvas, between
from app.pictures.lettering import Label, label
from app.pictures.placing import Placement
from app.pictures.scene import MOST_LABELS, Seen
from app.pictures.svg import Spot

MOST_ON_A_FACE = 8  # a face whose every place costs more is too small to hold its name
MOST_LED = 8  # with more walls than this, leaders to the small faces would hide the solid
OFF_CENTRE = 0.4  # how far towards a corner of its face a name may move


class Caption(NamedTuple):
    text: Label
    spot: Spot
    placement: Placement | None


class FaceCaptions:
    """A face in view carries its name. Any other plane is named only while it is drawn."""

    def __init__(
        self,
        canvas: SolidCanvas,
        walls: Sequence[Seen],
        faces: Sequence[Sequence[Spot]],
        bare: bool,
    ) -> None:
        """Takes the room for the faces' names. If `bare`, every plane is always drawn."""
        self._walls, self._bare = walls, bare
        self._centre = canvas.pixel(_middle([s for face in faces for s in face] or [(0.5,) * 3]))
        self._texts = {
            k: label(seen.name or seen.statement)
            for k, seen in enumerate(walls)
            if len(seen.spots) > 2 and not seen.is_axis
        }
        self._on_faces: dict[int, Caption] = {}
        self._on_planes: dict[int, Caption] = {}
        self._written: dict[tuple[int, str], str] = {}
        for k in [k for k in self._texts if faces[k]][:MOST_LABELS]:
            self._on_faces[k] = self._on_face(canvas, k, faces[k])

    def plan_planes(self, canvas: SolidCanvas) -> None:
        """Finds each other plane a place at its rim, as far from the region as can be."""
        for k, text in self._texts.items():
            if k not in self._on_faces or not self._on_faces[k].placement:
                spots = self._walls[k].spots
                rim = [between(spot, _middle(spots), 0.15) for spot in spots]
                rim.sort(key=lambda spot: -dist(canvas.pixel(spot), self._centre))
                places = (_upon(canvas, text, spot) for spot in rim)
                caption = next((c for c in places if c.placement), Caption(text, rim[0], None))
                self._on_planes[k] = caption
                canvas.space.take(caption.placement)

    def write(self, canvas: SolidCanvas, states: Mapping[int, str]) -> None:
        for k, caption in self._on_faces.items():
            self._put(canvas, k, f"caption on-face {states.get(k, '')}", caption)
        drawn = [
            k for k in self._texts if states.get(k, "" if self._bare else "absent") != "absent"
        ]
        for k in drawn[:MOST_LABELS]:
            text, spot, placement = self._on_planes.get(k) or self._on_faces[k]
            placement = placement if k in self._on_planes else None
            self._put(canvas, k, f"caption {states.get(k, '')}", Caption(text, spot, placement))

    def _put(self, canvas: SolidCanvas, k: int, kind: str, caption: Caption) -> None:
        """A wall has few states, and its caption is written once in each."""
        if (k, kind) not in self._written:
            seen = self._walls[k]
            normals = [seen.normal, tuple(-n for n in seen.normal)][: len(seen.halves)]
            sides = f' data-normals="{triples(normals)}"' * ("on-face" in kind)
            self._written[k, kind] = canvas.written(kind, *caption, f'{sides} data-wall="{k}"')
        canvas.space.take(caption.placement)
        canvas.labels.append(self._written[k, kind])

    def _on_face(self, canvas: SolidCanvas, k: int, face: Sequence[Spot]) -> Caption:
        seen, text, middle = self._walls[k], self._texts[k], _middle(face)
        if len(seen.halves) == 1 and facing(seen.normal) <= 0:
            return Caption(text, middle, None)
        spots = [middle, *(between(middle, corner, OFF_CENTRE) for corner in face)]
        places = [c for spot in spots if (c := _upon(canvas, text, spot)).placement]
        best = min(places, key=_cost, default=None)
        if best is None or _cost(best) > MOST_ON_A_FACE:
            if len(self._texts) > MOST_LED:
                return Caption(text, middle, None)
            best = Caption(text, middle, canvas.space.beside(text, canvas.pixel(middle), led=True))
        canvas.space.take(best.placement)
        return best


def _upon(canvas: SolidCanvas, text: Label, spot: Spot) -> Caption:
    return Caption(text, spot, canvas.space.upon(text, canvas.pixel(spot)))


def _cost(caption: Caption) -> float:
    return caption.placement.cost if caption.placement else inf


def _middle(spots: Sequence[Spot]) -> Spot:
    return tuple(map(fmean, zip(*spots, strict=True)))
