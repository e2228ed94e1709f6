"""Everything that is shown of one moment."""

from dataclasses import dataclass, replace

from app.typeset.text import Text, Var
from app.view.books.conventions import Conventions
from app.view.books.presets import DEFAULT_NOTATION, NOTATIONS
from app.view.explain.answer import answer
from app.view.explain.arithmetic import Arithmetic
from app.view.explain.conversion import conversion
from app.view.explain.headings import stage_heading
from app.view.explain.moves import main_sentence
from app.view.explain.other_ways import other_ways
from app.view.explain.proof import Proof, proof
from app.view.explain.readings import Reading, readings
from app.view.explain.remarks import Remark, remarks
from app.view.layouts import laid_out
from app.view.table.grid import Grid
from app.view.table.moment import Moment
from app.view.table.numbers import NUMBERS, styled, styled_grid, styled_statement
from app.view.table.sheet import Margin, Sheet
from app.view.table.standard import standard_statement
from app.view.table.statement import Statement, statement
from app.view.table.window import Window
from app.words import say


@dataclass(frozen=True)
class StepView:
    moment: Moment
    window: Window | None
    heading: Text
    sentence: Text
    remarks: tuple[Remark, ...]
    grids: tuple[Grid, ...]
    readings: tuple[Reading, ...]
    numbers: str = "full"

    @property
    def sheet(self) -> Sheet:
        return Sheet(self.moment.tabled, self.window)

    @property
    def operations(self) -> tuple[Text, ...]:
        """The row operations that made the table, in words."""
        return tuple(map(self.styled, Arithmetic(self.sheet).row_operations()))

    @property
    def problem(self) -> Statement:
        """As it was read, with the book's name for an unnamed objective."""
        stated = statement(self.moment.trace.problem, Var(self.moment.objective_name))
        return styled_statement(stated, NUMBERS[self.numbers], ())

    @property
    def is_start(self) -> bool:
        """Whether this is the first table, with nothing revealed yet."""
        moment = self.moment
        first = (*moment.frames_before, "")[0] if moment.index == 0 else None
        return moment.frame == first and moment.beat == "dictionary"

    @property
    def noun(self) -> Text:
        return say(f"table.name.{self.moment.conventions.table_word}")

    @property
    def conversion(self) -> tuple[Text, ...]:
        return tuple(map(self.styled, conversion(self.moment.trace, self.moment.conventions)))

    @property
    def standard_form(self) -> Statement:
        trace = self.moment.trace
        stated = standard_statement(trace, self.moment.conventions)
        return styled_statement(stated, NUMBERS[self.numbers], trace.problem.names)

    @property
    def answer(self) -> tuple[Text, ...]:
        if self.moment.beat != "verdict":
            return ()
        return tuple(map(self.styled, answer(Sheet(replace(self.moment, frame="")))))

    @property
    def proof(self) -> Proof | None:
        """Always in exact fractions, since it is there to be checked."""
        if self.moment.beat != "verdict":
            return None
        return proof(self.moment.trace, self.moment.objective_name)

    def styled(self, text: Text) -> Text:
        return styled(text, NUMBERS[self.numbers], self.moment.trace.problem.names)


def step_view(
    moment: Moment,
    conventions: Conventions | str = DEFAULT_NOTATION,
    numbers: str = "full",
    window: Window | None = None,
    margin: Margin = "ratios",
) -> StepView:
    """`conventions` may be the name of a notation."""
    chosen = NOTATIONS[conventions] if isinstance(conventions, str) else conventions
    moment = moment.in_book(chosen)
    sheet = Sheet(moment.tabled, window, margin)
    style, taken = NUMBERS[numbers], frozenset(moment.trace.problem.names)
    said = () if moment.tabled is not moment else (*remarks(moment), *other_ways(moment))
    return StepView(
        moment,
        window,
        stage_heading(moment),
        styled(main_sentence(sheet), style, taken),
        tuple(replace(remark, text=styled(remark.text, style, taken)) for remark in said),
        tuple(styled_grid(grid, style, taken) for grid in laid_out(sheet)),
        tuple(Reading(x.kind, x.label, styled(x.value, style, taken)) for x in readings(sheet)),
        numbers,
    )
