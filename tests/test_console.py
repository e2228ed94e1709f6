"""No control character of a user's reaches the terminal, and none is lost from a name."""

import json
import unicodedata

import pytest
from click.testing import CliRunner

from app import cli, links
from app.exports import EXPORTS
from solver import parse
from tests.files.sheets import drawn

TURNS = "\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"
CONTROLS = "".join(c for c in map(chr, range(0x2030)) if unicodedata.category(c) == "Cc") + TURNS
ODD = f"<{CONTROLS}\u2028\u2029>"


def quoted(name):
    return json.dumps(name + ODD)


PROBLEM = f"""title: {quoted("title")}
max {quoted("z")} = 3 {quoted("a")} + 2 {quoted("b")}
{quoted("row")}: 2 {quoted("a")} + 2 {quoted("b")} <= 5 (slack: {quoted("s")})
{quoted("a")} + {quoted("b")} >= 1
int {quoted("a")}, {quoted("b")}
"""


def run(*arguments, text=None):
    """With colour, since click otherwise drops some escapes that a terminal would get."""
    result = CliRunner().invoke(cli.main, arguments, input=text, color=True)
    printed = (result.stdout_bytes + result.stderr_bytes).decode().replace("\r\n", "\n")
    assert set(printed) & set(ODD) <= set("<>\n\t")
    return result


@pytest.mark.parametrize("export", EXPORTS)
@pytest.mark.parametrize("book", [[], ["--book", "taha", "--method", "big-m"]], ids=len)
def test_every_format(export, book):
    assert run("solve", "-", "--format", export, *book, text=PROBLEM).exit_code == 0


@pytest.mark.parametrize(
    "options",
    [
        [],
        ["--format", "csv"],
        ["--integer", "branch-and-bound", "--tables"],
        ["--integer", "gomory", "--tables"],
    ],
    ids=" ".join,
)
def test_a_name_cannot_start_a_line_or_move_a_column(options):
    printed = run("solve", "-", *options, text=PROBLEM).stdout
    assert "\t" not in printed
    assert "\n\\u000b" not in printed  # which follows the name's line break
    assert printed.count(json.dumps(ODD)[1:-1]) > 5


def test_the_printed_problem_reads_as_the_same_problem():
    printed = run("solve", "-", text=PROBLEM).stdout
    assert parse(printed.partition("\n\nNote")[0]) == parse(PROBLEM)


@pytest.mark.parametrize("options", [[], ["--integer", "gomory"]], ids=len)
def test_json_and_its_link_keep_the_names_whole(options):
    reply = json.loads(run("solve", "-", "--json", *options, text=PROBLEM).stdout)
    names = ("a" + ODD, "b" + ODD)
    assert set(names) <= set(reply["values"])
    assert links.decode(reply["link"].partition("?")[0].rpartition("/")[2]).problem.names == names


@pytest.mark.parametrize(
    ("arguments", "text"),
    [
        (["solve", ODD.replace("\0", "")], None),
        (["solve", "-", ODD], "max x"),
        (["solve", "-", f"--{ODD}"], "max x"),
        ([f"--{ODD}"], None),
        ([ODD], None),
        (["solve", "-", "--method", ODD], "max x"),
        (["solve", "-", "--pivot", ODD, ODD], "max x; x <= 1"),
        (["solve", "-", "--convention", ODD], "max x"),
        (["solve", "-", "--integer", "gomory", "--pick", f"0::{ODD}"], "max x; 2x <= 1; int x"),
        (["solve", "-"], f"{PROBLEM}basis: {quoted('c')}, w2"),
        (["solve", "-"], "max x + y # \x9b2J \u202e\rx + y 4"),
        (["solve", "-"], "ROWS\n N a\n Q\x9b\u202e b\nENDATA"),
        (["solve", "-", "--sheet", ODD], drawn({"a\x9b\u202e": "max|1\nc|1|<=|2"})),
    ],
    ids=range(13),
)
def test_errors_and_fixes(arguments, text):
    result = run(*arguments, text=text)
    assert result.exit_code == 2
    assert len(result.stderr.partition("Error: ")[2].partition("\n\n")[0].splitlines()) == 1


def test_a_note_names_a_sheet_harmlessly():
    table = "max|1\nc|1|<=|2"
    printed = run("solve", "-", text=drawn({"a\x9b\u202e": table, "b": table})).stdout
    assert "a\\u009b\\u202e" in printed
