"""A moment of a trace: a step, how many of its beats have been revealed, and in which book."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from app.typeset.text import Amount, Role, Var
from app.view.books.conventions import Conventions
from app.view.table.frames import BEFORE, OTHER, Frame, frames_before, in_phase_one, to_other
from app.view.table.memo import Kept, Memo, step_property
from app.view.table.penalty import MOST_WORK, too_small_at, with_spent_artificials
from solver import Dictionary, Step, Trace
from solver.decision import WithM
from solver.names import objective_name
from solver.ratios import RatioTest

# `first` is who enters and `second` who leaves; in a dual step, the other way round.
Beat = Literal["dictionary", "first", "ratios", "second", "verdict"]


def beats(trace: Trace, index: int) -> tuple[Beat, ...]:
    step, last = trace.steps[index], index == len(trace.steps) - 1
    if last and trace.status == "stopped":
        return ("dictionary", "verdict")
    found: list[Beat] = ["dictionary"]
    if step.decision.first:
        found += ["first", "ratios"] if step.stage.priced else ["first"]
    return (*found, "verdict" if last else "second")


@dataclass(frozen=True)
class Moment:
    trace: Trace
    index: int
    position: int = -1  # among the step's beats; the default is its last
    unnamed: str = ""  # what to call an objective that the user left unnamed, if not the book's
    conventions: Conventions = Conventions()  # noqa: RUF009 (it is frozen)
    frame: Frame = ""
    memo: Memo = field(default_factory=Memo, compare=False, repr=False)

    @cached_property
    def kept(self) -> Kept:
        """What is the same at the other beats of this step."""
        return self.memo.of(self.trace, self.index, self.frame, self.unnamed, self.conventions)

    def in_book(self, conventions: Conventions) -> "Moment":
        same = conventions is self.conventions or conventions == self.conventions
        return self if same else replace(self, conventions=conventions)

    def at_beat(self, position: int) -> "Moment":
        return replace(self, position=position)

    def at_frame(self, frame: Frame) -> "Moment":
        return replace(self, frame=frame, position=0 if frame in BEFORE else len(self.beats) - 1)

    @property
    def tabled(self) -> "Moment":
        """The moment whose table is on show. Another optimum lies past the end of the trace."""
        return (self.frame and self._past_the_end) or self

    @cached_property
    def _past_the_end(self) -> "Moment | None":
        longer = to_other(self.trace) if self.frame in ("choice", "other") else None
        if longer is None:
            return None
        reached = self.frame == "other"
        return replace(
            self, trace=longer, index=self.index + reached, position=reached - 1, frame=""
        )

    @step_property
    def frames_before(self) -> tuple[Frame, ...]:
        return frames_before(self.trace, self.index, self.conventions)

    @step_property
    def in_phase_one(self) -> bool:
        """Whether the table on show belongs to a phase 1 with artificials."""
        return self.frame == "end" or in_phase_one(self.step.state)

    @step_property
    def m_number(self) -> int | None:
        """The number that stands for the penalty M, if the book has one and it is large enough."""
        m = self._m_wanted
        return m if m and too_small_at(self.trace, m) is None else None

    @property
    def m_too_small_at(self) -> int | None:
        return too_small_at(self.trace, m) if (m := self._m_wanted) else None

    @property
    def _m_wanted(self) -> int | None:
        m, setup = self.conventions.m, self.step.state.setup
        applies = setup.penalised and setup.artificials and self.trace.work <= MOST_WORK
        return int(m) if applies and m != "symbol" else None

    def shown(self, value: Amount) -> Amount:
        """With any number for M put in."""
        if self.m_number and isinstance(value, WithM):
            return value.plain + self.m_number * value.m
        return value

    @property
    def step(self) -> Step:
        return self.trace.steps[self.index]

    @step_property
    def beats(self) -> tuple[Beat, ...]:
        return beats(self.trace, self.index)

    @property
    def beat(self) -> Beat:
        return self.beats[self.position]

    @cached_property
    def revealed(self) -> tuple[Beat, ...]:
        return self.beats[: self.beats.index(self.beat) + 1]

    @step_property
    def dictionary(self) -> Dictionary:
        """With the columns of the artificials that have left, while the book keeps them."""
        state = self.step.state
        if self.conventions.artificials == "kept" and (self.in_phase_one or state.setup.penalised):
            return with_spent_artificials(state)
        return state.dictionary

    @step_property
    def objective_name(self) -> str:
        return objective_name(self.trace.problem, self.unnamed or self.conventions.objective_name)

    @cached_property
    def entering(self) -> str | None:
        """Who enters, once that has been revealed."""
        beat = "second" if self.step.stage.row_first else "first"
        return self.step.entering if beat in self.revealed else None

    @cached_property
    def leaving(self) -> str | None:
        """Who leaves, once that has been revealed."""
        beat = "first" if self.step.stage.row_first else "second"
        return self.step.leaving if beat in self.revealed else None

    @property
    def tests(self) -> dict[str, RatioTest]:
        """The ratio test by name, once it has been revealed."""
        return self._tests if "ratios" in self.revealed else {}

    @step_property
    def _tests(self) -> dict[str, RatioTest]:
        # Past the optimum, the row `sum of x <= M` stops nothing.
        idle = self.step.state.setup.bound if self.step.stage == OTHER else None
        return {test.name: test for test in self.step.tests if test.name != idle}

    def role(self, row: str | None, column: str | None) -> Role | None:
        """The part that the cell in this basic variable's row and nonbasic one's column plays."""
        leaves = row is not None and row == self.leaving
        enters = column is not None and column == self.entering
        if leaves:
            return "pivot" if enters else "leaving"
        return "entering" if enters else None

    def var(self, name: str) -> Var:
        """A variable, in the colour of its part."""
        return Var(name, self.role(name, None) or self.role(None, name))
