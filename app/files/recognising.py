"""Which format a text is in, and what else it may mean."""

import re
from collections.abc import Callable

from app.files.like_lp import as_lp, as_textbook, read_if_like_lp
from solver import Fix, InputError, LimitError, Problem, parse, reader
from solver.formats.mps import is_mps, read_mps
from solver.formats.table import is_table, read_table, resembles_table
from solver.limits import ANY_SIZE, Limits
from solver.reader.long.checks import checked_page

_TERMS = re.compile(r"[0-9][ *]?[A-Za-z]\w{0,3}+[ |\t]*+[-+][ |\t]*+[0-9.]*+[ *]?[A-Za-z]")


def read_text(text: str, limits: Limits = ANY_SIZE) -> Problem:
    """The problem in textbook notation, CPLEX LP, MPS or a table of coefficients."""
    try:
        return _read(text, limits)
    except InputError as error:
        error.fixes = tuple(fix for fix in error.fixes if _reading(fix.text, limits))
        raise


def other_readings(text: str, problem: Problem, limits: Limits = ANY_SIZE) -> dict[str, Fix]:
    """What else the text of this problem may mean, by the kind of the note that says so."""
    kinds = {note.kind for note in problem.notes}
    try:
        if "read-as-lp" in kinds:
            return {"read-as-lp": as_textbook(text, parse(text, limits), limits)}
        if "read-as-textbook" in kinds:
            return {"read-as-textbook": as_lp(text)}
        found = reader.other_readings(text, limits)
    except InputError:
        return {}
    return {
        kind: fix for kind, fix in found.items() if kind in kinds and _reading(fix.text, limits)
    }


def _reading(text: str, limits: Limits) -> Problem | None:
    try:
        return _read(text, limits)
    except InputError:
        return None


def _read(text: str, limits: Limits) -> Problem:
    checked_page(text, limits, _read)
    text = text.removeprefix("\ufeff")
    if is_mps(text):
        return read_mps(text, limits)
    if _passes(is_table, text):
        return _table_or_textbook(text, limits)
    return read_if_like_lp(text, limits) or _textbook_or_table(text, limits)


def _passes(test: Callable[[str], bool], text: str) -> bool:
    """Cut at its commas, LaTeX can have cells that are no text at all."""
    try:
        return test(text)
    except InputError:
        return False


def _table_or_textbook(text: str, limits: Limits) -> Problem:
    """A problem that was set out in a table's cells has terms where a table has numbers."""
    try:
        return read_table(text, limits)
    except InputError as error:
        if isinstance(error, LimitError) or error.fixes or not _TERMS.search(text):
            raise
    return parse(text, limits)


def _textbook_or_table(text: str, limits: Limits) -> Problem:
    try:
        return parse(text, limits)
    except InputError as error:
        if (
            isinstance(error, LimitError)
            or _TERMS.search(text)
            or not _passes(resembles_table, text)
        ):
            raise
        fixes = error.fixes
    try:
        return read_table(text, limits)
    except InputError as error:
        error.fixes = error.fixes or fixes
        raise
