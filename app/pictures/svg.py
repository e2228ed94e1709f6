"""Writing SVG. Nothing has an id, so any number of pictures can share a page."""

from collections.abc import Iterable
from functools import cache
from html import escape

WIDTH, HEIGHT = 480, 400
Pixel = tuple[float, float]
Spot = tuple[float, ...]  # a point of the window, scaled to run from 0 to 1 on every axis

HEAD = "M2 0L-11 5.5L-8 0L-11-5.5Z"
STAR = "M0-13L3.5-4.9 12.4-4 5.7 1.9 7.6 10.5 0 6-7.6 10.5-5.7 1.9-12.4-4-3.5-4.9Z"


@cache
def disc(radius: float) -> str:
    arc = f"A{radius} {radius} 0 1 0"
    return f"M{-radius} 0{arc} {radius} 0{arc} {-radius} 0Z"


def square(radius: float) -> str:
    return f"M{-radius} {-radius}H{radius}V{radius}H{-radius}Z"


def printable(text: str) -> str:
    """A user's text, less the characters that XML cannot hold."""
    return text if text.isprintable() else "".join(filter(str.isprintable, text))


def safe(text: str) -> str:
    return escape(printable(text))


def poly(tag: str, kind: str, pixels: Iterable[Pixel], more: str = "") -> str:
    points = " ".join([f"{x:.1f},{y:.1f}" for x, y in pixels])
    return f'<{tag} class="{kind}" points="{points}"{more}/>'


def line(kind: str, *pixels: Pixel) -> str:
    return poly("polyline", kind, pixels)


def placed(at: Pixel, degrees: float = 0) -> str:
    turn = f" rotate({degrees:.1f})" if degrees else ""
    return f' transform="translate({at[0]:.1f} {at[1]:.1f}){turn}"'


def mark(kind: str, shape: str, at: Pixel, degrees: float = 0, more: str = "") -> str:
    return f'<path class="{kind}" d="{shape}"{placed(at, degrees)}{more}/>'
