"""What comes with a pasted problem, and could pass for mathematics."""

from dataclasses import replace

import pytest

from solver import InputError, parse
from solver.writer.text import write_text
from tests.reader.shapes import notes, shape

MAX = "max 3x + 2y\n"
TWO_ROWS = "max 3 2; 1 1 <= 4; 2 1 <= 6"


@pytest.mark.parametrize("dash", ["-- ", "—— ", "- ", "-", "– ", "--"])
@pytest.mark.parametrize("labels", [("1", "2"), ("i", "ii"), ("2.1", "2.2"), ("wood", "Plant 2")])
def test_a_dash_leads_to_a_label(dash: str, labels: tuple[str, str]) -> None:
    problem = parse(f"{MAX}x+y<=4 {dash}({labels[0]})\n2x+y<=6 {dash}({labels[1]})\nx,y>=0")
    assert shape(problem) == TWO_ROWS
    assert tuple(row.label for row in problem.constraints) == labels


@pytest.mark.parametrize(
    ("rows", "note"),
    [
        ("1- x+y<=4\n2- 2x+y<=6", "dash-label"),
        ("s.t. 1.- x+y<=4\n2.- 2x+y<=6", "dash-label"),
        ("Labour - x+y<=4\nWood - 2x+y<=6", "dash-label"),
        ("R1 - x+y<=4\nR2 – 2x+y<=6", "dash-label"),
        ("Plant 1 - x+y<=4\nMan-hours - 2x+y<=6", "dash-label"),
        ("Plant 1 - x+y<=4\nWood - 2x+y<=6", "dash-label"),
        ("x+y<=4 - (1)\n2x+y<=6 ... (2)\nx, y >= 0 - (3)", "dash-label"),
        ("x+y<=4 % labour\n2x+y<=6 %wood, in m", "percent-comment"),
        ("x+y<=4 % x and y share it\n2x+y<=6 % 2nd row", "percent-comment"),
        ("x+y<=4\n2x+y<=6\nAnswer: x=1, y=2", "answer-ignored"),
        ("x+y<=4\n2x+y<=6\nOptimal solution\nx = 2\ny = 2\nz = 10", "answer-ignored"),
        ("x+y<=4\n2x+y<=6. Solución: (x, y) = (2, 2)", "answer-ignored"),
        ("x+y<=4\n2x+y<=6\nLösung: x = 2; y = -2", "answer-ignored"),
        ("x+y<=4\n2x+y<=6\nRéponse : x = 2 et y = 2", "answer-ignored"),
        ("x+y<=4\n2x+y<=6\nResposta: x = 2", "answer-ignored"),
        ("x+y<=4\nPage 3 of 12\n2x+y<=6\n\nSeite 4 von 12", "line-ignored"),
        ("x+y<=4\n2x+y<=6\nx y >= 0", "loose-list"),
        ("x+y<=4\n2x+y<=6\nx; y ≥ 0", "loose-list"),
        ("x+y<=4 % with overtime\n2x+y<=6\nSolution: x=2, y=2 (integer)", "answer-ignored"),
        ("I x+y<=4\nII 2x+y<=6", None),
        ("o x+y<=4\no 2x+y<=6", None),
        ("x+y £ 4\n2x+y£6\nx,y ³ 0", "pound-as-relation"),
        ("x+y <= 4\n2x+y <= 6\nx,y ³ 0", "cube-as-relation"),
        ("- $x+y \\le 4$\n- wood: $2x+y \\le 6$\n- $x,y \\ge 0$", None),
        ("solution: x+y<=4\nanswer: 2x+y<=6", None),
    ],
)
def test_rows(rows: str, note: str | None) -> None:
    problem = parse(MAX + rows)
    assert shape(problem) == TWO_ROWS
    assert note is None or note in notes(problem)


@pytest.mark.parametrize(
    ("rows", "meaning"),
    [
        ("x - (1) <= 4", "1 0 <= 5"),
        ("x <= 9 - (3)", "1 0 <= 6"),
        ("x <= 9 - (y)", "1 1 <= 9"),
        ("1 - x + y <= 4", "-1 1 <= 3"),
        ("5 - x <= 4\n2 - y <= 1", "-1 0 <= -1; 0 -1 <= -1"),
        ("x - y <= 4\ny - x <= 1", "1 -1 <= 4; -1 1 <= 1"),
        ("x <= 2y, x >= 0", "1 -2 <= 0"),
        ("y <= 2x, y >= 0, x >= 0", "-2 1 <= 0"),
        ("10- x <= 4", "-1 0 <= -6"),
        ("x <= 4\nsolution: 2x = 3", "1 0 <= 4; 2 0 = 3"),
        ("x <= 50 % y", "1 -1/2 <= 0"),
        ("x <= 50 % (x + y)\ny <= 50 %", "1/2 -1/2 <= 0; 0 1 <= 1/2"),
        ("£2x + £3y <= £4", "2 3 <= 4"),
        ("- $2x + $3y <= $4", "-2 3 <= 4"),
    ],
)
def test_arithmetic_stays(rows: str, meaning: str) -> None:
    assert shape(parse(MAX + rows)) == f"max 3 2; {meaning}"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (MAX + "x+y<=4 - (1)", 2, "label this row or be subtracted"),
        (MAX + "x+y<=4 - (stock)", 2, "label this row or be subtracted"),
        (MAX + "2- x+y<=4\n3- x<=3", 2, "label of this row or its first term"),
        (MAX + "1 - x+y<=4\n2 - x<=3", 2, "label of this row or its first term"),
        (MAX + "Labour - x+y<=4", 2, "label of this row or its first term"),
        (MAX + "x+y<=4x,y>=0", 2, "start the list of signs"),
        ("max 3x1+2x2\nx1+x2≤4 x1, x2≥0", 2, "start the list of signs"),
        (MAX + "x+y<=4% labour", 2, "per cent or start a comment"),
        (MAX + "x+y<=4 % x", 2, "per cent or start a comment"),
        (MAX + "x+y<=4\nAnswer: x=1\nx<=3", 3, "an answer or a constraint"),
        (MAX + "x £ 4", 2, "turn ≤ into £"),
        ("maximze 3x+5y\nx<=4", 1, "Did you mean “maximize”"),
        (MAX + "subjet to x<=4", 2, "Did you mean “subject”"),
        ("max -z = -2x - 3y\nx+y>=2", 1, "Only a name can stand before"),
    ],
)
def test_refusals(text: str, line: int, cause: str) -> None:
    with pytest.raises(InputError, match=cause) as caught:
        parse(text)
    assert caught.value.line == line


@pytest.mark.parametrize(
    "start",
    [
        "maximize profit",
        "max_{x1,x2}",
        "Z(max) =",
        "max z :=",
        "Q2. (10 marks) Maximize z =",
        "Question 2 [5 marks]: Use the simplex method to maximize",
    ],
)
def test_objectives(start: str) -> None:
    assert shape(parse(f"{start} 3x1+5x2\nx1+x2<=4\nx1 y x2 >= 0")) == "max 3 5; 1 1 <= 4"


@pytest.mark.parametrize(
    ("text", "pair"),
    [
        (
            "max 4 tables + 3 chairs\n2 table + chair <= 10\ntables + chairs <= 8",
            ("tables", "table"),
        ),
        ("max 3xl + 5x2\nx1 + x2 <= 4\nx1, x2 >= 0", ("xl", "x1")),
        ("max x11 + y\nx_{1,1} + y <= 4", ("x11", "x1_1")),
        ("max chairs + y\nchiars + y <= 4", ("chairs", "chiars")),
        ("max x1 + x2\nx1 + x3 <= 4\nx2 + x11 <= 4", None),
        ("max table + tables\ntable <= 4", None),
    ],
)
def test_near_misses(text: str, pair: tuple[str, str] | None) -> None:
    assert notes(parse(text)).get("near-miss") == pair


def test_a_row_labelled_like_an_answer_is_written_so_that_it_stays() -> None:
    problem = parse("max x1 + x2\nx1 + x2 <= 4\nx1 = 1")
    first, second = problem.constraints
    problem = replace(problem, constraints=(first, replace(second, label="Best solution")))
    assert parse(write_text(problem)) == problem
