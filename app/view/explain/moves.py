"""The one sentence of each beat, in this problem's numbers and the book's signs."""

from fractions import Fraction
from typing import Any

from app.typeset.text import M, Piece, Text, Var, amount
from app.view.explain.frames import frame_sentence, objective_note
from app.view.explain.readings import equation, point_text
from app.view.table import signs
from app.view.table.amounts import is_negative, times
from app.view.table.memo import per_step
from app.view.table.sheet import Sheet, SheetRow
from app.view.table.standard import phase_one_equation
from app.words import LONGEST_LIST, first_known, knows, named, say, sentences
from solver.methods.big_m import BIG_M
from solver.ratios import Motion


def main_sentence(sheet: Sheet) -> Text:
    sentences_of = _BeatSentences(sheet)
    if sheet.moment.frame:
        return sentences(sentences_of.arrival(), frame_sentence(sheet))
    told = {
        "dictionary": sentences_of.dictionary,
        "first": sentences_of.first,
        "ratios": sentences_of.ratios,
        "second": sentences_of.second,
        "verdict": sentences_of.verdict,
    }[sheet.moment.beat]()
    return sentences(told, sentences_of.locked())


def barred_columns(sheet: Sheet) -> Text:
    """Why the columns that look improving, but may not enter, are passed over."""
    row, said = _pricing_row(sheet), []
    for flag in ("locked", "spent"):
        barred = (x for x in sheet.places if sheet.flags.get(x) == flag)
        if tempting := [x for x in barred if is_negative(row[x])]:
            said.append(say(flag, len(tempting) > 1, names=named(tempting)))
    return sentences(*said)


class _BeatSentences:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.moment, self.conventions = sheet, sheet.moment, sheet.conventions
        self.step, self.decision = self.moment.step, self.moment.step.decision

    def locked(self) -> Text:
        """Where a sentence speaks of the signs in a row, a locked column may seem to belie it."""
        stage, beat = self.step.stage, self.moment.beat
        if stage.dual:
            speaks = beat == "dictionary"
        elif stage.priced:
            speaks = beat == "first" or (beat == "verdict" and self.decision.first is None)
        else:
            speaks = stage.name == "bound-start" and beat == "second"
        return barred_columns(self.sheet) if speaks else ()

    def dictionary(self) -> Text:
        if found := self.decision.unsettled:
            columns = found.summed if found.stage.dual else (found.entering or "",)
            key = "ray.dual" if found.stage.dual else "ray.primal"
            return sentences(
                self.arrival(), self._tell(key, len(columns) > 1, names=named(columns))
            )
        summed = self.decision.summed
        situation = self._say(
            self._numeric("dictionary"),
            many=len(summed) > 1,
            summed=named(summed),
            total=amount(self.step.infeasibility),
            objective=equation(self.moment.objective_name, self.step.corner_objective),
            point=point_text(self.step.point),
            bounded=named(self.step.state.setup.bounded),
        )
        return sentences(self.arrival(), objective_note(self.sheet), situation)

    def first(self) -> Text:
        first, prices = self.decision.first, self.decision.prices
        assert first is not None
        if prices is None:
            return self._say("first")
        price = prices[first.name]
        rule = "bland" if self.step.escaping else self.step.state.setup.rule
        if self.step.advised and self.step.advised.first != first:
            rule = "chosen"
        elif len(first.valid) == 1:
            rule = "only"
        reason = self._tell(
            first_known(f"rule.{rule}.reason", "rule.any.reason"),
            price=amount(self.moment.shown(times(_price_sign(self.sheet), price))),
            where=self._say("where"),
        )
        return self._say(self._numeric("first"), reason=reason, gain=amount(times(-1, price)))

    def ratios(self) -> Text:
        clauses = []
        for motion in (Motion.FEASIBLE_FALLING, Motion.INFEASIBLE_RISING):
            names = [name for name, test in self.moment.tests.items() if test.motion is motion]
            if names:
                key = f"clause.{motion}"
                clauses.append(say(key, many=len(names) > 1, names=named(names, "candidate")))
        if not clauses:
            return self._say("ratios-none")
        both = say("clause.both", a=clauses[0], b=clauses[-1]) if clauses[1:] else clauses[0]
        candidates = [x for x, test in self.moment.tests.items() if test.ratio is not None]
        return self._say(
            "ratios", len(candidates) > 1, clauses=both, names=named(candidates, "candidate")
        )

    def second(self) -> Text:
        assert self.decision.pivot is not None
        entering, leaving = self.decision.pivot
        d = self.moment.dictionary
        entry = d.entry(leaving, entering)
        reached = times(1 / entry, self.sheet.row(d.basic.index(leaving) + 1).value)
        return self._say(
            "second-stalled" if self.step.stage.priced and self.step.degenerate else "second",
            ratio=self.step.ratios[entering] if self.step.stage.dual else amount(reached),
            pivot=self.conventions.entry_sign * entry,
        )

    def verdict(self) -> Text:
        trace = self.moment.trace
        if trace.status == "stopped":
            return say("verdict.stopped", count=len(trace.pivots))
        is_relaxed = trace.status == "optimal" and any(x.integer for x in trace.problem.variables)
        stated = say(
            "verdict.relaxed" if is_relaxed else f"verdict.{trace.status}",
            objective=equation(self.moment.objective_name, self.step.objective),
            point=point_text(self.step.point),
            z=Var(self.moment.objective_name),
            improves=say(f"sense.{trace.problem.sense}.improves"),
        )
        return sentences(stated, self._say(trace.status))

    def arrival(self) -> Text:
        """The pivot that has just been made, told at the first table that shows it."""
        first_table = (*self.moment.frames_before, "")[0]
        if self.moment.index == 0 or self.moment.frame != first_table:
            return ()
        before = self.moment.trace.steps[self.moment.index - 1]
        assert before.decision.pivot is not None
        entering, leaving = map(Var, before.decision.pivot)
        key = "arrival.stalled" if before.degenerate and not before.stage.dual else "arrival.moved"
        return say(key, entering=entering, leaving=leaving)

    def _numeric(self, what: str) -> str:
        return f"{what}-number" if self.moment.m_number and self.step.stage == BIG_M else what

    def _say(self, what: str, many: bool = False, **more: Piece | Text) -> Text:
        family = "any-dual" if self.step.stage.dual else "any"
        key = first_known(
            *(f"stage.{name}.{what}" for name in (self.step.stage.name, family, "any"))
        )
        return self._tell(key, many, **more) if knows(key) else ()

    def _tell(self, key: str, many: bool = False, **more: Piece | Text) -> Text:
        entering, leaving = (
            self.moment.var(x or "") for x in (self.step.entering, self.step.leaving)
        )
        return say(key, many, entering=entering, leaving=leaving, **_terms(self.sheet), **more)


def _pricing_row(sheet: Sheet) -> SheetRow:
    return sheet.pricing or sheet.objective


def _price_sign(sheet: Sheet) -> int:
    """A dual step prices by a column, which no book negates."""
    return 1 if sheet.moment.step.stage.dual else signs.entry_sign(sheet, _pricing_row(sheet))


@per_step
def _terms(sheet: Sheet) -> dict[str, Any]:
    """The words and symbols that any sentence of this step may use."""
    moment, conventions, row = sheet.moment, sheet.conventions, _pricing_row(sheet)
    goal = signs.phase_one_goal(sheet)
    is_short = len(moment.step.state.setup.artificials) <= LONGEST_LIST
    sign = "negative" if _price_sign(sheet) > 0 else "positive"
    return {
        "row": signs.row_name(sheet, row),
        "phase": phase_one_equation(sheet) if is_short else goal.pursued,
        "aim": say("word.minimises" if goal.direction < 0 else "word.maximises"),
        "costly": say("word.negative" if signs.entry_sign(sheet, row) > 0 else "word.positive"),
        "sum": say("word.minus-sum" if conventions.entry_sign > 0 else "word.sum"),
        "z": Var(moment.objective_name),
        "improves": say(f"sense.{moment.trace.problem.sense}.raises"),
        "sign": say(f"word.{sign}"),
        "extreme": say(f"word.{sign}.most"),
        "entry": say(f"word.{conventions.entry_word}"),
        "table": say(f"word.{conventions.table_word}"),
        "m": equation(M, Fraction(moment.m_number or 0)),
    }
