"""Which of a reader's notes are doubts, and the one-click mends for them.

A doubt is a guess about what the user meant, or something left out: if the reader is wrong, so
is the answer. A routine note states a convention that books share, or has a place of its own.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from app.files.respelling import respellings
from app.files.slips import as_number, merged, near_pairs, numeral_of, spellings_to_keep
from solver import InputError, Note, Problem, start

DOUBTS = frozenset(
    {
        # A name that may be misspelt, or no variable at all.
        *("near-miss", "names-merged", "sign-only", "limit-only", "right-side-only"),
        *("dash-variable", "names-apart", "cost-empty"),
        # A numeral with two readings.
        *("thousands-separator", "decimal-comma", "decimal-point", "semicolon-point"),
        *("mixed-number", "exponent", "comma-between-rows", "row-number", "huge-is-infinite"),
        # Punctuation or layout with two readings.
        *("line-joined", "leading-dashes", "dash-label", "dash-subtracts", "loose-list"),
        *("range-of-list", "encoding-guessed", "bare-label", "bracket-multiplies", "keyword-kept"),
        *(
            "times-as-x",
            "times-kept",
            "sense-word",
            "sign-restored",
            "values-kept",
            "point-kept",
            "dash-kept",
            "x-as-times",
            "decimals-count",
            "array-unused",
            "colon-as-point",
            "colon-kept",
            "sign-in-title",
        ),
        # A text that is another problem in another dialect.
        *("read-as-lp", "read-as-textbook", "dialect-lp-solve", "dialect-lindo"),
        *("dialect-textbook", "dialect-mathprog", "matlab-call", "cvxopt-call"),
        # Something left out or overruled.
        *("answer-ignored", "line-ignored", "percent-comment", "definition", "sheet-chosen"),
        *("column-ignored", "row-ignored", "row-dropped", "entry-repeated", "bound-replaced"),
        *(
            "semi-relaxed",
            "solver-sign-unknown",
            "solver-fixed-objective",
            "solver-differs",
            "solver-empty-side",
            "solver-fixed-row",
            "solver-text-number",
        ),
        # The objective's sense, signs or constant.
        *("assumed-max", "sense-comment", "tableau-sign", "tableau-minus-z", "tableau-value"),
        *("condensed-tableau", "table-constant", "objective-rhs"),
        # Bounds that people and programs read in different ways.
        *("negative-upper", "marked-binary", "binary-bounded", "lindo-int"),
        *("lp-solve-ceiling", "lp-solve-free"),
    }
)
ROUTINE = frozenset(
    {
        *("assumed-non-negative", "assumed-free", "integer-relaxed", "sign-exception"),
        *("whole-family", "spaced-subscript", "strict-inequality", "dictionary"),
        *("objective-defined", "lp-solve-bound", "table-sense", "dual-of", "table-order"),
        *("search-part", "objective-dropped"),
        # A repair with one sensible outcome.
        *("words-left-out", "labels-left-out", "rows-parted", "bullets", "line-marks", "markup"),
        *("table-pipes", "keyword-spacing", "spelt-relation", "all-free", "matrices"),
        *(
            "line-numbers",
            "spelt-operator",
            "font-signs",
            "pound-as-relation",
            "cube-as-relation",
            "broken-decimal",
            "dot-multiplies",
            "scipy-call",
            "r-call",
            "sense-from-comment",
        ),
        # What a workbook's stored model says.
        *("solver-model", "solver-no-objective", "solver-value-of", "solver-all-different"),
    }
)
MOST_MENDS = 4

_OTHER_SENSE = {"assumed-max": "min", "sense-comment": "max"}

Read = Callable[[str], Problem]


@dataclass(frozen=True)
class Mend:
    note: Note  # the doubt that it settles
    kind: str  # respell, min or max
    subjects: tuple[str, ...]  # for respell, the slip and what was meant
    problem: Problem  # mended, with the notes that still hold

    @property
    def label(self) -> Note:
        """The words for its button, which are filled in like a note's."""
        return Note(f"mend.{self.kind}", self.subjects)


def is_doubt(note: Note) -> bool:
    return note.kind in DOUBTS


def mends(problem: Problem) -> tuple[Mend, ...]:
    """Always in the same order, so that a button can name one by its place."""
    found: dict[tuple[str, ...], Mend] = {}
    for mend in _mends(problem):
        found.setdefault((mend.kind, *mend.subjects), mend)
        if len(found) == MOST_MENDS:
            break
    return tuple(mend for mend in found.values() if _starts(mend.problem))


def mended_text(text: str, mend: Mend, read: Read) -> str | None:
    """The text with only the slip changed. None unless that reads as the mended problem."""
    for amended in _amendments(text, mend, read):
        with suppress(InputError):
            if read(amended) == mend.problem:
                return amended
    return None


def _mends(problem: Problem) -> Iterator[Mend]:
    for note, pair in near_pairs(problem):
        for meant in spellings_to_keep(problem, pair):
            slip = pair[pair[0] == meant]
            yield Mend(note, "respell", (slip, meant), merged(problem, slip, meant))
    # Which way a tableau's objective row points is a second guess, so no one mend is evident.
    is_signed = not any(note.kind in ("tableau-sign", "tableau-minus-z") for note in problem.notes)
    for note in problem.notes:
        if note.kind == "right-side-only":
            for name in note.subjects:
                if (numeral := numeral_of(name)) and (mended := as_number(problem, name, numeral)):
                    yield Mend(note, "respell", (name, numeral), mended)
        elif is_signed and _OTHER_SENSE.get(note.kind, problem.sense) != problem.sense:
            notes = tuple(other for other in problem.notes if other != note)
            other = replace(problem, sense="min" if problem.sense == "max" else "max", notes=notes)
            yield Mend(note, other.sense, (), other)


def _starts(problem: Problem) -> bool:
    """A mend can spoil a given basis."""
    try:
        return not problem.basis or bool(start(problem))
    except InputError:
        return False


def _amendments(text: str, mend: Mend, read: Read) -> Iterator[str]:
    newline = "\r\n" if "\r\n" in text else "\n"
    if mend.kind == "respell":
        slip, meant = mend.subjects
        yield from respellings(text, slip, meant, read)
    elif mend.kind == "min":
        yield f"{text}{'' if text.endswith(newline) else newline}minimize"
        yield f"minimize{newline}{text}"
    else:
        yield re.sub(r"(?im)^(?=ROWS\b)", f"OBJSENSE{newline}    MAX{newline}", text, count=1)
