"""`/api/v1/corners`."""

from fastapi import APIRouter
from pydantic import BaseModel, Field

from app.features.api.models import RequestModel
from app.features.api.routes import ERRORS
from app.server.corners import surveyed
from app.server.limits import read_problem
from app.typeset.numbers import exact
from solver.decision import Verdict

router = APIRouter(prefix="/api/v1", responses=ERRORS)


class CornersRequest(RequestModel):
    problem: str = Field(examples=["max 3x + 5y\nx + y <= 4\ny <= 3"])


class CornerModel(BaseModel):
    point: dict[str, str]
    objective: str


class CornersReply(BaseModel):
    corners: list[CornerModel] = Field(
        description="With two variables, anticlockwise; otherwise sorted by their coordinates"
    )
    status: Verdict = Field(description="The best corner is an optimum only if this is `optimal`")
    bounded: bool = Field(description="Whether the region is bounded, as an empty one is")


@router.post("/corners")
def corners(body: CornersRequest) -> CornersReply:
    """Each corner of the feasible region once, with the objective there. Numbers are exact."""
    survey = surveyed(read_problem(body.problem))
    names = survey.problem.names
    found = [
        CornerModel(
            point=dict(zip(names, map(exact, each.point), strict=True)),
            objective=exact(each.objective),
        )
        for each in survey.corners
    ]
    return CornersReply(corners=found, status=survey.verdict, bounded=not survey.region.directions)
