"""What else is worth saying at a moment: cycles, ties, dropped rows and the user's own pivots."""

from collections.abc import Iterator
from dataclasses import dataclass

from app.records import record
from app.typeset.text import Text, Var
from app.view.explain.readings import point_text
from app.view.table.moment import Moment
from app.words import first_known, named, say
from solver import Step, Trace
from solver.decision import Choice, Pivot
from solver.ratios import Motion

MOST_BRANCHES = 4


@dataclass(frozen=True)
class Branch:
    """Another pivot that could be made at this step."""

    label: Text
    wish: Pivot


@record
class Remark:
    kind: str
    text: Text
    branches: tuple[Branch, ...] = ()
    page: str = ""  # where to read on
    invitation: Text = ()


def remarks(moment: Moment) -> tuple[Remark, ...]:
    if moment.frame:
        return tuple(_small_m(moment))
    sources = (_cycle, _detour, _redundant, _saved_pivot, _ties, _choice, _small_m, _other_optima)
    return tuple(remark for source in sources for remark in source(moment))


def _cycle(moment: Moment) -> Iterator[Remark]:
    cycle = moment.step.state.stall.cycle
    if cycle:
        yield Remark("cycle", say("remark.cycle", count=cycle, step=moment.index - cycle))
    elif moment.step.escaping:
        yield Remark("escaping", say("remark.escaping"))


def _redundant(moment: Moment) -> Iterator[Remark]:
    if rows := moment.step.state.redundant:
        yield Remark("redundant", say("remark.redundant", len(rows) > 1, names=named(rows)))


def _saved_pivot(moment: Moment) -> Iterator[Remark]:
    rising = Motion.FEASIBLE_RISING
    rows = [x for x, test in moment.tests.items() if not test.value and test.motion is rising]
    if rows and moment.step.stage.name == "artificial-free":
        yield Remark("saved", say("remark.saved", len(rows) > 1, names=named(rows)))


def _ties(moment: Moment) -> Iterator[Remark]:
    step, decision = moment.step, moment.step.decision
    for beat, choice in (("first", decision.first), ("second", decision.second)):
        if beat not in moment.revealed or not choice or choice.name not in choice.tied:
            continue
        others = [name for name in choice.tied if name != choice.name]
        if not others:
            continue
        enters = choice.name == step.entering
        # The first choice's branch leaves the second to the method.
        kept = decision.first.name if decision.first and beat == "second" else ""
        branches = (
            Branch(say("remark.tie.branch", name=Var(x)), (x, kept) if enters else (kept, x))
            for x in others[:MOST_BRANCHES]
        )
        text = say(
            f"remark.tie.{'enter' if enters else 'leave'}",
            names=named(choice.tied),
            winner=moment.var(choice.name),
            how=say(_tie_break(step, choice, beat)),
        )
        yield Remark("tie", text, tuple(branches))


def _tie_break(step: Step, choice: Choice, beat: str) -> str:
    advised = step.advised
    if advised and (advised.first != step.decision.first or beat == "second"):
        return "tie.chosen.how"
    tie = step.state.setup.tie if step.stage.priced and not step.escaping else "lowest-rank"
    side = "enter" if choice.name == step.entering else "leave"
    return first_known(
        f"tie.{tie}.how.{beat}", f"tie.{tie}.how.{side}", f"tie.{tie}.how", "tie.any.how"
    )


def _detour(moment: Moment) -> Iterator[Remark]:
    decision = moment.step.decision
    if decision.purpose == "repair":
        key = "remark.repair.dual" if decision.stage.dual else "remark.repair"
        yield Remark("repair", say(key))
    told = decision.unsettled and moment.beat == "dictionary"  # by the main sentence
    if decision.purpose == "settle" and decision.pivot and not told:
        yield Remark("settle", say("remark.settling"))


def _choice(moment: Moment) -> Iterator[Remark]:
    advised, decision = moment.step.advised, moment.step.decision
    if advised is None or moment.beat != moment.beats[-1]:
        return
    if all(choice and choice.name in choice.tied for choice in (decision.first, decision.second)):
        return  # only a tie went the other way, and that has its own remark
    if advised.pivot is None:
        yield Remark("chosen", say("remark.chosen.finished"))
    else:
        entering, leaving = map(Var, advised.pivot)
        yield Remark("chosen", say("remark.chosen.other", entering=entering, leaving=leaving))


def _small_m(moment: Moment) -> Iterator[Remark]:
    step = moment.m_too_small_at
    if step is not None and moment.index in (0, step):
        yield Remark("small-m", say("remark.small-m", m=moment.conventions.m, step=step))


def _other_optima(moment: Moment) -> Iterator[Remark]:
    if moment.beat == "verdict" and (text := others_text(moment.trace)):
        yield Remark("others", text)


def others_text(trace: Trace) -> Text:
    others = trace.others
    if not (others and others.point):
        return ()
    key = "remark.others.endless" if others.endless else "remark.others"
    return say(key, point=point_text(others.point, len(others.point)))
