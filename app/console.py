"""All that the command prints passes through here, so that no user's text can steer a terminal."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from textwrap import indent
from typing import Any

import click
from click.exceptions import NoArgsIsHelpError

from app.typeset.controls import inert_document, inert_line
from solver import InputError
from solver.reader.common.line_column import LINE_BREAK


class BadInput(click.ClickException):
    exit_code = 2


class Commands(click.Group):
    """Reports bad input. Click's own errors quote file names and other arguments."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _reporting():
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with _reporting():
            return super().invoke(ctx)


def print_document(chunks: Iterable[str]) -> None:
    sys.stdout.writelines(map(inert_document, chunks))
    sys.stdout.flush()


@contextmanager
def _reporting() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise BadInput(_with_fixes(error)) from None
    except NoArgsIsHelpError:
        raise
    except click.UsageError as error:
        raise click.UsageError(inert_line(error.format_message()), error.ctx) from None


def _with_fixes(error: InputError) -> str:
    parts = [inert_line(str(error))]
    for fix in error.fixes:
        text = inert_document(LINE_BREAK.sub("\n", fix.text.rstrip()))
        parts.append(f"{inert_line(fix.label)}:\n{indent(text, '    ')}")
    return "\n\n".join(parts)
