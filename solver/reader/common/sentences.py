"""What the repairs and the fixes say. `{0}` is a subject, and `{list}` all of them in quotes."""

from types import MappingProxyType

_LONGEST_LIST = 4

SENTENCES = MappingProxyType(
    {
        # Places with two readings.
        "percent": "This % could mean per cent or start a comment. Start a comment with #, or "
        "write the percentage as a decimal.",
        "answer-or-row": "“{0}” could be an answer or a constraint. Remove an answer, or give a "
        "constraint another label.",
        "label-or-subtracted": "“{0}” could label this row or be subtracted. Remove the dash "
        "before a label, or the brackets round a term.",
        "label-or-factor": "“{0}” could be the number of this row or a factor. Put a space "
        "before a row number, or a * before a factor.",
        "label-or-variable": "“{0}” could be the label of this row or its first term. For a "
        "label, put a colon in place of the dash. For a term, add “{0} >= 0”.",
        "label-or-number": "“{0}” could be the label of this row or its first term. For a label, "
        "put a colon in place of the dash. For a term, move it to the right-hand side.",
        "keyword-or-variable": "“{0}” could be a keyword or a variable. Put a colon after a "
        "keyword, or quotes round a variable.",
        "times-or-x": "“{0}” could be a product or the variable {1}. Write * or the letter x.",
        "bracket-holds": "A bracket here can hold only terms. Put # before a remark.",
        "minus-or-bullet": "This dash could negate the optimum or be a bullet. Remove a bullet. "
        "For −max f, write min −f.",
        "rows-in-comment": "A comment starts here and takes in all the constraints, which are on "
        "its line. Give each a line of its own.",
        "factor-missing": "A number or a variable seems to be missing after this “{0}”. Add it, "
        "or put the sign that follows in brackets with its number.",
        # Matrices and programs.
        "matrices.form": "These arrays are given, but not the problem that they make. Add lines "
        "such as “max cx” and “Ax <= b”.",
        "code.unknown": "“{0}” cannot be worked out, because a program is read and never run. "
        "Write out the numbers.",
        "code.no-value": "“{0}” is given no value above this place. Paste the line that does so.",
        "code.changed": "“{0}” is changed here, and a program is read and never run. Give its "
        "final value in one line.",
        "code.ragged": "The rows of this matrix differ in length.",
        "code.large": "This data is past the limit of what can be worked out at once.",
        "code.costs": "This call needs the objective’s coefficients, as one list of numbers.",
        "code.not-number": "This needs a number, but has “{0}”.",
        "code.misfit": "“{0}” has the size {1} where {2} is needed. Check it against the other "
        "arrays.",
        "code.calls": "This program solves more than one problem. Keep one call.",
        # Kinds of text that are not read.
        "repeated": "From here, “{0}” is repeated for more than {1} characters, and the text "
        "cannot be read. Remove the repeats.",
        "cause.program": "This is part of a program. Of programs, only calls such as linprog, "
        "which take arrays, are read. Write the objective and each constraint on a line of its "
        "own.",
        "cause.matrices": "This is matrix notation, which needs its numbers. Give them as in "
        "c = [5, 4], A = [6, 4; 1, 2] and b = [24, 6], or write out each row.",
        "cause.words": "This is a problem in words, with no <=, >= or =. Name the variables, and "
        "write the objective and the constraints as formulas.",
        "cause.table": "These bars look like a table’s. Remove them, or put them round every row.",
        "cause.prose": "Expected a formula, but this is a sentence. Put # before a remark, or "
        "write it in symbols.",
        "cause.label": "Expected a formula, but this line starts with words. Put a colon after a "
        "label, or a + or − between two terms.",
        "mathprog.indexed": "This MathProg model has sets or indices, and only models without "
        "sets and indices can be read. Write out each variable and row, or have glpsol do so "
        "with --wlp.",
        "mathprog.no-value": "“{0}” is given no value. Write it as in “param {0} := 3;”, here or "
        "under “data;”.",
        # The labels of fixes.
        "as-comment": "Read {list} as a comment",
        "as-percent": "Read % as per cent",
        "as-answer": "Leave out {list}, which is an answer",
        "as-row": "Read {list} as a constraint",
        "as-label": "Read {list} as a label",
        "as-term": "Read {list} as part of the sum",
        "as-keyword": "Read {list} as a keyword",
        "as-name": "Read {list} as a variable",
        "as-bullets": "Read the dashes as bullets",
        "as-variable": "Read “{0}” as the variable {1}",
        "as-product": "Read “{0}” as a multiplication",
        "as-unit": "Read {list} as a unit",
        "as-subscript": "Read {list} as a subscript",
        "as-coefficient": "Read {list} as a coefficient",
        "as-row-number": "Read {list} as the number of its row",
        "as-thousands": "Read “{0}” as {1}",
        "as-whole": "Read “{0}” as {1}",
        "as-decimal": "Read “{0}” as a decimal",
        "as-power": "Read {list} as a power of ten",
        "as-multiple": "Read {list} as a multiple of a variable",
        "as-division": "Read // as a division",
        "as-one-minus": "Count the minus sign once",
        "as-two-minuses": "Count the minus sign twice",
        "as-sign": "Read {list} as a sign",
        "as-negated": "Read the dash as negating the optimum",
        "as-row-numbers": "Read the first digits as the rows’ numbers",
        "without-marks": "End each comment where a formula starts",
        "as-free": "Let {0} be free",
        "as-listed": "Start the list of signs with {0}",
        "as-unlisted": "End the constraint with {0}",
        "as-going-on": "Read this line as going on from the one above",
        "as-new-row": "Start a constraint with this line",
        "respelt": "Change “{0}” to “{1}”",
        "with-line": "Add the line “{0}”",
        "with-+": "Put + where a sign is missing",
        "with--": "Put − where a sign is missing",
        "with-<=": "Put ≤ where a relation is missing",
        "with->=": "Put ≥ where a relation is missing",
        "with-=": "Put = where a relation is missing",
        "as-textbook": "Read it as a textbook would",
        "as-lp-solve": "Read it as lp_solve would",
        "as-call": "Read the call on line {0}",
        "as-max-form": "Maximise cx, with Ax {0} b",
        "as-min-form": "Minimise cx, with Ax {0} b",
        "gathered": "Set out the objective and the constraints, a line each",
        "gathered-without": "Keep the formulas, and leave out {list}",
        "gathered-max": "Keep the formulas, and maximise",
        "gathered-min": "Keep the formulas, and minimise",
        "without-line": "Lines {0} were understood. Leave out line {1}",
        "without-lines": "Lines {0} were understood. Leave out lines {1}",
        "list.more": "{0} and {1} more",
    }
)


def say(key: str, *subjects: str) -> str:
    """
    >>> say("as-label", "wood", "labour")
    'Read “wood”, “labour” as a label'
    """
    quoted = ", ".join(f"“{subject}”" for subject in subjects[:_LONGEST_LIST])
    if len(subjects) > _LONGEST_LIST:
        quoted = SENTENCES["list.more"].format(quoted, len(subjects) - _LONGEST_LIST)
    return SENTENCES[key].format(*subjects, list=quoted)
