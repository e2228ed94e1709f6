"""`/api/v1/parametric`. Programs depend on these fields, so they are only ever added to."""

from typing import Literal

from fastapi import APIRouter
from pydantic import BaseModel, Field

from app.exports.json_models import Exact
from app.features.api.models import RequestModel
from app.features.api.routes import ERRORS
from app.run import Run
from app.server import workload
from app.server.limits import read_problem
from app.server.traces import open_run
from app.typeset.numbers import exact
from app.typeset.plain import to_plain
from app.words import say
from solver import InputError, LimitError, Problem, Trace
from solver.parametric import Parameter, Piece, parameters, sweep
from solver.work import WORK_LIMIT

router = APIRouter(prefix="/api/v1", responses=ERRORS)


class ParametricRequest(RequestModel):
    problem: str = Field(examples=["max 5x + 4y\n6x + 4y <= 24\nx + 2y <= 6"])
    change: str = Field(
        description="b1 is the first right-hand side, and c2 the second variable's cost",
        examples=["b1"],
    )


class PieceReply(BaseModel):
    """An end that two pieces share is optimal if either is, and otherwise unbounded."""

    lower: Exact | None = Field(description="Null is infinite")
    upper: Exact | None = Field(description="Null is infinite")
    status: Literal["optimal", "infeasible", "unbounded"]
    slope: Exact | None = Field(description="Null unless optimal")
    intercept: Exact | None = Field(description="The optimum is intercept + slope * the new value")


class ParametricReply(BaseModel):
    pieces: list[PieceReply] = Field(description="They cover the whole line, in order")


@router.post("/parametric")
def parametric(body: ParametricRequest) -> ParametricReply:
    """The optimum as one right-hand side or cost runs over the whole line. Numbers are exact."""
    problem = read_problem(body.problem)
    parameter = _parameter(problem, body.change)
    trace = open_run(Run(problem)).trace
    pieces = workload.within_work(WORK_LIMIT, lambda limit: _pieces(trace, parameter, limit))
    return ParametricReply(pieces=list(map(_reply, pieces)))


def _parameter(problem: Problem, key: str) -> Parameter:
    known = parameters(problem)
    if key not in known:
        rows, columns = len(problem.constraints), len(problem.variables)
        wording = "parametric.unknown" if rows else "parametric.unknown-cost"
        raise InputError(to_plain(say(wording, key=key[:40], rows=rows, columns=columns)))
    return known[key]


def _pieces(trace: Trace, parameter: Parameter, work_limit: int) -> tuple[Piece, ...]:
    found = sweep(trace, parameter, work_limit)
    if not found.is_complete:
        raise LimitError(to_plain(say("parametric.too-long", key=parameter.key)))
    return found.pieces


def _reply(piece: Piece) -> PieceReply:
    numbers = (*piece.span, *(piece.objective or (None, None)))
    lower, upper, intercept, slope = (None if each is None else exact(each) for each in numbers)
    assert piece.status != "stopped"
    return PieceReply(
        lower=lower, upper=upper, status=piece.status, slope=slope, intercept=intercept
    )
