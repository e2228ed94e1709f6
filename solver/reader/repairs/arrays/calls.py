"""A call to a solver of SciPy, cvxopt, MATLAB or R, as the problem that it solves."""

import re
from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

from solver.errors import InputError
from solver.problem import ZERO, Note
from solver.reader.common.edits import Option, UnclearError
from solver.reader.common.sentences import say
from solver.reader.repairs.arrays.code import Code, Language, read_code
from solver.reader.repairs.arrays.functions import by_keyword
from solver.reader.repairs.arrays.matrix import Cell, Matrix, row_text, sum_text
from solver.reader.repairs.arrays.values import Values
from solver.reader.repairs.page import Page, Repair

_CALL = re.compile(r"(?:linprog|\blp|_solve_LP) ?\(")
_ROWS = ("A_ub", "b_ub", "A_eq", "b_eq")
_GLPK = ("obj", "mat", "dir", "rhs", "bounds", "types", "max")
_ORDER: dict[tuple[Language, str], tuple[str, ...]] = {
    ("SciPy", "linprog"): ("c", *_ROWS, "bounds"),
    ("MATLAB", "linprog"): ("c", *_ROWS, "lb", "ub"),
    ("MATLAB", "intlinprog"): ("c", "intcon", *_ROWS, "lb", "ub"),
    ("cvxopt", "solvers.lp"): ("c", "G", "h", "A", "b"),
    ("R", "Rglpk_solve_LP"): _GLPK,
    ("R", "Rsymphony_solve_LP"): _GLPK,
    ("R", "lp"): ("direction", "objective.in", "const.mat", "const.dir", "const.rhs"),
}
_LANGUAGES: dict[str, Language] = {function: language for language, function in _ORDER}
# Each library's keywords, as SciPy's or lpSolve's.
_SYNONYMS = {
    "cvxopt": {"G": "A_ub", "h": "b_ub", "A": "A_eq", "b": "b_eq"},
    "R": {
        "objective.in": "c",
        "obj": "c",
        "mat": "const.mat",
        "dir": "const.dir",
        "rhs": "const.rhs",
    },
}
# In R these change the problem in ways that are not read.
_REFUSED = ("transpose.constraints", "dense.const", "bounds", "types")
_RELATIONS = {"<": "<=", "<=": "<=", ">": ">=", ">=": ">=", "=": "=", "==": "="}
_MOST_CALLS = 3


def solver_calls(page: Page) -> Iterator[Repair | UnclearError]:
    if not _CALL.search(page.text):
        return
    code = read_code(page.source)
    calls = [i for i, piece in enumerate(code.pieces) if _is_call(code, i)][:_MOST_CALLS]
    read = [_Call(code, i) for i in calls]
    texts = {call.text(): call.at for call in read}
    edits = {i: (page.rewritten(text),) for text, i in texts.items()}
    if len(edits) == 1:
        yield Repair(next(iter(edits.values())), _note(read[0].language))
        if unused := read[0].values.unused():
            yield Repair([], Note("array-unused", unused))
    elif edits:
        places = {i: str(page.typed_line(code.pieces[i].at)) for i in edits}
        options = (Option("as-call", edits[i], (line,)) for i, line in places.items())
        yield page.source.unclear(code.pieces[calls[1]].at, say("code.calls"), *options)


def _note(language: Language) -> Note:
    if language == "R":
        return Note("r-call")
    if language == "cvxopt":
        return Note("cvxopt-call")
    return Note("scipy-call") if language == "SciPy" else Note("matlab-call")


def _function(code: Code, i: int) -> str:
    name = code.pieces[i].text
    if name.endswith("solvers.lp"):
        return "solvers.lp"
    return name if name.endswith(".lp") else name.rpartition(".")[2]


def _is_call(code: Code, i: int) -> bool:
    is_solver = _function(code, i) in _LANGUAGES
    return is_solver and code.pieces[i + 1].kind == "(" and code.pieces[i - 1].text != "def"


def _language(code: Code, call: int) -> Language:
    """SciPy takes only nested lists for a matrix, and has keywords and dotted names."""
    if _function(code, call) != "linprog":
        return _LANGUAGES[_function(code, call)]
    pieces = [piece for piece in code.pieces if piece.kind != "\n"]
    is_nested = any(a.kind == b.kind == "[" for a, b in pairwise(pieces))
    inside = code.pieces[call : code.after_bracket(call + 1)]
    has_keywords = any(piece.kind == "assign" for piece in inside)
    has_modules = any(piece.text.startswith(("np.", "numpy", "scipy")) for piece in pieces)
    return "SciPy" if is_nested or has_keywords or has_modules else "MATLAB"


class _Call:
    def __init__(self, code: Code, at: int) -> None:
        self.code, self.at = code, at
        self.language = _language(code, at)
        self.values = Values(code, self.language)
        order = _ORDER[self.language, _function(code, at)]
        arguments = list(self.values.arguments(at + 1))
        for _, start in arguments:
            if code.pieces[start].kind == "*":  # these may hold any argument
                raise code.error(start, "code.unknown", "*")
        synonyms = _SYNONYMS.get(self.language, {})
        self.starts = {synonyms.get(k, k): at for k, at in by_keyword(arguments, order).items()}
        self.names: list[str] = []

    def text(self) -> str:
        for keyword in _REFUSED:
            if keyword in self.starts and self.language == "R":
                raise self.code.error(self.starts[keyword], "code.unknown", keyword)
        costs = self.numbers("c")
        if not costs.size or not costs.is_vector:
            raise self.code.error(self.at, "code.costs")
        self.names = [f"x{j + 1}" for j in range(costs.size)]
        sense = self.value("direction").cells or [self.flagged_sense()]
        if sense not in (["max"], ["min"]):
            raise self.code.error(self.starts.get("direction", self.at), "code.unknown", sense[0])
        lines = [f"{sense[0]} {sum_text(costs.cells, self.names)}", "subject to", *self.rows()]
        return "\n".join([*lines, *self.kinds(), "bounds", *self.bounds()])

    def flagged_sense(self) -> Cell:
        (flag, *_) = self.value("max").cells or ["false"]
        return {"true": "max", "false": "min"}.get(str(flag), flag)

    def value(self, keyword: str) -> Matrix:
        """Empty if it is not given."""
        if keyword not in self.starts:
            return Matrix()
        value = self.values.at(self.starts[keyword], self.at)
        return Matrix() if value.cells == ["None"] else value

    def numbers(self, keyword: str) -> Matrix:
        value = self.value(keyword)
        for cell in value.cells:
            if not isinstance(cell, Fraction):
                raise self.code.error(self.starts[keyword], "code.not-number", cell)
        return value

    def misfit(self, keyword: str, found: int, wanted: int) -> InputError:
        start = self.starts.get(keyword, self.at)
        name = self.code.pieces[start].text if self.code.pieces[start].kind == "name" else keyword
        return self.code.error(start, "code.misfit", name, found, wanted)

    def rows(self) -> list[str]:
        if self.language != "R":
            return [*self.block("A_ub", "b_ub", ["<="]), *self.block("A_eq", "b_eq", ["="])]
        words = self.value("const.dir").cells
        for word in words:
            if word not in _RELATIONS:
                raise self.code.error(self.starts["const.dir"], "code.unknown", word)
        return self.block("const.mat", "const.rhs", [_RELATIONS[str(word)] for word in words])

    def block(self, matrix: str, sides: str, relations: list[str]) -> list[str]:
        a, b = self.numbers(matrix), self.numbers(sides).cells
        if a.size and a.width != len(self.names):
            raise self.misfit(matrix, a.width, len(self.names))
        if len(b) != len(a.rows):
            raise self.misfit(sides, len(b), len(a.rows))
        if len(relations) not in (1, len(b)):
            raise self.misfit("const.dir", len(relations), len(b))
        each = zip(a.rows, relations * len(b), b, strict=False)
        return [f"  {row_text(row, self.names)} {relation} {rhs}" for row, relation, rhs in each]

    def kinds(self) -> Iterator[str]:
        for kind, keyword in (
            ("integer", "intcon"),
            ("integer", "int.vec"),
            ("binary", "binary.vec"),
        ):
            for place in self.numbers(keyword).cells:
                if f"x{place}" not in self.names:
                    raise self.code.error(self.starts[keyword], "code.unknown", place)
                yield f"  x{place} {kind}"
        for kind, keyword in (("integer", "all.int"), ("binary", "all.bin")):
            if self.value(keyword) == Matrix.of("true"):
                yield f"  {', '.join(self.names)} {kind}"
        for name, flag in zip(self.names, self.spread("integrality", ZERO), strict=True):
            if flag not in (0, 1):
                raise self.code.error(self.starts["integrality"], "code.unknown", flag)
            yield from [f"  {name} integer"] if flag else []

    def spread(self, keyword: str, default: Cell, size: int = 1) -> list[Cell]:
        """`size` cells for each variable. SciPy lets one variable's stand for all."""
        cells, wanted = self.value(keyword).cells, size * len(self.names)
        if len(cells) == size and self.language == "SciPy":
            return cells * len(self.names)
        if cells and len(cells) != wanted:
            raise self.misfit(keyword, len(cells), wanted)
        return cells or [default] * wanted

    def bounds(self) -> Iterator[str]:
        if self.language in ("MATLAB", "cvxopt"):
            lower, upper = self.spread("lb", "-inf"), self.spread("ub", "inf")
        elif self.value("bounds").size:
            pairs = self.spread("bounds", "None", 2)
            lower, upper = pairs[::2], pairs[1::2]
        else:
            lower, upper = self.spread("", ZERO), self.spread("", "inf")
        for name, low, high in zip(self.names, lower, upper, strict=True):
            yield f"  {self.end(low, '-inf')} <= {name} <= {self.end(high, 'inf')}"

    def end(self, cell: Cell, infinite: str) -> Cell:
        if isinstance(cell, str) and cell not in ("None", infinite):
            raise self.code.error(self.at, "code.not-number", cell)
        return infinite if isinstance(cell, str) else cell
