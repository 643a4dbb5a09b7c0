"""All that a target's forecast rests on: its kept timings, what they were added to, and what sort
of system it is.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

import numpy as np

from transitplan.arrays import Array
from transitplan.ephemeris.assumed import rounding_error
from transitplan.ephemeris.model import TIME_SYSTEM_ERROR, Ephemeris
from transitplan.ephemeris.secondary import Phase
from transitplan.errors import InputError
from transitplan.forecast.beforehand import Facts, Traits
from transitplan.forecast.timings import Timings
from transitplan.stars.observations import Timing, counting_once

if TYPE_CHECKING:
    from transitplan.forecast.mixture import Forecast

Place = tuple[float, float]  # a star's RA and Dec in degrees

# With no quoted errors, an epoch is taken to be right to so many days, and a period to this
# fraction.
_UNQUOTED_EPOCH_ERROR = 0.01
UNQUOTED_PERIOD_ERROR = 1e-5
# A secondary this near a transit, in cycles, is a transit that was given the wrong kind.
_ON_A_TRANSIT = 0.025


@dataclass(frozen=True)
class History:
    """Fits and plans both forecast from this, and so agree."""

    kept: tuple[Timing, ...]
    ephemeris: Ephemeris  # the prior or, if there is none, a line that counts the cycles
    is_prior: bool
    place: Place | None = None
    secondary: Phase = field(
        default=Phase(0.5, 0.0)
    )  # as it was known before any secondary was timed
    traits: Traits = field(default=Traits())
    model: str = "auto"

    @cached_property
    def _all(self) -> Timings:
        return in_bjd_tdb(self.kept, self.place)

    @cached_property
    def rows(self) -> Array:
        """Which kept timings count, in order of time.

        Ignored ones do not, nor copies, nor those in the prior.
        """
        counts = counting_once(self.kept, self._all.times) & ~self.is_in_the_prior(self._all)
        order = np.argsort(self._all.times)
        return np.asarray(order[counts[order]])

    def is_in_the_prior(self, timings: Timings) -> Array:
        """Mark the timings that went into the prior. A continuous run holds all of its transits."""
        prior = self.ephemeris
        if not (self.is_prior and prior.run) or prior.n_aliases > 1:
            return np.zeros(len(timings), dtype=bool)

        first, last = prior.run
        cycles = np.rint(prior.cycle_at(timings.times))
        return np.asarray((cycles >= first) & (cycles <= last) & ~timings.is_secondary)

    @cached_property
    def is_of_the_wrong_kind(self) -> Array:
        """Which of those that count are marked as secondaries, and fall on transits where no
        secondary can.
        """
        timings = self._all.take(self.rows)
        ephemeris = with_errors(self.ephemeris)
        positions = ephemeris.cycle_at(timings.times)
        # In cycles of the shortest alias, whose secondaries come nearest to a transit.
        from_a_transit = np.abs(positions - np.rint(positions)) * ephemeris.n_aliases
        is_on_a_transit = from_a_transit < _ON_A_TRANSIT

        phase_error = ephemeris.sigma(positions) / ephemeris.period + self.secondary.error
        is_clear = 5 * phase_error < min(self.secondary.value, 1 - self.secondary.value)
        return np.asarray(timings.is_secondary & is_on_a_transit & is_clear)

    @cached_property
    def timings(self) -> Timings:
        """The timings that count."""
        timings = self._all.take(self.rows)
        return replace(timings, is_secondary=timings.is_secondary & ~self.is_of_the_wrong_kind)

    @cached_property
    def facts(self) -> Facts:
        """What the model is told besides them."""
        ephemeris = with_errors(self.ephemeris)
        population = self.traits.population(ephemeris.period, bool(self.timings.is_secondary.any()))
        known_ttv = max(self.traits.ttv_days, ephemeris.scatter if self.is_prior else 0.0)
        return Facts(ephemeris, self.is_prior, self.secondary, population, known_ttv, self.model)

    @property
    def forecast(self) -> Forecast | None:
        """The forecast, if any timing counts, or with no prior if two different events are
        timed.
        """
        times = self.timings.times
        if not len(times):
            return None

        shortest_period = self.ephemeris.period / self.ephemeris.n_aliases
        if not self.is_prior and np.ptp(times) <= shortest_period / 4:
            return None
        return _forecast(self)


@lru_cache(maxsize=16)
def _forecast(history: History) -> Forecast | None:
    from transitplan.forecast.counts import can_be_counted
    from transitplan.forecast.mixture import Forecast

    if not can_be_counted(history.timings, history.facts):
        return None
    return Forecast(history.timings, history.facts)


def in_bjd_tdb(timings: Sequence[Timing], place: Place | None) -> Timings:
    """Convert timings. With no star's place, their errors hold what cannot be converted."""
    return Timings(
        times=np.array([one.system.convert(one.time, place) for one in timings], dtype=float),
        errors=np.array(
            [math.hypot(one.error, 0 if place else one.system.light_time_error) for one in timings]
        ),
        is_secondary=np.array([one.is_secondary for one in timings], dtype=bool),
        sources=np.array([one.source for one in timings], dtype=object),
        clock_errors=np.array([TIME_SYSTEM_ERROR[one.system.kept_as] for one in timings]),
    )


def with_errors(ephemeris: Ephemeris) -> Ephemeris:
    """Give an ephemeris generous errors where it has none, as lists of eclipsing binaries
    do not.
    """
    if ephemeris.epoch_error and ephemeris.period_error and "no_errors" not in ephemeris.flags:
        return ephemeris

    period = ephemeris.period
    rounding = rounding_error(period)
    return replace(
        ephemeris,
        epoch_error=ephemeris.epoch_error or _UNQUOTED_EPOCH_ERROR,
        period_error=ephemeris.period_error or max(rounding, UNQUOTED_PERIOD_ERROR * period),
        period_change_error=ephemeris.period_change_error or abs(ephemeris.period_change) or None,
    )


def counting_line(cycles: Array, times: Array) -> Ephemeris:
    """Return a line that gives some times their cycles. Its errors allow no other count."""
    middle = round(cycles.mean())
    period, start = np.polyfit(cycles - middle, times - times[0], 1).tolist()
    if period <= 0:
        raise InputError("the times fall as the cycle numbers rise", "Check the cycle numbers.")

    error = 1e-6 * period
    return Ephemeris(float(times[0] + start), period, error, error / np.ptp(cycles), cycle=middle)
