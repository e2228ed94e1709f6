"""A search of an integer program as plain text, for the command line."""

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction

from app.exports.document import working_blocks
from app.exports.terminal import text_document
from app.integer_solving import notes_of, run_of, stopped_by
from app.solving import solved
from app.typeset.controls import inert_line
from app.typeset.text import EQUALS, RELATIONS, Piece, Text, Var, form, formula, joined, linear
from app.view.explain.conversion import note_text
from app.view.place import Place
from app.words import named, say
from solver import Constraint, Problem, start
from solver.integer import Cutting, Decision, Relaxation, Simplex, Tree, roundings
from solver.problem import ONE, Point
from solver.writer.text import write_text


def integer_text(result: Tree | Cutting, tables: Place | None) -> Iterator[str]:
    """With `tables`, each node and cut is followed by its pivots, shown in that way."""
    problem = result.problem
    yield write_text(problem) + "\n"
    for note in notes_of(problem):
        yield _line("note", note=note_text(note))
    if not any(x.integer for x in problem.variables):
        yield _line("no-integers")
    yield from _relaxation(problem, result.relaxation)
    yield from _tree(result, tables) if isinstance(result, Tree) else _cuts(result, tables)
    yield "\n"
    yield from _verdict(result)


def _relaxation(problem: Problem, relaxation: Relaxation) -> Iterator[str]:
    yield _line(f"relaxation.{relaxation.status}", **_at(relaxation.values, relaxation.objective))
    if relaxation.status == "optimal" and relaxation.values:
        for each in roundings(problem, relaxation.values):
            key = "rounded.feasible" if each.feasible else "rounded.infeasible"
            yield "  " + _line(key, **_at(each.values, each.objective))


def _tree(tree: Tree, tables: Place | None) -> Iterator[str]:
    for step, each in enumerate(tree.steps):
        node = each.node
        if node.parent is None or node.branch is None:
            yield "\n" + _line("node.root", step=step)
        else:
            name, relation, value = node.branch
            branch = formula(Var(name), RELATIONS[relation], Fraction(value))
            facts = {"step": step, "node": node.number, "parent": node.parent}
            yield "\n" + _line("node.child", branch=branch, **facts)
        if each.solved and tables:
            yield from _tables(tree.run(node.number), tables)
        yield from ("  " + line for line in _decision(tree, each))


def _decision(tree: Tree, each: Decision) -> Iterator[str]:
    if each.solved and each.relaxation:
        yield _solved(each.relaxation, tree.seeking)
    if each.rounded and each.bound is not None:
        yield _line("node.rounded", bound=each.bound)
    if each.outcome == "bound" and each.incumbent and each.bound is not None:
        key = "node.bound" if each.relaxation else "node.parents-bound"
        best = tree.relaxations[each.incumbent].objective
        assert best is not None
        yield _line(key, bound=each.bound, best=best)
    elif each.children:
        down, up = (child.number for child in each.children)
        yield _line("node.branched", name=Var(each.variable), down=down, up=up)
    else:
        yield _line(f"node.{each.outcome}")


def _cuts(cutting: Cutting, tables: Place | None) -> Iterator[str]:
    problem, rows = cutting.problem, cutting.root.problem.constraints
    for number, row in enumerate(rows, 1):
        if number > len(cutting.scales):
            yield _line("cut.bound", row=_row(problem, row))
        elif (scale := cutting.scales[number - 1]) > 1:
            yield _line("cut.scaled", number=number, scale=scale * ONE, row=_row(problem, row))
    if tables:
        yield from _tables(cutting.root, tables)
    if cutting.seeking and cutting.start.status != "stopped":
        yield _solved(cutting.start, seeking=True)
    for step, cut in enumerate(cutting.cuts):
        names = _book_names(cutting.run(step + 1), tables) if tables else {}
        source, slack = (Var(names.get(x, x)) for x in (cut.source, cut.slack))
        terms = [(each, Var(names.get(each.name, each.name))) for each in cut.terms]
        sign = -ONE if cut.from_objective and problem.sense == "min" else ONE
        entries = linear([(sign, source), *((each.entry, x) for each, x in terms)])
        left = linear((each.coefficient, x) for each, x in terms)
        yield "\n" + _line(f"cut.{cut.kind}", step=step, number=step + 1, source=source)
        yield "  " + _line("cut.source", row=formula(entries, EQUALS, cut.value))
        yield "  " + _line(
            "cut.in-table", row=formula(left, RELATIONS[">="], cut.fraction), slack=slack
        )
        yield "  " + _line("cut.in-variables", row=_row(problem, cut.simplified))
        if tables:
            yield from _tables(cutting.run(step + 1), tables)
        yield "  " + _solved(cut.after, cutting.seeking)


def _verdict(result: Tree | Cutting) -> Iterator[str]:
    facts = _at(result.values, result.objective)
    if cause := stopped_by(result):
        free = named(
            x.name for x in result.problem.variables if x.lower is None and x.upper is None
        )
        yield _line(f"stopped.{cause}", free=free)
        if cause == "work" and isinstance(result, Cutting) and result.cuts:
            yield _line("stopped.slow-cuts")
        yield _line("stopped.best" if result.values else "stopped.no-point", **facts)
        if result.bound is not None:
            yield _line("stopped.bound", bound=result.bound)
    else:
        yield _line(f"verdict.{result.status}", ray=_point(result.ray or {}), **facts)


def _solved(relaxation: Relaxation, seeking: bool) -> str:
    key = "point" if seeking and relaxation.values else relaxation.status
    facts = _at(relaxation.values, relaxation.objective)
    return _line(f"solved.{key}", pivots=len(relaxation.pivots), **facts)


def _tables(run: Simplex, place: Place) -> Iterator[str]:
    trace = solved(run_of(run), None, naming=place.naming)
    lines = "".join(text_document(working_blocks(trace, place))).splitlines()
    return (f"    {line}".rstrip() + "\n" for line in [*lines, ""])


def _book_names(run: Simplex, place: Place) -> Mapping[str, str]:
    return place.naming(start(run.problem, run.method, work_limit=None)) if place.naming else {}


def _at(point: Point | None, value: Fraction | None) -> dict[str, Piece | Text]:
    return {"point": _point(point or {}), "value": "" if value is None else value}


def _point(point: Point) -> Text:
    pairs: Iterable[Piece] = (formula(Var(x), EQUALS, value) for x, value in point.items())
    return joined(pairs, ", ")


def _row(problem: Problem, row: Constraint) -> Piece:
    return formula(form(row.coefficients, problem.names), RELATIONS[row.relation], row.rhs)


def _line(key: str, **facts: Piece | Text | int) -> str:
    return inert_line(say(f"command.{key}", False, **facts)) + "\n"
