"""Letters at the corners of a trace's picture, which tie it to a table of corners."""

from collections.abc import Sequence
from typing import NamedTuple

from app.pictures import svg
from app.pictures.beats import StepDrawing
from app.pictures.canvas import Canvas
from app.pictures.drawing import Drawing
from app.pictures.lettering import MEDIUM, label
from app.pictures.scene import Scene
from app.view.table.moment import Moment
from solver.geometry.shapes import Vector

MOST_LETTERS = 22  # past that, only the chosen corner has one


class Lettered(NamedTuple):
    letter: str
    point: Vector
    is_chosen: bool


def with_letters(scene: Scene, moment: Moment, corners: Sequence[Lettered]) -> Drawing:
    names = scene.space.problem.names
    points = (scene.space.place(dict(zip(names, each.point, strict=True))) for each in corners)
    spots = {k: scene.spot(point) for k, point in enumerate(points) if point in scene.box}

    def add(canvas: Canvas) -> None:
        for k, spot in spots.items():
            canvas.mark("spot", svg.disc(4), spot, f' data-corner="{k + 1}"')
            if corners[k].is_chosen:
                canvas.mark("picked", svg.disc(11), spot)
        for k, spot in spots.items():
            letter, _, is_chosen = corners[k]
            if is_chosen or len(corners) <= MOST_LETTERS:
                text = label(letter, MEDIUM)
                canvas.write("letter" + " picked" * is_chosen, text, spot, list(spots.values()))

    lettered = set(spots.values()) if len(corners) <= MOST_LETTERS else ()
    return StepDrawing(scene, moment, add, lettered).at(moment)
