"""Small values that are made by the hundred for every step."""

from dataclasses import dataclass, field
from typing import TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(kind: type[T]) -> type[T]:
    """A dataclass that mypy holds frozen. One that Python freezes is four times slower to make."""
    return dataclass(slots=True, unsafe_hash=True)(kind)
