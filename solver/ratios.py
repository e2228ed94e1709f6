"""The ratio test of the paper's step 5. On a feasible dictionary it is the usual one."""

from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from functools import cached_property

from solver.dictionary import Dictionary


class Motion(StrEnum):
    """What a basic variable does as the entering one rises."""

    INFEASIBLE_RISING = "infeasible-rising"
    INFEASIBLE_FALLING = "infeasible-falling"
    FEASIBLE_RISING = "feasible-rising"
    FEASIBLE_FALLING = "feasible-falling"
    UNCHANGED = "unchanged"


@dataclass(frozen=True)
class RatioTest:
    """One row of the test: the variable moves as `value - entry * t`."""

    name: str
    value: Fraction
    entry: Fraction

    @property
    def motion(self) -> Motion:
        value, entry = self.value.numerator, self.entry.numerator
        if not entry:
            return Motion.UNCHANGED
        if value < 0:
            return Motion.INFEASIBLE_RISING if entry < 0 else Motion.INFEASIBLE_FALLING
        return Motion.FEASIBLE_RISING if entry < 0 else Motion.FEASIBLE_FALLING

    @cached_property
    def ratio(self) -> Fraction | None:
        return (
            self.value / self.entry
            if is_candidate(self.value.numerator, self.entry.numerator)
            else None
        )


def is_candidate(value: Fraction | int, entry: Fraction | int) -> bool:
    """Infeasible and rising to 0, or feasible and falling to 0. A rising 0 is neither."""
    return (value < 0 and entry < 0) or (value >= 0 and entry > 0)


def ratio_tests(d: Dictionary, entering: str) -> tuple[RatioTest, ...]:
    m = d.column(entering)
    return tuple(RatioTest(name, row[0], row[m]) for name, row in d.named_rows())


def least_ratio_rows(d: Dictionary, entering: str) -> tuple[str, ...]:
    """The candidates that share the least ratio, from the top down."""
    m = d.column(entering)
    rows: list[str] = []
    least_value, least_entry = 1, 0  # infinity
    for name, row in d.named_rows():
        # A row's denominator cancels in its ratio, so integers are enough.
        value, entry = row.numerators[0], row.numerators[m]
        if is_candidate(value, entry):
            excess = abs(value) * least_entry - least_value * abs(entry)
            if excess < 0:
                rows, least_value, least_entry = [name], abs(value), abs(entry)
            elif excess == 0:
                rows.append(name)
    return tuple(rows)
