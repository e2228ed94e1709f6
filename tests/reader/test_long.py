"""A megabyte of blanks or of repeats costs little. The work is counted in characters scanned."""

import pytest
from click.testing import CliRunner

from app import cli
from app.files import read_file, read_text
from solver import InputError, parse
from solver.formats import layout
from solver.limits import WEB_LIMITS
from solver.reader.clean import source
from solver.reader.long.repeats import LONGEST_RUN

SIZE = 990_000
SOUND = "max x + y\nx + 2y <= 4\n"
TABLE = "max,1,1\nc,1,2,<=,4\n"
LP = "Maximize\n obj: x + y\nSubject To\n c: x + 2 y <= 4\nEnd\n"
MPS = "ROWS\n N obj\n L c\nCOLUMNS\n x obj 1 c 1\nRHS\n r c 4\nENDATA\n"
BLANKS = ("\n", "\r\n", " \n", " ", "\t", "\u2028", "\xa0", ";", ",,\n")
REPEATS = (")", "+", "≤", "{", '"', "x", "x+", "1 ", "x\n", "end\n", "# c\n", "\\le ")


def many(piece, size=SIZE):
    return piece * (size // len(piece.encode()))


@pytest.fixture
def scanned(monkeypatch):
    """The length of each text that is made ready for the scanner."""
    sizes, respell = [], source._respell
    monkeypatch.setattr(source, "_respell", lambda text: sizes.append(len(text)) or respell(text))
    return sizes


@pytest.mark.parametrize(
    "read", [parse, lambda text, limits: read_file(text.encode(), limits)], ids=["text", "file"]
)
@pytest.mark.parametrize(
    ("piece", "error"),
    [
        *((blank, "Line 1, column 1: There is no objective") for blank in BLANKS),
        *((piece, "Line 1, column 1: .* is repeated for more") for piece in REPEATS),
        ("x <= 1\n", "Line 201, column 1: .*200 constraints"),
        ("(", "Line 1, column 51: These brackets are nested"),
        ("[\n", "Line 51, column 1: These brackets are nested"),
        ("1", "Line 1, column 1: .* 100 digits"),
    ],
    ids=lambda value: ascii(value[:8]),
)
def test_a_megabyte_of_one_piece_is_refused_with_little_work(read, piece, error, scanned):
    with pytest.raises(InputError, match=error):
        read(many(piece), WEB_LIMITS)
    # Fixes are sought for the shortened text, and lines of bare names have many to try.
    assert sum(scanned) < SIZE / (5 if piece == "x\n" else 20)


@pytest.mark.parametrize(("piece", "cause"), [("(", "nested"), ("\n", "no objective")], ids=ascii)
def test_the_command_and_the_api_refuse_alike(piece, cause, direct, scanned):
    text = many(piece, SIZE // 2)
    assert cause in CliRunner().invoke(cli.main, ["solve", "-"], input=text).stderr
    assert cause in direct.post("/api/v1/solve", json={"problem": text}).text
    assert sum(scanned) < SIZE / 20


@pytest.mark.parametrize("text", [SOUND, TABLE, LP[:-4], MPS[:-7]], ids=lambda text: text[:4])
def test_repeats_are_named_where_they_start_in_any_format(text):
    with pytest.raises(InputError, match=r"“1\?,” is repeated") as refusal:
        read_text(text + "\n" * 30_000 + "  " + many("1?,", 60_000), WEB_LIMITS)
    assert (refusal.value.line, refusal.value.column) == (text.count("\n") + 30_001, 3)


@pytest.mark.parametrize("offset", [0, 1, 24_975, 24_976, 24_977, 40_000])
def test_a_long_run_is_found_wherever_it_starts(offset):
    start = SOUND + "# " + "".join(map(str, range(offset)))[:offset] + "\n "
    with pytest.raises(InputError, match=r"“a:\?” is repeated"):
        parse(start + ("a:?" * LONGEST_RUN)[: LONGEST_RUN + 1], WEB_LIMITS)


@pytest.mark.parametrize(
    ("text", "padding"),
    [
        (SOUND, many("# a comment\n", 60_000)),
        (SOUND, "# " + many("x", 60_000) + many("ab", 60_000)),
        (TABLE, many("# c\n", 60_000)),
        (LP, "\\ " + many("-", 60_000)),
        (MPS, many("* c\n", 60_000)),
    ],
    ids=["lines", "two runs", "table", "lp", "mps"],
)
def test_repeats_that_do_no_harm_are_read(text, padding):
    assert read_text(text + padding, WEB_LIMITS) == read_text(text)


def test_repeats_whose_number_matters_are_read():
    terms = "max x\nx" + " + x" * 14_999 + " <= 3"
    assert parse(terms, WEB_LIMITS).constraints == parse("max x\n15000x <= 3").constraints


def test_with_no_limit_on_size_a_row_may_be_repeated_any_number_of_times():
    assert len(parse("max x\n" + "x + y <= 1\n" * 5_000).constraints) == 5_000


@pytest.mark.parametrize("blank", ["\n", "\r\n", " \t\n"], ids=ascii)
@pytest.mark.parametrize(
    "text",
    [
        *(SOUND, TABLE, LP, MPS),
        "max: x + y;\nc: x + 2y <= 4;\n",
        "MAX X + Y\nST X + 2 Y < 4\nEND\n",
        "basis x y s RHS\ns 1 2 1 4\nz -1 -1 0 0\n",
        "c = [-1, -1]\nlinprog(c, A_ub=[[1, 2]], b_ub=[4])\n",
    ],
    ids=lambda text: text[:7],
)
def test_blank_lines_round_and_inside_a_problem_change_nothing(text, blank, scanned):
    gap = many(blank, SIZE // 3)
    padded = gap + text.replace("\n", "\n" + gap, 1) + gap
    assert read_text(padded, WEB_LIMITS) == read_text(text)
    assert sum(scanned) < 20_000


@pytest.mark.parametrize("text", [SOUND, TABLE], ids=["text", "table"])
def test_a_sheets_empty_rows_change_nothing_and_are_not_looked_at(text):
    padded = text + many(",,,,\n")
    assert read_text(padded) == read_text(text)
    assert len(list(layout._records(padded, ","))) == 2


def test_one_separator_among_blanks_still_separates():
    gap = " " * 30_000
    assert len(parse(f"max x\nx <= 1{gap};{gap}-x <= 4").constraints) == 2


@pytest.mark.parametrize("blank", ["\n", "\r\n", "\r"], ids=ascii)
@pytest.mark.parametrize(
    ("first", "second", "column"),
    [("max x", "x + 2y 4", 8), ("max,1,1", "c,1,2,<=,4,5", 12), ("max x", " " * 900 + "x ?", 903)],
    ids=["text", "table", "indented"],
)
def test_an_error_after_blank_lines_has_its_place(first, second, column, blank):
    with pytest.raises(InputError) as refusal:
        read_text(blank * 200_000 + first + blank * 200_000 + second)
    assert (refusal.value.line, refusal.value.column) == (400_001, column)


def test_fixes_after_blank_lines_name_the_lines_as_typed():
    calls = "linprog([1], A_ub=[[1]], b_ub=[4])\nlinprog([2], A_ub=[[1]], b_ub=[4])"
    with pytest.raises(InputError) as refusal:
        parse("\n" * 100_000 + calls)
    assert [fix.label.split()[-1] for fix in refusal.value.fixes] == ["100001", "100002"]


def test_spaces_between_quotes_all_count():
    name = "a" + " " * 30_000 + "b"
    assert parse(f'max "{name}"').names == (name,)
