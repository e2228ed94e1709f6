"""Names for the variables that a method adds."""

from collections.abc import Iterable

from solver.problem import Problem


class Namer:
    """Hands out names; one that is taken moves aside by gaining a prime.

    >>> Namer(["w_1"]).fresh("w1")
    "w1'"
    """

    def __init__(self, taken: Iterable[str]) -> None:
        self._taken = set(map(_as_typeset, taken))

    @staticmethod
    def of(problem: Problem, more: Iterable[str] = ()) -> "Namer":
        added = (name for row in problem.constraints for name in (row.slack, row.artificial))
        return Namer([*problem.names, *added, *more])

    def __contains__(self, name: str) -> bool:
        return _as_typeset(name) in self._taken

    def fresh(self, name: str) -> str:
        while _as_typeset(name) in self._taken:
            name += "'"
        self._taken.add(_as_typeset(name))
        return name


def objective_name(problem: Problem, usual: str = "z") -> str:
    """The user's name for the objective, or one that no variable has."""
    taken = {*problem.names, *(row.artificial for row in problem.constraints)}
    if problem.objective_name and problem.objective_name not in taken:
        return problem.objective_name
    unused = (name for name in (usual, "z", "ζ") if name not in taken)
    return next(unused, None) or Namer.of(problem).fresh("obj")


def _as_typeset(name: str) -> str:
    return name.replace("_", "")
