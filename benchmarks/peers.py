"""Times the solver against SymPy, `glpsol --exact`, `lrs` and Sage, side by side in one run.

A peer that is not installed is left out. Each time is the least processor time in 2 s of runs,
and every peer's optimum is checked against ours.
"""

import re
import resource
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable
from fractions import Fraction
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import TypeVar

import click

from benchmarks.problems import dense
from solver import Problem, solve
from solver.formats.writers import write_lp

T = TypeVar("T")
# A peer prepares its own form of the problem, untimed, and returns what to time.
Timed = Callable[[], Fraction]


def ours(problem: Problem) -> Timed:
    return lambda: solve(problem, work_limit=None).objective or Fraction(0)


def _integers(problem: Problem) -> tuple[list[list[int]], list[int], list[int]]:
    a = [list(map(int, row.coefficients)) for row in problem.constraints]
    return a, [int(row.rhs) for row in problem.constraints], list(map(int, problem.objective))


def sympy(problem: Problem) -> Timed:
    linprog, (a, b, c) = import_module("sympy.solvers.simplex").linprog, _integers(problem)
    return lambda: -Fraction(str(linprog([-entry for entry in c], a, b)[0]))


def sage(problem: Problem) -> Timed:
    import_module("sage.all__sagemath_polyhedra")
    module = import_module("sage.numerical.interactive_simplex_method")

    def run() -> Fraction:
        # This keeps the whole trace too, as typeset text.
        lp = module.InteractiveLPProblemStandardForm(*_integers(problem))
        lp.run_simplex_method()
        return Fraction(str(lp.final_dictionary().objective_value()))

    return run


def glpsol(problem: Problem) -> Timed:
    text = write_lp(problem)

    def run() -> Fraction:
        with tempfile.TemporaryDirectory() as folder:
            lp, out = Path(folder, "p.lp"), Path(folder, "p.out")
            lp.write_text(text)
            subprocess.run(
                ["glpsol", "--exact", "--lp", lp, "-w", out], capture_output=True, check=True
            )
            return Fraction(re.findall(r"^s bas .* f f (\S+)", out.read_text(), re.M)[0])

    return run


def lrs(problem: Problem) -> Timed:
    """With x >= 0 as its first rows it starts at the origin, as we do, and is at its fastest."""
    a, b, c = _integers(problem)
    rows = [[0, *(int(j == k) for k in range(len(c)))] for j in range(len(c))]
    rows += [[rhs, *(-entry for entry in row)] for row, rhs in zip(a, b, strict=True)]
    lines = ["lp", "H-representation", "begin", f"{len(rows)} {len(c) + 1} integer"]
    lines += [" ".join(map(str, row)) for row in rows]
    text = "\n".join([*lines, "end", "maximize 0 " + " ".join(map(str, c)), "lponly", ""])

    def run() -> Fraction:
        with tempfile.TemporaryDirectory() as folder:
            (file := Path(folder, "p.ine")).write_text(text)
            done = subprocess.run(["lrs", file], capture_output=True, check=True, text=True)
            return Fraction(re.findall(r"\*Obj= *(\S+)", done.stdout)[-1])

    return run


def _processor_time() -> float:
    """Of this process and of those that it has waited for."""
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def best_time(run: Callable[[], T]) -> tuple[float, T]:
    times: list[float] = []
    while sum(times) < 2:
        begin = _processor_time()
        answer = run()
        times.append(_processor_time() - begin)
    return min(times), answer


@click.command()
@click.option("--seeds", default=3)
@click.option("--only", default="", help="Leave out peers whose names lack this.")
def main(seeds: int, only: str) -> None:
    peers = [
        ("SymPy", sympy, (20, 50), find_spec("sympy")),
        ("glpsol --exact", glpsol, (20, 50, 100), shutil.which("glpsol")),
        ("lrs", lrs, (20, 50, 100), shutil.which("lrs")),
        ("Sage", sage, (20,), find_spec("sage")),
    ]
    click.echo(
        "| Size | Peer | Peer's time | Ours | Times faster (least to most) |\n" + "|---" * 5 + "|"
    )
    for size in (20, 50, 100):
        for name, peer, sizes, installed in peers:
            if size not in sizes or not installed or only not in name:
                continue
            pairs = []
            for seed in range(1, seeds + 1):
                problem = dense(size, seed)
                (theirs, answer), (own, optimum) = (
                    best_time(peer(problem)),
                    best_time(ours(problem)),
                )
                rounding = abs(optimum) / 10**9 if peer is glpsol else 0  # it prints decimals
                assert abs(answer - optimum) <= rounding, f"{name} disagrees"
                pairs.append((theirs, own))
            theirs, own = (sum(times) / seeds for times in zip(*pairs, strict=True))
            ratios = sorted(a / b for a, b in pairs)
            click.echo(
                f"| {size}×{size} | {name} | {theirs:.3g} s | {own:.3g} s "
                f"| {theirs / own:.1f} ({ratios[0]:.1f} to {ratios[-1]:.1f}) |"
            )


if __name__ == "__main__":
    main()
