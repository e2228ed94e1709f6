"""Linear expressions.

sum     = product {("+" | "-") product}
product = factor {("*" | "/" | nothing) factor}
factor  = {"+" | "-"} (number ["%"] | name | "(" sum ")" | "[" sum "]") ["^" factor]
"""

from fractions import Fraction

from solver.problem import ONE, ZERO
from solver.reader.common.edits import Option
from solver.reader.common.keywords import KINDS
from solver.reader.common.notes import shorten
from solver.reader.common.sentences import say
from solver.reader.grammar.added_names import at_added_names
from solver.reader.grammar.counts import check_sum
from solver.reader.grammar.draft import Draft, Linear, keyword_doubt
from solver.reader.grammar.labels import trailing_label_length
from solver.reader.grammar.quantifiers import at_bracketed_quantifier
from solver.reader.grammar.wrapping import Part, Wrapping
from solver.reader.lex.cursor import Cursor
from solver.reader.lex.lines import REPEATED
from solver.reader.lex.names import Name
from solver.reader.lex.numbers import too_long, within_limit

_SIGNS = ("+", "-")
_AFTER_TERM = (*_SIGNS, "relation")


def read_expression(cursor: Cursor, draft: Draft, part: Part) -> Linear:
    form = _Expression(cursor, draft, part).sum(0)
    check_sum(cursor.source, form.terms, draft.mentions)
    return form


def add(cursor: Cursor, total: Linear, part: Linear, scale: Fraction, at: int) -> None:
    """Add a multiple of `part` to `total`, in place."""
    for name, value in part.terms.items():
        term = scale if value is ONE else scale * value
        total.terms[name] = within_limit(
            total.terms[name] + term if name in total.terms else term, cursor.source, at
        )
    if part.constant:
        total.constant = within_limit(total.constant + scale * part.constant, cursor.source, at)


class _Expression:
    def __init__(self, cursor: Cursor, draft: Draft, part: Part) -> None:
        self.cursor = cursor
        self.draft = draft
        self.part = part
        self.wrapping = Wrapping(cursor, draft, part)

    def sum(self, depth: int) -> Linear:
        cursor, total = self.cursor, Linear()
        while True:
            at = cursor.peek().at
            add(cursor, total, *self.product(depth), at)
            if cursor.symbols is None:
                self.plain_terms(total)
            if cursor.peek().kind == "newline" and (depth or self.wrapping.goes_on(total)):
                cursor.take()
            if cursor.peek().kind not in _SIGNS or self.at_label(depth):
                return total

    def plain_terms(self, total: Linear) -> None:
        """A short cut through terms like `+ 3x`, which are nearly all of a large problem."""
        cursor, terms = self.cursor, total.terms
        tokens, i = cursor.tokens, cursor.index
        while (sign := tokens[i]).word in _SIGNS:
            j = i + 1 + (tokens[i + 1].kind == "number")
            token = tokens[j]
            if (
                token.kind != "name"
                or j in cursor.keywords
                or tokens[j + 1].kind not in _AFTER_TERM
            ):
                break
            name = cursor.name_of(token.text)
            size = cursor.numbers.value(tokens[i + 1]) if j > i + 1 else ONE
            size = size if sign.kind == "+" else -size
            self.draft.mention(name, token.at)
            terms[name] = (
                within_limit(terms[name] + size, cursor.source, token.at) if name in terms else size
            )
            i = j + 1
        cursor.index = i

    def product(self, depth: int) -> tuple[Linear, Fraction]:
        """The one factor that has variables, and the product of the others."""
        cursor = self.cursor
        form, scale, operator = Linear(constant=ONE), ONE, "*"
        while True:
            at = cursor.peek().at
            negative = self.signs()
            factor = self.factor(depth)
            if factor.terms and (form.terms or operator == "/"):
                action = "divides by a variable" if operator == "/" else "multiplies two variables"
                raise cursor.source.error(
                    at, f"This {action}, which is not linear. Is a + or − missing?"
                )
            if factor.terms:
                form = factor
            elif operator == "after /":
                message = "It is unclear whether this bracket divides or multiplies. Add a *."
                raise cursor.source.error(at, message)
            elif operator != "/":
                scale = factor.constant if scale is ONE else scale * factor.constant
            elif factor.constant:
                scale /= factor.constant
            else:
                raise cursor.source.error(at, "This divides by zero. Change the denominator.")
            scale = within_limit(-scale if negative else scale, cursor.source, at)
            if cursor.peek().kind in ("*", "/"):
                operator = cursor.take().kind
                self.refuse_missing_factor()
            elif self.at_factor(depth):
                operator = "after /" if operator == "/" else "*"
            else:
                return form, scale

    def refuse_missing_factor(self) -> None:
        """In `3* + 2y` the sign stands between two terms, unlike that of `3 * -2`."""
        operator, sign, operand = (self.cursor.peek(k) for k in (-1, 0, 1))
        if sign.kind not in _SIGNS:
            return
        typed = self.cursor.typed(-1, -1)
        if sign.kind == "+":  # which only a program puts close behind an operator
            is_missing = bool(operand.gap) or not (sign.gap or typed.isascii())
        else:
            is_missing = bool(sign.gap and operand.gap) and not operator.gap
        if is_missing:
            raise self.cursor.source.error(operator.at, say("factor-missing", typed))

    def signs(self) -> bool:
        cursor, negative = self.cursor, False
        while cursor.peek().kind in _SIGNS:
            if cursor.peek().kind == "-" and cursor.peek().word == REPEATED:
                raise cursor.source.unclear(
                    cursor.peek().at,
                    "This minus sign also ends the line above, so it could count once or twice. "
                    "Remove one of the two.",
                    Option("as-one-minus", (cursor.put(0, ""),)),
                    Option("as-two-minuses", (cursor.put(-1, "+"), cursor.put(0, ""))),
                )
            negative ^= cursor.take().kind == "-"
        return negative

    def factor(self, depth: int) -> Linear:
        cursor = self.cursor
        base = self.atom(depth)
        if cursor.peek().kind != "power":
            return base
        at = cursor.take().at
        negative = self.signs()
        power = None if base.terms else self.atom(depth)
        if power is None or power.terms:
            message = "A power with a variable in it is not linear. For a subscript, write x2."
            raise cursor.source.error(at, message)
        if power.constant.denominator != 1 or not base.constant:
            raise cursor.source.error(at, "Only whole powers of a non-zero number can be read.")
        if abs(power.constant) > 4 * cursor.source.limits.digits:
            raise too_long(cursor.source, at)
        exponent = int(-power.constant if negative else power.constant)
        size = max(abs(base.constant.numerator), base.constant.denominator).bit_length() - 1
        if size * abs(exponent) > 4 * cursor.source.limits.digits:
            raise too_long(cursor.source, at)
        return Linear(constant=within_limit(base.constant**exponent, cursor.source, at))

    def atom(self, depth: int) -> Linear:
        cursor, token = self.cursor, self.cursor.peek()
        if token.kind == "number":
            value = cursor.numbers.value(cursor.take())
            return Linear(constant=value / 100 if cursor.accept("%") else value)
        if token.kind == "name" and cursor.symbols is not None:
            return self.declared(cursor.symbols.get(token.text))
        if cursor.at_name():
            name = cursor.take_name()
            self.draft.mention(name, token.at)
            return Linear({name: ONE}, ZERO)
        if token.kind not in ("(", "["):
            hint = f'To use it as a name, write "{token.text}".' if token.kind == "name" else ""
            raise cursor.expected("a number or a variable", hint)
        if depth >= (limit := cursor.source.limits.depth):
            message = f"These brackets are nested past the limit of {limit} deep."
            raise cursor.source.past_limit(token.at, message)
        cursor.take()
        cursor.accept("newline")
        inner = self.sum(depth + 1)
        closer = ")" if token.kind == "(" else "]"
        if not cursor.accept(closer):
            if closer in cursor.source.plain[cursor.peek().at :][:200].partition("\n")[0]:
                raise cursor.expected(f"“{closer}”", say("bracket-holds"))
            message = f"This bracket is not closed. Add “{closer}” after the terms that it holds."
            raise cursor.source.error(token.at, message)
        return inner

    def declared(self, meaning: Name | Fraction | None) -> Linear:
        if meaning is None:
            word = shorten(self.cursor.peek().text)
            hint = "Write out every term." if word == "sum" else f"Add “var {word} >= 0;” above."
            raise self.cursor.error(f"“{word}” is not declared. {hint}")
        self.cursor.take()
        return Linear({meaning: ONE}) if isinstance(meaning, Name) else Linear(constant=meaning)

    def at_label(self, depth: int) -> bool:
        return not depth and self.part != "left" and trailing_label_length(self.cursor) > 0

    def at_factor(self, depth: int) -> bool:
        """Whether something follows that multiplies with no sign between."""
        cursor, token = self.cursor, self.cursor.peek()
        if token.kind in ("(", "["):
            is_remark = self.at_label(depth) or at_added_names(cursor)
            return not (is_remark or at_bracketed_quantifier(cursor))
        if cursor.symbols is not None and token.text not in cursor.symbols:
            return False
        if not cursor.at_name() or cursor.peek(-1).kind in ("name", "quoted"):
            return False
        role = cursor.role()
        if self.part == "right" and token.gap and (role in KINDS or role in ("is", "end")):
            self.draft.doubts.append(keyword_doubt(token.text, token.at))
            return False
        return True
