"""A text that is laid out like a CPLEX LP file may be one, or a textbook's, or both."""

import re
from contextlib import suppress
from dataclasses import replace

from app.typeset.plain import to_plain
from app.words import say
from solver import Fix, InputError, LimitError, Note, Problem, parse
from solver.formats.lp import read_lp
from solver.formats.lp_tokens import Section, sections
from solver.limits import Limits
from solver.reader.resolve.meaning import meaning
from solver.writer.text import write_text

# Unlike a LaTeX command or line break.
_LP_COMMENT = re.compile(r"\s*\\(?:[*= ]|\\+ *[A-Za-z]{3}|(?i:problem name|encoding=)).*")
# LP allows these in a name, but people mean something else by them: x/2, x,y and y; or x₁.
_FORMULA = re.compile(r"[/;,]|[.)\]}]\Z|[(\[{]|[^\x00-\u017f]")
_END = re.compile(r"(?i)\n\s*+end\s*+\Z")
_SENSE = re.compile(r"(?i)m(?:ax|in)")
_LP_TRAIT = re.compile(r"(?i)[\\:]|end")  # a comment, a label or the last line
_INDEX = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")


def read_if_like_lp(text: str, limits: Limits) -> Problem | None:
    if not (_SENSE.search(text) and _LP_TRAIT.search(text)):
        return None  # which spares cutting a long text into sections
    lines = text.splitlines()
    parts = sections(lines)
    if not _is_like_lp(parts):
        return None
    if _has_lp_comment(lines, parts):
        return read_lp(text, limits)
    if parts[-1].kind == "end" and not parts[-1].lines:
        return _lp_or_textbook(text, parts, limits)
    if parts[1].alone and _is_labelled(parts[1]):
        return _textbook_or_lp_without_end(text, parts, limits)
    return None


def is_laid_out_as_lp(lines: list[str]) -> bool:
    parts = sections(lines)
    has_end = parts[-1].kind == "end" and _is_like_lp(parts)
    return has_end and (_has_lp_comment(lines, parts) or _has_lp_habits(parts))


def _has_lp_comment(lines: list[str], parts: list[Section]) -> bool:
    return any(map(_LP_COMMENT.fullmatch, lines[: parts[1].heading.line]))


def _is_like_lp(parts: list[Section]) -> bool:
    is_titled = not any(re.search("[<>=+]", line.text) for line in parts[0].lines)
    return is_titled and len(parts) > 1 and parts[1].kind in ("max", "min")


def _lp_or_textbook(text: str, parts: list[Section], limits: Limits) -> Problem:
    try:
        lp = read_lp(text, limits)
    except LimitError:
        raise
    except InputError as error:
        return _textbook_instead(text, limits, error if _has_lp_habits(parts) else None)
    has_formulas = _has_formulas(lp)
    try:
        textbook = parse(text, limits)
    except InputError:
        if not _has_lp_habits(parts) and (has_formulas or not parts[1].alone):
            raise
        return _noted(lp) if has_formulas or not _is_labelled(parts[1]) else lp
    agree = meaning(lp) == meaning(textbook)
    if has_formulas:
        return textbook
    if _has_lp_habits(parts):
        return lp if agree else _noted(lp)
    if agree or not parts[1].alone:  # LINDO puts the objective on the line of MAX
        return textbook
    raise _torn(text, parts[-1], textbook, limits)


def _textbook_or_lp_without_end(text: str, parts: list[Section], limits: Limits) -> Problem:
    lp = None
    with suppress(InputError):
        lp = read_lp(as_lp(text).text, limits)
    try:
        textbook = parse(text, limits)
    except InputError as error:
        error.fixes = (*([as_lp(text)] if lp else []), *error.fixes)
        raise
    if lp is None or _has_formulas(lp) or meaning(lp) == meaning(textbook):
        return textbook
    if own := [part for part in parts if _is_lp_section(part)]:
        raise _torn(text, own[0], textbook, limits)
    return replace(textbook, notes=(Note("read-as-textbook"), *textbook.notes))


def _torn(text: str, part: Section, textbook: Problem, limits: Limits) -> InputError:
    error = part.heading.error(to_plain(say("reading.lp-or-textbook")))
    error.fixes = as_lp(text), as_textbook(text, textbook, limits)
    return error


def as_lp(text: str) -> Fix:
    end = "" if _END.search(text[-100:]) else "\nEnd"
    return Fix(to_plain(say("reading.as-lp")), f"\\ LP\n{text.rstrip()}{end}\n")


def as_textbook(text: str, textbook: Problem, limits: Limits) -> Fix:
    """Without its End if that is enough, and otherwise written anew."""
    end = _END.search(text, max(0, len(text) - 100))
    label = to_plain(say("reading.as-textbook"))
    if end and not _is_labelled(sections(text.splitlines())[1]):
        with suppress(InputError):
            if parse(text[: end.start()], limits) == textbook:
                return Fix(label, text[: end.start()])
    return Fix(label, write_text(textbook))


def _has_formulas(lp: Problem) -> bool:
    return any(_FORMULA.search(_INDEX.sub("", name)) for name in lp.names)


def _textbook_instead(text: str, limits: Limits, lp_error: InputError | None) -> Problem:
    try:
        return parse(text, limits)
    except InputError as error:
        raise max(lp_error or error, error, key=lambda each: each.line or 0) from None


def _is_labelled(part: Section) -> bool:
    return any(re.match(r"\s*+[^\s:]++\s*+:", line.text) for line in part.lines)


def _has_lp_habits(parts: list[Section]) -> bool:
    """A section that only LP has, or a heading on a line of its own and labels below."""
    return any(map(_is_lp_section, parts)) or (parts[1].alone and any(map(_is_labelled, parts[1:])))


def _is_lp_section(part: Section) -> bool:
    return part.kind in ("bounds", "general", "binary", "semi") and part.alone


def _noted(problem: Problem) -> Problem:
    return replace(problem, notes=(Note("read-as-lp"), *problem.notes))
