"""Requests and refusals. Programs depend on these fields, so they are only ever added to."""

import json

from pydantic import BaseModel, ConfigDict, Field, ValidationInfo, field_validator

from app.typeset.plain import to_plain
from app.view.books.presets import BOOKS
from app.words import say
from solver import METHODS, RULES, TIES
from solver.reader.clean.source import SURROGATE
from solver.starting import DEFAULT_METHOD, DEFAULT_RULE, DEFAULT_TIE


class RequestModel(BaseModel):
    # A misspelt option must not pass for its default.
    model_config = ConfigDict(extra="forbid")

    @field_validator("*", mode="before")
    @classmethod
    def _undamaged(cls, value: object, info: ValidationInfo) -> object:
        """JSON can spell a lone surrogate. In a problem, the reader finds its line and column."""
        if info.field_name != "problem" and SURROGATE.search(_written(value)):
            raise ValueError(to_plain(say("refusal.damaged")))
        return value


def _written(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, default=repr)


class SolveRequest(RequestModel):
    problem: str = Field(examples=["max 3x1 + 5x2\nx1 + x2 >= 2\n3x1 + 2x2 <= 18"])
    method: str | None = Field(DEFAULT_METHOD, json_schema_extra={"enum": [*METHODS, None]})
    rule: str | None = Field(DEFAULT_RULE, json_schema_extra={"enum": [*RULES, None]})
    tie: str | None = Field(DEFAULT_TIE, json_schema_extra={"enum": [*TIES, None]})
    pivots: list[tuple[str, str]] | None = Field(
        None, description="[entering, leaving] pairs to make first", examples=[[]]
    )
    from_step: int = Field(0, ge=0, description="The first step to include in the reply")
    book: str | None = Field(
        None, description="Adds this book's `tables`", json_schema_extra={"enum": [*BOOKS, None]}
    )
    conventions: dict[str, str] | None = Field(
        None, description="Changes to the book's conventions", examples=[{"m": "symbol"}]
    )


class FixModel(BaseModel):
    label: str
    text: str = Field(description="The whole problem, mended")


class ErrorDetail(BaseModel):
    message: str
    line: int | None = None
    column: int | None = None
    fixes: list[FixModel] = Field([], description="Texts that read, the likeliest first")


class ErrorReply(BaseModel):
    error: ErrorDetail
