"""A text far past a limit is refused from its beginning, and one within the limits never is."""

import pytest

from solver import LimitError, parse
from solver.limits import WEB_LIMITS
from solver.reader.clean import source

NAMES = [f"x{j}" for j in range(1, 201)]
MANY = [f"x{j}" for j in range(20_000)]
SUM = " + ".join(NAMES)
PADDING = "\n/* " + "a remark that pads " * 2_500 + "*/"


def counted(row: str) -> str:
    return "".join(row.replace("#", str(i)) for i in range(1, 50_001))


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("max x\n" + counted("x ≤ #\n"), "200 constraints"),
        ("max x, " + counted("2x <= #, "), "200 constraints"),
        ("max: x;" + counted("x + y <= #;"), "200 constraints"),
        ("var x; maximize z: x;" + counted("c: x <= #;"), "200 constraints"),
        ("\\max x \\\\" + counted("x \\le # \\\\"), "200 constraints"),
        ("max " + " + ".join(MANY), "200 variables"),
        ("max x\n" + ", ".join(MANY) + " >= 0", "200 variables"),
        ("max x\n" + "x >= 0\ny >= 0\n" * 70_000, "4,000 statements"),
    ],
    ids=lambda value: value[:16],
)
def test_only_the_beginning_is_read(text: str, limit: str, monkeypatch: pytest.MonkeyPatch) -> None:
    sizes = []
    monkeypatch.setattr(source, "is_latex", lambda part: sizes.append(len(part)) or "\\" in part)
    with pytest.raises(LimitError, match=limit):
        parse(text, WEB_LIMITS)
    assert 0 < sum(sizes) < len(text) / 5


@pytest.mark.parametrize(
    "text",
    [
        f"max: {SUM};" + "".join(f"1 <= {x} <= 2; c: {x} <= 3;\n" for x in NAMES),
        f"max {SUM}\n" + "".join(f"{x} <= 2\n{x} >= 0\n" for x in NAMES) + "xj >= 0",
        "".join(f"w{x} = 1 - {x}\n" for x in NAMES) + f"z = {SUM}",
        "".join(f"var {x} >= 0 <= 9; r{x}: {x} <= 1;" for x in NAMES) + f"maximize z: {SUM};",
    ],
    ids=["lp_solve", "textbook", "dictionary", "MathProg"],
)
def test_a_problem_at_both_limits_is_read(text: str) -> None:
    problem = parse(text + PADDING, WEB_LIMITS)
    assert (len(problem.variables), len(problem.constraints)) == (200, 200)
