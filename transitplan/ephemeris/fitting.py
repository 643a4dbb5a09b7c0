"""An ephemeris from timings, with formal errors or with ones that later transits obey."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from transitplan.arrays import Array, OneOrMany
from transitplan.ephemeris.least_squares import Regression, Solution
from transitplan.ephemeris.model import Ephemeris
from transitplan.errors import InputError, Kind
from transitplan.units import SECOND, YEAR
from transitplan.words import name_key

# Timings with no source are taken to share their offset over one observing season.
_SEASON = 180.0
# A curve through fewer transits proves nothing, and one of fewer σ turns up by chance.
_CURVE_CYCLES, _CURVE_YEARS, _CURVE_SIGNIFICANCE = 6, 3, 3.0
# Timings within this many days of each other can be of one year's season.
_OBSERVING_YEAR = 270.0
# Among a thousand Gaussian timings, one passes 4σ in one set out of sixteen.
_OUTLIER_SIGMAS = 4.0


class ErrorModel(NamedTuple):
    """The calibrated model's parameters. benchmarks/calibration.py tests and cross-validates them."""

    floor: float = 20 * SECOND  # added to each timing's error, for red noise and starspots
    offset: float = 30 * SECOND  # shared by a paper's timings, for its clock and its reduction
    offset_per_scatter: float = 0.25  # the part of the excess scatter that a paper's timings share as well


CALIBRATED = ErrorModel()


@dataclass(frozen=True)
class Timings:
    """Mid-times in BJD_TDB and their errors in days, with cycles, sources, and the doubt of each one's clock."""

    cycles: Array
    times: Array
    errors: Array
    sources: Sequence[str]
    doubts: Array

    def take(self, keep: Array) -> "Timings":
        """Keep the timings of a mask."""
        sources = [source for source, kept in zip(self.sources, keep, strict=True) if kept]
        return Timings(self.cycles[keep], self.times[keep], self.errors[keep], sources, self.doubts[keep])

    @property
    def can_show_a_curve(self) -> bool:
        """Whether there are enough transits, in enough years. Between two seasons a line fits whatever happened."""
        years, start = 0, -math.inf
        for time in np.sort(self.times):
            if time > start + _OBSERVING_YEAR:
                years, start = years + 1, time
        return years >= _CURVE_YEARS and len(set(self.cycles.tolist())) >= _CURVE_CYCLES

    def groups(self, by_paper: bool) -> Array:
        """Number the sets of timings that share an offset: a paper's, or a season's where no source is given."""
        labels: dict[Any, int] = {}
        groups, season = np.zeros(len(self.times), dtype=np.int64), -math.inf
        for i in np.argsort(self.times):
            season = season if self.times[i] < season + _SEASON else self.times[i]
            # In "compilation; original" the first paper derived the time. Dots and ellipses vary.
            paper = re.sub(r"\W", "", name_key(self.sources[i].partition(";")[0])) if by_paper else ""
            groups[i] = labels.setdefault((paper or season, self.doubts[i]), len(labels))
        return groups


@dataclass(frozen=True)
class PeriodChange:
    """A steady change of period: its rate, and the parabola's departure from the linear ephemeris."""

    rate_ms_per_year: float
    rate_error_ms_per_year: float
    cycle: int
    terms: tuple[float, ...]

    def shift(self, cycle: OneOrMany) -> OneOrMany:
        """Return the days by which a cycle comes later than the linear ephemeris says."""
        start, slope, bend = self.terms
        n = cycle - self.cycle
        return start + (slope + bend * n) * n


def weighable(stored: Ephemeris) -> Ephemeris:
    """Refuse a stored ephemeris whose errors are missing or zero."""
    if "no_errors" in stored.flags or not (
        stored.sigma(stored.cycle + stored.cycles_to_centre) > 0 and stored.moments[2] > 0
    ):
        raise InputError("the stored ephemeris has no errors to weigh it by", "Add them, or fit without --add.")
    return stored


class LinearFit:
    """The fits that can be made to one set of timings, and to a stored ephemeris with them."""

    def __init__(self, timings: Timings, stored: Ephemeris | None = None, model: ErrorModel = CALIBRATED) -> None:
        cycles, times = timings.cycles.astype(float), timings.times
        if stored is None and np.ptp(cycles) == 0:
            cause = "a period needs timings of at least two different transits"
            raise InputError(cause, "Add some, or use --add.", kind=Kind.ONE_TRANSIT)
        self.timings, self._stored, self._model = timings, stored, model
        # Fitting the small departures from a rough ephemeris keeps the digits that Julian dates would take.
        self._cycle = round(float(np.average(cycles, weights=timings.errors**-2)))
        n = cycles - self._cycle
        period, start = np.polyfit(n, times - times[0], 1) if stored is None else (stored.period, 0.0)
        self._period = float(period)
        self._epoch = float(times[0] + start if stored is None else stored.time(self._cycle))
        if self._period <= 0:
            raise InputError("the times fall as the cycle numbers rise", "Check the cycle numbers.")
        design, values = np.column_stack([np.ones(len(n)), n]), times - self._epoch - n * self._period
        self._line = Regression(design, values, timings.errors**2, np.ones(len(n), dtype=bool))
        if stored is not None:
            self._line = self._with_stored(stored)

    def _with_stored(self, stored: Ephemeris) -> Regression:
        """Add a stored ephemeris as the two independent measurements that it amounts to: its centre and period."""
        centre, line = stored.cycle + stored.cycles_to_centre, self._line
        variances = [stored.sigma(centre) ** 2, stored.moments[2]]
        design = np.vstack([line.design, [1, centre - self._cycle], [0, 1]])
        return Regression(
            design,
            np.append(line.values, [0, 0]),
            np.append(line.variances, variances),
            np.append(line.is_timing, [False] * 2),
        )

    @property
    def freedom(self) -> int:
        """The degrees of freedom."""
        return self._line.freedom

    @property
    def chi2_reduced(self) -> float | None:
        """χ² per degree of freedom with the quoted errors, if there is any freedom."""
        return self._line.chi2 / self._line.freedom if self._line.freedom else None

    def formal(self) -> Ephemeris:
        """Return the textbook fit."""
        return self._ephemeris(self._line.solve())

    def calibrated(self) -> Ephemeris:
        """Return the fit under the calibrated model. It only adds variance, so it is never narrower than formal."""
        ephemeris = self._ephemeris(self._solve(self._line))
        change = self.period_change(ephemeris)
        if change is None:
            return ephemeris
        # Widen σ_P until it holds the drift at half the data's span after their end, keeping σ at the centre.
        cycles, lag = self.timings.cycles, ephemeris.cycles_to_centre
        horizon = cycles.max() + np.ptp(cycles) / 2
        extra = float(change.shift(horizon) / (horizon - ephemeris.cycle - lag)) ** 2
        epoch_variance, covariance, period_variance = ephemeris.moments
        return replace(
            ephemeris,
            epoch_error=math.sqrt(epoch_variance + extra * lag**2),
            period_error=math.sqrt(period_variance + extra),
            covariance=covariance - extra * lag,
        )

    @cached_property
    def _bend(self) -> Solution | None:
        """The parabola through the timings, if it is significant under the calibrated model."""
        if not self.timings.can_show_a_curve or self._stored is not None:
            return None
        # What can mimic a curve is an offset that changes with time, so here each season has its own.
        curve = self._solve(self._parabola, by_paper=False)
        is_significant = abs(curve.coefficients[2]) >= _CURVE_SIGNIFICANCE * math.sqrt(curve.covariance[2, 2])
        return curve if is_significant else None

    def period_change(self, linear: Ephemeris) -> PeriodChange | None:
        """Return the change of period, if it is significant, as a departure from a linear ephemeris."""
        if self._bend is None:
            return None
        start, slope, bend = self._bend.coefficients
        error = math.sqrt(self._bend.covariance[2, 2])
        to_rate = 2 / linear.period * YEAR / SECOND * 1000
        terms = (self._epoch - linear.time(self._cycle) + start, self._period - linear.period + slope, bend)
        return PeriodChange(float(bend * to_rate), error * to_rate, self._cycle, terms)

    def outliers(self) -> Array:
        """Mark the timings that the others rule out, the worst first, given how much those scatter."""
        whole, size = self._parabola if self._bend is not None else self._line, len(self.timings.times)
        kept = np.ones(len(whole.values), dtype=bool)
        for _ in range(size // 5 + 1):
            rest = whole.take(kept)
            if rest.freedom < 2:
                break
            _, covariance, residuals = rest.solve()
            left = rest.variances - np.einsum("ij,jk,ik->i", rest.design, covariance, rest.design)
            sigmas = np.abs(residuals) / np.sqrt(np.maximum(left, 1e-6 * rest.variances)) * rest.is_timing
            worst = np.flatnonzero(kept)[np.argmax(sigmas)]
            others = whole.take(kept & (np.arange(len(kept)) != worst))
            # The rest's own χ² is a poor yardstick when they are few, hence Student's wider tails.
            yardstick = math.sqrt(others.chi2 / others.freedom) * (1 + 4 / others.freedom)
            if sigmas.max() < _OUTLIER_SIGMAS * max(1.0, yardstick):
                break
            kept[worst] = False
        return ~kept[:size]

    @property
    def _parabola(self) -> Regression:
        design = self._line.design
        return replace(self._line, design=np.column_stack([design, design[:, 1] ** 2]))

    def _solve(self, regression: Regression, by_paper: bool = True) -> Solution:
        model = self._model
        regression = regression.widened(model.floor)
        scatter, groups = regression.excess_scatter(), self.timings.groups(by_paper)
        doubts = np.zeros(groups.max() + 1)
        doubts[groups] = self.timings.doubts
        offsets = model.offset**2 + (model.offset_per_scatter * scatter) ** 2 + doubts**2
        if self._stored is not None:
            groups, offsets = np.append(groups, [len(offsets)] * 2), np.append(offsets, 0.0)
        return regression.widened(scatter).solve(groups, offsets)

    def _ephemeris(self, solution: Solution) -> Ephemeris:
        (start, slope), covariance, _ = solution
        stored, last = self._stored, float(self.timings.times.max())
        earlier = (stored.n_timings or stored.n_transits) if stored else 0
        return Ephemeris(
            epoch=float(self._epoch + start),
            period=float(self._period + slope),
            epoch_error=math.sqrt(covariance[0, 0]),
            period_error=math.sqrt(covariance[1, 1]),
            covariance=float(covariance[0, 1]),
            cycle=self._cycle,
            form="central",
            n_timings=None if earlier is None else earlier + len(self.timings.times),
            last_epoch=max(last, (stored and stored.last_epoch) or last),
        ).normalized()
