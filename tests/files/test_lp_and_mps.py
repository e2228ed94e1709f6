import json
from fractions import Fraction

import highspy
import pytest

from app.files import read_file, read_text
from app.run import Run
from app.solving import solved
from solver import InputError, LimitError, parse
from solver.formats.writers import write_lp
from solver.limits import WEB_LIMITS
from tests.files.samples import LP, MPS, PAINT, bounds, kinds, rows
from tests.support.cases import ROOT

PUBLIC = ROOT.parent / "shared" / "cases" / "files"
EXPECTED = json.loads((PUBLIC / "expected.json").read_text()) if PUBLIC.is_dir() else [None]
INF = float("inf")


def mps(rest="", kind="E"):
    return (
        f"NAME\nROWS\n N o\n {kind} r\nCOLUMNS\n x o 1 r 2\n M 'MARKER' 'INTORG'\n y o 1 r 1\n"
        f" M 'MARKER' 'INTEND'\n{rest}ENDATA\n"
    )


def lp(rest="", row="x + y <= 4"):
    return f"\\ LP\nMaximize\n o: x + y\nSubject To\n r: {row}\n{rest}End\n"


def assert_as_highs_reads(text, suffix, folder):
    (path := folder / f"problem.{suffix}").write_text(text)
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    assert highs.readModel(str(path)) != highspy.HighsStatus.kError
    theirs, ours = highs.getLp(), read_text(text)
    assert (ours.sense == "max") == (theirs.sense_ == highspy.ObjSense.kMaximize)
    assert [*map(float, (*ours.objective, ours.constant))] == [*theirs.col_cost_, theirs.offset_]
    assert [
        -INF if x.lower is None else float(x.lower) for x in ours.variables
    ] == theirs.col_lower_
    assert [INF if x.upper is None else float(x.upper) for x in ours.variables] == theirs.col_upper_
    integers = [kind == highspy.HighsVarType.kInteger for kind in theirs.integrality_]
    assert [x.integer for x in ours.variables] == (integers or [False] * theirs.num_col_)
    dense, matrix = [[0.0] * theirs.num_col_ for _ in range(theirs.num_row_)], theirs.a_matrix_
    for j in range(theirs.num_col_):
        for k in range(matrix.start_[j], matrix.start_[j + 1]):
            dense[matrix.index_[k]][j] = matrix.value_[k]
    expected = [
        (row, relation, rhs)
        for row, low, high in zip(dense, theirs.row_lower_, theirs.row_upper_, strict=True)
        for relation, rhs in ([("=", low)] if low == high else [(">=", low), ("<=", high)])
        if abs(rhs) < INF
    ]
    found = [([*map(float, r.coefficients)], r.relation, float(r.rhs)) for r in ours.constraints]
    assert found == expected


@pytest.mark.skipif(not PUBLIC.is_dir(), reason="the public files are not beside the checkout")
@pytest.mark.parametrize("case", EXPECTED, ids=lambda case: case and case["file"])
def test_public_files_give_their_exact_result(case):
    trace = solved(Run(read_file((PUBLIC / case["file"]).read_bytes(), WEB_LIMITS)))
    optimum = case["objective"] and Fraction(case["objective"])
    assert (trace.status, trace.objective) == (case["status"], optimum)


@pytest.mark.parametrize(
    "text", [LP, MPS, MPS.lower().replace("_obj", "_OBJ"), MPS.replace("  ", "\t")]
)
def test_the_format_is_recognised(text):
    assert read_text(text) == PAINT


@pytest.mark.parametrize(
    ("rest", "expected", "notes"),
    [
        ("", "x 0:, y 0:1!", {"marked-binary"}),
        (" UP B x -1\n PL B y\n", "x 0:-1, y 0:!", {"negative-upper"}),
        (" MI B x\n LO B y 1\n", "x :, y 1:!", set()),
        (" MI B x\n UP B x -2\n FX B y 3\n", "x :-2, y 3:3!", set()),
        (" BV B x\n FR B y\n", "x 0:1!, y :!", set()),
        (" LI B x 2\n UI B y 5\n", "x 2:!, y 0:5!", set()),
        (" UP x 3\n FR y\n", "x 0:3, y :!", set()),
        (" UP B x 1e20\n LO B x -1e30\n UP B y 2\n", "x :, y 0:2!", {"huge-is-infinite"}),
        (" UP B x 1\n UP B x 2\n FR B y\n UP B y 2\n", "x 0:1, y :!", {"entry-repeated"}),
        (" UP B z 2\n UP B y 2\n", "x 0:, y 0:2!, z 0:2", {"sign-only"}),
    ],
)
def test_mps_bounds_follow_highs(rest, expected, notes, tmp_path):
    text = mps(f"BOUNDS\n{rest}")
    assert (bounds(read_text(text)), kinds(read_text(text))) == (
        expected,
        {"integer-relaxed", *notes},
    )
    assert_as_highs_reads(text, "mps", tmp_path)


@pytest.mark.parametrize("kind", "LGE")
@pytest.mark.parametrize("span", [3, -3, 0])
def test_mps_ranges_and_constants_follow_highs(kind, span, tmp_path):
    assert_as_highs_reads(mps(f"RHS\n R o 7 r 5\nRANGES\n R r {span}\n", kind), "mps", tmp_path)


@pytest.mark.parametrize(
    ("text", "expected", "notes"),
    [
        (lp("Bounds\n x <= -1\n -inf <= y <= 0\n"), "x 0:-1, y :0", {"negative-upper"}),
        (lp("Bounds\n x <= 5\n x <= 7\n y free\n y <= 4\n"), "x 0:7, y :4", {"bound-replaced"}),
        (lp("Bounds\n x = 2\n -3 <= y\n"), "x 2:2, y -3:", set()),
        (lp("Generals\n x\nBinaries\n y\n"), "x 0:!, y 0:1!", {"integer-relaxed"}),
        (
            lp("Bounds\n -2 <= y <= 4\nBin\n y\n"),
            "x 0:, y -2:4!",
            {"integer-relaxed", "binary-bounded"},
        ),
        (lp(row="x >= -3\n s: y <= -1\n t: x + x - - y =< 3e1"), "x 0:, y 0:", set()),
        (lp(row="x + X\n + 2e1y <= 4"), "x 0:, y 0:, X 0:", set()),
    ],
)
def test_lp_follows_highs(text, expected, notes, tmp_path):
    assert (bounds(read_text(text)), kinds(read_text(text))) == (expected, notes)
    assert_as_highs_reads(text, "lp", tmp_path)


def test_what_highs_drops_or_refuses_is_read_for_what_it_says():
    assert rows(read_text(lp(row="x + y + 2 <= 4"))) == "1 1 <= 2"
    assert (
        rows(read_text(lp(row="-2 <= x + y <= 4\n s: >= -1"))) == "1 1 >= -2; 1 1 <= 4; 0 0 >= -1"
    )
    assert read_text("OBJSENSE MAXIMIZE\n" + mps()).sense == "max"
    assert read_text("OBJNAME\n p\n" + mps(" x p 5\n").replace(" E", " N p\n E")).objective == (
        5,
        0,
    )


def test_semi_continuous_variables_are_relaxed():
    for text in (mps("BOUNDS\n SC B x 3\n LO B x 1\n"), lp("Bounds\n 1 <= x <= 3\nSemis\n x\n")):
        assert bounds(read_text(text)).startswith("x 0:3,")
        assert "semi-relaxed" in kinds(read_text(text))


@pytest.mark.parametrize(
    ("start", "sense", "notes"),
    [
        ("*SENSE:Maximize\n", "max", {"sense-from-comment"}),
        ("*SENSE:Minimize\n* maximize nothing\n", "min", set()),
        ("*SENSE:Maximize\nOBJSENSE\n MIN\n", "min", set()),
        ("* The problem is a maximization\n", "min", {"sense-comment"}),
    ],
)
def test_pulps_comment_gives_the_sense_and_prose_is_pointed_out(start, sense, notes):
    problem = read_text(start + MPS.replace("OBJSENSE\n    MAX\n", ""))
    assert (problem.sense, kinds(problem)) == (sense, notes)


def test_a_blank_name_goes_on_with_the_column_above():
    text = MPS.replace("x         labour", " " * 10 + "labour").replace("    RHS", " " * 7)
    assert read_text(text) == PAINT
    spaced = read_text(text.replace("wood", "w od").replace("x  ", "x 1"))
    assert (spaced.names, rows(spaced)) == (("x 1", "y"), rows(PAINT))


def test_mps_takes_fractions_wherever_it_takes_numbers():
    text = mps("RHS\n r 7/2\nRANGES\n R r 1/2\nBOUNDS\n LO x -1/3\n UP B y 1.5/3\n")
    problem = read_text(text.replace("r 2", "r -2/3"))
    assert rows(problem) == "-2/3 1 >= 7/2; -2/3 1 <= 4"
    assert bounds(problem) == "x -1/3:, y 0:1/2!"


@pytest.mark.parametrize(
    "word", ["st", "ST", "end", "bin", "gen", "bounds", "general", "max", "minimize", "semi", "sos"]
)
@pytest.mark.parametrize(
    "text",
    [
        "Maximize\n obj: 3 {0} + 2 y\nSubject To\n {0} + 2 y <= 16\n {0} - y >= 1\nEnd",
        "Maximize\n {0} + 2 y\nst\n y +\n{0} <= 16\nBounds\n {0} <= 3\nEnd",
        "Maximize\n3 {0} + 2 y\nst\n{0} + 2 y <= 16\nEnd",
        "Maximize\n 3 {0} + 2 y\nSubject To\n c: {0} + y <= 4\nGenerals\n {0}\n y\nEnd",
    ],
)
def test_a_variable_may_be_named_like_a_heading(text, word):
    problem, usual = (read_text("\\ a\n" + text.format(name)) for name in (word, "x"))
    assert problem.names == (word, "y")
    assert (problem.objective, rows(problem)) == (usual.objective, rows(usual))
    assert bounds(problem) == bounds(usual).replace("x", word)


def test_a_heading_may_still_be_followed_by_a_sign():
    problem = read_text("\\ a\nmax -x + y\nst -x + y <= 4\nbounds -3 <= x\nend")
    assert (problem.objective, rows(problem)) == ((-1, 1), "-1 1 <= 4")
    assert bounds(problem) == "x -3:, y 0:"


@pytest.mark.parametrize("text", ["\\ a\n" + LP, MPS])
def test_an_accent_may_be_one_character_or_two(text):
    problem = read_text(text.replace(" x ", " e\u0301 ", 1).replace(" x ", " é "))
    assert (problem.names, rows(problem)) == (("é", "y"), rows(PAINT))


def test_fixed_mps_has_names_with_spaces():
    problem = read_text(MPS.replace("wood", "w od").replace("x  ", "x 1").replace("  RHS", "     "))
    assert (problem.names, problem.constraints[0].label) == (("x 1", "y"), "w od")
    assert rows(problem) == rows(PAINT)


CASES = "Maximize\n{0}x + 2 X\nSubject To\n{1}x + X <= 4\nEnd"
NEGATIVE = "Minimize\n{0}x + y\nSubject To\n{1}x + y >= -9\n x <= 0\nEnd"


def test_labels_settle_that_a_text_is_lp_and_a_note_says_so():
    for text, expected in ((CASES, "x 0:, X 0:"), (NEGATIVE, "x 0:, y 0:")):
        problem = read_text(text.format("obj: ", "c1: "))
        assert (bounds(problem), kinds(problem)) == (expected, {"read-as-lp"})


@pytest.mark.parametrize("text", [CASES.format("", ""), NEGATIVE.format("", "")])
def test_a_text_with_two_readings_is_refused_and_both_cures_work(text):
    with pytest.raises(InputError, match="CPLEX LP"):
        read_text(text)
    assert read_text(text.removesuffix("End")) == parse(text)
    assert read_text("\\ LP\n" + text) != parse(text)


@pytest.mark.parametrize(
    "text",
    [
        "MAX 5 X + 4 Y\nST\n6 x + 4 Y < 24\nY > -2\nEND",
        "Maximize\n5x + 4y\nSubject to\n6x + 4y <= 24\nx >= 0\ny >= 0\nEnd",
        "Maximize\nobj: x/2 + y\nSubject to\nc: x + y <= 4\nEnd",
        "Maximize\nobj: 2(x + y)\nSubject to\nc: x + 0,5y <= 4\nx,y >= 0\nEnd",
        "Maximize\nobj: x₁ + x2\nSubject to\nc: x1 + x₂ <= 4\nEnd",
        "Maximize\nobj: x + y\nSubject to\nc: x <= 4 y\n-x + y <= 3\nEnd",
        "max 5x + 4y\n6x\t+\t4y\t<=\t24\nx\t<=\t3",
        "Rows\nmax x; x <= 1",
    ],
)
def test_textbook_text_stays_textbook(text):
    assert read_text(text) == parse(text)


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (MPS.replace("ENDATA\n", ""), 14, "cut off"),
        (MPS.replace("labour    1", "labor     1"), 10, "no row “labor”"),
        (MPS.replace("2.5", "2,5"), 12, "Expected a number"),
        (MPS.replace(" L  labour", " L  wood"), 7, "two rows"),
        (MPS.replace("2.5", "5/0"), 12, "divides by zero"),
        (MPS.replace("x         _OBJ", " " * 10 + "_OBJ"), 9, "no column's name"),
        (lp().replace("End", "Minimize - x\nEnd"), 6, "second objective"),
        (MPS + MPS, 16, "after ENDATA"),
        (mps("QUADOBJ\n x x 1\n"), 10, "more than a linear"),
        (mps("BOUNDS\n XX B x 1\n"), 11, "type of bound"),
        (mps("BOUNDS\n LO B x inf\n"), 11, "No value is"),
        (lp().replace("End\n", ""), 5, "cut off"),
        (lp() + "Bounds\n x <= 1\n", 6, "after End"),
        (lp(row="x + [ y ^ 2 ] <= 4"), 5, "no products"),
        (lp(row="x y <= 4"), 5, "Expected <="),
        (lp(row="1 <= x >= 0"), 5, "range"),
        (lp("SOS\n s1: S1:: x:1 y:2\n"), 6, "more than a linear"),
        (write_lp(parse("max 1/3 x")).replace('"1/3"', '"1/2"'), 6, "another value"),
    ],
)
def test_faults_are_located(text, line, cause):
    with pytest.raises(InputError, match=cause) as caught:
        read_text(text)
    assert caught.value.line == line


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        (lp(row="x <= 1\n" * 201), "200 constraints"),
        (lp(row="".join(f"+ v{j}" for j in range(199)) + " <= 1"), "200 variables"),
        (lp(row="1e100 x <= 1"), "100 digits"),
        (lp(row="x <= 1e999999999999"), "100 digits"),
        (lp(row=f"{'9' * 100} x + x <= 1"), "100 digits"),
        (lp("\\" * 1_000_000), "1,000,000 bytes"),
        (mps().replace(" E r", "".join(f" E r{i}\n" for i in range(201))), "200 constraints"),
        (mps("".join(f" v{j} o 1\n" for j in range(199))), "200 variables"),
        (mps(" z o 1e-100\n"), "100 digits"),
        ("max,1\n" + "r,1,<=,1\n" * 201, "200 constraints"),
        ("max" + ",1" * 201 + "\nr" + ",1" * 201 + ",<=,1", "200 variables"),
        ("".join(f"1,<=,{i}\n" for i in range(80_000)), "200 constraints"),
        ("max,1\nr,1e200,<=,1", "100 digits"),
        ("max,1\nr,1,<=," + "7" * 5_000, "100 digits"),
    ],
    ids=lambda value: value[:20],
)
def test_limits_are_named(text, limit):
    with pytest.raises(LimitError, match=limit):
        read_text(text, WEB_LIMITS)
