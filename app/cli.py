"""The `pivotwise` command."""

import io
import sys
import time
from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import count
from typing import BinaryIO, TypeVar

import click

from app.console import Commands, print_document
from app.exports import EXPORTS
from app.features.api.integer_reply import integer_reply
from app.files import read_file
from app.integer_links import DEFAULTS, IntegerChoice, from_options, read_pick
from app.integer_solving import searched
from app.integer_text import integer_text
from app.run import Run
from app.solving import in_own_names, solved
from app.typeset.plain import to_plain
from app.view.books.presets import BOOKS, DEFAULT_NOTATION, NOTATIONS
from app.view.place import FRAMES, Place
from app.view.table.numbers import NUMBERS
from app.words import say
from solver import METHODS, RULES, TIES, InputError, Step
from solver.integer import CHOICES
from solver.integer import METHODS as INTEGER_METHODS
from solver.integer import WORK_LIMIT as INTEGER_WORK_LIMIT
from solver.starting import DEFAULT_METHOD, DEFAULT_RULE, DEFAULT_TIE
from solver.work import WORK_LIMIT

PROGRESS_SECONDS = 2.0

Command = TypeVar("Command", bound=Callable[..., None])


def _integer_option(name: str, purpose: str) -> Callable[[Command], Command]:
    """With no default of its own, so that we can tell whether it was given."""
    explained = f"{purpose}  [default: {DEFAULTS[name]}]"
    return click.option(f"--{name}", type=click.Choice(CHOICES[name]), help=explained)


@click.group(
    cls=Commands, context_settings={"show_default": True, "help_option_names": ["-h", "--help"]}
)
@click.version_option(package_name="pivotwise")
def main() -> None:
    """Step through the simplex method pivot by pivot, in exact fractions."""
    # On Windows a redirected stream has a legacy code page, and would double a CSV's line ends.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace", newline="")


@main.command()
@click.option("--host", default="127.0.0.1")
@click.option(
    "--port", default=8000, envvar="PORT", show_envvar=True, type=click.IntRange(0, 65535)
)
@click.option("--workers", default=1, type=click.IntRange(1))
@click.option("--root-path", default="", help="The prefix that a proxy strips, such as /simplex.")
def serve(host: str, port: int, workers: int, root_path: str) -> None:
    """Serve the web app."""
    from app.serving import run_server  # here, so that `solve` starts quickly

    run_server(host, port, workers, root_path)


@main.command()
@click.argument("file", type=click.File("rb"))
@click.option("--sheet", metavar="NAME", help="Read this sheet of a workbook.")
@click.option("--method", default=DEFAULT_METHOD, type=click.Choice(list(METHODS)))
@click.option("--rule", default=DEFAULT_RULE, type=click.Choice(list(RULES)))
@click.option("--tie", default=DEFAULT_TIE, type=click.Choice(list(TIES)))
@click.option(
    "--pivot", "pivots", nargs=2, multiple=True, metavar="IN OUT", help="Make this pivot first."
)
@click.option("--format", "export", default="text", type=click.Choice(list(EXPORTS)))
@click.option("--json", "as_json", is_flag=True, help="The same as --format json.")
@click.option("--book", type=click.Choice(list(BOOKS)), help="Show this textbook's tables.")
@click.option(
    "--convention", "changes", multiple=True, metavar="KEY:VALUE", help="Change one convention."
)
@click.option("--notation", default=DEFAULT_NOTATION, type=click.Choice(list(NOTATIONS)))
@click.option("--numbers", default="full", type=click.Choice(list(NUMBERS)))
@click.option("--step", type=int, help="For a format that shows one step.")
@click.option("--beat", type=int, help="Likewise; the default is the step's last.")
@click.option("--frame", type=click.Choice(FRAMES[1:]), help="Likewise, in place of a beat.")
@click.option(
    "--integer",
    type=click.Choice(INTEGER_METHODS),
    help="Solve the integer problem. Without this, its relaxation is solved.",
)
@_integer_option("order", "Which open node is next.")
@_integer_option("first", "Which child is first.")
@_integer_option("variable", "Which variable to branch on.")
@click.option(
    "--rounding", is_flag=True, default=None, help="Round bounds if the objective must be whole."
)
@_integer_option("cut", "The kind of Gomory cut.")
@_integer_option("row", "Which row is a cut's source.")
@click.option(
    "--pick",
    "picks",
    multiple=True,
    metavar="STEP:NODE:NAME",
    help="Choose the node, the variable or the source row by hand, as in 2:5, 2:5:x1 or 0::x2.",
)
@click.option("--tables", is_flag=True, help="Show each node's or cut's pivots. --book does too.")
@click.option("--no-limit", is_flag=True, help="Lift the work limit.")
def solve(
    file: BinaryIO,
    sheet: str | None,
    method: str,
    rule: str,
    tie: str,
    pivots: tuple[tuple[str, str], ...],
    export: str,
    as_json: bool,
    book: str | None,
    changes: tuple[str, ...],
    notation: str,
    numbers: str,
    step: int | None,
    beat: int | None,
    frame: str | None,
    no_limit: bool,
    integer: str | None,
    picks: tuple[str, ...],
    tables: bool,
    **options: str | bool | None,
) -> None:
    """Print the trace of the problem in FILE; - is standard input."""
    export = "json" if as_json else export
    if not integer:
        _refuse_integer_flags({**options, "pick": picks, "tables": tables})
    shown = Place(step, beat, notation, numbers, book=book or "", conventions=",".join(changes))
    place = replace(shown, frame=frame or "")
    run = Run(read_file(file.read(), sheet=sheet), method, rule, tie, pivots)
    run = in_own_names(run, place.naming, book_first=True)
    if integer:
        choice = from_options(integer, options, map(read_pick, picks))
        with_tables = tables or shown.display != Place(numbers="full")
        _print_search(run, choice, export, no_limit, shown.display if with_tables else None)
        return
    trace = solved(run, None if no_limit else WORK_LIMIT, _progress(), place.naming)
    print_document(EXPORTS[export].write(run, trace, place))
    if any(x.integer for x in run.problem.variables):
        click.echo(to_plain(say("command.only-relaxation")), err=True)


def _refuse_integer_flags(flags: Mapping[str, object]) -> None:
    for name, value in flags.items():
        if value:
            raise InputError(to_plain(say("command.needs-integer", flag=f"--{name}")))


def _print_search(
    run: Run, choice: IntegerChoice, export: str, no_limit: bool, tables: Place | None
) -> None:
    if export not in ("text", "json"):
        raise InputError(to_plain(say("command.no-such-format", format=export)))
    result = searched(run, choice, None if no_limit else INTEGER_WORK_LIMIT)
    if export == "json":
        print_document([integer_reply(run, choice, result).model_dump_json(), "\n"])
    else:
        print_document(integer_text(result, tables))


def _progress() -> Callable[[Step], Step]:
    """Silent on a short run. On a long one, a line on standard error now and then."""
    pivots, due = count(), time.monotonic() + PROGRESS_SECONDS

    def watch(step: Step) -> Step:
        nonlocal due
        made = next(pivots)
        if time.monotonic() >= due:
            due = time.monotonic() + PROGRESS_SECONDS
            click.echo(f"{made} pivots so far, in phase {step.phase}", err=True)
        return step

    return watch
