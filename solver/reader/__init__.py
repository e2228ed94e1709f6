"""Read a linear program as people type and paste it.

text ─▶ long/ ─▶ repairs/ ─▶ clean/ ─▶ lex/ ─▶ textbook/ | dialects/ | starts/ ─▶ resolve/
                                                └─ cannot read, or two readings ─▶ fixes/
"""

from solver.errors import Fix, LimitError
from solver.limits import ANY_SIZE, Limits
from solver.problem import Problem
from solver.reader.fixes.causes import with_cause
from solver.reader.fixes.dialects import with_dialect_noted
from solver.reader.fixes.offers import fixes_for, others_of
from solver.reader.long.checks import checked_page
from solver.reader.long.early import refuse_early
from solver.reader.reading import Reading, read
from solver.reader.repairs.rounds import RefusedError

__all__ = ["other_readings", "parse"]


def parse(text: str, limits: Limits = ANY_SIZE) -> Problem:
    """The problem that `text` states, or an `InputError` with its place and any `fixes`.

    >>> problem = parse("max 5x₁ + 4x₂ subject to 6x₁ + 4x₂ ≤ 24, x₁, x₂ ≥ 0")
    >>> problem.names, problem.constraints[0].rhs
    (('x1', 'x2'), Fraction(24, 1))
    """
    return _reading(text, limits).problem


def other_readings(text: str, limits: Limits = ANY_SIZE) -> dict[str, Fix]:
    """For a text that reads, what else it may mean, by the kind of the note that says so.

    >>> other_readings("min: x; c1: x >= -3;")["dialect-lp-solve"].text
    'min x; c1: x >= -3;'
    """
    return others_of(_reading(text, limits))


def _reading(text: str, limits: Limits) -> Reading:
    page = checked_page(text, limits, _reading)
    try:
        refuse_early(page)
        return with_dialect_noted(read(page))
    except RefusedError as refused:
        if isinstance(refused.error, LimitError):
            raise refused.page.as_typed(refused.error) from None
        error = refused.page.as_typed(with_cause(refused))
        error.fixes = fixes_for(refused)
        raise error from None
