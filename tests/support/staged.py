"""A trace in each kind of table, for the tests of the stage."""

from dataclasses import replace

from app import links
from app.examples import examples
from app.run import Run
from solver import parse

RADIATION = parse("min 0.4x1+0.5x2; 0.3x1+0.1x2<=2.7; 0.5x1+0.5x2=6; 0.6x1+0.4x2>=6")
THREE = parse("max 3x1+2x2+x3; 2x1+x2+x3<=14; x1+3x2+x3>=6; x1+x2+4x3>=5")


def example(name, method):
    return replace(examples()[name].run, method=method, pivots=())


TRACES = {
    "paper": (examples()["paper"].run, ""),
    "radiation": (Run(RADIATION, "big-m"), "notation=tableau"),
    "hillier": (Run(RADIATION, "big-m"), "book=hillier"),
    "taha": (example("diet", "two-phase"), "book=taha"),
    "winston": (example("diet", "dual-artificial-free"), "book=winston"),
    "cj-zj": (example("two-sided", "big-m"), "book=cj-zj"),
    "edexcel": (Run(THREE, "two-phase"), "book=edexcel"),
    "bertsimas": (example("several-optima", "two-phase"), "book=bertsimas&numbers=decimals"),
    "chvatal": (example("infeasible", "auxiliary"), "book=chvatal"),
}


def address(name, view="t"):
    run, query = TRACES[name]
    return f"/{view}/{links.encode(run)}?{query}"
