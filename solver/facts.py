"""A step of a trace. Its facts are worked out when asked for, which keeps long traces cheap."""

from dataclasses import dataclass
from fractions import Fraction

from solver.decision import Decision, Stage, WithM
from solver.dictionary import Dictionary, negative_transpose
from solver.problem import ZERO
from solver.ratios import RatioTest, ratio_tests
from solver.row import Row
from solver.state import State


@dataclass(frozen=True)
class Step:
    """One dictionary, and what was decided there."""

    state: State
    decision: Decision
    advised: Decision | None = None  # the method's own decision, if the user chose otherwise

    @property
    def dictionary(self) -> Dictionary:
        return self.state.dictionary

    @property
    def shape(self) -> tuple[int, int]:
        """How many basic and nonbasic variables `dictionary` has."""
        d, gone = self.state.whole, self.state.gone
        gone_rows = len(gone.intersection(d.basic))
        return len(d.basic) - gone_rows, len(d.nonbasic) - len(gone) + gone_rows

    @property
    def stage(self) -> Stage:
        return self.decision.stage

    @property
    def phase(self) -> int:
        return self.stage.phase

    @property
    def entering(self) -> str | None:
        return self.decision.entering

    @property
    def leaving(self) -> str | None:
        return self.decision.leaving

    @property
    def pricing(self) -> dict[str, Fraction] | None:
        """Phase 1's own row (W, W' or z'), by name. Under big-M, the multiples of M."""
        prices = self.decision.prices
        if prices is None or not self.decision.summed:
            return None
        row = prices.plain if prices.m is None else prices.m
        return dict(zip(prices.names, list(row)[1:], strict=True))

    @property
    def tests(self) -> tuple[RatioTest, ...]:
        """Every row of the ratio test; in a dual step, every column."""
        first = self.decision.first
        if first is None or not self.stage.priced:
            return ()
        d = self.state.working
        if self.stage.dual:
            d = negative_transpose(d.without(set(d.basic) - {first.name}))
        return ratio_tests(d, first.name)

    @property
    def ratios(self) -> dict[str, Fraction]:
        """The candidates' ratios, by name."""
        return {test.name: ratio for test in self.tests if (ratio := test.ratio) is not None}

    @property
    def degenerate(self) -> bool:
        """Whether this pivot leaves the point (in a dual step, the dual point) where it is."""
        if self.decision.pivot is None:
            return False
        entering, leaving = self.decision.pivot
        d, bound = self.state.whole, self.state.setup.bound
        if self.stage.dual:
            return not d[0].numerators[d.column(entering)]
        row = d.row(leaving).numerators
        grows_with_m = leaving == bound or (bound in d.nonbasic and row[d.column(bound)])
        return not (row[0] or grows_with_m)

    @property
    def escaping(self) -> bool:
        """Whether Bland's rule has taken over here, after a cycle."""
        return self.state.stall.escaping and self.state.stall.stage == self.stage

    @property
    def point(self) -> dict[str, Fraction]:
        """The basic solution in the user's variables, less any multiples of M."""
        form = self.state.setup.form
        columns = set(form.columns)
        return form.point({x: row[0] for x, row in self.state.whole.named_rows() if x in columns})

    @property
    def objective(self) -> Fraction:
        """The user's objective at `point`."""
        return self.state.setup.form.sign * self.state.whole[0][0]

    @property
    def infeasibility(self) -> WithM:
        """The total by which basic variables are negative, or away from the 0 they must end at."""
        fixed, m_values = self.state.setup.fixed, self.m_values or {}
        m = plain = ZERO
        for name, row in self.state.whole.named_rows():
            rate = m_values.get(name, ZERO)
            if (rate or row.numerators[0]) < 0:
                m, plain = m - rate, plain - row[0]
            elif name in fixed:
                m, plain = m + rate, plain + row[0]
        return WithM(m, plain)

    @property
    def m_costs(self) -> Row | None:
        """Under big-M, the multiples of M in row 0 of `dictionary`."""
        setup = self.state.setup
        return -self.dictionary.sum_of(setup.artificials) if setup.penalised else None

    @property
    def m_values(self) -> dict[str, Fraction] | None:
        """With the row `sum of x <= M`, the multiples of M in the basic variables' values."""
        d, bound = self.state.whole, self.state.setup.bound
        return None if bound is None else dict(zip(d.basic, d.growth(bound)[1:], strict=True))

    @property
    def m_point(self) -> dict[str, Fraction] | None:
        """Likewise, the multiples of M in `point`."""
        m_values = self.m_values
        return None if m_values is None else self.state.setup.form.direction(m_values)

    @property
    def corner(self) -> dict[str, WithM]:
        """The point in full, with its multiples of M."""
        m_point = self.m_point or {}
        return {name: WithM(m_point.get(name, ZERO), value) for name, value in self.point.items()}

    @property
    def corner_objective(self) -> WithM:
        """The user's objective at `corner`."""
        setup = self.state.setup
        if setup.bound is None:
            return WithM(ZERO, self.objective)
        return WithM(setup.form.sign * self.state.whole.growth(setup.bound)[0], self.objective)
