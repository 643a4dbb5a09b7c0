"""How much new timings would improve each ephemeris."""

from collections.abc import Sequence

import numpy as np

from transitplan.arrays import Array
from transitplan.ephemeris.model import covariance_between
from transitplan.events.model import Events, Series
from transitplan.units import MINUTE

# About what a small telescope reaches on a deep transit.
DEFAULT_TIMING_ERROR = 1 * MINUTE


class Forecast:
    """The variance of each event's target at a later date, with and without measuring the event."""

    def __init__(self, series: Sequence[Series], events: Events, later_jd: float) -> None:
        rows = [
            (
                *one.target.ephemeris.moments,
                one.target.ephemeris.cycle - one.phase,
                one.target.ephemeris.cycle_at(later_jd) - one.target.ephemeris.cycle,
                (one.target.ttv_days or 0.0) ** 2,
                (one.target.timing_error_days or DEFAULT_TIMING_ERROR) ** 2 + one.extra_sigma_days**2,
            )
            for one in series
        ]
        *self._moments, zero, self._later, self._ttv, timing = np.array(rows).reshape(-1, 7)[events["series"]].T
        self._cycle = events["cycle"] - zero
        # A variation shifts the measured transit and the later one alike, and no timing removes it.
        self._noise = timing + self._ttv
        self.before = covariance_between(self._moments, self._later, self._later) + self._ttv

    def removed_fraction(self) -> Array:
        """Return the fraction of the later variance that each event alone would remove, or 0 if it is unknown."""
        shared = covariance_between(self._moments, self._cycle, self._later)
        removed = shared**2 / (covariance_between(self._moments, self._cycle, self._cycle) + self._noise)
        return np.nan_to_num(removed / np.where(self.before > 0, self.before, np.inf))

    def after(self, visits: list[int]) -> float:
        """Return the later variance of a target once all these events of it are measured."""
        moments, cycles = [moment[visits[0]] for moment in self._moments], self._cycle[visits]
        shared = covariance_between(moments, cycles, self._later[visits[0]])
        among = covariance_between(moments, cycles[:, None], cycles) + np.diag(self._noise[visits])
        return max(0.0, float(self.before[visits[0]] - shared @ np.linalg.solve(among, shared)))
