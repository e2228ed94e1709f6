import pytest

from solver.errors import InputError, LimitError
from solver.limits import WEB_LIMITS
from solver.reader import parse
from tests.reader.shapes import X123, XY


@pytest.mark.parametrize(
    ("text", "line", "column", "cause"),
    [
        ("", 1, 1, "no objective"),
        ("max 5", 1, 1, "no variables"),
        ("max 𝑥₁₂ + 𝑥₂\r\n𝑥₁₂ + 𝑥₂ ≤ ?", 2, 12, "a number or a variable"),
        ("max x\n - y\n -x + y <= 3", 2, 2, "could go on"),
        ("max z = x\nz <= 4", 2, 1, "name of the objective"),
        ("max 3x + 2e1", 1, 10, "power of ten"),
        ("max 2d+3e+4f", 1, 8, "power of ten"),
        ("max x -> min", 1, 7, "both max and min"),
        ("x - y £ 4\nmax x + y", 1, 9, "<=, >= or ="),
        ("max j + x1\nxj <= 4\nj = 1", 3, 1, "index"),
        ("max free + x\nx <= 3 free", 2, 8, "keyword"),
        ('max "\\ud800"', 1, 5, "backslash"),
        ("max a1\nmin chairs\na1 <= 3", 2, 1, "second objective"),
        ("max tables\nmin chairs\ntables <= 3", 2, 1, "second objective"),
        (XY + "x <= 24 hours\ny <= 4 hours", 2, 9, "unit"),
        (XY + "x(2) + y(3) <= 4", 2, 1, "subscript or a product"),
        (XY + "integer: x, y >= 0", 2, 1, "label or a declaration"),
        (XY + "min x", 2, 1, "second objective"),
        (XY + "x + y", 2, 6, "<=, >= or ="),
        (XY + "x + y <=\nx <= 3", 2, 9, "the line ends"),
        (XY + "x ≠ 3", 2, 3, "not equal"),
        (XY + "x² <= 4", 2, 2, "not linear"),
        (XY + "xy <= 4", 2, 1, "x times y"),
        (XY + "1/x <= 4", 2, 3, "divides by a variable"),
        (XY + "x <= 6/2(3)", 2, 9, "divides or multiplies"),
        (XY + "2(x + y <= 4", 2, 2, "not closed"),
        (XY + "|x| <= 4", 2, 1, "Absolute"),
        (XY + "x + y <= 24 hours", 2, 13, "unit"),
        (XY + "x + y <= 4 x - y <= 2", 2, 10, "run together"),
        (XY + "x+y<=4,2,5x+y<=6", 2, 6, "not a number"),
        (XY + "1 <= x >= 0", 2, 6, "run together"),
        (XY + "x <= 2 (y)", 2, 8, "label"),
        (XY + "x >= 0 (y free)", 2, 8, "label"),
        (XY + "(2) x + y <= 4", 2, 1, "row number or a coefficient"),
        (XY + "(1) x + (2) y <= 4", 2, 1, "row number or a coefficient"),
        (XY + "x -\n- y <= 4", 3, 1, "once or twice"),
        (XY + "x <= 1.2.3", 2, 6, "not a number"),
        (XY + "x <= 4 /* y <= 2", 2, 8, "Close this"),
        (XY + "x free\nx >= 0", 3, 1, "both free and non-negative"),
        (XY + "x <= 4, others <= 2", 2, 9, "List them"),
        (XY + "x >= inf", 2, 1, "Infinity"),
        (XY + "end\nx <= 4", 3, 1, "after “end”"),
        (X123 + "x1 + ... + x3 <= 4", 2, 6, "every term"),
        (X123 + "x1, x3, ..., x9 free", 2, 1, "in ones"),
        (X123 + "yj >= 0 for all j", 2, 1, "numbered like"),
    ],
)
def test_refusals(text: str, line: int, column: int, cause: str) -> None:
    with pytest.raises(InputError, match=cause) as caught:
        parse(text)
    assert (caught.value.line, caught.value.column) == (line, column)
    assert not isinstance(caught.value, LimitError)


@pytest.mark.parametrize(
    ("within", "past", "limit"),
    [
        ("max x\n" + "x <= 1\n" * 200, "max x\n" + "x <= 1\n" * 201, "200 constraints"),
        (XY + "x, y <= 1\n" * 100, XY + "x, y <= 1\n" * 101, "200 constraints"),
        (*("max " + "+".join(f"x{j}" for j in range(n)) for n in (200, 201)), "200 variables"),
        (*(f"max {'9' * n} x" for n in (100, 101)), "100 digits"),
        ("max 1e99 x", "max 1e100 x", "100 digits"),
        ("max 1e-99 x", "max 1e-99999999999 x", "100 digits"),
        ("max 10^99 x", "max 9^(9^9) x", "100 digits"),
        ("max 1e49 * 1e50 x", "max 1e50 * 1e50 x", "100 digits"),
        (*(f"max {'(' * n}x{')' * n}" for n in (50, 51)), "50 deep"),
        (*("max x #" + (e * 29 + " ") * 20_000 for e in "eé"), "1,000,000 bytes"),
    ],
    ids=lambda value: value[:16],
)
def test_limits(within: str, past: str, limit: str) -> None:
    assert parse(within, WEB_LIMITS).sense == "max"
    with pytest.raises(LimitError, match=limit) as caught:
        parse(past, WEB_LIMITS)
    assert caught.value.line and caught.value.column
