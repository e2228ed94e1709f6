"""Arithmetic on numbers that may hold the symbol M."""

from collections.abc import Sequence
from fractions import Fraction

from app.typeset.text import Amount
from solver.decision import WithM
from solver.problem import ZERO


def is_negative(value: Amount) -> bool:
    return (value.m or value.plain if isinstance(value, WithM) else value).numerator < 0


def times(factor: Fraction | int, value: Amount) -> Amount:
    if factor == 1:
        return value
    if factor == -1 and not isinstance(value, WithM):
        return -value
    return (
        WithM(factor * value.m, factor * value.plain)
        if isinstance(value, WithM)
        else factor * value
    )


def added(values: Sequence[Amount]) -> WithM:
    parts = [value if isinstance(value, WithM) else WithM(ZERO, value) for value in values]
    return WithM(sum((part.m for part in parts), ZERO), sum((part.plain for part in parts), ZERO))
