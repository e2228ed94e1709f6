"""Reading time for megabytes that say little, and at two lengths, where linear time gives 4."""

import random
import time
import tracemalloc
from collections.abc import Callable
from contextlib import suppress

import click

from app.files import read_text
from solver import InputError
from solver.limits import ANY_SIZE, WEB_LIMITS, Limits

SHORT = 100_000  # characters, which is past the length for which fixes are sought


def _rows(row: str, start: str = "max x + y\n") -> Callable[[int], str]:
    return lambda length: start + row * (length // len(row))


TEXTS = {
    "Plain rows": _rows("3x + 2y <= 12\n"),
    "Quoted, with tags": _rows("> <b>3x + 2y &le; 12</b>\n", "> max x + y\n"),
    "A sentence first, and rows on one line": _rows("3x + 2y <= 12 ", "Now we maximize x + y\n"),
    "A subscript on each line": _rows("3x\n1\n+ x\n2\n<= 12\n", "max x\n1\n+ x\n2\n"),
    "A doubt in every row": _rows("x + y <= 4 - (1)\n"),
    "Keywords that may be variables": _rows("st - x + y <= 4\n"),
    "Arrays": _rows("A = [1 2; 3 4];\n"),
    "Open groups": _rows("{\\displaystyle x"),
    "Words": _rows("the most that we can "),
}


def _drawn(letters: str) -> Callable[[int], str]:
    return lambda length: "".join(random.Random(1).choices(letters, k=length))


SMALL = "max x + y\nx + 2y <= 4\n"
PIECES = ("(", ")", "+", "1", "x", ",", " ", "\n", "\r\n", ";\n", "x+", "1 ", "x\n", "x<=1\n")
MEGABYTES = {
    **{f"`{piece!r}`": _rows(piece, "") for piece in PIECES},
    "A small problem, then `(`": _rows("(", SMALL),
    "A small problem, then blank lines": _rows("\n", SMALL),
}
# These pass no limit that is checked first, so they are read whole.
READ_WHOLE = {
    "A sentence, repeated": _rows("The maximum is what we are after, and 5% more.\n", ""),
    "Random letters": _drawn("etaoinshr  \n"),
    "Random digits": _drawn("0123456789  \n"),
    "Random signs": _drawn("()[]+-*/<>=;, \n"),
}


def seconds(text: str, limits: Limits = ANY_SIZE) -> float:
    begin = time.process_time()
    with suppress(InputError):
        read_text(text, limits)
    return time.process_time() - begin


def peak_megabytes(text: str) -> float:
    tracemalloc.start()
    seconds(text, WEB_LIMITS)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


@click.command()
@click.option("--only", type=click.Choice(["megabytes", "growth"]))
def main(only: str | None) -> None:
    if only != "growth":
        _print_megabytes()
    if only != "megabytes":
        _print_growth()


def _print_megabytes() -> None:
    click.echo("| A megabyte of | Time | Memory |\n" + "|---" * 3 + "|")
    for name, make in (MEGABYTES | READ_WHOLE).items():
        text = make(990_000)
        # Tracing would make the slow ones take minutes.
        memory = f"{peak_megabytes(text):.0f} MB" if name in MEGABYTES else ""
        click.echo(f"| {name} | {seconds(text, WEB_LIMITS):.2f} s | {memory} |")
    click.echo()


def _print_growth() -> None:
    click.echo("| Text | 100 KB | 400 KB | Ratio |\n" + "|---" * 4 + "|")
    for name, make in TEXTS.items():
        short, long = (min(seconds(make(n)) for _ in range(2)) for n in (SHORT, 4 * SHORT))
        click.echo(f"| {name} | {short:.2f} s | {long:.2f} s | {long / short:.1f} |")


if __name__ == "__main__":
    main()
