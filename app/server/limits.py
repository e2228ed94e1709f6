"""Letting a problem in: within the web app's limits, and in a lane that suits its size."""

from app import links
from app.files import read_text
from app.run import Run
from app.server import lanes
from app.server.stopping import stoppable
from solver import Problem
from solver.limits import WEB_LIMITS

LARGEST_BODY = 3_500_000  # a form can spend three bytes on each byte of a 1 MB problem


def read_problem(text: str) -> Problem:
    lanes.require(lanes.lane_for(len(text), lanes.BYTES))
    with stoppable():
        return admitted(read_text(text, WEB_LIMITS))


def run_of(token: str) -> Run:
    """A link's run, where there is no need for its trace."""
    run = lanes.within(lanes.LINK_BYTES, links.MOST_BYTES, lambda most: links.decode(token, most))
    admitted(run.problem)
    return run


def admitted(problem: Problem) -> Problem:
    lanes.require(lanes.lane_for(len(problem.variables) * len(problem.constraints), lanes.CELLS))
    return problem
