"""Exercises from a seed. A seed gives the same exercise in every release: see docs/internals.md.

>>> (exercise,) = exercises(Order(variables=3, outcome="unbounded"), seed=7)
>>> exercise.names
('x1', 'x2', 'x3')
"""

from solver.exercises.order import Order
from solver.exercises.search import exercises

__all__ = ["Order", "exercises"]
