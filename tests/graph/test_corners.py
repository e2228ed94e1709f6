"""Corners against brute force, which solves every choice of n equations by itself."""

from dataclasses import replace
from fractions import Fraction
from itertools import combinations
from operator import eq, ge, le, mul

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.problems import dense
from solver import METHODS, parse, solve
from solver.geometry import by_hand
from solver.geometry.corners import Survey
from solver.geometry.framing import frame
from solver.geometry.visiting import visit
from solver.writer.text import write_text
from tests.support.problems import in_the_plane, random_problem

HOLDS = {"<=": le, ">=": ge, "=": eq}
problems = st.builds(
    random_problem,
    st.integers(0, 10**9),
    relations=st.sampled_from([("<=", "<=", ">=", "="), ("<=",), ("<=", "<=", "<=", ">=")]),
    size=st.integers(2, 5),
)


def rows_of(problem):
    rows = [(row.coefficients, row.relation, row.rhs) for row in problem.constraints]
    for x in problem.variables:
        unit = [Fraction(other is x) for other in problem.variables]
        rows += [(unit, r, end) for r, end in ((">=", x.lower), ("<=", x.upper)) if end is not None]
    return rows


def solution(rows):
    table = [[*a, b] for a, _, b in rows]
    for k in range(len(table)):
        found = next((i for i in range(k, len(table)) if table[i][k]), None)
        if found is None:
            return None
        table[k], table[found] = table[found], table[k]
        lead = [a / table[k][k] for a in table[k]]
        table = [[a - row[k] * b for a, b in zip(row, lead, strict=True)] for row in table]
        table[k] = lead
    return tuple(row[-1] for row in table)


def brute_force(problem):
    rows = rows_of(problem)
    points = filter(None, map(solution, combinations(rows, len(problem.variables))))
    return {p for p in points if all(HOLDS[r](sum(map(mul, a, p)), b) for a, r, b in rows)}


@settings(max_examples=500)
@given(problems)
def test_each_corner_is_found_once_and_the_verdict_is_the_simplex_methods(problem):
    survey, trace = Survey(problem), solve(problem)
    assert sorted(each.point for each in survey.corners) == sorted(brute_force(problem))
    assert (survey.verdict, survey.best) == (trace.status, trace.objective)
    for each in survey.corners:
        point = dict(zip(problem.names, each.point, strict=True))
        assert each.objective == problem.objective_at(point)


def implies(problem, row):
    """By the simplex method: whether every feasible point satisfies this row."""
    for sense in {"<=": ["max"], ">=": ["min"], "=": ["max", "min"]}[row.relation]:
        far = solve(replace(problem, sense=sense, objective=row.coefficients, constant=0)).objective
        if far is None or not HOLDS[row.relation](far, row.rhs):
            return False
    return True


@settings(max_examples=300)
@given(problems)
def test_redundant_rows_can_all_go_and_no_other_can(problem):
    survey = Survey(problem)
    if survey.region.is_empty:
        fewer = combinations(survey.conflict, len(survey.conflict) - 1)
        assert survey.within(survey.conflict).is_empty
        assert not any(survey.within(walls).is_empty for walls in fewer)
        return
    kept = tuple(wall.row for wall in survey.rows if wall not in survey.redundant)
    assert all(implies(replace(problem, constraints=kept), wall.row) for wall in survey.redundant)
    for k, row in enumerate(kept):
        assert not implies(replace(problem, constraints=kept[:k] + kept[k + 1 :]), row)


@settings(max_examples=400)
@given(problems, st.sampled_from(list(METHODS)))
def test_a_visit_keeps_to_the_region_and_ends_at_its_corner(problem, method):
    trace = solve(problem, method)
    for corner in Survey(problem).corners[:4]:
        found = visit(trace, corner.point)
        if found is None:
            assert method == "dual-artificial-constraint"
            continue
        pivots = trace.pivots[: found.index] + found.pivots
        steps = solve(problem, method, pivots=pivots).steps[found.index : len(pivots) + 1]
        assert not any(any(step.infeasibility) for step in steps)
        assert tuple(steps[-1].point.values()) == corner.point
        assert set(found.dictionary.basic) == set(steps[-1].state.working.basic)


@pytest.mark.parametrize(
    ("text", "points"),
    [
        ("max x + y; x + 2y <= 8; x <= 4", "0,0 4,0 4,2 0,4"),
        ("min x + y; 2x + y >= 8; x + 3y >= 9; x + y >= 6", "0,8 2,4 9/2,3/2 9,0"),
        ("max x + y; y - x <= 2; y <= 4", "2,4 0,2 0,0"),
    ],
)
def test_corners_in_the_plane_follow_the_boundary(text, points):
    survey = Survey(parse(text))
    assert [",".join(map(str, each.point)) for each in survey.corners] == points.split()


@settings(max_examples=400)
@given(st.builds(in_the_plane, st.integers(0, 10**9), st.integers(2, 5)))
def test_the_working_by_hand_is_sound(problem):
    def excess(row, point):
        return sum(map(mul, row.coefficients, point)) - row.rhs

    survey = Survey(problem)
    box = frame(survey)
    for row in (row for row in problem.constraints if any(row.coefficients)):
        assert not any(excess(row, point) for point in by_hand.intercepts(row))
        assert excess(row, by_hand.trial_point(row, box))
    for corner in survey.corners:
        assert corner.point in box
        rows = [wall.row for wall in by_hand.defining_pair(survey, corner.point)]
        assert solution([(row.coefficients, "=", row.rhs) for row in rows]) == corner.point
        if all(a for row in rows for a in row.coefficients):
            result = by_hand.elimination(*rows).result
            assert (result.coefficients.count(0), excess(result, corner.point)) == (1, 0)
    if any(problem.objective) and survey.best is not None:
        assert survey.sign * (by_hand.trial_level(survey, box, Fraction(2, 5)) - survey.best) < 0
    rates = [survey.sign * survey.rate(way) for _, way in by_hand.open_ends(survey)]
    assert any(rate > 0 for rate in rates) == (solve(problem).status == "unbounded")


def test_a_trial_level_line_is_in_view_even_when_the_region_is_a_point():
    point = parse("max -x + y; x + y >= 5; 3x + y <= 14; x + 2y <= 7; x <= 3")
    origin = parse("max x + y; x + y <= 0")
    for problem in (point, origin, *(in_the_plane(seed, 2 + seed % 4) for seed in range(600))):
        survey = Survey(problem)
        if any(problem.objective) and survey.region.points:
            box = frame(survey)
            low = tuple(x - span / 20 for x, span in zip(box.low, box.spans, strict=True))
            values = [survey.value(x) for x in replace(box, low=low).rectangle((0, 1))]
            level = by_hand.trial_level(survey, box, Fraction(2, 5))
            assert min(values) < level < max(values), write_text(problem)


def corners(client, text):
    return client.post("/api/v1/corners", json={"problem": text})


def test_the_api_lists_a_degenerate_corner_once(client):
    reply = corners(client, "max 2x + y + 1; 2x + 2y <= 1; 2x <= 1").json()
    assert reply == {
        "corners": [
            {"point": {"x": "0", "y": "0"}, "objective": "1"},
            {"point": {"x": "1/2", "y": "0"}, "objective": "2"},
            {"point": {"x": "0", "y": "1/2"}, "objective": "3/2"},
        ],
        "status": "optimal",
        "bounded": True,
    }


@pytest.mark.parametrize(
    ("text", "count", "status", "bounded"),
    [
        ("max x; x <= -1; x >= 0", 0, "infeasible", True),
        ("max x + y; x - y <= 1", 2, "unbounded", False),
        ("max x + y; x + y <= 1; x, y free", 0, "optimal", False),
    ],
)
def test_the_api_says_when_the_corners_are_not_the_whole_story(
    client, text, count, status, bounded
):
    reply = corners(client, text).json()
    assert (len(reply["corners"]), reply["status"], reply["bounded"]) == (count, status, bounded)


def cube(n):
    return f"max x1; {'; '.join(f'x{j + 1} <= 1' for j in range(n))}"


@pytest.mark.parametrize(
    ("text", "status", "message"),
    [
        (cube(21), 413, "up to 20 variables, and this problem has 21"),
        (cube(11), 413, "has 2048 corners, and at most 2000"),
        (write_text(dense(20, 1)), 413, "With 20 variables and 20 constraints"),
        ("max x; x <=", 422, ""),
    ],
    ids=["variables", "corners", "work", "syntax"],
)
def test_the_api_refuses_clearly(client, text, status, message):
    reply = corners(client, text)
    assert reply.status_code == status
    assert message in reply.json()["error"]["message"]
