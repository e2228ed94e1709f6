"""A multiplication sign with nothing to multiply is the letter x, and never vanishes."""

import pytest

from app.files import read_text
from solver import InputError, parse
from tests.reader.shapes import XY, notes, rows, shape


@pytest.mark.parametrize("cross", "×✕⨯")
@pytest.mark.parametrize(
    "text",
    [
        "max 3x + 2y; 2x + y <= 4",
        "max 3x+2y\n2x+y<=4\nx,y>=0",
        "max 3 x + 2 y\n2 x - y <= 4",
        "max 3x - 2y; y <= 4",
        "max 3x-2y; 2x+y<=4",
        "max y\nx + y <= 4",
        "max y\nx <= 4",
        "max y\ny + 2x <= 4",
        "max x + y\ny <= 3x",
        "max x + y\ny <= 3x\n2y <= 8",
        "max y\ny <= 3x - 2",
        "max 2y + 3x subject to y <= 4x and y <= 1, x free",
        "max (1/2)x + y; x/2 + 2(y + x) <= 4; int x, y",
        "max 5x1 + 3x + y; y <= 4",
        "max: 3x + 2y; c1: 2x + y <= 4;",
        "z = 3x + 2y\nw = 4 - x - y",
    ],
)
def test_it_is_read_as_x_with_a_note(text, cross):
    problem = read_text(text.replace("x", cross).replace("ma" + cross, "max"))
    assert (problem.names, shape(problem)) == (parse(text).names, shape(parse(text)))
    assert "times-as-x" in notes(problem)


@pytest.mark.parametrize(
    ("row", "meaning", "is_noted"),
    [
        ("x >= 3 × -2", "1 0 >= -6", False),
        ("x >= 3 × (-2)", "1 0 >= -6", False),
        ("x <= 3 ×\n4", "1 0 <= 12", False),
        ("2×x + y × -3 <= 4 × 5", "2 -3 <= 20", False),
        ("(x + y) × -2 <= 4", "-2 -2 <= 4", False),
        ("3*-2x + y*+2 <= 4 * - 1", "-6 2 <= -4", False),
        ("x >= 3×-2", "1 0 >= -6", True),
        ("x + 3 × -2y <= 4", "1 -6 <= 4", True),
    ],
)
def test_arithmetic_stays(row, meaning, is_noted):
    assert rows(XY + row) == meaning
    assert ("times-kept" in notes(parse(XY + row))) == is_noted


def test_arithmetic_stays_beside_a_letter():
    assert rows(XY + "2× + y >= 3 × -2") == "2 1 >= -6"


def test_a_title_keeps_its_cross():
    assert parse("Paint (price 2×)\n" + XY).title == "Paint (price 2×)"


@pytest.mark.parametrize("row", ["3×-2y <= 4", "3× -2y <= 4", "3 × - 2y <= 4"])
def test_both_readings_are_offered_where_the_spaces_do_not_tell(row):
    with pytest.raises(InputError, match="product or the variable x") as refusal:
        parse(XY + row)
    assert (refusal.value.line, refusal.value.column) == (2, row.index("×") + 1)
    assert [rows(fix.text) for fix in refusal.value.fixes] == ["3 -2 <= 4", "0 -6 <= 4"]


@pytest.mark.parametrize(
    "text",
    [
        "max 3* + 2y",
        "max 3* - 2y",
        "max 3·+2y",
        "max y × + 2",
        "max y/ + 2",
        "var x >= 0; var y >= 0; maximize z: 3×+2*y;",
    ],
)
def test_a_missing_factor_is_refused(text):
    with pytest.raises(InputError, match="seems to be missing"):
        parse(text)
