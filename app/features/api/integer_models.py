"""`/api/v1/integer`'s fields. Programs depend on them, so they are only ever added to."""

from typing import Any, Literal

from pydantic import BaseModel, Field

from app.exports.json_models import ByName, Exact
from app.features.api.models import RequestModel
from app.integer_links import DEFAULTS
from solver.decision import Status
from solver.integer import CHOICES, METHODS
from solver.integer.cuts import Kind
from solver.integer.nodes import Outcome, Why

Pivots = list[tuple[str, str]]


def _option(name: str, description: str) -> Any:
    known = METHODS if name == "method" else CHOICES[name]
    described = f"{description}; {DEFAULTS[name]} unless given"
    return Field(None, description=described, json_schema_extra={"enum": [*known, None]})


class PickRequest(RequestModel):
    step: int = Field(ge=0, lt=10**9, description="An index into `steps` or `cuts`")
    node: int | None = Field(None, ge=1, lt=10**9, description="The open node to take")
    name: str | None = Field(None, description="The variable to branch on, or the source row")


class IntegerRequest(RequestModel):
    problem: str = Field(examples=["max 8x + 5y\nx + y <= 6\n9x + 5y <= 45\nx, y integer"])
    method: str | None = _option("method", "The method")
    order: str | None = _option("order", "Branch and bound: which open node is next")
    first: str | None = _option("first", "Branch and bound: which child is first")
    variable: str | None = _option("variable", "Branch and bound: which variable is split")
    rounding: bool | None = Field(
        None, description="Branch and bound: round bounds where the objective must be whole"
    )
    cut: str | None = _option("cut", "Gomory: the kind of cut")
    row: str | None = _option("row", "Gomory: which row is the source")
    picks: list[PickRequest] | None = Field(
        None, max_length=1000, description="Choices by hand, in order of step", examples=[[]]
    )


class BranchReply(BaseModel):
    variable: str
    relation: Literal["<=", ">="]
    value: Exact


class SolvedReply(BaseModel):
    status: Status | None = Field(description="Of this relaxation; null if it was not solved")
    objective: Exact | None
    values: ByName | None
    pivots: Pivots = Field(description="[entering, leaving] pairs, from the table before")


class NodeReply(SolvedReply):
    number: int = Field(description="The root is 1; a <= child is even, and its sibling is next")
    parent: int | None
    branch: BranchReply | None = Field(description="What it adds to its parent")
    bound: Exact | None = Field(description="Its own, or its parent's if it was not solved")
    rounded: bool = Field(description="Whether rounding changed that bound")
    outcome: Literal["infeasible", "bound", "whole", "branched", "open"]
    variable: str | None = Field(description="The one that it was split on")


class DecisionReply(BaseModel):
    node: int
    why: Why
    outcome: Outcome
    candidates: list[str] = Field(description="The integer variables that are fractional there")
    incumbent: int | None = Field(description="The node with the best whole point so far")


class RowReply(BaseModel):
    coefficients: ByName
    relation: Literal["<=", ">="]
    rhs: Exact


class CutReply(SolvedReply):
    kind: Kind
    candidates: ByName = Field(description="The rows that could be the source, with their values")
    source: str = Field(description="The source row's basic variable, or the objective's name")
    value: Exact = Field(description="The row is source + the sum of entry * nonbasic = value")
    entries: ByName
    in_table: RowReply = Field(description="The cut in the nonbasic variables")
    in_variables: RowReply = Field(description="The cut in the user's variables, simplified")
    slack: str


class RoundedReply(BaseModel):
    values: ByName
    objective: Exact
    feasible: bool


class IntegerReply(BaseModel):
    status: Status
    objective: Exact | None = Field(description="If stopped, of the best point so far")
    values: ByName | None = Field(description="Likewise; if unbounded, where `ray` starts")
    bound: Exact | None = Field(description="No integer point beats it")
    gap: Exact | None = Field(description="The distance from objective to bound")
    ray: ByName | None = Field(description="A whole, improving step that nothing blocks")
    stopped_by: Literal["work", "depth", "no-source"] | None
    relaxation: Exact | None = Field(description="The optimum with no variable held to be whole")
    relaxation_status: Status = Field(description="If unbounded, the search drops the objective")
    relaxation_values: ByName | None
    roundings: list[RoundedReply] = Field(description="Of that optimum, the nearest first")
    notes: list[str] = Field(description="What the reader assumed")
    link: str = Field(description="The permalink's path")
    nodes: list[NodeReply] | None = Field(None, description="As first taken; then any never taken")
    steps: list[DecisionReply] | None = Field(None, description="Branch and bound's decisions")
    scales: list[Exact] | None = Field(None, description="Gomory: each constraint's multiplier")
    cuts: list[CutReply] | None = None
