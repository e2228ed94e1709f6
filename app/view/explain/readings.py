"""The figures beside a dictionary: the point, the total infeasibility and the objective."""

from collections.abc import Mapping

from app.records import record
from app.typeset.text import (
    EQUALS,
    Amount,
    Math,
    Text,
    Var,
    amount,
    coordinates,
    formula,
)
from app.view.table.amounts import times
from app.view.table.memo import per_step
from app.view.table.sheet import Sheet
from app.view.table.signs import phase_one_goal
from app.words import first_known, listed, say

MOST_COORDINATES = 6


@record
class Reading:
    kind: str
    label: Text
    value: Text


@per_step
def readings(sheet: Sheet) -> tuple[Reading, ...]:
    """An objective is read only where the table has it, and as the table has it."""
    moment, step = sheet.moment, sheet.moment.step
    values: dict[str, Text] = {"point": point_text(step.corner)}
    priced = moment.frame not in ("unpriced", "restored")
    if (
        priced
        and (sheet.conventions.worked or not sheet.shows_objective)
        and (row := sheet.phase_row)
    ):
        goal = phase_one_goal(sheet)
        values["phase-one"] = (equation(goal.name, times(goal.sense, row.value)),)
    elif priced and not step.state.setup.penalised and any(infeasibility := step.infeasibility):
        values["infeasibility"] = (amount(infeasibility),)
    if priced and sheet.shows_objective:
        kind = "penalised" if sheet.m_costs and sheet.m_costs[0] else "objective"
        values[kind] = (equation(moment.objective_name, times(sheet.sense, sheet.objective.value)),)
    keys = {
        kind: first_known(f"reading.{kind}.{step.stage.name}", f"reading.{kind}") for kind in values
    }
    return tuple(Reading(kind, say(keys[kind]), value) for kind, value in values.items())


def equation(name: str | Var, value: Amount) -> Math:
    return formula(Var(name) if isinstance(name, str) else name, EQUALS, amount(value))


def point_text(point: Mapping[str, Amount], longest: int = 8) -> Text:
    """Coordinates while they are few; otherwise the variables that are not 0."""
    if 1 < len(point) <= MOST_COORDINATES:
        names, values = coordinates(map(Var, point)), coordinates(map(amount, point.values()))
        return (formula(names, EQUALS, values),)
    shown = [equation(x, value) for x, value in point.items() if amount(value) or len(point) == 1]
    if not shown:
        return say("point.origin")
    if len(shown) == len(point):
        return listed(shown, longest)
    return say("point.sparse", values=listed(shown, longest))
