import datetime
import gzip
from fractions import Fraction

import pytest

from app.files import read_file
from app.files.decoding import decode
from solver import InputError, LimitError
from solver.limits import WEB_LIMITS
from tests.files.samples import CSV, LP, MPS, PAINT, ROWS, kinds, repacked, workbook


@pytest.mark.parametrize("text", [LP, MPS, CSV], ids=["lp", "mps", "csv"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_encodings_line_ends_and_gzip_change_nothing(text, encoding):
    for end in ("\r\n", "\r"):
        content = text.replace("\n", end).encode(encoding)
        assert read_file(content) == read_file(gzip.compress(content)) == PAINT


@pytest.mark.parametrize(
    ("encoding", "title", "signs"),
    [
        ("cp1252", "Café crème", "– <="),
        ("cp1252", "Größe", "- <="),
        ("mac_roman", "Café crème", "- ≤"),
        ("cp437", "Mix", "- ≤"),
        ("cp850", "Producción diaria", "- <="),
        ("cp1251", "Задача о красках", "– <="),
        ("cp932", "生産計画の問題", "- ≦"),
        ("gb18030", "Mix", "- ≤"),
        ("cp1250", "Stoły i krzesła", "– <="),
        ("iso8859_2", "Ilość mąki", "- <="),
        ("cp852", "Węgiel i sól", "- <="),
        ("cp1250", "Dřevo a práce", "– <="),
        ("cp1250", "Počet kusů", "- <="),
        ("cp1250", "Munkaerő és gépidő", "– <="),
        ("iso8859_2", "Műanyag", "- <="),
        ("cp1254", "Buğday ve mısır", "– <="),
        ("cp1254", "Ahşap", "- <="),
        ("cp1252", "Porções de limões", "- <="),
        ("cp1252", "Coût des crêpes", "- <="),
        ("cp1252", "Døre og møbler", "- <="),
        ("koi8_r", "Задача о красках", "- <="),
    ],
)
def test_a_legacy_code_page_is_guessed_with_a_note(encoding, title, signs):
    minus, relation = signs.split()
    problem = read_file(f"{title}\nmax x\nx {minus} y {relation} 4".encode(encoding))
    assert (problem.title, problem.constraints[0].coefficients) == (title, (1, -1))
    assert kinds(problem) == {"encoding-guessed"}


@pytest.mark.parametrize(
    "text",
    [
        "max 3×x+2×y\nx+y<=4",
        "max 3·a+b\na+b<=4",
        "max x–y\nx+y<=4",
        "max chairs–tables\nchairs+tables<=4",
        "max a–o\na+o<=4",
        "max ½x+y\nx+y<=4",
        "max ½ oak+¼elm\noak+elm<=4",
        "max £3x+€2y\nx+y<=4",
        "max\xa0x+y\nx+y<=4",
    ],
)
def test_a_windows_sign_is_not_taken_for_another_pages_letter(text):
    assert decode(text.encode("cp1252")).text == text


def test_workbooks():
    assert read_file(workbook([[], [], *ROWS])) == PAINT
    assert read_file(workbook([["max 5x + 4y"], ["x, y <= 3"]])).objective == (5, 4)
    second = read_file(workbook([["Read me"]], ROWS))
    assert (second, kinds(second)) == (PAINT, {"sheet-chosen"})


def test_a_workbooks_numbers_are_what_the_user_saw():
    row = [1 / 3, 0.1 + 0.2, 1.125, "0,5", 1e-7]
    problem = read_file(workbook([["max", *row], ["r", *row, "<=", 1]]))
    assert problem.objective == tuple(map(Fraction, ["1/3", "0.3", "9/8", "1/2", "1e-7"]))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (workbook([*ROWS, ["r", "=1+1", 1, "<=", 9]]), "Line 5.*formula"),
        (workbook([*ROWS, ["r", datetime.date(2031, 1, 2), 1, "<=", 9]]), "Line 5.*date"),
        (workbook([]), "empty"),
        (workbook(ROWS)[:900], "damaged"),
        (
            repacked(workbook(ROWS), b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'),
            "damaged",
        ),
        (gzip.compress(LP.encode())[:-9], "cut off"),
        (b"%PDF-1.7", "PDF"),
        (b"\x7fELF\x02\x01", "not a text"),
        (b"max x\nx\x1b[31m <= 4", "Line 2, column 2: .*U.001B"),
        (LP.encode("utf-16")[:-1], "Line 6.*UTF-16"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_says_why(content, cause):
    with pytest.raises(InputError, match=cause):
        read_file(content)


@pytest.mark.parametrize(
    ("content", "limit"),
    [
        (b" " * 1_000_001, "1,000,000 bytes"),
        (gzip.compress(b" " * 1_000_001), "expands past"),
        (
            repacked(workbook(ROWS), b"<sheetData>", b"<sheetData>" + b" " * 8 * 10**6),
            "expands past",
        ),
        (repacked(workbook(ROWS), b"<sheetData>", b"<sheetData>" + b"<a/>" * 400_000), "elements"),
        (repacked(workbook(ROWS), b'<row r="4"', b'<row r="999999999"'), "cells"),
        (workbook(*[ROWS] * 21), "20 sheets"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_limits_hold_after_decompression(content, limit):
    with pytest.raises(LimitError, match=limit):
        read_file(content, WEB_LIMITS)
