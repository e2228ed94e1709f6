"""Whole texts to offer. Each is read first, so whatever is offered can be taken."""

from collections.abc import Iterable, Iterator

from solver.errors import Fix
from solver.reader.common.edits import Option, has_readings, options_of
from solver.reader.common.notes import shorten
from solver.reader.common.sentences import say
from solver.reader.dialects.strict import UnsupportedError
from solver.reader.fixes.gathering import gathered
from solver.reader.fixes.lines import without_bad_lines
from solver.reader.reading import Reading, read
from solver.reader.repairs.page import Page
from solver.reader.repairs.rounds import RefusedError
from solver.reader.resolve.meaning import meaning

MOST_FIXES = 4
_BUDGET = 80_000  # characters, over all the trial readings for one text
_LEAST_COST = 500  # of one trial, so that their number is bounded too


class _Trials:
    def __init__(self) -> None:
        self._left = _BUDGET

    def affords(self, page: Page) -> bool:
        return 4 * len(page.text) <= self._left

    def read(self, page: Page) -> Reading | RefusedError | None:
        """As if it had been typed. None once the budget is spent."""
        self._left -= max(len(page.text), _LEAST_COST)
        if self._left < 0:
            return None
        try:
            return read(Page(page.text, page.limits))
        except RefusedError as refused:
            return refused

    def settled(self, page: Page, option: Option) -> tuple[Page, Reading] | None:
        """The text after this option, and after the same one wherever the doubt comes again."""
        while True:
            page = page.with_edits(option.edits)
            outcome = self.read(page)
            if not isinstance(outcome, RefusedError):
                return (page, outcome) if outcome else None
            alike = [each for each in options_of(outcome.error) if each.kind == option.kind]
            if not alike or outcome.page.with_edits(alike[0].edits).text == outcome.page.text:
                return None if option.kind.startswith("gathered") else self._tidied(outcome)
            page, option = outcome.page, alike[0]

    def _tidied(self, refused: RefusedError) -> tuple[Page, Reading] | None:
        """A slip is mended, and only prose is left in the way."""
        if has_readings(refused.error) or not self.affords(refused.page):
            return None
        return next((self.settled(*guess) for guess in gathered(refused.worded)), None)


def fixes_for(refused: RefusedError) -> tuple[Fix, ...]:
    """The likeliest first, and no two with the same meaning."""
    trials, found = _Trials(), dict[object, Fix]()
    page, options = refused.page, options_of(refused.error)

    def offer(candidates: Iterable[tuple[Page, Option]]) -> None:
        for start, option in candidates:
            if len(found) < MOST_FIXES and (result := trials.settled(start, option)):
                found.setdefault(meaning(result[1].problem), Fix(_label(option), result[0].text))

    offer((page, option) for option in options)
    if not (found and has_readings(refused.error)) and trials.affords(page):
        offer(gathered(refused.worded))
    # A program without one of its lines is another program.
    is_program = isinstance(refused.error, UnsupportedError)
    if found or is_program or len(page.history()[0].text) > _BUDGET:
        return tuple(found.values())
    last = without_bad_lines(refused, trials.read)
    return (last,) if last else ()


def others_of(reading: Reading) -> dict[str, Fix]:
    trials, found = _Trials(), dict[str, Fix]()
    for page, kind, option in _doubts(reading):
        if kind not in found and (result := trials.settled(page, option)):
            found[kind] = Fix(_label(option), result[0].text)
    return found


def _doubts(reading: Reading) -> Iterator[tuple[Page, str, Option]]:
    for page in reading.page.history():
        yield from ((page, r.note.kind, r.other) for r in page.repairs if r.note and r.other)


def _label(option: Option) -> str:
    return say(option.kind, *map(shorten, option.subjects))
